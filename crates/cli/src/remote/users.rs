//! Users.

use anyhow::Result;
use narthex_client::IssuedItem;
use serde_json::{Value, json};

use super::{
    access::{Grant, ScopeArgs},
    import_export,
    server::{Listing, Server, given},
};
use crate::terminal::{plain, read_secret};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// List the users
    List {
        #[command(flatten)]
        listing: Listing,
        /// Only the people who have a second factor, or with false those who have none
        #[arg(long, value_name = "BOOL")]
        second_factor: Option<bool>,
    },
    /// Show a user. Here and below, USER is a username, an id or `me`
    Show { user: String },
    /// Make a user
    Create {
        username: String,
        #[command(flatten)]
        profile: Profile,
        /// A role to grant. It may be repeated
        #[arg(long)]
        role: Vec<String>,
        #[command(flatten)]
        place: ScopeArgs,
    },
    /// Change a user. An empty value clears its field
    Update {
        user: String,
        /// A new username
        #[arg(long)]
        username: Option<String>,
        #[command(flatten)]
        profile: Profile,
    },
    /// End a user's sessions, and suspend its API tokens
    Deactivate { user: String },
    /// Let a user in again
    Activate { user: String },
    /// Delete a user, with its grants, sessions and tokens
    Delete { user: String },
    /// Give a user a role
    Grant {
        user: String,
        #[command(flatten)]
        grant: Grant,
    },
    /// Take a role from a user
    Revoke {
        user: String,
        #[command(flatten)]
        grant: Grant,
    },
    /// Replace a user's own global grants with a preset's roles
    ApplyPreset { user: String, preset: String },
    /// List the groups that a user is in
    Groups { user: String },
    /// Print a link with which a user sets a password, once, within a day
    ResetLink { user: String },
    /// Remove a user's TOTP secret
    RemoveTotp { user: String },
    /// List a user's passkeys
    Passkeys { user: String },
    /// Remove one of a user's passkeys, by its name or id
    RemovePasskey { user: String, passkey: String },
    /// List who a user is in realms
    Identities { user: String },
    /// Part a user from a realm
    Unlink { user: String, realm: String },
    /// List the programs that a user has allowed
    Consents { user: String },
    /// Withdraw one of those, by its client id or its own id
    WithdrawConsent { user: String, consent: String },
    /// Make users from a CSV or JSON list: all of them, or none
    Import(import_export::ImportUsers),
}

#[derive(clap::Args)]
pub(crate) struct Profile {
    /// Its email address, which counts as verified
    #[arg(long)]
    email: Option<String>,
    /// Its given name
    #[arg(long, value_name = "NAME")]
    given_name: Option<String>,
    /// Its family name
    #[arg(long, value_name = "NAME")]
    family_name: Option<String>,
    /// The organisation that it belongs to
    #[arg(long, value_name = "NAME")]
    org_id: Option<String>,
    /// What it is. Only a person has a password
    #[arg(long, value_parser = ["person", "service", "provider"])]
    kind: Option<String>,
    /// Ask for a password, or read one from standard input
    #[arg(long)]
    password: bool,
}

impl Profile {
    fn wire(self, username: Option<String>) -> Result<Value> {
        let mut wire = given(json!({
            "username": username, "email": self.email, "given_name": self.given_name,
            "family_name": self.family_name, "org_id": self.org_id, "kind": self.kind,
        }));
        if self.password {
            wire["password"] = json!(read_secret("Password")?);
        }
        Ok(wire)
    }
}

