//! The keys that sign JWTs: one for access tokens, one for each algorithm that a client
//! wants, and those before them until their tokens have expired.

use std::{path::Path, sync::Arc, time::Duration};

use futures_util::future::BoxFuture;
use jsonwebtoken::DecodingKey;
use narthex_client::{Algorithm, SigningKey, SigningKeyId, Timestamp};
use narthex_guard::{StartError, internal::read_text};
use narthex_store::{
    Error, Result, Tx,
    audit::Event,
    changes::{Cached, Entity, Weigh},
    db::{Conn, Lock, Query, params, query, variant_name},
    secrets::{MasterKey, SealContext},
};
use serde::{Deserialize, Serialize};

use super::key_pair::KeyPair;
use crate::{
    Permit,
    access::need::{Global, SettingsWrite},
    areas::SigningKeys,
    config::TokenConfig,
    sessions::SessionKind,
};

/// Another node may sign with the old key until it hears of the new one, which takes at most this.
const PROPAGATION: Duration = Duration::from_secs(5);

/// Apps keep an ID token for as long as their own session lasts, and send it back to sign out.
const HINT_LIFETIME: Duration = Duration::from_secs(365 * 24 * 60 * 60);

/// The public keys, as a JWK Set (RFC 7517).
#[derive(Debug, Serialize)]
pub struct Jwks {
    keys: Vec<serde_json::Value>,
}

/// What a key signs. Keys are not shared, so that an ID token can never verify as an access token.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum KeyPurpose {
    Access,
    /// The access tokens of the clients that have an algorithm of their own.
    ClientAccess,
    /// ID tokens and logout tokens.
    IdToken,
}

params! { Text(KeyPurpose) = |word| variant_name(word); }

/// Every stored key, newest first.
pub struct KeyRing(Vec<RingKey>);

pub struct RingKey {
    pub(super) id: SigningKeyId,
    pub(super) purpose: KeyPurpose,
    pub(super) pair: KeyPair,
    pub(super) public: DecodingKey,
    /// When it stops being trusted. The key that signs has no such time.
    pub(super) expires_at: Option<Timestamp>,
}

#[derive(Deserialize)]
struct KeyRow {
    id: SigningKeyId,
    purpose: KeyPurpose,
    private_key: String,
    published_until: Option<Timestamp>,
    expires_at: Option<Timestamp>,
}

impl KeyRing {
    pub(super) fn signing(&self) -> Result<&RingKey> {
        let key = self.current(KeyPurpose::Access).next();
        key.ok_or_else(|| Error::internal("there is no signing key"))
    }

    pub fn key_for(&self, purpose: KeyPurpose, algorithm: Algorithm) -> Result<&RingKey> {
        let key = self
            .current(purpose)
            .find(|key| key.pair.algorithm() == algorithm);
        key.ok_or_else(|| Error::internal("there is no key of that algorithm"))
    }

    fn current(&self, purpose: KeyPurpose) -> impl Iterator<Item = &RingKey> {
        self.0
            .iter()
            .filter(move |key| key.purpose == purpose && key.expires_at.is_none())
    }

    /// The key with this id, if it still verifies what it signed. ID tokens come back only as hints,
    /// which give no access, so their keys do that for longer than they are published.
    pub(super) fn verifying(&self, id: SigningKeyId, now: Timestamp) -> Option<&RingKey> {
        let for_hints = self
            .0
            .iter()
            .filter(|key| key.purpose == KeyPurpose::IdToken);
        self.trusted(now).chain(for_hints).find(|key| key.id == id)
    }

    pub(super) fn trusted(&self, now: Timestamp) -> impl Iterator<Item = &RingKey> {
        let keys = self.0.iter();
        keys.filter(move |key| key.expires_at.is_none_or(|end| end > now))
    }
}

impl Weigh for KeyRing {
    fn bytes(&self) -> usize {
        4096 * self.0.len()
    }
}

