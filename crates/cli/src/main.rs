//! The `narthex` command.

mod agent;
mod args;
mod local;
mod private_file;
mod remote;
mod terminal;
mod user_list;

use std::{
    io::{self, IsTerminal, Write, stderr},
    process::ExitCode,
};

use anyhow::{Context, Result};
use clap::{CommandFactory, Parser};
use tracing::Level;
use tracing_subscriber::{filter::Targets, layer::SubscriberExt, util::SubscriberInitExt};

use self::args::{Args, Command, Keys};

#[tokio::main]
async fn main() -> ExitCode {
    match run(Args::parse().command).await {
        Ok(()) => ExitCode::SUCCESS,
        // Whoever reads the output has seen enough, as `head` does.
        Err(error)
            if error
                .downcast_ref()
                .is_some_and(|error: &io::Error| error.kind() == io::ErrorKind::BrokenPipe) =>
        {
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {}", terminal::plain_lines(&format!("{error:#}")));
            ExitCode::FAILURE
        }
    }
}

async fn run(command: Command) -> Result<()> {
    start_log()?;
    match command {
        Command::Serve(settings) => local::serve(settings.load()?).await,
        Command::CheckConfig(settings) => local::check_config(&settings.load()?),
        Command::Recover { user, settings } => local::recover(settings.load()?, &user).await,
        Command::Keys(Keys::Import {
            file,
            old_master_key_file,
            settings,
        }) => local::import_key(settings.load()?, &file, old_master_key_file.as_deref()).await,
        Command::Agent(args) => agent::run(args).await,
        Command::Keys(Keys::Rotate(options)) => remote::rotate_signing_keys(options).await,
        Command::Remote(command) => command.run().await,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Args::command(), "narthex", &mut script);
            Ok(io::stdout().write_all(&script)?)
        }
        Command::Hash { generate } => local::hash(generate.as_ref()),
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
