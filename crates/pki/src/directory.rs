//! Answers what `narthex-identity` asks about services and their certificates.

use std::sync::Arc;

use futures_util::future::BoxFuture;
use narthex_client::{Capability, Service, ServiceId};
use narthex_guard::internal::ShownCertificate;
use narthex_identity::{
    Identity,
    access::{
        maker,
        need::{PkiWrite, Right},
    },
    actor::Authentication,
    protocols::{Removal, ServiceDirectory, ServiceRecord},
};
use narthex_policy::{Grant, Role, Scope};
use narthex_store::{
    Result, Tx,
    changes::{Cached, Epoch},
    db::{Conn, query},
    secrets::Digest,
};

use crate::{Authorities, PkiState, find, has, manage};

impl ServiceDirectory for PkiState {
    fn find<'a>(
        &self,
        conn: &'a mut Conn,
        id: ServiceId,
    ) -> BoxFuture<'a, Result<Option<ServiceRecord>>> {
        Box::pin(async move {
            let Some(service) = find(conn, id).await? else {
                return Ok(None);
            };
            let grant = grant_by_capability(&service)?;
            Ok(Some(ServiceRecord { service, grant }))
        })
    }

    fn authenticate<'a>(
        &'a self,
        identity: &'a Identity,
        shown: &'a ShownCertificate,
        digest: Digest,
        epoch: Epoch,
    ) -> BoxFuture<'a, Result<Cached<Authentication>>> {
        Box::pin(Authorities::new(identity, self).verify(shown, digest, epoch))
    }

    fn note_seen<'a>(&self, tx: &'a mut Tx, services: Vec<ServiceId>) -> BoxFuture<'a, Result<()>> {
        let update =
            query!("UPDATE services SET last_seen_at = $1 WHERE id", tx.now).among(services);
        Box::pin(async { update.execute(tx).await.map(drop) })
    }
}

/// Removes the services of a project that is being deleted, and the enrollment tokens that a revoked API token
/// made.
pub fn on_removal<'a>(tx: &'a mut Tx, removal: Removal<'a>) -> BoxFuture<'a, Result<()>> {
    Box::pin(async move {
        match removal {
            Removal::Project(slug) => manage::remove_all_of(tx, slug).await,
            Removal::ApiToken(id) => {
                let delete = maker::made_with(query!("DELETE FROM enrollment_tokens"), id);
                delete.execute(tx).await.map(drop)
            }
            Removal::App(_) | Removal::Session { .. } => Ok(()),
        }
    })
}

/// What `ca_management` gives a system service.
fn grant_by_capability(service: &Service) -> Result<Option<Grant>> {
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
