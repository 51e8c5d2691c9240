//! The apps that admins make and change, beside those of the config.

use std::{collections::BTreeSet, sync::Arc};

use narthex_client::{self as wire, AppRoute, AppSettings, Code, Page, PageQuery, RouteKey};
use narthex_policy::{Catalogue, Pattern, Scope};

use super::{App, check_syntax};
use crate::{
    Actor, Error, Narthex, Permit, Result,
    changes::Subject,
    db::{Conn, query},
    need::{AppsRead, AppsWrite, Global},
    oauth::Audience,
    paging::{Paging, check_length},
    projects,
    transaction::Tx,
};

/// Each node holds them all in memory.
const MAX_STORED: i64 = 1000;

type MayRead = Permit<Global<AppsRead>>;
type MayWrite = Permit<Global<AppsWrite>>;

impl Narthex {
    /// Lists the apps by name.
    pub fn list_apps(&self, _: &MayRead, page: &PageQuery) -> Result<Page<wire::App>> {
        let apps = self.apps.load().iter().map(|app| app.to_wire()).collect();
        Ok(Paging::by::<String>(page)?.page_of_all(apps, |app| app.name.clone()))
    }

    /// Gets one app.
    pub fn get_app(&self, _: &MayRead, name: &str) -> Result<wire::App> {
        Ok(self
            .app(name)
            .ok_or_else(|| Error::not_found("app"))?
            .to_wire())
    }

    /// Whether `actor` holds all that making and changing apps takes.
    pub fn may_define_apps(&self, actor: &Actor) -> bool {
        self.may::<Global<AppsWrite>>(actor, &()) && self.ensure_may_define_apps(actor).is_ok()
    }

    /// Puts an app behind the gate.
    pub async fn create_app(&self, permit: &MayWrite, new: AppSettings) -> Result<wire::App> {
        let app = build(&new, Some(&self.config.access.catalogue))?;
        self.change_apps(permit, "app.create", &app.name, async |tx| {
            self.ensure_may_define_apps(permit.actor())?;
            self.catch_up().await?;
            let mut apps = (**self.apps.load()).clone();
            if apps.named(&app.name).is_some() || stored(tx, &app.name).await?.is_some() {
                return Err(Error::conflict(format!("the app `{}` exists", app.name)));
            }
            if let Some(declared) = self.config.apps.around(&app.url) {
                let detail = format!(
                    "this URL belongs to `{}`, whose rules are in the config",
                    declared.name
                );
                return Err(Error::conflict(detail));
            }
            apps.add(build(&new, None)?)
                .map_err(|other| Error::conflict(format!("the app `{other}` has this URL")))?;
            if query!("SELECT COUNT(*) FROM apps")
                .scalar::<i64>(tx)
                .await?
                >= MAX_STORED
            {
                return Err(Error::conflict(format!(
                    "there are {MAX_STORED} apps already"
                )));
            }
            // A declared app of this name may have left the config.
            forget(tx, &app.name).await?;
            save(tx, &new, &app).await
        })
        .await
    }

    /// Changes the settings that are given.
    pub async fn update_app(
        &self,
        permit: &MayWrite,
        name: &str,
        patch: AppSettings,
    ) -> Result<wire::App> {
        self.change_apps(permit, "app.update", name, async |tx| {
            let old = self.app_to_change(tx, permit, name).await?;
            let new = AppSettings {
                name: patch.name.or(old.name.clone()),
                url: patch.url.or(old.url.clone()),
                kind: patch.kind.or(old.kind),
                project: patch.project.or(old.project.clone()),
                allow_raw_keys: patch.allow_raw_keys.or(old.allow_raw_keys),
                scopes: patch.scopes.or(old.scopes.clone()),
                routes: patch.routes.or(old.routes.clone()),
            };
            let (before, app) = (
                build(&old, None)?,
                build(&new, Some(&self.config.access.catalogue))?,
            );
            // Its cookies and tokens were given for these.
            if (&app.name, app.url.as_str(), app.is_mcp)
                != (&before.name, before.url.as_str(), before.is_mcp)
            {
                return Err(Error::invalid(
                    "an app's `name`, `url` and `kind` stay as they are; make another app",
                ));
            }
            save(tx, &new, &app).await
        })
        .await
    }

    /// Adds one route, whatever else happens to the others meanwhile.
    pub async fn add_route(
        &self,
        permit: &MayWrite,
        name: &str,
        route: AppRoute,
    ) -> Result<wire::App> {
        self.change_routes(permit, name, |routes| {
            routes.push(route);
            Ok(())
        })
        .await
    }

    /// Removes the route that has this path and these methods.
    pub async fn remove_route(
        &self,
        permit: &MayWrite,
        name: &str,
        key: &RouteKey,
    ) -> Result<wire::App> {
        let folded = |methods: Vec<&str>| {
            methods
                .into_iter()
                .map(str::to_ascii_uppercase)
                .collect::<BTreeSet<_>>()
        };
        let methods = folded(
            key.methods
                .iter()
                .flat_map(|list| list.split(','))
                .filter(|method| !method.is_empty())
                .collect(),
        );
        let is_it = |route: &AppRoute| {
            route.path == key.path
                && folded(route.methods.iter().flatten().map(String::as_str).collect()) == methods
        };
        self.change_routes(permit, name, |routes| {
            let missing = || {
                Error::new(
                    Code::NotFound,
                    format!("{name} has no route with that path and those methods"),
                )
            };
            routes.remove(routes.iter().position(is_it).ok_or_else(missing)?);
            Ok(())
        })
        .await
    }

