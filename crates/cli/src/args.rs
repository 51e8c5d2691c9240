//! The command line.

use std::path::PathBuf;

use clap::{Parser, Subcommand};
use narthex_client::Name;
use narthex_core::{Config, Sources, StartError};

/// Authentication and authorization for self-hosted services.
#[derive(Parser)]
#[command(name = "narthex", version)]
pub(crate) struct Args {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Run the server
    Serve(Settings),
    /// Check the config without starting
    CheckConfig(Settings),
    /// Print a one-time link that restores a person as an admin
    Recover {
        /// The person's username or id
        user: Name,
        #[command(flatten)]
        settings: Settings,
    },
    /// Manage the keys that sign JWTs
    #[command(subcommand)]
    Keys(Keys),
    Agent(crate::agent::Args),
    #[command(flatten)]
    Remote(crate::remote::Command),
    /// Print the completions for a shell
    Completions {
        shell: clap_complete::Shell,
    },
    /// Print the Argon2id hash of a project key or admin key, which is read from standard input
    Hash {
        /// Generate a key for this label, and print it on the line before its hash
        #[arg(long, value_name = "LABEL")]
        generate: Option<Name>,
    },
}

#[derive(Subcommand)]
pub(crate) enum Keys {
    /// Sign with new keys from now on. The old ones stay published until their tokens expire
    Rotate(crate::remote::Options),
    /// Sign with an existing private key from now on
    Import {
        /// The key: PEM or base64 DER, plain or inside `ENC:v1:`
        file: PathBuf,
        /// The master key that opens `ENC:v1:`, if it is not this deployment's
        #[arg(long, value_name = "FILE")]
        old_master_key_file: Option<PathBuf>,
        #[command(flatten)]
        settings: Settings,
    },
}

/// Each of these beats its variable, which beats the config file.
#[derive(clap::Args)]
pub(crate) struct Settings {
    /// The config file [env: NARTHEX_CONFIG] [default: narthex.toml, if present]
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// Where the master key and SQLite are kept [env: NARTHEX_DATA_DIR] [default: narthex-data]
    #[arg(long, value_name = "DIR")]
    data_dir: Option<PathBuf>,
    /// The address to listen on [env: NARTHEX_LISTEN] [default: 127.0.0.1:7420]
    #[arg(long, value_name = "ADDR")]
    listen: Option<String>,
    /// Where browsers reach Narthex [env: NARTHEX_PUBLIC_URL] [default: localhost and the port]
    #[arg(long, value_name = "URL")]
    public_url: Option<String>,
    /// `postgres://…` or `sqlite:…` [env: NARTHEX_DATABASE_URL] [default: SQLite in the data folder]
    #[arg(long, value_name = "URL")]
    database_url: Option<String>,
}

impl Settings {
    pub(crate) fn load(self) -> Result<Config, StartError> {
        let mut sources = Sources::from_env()?;
        sources.config = self.config;
        sources.data_dir = self.data_dir;
        sources.listen = self.listen;
        sources.public_url = self.public_url;
        sources.database_url = self.database_url;
        Config::load(&sources)
    }
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    #[test]
    fn every_command_is_well_formed() {
        super::Args::command().debug_assert();
    }
}
