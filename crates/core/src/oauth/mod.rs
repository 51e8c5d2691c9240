//! Narthex as an OAuth 2.1 and OpenID Connect provider.
//!
//! What a person gives to a client is a session with a [`Delegation`], so it is listed, refreshed
//! and ended like any other. A client's own token has no session: it is good for as long as the
//! client keeps its secret.

mod audience;
mod authorize;
mod clients;
mod consent;
mod delegation;
mod device;
mod discovery;
mod grants;
mod identity;
mod introspect;
mod logout;
mod parameters;
mod revoke;
mod scope;

pub(crate) use audience::{Aud, Audience};
pub use authorize::Authorization;
pub use clients::ClientRequest;
pub(crate) use clients::{Client, ClientRow, Documents};
pub use consent::{ConsentRequest, Wish};
pub(crate) use delegation::Delegation;
pub use device::DeviceRequest;
pub(crate) use grants::device_code::Polls;
pub use logout::Logout;
pub use parameters::Parameters;
pub(crate) use revoke::is_revoked;
pub(crate) use scope::OAuthScope;
