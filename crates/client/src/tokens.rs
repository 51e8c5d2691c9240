//! API tokens, one-time tokens, extension and signing keys.

use macro_rules_attribute::apply;
use narthex_policy::TokenScopes;
use serde_with::rust::double_option;

use crate::{Lifetime, Name, Secret, SessionId, SigningKeyId, Timestamp, TokenId};

/// A user's long-lived token, without its secret.
#[apply(reply)]
pub struct ApiToken {
    /// Its id.
    pub id: TokenId,
    /// What it is for.
    pub name: Name,
    /// The limits on it.
    #[schema(value_type = Vec<String>)]
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub scopes: TokenScopes,
    /// The token that made it, and that it ends with.
    pub parent_id: Option<TokenId>,
    /// Whether the sign-in that made it showed two factors. It counts as that sign-in.
    #[serde(default)]
    pub two_factor: bool,
    /// When it was made.
    pub created_at: Timestamp,
    /// When it was last used, to about a minute.
    pub last_used_at: Option<Timestamp>,
    /// When it ends.
    pub expires_at: Option<Timestamp>,
}

/// An API token to make.
#[apply(request)]
pub struct NewApiToken {
    /// What it is for.
    pub name: Name,
    /// The limits on it: `all:write` unless given.
    #[serde(default)]
    #[schema(value_type = Vec<String>)]
    pub scopes: TokenScopes,
    /// How long it lasts: 90 days unless given, and with null for ever.
    #[serde(default, with = "double_option")]
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Lifetime>)]
    pub expires_in: Option<Option<Lifetime>>,
}

constructor! { NewApiToken(name: Name, scopes: TokenScopes; expires_in) }

/// A new API token and its secret, which is shown this once.
#[apply(reply)]
pub struct IssuedApiToken {
    /// The token.
    pub token: ApiToken,
    /// What to send as `Authorization: Bearer`.
    pub secret: Secret,
}

/// A one-time token to make.
#[apply(request)]
pub struct NewOneTimeToken {
    /// The limits on it, separated by spaces. The caller's own scopes must cover them.
    #[schema(value_type = String)]
    pub scope: TokenScopes,
}

constructor! { NewOneTimeToken(scope: TokenScopes) }

/// A JWT that is good once, within 30 seconds.
#[apply(reply)]
pub struct OneTimeToken {
    /// The JWT.
    pub access_token: Secret,
    /// Its `jti`, by which it is claimed.
    pub jti: SessionId,
}

/// Names the one-time token to spend.
#[apply(request)]
pub struct Claim {
    /// Its `jti`.
    pub jti: SessionId,
}

constructor! { Claim(jti: SessionId) }

/// A service's request to act for a user later.
#[apply(request)]
pub struct Extension {
    /// The token that the user showed to the service.
    pub token: Secret,
    /// The limits on the new session. The user's token and the service's list must cover them.
    #[schema(value_type = Vec<String>)]
    pub scopes: TokenScopes,
    /// How long the new session lasts: at most 24 hours.
    pub expires_in: Lifetime,
    /// Whether to get short-lived JWTs and a refresh token, and not one JWT for the whole time.
    #[serde(default)]
    pub allow_refresh: bool,
}

constructor! { Extension(token: Secret, scopes: TokenScopes, expires_in: Lifetime; allow_refresh) }

/// A signature algorithm for JWTs.
#[apply(word)]
pub enum Algorithm {
    /// ECDSA on P-256 with SHA-256.
    #[serde(rename = "ES256")]
    ES256,
    /// RSASSA-PKCS1-v1_5 with SHA-256.
    #[serde(rename = "RS256")]
    RS256,
    /// Ed25519.
    #[serde(rename = "EdDSA")]
    EdDSA,
}

/// The key that signs new JWTs.
#[apply(reply)]
pub struct SigningKey {
    /// Its `kid`.
    pub id: SigningKeyId,
    /// Its algorithm.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub algorithm: Algorithm,
    /// When it was made or imported.
    pub created_at: Timestamp,
}
