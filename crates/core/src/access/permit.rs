//! Proof that a caller was allowed something.

use std::{collections::BTreeSet, marker::PhantomData};

use narthex_client::Code;
use narthex_policy::{Authority, Decision, Grant, Permission, Target, TokenScope};

use super::need::{About, Need};
use crate::{Actor, Caller, Error, Narthex, Result, actor::Place, db::Query};

/// Proof that a caller has what `N` asks for. Only [`Narthex::permit`] makes one.
///
/// An operation reads its target from the permit, so it cannot act on another than was checked.
#[derive(Debug)]
pub struct Permit<N: Need> {
    pub(crate) caller: Caller,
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

    pub(crate) fn actor(&self) -> &Actor {
        &self.caller.actor
    }
}

impl Narthex {
    /// Decides whether `caller` has what `N` asks for at `target`. A refusal is audited.
    pub async fn permit<N: Need>(&self, caller: Caller, target: N::Target) -> Result<Permit<N>> {
        caller.actor.ensure_counts_at(Place::Api)?;
        match N::check(self, &caller.actor, &target) {
            Ok(()) => Ok(Permit {
                caller,
                target,
                need: PhantomData,
            }),
            Err(refusal) => {
                let About { user, project } = target.into();
                let mut event = caller.event(N::permission()).in_project(project.as_ref());
                if let Some(user) = user {
                    event = event.on(user);
                }
                Err(self.refuse(event, refusal).await)
            }
        }
    }

    pub(crate) fn require(
        &self,
        actor: &Actor,
        permission: &Permission,
        target: &Target<'_>,
    ) -> Result<()> {
        require(self.authority(actor), permission, target).map(drop)
    }

    /// Keeps `select` to the projects in which `actor` has `permission`, by their slug in `column`.
    pub(crate) fn within_reach(
        &self,
        select: Query,
        column: &'static str,
        actor: &Actor,
        permission: &Permission,
    ) -> Query {
        let may = |target| {
            self.authority(actor)
                .decide(permission, &target)
                .is_allowed()
        };
        if may(Target::global()) {
            return select;
        }
        let named: BTreeSet<_> = actor
            .facts
            .principal
            .grants
            .iter()
            .filter_map(|grant| grant.scope.project())
            .collect();
        select
            .then("AND")
            .then(column)
            .among(named.into_iter().filter(|slug| may(Target::project(slug))))
    }

    /// For what a caller may do to its own things without a grant: its token must still reach that.
    pub(crate) fn require_scope(&self, actor: &Actor, permission: &Permission) -> Result<()> {
        if self.authority(actor).in_scope(permission) {
            return Ok(());
        }
        let detail = format!("the token's scopes do not cover {permission}");
        Err(Error::new(Code::InsufficientScope, detail))
    }
}

/// The grant that allows `permission` on `target`, or the reason why none does.
pub(crate) fn require<'a>(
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
