//! Finds the database and connects to it.

use std::{
    fmt,
    fs::{File, OpenOptions, TryLockError},
    io,
    os::unix::fs::OpenOptionsExt,
    path::{Path, PathBuf},
    time::Duration,
};

use arc_swap::ArcSwap;
use sqlx::{
    Connection, Executor, PgConnection, SqliteConnection,
    postgres::{PgConnectOptions, PgPoolOptions},
    sqlite::{SqliteConnectOptions, SqliteJournalMode, SqlitePoolOptions, SqliteSynchronous},
};
use tempfile::NamedTempFile;

use super::{Db, PATIENCE, Pool, Pools, patiently};
use crate::StartError;

const IDLE_TIMEOUT: Duration = Duration::from_secs(60);

/// A frozen node must not keep its locks, and an acknowledged change must be on disk whatever the
/// server's default is.
const POSTGRES_SESSION: &str = "
    SET idle_in_transaction_session_timeout = '5s';
    SET lock_timeout = '5s';
    SET client_min_messages = 'warning';
    SELECT set_config('synchronous_commit', 'on', false)
    WHERE current_setting('synchronous_commit') = 'off'";

/// Where the database is.
#[derive(Clone)]
pub(crate) enum Location {
    Sqlite(PathBuf),
    Postgres(Box<PgConnectOptions>),
}

impl Location {
    /// Reads a database URL. A relative SQLite path starts from `base`. The error does not quote
    /// the URL, which may hold a password.
    pub(crate) fn parse(url: &str, base: &Path) -> Result<Self, String> {
        match url.split_once(':') {
            Some(("postgres" | "postgresql", _)) => match url.parse() {
                Ok(options) => Ok(Self::Postgres(Box::new(options))),
                Err(error) => Err(format!("not a valid PostgreSQL URL: {error}")),
            },
            Some(("sqlite", path)) => match path.strip_prefix("//").unwrap_or(path) {
                "" | ":memory:" => Err("expected a file's path after `sqlite:`".to_owned()),
                path if path.contains('?') => Err("a SQLite URL takes no options".to_owned()),
                path => Ok(Self::Sqlite(base.join(path))),
            },
            _ => Err("expected `postgres://user@host/database` or `sqlite:path`".to_owned()),
        }
    }

    /// The credentials and the options count too.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Sqlite(ours), Self::Sqlite(theirs)) => ours == theirs,
            (Self::Postgres(ours), Self::Postgres(theirs)) => {
                format!("{ours:?}") == format!("{theirs:?}")
            }
            _ => false,
        }
    }

    /// Whether it is certain, without connecting, that there is no database here.
    pub(crate) fn is_absent(&self) -> bool {
        matches!(self, Self::Sqlite(path) if !path.exists())
    }

    pub(crate) async fn connect(&self) -> Result<Db, StartError> {
        let connect = async {
            let (lock_file, pools) = match self {
                Self::Sqlite(path) => (Some(share(path)?), connect_sqlite(path).await?),
                Self::Postgres(options) => (None, connect_postgres(options).await?),
            };
            Ok::<_, sqlx::Error>(Db {
                location: self.clone(),
                pools: ArcSwap::from_pointee(pools),
                lock_file,
            })
        };
        connect.await.map_err(|error| StartError::at(self, error))
    }

    /// Copies a SQLite file to beside itself, with this after its name, and says where. PostgreSQL has
    /// backups of its own.
    pub(super) async fn copy_aside(&self, suffix: &str) -> Result<Option<PathBuf>, StartError> {
        let Self::Sqlite(path) = self else {
            return Ok(None);
        };
        let copy = path.with_added_extension(suffix);
        let make = async {
            let partial = NamedTempFile::new_in(path.parent().unwrap_or(path))?;
            let mut conn =
                SqliteConnection::connect_with(&SqliteConnectOptions::new().filename(path)).await?;
            sqlx::query("VACUUM INTO $1")
                .bind(partial.path().to_string_lossy())
                .execute(&mut conn)
                .await?;
            partial.as_file().sync_all()?;
            partial.persist(&copy).map_err(|failure| failure.error)?;
            conn.close().await
        };
        let made = make.await.map_err(|error| {
            StartError::at(
                copy.display(),
                format!("cannot copy the database here: {error}"),
            )
        });
        made.map(|()| Some(copy))
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sqlite(path) => write!(f, "SQLite at {}", path.display()),
            Self::Postgres(options) => {
                let name = options.get_database().unwrap_or(options.get_username());
                let (host, port) = (options.get_host(), options.get_port());
                write!(f, "PostgreSQL at {host}:{port}/{name}")
            }
        }
    }
}

fn share(database: &Path) -> io::Result<File> {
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

async fn connect_sqlite(path: &Path) -> sqlx::Result<Pools> {
    // SQLite would make the file readable by all. Its side files take this one's mode.
    if !path.exists() {
        let mut file = OpenOptions::new();
        file.append(true).create(true).mode(0o600).open(path)?;
    }
    let options = SqliteConnectOptions::new()
        .filename(path)
        .foreign_keys(true)
        .busy_timeout(PATIENCE);
    let pool = |connections| {
        SqlitePoolOptions::new()
            .max_connections(connections)
            .acquire_timeout(PATIENCE)
            .idle_timeout(IDLE_TIMEOUT)
            .test_before_acquire(false)
    };
    let reading = options.clone().pragma("query_only", "on");
    let writing = options
        .journal_mode(SqliteJournalMode::Wal)
        .synchronous(SqliteSynchronous::Full)
        .pragma("fullfsync", "on");
    Ok(Pools {
        writers: Pool::Sqlite(pool(1).connect_with(writing).await?),
        readers: Pool::Sqlite(pool(4).connect_lazy_with(reading.clone())),
        follower: Pool::Sqlite(pool(1).connect_lazy_with(reading)),
    })
}

async fn connect_postgres(options: &PgConnectOptions) -> sqlx::Result<Pools> {
    // A pool retries until it times out, and then hides the cause. One plain attempt names it.
    let first = patiently(PgConnection::connect_with(options)).await;
    let first = first.map_err(|_| io::Error::from(io::ErrorKind::TimedOut))?;
    first?.close().await?;
    Ok(postgres_pools(options))
}

pub(super) fn postgres_pools(options: &PgConnectOptions) -> Pools {
    let pool = |connections| {
        let pool = PgPoolOptions::new()
            .max_connections(connections)
            .acquire_timeout(PATIENCE)
            .idle_timeout(IDLE_TIMEOUT)
            .after_connect(|conn, _| {
                Box::pin(async move { conn.execute(POSTGRES_SESSION).await.map(drop) })
            });
        Pool::Postgres(pool.connect_lazy_with(options.clone()))
    };
    Pools {
        writers: pool(8),
        readers: pool(8),
        follower: pool(1),
    }
}
