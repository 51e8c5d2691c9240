//! What holds for every way of signing in, when it is changed.

use std::time::Duration;

use narthex_client::{Code, User, UserId};

use super::totp;
use crate::{Actor, Error, Narthex, Result, db::query, transaction::Tx};

/// A session that is older than this may have been left open.
const RECENT_SIGN_IN: Duration = Duration::from_secs(15 * 60);

impl Narthex {
    /// Whether `actor` is a person who need not sign in again to change how they sign in.
    pub fn signed_in_recently(&self, actor: &Actor) -> bool {
        actor
            .facts
            .principal
            .user()
            .is_some_and(|user| self.ensure_may_change_sign_in(actor, user).is_ok())
    }

    /// People change how they sign in only soon after they have, with all of their factors. An admin
    /// who changes another's is not asked.
    pub(crate) fn ensure_may_change_sign_in(&self, actor: &Actor, user: &User) -> Result<()> {
        let age = actor.facts.session.map(|session| {
            self.world
                .now()
                .since(actor.facts.terms.auth_time.unwrap_or(session.created_at))
        });
        let detail = if !actor.is_user(user.id) {
            return Ok(());
        } else if age.is_none_or(|age| age > RECENT_SIGN_IN) {
            "this takes a sign-in within the last 15 minutes; sign in again"
        } else if user.mfa_enrolled && !actor.facts.terms.has_second_factor() {
            "this takes a sign-in with the second factor; sign in again"
        } else {
            return Ok(());
        };
        Err(Error::new(Code::SignInAgain, detail))
    }
}

/// Enrolling one's own second factor shows it, so the session counts as one that has.
pub(super) async fn note_shown(
    tx: &mut Tx,
    actor: &Actor,
    user: UserId,
    method: &str,
) -> Result<()> {
    if let Some(session) = actor.session_id().filter(|_| actor.is_user(user)) {
        let terms = actor.facts.terms.clone().with_second_factor(method);
        query!(
            "UPDATE sessions SET amr = $2 WHERE id = $1",
            session,
            terms.amr
        )
        .execute(tx)
        .await?;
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
