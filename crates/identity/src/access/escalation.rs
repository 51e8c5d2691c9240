//! Nobody hands out more than they hold, or acts on someone who holds more than they do.
//!
//! Whatever opens a door counts as held: a role's patterns, a role's name in a permissions file, a
//! name in an `allow`, and a service account's name under `[extension]`.

use narthex_client::{ClientId, Code, Name, NewGrant, User, UserKind};
use narthex_policy::{Pattern, Permission, RoleName, Scope, TokenScopes};
use narthex_store::{
    Error, Result, Tx,
    db::{Conn, query},
    paging::check_length,
};

use super::{
    admitted::AllowLists,
    grants::{self, Grantee},
    need::{AccessEscalate, AccessGrant, Right},
    requirement::{MetRequirements, Requirement},
    roles::{self, StoredRole},
};
use crate::{
    Actor, Identity,
    actor::Principal,
    admission::{EntryName, Subject, UsedFor},
    projects,
};

/// Someone who is changing what others hold, with the scopes of the token that they do it by.
#[derive(Clone, Copy)]
pub struct Grantor<'a> {
    pub(super) identity: &'a Identity,
    principal: &'a Principal,
    scopes: &'a TokenScopes,
    /// A maker's factors were checked when it made something, and are not asked for again.
    two_factor: bool,
    met: Option<&'a MetRequirements>,
}

impl Identity {
    pub fn grantor<'a>(&'a self, actor: &'a Actor) -> Grantor<'a> {
        Grantor {
            met: actor.met.as_deref(),
            two_factor: actor.has_second_factor(),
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
            two_factor: true,
            met: None,
        }
    }

    pub(super) fn demand(self, requirement: Requirement) -> Result<()> {
        requirement.check(self.identity, self.principal, self.scopes)?;
        if let Requirement::Permission(..) | Requirement::Somewhere(_) = requirement {
            let Self {
                principal,
                two_factor,
                ..
            } = self;
            (self.identity).check_factors(
                Subject::Own {
                    principal,
                    two_factor,
                },
                UsedFor::Administration,
            )?;
        }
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
        // An open app also passes what its permissions file gives to nobody.
        if self
            .identity
            .config()
            .apps
            .iter()
            .any(|app| app.file_at(scope).is_some())
        {
            self.require(AccessEscalate::permission(), scope)
                .map_err(|_| {
                    let detail =
                        "to open an app that has a permissions file takes narthex.access:escalate";
                    Error::new(Code::Escalation, detail)
                })?;
        }
        self.is_admitted_by(AllowLists::OfApps, scope)
    }

    /// Refuses a grantor whom an `allow` of this app leaves out. Whoever changes an app can let itself in.
    pub fn may_change_app(self, name: &str) -> Result<()> {
        self.is_admitted_by(AllowLists::OfApp(name.to_owned()), &Scope::Global)
    }

    /// The same for a client.
    pub fn may_change_client(self, id: &ClientId) -> Result<()> {
        self.is_admitted_by(AllowLists::OfClient(id.clone()), &Scope::Global)
    }

    /// Refuses to give a group a name by which it is admitted where the grantor is not.
    pub fn may_name_group(self, name: &Name) -> Result<()> {
        self.may_hand_out_name(EntryName::Group(name.folded()), &Scope::Global)
    }

    fn may_hand_out_name(self, name: EntryName, scope: &Scope) -> Result<()> {
        self.is_admitted_by(AllowLists::With(name), scope)
    }

    fn is_admitted_by(self, lists: AllowLists, scope: &Scope) -> Result<()> {
        match self.outranks_everyone() {
            true => Ok(()),
            false => self.demand(Requirement::Admitted(lists, scope.clone())),
        }
    }

    fn outranks_everyone(self) -> bool {
        self.require(AccessEscalate::permission(), &Scope::Global)
            .is_ok()
    }

    /// Refuses a role's name to which a permissions file or an `allow` gives more than the grantor has.
    pub(super) fn may_use_name(self, role: &str, scope: &Scope) -> Result<()> {
        self.demand(Requirement::RoleInFiles(role.to_owned(), scope.clone()))?;
        self.may_hand_out_name(EntryName::Role(role.to_owned()), scope)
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
        if self.outranks_everyone() {
            return Ok(());
        }
        for name in names_of(conn, other).await? {
            self.may_hand_out_name(name, scope)?;
        }
        let given = grants::roles_of(conn, other).await?;
        let mut within = given.iter().filter(|(_, at)| scope.contains(at));
        within.try_for_each(|(role, at)| self.holds(role, at))
    }

    /// Refuses to make or change an account to whose very name an `allow` or the config gives a right.
    pub fn may_have_account(self, user: &User) -> Result<()> {
        self.may_hand_out_name(EntryName::User(user.username.folded()), &Scope::Global)?;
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

/// What an `allow` could call a user or a group, beside its roles.
async fn names_of(conn: &mut Conn, grantee: Grantee) -> Result<Vec<EntryName>> {
    let (groups, users) = match grantee {
        Grantee::Group(id) => (
            query!("SELECT name_folded FROM user_groups WHERE id = $1", id),
            Vec::new(),
        ),
        Grantee::User(id) => (
            query!(
                "SELECT name_folded FROM user_groups JOIN members ON group_id = id WHERE user_id = $1",
                id
            ),
            query!("SELECT username_folded FROM users WHERE id = $1", id)
                .column(conn)
                .await?,
        ),
        _ => return Ok(Vec::new()),
    };
    let groups = groups.column(conn).await?.into_iter().map(EntryName::Group);
    Ok(groups
        .chain(users.into_iter().map(EntryName::User))
        .collect())
}
