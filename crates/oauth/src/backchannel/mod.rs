//! Tells clients that a sign-in has ended (OpenID Connect Back-Channel Logout 1.0).
//!
//! A row of `client_sign_ins` stands for one sign-in at one client. Whatever deletes its session or its user sets a
//! foreign key to null, and the row is then due. So no way of ending a session has to know of this, and none waits.

mod delivery;
mod recheck;

use std::time::Duration;

use narthex_client::SessionId;
use narthex_identity::{actor::PrincipalId, sessions::NewSession};
use narthex_store::{
    Result, Tx,
    db::{Lock, query},
};
use uuid::Uuid;

pub(crate) use self::recheck::Rechecks;
use crate::{ClientRow, OAuth};

/// How long an app's own session is assumed to last.
const REMEMBERED: Duration = Duration::from_secs(365 * 24 * 60 * 60);
const POLL: Duration = Duration::from_secs(1);

/// Remembers a sign-in at a client that wants to hear of its end. A device has no `browser`.
pub(crate) async fn note_sign_in(
    tx: &mut Tx,
    client: &ClientRow,
    new: &NewSession,
    browser: Option<SessionId>,
) -> Result<()> {
    let has_id_token = new
        .terms
        .delegation
        .as_ref()
        .is_some_and(|given| given.scope.has("openid"));
    let (PrincipalId::User(user), true, Some(_)) = (
        new.who,
        has_id_token,
        &client.options.backchannel_logout_uri,
    ) else {
        return Ok(());
    };
    let insert = query!(
        "INSERT INTO client_sign_ins (id, client_id, user_id, sub, session_id, sid, state, attempts, due_at, expires_at)
         VALUES ($1, $2, $3, $3, $4, $4, $5, 0, 0, $6)
         ON CONFLICT (client_id, sid) DO UPDATE SET state = $5, attempts = 0, due_at = 0",
        tx.new_id::<Uuid>(), client.id, user, browser, browser.map_or("detached", |_| "live"), tx.now + REMEMBERED,
    );
    insert.execute(tx).await.map(drop)
}

/// Someone who signs in again has not signed out. The client keeps the `sid` that it was told.
pub(crate) async fn hand_on(tx: &mut Tx, old: SessionId, successor: SessionId) -> Result<()> {
    let update = query!(
        "UPDATE client_sign_ins SET session_id = $2 WHERE session_id = $1",
        old,
        successor
    );
    update.execute(tx).await.map(drop)
}

impl OAuth<'_> {
    /// Sends the logout tokens that are due. It never returns, and must run while serving.
    pub async fn run_logouts(self) {
        let rechecks = async {
            loop {
                tokio::time::sleep(POLL).await;
                if let Err(error) = self.recheck_sign_ins().await {
                    tracing::warn!(
                        "sign-ins at clients could not be checked: {}",
                        error.with_cause()
                    );
                }
            }
        };
        tokio::join!(self.deliver_logouts(), rechecks);
    }

    /// Must run before expired sessions are deleted. An app's own session may well outlast the browser's at
    /// Narthex, so one that merely runs out signs nobody out.
    pub async fn detach_expired_sign_ins(self) -> Result<()> {
        let soon = self.store().platform.now() + 10 * POLL;
        let expiring = |start: &'static str| {
            let sessions = query!(start)
                .then("WHERE state = 'live' AND session_id IN (SELECT id FROM sessions");
            sessions.with("WHERE expires_at <=", soon).then(")")
        };
        if !expiring("SELECT 1 FROM client_sign_ins")
            .exists(&mut self.store().db.read())
            .await?
        {
            return Ok(());
        }
        let mut tx = self.store().begin(Lock::Only(Vec::new()), None).await?;
        expiring("UPDATE client_sign_ins SET state = 'detached'")
            .execute(&mut tx)
            .await?;
        tx.commit().await
    }
}
