//! How long audit entries are kept. A shorter time takes effect only after a while, so that a start with
//! the wrong config deletes none.

use std::time::Duration;

use narthex_client::Timestamp;
use serde::{Deserialize, Serialize};

use crate::{
    Error, Narthex, Result,
    db::{Conn, facts::AUDIT_RETENTION},
    transaction::Tx,
};

const GRACE: Duration = Duration::from_secs(7 * 24 * 60 * 60);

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

impl Narthex {
    pub(crate) async fn store_audit_retention(&self, tx: &mut Tx) -> Result<()> {
        let declared = self.config.audit_retention;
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

    /// The time before which entries may be deleted.
    pub(crate) async fn audit_horizon(&self) -> Result<Timestamp> {
        let (now, own) = (self.world.now(), self.config.audit_retention);
        let stored = Retention::stored(&mut self.db.read()).await?;
        Ok(now - stored.map_or(own, |stored| own.max(stored.in_force(now))))
    }
}
