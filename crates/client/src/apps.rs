//! The apps behind the gate.

use std::collections::BTreeMap;

use macro_rules_attribute::apply;
use narthex_policy::{Permission, Slug, TokenScopes};
use serde_with::rust::double_option;

use crate::{Allow, CallerKind, Name, Network};

/// What an app speaks.
#[apply(word)]
#[derive(Default)]
pub enum AppKind {
    /// HTTP, to browsers and programs.
    #[default]
    Web,
    /// The Model Context Protocol.
    Mcp,
}

/// Something behind the gate: a URL and its rules.
#[apply(reply)]
pub struct App {
    /// Its name, with which its default permissions begin.
    pub name: String,
    /// Where it is.
    pub url: String,
    /// Its other URLs.
    #[serde(default)]
    pub aliases: Vec<String>,
    /// What people know it as, if not its name.
    pub title: Option<Name>,
    /// The URL of a picture, or an emoji.
    pub icon: Option<String>,
    /// Who is admitted. Without it, grants decide.
    #[serde(default, deserialize_with = "crate::unknown::in_reply")]
    pub allow: Option<Allow>,
    /// Whether people must have signed in with two factors.
    #[serde(default)]
    pub two_factor: bool,
    /// The only addresses that it can be opened from.
    pub networks: Option<Vec<Network>>,
    /// The addresses that need not sign in.
    #[serde(default)]
    pub public_from: Vec<Network>,
    /// The apps that a sign-in to it also covers.
    #[serde(default)]
    pub calls: Vec<String>,
    /// Whether a program without a credential is asked for one by HTTP Basic.
    #[serde(default)]
    pub basic_challenge: bool,
    /// Whether it takes a token as `X-Narthex-Token`.
    #[serde(default)]
    pub token_header: bool,
    /// Whether CORS preflights pass without a credential.
    #[serde(default)]
    pub cors_preflight: bool,
    /// What it speaks.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub kind: AppKind,
    /// The project in which its callers need their grants.
    #[schema(value_type = String)]
    pub project: Slug,
    /// Whether it takes a project key as the bearer.
    pub allow_raw_keys: bool,
    /// What an OAuth client gets for it unless it asks for something else.
    #[schema(value_type = Vec<String>)]
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub scopes: TokenScopes,
    /// What reading needs where no route speaks.
    #[schema(value_type = String)]
    pub read_permission: Permission,
    /// What the other methods need where no route speaks.
    #[schema(value_type = String)]
    pub write_permission: Permission,
    /// Its rules.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub routes: Vec<AppRoute>,
    /// Whether a permissions file takes the place of its default permissions.
    pub has_permissions_file: bool,
    /// Whether it takes another issuer's tokens.
    pub has_trust: bool,
    /// Whether it is declared in the config file, and so closed to the API.
    pub read_only: bool,
    /// What in its settings has no effect, such as a route or a name that matches nothing.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
}

/// A rule for some of an app's paths, in the config file and the API alike.
#[serde_with::skip_serializing_none]
#[apply(request_and_reply)]
#[derive(Default)]
pub struct AppRoute {
    /// Below the app's URL. `:name` is one segment, and a final `*` the rest.
    pub path: String,
    /// The methods that it is for: any unless given.
    pub methods: Option<Vec<String>>,
    /// Whether it passes everyone.
    #[serde(default)]
    pub public: bool,
    /// What it needs, in place of the app's default permission.
    #[schema(value_type = Option<String>)]
    pub permission: Option<Permission>,
    /// The resource that it is about. It may hold the path's parameters.
    pub resource: Option<String>,
    /// The kinds of caller that it is for: any unless given.
    pub kinds: Option<Vec<CallerKind>>,
    /// The pairs that a token scope's metadata is held against.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub metadata: BTreeMap<String, String>,
    /// Who is admitted, of those whom the app admits.
    pub allow: Option<Allow>,
    /// Whether people must have signed in with two factors, also if the app does not ask for that.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub two_factor: bool,
    /// The only addresses that it can be opened from, of those that the app admits.
    pub networks: Option<Vec<Network>>,
    /// The addresses that need not sign in.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub public_from: Vec<Network>,
}

/// Names one of an app's routes.
#[apply(query)]
pub struct RouteKey {
    /// Its path.
    pub path: String,
    /// Its methods, with commas between, if it has any.
    pub methods: Option<String>,
}

/// An app's settings. What a change leaves out stays.
#[apply(settings)]
pub struct AppSettings {
    /// Letters, digits, `_` and `-`. It cannot be changed.
    pub name: Option<String>,
    /// Where it is. Its host may start with `*.`, for any one label. It cannot be changed.
    pub url: Option<String>,
    /// What it speaks: `web` unless given. It cannot be changed.
    pub kind: Option<AppKind>,
    /// The project in which its callers need their grants: `default` unless given.
    #[schema(value_type = Option<String>)]
    pub project: Option<Slug>,
    /// Whether it takes a project key as the bearer.
    pub allow_raw_keys: Option<bool>,
    /// What an OAuth client gets for it unless it asks for something else.
    #[schema(value_type = Option<Vec<String>>)]
    pub scopes: Option<TokenScopes>,
    /// Its rules.
    pub routes: Option<Vec<AppRoute>>,
    /// Its other URLs. Each has the same path as `url`.
    pub aliases: Option<Vec<String>>,
    /// What people know it as. Null is its name.
    #[serde(with = "double_option")]
    #[schema(value_type = Option<Name>)]
    pub title: Option<Option<Name>>,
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
    /// The addresses that need not sign in, except on a route that asks for more than the app does.
    pub public_from: Option<Vec<Network>>,
    /// The apps that its pages fetch from. A sign-in to it covers those too.
    pub calls: Option<Vec<String>>,
    /// Whether a program without a credential is asked for one by HTTP Basic.
    pub basic_challenge: Option<bool>,
    /// Whether it takes a token as `X-Narthex-Token`. Only the current proxy recipes keep that from the app.
    pub token_header: Option<bool>,
    /// Whether CORS preflights pass without a credential.
    pub cors_preflight: Option<bool>,
}

/// A reverse proxy that there is a recipe for.
#[apply(request_word)]
pub enum Proxy {
    /// nginx.
    Nginx,
    /// Caddy.
    Caddy,
    /// Traefik.
    Traefik,
    /// Envoy.
    Envoy,
}

/// What puts an app behind Narthex in one proxy.
#[apply(reply)]
pub struct Snippet {
    /// The proxy's files.
    pub files: Vec<SnippetFile>,
}

/// One file of a proxy's configuration.
#[apply(reply)]
pub struct SnippetFile {
    /// What to save it as.
    pub name: String,
    /// Its contents.
    pub text: String,
}
