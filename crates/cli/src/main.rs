//! The `narthex` command.

mod agent;
mod args;
mod local;
mod log;
mod private_file;
mod remote;
mod terminal;
mod user_list;

use std::{
    io::{self, Write},
    process::ExitCode,
};

use anyhow::Result;
use clap::{CommandFactory, Parser};

use self::args::{Args, Command, Keys};

/// It takes a tenth off a request at the gate, beside glibc's.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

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
    log::start()?;
    match command {
        Command::Serve(settings) => local::serve(settings).await,
        Command::Doctor(settings) => local::doctor(&settings).await,
        Command::Backup { file, settings } => local::backup(&settings.load()?, &file).await,
        Command::Restore {
            file,
            replace,
            settings,
        } => local::restore(&settings.load()?, &file, replace).await,
        Command::MigrateDb { url, settings } => local::migrate_db(&settings.load()?, &url).await,
        Command::Keys(Keys::RotateMaster {
            new_key_file,
            settings,
        }) => local::rotate_master_key(settings.load()?, new_key_file.as_deref()).await,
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