    /// Removes an app, with its cookies, tokens and consents. The gate refuses its URL from then on.
    pub async fn delete_app(&self, permit: &MayWrite, name: &str) -> Result<()> {
        self.change_apps(permit, "app.delete", name, async |tx| {
            self.app_to_change(tx, permit, name).await?;
            query!("DELETE FROM apps WHERE name = $1", name)
                .execute(tx)
                .await?;
            tx.touch(Subject::everything());
            forget(tx, name).await
        })
        .await
    }

    /// Reads the stored apps anew. The config's win over them.
    pub(crate) async fn load_apps(&self, conn: &mut Conn) -> Result<()> {
        let mut apps = self.config.apps.clone();
        for json in query!("SELECT settings FROM apps")
            .column::<String>(conn)
            .await?
        {
            let app = build(&serde_json::from_str(&json).map_err(Error::internal)?, None)
                .map_err(Error::internal)?;
            let (name, declared) = (app.name.clone(), &self.config.apps);
            for warning in app.warnings() {
                tracing::warn!("a route of the app {name} guards nothing: {warning}");
            }
            if declared
                .named(&name)
                .or(declared.around(&app.url))
                .is_some()
                || apps.add(app).is_err()
            {
                tracing::warn!(
                    "the config has the name or the URL of the stored app {name}, which is left out"
                );
            }
        }
        self.apps.store(Arc::new(apps));
        Ok(())
    }

    async fn change_routes(
        &self,
        permit: &MayWrite,
        name: &str,
        change: impl FnOnce(&mut Vec<AppRoute>) -> Result<()>,
    ) -> Result<wire::App> {
        self.change_apps(permit, "app.update", name, async |tx| {
            let mut settings = self.app_to_change(tx, permit, name).await?;
            change(settings.routes.get_or_insert_default())?;
            save(
                tx,
                &settings,
                &build(&settings, Some(&self.config.access.catalogue))?,
            )
            .await
        })
        .await
    }

    async fn change_apps<T>(
        &self,
        permit: &MayWrite,
        action: &str,
        name: &str,
        change: impl AsyncFnOnce(&mut Tx) -> Result<T>,
    ) -> Result<T> {
        let changed = self.administer(
            permit.caller.event(action).on(Subject::app(name)),
            async |tx| {
                tx.touch(Subject::app(name));
                change(tx).await
            },
        );
        let changed = changed.await?;
        self.catch_up().await.map(|()| changed)
    }

    async fn app_to_change(
        &self,
        tx: &mut Tx,
        permit: &MayWrite,
        name: &str,
    ) -> Result<AppSettings> {
        let Some(settings) = stored(tx, name).await? else {
            let detail = format!("the app `{name}` is declared in the config; change it there");
            return Err(self
                .config
                .apps
                .named(name)
                .map_or(Error::not_found("app"), |_| {
                    Error::new(Code::ReadOnly, detail)
                }));
        };
        self.ensure_may_define_apps(permit.actor())
            .map(|()| settings)
    }

    /// An app's rules can open it to everyone, and its host is sent people's sessions.
    fn ensure_may_define_apps(&self, actor: &Actor) -> Result<()> {
        self.grantor(actor)
            .may_hand_out(&[Pattern::everything()], &Scope::Global)
    }
}

impl App {
    fn to_wire(&self) -> wire::App {
        wire::App {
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

/// What is stored is not held against the catalogue again, which may have changed since.
fn build(settings: &AppSettings, catalogue: Option<&Catalogue>) -> Result<App> {
    let missing = |field| Error::invalid(format!("missing field `{field}`"));
    let name = settings.name.as_ref().ok_or_else(|| missing("name"))?;
    let url = settings
        .url
        .as_ref()
        .ok_or_else(|| missing("url"))?
        .parse()?;
    let mut app = App::new(name, url, settings.kind.unwrap_or_default()).map_err(Error::invalid)?;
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

async fn stored(conn: &mut Conn, name: &str) -> Result<Option<AppSettings>> {
    let json = query!("SELECT settings FROM apps WHERE name = $1", name)
        .column::<String>(conn)
        .await?
        .pop();
    json.map(|json| serde_json::from_str(&json))
        .transpose()
        .map_err(Error::internal)
}

async fn save(tx: &mut Tx, settings: &AppSettings, app: &App) -> Result<wire::App> {
    projects::ensure_exists(tx, &app.project).await?;
    // One that was stored before may stay, so that the others can be mended one at a time.
    let before = stored(tx, &app.name).await?.and_then(|old| old.routes);
    let tolerated: Vec<_> = before.iter().flatten().map(check_syntax).collect();
    for (i, outcome) in app.written_routes.iter().map(check_syntax).enumerate() {
        if !tolerated.contains(&outcome) {
            outcome.map_err(|why| Error::invalid(format!("routes[{i}]: {why}")))?;
        }
    }
    let json = serde_json::to_string(settings).map_err(Error::internal)?;
    let upsert = query!(
        "INSERT INTO apps (name, project, settings) VALUES ($1, $2, $3)
         ON CONFLICT (name) DO UPDATE SET project = $2, settings = $3",
        app.name,
        app.project,
        json
    );
    upsert.execute(tx).await?;
    tx.concerns(Some(&app.project));
    tx.describe(json);
    Ok(app.to_wire())
}

/// Deletes what was given for an app, so that none of it passes to another of the same name.
async fn forget(tx: &mut Tx, name: &str) -> Result<()> {
    for table in ["app_codes", "app_cookies"] {
        query!("DELETE FROM")
            .then(table)
            .with("WHERE app =", name)
            .execute(tx)
            .await?;
    }
    let audience = Audience::App(name.to_owned());
    for table in [
        "authorization_codes",
        "consents",
        "device_codes",
        "sessions",
    ] {
        query!("DELETE FROM")
            .then(table)
            .with("WHERE audience =", &audience)
            .execute(tx)
            .await?;
    }
    Ok(())
}
