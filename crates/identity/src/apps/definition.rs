//! From an app's settings to its rules, for the config file and the API alike.

use std::{fmt::Display, str::FromStr};

use narthex_client::{AppKind, AppRoute, AppSettings};
use narthex_policy::{
    Access, Catalogue, Demand, Invalid, PathPattern, Permission, Route, RouteTable, Slug,
    TokenScope, TokenScopes, ensure_own_syntax,
};
use narthex_store::{Error, Result, paging::check_length};

use super::{AppIndex, Appearance, app::App};
use crate::{BaseUrl, admission::Admission};

const MAX_ALIASES: usize = 32;
/// Each costs a browser three redirects.
const MAX_CALLS: usize = 16;

impl App {
    /// An app in the default project, with no routes.
    pub fn new(name: &str, url: BaseUrl, kind: AppKind) -> Result<Self, String> {
        let (read, write) = default_permissions(name, kind)?;
        Ok(Self {
            name: name.to_owned(),
            url,
            aliases: Vec::new(),
            appearance: Appearance::default(),
            admission: Admission::default(),
            route_admissions: Vec::new(),
            routes_go_by_address: false,
            calls: Vec::new(),
            basic_challenge: false,
            token_header: false,
            cors_preflight: false,
            project: Slug::default(),
            routes: RouteTable::default(),
            written_routes: Vec::new(),
            scopes: vec![TokenScope::reaching(&write, Access::Write)]
                .try_into()
                .map_err(words)?,
            read,
            write,
            allow_raw_keys: false,
            is_mcp: kind == AppKind::Mcp,
            is_stored: false,

            permissions_file: None,
            rpc_discovery: None,
            trust: None,
        })
    }

    /// An app that the API describes.
    ///
    /// What is stored is not held against the catalogue again, which may have changed since.
    pub fn from_settings(settings: &AppSettings, catalogue: Option<&Catalogue>) -> Result<Self> {
        let missing = |field| Error::invalid(format!("missing field `{field}`"));
        let name = settings.name.as_ref().ok_or_else(|| missing("name"))?;
        let url = settings
            .url
            .as_ref()
            .ok_or_else(|| missing("url"))?
            .parse()?;
        let mut app =
            Self::new(name, url, settings.kind.unwrap_or_default()).map_err(Error::invalid)?;
        if let Some(catalogue) = catalogue {
            let hint = |invalid| {
                Error::invalid(format!(
                    "{invalid}; declare it under [permissions] in the config"
                ))
            };
            [&app.read, &app.write]
                .into_iter()
                .try_for_each(|own| catalogue.check_permission(own))
                .map_err(hint)?;
        }
        let routes = settings.routes.as_deref().unwrap_or_default();
        check_length("routes", routes)?;
        for (i, route) in routes.iter().enumerate() {
            app.add_route(route, catalogue)
                .map_err(|why| Error::invalid(format!("routes[{i}]: {why}")))?;
        }
        if let Some(scopes) = &settings.scopes {
            app.set_scopes(scopes).map_err(Error::invalid)?;
        }
        app.set_options(settings)?;
        app.is_stored = true;
        Ok(app)
    }

    /// Takes over the settings that need nothing but themselves to be checked.
    pub fn set_options(&mut self, settings: &AppSettings) -> Result<()> {
        let is_set = |flag: Option<bool>| flag.unwrap_or(false);
        self.admission = Admission::new(
            settings.allow.as_ref().and_then(Option::as_ref),
            is_set(settings.two_factor),
            settings.networks.as_ref().and_then(Option::as_deref),
            settings.public_from.as_deref().unwrap_or_default(),
        )?;
        self.appearance = Appearance::new(
            settings.title.clone().flatten(),
            settings.icon.clone().flatten(),
        )?;
        self.project = settings.project.clone().unwrap_or_default();
        self.allow_raw_keys = is_set(settings.allow_raw_keys);
        self.basic_challenge = is_set(settings.basic_challenge);
        self.token_header = is_set(settings.token_header);
        self.cors_preflight = is_set(settings.cors_preflight);
        self.calls = settings.calls.clone().unwrap_or_default();
        if self.calls.len() > MAX_CALLS {
            return Err(Error::invalid(format!(
                "calls: expected at most {MAX_CALLS} apps"
            )));
        }
        let mut aliases = settings.aliases.iter().flatten();
        (aliases.try_for_each(|alias| self.add_alias(alias)))
            .map_err(|why| Error::invalid(format!("aliases: {why}")))
    }

