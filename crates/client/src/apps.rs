//! The apps behind the gate.

use std::collections::BTreeMap;

use macro_rules_attribute::apply;
use narthex_policy::{Permission, Slug, TokenScopes};

use crate::CallerKind;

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
    /// Its routes that match nothing, because they are written for another product.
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
    /// Where it is. It cannot be changed.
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
