//! Opens Narthex on its data.

use std::sync::{Arc, atomic::AtomicBool};

use arc_swap::ArcSwap;
use narthex_client::{ClientId, Secret};
use narthex_policy::{Role, RoleName, Slug};
use tokio::sync::Mutex;

use crate::{
    Config, Result, StartError, World,
    actor::{CacheKey, CountedGuesses, Facts, Principal, Usage, Who},
    audit::RefusalBudget,
    changes::{Cache, Follower, Versions},
    crowd::Crowd,
    db::{Db, Lock},
    gate::Apps,
    mail::Outbox,
    oauth::{Client, Documents, Polls},
    projects::Openness,
    realms::Registry,
    secrets::{Hasher, MasterKey},
    services,
    sessions::Refreshes,
    storage, throttle,
    tokens::KeyRing,
};

const MIB: u64 = 1 << 20;

/// One node of a deployment. Every operation is a method of this.
pub struct Narthex {
    pub(crate) config: Config,
    pub(crate) world: World,
    pub(crate) db: Arc<Db>,
    pub(crate) master_key: MasterKey,
    pub(crate) hasher: Arc<Hasher>,
    pub(crate) guessers: Crowd,
    pub(crate) counted_guesses: CountedGuesses,
    pub(crate) refreshes: Refreshes,

    pub(crate) versions: Arc<Versions>,
    pub(crate) follower: Follower,
    pub(crate) credentials: Cache<CacheKey, Facts>,
    pub(crate) principals: Cache<Who, Principal>,
    pub(crate) roles: quick_cache::sync::Cache<RoleName, Arc<Role>>,
    pub(crate) open_projects: Cache<Slug, Openness>,
    pub(crate) key_ring: Cache<(), KeyRing>,
    pub(crate) making_key: Mutex<()>,
    pub(crate) clients: Cache<ClientId, Client>,
    pub(crate) documents: Documents,
    pub(crate) polls: Polls,
    pub(crate) services: services::State,
    pub(crate) registry: Registry,

    pub(crate) usage: Usage,
    pub(crate) outbox: Arc<Outbox>,
    pub(crate) apps: ArcSwap<Apps>,
    pub(crate) importing: Mutex<()>,
    pub(crate) refusals: RefusalBudget,
    pub(crate) admin_seen: AtomicBool,
}

/// What outlasts a change of the config.
struct Shared {
    db: Arc<Db>,
    hasher: Arc<Hasher>,
    outbox: Arc<Outbox>,
    versions: Arc<Versions>,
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
    pub async fn open(config: Config, world: World) -> Result<Self, StartError> {
        let (db, master_key) = storage::open(&config, &world).await?;
        Self::assemble(config, world, master_key, Shared::new(db)).await
    }

    /// Opens a deployment's data beside its servers. It makes nothing, and upgrades nothing.
    pub async fn attach(config: Config, world: World) -> Result<Self, StartError> {
        let db = storage::connect_to_existing(&config).await?;
        let master_key = storage::unlock_current(&mut db.read(), &config).await?;
        Self::assemble(config, world, master_key, Shared::new(db)).await
    }

    /// A successor with another config, which has been started. This one can finish its requests: what
    /// either changes, both know at once. If the config is refused, this one's holds.
    pub async fn reopen(&self, mut config: Config) -> Result<Self, StartError> {
        config.ensure_may_replace(&self.config)?;
        config.bound_to(self.config.listen());
        let master_key = storage::unlock_current(&mut self.db.read(), &config).await?;
        let shared = Shared {
            db: Arc::clone(&self.db),
            hasher: Arc::clone(&self.hasher),
            outbox: Arc::clone(&self.outbox),
            versions: Arc::clone(&self.versions),
        };
        let successor = Self::assemble(config, self.world.clone(), master_key, shared).await?;
        if let Err(refusal) = successor.start().await {
            return self.store_declared().await.and(Err(refusal));
        }
        Ok(successor)
    }

    async fn assemble(
        config: Config,
        world: World,
        master_key: MasterKey,
        shared: Shared,
    ) -> Result<Self, StartError> {
        let Shared {
            db,
            hasher,
            outbox,
            versions,
        } = shared;
        let narthex = Self {
            apps: ArcSwap::from_pointee(config.apps.clone()),
            config,
            world,
            db,
            master_key,
            hasher,
            outbox,
            guessers: throttle::guessers(),
            counted_guesses: CountedGuesses::default(),
            refreshes: Refreshes::default(),
            follower: Follower::default(),
            credentials: Cache::new(96 * MIB, &versions),
            principals: Cache::new(64 * MIB, &versions),
            roles: quick_cache::sync::Cache::new(1024),
            open_projects: Cache::new(16 * MIB, &versions),
            key_ring: Cache::new(16 * MIB, &versions),
            making_key: Mutex::default(),
            clients: Cache::new(16 * MIB, &versions),
            documents: Documents::default(),
            polls: Polls::default(),
            services: services::State::new(&versions),
            registry: Registry::default(),
            versions,
            usage: Usage::default(),

            importing: Mutex::default(),
            refusals: RefusalBudget::default(),
            admin_seen: AtomicBool::new(false),
        };
        narthex.catch_up().await?;
        Ok(narthex)
    }

    /// Stores what the config declares, and makes the first signing key. Returns the setup link,
    /// for as long as there is no user.
    pub async fn start(&self) -> Result<Option<Secret>, StartError> {
        self.store_declared().await?;
        for app in self.config.apps.iter() {
            if let Some(trust) = &app.trust {
                trust.start(&format!("the app {}", app.name), self.world.clock());
            }
        }
        let link = self.setup_link().await?;
        self.catch_up().await?;
        Ok(link)
    }

    /// Follows the change log and does the upkeep. It never returns, and must run while serving.
    pub async fn run(&self) {
        tokio::join!(
            self.follow_changes(),
            self.keep_up(),
            self.keep_rechecking(),
            self.keep_mailing(),
            self.keep_refreshing()
        );
    }

    /// Ends its services' sockets and writes what is pending, for when it has a successor.
    pub async fn retire(&self) -> Result<()> {
        self.services.hang_up();
        self.write_usage().await
    }

    /// Writes what is pending and closes the database.
    pub async fn close(&self) -> Result<()> {
        let written = self.retire().await;
        self.db.close().await.and(written)
    }

    /// What this node is holding just now.
    pub fn load(&self) -> Load {
        Load {
            cached_credentials: self.credentials.len(),
            waiting_hashes: self.hasher.waiting(),
            is_ready: self.ensure_current().is_ok() && self.ensure_key_is_current().is_ok(),
        }
    }

    /// The settings that it was opened with.
    pub fn config(&self) -> &Config {
        &self.config
    }

    /// Its clock and its randomness.
    pub fn world(&self) -> &World {
        &self.world
    }

    /// In one transaction, since what is stored can refuse any part of it.
    async fn store_declared(&self) -> Result<(), StartError> {
        let mut tx = self.begin(Lock::Everything, None).await?;
        self.store_declared_roles(&mut tx).await?;
        self.store_declared_realms(&mut tx).await?;
        self.store_system_keys(&mut tx).await?;
        self.store_declared_clients(&mut tx).await?;
        self.store_audit_retention(&mut tx).await?;
        tx.commit().await?;
        self.ensure_signing_key().await?;
        Ok(self.ensure_declared_clients_keys().await?)
    }
}

impl Shared {
    fn new(db: Db) -> Self {
        Self {
            db: Arc::new(db),
            hasher: Arc::default(),
            outbox: Arc::default(),
            versions: Arc::default(),
        }
    }
}
