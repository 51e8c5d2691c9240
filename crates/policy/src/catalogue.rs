//! The permissions that are known by name.

use std::collections::BTreeMap;

use crate::{Access, Invalid, Pattern, Permission, permission::READ};

/// Narthex's own permissions: the area, what it is about, and its verbs.
const OWN: &[(&str, &str, &[&str])] = &[
    ("access", "others' access", &["read", "grant", "escalate"]),
    ("apps", "apps", READ_WRITE),
    ("audit", "the audit log", &["read"]),
    ("clients", "OAuth clients", READ_WRITE),
    ("enrollment", "enrollment tokens", READ_WRITE),
    ("groups", "groups and their members", READ_WRITE),
    ("metrics", "the metrics", &["read"]),
    ("pki", "the certificate authority", READ_WRITE),
    ("projects", "projects and their keys", READ_WRITE),
    ("realms", "realms", READ_WRITE),
    ("roles", "roles and presets", READ_WRITE),
    ("services", "a project's services", SERVICE_VERBS),
    ("sessions", "others' sessions", READ_WRITE),
    ("settings", "settings and signing keys", READ_WRITE),
    ("system_services", "system services", SERVICE_VERBS),
    ("tokens", "others' tokens", &["claim", "introspect"]),
    ("users", "users, their tokens and invites", READ_WRITE),
];
const READ_WRITE: &[&str] = &["read", "write"];
const SERVICE_VERBS: &[&str] = &["read", "approve", "reject", "update", "remove"];

/// What is known of one permission.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// What it allows, for people.
    pub description: String,
    /// The access that a token needs for it.
    pub access: Access,
}

/// Narthex's own permissions and those that a deployment declares.
///
/// A misspelt permission under `narthex` is always an error. Any other is one only after
/// [`Catalogue::close`].
#[derive(Debug, Clone)]
pub struct Catalogue {
    entries: BTreeMap<Pattern, Entry>,
    closed: bool,
    pub(crate) users_write: Permission,
    pub(crate) access_grant: Permission,
    pub(crate) access_escalate: Permission,
}

impl Default for Catalogue {
    fn default() -> Self {
        let mut catalogue = Self {
            entries: BTreeMap::new(),
            closed: false,
            users_write: Permission::reserved("users", "write"),
            access_grant: Permission::reserved("access", "grant"),
            access_escalate: Permission::reserved("access", "escalate"),
        };
        for (area, subject, verbs) in OWN {
            for verb in *verbs {
                let permission = Permission::reserved(area, verb);
                catalogue.insert(&permission, format!("{verb}: {subject}"), None);
            }
        }
        catalogue
    }
}

impl Catalogue {
    /// Adds a permission. `access` is for flat names, which are taken to write unless it says
    /// otherwise; in `path:verb`, the verb decides.
    pub fn declare(
        &mut self,
        permission: &Permission,
        description: String,
        access: Option<Access>,
    ) -> Result<(), Invalid> {
        let invalid = |why| Err(Invalid::new("catalogue entry", permission.as_str(), why));
        if permission.is_reserved() {
            return invalid("`narthex` is reserved for Narthex's own permissions");
        }
        match (access, access_of_verb(permission.as_pattern())) {
            (Some(declared), Some(by_verb)) if declared != by_verb => {
                invalid("only the verb `read` reads; leave `access` out")
            }
            _ => {
                self.insert(permission, description, access);
                Ok(())
            }
        }
    }

    /// Makes each permission that has not been declared an error.
    pub fn close(&mut self) {
        self.closed = true;
    }

    /// Every known permission, in order.
    pub fn entries(&self) -> impl Iterator<Item = (&str, &Entry)> {
        let entries = self.entries.iter();
        entries.map(|(permission, entry)| (permission.as_str(), entry))
    }

    /// Refuses a permission that should be known and is not.
    pub fn check_permission(&self, permission: &Permission) -> Result<(), Invalid> {
        let pattern = permission.as_pattern();
        if self.is_free(pattern) || self.entries.contains_key(pattern) {
            return Ok(());
        }
        let why = "it is not in the catalogue";
        Err(Invalid::new("permission", permission.as_str(), why))
    }

    /// Refuses a pattern that should cover a known permission and covers none.
    pub fn check_pattern(&self, pattern: &Pattern) -> Result<(), Invalid> {
        let covers = |(known, entry): (&Pattern, &Entry)| {
            known.covered_by(entry.access).any(|p| p == pattern.parts())
        };
        let built_in = matches!(pattern.as_str(), "*" | "*:read");
        if built_in || self.is_free(pattern) || self.entries.iter().any(covers) {
            return Ok(());
        }
        let why = "it covers no permission in the catalogue";
        Err(Invalid::new("permission pattern", pattern.as_str(), why))
    }

    /// The access that a token needs to use all of `pattern`.
    pub(crate) fn access(&self, pattern: &Pattern) -> Access {
        access_of_verb(pattern)
            .or_else(|| Some(self.entries.get(pattern)?.access))
            .unwrap_or(Access::Write)
    }

    pub(crate) fn knows(&self, pattern: &Pattern) -> bool {
        self.entries.contains_key(pattern)
    }

    fn is_free(&self, pattern: &Pattern) -> bool {
        !self.closed && !pattern.is_reserved()
    }

    fn insert(&mut self, permission: &Permission, description: String, access: Option<Access>) {
        let pattern = permission.as_pattern();
        let access = access_of_verb(pattern).or(access).unwrap_or(Access::Write);
        let entry = Entry {
            description,
            access,
        };
        self.entries.insert(pattern.clone(), entry);
    }
}

fn access_of_verb(pattern: &Pattern) -> Option<Access> {
    match pattern.parts().1 {
        "" => None,
        READ => Some(Access::Read),
        _ => Some(Access::Write),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn accepts(catalogue: &Catalogue, pattern: &str) -> bool {
        catalogue.check_pattern(&pattern.parse().unwrap()).is_ok()
    }

    #[test]
    fn our_own_permissions_are_always_spell_checked() {
        let catalogue = Catalogue::default();
        assert!(accepts(&catalogue, "anything:goes"));
        assert!(accepts(&catalogue, "narthex:read"));
        assert!(!accepts(&catalogue, "narthex.user:read"));
    }

    #[test]
    fn a_closed_catalogue_refuses_patterns_that_cover_nothing() {
        let mut catalogue = Catalogue::default();
        let permission = "files.list:read".parse().unwrap();
        catalogue.declare(&permission, String::new(), None).unwrap();
        catalogue.close();
        assert!(accepts(&catalogue, "files:*"));
        assert!(accepts(&catalogue, "*"));
        assert!(!accepts(&catalogue, "flies:*"));
        assert!(!accepts(&catalogue, "*:raed"));
    }

    #[test]
    fn a_declaration_cannot_contradict_its_verb_or_be_ours() {
        let mut catalogue = Catalogue::default();
        for permission in ["files:delete", "narthex.users:read"] {
            let permission = permission.parse().unwrap();
            let declared = catalogue.declare(&permission, String::new(), Some(Access::Read));
            assert!(declared.is_err());
        }
    }
}
