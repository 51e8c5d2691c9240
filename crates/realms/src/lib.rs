//! Realms: signing in through a directory or an identity provider.
//!
//! A `Connector` speaks one protocol, and says whom its upstream vouches for. All that follows
//! from that is the same for every kind: the user, its mapped access, and linking.
//!
//! This crate is for Narthex's own crates, and is outside the compatibility promise.

#![expect(missing_docs, reason = "it is internal, and a name often says it all")]
#![cfg_attr(
    not(all(feature = "ldap", feature = "oidc", feature = "saml")),
    allow(dead_code, unused_imports, reason = "each kind uses its own part")
)]

mod browser;
mod connector;
mod continuation;
mod directory;
mod identity_linking;
#[cfg(feature = "ldap")]
pub mod ldap;
mod manage;
mod mapping;
#[cfg(feature = "oidc")]
mod oidc;
mod provision;
mod realm;
mod recheck;
mod registry;
#[cfg(feature = "saml")]
pub mod saml;
mod settings;
mod sign_in;
mod upstream;
mod withdrawn;

use std::sync::Arc;

use arc_swap::Guard;
pub use browser::RedirectFlow;
use narthex_identity::Identity;
use narthex_store::{Store, tables::Table};
pub use realm::Realm;
pub use registry::{RealmsConfig, RealmsState};

/// The tables that this crate owns.
pub const TABLES: &[Table] = &[
    Table::new("handovers").expiring("secret_hash"),
    Table::new("realms").sealing("settings", "id"),
    Table::new("withdrawn_realms"),
];

/// Signs people in through realms, and lists, makes and changes those.
#[derive(Clone, Copy)]
pub struct Realms<'a> {
    identity: &'a Identity,
    state: &'a RealmsState,
}

impl<'a> Realms<'a> {
    /// A handle, which holds nothing of its own.
    pub fn new(identity: &'a Identity, state: &'a RealmsState) -> Self {
        Self { identity, state }
    }

    fn store(self) -> &'a Store {
        &self.identity.store
    }

    fn config(self) -> Guard<Arc<RealmsConfig>> {
        self.state.config.load()
    }
}
