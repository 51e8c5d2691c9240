//! Housekeeping. Nothing depends on it for safety: expiry is checked wherever a row is used.

use std::time::Duration;

use narthex_client::AuditId;

use crate::{
    Narthex, Result,
    audit::OUTCOMES,
    db::{Lock, Query, query},
};

const TICK: Duration = Duration::from_secs(2);
const TICKS_BETWEEN_SWEEPS: u32 = 30;
/// Rows deleted in one transaction, so that requests never wait long.
const BATCH: i64 = 500;
/// Strangers can cause failures, so their entries are bounded by number as well as by age.
const MAX_AUDITED_FAILURES: i64 = 1_000_000;

/// What has been spent or revoked is remembered this long past its end, for a node whose clock is behind.
pub(crate) const CLOCK_MARGIN: Duration = Duration::from_secs(15 * 60);

/// Each table whose rows have an `expires_at`, with its key. Enrollment tokens stay listed.
const EXPIRING: &[(&str, &str)] = &[
    ("account_links", "secret_hash"),
    ("api_tokens", "id"),
    ("app_codes", "id"),
    ("authorities", "id"),
    ("authorization_codes", "id"),
    ("certificates", "serial"),
    ("changes", "seq"),
    ("clients", "id"),
    ("device_codes", "secret_hash"),
    ("handovers", "secret_hash"),
    ("invites", "id"),
    ("revoked_tokens", "jti"),
    ("services", "id"),
    ("sessions", "id"),
    ("signing_keys", "id"),
    ("spent_evidence", "digest"),
    ("throttle_failures", "id"),
    ("throttle_known_pairs", "counter"),
    ("throttle_locks", "counter"),
];

impl Narthex {
    /// Writes last-used times and deletes what has expired. [`Narthex::run`] does so by itself.
    pub async fn sweep(&self) -> Result<()> {
        self.write_usage().await?;
        let now = self.world.now();
        for &(table, key) in EXPIRING {
            self.delete_in_batches(|| delete(table, key).with("expires_at <=", now))
                .await?;
        }

        let oldest = self.audit_horizon().await?;
        for outcome in OUTCOMES {
            let of_outcome = || delete("audit", "id").with("outcome =", outcome);
            self.delete_in_batches(|| of_outcome().with("AND time <", oldest))
                .await?;
        }
        let surplus: Vec<AuditId> = query!(
            "SELECT id FROM audit WHERE outcome <> 'success' ORDER BY id DESC LIMIT 1 OFFSET $1",
            MAX_AUDITED_FAILURES,
        )
        .report()
        .column(&mut self.db.read())
        .await?;
        for newest in surplus {
            let failures = || delete("audit", "id").with("outcome <> 'success' AND id <=", newest);
            self.delete_in_batches(failures).await?;
        }
        Ok(())
    }

    pub(crate) async fn keep_up(&self) {
        for tick in (1..=TICKS_BETWEEN_SWEEPS).cycle() {
            tokio::time::sleep(TICK).await;
            self.hasher.release_memory();
            let outcome = match tick {
                TICKS_BETWEEN_SWEEPS => self.sweep().await,
                _ => self.write_usage().await,
            };
            if let Err(error) = outcome {
                tracing::warn!("upkeep failed: {}", error.with_cause());
            }
        }
    }

    async fn delete_in_batches(&self, delete: impl Fn() -> Query) -> Result<()> {
        loop {
            let mut tx = self.begin(Lock::Everything, None).await?;
            let batch = delete().with("LIMIT", BATCH).then(")");
            let deleted = batch.execute(&mut tx).await?;
            tx.commit().await?;
            if deleted < BATCH.unsigned_abs() {
                return Ok(());
            }
        }
    }
}

/// The start of a batched delete, up to its condition.
fn delete(table: &'static str, key: &'static str) -> Query {
    let words = [
        table,
        "WHERE",
        key,
        "IN (SELECT",
        key,
        "FROM",
        table,
        "WHERE",
    ];
    words.into_iter().fold(query!("DELETE FROM"), Query::then)
}
