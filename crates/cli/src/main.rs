//! The `narthex` command.

mod agent;
mod args;
mod commands;

use std::{
    io::{IsTerminal, stderr},
    process::ExitCode,
};

use anyhow::{Context, Result};
use clap::Parser;
use tracing::Level;
use tracing_subscriber::{filter::Targets, layer::SubscriberExt, util::SubscriberInitExt};

use self::args::{Args, Command, Keys};

#[tokio::main]
async fn main() -> ExitCode {
    match run(Args::parse().command).await {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

async fn run(command: Command) -> Result<()> {
    start_log()?;
    match command {
        Command::Serve(settings) => commands::serve(settings.load()?).await,
        Command::CheckConfig(settings) => commands::check_config(&settings.load()?),
        Command::Recover { user, settings } => commands::recover(settings.load()?, &user).await,
        Command::Keys(Keys::Import {
            file,
            old_master_key_file,
            settings,
        }) => commands::import_key(settings.load()?, &file, old_master_key_file.as_deref()).await,
        Command::Agent(args) => agent::run(args).await,
        Command::Hash { generate } => commands::hash(generate.as_ref()),
    }
}

fn start_log() -> Result<()> {
    let level = match std::env::var("NARTHEX_LOG")
        .ok()
        .filter(|level| !level.is_empty())
    {
        Some(level) => level.parse().context("NARTHEX_LOG")?,
        None => Level::INFO,
    };
    let format = tracing_subscriber::fmt::layer()
        .with_writer(stderr)
        .with_ansi(stderr().is_terminal())
        .with_target(false);
    // Ours alone: a library's debug output may quote what it is sent.
    let ours = Targets::new().with_target("narthex", level);
    tracing_subscriber::registry()
        .with(format)
        .with(ours)
        .init();
    Ok(())
}
