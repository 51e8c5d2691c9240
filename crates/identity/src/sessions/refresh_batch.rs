//! The two queries of a refresh, each made for many refreshes at once. They then share one commit, and
//! one wait for the disk.

use narthex_client::{SessionId, Timestamp};
use narthex_store::{
    Result,
    batch::Batched,
    db::{Lock, query, values},
    secrets::Digest,
};

use super::store::{self, Session};
use crate::areas::Sessions;

#[derive(Default)]
pub(crate) struct Refreshes {
    /// From a token's family to its session.
    pub(super) look_ups: Batched<Digest, Result<Option<Session>>>,
    /// Each says whether it took place.
    pub(super) rotations: Batched<Rotation, bool>,
}

/// It takes place only if `from` is the current token, so of two that race one does.
pub(super) struct Rotation {
    pub(super) session: SessionId,
    pub(super) from: Digest,
    pub(super) to: Digest,
    pub(super) salt: Digest,
    pub(super) expires_at: Timestamp,
}

impl Sessions<'_> {
    pub(crate) async fn run_refresh_batches(self) {
        let Refreshes {
            look_ups,
            rotations,
        } = &self.identity.refreshes;
        tokio::join!(
            look_ups.serve(|families| async move {
                store::by_families(&mut self.store().db.read(), &families).await
            }),
            rotations.serve(|wanted| self.rotate(wanted)),
        );
    }

    async fn rotate(self, wanted: Vec<Rotation>) -> Result<Vec<bool>> {
        let mut tx = self.store().begin(Lock::Only(Vec::new()), None).await?;
        let update = query!(
            "UPDATE sessions SET refresh_hash = w.column3, refresh_salt = w.column4, expires_at = w.column5,
                                 refreshed_at = $1, last_used_at = $1
             FROM (",
            tx.now,
        );
        let update = update.rows(
            wanted
                .iter()
                .map(|it| values![it.session, it.from, it.to, it.salt, it.expires_at]),
        );
        let update = update.then(") AS w WHERE id = w.column1 AND refresh_hash = w.column2");
        // Nearly always all take place, and then no row has to come back.
        if update.execute(&mut tx).await? == wanted.len() as u64 {
            return tx.commit().await.map(|()| vec![true; wanted.len()]);
        }
        let current: Vec<Digest> = query!("SELECT refresh_hash FROM sessions WHERE id")
            .among(wanted.iter().map(|rotation| rotation.session))
            .column(&mut tx)
            .await?;
        tx.commit().await?;
        Ok(wanted
            .iter()
            .map(|rotation| current.contains(&rotation.to))
            .collect())
    }
}
