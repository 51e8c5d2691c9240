//! The commands that work on the server's own files. Results go to standard output, and the log to
//! standard error.

use std::{
    io::{Write, stdout},
    path::Path,
};

use anyhow::{Context, Result, bail};
use narthex_client::Name;
use narthex_core::{Config, Narthex, StartError, World, generate_key, hash_key};
use narthex_server::{Server, check_tls};
use tokio::signal::unix::{SignalKind, signal};

use crate::terminal;

pub(crate) async fn serve(config: Config) -> Result<()> {
    let mut terminate = signal(SignalKind::terminate())?;
    let mut interrupt = signal(SignalKind::interrupt())?;
    let server = Server::bind(config, World::default()).await?;
    let config = server.narthex().config();
    let (address, url) = (config.listen(), config.public_url());
    tracing::info!(
        "listening on {address} as {url}, with {}",
        config.database()
    );
    if let Some(link) = server.setup_link() {
        let link = link.expose();
        writeln!(
            stdout(),
            "\nOpen this link to make the first admin account:\n\n  {link}\n"
        )?;
    }
    let stop = async {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
        tracing::info!("stopping");
    };
    server.run(stop).await;
    Ok(())
}

pub(crate) fn check_config(config: &Config) -> Result<()> {
    check_tls(config)?;
    match config.file() {
        Some(file) => writeln!(stdout(), "{} is valid", file.display())?,
        None => writeln!(stdout(), "there is no config file, so the defaults hold")?,
    }
    Ok(())
}

pub(crate) async fn recover(config: Config, user: &Name) -> Result<()> {
    if config.database_is_absent() {
        let database = config.database();
        bail!("there is no {database}; give the --config or --data-dir that the server has");
    }
    let narthex = Narthex::open(config, World::default()).await?;
    let link = narthex.make_recovery_link(user).await;
    narthex.close().await.map_err(StartError::from)?;
    let link = link
        .map_err(StartError::from)
        .with_context(|| user.clone())?;
    eprintln!("Open this link within an hour to restore {user} as an admin:");
    Ok(writeln!(stdout(), "{}", link.expose())?)
}

pub(crate) async fn import_key(config: Config, file: &Path, old: Option<&Path>) -> Result<()> {
    let narthex = Narthex::open(config, World::default()).await?;
    let key = narthex.import_signing_key(file, old).await;
    narthex.close().await.map_err(StartError::from)?;
    let key = key?;
    Ok(writeln!(
        stdout(),
        "JWTs are now signed with the {:?} key {}",
        key.algorithm,
        key.id
    )?)
}

pub(crate) fn hash(generate: Option<&Name>) -> Result<()> {
    let world = World::default();
    let key = match generate {
        Some(label) => generate_key(label, &world),
        None => terminal::read_secret("Key")?,
    };
    let hash = hash_key(&key, &world)?;
    if generate.is_some() {
        writeln!(stdout(), "{}", key.expose())?;
    }
    Ok(writeln!(stdout(), "{hash}")?)
}
