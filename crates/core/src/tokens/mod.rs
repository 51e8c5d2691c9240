//! API tokens, JWTs and the keys that sign them, and tokens that are derived from others.

pub(crate) mod api;
mod derived;
mod jws;
mod jwt;
mod key_pair;
mod signing_keys;

pub(crate) use api::by_secret as api_token_by_secret;
pub(crate) use jwt::{Act, OAuthClaims, Statement, Verified};
pub use signing_keys::Jwks;
pub(crate) use signing_keys::{KeyPurpose, KeyRing};
