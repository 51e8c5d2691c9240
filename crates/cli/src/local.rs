//! The commands that work on the server's own files. Results go to standard output, and the log to
//! standard error.

use std::{
    io::{Write, stdout},
    path::Path,
};

use anyhow::{Context, Result, ensure};
use narthex_client::Name;
use narthex_core::{Config, Narthex, Platform, StartError, generate_key, hash_key, storage};
use narthex_server::{Server, check_tls};
use tokio::signal::unix::{SignalKind, signal};

use crate::{args::Settings, private_file, terminal};

pub(crate) async fn serve(settings: Settings) -> Result<()> {
    let mut terminate = signal(SignalKind::terminate())?;
    let mut interrupt = signal(SignalKind::interrupt())?;
    let mut hangup = signal(SignalKind::hangup())?;
    let server = Server::bind(settings.load()?, Platform::default()).await?;
    log_start(&server)?;
    let reloader = server.reloader();
    let reloading = tokio::spawn(async move {
        while hangup.recv().await.is_some() {
            match async { reloader.reload(settings.load()?).await }.await {
                Ok(()) => tracing::info!("reloaded the config"),
                Err(error) => {
                    tracing::error!("the config is not reloaded, and the old one holds: {error}")
                }
            }
        }
    });
    let stop = async {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
        reloading.abort();
        tracing::info!("stopping");
    };
    server.run(stop).await;
    Ok(())
}

fn log_start(server: &Server) -> Result<()> {
    let narthex = server.narthex();
    let config = narthex.config();
    tracing::info!(
        "listening on {} as {}, with {}",
        config.listen(),
        config.public_url(),
        config.database()
    );
    if let Some(link) = server.setup_link() {
        writeln!(
            stdout(),
            "\nOpen this link to make the first admin account:\n\n  {}\n",
            link.expose()
        )?;
    }
    Ok(())
}

pub(crate) fn check_config(config: &Config) -> Result<()> {
    check_tls(config)?;
    storage::check_master_key(config)?;
    match config.file() {
        Some(file) => writeln!(stdout(), "{} is valid", file.display())?,
        None => writeln!(stdout(), "there is no config file, so the defaults hold")?,
    }
    Ok(())
}

pub(crate) async fn recover(config: Config, user: &Name) -> Result<()> {
    let narthex = Narthex::attach(config, Platform::default()).await?;
    let link = narthex.passwords().make_recovery_link(user).await;
    narthex.close().await.map_err(StartError::from)?;
    let link = link
        .map_err(StartError::from)
        .with_context(|| user.clone())?;
    eprintln!("Open this link within an hour to restore {user} as an admin:");
    Ok(writeln!(stdout(), "{}", link.expose())?)
}

pub(crate) async fn import_key(config: Config, file: &Path, old: Option<&Path>) -> Result<()> {
    let narthex = Narthex::open(config, Platform::default()).await?;
    let key = narthex.signing_keys().import(file, old).await;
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
    let platform = Platform::default();
    let key = match generate {
        Some(label) => generate_key(label, &platform),
        None => terminal::read_secret("Key")?,
    };
    let hash = hash_key(&key, &platform)?;
    if generate.is_some() {
        writeln!(stdout(), "{}", key.expose())?;
    }
    Ok(writeln!(stdout(), "{hash}")?)
}

pub(crate) async fn backup(config: &Config, path: &Path) -> Result<()> {
    ensure!(
        !path.exists() || storage::is_backup(path),
        "{} exists, and is no backup; name a new file",
        path.display()
    );
    let file = private_file::begin(path)?;
    let rows = storage::backup(config, file.as_file()).await?;
    private_file::finish(file, path)?;
    Ok(writeln!(
        stdout(),
        "Wrote {rows} rows to {}. Restoring them takes the master key, which is not in it.",
        path.display()
    )?)
}

pub(crate) async fn restore(config: &Config, file: &Path, replace: bool) -> Result<()> {
    let rows = storage::restore(config, file, replace).await?;
    writeln!(stdout(), "Restored {rows} rows to {}.", config.database())?;
    Ok(writeln!(
        stdout(),
        "Whatever was revoked since the backup works again; revoke it anew."
    )?)
}

pub(crate) async fn migrate_db(config: &Config, url: &str) -> Result<()> {
    let rows = storage::move_to_postgres(config, url).await?;
    Ok(writeln!(
        stdout(),
        "Copied {rows} rows. Set database_url to PostgreSQL's, and keep the master key."
    )?)
}

pub(crate) async fn rotate_master_key(config: Config, given: Option<&Path>) -> Result<()> {
    match storage::rotate_master_key(config, Platform::default(), given).await? {
        Some(old) => writeln!(
            stdout(),
            "The master key is new. Earlier backups need the old one, which is now {}.",
            old.display()
        )?,
        None => writeln!(
            stdout(),
            "The database now needs the key in that file. Earlier backups need the old one."
        )?,
    }
    Ok(writeln!(
        stdout(),
        "Give each server the new key, and reload or restart it."
    )?)
}

pub(crate) async fn doctor(settings: &Settings) -> Result<()> {
    let mut failures = 0;
    let mut report = |subject: &str, outcome: Result<String, String>| {
        failures += usize::from(outcome.is_err());
        let (verdict, detail) = outcome.map_or_else(|why| ("FAIL", why), |found| ("ok", found));
        writeln!(
            stdout(),
            "{verdict:4}  {subject:12}  {}",
            terminal::plain(&detail)
        )
    };
    let config = settings.load()?;
    let file = config
        .file()
        .map_or("the defaults".to_owned(), |file| file.display().to_string());
    report(
        "config",
        check_tls(&config)
            .map(|()| file)
            .map_err(|why| why.to_string()),
    )?;
    let database = format!("{}, which the master key opens", config.database());
    match Narthex::attach(config, Platform::default()).await {
        Ok(narthex) => {
            report("database", Ok(database))?;
            let findings = narthex.examine().await.map_err(StartError::from)?;
            findings
                .into_iter()
                .try_for_each(|finding| report(&finding.subject, finding.outcome))?;
        }
        Err(why) => report("database", Err(why.to_string()))?,
    }
    ensure!(failures == 0, "{failures} of the checks failed");
    Ok(())
}
