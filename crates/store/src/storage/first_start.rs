//! Tells a first start from data that has gone missing.
//!
//! An empty database looks the same in both cases, so the evidence is what lies around it.

use std::{fs, path::PathBuf};

use narthex_guard::StartError;

use super::make_private_folder;
use crate::{
    StoreConfig,
    db::{Conn, Location, catalog},
};

/// A file in the data folder that names the database of the latest start.
const RECORD: &str = "last-database";
/// A file in the data folder that lets the next start make a deployment, whatever speaks against it.
const PERMISSION: &str = "new-deployment";

/// Refuses the default SQLite file after a move to PostgreSQL. It still opens, and has none of the changes
/// since the move.
pub(super) fn ensure_database_is_not_left_behind(config: &StoreConfig) -> Result<(), StartError> {
    match recorded(config) {
        Some(last) if !config.names_database && last.starts_with("PostgreSQL") => {
            Err(StartError::new(format!(
                "no database URL is set, and the last start used {last}; set `database_url` again, \
                 or delete {} to use SQLite",
                config.data_dir.join(RECORD).display()
            )))
        }
        _ => Ok(()),
    }
}

/// It comes before the file is opened, since SQLite deletes the write-ahead log of an empty database.
pub(super) fn ensure_file_is_not_missing(config: &StoreConfig) -> Result<(), StartError> {
    // In this order, since another node's first start makes the file before it leaves any evidence.
    let evidence = evidence_in_files(config).filter(|_| !is_permitted(config));
    match evidence {
        Some(evidence) if config.database.is_absent() => Err(refusal(config, &evidence)),
        _ => Ok(()),
    }
}

/// Refuses to make a deployment in an empty database, if there are signs of an earlier one.
pub(super) async fn ensure_is_first(
    conn: &mut Conn,
    config: &StoreConfig,
) -> Result<(), StartError> {
    let elsewhere = catalog::schemas_with_tables(conn).await?.pop().map(|name| {
        format!(
            "its schema {name} has Narthex's tables, and is not in this role's search_path or not \
             open to this role"
        )
    });
    match elsewhere.or_else(|| evidence_in_files(config)) {
        Some(evidence) if !is_permitted(config) => Err(refusal(config, &evidence)),
        _ => Ok(()),
    }
}

/// Says that the master key which is about to be made is no evidence, in case this start is cut off.
pub(super) fn announce(config: &StoreConfig) -> Result<(), StartError> {
    let path = permission(config);
    fs::write(&path, "")
        .map_err(|error| StartError::at(path.display(), format!("cannot write it: {error}")))
}

/// Leaves evidence for later starts. A node on PostgreSQL may have nowhere to write, and runs without it.
pub(super) fn record(config: &StoreConfig) {
    let (folder, database) = (&config.data_dir, config.database.to_string());
    let write = || {
        if recorded(config).as_ref() != Some(&database) {
            if !folder.exists() {
                make_private_folder(folder)?;
            }
            fs::write(folder.join(RECORD), format!("{database}\n"))?;
        }
        match is_permitted(config) {
            true => fs::remove_file(permission(config)),
            false => Ok(()),
        }
    };
    if let Err(error) = write() {
        tracing::info!(
            "cannot note in {} which database is used: {error}",
            folder.display()
        );
    }
}

fn evidence_in_files(config: &StoreConfig) -> Option<String> {
    let key = config.master_key_path();
    if let Some(last) = recorded(config) {
        let folder = config.data_dir.display();
        return Some(format!("{folder} was last used with {last}"));
    }
    // A key that is made beforehand is named by its variable.
    if config.master_key_file.is_none() && key.exists() {
        return Some(format!("there is a master key in {}", key.display()));
    }
    let Location::Sqlite(path) = &config.database else {
        return None;
    };
    let mut log = path.clone().into_os_string();
    log.push("-wal");
    let is_orphan =
        fs::metadata(&log).is_ok_and(|log| log.len() > 0) && config.database.is_absent();
    is_orphan.then(|| format!("its write-ahead log is still in {}", log.display()))
}

fn refusal(config: &StoreConfig, evidence: &str) -> StartError {
    let problem = format!(
        "there is no deployment here, but {evidence}. Check the database's URL, or restore a backup. \
         To begin a new, empty deployment, make the file {} and start again",
        permission(config).display()
    );
    StartError::at(&config.database, problem)
}

fn recorded(config: &StoreConfig) -> Option<String> {
    let text = fs::read_to_string(config.data_dir.join(RECORD)).ok()?;
    Some(text.trim().to_owned())
}

fn is_permitted(config: &StoreConfig) -> bool {
    permission(config).exists()
}

fn permission(config: &StoreConfig) -> PathBuf {
    config.data_dir.join(PERMISSION)
}
