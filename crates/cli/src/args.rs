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
    /// Run the server. SIGHUP reloads its config
    Serve(Settings),
    /// Check the config without starting
    CheckConfig(Settings),
    /// Try the database, the clock, the public URL, each realm and the mail server
    Doctor(Settings),
    /// Write the whole database to a file, also while it is being served
    Backup {
        file: PathBuf,
        #[command(flatten)]
        settings: Settings,
    },
    /// Fill an empty database from a backup. It takes the master key that the backup was made with
    Restore {
        file: PathBuf,
        /// Drop what the database has
        #[arg(long)]
        replace: bool,
        #[command(flatten)]
        settings: Settings,
    },
    /// Copy the SQLite database into an empty PostgreSQL one. Stop the server first
    MigrateDb {
        /// postgres://user@host/database, with any password in PGPASSWORD
        url: String,
        #[command(flatten)]
        settings: Settings,
    },
    /// Print a one-time link that restores a person as an admin
    Recover {
        /// The person's username or id
        user: Name,
        #[command(flatten)]
        settings: Settings,
    },
    /// Manage the keys that sign JWTs, and the master key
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
    /// Seal the database's secrets with a new master key
    RotateMaster {
        /// The new key, if you keep the keys yourself [default: make one, in the old one's place]
        #[arg(long, value_name = "FILE")]
        new_key_file: Option<PathBuf>,
        #[command(flatten)]
        settings: Settings,
    },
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
    pub(crate) fn load(&self) -> Result<Config, StartError> {
        let mut sources = Sources::from_env()?;
        sources.config.clone_from(&self.config);
        sources.data_dir.clone_from(&self.data_dir);
        sources.listen.clone_from(&self.listen);
        sources.public_url.clone_from(&self.public_url);
        sources.database_url.clone_from(&self.database_url);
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
