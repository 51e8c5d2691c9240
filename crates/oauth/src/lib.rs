//! Narthex as an OAuth 2.1 and OpenID Connect provider.
//!
//! What a person gives to a client is a session with a `Delegation`, so it is listed, refreshed
//! and ended like any other. A client's own token has no session: it is good for as long as the
//! client keeps its secret.
//!
//! This crate is for Narthex's own crates, and is outside the compatibility promise.

#![expect(missing_docs, reason = "it is internal, and a name often says it all")]

mod authorization_request;
mod authorize;
mod backchannel;
mod claims;
mod clients;
mod consent;
mod delegation;
mod device;
mod directory;
mod discovery;
mod grants;
mod id_token;
mod introspect;
mod logout;
mod parameters;
mod refusals;
mod resource;
mod revoke;
mod state;

use std::sync::Arc;

use arc_swap::Guard;
pub use authorize::{Authorization, ClientResponse};
pub use clients::{ClientRequest, ClientRow};
pub use consent::{ConsentRequest, RequestedAccess};
pub use device::DeviceRequest;
pub use directory::on_removal;
pub use logout::Logout;
use narthex_identity::Identity;
use narthex_store::{Store, tables::Table};
pub use parameters::Parameters;
pub use state::{OAuthConfig, OAuthState};

/// The tables that this crate owns.
pub const TABLES: &[Table] = &[
    Table::new("authorization_codes").expiring("id"),
    Table::new("client_sign_ins").expiring("id"),
    Table::new("clients").expiring("id"),
    Table::new("consents"),
    Table::new("device_codes").expiring("secret_hash"),
    Table::new("revoked_tokens").expiring("jti"),
    Table::new("spent_assertions").expiring("digest"),
];

/// The endpoints of the provider.
#[derive(Clone, Copy)]
pub struct OAuth<'a> {
    identity: &'a Identity,
    state: &'a OAuthState,
}

impl<'a> OAuth<'a> {
    /// A handle, which holds nothing of its own.
    pub fn new(identity: &'a Identity, state: &'a OAuthState) -> Self {
        Self { identity, state }
    }

    fn clients(self) -> Clients<'a> {
        Clients::new(self.identity, self.state)
    }

    fn store(self) -> &'a Store {
        &self.identity.store
    }

    fn config(self) -> Guard<Arc<OAuthConfig>> {
        self.state.config.load()
    }
}

/// Makes, finds and authenticates clients.
#[derive(Clone, Copy)]
pub struct Clients<'a> {
    identity: &'a Identity,
    state: &'a OAuthState,
}

impl<'a> Clients<'a> {
    /// A handle, which holds nothing of its own.
    pub fn new(identity: &'a Identity, state: &'a OAuthState) -> Self {
        Self { identity, state }
    }

    fn store(self) -> &'a Store {
        &self.identity.store
    }

    fn config(self) -> Guard<Arc<OAuthConfig>> {
        self.state.config.load()
    }
}
