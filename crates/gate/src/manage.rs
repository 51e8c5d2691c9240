//! The apps that admins make and change, beside those of the config.

use std::{collections::BTreeSet, sync::Arc};

use narthex_client::{self as wire, AppRoute, AppSettings, Code, Page, PageQuery, RouteKey};
use narthex_identity::{
    Actor, BaseUrl, Permit,
    access::need::{AppsRead, AppsWrite, Global},
    apps::{App, check_host, check_syntax},
    projects,
    protocols::Removal,
};
use narthex_policy::{Pattern, Scope};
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
    pub async fn list(self, _: &MayRead, page: &PageQuery) -> Result<Page<wire::App>> {
        let apps = self.identity.apps.load().iter().cloned().collect();
        let page = Paging::by::<String>(page)?.page_of_all(apps, |app: &Arc<App>| app.name.clone());
        let mut items = Vec::new();
        for app in &page.items {
            items.push(self.show(app).await?);
        }
        Ok(Page {
            items,
            next: page.next,
        })
    }

    /// Gets one app.
    pub async fn get(self, _: &MayRead, name: &str) -> Result<wire::App> {
        self.show(&*self.named(name).ok_or_else(|| Error::not_found("app"))?)
            .await
    }

    /// What in any app's settings names something that is not there, each with the app's name.
    pub async fn warnings(self) -> Result<Vec<String>> {
        let (apps, mut all) = (self.identity.apps.load().clone(), Vec::new());
        for app in apps.iter() {
            let warnings = self.unmatched_names(app).await?.into_iter();
            all.extend(warnings.map(|warning| format!("the app {}: {warning}", app.name)));
        }
        Ok(all)
    }

    /// The app with this name.
    pub fn named(self, name: &str) -> Option<Arc<App>> {
        self.identity.apps.named(name)
    }

    /// Whether `actor` holds all that making and changing apps takes.
    pub fn may_define(self, actor: &Actor) -> bool {
        self.identity.may::<Global<AppsWrite>>(actor, &())
            && self.ensure_may_define_apps(actor).is_ok()
    }

    /// Puts an app behind the gate.
    pub async fn create(self, permit: &MayWrite, new: AppSettings) -> Result<wire::App> {
        let app = App::from_settings(&new, Some(&self.identity.config().access.catalogue))?;
        check_host(&app.url).map_err(|why| Error::invalid(format!("url: {why}")))?;
        let made = self.change(permit, "app.create", &app.name, async |tx| {
            self.ensure_may_define_apps(permit.actor())?;
            self.store().catch_up().await?;
            if self.named(&app.name).is_some() || stored(tx, &app.name).await?.is_some() {
                return Err(Error::conflict(format!("the app `{}` exists", app.name)));
            }
            self.ensure_may_have_urls(permit.actor(), &app, None)?;
            self.check_calls(&app, None)?;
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
        });
        made.await?;
        self.show(&app).await
    }

    /// Changes the settings that are given.
    pub async fn update(
        self,
        permit: &MayWrite,
        name: &str,
        patch: AppSettings,
    ) -> Result<wire::App> {
        let changed = self.change(permit, "app.update", name, async |tx| {
            let old = self.to_change(tx, permit, name).await?;
            let new = patched(old.clone(), patch);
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
            self.ensure_may_have_urls(permit.actor(), &app, Some(&before))?;
            self.check_calls(&app, Some(&before))?;
            save(tx, &new, &app).await.map(|()| app)
        });
        self.show(&changed.await?).await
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
        let changed = self.change(permit, "app.update", name, async |tx| {
            let mut settings = self.to_change(tx, permit, name).await?;
            change(settings.routes.get_or_insert_default())?;
            let app =
                App::from_settings(&settings, Some(&self.identity.config().access.catalogue))?;
            save(tx, &settings, &app).await.map(|()| app)
        });
        self.show(&changed.await?).await
    }

    async fn show(self, app: &App) -> Result<wire::App> {
        let mut shown = app.to_wire();
        shown.warnings.extend(self.unmatched_names(app).await?);
        Ok(shown)
    }

    async fn unmatched_names(self, app: &App) -> Result<Vec<String>> {
        let mut warnings = app.bad_calls(&self.identity.apps.load());
        for called in app.calls.iter().filter_map(|name| self.named(name)) {
            if called.admission.two_factor && !app.admission.two_factor {
                warnings.push(format!(
                    "calls: `{}` demands two factors, and a sign-in here may have one",
                    called.name
                ));
            }
        }
        for rules in app.each_rules() {
            warnings.extend(self.identity.unmatched_names(rules).await?);
        }
        Ok(warnings)
    }

    /// Refuses a new URL that is another app's, or that takes requests from an app that `actor` may not change.
    fn ensure_may_have_urls(self, actor: &Actor, app: &App, before: Option<&App>) -> Result<()> {
        let (apps, config) = (self.identity.apps.load(), self.identity.config());
        let is_new = |url: &&BaseUrl| {
            before.is_none_or(|it| it.urls().all(|old| old.as_str() != url.as_str()))
        };
        for url in app.urls().filter(is_new) {
            if let Some(declared) = config.apps.around(url) {
                let detail = format!(
                    "{url} belongs to `{}`, whose rules are in the config",
                    declared.name
                );
                return Err(Error::conflict(detail));
            }
            if let Some(other) = apps.around(url) {
                self.identity.grantor(actor).may_change_app(&other.name)?;
            }
        }
        match apps.sharing_a_url_with(app) {
            Some(other) => Err(Error::conflict(format!(
                "the app `{}` has this URL",
                other.name
            ))),
            None => Ok(()),
        }
    }

    /// One that has gone bad since it was set may stay.
    fn check_calls(self, app: &App, before: Option<&App>) -> Result<()> {
        let apps = self.identity.apps.load();
        let tolerated = before.map(|it| it.bad_calls(&apps)).unwrap_or_default();
        let mut problems = app.bad_calls(&apps).into_iter();
        problems
            .find(|it| !tolerated.contains(it))
            .map_or(Ok(()), |it| Err(Error::invalid(it)))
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
        self.ensure_may_define_apps(permit.actor())?;
        self.identity
            .grantor(permit.actor())
            .may_change_app(name)
            .map(|()| settings)
    }

    /// An app's rules can open it to everyone, and its host is sent people's sessions.
    fn ensure_may_define_apps(self, actor: &Actor) -> Result<()> {
        self.identity
            .grantor(actor)
            .may_hand_out(&[Pattern::everything()], &Scope::Global)
    }
}

fn patched(old: AppSettings, patch: AppSettings) -> AppSettings {
    AppSettings {
        name: patch.name.or(old.name),
        url: patch.url.or(old.url),
        kind: patch.kind.or(old.kind),
        project: patch.project.or(old.project),
        allow_raw_keys: patch.allow_raw_keys.or(old.allow_raw_keys),
        scopes: patch.scopes.or(old.scopes),
        routes: patch.routes.or(old.routes),
        aliases: patch.aliases.or(old.aliases),
        title: patch.title.or(old.title),
        icon: patch.icon.or(old.icon),
        allow: patch.allow.or(old.allow),
        two_factor: patch.two_factor.or(old.two_factor),
        networks: patch.networks.or(old.networks),
        public_from: patch.public_from.or(old.public_from),
        calls: patch.calls.or(old.calls),
        basic_challenge: patch.basic_challenge.or(old.basic_challenge),
        token_header: patch.token_header.or(old.token_header),
        cors_preflight: patch.cors_preflight.or(old.cors_preflight),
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

async fn save(tx: &mut Tx, settings: &AppSettings, app: &App) -> Result<()> {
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
    Ok(())
}
