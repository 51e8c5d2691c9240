//! Which other issuer is trusted, and how far.

use std::{fmt::Display, str::FromStr, time::Duration};

use narthex_policy::Invalid;
use serde::{Deserialize, Deserializer};
use serde_with::DeserializeFromStr;

use crate::{StartError, period::Period};

/// Where the keys that verify an issuer's JWTs come from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, DeserializeFromStr)]
#[non_exhaustive]
pub enum Mode {
    /// From the issuer's OpenID Connect discovery document.
    Oidc,
    /// From `static_public_keys`.
    Static,
    /// From either.
    Hybrid,
    /// Nothing is checked, and everyone passes. For development alone.
    None,
}

impl FromStr for Mode {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        match text {
            "oidc" => Ok(Self::Oidc),
            "static" => Ok(Self::Static),
            "hybrid" => Ok(Self::Hybrid),
            "none" => Ok(Self::None),
            _ => Err(Invalid::new(
                "mode",
                text,
                "expected `oidc`, `static`, `hybrid` or `none`",
            )),
        }
    }
}

/// A public-key signature algorithm, such as `RS256`, `PS256`, `ES256` or `EdDSA`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, DeserializeFromStr)]
pub struct Algorithm(pub(super) jsonwebtoken::Algorithm);

impl FromStr for Algorithm {
    type Err = Invalid;

    /// Never HMAC, whose key would be whatever public key a forger cares to use.
    fn from_str(text: &str) -> Result<Self, Invalid> {
        let why = "expected RS256, RS384, RS512, PS256, PS384, PS512, ES256, ES384 or EdDSA";
        let algorithm = text.parse().ok().filter(|_| !text.starts_with("HS"));
        algorithm
            .map(Self)
            .ok_or_else(|| Invalid::new("algorithm", text, why))
    }
}

/// How to verify another issuer's JWTs. These are the keys of an app's `trust` table.
#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct TrustSettings {
    /// Where the keys come from.
    pub mode: Mode,
    /// What `iss` must be, exactly.
    #[serde(default)]
    pub issuer: String,
    /// What `aud` must hold.
    #[serde(default)]
    pub audience: String,
    /// Each is PEM text, the path of a PEM file, or the URL of a JWK Set.
    #[serde(default)]
    pub static_public_keys: Vec<String>,
    /// The algorithms that are accepted: `RS256` unless given.
    #[serde(default = "default::allowed_algs")]
    pub allowed_algs: Vec<Algorithm>,
    /// How far the issuer's clock may be from ours: 30 s unless given.
    #[serde(default = "default::clock_skew", deserialize_with = "period::<0, _>")]
    pub clock_skew: Duration,
    /// How long a request to the issuer may take: 5 s unless given.
    #[serde(default = "default::http_timeout", deserialize_with = "period::<1, _>")]
    pub http_timeout: Duration,
    /// How old fetched keys may be before they are fetched again: 10 minutes unless given.
    #[serde(
        default = "default::oidc_refresh_ttl",
        deserialize_with = "period::<1, _>"
    )]
    pub oidc_refresh_ttl: Duration,
    /// The claim with the caller's roles: `groups` unless given.
    #[serde(default = "default::roles_claim")]
    pub roles_claim: String,
    /// The claim with the ids that the caller owns: `owned_resources` unless given.
    #[serde(default = "default::owned_resources_claim")]
    pub owned_resources_claim: String,
}

impl TrustSettings {
    /// The defaults, for this issuer and audience.
    pub fn new(mode: Mode, issuer: impl Into<String>, audience: impl Into<String>) -> Self {
        Self {
            mode,
            issuer: issuer.into(),
            audience: audience.into(),
            static_public_keys: Vec::new(),
            allowed_algs: default::allowed_algs(),
            clock_skew: default::clock_skew(),
            http_timeout: default::http_timeout(),
            oidc_refresh_ttl: default::oidc_refresh_ttl(),
            roles_claim: default::roles_claim(),
            owned_resources_claim: default::owned_resources_claim(),
        }
    }

