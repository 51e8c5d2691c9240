//! Rotating refresh tokens, with reuse detection (RFC 9700, section 4.14).
//!
//! A token is its session's *family*, which never changes, and a secret, which changes at each
//! refresh. So any token that the session ever had is recognised, in one row of constant size.
//! Each secret is derived from the one before and a stored salt. Whoever holds the previous token
//! can thus be given the current one again, though the database holds neither.

use narthex_client::{AuthMethod, Code, Outcome, Secret, SessionId, Timestamp};
use narthex_store::{
    Error, Platform, Result, Tx,
    audit::Event,
    db::{Conn, Lock, query},
    secrets::{Digest, SecretKind, derive_token, mac, same},
};
use serde::Deserialize;

use super::{
    IdleClock, Issued,
    refresh_batch::Rotation,
    store::{self, Session, SessionKind, StartedSession},
};
use crate::{Sender, actor::PrincipalId, areas::Sessions};

pub struct RefreshToken {
    family: [u8; 16],
    secret: [u8; 32],
}

impl RefreshToken {
    pub(super) fn first(platform: &Platform) -> Self {
        let (family, secret) = (platform.random(), platform.random());
        Self { family, secret }
    }

    pub(super) fn decode(text: &Secret) -> Option<Self> {
        let payload = SecretKind::RefreshToken.decode(text.expose())?;
        let (family, secret) = payload.split_first_chunk()?;
        let (family, secret) = (*family, secret.try_into().ok()?);
        Some(Self { family, secret })
    }

    pub(super) fn encode(&self) -> Secret {
        SecretKind::RefreshToken.encode(&[&self.family[..], &self.secret].concat())
    }

    pub(super) fn family(&self) -> Digest {
        Digest::of(self.family)
    }

    pub(super) fn digest(&self) -> Digest {
        Digest::of(self.secret)
    }

    /// The session that it belongs or once belonged to.
    pub(super) async fn session(&self, conn: &mut Conn) -> Result<Option<Session>> {
        store::by_secret(conn, SessionKind::Refreshing, self.family()).await
    }

    fn successor(&self, salt: Digest) -> Self {
        let secret = *mac(&self.secret, salt.as_bytes()).as_bytes();
        Self { secret, ..*self }
    }
}

/// It is the same throughout a session, so that one tab's refresh does not void another tab's.
pub(super) fn csrf_token(refresh_token: &Secret) -> Option<String> {
    RefreshToken::decode(refresh_token).map(|token| derive_token(token.family, "csrf"))
}

#[derive(Deserialize)]
struct Latest {
    refresh_hash: Digest,
    refresh_salt: Option<Digest>,
    refreshed_at: Option<Timestamp>,
}

