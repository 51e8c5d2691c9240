//! Permissions, roles, presets, grants and checks.

use std::collections::BTreeMap;

use macro_rules_attribute::apply;
use narthex_policy::{Access, Label, Pattern, Permission, RoleName, Scope, Slug};
use utoipa::ToSchema;

use crate::{GrantId, Name, RealmId};

/// A permission that Narthex knows by name.
#[apply(reply)]
pub struct KnownPermission {
    /// The permission.
    pub name: String,
    /// What it allows.
    pub description: String,
    /// What a token's scope needs for it: `read` or `write`.
    #[schema(value_type = String)]
    #[serde(deserialize_with = "crate::unknown::needed_access")]
    pub access: Access,
}

/// A named set of permission patterns.
#[apply(reply)]
pub struct Role {
    /// Its name.
    #[schema(value_type = String)]
    pub name: RoleName,
    /// Its patterns.
    #[schema(value_type = Vec<String>)]
    pub permissions: Vec<Pattern>,
    /// Whether it is `admin`, `operator` or `viewer`.
    pub built_in: bool,
    /// Whether it is built in or declared in the config file, and so closed to the API.
    pub read_only: bool,
    /// Whether it has left the config file. It then gives nothing and cannot be granted, and keeps its
    /// grants for its return.
    #[serde(default)]
    pub withdrawn: bool,
}

/// A role to make.
#[apply(request)]
pub struct NewRole {
    /// Its name.
    #[schema(value_type = String)]
    pub name: RoleName,
    /// Its patterns.
    #[schema(value_type = Vec<String>)]
    pub permissions: Vec<Pattern>,
}

constructor! { NewRole(name: RoleName, permissions: Vec<Pattern>) }

/// Changes to a role.
#[apply(request)]
pub struct RolePatch {
    /// Replaces its patterns.
    #[schema(value_type = Vec<String>)]
    pub permissions: Vec<Pattern>,
}

constructor! { RolePatch(permissions: Vec<Pattern>) }

/// A named bundle of roles.
#[apply(reply)]
pub struct Preset {
    /// Its name.
    pub name: String,
    /// Its roles.
    #[schema(value_type = Vec<String>)]
    pub roles: Vec<RoleName>,
}

/// Names the preset that is to replace a user's global grants.
#[apply(request)]
pub struct ApplyPreset {
    /// The preset.
    pub preset: Name,
}

constructor! { ApplyPreset(preset: Name) }

/// Where a grant holds.
#[derive(ToSchema)]
#[schema(as = Scope)]
#[expect(dead_code, reason = "it describes the wire form of `Scope`")]
pub(crate) struct ScopeSchema {
    /// `global`, `project`, `tag` or `resource`, in any letter case.
    kind: String,
    /// The project's slug, the tag or the resource's name.
    value: Option<String>,
    /// The project of a tag or resource: `default` unless given.
    project: Option<String>,
}

/// A role given somewhere.
#[apply(reply)]
pub struct Grant {
    /// Its id.
    pub id: GrantId,
    /// The role.
    #[schema(value_type = String)]
    pub role: RoleName,
    /// Where it holds.
    #[schema(value_type = ScopeSchema)]
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub scope: Scope,
    /// The name of the group that it is held through.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub group: Option<String>,
    /// The realm whose `role_map` gave it. In a user's own list of grants alone.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub realm: Option<RealmId>,
}

/// A grant to make.
#[apply(request)]
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct NewGrant {
    /// The role.
    #[schema(value_type = String)]
    pub role: RoleName,
    /// Where it holds.
    #[schema(value_type = ScopeSchema)]
    pub scope: Scope,
}

constructor! { NewGrant(role: RoleName, scope: Scope) }

/// A question: may the caller do this?
#[apply(request)]
pub struct Check {
    /// What it wants to do.
    #[schema(value_type = String)]
    pub permission: Permission,
    /// Where. Unless given, `default`; but one of Narthex's own permissions, asked about with no
    /// resource or tag, is checked globally.
    #[schema(value_type = Option<String>)]
    pub project: Option<Slug>,
    /// The resource that it is about.
    #[schema(value_type = Option<String>)]
    pub resource: Option<Label>,
    /// The tags that the resource carries.
    #[serde(default)]
    #[schema(value_type = Vec<String>)]
    pub tags: Vec<Label>,
    /// The pairs that a token scope's metadata is held against.
    #[serde(default)]
    pub metadata: BTreeMap<String, String>,
    /// Asks about this user, by id or username. It needs `narthex.access:read` at the target.
    pub subject: Option<Name>,
}

constructor! { Check(permission: Permission; project, resource, tags, metadata, subject) }

/// The answer to a check.
#[apply(reply)]
pub struct Verdict {
    /// Yes or no.
    pub allowed: bool,
    /// The grant, role and group that allowed it, or what was missing.
    pub reason: String,
}

/// Up to 1,000 checks.
#[apply(request)]
pub struct CheckBatch {
    /// The checks.
    pub checks: Vec<Check>,
}

constructor! { CheckBatch(checks: Vec<Check>) }

/// The answers to a batch.
#[apply(reply)]
pub struct Verdicts {
    /// One for each check, in order.
    pub results: Vec<Verdict>,
}