impl SigningKeys<'_> {
    /// The public keys that verify Narthex's JWTs.
    pub async fn jwks(self) -> Result<Jwks> {
        self.store().ensure_current()?;
        let ring = self.key_ring().await?;
        let keys = ring.trusted(self.store().platform.now());
        let keys = keys.map(|key| key.pair.public_jwk(key.id)).collect();
        Ok(Jwks { keys })
    }

    /// Signs with new keys from now on, and gives that of access tokens. The old ones stay published
    /// until their tokens expire.
    pub async fn rotate(self, permit: &Permit<Global<SettingsWrite>>) -> Result<SigningKey> {
        let ring = self.key_ring().await?;
        let current = ring.signing()?.pair.algorithm();
        let pair = generate(self.config().tokens.algorithm.unwrap_or(current)).await?;
        let mut for_clients = Vec::new();
        for purpose in [KeyPurpose::IdToken, KeyPurpose::ClientAccess] {
            for algorithm in Vec::from_iter(ring.current(purpose).map(|key| key.pair.algorithm())) {
                for_clients.push((purpose, generate(algorithm).await?));
            }
        }
        self.identity
            .change(permit.caller.event("signing_key.rotate"), async |tx| {
                for (purpose, pair) in &for_clients {
                    self.install(tx, pair, *purpose).await?;
                }
                self.install(tx, &pair, KeyPurpose::Access).await
            })
            .await
    }

    /// Makes the private key in `file` the one that signs. The file holds PEM or base64 DER, plain
    /// or inside `ENC:v1:`. That is opened with the key in `old_master_key`, or else with ours.
    ///
    /// It takes no permit: it is for whoever holds the database and the master key.
    pub async fn import(
        self,
        file: &Path,
        old_master_key: Option<&Path>,
    ) -> Result<SigningKey, StartError> {
        let refused = |problem: &str| StartError::at(file.display(), problem);
        let text = read_text(file)?;
        let pair = if MasterKey::is_v1(text.trim()) {
            let old = old_master_key.map(MasterKey::read).transpose()?;
            let ours = self.store().master_key();
            let plain = old.as_ref().unwrap_or(&ours).open_v1(text.trim());
            let plain = plain.ok_or_else(|| {
                refused("the master key does not open it; name its own with --old-master-key-file")
            })?;
            let text = str::from_utf8(&plain).ok();
            text.and_then(KeyPair::from_text)
                .or_else(|| KeyPair::from_der(&plain))
        } else {
            KeyPair::from_text(&text)
        };
        let pair = pair.ok_or_else(|| {
            refused(
                "expected an unencrypted private key in PEM or base64 DER: \
                 P-256, Ed25519, or RSA of 2,048 to 4,096 bits",
            )
        })?;
        let algorithm = pair.algorithm();
        if let Some(wanted) = self.config().tokens.algorithm.filter(|a| *a != algorithm) {
            let problem = format!("it is for {algorithm:?}, but tokens.algorithm is {wanted:?}");
            return Err(refused(&problem));
        }
        let event = Event::system("signing_key.import");
        Ok(self
            .identity
            .change(event, async |tx| {
                self.install(tx, &pair, KeyPurpose::Access).await
            })
            .await?)
    }

    /// Makes a key if there is none, or if `config` asks for another algorithm.
    pub async fn ensure_current_key(self, config: &TokenConfig) -> Result<()> {
        let wanted = config.algorithm;
        let serves = |found: &Algorithm| wanted.is_none_or(|wanted| wanted == *found);
        let current = || algorithms(KeyPurpose::Access);
        let mut fresh = None;
        if !current()
            .column(&mut self.store().db.read())
            .await?
            .iter()
            .any(serves)
        {
            fresh = Some(generate(wanted.unwrap_or(Algorithm::ES256)).await?);
        }
        let mut tx = self.store().begin(Lock::Everything, None).await?;
        // Another node may have made one meanwhile.
        if let Some(pair) = fresh
            && !current().column(&mut tx).await?.iter().any(serves)
        {
            tx.event = Some(Event::system("signing_key.create"));
            self.install(&mut tx, &pair, KeyPurpose::Access).await?;
        }
        query!(
            "UPDATE signing_keys SET access_ttl = $1 WHERE expires_at IS NULL AND access_ttl < $1",
            config.access_ttl,
        )
        .execute(&mut tx)
        .await?;
        tx.commit().await
    }

    /// The ring, with a key for `purpose` that signs by `algorithm`. Few deployments need each, and an
    /// RSA key is slow to make, so it is made when a client first wants it.
    pub async fn ring_with(
        self,
        purpose: KeyPurpose,
        algorithm: Algorithm,
    ) -> Result<Arc<Cached<KeyRing>>> {
        let ring = self.key_ring().await?;
        if ring.key_for(purpose, algorithm).is_ok() {
            return Ok(ring);
        }
        // One at a time, so that a flood of strangers' registrations makes one key.
        let _turn = self.identity.making_key.lock().await;
        let exists = async |conn: &mut Conn| {
            let found = algorithms(purpose).with("AND algorithm =", algorithm);
            found.exists(conn).await
        };
        if !exists(&mut self.store().db.read()).await? {
            let (pair, event) = (
                generate(algorithm).await?,
                Event::system("signing_key.create"),
            );
            let mut tx = self.store().begin(Lock::Everything, Some(event)).await?;
            if !exists(&mut tx).await? {
                self.install(&mut tx, &pair, purpose).await?;
                tx.commit().await?;
            }
        }
        self.store().catch_up().await?;
        self.key_ring().await
    }

    pub(super) async fn key_ring(self) -> Result<Arc<Cached<KeyRing>>> {
        if let Some(ring) = self.identity.key_ring.get(&()) {
            return Ok(ring);
        }
        self.load_key_ring().await
    }

    fn load_key_ring<'a>(self) -> BoxFuture<'a, Result<Arc<Cached<KeyRing>>>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let stamp = self
                .store()
                .versions
                .stamp(self.store().versions.now(), [Entity::signing_keys()]);
            let rows: Vec<KeyRow> = query!("SELECT * FROM signing_keys ORDER BY id DESC")
                .all(&mut self.store().db.read())
                .await?;
            let keys = rows.iter().map(|row| self.unseal(row));
            let value = KeyRing(keys.collect::<Result<_>>()?);
            Ok(self.identity.key_ring.insert((), Cached { value, stamp }))
        })
    }

    fn unseal(self, row: &KeyRow) -> Result<RingKey> {
        let pair = KeyPair::from_der(
            &self
                .store()
                .master_key()
                .open(&cell(row.id), &row.private_key)?,
        );
        let pair = pair.ok_or_else(|| Error::internal("a stored signing key cannot be read"))?;
        let jwk = serde_json::from_value(pair.public_jwk(row.id)).map_err(Error::internal)?;
        Ok(RingKey {
            id: row.id,
            purpose: row.purpose,
            public: DecodingKey::from_jwk(&jwk).map_err(Error::internal)?,
            pair,
            expires_at: row.published_until.or(row.expires_at),
        })
    }

    async fn install(self, tx: &mut Tx, pair: &KeyPair, purpose: KeyPurpose) -> Result<SigningKey> {
        let of_clients = self
            .identity
            .protocols
            .clients
            .longest_access_ttl(tx)
            .await?;
        // Most JWTs last `access_ttl`. The rest last as long as their sessions, which are stored.
        let last_fixed: Option<Timestamp> =
            query!("SELECT MAX(expires_at) FROM sessions WHERE kind")
                .among([SessionKind::Jwt, SessionKind::OneTime])
                .scalar(tx)
                .await?;
        query!(
            "UPDATE signing_keys
             SET expires_at = CASE WHEN $1 + access_ttl > $2 THEN $1 + access_ttl ELSE $2 END
             WHERE expires_at IS NULL AND purpose = $3",
            tx.now + PROPAGATION,
            last_fixed
                .unwrap_or(tx.now)
                .max(tx.now + PROPAGATION + of_clients),
            purpose
        )
        .with_some(
            "AND algorithm =",
            (purpose != KeyPurpose::Access).then(|| pair.algorithm()),
        )
        .execute(tx)
        .await?;

        query!(
            "UPDATE signing_keys SET published_until = expires_at, expires_at = expires_at + $1
             WHERE purpose = $2 AND expires_at IS NOT NULL AND published_until IS NULL",
            HINT_LIFETIME,
            KeyPurpose::IdToken,
        )
        .execute(tx)
        .await?;

        let key = SigningKey {
            id: tx.new_id(),
            algorithm: pair.algorithm(),
            created_at: tx.now,
        };
        let sealed = self
            .store()
            .seal(tx, &cell(key.id), &pair.to_pkcs8()?)
            .await?;
        query!(
            "INSERT INTO signing_keys (id, algorithm, private_key, access_ttl, created_at, purpose)
             VALUES ($1, $2, $3, $4, $5, $6)",
            key.id,
            key.algorithm,
            sealed,
            self.config().tokens.access_ttl,
            key.created_at,
            purpose,
        )
        .execute(tx)
        .await?;
        tx.touch(Entity::signing_keys());
        tx.describe(format!("{:?} key {}", key.algorithm, key.id));
        Ok(key)
    }
}

/// Selects the algorithms of the keys that sign.
fn algorithms(purpose: KeyPurpose) -> Query {
    query!(
        "SELECT algorithm FROM signing_keys WHERE expires_at IS NULL AND purpose = $1",
        purpose
    )
}

/// Off the request threads, since an RSA key takes a good part of a second.
async fn generate(algorithm: Algorithm) -> Result<KeyPair> {
    let job = tokio::task::spawn_blocking(move || KeyPair::generate(algorithm));
    job.await.map_err(Error::internal)?
}

fn cell(id: SigningKeyId) -> SealContext {
    SealContext::new("signing_keys", "private_key", id)
}
