//! Realms: the directories and identity providers that people sign in through.

use std::{collections::BTreeMap, fmt, str::FromStr};

use macro_rules_attribute::apply;
use narthex_policy::{Invalid, RoleName};
use serde::{Deserialize, Deserializer};
use serde_with::{DeserializeFromStr, SerializeDisplay};
use utoipa::ToSchema;

use crate::{Name, Secret};

/// A realm's id. It has no dot, so that `name@id` is never someone's email address.
#[derive(
    Debug,
    Clone,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    SerializeDisplay,
    DeserializeFromStr,
    ToSchema,
)]
#[schema(value_type = String)]
pub struct RealmId(Box<str>);

impl RealmId {
    /// The realm of the passwords that Narthex keeps itself.
    pub const LOCAL: &str = "local";

    /// The id as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl Default for RealmId {
    fn default() -> Self {
        Self(Self::LOCAL.into())
    }
}

impl FromStr for RealmId {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let plain = |b: u8| b.is_ascii_lowercase() || b.is_ascii_digit() || b"-_".contains(&b);
        if (1..=64).contains(&text.len()) && text.bytes().all(plain) {
            return Ok(Self(text.into()));
        }
        let why = "expected up to 64 of `a` to `z`, digits, `-` and `_`";
        Err(Invalid::new("realm id", text, why))
    }
}

impl fmt::Display for RealmId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// What a realm speaks.
#[apply(word)]
pub enum RealmKind {
    /// Narthex's own passwords.
    Local,
    /// A directory, which checks a password that is typed into Narthex.
    Ldap,
    /// An OpenID Connect provider.
    Oidc,
    /// A SAML 2.0 identity provider.
    Saml,
}

impl RealmKind {
    /// Whether people sign in with a username and a password, and not by a redirect.
    pub fn takes_password(self) -> bool {
        matches!(self, Self::Local | Self::Ldap)
    }
}

/// A way to sign in, as anyone may know of it.
#[apply(reply)]
pub struct RealmChoice {
    /// What to send as `realm`.
    pub id: RealmId,
    /// What it speaks.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub kind: RealmKind,
    /// What people know it as.
    pub display_name: String,
    /// A line that tells people what to sign in with.
    pub login_hint: Option<Name>,
    /// Its logo.
    pub logo_url: Option<String>,
}

/// A realm, as its admins see it.
#[apply(reply)]
pub struct Realm {
    /// Its id.
    pub id: RealmId,
    /// Whether it is declared in the config, and so closed to the API.
    pub read_only: bool,
    /// Whether it has a bind password or a client secret, which is never shown.
    pub has_secret: bool,
    /// For OpenID Connect and SAML: where the provider is to send people back to.
    pub callback_url: Option<String>,
    /// Its settings, without the secret.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub settings: RealmSettings,
}

/// What came of trying a realm.
#[apply(reply)]
pub struct RealmTest {
    /// Whether it answered as it should.
    pub ok: bool,
    /// What was found, or what went wrong.
    pub detail: String,
}

/// A realm's settings, in the config file, the realms file and the API alike. Those that end in
/// `_env` or `_file` are for files alone, and secrets themselves for the API alone.
#[apply(shown_settings)]
pub struct RealmSettings {
    /// Its id.
    pub id: Option<RealmId>,
    /// What it speaks: `ldap`, `oidc` or `saml`.
    pub kind: Option<RealmKind>,
    /// What people know it as: its id unless given.
    pub display_name: Option<Name>,
    /// A line that tells people what to sign in with.
    pub login_hint: Option<Name>,
    /// The https URL of its logo.
    pub logo_url: Option<String>,
    /// Whether a first sign-in makes a user: true unless given.
    pub auto_create: Option<bool>,
    /// What such a user gets, globally.
    #[schema(value_type = Option<Vec<String>>)]
    pub default_roles: Option<Vec<RoleName>>,
    /// Narthex's groups for each of its groups.
    #[schema(value_type = Option<BTreeMap<String, Vec<String>>>)]
    pub group_map: Option<BTreeMap<String, OneOrMore<Name>>>,
    /// The global roles for each of its groups.
    #[schema(value_type = Option<BTreeMap<String, Vec<String>>>)]
    pub role_map: Option<BTreeMap<String, OneOrMore<RoleName>>>,
    /// Its names for what Narthex reads, where they are not the usual ones.
    pub attributes: Option<AttributeNames>,
    /// How long it may take to answer: `10s` unless given.
    pub timeout: Option<String>,
    /// LDAP and SAML: whether its email addresses count as verified. False unless given.
    pub trust_email: Option<bool>,
    /// Whether each of its sign-ins counts as two factors. False unless given.
    pub trust_two_factor: Option<bool>,
    /// OpenID Connect and SAML: a sign-in counts as two factors if its `amr` has one of these.
    pub trust_amr: Option<Vec<String>>,
    /// OpenID Connect and SAML: a sign-in counts as two factors if its `acr`, or its
    /// `AuthnContextClassRef`, is one of these.
    pub trust_acr: Option<Vec<String>>,

