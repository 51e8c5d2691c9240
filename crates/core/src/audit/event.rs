//! An audit entry in the making.

use std::net::IpAddr;

use narthex_client::{AuditId, CallerId, Outcome, SessionId, UserId, Username};
use narthex_policy::Slug;

use crate::{
    Actor, Caller, Result, Sender,
    actor::Principal,
    changes::Subject,
    db::{insert_all, values},
    projects,
    transaction::Tx,
};

const MAX_DETAIL_CHARS: usize = 2000;

/// Who did what to what.
#[derive(Debug, Clone)]
#[must_use]
pub(crate) struct Event {
    /// The caller, if the event is a request with a credential.
    pub(crate) caller: Option<Actor>,
    action: String,
    outcome: Outcome,
    project: Option<Slug>,
    actor: Option<String>,
    actor_id: Option<CallerId>,
    key_label: Option<String>,
    session_id: Option<SessionId>,
    acting: Vec<String>,
    address: Option<IpAddr>,
    target: Option<Subject>,
    detail: Option<String>,
}

impl Caller {
    /// An event with this caller as its actor.
    pub(crate) fn event(&self, action: &str) -> Event {
        let event = self.sender.event(action).by(&self.actor.facts.principal);
        Event {
            caller: Some(self.actor.clone()),
            session_id: self.actor.session_id(),
            acting: self.actor.facts.terms.acting.clone(),
            ..event
        }
    }
}

impl Sender {
    /// An event by someone who has not proved who they are, or not yet.
    pub(crate) fn event(&self, action: &str) -> Event {
        Event {
            address: Some(self.address),
            ..Event::system(action)
        }
    }
}

impl Event {
    /// An event by Narthex itself, or by a command that was run beside its data.
    pub(crate) fn system(action: &str) -> Self {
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
        }
    }

    pub(crate) fn by(mut self, principal: &Principal) -> Self {
        self.actor = Some(principal.names.name().to_owned());
        self.actor_id = Some(principal.id());
        if let Some(key) = principal.key() {
            self.key_label = Some(key.label.to_string());
            self.project.clone_from(&key.project);
        } else if let Some(service) = principal.service() {
            self.project.clone_from(&service.project);
        }
        self
    }

    pub(crate) fn by_user(mut self, id: UserId, name: &Username) -> Self {
        self.actor = Some(name.to_string());
        self.actor_id = Some(uuid::Uuid::from(id).into());
        self
    }

    pub(crate) fn in_session(mut self, id: SessionId) -> Self {
        self.session_id = Some(id);
        self
    }

    pub(crate) fn on(mut self, target: impl Into<Subject>) -> Self {
        self.target = Some(target.into());
        self
    }

    /// Files it under `project`. What a project's key does stays in its own project's log, so that
    /// no tenant learns of another's keys.
    pub(crate) fn in_project(mut self, project: Option<&Slug>) -> Self {
        self.project = self.project.or_else(|| project.cloned());
        self
    }

    /// Another thing that the same actor did in the same request.
    pub(crate) fn also(&self, action: &str) -> Self {
        Self {
            action: action.to_owned(),
            ..self.clone()
        }
    }

    pub(crate) fn outcome(mut self, outcome: Outcome) -> Self {
        self.outcome = outcome;
        self
    }

    pub(crate) fn detail(mut self, detail: impl ToString) -> Self {
        let detail = detail.to_string().replace(char::is_control, " ");
        self.detail = Some(detail.chars().take(MAX_DETAIL_CHARS).collect());
        self
    }

    pub(super) fn actor_id(&self) -> Option<CallerId> {
        self.actor_id
    }

    pub(crate) async fn write(self, tx: &mut Tx) -> Result<()> {
        Self::write_all(vec![self], tx).await
    }

    pub(crate) async fn write_all(events: Vec<Self>, tx: &mut Tx) -> Result<()> {
        let mut rows = Vec::with_capacity(events.len());
        for event in events {
            let project_id = match &event.project {
                Some(slug) => projects::find(tx, slug).await?.map(|project| project.id),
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
                event.target.as_ref().map(Subject::to_string),
                event.outcome,
                event.detail,
            ]);
        }
        let into =
            "audit (id, time, project_id, project, actor, actor_id, key_label, session_id, acting,
                           address, action, target, outcome, detail)";
        insert_all(tx, into, rows).await
    }
}
