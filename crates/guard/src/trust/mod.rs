//! Verifies another issuer's JWTs. The gate and the guard both do it here.

mod external;
mod key;
mod remote;
mod settings;

use std::{
    collections::HashMap,
    path::Path,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
};

use aws_lc_rs::digest::{SHA256, digest};
use jsonwebtoken::{Header, dangerous::insecure_decode_claims};
use narthex_client::{Code, Timestamp};
use narthex_policy::Role;
use quick_cache::{Weighter, sync::Cache};
use reqwest::Url;
use serde_json::Value;

use self::{
    external::Claims,
    key::Key,
    remote::{Origin, Remote},
};
pub use self::{
    external::{External, find_claim},
    settings::{Algorithm, Mode, TrustSettings},
};
use crate::{Clock, Refusal, StartError, text_file::read_text};

const MAX_TOKEN_BYTES: usize = 32 * 1024;
const CACHE_BYTES: u64 = 64 << 20;

/// One issuer that is trusted. A token that it has seen costs a SHA-256 and a look-up.
pub struct Trust {
    settings: TrustSettings,
    roles: HashMap<String, Arc<Role>>,
    static_keys: Vec<Arc<Key>>,
    remotes: Vec<Arc<Remote>>,
    seen: Cache<[u8; 32], VerifiedToken, BySize>,
    takes_id_tokens: bool,
    /// The settings, and the text of each static key.
    definition: String,
    started: AtomicBool,
}

#[derive(Clone)]
struct VerifiedToken {
    caller: Arc<External>,
    key: Arc<Key>,
    token_len: usize,
}

#[derive(Clone)]
struct BySize;

impl Weighter<[u8; 32], VerifiedToken> for BySize {
    fn weight(&self, _: &[u8; 32], seen: &VerifiedToken) -> u64 {
        1024 + 2 * seen.token_len as u64
    }
}

impl Trust {
    /// Checks the settings and reads the static keys, from paths relative to `base`. It fetches
    /// nothing, so an issuer that is down stops no start. A token's roles give the patterns of
    /// those `roles` that have their names.
    pub fn new(
        settings: TrustSettings,
        base: &Path,
        roles: impl IntoIterator<Item = Role>,
    ) -> Result<Self, StartError> {
        if let Some(problem) = settings.problem() {
            return Err(StartError::new(problem));
        }
        let (mut static_keys, mut origins) = (Vec::new(), Vec::new());
        let mut definition = format!("{settings:?}");
        if matches!(settings.mode, Mode::Oidc | Mode::Hybrid) {
            let not_a_url =
                || StartError::new("for discovery, `issuer` must be an http or https URL");
            web_url(&settings.issuer).ok_or_else(not_a_url)?;
            origins.push(Origin::Discovery(settings.issuer.clone()));
        }
        for (i, source) in settings.static_public_keys.iter().enumerate() {
            if let Some(url) = web_url(source) {
                origins.push(Origin::Keys(url));
                continue;
            }
            let is_pem = source.contains("-----BEGIN");
            let pem = if is_pem {
                source.clone()
            } else {
                read_text(&base.join(source))?
            };
            definition.push_str(&pem);
            let keys = Key::from_pem(&pem)
                .map_err(|why| StartError::at(format!("static_public_keys[{i}]"), why));
            static_keys.extend(keys?.into_iter().map(Arc::new));
        }
        let by_name = |role: Role| (role.name().to_string(), Arc::new(role));
        Ok(Self {
            remotes: origins
                .into_iter()
                .map(|origin| Remote::new(origin, &settings))
                .collect(),
            roles: roles.into_iter().map(by_name).collect(),
            seen: Cache::with_weighter(CACHE_BYTES as usize / 2048, CACHE_BYTES, BySize),
            static_keys,
            settings,
            takes_id_tokens: false,
            definition,
            started: AtomicBool::new(false),
        })
    }

    /// For signing people in by their ID tokens. As a bearer, one of a Narthex's passes nowhere.
    #[must_use]
    pub fn of_id_tokens(self) -> Self {
        Self {
            takes_id_tokens: true,
            ..self
        }
    }

    /// Whether `other` has the same settings, static keys and roles.
    pub fn is_defined_like(&self, other: &Self) -> bool {
        self.definition == other.definition && self.roles == other.roles
    }

    /// Whether the mode is `none`, in which everyone passes unchecked.
    pub fn checks_nothing(&self) -> bool {
        self.settings.mode == Mode::None
    }

    /// Fetches the keys in the background, so that they are there before the first request; or
    /// warns that nothing is checked. `what` is guarded by it.
    pub fn start(&self, what: &str, clock: &Arc<dyn Clock>) {
        if self.checks_nothing() {
            tracing::warn!(
                "AUTHENTICATION IS OFF for {what}: its trust mode is `none`, so everyone passes"
            );
        }
        if !self.started.swap(true, Ordering::Relaxed) {
            self.remotes
                .iter()
                .for_each(|remote| remote.keep_fresh(clock));
        }
    }

    /// The holder of a token that was verified before, and is still good.
    pub fn recall(&self, token: &str, clock: &Arc<dyn Clock>) -> Option<Arc<External>> {
        let seen = self.seen.get(&fingerprint(token))?;
        self.refresh_due_keys(clock);
        let live = |end: Timestamp| clock.now() < end;
        (!seen.key.is_withdrawn() && seen.caller.profile.expires_at.is_some_and(live))
            .then_some(seen.caller)
    }

    /// Whether `token` is a JWT that names this issuer. Nothing is verified.
    pub fn is_claimed_by(&self, token: &str) -> bool {
        self.unverified_claims(token).is_ok()
    }

