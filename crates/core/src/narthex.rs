//! Opens the parts, wires them together, reloads them and runs their background work.

use std::{sync::Arc, time::Duration};

use arc_swap::{ArcSwap, Guard};
use narthex_client::Secret;
use narthex_guard::StartError;
use narthex_identity::{Identity, protocols::Protocols};
use narthex_import::ImportState;
use narthex_oauth::OAuthState;
use narthex_pki::PkiState;
use narthex_realms::RealmsState;
use narthex_store::{Error, Platform, Result, Store, db::Lock, tables::Table};
use tokio::sync::Mutex;

use crate::Config;

/// How often last-used times are written, and after how many of those expired rows are deleted.
const TICK: Duration = Duration::from_secs(2);
const TICKS_BETWEEN_SWEEPS: u32 = 30;

/// One node of a deployment. Its operations are those of its parts, such as [`Narthex::users`].
pub struct Narthex {
    pub(crate) identity: Identity,
    pub(crate) oauth: Arc<OAuthState>,
    pub(crate) realms: Arc<RealmsState>,
    pub(crate) pki: Arc<PkiState>,
    pub(crate) import: ImportState,
    config: ArcSwap<Config>,
    reloading: Mutex<()>,
}

/// Figures for metrics.
#[derive(Debug)]
#[non_exhaustive]
pub struct Load {
    /// The credentials that can be answered for without the database.
    pub cached_credentials: usize,
    /// The password hashes that are running or waiting to.
    pub waiting_hashes: usize,
    /// Whether it has read the change log within the last five seconds, and has the current master key.
    pub is_ready: bool,
}

impl Narthex {
    /// Opens the database, and makes it and the master key if this is the first start.
    ///
    /// A server goes on with [`Narthex::start`] and [`Narthex::run`].
    pub async fn open(config: Config, platform: Platform) -> Result<Self, StartError> {
        let store = Store::open(config.store.clone(), platform, Identity::migrate_rows).await?;
        Self::assemble(store, config).await
    }

    /// Opens a deployment's data beside its servers. It makes nothing, and upgrades nothing.
    pub async fn attach(config: Config, platform: Platform) -> Result<Self, StartError> {
        Self::assemble(Store::attach(config.store.clone(), platform).await?, config).await
    }

    /// Stores what the config declares, and makes the first signing key. Returns the setup link,
    /// for as long as there is no user.
    pub async fn start(&self) -> Result<Option<Secret>, StartError> {
        let link = self.prepare(&self.config.load_full()).await?;
        self.fetch_issuers_keys();
        self.log_warnings().await;
        Ok(link)
    }

    /// Goes by `config` from now on, and by the master key that it names. If the config is refused, the old one
    /// holds.
    ///
    /// Each part is given its own new settings, and keeps whatever is still true under them.
    pub async fn reload(&self, mut config: Config) -> Result<(), StartError> {
        let _turn = self.reloading.lock().await;
        let old = self.config.load_full();
        config.ensure_may_replace(&old)?;
        config.bound_to(old.listen());
        config.identity.apps.keep_issuers_of(&old.identity.apps);
        self.identity.store.reload_master_key(&config.store).await?;

        // No request goes by the new config until nothing can refuse it.
        if let Err(refusal) = self.prepare(&config).await {
            // A part of it may have been committed.
            self.prepare(&old).await?;
            return Err(refusal.into());
        }
        self.reconfigure(Arc::new(config));
        self.fetch_issuers_keys();
        self.log_warnings().await;
        Ok(())
    }

    /// Does each part's background work. It never returns, and must run while serving.
    pub async fn run(&self) {
        tokio::join!(
            self.identity.store.follow_changes(),
            self.identity.run(),
            self.realms().run_rechecks(),
            self.oauth().run_logouts(),
            self.run_cleanup(),
        );
    }

    /// Closes the services' sockets, writes what is pending and closes the database.
    pub async fn close(&self) -> Result<()> {
        self.pki.close_sockets();
        let written = self.identity.write_usage().await;
        let written = self.identity.store.flush_refusal_log().await.and(written);
        self.identity.store.db.close().await.and(written)
    }

    /// Writes last-used times and deletes what has expired. [`Narthex::run`] does so by itself.
    pub async fn sweep(&self) -> Result<()> {
        self.identity.write_usage().await?;
        self.oauth().detach_expired_sign_ins().await?;
        self.sessions().delete_lapsed().await?;
        self.identity.store.delete_expired(&tables()).await
    }

    /// Succeeds just when this node can answer every kind of request.
    pub async fn ensure_ready(&self) -> Result<()> {
        self.identity.store.ensure_ready().await
    }

    /// Applies every change that has been committed so far, on any node.
    pub async fn catch_up(&self) -> Result<()> {
        self.identity.store.catch_up().await
    }

