//! The settings that admins can change.

use anyhow::Result;
use serde_json::json;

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
    },
}

impl Command {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        match self {
            Self::Show => server.show(server.get(&["settings"])).await,
            Self::Set {
                registration_mode,
                default_role,
                certificate_ttl,
            } => {
                let patch = given(json!({
                    "registration_mode": registration_mode,
                    "default_roles": list_given(default_role),
                    "certificate_ttl": certificate_ttl,
                }));
                server.show(server.patch(&["settings"]).body(&patch)).await
            }
        }
    }
}
