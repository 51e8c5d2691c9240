//! An `allow`: the groups, users and roles that are admitted.

use std::{collections::BTreeMap, fmt};

use narthex_client::{Allow, Name, Username};
use narthex_policy::{RoleName, Slug};
use narthex_store::{Error, Result, paging::check_length};
use serde::{Deserialize, Serialize};

use super::Subject;

/// Groups and users are kept by their folded names, which is how they are told apart everywhere.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(from = "Allow", into = "Allow")]
pub struct AllowList {
    pub(super) groups: BTreeMap<String, Name>,
    pub(super) users: BTreeMap<String, Username>,
    pub(super) roles: Vec<RoleName>,
}

/// The entry that admits someone.
#[derive(Clone, Copy)]
pub enum Entry<'a> {
    Group(&'a Name),
    User(&'a Username),
    Role(&'a RoleName),
}

/// A name that an entry could have. Those of groups and users are folded.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum EntryName {
    Group(String),
    User(String),
    Role(String),
}

impl AllowList {
    pub(super) fn checked(allow: &Allow) -> Result<Self> {
        check_length("allow.groups", &allow.groups)?;
        check_length("allow.users", &allow.users)?;
        check_length("allow.roles", &allow.roles)?;
        if allow.groups.is_empty() && allow.users.is_empty() && allow.roles.is_empty() {
            let detail = "allow: expected a name in `groups`, `users` or `roles`; \
                          for no such limit, leave it out or set it to null";
            return Err(Error::invalid(detail));
        }
        Ok(allow.clone().into())
    }

    /// Another issuer's subject has roles, and is no user of Narthex's nor in any of its groups.
    #[inline]
    pub(super) fn entry_for(&self, subject: Subject<'_>, project: &Slug) -> Option<Entry<'_>> {
        let mut roles = self.roles.iter();
        let principal = match subject {
            Subject::Own { principal, .. } => principal,
            Subject::External(external) => {
                return roles
                    .find(|role| external.has_role(role.as_str()))
                    .map(Entry::Role);
            }
        };
        let is_held =
            |role: &&RoleName| principal.grants.roles_in(project).any(|held| held == *role);
        let group = self
            .groups
            .iter()
            .find(|(folded, _)| principal.is_in(folded));
        (group.map(|(_, name)| Entry::Group(name)))
            .or_else(|| {
                self.users
                    .get(principal.folded_username()?)
                    .map(Entry::User)
            })
            .or_else(|| roles.find(is_held).map(Entry::Role))
    }

    pub(crate) fn has(&self, name: &EntryName) -> bool {
        match name {
            EntryName::Group(folded) => self.groups.contains_key(folded),
            EntryName::User(folded) => self.users.contains_key(folded),
            EntryName::Role(name) => self.roles.iter().any(|role| role.as_str() == name),
        }
    }

    /// For someone who was left out. It tells what to ask an admin for, and names no person.
    pub(super) fn in_words(&self) -> String {
        const MOST: usize = 4;
        let groups = self
            .groups
            .values()
            .map(|name| format!("members of {name}"));
        let roles = self
            .roles
            .iter()
            .map(|name| format!("holders of the role {name}"));
        let mut parts: Vec<_> = groups.chain(roles).take(MOST).collect();
        if !self.users.is_empty() || self.groups.len() + self.roles.len() > MOST {
            parts.push(
                if parts.is_empty() {
                    "certain users"
                } else {
                    "certain other users"
                }
                .to_owned(),
            );
        }
        match parts.split_last() {
            Some((last, others @ [_, ..])) => format!("{} and {last}", others.join(", ")),
            _ => parts.concat(),
        }
    }
}

impl From<Allow> for AllowList {
    fn from(allow: Allow) -> Self {
        Self {
            groups: allow
                .groups
                .into_iter()
                .map(|it| (it.folded(), it))
                .collect(),
            users: allow
                .users
                .into_iter()
                .map(|it| (it.folded(), it))
                .collect(),
            roles: allow.roles,
        }
    }
}

impl From<AllowList> for Allow {
    fn from(list: AllowList) -> Self {
        Self {
            groups: list.groups.into_values().collect(),
            users: list.users.into_values().collect(),
            roles: list.roles,
            ..Self::default()
        }
    }
}

impl fmt::Display for Entry<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Group(name) => write!(f, "the group {name}"),
            Self::User(name) => write!(f, "the username {name}"),
            Self::Role(name) => write!(f, "the role {name}"),
        }
    }
}
