//! The admin key and the static keys. They come from the environment, and are copied into the
//! database so that sessions can end with them.

use std::sync::atomic::Ordering;

use narthex_client::KeyId;
use serde::Deserialize;

use super::keys::{self, KeyKind};
use crate::{
    Error, Narthex, Result,
    actor::Principal,
    audit::Event,
    db::{Conn, Lock, facts::ADMIN_SEEN, query},
    need::{Right, UsersWrite},
    secrets::Digest,
    transaction::Tx,
};

#[derive(Deserialize, PartialEq)]
struct Declared {
    label: String,
    hash: String,
}

impl Narthex {
    pub(crate) async fn store_system_keys(&self, tx: &mut Tx) -> Result<()> {
        let config = &self.config.system_keys;
        let admin_seen = ADMIN_SEEN.get(tx).await?.is_some();
        self.admin_seen.store(admin_seen, Ordering::Relaxed);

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
    pub(crate) async fn note_if_admin(&self, principal: &Principal) -> Result<()> {
        if self.admin_seen.load(Ordering::Relaxed) || !is_admin_user(principal) {
            return Ok(());
        }
        let mut tx = self.begin(Lock::Everything, None).await?;
        if ADMIN_SEEN.get(&mut tx).await?.is_none() {
            let now = tx.now.to_string();
            ADMIN_SEEN.set(&mut tx, &now).await?;
        }
        let config = &self.config.system_keys;
        if config.multi_user.is_none() && !config.static_keys.is_empty() {
            declare(&mut tx, KeyKind::Static, Vec::new()).await?;
            tracing::info!("an admin user has signed in, so the static keys are off from now on");
        }
        tx.commit().await?;
        self.admin_seen.store(true, Ordering::Relaxed);
        Ok(())
    }
}

pub(crate) async fn static_key_id(conn: &mut Conn, digest: Digest) -> Result<KeyId> {
    let select = query!(
        "SELECT id FROM access_keys WHERE kind = $1 AND hash = $2",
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

/// Makes `wanted` the keys of this kind. One that stays as it is keeps its sessions.
async fn declare(tx: &mut Tx, kind: KeyKind, mut wanted: Vec<Declared>) -> Result<()> {
    #[derive(Deserialize)]
    struct Stored {
        id: KeyId,
        label: String,
        hash: String,
    }

    let select = query!(
        "SELECT id, label, hash FROM access_keys WHERE kind = $1",
        kind
    );
    for Stored { id, label, hash } in select.all(tx).await? {
        let stored = Declared { label, hash };
        if wanted.contains(&stored) {
            wanted.retain(|key| *key != stored);
        } else {
            keys::delete(tx, id).await?;
            Event::system("key.withdraw")
                .on(id)
                .detail(stored.label)
                .write(tx)
                .await?;
        }
    }
    for Declared { label, hash } in wanted {
        let id = keys::insert(tx, kind, None, &label, &hash).await?;
        Event::system("key.declare")
            .on(id)
            .detail(label)
            .write(tx)
            .await?;
    }
    Ok(())
}
