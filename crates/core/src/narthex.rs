//! Opens Narthex on its data.

use std::{
    fs::{self, DirBuilder, Permissions},
    io,
    os::unix::fs::{DirBuilderExt, PermissionsExt},
    path::Path,
    sync::{Arc, atomic::AtomicBool},
};

use arc_swap::ArcSwap;
use narthex_client::{ClientId, ProjectId, Secret};
use narthex_policy::Slug;
use tokio::sync::Mutex;

use crate::{
    Config, Result, StartError, World,
    actor::{CacheKey, Facts, Principal, Usage, Who},
    audit::RefusalBudget,
    changes::{Cache, Follower, Versions},
    db::{Conn, Db, Lock, facts, migrate, query},
    gate::Apps,
    mail::Outbox,
    oauth::{Client, Documents, Polls},
    projects::Openness,
    realms::Registry,
    secrets::{Cell, Hasher, MasterKey},
    services,
    tokens::KeyRing,
};

const MIB: u64 = 1 << 20;

/// One node of a deployment. Every operation is a method of this.
pub struct Narthex {
    pub(crate) config: Config,
    pub(crate) world: World,
    pub(crate) db: Db,
    pub(crate) master_key: MasterKey,
    pub(crate) hasher: Hasher,

    pub(crate) versions: Arc<Versions>,
    pub(crate) follower: Follower,
    pub(crate) credentials: Cache<CacheKey, Facts>,
    pub(crate) principals: Cache<Who, Principal>,
    pub(crate) open_projects: Cache<Slug, Openness>,
    pub(crate) key_ring: Cache<(), KeyRing>,
    pub(crate) making_key: Mutex<()>,
    pub(crate) clients: Cache<ClientId, Client>,
    pub(crate) documents: Documents,
    pub(crate) polls: Polls,
    pub(crate) services: services::State,
    pub(crate) registry: Registry,

    pub(crate) usage: Usage,
    pub(crate) outbox: Outbox,
    pub(crate) apps: ArcSwap<Apps>,
    pub(crate) importing: Mutex<()>,
    pub(crate) refusals: RefusalBudget,
    pub(crate) admin_seen: AtomicBool,
}

impl Narthex {
    /// Opens the database, and makes it and the master key if this is the first start.
    ///
    /// A server goes on with [`Narthex::start`] and [`Narthex::run`].
    pub async fn open(config: Config, world: World) -> Result<Self, StartError> {
        if config.uses_data_dir() {
            let folder = &config.data_dir;
            make_private_folder(folder).map_err(|error| {
                StartError::at(folder.display(), format!("cannot keep data here: {error}"))
            })?;
        }
        let db = config.database.connect().await?;
        let master_key = unlock(&db, &config, &world).await?;
        let versions = Arc::default();
        let narthex = Self {
            apps: ArcSwap::from_pointee(config.apps.clone()),
            config,
            world,
            db,
            master_key,
            hasher: Hasher::default(),
            follower: Follower::default(),
            credentials: Cache::new(96 * MIB, &versions),
            principals: Cache::new(64 * MIB, &versions),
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
            outbox: Outbox::default(),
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
        self.store_declared_roles().await?;
        self.store_system_keys().await?;
        self.store_declared_realms().await?;
        self.ensure_signing_key().await?;
        self.store_declared_clients().await?;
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
            self.keep_mailing()
        );
    }

    /// Writes what is pending and closes the database.
    pub async fn close(&self) -> Result<()> {
        self.services.hang_up();
        let written = self.write_usage().await;
        self.db.close().await.and(written)
    }

    /// The settings that it was opened with.
    pub fn config(&self) -> &Config {
        &self.config
    }

    /// Its clock and its randomness.
    pub fn world(&self) -> &World {
        &self.world
    }
}

/// Migrates the database and proves the master key in one transaction, so that a start that is
/// refused changes nothing.
async fn unlock(db: &Db, config: &Config, world: &World) -> Result<MasterKey, StartError> {
    let mut conn = db.begin(Lock::Everything).await?;
    let version = migrate::version(&mut conn).await?;
    let path = config.master_key_path();
    let refuse = |problem| Err(StartError::at(path.display(), problem));
    let key = match version {
        0 if !path.exists() && config.master_key_file.is_none() => MasterKey::create(&path, world)?,
        1.. if !path.exists() => {
            return refuse(
                "the master key is missing, and the database cannot be used without it; \
                 restore the file, or name it in NARTHEX_MASTER_KEY_FILE",
            );
        }
        _ => MasterKey::read(&path)?,
    };

    let cell = Cell::new("facts", "value", facts::MASTER_KEY_PROOF.0);
    if version > 0 {
        let proof = facts::MASTER_KEY_PROOF.get(&mut conn).await?;
        if key.open(&cell, &proof.unwrap_or_default()).is_err() {
            return refuse("this is not the master key that the database was made with");
        }
    }
    migrate::upgrade(&mut conn, version).await?;
    if version == 0 {
        let proof = key.seal(&cell, b"narthex", world)?;
        facts::MASTER_KEY_PROOF.set(&mut conn, &proof).await?;
        make_default_project(&mut conn, world).await?;
    }
    conn.commit().await?;
    Ok(key)
}

async fn make_default_project(conn: &mut Conn, world: &World) -> Result<u64> {
    query!(
        "INSERT INTO projects (id, slug, open, created_at) VALUES ($1, $2, 0, $3)",
        world.new_id::<ProjectId>(),
        Slug::default(),
        world.now(),
    )
    .execute(conn)
    .await
}

fn make_private_folder(path: &Path) -> io::Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(path)?;
    if fs::metadata(path)?.permissions().mode() & 0o077 == 0 {
        return Ok(());
    }
    // An empty folder was made for us. One that holds files may be shared, and is not ours to lock.
    let empty = fs::read_dir(path)?.next().is_none();
    if !empty || fs::set_permissions(path, Permissions::from_mode(0o700)).is_err() {
        tracing::warn!("others can list {}; `chmod 700` it", path.display());
    }
    Ok(())
}
