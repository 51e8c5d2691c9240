//! Which app a request is for.

use std::{
    borrow::Cow,
    collections::{BTreeMap, HashMap},
    sync::Arc,
};

use narthex_policy::{Reading, same_but_for_case};
use narthex_store::secrets::Digest;

use super::App;
use crate::BaseUrl;

/// An app, at one of its hosts. A cookie is good at one site.
#[derive(Debug)]
pub struct Site {
    pub app: Arc<App>,
    /// For a host that a wildcard matched, it has that host.
    pub url: BaseUrl,
    /// Of the app's name and the host.
    pub digest: Digest,
}

/// The host of a request, as a proxy tells it.
#[derive(Clone, Copy)]
pub struct RequestHost<'a> {
    pub scheme: &'a str,
    /// With its port. It picks the app.
    pub host: &'a str,
    /// The name in the client's own `Host`, where the proxy has fixed `host`. It only picks among the hosts of
    /// that app, so a client cannot choose its rules by it.
    pub client_host: Option<&'a str>,
}

/// Every app, by name and by host.
#[derive(Debug, Clone, Default)]
pub struct AppIndex {
    by_name: BTreeMap<String, Arc<App>>,
    /// A host's sites are ordered by path, the longest first. A wildcard stands here as it is written.
    by_host: HashMap<String, Vec<Arc<Site>>>,
}

impl Site {
    fn new(app: &Arc<App>, url: BaseUrl) -> Arc<Self> {
        let digest = Digest::of([&app.name, " ", url.authority()].concat());
        Arc::new(Self {
            app: Arc::clone(app),
            url,
            digest,
        })
    }

    /// The app at its `url`.
    pub fn main(app: &Arc<App>) -> Arc<Self> {
        Self::new(app, app.url.clone())
    }
}

impl<'a> RequestHost<'a> {
    pub fn new(scheme: &'a str, host: &'a str) -> Self {
        Self {
            scheme,
            host,
            client_host: None,
        }
    }

    pub fn of(url: &'a BaseUrl) -> Self {
        Self::new(
            if url.is_secure() { "https" } else { "http" },
            url.authority(),
        )
    }
}

impl AppIndex {
    /// Adds an app, or gives the name of one that has one of its URLs already.
    pub fn add(&mut self, app: impl Into<Arc<App>>) -> Result<(), String> {
        let app = app.into();
        if let Some(other) = self.sharing_a_url_with(&app) {
            return Err(other.name.clone());
        }
        self.insert(app);
        Ok(())
    }

    /// Another app that has one of the URLs of `app`.
    pub fn sharing_a_url_with(&self, app: &App) -> Option<&Arc<App>> {
        let mut neighbours = app
            .urls()
            .flat_map(|url| self.by_host.get(url.authority()))
            .flatten();
        let is_same = |site: &&Arc<Site>| {
            site.app.name != app.name && site.url.path().eq_ignore_ascii_case(app.url.path())
        };
        neighbours.find(is_same).map(|site| &site.app)
    }

    /// Takes over from `old` each trusted issuer that is defined alike, with the keys and the tokens that it has
    /// cached.
    pub fn keep_issuers_of(&mut self, old: &Self) {
        self.by_host.clear();
        for mut app in std::mem::take(&mut self.by_name).into_values() {
            let former = old.named(&app.name).and_then(|it| it.trust.as_ref());
            let own = Arc::get_mut(&mut app).and_then(|it| it.trust.as_mut());
            if let Some((new, former)) = own.zip(former)
                && new.is_defined_like(former)
            {
                new.clone_from(former);
            }
            self.insert(app);
        }
    }

    /// In the order of their names.
    pub fn iter(&self) -> impl Iterator<Item = &Arc<App>> {
        self.by_name.values()
    }

    pub fn named(&self, name: &str) -> Option<&Arc<App>> {
        self.by_name.get(name)
    }

    /// The app that would lose requests to a new one at `url`.
    pub fn around(&self, url: &BaseUrl) -> Option<&Arc<App>> {
        let path = if url.path().is_empty() {
            "/"
        } else {
            url.path()
        };
        let readings = narthex_policy::readings(path).ok()?;
        let (sites, label) = self.sites_at(url.authority());
        // An exact host takes all of its paths from a wildcard.
        let loses =
            |site: &&Arc<Site>| label.is_some() || site.app.has(&readings[0], same_but_for_case);
        sites.iter().find(loses).map(|site| &site.app)
    }

    /// The same, but no app whose wildcard only matches the host of `url`.
    pub(crate) fn around_on_same_host(&self, url: &BaseUrl) -> Option<&Arc<App>> {
        self.around(url)
            .filter(|_| self.by_host.contains_key(url.authority()))
    }

