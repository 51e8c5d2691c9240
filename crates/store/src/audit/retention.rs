//! How long audit entries are kept. A shorter time takes effect only after a while, so that a start with
//! the wrong config deletes none.

use std::time::Duration;

use narthex_client::{AuditId, Timestamp};
use serde::{Deserialize, Serialize};

use super::search::OUTCOMES;
use crate::{
    Error, Result, Store, StoreConfig, Tx,
    db::{Conn, facts::Fact, query},
    tables::delete,
};

/// How long audit entries are kept, as JSON.
const AUDIT_RETENTION: Fact = Fact("audit_retention");

const GRACE: Duration = Duration::from_secs(7 * 24 * 60 * 60);
/// Strangers can cause failures, so their entries are bounded by number as well as by age.
const MAX_FAILURES: i64 = 1_000_000;

#[derive(Serialize, Deserialize)]
struct Retention {
    declared: Duration,
    declared_at: Timestamp,
    /// What was in force until then.
    former: Duration,
}

impl Retention {
    async fn stored(conn: &mut Conn) -> Result<Option<Self>> {
        let json = AUDIT_RETENTION.get(conn).await?;
        let stored = json.as_deref().map(serde_json::from_str);
        stored.transpose().map_err(Error::internal)
    }

    fn in_force(&self, now: Timestamp) -> Duration {
        match now < self.declared_at + GRACE {
            true => self.declared.max(self.former),
            false => self.declared,
        }
    }
}

impl Store {
    pub async fn declare(&self, tx: &mut Tx, config: &StoreConfig) -> Result<()> {
        let declared = config.audit_retention;
        let former = match Retention::stored(tx).await? {
            Some(stored) if stored.declared == declared => return Ok(()),
            Some(stored) => stored.in_force(tx.now),
            None => declared,
        };
        if declared < former {
            tracing::warn!(
                "audit.retention is shorter than it was; older entries will be deleted from {}",
                tx.now + GRACE
            );
        }
        let retention = Retention {
            declared,
            declared_at: tx.now,
            former,
        };
        let json = serde_json::to_string(&retention).map_err(Error::internal)?;
        AUDIT_RETENTION.set(tx, &json).await
    }

    /// Deletes the entries that are past their time, and the oldest failures if there are too many.
    pub(crate) async fn prune_audit_log(&self) -> Result<()> {
        let oldest = self.audit_horizon().await?;
        for outcome in OUTCOMES {
            let of_outcome = || delete("audit", "id").with("outcome =", outcome);
            self.delete_in_batches(|| of_outcome().with("AND time <", oldest))
                .await?;
        }
        let surplus = query!(
            "SELECT id FROM audit WHERE outcome <> 'success' ORDER BY id DESC LIMIT 1 OFFSET $1",
            MAX_FAILURES
        );
        for newest in surplus
            .report()
            .column::<AuditId>(&mut self.db.read())
            .await?
        {
            let failures = || delete("audit", "id").with("outcome <> 'success' AND id <=", newest);
            self.delete_in_batches(failures).await?;
        }
        Ok(())
    }

    /// The time before which entries may be deleted.
    async fn audit_horizon(&self) -> Result<Timestamp> {
        let (now, own) = (self.platform.now(), self.config().audit_retention);
        let stored = Retention::stored(&mut self.db.read()).await?;
        Ok(now - stored.map_or(own, |stored| own.max(stored.in_force(now))))
    }
}
