//! The apps that the config declares.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use narthex_client::{Allow, AppKind, AppRoute, AppSettings, Name, Network};
use narthex_guard::{
    StartError, TrustSettings,
    internal::{Trust, read_permissions_file},
};
use narthex_identity::{
    BaseUrl,
    apps::{App, AppIndex, check_host, check_syntax},
    config::AccessConfig,
};
use narthex_policy::{
    Demand, PathPattern, PermissionsFile, Role, Route, RouteTable, Slug, TokenScopes,
    ensure_own_syntax,
};
use serde::Deserialize;
use toml::Spanned;

use super::file::{File, Source};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct AppTable {
    pub(super) url: Spanned<BaseUrl>,
    #[serde(default)]
    pub(super) kind: AppKind,
    pub(super) scopes: Option<Spanned<TokenScopes>>,
    #[serde(default)]
    pub(super) project: Slug,
    #[serde(default)]
    pub(super) allow_raw_keys: bool,
    #[serde(default)]
    pub(super) routes: Vec<Spanned<AppRoute>>,
    pub(super) permissions_file: Option<Spanned<PathBuf>>,
    pub(super) rpc_discovery_path: Option<Spanned<PathPattern>>,
    pub(super) trust: Option<Spanned<TrustSettings>>,
    aliases: Option<Vec<String>>,
    title: Option<Name>,
    icon: Option<String>,
    allow: Option<Allow>,
    two_factor: Option<bool>,
    networks: Option<Vec<Network>>,
    public_from: Option<Vec<Network>>,
    calls: Option<Vec<String>>,
    basic_challenge: Option<bool>,
    token_header: Option<bool>,
    cors_preflight: Option<bool>,
}

impl AppTable {
    /// An app at `url` with no rules, which stands on no line of the file.
    pub(super) fn at(url: BaseUrl) -> Spanned<Self> {
        let table = Self {
            url: Spanned::new(0..0, url),
            kind: AppKind::Web,
            scopes: None,
            project: Slug::default(),
            allow_raw_keys: false,
            routes: Vec::new(),
            permissions_file: None,
            rpc_discovery_path: None,
            trust: None,
            aliases: None,
            title: None,
            icon: None,
            allow: None,
            two_factor: None,
            networks: None,
            public_from: None,
            calls: None,
            basic_challenge: None,
            token_header: None,
            cors_preflight: None,
        };
        Spanned::new(0..0, table)
    }

    /// What [`App::set_options`] takes.
    fn options(&self) -> AppSettings {
        AppSettings {
            project: Some(self.project.clone()),
            allow_raw_keys: Some(self.allow_raw_keys),
            aliases: self.aliases.clone(),
            title: Some(self.title.clone()),
            icon: Some(self.icon.clone()),
            allow: Some(self.allow.clone()),
            two_factor: self.two_factor,
            networks: Some(self.networks.clone()),
            public_from: self.public_from.clone(),
            calls: self.calls.clone(),
            basic_challenge: self.basic_challenge,
            token_header: self.token_header,
            cors_preflight: self.cors_preflight,
            ..AppSettings::default()
        }
    }
}

pub(super) fn build(
    source: &Source,
    file: &File,
    access: &AccessConfig,
) -> Result<AppIndex, StartError> {
    let mut apps = AppIndex::default();
    for (name, written) in &file.apps {
        let table = written.get_ref();
        check_host(table.url.get_ref())
            .map_err(|why| source.error(&table.url, format!("apps.{name}.url: {why}")))?;
        let mut app = App::new(name, table.url.get_ref().clone(), table.kind)
            .map_err(|why| source.error(written, why))?;
        for route in &table.routes {
            check_syntax(route.get_ref())
                .and_then(|()| app.add_route(route.get_ref(), Some(&access.catalogue)))
                .map_err(|why| source.error(route, why))?;
        }
        if let Some(scopes) = &table.scopes {
            app.set_scopes(scopes.get_ref())
                .map_err(|why| source.error(scopes, why))?;
        }
        app.set_options(&table.options())
            .map_err(|why| source.error(written, format!("apps.{name}.{why}")))?;
        app.permissions_file = permissions_file(source, table)?;
        app.rpc_discovery = rpc_discovery(source, table)?;
        app.trust = trust(source, table, access)?.map(Arc::new);
        let taken = |other| source.error(&table.url, format!("the app `{other}` has this URL too"));
        apps.add(app).map_err(taken)?;
    }
    for (app, written) in apps.iter().zip(file.apps.values()) {
        if let Some(problem) = app.bad_calls(&apps).first() {
            return Err(source.error(written, format!("apps.{}.{problem}", app.name)));
        }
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