impl Sessions<'_> {
    /// Refuses a refresh cookie that does not come with its CSRF token.
    pub fn ensure_refresh_csrf(self, cookie: &Secret, shown: Option<&str>) -> Result<()> {
        let expected = csrf_token(cookie).ok_or_else(unknown)?;
        if shown.is_some_and(|shown| same(shown, &expected)) {
            return Ok(());
        }
        let detail = "the refresh cookie must come with the sign-in's csrf_token, as X-CSRFToken";
        Err(Error::new(Code::Csrf, detail))
    }

    /// Trades a refresh token for the session's next tokens.
    pub async fn refresh(self, sender: &Sender, token: &Secret) -> Result<Issued> {
        self.store().ensure_current()?;
        let (token, known) = self.refreshable(token).await?;
        if known.terms.delegation.is_some() {
            let detail = "this refresh token is an OAuth client's, and is for /oauth/token";
            return Err(Error::new(Code::InvalidRefreshToken, detail));
        }
        self.issue(self.renew(sender, &token, known).await?).await
    }

    /// Rotates the refresh token of the session that [`Sessions::refreshable`] found.
    pub async fn renew(
        self,
        sender: &Sender,
        token: &RefreshToken,
        mut session: Session,
    ) -> Result<StartedSession> {
        if session.suspended {
            return Err(unknown());
        }
        if let Some(idle) = self.ensure_still_refreshes(&session).await? {
            self.identity
                .usage
                .note_sign_in(idle.sign_in, self.store().platform.now());
        }
        if let (AuthMethod::Ldap, PrincipalId::User(user)) =
            (session.terms.auth_method, session.who)
        {
            let realms = &self.identity.protocols.realms;
            realms
                .recheck(self.identity, &session.terms.realm, user)
                .await?;
        }
        if !session.terms.rests_on_a_provider() {
            let client = self.client_of(&session).await?;
            let ttl = client.map_or(self.config().tokens.refresh_ttl, |it| it.refresh_ttl);
            session.expires_at = session.terms.cap(self.store().platform.now() + ttl);
        }
        session.expires_at = self.end_of(&session);
        let salt = Digest::of(self.store().platform.random::<32>());
        let successor = token.successor(salt);
        let rotation = Rotation {
            session: session.id,
            from: token.digest(),
            to: successor.digest(),
            salt,
            expires_at: session.expires_at,
        };
        match self.identity.refreshes.rotations.ask(rotation).await? {
            true => Ok(StartedSession {
                session,
                secret: Some(successor.encode()),
            }),
            false => Box::pin(self.judge_old_token(sender, token, session.id)).await,
        }
    }

    /// The live session whose current refresh token this is.
    pub async fn refreshed_by(self, token: &Secret) -> Result<Session> {
        let (token, session) = self.refreshable(token).await?;
        self.ensure_still_refreshes(&session).await?;
        let current = query!(
            "SELECT 1 FROM sessions WHERE id = $1 AND refresh_hash = $2 AND suspended = 0",
            session.id,
            token.digest()
        );
        current
            .exists(&mut self.store().db.read())
            .await?
            .then_some(session)
            .ok_or_else(unknown)
    }

    /// Ends the session that a refresh token belongs to.
    pub async fn logout_by_refresh_token(self, sender: &Sender, token: &Secret) -> Result<()> {
        let (_, session) = self.refreshable(token).await?;
        let event = self.event(sender, "auth.logout", &session).await?;
        let mut tx = self
            .store()
            .begin(Lock::on(session.id), Some(event))
            .await?;
        store::end(&mut tx, session.id).await?;
        tx.commit().await
    }

    /// Looks the token up outside a transaction, so that strangers never hold the writer.
    pub async fn refreshable(self, token: &Secret) -> Result<(RefreshToken, Session)> {
        let token = RefreshToken::decode(token).ok_or_else(unknown)?;
        let session = self
            .identity
            .refreshes
            .look_ups
            .ask(token.family())
            .await??;
        let session = session.filter(|session| session.expires_at > self.store().platform.now());
        Ok((token, session.ok_or_else(unknown)?))
    }

    async fn ensure_still_refreshes(self, session: &Session) -> Result<Option<IdleClock>> {
        let holds = async {
            self.identity
                .derived_tokens()
                .ensure_may_still_act(session)
                .await?;
            self.within_limits(session).await
        };
        match holds.await {
            Err(why) if why.code().status() == 401 => {
                Err(Error::new(Code::InvalidRefreshToken, why.to_string()))
            }
            outcome => outcome.map(|(_, idle)| idle),
        }
    }

    /// A token that is not the current one: the one before it within the grace, or else a reused one.
    async fn judge_old_token(
        self,
        sender: &Sender,
        token: &RefreshToken,
        id: SessionId,
    ) -> Result<StartedSession> {
        let mut tx = self.store().begin(Lock::on(id), None).await?;
        let session = token.session(&mut tx).await?.ok_or_else(unknown)?;
        let select = query!(
            "SELECT refresh_hash, refresh_salt, refreshed_at FROM sessions WHERE id = $1",
            id
        );
        let latest: Latest = select.optional(&mut tx).await?.ok_or_else(unknown)?;
        let in_grace = latest
            .refreshed_at
            .is_some_and(|at| tx.now.since(at) < self.config().tokens.refresh_grace);
        match latest.refresh_salt.map(|salt| token.successor(salt)) {
            Some(current) if in_grace && current.digest() == latest.refresh_hash => {
                Ok(StartedSession {
                    session,
                    secret: Some(current.encode()),
                })
            }
            _ => Err(self.end_for_reuse(tx, sender, &session).await?),
        }
    }

    /// Two parties hold the session's tokens, and there is no telling which is the thief.
    async fn end_for_reuse(self, mut tx: Tx, sender: &Sender, session: &Session) -> Result<Error> {
        let detail = "the refresh token was used before, so its session has ended; sign in again";
        let event = self.event(sender, "auth.refresh_reuse", session).await?;
        tx.event = Some(event.outcome(Outcome::Failure).detail(detail));
        store::end(&mut tx, session.id).await?;
        tx.commit().await?;
        tracing::warn!(session = %session.id, address = %sender.address, "{detail}");
        Ok(Error::new(Code::InvalidRefreshToken, detail))
    }

    pub async fn event(self, sender: &Sender, action: &str, session: &Session) -> Result<Event> {
        let principal = self
            .identity
            .principal(session.who)
            .await?
            .ok_or_else(unknown)?;
        let event = sender.event(action).by(principal.author());
        Ok(event.in_session(session.id).on(session.id))
    }
}

fn unknown() -> Error {
    let detail = "the refresh token is unknown, or its session has ended";
    Error::new(Code::InvalidRefreshToken, detail)
}