    /// Reads `AUTH_MODE`, `AUTH_ISSUER` and so on, one for each field, through `var`. Lists have
    /// commas between their items.
    pub fn from_vars(var: impl Fn(&str) -> Option<String>) -> Result<Self, StartError> {
        fn parse<T: FromStr<Err: Display>>(name: &str, text: &str) -> Result<T, StartError> {
            text.trim().parse().map_err(|why| StartError::at(name, why))
        }
        fn list<T: FromStr<Err: Display>>(name: &str, text: &str) -> Result<Vec<T>, StartError> {
            text.split(',').map(|item| parse(name, item)).collect()
        }
        let unset = || StartError::at("AUTH_MODE", "it is not set, and there is no safe default");
        let mode = parse("AUTH_MODE", &var("AUTH_MODE").ok_or_else(unset)?)?;
        let mut settings = Self::new(mode, "", "");
        type Setter = fn(&mut TrustSettings, &str, &str) -> Result<(), StartError>;
        let fields: [(&str, Setter); 9] = [
            ("AUTH_ISSUER", |s, n, t| parse(n, t).map(|v| s.issuer = v)),
            ("AUTH_AUDIENCE", |s, n, t| {
                parse(n, t).map(|v| s.audience = v)
            }),
            ("AUTH_STATIC_PUBLIC_KEYS", |s, n, t| {
                list(n, t).map(|v| s.static_public_keys = v)
            }),
            ("AUTH_ALLOWED_ALGS", |s, n, t| {
                list(n, t).map(|v| s.allowed_algs = v)
            }),
            ("AUTH_CLOCK_SKEW", |s, n, t| {
                parse(n, t).map(|Period::<0>(v)| s.clock_skew = v)
            }),
            ("AUTH_HTTP_TIMEOUT", |s, n, t| {
                parse(n, t).map(|Period::<1>(v)| s.http_timeout = v)
            }),
            ("AUTH_OIDC_REFRESH_TTL", |s, n, t| {
                parse(n, t).map(|Period::<1>(v)| s.oidc_refresh_ttl = v)
            }),
            ("AUTH_ROLES_CLAIM", |s, n, t| {
                parse(n, t).map(|v| s.roles_claim = v)
            }),
            ("AUTH_OWNED_RESOURCES_CLAIM", |s, n, t| {
                parse(n, t).map(|v| s.owned_resources_claim = v)
            }),
        ];
        for (name, set) in fields {
            if let Some(text) = var(name) {
                set(&mut settings, name, &text)?;
            }
        }
        Ok(settings)
    }

    /// What is missing or contradictory, if anything.
    pub(super) fn problem(&self) -> Option<&'static str> {
        let (has_keys, takes_keys) = (!self.static_public_keys.is_empty(), self.mode != Mode::Oidc);
        Some(match self.mode {
            Mode::None => return None,
            _ if self.issuer.is_empty() => "`issuer` is missing",
            _ if self.audience.is_empty() => {
                "`audience` is missing; without it, a token for any other service would pass"
            }
            _ if self.allowed_algs.is_empty() => "`allowed_algs` is empty",
            _ if takes_keys && !has_keys => "this mode needs `static_public_keys`",
            _ if has_keys && !takes_keys => {
                "`static_public_keys` needs the mode `static` or `hybrid`"
            }
            _ => return None,
        })
    }
}

fn period<'de, const MIN: u64, D: Deserializer<'de>>(text: D) -> Result<Duration, D::Error> {
    Period::<MIN>::deserialize(text).map(|period| period.0)
}

mod default {
    use super::{Algorithm, Duration};

    pub(super) fn allowed_algs() -> Vec<Algorithm> {
        vec![Algorithm(jsonwebtoken::Algorithm::RS256)]
    }

    pub(super) fn clock_skew() -> Duration {
        Duration::from_secs(30)
    }

    pub(super) fn http_timeout() -> Duration {
        Duration::from_secs(5)
    }

    pub(super) fn oidc_refresh_ttl() -> Duration {
        Duration::from_secs(10 * 60)
    }

    pub(super) fn roles_claim() -> String {
        "groups".to_owned()
    }

    pub(super) fn owned_resources_claim() -> String {
        "owned_resources".to_owned()
    }
}
