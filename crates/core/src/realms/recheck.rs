//! Asks a directory whether those whom it once vouched for are still there.

use std::time::Duration;

use narthex_client::{RealmId, RealmKind, UserId};

use super::{Realm, connector::At, identities};
use crate::{
    Error, Narthex, Result,
    audit::Event,
    db::{Lock, query},
};

/// How long a browser's session or an API token goes without the directory being asked.
const INTERVAL: Duration = Duration::from_secs(15 * 60);
/// For each directory, in one round.
const BATCH: i64 = 1000;
const MAX_FAILURES: usize = 3;
const ROUND: Duration = Duration::from_secs(60);

impl Narthex {
    /// For a refresh. If the entry is gone, the user's sessions from that realm have ended.
    pub(crate) async fn recheck_user(&self, realm: &str, user: UserId) -> Result<()> {
        let id: RealmId = realm.parse().map_err(Error::internal)?;
        self.recheck(&*self.realm(&id).await?, user).await
    }

    /// Asks about those who have a session, a token or an invite, and have not been lately.
    /// [`Narthex::run`] does so by itself.
    pub async fn recheck_directories(&self) -> Result<()> {
        let realms = self.realms().await?;
        for realm in realms
            .iter()
            .filter(|realm| realm.kind == RealmKind::Ldap)
            .collect::<Vec<_>>()
        {
            let due = query!(
                "SELECT user_id FROM identities i WHERE realm = $1 AND asked_at <= $2
                 AND (EXISTS (SELECT 1 FROM sessions WHERE user_id = i.user_id)
                      OR EXISTS (SELECT 1 FROM api_tokens WHERE user_id = i.user_id)
                      OR EXISTS (SELECT 1 FROM invites WHERE user_id = i.user_id))
                 ORDER BY asked_at LIMIT $3",
                realm.id,
                self.world.now() - INTERVAL,
                BATCH,
            );
            let mut failures = 0;
            for user in due.column(&mut self.db.read()).await? {
                // Going last keeps one entry that always fails from holding up the others.
                let mut tx = self.begin(Lock::on(user), None).await?;
                let postpone = query!(
                    "UPDATE identities SET asked_at = $3 WHERE realm = $1 AND user_id = $2",
                    realm.id,
                    user,
                    tx.now,
                );
                postpone.execute(&mut tx).await?;
                tx.commit().await?;
                if let Err(error) = self.recheck(realm, user).await {
                    tracing::warn!("cannot recheck a user: {}", error.with_cause());
                    failures += 1;
                }
                if failures == MAX_FAILURES {
                    break;
                }
            }
        }
        Ok(())
    }

    pub(crate) async fn keep_rechecking(&self) {
        loop {
            tokio::time::sleep(ROUND).await;
            if let Err(error) = self.recheck_directories().await {
                tracing::warn!("cannot recheck the directories: {}", error.with_cause());
            }
        }
    }

    async fn recheck(&self, realm: &Realm, user: UserId) -> Result<()> {
        let Some(asked) = identities::of_user(&mut self.db.read(), &realm.id, user).await? else {
            return Ok(());
        };
        let at = At {
            narthex: self,
            realm,
        };
        let found = realm
            .ask(realm.connector.look_up(at, &asked.subject))
            .await?;

        let mut tx = self.begin(Lock::Everything, None).await?;
        let identity = identities::of_user(&mut tx, &realm.id, user).await?;
        let still_there = self.is_unchanged(&mut tx, realm).await?;
        match (identity.filter(|_| still_there), found) {
            (Some(identity), Some(asserted)) => {
                drop(realm.update(&mut tx, &identity, &asserted).await?)
            }
            (Some(identity), None) if identity.gone_at.is_none() => {
                identities::withdraw(&mut tx, &realm.id, Some(user)).await?;
                tx.event = Some(Event::system("realm.entry_gone").on(user).detail(&realm.id));
            }
            _ => {}
        }
        tx.commit().await
    }
}
