//! Services' certificates: issuing one, and knowing it again.
//!
//! A certificate counts only if it is, byte for byte, one that Narthex stored as it signed it. That
//! says more than its chain could, and needs no X.509 parser on the way in.

use std::time::Duration;

use narthex_client::{AuthMethod, AuthorityId, Code, ServiceId, Timestamp, ToService};
use narthex_guard::internal::ShownCertificate;
use narthex_identity::actor::{Authentication, CredentialKind, PrincipalId, Terms};
use narthex_store::{
    Error, Result,
    audit::Event,
    changes::{Cached, Epoch},
    db::{Conn, Lock, Query, query},
    secrets::Digest,
};
use rcgen::{ExtendedKeyUsagePurpose, IsCa, KeyUsagePurpose, SubjectPublicKeyInfo};
use rustls_pki_types::{CertificateSigningRequestDer, pem::PemObject};
use serde::Deserialize;
use x509_parser::{certification_request::X509CertificationRequest, prelude::FromDer};

use crate::{
    Authorities,
    authority::{self, BACKDATING, common_name},
    forwarded::Forwarded,
    revocation,
};

/// So that no service can grow the table, or the revocation list, without bound.
const MAX_A_MINUTE: i64 = 20;
const MAX_LIVE: i64 = 1000;

#[derive(Deserialize)]
struct CertificateRow {
    serial: String,
    authority_id: AuthorityId,
    service_id: ServiceId,
    expires_at: Timestamp,
    is_first_use: bool,
}

