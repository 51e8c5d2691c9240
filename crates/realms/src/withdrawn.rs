//! Realms that have left the config. All that rests on their word stops, and is kept for their return.

use narthex_client::RealmId;
use narthex_identity::{sessions, users::identities};
use narthex_store::{
    Result, Tx,
    db::{Conn, query},
};

use crate::Realm;

pub(super) async fn exists(conn: &mut Conn, id: &RealmId) -> Result<bool> {
    let select = query!("SELECT 1 FROM withdrawn_realms WHERE id = $1", id);
    select.exists(conn).await
}

pub(super) async fn withdraw(tx: &mut Tx, id: &RealmId) -> Result<()> {
    query!("DELETE FROM realms WHERE id = $1", id)
        .execute(tx)
        .await?;
    query!("INSERT INTO withdrawn_realms (id) VALUES ($1)", id)
        .execute(tx)
        .await?;
    identities::withdraw_realm(tx, id).await?;
    sessions::update_suspensions(tx).await
}

/// Gives back what a realm had, if it was withdrawn. A role that its settings no longer name stays away.
pub(super) async fn restore(tx: &mut Tx, realm: &Realm) -> Result<()> {
    let id = &realm.id;
    if !exists(tx, id).await? {
        return Ok(());
    }
    let roles: Vec<_> = realm.roles().cloned().collect();
    identities::restore_realm(tx, id, &roles).await?;
    delete(tx, id).await?;
    sessions::update_suspensions(tx).await
}

/// Deletes what was kept of a realm, if it was withdrawn, so that none of it passes to another of its id.
pub(super) async fn forget(tx: &mut Tx, id: &RealmId) -> Result<()> {
    if !exists(tx, id).await? {
        return Ok(());
    }
    identities::forget_realm(tx, id).await?;
    delete(tx, id).await
}

async fn delete(tx: &mut Tx, id: &RealmId) -> Result<()> {
    let delete = query!("DELETE FROM withdrawn_realms WHERE id = $1", id);
    delete.execute(tx).await.map(drop)
}
