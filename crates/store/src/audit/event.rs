//! An audit entry in the making.

use std::{any::Any, fmt::Display, net::IpAddr, sync::Arc};

use narthex_client::{AuditId, CallerId, Outcome, ProjectId, SessionId, UserId, Username};
use narthex_policy::Slug;

use super::Reference;
use crate::{
    Result, Tx,
    changes::Entity,
    db::{insert_all, query, values},
};

const MAX_DETAIL_CHARS: usize = 2000;

/// Who did what to what.
#[derive(Debug, Clone)]
#[must_use]
pub struct Event {
    /// The caller, if the event is a request with a credential. It is only carried here, for the crate
    /// above to check again before the commit.
    caller: Option<Arc<dyn Any + Send + Sync>>,
    action: String,
    outcome: Outcome,
    project: Option<Slug>,
    actor: Option<String>,
    actor_id: Option<CallerId>,
    key_label: Option<String>,
    session_id: Option<SessionId>,
    acting: Vec<String>,
    address: Option<IpAddr>,
    target: Option<Entity>,
    detail: Option<String>,
    reference: Option<Reference>,
}

/// Who did it, as the log names them.
pub struct Author {
    pub name: String,
    pub id: CallerId,
    pub key_label: Option<String>,
    /// The project of a key or a service. What they do is filed there.
    pub project: Option<Slug>,
}

impl Event {
    /// An event by Narthex itself, or by a command that was run beside its data.
    pub fn system(action: &str) -> Self {
        Self {
            caller: None,
            action: action.to_owned(),
            outcome: Outcome::Success,
            project: None,
            actor: None,
            actor_id: None,
            key_label: None,
            session_id: None,
            acting: Vec::new(),
            address: None,
            target: None,
            detail: None,
            reference: None,
        }
    }

    pub fn by(mut self, author: Author) -> Self {
        self.actor = Some(author.name);
        self.actor_id = Some(author.id);
        self.key_label = author.key_label;
        self.project = author.project.or(self.project);
        self
    }

    /// Makes it part of the request of `caller`, for whom the services in `acting` act.
    pub fn of_request(mut self, caller: impl Any + Send + Sync, acting: Vec<String>) -> Self {
        self.caller = Some(Arc::new(caller));
        self.acting = acting;
        self
    }

    /// What [`Event::of_request`] was given.
    pub fn caller<T: Any>(&self) -> Option<&T> {
        self.caller.as_ref()?.downcast_ref()
    }

    pub fn at_address(mut self, address: IpAddr) -> Self {
        self.address = Some(address);
        self
    }

    pub fn by_user(mut self, id: UserId, name: &Username) -> Self {
        self.actor = Some(name.to_string());
        self.actor_id = Some(uuid::Uuid::from(id).into());
        self
    }

    pub fn in_session(mut self, id: impl Into<Option<SessionId>>) -> Self {
        self.session_id = id.into();
        self
    }

    pub fn on(mut self, target: impl Into<Entity>) -> Self {
        self.target = Some(target.into());
        self
    }

    /// Files it under `project`. What a project's key does stays in its own project's log, so that
    /// no tenant learns of another's keys.
    pub fn in_project(mut self, project: Option<&Slug>) -> Self {
        self.project = self.project.or_else(|| project.cloned());
        self
    }

    /// Another thing that the same actor did in the same request.
    pub fn also(&self, action: &str) -> Self {
        Self {
            action: action.to_owned(),
            ..self.clone()
        }
    }

    pub fn outcome(mut self, outcome: Outcome) -> Self {
        self.outcome = outcome;
        self
    }

    pub fn detail(mut self, detail: impl ToString) -> Self {
        let detail = detail.to_string().replace(char::is_control, " ");
        self.detail = Some(detail.chars().take(MAX_DETAIL_CHARS).collect());
        self
    }

    /// Adds to its detail.
    pub(super) fn remark(self, remark: impl Display) -> Self {
        let detail = format!("{}; {remark}", self.detail.as_deref().unwrap_or_default());
        self.detail(detail)
    }

    pub(super) fn known_as(mut self, reference: Reference) -> Self {
        self.reference = Some(reference);
        self
    }

    pub(crate) fn actor_id(&self) -> Option<CallerId> {
        self.actor_id
    }

    pub async fn write(self, tx: &mut Tx) -> Result<()> {
        Self::write_all(vec![self], tx).await
    }

    pub async fn write_all(events: Vec<Self>, tx: &mut Tx) -> Result<()> {
        let mut rows = Vec::with_capacity(events.len());
        for event in events {
            let project_id: Option<ProjectId> = match &event.project {
                Some(slug) => {
                    let select = query!("SELECT id FROM projects WHERE slug = $1", slug);
                    select.column(tx).await?.pop()
                }
                None => None,
            };
            rows.push(values![
                tx.new_id::<AuditId>(),
                tx.now,
                project_id,
                event.project,
                event.actor,
                event.actor_id,
                event.key_label,
                event.session_id,
                event.acting,
                event.address,
                event.action,
                event.target.as_ref().map(Entity::to_string),
                event.outcome,
                event.detail,
                event.reference.map(|it| it.to_string()),
            ]);
        }
        let into =
            "audit (id, time, project_id, project, actor, actor_id, key_label, session_id, acting,
                           address, action, target, outcome, detail, reference)";
        insert_all(tx, into, rows).await
    }
}
