//! The change log: written by each transaction that caches depend on, and followed by each node.

use std::{
    sync::atomic::{AtomicBool, AtomicU64, Ordering},
    time::Duration,
};

use futures_util::future::BoxFuture;
use narthex_client::{Code, Timestamp};
use serde::Deserialize;
use tokio::{sync::Mutex, time::timeout};

use super::Entity;
use crate::{
    Error, Platform, Result, Store,
    db::{
        Conn, Instance, Listener, TIMEOUT,
        facts::{DEPLOYMENT_ID, MASTER_KEY_PROOF},
        migrate::MIGRATIONS,
        query,
    },
    storage,
};

/// A node that has not confirmed the log's head for this long trusts none of its caches.
const MAX_STALENESS: Duration = Duration::from_secs(5);
const POLL_INTERVAL: Duration = Duration::from_millis(500);
/// Short, so that the next try finds a database that has come back, well within five seconds.
const POLL_TIMEOUT: Duration = Duration::from_secs(2);
const RETENTION: Duration = Duration::from_secs(10 * 60);
/// A node that is further behind than this starts its caches afresh.
const MAX_BACKLOG: i64 = 5000;
const CHECKSUM_MODULUS: i64 = 1 << 48;

/// Logs what a transaction touched. It must be the last thing that the transaction does, since
/// every other writer of changes waits from here until the commit.
pub(crate) async fn append(
    conn: &mut Conn,
    entities: &Vec<Entity>,
    now: Timestamp,
    platform: &Platform,
) -> Result<()> {
    let nonce = u32::from_be_bytes(platform.random());
    let seq: i64 = query!(
        "UPDATE change_head SET seq = seq + 1, checksum = (checksum + $1) % $2 RETURNING seq",
        nonce,
        CHECKSUM_MODULUS,
    )
    .scalar(conn)
    .await?;
    query!(
        "INSERT INTO changes (seq, nonce, subjects, expires_at) VALUES ($1, $2, $3, $4)",
        seq,
        nonce,
        entities,
        now + RETENTION,
    )
    .execute(conn)
    .await?;
    conn.notify().await
}

/// The number of the latest change.
pub(crate) async fn head(conn: &mut Conn) -> Result<i64> {
    query!("SELECT seq FROM change_head").scalar(conn).await
}

/// Leaves a gap of more than `count` changes, so that any node that is running starts its caches afresh.
pub(crate) async fn skip(conn: &mut Conn, count: i64) -> Result<()> {
    let update = query!("UPDATE change_head SET seq = seq + $1 + 1", count);
    update.execute(conn).await.map(drop)
}

/// Rows that each node keeps whole in memory, where a cache keeps those that were asked for.
pub trait Replica: Send + Sync {
    /// Reads its rows anew, if any of `changed` concerns them.
    fn refresh<'a>(
        &'a self,
        conn: &'a mut Conn,
        changed: &'a [Entity],
    ) -> BoxFuture<'a, Result<()>>;
}

/// How far this node has read the log, and when.
#[derive(Default)]
pub(crate) struct Follower {
    applied: Mutex<Option<Position>>,
    /// How many reads of the log have begun, and the number of the last that succeeded.
    begun: AtomicU64,
    succeeded: AtomicU64,
    /// In milliseconds of [`Platform::elapsed`].
    trusted_until: AtomicU64,
    /// Whether the master key was rotated, and this node still has the old one.
    lacks_key: AtomicBool,
}

/// A place in the log, and the history that led to it.
#[derive(Clone, Copy, PartialEq)]
struct Position {
    seq: i64,
    checksum: i64,
    /// A server that took over may lack rows that were cached, and whose making was never logged.
    instance: Option<Instance>,
}

impl Position {
    fn after(self, nonce: i64) -> Self {
        Self {
            seq: self.seq + 1,
            checksum: (self.checksum + nonce) % CHECKSUM_MODULUS,
            ..self
        }
    }
}

/// What the database says of itself.
#[derive(Deserialize)]
struct Head {
    seq: i64,
    checksum: i64,
    format: usize,
    deployment: String,
    key_proof: String,
}

#[derive(Deserialize)]
struct Change {
    nonce: i64,
    subjects: Vec<Entity>,
}

impl Store {
    /// Succeeds just when this node can answer every kind of request.
    pub async fn ensure_ready(&self) -> Result<()> {
        self.catch_up().await?;
        self.ensure_key_is_current()
    }

    /// Applies every change that has been committed so far, on any node.
    pub async fn catch_up(&self) -> Result<()> {
        within(TIMEOUT, self.read_log()).await
    }

    /// Fails unless this node's caches can be trusted.
    pub fn ensure_current(&self) -> Result<()> {
        let trusted_until = self.follower.trusted_until.load(Ordering::Acquire);
        if self.platform.elapsed() < Duration::from_millis(trusted_until) {
            return Ok(());
        }
        let cause = format!("the change log has not been read for {MAX_STALENESS:?}");
        Err(Error::storage(cause).retry_in(POLL_INTERVAL))
    }

    /// Fails if this node had missed a rotation of the master key when it last read the log.
    pub fn ensure_key_is_current(&self) -> Result<()> {
        match self.follower.lacks_key.load(Ordering::Relaxed) {
            true => Err(Error::new(Code::StorageUnavailable, storage::KEY_ROTATED)),
            false => Ok(()),
        }
    }

