//! Every app that a node knows: those of the config, and those that admins have stored.

use std::sync::{Arc, Mutex, PoisonError};

use arc_swap::{ArcSwap, Guard};
use futures_util::future::BoxFuture;
use narthex_policy::{Permission, Slug};
use narthex_store::{
    Error, Result,
    changes::{Entity, Replica},
    db::{Conn, query},
};

use super::{App, AppIndex};

/// The apps, in memory. Where two have one name or URL, the config's wins.
pub struct AppRegistry {
    all: ArcSwap<AppIndex>,
    sources: Mutex<Sources>,
}

struct Sources {
    declared: AppIndex,
    stored: Vec<Arc<App>>,
}

impl AppRegistry {
    pub(crate) fn new(declared: AppIndex) -> Self {
        let stored = Vec::new();
        Self {
            all: ArcSwap::from_pointee(declared.clone()),
            sources: Mutex::new(Sources { declared, stored }),
        }
    }

    /// All of them, as they are now.
    #[inline]
    pub fn load(&self) -> Guard<Arc<AppIndex>> {
        self.all.load()
    }

    /// The app with this name.
    pub fn named(&self, name: &str) -> Option<Arc<App>> {
        self.load().named(name).cloned()
    }

    /// The app at this very URL.
    pub fn at(&self, url: &str) -> Option<Arc<App>> {
        self.load().at(&url.parse().ok()?).cloned()
    }

    /// The app in `project` whose name a permission's path starts with.
    pub fn owning(&self, permission: &Permission, project: &Slug) -> Option<Arc<App>> {
        let (path, _) = permission.as_str().split_once(':')?;
        self.named(path.split('.').next()?)
            .filter(|app| app.project == *project)
    }

    /// Replaces the config's apps. Says whether each app that there was is still at its URL, since tokens
    /// are for a URL.
    pub(crate) fn declare(&self, declared: AppIndex) -> bool {
        let old = self.update(|sources| sources.declared = declared);
        let new = self.load();
        let stays = |app: &Arc<App>| {
            new.named(&app.name)
                .is_some_and(|it| it.url.as_str() == app.url.as_str())
        };
        old.iter().all(stays)
    }

    /// Gives the apps that there were before.
    fn update(&self, change: impl FnOnce(&mut Sources)) -> Arc<AppIndex> {
        let mut sources = self.sources.lock().unwrap_or_else(PoisonError::into_inner);
        change(&mut sources);
        let Sources { declared, stored } = &*sources;
        let mut all = declared.clone();
        for app in stored {
            let is_declared = declared
                .named(&app.name)
                .or_else(|| app.urls().find_map(|url| declared.around_on_same_host(url)))
                .is_some();
            if is_declared || all.add(Arc::clone(app)).is_err() {
                tracing::warn!(
                    "the config has the name or the URL of the stored app {}, which is left out",
                    app.name
                );
            }
        }
        self.all.swap(Arc::new(all))
    }
}

impl Replica for AppRegistry {
    fn refresh<'a>(
        &'a self,
        conn: &'a mut Conn,
        changed: &'a [Entity],
    ) -> BoxFuture<'a, Result<()>> {
        Box::pin(async move {
            if changed.iter().any(Entity::concerns_apps) {
                let rows: Vec<String> = query!("SELECT settings FROM apps").column(conn).await?;
                let stored = rows.iter().map(|json| read(json)).collect::<Result<_>>()?;
                self.update(|sources| sources.stored = stored);
            }
            Ok(())
        })
    }
}

fn read(json: &str) -> Result<Arc<App>> {
    let settings = serde_json::from_str(json).map_err(Error::internal)?;
    let app = App::from_settings(&settings, None).map_err(Error::internal)?;
    for warning in app.warnings() {
        tracing::warn!(
            "a setting of the app {} matches nothing: {warning}",
            app.name
        );
    }
    Ok(Arc::new(app))
}
