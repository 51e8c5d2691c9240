//! The apps behind the gate, and which one a request is for.

use std::{borrow::Cow, collections::HashMap, sync::Arc};

use narthex_client::AppRoute;
use narthex_guard::internal::Trust;
use narthex_policy::{
    Permission, PermissionsFile, Reading, RouteTable, Scope, Slug, TokenScopes, same_but_for_case,
};
use narthex_store::secrets::Digest;

use crate::BaseUrl;

/// Something behind the gate: a URL and its rules.
#[derive(Debug)]
pub struct App {
    pub name: String,
    pub url: BaseUrl,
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
    /// Of its name.
    pub digest: Digest,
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
    fn has(&self, reading: &Reading<'_>, same: fn(&str, &str) -> bool) -> bool {
        let (prefix, path) = (self.url.segments(), reading.segments());
        prefix.len() <= path.len() && prefix.iter().zip(path).all(|(a, b)| same(a, b))
    }
}

/// Every app, by host. A host's apps are ordered by path, the longest first.
#[derive(Debug, Clone, Default)]
pub struct AppIndex(HashMap<String, Vec<Arc<App>>>);

impl AppIndex {
    /// Adds an app, or gives the name of one that has its URL already.
    pub fn add(&mut self, app: impl Into<Arc<App>>) -> Result<(), String> {
        let app = app.into();
        let apps = self.0.entry(app.url.authority().to_owned()).or_default();
        let same = |other: &&Arc<App>| other.url.path().eq_ignore_ascii_case(app.url.path());
        if let Some(other) = apps.iter().find(same) {
            return Err(other.name.clone());
        }
        apps.push(app);
        apps.sort_by_key(|app| std::cmp::Reverse(app.url.segments().len()));
        Ok(())
    }

    /// Takes over from `old` each trusted issuer that is defined alike, with the keys and the tokens that it has
    /// cached.
    pub fn keep_issuers_of(&mut self, old: &Self) {
        for app in self.0.values_mut().flatten().filter_map(Arc::get_mut) {
            let former = old.named(&app.name).and_then(|it| it.trust.as_ref());
            if let Some((new, former)) = app.trust.as_mut().zip(former)
                && new.is_defined_like(former)
            {
                new.clone_from(former);
            }
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Arc<App>> {
        self.0.values().flatten()
    }

    /// The app that a request for `url` would be for.
    pub fn around(&self, url: &BaseUrl) -> Option<&Arc<App>> {
        let readings = narthex_policy::readings(if url.path().is_empty() {
            "/"
        } else {
            url.path()
        })
        .ok()?;
        let apps = self.0.get(url.authority())?;
        apps.iter()
            .find(|app| app.has(&readings[0], same_but_for_case))
    }

    /// The app that a `resource` names (RFC 8707).
    pub(crate) fn at(&self, url: &BaseUrl) -> Option<&Arc<App>> {
        let mut apps = self.0.get(url.authority())?.iter();
        apps.find(|app| app.url.as_str() == url.as_str())
    }

    /// The app on `host` whose metadata is at `path` below the well-known one (RFC 9728, section 3.1).
    /// Some MCP clients leave the path out, which is clear enough if the host has one such server.
    pub fn described_at(&self, scheme: &str, host: &str, path: &str) -> Option<&Arc<App>> {
        let apps = self.0.get(&*normalise_host(scheme, host))?;
        let path = path.trim_end_matches('/');
        let mut servers = apps.iter().filter(|app| app.is_mcp && path.is_empty());
        let only_server = servers.next().filter(|_| servers.next().is_none());
        apps.iter()
            .find(|app| app.url.path() == path)
            .or(only_server)
    }

    pub fn named(&self, name: &str) -> Option<&Arc<App>> {
        self.0.values().flatten().find(|app| app.name == name)
    }

    /// The app that every reading of a path leads to, or why there is none.
    #[inline]
    pub fn find(
        &self,
        scheme: &str,
        host: &str,
        readings: &[Reading<'_>],
    ) -> Result<&Arc<App>, String> {
        let host = normalise_host(scheme, host);
        let apps = self.0.get(&*host).map_or(&[][..], Vec::as_slice);
        let comparisons: [fn(&str, &str) -> bool; 2] = [str::eq, same_but_for_case];
        let mut found = readings.iter().flat_map(|reading| {
            comparisons.map(|same| apps.iter().position(|app| app.has(reading, same)))
        });
        let Some(first) = found.next().flatten() else {
            let start = readings.first().and_then(|r| r.segments().first());
            let place = format!("{host}/{}", start.map_or("", |segment| segment));
            let place: String = place.escape_debug().take(300).collect();
            return Err(format!("no app is configured for {place}"));
        };
        if found.any(|other| other != Some(first)) {
            return Err("backends could read this path as outside the app".to_owned());
        }
        Ok(&apps[first])
    }
}

/// As a URL spells it: in lower case, with no final dot and no default port.
#[inline]
fn normalise_host<'a>(scheme: &str, host: &'a str) -> Cow<'a, str> {
    let secure = scheme.eq_ignore_ascii_case("https") || scheme.eq_ignore_ascii_case("wss");
    let host = host
        .strip_suffix(if secure { ":443" } else { ":80" })
        .unwrap_or(host);
    let host = host.strip_suffix('.').unwrap_or(host);
    if host.bytes().any(|b| b.is_ascii_uppercase()) || host.contains(".:") {
        return host.to_ascii_lowercase().replace(".:", ":").into();
    }
    host.into()
}

impl App {
    /// It, as the API shows it.
    pub fn to_wire(&self) -> narthex_client::App {
        narthex_client::App {
            name: self.name.clone(),
            url: self.url.to_string(),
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
