//! Proof that a caller was allowed something.

use std::{collections::BTreeSet, marker::PhantomData, sync::Arc};

use narthex_client::Code;
use narthex_policy::{Authority, Decision, Grant, Permission, Scope, Slug, Target, TokenScope};
use narthex_store::{Error, Result, db::Query};

use super::need::{AuditTarget, Need, Right};
use crate::{Actor, Caller, Identity, actor::UsedAt};

/// Proof that a caller has what `N` asks for. Only [`Identity::permit`] makes one.
///
/// An operation reads its target from the permit, so it cannot act on another than was checked.
#[derive(Debug)]
pub struct Permit<N: Need> {
    pub caller: Caller,
    target: N::Target,
    need: PhantomData<N>,
}

impl<N: Need> Permit<N> {
    /// Who was allowed.
    pub fn caller(&self) -> &Caller {
        &self.caller
    }

    /// What the permit is for.
    pub fn target(&self) -> &N::Target {
        &self.target
    }

    pub fn actor(&self) -> &Actor {
        &self.caller.actor
    }
}

impl Identity {
    /// Decides whether `caller` has what `N` asks for at `target`. A refusal is audited.
    pub async fn permit<N: Need>(
        &self,
        mut caller: Caller,
        target: N::Target,
    ) -> Result<Permit<N>> {
        caller.actor.met = Some(Arc::default());
        caller.actor.ensure_counts_at(UsedAt::Api)?;
        match N::check(self, &caller.actor, &target) {
            Ok(()) => Ok(Permit {
                caller,
                target,
                need: PhantomData,
            }),
            Err(refusal) => {
                let AuditTarget { user, project } = target.into();
                let mut event = caller.event(N::permission()).in_project(project.as_ref());
                if let Some(user) = user {
                    event = event.on(user);
                }
                Err(self.store.refuse(event, refusal).await)
            }
        }
    }

    /// Whether [`Identity::permit`] would say yes. It is for showing people only what they may use, and
    /// so audits nothing.
    pub fn may<N: Need>(&self, actor: &Actor, target: &N::Target) -> bool {
        let outcome =
            (actor.ensure_counts_at(UsedAt::Api)).and_then(|()| N::check(self, actor, target));
        // Someone who lacks only a second factor is led to it on the way.
        outcome
            .err()
            .is_none_or(|refusal| refusal.code() == Code::TwoFactorRequired)
    }

    /// The projects that `actor`'s grants name, and in which it has `R`.
    pub fn projects_with<R: Right>(&self, actor: &Actor) -> Vec<Slug> {
        self.named_projects_with(actor, R::permission())
            .cloned()
            .collect()
    }

    fn named_projects_with<'a>(
        &'a self,
        actor: &'a Actor,
        permission: &'a Permission,
    ) -> impl Iterator<Item = &'a Slug> {
        let named: BTreeSet<_> = actor
            .auth
            .principal
            .grants
            .iter()
            .filter_map(|grant| grant.scope.project())
            .collect();
        named.into_iter().filter(move |slug| {
            let target = Target::project(slug);
            self.config()
                .authority(actor)
                .decide(permission, &target)
                .is_allowed()
        })
    }

    /// Refuses an actor who lacks `permission` anywhere in `scope`. A change asks that again before it
    /// commits.
    pub fn require(&self, actor: &Actor, permission: &Permission, scope: &Scope) -> Result<()> {
        self.grantor(actor).require(permission, scope)
    }

    /// Keeps `select` to the projects in which `actor` has `permission`, by their slug in `column`.
    pub fn within_reach(
        &self,
        select: Query,
        column: &'static str,
        actor: &Actor,
        permission: &Permission,
    ) -> Query {
        if self.require(actor, permission, &Scope::Global).is_ok() {
            return select;
        }
        select
            .then("AND")
            .then(column)
            .among(self.named_projects_with(actor, permission))
    }

    /// For what a caller may do to its own things without a grant: its token must still reach that.
    pub(crate) fn require_scope(&self, actor: &Actor, permission: &Permission) -> Result<()> {
        if self.config().authority(actor).in_scope(permission) {
            return Ok(());
        }
        let detail = format!("the token's scopes do not cover {permission}");
        Err(Error::new(Code::InsufficientScope, detail))
    }
}

/// The grant that allows `permission` on `target`, or the reason why none does.
pub fn require<'a>(
    authority: Authority<'a>,
    permission: &Permission,
    target: &Target<'_>,
) -> Result<&'a Grant> {
    let decision = authority.decide(permission, target);
    let reason = || decision.reason(permission, target).to_string();
    match decision {
        Decision::Allowed(grant, _) => Ok(grant),
        Decision::OutsideScopes(access) => Err(Error::lacking(
            Some(TokenScope::reaching(permission, access)),
            reason(),
        )),
        _ => Err(Error::new(Code::Forbidden, reason())),
    }
}