    fn add_alias(&mut self, written: &str) -> Result<(), String> {
        let alias: BaseUrl = written.parse().map_err(words)?;
        check_host(&alias)?;
        if alias.path() != self.url.path() {
            let expected = [alias.origin(), self.url.path()].concat();
            return Err(format!(
                "an alias has the same path as `url`; expected {expected}"
            ));
        } else if self.urls().any(|url| url.authority() == alias.authority()) {
            return Err(format!(
                "the app has the host {} already",
                alias.authority()
            ));
        } else if self.aliases.len() >= MAX_ALIASES {
            return Err(format!("expected at most {MAX_ALIASES}"));
        }
        self.aliases.push(alias);
        Ok(())
    }

    /// What is wrong with each of its `calls` that a browser cannot be signed in to.
    pub fn bad_calls(&self, apps: &AppIndex) -> Vec<String> {
        let problem = |name: &String| match apps.named(name) {
            _ if *name == self.name => Some("it is this app itself"),
            None => Some("there is no such app"),
            Some(app) if app.is_mcp => Some("it is an MCP server, which takes no cookie"),
            Some(app) if app.urls().all(BaseUrl::is_wildcard) => {
                Some("it has no exact host; give it an alias")
            }
            Some(_) => None,
        };
        let in_words = |name| {
            Some(format!(
                "calls: a sign-in cannot cover `{name}`: {}",
                problem(name)?
            ))
        };
        self.calls.iter().filter_map(in_words).collect()
    }

    pub fn set_scopes(&mut self, scopes: &TokenScopes) -> Result<(), &'static str> {
        if scopes.iter().any(TokenScope::is_all) {
            return Err("a user's OAuth token never has the scope `all`");
        }
        self.scopes = scopes.clone();
        Ok(())
    }

    /// With a `catalogue`, the route's permission must be in it.
    pub fn add_route(
        &mut self,
        written: &AppRoute,
        catalogue: Option<&Catalogue>,
    ) -> Result<(), String> {
        if written.methods.as_ref().is_some_and(Vec::is_empty)
            || written.kinds.as_ref().is_some_and(Vec::is_empty)
        {
            return Err(words(
                "`methods` and `kinds` cannot be empty; leave them out to mean any",
            ));
        }
        if let Some((permission, catalogue)) = written.permission.as_ref().zip(catalogue) {
            catalogue.check_permission(permission).map_err(words)?;
        }
        let path = written
            .path
            .parse::<PathPattern>()
            .map_err(words)?
            .below(self.url.segments());
        let methods = written
            .methods
            .iter()
            .flatten()
            .map(|method| method.parse().map(|Method(method)| method));
        let methods: Vec<_> = methods.collect::<Result<_, _>>().map_err(words)?;
        let (allow, networks) = (written.allow.as_ref(), written.networks.as_deref());
        let admission = Admission::new(allow, written.two_factor, networks, &written.public_from)
            .map_err(words)?;
        if written.public && admission.limits_callers() {
            return Err(words("a public route takes no `allow` and no `two_factor`"));
        }
        self.routes
            .add(&path, &methods, route(written, &path)?)
            .map_err(words)?;
        self.routes_go_by_address |= admission.goes_by_address();
        self.route_admissions.push(admission);
        self.written_routes.push(written.clone());
        Ok(())
    }

    /// What it was stored with, and would now be refused.
    pub(crate) fn warnings(&self) -> Vec<String> {
        let routes = self.written_routes.iter();
        let problems = routes.map(check_syntax).chain([check_host(&self.url)]);
        problems.filter_map(Result::err).collect()
    }

    /// Its default permissions, each with its description.
    pub fn own_permissions(
        name: &str,
        kind: AppKind,
    ) -> Result<Vec<(Permission, String)>, &'static str> {
        let (read, write) = default_permissions(name, kind)?;
        Ok(match kind {
            AppKind::Web => vec![
                (read, format!("Read {name}")),
                (write, format!("Change {name}")),
            ],
            AppKind::Mcp => vec![(read, format!("Call {name}"))],
            AppKind::Unknown => Vec::new(),
        })
    }

    pub(crate) fn kind(&self) -> AppKind {
        if self.is_mcp {
            AppKind::Mcp
        } else {
            AppKind::Web
        }
    }
}

