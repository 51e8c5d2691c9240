//! Invites.

use anyhow::Result;
use serde_json::json;

use super::{
    access::ScopeArgs,
    server::{Listing, Server, given, seconds},
};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// List the invites that can still be used
    List(Listing),
    /// Print a link that makes one account. Registration must take invites
    Create {
        /// A role that the account gets. It may be repeated
        #[arg(long)]
        role: Vec<String>,
        #[command(flatten)]
        place: ScopeArgs,
        /// How long it lasts [default: 7d]
        #[arg(long, value_name = "TIME", value_parser = seconds)]
        expires_in: Option<u64>,
    },
    /// Withdraw an invite
    Delete { id: String },
}

impl Command {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        match self {
            Self::List(listing) => {
                server
                    .list(
                        server.get(&["invites"]),
                        listing,
                        &["id", "grants", "expires_at"],
                    )
                    .await
            }
            Self::Create {
                role,
                place,
                expires_in,
            } => {
                let new = json!({ "grants": place.grants(&role)?, "expires_in": expires_in });
                server
                    .reveal(server.post(&["invites"]).body(&given(new)), "url")
                    .await
            }
            Self::Delete { id } => {
                server
                    .destroy(server.delete(&["invites", &id]), "Withdraw this invite?")
                    .await
            }
        }
    }
}
