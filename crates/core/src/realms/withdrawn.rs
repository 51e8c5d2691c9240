//! Realms that have left the config. All that rests on their word stops, and is kept for their return.

use narthex_client::RealmId;

use super::Realm;
use crate::{
    Result,
    db::{Conn, Query, query},
    sessions,
    transaction::Tx,
};

pub(super) async fn exists(conn: &mut Conn, id: &RealmId) -> Result<bool> {
    let select = query!("SELECT 1 FROM withdrawn_realms WHERE id = $1", id);
    select.exists(conn).await
}

pub(super) async fn withdraw(tx: &mut Tx, id: &RealmId) -> Result<()> {
    let statements = [
        query!("DELETE FROM realms WHERE id = $1", id),
        query!("INSERT INTO withdrawn_realms (id) VALUES ($1)", id),
        query!(
            "UPDATE identities SET gone_at = $2, withdrawn = 1 WHERE realm = $1 AND gone_at IS NULL",
            id,
            tx.now,
        ),
        query!(
            "INSERT INTO withdrawn_grants (id, user_id, realm, role)
             SELECT g.id, user_id, realm, g.role FROM grants g JOIN identities USING (user_id, realm)
             WHERE realm = $1",
            id,
        ),
        query!(
            "INSERT INTO withdrawn_members (user_id, realm, group_id)
             SELECT user_id, realm, m.group_id FROM members m JOIN identities USING (user_id, realm)
             WHERE realm = $1",
            id,
        ),
        query!("DELETE FROM grants WHERE realm = $1", id),
        query!("DELETE FROM members WHERE realm = $1", id),
    ];
    run(tx, statements).await?;
    sessions::update_suspensions(tx).await
}

/// Gives back what a realm had, if it was withdrawn. A role that its settings no longer name stays away.
pub(super) async fn restore(tx: &mut Tx, realm: &Realm) -> Result<()> {
    let id = &realm.id;
    if !exists(tx, id).await? {
        return Ok(());
    }
    let statements = [
        query!(
            "UPDATE identities SET gone_at = NULL, withdrawn = 0 WHERE realm = $1 AND withdrawn = 1",
            id,
        ),
        query!(
            "INSERT INTO grants (id, user_id, role, kind, realm)
             SELECT id, user_id, role, 'global', realm FROM withdrawn_grants
             WHERE realm = $1 AND role",
            id,
        )
        .among(realm.roles()),
        query!(
            "INSERT INTO members (group_id, user_id, realm)
             SELECT group_id, user_id, realm FROM withdrawn_members WHERE realm = $1
             ON CONFLICT DO NOTHING",
            id,
        ),
        query!("DELETE FROM withdrawn_realms WHERE id = $1", id),
    ];
    run(tx, statements).await?;
    sessions::update_suspensions(tx).await
}

/// Deletes what was kept of a realm, if it was withdrawn, so that none of it passes to another of its id.
pub(super) async fn forget(tx: &mut Tx, id: &RealmId) -> Result<()> {
    if !exists(tx, id).await? {
        return Ok(());
    }
    let statements = [
        query!("DELETE FROM sessions WHERE realm = $1", id),
        query!("UPDATE identities SET withdrawn = 0 WHERE realm = $1", id),
        query!("DELETE FROM withdrawn_realms WHERE id = $1", id),
    ];
    run(tx, statements).await
}

async fn run<const N: usize>(tx: &mut Tx, statements: [Query; N]) -> Result<()> {
    for statement in statements {
        statement.execute(tx).await?;
    }
    Ok(())
}
