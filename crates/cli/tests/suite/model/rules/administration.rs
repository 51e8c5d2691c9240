//! Changes to users, groups, grants, keys, clients and projects: docs/access.md and docs/accounts.md.

use super::{issuing::ACCESS_TTL, *};
use crate::model::world::Scope::{Global, Project};

impl World {
    /// The caller, if it has one of Narthex's own permissions.
    pub(super) fn admin(&self, by: Name, permission: &str, at: Scope) -> Verdict<Caller<'_>> {
        let caller = self.at_api(by)?;
        caller.needs(permission, at)?;
        Ok(caller)
    }

    /// A user whom a step may lock out. `root` stays, and one's own account has other rules.
    fn other_user(&self, by: Name, name: Name) -> Verdict<&Principal> {
        require(
            name != "root" && name != self.credentials[by].owner,
            Why::Skipped,
        )?;
        self.principal(name, PrincipalKind::is_user)
    }

    pub(super) fn create_user(
        &mut self,
        by: Name,
        kind: PrincipalKind,
        grant: Option<Grant>,
        new: Name,
    ) -> Verdict {
        let caller = self.admin(by, "narthex.users:write", Global)?;
        grant.map_or(Ok(()), |grant| caller.may_give(grant))?;
        self.add_user(new, kind, grant);
        Ok(())
    }

    pub(super) fn add_group(&mut self, by: Name, new: Name) -> Verdict {
        self.admin(by, "narthex.groups:write", Global)?;
        self.add_principal(new, PrincipalKind::Group, None);
        Ok(())
    }

    pub(super) fn add_key(&mut self, by: Name, role: Name, project: Name, new: Name) -> Verdict {
        let grant = (role, Project(project));
        self.admin(by, "narthex.projects:write", grant.1)?
            .may_give(grant)?;
        require(
            !(project == "lab" && self.lab_is_open),
            Why::OpenProjectWithKeys,
        )?;
        self.add_principal(new, PrincipalKind::Key(project), Some(grant));
        let session = Credential::new(Kind::KeySession, new, self.now + 30 * DAY);
        self.credentials.insert(new, session);
        Ok(())
    }

    pub(super) fn add_client(
        &mut self,
        by: Name,
        role: Name,
        app: Option<App>,
        scopes: List,
        new: Name,
    ) -> Verdict {
        self.admin(by, "narthex.clients:write", Global)?
            .may_give((role, Global))?;
        self.add_principal(new, PrincipalKind::Client, Some((role, Global)));
        let token =
            Credential::new(Kind::ClientToken, new, self.now + ACCESS_TTL).asked_for(app, scopes);
        self.owner_of(&token)?
            .may_have_token_for(token.app())
            .or(Err(Why::Skipped))?;
        self.credentials.insert(new, token);
        Ok(())
    }

    pub(super) fn delete(&mut self, by: Name, name: Name) -> Verdict {
        if self.links.contains_key(name) {
            return self.delete_link(by, name);
        }
        let Some(principal) = self.principals.get(name) else {
            return self.revoke(by, name);
        };
        let (permission, at) = match principal.kind {
            PrincipalKind::Group => ("narthex.groups:write", Global),
            PrincipalKind::Key(project) => ("narthex.projects:write", Project(project)),
            PrincipalKind::Service(project) => ("narthex.services:remove", Project(project)),
            PrincipalKind::Client => ("narthex.clients:write", Global),
            _ => self
                .other_user(by, name)
                .and(Ok(("narthex.users:write", Global)))?,
        };
        let caller = self.admin(by, permission, at)?;
        if !matches!(principal.kind, PrincipalKind::Service(_)) {
            caller.holds_all_of(name)?;
        }
        caller.may_lift_demand_from(name)?;
        self.principals.remove(name);
        self.end_extensions_by(name);
        Ok(())
    }

    pub(super) fn set_active(&mut self, by: Name, name: Name, active: bool) -> Verdict {
        let user = self.other_user(by, name)?;
        require(user.active != active, Why::Skipped)?;
        self.at_api(by)?.may_manage(name)?;
        self.principal_mut(name).active = active;
        if !active {
            self.end_sessions(name);
            self.end_extensions_by(name);
        }
        Ok(())
    }

    pub(super) fn set_password(&mut self, by: Name, name: Name, new: Name) -> Verdict {
        self.password_user(by, name)?;
        self.at_api(by)?.may_manage(name)?;
        self.end_sessions(name);
        self.withdraw_reset_links(name);
        self.sign_in(name, Kind::Jwt, new)
    }

    pub(super) fn password_user(&self, by: Name, name: Name) -> Verdict {
        let user = self.other_user(by, name)?;
        require(
            user.kind == PrincipalKind::Person && user.active,
            Why::Skipped,
        )
    }

    pub(super) fn set_grant(&mut self, by: Name, name: Name, grant: Grant, held: bool) -> Verdict {
        let holder = self.principal(name, |it| it.is_user() || it == PrincipalKind::Group)?;
        require(
            name != "root" && holder.grants.contains(&grant) != held,
            Why::Skipped,
        )?;
        let caller = self.admin(by, "narthex.access:grant", grant.1)?;
        if held {
            caller.may_give(grant)?;
        }
        let grants = self.grants_of(holder).into_iter();
        caller.holds(grants.filter(|(_, scope)| grant.1.contains(*scope)))?;
        caller.holds_names_of(name, grant.1)?;
        set(&mut self.principal_mut(name).grants, grant, held);
        Ok(())
    }

    pub(super) fn set_member(&mut self, by: Name, group: Name, name: Name, is: bool) -> Verdict {
        let user = self.principal(name, PrincipalKind::is_user)?;
        self.principal(group, |it| it == PrincipalKind::Group)?;
        require(user.groups.contains(&group) != is, Why::Skipped)?;
        let caller = self.admin(by, "narthex.groups:write", Global)?;
        caller.holds_all_of(group)?;
        if caller.name != name {
            caller.holds_all_of(name)?;
        }
        if !is {
            caller.may_lift_demand_from(group)?;
        }
        set(&mut self.principal_mut(name).groups, group, is);
        Ok(())
    }

    pub(super) fn set_open(&mut self, by: Name, open: bool) -> Verdict {
        require(self.lab_is_open != open, Why::Skipped)?;
        let lab = App::Vault.project();
        let caller = self.admin(by, "narthex.projects:write", lab)?;
        if open {
            // Everyone gets all that its apps have to give, also what the permissions file gives to nobody.
            caller.holds_patterns(&["*"], lab)?;
            require(caller.escalates(lab), Why::LacksNamedRole)?;
            let has_keys = self
                .principals
                .values()
                .any(|it| it.kind == PrincipalKind::Key("lab"));
            require(!has_keys, Why::OpenProjectWithKeys)?;
        }
        self.lab_is_open = open;
        Ok(())
    }

    pub(in crate::model) fn is_open(&self, app: App) -> bool {
        app == App::Vault && self.lab_is_open
    }
}

fn set<T: PartialEq>(items: &mut Vec<T>, item: T, is_in: bool) {
    items.retain(|it| *it != item);
    items.extend(is_in.then_some(item));
}
