//! Nobody hands out more than they hold, or acts on someone who holds more than they do.
//!
//! Whatever opens a door counts as held: a role's patterns, a role's name in a permissions file, and a
//! service account's name under `[extension]`.

use narthex_client::{Code, NewGrant, User, UserKind};
use narthex_policy::{Pattern, Permission, RoleName, Scope, TokenScopes};
use narthex_store::{Error, Result, Tx, db::Conn, paging::check_length};

use super::{
    grants::{self, Grantee},
    need::{AccessEscalate, AccessGrant, Right},
    requirement::{MetRequirements, Requirement},
    roles::{self, StoredRole},
};
use crate::{Actor, Identity, actor::Principal, projects};

/// Someone who is changing what others hold, with the scopes of the token that they do it by.
#[derive(Clone, Copy)]
pub struct Grantor<'a> {
    pub(super) identity: &'a Identity,
    principal: &'a Principal,
    scopes: &'a TokenScopes,
    met: Option<&'a MetRequirements>,
}

impl Identity {
    pub fn grantor<'a>(&'a self, actor: &'a Actor) -> Grantor<'a> {
        Grantor {
            met: actor.met.as_deref(),
            ..Grantor::new(self, &actor.auth.principal, &actor.auth.terms.scopes)
        }
    }
}

impl<'a> Grantor<'a> {
    pub(super) fn new(
        identity: &'a Identity,
        principal: &'a Principal,
        scopes: &'a TokenScopes,
    ) -> Self {
        Self {
            identity,
            principal,
            scopes,
            met: None,
        }
    }

    pub(super) fn demand(self, requirement: Requirement) -> Result<()> {
        requirement.check(self.identity, self.principal, self.scopes)?;
        if let Some(met) = self.met {
            met.note(requirement);
        }
        Ok(())
    }

    /// Refuses a grantor who lacks `permission` anywhere in `scope`.
    pub fn require(self, permission: &Permission, scope: &Scope) -> Result<()> {
        self.demand(Requirement::Permission(permission.clone(), scope.clone()))
    }

    /// Refuses patterns that the grantor does not itself hold throughout `scope`.
    pub fn may_hand_out(self, patterns: &[Pattern], scope: &Scope) -> Result<()> {
        patterns.iter().try_for_each(|pattern| {
            self.demand(Requirement::Pattern(pattern.clone(), scope.clone()))
        })
    }

    /// Refuses a grantor who cannot do all that anyone can at the apps in `scope`.
    pub fn may_open_apps(self, scope: &Scope) -> Result<()> {
        self.may_hand_out(&[Pattern::everything()], scope)?;
        let config = self.identity.config();
        let apps = config.apps.iter();
        let mut named = (apps.filter_map(|app| app.file_at(scope))).flat_map(|file| file.roles());
        named.try_for_each(|role| self.may_use_name(role, scope))
    }

    /// Refuses a role's name to which a permissions file gives more than the grantor has.
    pub(super) fn may_use_name(self, role: &str, scope: &Scope) -> Result<()> {
        self.demand(Requirement::RoleInFiles(role.to_owned(), scope.clone()))
    }

    /// Refuses a role that gives more at `scope` than the grantor has. One that has left the config
    /// counts with what it gave, since it gives that again when it returns.
    pub(super) fn holds(self, role: &StoredRole, scope: &Scope) -> Result<()> {
        let patterns = role.withdrawn_permissions.as_ref();
        self.may_hand_out(patterns.unwrap_or(&role.permissions), scope)?;
        // Its file may have left with it.
        if role.is_withdrawn() && role.in_permissions_file {
            let name = &role.name;
            let what = format_args!("the role {name}, which has left the config and may return");
            return self.may_escalate(scope, what);
        }
        self.may_use_name(role.name.as_str(), scope)
    }

    /// Refuses a role that the grantor may not take away from someone at `scope`, or leave with them.
    pub(crate) async fn may_take(
        self,
        conn: &mut Conn,
        role: &RoleName,
        scope: &Scope,
    ) -> Result<()> {
        self.holds(&roles::named_in_request(conn, role).await?, scope)
    }

    /// Refuses a role that cannot be granted, or that the grantor may not hand out at `scope`.
    pub async fn may_give(self, conn: &mut Conn, role: &RoleName, scope: &Scope) -> Result<()> {
        self.holds(&roles::grantable(conn, role).await?, scope)
    }

    /// Refuses a grant that the grantor may not make.
    pub async fn may_grant(self, conn: &mut Conn, grant: &NewGrant) -> Result<()> {
        self.require(AccessGrant::permission(), &grant.scope)?;
        if let Some(project) = grant.scope.project() {
            projects::ensure_exists(conn, project).await?;
        }
        self.may_give(conn, &grant.role, &grant.scope).await
    }

    /// The same for a request's list of them.
    pub async fn may_grant_all(self, conn: &mut Conn, grants: &[NewGrant]) -> Result<()> {
        check_length("grants", grants)?;
        for grant in grants {
            self.may_grant(conn, grant).await?;
        }
        Ok(())
    }

    /// Refuses a grant that the grantor may not take away.
    pub(crate) async fn may_revoke(self, conn: &mut Conn, grant: &NewGrant) -> Result<()> {
        self.require(AccessGrant::permission(), &grant.scope)?;
        self.may_take(conn, &grant.role, &grant.scope).await
    }

    /// Checks and stores each of `grants` that `grantee` does not have yet.
    pub(crate) async fn grant_all(
        self,
        tx: &mut Tx,
        grantee: Grantee,
        grants: &[NewGrant],
    ) -> Result<()> {
        self.may_grant_all(tx, grants).await?;
        grants::insert_each(tx, grantee, grants).await
    }

    /// Refuses to act on a user or group that holds, within `scope`, more than the grantor does.
    pub async fn may_act_on(self, conn: &mut Conn, other: Grantee, scope: &Scope) -> Result<()> {
        // Whoever may hand out everything outranks everyone, with no need to read their grants.
        if (self.require(AccessEscalate::permission(), &Scope::Global)).is_ok() {
            return Ok(());
        }
        let given = grants::roles_of(conn, other).await?;
        let mut within = given.iter().filter(|(_, at)| scope.contains(at));
        within.try_for_each(|(role, at)| self.holds(role, at))
    }

    /// Refuses to make or change an account to whose very name the config gives a right.
    pub fn may_have_account(self, user: &User) -> Result<()> {
        let (listed, name) = (&self.identity.config().access.extension, &user.username);
        if user.kind == UserKind::Person || !listed.contains_key(&name.folded()) {
            return Ok(());
        }
        let what = format_args!("{name}, which [extension] in the config lets act for any user");
        self.may_escalate(&Scope::Global, what)
    }

    fn may_escalate(self, scope: &Scope, what: impl std::fmt::Display) -> Result<()> {
        self.require(AccessEscalate::permission(), scope)
            .map_err(|_| {
                let detail = format!("this concerns {what}; it takes narthex.access:escalate");
                Error::new(Code::Escalation, detail)
            })
    }
}
