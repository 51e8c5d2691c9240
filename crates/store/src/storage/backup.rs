//! Backups, and the move from SQLite to PostgreSQL, which is one.

use std::{
    fs::File,
    io::{BufRead, BufReader, BufWriter, Seek, Write},
    path::Path,
};

use narthex_guard::StartError;

use super::{absent, connect, connect_to_existing, ensure_exists, first_start, unlock};
use crate::{
    StoreConfig, changes,
    db::{Db, Location, Lock, dump, holds_password, migrate::MIGRATIONS},
};

/// Writes the whole database as it is at one moment, beside any servers. It needs no master key, and
/// holds none. Gives the number of rows.
pub async fn backup(config: &StoreConfig, out: &File) -> Result<u64, StartError> {
    ensure_exists(config)?;
    let db = config.database.connect_to_any().await?;
    if db.is_standby() {
        tracing::warn!(
            "{} is a standby, so the backup lacks whatever has not reached it",
            config.database
        );
    }
    let rows = write(&db, config, out).await;
    db.close().await?;
    rows
}

/// Whether [`backup`] wrote this file.
pub fn is_backup(path: &Path) -> bool {
    File::open(path).is_ok_and(|file| dump::is_dump(BufReader::new(file)))
}

/// Fills the database from a backup, whole or not at all. It takes the master key that the backup was
/// made with, and with `replace` drops what is there. Gives the number of rows.
pub async fn restore(config: &StoreConfig, file: &Path, replace: bool) -> Result<u64, StartError> {
    let name = file.display().to_string();
    let opened = File::open(file)
        .map_err(|error| StartError::at(&name, format!("cannot read it: {error}")))?;
    let rows = read(config, &name, BufReader::new(opened), replace).await?;
    if !config.names_database {
        first_start::record(config);
    }
    Ok(rows)
}

/// Copies a SQLite database that no server has open into an empty PostgreSQL one. The source stays as it
/// is. Gives the number of rows.
pub async fn move_to_postgres(config: &StoreConfig, url: &str) -> Result<u64, StartError> {
    if holds_password(url) {
        return Err(StartError::new(
            "others can read a command line; give the password in PGPASSWORD or ~/.pgpass",
        ));
    }
    let mut target = config.clone();
    target.database = Location::parse(url, Path::new("")).map_err(StartError::new)?;
    let (Location::Sqlite(path), Location::Postgres(_)) = (&config.database, &target.database)
    else {
        return Err(StartError::new(
            "this moves from SQLite to PostgreSQL; for any other way, use backup and restore",
        ));
    };
    let source = connect_to_existing(config).await?;
    source.claim()?;
    let unwritable =
        |error| StartError::at(path.display(), format!("cannot write beside it: {error}"));
    let mut file = tempfile::tempfile_in(path.parent().unwrap_or(path)).map_err(unwritable)?;
    write(&source, config, &file).await?;
    file.rewind().map_err(unwritable)?;
    let rows = read(&target, "the copy", BufReader::new(file), false).await;
    source.close().await?;
    rows
}

async fn write(db: &Db, config: &StoreConfig, file: &File) -> Result<u64, StartError> {
    let (mut snapshot, mut out) = (db.snapshot().await?, BufWriter::new(file));
    let rows = match MIGRATIONS.version(&mut snapshot).await? {
        0 => return Err(absent(config)),
        format => dump::write(&mut snapshot, format, &mut out).await?,
    };
    out.flush()
        .map(|()| rows)
        .map_err(|error| StartError::new(format!("cannot write the backup: {error}")))
}

async fn read(
    config: &StoreConfig,
    name: &str,
    file: impl BufRead,
    replace: bool,
) -> Result<u64, StartError> {
    let db = connect(config).await?;
    db.claim()?;
    let (mut transaction, mut head) = (db.begin(Lock::Everything).await?, 0_i64);
    match MIGRATIONS.version(&mut transaction).await? {
        0 => {}
        format if replace => {
            head = changes::head(&mut transaction).await?;
            dump::clear(&mut transaction, format).await?;
        }
        _ => {
            return Err(StartError::at(
                &config.database,
                "it is not empty; `narthex restore --replace` drops what is there",
            ));
        }
    }
    let rows = dump::read(&mut transaction, name, file).await?;
    unlock(&mut transaction, config).await?;
    changes::skip(&mut transaction, head).await?;
    transaction.commit_slowly().await?;
    db.close().await?;
    Ok(rows)
}
