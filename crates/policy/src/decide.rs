//! The decision.

use std::fmt;

use crate::{
    Access, Catalogue, Grant, Grants, Pattern, Permission, Scope, Target, TokenScope, TokenScopes,
};

/// What one caller can do with the credential that it showed: its grants, under its token's scopes.
#[derive(Debug, Clone, Copy)]
pub struct Authority<'a> {
    grants: &'a Grants,
    scopes: &'a TokenScopes,
    catalogue: &'a Catalogue,
}

/// The answer to a check.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
#[must_use]
pub enum Decision<'a> {
    /// This grant covers the check, by this pattern of its role, and the token's scopes do too.
    Allowed(&'a Grant, &'a Pattern),
    /// No grant covers it.
    NoGrant,
    /// A grant covers it, but the token has no scope with this access to it.
    OutsideScopes(Access),
}

impl<'a> Authority<'a> {
    /// Puts a caller together. `catalogue` says which flat names only read.
    pub fn new(grants: &'a Grants, scopes: &'a TokenScopes, catalogue: &'a Catalogue) -> Self {
        Self {
            grants,
            scopes,
            catalogue,
        }
    }

    /// The same token, in the hands of someone who has these grants.
    #[doc(hidden)]
    pub fn with_grants(self, grants: &'a Grants) -> Self {
        Self { grants, ..self }
    }

    /// Decides whether the caller may use `permission` on `target`. It does not allocate.
    pub fn decide(&self, permission: &Permission, target: &Target<'_>) -> Decision<'a> {
        self.holds(permission.as_pattern(), target)
    }

    /// Whether the token's scopes reach `permission`, whatever the grants.
    pub fn in_scope(&self, permission: &Permission) -> bool {
        self.missing_scope(permission).is_none()
    }

    /// The scope that the token would need to reach `permission`, if it does not.
    pub fn missing_scope(&self, permission: &Permission) -> Option<TokenScope> {
        let pattern = permission.as_pattern();
        let access = self.catalogue.access(pattern);
        (!self.scopes.cover(pattern.parts().0, access, &[]))
            .then(|| TokenScope::reaching(permission, access))
    }

    /// Whether the caller may use `permission` at one of its grants' scopes at least.
    pub fn holds_somewhere(&self, permission: &Permission) -> bool {
        let mut scopes = self.grants.iter().map(|grant| grant.scope.as_target());
        scopes.any(|target| self.decide(permission, &target).is_allowed())
    }

    /// The first of `patterns` that the caller may not hand out at `scope`.
    ///
    /// A caller hands out only what it could itself use throughout that scope, with the token in
    /// its hand, unless it has `narthex.access:escalate` there.
    pub fn first_beyond<'p>(&self, patterns: &'p [Pattern], scope: &Scope) -> Option<&'p Pattern> {
        let target = scope.as_target();
        let escalate = &self.catalogue.access_escalate;
        if self.decide(escalate, &target).is_allowed() {
            return None;
        }
        let mut patterns = patterns.iter();
        patterns.find(|pattern| !self.holds(pattern, &target).is_allowed())
    }

    /// The patterns that the caller can use everywhere, sorted.
    pub fn global_patterns(&self) -> Vec<Pattern> {
        let global = self.grants.global().iter();
        let patterns = global.flat_map(|grant| grant.role.patterns());
        self.scopes.cut(patterns, self.catalogue)
    }

    fn holds(&self, wanted: &Pattern, target: &Target<'_>) -> Decision<'a> {
        let decision = self.holds_as_written(wanted, target);
        // Managing users everywhere includes giving them roles.
        if !decision.is_allowed() && wanted == self.catalogue.access_grant.as_pattern() {
            let users_write = self.catalogue.users_write.as_pattern();
            let included = self.holds_as_written(users_write, &Target::global());
            if included.is_allowed() {
                return included;
            }
        }
        decision
    }

    fn holds_as_written(&self, wanted: &Pattern, target: &Target<'_>) -> Decision<'a> {
        let access = self.catalogue.access(wanted);
        match self.grants.find(wanted, access, target) {
            None => Decision::NoGrant,
            Some(_) if !self.scopes.cover(wanted.parts().0, access, target.metadata) => {
                Decision::OutsideScopes(access)
            }
            Some((grant, pattern)) => Decision::Allowed(grant, pattern),
        }
    }
}

impl Decision<'_> {
    /// Whether the answer is yes.
    pub fn is_allowed(&self) -> bool {
        matches!(self, Self::Allowed(..))
    }

    /// Why, in a sentence: the grant, role and group that allowed the check, or what was missing.
    pub fn reason(&self, permission: &Permission, target: &Target<'_>) -> impl fmt::Display {
        fmt::from_fn(move |f| match self {
            Self::Allowed(grant, pattern) => {
                let (role, scope) = (grant.role.name(), &grant.scope);
                write!(f, "role {role} has {pattern} and is granted {scope}")?;
                if let Some(group) = &grant.group {
                    write!(f, " to group {group}")?;
                }
                write!(f, " (grant {})", grant.id)
            }
            Self::NoGrant => write!(f, "no grant gives {permission} {target}"),
            Self::OutsideScopes(access) => write!(
                f,
                "the token's scopes do not cover {permission}, which takes {}:{access} \
                 and any metadata that the scope names",
                permission.as_pattern().parts().0,
            ),
        })
    }
}
