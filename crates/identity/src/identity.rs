//! What one node keeps in memory about callers.

use std::sync::{Arc, atomic::AtomicBool};

use arc_swap::{ArcSwap, Guard};
use futures_util::future::BoxFuture;
use narthex_policy::{Role, RoleName, Slug};
use narthex_store::{
    Platform, Result, Store, Tx, changes::Cache, db::Conn, limit::ConcurrencyLimit,
};
use tokio::sync::Mutex;

use crate::{
    actor::{Authentication, CacheKey, CountedGuesses, LastUsed, Principal, PrincipalId},
    apps::registry::AppRegistry,
    config::IdentityConfig,
    mail::Outbox,
    projects::{self, IsOpen},
    protocols::Protocols,
    sessions::Refreshes,
    settings::LiveSettings,
    throttle,
    tokens::KeyRing,
    users,
};

const MIB: u64 = 1 << 20;

/// Users, sessions, tokens and access, on one node. The operations are those of its [areas](crate::areas).
pub struct Identity {
    pub store: Store,
    pub apps: Arc<AppRegistry>,
    config: ArcSwap<IdentityConfig>,
    pub(crate) live_settings: Arc<LiveSettings>,
    pub(crate) protocols: Protocols,

    pub(crate) credentials: Cache<CacheKey, Authentication>,
    pub(crate) principals: Cache<PrincipalId, Principal>,
    pub(crate) shared_roles: quick_cache::sync::Cache<RoleName, Arc<Role>>,
    pub(crate) open_projects: Cache<Slug, IsOpen>,
    pub(crate) key_ring: Cache<(), KeyRing>,
    pub(crate) making_key: Mutex<()>,

    pub(crate) guess_slots: ConcurrencyLimit,
    pub(crate) counted_guesses: CountedGuesses,
    pub(crate) refreshes: Refreshes,
    pub(crate) usage: LastUsed,
    pub(crate) outbox: Outbox,
    pub(crate) admin_seen: AtomicBool,
}

impl Identity {
    pub fn new(mut store: Store, config: IdentityConfig, protocols: Protocols) -> Self {
        let apps = Arc::new(AppRegistry::new(config.apps.clone()));
        store.add_replica(apps.clone());
        let live_settings = Arc::new(LiveSettings::default());
        live_settings.declare(&config);
        store.add_replica(live_settings.clone());
        let versions = &store.versions;
        Self {
            apps,
            live_settings,
            config: ArcSwap::from_pointee(config),
            protocols,
            credentials: Cache::new(96 * MIB, versions),
            principals: Cache::new(64 * MIB, versions),
            shared_roles: quick_cache::sync::Cache::new(1024),
            open_projects: Cache::new(16 * MIB, versions),
            key_ring: Cache::new(16 * MIB, versions),
            making_key: Mutex::default(),
            guess_slots: throttle::guess_slots(),
            counted_guesses: CountedGuesses::default(),
            refreshes: Refreshes::default(),
            usage: LastUsed::default(),
            outbox: Outbox::default(),
            admin_seen: AtomicBool::new(false),
            store,
        }
    }

    /// This crate's part of a migration. See [`MigrateRows`](narthex_store::storage::MigrateRows).
    pub fn migrate_rows<'a>(
        conn: &'a mut Conn,
        found: usize,
        platform: &'a Platform,
    ) -> BoxFuture<'a, Result<()>> {
        Box::pin(async move {
            match found {
                0 => projects::insert_default(conn, platform).await,
                1 => users::email_keys::rewrite(conn).await,
                _ => Ok(()),
            }
        })
    }

    /// The config as it is now. Read it where it is used: a copy that was taken before a reload must not go
    /// into a cache entry that is stamped after it.
    #[inline]
    pub fn config(&self) -> Guard<Arc<IdentityConfig>> {
        self.config.load()
    }

    /// Stores the roles and the keys that `config` declares.
    pub async fn declare(&self, tx: &mut Tx, config: &IdentityConfig) -> Result<()> {
        self.roles().declare(tx, config).await?;
        self.project_keys().declare(tx, config).await
    }

    /// Goes by `config` from now on. The caches are emptied only if it could have changed what is in them.
    pub fn reconfigure(&self, config: IdentityConfig) {
        let new = Arc::new(config);
        let old = self.config.swap(Arc::clone(&new));
        let keeps_each_url = self.apps.declare(new.apps.clone());
        let keeps_settings = self.live_settings.declare(&new);
        if !(keeps_each_url && keeps_settings && new.authenticates_like(&old)) {
            self.store.versions.mark_everything();
        }
    }

    /// Sends mail, commits refreshes and audits refusals. It never returns, and must run while serving.
    pub async fn run(&self) {
        tokio::join!(
            self.mailer().run(),
            self.sessions().run_refresh_batches(),
            self.store.run_refusal_log()
        );
    }

    /// How many credentials can be answered for without the database.
    pub fn cached_credentials(&self) -> usize {
        self.credentials.entry_count()
    }
}
