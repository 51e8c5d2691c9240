//! A request that did not pass, and its entry in the audit log.

use narthex_identity::{Caller, Sender, apps::App};
use narthex_store::{
    Error,
    audit::{Event, Reference, Refused},
    changes::Entity,
};

use crate::{Gate, caller::GateCaller};

/// Why a request did not pass, and whose it was.
#[derive(Debug)]
pub struct GateRefusal {
    /// What the caller is told.
    pub error: Error,
    caller: Option<GateCaller>,
}

/// The request that a refusal is of.
#[derive(Clone, Copy)]
pub struct RefusedRequest<'a> {
    /// None if it is for no app.
    pub app: Option<&'a App>,
    /// Its method.
    pub method: &'a str,
    /// Its host.
    pub host: &'a str,
    /// Its path, without the query, which may hold a secret.
    pub path: &'a str,
    /// Where it came from.
    pub sender: &'a Sender,
}

impl GateRefusal {
    pub(crate) fn of(caller: Option<GateCaller>, error: Error) -> Self {
        Self { error, caller }
    }

    /// Who was refused, if a credential said so.
    pub fn caller_name(&self) -> Option<&str> {
        self.caller.as_ref().map(GateCaller::name)
    }

    fn event(&self, request: RefusedRequest<'_>) -> Event {
        const ACTION: &str = "gate.refuse";
        let RefusedRequest {
            app,
            method,
            host,
            path,
            sender,
        } = request;
        let (event, who) = match (&self.caller, self.error.user()) {
            (Some(GateCaller::Own(actor)), _) => (
                Caller::new(actor.clone(), sender.clone()).event(ACTION),
                None,
            ),
            (Some(external), _) => (
                sender.event(ACTION),
                Some(format!(", by {}", external.name())),
            ),
            (None, Some((id, name))) => (sender.event(ACTION).by_user(*id, name), None),
            (None, None) => (sender.event(ACTION), None),
        };
        let (cause, who) = (self.error.true_cause(), who.unwrap_or_default());
        let event = event.detail(format!(
            "{cause:.900}; {method:.20} {host:.260}{path:.400}{who}"
        ));
        match app {
            Some(app) => event
                .on(Entity::app(&app.name))
                .in_project(Some(&app.project)),
            None => event,
        }
    }
}

impl From<Error> for GateRefusal {
    fn from(error: Error) -> Self {
        Self::of(None, error)
    }
}

impl Gate<'_> {
    /// Has a refusal audited, or counted if it is a repeat, and gives the reference to show. It does not wait.
    pub fn audit_refusal(self, refusal: &GateRefusal, request: RefusedRequest<'_>) -> Reference {
        let who = match (&refusal.caller, refusal.error.user()) {
            (Some(GateCaller::Own(actor)), _) => Refused::Caller(actor.auth.principal.id()),
            (None, Some((id, _))) => Refused::Caller(uuid::Uuid::from(*id).into()),
            _ => Refused::Stranger(request.sender.address),
        };
        let cause = (
            request.app.map(App::name),
            refusal.caller_name(),
            refusal.error.causes(),
        );
        self.store()
            .note_refusal(who, cause, || refusal.event(request))
    }
}
