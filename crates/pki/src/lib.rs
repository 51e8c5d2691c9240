//! Services: machines that enroll, and from then on prove themselves by a certificate.
//!
//! This crate is for Narthex's own crates, and is outside the compatibility promise.

mod authority;
mod certificates;
mod directory;
mod enroll;
mod enrollment_tokens;
#[doc(hidden)]
pub mod forwarded;
mod manage;
mod revocation;
mod socket;
mod state;

use std::sync::Arc;

use arc_swap::Guard;
pub use directory::on_removal;
use narthex_client::{Capability, Service, ServiceId};
use narthex_identity::{
    Identity, Permit,
    access::{
        Grantor,
        need::{AccessEscalate, InTier, Right, Tier},
    },
};
use narthex_policy::{Scope, Slug};
use narthex_store::{
    Error, Result, Store,
    db::{Conn, Query, query},
    tables::Table,
};
pub use socket::ServiceSocket;
pub use state::{PkiConfig, PkiState};

/// The tables that this crate owns. An enrollment token stays listed when it has expired.
pub const TABLES: &[Table] = &[
    Table::new("authorities")
        .expiring("id")
        .sealing("private_key", "id"),
    Table::new("certificates").expiring("serial"),
    Table::new("enrollment_tokens"),
    Table::new("services").expiring("id"),
];

/// Enrolls, lists and changes services, and speaks to them over their sockets.
#[derive(Clone, Copy)]
pub struct Services<'a> {
    identity: &'a Identity,
    state: &'a PkiState,
}

impl<'a> Services<'a> {
    /// A handle, which holds nothing of its own.
    pub fn new(identity: &'a Identity, state: &'a PkiState) -> Self {
        Self { identity, state }
    }

    fn authorities(self) -> Authorities<'a> {
        Authorities::new(self.identity, self.state)
    }

    fn store(self) -> &'a Store {
        &self.identity.store
    }

    fn config(self) -> Guard<Arc<PkiConfig>> {
        self.state.config.load()
    }
}

/// The certificate authority: it issues, verifies and revokes.
#[derive(Clone, Copy)]
pub struct Authorities<'a> {
    identity: &'a Identity,
    state: &'a PkiState,
}

impl<'a> Authorities<'a> {
    /// A handle, which holds nothing of its own.
    pub fn new(identity: &'a Identity, state: &'a PkiState) -> Self {
        Self { identity, state }
    }

    fn store(self) -> &'a Store {
        &self.identity.store
    }

    fn config(self) -> Guard<Arc<PkiConfig>> {
        self.state.config.load()
    }
}

/// The service, without its grants.
pub(crate) async fn find(conn: &mut Conn, id: ServiceId) -> Result<Option<Service>> {
    query!("SELECT * FROM services WHERE id = $1", id)
        .optional(conn)
        .await
}

fn has(capabilities: &[Capability], name: &str) -> bool {
    capabilities
        .iter()
        .any(|capability| capability.as_str() == name)
}

/// The capabilities that only system services have give secrets, or rights over every other service.
fn may_give_guarded(grantor: Grantor<'_>) -> Result<()> {
    grantor.require(AccessEscalate::permission(), &Scope::Global)
}

impl Services<'_> {
    /// Hides a `thing` of `project` that is of the other tier, or beyond the permit's reach.
    fn ensure_in_reach<T: Tier, R: Right>(
        self,
        permit: &Permit<InTier<T, R>>,
        project: Option<&Slug>,
        thing: &str,
    ) -> Result<()> {
        let scope = project.cloned().map_or(Scope::Global, Scope::Project);
        match self
            .identity
            .require(permit.actor(), R::permission(), &scope)
        {
            Ok(()) if project.is_none() == T::SYSTEM => Ok(()),
            _ => Err(Error::concealed(thing)),
        }
    }

    /// Keeps `select` to the permit's tier and reach, by its column `project`.
    fn of_tier<T: Tier, R: Right>(self, select: Query, permit: &Permit<InTier<T, R>>) -> Query {
        let select = select.then(if T::SYSTEM {
            "AND project IS NULL"
        } else {
            "AND project IS NOT NULL"
        });
        self.identity
            .within_reach(select, "project", permit.actor(), R::permission())
    }
}
