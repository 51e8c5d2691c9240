//! The three types that both databases store, and how ours become them.

use std::{net::IpAddr, time::Duration};

use narthex_client::{
    Algorithm, AuditId, AuthMethod, AuthorityId, CallerId, ClientId, ClientSource, ClientUuid,
    ConsentId, Email, EnrollmentTokenId, GrantId, GroupId, InviteId, KeyId, Name, Outcome,
    PasskeyId, ProjectId, RealmId, ServiceId, ServiceStatus, SessionId, SigningKeyId, Timestamp,
    TokenId, UserId, UserKind, Username,
};
use narthex_policy::{Permission, RoleName, Slug, TokenScopes};
use uuid::Uuid;

use crate::secrets::{Argon2Hash, Digest, PasswordHash};

/// One stored value. A null has a type too, because PostgreSQL wants one for each parameter.
#[derive(Clone)]
pub enum Value {
    Int(Option<i64>),
    Text(Option<String>),
    Bytes(Option<Vec<u8>>),
}

/// What a query can take as a parameter.
pub trait Param {
    const NULL: Value;

    fn to_value(&self) -> Value;
}

impl<T: Param + ?Sized> Param for &T {
    const NULL: Value = T::NULL;

    fn to_value(&self) -> Value {
        T::to_value(self)
    }
}

impl<T: Param> Param for Option<T> {
    const NULL: Value = T::NULL;

    fn to_value(&self) -> Value {
        self.as_ref().map_or(T::NULL, T::to_value)
    }
}

/// A list is stored with one item a line. No item of ours can hold a line break.
impl<T: ToString> Param for Vec<T> {
    const NULL: Value = Value::Text(None);

    fn to_value(&self) -> Value {
        let items: Vec<_> = self.iter().map(T::to_string).collect();
        Value::Text(Some(items.join("\n")))
    }
}

/// Lets queries take these types, each as the variant of [`Value`] that is named.
#[macro_export]
macro_rules! params {
    ($($variant:ident($($type:ty),+) = |$value:ident| $convert:expr;)*) => {$($(
        impl $crate::db::Param for $type {
            const NULL: $crate::db::Value = $crate::db::Value::$variant(None);

            fn to_value(&self) -> $crate::db::Value {
                let $value = self;
                $crate::db::Value::$variant($convert)
            }
        }
    )+)*};
}

params! {
    Int(i64) = |number| Some(*number);
    Int(u32) = |number| Some(i64::from(*number));
    Int(bool) = |flag| Some(i64::from(*flag));
    Int(Timestamp) = |time| Some(time.millis());
    Int(Duration) = |duration| duration.as_millis().try_into().ok();
    Bytes(Digest) = |digest| Some(digest.as_bytes().to_vec());
    Text(str, String, IpAddr, PasswordHash, Argon2Hash) = |text| Some(text.to_string());
    Text(Name, Username, Email, Slug, RealmId, RoleName) = |text| Some(text.to_string());
    Text(ClientId, Permission) = |text| Some(text.to_string());
    Text(TokenScopes) = |scopes| Some(scopes.to_string().replace(' ', "\n"));
    Text(Uuid, AuditId, CallerId, GrantId, GroupId, InviteId, KeyId) = |id| Some(id.to_string());
    Text(AuthorityId, ClientUuid, ConsentId, EnrollmentTokenId, ServiceId) = |id| Some(id.to_string());
    Text(PasskeyId, ProjectId, SessionId, SigningKeyId, TokenId, UserId) = |id| Some(id.to_string());
    Text(ClientSource, ServiceStatus) = |word| variant_name(word);
    Text(Algorithm, AuthMethod, Outcome, UserKind) = |word| variant_name(word);
}

/// An enum's variant, as it is spelt on the wire.
pub fn variant_name(word: &impl serde::Serialize) -> Option<String> {
    Some(serde_json::to_value(word).ok()?.as_str()?.to_owned())
}