    /// What this node is holding just now.
    pub fn load(&self) -> Load {
        let store = &self.identity.store;
        Load {
            cached_credentials: self.identity.cached_credentials(),
            waiting_hashes: store.hasher.waiting(),
            is_ready: store.ensure_current().is_ok() && store.ensure_key_is_current().is_ok(),
        }
    }

    /// The config as it is now.
    #[inline]
    pub fn config(&self) -> Guard<Arc<Config>> {
        self.config.load()
    }

    /// Its clock and its randomness.
    pub fn platform(&self) -> &Platform {
        &self.identity.store.platform
    }

    async fn assemble(mut store: Store, config: Config) -> Result<Self, StartError> {
        let oauth = Arc::new(OAuthState::new(&mut store, config.oauth.clone()));
        let realms = Arc::new(RealmsState::new(config.realms.clone()));
        let pki = Arc::new(PkiState::new(&store, config.pki.clone()));
        let protocols = Protocols {
            clients: oauth.clone(),
            services: pki.clone(),
            realms: realms.clone(),
            on_removal: vec![
                narthex_gate::on_removal,
                narthex_oauth::on_removal,
                narthex_pki::on_removal,
            ],
        };
        let narthex = Self {
            identity: Identity::new(store, config.identity.clone(), protocols),
            oauth,
            realms,
            pki,
            import: ImportState::default(),
            config: ArcSwap::from_pointee(config),
            reloading: Mutex::default(),
        };
        narthex.catch_up().await?;
        Ok(narthex)
    }

    /// It is one transaction, since what is stored can refuse any part of it.
    async fn declare(&self, config: &Config) -> Result<()> {
        let store = &self.identity.store;
        let mut tx = store.begin(Lock::Everything, None).await?;
        self.identity.declare(&mut tx, &config.identity).await?;
        self.realms().declare(&mut tx, &config.realms).await?;
        self.clients().declare(&mut tx, &config.oauth).await?;
        store.declare(&mut tx, &config.store).await?;
        tx.commit().await
    }

    fn reconfigure(&self, config: Arc<Config>) {
        let store = &self.identity.store;
        store.reconfigure(config.store.clone());
        self.identity.reconfigure(config.identity.clone());
        self.oauth.reconfigure(store, config.oauth.clone());
        self.realms.reconfigure(config.realms.clone());
        self.pki.reconfigure(config.pki.clone());
        // A socket's address and certificate were taken from a proxy's word when it was opened.
        let old = self.config.swap(Arc::clone(&config));
        if !old.trusts_proxies_like(&config) {
            self.pki.close_sockets();
        }
    }

    /// Stores what `config` declares, makes the keys that it needs, and gives the setup link.
    async fn prepare(&self, config: &Config) -> Result<Option<Secret>> {
        self.declare(config).await?;
        self.clients().ensure_declared_keys(&config.oauth).await?;
        let tokens = &config.identity.tokens;
        self.signing_keys().ensure_current_key(tokens).await?;
        let link = self.sign_up().setup_link(&config.identity).await?;
        self.catch_up().await.map(|()| link)
    }

    /// The names in admission rules that match nothing.
    pub(crate) async fn unmatched_names(&self) -> Result<Vec<String>> {
        let (apps, clients) = (
            self.apps().warnings().await?,
            self.clients().warnings().await?,
        );
        Ok([apps, clients, self.settings().warnings().await?].concat())
    }

    async fn log_warnings(&self) {
        let failed = |error: Error| {
            vec![format!(
                "admission rules were not checked: {}",
                error.with_cause()
            )]
        };
        for warning in self.unmatched_names().await.unwrap_or_else(failed) {
            tracing::warn!("{warning}");
        }
    }

    fn fetch_issuers_keys(&self) {
        for app in self.identity.config().apps.iter() {
            if let Some(trust) = &app.trust {
                trust.start(&format!("the app {}", app.name), self.platform().clock());
            }
        }
    }

    async fn run_cleanup(&self) {
        for tick in (1..=TICKS_BETWEEN_SWEEPS).cycle() {
            tokio::time::sleep(TICK).await;
            self.identity.store.hasher.release_memory();
            let outcome = match tick {
                TICKS_BETWEEN_SWEEPS => self.sweep().await,
                _ => self.identity.write_usage().await,
            };
            if let Err(error) = outcome {
                tracing::warn!("cleanup failed: {}", error.with_cause());
            }
        }
    }
}

/// Every table, from the crate that owns it.
pub(crate) fn tables() -> Vec<Table> {
    [
        narthex_store::tables::TABLES,
        narthex_identity::TABLES,
        narthex_gate::TABLES,
        narthex_oauth::TABLES,
        narthex_pki::TABLES,
        narthex_realms::TABLES,
    ]
    .concat()
}