    /// Verifies a token. While its key cannot be fetched, the refusal is a 503.
    pub async fn verify(
        &self,
        token: &str,
        clock: &Arc<dyn Clock>,
    ) -> Result<Arc<External>, Refusal> {
        if let Some(caller) = self.recall(token, clock) {
            return Ok(caller);
        }
        // What needs no key is checked first, so that a token that could never pass fetches none.
        let claims = self.unverified_claims(token)?;
        let header = jsonwebtoken::decode_header(token).ok();
        let header = header.filter(|h| self.settings.allowed_algs.contains(&Algorithm(h.alg)));
        let header =
            header.ok_or_else(|| Refusal::unauthenticated("its algorithm is not allowed"))?;
        let expires_at = self
            .check_claims(&header, &claims, clock.now())
            .map_err(Refusal::unauthenticated)?;
        self.refresh_due_keys(clock);
        let key = self.signer(token, &header, clock).await?;

        let caller = Arc::new(External::new(
            &claims,
            expires_at,
            &self.settings,
            &self.roles,
        )?);
        let seen = VerifiedToken {
            caller: Arc::clone(&caller),
            key,
            token_len: token.len(),
        };
        self.seen.insert(fingerprint(token), seen);
        Ok(caller)
    }

    fn unverified_claims(&self, token: &str) -> Result<Claims, Refusal> {
        let sized = Some(token).filter(|token| token.len() <= MAX_TOKEN_BYTES);
        let claims = sized.and_then(|token| insecure_decode_claims::<Claims>(token).ok());
        let claims =
            claims.ok_or_else(|| Refusal::unauthenticated("it is no JWT of at most 32 KiB"))?;
        if claims.get("iss").and_then(Value::as_str) != Some(&self.settings.issuer) {
            return Err(Refusal::unauthenticated("it has another issuer"));
        }
        Ok(claims)
    }

    /// When the token stops being good, with the allowed skew.
    fn check_claims(
        &self,
        header: &Header,
        claims: &Claims,
        now: Timestamp,
    ) -> Result<Timestamp, &'static str> {
        // A NumericDate may have a fraction (RFC 7519, section 2).
        let time = |value: &Value| Some(Timestamp::from_millis((value.as_f64()? * 1e3) as i64));
        let skew = self.settings.clock_skew;
        let audience = claims.get("aud").unwrap_or(&Value::Null);
        let audiences = audience
            .as_array()
            .map_or(std::slice::from_ref(audience), Vec::as_slice);
        let expires_at = claims.get("exp").and_then(time).ok_or("it has no `exp`")? + skew;
        if !audiences
            .iter()
            .any(|audience| *audience == *self.settings.audience)
        {
            Err("it is for another audience")
        } else if expires_at <= now {
            Err("it has expired")
        } else if claims
            .get("nbf")
            .is_some_and(|start| time(start).is_none_or(|t| t > now + skew))
        {
            Err("it is not valid yet")
        } else if claims
            .get("single_use")
            .is_some_and(|marked| marked != false)
        {
            Err("it is for a single use, which only its issuer can count")
        } else if !self.takes_id_tokens && external::is_id_token_of_a_narthex(claims) {
            Err("it is an ID token")
        } else if claims.contains_key("cnf") || header.crit.is_some() {
            // RFC 9449, section 7.2, and RFC 7515, section 4.1.11.
            Err("it is bound to a key, or has a critical header, which is not checked here")
        } else {
            Ok(expires_at)
        }
    }

    /// The key that made the token's signature.
    async fn signer(
        &self,
        token: &str,
        header: &Header,
        clock: &Arc<dyn Clock>,
    ) -> Result<Arc<Key>, Refusal> {
        let (message, signature) = token.rsplit_once('.').unwrap_or_default();
        let among = |keys: &[Arc<Key>]| {
            let verifies = |key: &Key| {
                jsonwebtoken::crypto::verify(signature, message.as_bytes(), &key.public, header.alg)
            };
            keys.iter()
                .find(|key| key.fits(header) && verifies(key).unwrap_or(false))
                .cloned()
        };
        let seen: Vec<_> = self.remotes.iter().map(|remote| remote.latest()).collect();
        let known = || seen.iter().flat_map(|fetched| &fetched.keys);
        if let Some(key) =
            among(&self.static_keys).or_else(|| seen.iter().find_map(|f| among(&f.keys)))
        {
            return Ok(key);
        }
        let mut unreachable = false;
        if !known().any(|key| key.is_named_by(header)) {
            for (remote, seen) in self.remotes.iter().zip(&seen) {
                remote.refetch(Arc::clone(seen), clock).await;
                let latest = remote.latest();
                if !Arc::ptr_eq(&latest, seen)
                    && let Some(key) = among(&latest.keys)
                {
                    return Ok(key);
                }
                unreachable |= latest.failed;
            }
        }
        if unreachable {
            let detail = "the keys of the token's issuer cannot be fetched";
            return Err(Refusal::new(Code::UpstreamUnavailable, detail));
        }
        Err(Refusal::unauthenticated(
            "none of its issuer's keys made its signature",
        ))
    }

    fn refresh_due_keys(&self, clock: &Arc<dyn Clock>) {
        for remote in &self.remotes {
            remote.refresh_if_due(clock);
        }
    }
}

impl std::fmt::Debug for Trust {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.settings.fmt(f)
    }
}

pub(crate) fn web_url(text: &str) -> Option<Url> {
    Url::parse(text)
        .ok()
        .filter(|url| matches!(url.scheme(), "http" | "https"))
}

fn fingerprint(token: &str) -> [u8; 32] {
    let digest = digest(&SHA256, token.as_bytes());
    std::array::from_fn(|i| digest.as_ref()[i])
}