    /// LDAP: a host, or an `ldap://` or `ldaps://` URL.
    pub server: Option<String>,
    /// LDAP: 636 with `use_tls` and otherwise 389, unless given.
    pub port: Option<u16>,
    /// LDAP: whether to speak TLS from the start. True unless `start_tls` or the URL says otherwise.
    pub use_tls: Option<bool>,
    /// LDAP: whether to upgrade a plain connection to TLS.
    pub start_tls: Option<bool>,
    /// LDAP: the certificates to trust in place of the system's, in PEM.
    pub ca: Option<String>,
    /// LDAP: the file that holds `ca`.
    pub ca_file: Option<String>,
    /// LDAP: the account that searches. Without one, searches are anonymous.
    pub bind_dn: Option<String>,
    /// LDAP: that account's password.
    pub bind_password: Option<Secret>,
    /// LDAP: the variable that holds `bind_password`.
    pub bind_password_env: Option<String>,
    /// LDAP: the file that holds `bind_password`.
    pub bind_password_file: Option<String>,
    /// LDAP: where people are.
    pub user_search_base: Option<String>,
    /// LDAP: finds the entry of `{username}`.
    pub user_filter: Option<String>,
    /// LDAP: where groups are. Without it, groups come from `memberOf` alone.
    pub group_search_base: Option<String>,
    /// LDAP: finds the groups of `{user_dn}` or `{username}`.
    pub group_filter: Option<String>,

    /// OpenID Connect: the provider's `iss`, exactly.
    pub issuer_url: Option<String>,
    /// OpenID Connect: Narthex's id at the provider.
    pub client_id: Option<String>,
    /// OpenID Connect: its secret there. A public client has none.
    pub client_secret: Option<Secret>,
    /// OpenID Connect: the variable that holds `client_secret`.
    pub client_secret_env: Option<String>,
    /// OpenID Connect: the file that holds `client_secret`.
    pub client_secret_file: Option<String>,
    /// OpenID Connect: a URL that leads to the realm's callback, if not the callback's own.
    pub redirect_uri: Option<String>,
    /// OpenID Connect: `openid`, `email` and `profile` unless given.
    pub scopes: Option<Vec<String>>,
    /// OpenID Connect: whether `email_verified` must be true. True unless given.
    pub require_verified_email: Option<bool>,
    /// OpenID Connect: claims that must have one of these values.
    #[schema(value_type = Option<BTreeMap<String, Vec<String>>>)]
    pub required_claims: Option<BTreeMap<String, OneOrMore<Name>>>,

    /// SAML: where the identity provider publishes its metadata.
    pub idp_metadata_url: Option<String>,
    /// SAML: that metadata itself.
    pub idp_metadata: Option<String>,
    /// SAML: the file that holds `idp_metadata`.
    pub idp_metadata_file: Option<String>,
    /// SAML: Narthex's name at the identity provider. The URL of its own metadata unless given.
    pub entity_id: Option<String>,
}

/// The attributes or claims that a person is read from.
#[apply(shown_settings)]
pub struct AttributeNames {
    /// What tells the person apart, and never changes.
    pub subject: Option<Name>,
    /// What a new user's name starts with.
    pub username: Option<Name>,
    /// The email address.
    pub email: Option<Name>,
    /// The given name.
    pub given_name: Option<Name>,
    /// The family name.
    pub family_name: Option<Name>,
    /// The organisation.
    pub org_id: Option<Name>,
    /// The groups.
    pub groups: Option<Name>,
}

/// A list, which may be written as its one item.
#[derive(Debug, Clone, serde::Serialize)]
pub struct OneOrMore<T>(pub Vec<T>);

impl<'de, T: FromStr<Err: fmt::Display>> Deserialize<'de> for OneOrMore<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged, expecting = "expected a name, or a list of names")]
        enum Written {
            One(String),
            More(Vec<String>),
        }

        let texts = match Written::deserialize(deserializer)? {
            Written::One(text) => vec![text],
            Written::More(texts) => texts,
        };
        let items: Result<_, T::Err> = texts.iter().map(|text| text.parse()).collect();
        items.map(Self).map_err(serde::de::Error::custom)
    }
}
