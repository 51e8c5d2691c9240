//! Finds the database and connects to it.

use std::{
    fmt, fs,
    path::{Path, PathBuf},
    sync::OnceLock,
};

use arc_swap::ArcSwap;
use narthex_guard::StartError;
use sqlx::{
    Connection, SqliteConnection, postgres::PgConnectOptions, sqlite::SqliteConnectOptions,
};
use tempfile::NamedTempFile;

use super::{
    Db,
    postgres::{STANDBY, Server},
    sqlite,
};

/// Where the database is.
#[derive(Clone)]
pub enum Location {
    Sqlite(PathBuf),
    Postgres(Box<PgConnectOptions>),
}

impl Location {
    /// Reads a database URL. A relative SQLite path starts from `base`. The error does not quote
    /// the URL, which may hold a password.
    pub fn parse(url: &str, base: &Path) -> Result<Self, String> {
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
    pub fn is_same(&self, other: &Self) -> bool {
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
        let is_blank = |path| match fs::metadata(path) {
            Ok(file) => file.len() == 0,
            Err(error) => error.kind() == std::io::ErrorKind::NotFound,
        };
        matches!(self, Self::Sqlite(path) if is_blank(path))
    }

    /// Connects, unless it is to a standby.
    pub(crate) async fn connect(&self) -> Result<Db, StartError> {
        let db = self.connect_to_any().await?;
        match db.is_standby() {
            true => Err(StartError::at(self, STANDBY)),
            false => Ok(db),
        }
    }

    /// Connects, even to a standby.
    pub(crate) async fn connect_to_any(&self) -> Result<Db, StartError> {
        let connect = async {
            let (lock_file, pools) = match self {
                Self::Sqlite(path) => (Some(sqlite::share(path)?), sqlite::pools(path).await?),
                Self::Postgres(options) => (None, Server::find(options).await?.into_pools()),
            };
            Ok::<_, sqlx::Error>(Db {
                location: self.clone(),
                pools: ArcSwap::from_pointee(pools),
                deployment: OnceLock::new(),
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

/// Whether a database URL has a password in it.
pub fn holds_password(url: &str) -> bool {
    url::Url::parse(url).is_ok_and(|url| {
        url.password().is_some() || url.query_pairs().any(|(key, _)| key == "password")
    })
}
