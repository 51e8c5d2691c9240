//! The certificate authority: the one that issues, and those before it until their certificates end.

use std::{sync::Arc, time::Duration};

use futures_util::future::BoxFuture;
use narthex_client::{Authority, AuthorityId, Page, PageQuery, Timestamp};
use narthex_identity::{
    Permit,
    access::need::{Global, PkiRead, PkiWrite},
};
use narthex_store::{
    Error, Platform, Result, Tx,
    audit::Event,
    changes::{Cached, Entity, Weigh},
    db::{Conn, Lock, query},
    paging::Paging,
    secrets::{Digest, SealContext},
};
use rcgen::{
    BasicConstraints, CertificateParams, DistinguishedName, DnType, IsCa, Issuer, KeyPair,
    KeyUsagePurpose, PKCS_ECDSA_P256_SHA256, SerialNumber,
};
use rustls_pki_types::{CertificateDer, pem::PemObject};
use serde::Deserialize;
use time::OffsetDateTime;

use crate::Authorities;

/// What is signed is good from a little before, for a verifier whose clock is behind.
pub(crate) const BACKDATING: Duration = Duration::from_secs(5 * 60);

#[derive(Clone, Deserialize)]
pub(crate) struct AuthorityRow {
    pub(super) id: AuthorityId,
    cert_pem: String,
    private_key: String,
    issuing: bool,
    created_at: Timestamp,
    pub(super) expires_at: Timestamp,
}

/// The authorities that are trusted, newest first.
pub(crate) struct CaBundle {
    pub(super) authorities: Vec<AuthorityRow>,
    pub(super) pem: String,
    pub(super) digest: Digest,
    /// The subject of each, as DER.
    subjects: Arc<[Vec<u8>]>,
}

impl Weigh for CaBundle {
    fn bytes(&self) -> usize {
        4 * self.pem.len()
    }
}

impl AuthorityRow {
    fn to_wire(&self) -> Authority {
        Authority {
            id: self.id,
            current: self.issuing,
            cert_pem: self.cert_pem.clone(),
            created_at: self.created_at,
            expires_at: self.expires_at,
        }
    }

    fn subject(&self) -> Result<Vec<u8>> {
        let der =
            CertificateDer::from_pem_slice(self.cert_pem.as_bytes()).map_err(Error::internal)?;
        let (_, certificate) =
            x509_parser::parse_x509_certificate(&der).map_err(Error::internal)?;
        Ok(certificate.subject().as_raw().to_vec())
    }
}

