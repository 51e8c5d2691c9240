//! The data as a whole: backing it up, moving it and sealing it anew.
//!
//! Nothing here takes a permit. It is for whoever holds the database and the master key.

use std::{
    fs::File,
    path::{Path, PathBuf},
};

use narthex_guard::StartError;
pub use narthex_store::storage::is_backup;
use narthex_store::{Platform, storage};

use crate::{Config, narthex::tables};

/// Refuses a file that is named as the master key and holds none. It opens no database.
pub fn check_master_key(config: &Config) -> Result<(), StartError> {
    storage::check_master_key(&config.store)
}

/// Writes the whole database as it is at one moment, and gives the number of rows.
pub async fn backup(config: &Config, out: &File) -> Result<u64, StartError> {
    storage::backup(&config.store, out).await
}

/// Fills the database from a backup, and gives the number of rows. With `replace` it drops what is there.
pub async fn restore(config: &Config, file: &Path, replace: bool) -> Result<u64, StartError> {
    storage::restore(&config.store, file, replace).await
}

/// Copies a SQLite database into an empty PostgreSQL one, and gives the number of rows.
pub async fn move_to_postgres(config: &Config, url: &str) -> Result<u64, StartError> {
    storage::move_to_postgres(&config.store, url).await
}

/// Seals the database anew, with the key in `given` or else with a new one. In the second case the result is
/// where the old key is kept.
pub async fn rotate_master_key(
    config: Config,
    platform: Platform,
    given: Option<&Path>,
) -> Result<Option<PathBuf>, StartError> {
    storage::rotate_master_key(config.store, platform, &tables(), given).await
}
