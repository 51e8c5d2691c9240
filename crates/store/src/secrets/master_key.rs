//! The master key, which seals the secrets that must be read back.

use std::{
    fs::File,
    io::{self, Write},
    path::Path,
};

use aws_lc_rs::aead::{AES_256_GCM, Aad, LessSafeKey, NONCE_LEN, Nonce, UnboundKey};
use narthex_client::Secret;
use narthex_guard::{StartError, internal::read_text};
use serde::{Serialize, de::DeserializeOwned};

use crate::{Error, Platform, Result};

const V1: &str = "ENC:v1:";
const V2: &str = "ENC:v2:";

/// Where a sealed value is stored. It opens nowhere else.
pub struct SealContext(String);

impl SealContext {
    pub fn new(table: &str, column: &str, row: impl std::fmt::Display) -> Self {
        Self(format!("narthex:{table}:{column}:{row}"))
    }
}

/// An AES-256-GCM key. Nonces are random, which is safe for far more values than we seal.
pub struct MasterKey(LessSafeKey);

impl MasterKey {
    /// Reads a file of 64 hex digits.
    pub fn read(path: &Path) -> Result<Self, StartError> {
        let bytes = hex::decode(read_text(path)?.trim()).ok();
        let key = bytes.and_then(|bytes| Self::new(&bytes));
        let problem = "a master key is 64 hex digits, as `openssl rand -hex 32` prints";
        key.ok_or_else(|| StartError::at(path.display(), problem))
    }

    /// Makes a key and writes it to a new file with mode 0600: whole and on disk, or not at all.
    pub(crate) fn create(path: &Path, platform: &Platform) -> Result<Self, StartError> {
        let write = || -> io::Result<()> {
            let folder = path.parent().unwrap_or(Path::new("."));
            let mut file = tempfile::NamedTempFile::new_in(folder)?;
            writeln!(file, "{}", hex::encode(platform.random::<32>()))?;
            file.as_file().sync_all()?;
            file.persist_noclobber(path)?;
            File::open(folder)?.sync_all()
        };
        let failed = |error| StartError::at(path.display(), format!("cannot write it: {error}"));
        write().map_err(failed)?;
        Self::read(path)
    }

    pub(crate) fn seal(
        &self,
        cell: &SealContext,
        plain: &[u8],
        platform: &Platform,
    ) -> Result<String> {
        let nonce = platform.random::<NONCE_LEN>();
        let mut sealed = plain.to_vec();
        let (unique, aad) = (Nonce::assume_unique_for_key(nonce), Aad::from(&cell.0));
        let done = self.0.seal_in_place_append_tag(unique, aad, &mut sealed);
        done.map_err(Error::internal)?;
        Ok([V2, &hex::encode(nonce), &hex::encode(sealed)].concat())
    }

    pub fn open(&self, cell: &SealContext, sealed: &str) -> Result<Vec<u8>> {
        let plain = sealed.strip_prefix(V2);
        let plain = plain.and_then(|hex| self.decrypt(hex, &cell.0));
        plain.ok_or_else(|| Error::internal(format!("the master key does not open {}", cell.0)))
    }

    /// Seals a value that a browser is to bring back.
    pub fn seal_json(
        &self,
        cell: &SealContext,
        value: &impl Serialize,
        platform: &Platform,
    ) -> Result<Secret> {
        let json = serde_json::to_vec(value).map_err(Error::internal)?;
        self.seal(cell, &json, platform).map(Secret::from)
    }

    pub fn open_json<T: DeserializeOwned>(&self, cell: &SealContext, sealed: &Secret) -> Option<T> {
        serde_json::from_slice(&self.open(cell, sealed.expose()).ok()?).ok()
    }

    /// Whether `text` is in the import format, which is bound to no cell and is only ever imported.
    pub fn is_v1(text: &str) -> bool {
        text.starts_with(V1)
    }

    pub fn open_v1(&self, sealed: &str) -> Option<Vec<u8>> {
        self.decrypt(sealed.strip_prefix(V1)?, "")
    }

    fn new(bytes: &[u8]) -> Option<Self> {
        let key = UnboundKey::new(&AES_256_GCM, bytes).ok()?;
        Some(Self(LessSafeKey::new(key)))
    }

    fn decrypt(&self, hex: &str, aad: &str) -> Option<Vec<u8>> {
        let mut bytes = hex::decode(hex).ok()?;
        let (nonce, sealed) = bytes.split_first_chunk_mut::<NONCE_LEN>()?;
        let nonce = Nonce::assume_unique_for_key(*nonce);
        let plain = self.0.open_in_place(nonce, Aad::from(aad), sealed).ok()?;
        Some(plain.to_vec())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sealed_value_opens_only_in_its_cell_and_with_its_key() {
        let key = MasterKey::new(&[1; 32]).unwrap();
        let cell = SealContext::new("users", "totp_secret", 1);
        let sealed = key.seal(&cell, b"secret", &Platform::default()).unwrap();
        assert_eq!(key.open(&cell, &sealed).unwrap(), b"secret");

        let other_row = SealContext::new("users", "totp_secret", 2);
        assert!(key.open(&other_row, &sealed).is_err());
        let other_key = MasterKey::new(&[2; 32]).unwrap();
        assert!(other_key.open(&cell, &sealed).is_err());
    }

    #[test]
    fn the_import_format_opens_for_import_alone() {
        let (key, unbound) = (
            MasterKey::new(&[1; 32]).unwrap(),
            SealContext(String::new()),
        );
        let sealed = key.seal(&unbound, b"secret", &Platform::default()).unwrap();
        let sealed = sealed.replace(V2, V1);
        assert_eq!(key.open_v1(&sealed).unwrap(), b"secret");
        assert!(key.open(&unbound, &sealed).is_err());
    }
}
