//! Keeps caches true.
//!
//! A transaction names the [`Subject`]s that it touched, and they go into the change log with it.
//! The writing node marks them in its [`Versions`] before it replies; the others do when they read
//! the log. A [`Cache`] entry records what it was built from, and is void once any of that is marked.

mod cache;
mod log;
mod versions;

use std::fmt;

use narthex_client::{
    ClientUuid, EnrollmentTokenId, GroupId, InviteId, KeyId, RealmId, ServiceId, SessionId,
    TokenId, UserId,
};
use narthex_policy::{RoleName, Slug};
use serde::Deserialize;

pub(crate) use cache::{Cache, Cached, Weigh};
pub(crate) use log::{Follower, append};
pub(crate) use versions::{Epoch, Stamp, Versions};

/// Something that can change, spelt `kind:id`. The audit log names its targets in the same way.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(transparent)]
pub(crate) struct Subject(String);

impl Subject {
    /// For a change that is too wide to name what it touches.
    pub(crate) fn everything() -> Self {
        Self("everything".to_owned())
    }

    pub(crate) fn app(name: &str) -> Self {
        Self(format!("app:{name}"))
    }

    pub(crate) fn signing_keys() -> Self {
        Self("signing_keys".to_owned())
    }

    /// The guesses at static keys.
    pub(crate) fn static_keys() -> Self {
        Self("key:static".to_owned())
    }

    /// The certificate authorities.
    pub(crate) fn authorities() -> Self {
        Self("authorities".to_owned())
    }

    /// Which certificates are revoked.
    pub(crate) fn revocations() -> Self {
        Self("revocations".to_owned())
    }

    fn is_everything(&self) -> bool {
        self.0 == "everything"
    }

    fn concerns_apps(&self) -> bool {
        self.is_everything() || self.0.starts_with("app:")
    }

    /// Whether services' open sockets must hear of it.
    fn wakes_services(&self) -> bool {
        self.0 == "authorities" || self.0.starts_with("service:")
    }

    /// Whether it belongs to one caller, and not to many, as a role does.
    fn is_personal(&self) -> bool {
        let kind = self.0.split_once(':').map(|(kind, _)| kind);
        matches!(kind, Some("user" | "session" | "key" | "token" | "service"))
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

macro_rules! subjects {
    ($($kind:literal: $type:ty,)*) => {$(
        impl From<$type> for Subject {
            fn from(id: $type) -> Self {
                Self(format!("{}:{id}", $kind))
            }
        }
    )*};
}

subjects! {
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
