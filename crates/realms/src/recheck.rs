//! Asks a directory whether those whom it once vouched for are still there.

use std::time::Duration;

use narthex_client::{RealmId, RealmKind, UserId};
use narthex_identity::users::identities;
use narthex_store::{
    Error, Result,
    audit::Event,
    db::{Lock, query},
};

use crate::{Realm, Realms, connector::Context};

/// How long a browser's session or an API token goes without the directory being asked.
const INTERVAL: Duration = Duration::from_secs(15 * 60);
/// For each directory, in one round.
const BATCH: i64 = 1000;
const MAX_FAILURES: usize = 3;
const ROUND: Duration = Duration::from_secs(60);

impl Realms<'_> {
    /// For a refresh. If the entry is gone, the user's sessions from that realm have ended.
    pub(crate) async fn recheck_user(self, realm: &str, user: UserId) -> Result<()> {
        let id: RealmId = realm.parse().map_err(Error::internal)?;
        self.recheck(&*self.realm(&id).await?, user).await
    }

    /// Asks about those who have a session, a token or an invite, and have not been lately.
    /// [`Realms::run_rechecks`] does so by itself.
    pub async fn recheck_directories(self) -> Result<()> {
        let realms = self.all().await?;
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
                self.store().platform.now() - INTERVAL,
                BATCH,
            );
            let mut failures = 0;
            for user in due.column(&mut self.store().db.read()).await? {
                // Going last keeps one entry that always fails from holding up the others.
                let mut tx = self.store().begin(Lock::on(user), None).await?;
                identities::record_recheck(&mut tx, &realm.id, user).await?;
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

    /// Does that each minute. It never returns.
    pub async fn run_rechecks(self) {
        loop {
            tokio::time::sleep(ROUND).await;
            if let Err(error) = self.recheck_directories().await {
                tracing::warn!("cannot recheck the directories: {}", error.with_cause());
            }
        }
    }

    async fn recheck(self, realm: &Realm, user: UserId) -> Result<()> {
        let Some(asked) = identities::of_user(&mut self.store().db.read(), &realm.id, user).await?
        else {
            return Ok(());
        };
        let cx = Context {
            identity: self.identity,
            realm,
        };
        let found = realm
            .ask(realm.connector.look_up(cx, &asked.subject))
            .await?;

        let mut tx = self.store().begin(Lock::Everything, None).await?;
        let identity = identities::of_user(&mut tx, &realm.id, user).await?;
        let still_there = self.is_unchanged(&mut tx, realm).await?;
        match (identity.filter(|_| still_there), found) {
            (Some(identity), Some(profile)) => {
                drop(realm.update(&mut tx, &identity, &profile).await?)
            }
            (Some(identity), None) if identity.gone_at.is_none() => {
                identities::mark_gone(&mut tx, &realm.id, Some(user)).await?;
                tx.event = Some(Event::system("realm.entry_gone").on(user).detail(&realm.id));
            }
            _ => {}
        }
        tx.commit().await
    }
}
