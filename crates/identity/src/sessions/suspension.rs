//! The sessions of a client, a key or a realm that has left the config. They do nothing until it
//! returns, and can be ended meanwhile like any other.

use narthex_client::RealmId;
use narthex_store::{Result, Tx, changes::Entity, db::query};

use super::store::NewSession;
use crate::actor::unknown;

/// Suspends just those sessions that rest on something withdrawn, through any number of steps.
pub async fn update_suspensions(tx: &mut Tx) -> Result<()> {
    tx.touch(Entity::everything());
    query!("UPDATE sessions SET suspended = 0 WHERE suspended = 1")
        .execute(tx)
        .await?;
    query!(
        "WITH RECURSIVE resting (id) AS (
             SELECT id FROM sessions
             WHERE realm IN (SELECT id FROM withdrawn_realms)
                OR client_id IN (SELECT id FROM clients WHERE withdrawn = 1)
                OR key_id IN (SELECT id FROM access_keys WHERE withdrawn = 1)
             UNION
             SELECT child.id FROM sessions child JOIN resting ON child.parent_id = resting.id
         )
         UPDATE sessions SET suspended = 1 WHERE id IN (SELECT id FROM resting)"
    )
    .execute(tx)
    .await
    .map(drop)
}

/// Refuses a session that would be made from a suspended one, as by a code that was given earlier.
pub(super) async fn ensure_source_is_not_suspended(tx: &mut Tx, new: &NewSession) -> Result<()> {
    if new.parent.is_none() && new.terms.realm == RealmId::LOCAL {
        return Ok(());
    }
    let suspended = query!(
        "SELECT 1 FROM sessions WHERE id = $1 AND suspended = 1
         UNION ALL SELECT 1 FROM withdrawn_realms WHERE id = $2",
        new.parent,
        new.terms.realm,
    );
    match suspended.exists(tx).await? {
        true => Err(unknown()),
        false => Ok(()),
    }
}
