//! OAuth clients, and people's consents to them.

use std::{collections::BTreeMap, fmt, str::FromStr};

use macro_rules_attribute::apply;
use narthex_policy::{Invalid, Permission, RoleName};
use serde_json::Value;
use serde_with::{DeserializeFromStr, SerializeDisplay, rust::double_option};
use utoipa::ToSchema;

use crate::{
    Algorithm, Allow, ClientClaim, ClientUuid, ConsentId, Lifetime, Name, Network, Secret,
    Timestamp,
};

/// What an OAuth client calls itself: a short name, or the https URL of its metadata document.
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
pub struct ClientId(Box<str>);

impl ClientId {
    /// The built-in public client that `narthex login` is.
    pub const CLI: &str = "narthex-cli";

    /// The id as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Whether it is the URL of a metadata document.
    pub fn is_url(&self) -> bool {
        self.0.starts_with("https://")
    }
}

impl FromStr for ClientId {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let plain = |b: u8| b.is_ascii_alphanumeric() || b"-_.".contains(&b);
        let valid = match text.strip_prefix("https://") {
            Some(_) => text.len() <= 512 && text.bytes().all(|b| b.is_ascii_graphic()),
            None => {
                (1..=64).contains(&text.len()) && text.bytes().all(plain) && !text.starts_with('.')
            }
        };
        let why = "expected up to 64 letters, digits, `-`, `_` and inner dots";
        valid
            .then(|| Self(text.into()))
            .ok_or_else(|| Invalid::new("client id", text, why))
    }
}

impl fmt::Display for ClientId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// A way in which a client gets tokens. The two URNs may be written as `device_code` and
/// `token_exchange`.
#[apply(word)]
pub enum GrantType {
    /// A person signs in, in a browser.
    AuthorizationCode,
    /// It keeps a person's session going.
    RefreshToken,
    /// It acts for itself.
    ClientCredentials,
    /// A person approves it on another device (RFC 8628).
    #[serde(
        rename = "urn:ietf:params:oauth:grant-type:device_code",
        alias = "device_code"
    )]
    DeviceCode,
    /// It trades a user's token for one of its own (RFC 8693).
    #[serde(
        rename = "urn:ietf:params:oauth:grant-type:token-exchange",
        alias = "token_exchange"
    )]
    TokenExchange,
}

impl GrantType {
    /// Each of them.
    pub const ALL: &[Self] = &[
        Self::AuthorizationCode,
        Self::RefreshToken,
        Self::ClientCredentials,
        Self::DeviceCode,
        Self::TokenExchange,
    ];

    /// Its name in the standards.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::AuthorizationCode => "authorization_code",
            Self::RefreshToken => "refresh_token",
            Self::ClientCredentials => "client_credentials",
            Self::DeviceCode => "urn:ietf:params:oauth:grant-type:device_code",
            Self::TokenExchange => "urn:ietf:params:oauth:grant-type:token-exchange",
            Self::Unknown => "unknown",
        }
    }

    /// The one that has this name in the standards.
    #[doc(hidden)]
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL
            .iter()
            .copied()
            .find(|grant| grant.as_str() == name)
    }
}

impl fmt::Display for GrantType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

/// Who made a client.
#[apply(word)]
pub enum ClientSource {
    /// It comes with Narthex.
    BuiltIn,
    /// The config declares it.
    Config,
    /// An admin made it.
    Api,
    /// It registered itself (RFC 7591).
    Registration,
    /// Its id is the URL of a document that describes it.
    Document,
}

