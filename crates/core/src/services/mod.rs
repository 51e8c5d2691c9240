//! Services: machines that enroll, and from then on prove themselves by a certificate.

mod authority;
mod certificates;
mod enroll;
mod enrollment_tokens;
pub(crate) mod forwarded;
mod link;
mod manage;
mod revocation;

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering},
};

pub use link::Link;
pub(crate) use manage::remove_all_of;
use narthex_client::{Capability, Service, ServiceId};
use narthex_policy::{Grant, Role, Scope, Slug};

use self::{authority::Bundle, revocation::RevocationList};
use crate::{
    Error, Narthex, Permit, Result,
    access::Grantor,
    changes::{Cache, Versions},
    crowd::Crowd,
    db::{Conn, Query, query},
    need::{AccessEscalate, InTier, PkiWrite, Right, Tier},
};

/// What a node keeps in memory for its services.
pub(crate) struct State {
    bundle: Cache<(), Bundle>,
    revocation_list: Cache<(), RevocationList>,
    /// The sockets of each standing. They are apart, so that strangers crowd out only each other.
    approved: Crowd,
    waiting: Crowd,
    anonymous: Crowd,
    closing: AtomicBool,
    versions: Arc<Versions>,
}

impl State {
    pub(crate) fn new(versions: &Arc<Versions>) -> Self {
        Self {
            bundle: Cache::new(16 << 20, versions),
            revocation_list: Cache::new(16 << 20, versions),
            approved: Crowd::new(20_000, 5_000),
            waiting: Crowd::new(2_000, 250),
            anonymous: Crowd::new(2_000, 250),
            closing: AtomicBool::new(false),
            versions: Arc::clone(versions),
        }
    }

    /// Ends every [`Link`].
    pub(crate) fn hang_up(&self) {
        self.closing.store(true, Ordering::SeqCst);
        self.versions.mark_everything();
    }
}

/// The service, without its grants.
pub(crate) async fn find(conn: &mut Conn, id: ServiceId) -> Result<Option<Service>> {
    query!("SELECT * FROM services WHERE id = $1", id)
        .optional(conn)
        .await
}

/// What `ca_management` gives a system service.
pub(crate) fn grant_by_capability(service: &Service) -> Result<Option<Grant>> {
    if service.project.is_some() || !has(&service.capabilities, Capability::CA_MANAGEMENT) {
        return Ok(None);
    }
    let role = Role::new(
        Capability::CA_MANAGEMENT.parse()?,
        vec![PkiWrite::permission().as_pattern().clone()],
    );
    Ok(Some(Grant::new(
        service.id.to_string(),
        Arc::new(role),
        Scope::Global,
    )))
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

impl Narthex {
    /// Hides a `thing` of `project` that is of the other tier, or beyond the permit's reach.
    fn ensure_in_reach<T: Tier, R: Right>(
        &self,
        permit: &Permit<InTier<T, R>>,
        project: Option<&Slug>,
        thing: &str,
    ) -> Result<()> {
        let scope = project.cloned().map_or(Scope::Global, Scope::Project);
        match self.require(permit.actor(), R::permission(), &scope) {
            Ok(()) if project.is_none() == T::SYSTEM => Ok(()),
            _ => Err(Error::concealed(thing)),
        }
    }

    /// Keeps `select` to the permit's tier and reach, by its column `project`.
    fn of_tier<T: Tier, R: Right>(&self, select: Query, permit: &Permit<InTier<T, R>>) -> Query {
        let select = select.then(if T::SYSTEM {
            "AND project IS NULL"
        } else {
            "AND project IS NOT NULL"
        });
        self.within_reach(select, "project", permit.actor(), R::permission())
    }
}
