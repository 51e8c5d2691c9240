//! SQLite and PostgreSQL behind one interface. No feature's code knows which it has.

pub(crate) mod catalog;
mod connect;
pub(crate) mod dump;
pub mod facts;
pub(crate) mod migrate;
mod pools;
mod postgres;
mod query;
mod row;
mod sqlite;
mod value;

use std::{
    fs::File,
    sync::{Arc, OnceLock},
    time::Duration,
};

use arc_swap::ArcSwap;
pub use connect::{Location, holds_password};
use narthex_client::Timestamp;
use narthex_guard::StartError;
pub(crate) use postgres::Instance;
pub use query::{Query, insert_all};
use sqlx::{Postgres, Sqlite, Transaction, postgres::PgListener};
pub use value::{Param, Value, variant_name};

use self::pools::{Origin, Pool, Pools};
use crate::{Error, Result, secrets::Digest};
pub use crate::{params, query, values};

/// The longest wait for a connection, a lock or a statement. Past it a request fails with a 503.
pub(crate) const TIMEOUT: Duration = Duration::from_secs(4);

const IDLE_TIMEOUT: Duration = Duration::from_secs(60);
const CHANGES_CHANNEL: &str = "narthex_changes";

pub struct Db {
    location: Location,
    pools: ArcSwap<Pools>,
    /// The id of the deployment that was first found in it.
    deployment: OnceLock<String>,
    /// Every process that has a SQLite file open shares a lock on this.
    lock_file: Option<File>,
}

/// Where a query runs: on any connection of a pool, or in a transaction.
pub struct Conn {
    handle: Handle,
    /// The pool that it moves to with its first [`Query::report`].
    reports: Option<Pool>,
}

