//! What the config says of users, tokens and access.

use std::{
    collections::{BTreeMap, HashMap},
    sync::{Arc, LazyLock},
    time::Duration,
};

use narthex_client::{Algorithm, RegistrationMode, Secret, SessionLimits, TwoFactorSettings};
use narthex_policy::{
    Authority, Catalogue, Grant, Grants, Invalid, Pattern, Permission, Role, RoleName, Scope,
    Target, TokenScopes,
};
use narthex_store::secrets::{Argon2Hash, Digest};

use crate::{
    Actor, BaseUrl,
    actor::{Authentication, Principal},
    apps::AppIndex,
    mail::Smtp,
};

pub const BUILT_IN_ROLES: [(&str, &[&str]); 3] = [
    ("admin", &["*", "narthex:*"]),
    ("operator", &["*"]),
    ("viewer", &["*:read"]),
];

/// The preset of the first user.
pub const OWNER: &str = "owner";

const BUILT_IN_PRESETS: [(&str, &[&str]); 3] = [
    ("read_only", &["viewer"]),
    ("operator", &["viewer", "operator"]),
    (OWNER, &["admin"]),
];

/// This crate's part of the config.
#[derive(Clone)]
pub struct IdentityConfig {
    pub public_url: BaseUrl,
    /// What the deployment is called, in mails and passkeys.
    pub name: String,
    pub setup_token: Option<Secret>,
    pub password_sign_in: bool,
    /// Set if the config has fixed it.
    pub registration: Option<RegistrationMode>,
    /// Set if the config has fixed it.
    pub certificate_ttl: Option<Duration>,
    /// Set if the config has fixed it.
    pub two_factor: Option<TwoFactorSettings>,
    /// Set if the config has fixed them.
    pub sessions: Option<SessionLimits>,
    pub tokens: TokenConfig,
    pub access: AccessConfig,
    pub system_keys: SystemKeys,
    /// Those that it declares.
    pub apps: AppIndex,
    pub smtp: Option<Smtp>,
}

#[derive(Clone)]
pub struct TokenConfig {
    pub access_ttl: Duration,
    pub refresh_ttl: Duration,
    pub refresh_grace: Duration,
    pub browser_ttl: Duration,
    /// Unless it is set, the first key is ES256 and each later one is like the one before.
    pub algorithm: Option<Algorithm>,
    pub audience: Vec<String>,
}

#[derive(Clone)]
pub struct AccessConfig {
    pub catalogue: Catalogue,
    pub roles: BTreeMap<RoleName, Vec<Pattern>>,
    pub presets: BTreeMap<String, Vec<RoleName>>,
    /// Set if the config has fixed them.
    pub default_roles: Option<Vec<RoleName>>,
    /// What each service may extend a token to, by folded username.
    pub extension: HashMap<String, TokenScopes>,
}

pub const MIN_STATIC_KEY_CHARS: usize = 32;

#[derive(Clone, PartialEq)]
pub struct SystemKeys {
    pub admin: Option<Argon2Hash>,
    pub static_keys: Vec<Digest>,
    /// True turns the static keys off, and false keeps them on beside users.
    pub multi_user: Option<bool>,
}

impl IdentityConfig {
    /// What `principal` could do with a credential that narrows nothing.
    pub fn whole_authority<'a>(&'a self, principal: &'a Principal) -> Authority<'a> {
        static WHOLE: LazyLock<TokenScopes> = LazyLock::new(TokenScopes::default);
        Authority::new(&principal.grants, &WHOLE, &self.access.catalogue)
    }

    /// What `actor` can do with the credential that it showed.
    pub fn authority<'a>(&'a self, actor: &'a Actor) -> Authority<'a> {
        let Authentication {
            principal, terms, ..
        } = &**actor.auth;
        Authority::new(&principal.grants, &terms.scopes, &self.access.catalogue)
    }

    /// Whether a role with these patterns gives `permission`.
    pub(crate) fn would_give(&self, patterns: &[Pattern], permission: &Permission) -> bool {
        let (grants, scopes) = (only_role(patterns.to_vec()), TokenScopes::default());
        let authority = Authority::new(&grants, &scopes, &self.access.catalogue);
        authority.decide(permission, &Target::global()).is_allowed()
    }

    /// Whether each credential that was verified under `old` would be verified alike under this. A key that
    /// authentication reads belongs here, or a reload leaves its old verdicts in the cache.
    pub(crate) fn authenticates_like(&self, old: &Self) -> bool {
        self.public_url.as_str() == old.public_url.as_str()
            && self.tokens.audience == old.tokens.audience
            && self.password_sign_in == old.password_sign_in
            && (self.access.catalogue.entries()).eq(old.access.catalogue.entries())
            && self.access.extension == old.access.extension
            && self.system_keys == old.system_keys
    }
}

/// The grants of someone who holds these patterns globally, and nothing else.
pub(crate) fn only_role(patterns: Vec<Pattern>) -> Grants {
    let role = Arc::new(Role::new(RoleName::admin(), patterns));
    Grants::compile(vec![Grant::new("", role, Scope::Global)])
}

impl AccessConfig {
    /// The roles and presets that there are without a config.
    pub fn built_in() -> Result<Self, Invalid> {
        fn parse_all<T: std::str::FromStr<Err = Invalid>>(
            texts: &[&str],
        ) -> Result<Vec<T>, Invalid> {
            texts.iter().map(|text| text.parse()).collect()
        }
        let roles =
            BUILT_IN_ROLES.map(|(name, patterns)| Ok((name.parse()?, parse_all(patterns)?)));
        let presets =
            BUILT_IN_PRESETS.map(|(name, roles)| Ok((name.to_owned(), parse_all(roles)?)));
        Ok(Self {
            catalogue: Catalogue::default(),
            roles: roles.into_iter().collect::<Result<_, Invalid>>()?,
            presets: presets.into_iter().collect::<Result<_, Invalid>>()?,
            default_roles: None,
            extension: HashMap::new(),
        })
    }

    /// The roles of the first user, and of a recovered one.
    pub fn owner_roles(&self) -> &[RoleName] {
        self.presets.get(OWNER).map_or(&[], Vec::as_slice)
    }
}

impl SystemKeys {
    pub fn is_static(&self, digest: &Digest) -> bool {
        self.static_keys.contains(digest)
    }
}
