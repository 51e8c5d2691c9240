//! Seals the database anew, with another master key.
//!
//! The new key is on disk before the database needs it, and takes the old one's name after. So wherever
//! this is cut off, one of the two files opens the database, and the next start finds out which.

use std::{
    fs::{self, File},
    io,
    path::{Path, PathBuf},
};

use narthex_guard::StartError;
use serde::Deserialize;

use crate::{
    Platform, Store, StoreConfig,
    audit::Event,
    db::{Lock, query},
    secrets::{MasterKey, SealContext},
    tables::Table,
};

/// With `given`, that file's key becomes the master key, and no file is touched. Otherwise a new key takes
/// the old one's place, and the result is where the old one is kept: earlier backups need it.
pub async fn rotate_master_key(
    config: StoreConfig,
    platform: Platform,
    tables: &[Table],
    given: Option<&Path>,
) -> Result<Option<PathBuf>, StartError> {
    let path = config.master_key_path();
    let store = Store::attach(config, platform).await?;
    let rotated = store.seal_anew(tables, given, &next_key_path(&path)).await;
    store.db.close().await?;
    rotated?;
    given.is_none().then(|| put_in_place(&path)).transpose()
}

impl Store {
    async fn seal_anew(
        &self,
        tables: &[Table],
        given: Option<&Path>,
        next_path: &Path,
    ) -> Result<(), StartError> {
        #[derive(Deserialize)]
        struct Sealed {
            id: String,
            sealed: String,
        }

        let mut tx = self
            .begin(Lock::Everything, Some(Event::system("master_key.rotate")))
            .await?;
        let next = match given {
            Some(path) => ensure_on_disk(path).and_then(|()| MasterKey::read(path))?,
            None if next_path.exists() => MasterKey::read(next_path)?,
            None => MasterKey::create(next_path, &self.platform)?,
        };
        for (table, column, key) in tables.iter().filter_map(Table::sealed_column) {
            let select = [
                "SELECT",
                key,
                "AS id,",
                column,
                "AS sealed FROM",
                table,
                "WHERE",
                column,
                "LIKE 'ENC:v2:%'",
            ];
            for Sealed { id, sealed } in select
                .into_iter()
                .fold(query!(""), |select, word| select.then(word))
                .all(&mut tx)
                .await?
            {
                let cell = SealContext::new(table, column, &id);
                let sealed = next.seal(
                    &cell,
                    &self.master_key().open(&cell, &sealed)?,
                    &self.platform,
                )?;
                query!("UPDATE", sealed, id)
                    .then(table)
                    .then("SET")
                    .then(column)
                    .then("= $1 WHERE")
                    .then(key)
                    .then("= $2")
                    .execute(&mut tx)
                    .await?;
            }
        }
        Ok(tx.commit().await?)
    }
}

/// The key is about to be the only one that opens the database, so it must outlast a power cut.
fn ensure_on_disk(path: &Path) -> Result<(), StartError> {
    let sync = || {
        let path = path
            .canonicalize()
            .ok()
            .filter(|path| path.is_file())
            .ok_or(io::Error::other("it is not a regular file"))?;
        // A read-only file system has nothing to write.
        let done = |path| {
            File::open(path)?.sync_all().or_else(|error| {
                if error.kind() == io::ErrorKind::InvalidInput {
                    Ok(())
                } else {
                    Err(error)
                }
            })
        };
        path.ancestors().take(2).try_for_each(done)
    };
    sync().map_err(|error| StartError::at(path.display(), error))
}

pub(super) fn next_key_path(path: &Path) -> PathBuf {
    path.with_added_extension("next")
}

/// Gives the next key the current one's name, and says where that one now is.
pub(super) fn put_in_place(path: &Path) -> Result<PathBuf, StartError> {
    let names = (1..).map(|number| path.with_added_extension(format!("old-{number}")));
    let kept = names
        .into_iter()
        .find(|name| !name.exists())
        .unwrap_or_default();
    let swap = || {
        fs::copy(path, &kept)?;
        File::open(&kept)?.sync_all()?;
        fs::rename(next_key_path(path), path)?;
        File::open(
            path.parent()
                .filter(|folder| folder.is_dir())
                .unwrap_or(Path::new(".")),
        )?
        .sync_all()
    };
    let stuck = |error| {
        StartError::at(
            path.display(),
            format!(
                "the database now needs {}, which cannot take this name: {error}",
                next_key_path(path).display()
            ),
        )
    };
    swap().map_err(stuck).map(|()| kept)
}
