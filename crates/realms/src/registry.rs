//! Which realms there are: those of the config, and those that admins have stored.

use std::{collections::BTreeMap, sync::Arc};

use arc_swap::ArcSwap;
use narthex_client::{Page, RealmChoice, RealmId, RealmKind};
use narthex_identity::users::identities;
use narthex_store::{
    Error, Result, Tx,
    audit::Event,
    db::{Conn, query},
    secrets::{Digest, SealContext},
};
use quick_cache::sync::Cache;
use serde::Deserialize;

use crate::{Realm, Realms, withdrawn};

pub(super) const MAX_STORED: usize = 100;

/// This crate's part of the config: the realms that it declares.
#[derive(Clone, Default)]
pub struct RealmsConfig {
    pub realms: BTreeMap<RealmId, Arc<Realm>>,
}

/// What one node keeps for its realms.
pub struct RealmsState {
    pub(crate) config: ArcSwap<RealmsConfig>,
    /// Stored realms, by their sealed settings. The row is read at each use, so a change holds at once
    /// on every node; this only keeps what a realm has fetched.
    stored: Cache<Digest, Arc<Realm>>,
}

impl RealmsState {
    pub fn new(config: RealmsConfig) -> Self {
        Self {
            config: ArcSwap::from_pointee(config),
            stored: Cache::new(8 * MAX_STORED),
        }
    }

    /// Goes by `config` from now on. A realm whose settings are the same keeps what it has fetched, and the
    /// sign-ins that are under way there.
    pub fn reconfigure(&self, mut config: RealmsConfig) {
        let old = self.config.load();
        for (id, realm) in &mut config.realms {
            if let Some(same) = old.realms.get(id).filter(|old| old.has_settings_of(realm)) {
                realm.clone_from(same);
            }
        }
        self.config.store(Arc::new(config));
    }
}

#[derive(Deserialize)]
struct Stored {
    id: RealmId,
    settings: String,
}

impl Realms<'_> {
    /// The ways to sign in, Narthex's own passwords first.
    pub async fn choices(self) -> Result<Page<RealmChoice>> {
        let local = self
            .identity
            .config()
            .password_sign_in
            .then(|| RealmChoice {
                id: RealmId::default(),
                kind: RealmKind::Local,
                display_name: format!("{} account", self.identity.config().name),
                login_hint: None,
                logo_url: None,
            });
        let realms = self.all().await?;
        let items = local.into_iter().chain(realms.iter().map(|r| r.choice()));
        let (items, next) = (items.collect(), None);
        Ok(Page { items, next })
    }

    pub(super) async fn all(self) -> Result<Vec<Arc<Realm>>> {
        let stored = query!("SELECT * FROM realms WHERE settings IS NOT NULL ORDER BY id");
        let stored: Vec<Stored> = stored.all(&mut self.store().db.read()).await?;
        let config = self.config();
        let declared = config.realms.values().cloned().map(Ok);
        declared
            .chain(stored.iter().map(|row| self.unseal(row)))
            .collect()
    }

    pub(super) async fn find(self, conn: &mut Conn, id: &RealmId) -> Result<Option<Arc<Realm>>> {
        if let Some(declared) = self.config().realms.get(id) {
            return Ok(Some(Arc::clone(declared)));
        }
        let row = query!(
            "SELECT * FROM realms WHERE id = $1 AND settings IS NOT NULL",
            id
        );
        let row: Option<Stored> = row.optional(conn).await?;
        row.map(|row| self.unseal(&row)).transpose()
    }

    pub(super) async fn realm(self, id: &RealmId) -> Result<Arc<Realm>> {
        let found = self.find(&mut self.store().db.read(), id).await?;
        found.ok_or_else(|| Error::not_found("realm"))
    }

    /// Whether `realm` is still as it was when it was asked.
    pub(super) async fn is_unchanged(self, conn: &mut Conn, realm: &Realm) -> Result<bool> {
        let now = self.find(conn, &realm.id).await?;
        // A node with a newer config may have withdrawn one that this node's still declares.
        let is_noted = query!("SELECT 1 FROM realms WHERE id = $1", realm.id)
            .exists(conn)
            .await?;
        Ok(is_noted && now.is_some_and(|now| std::ptr::eq(&*now, realm)))
    }

    /// Notes the config's realms in the database, and withdraws those that have left the config.
    pub async fn declare(self, tx: &mut Tx, config: &RealmsConfig) -> Result<()> {
        let declared = query!("SELECT id FROM realms WHERE settings IS NULL");
        let declared: Vec<RealmId> = declared.column(tx).await?;
        for id in declared.iter().filter(|id| !config.realms.contains_key(id)) {
            tracing::warn!("the realm {id} has left the config, and is withdrawn until it returns");
            withdrawn::withdraw(tx, id).await?;
            Event::system("realm.withdraw").on(id).write(tx).await?;
        }
        for (id, realm) in &config.realms {
            if declared.contains(id) {
                continue;
            }
            if query!("SELECT 1 FROM realms WHERE id = $1", id)
                .exists(tx)
                .await?
            {
                return Err(Error::conflict(format!(
                    "the realm `{id}` is in the config, and was also added by the API; \
                     remove that one first, or use another id"
                )));
            }
            put(tx, id, None).await?;
            withdrawn::restore(tx, realm).await?;
            Event::system("realm.declare").on(id).write(tx).await?;
        }
        Ok(())
    }

    pub(super) async fn store_realm(self, tx: &mut Tx, realm: &Realm) -> Result<()> {
        let json = serde_json::to_vec(&realm.settings).map_err(Error::internal)?;
        let sealed = self.store().seal(tx, &cell(&realm.id), &json).await?;
        withdrawn::forget(tx, &realm.id).await?;
        put(tx, &realm.id, Some(sealed)).await
    }

    fn unseal(self, row: &Stored) -> Result<Arc<Realm>> {
        self.state
            .stored
            .get_or_insert_with(&Digest::of(&row.settings), || {
                let json = self
                    .store()
                    .master_key()
                    .open(&cell(&row.id), &row.settings)?;
                let settings = serde_json::from_slice(&json).map_err(Error::internal)?;
                Realm::from_stored(settings)
                    .map(Arc::new)
                    .map_err(Error::internal)
            })
    }
}

async fn put(tx: &mut Tx, id: &RealmId, settings: Option<String>) -> Result<()> {
    identities::ensure_no_local_name_ends_in(tx, id).await?;
    let upsert = query!(
        "INSERT INTO realms (id, settings) VALUES ($1, $2)
         ON CONFLICT (id) DO UPDATE SET settings = $2",
        id,
        settings,
    );
    upsert.execute(tx).await.map(drop)
}

pub(super) async fn remove(tx: &mut Tx, id: &RealmId) -> Result<()> {
    identities::mark_gone(tx, id, None).await?;
    let delete = query!("DELETE FROM realms WHERE id = $1", id);
    delete.execute(tx).await.map(drop)
}

fn cell(id: &RealmId) -> SealContext {
    SealContext::new("realms", "settings", id)
}