impl Authorities<'_> {
    /// What a client certificate proves. `digest` is that of its bytes as they were shown.
    pub(crate) async fn verify(
        self,
        shown: &ShownCertificate,
        digest: Digest,
        epoch: Epoch,
    ) -> Result<Cached<Authentication>> {
        let found = match shown {
            ShownCertificate::Direct(_) => self.with_fingerprint(digest).await?,
            ShownCertificate::Forwarded(header) => self.forwarded_as(header).await?,
        };
        self.authenticate(found, epoch).await
    }

    /// Certifies the key of a CSR for a service. `entitled` is asked again under the service's lock.
    pub(super) async fn certify(
        self,
        service: ServiceId,
        csr_pem: &str,
        event: Event,
        entitled: impl AsyncFnOnce(&mut Conn) -> Result<()>,
    ) -> Result<ToService> {
        let key = proved_key(csr_pem)?;
        let lifetime = Duration::from_secs(
            self.identity
                .settings()
                .in_force(&mut self.store().db.read())
                .await?
                .certificate_ttl,
        );
        self.bundle_with_issuer(lifetime).await?;
        let mut tx = self.store().begin(Lock::on(service), Some(event)).await?;
        entitled(&mut tx).await?;
        let (now, issued) = (tx.now, || {
            query!(
                "SELECT COUNT(*) FROM certificates WHERE service_id = $1",
                service
            )
        });
        let recent = issued().with("AND created_at >", now - Duration::from_secs(60));
        if recent.scalar::<i64>(&mut tx).await? >= MAX_A_MINUTE
            || issued().scalar::<i64>(&mut tx).await? >= MAX_LIVE
        {
            return Err(Error::new(
                Code::Throttled,
                "this service has asked for too many certificates",
            ));
        }
        let authority = authority::issuing(&mut tx)
            .await?
            .ok_or_else(|| Error::internal("there is no authority"))?;
        let (serial, not_after) = (
            authority::serial(&self.store().platform),
            authority::whole_seconds(now + lifetime).min(authority.expires_at),
        );
        let mut params = authority::params(
            &service.to_string(),
            serial,
            now - BACKDATING.min(not_after.since(now) / 10),
            not_after,
        )?;
        params.is_ca = IsCa::ExplicitNoCa;
        params.key_usages = vec![KeyUsagePurpose::DigitalSignature];
        params.extended_key_usages = vec![ExtendedKeyUsagePurpose::ClientAuth];
        params.use_authority_key_identifier_extension = true;
        let certificate = params
            .signed_by(&key, &self.issuer(&authority)?)
            .map_err(Error::internal)?;
        query!(
            "INSERT INTO certificates (serial, fingerprint, authority_id, service_id, created_at, expires_at)
             VALUES ($1, $2, $3, $4, $5, $6)",
            hex::encode(serial), Digest::of(certificate.der()), authority.id, service, now, not_after,
        ).execute(&mut tx).await?;
        query!(
            "UPDATE services SET certified_until = $2 WHERE id = $1",
            service,
            not_after
        )
        .execute(&mut tx)
        .await?;
        tx.describe(format!("serial {}, until {not_after}", hex::encode(serial)));
        tx.commit().await?;
        // Another node may just have made the authority that signed it.
        self.store().catch_up().await?;
        Ok(ToService::Certificate {
            cert_pem: certificate.pem(),
            not_after,
            ca_bundle_pem: self.bundle().await?.pem.clone(),
        })
    }

    async fn with_fingerprint(self, fingerprint: Digest) -> Result<Option<CertificateRow>> {
        unrevoked()
            .with("AND c.fingerprint =", fingerprint)
            .optional(&mut self.store().db.read())
            .await
    }

    async fn forwarded_as(self, header: &str) -> Result<Option<CertificateRow>> {
        match Forwarded::parse(header)
            .ok_or_else(|| Error::unauthenticated("the forwarded certificate cannot be read"))?
        {
            Forwarded::Whole(der) => self.with_fingerprint(Digest::of(der)).await,
            Forwarded::Named {
                subject,
                issuer,
                serial,
            } => {
                let found: Option<CertificateRow> = unrevoked()
                    .with("AND c.serial =", serial)
                    .optional(&mut self.store().db.read())
                    .await?;
                Ok(found.filter(|found| {
                    issuer == common_name(found.authority_id)
                        && subject == found.service_id.to_string()
                }))
            }
        }
    }

    async fn authenticate(
        self,
        found: Option<CertificateRow>,
        epoch: Epoch,
    ) -> Result<Cached<Authentication>> {
        let found = found.ok_or_else(unknown)?;
        if found.expires_at <= self.store().platform.now() {
            return Err(Error::unauthenticated("the certificate has expired"));
        }
        if found.is_first_use {
            self.end_enrollment(&found).await?;
        }
        let terms = Terms {
            ends_at: Some(found.expires_at),
            ..Terms::new(AuthMethod::Certificate)
        };
        let mut auth = self
            .identity
            .authenticator()
            .of_principal(
                PrincipalId::Service(found.service_id),
                CredentialKind::Certificate,
                terms,
            )
            .await?;
        auth.stamp = auth.stamp.and(
            &self
                .store()
                .versions
                .stamp(epoch, [found.service_id.into()]),
        );
        Ok(auth)
    }

    /// The service has proved that it holds a certificate, so its secret dies, and with that any
    /// other certificate that the secret got.
    async fn end_enrollment(self, used: &CertificateRow) -> Result<()> {
        let mut tx = self.store().begin(Lock::on(used.service_id), None).await?;
        // Of two certificates that are first used at once, one wins.
        let Some(CertificateRow { is_first_use, .. }) = unrevoked()
            .with("AND c.serial =", &used.serial)
            .optional(&mut tx)
            .await?
        else {
            return Err(unknown());
        };
        if is_first_use {
            query!(
                "UPDATE services SET secret_hash = NULL WHERE id = $1",
                used.service_id
            )
            .execute(&mut tx)
            .await?;
            revocation::revoke(&mut tx, used.service_id, Some(&used.serial)).await?;
        }
        tx.commit().await
    }
}

fn unrevoked() -> Query {
    query!(
        "SELECT c.*, s.secret_hash IS NOT NULL AS is_first_use
         FROM certificates c JOIN services s ON s.id = c.service_id WHERE c.revoked_at IS NULL"
    )
}

/// The public key of a CSR that is signed with it. Whatever else it asks for is not looked at.
fn proved_key(csr_pem: &str) -> Result<SubjectPublicKeyInfo> {
    let invalid = |why: &str| Error::invalid(format!("csr_pem: {why}"));
    let der = CertificateSigningRequestDer::from_pem_slice(csr_pem.as_bytes()).ok();
    let request = der
        .as_ref()
        .and_then(|der| X509CertificationRequest::from_der(der).ok());
    let (_, request) = request.ok_or_else(|| invalid("expected a certificate request in PEM"))?;
    let key = request.verify_signature().ok().and_then(|()| {
        SubjectPublicKeyInfo::from_der(request.certification_request_info.subject_pki.raw).ok()
    });
    key.ok_or_else(|| invalid("expected it to be signed by its own key: P-256, P-384, Ed25519, or RSA of 2,048 bits or more"))
}

fn unknown() -> Error {
    Error::unauthenticated("the certificate is not one of Narthex's, or has been revoked")
}