/// `<name>:read` and `<name>:write`. MCP sends everything by POST, so there both are `<name>:call`.
fn default_permissions(
    name: &str,
    kind: AppKind,
) -> Result<(Permission, Permission), &'static str> {
    let permission = |verb| {
        let permission = format!("{name}:{verb}").parse::<Permission>().ok();
        // Below a dot it would be covered by another app's permissions, and `all` is every scope.
        let apart = !name.contains('.') && name != "all";
        permission.filter(|permission| apart && !permission.is_reserved())
    };
    let problem = "an app's name is letters, digits, `_` and `-`, and neither `all` nor `narthex`";
    let (read, write) = match kind {
        AppKind::Web => ("read", "write"),
        AppKind::Mcp => ("call", "call"),
        AppKind::Unknown => return Err("an app's kind is `web` or `mcp`"),
    };
    permission(read).zip(permission(write)).ok_or(problem)
}

/// Refuses a `*` that would match nothing.
pub fn check_host(url: &BaseUrl) -> Result<(), String> {
    match url.host().strip_prefix("*.").unwrap_or(url.host()) {
        rest if rest.contains('*') || rest.is_empty() => {
            let why = "a `*` stands for the whole first label, as in `https://*.example.com`";
            Err(words(Invalid::new("URL", url.as_str(), why)))
        }
        _ => Ok(()),
    }
}

/// Refuses a route that is written for another product, and so would guard nothing here.
pub fn check_syntax(route: &AppRoute) -> Result<(), String> {
    ensure_own_syntax("route path", &route.path).map_err(words)?;
    let mut templates = route.resource.iter().chain(route.metadata.values());
    match templates.find(|text| text.contains(['{', '<']) || text.contains("$1")) {
        Some(text) => {
            let why = "a parameter is `:name`, alone between slashes";
            Err(words(Invalid::new("template", text, why)))
        }
        None => Ok(()),
    }
}

fn route(written: &AppRoute, path: &PathPattern) -> Result<Route, String> {
    let mut demand = Demand::new(written.permission.clone());
    demand.resource = written
        .resource
        .as_ref()
        .map(|name| path.template(name))
        .transpose()
        .map_err(words)?;
    for (key, value) in &written.metadata {
        demand
            .metadata
            .push((key.clone(), path.template(value).map_err(words)?));
    }
    demand.kinds = written
        .kinds
        .iter()
        .flatten()
        .map(|kind| kind.as_str().to_owned())
        .collect();
    let demands_something = demand.permission.is_some()
        || demand.resource.is_some()
        || !demand.metadata.is_empty()
        || !demand.kinds.is_empty();
    match written.public {
        true if demands_something => Err(words(
            "a public route takes no permission, resource, kinds or metadata",
        )),
        true => Ok(Route::Public),
        false => Ok(Route::Guarded(demand)),
    }
}

fn words(problem: impl Display) -> String {
    problem.to_string()
}

/// An HTTP method, in upper case.
struct Method(String);

impl FromStr for Method {
    type Err = Invalid;

    /// Only known ones, because a rule for a misspelt method would silently guard nothing.
    fn from_str(text: &str) -> Result<Self, Invalid> {
        const KNOWN: &str = "GET HEAD POST PUT PATCH DELETE OPTIONS TRACE CONNECT QUERY \
                             PROPFIND PROPPATCH MKCOL MKCALENDAR COPY MOVE LOCK UNLOCK REPORT SEARCH";
        let method = text.to_ascii_uppercase();
        if KNOWN.split(' ').any(|known| known == method) {
            return Ok(Self(method));
        }
        Err(Invalid::new(
            "method",
            text,
            format_args!("expected one of {KNOWN}"),
        ))
    }
}
