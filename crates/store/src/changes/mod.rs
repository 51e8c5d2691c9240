//! Keeps caches true.
//!
//! A transaction names the [`Entity`]s that it touched, and they go into the change log with it.
//! The writing node marks them in its [`Versions`] before it replies; the others do when they read
//! the log. A [`Cache`] entry records what it was built from, and is void once any of that is marked.

mod cache;
pub(crate) mod log;
mod versions;

use std::fmt;

pub use cache::{Cache, Cached, Weigh};
pub use log::Replica;
pub(crate) use log::{append, head, skip};
use narthex_client::{
    ClientUuid, EnrollmentTokenId, GroupId, InviteId, KeyId, RealmId, ServiceId, SessionId,
    TokenId, UserId,
};
use narthex_policy::{RoleName, Slug};
use serde::Deserialize;
pub use versions::{Epoch, Stamp, Versions};

/// Something that can change, spelt `kind:id`. The audit log names its targets in the same way.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(transparent)]
pub struct Entity(String);

impl Entity {
    /// For a change that is too wide to name what it touches.
    pub fn everything() -> Self {
        Self("everything".to_owned())
    }

    pub fn app(name: &str) -> Self {
        Self(format!("app:{name}"))
    }

    pub fn signing_keys() -> Self {
        Self("signing_keys".to_owned())
    }

    /// The guesses at static keys.
    pub fn static_keys() -> Self {
        Self("key:static".to_owned())
    }

    /// The certificate authorities.
    pub fn authorities() -> Self {
        Self("authorities".to_owned())
    }

    /// Which certificates are revoked.
    pub fn revocations() -> Self {
        Self("revocations".to_owned())
    }

    pub fn is_everything(&self) -> bool {
        self.0 == "everything"
    }

    /// The user that it is, if it is one.
    pub fn user(&self) -> Option<UserId> {
        self.0.strip_prefix("user:")?.parse().ok()
    }

    /// Whether the stored apps may have changed.
    pub fn concerns_apps(&self) -> bool {
        self.is_everything() || self.0.starts_with("app:")
    }

    /// Whether a client may have changed.
    pub fn concerns_clients(&self) -> bool {
        self.is_everything() || self.0.starts_with("client:")
    }

    /// Whether services' open sockets must hear of it.
    fn wakes_services(&self) -> bool {
        self.0 == "authorities" || self.0.starts_with("service:")
    }

    /// Whether it belongs to one caller, and not to many, as a role does.
    pub fn is_personal(&self) -> bool {
        let kind = self.0.split_once(':').map(|(kind, _)| kind);
        matches!(kind, Some("user" | "session" | "key" | "token" | "service"))
    }
}

impl fmt::Display for Entity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

macro_rules! entities {
    ($($kind:literal: $type:ty,)*) => {$(
        impl From<$type> for Entity {
            fn from(id: $type) -> Self {
                Self(format!("{}:{id}", $kind))
            }
        }
    )*};
}

entities! {
    "client": ClientUuid,
    "enrollment_token": EnrollmentTokenId,
    "group": GroupId,
    "invite": InviteId,
    "key": KeyId,
    "project": &Slug,
    "realm": &RealmId,
    "role": &RoleName,
    "service": ServiceId,
    "session": SessionId,
    "token": TokenId,
    "user": UserId,
}
