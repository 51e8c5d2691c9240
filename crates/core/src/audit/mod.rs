//! The audit log.

mod event;

use std::{
    collections::HashMap,
    sync::{Mutex, PoisonError},
    time::Duration,
};

use narthex_client::{
    AuditEntry, AuditId, AuditQuery, CallerId, DayOfSignIns, Outcome, Page, PageQuery, ProjectId,
    SignIns, Timestamp,
};
use serde::Deserialize;

pub(crate) use event::Event;

use crate::{
    Error, Narthex, Permit, Result,
    db::{Conn, Lock, query},
    need::{AuditRead, ProjectOrSystem},
    paging::Paging,
    users,
};

/// How many of one caller's refusals are stored in a minute, on each node. The rest only reach the
/// process log, so that a caller without rights cannot keep the database busy.
const REFUSALS_A_MINUTE: u32 = 300;

/// Counts refusals by caller, within the current minute.
#[derive(Default)]
pub(crate) struct RefusalBudget(Mutex<(u64, HashMap<Option<CallerId>, u32>)>);

impl RefusalBudget {
    fn spend(&self, caller: Option<CallerId>, elapsed: Duration) -> bool {
        let mut guard = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let (minute, counts) = &mut *guard;
        if *minute != elapsed.as_secs() / 60 {
            (*minute, *counts) = (elapsed.as_secs() / 60, HashMap::new());
        }
        let count = counts.entry(caller).or_default();
        *count = count.saturating_add(1);
        *count <= REFUSALS_A_MINUTE
    }
}

impl Narthex {
    /// Lists audit entries, newest first.
    pub async fn list_audit(
        &self,
        permit: &Permit<ProjectOrSystem<AuditRead>>,
        filter: AuditQuery,
    ) -> Result<Page<AuditEntry>> {
        let (limit, after) = (filter.limit, filter.after);
        let paging = Paging::by::<AuditId>(&PageQuery {
            limit,
            after,
            q: None,
        })?;
        let mut conn = self.db.read();
        let project = project_id(&mut conn, permit).await?;
        let actor_id = filter.actor.as_ref().map(|actor| actor.as_str().parse());
        let actor_id: Option<CallerId> = actor_id.and_then(Result::ok);
        let named = match filter.actor.filter(|_| actor_id.is_none()) {
            Some(name) => Some(
                users::store::account(&mut conn, &name.folded())
                    .await?
                    .map_or(name.to_string(), |user| user.username.to_string()),
            ),
            None => None,
        };
        let target = match filter.target {
            Some(name) => Some(
                match users::store::account(&mut conn, &name.folded()).await? {
                    Some(user) => format!("user:{}", user.id),
                    None => name.to_string(),
                },
            ),
            None => None,
        };
        let entries = query!(
            "SELECT id, time, project, actor, actor_id, key_label, session_id, acting, address,
                    action, target, outcome, detail
             FROM audit WHERE TRUE"
        )
        .with_some("AND project_id =", project)
        .with_some("AND actor_id =", actor_id)
        .with_some("AND actor =", named)
        .with_some("AND target =", target)
        .with_some("AND action =", filter.action)
        .with_some("AND outcome =", filter.outcome)
        .with_some("AND time >=", filter.since)
        .with_some("AND time <", filter.until)
        .with_some("AND id <", Some(&paging.after).filter(|id| !id.is_empty()))
        .with("ORDER BY id DESC LIMIT", paging.rows())
        .all(&mut conn)
        .await?;
        Ok(paging.page(entries, |entry: &AuditEntry| entry.id))
    }

    /// Counts the sign-ins of the last two weeks, by day.
    pub async fn count_sign_ins(
        &self,
        permit: &Permit<ProjectOrSystem<AuditRead>>,
    ) -> Result<SignIns> {
        const DAY_MILLIS: i64 = 24 * 60 * 60 * 1000;
        #[derive(Deserialize)]
        struct Count {
            day: i64,
            outcome: Outcome,
            entries: u64,
        }

        let (mut conn, today) = (self.db.read(), self.world.now().millis() / DAY_MILLIS);
        let select = query!(
            "SELECT time / $1 AS day, outcome, COUNT(*) AS entries FROM audit
             WHERE action IN ('auth.login', 'auth.key_login') AND time >= $2",
            DAY_MILLIS,
            (today - 13) * DAY_MILLIS,
        );
        let select = select.with_some("AND project_id =", project_id(&mut conn, permit).await?);
        let counts: Vec<Count> = select.then("GROUP BY day, outcome").all(&mut conn).await?;
        let sum = |day, succeeded| {
            let counts = counts.iter().filter(|count| {
                count.day == day && (count.outcome == Outcome::Success) == succeeded
            });
            counts.map(|count| count.entries).sum()
        };
        let days = (today - 13..=today).map(|day| DayOfSignIns {
            start: Timestamp::from_millis(day * DAY_MILLIS),
            successes: sum(day, true),
            failures: sum(day, false),
        });
        Ok(SignIns {
            days: days.collect(),
        })
    }

    /// Audits a refusal and hands it back; or, if it cannot be audited, the failure to do so.
    pub(crate) async fn refuse(&self, event: Event, refusal: Error) -> Error {
        if !self.refusals.spend(event.actor_id(), self.world.elapsed()) {
            tracing::warn!(?event, "refused, and too often to audit: {refusal}");
            return refusal;
        }
        let event = event.outcome(Outcome::Denied).detail(&refusal);
        let write = async {
            let tx = self.begin(Lock::Only(Vec::new()), Some(event)).await?;
            tx.commit().await
        };
        write.await.err().unwrap_or(refusal)
    }
}

/// Entries go by the id, so that a new project with an old one's slug does not inherit its log.
async fn project_id(
    conn: &mut Conn,
    permit: &Permit<ProjectOrSystem<AuditRead>>,
) -> Result<Option<ProjectId>> {
    match permit.target() {
        Some(slug) => Ok(Some(crate::projects::get(conn, slug).await?.id)),
        None => Ok(None),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_callers_refusals_are_stored_up_to_a_budget_each_minute() {
        let budget = RefusalBudget::default();
        let noisy = Some(uuid::Uuid::nil().into());
        let stored = (0..1000).filter(|_| budget.spend(noisy, Duration::ZERO));
        assert_eq!(stored.count(), REFUSALS_A_MINUTE as usize);
        assert!(budget.spend(None, Duration::ZERO));
        assert!(budget.spend(noisy, Duration::from_secs(60)));
    }
}
