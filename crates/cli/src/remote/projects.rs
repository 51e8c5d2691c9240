//! Projects and their keys.

use anyhow::Result;
use serde_json::{Value, json};

use super::{
    output,
    server::{Listing, Server, given, pick},
};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// List the projects
    List(Listing),
    /// Show a project
    Show { project: String },
    /// Make a project
    Create {
        project: String,
        #[command(flatten)]
        settings: Settings,
    },
    /// Describe, open or close a project
    Update {
        project: String,
        #[command(flatten)]
        settings: Settings,
    },
    /// Delete a project, with its keys, services and grants
    Delete { project: String },
    /// List the grants on a project and on its tags and resources
    Grants {
        project: String,
        #[command(flatten)]
        listing: Listing,
    },
    /// List a project's keys
    Keys { project: String },
    /// Print a new key, which gives a role in the project
    AddKey {
        project: String,
        label: String,
        role: String,
    },
    /// Remove a key, by its label or id, and end its sessions
    RemoveKey { project: String, key: String },
    /// Replace each key by a new one, and end all of their sessions
    RotateKeys { project: String },
}

#[derive(clap::Args)]
pub(crate) struct Settings {
    /// What it is for. An empty text clears it
    #[arg(long, value_name = "TEXT")]
    description: Option<String>,
    /// Whether its apps pass everyone
    #[arg(long, value_name = "BOOL")]
    open: Option<bool>,
}

impl Command {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        let keys = async |project: &str| -> Result<Vec<Value>> {
            Ok(serde_json::from_value(
                server
                    .get(&["projects", project, "keys"])
                    .json::<Value>()
                    .await?["keys"]
                    .take(),
            )?)
        };
        match self {
            Self::List(listing) => {
                server
                    .list(
                        server.get(&["projects"]),
                        listing,
                        &["slug", "open", "description"],
                    )
                    .await
            }
            Self::Show { project } => server.show(server.get(&["projects", &project])).await,
            Self::Create {
                project,
                settings: Settings { description, open },
            } => {
                server
                    .show(server.post(&["projects"]).body(&given(
                        json!({ "slug": project, "description": description, "open": open }),
                    )))
                    .await
            }
            Self::Update {
                project,
                settings: Settings { description, open },
            } => {
                server
                    .show(
                        server
                            .patch(&["projects", &project])
                            .body(&given(json!({ "description": description, "open": open }))),
                    )
                    .await
            }
            Self::Delete { project } => {
                server
                    .destroy(
                        server.delete(&["projects", &project]),
                        &format!("Delete the project {project}?"),
                    )
                    .await
            }
            Self::Grants { project, listing } => {
                server
                    .list(
                        server.get(&["projects", &project, "grants"]),
                        listing,
                        &["holder", "role", "scope"],
                    )
                    .await
            }
            Self::Keys { project } => server.print(&json!(keys(&project).await?), |keys| {
                output::table(keys, &["label", "role", "created_at", "id"])
            }),
            Self::AddKey {
                project,
                label,
                role,
            } => {
                server
                    .reveal(
                        server
                            .post(&["projects", &project, "keys"])
                            .body(&json!({ "label": label, "role": role })),
                        "key",
                    )
                    .await
            }
            Self::RemoveKey { project, key } => {
                let id = pick(&keys(&project).await?, "label", &key)?;
                server
                    .destroy(
                        server.delete(&["projects", &project, "keys", &id]),
                        &format!("Remove the key {key}?"),
                    )
                    .await
            }
            Self::RotateKeys { project } => {
                server.confirm(&format!("Replace each key of {project}?"))?;
                let new: Vec<_> = keys(&project)
                    .await?
                    .iter()
                    .map(|key| json!({ "label": key["label"], "role": key["role"] }))
                    .collect();

                let reply: Value = server
                    .put(&["projects", &project, "keys"])
                    .body(&json!({ "keys": new }))
                    .json()
                    .await?;
                server.print(&reply["keys"], |keys| {
                    output::table(keys, &["label", "role", "key"])
                })
            }
        }
    }
}
