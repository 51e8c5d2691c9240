//! What an operation demands of its caller. Each demand that was met is noted, so that a change can
//! make the same ones again just before it commits.

use std::{
    collections::HashSet,
    sync::{Mutex, PoisonError},
};

use narthex_client::Code;
use narthex_policy::{Authority, Holder, Pattern, Permission, RoleName, Scope, TokenScopes};
use narthex_store::{Error, Result};

use super::{
    admitted::AllowLists,
    need::{AccessEscalate, Right},
    permit::require,
};
use crate::{Identity, actor::Principal, apps::App};

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Requirement {
    /// This permission, throughout this scope.
    Permission(Permission, Scope),
    /// This permission, at any scope.
    Somewhere(Permission),
    /// Leave to hand out this pattern at this scope.
    Pattern(Pattern, Scope),
    /// Leave to hand out what the apps' permissions files give this role at this scope.
    RoleInFiles(String, Scope),
    /// Admission by each of these lists, as far as they lie within this scope.
    Admitted(AllowLists, Scope),
}

/// The requirements that one request has met.
#[derive(Debug, Default)]
pub(crate) struct MetRequirements(Mutex<HashSet<Requirement>>);

impl MetRequirements {
    pub(super) fn note(&self, requirement: Requirement) {
        let mut met = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        met.insert(requirement);
    }

    /// Refuses a principal that no longer meets one of them.
    pub(crate) fn recheck(
        &self,
        identity: &Identity,
        principal: &Principal,
        scopes: &TokenScopes,
    ) -> Result<()> {
        let met = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        met.iter()
            .try_for_each(|requirement| requirement.check(identity, principal, scopes))
    }

    /// The same for admission alone, which can be lost by a change that is not about the principal.
    pub(crate) fn recheck_admission(
        &self,
        identity: &Identity,
        principal: &Principal,
        scopes: &TokenScopes,
    ) -> Result<()> {
        let met = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut admissions = met
            .iter()
            .filter(|it| matches!(it, Requirement::Admitted(..)));
        admissions.try_for_each(|requirement| requirement.check(identity, principal, scopes))
    }
}

impl Requirement {
    /// Refuses a principal that does not meet it with a token that has these scopes.
    pub(super) fn check(
        &self,
        identity: &Identity,
        principal: &Principal,
        scopes: &TokenScopes,
    ) -> Result<()> {
        let config = identity.config();
        let catalogue = &config.access.catalogue;
        let authority = Authority::new(&principal.grants, scopes, catalogue);
        match self {
            Self::Permission(permission, scope) => {
                require(authority, permission, &scope.as_target()).map(drop)
            }
            Self::Somewhere(permission) if authority.holds_somewhere(permission) => Ok(()),
            Self::Somewhere(permission) => Err(Error::new(
                Code::Forbidden,
                format!("no grant gives {permission} anywhere"),
            )),
            Self::Pattern(pattern, scope) => authority
                .first_beyond(std::slice::from_ref(pattern), scope)
                .map_or(Ok(()), |_| Err(not_held(format_args!("{pattern} {scope}")))),
            Self::Admitted(lists, scope) => {
                identity.ensure_admitted_by(lists, scope, principal, scopes)
            }
            Self::RoleInFiles(role, scope) => {
                let escalate = authority.decide(AccessEscalate::permission(), &scope.as_target());
                let held = roles_throughout(principal, scope);
                let is_beyond = |app: &App| {
                    let holder = Holder::new(&held).within(scopes, &app.name);
                    app.file_at(scope)
                        .is_some_and(|file| !file.covers(&holder, role))
                };
                match config.apps.iter().find(|app| is_beyond(app)) {
                    Some(app) if !escalate.is_allowed() => Err(not_held(format_args!(
                        "what the permissions file of {} gives the role {role} {scope}",
                        app.name
                    ))),
                    _ => Ok(()),
                }
            }
        }
    }
}

fn roles_throughout<'a>(principal: &'a Principal, scope: &Scope) -> Vec<&'a str> {
    let grants = &principal.grants;
    match scope.project() {
        Some(project) => grants.roles_in(project).map(RoleName::as_str).collect(),
        None => (grants.global().iter())
            .map(|grant| grant.role.name().as_str())
            .collect(),
    }
}

pub(super) fn not_held(what: impl std::fmt::Display) -> Error {
    let detail = format!(
        "this concerns {what}, which the caller does not hold with this credential; \
         it takes that, or narthex.access:escalate"
    );
    Error::new(Code::Escalation, detail)
}
