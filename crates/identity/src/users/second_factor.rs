//! What TOTP and passkeys have in common.

use narthex_client::UserId;
use narthex_store::{Result, Tx, db::query};

use super::totp;
use crate::{Actor, sessions};

/// Enrolling one's own second factor shows it, so the session counts as one that has.
pub(super) async fn record_in_session(
    tx: &mut Tx,
    actor: &Actor,
    user: UserId,
    method: &str,
) -> Result<()> {
    if let Some(session) = actor.session_id().filter(|_| actor.is_user(user)) {
        let terms = actor.auth.terms.clone().with_second_factor(method);
        sessions::set_amr(tx, session, terms.amr).await?;
    }
    Ok(())
}

/// Removes TOTP, the recovery codes and the passkeys.
pub(super) async fn remove_all(tx: &mut Tx, user: UserId) -> Result<()> {
    query!("DELETE FROM passkeys WHERE user_id = $1", user)
        .execute(tx)
        .await?;
    totp::remove(tx, user).await
}
