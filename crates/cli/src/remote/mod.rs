//! The commands that call a server's API. They hold no rules: what is typed is sent, and the server
//! says what is wrong with it.

mod access;
mod admission;
mod apps;
mod audit;
mod authorities;
mod clients;
mod groups;
mod import_export;
mod invites;
mod login;
mod output;
mod projects;
mod realms;
mod server;
mod services;
mod sessions;
mod settings;
mod tokens;
mod users;

use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, Subcommand};

use self::server::Server;

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Sign in to a server, by a code that you approve in a browser
    Login(login::Login),
    /// Revoke the stored token, and forget it
    Logout,
    /// Say who you are, and what you hold
    Whoami(Options),
    /// Ask whether you or a user may do something, and why. It exits with 1 if not
    Check(With<access::Check>),
    /// Show the last two weeks' sign-ins, and what waits for approval
    Overview(With<audit::Overview>),
    /// Manage users
    Users(Area<users::Command>),
    /// Manage invites
    Invites(Area<invites::Command>),
    /// Manage API tokens
    Tokens(Area<tokens::Command>),
    /// List and end sessions
    Sessions(Area<sessions::Command>),
    /// Manage groups
    Groups(Area<groups::Command>),
    /// Manage roles, and list presets and permissions
    Roles(Area<access::Roles>),
    /// Manage projects and their keys
    Projects(Area<projects::Command>),
    /// Manage the apps behind the gate
    Apps(Area<apps::Command>),
    /// Manage OAuth clients
    Clients(Area<clients::Command>),
    /// Manage the directories and identity providers that people sign in through
    Realms(Area<realms::Command>),
    /// Manage the machines that have enrolled
    Services(Area<services::Services>),
    /// Manage the tokens that approve a machine as it enrolls
    EnrollmentTokens(Area<services::Tokens>),
    /// List and rotate the certificate authorities
    Authorities(Area<authorities::Command>),
    /// Show and change the settings that the config has not fixed
    Settings(Area<settings::Command>),
    /// Read the audit log, the newest first
    Audit(With<audit::Filters>),
    /// Write the users, groups, roles and grants as one JSON document
    Export {
        /// The file, which gets mode 0600 [default: standard output]
        file: Option<PathBuf>,
    },
    /// Apply a document that `export` wrote. It adds and changes, and takes nothing away
    Import(With<import_export::Import>),
}

#[derive(Args, Default)]
pub(crate) struct Options {
    /// Print the server's reply as JSON
    #[arg(long, global = true)]
    json: bool,
    /// Do not ask before something that cannot be undone
    #[arg(long, short, global = true)]
    yes: bool,
}

/// A command that has subcommands.
#[derive(Args)]
pub(crate) struct Area<C: Subcommand> {
    #[command(subcommand)]
    command: C,
    #[command(flatten)]
    options: Options,
}

/// One that has none.
#[derive(Args)]
pub(crate) struct With<C: Args> {
    #[command(flatten)]
    command: C,
    #[command(flatten)]
    options: Options,
}

impl Command {
    pub(crate) async fn run(self) -> Result<()> {
        macro_rules! run {
            ($given:expr) => {
                $given.command.run(&Server::find($given.options)?).await
            };
        }
        match self {
            Self::Login(login) => login.run().await,
            Self::Logout => login::logout().await,
            Self::Whoami(options) => {
                let server = Server::find(options)?;
                server.show(server.get(&["auth", "whoami"])).await
            }
            Self::Export { file } => {
                import_export::export(&Server::find(Options::default())?, file).await
            }
            Self::Check(given) => run!(given),
            Self::Overview(given) => run!(given),
            Self::Users(given) => run!(given),
            Self::Invites(given) => run!(given),
            Self::Tokens(given) => run!(given),
            Self::Sessions(given) => run!(given),
            Self::Groups(given) => run!(given),
            Self::Roles(given) => run!(given),
            Self::Projects(given) => run!(given),
            Self::Apps(given) => run!(given),
            Self::Clients(given) => run!(given),
            Self::Realms(given) => run!(given),
            Self::Services(given) => run!(given),
            Self::EnrollmentTokens(given) => run!(given),
            Self::Authorities(given) => run!(given),
            Self::Settings(given) => run!(given),
            Self::Audit(given) => run!(given),
            Self::Import(given) => run!(given),
        }
    }
}

pub(crate) async fn rotate_signing_keys(options: Options) -> Result<()> {
    let server = Server::find(options)?;
    server.show(server.post(&["signing-keys", "rotate"])).await
}