    /// The app that a `resource` names (RFC 8707).
    pub(crate) fn at(&self, url: &BaseUrl) -> Option<&Arc<App>> {
        let is_it = |site: &&Arc<Site>| {
            (site.url.is_secure(), site.url.path()) == (url.is_secure(), url.path())
        };
        self.sites_at(url.authority())
            .0
            .iter()
            .find(is_it)
            .map(|site| &site.app)
    }

    /// The site whose metadata is at `path` below the well-known one (RFC 9728, section 3.1).
    /// Some MCP clients leave the path out, which is clear enough if the host has one such server.
    pub fn described_at(&self, at: RequestHost<'_>, path: &str) -> Option<Arc<Site>> {
        let path = path.trim_end_matches('/');
        let pick = |_: &str, sites: &[Arc<Site>]| {
            let is_server = |i: &usize| sites[*i].app.is_mcp && path.is_empty();
            let mut servers = (0..sites.len()).filter(is_server);
            let only_server = servers.next().filter(|_| servers.next().is_none());
            let exact = sites.iter().position(|site| site.url.path() == path);
            exact.or(only_server).ok_or_else(String::new)
        };
        self.resolve(at, pick).ok()
    }

    /// The site that every reading of a path leads to, or why there is none.
    #[inline]
    pub fn find(&self, at: RequestHost<'_>, readings: &[Reading<'_>]) -> Result<Arc<Site>, String> {
        self.resolve(at, |host, sites| {
            let comparisons: [fn(&str, &str) -> bool; 2] = [str::eq, same_but_for_case];
            let mut found = readings.iter().flat_map(|reading| {
                comparisons.map(|same| sites.iter().position(|site| site.app.has(reading, same)))
            });
            let Some(first) = found.next().flatten() else {
                let start = readings.first().and_then(|r| r.segments().first());
                let place = format!("{host}/{}", start.map_or("", |segment| segment));
                return Err(format!("no app is configured for {}", printable(&place)));
            };
            match found.any(|other| other != Some(first)) {
                true => Err("backends could read this path as outside the app".to_owned()),
                false => Ok(first),
            }
        })
    }

    /// `app` at this host, if that is one of its own.
    pub fn site_of(&self, app: &App, at: RequestHost<'_>) -> Option<Arc<Site>> {
        let is_it = |site: &Arc<Site>| site.app.name == app.name;
        self.resolve(at, |_, sites| {
            sites.iter().position(is_it).ok_or_else(String::new)
        })
        .ok()
    }

    /// `pick` chooses among the sites of a host.
    #[inline]
    fn resolve(
        &self,
        at: RequestHost<'_>,
        pick: impl Fn(&str, &[Arc<Site>]) -> Result<usize, String>,
    ) -> Result<Arc<Site>, String> {
        let on = |host: &str| {
            let host = normalise_host(at.scheme, host);
            let (sites, label) = self.sites_at(&host);
            let site = &sites[pick(&host, sites)?];
            Ok(label.map_or_else(
                || Arc::clone(site),
                |label| Site::new(&site.app, site.url.with_label(label)),
            ))
        };
        let fixed = on(at.host)?;
        let Some(name) = at.client_host.filter(|_| fixed.app.has_several_hosts()) else {
            return Ok(fixed);
        };
        let port = at.host.rfind(':').filter(|_| !at.host.ends_with(']'));
        match on(&[name, port.map_or("", |colon| &at.host[colon..])].concat()) {
            Ok(site) if site.app.name == fixed.app.name => Ok(site),
            Ok(other) => Err(format!(
                "{} is the app {}, which needs a part of its own in the proxy's configuration",
                printable(name),
                other.app.name,
            )),
            Err(why) if fixed.url.is_wildcard() => Err(why),
            Err(_) => Ok(fixed),
        }
    }

    /// A host's own sites; or else those of the wildcard that matches it, with the label that the `*` stands for.
    #[inline]
    fn sites_at<'h>(&self, host: &'h str) -> (&[Arc<Site>], Option<&'h str>) {
        if let Some(sites) = self.by_host.get(host) {
            return (sites, None);
        }
        let is_label = |label: &str| {
            let is_plain = |b: u8| b.is_ascii_alphanumeric() || b == b'-' || b == b'_';
            (1..=63).contains(&label.len()) && label.bytes().all(is_plain)
        };
        let parts = host.split_once('.').filter(|(label, _)| is_label(label));
        let found = parts.and_then(|(label, rest)| {
            Some((&self.by_host.get(&["*.", rest].concat())?[..], Some(label)))
        });
        found.unwrap_or_default()
    }

    fn insert(&mut self, app: Arc<App>) {
        for url in app.urls() {
            let sites = self.by_host.entry(url.authority().to_owned()).or_default();
            sites.push(Site::new(&app, url.clone()));
            sites.sort_by_key(|site| std::cmp::Reverse(site.url.segments().len()));
        }
        self.by_name.insert(app.name.clone(), app);
    }
}

fn printable(text: &str) -> String {
    text.escape_debug().take(300).collect()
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
