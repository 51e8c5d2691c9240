//! The connections to one server or file.

use std::sync::Arc;

use sqlx::{PgPool, SqlitePool};

use super::{
    Conn,
    postgres::{Instance, Server},
    sqlite::OpenedFile,
    with_timeout,
};
use crate::{Error, Result};

/// Each kind of work has its own, so that a flood of one cannot starve the others.
pub(crate) struct Pools {
    /// For look-ups by a key, such as those that authenticate.
    pub(super) readers: Pool,
    /// For lists, searches and counts, whose cost grows with the data.
    pub(super) reports: Pool,
    /// For exports and backups, which keep their connection throughout.
    pub(super) snapshots: Pool,
    pub(super) writers: Pool,
    pub(super) follower: Pool,
    pub(super) origin: Origin,
}

#[derive(Clone)]
pub(super) enum Pool {
    Sqlite(SqlitePool),
    Postgres(PgPool),
}

/// What all their connections lead to.
pub(super) enum Origin {
    File(OpenedFile),
    Server(Arc<Server>),
}

impl Pools {
    /// For reading the change log.
    pub(crate) fn follow(&self) -> Conn {
        Conn::pooled(&self.follower)
    }

    /// Which run of PostgreSQL they lead to.
    pub(crate) fn instance(&self) -> Option<Instance> {
        match &self.origin {
            Origin::File(_) => None,
            Origin::Server(server) => Some(server.instance),
        }
    }

    /// Fails if the database's path or address is known to lead elsewhere now.
    pub(crate) fn ensure_in_place(&self) -> Result<()> {
        match &self.origin {
            Origin::File(file) => file.ensure_in_place().map_err(Error::storage),
            Origin::Server(server) => match server.moved.get() {
                Some(cause) => Err(Error::storage(*cause)),
                None => Ok(()),
            },
        }
    }

    /// Waits until a new connection finds that the address leads elsewhere.
    pub(crate) async fn moved(&self) -> Error {
        match &self.origin {
            Origin::File(_) => std::future::pending().await,
            Origin::Server(server) => Error::storage(*server.moved.wait().await),
        }
    }

    /// Refuses all further use at once, and waits for the connections that are in use.
    pub(super) async fn close(&self) -> Result<()> {
        let close = async |pool: &Pool| match pool {
            Pool::Sqlite(pool) => pool.close().await,
            Pool::Postgres(pool) => pool.close().await,
        };
        let readers = [
            &self.readers,
            &self.reports,
            &self.snapshots,
            &self.follower,
        ];
        let closed = with_timeout(futures_util::future::join_all(readers.map(close))).await;
        // Last, since SQLite's last connection folds the write-ahead log into the main file.
        with_timeout(close(&self.writers))
            .await
            .and(closed.map(drop))
    }
}
