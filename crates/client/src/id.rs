//! Ids. Each is a UUID, and each kind of thing has its own type.

use std::{fmt, str::FromStr};

use narthex_policy::Invalid;
use serde_with::{DeserializeFromStr, SerializeDisplay};
use utoipa::ToSchema;
use uuid::Uuid;

macro_rules! ids {
    ($($name:ident: $thing:literal,)*) => {$(
        #[doc = concat!("The id of ", $thing, ".")]
        #[derive(
            Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash,
            SerializeDisplay, DeserializeFromStr, ToSchema,
        )]
        #[schema(value_type = String, format = "uuid")]
        pub struct $name(Uuid);

        impl From<Uuid> for $name {
            fn from(id: Uuid) -> Self {
                Self(id)
            }
        }

        impl From<$name> for Uuid {
            fn from(id: $name) -> Self {
                id.0
            }
        }

        impl FromStr for $name {
            type Err = Invalid;

            fn from_str(text: &str) -> Result<Self, Invalid> {
                let id = text.parse().map(Self);
                id.map_err(|_| Invalid::new("id", text, "expected a UUID"))
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    )*};
}

ids! {
    AuditId: "an audit entry",
    AuthorityId: "a certificate authority",
    CallerId: "a caller of any kind",
    ClientUuid: "an OAuth client, beside its `client_id`",
    ConsentId: "a consent",
    EnrollmentTokenId: "an enrollment token",
    GrantId: "a grant",
    GroupId: "a group",
    InviteId: "an invite",
    KeyId: "a key",
    PasskeyId: "a passkey",
    ProjectId: "a project",
    ServiceId: "a service",
    SessionId: "a session",
    SigningKeyId: "a signing key",
    TokenId: "an API token",
    UserId: "a user",
}