/// An OAuth client, without its secret.
#[apply(reply)]
pub struct Client {
    /// The `sub` of the tokens that it gets for itself.
    pub id: ClientUuid,
    /// What it calls itself.
    pub client_id: ClientId,
    /// What people know it as.
    pub name: String,
    /// Who made it.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub source: ClientSource,
    /// Whether it has neither a secret nor keys.
    pub public: bool,
    /// Where people are sent back to.
    pub redirect_uris: Vec<String>,
    /// Where they may be sent after signing out.
    pub post_logout_redirect_uris: Vec<String>,
    /// How it may get tokens.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub grant_types: Vec<GrantType>,
    /// The most that it may ask for, and its default. With none, it has no such limit.
    pub scopes: Vec<String>,
    /// The permission that people need to sign in to it.
    #[schema(value_type = Option<String>)]
    pub require: Option<Permission>,
    /// What it holds itself, globally.
    #[schema(value_type = Vec<String>)]
    #[serde(default)]
    pub roles: Vec<RoleName>,
    /// Whether it must use PKCE.
    pub pkce: bool,
    /// Whether it has been seen to use PKCE where it did not have to.
    #[serde(default)]
    pub sends_pkce: bool,
    /// The public keys by which it authenticates, as a JWK Set.
    pub jwks: Option<Value>,
    /// Where it publishes those keys.
    pub jwks_uri: Option<String>,
    /// The app that its tokens are also for, if a request names none.
    pub audience: Option<String>,
    /// The seconds that its access tokens and ID tokens last, if not as `tokens.access_ttl` says.
    pub access_ttl: Option<Lifetime>,
    /// The seconds that its refresh tokens last unused, if not as `tokens.refresh_ttl` says.
    pub refresh_ttl: Option<Lifetime>,
    /// What its access tokens are signed with, if not as everyone's.
    #[serde(default, deserialize_with = "crate::unknown::in_reply")]
    pub access_token_algorithm: Option<Algorithm>,
    /// What it is told of a person beside the standard claims.
    #[serde(default, deserialize_with = "crate::unknown::in_reply")]
    pub claims: BTreeMap<String, ClientClaim>,
    /// Where it is told that a sign-in has ended.
    pub backchannel_logout_uri: Option<String>,
    /// What to enter in the app, if it was made from a preset.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub setup: Option<ClientSetup>,
    /// What its ID tokens are signed with.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub id_token_algorithm: Algorithm,
    /// Whether people are asked before it gets a token for an app. It is set by any change
    /// that someone makes who does not hold `*`.
    pub asks_consent: bool,
    /// Whether it is also told email addresses that nobody has verified.
    #[serde(default)]
    pub unverified_email: bool,
    /// Who is admitted. Without it, every user is.
    #[serde(default, deserialize_with = "crate::unknown::in_reply")]
    pub allow: Option<Allow>,
    /// Whether people must have signed in with two factors.
    #[serde(default)]
    pub two_factor: bool,
    /// The only addresses that people can sign in to it from.
    pub networks: Option<Vec<Network>>,
    /// What the front page calls it, if not its name.
    pub title: Option<Name>,
    /// The URL of a picture, or an emoji.
    pub icon: Option<String>,
    /// Where the front page leads, if not to the origin of its first redirect URI.
    pub url: Option<String>,
    /// What in its settings has no effect, such as a redirect URI or a name that matches nothing.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
    /// When it was made.
    pub created_at: Timestamp,
    /// When it is forgotten unless it is used, if no admin made it.
    pub expires_at: Option<Timestamp>,
}

