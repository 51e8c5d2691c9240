//! Private signing keys, parsed once.

use aws_lc_rs::{
    encoding::AsDer,
    rand::SystemRandom,
    rsa,
    signature::{
        ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair, Ed25519KeyPair, KeyPair as _,
        RSA_PKCS1_SHA256,
    },
};
use base64::{
    Engine,
    prelude::{BASE64_STANDARD, BASE64_URL_SAFE_NO_PAD},
};
use narthex_client::{Algorithm, SigningKeyId};
use narthex_store::{Error, Result};
use rustls_pki_types::{PrivateKeyDer, pem::PemObject};
use serde_json::{Value, json};

/// A larger key's signature would leave a JWT too little of its 4 KiB.
const MAX_RSA_BYTES: usize = 4096 / 8;

pub(super) enum KeyPair {
    Ecdsa(EcdsaKeyPair),
    Rsa(rsa::KeyPair),
    Ed25519(Ed25519KeyPair),
}

impl KeyPair {
    /// The crypto library draws from its own generator here, and takes no other.
    pub(super) fn generate(algorithm: Algorithm) -> Result<Self> {
        let pair = match algorithm {
            Algorithm::ES256 => {
                EcdsaKeyPair::generate(&ECDSA_P256_SHA256_FIXED_SIGNING).map(Self::Ecdsa)
            }
            Algorithm::RS256 => rsa::KeyPair::generate(rsa::KeySize::Rsa2048).map(Self::Rsa),
            Algorithm::EdDSA => Ed25519KeyPair::generate().map(Self::Ed25519),
            Algorithm::Unknown => return Err(Error::invalid("the algorithm is unknown")),
        };
        pair.map_err(Error::internal)
    }

    /// Reads PKCS #8, PKCS #1 or SEC 1.
    pub(super) fn from_der(der: &[u8]) -> Option<Self> {
        let ecdsa = || EcdsaKeyPair::from_private_key_der(&ECDSA_P256_SHA256_FIXED_SIGNING, der);
        let rsa = || rsa::KeyPair::from_pkcs8(der).or_else(|_| rsa::KeyPair::from_der(der));
        let rsa = || {
            rsa()
                .ok()
                .filter(|pair| pair.public_modulus_len() <= MAX_RSA_BYTES)
        };
        let ed25519 = || Ed25519KeyPair::from_pkcs8_maybe_unchecked(der);
        (ecdsa().ok().map(Self::Ecdsa))
            .or_else(|| rsa().map(Self::Rsa))
            .or_else(|| ed25519().ok().map(Self::Ed25519))
    }

    /// Reads PEM, or DER in base64.
    pub(super) fn from_text(text: &str) -> Option<Self> {
        if let Ok(key) = PrivateKeyDer::from_pem_slice(text.as_bytes()) {
            return Self::from_der(key.secret_der());
        }
        let base64: String = text.split_whitespace().collect();
        Self::from_der(&BASE64_STANDARD.decode(base64).ok()?)
    }

    pub(super) fn to_pkcs8(&self) -> Result<Vec<u8>> {
        let der = match self {
            Self::Ecdsa(pair) => pair.to_pkcs8v1().map(|der| der.as_ref().to_vec()),
            Self::Rsa(pair) => pair.as_der().map(|der| der.as_ref().to_vec()),
            Self::Ed25519(pair) => pair.to_pkcs8v1().map(|der| der.as_ref().to_vec()),
        };
        der.map_err(Error::internal)
    }

    pub(super) fn algorithm(&self) -> Algorithm {
        match self {
            Self::Ecdsa(_) => Algorithm::ES256,
            Self::Rsa(_) => Algorithm::RS256,
            Self::Ed25519(_) => Algorithm::EdDSA,
        }
    }

    pub(super) fn sign(&self, message: &[u8]) -> Result<Vec<u8>> {
        let random = SystemRandom::new();
        let signature = match self {
            Self::Ecdsa(pair) => pair.sign(&random, message).map(|s| s.as_ref().to_vec()),
            Self::Ed25519(pair) => pair.try_sign(message).map(|s| s.as_ref().to_vec()),
            Self::Rsa(pair) => {
                let mut signature = vec![0; pair.public_modulus_len()];
                let signed = pair.sign(&RSA_PKCS1_SHA256, &random, message, &mut signature);
                signed.map(|()| signature)
            }
        };
        signature.map_err(Error::internal)
    }

    /// The public key as a JWK (RFC 7518, section 6, and RFC 8037).
    pub(super) fn public_jwk(&self, id: SigningKeyId) -> Value {
        let encode = |bytes: &[u8]| BASE64_URL_SAFE_NO_PAD.encode(bytes);
        let mut jwk = match self {
            Self::Ecdsa(pair) => {
                // An uncompressed point: a tag, then x and y.
                let (x, y) = pair.public_key().as_ref()[1..].split_at(32);
                json!({ "kty": "EC", "crv": "P-256", "x": encode(x), "y": encode(y) })
            }
            Self::Rsa(pair) => {
                let parts = rsa::PublicKeyComponents::<Vec<u8>>::from(pair.public_key());
                json!({ "kty": "RSA", "n": encode(&parts.n), "e": encode(&parts.e) })
            }
            Self::Ed25519(pair) => {
                json!({ "kty": "OKP", "crv": "Ed25519", "x": encode(pair.public_key().as_ref()) })
            }
        };
        jwk["kid"] = json!(id);
        jwk["alg"] = json!(self.algorithm());
        jwk["use"] = json!("sig");
        jwk
    }
}
