//! The key with which Narthex signs requests and decrypts assertions. It is made at its first use.

use aws_lc_rs::{
    rand::SystemRandom,
    signature::{RSA_PKCS1_SHA256, RsaKeyPair},
};
use base64::{Engine, prelude::BASE64_STANDARD};
use bergshamra_keys::{Key, loader::load_rsa_private_pem};
use narthex_client::Secret;
use narthex_identity::Identity;
use narthex_store::{
    Error, Result,
    audit::Event,
    db::{Lock, facts::Fact},
    secrets::SealContext,
};
use rcgen::{CertificateParams, DnType, KeyPair, PKCS_RSA_SHA256, RsaKeySize};
use rustls_pki_types::{PrivatePkcs8KeyDer, pem::PemObject};
use serde::{Deserialize, Serialize};

/// Sealed. The key and certificate that SAML identity providers know Narthex by.
const SAML_KEY: Fact = Fact("saml_key");

pub(super) struct OwnKey {
    /// Self-signed, as base64. It only carries the key, and never expires.
    pub(super) certificate: String,
    pub(super) for_decrypting: Key,
    for_signing: RsaKeyPair,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    certificate: String,
    private_pem: Secret,
}

impl OwnKey {
    pub(super) async fn of(identity: &Identity) -> Result<Self> {
        let sealed = match SAML_KEY.get(&mut identity.store.db.read()).await? {
            Some(sealed) => sealed,
            None => create(identity).await?,
        };
        let json = identity.store.master_key().open(&cell(), &sealed)?;
        let stored: Stored = serde_json::from_slice(&json).map_err(Error::internal)?;
        let pem = stored.private_pem.expose().as_bytes();
        let der = PrivatePkcs8KeyDer::from_pem_slice(pem).map_err(Error::internal)?;
        Ok(Self {
            certificate: stored.certificate,
            for_decrypting: load_rsa_private_pem(pem).map_err(Error::internal)?,
            for_signing: RsaKeyPair::from_pkcs8(der.secret_pkcs8_der()).map_err(Error::internal)?,
        })
    }

    /// RSA with SHA-256, as base64.
    pub(super) fn sign(&self, message: &str) -> Result<String> {
        let (key, random) = (&self.for_signing, SystemRandom::new());
        let mut signature = vec![0; key.public_modulus_len()];
        let signed = key.sign(
            &RSA_PKCS1_SHA256,
            &random,
            message.as_bytes(),
            &mut signature,
        );
        signed
            .map(|()| BASE64_STANDARD.encode(signature))
            .map_err(Error::internal)
    }
}

/// Of two nodes that race, both end up with the first one's key.
async fn create(identity: &Identity) -> Result<String> {
    let new = tokio::task::spawn_blocking(generate)
        .await
        .map_err(Error::internal)?;
    let json = serde_json::to_vec(&new.map_err(Error::internal)?).map_err(Error::internal)?;
    let mut tx = identity
        .store
        .begin(Lock::Everything, Some(Event::system("saml_key.create")))
        .await?;
    if let Some(sealed) = SAML_KEY.get(&mut tx).await? {
        return Ok(sealed);
    }
    let sealed = identity.store.seal(&mut tx, &cell(), &json).await?;
    SAML_KEY.set(&mut tx, &sealed).await?;
    tx.commit().await.map(|()| sealed)
}

fn generate() -> Result<Stored, rcgen::Error> {
    let key = KeyPair::generate_rsa_for(&PKCS_RSA_SHA256, RsaKeySize::_3072)?;
    let mut params = CertificateParams::default();
    params
        .distinguished_name
        .push(DnType::CommonName, "Narthex");
    Ok(Stored {
        certificate: BASE64_STANDARD.encode(params.self_signed(&key)?.der()),
        private_pem: key.serialize_pem().into(),
    })
}

fn cell() -> SealContext {
    SealContext::new("facts", "value", SAML_KEY.0)
}
