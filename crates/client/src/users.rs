//! Users.

use macro_rules_attribute::apply;
use serde_with::rust::double_option;

use crate::{
    CallerId, Email, Grant, GroupId, Name, NewGrant, RealmId, Secret, Timestamp, UserId, Username,
};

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
            Self::Unknown => "unknown",
        }
    }
}

impl From<UserKind> for CallerKind {
    fn from(kind: UserKind) -> Self {
        match kind {
            UserKind::Person => Self::Person,
            UserKind::Service => Self::Service,
            UserKind::Provider => Self::Provider,
            UserKind::Unknown => Self::Unknown,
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
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub kind: UserKind,
    /// Whether its credentials work.
    pub active: bool,
    /// Whether it has accepted the deployment's terms.
    pub terms_accepted: bool,
    /// Whether it has a password of Narthex's own.
    pub has_password: bool,
    /// Whether it has a second factor: TOTP, or a passkey that is asked for as one.
    pub mfa_enrolled: bool,
    /// Whether it has TOTP.
    pub totp_enrolled: bool,
    /// Whether it has a passkey, asked for after its password or not.
    #[serde(default)]
    pub has_passkey: bool,
    /// Its own grants, without its groups'.
    #[serde(default)]
    pub grants: Vec<Grant>,
    /// When it was made.
    pub created_at: Timestamp,
}

impl User {
    /// Whether it has a way to show two factors: TOTP, or any passkey.
    pub fn has_second_factor(&self) -> bool {
        self.mfa_enrolled || self.has_passkey
    }
}

/// Which users to list.
#[apply(query)]
pub struct UserQuery {
    /// Only the people who have TOTP or a passkey; or with false, those who have neither.
    pub second_factor: Option<bool>,
    /// Only those whose name or address holds this text, in any letter case.
    pub q: Option<String>,
    /// The most items to return: 100 unless given, and at most 1,000.
    pub limit: Option<usize>,
    /// The `next` of the page before.
    pub after: Option<String>,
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

constructor! {
    NewUser(username: Username;
        password, email, given_name, family_name, org_id, kind, active, terms_accepted, grants)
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

/// Who a user is in one realm.
#[apply(reply)]
pub struct Identity {
    /// The realm.
    pub realm: RealmId,
    /// The realm's lasting id for the person.
    pub subject: String,
    /// Whether the user was made for it, and not linked to it.
    pub provisioned: bool,
    /// When the realm stopped vouching for it.
    pub gone_at: Option<Timestamp>,
}

/// A group that a user is in.
#[apply(reply)]
pub struct Membership {
    /// The group's id.
    pub id: GroupId,
    /// Its name.
    pub name: Name,
    /// The realm whose `group_map` put the user there.
    pub realm: Option<RealmId>,
}

/// Names one user or one group.
#[apply(query)]
pub struct LookupQuery {
    /// A username.
    #[param(value_type = Option<String>)]
    pub user: Option<Name>,
    /// A group's name.
    #[param(value_type = Option<String>)]
    pub group: Option<Name>,
}

/// What a name stands for.
#[apply(reply)]
pub struct Found {
    /// The user's or group's id.
    pub id: CallerId,
}
