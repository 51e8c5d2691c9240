//! Users.

use macro_rules_attribute::apply;
use serde_with::rust::double_option;

use crate::{Email, Grant, Name, NewGrant, Secret, Timestamp, UserId, Username};

/// What a user is.
#[apply(word)]
#[derive(Default)]
pub enum UserKind {
    /// A human. Only a person has a password.
    #[default]
    Person,
    /// One of this organisation's programs.
    Service,
    /// Another organisation's program.
    Provider,
}

/// What a caller is: a kind of user, a key, a client, or another issuer's subject.
#[apply(word)]
#[derive(Default)]
pub enum CallerKind {
    /// A human.
    #[default]
    Person,
    /// One of this organisation's programs: a service account, or a machine with a certificate.
    Service,
    /// Another organisation's program.
    Provider,
    /// Whoever holds a project key, the admin key or a static key.
    Key,
    /// An OAuth client that acts for itself.
    Client,
    /// Whoever holds a JWT of an issuer that an app trusts.
    External,
}

impl CallerKind {
    /// The word for it.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Person => "person",
            Self::Service => "service",
            Self::Provider => "provider",
            Self::Key => "key",
            Self::Client => "client",
            Self::External => "external",
        }
    }
}

impl From<UserKind> for CallerKind {
    fn from(kind: UserKind) -> Self {
        match kind {
            UserKind::Person => Self::Person,
            UserKind::Service => Self::Service,
            UserKind::Provider => Self::Provider,
        }
    }
}

/// A person or a service account.
#[apply(reply)]
pub struct User {
    /// Its id.
    pub id: UserId,
    /// The name to sign in with.
    pub username: Username,
    /// Its email address.
    pub email: Option<Email>,
    /// Whether someone other than the user vouched for the address. Apps see it only then.
    pub email_verified: bool,
    /// Given name.
    pub given_name: Option<Name>,
    /// Family name.
    pub family_name: Option<Name>,
    /// The organisation that it belongs to.
    pub org_id: Option<Name>,
    /// What it is.
    pub kind: UserKind,
    /// Whether its credentials work.
    pub active: bool,
    /// Whether it has accepted the deployment's terms.
    pub terms_accepted: bool,
    /// Whether it has a second factor.
    pub mfa_enrolled: bool,
    /// Its own grants, without its groups'.
    #[serde(default)]
    pub grants: Vec<Grant>,
    /// When it was made.
    pub created_at: Timestamp,
}

/// A user to make.
#[apply(request)]
pub struct NewUser {
    /// The name to sign in with.
    pub username: Username,
    /// For a person: eight characters or more.
    pub password: Option<Secret>,
    /// Its email address.
    pub email: Option<Email>,
    /// Given name.
    pub given_name: Option<Name>,
    /// Family name.
    pub family_name: Option<Name>,
    /// The organisation that it belongs to.
    pub org_id: Option<Name>,
    /// What it is.
    #[serde(default)]
    pub kind: UserKind,
    /// Whether its credentials work: true unless given.
    pub active: Option<bool>,
    /// Whether it has accepted the deployment's terms.
    #[serde(default)]
    pub terms_accepted: bool,
    /// Its grants.
    #[serde(default)]
    pub grants: Vec<NewGrant>,
}

/// Changes to a user. A field that is left out stays, and null clears one.
#[apply(request)]
#[derive(Default)]
#[serde(default)]
pub struct UserPatch {
    /// A new username.
    pub username: Option<Username>,
    /// A new password for another user. It ends that user's sessions.
    pub password: Option<Secret>,
    /// Its email address.
    #[serde(with = "double_option", skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Email>)]
    pub email: Option<Option<Email>>,
    /// Given name.
    #[serde(with = "double_option", skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Name>)]
    pub given_name: Option<Option<Name>>,
    /// Family name.
    #[serde(with = "double_option", skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Name>)]
    pub family_name: Option<Option<Name>>,
    /// The organisation that it belongs to.
    #[serde(with = "double_option", skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Name>)]
    pub org_id: Option<Option<Name>>,
    /// What it is. A user who stops being a person loses its password, second factor and sessions.
    pub kind: Option<UserKind>,
    /// Whether its credentials work. Deactivating ends its sessions and suspends its API tokens.
    pub active: Option<bool>,
    /// Whether it has accepted the deployment's terms.
    pub terms_accepted: Option<bool>,
    /// Replaces all of its own grants.
    pub grants: Option<Vec<NewGrant>>,
}
