//! Revoking certificates, and the list that tells other verifiers so (RFC 5280, section 5).

use std::time::Duration;

use narthex_client::{ServiceId, Timestamp};
use narthex_store::{
    Error, Result, Tx,
    changes::{Cached, Entity, Weigh},
    db::query,
};
use rcgen::{CertificateRevocationListParams, KeyIdMethod, RevokedCertParams, SerialNumber};
use serde::Deserialize;

use crate::{
    Authorities,
    authority::{AuthorityRow, BACKDATING, date},
};

/// A verifier refuses everyone once its copy is older than this.
const LIFETIME: Duration = Duration::from_secs(7 * 24 * 60 * 60);
/// With no revocation, it is signed anew this often.
const FRESHNESS: Duration = Duration::from_secs(60 * 60);

pub(crate) struct RevocationList {
    pem: String,
    signed_at: Timestamp,
}

impl Weigh for RevocationList {
    fn bytes(&self) -> usize {
        self.pem.len()
    }
}

impl Authorities<'_> {
    /// The revocation list of each authority that is trusted, in PEM.
    pub async fn revocation_list(self) -> Result<String> {
        let (bundle, now) = (
            self.bundle_with_issuer(Duration::ZERO).await?,
            self.store().platform.now(),
        );
        if let Some(list) = self
            .state
            .revocation_list
            .get(&())
            .filter(|list| now.since(list.signed_at) < FRESHNESS)
        {
            return Ok(list.pem.clone());
        }
        let stamp = self
            .store()
            .versions
            .stamp(self.store().versions.now(), [Entity::revocations()])
            .and(&bundle.stamp);
        let mut pem = String::new();
        for authority in &bundle.authorities {
            pem += &self.sign_list(authority, now).await?;
        }
        let value = RevocationList {
            pem,
            signed_at: now,
        };
        Ok(self
            .state
            .revocation_list
            .insert((), Cached { value, stamp })
            .pem
            .clone())
    }

    async fn sign_list(self, authority: &AuthorityRow, now: Timestamp) -> Result<String> {
        #[derive(Deserialize)]
        struct Revoked {
            serial: String,
            revoked_at: Timestamp,
        }

        let select = query!(
            "SELECT serial, revoked_at FROM certificates WHERE authority_id = $1 AND revoked_at IS NOT NULL",
            authority.id
        );
        let entry = |revoked: Revoked| {
            Ok(RevokedCertParams {
                serial_number: hex::decode(revoked.serial).map_err(Error::internal)?.into(),
                revocation_time: date(revoked.revoked_at)?,
                reason_code: None,
                invalidity_date: None,
            })
        };
        let params = CertificateRevocationListParams {
            this_update: date(now - BACKDATING)?,
            next_update: date(now + LIFETIME)?,
            // It must ascend, on whichever node it is signed.
            crl_number: SerialNumber::from(now.millis().unsigned_abs()),
            issuing_distribution_point: None,
            revoked_certs: select
                .all(&mut self.store().db.read())
                .await?
                .into_iter()
                .map(entry)
                .collect::<Result<_>>()?,
            key_identifier_method: KeyIdMethod::Sha256,
        };
        params
            .signed_by(&self.issuer(authority)?)
            .and_then(|list| list.pem())
            .map_err(Error::internal)
    }
}

/// Revokes a service's certificates, but for the one with the serial `keep`.
pub(super) async fn revoke(tx: &mut Tx, service: ServiceId, keep: Option<&str>) -> Result<()> {
    let update = query!(
        "UPDATE certificates SET revoked_at = $2 WHERE service_id = $1 AND revoked_at IS NULL",
        service,
        tx.now
    );
    if update.with_some("AND serial <>", keep).execute(tx).await? > 0 {
        tx.touch(Entity::revocations());
    }
    tx.touch(service);
    Ok(())
}
