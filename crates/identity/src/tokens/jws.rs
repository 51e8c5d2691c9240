//! Signing claims with Narthex's keys, and checking such a signature.

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use jsonwebtoken::{Validation, errors::ErrorKind};
use narthex_client::{Algorithm, SigningKeyId, Timestamp};
use narthex_store::{Error, Result};
use serde::{Serialize, de::DeserializeOwned};

use super::signing_keys::{KeyPurpose, RingKey};
use crate::areas::Jwts;

#[derive(Serialize)]
struct Header {
    alg: Algorithm,
    typ: &'static str,
    kid: SigningKeyId,
}

/// Claims that Narthex signed. Neither their audience nor their expiry has been looked at.
pub struct Signed<T> {
    pub claims: T,
    pub(super) typ: Option<String>,
    /// When the key stops being trusted.
    pub(super) key_expires_at: Option<Timestamp>,
}

impl RingKey {
    /// RFC 7515, section 7.1. The library's own encoder would parse the private key at each call.
    pub fn sign(&self, typ: &'static str, claims: &impl Serialize) -> Result<String> {
        let (mut json, mut jwt) = (Vec::with_capacity(768), String::with_capacity(1024));
        let header = Header {
            alg: self.pair.algorithm(),
            typ,
            kid: self.id,
        };
        serde_json::to_writer(&mut json, &header).map_err(Error::internal)?;
        BASE64_URL_SAFE_NO_PAD.encode_string(&json, &mut jwt);
        jwt.push('.');
        json.clear();
        serde_json::to_writer(&mut json, claims).map_err(Error::internal)?;
        BASE64_URL_SAFE_NO_PAD.encode_string(&json, &mut jwt);
        let signature = self.pair.sign(jwt.as_bytes())?;
        jwt.push('.');
        BASE64_URL_SAFE_NO_PAD.encode_string(signature, &mut jwt);
        Ok(jwt)
    }
}

impl Jwts<'_> {
    /// Checks the issuer, and the signature by a key that has this purpose.
    pub async fn verify_signature<T: DeserializeOwned>(
        self,
        jwt: &str,
        purpose: KeyPurpose,
    ) -> Result<Signed<T>> {
        let header = jsonwebtoken::decode_header(jwt);
        let header = header.map_err(|_| refused("it is no token of Narthex's"))?;
        let kid = header.kid.and_then(|kid| kid.parse::<SigningKeyId>().ok());
        let now = self.store().platform.now();
        let mut ring = self.identity.signing_keys().key_ring().await?;
        if kid.is_some_and(|kid| ring.trusted(now).all(|key| key.id < kid)) {
            // Ids ascend, so another node may just have made this key.
            self.store().catch_up().await?;
            ring = self.identity.signing_keys().key_ring().await?;
        }
        let key = kid.and_then(|kid| ring.verifying(kid, now));
        let key = key.ok_or_else(|| refused("none of Narthex's keys signed it"))?;
        if key.purpose != purpose
            && (key.purpose, purpose) != (KeyPurpose::ClientAccess, KeyPurpose::Access)
        {
            return Err(refused("it is another kind of token"));
        }

        // The key decides the algorithm, never the token.
        let mut validation = Validation::new(match key.pair.algorithm() {
            Algorithm::ES256 => jsonwebtoken::Algorithm::ES256,
            Algorithm::RS256 => jsonwebtoken::Algorithm::RS256,
            Algorithm::EdDSA => jsonwebtoken::Algorithm::EdDSA,
            Algorithm::Unknown => return Err(Error::internal("a key has no known algorithm")),
        });
        validation.set_required_spec_claims(&["exp", "iss", "aud"]);
        validation.set_issuer(&[self.config().public_url.as_str()]);
        validation.validate_aud = false;
        // The library would read the system's clock.
        validation.validate_exp = false;
        let decoded = jsonwebtoken::decode::<T>(jwt, &key.public, &validation);
        let decoded = decoded.map_err(|error| match error.kind() {
            ErrorKind::InvalidIssuer => refused("it has another issuer"),
            ErrorKind::MissingRequiredClaim(_) | ErrorKind::Json(_) => refused("it lacks a claim"),
            _ => refused("its signature is wrong"),
        })?;
        Ok(Signed {
            claims: decoded.claims,
            typ: decoded.header.typ,
            key_expires_at: key.expires_at,
        })
    }
}

pub(super) fn refused(why: &str) -> Error {
    Error::unauthenticated(format!("the bearer is refused: {why}"))
}
