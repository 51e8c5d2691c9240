//! One node's connection to the data.

use std::{path::PathBuf, sync::Arc, time::Duration};

use arc_swap::{ArcSwap, Guard};
use narthex_guard::StartError;

use crate::{
    Error, Platform, Result,
    audit::{RefusalBudget, RefusalLog},
    changes::{Replica, Versions, log::Follower},
    db::{Conn, Db, Location},
    secrets::{MasterKey, SealContext, hasher::Hasher},
    storage,
    storage::MigrateRows,
};

/// Where the data is, and how long the audit log keeps an entry.
#[derive(Clone)]
pub struct StoreConfig {
    pub data_dir: PathBuf,
    pub database: Location,
    /// Whether a URL is given for it, in place of the default.
    pub names_database: bool,
    pub master_key_file: Option<PathBuf>,
    pub audit_retention: Duration,
}

/// The database, the master key, and what tells caches of changes.
pub struct Store {
    pub db: Db,
    pub platform: Platform,
    pub hasher: Hasher,
    pub versions: Arc<Versions>,
    config: ArcSwap<StoreConfig>,
    master_key: ArcSwap<MasterKey>,
    pub(crate) follower: Follower,
    pub(crate) refusals: RefusalBudget,
    pub(crate) refusal_log: RefusalLog,
    pub(crate) replicas: Vec<Arc<dyn Replica>>,
}

impl Store {
    /// Opens the data for a server. It makes the database and the master key if this is the first start,
    /// and migrates an older format.
    pub async fn open(
        config: StoreConfig,
        platform: Platform,
        migrate: MigrateRows,
    ) -> Result<Self, StartError> {
        let (db, key) = storage::open(&config, &platform, migrate).await?;
        Ok(Self::new(config, platform, db, key))
    }

    /// Opens a deployment's data beside its servers. It makes nothing, and upgrades nothing.
    pub async fn attach(config: StoreConfig, platform: Platform) -> Result<Self, StartError> {
        let db = storage::connect_to_existing(&config).await?;
        let key = storage::unlock_current(&mut db.read(), &config).await?;
        Ok(Self::new(config, platform, db, key))
    }

    /// Keeps `replica` up to date from now on.
    pub fn add_replica(&mut self, replica: Arc<dyn Replica>) {
        self.replicas.push(replica);
    }

    /// Reads the master key that `config` names, and uses it if it is the database's.
    pub async fn reload_master_key(&self, config: &StoreConfig) -> Result<(), StartError> {
        let key = storage::unlock_current(&mut self.db.read(), config).await?;
        self.master_key.store(Arc::new(key));
        Ok(())
    }

    /// Goes by `config` from now on. The database stays the same.
    pub fn reconfigure(&self, config: StoreConfig) {
        self.config.store(Arc::new(config));
    }

    /// For opening sealed values. To store one, use [`Store::seal`].
    pub fn master_key(&self) -> Guard<Arc<MasterKey>> {
        self.master_key.load()
    }

    /// Seals a value that `transaction` is to store. A node that has missed a rotation of the master key
    /// is refused, since nobody could open what it wrote.
    pub async fn seal(
        &self,
        transaction: &mut Conn,
        cell: &SealContext,
        plain: &[u8],
    ) -> Result<String> {
        if !storage::opens(&self.master_key(), transaction).await? {
            return Err(Error::internal(storage::KEY_ROTATED));
        }
        self.master_key().seal(cell, plain, &self.platform)
    }

    pub(crate) fn config(&self) -> Guard<Arc<StoreConfig>> {
        self.config.load()
    }

    fn new(config: StoreConfig, platform: Platform, db: Db, master_key: MasterKey) -> Self {
        Self {
            db,
            platform,
            hasher: Hasher::default(),
            versions: Arc::default(),
            config: ArcSwap::from_pointee(config),
            master_key: ArcSwap::from_pointee(master_key),
            follower: Follower::default(),
            refusals: RefusalBudget::default(),
            refusal_log: RefusalLog::default(),
            replicas: Vec::new(),
        }
    }
}

impl StoreConfig {
    pub fn master_key_path(&self) -> PathBuf {
        let named = self.master_key_file.clone();
        named.unwrap_or_else(|| self.data_dir.join("master.key"))
    }

    pub fn uses_data_dir(&self) -> bool {
        let database_is_inside =
            matches!(&self.database, Location::Sqlite(path) if path.starts_with(&self.data_dir));
        database_is_inside || self.master_key_file.is_none()
    }
}
