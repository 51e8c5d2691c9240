//! The admin key and the static keys. They come from the environment, and are copied into the
//! database so that sessions can end with them.
//!
//! A key that is replaced is deleted. One that is only missing is withdrawn, and keeps its sessions and
//! invites until it returns.

use std::sync::atomic::Ordering;

use narthex_client::KeyId;
use narthex_store::{
    Error, Result, Tx,
    audit::Event,
    db::{Conn, Lock, facts::Fact, query},
    secrets::Digest,
};
use serde::Deserialize;

use super::keys::{self, KeyKind};
use crate::{
    access::need::{Right, UsersWrite},
    actor::Principal,
    areas::ProjectKeys,
    config::IdentityConfig,
    sessions,
};

/// When an admin user first showed a credential.
const ADMIN_SEEN: Fact = Fact("admin_seen");

struct Declared {
    label: String,
    hash: String,
}

#[derive(Deserialize)]
struct Stored {
    id: KeyId,
    label: String,
    hash: String,
    withdrawn: bool,
}

impl ProjectKeys<'_> {
    pub(crate) async fn declare(self, tx: &mut Tx, config: &IdentityConfig) -> Result<()> {
        let config = &config.system_keys;
        let admin_seen = ADMIN_SEEN.get(tx).await?.is_some();
        self.identity
            .admin_seen
            .store(admin_seen, Ordering::Relaxed);

        let admin_key = config.admin.iter().map(|hash| Declared {
            label: "admin".to_owned(),
            hash: hash.to_string(),
        });
        declare(tx, KeyKind::Admin, admin_key.collect()).await?;

        let (in_force, rule) = match (config.multi_user, admin_seen) {
            (Some(true), _) => (false, "are off, because NARTHEX_MULTI_USER is set"),
            (Some(false), _) => (
                true,
                "work beside users, because NARTHEX_MULTI_USER is false",
            ),
            (None, true) => (false, "are off, because an admin user has signed in"),
            (None, false) => (true, "work until an admin user signs in or uses a token"),
        };
        if !config.static_keys.is_empty() {
            tracing::info!("the static keys in NARTHEX_API_KEYS {rule}");
        }
        let static_keys = (1..).zip(&config.static_keys).filter(|_| in_force);
        let static_keys = static_keys.map(|(number, digest)| Declared {
            label: format!("static-{number}"),
            hash: digest.to_string(),
        });
        declare(tx, KeyKind::Static, static_keys.collect()).await?;
        Ok(())
    }

    /// Records that an admin user has shown a credential, which retires the static keys. It is
    /// recorded without any too, so that setting some later does not open a way around the users.
    pub(crate) async fn note_if_admin(self, principal: &Principal) -> Result<()> {
        if self.identity.admin_seen.load(Ordering::Relaxed) || !is_admin_user(principal) {
            return Ok(());
        }
        let mut tx = self.store().begin(Lock::Everything, None).await?;
        if ADMIN_SEEN.get(&mut tx).await?.is_none() {
            let now = tx.now.to_string();
            ADMIN_SEEN.set(&mut tx, &now).await?;
        }
        let config = &self.config().system_keys;
        if config.multi_user.is_none() && !config.static_keys.is_empty() {
            for key in stored(&mut tx, KeyKind::Static).await? {
                delete(&mut tx, &key).await?;
            }
            tracing::info!("an admin user has signed in, so the static keys are off from now on");
        }
        tx.commit().await?;
        self.identity.admin_seen.store(true, Ordering::Relaxed);
        Ok(())
    }
}

pub(crate) async fn static_key_id(conn: &mut Conn, digest: Digest) -> Result<KeyId> {
    let select = query!(
        "SELECT id FROM access_keys WHERE kind = $1 AND hash = $2 AND withdrawn = 0",
        KeyKind::Static,
        digest.to_string(),
    );
    let id = select.column(conn).await?.pop();
    id.ok_or_else(|| Error::unauthenticated("static keys are off; sign in as a user"))
}

fn is_admin_user(principal: &Principal) -> bool {
    let global = principal.grants.global().iter();
    let mut patterns = global.flat_map(|grant| grant.role.patterns());
    principal.user().is_some() && patterns.any(|pattern| pattern.covers(UsersWrite::permission()))
}

/// Makes `wanted` the keys of this kind. One that stays keeps its sessions, also at another place in the list.
async fn declare(tx: &mut Tx, kind: KeyKind, mut wanted: Vec<Declared>) -> Result<()> {
    let stored = stored(tx, kind).await?;
    let is_new = |new: &Declared| stored.iter().all(|old| old.hash != new.hash);
    let replaces = wanted.iter().any(is_new);
    let mut any_left_or_returned = false;
    for old in &stored {
        let place = wanted.iter().position(|new| new.hash == old.hash);
        let (label, withdrawn) = match place {
            Some(place) => (wanted.remove(place).label, false),
            None if replaces => {
                delete(tx, old).await?;
                continue;
            }
            None => (old.label.clone(), true),
        };
        if (&label, withdrawn) != (&old.label, old.withdrawn) {
            tx.touch(old.id);
            let update = query!(
                "UPDATE access_keys SET label = $2, withdrawn = $3 WHERE id = $1",
                old.id,
                label,
                withdrawn,
            );
            update.execute(tx).await?;
            audit(tx, old.id, &label, withdrawn).await?;
            any_left_or_returned |= withdrawn != old.withdrawn;
        }
    }
    for Declared { label, hash } in wanted {
        let id = keys::insert(tx, kind, None, &label, &hash).await?;
        audit(tx, id, &label, false).await?;
    }
    if any_left_or_returned {
        sessions::update_suspensions(tx).await?;
    }
    Ok(())
}

async fn stored(conn: &mut Conn, kind: KeyKind) -> Result<Vec<Stored>> {
    let select = query!(
        "SELECT id, label, hash, withdrawn FROM access_keys WHERE kind = $1 ORDER BY id",
        kind
    );
    select.all(conn).await
}

async fn delete(tx: &mut Tx, key: &Stored) -> Result<()> {
    keys::delete(tx, key.id).await?;
    audit(tx, key.id, &key.label, true).await
}

async fn audit(tx: &mut Tx, id: KeyId, label: &str, withdrawn: bool) -> Result<()> {
    let event = Event::system(match withdrawn {
        true => "key.withdraw",
        false => "key.declare",
    });
    event.on(id).detail(label).write(tx).await
}
