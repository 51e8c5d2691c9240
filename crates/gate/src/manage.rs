//! The apps that admins make and change, beside those of the config.

use std::{collections::BTreeSet, sync::Arc};

use narthex_client::{self as wire, AppRoute, AppSettings, Code, Page, PageQuery, RouteKey};
use narthex_identity::{
    Actor, Permit,
    access::need::{AppsRead, AppsWrite, Global, SignedIn},
    apps::{App, check_syntax},
    projects,
    protocols::Removal,
};
use narthex_policy::{Pattern, Scope, Target};
use narthex_store::{
    Error, Result, Tx,
    changes::Entity,
    db::{Conn, query},
    paging::Paging,
};

use crate::Apps;

/// Each node holds them all in memory.
const MAX_STORED: i64 = 1000;

type MayRead = Permit<Global<AppsRead>>;
type MayWrite = Permit<Global<AppsWrite>>;

impl Apps<'_> {
    /// Lists the apps by name.
    pub fn list(self, _: &MayRead, page: &PageQuery) -> Result<Page<wire::App>> {
        let apps = self
            .identity
            .apps
            .load()
            .iter()
            .map(|app| app.to_wire())
            .collect();
        Ok(Paging::by::<String>(page)?.page_of_all(apps, |app| app.name.clone()))
    }

    /// Gets one app.
    pub fn get(self, _: &MayRead, name: &str) -> Result<wire::App> {
        Ok(self
            .named(name)
            .ok_or_else(|| Error::not_found("app"))?
            .to_wire())
    }

    /// The app with this name.
    pub fn named(self, name: &str) -> Option<Arc<App>> {
        self.identity.apps.named(name)
    }

    /// The apps whose default read permission the caller has, by name.
    pub fn readable_by(self, permit: &Permit<SignedIn>) -> Vec<Arc<App>> {
        let config = self.identity.config();
        let authority = config.authority(permit.actor());
        let may_read = |app: &&Arc<App>| {
            let target = Target::project(&app.project);
            !app.is_mcp && authority.decide(&app.read, &target).is_allowed()
        };
        let mut apps: Vec<_> = self
            .identity
            .apps
            .load()
            .iter()
            .filter(may_read)
            .cloned()
            .collect();
        apps.sort_by(|a, b| a.name.cmp(&b.name));
        apps
    }

    /// Whether `actor` holds all that making and changing apps takes.
    pub fn may_define(self, actor: &Actor) -> bool {
        self.identity.may::<Global<AppsWrite>>(actor, &())
            && self.ensure_may_define_apps(actor).is_ok()
    }

    /// Puts an app behind the gate.
    pub async fn create(self, permit: &MayWrite, new: AppSettings) -> Result<wire::App> {
        let app = App::from_settings(&new, Some(&self.identity.config().access.catalogue))?;
        self.change(permit, "app.create", &app.name, async |tx| {
            self.ensure_may_define_apps(permit.actor())?;
            self.store().catch_up().await?;
            let mut apps = (**self.identity.apps.load()).clone();
            if apps.named(&app.name).is_some() || stored(tx, &app.name).await?.is_some() {
                return Err(Error::conflict(format!("the app `{}` exists", app.name)));
            }
            if let Some(declared) = self.identity.config().apps.around(&app.url) {
                let detail = format!(
                    "this URL belongs to `{}`, whose rules are in the config",
                    declared.name
                );
                return Err(Error::conflict(detail));
            }
            apps.add(App::from_settings(&new, None)?)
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
            // A declared app of this name may have left the config. Nothing that was given for it passes to this one.
            self.identity.cascade(tx, Removal::App(&app.name)).await?;
            save(tx, &new, &app).await
        })
        .await
    }

    /// Changes the settings that are given.
    pub async fn update(
        self,
        permit: &MayWrite,
        name: &str,
        patch: AppSettings,
    ) -> Result<wire::App> {
        self.change(permit, "app.update", name, async |tx| {
            let old = self.to_change(tx, permit, name).await?;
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
                App::from_settings(&old, None)?,
                App::from_settings(&new, Some(&self.identity.config().access.catalogue))?,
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
        self,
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
        self,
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
    pub async fn delete(self, permit: &MayWrite, name: &str) -> Result<()> {
        self.change(permit, "app.delete", name, async |tx| {
            self.to_change(tx, permit, name).await?;
            query!("DELETE FROM apps WHERE name = $1", name)
                .execute(tx)
                .await?;
            tx.touch(Entity::everything());
            self.identity.cascade(tx, Removal::App(name)).await
        })
        .await
    }

    async fn change_routes(
        self,
        permit: &MayWrite,
        name: &str,
        change: impl FnOnce(&mut Vec<AppRoute>) -> Result<()>,
    ) -> Result<wire::App> {
        self.change(permit, "app.update", name, async |tx| {
            let mut settings = self.to_change(tx, permit, name).await?;
            change(settings.routes.get_or_insert_default())?;
            save(
                tx,
                &settings,
                &App::from_settings(&settings, Some(&self.identity.config().access.catalogue))?,
            )
            .await
        })
        .await
    }

    async fn change<T>(
        self,
        permit: &MayWrite,
        action: &str,
        name: &str,
        change: impl AsyncFnOnce(&mut Tx) -> Result<T>,
    ) -> Result<T> {
        let changed = self.identity.change(
            permit.caller.event(action).on(Entity::app(name)),
            async |tx| {
                tx.touch(Entity::app(name));
                change(tx).await
            },
        );
        let changed = changed.await?;
        self.store().catch_up().await.map(|()| changed)
    }

    async fn to_change(self, tx: &mut Tx, permit: &MayWrite, name: &str) -> Result<AppSettings> {
        let Some(settings) = stored(tx, name).await? else {
            let detail = format!("the app `{name}` is declared in the config; change it there");
            return Err(self
                .identity
                .config()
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
    fn ensure_may_define_apps(self, actor: &Actor) -> Result<()> {
        self.identity
            .grantor(actor)
            .may_hand_out(&[Pattern::everything()], &Scope::Global)
    }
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
