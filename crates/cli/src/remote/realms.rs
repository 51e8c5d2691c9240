//! Realms.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use narthex_client::RealmTest;
use narthex_core::read_text;
use serde_json::{Map, Value, json};

use super::server::{Listing, Server};
use crate::terminal::{plain, read_secret};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// List the realms
    List(Listing),
    /// Show a realm
    Show { realm: String },
    /// Add a realm
    Create {
        realm: String,
        #[arg(value_parser = ["ldap", "oidc", "saml"])]
        kind: String,
        #[command(flatten)]
        settings: Settings,
    },
    /// Change a realm's settings. Those that are not given stay
    Update {
        realm: String,
        #[command(flatten)]
        settings: Settings,
    },
    /// Reach a realm as a sign-in would
    Test { realm: String },
    /// Delete a realm. Its sessions end, and its users stay
    Delete { realm: String },
}

#[derive(clap::Args)]
pub(crate) struct Settings {
    /// A TOML file with the keys that a realm has in the config
    #[arg(long)]
    file: Option<PathBuf>,
    /// One such key, as in server=ldaps://ldap.example.com. With no value, it is unset. It may be repeated
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
    /// Ask for the bind password or client secret, or read it from standard input
    #[arg(long)]
    secret: bool,
}

impl Settings {
    fn applied_to(self, mut settings: Map<String, Value>) -> Result<Value> {
        if let Some(path) = &self.file {
            settings.extend(
                toml::from_str::<Map<_, _>>(&read_text(path)?)
                    .with_context(|| path.display().to_string())?,
            );
        }
        for pair in &self.set {
            let (key, text) = pair.split_once('=').context("--set: expected KEY=VALUE")?;
            ensure!(
                !matches!(key, "bind_password" | "client_secret"),
                "--set: others can read a command line; use --secret"
            );
            let is_text =
                key != "port" && !text.starts_with(['[', '{']) && !matches!(text, "true" | "false");
            let value = match text {
                "" => Value::Null,
                text if is_text => json!(text),
                text => toml::from_str::<Value>(&format!("value = {text}"))
                    .with_context(|| format!("--set {key}"))?["value"]
                    .take(),
            };
            settings.insert(key.to_owned(), value);
        }
        if self.secret {
            let key = if settings.get("kind").is_some_and(|kind| kind == "ldap") {
                "bind_password"
            } else {
                "client_secret"
            };
            settings.insert(key.to_owned(), json!(read_secret("Secret")?));
        }
        Ok(settings.into())
    }
}

impl Command {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        match self {
            Self::List(listing) => {
                server
                    .list(
                        server.get(&["realms"]),
                        listing,
                        &["id", "settings/kind", "settings/display_name", "read_only"],
                    )
                    .await
            }
            Self::Show { realm } => server.show(server.get(&["realms", &realm])).await,
            Self::Create {
                realm,
                kind,
                settings,
            } => {
                let new = settings.applied_to(serde_json::from_value(
                    json!({ "id": realm, "kind": kind }),
                )?)?;
                server.show(server.post(&["realms"]).body(&new)).await
            }
            Self::Update { realm, settings } => {
                let old = server.get(&["realms", &realm]).json::<Value>().await?["settings"].take();
                server
                    .show(
                        server
                            .put(&["realms", &realm])
                            .body(&settings.applied_to(serde_json::from_value(old)?)?),
                    )
                    .await
            }
            Self::Test { realm } => {
                let test: RealmTest = server.post(&["realms", &realm, "test"]).json().await?;
                server.print(&json!(test), |_| plain(&test.detail))?;
                ensure!(test.ok, "the realm {realm} does not work");
                Ok(())
            }
            Self::Delete { realm } => {
                server
                    .destroy(
                        server.delete(&["realms", &realm]),
                        &format!("Delete the realm {realm}?"),
                    )
                    .await
            }
        }
    }
}
