//! Generated secrets: a prefix that names the kind, random bytes, and a checksum.

use std::fmt;

use aws_lc_rs::{constant_time, digest, hmac};
use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use data_encoding::BASE32_DNSSEC as BASE32;
use narthex_client::Secret;
use serde::{Deserialize, Serialize};

use crate::Platform;

const CHECKSUM_LEN: usize = 4;

/// The kinds of generated secret. The prefix picks the verifier, and lets scanners spot a leak.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SecretKind {
    ApiToken,
    SessionBearer,
    RefreshToken,
    PageCookie,
    AppCookie,
    AppCode,
    Invite,
    Link,
    Key,
    RealmCode,
    LinkOffer,
    ClientSecret,
    AuthorizationCode,
    DeviceCode,
    EnrollmentToken,
    EnrollmentSecret,
}

impl SecretKind {
    const ALL: [Self; 16] = [
        Self::ApiToken,
        Self::SessionBearer,
        Self::RefreshToken,
        Self::PageCookie,
        Self::AppCookie,
        Self::AppCode,
        Self::Invite,
        Self::Link,
        Self::Key,
        Self::RealmCode,
        Self::LinkOffer,
        Self::ClientSecret,
        Self::AuthorizationCode,
        Self::DeviceCode,
        Self::EnrollmentToken,
        Self::EnrollmentSecret,
    ];

    fn prefix(self) -> &'static str {
        match self {
            Self::ApiToken => "nxt_",
            Self::SessionBearer => "nxs_",
            Self::RefreshToken => "nxr_",
            Self::PageCookie => "nxp_",
            Self::AppCookie => "nxa_",
            Self::AppCode => "nxc_",
            Self::Invite => "nxi_",
            Self::Link => "nxl_",
            Self::Key => "nxk_",
            Self::RealmCode => "nxh_",
            Self::LinkOffer => "nxo_",
            Self::ClientSecret => "nxx_",
            Self::AuthorizationCode => "nxg_",
            Self::DeviceCode => "nxd_",
            Self::EnrollmentToken => "nxe_",
            Self::EnrollmentSecret => "nxn_",
        }
    }

    /// The kind that `text` claims to be, by its prefix alone.
    #[inline]
    pub fn claimed_by(text: &str) -> Option<Self> {
        let mut kinds = Self::ALL.into_iter();
        kinds.find(|kind| text.starts_with(kind.prefix()))
    }

    /// A new secret of 256 random bits.
    pub fn generate(self, platform: &Platform) -> Secret {
        self.encode(&platform.random::<32>())
    }

    /// Letters and digits only, so that a double click selects all of it.
    pub fn encode(self, payload: &[u8]) -> Secret {
        let body = BASE32.encode(&[payload, &self.checksum(payload)].concat());
        [self.prefix(), &body].concat().into()
    }

    /// The payload of a well-formed secret of this kind. Noise stops here, before any query.
    pub fn decode(self, text: &str) -> Option<Vec<u8>> {
        let body = text.strip_prefix(self.prefix())?;
        // The decoder takes either letter case, but a secret has just one spelling.
        let plain = body.len() <= 128 && !body.contains(|c: char| c.is_ascii_uppercase());
        let bytes = BASE32.decode(plain.then_some(body)?.as_bytes()).ok()?;
        let (payload, checksum) = bytes.split_last_chunk::<CHECKSUM_LEN>()?;
        (*checksum == self.checksum(payload)).then(|| payload.to_vec())
    }

    /// What to look up for `text`, if it is a well-formed secret of this kind.
    pub fn digest(self, text: &str) -> Option<Digest> {
        self.decode(text).map(|_| Digest::of(text))
    }

    fn checksum(self, payload: &[u8]) -> [u8; CHECKSUM_LEN] {
        crc32fast::hash(&[self.prefix().as_bytes(), payload].concat()).to_be_bytes()
    }
}

/// A SHA-256. Comparing two need not take constant time: learning a prefix of a secret's digest
/// does not help to find the secret.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Digest([u8; 32]);

impl Digest {
    pub fn of(secret: impl AsRef<[u8]>) -> Self {
        Self::copy(digest::digest(&digest::SHA256, secret.as_ref()).as_ref())
    }

    pub fn as_bytes(&self) -> &[u8; 32] {
        &self.0
    }

    pub(crate) fn as_i64(&self) -> i64 {
        i64::from_be_bytes(std::array::from_fn(|i| self.0[i]))
    }

    #[inline]
    fn copy(output: &[u8]) -> Self {
        Self(std::array::from_fn(|i| output[i]))
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&hex::encode(self.0))
    }
}

/// HMAC-SHA-256.
pub fn mac(key: &[u8], message: &[u8]) -> Digest {
    Digest::copy(hmac::sign(&hmac::Key::new(hmac::HMAC_SHA256, key), message).as_ref())
}

/// Whether two secrets are equal, in a time that does not depend on where they differ.
pub fn same(a: &str, b: &str) -> bool {
    constant_time::verify_slices_are_equal(a.as_bytes(), b.as_bytes()).is_ok()
}

/// A token for one `purpose` that only a holder of `secret` can compute, and that does not give
/// the secret away. CSRF tokens are made so.
pub fn derive_token(secret: impl AsRef<[u8]>, purpose: &str) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(mac(secret.as_ref(), purpose.as_bytes()).0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_secret_decodes_as_its_own_kind_alone() {
        let secret = SecretKind::ApiToken.encode(&[7; 32]);
        assert_eq!(
            SecretKind::ApiToken.decode(secret.expose()),
            Some(vec![7; 32])
        );
        let relabelled = secret.expose().replace("nxt_", "nxs_");
        assert_eq!(SecretKind::SessionBearer.decode(&relabelled), None);
    }

    #[test]
    fn any_one_wrong_character_fails_the_checksum() {
        let secret = SecretKind::ApiToken.encode(&[7; 32]);
        for place in 0..secret.expose().len() {
            for wrong in ('0'..='z').chain(['é']) {
                let mut typo = secret.expose().to_owned();
                typo.replace_range(place..=place, &wrong.to_string());
                assert!(typo == secret.expose() || SecretKind::ApiToken.decode(&typo).is_none());
            }
        }
    }
}
