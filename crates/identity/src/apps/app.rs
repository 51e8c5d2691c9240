//! One app behind the gate.

use std::{
    borrow::Cow,
    sync::{Arc, LazyLock},
};

use narthex_client::{AppRoute, Name};
use narthex_guard::internal::Trust;
use narthex_policy::{
    Authority, Grants, Pattern, Permission, PermissionsFile, Reading, RouteTable, Scope, Slug,
    TokenScopes,
};

use super::Appearance;
use crate::{
    BaseUrl,
    admission::{Admission, Rules},
    config::only_role,
};

/// Something behind the gate: a URL and its rules.
#[derive(Debug)]
pub struct App {
    pub name: String,
    pub url: BaseUrl,
    /// Its other URLs. Each has the same path.
    pub aliases: Vec<BaseUrl>,
    pub appearance: Appearance,
    pub admission: Admission,
    /// What each of `written_routes` adds to that.
    pub(crate) route_admissions: Vec<Admission>,
    /// Whether any of those makes a difference between addresses.
    pub routes_go_by_address: bool,
    /// The apps that a sign-in to it also covers.
    pub calls: Vec<String>,
    pub basic_challenge: bool,
    pub token_header: bool,
    pub cors_preflight: bool,
    pub project: Slug,
    pub routes: RouteTable,
    pub written_routes: Vec<AppRoute>,
    pub read: Permission,
    pub(crate) write: Permission,
    pub allow_raw_keys: bool,
    pub is_mcp: bool,
    /// Whether the API made it, and not the config.
    pub is_stored: bool,
    /// What an OAuth client gets for it unless it asks for something else.
    pub scopes: TokenScopes,

    /// It takes the place of `read` and `write`.
    pub permissions_file: Option<PermissionsFile>,
    /// The path that lists the app's RPC methods, as a table with that one route.
    pub rpc_discovery: Option<RouteTable>,
    pub trust: Option<Arc<Trust>>,
}

impl App {
    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Where it is.
    pub fn url(&self) -> &BaseUrl {
        &self.url
    }

    /// Its URL, and then its aliases.
    pub fn urls(&self) -> impl Iterator<Item = &BaseUrl> {
        std::iter::once(&self.url).chain(&self.aliases)
    }

    /// Whether a request to it can have more than one host.
    #[inline]
    pub fn has_several_hosts(&self) -> bool {
        !self.aliases.is_empty() || self.url.is_wildcard()
    }

    /// What people know it as.
    #[inline]
    pub fn title(&self) -> &str {
        self.appearance
            .title
            .as_ref()
            .map_or(&self.name, Name::as_str)
    }

    /// What a request must meet that is for the route with this number, or for none.
    #[inline]
    pub fn rules(&self, route: Option<usize>) -> Rules<'_> {
        Rules {
            title: self.title(),
            project: &self.project,
            own: &self.admission,
            route: route.map(|i| (&*self.written_routes[i].path, &self.route_admissions[i])),
        }
    }

    /// Its own rules, and then those of each route.
    pub fn each_rules(&self) -> impl Iterator<Item = Rules<'_>> {
        let routes = (0..self.written_routes.len()).map(Some);
        std::iter::once(None)
            .chain(routes)
            .map(|route| self.rules(route))
    }

    /// Whether being admitted by an `allow` gives `permission`.
    #[inline]
    pub fn is_default(&self, permission: &Permission) -> bool {
        *permission == self.read || *permission == self.write
    }

    /// What a token can do with a default permission, in the hands of someone whom an `allow` admits.
    #[inline]
    pub fn admitted(token: Authority<'_>) -> Authority<'_> {
        static EVERYTHING: LazyLock<Grants> =
            LazyLock::new(|| only_role(vec![Pattern::everything()]));
        token.with_grants(&EVERYTHING)
    }

    /// The project in which its callers need their grants.
    pub fn project(&self) -> &Slug {
        &self.project
    }

    /// Whether it is an MCP server, which no browser is signed in to.
    pub fn is_mcp(&self) -> bool {
        self.is_mcp
    }

    /// What a guard that asks only its permissions file leaves out, in a sentence.
    pub fn rules_beyond_file(&self) -> Option<&'static str> {
        match (&self.permissions_file, self.written_routes.is_empty()) {
            (Some(_), true) => None,
            (Some(_), false) => Some("the app's routes were not applied"),
            (None, true) => Some("the app's default permissions were not applied"),
            (None, false) => Some("the app's routes and default permissions were not applied"),
        }
    }

    /// Its permissions file, if a role that is granted at `scope` counts there.
    pub(crate) fn file_at(&self, scope: &Scope) -> Option<&PermissionsFile> {
        let counts = scope.contains(&Scope::Project(self.project.clone()));
        self.permissions_file.as_ref().filter(|_| counts)
    }

    #[inline]
    pub fn default_permission(&self, method: &str) -> &Permission {
        match method {
            "GET" | "HEAD" | "OPTIONS" => &self.read,
            _ => &self.write,
        }
    }

    /// The segments of a path of this app's that follow the app's own.
    #[inline]
    pub fn below<'r, 'a>(&self, reading: &'r Reading<'a>) -> &'r [Cow<'a, str>] {
        reading.below(self.url.segments()).unwrap_or_default()
    }

    #[inline]
    pub(super) fn has(&self, reading: &Reading<'_>, same: fn(&str, &str) -> bool) -> bool {
        let (prefix, path) = (self.url.segments(), reading.segments());
        prefix.len() <= path.len() && prefix.iter().zip(path).all(|(a, b)| same(a, b))
    }
}

impl App {
    /// It, as the API shows it.
    pub fn to_wire(&self) -> narthex_client::App {
        narthex_client::App {
            name: self.name.clone(),
            url: self.url.to_string(),
            aliases: self.aliases.iter().map(BaseUrl::to_string).collect(),
            title: self.appearance.title.clone(),
            icon: self.appearance.icon.clone(),
            allow: self.admission.allow.clone().map(Into::into),
            two_factor: self.admission.two_factor,
            networks: self.admission.networks.clone(),
            public_from: self.admission.public_from.clone(),
            calls: self.calls.clone(),
            basic_challenge: self.basic_challenge,
            token_header: self.token_header,
            cors_preflight: self.cors_preflight,
            kind: self.kind(),
            project: self.project.clone(),
            allow_raw_keys: self.allow_raw_keys,
            scopes: self.scopes.clone(),
            read_permission: self.read.clone(),
            write_permission: self.write.clone(),
            routes: self.written_routes.clone(),
            has_permissions_file: self.permissions_file.is_some(),
            has_trust: self.trust.is_some(),
            read_only: !self.is_stored,
            warnings: self.warnings(),
        }
    }
}
