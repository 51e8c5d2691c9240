//! Sessions: signing in, staying signed in, and ending that.

mod manage;
mod page_sign_in;
mod refresh;
mod rotation;
mod sign_in;
mod store;
mod suspension;

use narthex_client::{Secret, Timestamp, Tokens};

pub use page_sign_in::{Errand, PageSession, PageSignIn, SecondFactors};
pub(crate) use rotation::Refreshes;
pub use sign_in::SecondFactor;
#[cfg(feature = "ldap")]
pub(crate) use sign_in::wrong_password;
pub(crate) use store::{
    NewSession, Session, SessionKind, Started, by_code, by_id, by_secret, end, end_all_of, start,
};
pub(crate) use suspension::update_suspensions;

use crate::{Narthex, Result};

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

impl Narthex {
    /// The reply for a session that has just been committed.
    pub(crate) async fn issue(&self, Started { session, secret }: Started) -> Result<Issued> {
        let (now, expires_at) = match session.kind {
            SessionKind::Refreshing => {
                let (now, ttl) = (self.world.now(), self.config.tokens.access_ttl);
                (now, session.expires_at.min(now + ttl))
            }
            _ => (session.created_at, session.expires_at),
        };
        let (access_token, refresh_token) = match (session.kind, secret) {
            (SessionKind::Opaque | SessionKind::Page, Some(bearer)) => (bearer, None),
            (_, refresh_token) => (
                self.sign_for_session(&session, now, expires_at).await?,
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
}
