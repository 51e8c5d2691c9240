//! API tokens, JWTs and the keys that sign them, and tokens that are derived from others.

mod acting;
pub(crate) mod api;
mod derived;
mod jws;
mod jwt;
mod key_pair;
mod signing_keys;

pub(crate) use api::{by_secret as api_token_by_secret, is_of as is_api_token_of};
pub(crate) use jwt::{Act, OAuthClaims, Statement, Verified};
pub use signing_keys::Jwks;
pub(crate) use signing_keys::{KeyPurpose, KeyRing};
