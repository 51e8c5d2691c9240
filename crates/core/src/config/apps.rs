//! The apps that the config declares.

use std::{
    fmt::Display,
    path::{Path, PathBuf},
};

use narthex_guard::{
    TrustSettings,
    internal::{Trust, read_permissions_file},
};
use narthex_policy::{
    Access, Catalogue, Demand, Permission, PermissionsFile, Role, Route, RouteTable, TokenScope,
    TokenScopes,
};
use toml::Spanned;

use super::{
    BaseUrl,
    access::AccessConfig,
    file::{self, AppKind, AppTable, File, Source},
};
use crate::{App, StartError, gate::Apps, secrets::Digest};

pub(super) fn build(
    source: &Source,
    file: &File,
    access: &AccessConfig,
) -> Result<Apps, StartError> {
    let mut apps = Apps::default();
    for (name, app) in &file.apps {
        let (read, write) =
            default_permissions(name, app.get_ref()).map_err(|why| source.error(app, why))?;
        let table = app.get_ref();
        let url = table.url.get_ref();
        let mut routes = RouteTable::default();
        for route in &table.routes {
            let added = add_route(&mut routes, url, route, &access.catalogue);
            added.map_err(|problem| source.error(&route.path, problem))?;
        }
        let app = App {
            name: name.clone(),
            url: url.clone(),
            project: table.project.clone(),
            routes,
            is_mcp: table.kind == AppKind::Mcp,
            scopes: scopes(source, table, &write)?,
            read,
            write,
            allow_raw_keys: table.allow_raw_keys,
            digest: Digest::of(name),
            permissions_file: permissions_file(source, table)?,
            rpc_discovery: rpc_discovery(source, table)?,
            trust: trust(source, table, access)?,
        };
        let taken = |other| source.error(&table.url, format!("the app `{other}` has this URL too"));
        apps.add(app).map_err(taken)?;
    }
    Ok(apps)
}

fn scopes(source: &Source, app: &AppTable, write: &Permission) -> Result<TokenScopes, StartError> {
    match &app.scopes {
        Some(scopes) if scopes.get_ref().iter().any(TokenScope::is_all) => {
            Err(source.error(scopes, "a user's OAuth token never has the scope `all`"))
        }
        Some(scopes) => Ok(scopes.get_ref().clone()),
        None => vec![TokenScope::reaching(write, Access::Write)]
            .try_into()
            .map_err(|why| source.error(&app.url, why)),
    }
}

fn permissions_file(
    source: &Source,
    app: &AppTable,
) -> Result<Option<PermissionsFile>, StartError> {
    let read = |path: &Spanned<PathBuf>| {
        read_permissions_file(
            &source.resolve(path.get_ref()),
            app.url.get_ref().segments(),
        )
    };
    app.permissions_file.as_ref().map(read).transpose()
}

fn rpc_discovery(source: &Source, app: &AppTable) -> Result<Option<RouteTable>, StartError> {
    let Some(path) = &app.rpc_discovery_path else {
        return Ok(None);
    };
    if app.permissions_file.is_none() {
        return Err(source.error(path, "`rpc_discovery_path` needs a `permissions_file`"));
    }
    let (mut table, pattern) = (RouteTable::default(), path.get_ref().clone());
    let route = Route::Guarded(Demand::new(None));
    let added = table.add(&pattern.below(app.url.get_ref().segments()), &[], route);
    added.map_err(|invalid| source.error(path, invalid))?;
    Ok(Some(table))
}

fn trust(
    source: &Source,
    app: &AppTable,
    access: &AccessConfig,
) -> Result<Option<Trust>, StartError> {
    let build = |settings: &Spanned<TrustSettings>| {
        let roles = access.roles.iter();
        let roles = roles.map(|(name, patterns)| Role::new(name.clone(), patterns.clone()));
        let trust = Trust::new(
            settings.get_ref().clone(),
            &source.resolve(Path::new("")),
            roles,
        );
        trust.map_err(|problem| source.error(settings, format!("trust: {problem}")))
    };
    app.trust.as_ref().map(build).transpose()
}

/// `<name>:read` and `<name>:write`. MCP sends everything by POST, so there both are `<name>:call`.
pub(super) fn default_permissions(
    name: &str,
    app: &AppTable,
) -> Result<(Permission, Permission), &'static str> {
    let permission = |verb| {
        let permission = format!("{name}:{verb}").parse::<Permission>().ok();
        // Below a dot it would be covered by another app's permissions, and `all` is every scope.
        let apart = !name.contains('.') && name != "all";
        permission.filter(|permission| apart && !permission.is_reserved())
    };
    let problem = "an app's name is letters, digits, `_` and `-`, and neither `all` nor `narthex`";
    let (read, write) = match app.kind {
        AppKind::Web => ("read", "write"),
        AppKind::Mcp => ("call", "call"),
    };
    permission(read).zip(permission(write)).ok_or(problem)
}

fn add_route(
    routes: &mut RouteTable,
    url: &BaseUrl,
    table: &file::RouteTable,
    catalogue: &Catalogue,
) -> Result<(), String> {
    fn words(problem: impl Display) -> String {
        problem.to_string()
    }
    if table.methods.as_ref().is_some_and(Vec::is_empty)
        || table.kinds.as_ref().is_some_and(Vec::is_empty)
    {
        return Err(words(
            "`methods` and `kinds` cannot be empty; leave them out to mean any",
        ));
    }
    let path = table.path.get_ref().clone().below(url.segments());
    let mut demand = Demand::new(table.permission.clone());
    if let Some(permission) = &demand.permission {
        catalogue.check_permission(permission).map_err(words)?;
    }
    let resource = table.resource.as_ref().map(|name| path.template(name));
    demand.resource = resource.transpose().map_err(words)?;
    for (key, value) in &table.metadata {
        demand
            .metadata
            .push((key.clone(), path.template(value).map_err(words)?));
    }
    let kinds = table.kinds.iter().flatten();
    demand.kinds = kinds.map(|kind| kind.as_str().to_owned()).collect();

    let demands_something = demand.permission.is_some()
        || demand.resource.is_some()
        || !demand.metadata.is_empty()
        || !demand.kinds.is_empty();
    let route = match table.public {
        true if demands_something => {
            return Err(words(
                "a public route takes no permission, resource, kinds or metadata",
            ));
        }
        true => Route::Public,
        false => Route::Guarded(demand),
    };
    let methods: Vec<_> = table
        .methods
        .iter()
        .flatten()
        .map(|m| m.0.clone())
        .collect();
    routes.add(&path, &methods, route).map_err(words)
}
