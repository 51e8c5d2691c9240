//! The apps that the config declares.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use narthex_guard::{
    StartError, TrustSettings,
    internal::{Trust, read_permissions_file},
};
use narthex_identity::{
    apps::{App, AppIndex, check_syntax},
    config::AccessConfig,
};
use narthex_policy::{Demand, PermissionsFile, Role, Route, RouteTable, ensure_own_syntax};
use toml::Spanned;

use super::file::{AppTable, File, Source};

pub(super) fn build(
    source: &Source,
    file: &File,
    access: &AccessConfig,
) -> Result<AppIndex, StartError> {
    let mut apps = AppIndex::default();
    for (name, app) in &file.apps {
        let table = app.get_ref();
        let mut app = App::new(name, table.url.get_ref().clone(), table.kind)
            .map_err(|why| source.error(app, why))?;
        for route in &table.routes {
            check_syntax(route.get_ref())
                .and_then(|()| app.add_route(route.get_ref(), Some(&access.catalogue)))
                .map_err(|why| source.error(route, why))?;
        }
        if let Some(scopes) = &table.scopes {
            app.set_scopes(scopes.get_ref())
                .map_err(|why| source.error(scopes, why))?;
        }
        app.project.clone_from(&table.project);
        app.allow_raw_keys = table.allow_raw_keys;
        app.permissions_file = permissions_file(source, table)?;
        app.rpc_discovery = rpc_discovery(source, table)?;
        app.trust = trust(source, table, access)?.map(Arc::new);
        let taken = |other| source.error(&table.url, format!("the app `{other}` has this URL too"));
        apps.add(app).map_err(taken)?;
    }
    Ok(apps)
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
    ensure_own_syntax("route path", &path.get_ref().to_string())
        .map_err(|why| source.error(path, why))?;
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
