//! The two checks that a change passes just before it commits.

use narthex_store::{Result, Tx, audit::Event, db::Lock};

use crate::{Actor, Identity};

impl Identity {
    /// Makes a change to users or their access, while no other change is being made.
    ///
    /// It is refused if it would leave nobody to administer Narthex. Either way it is audited.
    pub async fn change<T>(
        &self,
        event: Event,
        change: impl AsyncFnOnce(&mut Tx) -> Result<T>,
    ) -> Result<T> {
        let mut tx = self.store.begin(Lock::Everything, Some(event)).await?;
        let mut outcome = change(&mut tx).await;
        // What touches nothing only adds, and cannot lock anyone out.
        if outcome.is_ok() && tx.has_touched() {
            outcome = self.ensure_admins_remain(&mut tx).await.and(outcome);
        }
        match outcome {
            Ok(value) => self.commit(tx).await.map(|()| value),
            Err(error) => Err(self.store.roll_back(tx, error).await),
        }
    }

    /// Commits, unless the caller whose request it is has lost its standing meanwhile.
    pub async fn commit(&self, tx: Tx) -> Result<()> {
        if let Some(actor) = tx.event.as_ref().and_then(|event| event.caller::<Actor>())
            && let Err(refusal) = self.ensure_still_allowed(actor).await
        {
            return Err(self.store.roll_back(tx, refusal).await);
        }
        tx.commit().await
    }
}
