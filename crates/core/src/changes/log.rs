//! The change log: written by each transaction that caches depend on, and followed by each node.

use std::{
    sync::atomic::{AtomicU64, Ordering},
    time::Duration,
};

use narthex_client::Timestamp;
use serde::Deserialize;
use tokio::{sync::Mutex, time::timeout};

use super::Subject;
use crate::{
    Error, Narthex, Result,
    db::{Conn, Listener, PATIENCE, query},
};

/// A node that has not confirmed the log's head for this long trusts none of its caches.
const MAX_STALENESS: Duration = Duration::from_secs(5);
const POLL_INTERVAL: Duration = Duration::from_millis(500);
/// Short, so that the next try finds a database that has come back, well within five seconds.
const FOLLOWERS_PATIENCE: Duration = Duration::from_secs(2);
const RETENTION: Duration = Duration::from_secs(10 * 60);
/// A node that is further behind than this starts its caches afresh.
const MAX_BACKLOG: i64 = 5000;

/// Logs what a transaction touched. It must be the last thing that the transaction does, since
/// every other writer of changes waits from here until the commit.
pub(crate) async fn append(conn: &mut Conn, subjects: &Vec<Subject>, now: Timestamp) -> Result<()> {
    let seq: i64 = query!("UPDATE change_head SET seq = seq + 1 RETURNING seq")
        .scalar(conn)
        .await?;
    query!(
        "INSERT INTO changes (seq, subjects, expires_at) VALUES ($1, $2, $3)",
        seq,
        subjects,
        now + RETENTION,
    )
    .execute(conn)
    .await?;
    conn.notify().await
}

/// How far this node has read the log, and when.
#[derive(Default)]
pub(crate) struct Follower {
    applied: Mutex<Option<i64>>,
    /// How many reads of the log have begun, and the number of the last that succeeded.
    begun: AtomicU64,
    succeeded: AtomicU64,
    /// In milliseconds of [`crate::Clock::elapsed`].
    trusted_until: AtomicU64,
}

/// The head, with one change that follows the last one applied, if there is any.
#[derive(Deserialize)]
struct Step {
    head: i64,
    subjects: Option<Vec<Subject>>,
}

impl Narthex {
    /// Applies every change that has been committed so far, on any node. It succeeds just when
    /// this node is ready to answer.
    pub async fn catch_up(&self) -> Result<()> {
        self.catch_up_within(PATIENCE).await
    }

    async fn catch_up_within(&self, patience: Duration) -> Result<()> {
        let outcome = timeout(patience, self.read_log()).await;
        outcome.map_err(|_| {
            Error::storage(format!("the change log was not read within {patience:?}"))
        })?
    }

    async fn read_log(&self) -> Result<()> {
        let begun_before = self.follower.begun.load(Ordering::SeqCst);
        let mut applied = self.follower.applied.lock().await;
        // A read that began after this call is as good as its own, so any number who wait share one.
        if self.follower.succeeded.load(Ordering::SeqCst) > begun_before {
            return Ok(());
        }
        let number = self.follower.begun.fetch_add(1, Ordering::SeqCst) + 1;
        let asked_at = self.world.elapsed();
        let steps: Vec<Step> = query!(
            "SELECT h.seq AS head, c.subjects
             FROM change_head h LEFT JOIN changes c ON c.seq > $1
             LIMIT $2",
            applied.unwrap_or(i64::MAX),
            MAX_BACKLOG,
        )
        .all(&mut self.db.follow())
        .await?;
        let head = steps.first().map(|step| step.head);
        let head = head.ok_or_else(|| Error::internal("the change log has no head"))?;
        let changes: Vec<_> = steps.iter().flat_map(|step| &step.subjects).collect();

        // Numbers have no gaps. So if these do not add up, some were pruned or the database was
        // restored, and there is no telling what changed.
        let everything = [Subject::everything()];
        let subjects: Vec<_> = match applied.map(|seq| seq + changes.len() as i64) == Some(head) {
            true => changes.into_iter().flatten().collect(),
            false => everything.iter().collect(),
        };
        // Before the marks, so that what is cached anew is held against the new apps.
        if subjects.iter().any(|subject| subject.concerns_apps()) {
            self.load_apps(&mut self.db.follow()).await?;
        }
        subjects
            .into_iter()
            .for_each(|subject| self.versions.mark(subject));
        *applied = Some(head);
        self.follower.succeeded.store(number, Ordering::SeqCst);
        let until = (asked_at + MAX_STALENESS).as_millis() as u64;
        self.follower.trusted_until.store(until, Ordering::Release);
        Ok(())
    }

    /// Fails unless this node's caches can be trusted.
    pub(crate) fn ensure_current(&self) -> Result<()> {
        let trusted_until = self.follower.trusted_until.load(Ordering::Acquire);
        if self.world.elapsed() < Duration::from_millis(trusted_until) {
            return Ok(());
        }
        let cause = format!("the change log has not been read for {MAX_STALENESS:?}");
        Err(Error::storage(cause).retry_in(POLL_INTERVAL))
    }

    /// Follows the log for ever: when woken, and by polling, because wake-ups get lost.
    pub(crate) async fn follow_changes(&self) {
        let mut listener = None;
        let mut healthy = true;
        loop {
            let outcome = self.catch_up_within(FOLLOWERS_PATIENCE).await;
            match (&outcome, healthy) {
                (Err(error), true) => tracing::error!("{}", error.with_cause()),
                (Ok(()), false) => tracing::info!("the database answers again"),
                _ => {}
            }
            healthy = outcome.is_ok();
            if !healthy {
                listener = None;
                self.db.reconnect();
            } else if listener.is_none()
                && let Ok(Ok(new)) = timeout(FOLLOWERS_PATIENCE, self.db.listen()).await
            {
                // What was committed meanwhile woke nobody.
                listener = Some(new);
                continue;
            }
            let mut deaf = Listener::default();
            let heard = listener.as_mut().unwrap_or(&mut deaf).heard();
            if let Ok(Err(_)) = timeout(POLL_INTERVAL, heard).await {
                listener = None;
            }
        }
    }
}
