//! What a user has handed out to others.

use std::fmt;

use macro_rules_attribute::apply;

use crate::{CallerId, Grant, Name, Timestamp, Username};

/// What can be handed out.
#[apply(word)]
pub enum IssuedKind {
    /// An API token of another user's.
    ApiToken,
    /// An enrollment token.
    EnrollmentToken,
    /// An invite.
    Invite,
    /// A link that resets another user's password.
    ResetLink,
}

/// Something that a user has handed out, and that is neither used up nor expired.
#[apply(reply)]
pub struct IssuedItem {
    /// What it is.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub kind: IssuedKind,
    /// Its id. A reset link has that of its user.
    pub id: CallerId,
    /// A token's name.
    pub name: Option<Name>,
    /// The user whom an API token or a reset link is for.
    pub username: Option<Username>,
    /// What an invite or an enrollment token gives.
    #[serde(default)]
    pub grants: Vec<Grant>,
    /// Whether it stops working when its maker is deleted. An API token is its own user's, and stays.
    pub ends_with_maker: bool,
    /// When it ends by itself.
    pub expires_at: Option<Timestamp>,
}

/// Such as `the enrollment token "fleet", with admin globally`.
impl fmt::Display for IssuedItem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.kind {
            IssuedKind::ApiToken => "the API token",
            IssuedKind::EnrollmentToken => "the enrollment token",
            IssuedKind::Invite => "an invite",
            IssuedKind::ResetLink => "a reset link",
            IssuedKind::Unknown => "something",
        })?;
        if let Some(name) = &self.name {
            write!(f, " \"{name}\"")?;
        }
        if let Some(username) = &self.username {
            write!(f, " for {username}")?;
        }
        for (i, Grant { role, scope, .. }) in self.grants.iter().enumerate() {
            write!(
                f,
                "{} {role} {scope}",
                if i == 0 { ", with" } else { " and" }
            )?;
        }
        Ok(())
    }
}