    /// Follows the log for ever: when woken, and by polling, because wake-ups get lost.
    pub async fn follow_changes(&self) {
        let (mut listener, mut last_failure) = (None, None);
        loop {
            let mut outcome = within(POLL_TIMEOUT, self.read_log()).await;
            if outcome.is_err() {
                listener = None;
                outcome = within(POLL_TIMEOUT, self.reconnect()).await;
            }
            let is_following = outcome.is_ok();
            let outcome = outcome.and_then(|()| self.ensure_key_is_current());
            let found = outcome.err().map(|error| error.with_cause().to_string());
            match &found {
                _ if found == last_failure => {}
                Some(cause) => tracing::error!("this node is not ready: {cause}"),
                None => tracing::info!("the database answers again"),
            }
            last_failure = found;
            if is_following
                && listener.is_none()
                && let Ok(new) = within(POLL_TIMEOUT, self.db.listen()).await
            {
                // What was committed meanwhile woke nobody.
                listener = Some(new);
                continue;
            }
            let mut deaf = Listener::default();
            let wait = listener.as_mut().unwrap_or(&mut deaf).wait();
            if let Ok(Err(_)) = timeout(POLL_INTERVAL, wait).await {
                listener = None;
            }
        }
    }

    /// Reads the log on new connections. No request gets one before they are known to lead to this
    /// deployment.
    async fn reconnect(&self) -> Result<()> {
        if let Some(pools) = self.db.connect_again().await? {
            self.read_head(&mut pools.follow()).await?;
            self.db.switch_to(pools);
        }
        self.read_log().await
    }

    async fn read_log(&self) -> Result<()> {
        let begun_before = self.follower.begun.load(Ordering::SeqCst);
        let mut applied = self.follower.applied.lock().await;
        // A read that began after this call is as good as its own, so any number who wait share one.
        if self.follower.succeeded.load(Ordering::SeqCst) > begun_before {
            return Ok(());
        }
        let number = self.follower.begun.fetch_add(1, Ordering::SeqCst) + 1;
        let (asked_at, pools) = (self.platform.elapsed(), self.db.pools());
        pools.ensure_in_place()?;
        let mut conn = pools.follow();
        let head = tokio::select! {
            head = self.read_head(&mut conn) => head?,
            moved = pools.moved() => return Err(moved),
        };
        let position = Position {
            seq: head.seq,
            checksum: head.checksum,
            instance: pools.instance(),
        };
        let entities = changed_between(&mut conn, *applied, position).await?;
        // Before the marks, so that what is cached anew is held against the new rows.
        for replica in &self.replicas {
            replica.refresh(&mut conn, &entities).await?;
        }
        for entity in &entities {
            self.versions.mark(entity);
        }
        *applied = Some(position);
        let lacks_key = !storage::opens_proof(&self.master_key(), &head.key_proof);
        self.follower.lacks_key.store(lacks_key, Ordering::Relaxed);
        self.follower.succeeded.store(number, Ordering::SeqCst);
        let until = (asked_at + MAX_STALENESS).as_millis() as u64;
        self.follower.trusted_until.store(until, Ordering::Release);
        Ok(())
    }

    /// Refuses data that this node was not started on, and then ends the trust in its caches at once.
    async fn read_head(&self, conn: &mut Conn) -> Result<Head> {
        let select = query!(
            "SELECT seq, checksum,
                    (SELECT MAX(version) FROM migrations) AS format,
                    (SELECT value FROM facts WHERE name = $1) AS deployment,
                    (SELECT value FROM facts WHERE name = $2) AS key_proof
             FROM change_head",
            DEPLOYMENT_ID.0,
            MASTER_KEY_PROOF.0,
        );
        let head: Option<Head> = select.optional(conn).await?;
        let head = head.ok_or_else(|| Error::storage("the change log has no head"))?;
        let cause = if head.format != MIGRATIONS.latest() {
            "another version of Narthex has changed its format; restart this node with that version"
        } else if !self.db.is_deployment(&head.deployment) {
            "it now holds another deployment's data; if that is meant, restart this node"
        } else {
            return Ok(head);
        };
        self.follower.trusted_until.store(0, Ordering::Release);
        Err(Error::storage(cause))
    }
}

/// What caches must forget on the way from one position to another.
async fn changed_between(
    conn: &mut Conn,
    from: Option<Position>,
    to: Position,
) -> Result<Vec<Entity>> {
    let everything = || Ok(vec![Entity::everything()]);
    let from = match from {
        Some(from) if from == to => return Ok(Vec::new()),
        Some(from) if to.seq - from.seq <= MAX_BACKLOG => from,
        _ => return everything(),
    };
    let changes: Vec<Change> = query!(
        "SELECT nonce, subjects FROM changes WHERE seq > $1 AND seq <= $2",
        from.seq,
        to.seq,
    )
    .all(conn)
    .await?;
    let reached = changes.iter().fold(from, |at, next| at.after(next.nonce));
    if reached == to {
        return Ok(changes.into_iter().flat_map(|c| c.subjects).collect());
    }
    // Numbers have no gaps. So either some were pruned, or this is not the history that was followed.
    if reached.seq > to.seq || (reached.seq == to.seq && reached.checksum != to.checksum) {
        tracing::error!(
            "the database has lost changes that this node had seen, as it does in a restore or in a \
             failover to a standby that was behind; whatever they revoked works again"
        );
    }
    everything()
}

async fn within<T>(limit: Duration, work: impl Future<Output = Result<T>>) -> Result<T> {
    let late = |_| Error::storage(format!("the change log was not read within {limit:?}"));
    timeout(limit, work).await.map_err(late)?
}