/// A client's settings, in the config file and the API alike. What a change leaves out stays.
#[serde_with::skip_serializing_none]
#[apply(request)]
#[derive(Default)]
#[serde(default)]
pub struct ClientSettings {
    /// What it calls itself. It cannot be changed.
    #[serde(alias = "id")]
    pub client_id: Option<ClientId>,
    /// What people know it as: its `client_id` unless given.
    pub name: Option<Name>,
    /// API: makes a client that has no secret, such as a program in a browser. It cannot be changed.
    pub public: Option<bool>,
    /// API: a secret of 32 characters or more, in place of a generated one.
    pub secret: Option<Secret>,
    /// Config: the variable that holds its secret.
    pub secret_env: Option<String>,
    /// Config: the file that holds its secret.
    pub secret_file: Option<String>,
    /// Where people are sent back to.
    pub redirect_uris: Option<Vec<String>>,
    /// Where they may be sent after signing out.
    pub post_logout_redirect_uris: Option<Vec<String>>,
    /// How it may get tokens: `authorization_code` and `refresh_token` unless given.
    pub grant_types: Option<Vec<GrantType>>,
    /// The most that it may ask for, and its default. An empty list is no limit.
    pub scopes: Option<Vec<String>>,
    /// The permission that people need to sign in to it. Null is none.
    #[serde(with = "double_option")]
    #[schema(value_type = Option<String>)]
    pub require: Option<Option<Permission>>,
    /// What it holds itself, globally.
    #[schema(value_type = Option<Vec<String>>)]
    pub roles: Option<Vec<RoleName>>,
    /// Whether it must use PKCE. A public client always must, and any other does not unless this is set.
    pub pkce: Option<bool>,
    /// Public keys, as a JWK Set, by which it authenticates (`private_key_jwt`). It then gets no secret.
    #[serde(with = "double_option")]
    #[schema(value_type = Option<Value>)]
    pub jwks: Option<Option<Value>>,
    /// Where it publishes those keys, in the place of `jwks`.
    #[serde(with = "double_option")]
    #[schema(value_type = Option<String>)]
    pub jwks_uri: Option<Option<String>>,
    /// The app that its tokens are also for if a request names none, by its name or its URL. Null is none.
    #[serde(with = "double_option")]
    #[schema(value_type = Option<String>)]
    pub audience: Option<Option<String>>,
    /// The seconds that its access tokens and ID tokens last, or text such as `1h`. Null is `tokens.access_ttl`.
    #[serde(deserialize_with = "crate::time::seconds_or_text")]
    #[schema(value_type = Option<Lifetime>)]
    pub access_ttl: Option<Option<Lifetime>>,
    /// The seconds that its refresh tokens last unused, or text such as `1h`. Null is `tokens.refresh_ttl`.
    #[serde(deserialize_with = "crate::time::seconds_or_text")]
    #[schema(value_type = Option<Lifetime>)]
    pub refresh_ttl: Option<Option<Lifetime>>,
    /// What its access tokens are signed with. Null is what everyone's are.
    #[serde(with = "double_option")]
    #[schema(value_type = Option<Algorithm>)]
    pub access_token_algorithm: Option<Option<Algorithm>>,
    /// Where it is told that a sign-in has ended. Null is nowhere.
    #[serde(with = "double_option")]
    #[schema(value_type = Option<String>)]
    pub backchannel_logout_uri: Option<Option<String>>,
    /// What it is told of a person beside the standard claims, by name. It replaces all of the old ones.
    pub claims: Option<BTreeMap<String, ClientClaim>>,
    /// A known app, such as `grafana`. With `url`, it gives the callback URLs and the claims that are not given.
    pub preset: Option<String>,
    /// With `preset`: the group whose members are the app's admins, if the app takes that from a claim.
    pub admin_group: Option<Name>,
    /// Whether people are asked before it gets a token for an app. Only one who holds `*` can clear it.
    pub asks_consent: Option<bool>,
    /// Whether it is also told email addresses that nobody has verified, with `email_verified` false.
    /// Set it only for a program that looks at that flag.
    pub unverified_email: Option<bool>,
    /// What its ID tokens are signed with: RS256 unless given.
    #[serde(alias = "id_token_signed_response_alg")]
    pub id_token_algorithm: Option<Algorithm>,
    /// What the front page calls it. Null is its name.
    #[serde(with = "double_option")]
    #[schema(value_type = Option<Name>)]
    pub title: Option<Option<Name>>,
    /// Where the front page leads. Null is the origin of its first redirect URI.
    #[serde(with = "double_option")]
    #[schema(value_type = Option<String>)]
    pub url: Option<Option<String>>,
    /// The URL of a picture for the front page, or an emoji. Null is none.
    #[serde(with = "double_option")]
    #[schema(value_type = Option<String>)]
    pub icon: Option<Option<String>>,
    /// Who is admitted. Null takes that limit away.
    #[serde(with = "double_option")]
    #[schema(value_type = Option<Allow>)]
    pub allow: Option<Option<Allow>>,
    /// Whether people must have signed in with two factors.
    pub two_factor: Option<bool>,
    /// The only addresses that people can come from. Null is any.
    #[serde(with = "double_option")]
    #[schema(value_type = Option<Vec<Network>>)]
    pub networks: Option<Option<Vec<Network>>>,
}

/// What to enter in an app, so that it signs people in through its client.
#[apply(reply)]
pub struct ClientSetup {
    /// The preset that it comes from.
    pub preset: String,
    /// Where the settings go.
    pub instructions: String,
    /// The settings. `CLIENT_SECRET` stands for the secret.
    pub settings: String,
    /// The page of the app's own docs that they were written from.
    pub source: String,
    /// Whether Narthex's tests have run the app with them.
    pub was_run: bool,
}

/// A client and its new secret, which is shown this once.
#[apply(reply)]
pub struct IssuedClient {
    /// The client.
    pub client: Client,
    /// Its `client_secret`, unless it is public.
    pub secret: Option<Secret>,
}

/// A person's leave for a client to act for them.
#[apply(reply)]
pub struct Consent {
    /// Its id.
    pub id: ConsentId,
    /// The client.
    pub client_id: ClientId,
    /// What the client calls itself.
    pub client_name: String,
    /// The host that its codes are sent to. A device has none.
    pub host: Option<String>,
    /// The app that its tokens are for.
    pub app: Option<String>,
    /// What it may ask for without asking again.
    pub scopes: Vec<String>,
    /// When it was last given.
    pub created_at: Timestamp,
}

/// A person's answer to a device that shows a code.
#[apply(request)]
pub struct DeviceAnswer {
    /// The code, in any letter case, with or without its dash.
    pub user_code: Secret,
    /// Whether the device is let in.
    pub approve: bool,
}

constructor! { DeviceAnswer(user_code: Secret, approve: bool) }
