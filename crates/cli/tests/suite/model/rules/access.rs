//! Who holds what: docs/access.md, and the scopes of docs/tokens.md.

use super::*;

/// A principal's grants, as far as one credential's scopes leave them.
pub(in crate::model) struct Caller<'a> {
    pub(super) world: &'a World,
    pub(in crate::model) name: Name,
    pub(in crate::model) kind: PrincipalKind,
    pub(in crate::model) scopes: List,
    pub(super) second_factor: bool,
    grants: Vec<Grant>,
}

fn is_below(path: &str, parent: &str) -> bool {
    let rest = path.strip_prefix(parent);
    rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

fn path_and_verb(pattern: &str) -> (&str, &str) {
    pattern.split_once(':').unwrap_or(("*", "*"))
}

/// Whether a pattern covers a permission, or all of another pattern.
fn covers(pattern: &str, wanted: &str) -> bool {
    let ((path, verb), wanted) = (path_and_verb(pattern), path_and_verb(wanted));
    (is_below(wanted.0, path) || (path == "*" && !is_below(wanted.0, "narthex")))
        && (verb == "*" || verb == wanted.1)
}

/// Whether a token's scopes leave a permission, all of a pattern, or all of another scope.
pub(super) fn leave(scopes: List, wanted: &str) -> bool {
    let wanted = path_and_verb(wanted);
    scopes.iter().any(|scope| {
        let (path, access) = path_and_verb(scope);
        (path == "all" || is_below(wanted.0, path)) && (access == "write" || wanted.1 == "read")
    })
}

pub(super) fn leave_all(scopes: List, wanted: List) -> bool {
    wanted.iter().all(|scope| leave(scopes, scope))
}

impl World {
    /// A role's patterns. One that has left the config has none.
    pub(in crate::model) fn role(&self, name: Name) -> Option<List> {
        match name {
            "admin" => Some(&["*", "narthex:*"]),
            "operator" => Some(&["*"]),
            "viewer" => Some(&["*:read"]),
            _ => self
                .config
                .roles
                .get(name)
                .or(self.roles.get(name))
                .copied(),
        }
    }

    /// A principal's own grants, and its groups'.
    pub(super) fn grants_of(&self, principal: &Principal) -> Vec<Grant> {
        let groups = principal.groups.iter();
        let groups = groups.filter_map(|group| self.principals.get(group));
        let holders = groups.chain([principal]);
        holders.flat_map(|it| &it.grants).copied().collect()
    }

    /// The owner of a credential with that credential's scopes, whether or not it still works.
    pub(super) fn owner_of(&self, credential: &Credential) -> Verdict<Caller<'_>> {
        let owner = self.principals.get(credential.owner);
        let owner = owner.ok_or(Why::OwnerDeleted)?;
        require(owner.active, Why::OwnerInactive)?;
        Ok(Caller {
            world: self,
            name: credential.owner,
            kind: owner.kind,
            scopes: credential.scopes,
            second_factor: credential.second_factor,
            grants: self.grants_of(owner),
        })
    }
}

impl Caller<'_> {
    /// Its roles at a scope. Another issuer's are the names in its token, whatever they mean here.
    pub(in crate::model) fn roles(&self, at: Scope) -> impl Iterator<Item = Name> {
        let counts = move |(role, scope): &&Grant| {
            scope.contains(at)
                && (self.kind == PrincipalKind::External || self.world.role(role).is_some())
        };
        self.grants.iter().filter(counts).map(|(role, _)| *role)
    }

    /// Whether its grants cover a permission or a pattern, whatever its scopes.
    pub(super) fn is_granted(&self, wanted: &str, at: Scope) -> bool {
        let counts = |role: &Name| {
            self.kind != PrincipalKind::External || !self.world.roles.contains_key(role)
        };
        let roles = self.roles(at).filter(counts);
        let mut patterns = roles.filter_map(|role| self.world.role(role)).flatten();
        patterns.any(|pattern| covers(pattern, wanted))
    }

    pub(in crate::model) fn may(&self, wanted: &str, at: Scope) -> bool {
        (self.is_granted(wanted, at) && leave(self.scopes, wanted))
            || (wanted == "narthex.access:grant" && self.may("narthex.users:write", Scope::Global))
    }

    /// Whether the vault's permissions file gives it a right, by the roles that it has at a scope.
    pub(in crate::model) fn has_right(&self, right: &str, at: Scope) -> bool {
        let scope = if right == "update" {
            "vault:write"
        } else {
            "vault:read"
        };
        let file = &self.world.config.permissions_file;
        let mut rights = self.roles(at).filter_map(|role| file.get(role));
        rights.any(|rights| rights.contains(&right)) && leave(self.scopes, scope)
    }

    pub(super) fn needs(&self, permission: &str, at: Scope) -> Verdict {
        require(self.may(permission, at), Why::Forbidden).and(self.has_factors_to_administer())
    }

    pub(super) fn escalates(&self, at: Scope) -> bool {
        self.may("narthex.access:escalate", at)
    }

    pub(super) fn holds_patterns(&self, patterns: List, at: Scope) -> Verdict {
        let holds = patterns.iter().all(|pattern| self.may(pattern, at));
        require(holds || self.escalates(at), Why::LacksPattern)
    }

    /// It must have each right that the permissions file gives to a role of this name, granted there.
    pub(super) fn holds_name(&self, (role, at): Grant) -> Verdict {
        let rights = self.world.config.permissions_file.get(role);
        let rights = rights.filter(|_| at.contains(App::Vault.project()));
        let holds = rights.is_none_or(|rights| rights.iter().all(|it| self.has_right(it, at)));
        require(holds || self.escalates(at), Why::LacksNamedRole)?;
        self.holds_entry(Entry::Role(role), at)
    }

    /// It must hold all that these grants give, or would give if their roles came back.
    pub(super) fn holds(&self, grants: impl IntoIterator<Item = Grant>) -> Verdict {
        for (role, at) in grants {
            if let Some(role) = self.world.withdrawn.get(role) {
                let holds =
                    self.holds_patterns(role.patterns, at).is_ok() && !role.was_in_permissions_file;
                require(holds || self.escalates(at), Why::LacksWithdrawnRole)?;
            }
            self.holds_patterns(self.world.role(role).unwrap_or_default(), at)?;
            self.holds_name((role, at))?;
        }
        Ok(())
    }

    pub(super) fn holds_all_of(&self, name: Name) -> Verdict {
        let may_extend = self.world.config.extension.contains_key(name);
        require(
            !may_extend || self.escalates(Scope::Global),
            Why::ServiceMayExtend,
        )?;
        self.holds(self.world.grants_of(&self.world.principals[name]))?;
        self.holds_names_of(name, Scope::Global)
    }

    pub(super) fn may_give(&self, grant: Grant) -> Verdict {
        require(self.world.role(grant.0).is_some(), Why::NoSuchRole)?;
        self.holds([grant])
    }

    /// What it takes to change a user, or to get one of its credentials.
    pub(super) fn may_manage(&self, user: Name) -> Verdict {
        self.needs("narthex.users:write", Scope::Global)?;
        self.holds_all_of(user)
    }
}
