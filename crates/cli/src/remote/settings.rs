//! The settings that admins can change.

use anyhow::Result;
use serde_json::{Value, json};

use super::server::{Server, given, list_given, seconds};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Show the settings that are in force
    Show,
    /// Change the settings that are given
    Set {
        /// Who may register
        #[arg(long, value_name = "MODE", value_parser = ["closed", "invite", "open"])]
        registration_mode: Option<String>,
        /// What those who register get, globally. It may be repeated, and an empty value is none
        #[arg(long, value_name = "ROLE")]
        default_role: Vec<String>,
        /// How long a service's certificate lasts, such as 7d
        #[arg(long, value_name = "TIME", value_parser = seconds)]
        certificate_ttl: Option<u64>,
        #[command(flatten)]
        two_factor: TwoFactor,
        #[command(flatten)]
        sessions: Box<Sessions>,
    },
}

#[derive(clap::Args)]
pub(crate) struct TwoFactor {
    /// Whether every person must sign in with two factors
    #[arg(long, value_name = "BOOL")]
    two_factor_everyone: Option<bool>,
    /// A group whose members must. It may be repeated, and an empty value is none
    #[arg(long, value_name = "GROUP")]
    two_factor_group: Vec<String>,
    /// Whether the console and all other administration take two factors
    #[arg(long, value_name = "BOOL")]
    two_factor_console: Option<bool>,
}

#[derive(clap::Args)]
pub(crate) struct Sessions {
    /// How long a sign-in lasts unused, such as 30m. Here and below, an empty value is no limit
    #[arg(long, value_name = "TIME", value_parser = or_none(seconds))]
    idle_timeout: Option<Value>,
    /// How long a sign-in lasts at most, such as 12h
    #[arg(long, value_name = "TIME", value_parser = or_none(seconds))]
    max_lifetime: Option<Value>,
    /// How many sessions one person may have
    #[arg(long, value_name = "N", value_parser = or_none(str::parse::<u64>))]
    max_sessions_per_user: Option<Value>,
}

/// An empty value stays one, which [`given`] turns into null.
fn or_none<E>(parse: fn(&str) -> Result<u64, E>) -> impl Fn(&str) -> Result<Value, E> + Clone {
    move |text| {
        if text.is_empty() {
            Ok(json!(""))
        } else {
            parse(text).map(Value::from)
        }
    }
}

impl Command {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        match self {
            Self::Show => server.show(server.get(&["settings"])).await,
            Self::Set {
                registration_mode,
                default_role,
                certificate_ttl,
                two_factor,
                sessions,
            } => {
                let mut patch = given(json!({
                    "registration_mode": registration_mode,
                    "default_roles": list_given(default_role),
                    "certificate_ttl": certificate_ttl,
                }));
                let two_factor = json!({
                    "everyone": two_factor.two_factor_everyone,
                    "groups": list_given(two_factor.two_factor_group),
                    "console": two_factor.two_factor_console,
                });
                let sessions = json!({
                    "idle_timeout": sessions.idle_timeout,
                    "max_lifetime": sessions.max_lifetime,
                    "max_per_user": sessions.max_sessions_per_user,
                });
                // The server replaces each of these as a whole.
                for (name, changes) in [
                    ("two_factor", given(two_factor)),
                    ("sessions", given(sessions)),
                ] {
                    if let Some(changes) = changes.as_object().filter(|it| !it.is_empty()) {
                        patch[name] = server.get(&["settings"]).json::<Value>().await?[name].take();
                        for (key, value) in changes {
                            patch[name][key] = value.clone();
                        }
                    }
                }
                server.show(server.patch(&["settings"]).body(&patch)).await
            }
        }
    }
}
