//! A client that authenticates by a JWT which it signs: `private_key_jwt` (RFC 7523, section 3).

use std::{sync::Arc, time::Duration};

use jsonwebtoken::{
    Algorithm, DecodingKey, Validation,
    dangerous::insecure_decode_claims,
    jwk::{AlgorithmParameters, Jwk},
};
use narthex_client::{ClientId, OneOrMore, Timestamp};
use narthex_store::{
    Result,
    db::{Lock, query},
    secrets::Digest,
};
use quick_cache::sync::Cache;
use serde::Deserialize;
use serde_json::Value;

use super::{Client, invalid_client};
use crate::Clients;

pub(super) const TYPE: &str = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
pub(crate) const ALGORITHMS: [Algorithm; 9] = {
    use Algorithm::{ES256, ES384, EdDSA, PS256, PS384, PS512, RS256, RS384, RS512};
    [
        RS256, RS384, RS512, PS256, PS384, PS512, ES256, ES384, EdDSA,
    ]
};
/// Each is remembered until it expires.
const MAX_LIFETIME: Duration = Duration::from_secs(60 * 60);
const CLOCK_SKEW: Duration = Duration::from_secs(60);
const MAX_KEYS: usize = 16;
/// How long published keys are kept; and how soon they are fetched again for a JWT that none of them signed.
const FRESHNESS: Duration = Duration::from_secs(5 * 60);
const PAUSE: Duration = Duration::from_secs(10);

/// What each `jwks_uri` last gave, and when.
pub(crate) struct PublishedKeys(Cache<String, (Timestamp, Arc<Keys>)>);

/// Or why there are none.
type Keys = Result<Vec<Jwk>, String>;

impl Default for PublishedKeys {
    fn default() -> Self {
        Self(Cache::new(500))
    }
}

#[derive(Deserialize)]
struct Assertion {
    iss: String,
    sub: String,
    aud: OneOrMore<String>,
    exp: f64,
    nbf: Option<f64>,
    jti: String,
}

/// The client that a JWT says it is from. Nothing is verified.
pub(super) fn claimed_client(jwt: &str) -> Result<ClientId> {
    let claims = insecure_decode_claims::<Assertion>(jwt).ok();
    let id = claims.and_then(|claims| claims.sub.parse().ok());
    id.ok_or_else(|| {
        invalid_client("`client_assertion` is a JWT with `iss`, `sub`, `aud`, `exp` and `jti`")
    })
}

/// The keys of a JWK Set that can verify a signature.
pub(super) fn read_keys(set: &Value) -> Keys {
    let all = set["keys"].as_array().filter(|keys| keys.len() <= MAX_KEYS);
    let all = all.ok_or("expected a JWK Set, whose `keys` has 16 at most")?;
    if all
        .iter()
        .any(|key| key.get("d").is_some() || key.get("k").is_some())
    {
        return Err("it holds a private key; give only the public ones".to_owned());
    }
    let keys = all
        .iter()
        .filter(|key| key["use"] != "enc")
        .filter_map(|key| Jwk::deserialize(key).ok());
    let is_public = |key: &Jwk| !matches!(key.algorithm, AlgorithmParameters::OctetKey(_));
    let keys =
        Vec::from_iter(keys.filter(|key| is_public(key) && DecodingKey::from_jwk(key).is_ok()));
    Some(keys)
        .filter(|keys| !keys.is_empty())
        .ok_or_else(|| "expected an RSA, EC or Ed25519 key".to_owned())
}

