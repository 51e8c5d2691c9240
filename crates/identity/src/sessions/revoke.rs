//! Ends many sessions at once, when what they rest on ends.

use narthex_client::{ClientUuid, RealmId, SessionId, UserId};
use narthex_store::{
    Result, Tx,
    db::{Query, query},
};

use crate::tokens::Audience;

/// Ends a user's sessions, but for `keep`, and those in which it acts for others.
pub async fn end_all_of(tx: &mut Tx, user: UserId, keep: Option<SessionId>) -> Result<()> {
    tx.touch(user);
    query!("DELETE FROM sessions WHERE user_id = $1", user)
        .with_some("AND id <>", keep)
        .execute(tx)
        .await?;
    let acted_for = query!("DELETE FROM sessions WHERE extender_id = $1", user);
    end_with_derived(tx, acted_for).await
}

/// Ends the sessions that a realm vouched for: those of one user, or of all.
pub(crate) async fn end_from_realm(
    tx: &mut Tx,
    realm: &RealmId,
    user: Option<UserId>,
) -> Result<()> {
    let delete = query!("DELETE FROM sessions WHERE realm = $1", realm);
    end_with_derived(tx, delete.with_some("AND user_id =", user)).await
}

/// Ends what a client has of one user for one audience.
pub async fn end_delegated(
    tx: &mut Tx,
    user: UserId,
    client: ClientUuid,
    audience: &Audience,
) -> Result<()> {
    tx.touch(user);
    let delete = query!(
        "DELETE FROM sessions WHERE client_id = $1 AND user_id = $2 AND audience",
        client,
        user
    )
    .among(audience.with_same_app());
    delete.execute(tx).await.map(drop)
}

/// Ends the sessions in which a client acts for users by token exchange.
pub async fn end_exchanged_by(tx: &mut Tx, client: ClientUuid) -> Result<()> {
    let delete = query!(
        "DELETE FROM sessions WHERE client_id = $1 AND acting <> ''",
        client
    );
    end_with_derived(tx, delete).await
}

/// Ends the one-time tokens that a client's own tokens made. They are its only sessions with no user.
pub async fn end_one_time_of(tx: &mut Tx, client: ClientUuid) -> Result<()> {
    let delete = query!(
        "DELETE FROM sessions WHERE client_id = $1 AND user_id IS NULL",
        client
    );
    delete.execute(tx).await.map(drop)
}

/// Ends the sessions that were given for an app. It touches nothing, since they work only while there is that app.
pub(crate) async fn end_for_audience(tx: &mut Tx, audience: &Audience) -> Result<()> {
    let delete = query!("DELETE FROM sessions WHERE audience").among(audience.with_same_app());
    delete.execute(tx).await.map(drop)
}

/// What was derived from them goes with them, and is the same users'.
async fn end_with_derived(tx: &mut Tx, delete: Query) -> Result<()> {
    for user in delete
        .then("RETURNING user_id")
        .column::<UserId>(tx)
        .await?
    {
        tx.touch(user);
    }
    Ok(())
}
