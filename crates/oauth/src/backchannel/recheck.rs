//! Finds the sign-ins whose user a client no longer admits. No session is deleted by that, so the change log tells.

use std::{
    collections::BTreeSet,
    sync::{Mutex, MutexGuard, PoisonError},
};

use futures_util::future::BoxFuture;
use narthex_client::{ClientUuid, UserId};
use narthex_identity::{actor::PrincipalId, admission::Subject};
use narthex_store::{
    Result,
    changes::{Entity, Replica},
    db::{Conn, Lock, query},
    if_authentic,
};
use serde::Deserialize;

use crate::OAuth;

const MAX_USERS: usize = 500;

/// Whose sign-ins have to be looked at. A start counts as a change to everything, so none is lost with a node.
#[derive(Default)]
pub(crate) struct Rechecks(Mutex<Changed>);

#[derive(Default)]
struct Changed {
    users: BTreeSet<UserId>,
    everyone: bool,
}

#[derive(Deserialize)]
struct SignIn {
    id: String,
    client_id: ClientUuid,
    user_id: UserId,
}

impl Rechecks {
    fn lock(&self) -> MutexGuard<'_, Changed> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Replica for Rechecks {
    fn refresh<'a>(&'a self, _: &'a mut Conn, entities: &'a [Entity]) -> BoxFuture<'a, Result<()>> {
        let mut changed = self.lock();
        changed
            .users
            .extend(entities.iter().filter_map(Entity::user));
        changed.everyone |=
            changed.users.len() > MAX_USERS || !entities.iter().all(Entity::is_personal);
        if changed.everyone {
            changed.users.clear();
        }
        Box::pin(async { Ok(()) })
    }
}

impl OAuth<'_> {
    pub(super) async fn recheck_sign_ins(self) -> Result<()> {
        let changed = std::mem::take(&mut *self.state.rechecks.lock());
        if !changed.everyone && changed.users.is_empty() {
            return Ok(());
        }
        self.recheck(&changed)
            .await
            .inspect_err(|_| self.state.rechecks.lock().everyone = true)
    }

    async fn recheck(self, changed: &Changed) -> Result<()> {
        let mut after = String::new();
        loop {
            let select = query!(
                "SELECT s.id, s.client_id, s.user_id FROM client_sign_ins s
                 JOIN users u ON u.id = s.user_id JOIN clients c ON c.id = s.client_id
                 WHERE s.id > $1 AND s.state <> 'ended'
                   AND (u.active = 0 OR c.admission IS NOT NULL OR c.requirement IS NOT NULL)",
                after,
            );
            let select = match changed.everyone {
                true => select,
                false => select.then("AND s.user_id").among(&changed.users),
            };
            let page: Vec<SignIn> = select
                .then("ORDER BY s.id LIMIT 500")
                .all(&mut self.store().db.read())
                .await?;
            let Some(last) = page.last() else {
                return Ok(());
            };
            after.clone_from(&last.id);
            let mut ended = Vec::new();
            for sign_in in &page {
                ended.extend((!self.is_still_admitted(sign_in).await?).then_some(&sign_in.id));
            }
            if !ended.is_empty() {
                let mut tx = self.store().begin(Lock::on("logouts"), None).await?;
                query!("UPDATE client_sign_ins SET state = 'ended' WHERE id")
                    .among(ended)
                    .execute(&mut tx)
                    .await?;
                tx.commit().await?;
            }
        }
    }

    async fn is_still_admitted(self, sign_in: &SignIn) -> Result<bool> {
        let user = self
            .identity
            .principal(PrincipalId::User(sign_in.user_id))
            .await?;
        let client = if_authentic(self.clients().live(sign_in.client_id).await)?;
        Ok(user.is_some_and(|user| {
            user.is_active()
                && client.is_none_or(|client| {
                    client
                        .rules()
                        .check_allow(Subject::in_general(&user))
                        .is_ok()
                        && self.clients().ensure_holds_required(&client, &user).is_ok()
                })
        }))
    }
}
