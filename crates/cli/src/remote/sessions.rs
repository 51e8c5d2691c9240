//! Sessions.

use anyhow::Result;

use super::server::{Listing, Server};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// List your own sessions, or others'
    List {
        /// Everyone's
        #[arg(long, conflicts_with = "project")]
        all: bool,
        /// Those that were made with this project's keys
        #[arg(long, value_name = "SLUG")]
        project: Option<String>,
        #[command(flatten)]
        listing: Listing,
    },
    /// End a session
    End { id: String },
    /// Sign a user out everywhere. Its API tokens stay
    EndAll {
        /// A username or an id
        #[arg(default_value = "me")]
        user: String,
    },
}

impl Command {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        match self {
            Self::List {
                all,
                project,
                listing,
            } => {
                let call = server
                    .get(&["sessions"])
                    .query(&[("all", all)])
                    .query(&[("project", project)]);
                server
                    .list(
                        call,
                        listing,
                        &[
                            "id",
                            "username",
                            "key_label",
                            "client_id",
                            "auth_method",
                            "address",
                            "last_used_at",
                        ],
                    )
                    .await
            }
            Self::EndAll { user } => {
                let call = server.delete(&["users", &server.user(&user).await?, "sessions"]);
                server
                    .destroy(call, &format!("End all sessions of {user}?"))
                    .await
            }
            Self::End { id } => {
                server
                    .destroy(server.delete(&["sessions", &id]), "End this session?")
                    .await
            }
        }
    }
}
