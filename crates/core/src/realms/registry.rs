//! Which realms there are: those of the config, and those that admins have stored.

use std::sync::Arc;

use narthex_client::{Page, RealmChoice, RealmId, RealmKind};
use quick_cache::sync::Cache;
use serde::Deserialize;

use super::{Realm, identities, withdrawn};
use crate::{
    Error, Narthex, Result,
    audit::Event,
    db::{Conn, query},
    secrets::{Cell, Digest},
    transaction::Tx,
};

pub(super) const MAX_STORED: usize = 100;

/// Stored realms, by their sealed settings. The row is read at each use, so a change holds at once
/// on every node; this only keeps what a realm has fetched.
pub(crate) struct Registry(Cache<Digest, Arc<Realm>>);

impl Default for Registry {
    fn default() -> Self {
        Self(Cache::new(8 * MAX_STORED))
    }
}

#[derive(Deserialize)]
struct Stored {
    id: RealmId,
    settings: String,
}

impl Narthex {
    /// The ways to sign in, Narthex's own passwords first.
    pub async fn realm_choices(&self) -> Result<Page<RealmChoice>> {
        let local = self.config.password_sign_in.then(|| RealmChoice {
            id: RealmId::default(),
            kind: RealmKind::Local,
            display_name: format!("{} account", self.config.brand.name),
            login_hint: None,
            logo_url: None,
        });
        let realms = self.realms().await?;
        let items = local.into_iter().chain(realms.iter().map(|r| r.choice()));
        let (items, next) = (items.collect(), None);
        Ok(Page { items, next })
    }

    pub(super) async fn realms(&self) -> Result<Vec<Arc<Realm>>> {
        let stored = query!("SELECT * FROM realms WHERE settings IS NOT NULL ORDER BY id");
        let stored: Vec<Stored> = stored.all(&mut self.db.read()).await?;
        let declared = self.config.realms.values().cloned().map(Ok);
        declared
            .chain(stored.iter().map(|row| self.revive(row)))
            .collect()
    }

    pub(super) async fn find_realm(
        &self,
        conn: &mut Conn,
        id: &RealmId,
    ) -> Result<Option<Arc<Realm>>> {
        if let Some(declared) = self.config.realms.get(id) {
            return Ok(Some(Arc::clone(declared)));
        }
        let row = query!(
            "SELECT * FROM realms WHERE id = $1 AND settings IS NOT NULL",
            id
        );
        let row: Option<Stored> = row.optional(conn).await?;
        row.map(|row| self.revive(&row)).transpose()
    }

    pub(super) async fn realm(&self, id: &RealmId) -> Result<Arc<Realm>> {
        let found = self.find_realm(&mut self.db.read(), id).await?;
        found.ok_or_else(|| Error::not_found("realm"))
    }

    /// Whether `realm` is still as it was when it was asked.
    pub(super) async fn is_unchanged(&self, conn: &mut Conn, realm: &Realm) -> Result<bool> {
        let now = self.find_realm(conn, &realm.id).await?;
        // A node with a newer config may have withdrawn one that this node's still declares.
        let is_noted = query!("SELECT 1 FROM realms WHERE id = $1", realm.id)
            .exists(conn)
            .await?;
        Ok(is_noted && now.is_some_and(|now| std::ptr::eq(&*now, realm)))
    }

    /// Notes the config's realms in the database, and withdraws those that have left the config.
    pub(crate) async fn store_declared_realms(&self, tx: &mut Tx) -> Result<()> {
        let declared = query!("SELECT id FROM realms WHERE settings IS NULL");
        let declared: Vec<RealmId> = declared.column(tx).await?;
        for id in declared
            .iter()
            .filter(|id| !self.config.realms.contains_key(id))
        {
            tracing::warn!("the realm {id} has left the config, and is withdrawn until it returns");
            withdrawn::withdraw(tx, id).await?;
            Event::system("realm.withdraw").on(id).write(tx).await?;
        }
        for (id, realm) in &self.config.realms {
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

    pub(super) async fn store_realm(&self, tx: &mut Tx, realm: &Realm) -> Result<()> {
        let json = serde_json::to_vec(&realm.settings).map_err(Error::internal)?;
        let sealed = self.seal(tx, &cell(&realm.id), &json).await?;
        withdrawn::forget(tx, &realm.id).await?;
        put(tx, &realm.id, Some(sealed)).await
    }

    fn revive(&self, row: &Stored) -> Result<Arc<Realm>> {
        self.registry
            .0
            .get_or_insert_with(&Digest::of(&row.settings), || {
                let json = self.master_key.open(&cell(&row.id), &row.settings)?;
                let settings = serde_json::from_slice(&json).map_err(Error::internal)?;
                Realm::revive(settings)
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
    identities::withdraw(tx, id, None).await?;
    let delete = query!("DELETE FROM realms WHERE id = $1", id);
    delete.execute(tx).await.map(drop)
}

fn cell(id: &RealmId) -> Cell {
    Cell::new("realms", "settings", id)
}
