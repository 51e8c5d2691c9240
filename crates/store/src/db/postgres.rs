//! Connections to PostgreSQL.
//!
//! An address can lead to another server at any moment: to a standby, or after a failover to another
//! primary. So each set of pools is tied to the server that was found when it was made, and takes no
//! connection to any other.

use std::{io, sync::Arc};

use sqlx::{
    Connection, Executor, PgConnection, PgPool,
    postgres::{PgConnectOptions, PgPoolOptions},
};
use tokio::sync::SetOnce;

use super::{
    IDLE_TIMEOUT, TIMEOUT,
    pools::{Origin, Pool, Pools},
    with_timeout,
};

pub(super) const STANDBY: &str = "it is a standby, which may lack the latest changes; \
                                  the database's address must lead to the primary";
const ANOTHER_SERVER: &str = "PostgreSQL was restarted, or its address now leads to another server";

/// A frozen node must not keep its locks, an acknowledged change must be on disk whatever the server's
/// default is, and rows that a policy hides must not pass for absent.
const SESSION: &str = "
    SET idle_in_transaction_session_timeout = '5s';
    SET lock_timeout = '5s';
    SET client_min_messages = 'warning';
    SET row_security = off;
    SELECT set_config('synchronous_commit', 'on', false)
    WHERE current_setting('synchronous_commit') = 'off'";

/// A report takes one core, and no longer than anyone waits for it.
const REPORT_SESSION: &str = "
    SET statement_timeout = '4s';
    SET max_parallel_workers_per_gather = 0";

/// One database, in one run of one server.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Instance {
    started_at: i64,
    database: i64,
    is_standby: bool,
}

/// The server that an address led to.
pub(super) struct Server {
    options: PgConnectOptions,
    /// Where Narthex's tables are, or are to be made. It is fixed at the start, since the search path
    /// changes its meaning whenever a schema is made.
    schema: Option<String>,
    pub(super) instance: Instance,
    /// Set, with the cause, once a new connection has found something else at the address.
    pub(super) moved: SetOnce<&'static str>,
}

impl Server {
    /// Finds the server, and in it the first schema of the search path that has Narthex's tables.
    pub(super) async fn find(options: &PgConnectOptions) -> sqlx::Result<Self> {
        let mut conn = connect(options).await?;
        let instance = Instance::of(&mut conn).await?;
        let mut found: Vec<String> = sqlx::query_scalar(
            "SELECT CAST(path.name AS TEXT)
             FROM unnest(current_schemas(false)) WITH ORDINALITY AS path (name, place)
             JOIN pg_namespace n ON n.nspname = path.name
             JOIN pg_class c ON c.relnamespace = n.oid AND c.relname = 'change_head'
             ORDER BY path.place",
        )
        .fetch_all(&mut conn)
        .await?;
        if let [first, second, ..] = &found[..] {
            tracing::warn!(
                "the schemas {first} and {second} each hold a deployment, and {first} is used, \
                 since it comes first in the search_path"
            );
        }
        let schema = match found.is_empty() {
            false => Some(found.swap_remove(0)),
            true => {
                let current = sqlx::query_scalar("SELECT CAST(current_schema() AS TEXT)");
                current.fetch_one(&mut conn).await?
            }
        };
        conn.close().await?;
        Ok(Self {
            options: options.clone(),
            schema,
            instance,
            moved: SetOnce::new(),
        })
    }

    /// The server that the same address leads to now.
    pub(super) async fn find_again(&self) -> sqlx::Result<Self> {
        let mut conn = connect(&self.options).await?;
        let instance = Instance::of(&mut conn).await?;
        conn.close().await?;
        Ok(Self {
            options: self.options.clone(),
            schema: self.schema.clone(),
            instance,
            moved: SetOnce::new(),
        })
    }

    pub(super) fn is_standby(&self) -> bool {
        self.instance.is_standby
    }

    pub(super) fn into_pools(self) -> Pools {
        let server = Arc::new(self);
        let pool = |size, session| Pool::Postgres(server.pool(sized(size), session));
        // A former primary that nobody has stopped is left when this connection is next made anew.
        let follower = sized(1).max_lifetime(IDLE_TIMEOUT);
        Pools {
            writers: pool(8, None),
            readers: pool(6, None),
            reports: pool(2, Some(REPORT_SESSION)),
            snapshots: pool(1, None),
            follower: Pool::Postgres(server.pool(follower, None)),
            origin: Origin::Server(Arc::clone(&server)),
        }
    }

    /// A listener keeps its connection, and during a reload there are two, so each has a pool to itself.
    pub(super) fn pool_for_listener(self: &Arc<Self>) -> PgPool {
        self.pool(sized(1).max_lifetime(None).idle_timeout(None), None)
    }

    fn pool(self: &Arc<Self>, pool: PgPoolOptions, session: Option<&'static str>) -> PgPool {
        let server = Arc::clone(self);
        pool.after_connect(move |conn, _| {
            let server = Arc::clone(&server);
            Box::pin(async move { server.admit(conn, session).await })
        })
        .connect_lazy_with(self.options.clone())
    }

    async fn admit(
        &self,
        conn: &mut PgConnection,
        session: Option<&'static str>,
    ) -> sqlx::Result<()> {
        let found = Instance::of(conn).await?;
        if found != self.instance {
            let cause = match found.is_standby {
                true => STANDBY,
                false => ANOTHER_SERVER,
            };
            let _first_to_find = self.moved.set(cause);
            return Err(io::Error::other(cause).into());
        }
        conn.execute(SESSION).await?;
        if let Some(session) = session {
            conn.execute(session).await?;
        }
        if let Some(schema) = &self.schema {
            let fix = sqlx::query("SELECT set_config('search_path', quote_ident($1), false)");
            fix.bind(schema).execute(conn).await?;
        }
        Ok(())
    }
}

impl Instance {
    async fn of(conn: &mut PgConnection) -> sqlx::Result<Self> {
        let (started_at, database, is_standby) = sqlx::query_as(
            "SELECT CAST(EXTRACT(EPOCH FROM pg_postmaster_start_time()) * 1000000 AS BIGINT),
                    CAST(oid AS BIGINT), pg_is_in_recovery()
             FROM pg_database WHERE datname = current_database()",
        )
        .fetch_one(conn)
        .await?;
        Ok(Self {
            started_at,
            database,
            is_standby,
        })
    }
}

/// A pool retries until it times out, and then hides the cause. One plain attempt names it.
async fn connect(options: &PgConnectOptions) -> sqlx::Result<PgConnection> {
    let attempt = with_timeout(PgConnection::connect_with(options)).await;
    attempt.map_err(|_| io::Error::from(io::ErrorKind::TimedOut))?
}

fn sized(connections: u32) -> PgPoolOptions {
    PgPoolOptions::new()
        .max_connections(connections)
        .acquire_timeout(TIMEOUT)
        .idle_timeout(IDLE_TIMEOUT)
}