impl Command {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        let patch = async |user: &str, patch: Value| {
            server
                .show(
                    server
                        .patch(&["users", &server.user(user).await?])
                        .body(&patch),
                )
                .await
        };
        let list = async |user: &str, of: &str, columns: &[&str]| {
            server
                .list(
                    server.get(&["users", &server.user(user).await?, of]),
                    Listing::ALL,
                    columns,
                )
                .await
        };
        let remove = async |user: &str, of: &str, field: &str, name: &str| {
            let id = server.user(user).await?;
            let item = server
                .named(server.get(&["users", &id, of]), field, name)
                .await?;
            server
                .destroy(
                    server.delete(&["users", &id, of, &item]),
                    &format!("Remove {name} from the {of} of {user}?"),
                )
                .await
        };
        match self {
            Self::List {
                listing,
                second_factor,
            } => {
                server
                    .list(
                        server
                            .get(&["users"])
                            .query(&[("second_factor", second_factor)]),
                        listing,
                        &[
                            "username",
                            "email",
                            "kind",
                            "active",
                            "mfa_enrolled",
                            "grants",
                        ],
                    )
                    .await
            }
            Self::Show { user } => {
                server
                    .show(server.get(&["users", &server.user(&user).await?]))
                    .await
            }
            Self::Create {
                username,
                profile,
                role,
                place,
            } => {
                let mut new = profile.wire(Some(username))?;
                new["grants"] = json!(place.grants(&role)?);
                server.show(server.post(&["users"]).body(&new)).await
            }
            Self::Update {
                user,
                username,
                profile,
            } => patch(&user, profile.wire(username)?).await,
            Self::Deactivate { user } => patch(&user, json!({ "active": false })).await,
            Self::Activate { user } => patch(&user, json!({ "active": true })).await,
            Self::Delete { user } => {
                let id = server.user(&user).await?;
                print_issued(server, &user, &id).await;
                let question = format!("Delete the user {user}?");
                server
                    .destroy(server.delete(&["users", &id]), &question)
                    .await
            }
            Self::Grant { user, grant } => {
                grant
                    .give(server, "users", &server.user(&user).await?)
                    .await
            }
            Self::Revoke { user, grant } => {
                grant
                    .take(server, "users", &server.user(&user).await?)
                    .await
            }
            Self::ApplyPreset { user, preset } => {
                server
                    .show(
                        server
                            .post(&["users", &server.user(&user).await?, "apply-preset"])
                            .body(&json!({ "preset": preset })),
                    )
                    .await
            }
            Self::Groups { user } => list(&user, "groups", &["name", "realm"]).await,
            Self::ResetLink { user } => {
                server
                    .reveal(
                        server.post(&["users", &server.user(&user).await?, "reset-link"]),
                        "url",
                    )
                    .await
            }
            Self::RemoveTotp { user } => {
                server
                    .destroy(
                        server.delete(&["users", &server.user(&user).await?, "totp"]),
                        &format!("Remove the TOTP secret of {user}?"),
                    )
                    .await
            }
            Self::Passkeys { user } => {
                list(
                    &user,
                    "passkeys",
                    &["name", "second_factor", "synced", "last_used_at", "id"],
                )
                .await
            }
            Self::RemovePasskey { user, passkey } => {
                remove(&user, "passkeys", "name", &passkey).await
            }
            Self::Identities { user } => {
                list(
                    &user,
                    "identities",
                    &["realm", "subject", "provisioned", "gone_at"],
                )
                .await
            }
            Self::Unlink { user, realm } => {
                server
                    .destroy(
                        server.delete(&["users", &server.user(&user).await?, "identities", &realm]),
                        &format!("Unlink {user} from {realm}?"),
                    )
                    .await
            }
            Self::Consents { user } => {
                list(
                    &user,
                    "consents",
                    &["client_id", "host", "app", "scopes", "id"],
                )
                .await
            }
            Self::WithdrawConsent { user, consent } => {
                remove(&user, "consents", "client_id", &consent).await
            }
            Self::Import(import) => import.run(server).await,
        }
    }
}

/// Deleting a user takes no right to read users, and an older server has no such list. Neither stops it.
async fn print_issued(server: &Server, user: &str, id: &str) {
    let issued = server.get(&["users", id, "issued"]).items::<IssuedItem>();
    for item in issued.await.unwrap_or_default() {
        let fate = if item.ends_with_maker {
            "stops"
        } else {
            "keeps"
        };
        eprintln!(
            "{}",
            plain(&format!("{user} has handed out {item}. It {fate} working."))
        );
    }
}
