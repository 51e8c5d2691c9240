//! Projects and their keys.

use macro_rules_attribute::apply;
use narthex_policy::{RoleName, Slug};
use serde_with::rust::double_option;

use crate::{Grant, GroupId, KeyId, Name, ProjectId, Secret, ServiceId, Timestamp, UserId};

/// A tenant.
#[apply(reply)]
pub struct Project {
    /// Its id.
    pub id: ProjectId,
    /// Its name.
    #[schema(value_type = String)]
    pub slug: Slug,
    /// What it is for.
    pub description: Option<Name>,
    /// Whether its apps pass everyone.
    pub open: bool,
    /// When it was made.
    pub created_at: Timestamp,
}

/// A project to make.
#[apply(request)]
pub struct NewProject {
    /// Its name, in kebab-case. It cannot be changed.
    #[schema(value_type = String)]
    pub slug: Slug,
    /// What it is for.
    pub description: Option<Name>,
    /// Whether its apps pass everyone.
    #[serde(default)]
    pub open: bool,
}

constructor! { NewProject(slug: Slug; description, open) }

/// Changes to a project. A field that is left out stays, and null clears one.
#[apply(request)]
#[derive(Default)]
#[serde(default)]
pub struct ProjectPatch {
    /// What it is for.
    #[serde(with = "double_option", skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Name>)]
    pub description: Option<Option<Name>>,
    /// Whether its apps pass everyone. A project with keys cannot be opened.
    pub open: Option<bool>,
}

/// A grant within a project, and who holds it.
#[apply(reply)]
pub struct ProjectGrant {
    /// The grant.
    #[serde(flatten)]
    pub grant: Grant,
    /// The name of whoever holds it.
    pub holder: String,
    /// The user who holds it.
    pub user_id: Option<UserId>,
    /// The group that holds it.
    pub group_id: Option<GroupId>,
    /// The service that holds it.
    pub service_id: Option<ServiceId>,
}

/// A project's key.
#[apply(reply)]
pub struct Key {
    /// Its id.
    pub id: KeyId,
    /// Tells it from the project's other keys, in sessions and the audit log.
    pub label: Name,
    /// The role that it gives in the project.
    #[schema(value_type = String)]
    pub role: RoleName,
    /// The key itself, in the reply that generated it and never again.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub key: Option<Secret>,
    /// When it was set.
    pub created_at: Timestamp,
}

/// A key to set. With neither `key` nor `hash`, Narthex generates one.
#[apply(request)]
pub struct NewKey {
    /// Tells it from the project's other keys.
    pub label: Name,
    /// The role that it gives in the project.
    #[schema(value_type = String)]
    pub role: RoleName,
    /// The key: 16 characters or more.
    pub key: Option<Secret>,
    /// The key's Argon2id hash, as `narthex hash` prints it.
    pub hash: Option<Secret>,
}

constructor! { NewKey(label: Name, role: RoleName; key, hash) }

/// All the keys that a project is to have.
#[apply(request)]
pub struct NewKeys {
    /// Up to 32 keys.
    pub keys: Vec<NewKey>,
}

constructor! { NewKeys(keys: Vec<NewKey>) }

/// All the keys that a project has.
#[apply(reply)]
pub struct Keys {
    /// The keys.
    pub keys: Vec<Key>,
}

/// A sign-in with a key.
#[apply(request)]
pub struct KeyLogin {
    /// The key's project, or `_system` for the admin key.
    pub project: Name,
    /// The key.
    pub key: Secret,
    /// The key's label. It spares Narthex trying each of the project's keys.
    pub label: Option<Name>,
}

constructor! { KeyLogin(project: Name, key: Secret; label) }