enum Handle {
    Pool(Pool),
    Sqlite(Transaction<'static, Sqlite>),
    Postgres(Transaction<'static, Postgres>),
}

/// What a transaction keeps to itself.
///
/// SQLite has one writer, so there each transaction has everything. These locks give PostgreSQL
/// the same serial behaviour while letting sign-ins and refreshes run side by side.
pub enum Lock {
    /// No other transaction runs. For changes to users and their access.
    Everything,
    /// None runs that has [`Lock::Everything`] or one of these names.
    Only(Vec<String>),
}

impl Lock {
    pub fn on(name: impl ToString) -> Self {
        Self::Only(vec![name.to_string()])
    }
}

impl Db {
    /// For queries that only read. Each sees all that was committed before it began.
    pub fn read(&self) -> Conn {
        let pools = self.pools.load();
        Conn {
            reports: Some(pools.reports.clone()),
            ..Conn::pooled(&pools.readers)
        }
    }

    /// For many queries that must all see one state. It holds no writer up.
    pub async fn snapshot(&self) -> Result<Conn> {
        let begin = async |pool| match pool {
            Pool::Sqlite(pool) => pool.begin().await.map(Handle::Sqlite),
            Pool::Postgres(pool) => pool
                .begin_with("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY")
                .await
                .map(Handle::Postgres),
        };
        // In a task of its own, for the same reason as in [`Db::begin`].
        let begun = with_timeout(tokio::spawn(begin(self.pools.load().snapshots.clone()))).await?;
        Ok(begun.map_err(Error::internal)??.into())
    }

    pub(crate) async fn begin(&self, lock: Lock) -> Result<Conn> {
        let pools = self.pools();
        pools.ensure_in_place()?;
        // In a task of its own, so that a client that hangs up cannot leave half a BEGIN behind.
        let begun = tokio::spawn(begin(pools.writers.clone(), lock));
        with_timeout(begun).await?.map_err(Error::internal)?
    }

    /// A way to hear of other nodes' changes sooner than by polling.
    pub(crate) async fn listen(&self) -> Result<Listener> {
        let pool = match &self.pools().origin {
            Origin::File(_) => return Ok(Listener(None)),
            Origin::Server(server) => server.pool_for_listener(),
        };
        let mut listener = with_timeout(PgListener::connect_with(&pool)).await??;
        with_timeout(listener.listen(CHANGES_CHANNEL)).await??;
        Ok(Listener(Some(listener)))
    }

    /// The connections that are in use now.
    pub(crate) fn pools(&self) -> Arc<Pools> {
        self.pools.load_full()
    }

    /// New connections to the primary that PostgreSQL's address leads to now. Nothing uses them until
    /// [`Db::switch_to`]. SQLite has none to offer.
    pub(crate) async fn connect_again(&self) -> Result<Option<Pools>> {
        let old = self.pools();
        let Origin::Server(server) = &old.origin else {
            return Ok(None);
        };
        if server.moved.initialized() {
            let old = Arc::clone(&old);
            tokio::spawn(async move { old.close().await });
        }
        let found = server.find_again().await?;
        match found.is_standby() {
            true => Err(Error::storage(postgres::STANDBY)),
            false => Ok(Some(found.into_pools())),
        }
    }

    /// Gives up on the connections that there are. One that the network has cut without a word would
    /// keep its place in a pool for as long as TCP goes on trying.
    pub(crate) fn switch_to(&self, pools: Pools) {
        self.pools.store(Arc::new(pools));
    }

    pub(crate) fn is_standby(&self) -> bool {
        matches!(&self.pools.load().origin, Origin::Server(server) if server.is_standby())
    }

    /// Whether this is the id of the deployment that was first found here.
    pub(crate) fn is_deployment(&self, id: &str) -> bool {
        self.deployment.get_or_init(|| id.to_owned()) == id
    }

    /// Keeps every other process out until this is dropped, as far as that can be done.
    pub(crate) fn claim(&self) -> Result<(), StartError> {
        let busy = |_| StartError::at(&self.location, "a server has it open; stop that first");
        self.lock_file
            .iter()
            .try_for_each(File::try_lock)
            .map_err(busy)
    }

    /// The time of day on the database's machine, if that may be another.
    pub async fn clock(&self) -> Result<Option<Timestamp>> {
        match self.location {
            Location::Sqlite(_) => Ok(None),
            Location::Postgres(_) => {
                query!("SELECT CAST(EXTRACT(EPOCH FROM now()) * 1000 AS BIGINT)")
                    .scalar(&mut self.read())
                    .await
            }
        }
    }

    /// Closes each connection. SQLite then folds its write-ahead log into the main file.
    pub async fn close(&self) -> Result<()> {
        self.pools().close().await
    }
}

async fn begin(pool: Pool, lock: Lock) -> Result<Conn> {
    const EVERYTHING: i64 = i64::from_be_bytes(*b"narthex.");
    let mut conn = match pool {
        Pool::Sqlite(pool) => {
            let transaction = pool.begin_with("BEGIN IMMEDIATE").await?;
            return Ok(Handle::Sqlite(transaction).into());
        }
        Pool::Postgres(pool) => {
            // Each statement must see what was committed while the locks were waited for.
            let begin = "BEGIN ISOLATION LEVEL READ COMMITTED";
            Conn::from(Handle::Postgres(pool.begin_with(begin).await?))
        }
    };
    let mut keys = match lock {
        Lock::Everything => vec![EVERYTHING],
        Lock::Only(names) => {
            query!("SELECT pg_advisory_xact_lock_shared($1)", EVERYTHING)
                .execute(&mut conn)
                .await?;
            names.iter().map(|name| Digest::of(name).as_i64()).collect()
        }
    };
    // In one order everywhere, so that two transactions cannot wait for each other.
    keys.sort_unstable();
    for key in keys {
        query!("SELECT pg_advisory_xact_lock($1)", key)
            .execute(&mut conn)
            .await?;
    }
    Ok(conn)
}

impl From<Handle> for Conn {
    fn from(handle: Handle) -> Self {
        let reports = None;
        Self { handle, reports }
    }
}

impl Conn {
    fn pooled(pool: &Pool) -> Self {
        Handle::Pool(pool.clone()).into()
    }

    fn is_postgres(&self) -> bool {
        matches!(
            self.handle,
            Handle::Postgres(_) | Handle::Pool(Pool::Postgres(_))
        )
    }

    /// Wakes every [`Listener`] when this transaction commits.
    pub(crate) async fn notify(&mut self) -> Result<()> {
        if self.is_postgres() {
            query!("SELECT pg_notify($1, '')", CHANGES_CHANNEL)
                .execute(self)
                .await?;
        }
        Ok(())
    }

    /// Commits. Once it returns `Ok`, the change is on disk. Dropping a transaction rolls it back.
    pub async fn commit(self) -> Result<()> {
        with_timeout(self.commit_slowly()).await?
    }

    /// Commits, for as long as a transaction of any size takes.
    pub(crate) async fn commit_slowly(self) -> Result<()> {
        match self.handle {
            Handle::Pool(_) => Err(Error::internal("commit outside a transaction")),
            Handle::Sqlite(transaction) => Ok(transaction.commit().await?),
            Handle::Postgres(transaction) => Ok(transaction.commit().await?),
        }
    }
}

/// Hears that a change was committed. It may miss some, so it only ever supplements polling.
#[derive(Default)]
pub(crate) struct Listener(Option<PgListener>);

impl Listener {
    /// Waits for a change. An error means that the listener is spent.
    pub(crate) async fn wait(&mut self) -> Result<()> {
        let Some(listener) = &mut self.0 else {
            return std::future::pending().await;
        };
        listener.try_recv().await?;
        while listener.next_buffered().is_some() {}
        Ok(())
    }
}

async fn with_timeout<T>(work: impl Future<Output = T>) -> Result<T> {
    let outcome = tokio::time::timeout(TIMEOUT, work).await;
    outcome.map_err(|_| Error::storage(format!("no answer within {TIMEOUT:?}")))
}
