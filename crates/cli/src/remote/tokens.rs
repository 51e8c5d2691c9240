//! API tokens.

use anyhow::Result;
use serde_json::json;

use super::server::{Listing, Server, given, list_given, seconds};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// List a user's API tokens
    List {
        #[command(flatten)]
        owner: Owner,
        #[command(flatten)]
        listing: Listing,
    },
    /// Print a new API token. One of your own ends with the token that you are signed in by
    Create {
        /// What it is for
        name: String,
        #[command(flatten)]
        owner: Owner,
        /// A limit on it, such as wiki:read. It may be repeated [default: all:write]
        #[arg(long)]
        scope: Vec<String>,
        /// How long it lasts [default: 90d]
        #[arg(long, value_name = "TIME", value_parser = seconds)]
        expires_in: Option<u64>,
        /// Let it last until it is revoked
        #[arg(long, conflicts_with = "expires_in")]
        no_expiry: bool,
    },
    /// Revoke an API token, by its name or id
    Revoke {
        token: String,
        #[command(flatten)]
        owner: Owner,
    },
}

#[derive(clap::Args)]
pub(crate) struct Owner {
    /// Whose token it is
    #[arg(long, default_value = "me")]
    user: String,
}

impl Command {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        let (Self::List { owner, .. } | Self::Create { owner, .. } | Self::Revoke { owner, .. }) =
            &self;
        let user = server.user(&owner.user).await?;
        let tokens = ["users", &user, "tokens"];
        match self {
            Self::List { listing, .. } => {
                server
                    .list(
                        server.get(&tokens),
                        listing,
                        &[
                            "name",
                            "scopes",
                            "two_factor",
                            "last_used_at",
                            "expires_at",
                            "id",
                        ],
                    )
                    .await
            }
            Self::Create {
                name,
                scope,
                expires_in,
                no_expiry,
                ..
            } => {
                let expires_in = if no_expiry {
                    json!("")
                } else {
                    json!(expires_in)
                };
                let new =
                    json!({ "name": name, "scopes": list_given(scope), "expires_in": expires_in });
                server
                    .reveal(server.post(&tokens).body(&given(new)), "secret")
                    .await
            }
            Self::Revoke { token, .. } => {
                let id = server.named(server.get(&tokens), "name", &token).await?;
                server
                    .destroy(
                        server.delete(&["users", &user, "tokens", &id]),
                        &format!("Revoke the token {token}?"),
                    )
                    .await
            }
        }
    }
}
