//! Users, groups, roles and grants as one document, for moving them in and out.
//!
//! Names here are plain text, so that one reply can name every bad row.

use macro_rules_attribute::apply;
use narthex_policy::{Pattern, RoleName, Scope, Slug};

use crate::{Name, RealmId, Secret, UserId, UserKind, access::ScopeSchema};

/// Who there is, and what they hold. A missing section is empty.
#[apply(request_and_reply)]
#[derive(Default)]
#[serde(default)]
pub struct Roster {
    /// The users.
    pub users: Vec<RosterUser>,
    /// The groups.
    pub groups: Vec<RosterGroup>,
    /// The roles, but for those that are built in or declared in the config file.
    pub roles: Vec<RosterRole>,
    /// The projects that the grants lie in.
    pub projects: Vec<RosterProject>,
    /// The grants of users and groups.
    pub grants: Vec<RosterGrant>,
}

/// A user. Of one that exists, what is left out stays.
#[serde_with::skip_serializing_none]
#[apply(request_and_reply)]
#[derive(Default)]
#[serde(default)]
pub struct RosterUser {
    /// The line of the file that it came from, for error messages.
    pub line: Option<u64>,
    /// The id that a new user gets, so that apps go on knowing it.
    pub id: Option<UserId>,
    /// The name to sign in with.
    pub username: String,
    /// Its email address.
    pub email: Option<String>,
    /// Whether the address is vouched for: true unless given.
    pub email_verified: Option<bool>,
    /// Given name.
    pub given_name: Option<String>,
    /// Family name.
    pub family_name: Option<String>,
    /// The organisation that it belongs to.
    pub org_id: Option<String>,
    /// What it is: a person unless given.
    pub kind: Option<UserKind>,
    /// Whether its credentials work: true unless given.
    pub active: Option<bool>,
    /// Whether it has accepted the deployment's terms.
    pub terms_accepted: Option<bool>,
    /// Argon2, bcrypt or PBKDF2. It never replaces a password that the user has.
    pub password_hash: Option<Secret>,
    /// Groups to put it in. One that does not exist is made.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub groups: Vec<String>,
    /// Roles to give it globally.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub roles: Vec<String>,
    /// Who it is in realms. These take `narthex.access:escalate`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub identities: Vec<RosterIdentity>,
}

/// Who a user is in one realm.
#[apply(request_and_reply)]
pub struct RosterIdentity {
    /// The realm.
    pub realm: RealmId,
    /// The realm's lasting id for the person.
    pub subject: String,
    /// Whether the user takes its names and email address from the realm.
    #[serde(default)]
    pub provisioned: bool,
    /// Whether the realm has stopped vouching for the person.
    #[serde(default)]
    pub gone: bool,
}

constructor! { RosterIdentity(realm: RealmId, subject: String; provisioned, gone, unknown_fields) }

/// A group. Its members name it themselves.
#[serde_with::skip_serializing_none]
#[apply(request_and_reply)]
pub struct RosterGroup {
    /// Its name.
    pub name: Name,
    /// What it is for.
    pub description: Option<Name>,
}

constructor! { RosterGroup(name: Name; description, unknown_fields) }

/// A role.
#[apply(request_and_reply)]
pub struct RosterRole {
    /// Its name.
    #[schema(value_type = String)]
    pub name: RoleName,
    /// Its patterns.
    #[schema(value_type = Vec<String>)]
    pub permissions: Vec<Pattern>,
}

constructor! { RosterRole(name: RoleName, permissions: Vec<Pattern>; unknown_fields) }

/// A project. A new one is closed, and has no keys.
#[serde_with::skip_serializing_none]
#[apply(request_and_reply)]
pub struct RosterProject {
    /// Its name.
    #[schema(value_type = String)]
    pub slug: Slug,
    /// What it is for.
    pub description: Option<Name>,
}

constructor! { RosterProject(slug: Slug; description, unknown_fields) }

/// A grant of one user or one group.
#[serde_with::skip_serializing_none]
#[apply(request_and_reply)]
pub struct RosterGrant {
    /// The username of its holder.
    pub user: Option<Name>,
    /// The name of the group that holds it.
    pub group: Option<Name>,
    /// The role.
    #[schema(value_type = String)]
    pub role: RoleName,
    /// Where it holds.
    #[schema(value_type = ScopeSchema)]
    pub scope: Scope,
}

constructor! { RosterGrant(role: RoleName, scope: Scope; user, group, unknown_fields) }

/// How to import.
#[apply(query)]
#[serde(default)]
pub struct ImportQuery {
    /// Checks everything, and then keeps nothing.
    #[param(required = false)]
    pub dry_run: bool,
    /// Changes what exists and differs. Without it, that is a bad row.
    #[param(required = false)]
    pub update: bool,
}

/// What an import did, or would do.
#[apply(reply)]
#[derive(Default)]
pub struct Imported {
    /// Of the users.
    pub users: Tally,
    /// Of the groups, with those that only a user names.
    pub groups: Tally,
    /// Of the roles.
    pub roles: Tally,
    /// Of the projects.
    pub projects: Tally,
    /// Of the grants, with the users' `roles`.
    pub grants: Tally,
}

/// What became of one section's rows.
#[apply(reply)]
#[derive(Default, Copy)]
pub struct Tally {
    /// How many are new.
    pub created: usize,
    /// How many existed, and changed.
    pub updated: usize,
    /// How many existed just so.
    pub unchanged: usize,
}

/// A row that cannot be imported.
#[apply(reply)]
pub struct BadRow {
    /// Where it is, such as `line 12` or `grants[3]`.
    pub place: String,
    /// What is wrong with it.
    pub detail: String,
}
