//! The data as a whole: opening it, and backing it up, moving it and sealing it anew.
//!
//! Nothing here takes a permit. It is for whoever holds the database and the master key.

mod backup;
mod first_start;
mod key_rotation;

use std::{
    fs::{self, DirBuilder, Permissions},
    io,
    os::unix::fs::{DirBuilderExt, PermissionsExt},
    path::Path,
};

use futures_util::future::BoxFuture;
use narthex_guard::StartError;
use uuid::Uuid;

pub use self::{
    backup::{backup, is_backup, move_to_postgres, restore},
    key_rotation::rotate_master_key,
};
use crate::{
    Platform, Result, StoreConfig,
    db::{
        Conn, Db, Lock,
        facts::{DEPLOYMENT_ID, MASTER_KEY_PROOF},
        migrate::MIGRATIONS,
    },
    secrets::{MasterKey, SealContext},
};

/// What a start does to the rows of the crates above, in the transaction that migrates the schema. It is
/// given the format that was found, which is 0 at the first start.
pub type MigrateRows = for<'a> fn(&'a mut Conn, usize, &'a Platform) -> BoxFuture<'a, Result<()>>;

pub(crate) const KEY_ROTATED: &str =
    "the master key has been rotated; give this node the new one, and reload it";

/// Refuses a file that is named as the master key and holds none. It opens no database.
pub fn check_master_key(config: &StoreConfig) -> Result<(), StartError> {
    config
        .master_key_file
        .iter()
        .try_for_each(|path| MasterKey::read(path).map(drop))
}

/// Opens the data for a server, and makes it if this is the first start.
pub(crate) async fn open(
    config: &StoreConfig,
    platform: &Platform,
    migrate: MigrateRows,
) -> Result<(Db, MasterKey), StartError> {
    first_start::ensure_database_is_not_left_behind(config)?;
    first_start::ensure_file_is_not_missing(config)?;
    let db = connect(config).await?;
    let key = prepare(&db, config, platform, migrate).await?;
    first_start::record(config);
    Ok((db, key))
}

async fn connect(config: &StoreConfig) -> Result<Db, StartError> {
    if config.uses_data_dir() {
        let folder = &config.data_dir;
        make_private_folder(folder).map_err(|error| {
            StartError::at(folder.display(), format!("cannot keep data here: {error}"))
        })?;
    }
    config.database.connect().await
}

pub(crate) async fn connect_to_existing(config: &StoreConfig) -> Result<Db, StartError> {
    ensure_exists(config)?;
    config.database.connect().await
}

fn ensure_exists(config: &StoreConfig) -> Result<(), StartError> {
    first_start::ensure_database_is_not_left_behind(config)?;
    match config.database.is_absent() {
        true => Err(absent(config)),
        false => Ok(()),
    }
}

/// Proves the master key and migrates the database in one transaction, so that a start that is refused
/// changes nothing. The first start makes both.
async fn prepare(
    db: &Db,
    config: &StoreConfig,
    platform: &Platform,
    migrate: MigrateRows,
) -> Result<MasterKey, StartError> {
    let mut conn = db.begin(Lock::Everything).await?;
    let (version, path) = (
        MIGRATIONS.version(&mut conn).await?,
        config.master_key_path(),
    );
    if version == 0 {
        first_start::ensure_is_first(&mut conn, config).await?;
    }
    let key = match version {
        0 if !path.exists() && config.master_key_file.is_none() => {
            first_start::announce(config)?;
            MasterKey::create(&path, platform)?
        }
        0 => MasterKey::read(&path)?,
        _ => unlock(&mut conn, config).await?,
    };
    MIGRATIONS.upgrade(db, &mut conn, version).await?;
    migrate(&mut conn, version, platform).await?;
    if version == 0 {
        MASTER_KEY_PROOF
            .set(&mut conn, &key.seal(&proof_cell(), b"narthex", platform)?)
            .await?;
        let id: Uuid = platform.new_id();
        DEPLOYMENT_ID.set(&mut conn, &id.to_string()).await?;
    }
    conn.commit_slowly().await?;
    Ok(key)
}

/// The master key of a database that has this Narthex's own format.
pub(crate) async fn unlock_current(
    conn: &mut Conn,
    config: &StoreConfig,
) -> Result<MasterKey, StartError> {
    match MIGRATIONS.version(conn).await? {
        0 => Err(absent(config)),
        version if version < MIGRATIONS.latest() => Err(StartError::at(
            &config.database,
            "it has an older format; `narthex serve` upgrades it",
        )),
        _ => unlock(conn, config).await,
    }
}

async fn unlock(conn: &mut Conn, config: &StoreConfig) -> Result<MasterKey, StartError> {
    let path = config.master_key_path();
    let refuse = |problem| Err(StartError::at(path.display(), problem));
    if !path.exists() {
        return refuse(
            "the master key is missing, and the database cannot be used without it; \
                       restore the file, or name it in NARTHEX_MASTER_KEY_FILE",
        );
    }
    let key = MasterKey::read(&path)?;
    if opens(&key, conn).await? {
        return Ok(key);
    }
    // A rotation was cut off after it had sealed the database anew.
    match MasterKey::read(&key_rotation::next_key_path(&path)) {
        Ok(next) if opens(&next, conn).await? => key_rotation::put_in_place(&path).map(|_| next),
        _ => refuse("this is not the master key that the database was made with"),
    }
}

pub(crate) async fn opens(key: &MasterKey, conn: &mut Conn) -> Result<bool> {
    let proof = MASTER_KEY_PROOF.get(conn).await?;
    Ok(proof.is_some_and(|proof| opens_proof(key, &proof)))
}

pub(crate) fn opens_proof(key: &MasterKey, proof: &str) -> bool {
    key.open(&proof_cell(), proof).is_ok()
}

fn proof_cell() -> SealContext {
    SealContext::new("facts", "value", MASTER_KEY_PROOF.0)
}

fn absent(config: &StoreConfig) -> StartError {
    StartError::new(format!(
        "there is no {}; give the --config or --data-dir that the server has",
        config.database
    ))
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
