//! The certificate authorities.

use anyhow::Result;

use super::server::{Listing, Server};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// List the authorities that are trusted
    List,
    /// Issue from a new authority. The old one is trusted until its certificates end
    Rotate,
}

impl Command {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        if let Self::Rotate = self {
            server
                .destroy(server.post(&["pki", "rotate"]), "Rotate the authority?")
                .await?;
        }
        server
            .list(
                server.get(&["pki"]),
                Listing::ALL,
                &["id", "current", "created_at", "expires_at"],
            )
            .await
    }
}
