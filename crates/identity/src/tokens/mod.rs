//! API tokens, JWTs and the keys that sign them, and tokens that are derived from others.

mod acting;
pub mod api;
mod audience;
mod delegation;
mod derived;
mod jws;
mod jwt;
mod key_pair;
pub mod scope;
mod signing_keys;

pub(crate) use api::{by_secret as api_token_by_secret, is_of as is_api_token_of};
pub use audience::{Aud, Audience};
pub use delegation::Delegation;
pub use jwt::{Act, JwtContent, OAuthClaims, VerifiedJwt};
pub(crate) use signing_keys::KeyRing;
pub use signing_keys::{Jwks, KeyPurpose};
