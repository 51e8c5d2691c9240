//! Reading the audit log, and the entries that callers cause.

use narthex_client::{
    AuditEntry, AuditId, AuditQuery, CallerId, DayOfSignIns, Outcome, Page, PageQuery, ProjectId,
    SignIns, Timestamp,
};
use narthex_store::{
    Result,
    audit::{Event, OUTCOMES, Position, Reference, Search, event::Author},
    db::Conn,
    paging::Paging,
};

use crate::{
    Caller, Permit, Sender,
    access::need::{AuditRead, ProjectOrSystem},
    actor::Principal,
    areas::AuditLog,
    projects, users,
};

impl AuditLog<'_> {
    /// Lists audit entries, newest first.
    pub async fn list(
        self,
        permit: &Permit<ProjectOrSystem<AuditRead>>,
        filter: AuditQuery,
    ) -> Result<Page<AuditEntry>> {
        let (limit, after) = (filter.limit, filter.after);
        let paging = Paging::by::<AuditId>(&PageQuery {
            limit,
            after,
            q: None,
        })?;
        let mut conn = self.store().db.read();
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
        let reference = filter.reference.map(|it| it.as_str().parse::<Reference>());
        let filters = [
            ("reference", reference.transpose()?.map(|it| it.to_string())),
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
        self,
        permit: &Permit<ProjectOrSystem<AuditRead>>,
    ) -> Result<SignIns> {
        const DAY_MILLIS: i64 = 24 * 60 * 60 * 1000;
        let (mut conn, today) = (
            self.store().db.read(),
            self.store().platform.now().millis() / DAY_MILLIS,
        );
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
    pub async fn latest_time(self) -> Result<Option<Timestamp>> {
        let newest = Search::everything()
            .newest(&mut self.store().db.read(), 1)
            .await?;
        Ok(newest.first().map(|position| position.time))
    }
}

impl Caller {
    /// An event with this caller as its actor.
    pub fn event(&self, action: &str) -> Event {
        let (actor, event) = (&self.actor, self.sender.event(action));
        event
            .by(actor.auth.principal.author())
            .in_session(actor.session_id())
            .of_request(actor.clone(), actor.auth.terms.acting.clone())
    }
}

impl Sender {
    /// An event by someone who has not proved who they are, or not yet.
    pub fn event(&self, action: &str) -> Event {
        Event::system(action).at_address(self.address)
    }
}

impl Principal {
    /// It, as the audit log names it.
    pub fn author(&self) -> Author {
        let (key, service) = (self.key(), self.service());
        Author {
            name: self.names.name().to_owned(),
            id: self.id(),
            key_label: key.map(|key| key.label.to_string()),
            project: (key.and_then(|key| key.project.clone()))
                .or_else(|| service.and_then(|service| service.project.clone())),
        }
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
        Some(slug) => Ok(Some(projects::get(conn, slug).await?.id)),
        None => Ok(None),
    }
}
