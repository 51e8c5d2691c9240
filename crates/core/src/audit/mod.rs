//! The audit log.

mod event;
mod retention;
mod search;

use std::{
    collections::HashMap,
    sync::{Mutex, PoisonError},
    time::Duration,
};

use narthex_client::{
    AuditEntry, AuditId, AuditQuery, CallerId, DayOfSignIns, Outcome, Page, PageQuery, ProjectId,
    SignIns, Timestamp,
};

pub(crate) use event::Event;
pub(crate) use search::OUTCOMES;
use search::{Position, Search};

use crate::{
    Error, Narthex, Permit, Result,
    db::{Conn, Lock},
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
        let after = match paging.after.parse() {
            Ok(id) => Some(Position::of(&mut conn, id).await?),
            Err(_) => None,
        };
        // Of two filters that are both common, the earlier is used, since its index has the action too.
        let filters = [
            ("target", target),
            ("actor_id", actor_id.map(|id| id.to_string())),
            ("actor", named),
            ("project_id", project.map(|id| id.to_string())),
            ("action", filter.action.map(|action| action.to_string())),
        ];
        let search = Search {
            filters: given(filters),
            outcomes: filter.outcome.map_or(OUTCOMES.into(), |one| vec![one]),
            from: filter.since.map(Position::at),
            before: after
                .into_iter()
                .chain(filter.until.map(Position::at))
                .min(),
        };
        let entries = search.entries(&mut conn, paging.rows()).await?;
        Ok(paging.page(entries, |entry| entry.id))
    }

    /// Counts the sign-ins of the last two weeks, by day.
    pub async fn count_sign_ins(
        &self,
        permit: &Permit<ProjectOrSystem<AuditRead>>,
    ) -> Result<SignIns> {
        const DAY_MILLIS: i64 = 24 * 60 * 60 * 1000;
        let (mut conn, today) = (self.db.read(), self.world.now().millis() / DAY_MILLIS);
        let project = project_id(&mut conn, permit).await?;
        let mut days = Vec::new();
        for day in today - 13..=today {
            let [start, end] = [day, day + 1].map(|day| Timestamp::from_millis(day * DAY_MILLIS));
            let search = |action: &str, outcomes: &[Outcome]| Search {
                filters: given([
                    ("project_id", project.map(|id| id.to_string())),
                    ("action", Some(action.to_owned())),
                ]),
                outcomes: outcomes.into(),
                from: Some(Position::at(start)),
                before: Some(Position::at(end)),
            };
            let (mut successes, mut failures) = (0, 0);
            for action in ["auth.login", "auth.key_login"] {
                let (good, bad) = ([Outcome::Success], [Outcome::Failure, Outcome::Denied]);
                successes += search(action, &good).count(&mut conn).await?;
                failures += search(action, &bad).count(&mut conn).await?;
            }
            days.push(DayOfSignIns {
                start,
                successes,
                failures,
            });
        }
        Ok(SignIns { days })
    }

    /// The time of the newest entry.
    pub(crate) async fn latest_audit_time(&self) -> Result<Option<Timestamp>> {
        let newest = Search::everything().newest(&mut self.db.read(), 1).await?;
        Ok(newest.first().map(|position| position.time))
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

fn given<const N: usize>(
    filters: [(&'static str, Option<String>); N],
) -> Vec<(&'static str, String)> {
    let given = |(column, value): (_, Option<_>)| Some((column, value?));
    filters.into_iter().filter_map(given).collect()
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
