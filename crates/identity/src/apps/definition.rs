//! From an app's settings to its rules, for the config file and the API alike.

use std::{fmt::Display, str::FromStr};

use narthex_client::{AppKind, AppRoute, AppSettings};
use narthex_policy::{
    Access, Catalogue, Demand, Invalid, PathPattern, Permission, Route, RouteTable, Slug,
    TokenScope, TokenScopes, ensure_own_syntax,
};
use narthex_store::{Error, Result, paging::check_length, secrets::Digest};

use super::app::App;
use crate::BaseUrl;

impl App {
    /// An app in the default project, with no routes.
    pub fn new(name: &str, url: BaseUrl, kind: AppKind) -> Result<Self, String> {
        let (read, write) = default_permissions(name, kind)?;
        Ok(Self {
            name: name.to_owned(),
            url,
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
            digest: Digest::of(name),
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
        app.project = settings.project.clone().unwrap_or_default();
        (app.allow_raw_keys, app.is_stored) = (settings.allow_raw_keys.unwrap_or(false), true);
        Ok(app)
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
        self.routes
            .add(&path, &methods, route(written, &path)?)
            .map_err(words)?;
        self.written_routes.push(written.clone());
        Ok(())
    }

    /// The routes that it was stored with, and that would now be refused.
    pub(crate) fn warnings(&self) -> Vec<String> {
        let routes = self.written_routes.iter();
        routes
            .filter_map(|route| check_syntax(route).err())
            .collect()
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
