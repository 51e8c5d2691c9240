//! Connections to SQLite.
//!
//! An open file outlives its name. Once it has been deleted or replaced, what is written to it is lost
//! and what is read from it is stale, so the pools are tied to the file that they first opened.

use std::{
    fs::{self, File, OpenOptions, TryLockError},
    io,
    os::unix::fs::{MetadataExt, OpenOptionsExt},
    path::{Path, PathBuf},
    time::SystemTime,
};

use sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqlitePoolOptions, SqliteSynchronous};

use super::{
    IDLE_TIMEOUT, TIMEOUT,
    pools::{Origin, Pool, Pools},
};

/// The file that a path led to.
#[derive(Clone, PartialEq)]
pub(super) struct OpenedFile {
    path: PathBuf,
    device: u64,
    inode: u64,
    /// An inode's number is given out again.
    created: Option<SystemTime>,
    is_empty: bool,
}

impl OpenedFile {
    fn at(path: &Path) -> io::Result<Self> {
        let file = fs::metadata(path)?;
        Ok(Self {
            path: path.to_owned(),
            device: file.dev(),
            inode: file.ino(),
            created: file.created().ok(),
            is_empty: file.len() == 0,
        })
    }

    pub(super) fn ensure_in_place(&self) -> io::Result<()> {
        let what = match Self::at(&self.path) {
            Ok(found) if found == *self => return Ok(()),
            Ok(found) if found.is_empty => "emptied",
            Ok(_) => "replaced",
            Err(error) if error.kind() == io::ErrorKind::NotFound => "deleted or moved",
            Err(error) => return Err(error),
        };
        Err(io::Error::other(format!(
            "{} was {what} while it was open; put it back, or stop Narthex and use `narthex restore`",
            self.path.display()
        )))
    }
}

/// Takes a share of the lock that keeps a restore away from an open database.
pub(super) fn share(database: &Path) -> io::Result<File> {
    let file = OpenOptions::new()
        .append(true)
        .create(true)
        .mode(0o600)
        .open(database.with_added_extension("lock"))?;
    match file.try_lock_shared() {
        Err(TryLockError::WouldBlock) => Err(io::Error::other("it is being moved or restored")),
        // Some file systems have no locks.
        _ => Ok(file),
    }
}

pub(super) async fn pools(path: &Path) -> sqlx::Result<Pools> {
    // SQLite would make the file readable by all. Its side files take this one's mode.
    if !path.exists() {
        let mut file = OpenOptions::new();
        file.append(true).create(true).mode(0o600).open(path)?;
    }
    let options = SqliteConnectOptions::new()
        .filename(path)
        .foreign_keys(true)
        .busy_timeout(TIMEOUT);
    let reading = options.clone().pragma("query_only", "on");
    let writing = options
        .journal_mode(SqliteJournalMode::Wal)
        .synchronous(SqliteSynchronous::Full)
        .pragma("fullfsync", "on");
    // Each transaction looks at the file before it takes this connection.
    let writers = Pool::Sqlite(sized(1).connect_with(writing).await?);
    let file = OpenedFile::at(path)?;
    let readers = |size| {
        let file = file.clone();
        let pool = sized(size).after_connect(move |_, _| {
            let in_place = file.ensure_in_place();
            Box::pin(async move { Ok(in_place?) })
        });
        Pool::Sqlite(pool.connect_lazy_with(reading.clone()))
    };
    Ok(Pools {
        writers,
        readers: readers(4),
        reports: readers(2),
        snapshots: readers(1),
        follower: readers(1),
        origin: Origin::File(file),
    })
}

fn sized(connections: u32) -> SqlitePoolOptions {
    SqlitePoolOptions::new()
        .max_connections(connections)
        .acquire_timeout(TIMEOUT)
        .idle_timeout(IDLE_TIMEOUT)
        .test_before_acquire(false)
}
