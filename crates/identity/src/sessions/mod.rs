//! Sessions: signing in, staying signed in, and ending that.

mod limits;
mod manage;
mod page_sign_in;
mod realm_proof;
mod refresh;
mod refresh_batch;
mod revoke;
mod sign_in;
mod step_up;
mod store;
mod suspension;

pub(crate) use limits::IdleClock;
use narthex_client::{Secret, Timestamp, Tokens};
use narthex_store::Result;
pub use page_sign_in::{PageContext, PageSession, PageSignIn, SecondFactorOptions};
pub use realm_proof::RealmProof;
pub(crate) use refresh_batch::Refreshes;
pub use revoke::{end_all_of, end_delegated, end_exchanged_by, end_one_time_of};
pub(crate) use revoke::{end_for_audience, end_from_realm};
pub use sign_in::{FirstFactorOutcome, SecondFactor, wrong_password};
pub use store::{NewSession, Session, SessionKind, StartedSession, by_code, by_id, end, start};
pub(crate) use store::{bind_to_nonce, by_secret, note_used, set_amr};
pub use suspension::update_suspensions;

use crate::{areas::Sessions, protocols::ClientTokens};

/// A session's tokens, as a sign-in or a refresh gives them.
#[derive(Debug)]
#[non_exhaustive]
pub struct Issued {
    /// The reply.
    pub tokens: Tokens,
    /// When the session ends, unless it is refreshed.
    pub expires_at: Timestamp,
}

impl Issued {
    /// Takes the refresh token out of the reply, for a cookie, and puts its CSRF token in.
    pub fn take_refresh_cookie(&mut self) -> Option<Secret> {
        let token = self.tokens.refresh_token.take()?;
        self.tokens.csrf_token = refresh::csrf_token(&token).map(Secret::from);
        Some(token)
    }
}

impl Sessions<'_> {
    /// The reply for a session that has just been committed.
    pub async fn issue(
        self,
        StartedSession {
            mut session,
            secret,
        }: StartedSession,
    ) -> Result<Issued> {
        session.expires_at = self.end_of(&session);
        let client = self.client_of(&session).await?;
        let (now, expires_at) = match session.kind {
            SessionKind::Refreshing => {
                let (now, ttl) = (
                    self.store().platform.now(),
                    client
                        .as_ref()
                        .map_or(self.config().tokens.access_ttl, |it| it.access_ttl),
                );
                (now, session.expires_at.min(now + ttl))
            }
            _ => (session.created_at, session.expires_at),
        };
        let (access_token, refresh_token) = match (session.kind, secret) {
            (SessionKind::Opaque | SessionKind::Page, Some(bearer)) => (bearer, None),
            (_, refresh_token) => (
                self.identity
                    .jwts()
                    .sign_for_session(&session, client.as_ref(), now, expires_at)
                    .await?,
                refresh_token,
            ),
        };
        let tokens = Tokens {
            access_token,
            token_type: "Bearer".to_owned(),
            expires_in: (expires_at.seconds() - now.seconds()).max(0).unsigned_abs(),
            refresh_token,
            csrf_token: None,
            session_id: session.id,
        };
        let expires_at = session.expires_at;
        Ok(Issued { tokens, expires_at })
    }

    /// How the tokens of an OAuth client's session are made.
    async fn client_of(self, session: &Session) -> Result<Option<ClientTokens>> {
        let Some(given) = &session.terms.delegation else {
            return Ok(None);
        };
        let clients = &self.identity.protocols.clients;
        clients
            .token_settings(self.identity, given.client)
            .await
            .map(Some)
    }
}