impl Clients<'_> {
    /// Spends a JWT of the client's. The inner error says why it is refused.
    pub(super) async fn spend_assertion(
        self,
        client: &Client,
        jwt: &str,
    ) -> Result<Result<(), String>> {
        let mut verified = verify(jwt, &*self.keys_of(client, FRESHNESS).await?);
        if verified.is_err() && client.options.jwks_uri.is_some() {
            verified = verify(jwt, &*self.keys_of(client, PAUSE).await?);
        }
        let (jti, expires_at) = match verified.and_then(|claims| self.check_claims(client, claims))
        {
            Ok(checked) => checked,
            Err(why) => return Ok(Err(why)),
        };
        let digest = Digest::of(format!("{} {jti}", client.id));
        let mut tx = self.store().begin(Lock::Only(Vec::new()), None).await?;
        let insert = query!(
            "INSERT INTO spent_assertions (digest, expires_at) VALUES ($1, $2) ON CONFLICT DO NOTHING",
            digest,
            expires_at + 2 * CLOCK_SKEW,
        );
        if insert.execute(&mut tx).await? == 0 {
            return Ok(Err("its `jti` was used before".to_owned()));
        }
        tx.commit().await.map(Ok)
    }

    /// Gives its `jti` and its end.
    fn check_claims(
        self,
        client: &Client,
        claims: Assertion,
    ) -> Result<(String, Timestamp), String> {
        let (now, issuer) = (
            self.store().platform.now(),
            self.identity.config().public_url.to_string(),
        );
        let time = |seconds: f64| Timestamp::from_seconds(seconds as i64);
        let is_ours = |aud: &String| {
            let path = aud.strip_prefix(&issuer);
            path.is_some_and(|path| path.is_empty() || path.starts_with("/oauth/"))
        };
        let problem = if claims.iss != client.public_id.as_str() || claims.sub != claims.iss {
            "its `iss` and `sub` must both be the client's id"
        } else if claims.aud.0.is_empty() || !claims.aud.0.iter().all(is_ours) {
            // Another server that it is also for could show it here.
            "its `aud` must be the issuer or the token endpoint, and nothing else"
        } else if time(claims.exp) + CLOCK_SKEW <= now
            || claims.nbf.is_some_and(|it| time(it) > now + CLOCK_SKEW)
        {
            "it has expired, or is not valid yet; compare the clocks"
        } else if time(claims.exp) > now + MAX_LIFETIME + CLOCK_SKEW {
            "it lasts longer than an hour"
        } else {
            return Ok((claims.jti, time(claims.exp)));
        };
        Err(problem.to_owned())
    }

    async fn keys_of(self, client: &Client, max_age: Duration) -> Result<Arc<Keys>> {
        let Some(uri) = &client.options.jwks_uri else {
            let keys = client.options.jwks.as_ref().map(read_keys);
            return Ok(Arc::new(keys.unwrap_or_else(|| {
                Err("the client has no `jwks` or `jwks_uri`".to_owned())
            })));
        };
        // By the client too, so that a stranger is never answered from what an admin's client could reach.
        let (cache, name) = (&self.state.published_keys.0, format!("{} {uri}", client.id));
        let now = self.store().platform.now();
        if let Some((_, keys)) = cache.get(&name).filter(|(at, _)| now.since(*at) < max_age) {
            return Ok(keys);
        }
        let json = self.download(uri, client.reach()).await?;
        let keys = json
            .and_then(|(json, _)| read_keys(&serde_json::from_slice(&json).unwrap_or_default()));
        let keys = Arc::new(keys.map_err(|why| format!("`jwks_uri` gave no keys: {why}")));
        cache.insert(name, (now, Arc::clone(&keys)));
        Ok(keys)
    }
}

fn verify(jwt: &str, keys: &Keys) -> Result<Assertion, String> {
    let header = jsonwebtoken::decode_header(jwt)
        .ok()
        .filter(|it| ALGORITHMS.contains(&it.alg));
    let header = header.ok_or("its `alg` is none that discovery lists")?;
    let mut validation = Validation::new(header.alg);
    // The library would read the system's clock.
    (validation.validate_exp, validation.validate_aud) = (false, false);
    validation.required_spec_claims.clear();
    let is_named = |key: &&Jwk| {
        header.kid.is_none() || key.common.key_id.is_none() || key.common.key_id == header.kid
    };
    let signed_by =
        |key| jsonwebtoken::decode(jwt, &DecodingKey::from_jwk(key).ok()?, &validation).ok();
    let verified = keys.as_ref()?.iter().filter(is_named).find_map(signed_by);
    Ok(verified
        .ok_or("none of the client's keys signed it")?
        .claims)
}