impl Authorities<'_> {
    /// The certificates of the authorities that are trusted, in PEM.
    pub async fn bundle_pem(self) -> Result<String> {
        Ok(self.bundle_with_issuer(Duration::ZERO).await?.pem.clone())
    }

    /// Their subjects as DER, by which a TLS server asks for a certificate. With none, it need not ask.
    pub fn subjects<'a>(self) -> BoxFuture<'a, Result<Arc<[Vec<u8>]>>>
    where
        Self: 'a,
    {
        Box::pin(async move { Ok(Arc::clone(&self.bundle().await?.subjects)) })
    }

    /// Lists the authorities that are trusted, oldest first.
    pub async fn list(
        self,
        _: &Permit<Global<PkiRead>>,
        page: &PageQuery,
    ) -> Result<Page<Authority>> {
        let all = self
            .bundle()
            .await?
            .authorities
            .iter()
            .map(AuthorityRow::to_wire)
            .collect();
        Ok(Paging::by::<AuthorityId>(page)?.page_of_all(all, |authority| authority.id.to_string()))
    }

    /// Issues from a new authority. The old one is trusted until its certificates end.
    pub async fn rotate(self, permit: &Permit<Global<PkiWrite>>) -> Result<Authority> {
        let event = permit.caller.event("pki.rotate");
        self.identity
            .change(event, async |tx| {
                Ok(self.begin_authority(tx).await?.to_wire())
            })
            .await
    }

    pub(super) async fn bundle(self) -> Result<Arc<Cached<CaBundle>>> {
        self.store().ensure_current()?;
        let now = self.store().platform.now();
        let is_live = |bundle: &Arc<Cached<CaBundle>>| {
            bundle.authorities.iter().all(|it| it.expires_at > now)
        };
        if let Some(bundle) = self.state.bundle.get(&()).filter(is_live) {
            return Ok(bundle);
        }
        let stamp = self
            .store()
            .versions
            .stamp(self.store().versions.now(), [Entity::authorities()]);
        let select = query!(
            "SELECT * FROM authorities WHERE expires_at > $1 ORDER BY issuing DESC, id DESC",
            now
        );
        let authorities: Vec<AuthorityRow> = select.all(&mut self.store().db.read()).await?;
        let pem: String = authorities.iter().map(|it| it.cert_pem.as_str()).collect();
        let value = CaBundle {
            digest: Digest::of(&pem),
            pem,
            subjects: authorities
                .iter()
                .map(AuthorityRow::subject)
                .collect::<Result<_>>()?,
            authorities,
        };
        Ok(self.state.bundle.insert((), Cached { value, stamp }))
    }

    /// The bundle, with an issuer that has `needed` left, or else half its life. Were one left to run
    /// out, every certificate would end with it, on the same day.
    pub(super) async fn bundle_with_issuer(
        self,
        needed: Duration,
    ) -> Result<Arc<Cached<CaBundle>>> {
        let now = self.store().platform.now();
        let serves = |it: &AuthorityRow| {
            it.issuing && it.expires_at > now + needed.min(it.expires_at.since(it.created_at) / 2)
        };
        let bundle = self.bundle().await?;
        if bundle.authorities.iter().any(serves) {
            return Ok(bundle);
        }
        let mut tx = self
            .store()
            .begin(Lock::Everything, Some(Event::system("pki.create")))
            .await?;
        if !issuing(&mut tx).await?.is_some_and(|it| serves(&it)) {
            self.begin_authority(&mut tx).await?;
            tx.commit().await?;
        }
        self.store().catch_up().await?;
        self.bundle().await
    }

    pub(super) fn issuer(self, authority: &AuthorityRow) -> Result<Issuer<'static, KeyPair>> {
        let key = self
            .store()
            .master_key()
            .open(&cell(authority.id), &authority.private_key)?;
        let key = KeyPair::try_from(key).map_err(Error::internal)?;
        Issuer::from_ca_cert_pem(&authority.cert_pem, key).map_err(Error::internal)
    }

    async fn begin_authority(self, tx: &mut Tx) -> Result<AuthorityRow> {
        query!(
            "UPDATE authorities SET issuing = 0, expires_at = COALESCE(
                 (SELECT MAX(c.expires_at) FROM certificates c WHERE c.authority_id = authorities.id), $1
             ) WHERE issuing = 1",
            tx.now,
        ).execute(tx).await?;
        let (id, key) = (
            tx.new_id(),
            KeyPair::generate_for(&PKCS_ECDSA_P256_SHA256).map_err(Error::internal)?,
        );
        let expires_at = whole_seconds(tx.now + self.config().ca_ttl);
        let mut params = params(
            &common_name(id),
            serial(&self.store().platform),
            tx.now - BACKDATING,
            expires_at,
        )?;
        params.is_ca = IsCa::Ca(BasicConstraints::Constrained(0));
        params.key_usages = vec![KeyUsagePurpose::KeyCertSign, KeyUsagePurpose::CrlSign];
        let sealed = self
            .store()
            .seal(tx, &cell(id), key.serialized_der())
            .await?;
        let insert =
            query!(
            "INSERT INTO authorities (id, cert_pem, private_key, issuing, created_at, expires_at)
             VALUES ($1, $2, $3, 1, $4, $5) RETURNING *",
            id, params.self_signed(&key).map_err(Error::internal)?.pem(),
            sealed, tx.now, expires_at,
        );
        tx.touch(Entity::authorities());
        tx.describe(common_name(id));
        insert
            .optional(tx)
            .await?
            .ok_or_else(|| Error::internal("an insert gave no row"))
    }
}

pub(super) async fn issuing(conn: &mut Conn) -> Result<Option<AuthorityRow>> {
    query!("SELECT * FROM authorities WHERE issuing = 1")
        .optional(conn)
        .await
}

/// Each has a name of its own, since verifiers pick an issuer and its revocation list by name.
pub(crate) fn common_name(id: AuthorityId) -> String {
    format!("Narthex CA {id}")
}

/// 126 random bits, as a positive number with no leading zero.
pub(super) fn serial(platform: &Platform) -> [u8; 16] {
    let mut serial = platform.random::<16>();
    serial[0] = serial[0] & 0x3F | 0x40;
    serial
}

/// What an authority's certificate and a service's have in common.
pub(super) fn params(
    name: &str,
    serial: [u8; 16],
    from: Timestamp,
    until: Timestamp,
) -> Result<CertificateParams> {
    let mut params = CertificateParams::default();
    params.distinguished_name = DistinguishedName::new();
    params.distinguished_name.push(DnType::CommonName, name);
    params.serial_number = Some(SerialNumber::from_slice(&serial));
    (params.not_before, params.not_after) = (date(from)?, date(until)?);
    Ok(params)
}

pub(crate) fn date(time: Timestamp) -> Result<OffsetDateTime> {
    OffsetDateTime::from_unix_timestamp(time.seconds()).map_err(Error::internal)
}

/// X.509 has no finer times.
pub(super) fn whole_seconds(time: Timestamp) -> Timestamp {
    Timestamp::from_seconds(time.seconds())
}

fn cell(id: AuthorityId) -> SealContext {
    SealContext::new("authorities", "private_key", id)
}
