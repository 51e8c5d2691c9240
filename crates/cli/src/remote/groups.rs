//! Groups.

use anyhow::Result;
use serde_json::json;

use super::{
    access::Grant,
    server::{Listing, Server, given},
};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// List the groups
    List(Listing),
    /// Show a group. Here and below, GROUP is a name or an id
    Show { group: String },
    /// Make a group
    Create {
        name: String,
        /// What it is for
        #[arg(long, value_name = "TEXT")]
        description: Option<String>,
    },
    /// Rename or describe a group
    Update {
        group: String,
        /// A new name
        #[arg(long)]
        name: Option<String>,
        /// What it is for. An empty text clears it
        #[arg(long, value_name = "TEXT")]
        description: Option<String>,
    },
    /// Delete a group. Its members lose what they held through it
    Delete { group: String },
    /// List a group's members
    Members {
        group: String,
        #[command(flatten)]
        listing: Listing,
    },
    /// Put a user in a group
    Add { group: String, user: String },
    /// Take a user out of a group
    Remove { group: String, user: String },
    /// Give a group a role
    Grant {
        group: String,
        #[command(flatten)]
        grant: Grant,
    },
    /// Take a role from a group
    Revoke {
        group: String,
        #[command(flatten)]
        grant: Grant,
    },
}

impl Command {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        match self {
            Self::List(listing) => {
                server
                    .list(
                        server.get(&["groups"]),
                        listing,
                        &["name", "description", "grants"],
                    )
                    .await
            }
            Self::Show { group } => {
                server
                    .show(server.get(&["groups", &server.group(&group).await?]))
                    .await
            }
            Self::Create { name, description } => {
                server
                    .show(
                        server
                            .post(&["groups"])
                            .body(&given(json!({ "name": name, "description": description }))),
                    )
                    .await
            }
            Self::Update {
                group,
                name,
                description,
            } => {
                let patch = given(json!({ "name": name, "description": description }));
                server
                    .show(
                        server
                            .patch(&["groups", &server.group(&group).await?])
                            .body(&patch),
                    )
                    .await
            }
            Self::Delete { group } => {
                server
                    .destroy(
                        server.delete(&["groups", &server.group(&group).await?]),
                        &format!("Delete the group {group}?"),
                    )
                    .await
            }
            Self::Members { group, listing } => {
                server
                    .list(
                        server.get(&["groups", &server.group(&group).await?, "members"]),
                        listing,
                        &["username", "id"],
                    )
                    .await
            }
            Self::Add { group, user } => {
                let call = server.post(&[
                    "groups",
                    &server.group(&group).await?,
                    "members",
                    &server.user(&user).await?,
                ]);
                server.apply(call, &format!("{user} is in {group}.")).await
            }
            Self::Remove { group, user } => {
                let call = server.delete(&[
                    "groups",
                    &server.group(&group).await?,
                    "members",
                    &server.user(&user).await?,
                ]);
                server
                    .apply(call, &format!("{user} is no longer in {group}."))
                    .await
            }
            Self::Grant { group, grant } => {
                grant
                    .give(server, "groups", &server.group(&group).await?)
                    .await
            }
            Self::Revoke { group, grant } => {
                grant
                    .take(server, "groups", &server.group(&group).await?)
                    .await
            }
        }
    }
}
