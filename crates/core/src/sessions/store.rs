//! Stored sessions.

use std::time::Duration;

use narthex_client::{AuthMethod, KeyId, Secret, SessionId, Timestamp, TokenId, UserId};
use narthex_policy::TokenScopes;
use serde::{Deserialize, Serialize};

use super::refresh::RefreshToken;
use crate::{
    Result, Sender,
    actor::{Credential, Terms, Who, ensure_realm_named},
    db::{Conn, Query, query},
    secrets::{Digest, Kind},
    transaction::Tx,
};

/// What a session is shown by.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum SessionKind {
    /// Short-lived JWTs, and a rotating refresh token.
    Refreshing,
    /// One JWT.
    Jwt,
    /// One JWT, whose first use ends the session.
    OneTime,
    /// An opaque bearer.
    Opaque,
    /// A cookie on Narthex's host, and one for each app.
    Page,
}

#[derive(Debug)]
pub(crate) struct Session {
    pub(crate) id: SessionId,
    pub(crate) kind: SessionKind,
    pub(crate) who: Who,
    pub(crate) terms: Terms,
    pub(crate) created_at: Timestamp,
    pub(crate) expires_at: Timestamp,
}

impl Session {
    pub(crate) fn credential(&self) -> Credential {
        match self.who {
            _ if self.kind == SessionKind::OneTime => Credential::OneTime,
            _ if !self.terms.acting.is_empty() => Credential::Extended,
            _ if self.terms.token_id.is_some() => Credential::ApiToken,
            Who::Key(_) => Credential::Key,
            Who::User(_) => Credential::SignIn,
        }
    }
}

pub(crate) struct NewSession {
    pub(crate) kind: SessionKind,
    pub(crate) who: Who,
    pub(crate) terms: Terms,
    pub(crate) lifetime: Duration,
    /// A session that this one ends with.
    pub(crate) parent: Option<SessionId>,
    /// The service that this one is for, and that it ends with.
    pub(crate) service: Option<UserId>,
}

impl NewSession {
    pub(crate) fn new(kind: SessionKind, who: Who, terms: Terms, lifetime: Duration) -> Self {
        Self {
            kind,
            who,
            terms,
            lifetime,
            parent: None,
            service: None,
        }
    }
}

/// A session with its bearer, cookie or refresh token, which is known at this moment alone.
pub(crate) struct Started {
    pub(crate) session: Session,
    pub(crate) secret: Option<Secret>,
}

#[derive(Deserialize)]
struct SessionRow {
    id: SessionId,
    kind: SessionKind,
    user_id: Option<UserId>,
    key_id: Option<KeyId>,
    token_id: Option<TokenId>,
    auth_method: AuthMethod,
    realm: String,
    amr: Vec<String>,
    scopes: TokenScopes,
    acting: Vec<String>,
    created_at: Timestamp,
    expires_at: Timestamp,
    ends_at: Option<Timestamp>,
}

impl SessionRow {
    fn who(&self) -> Result<Who> {
        Who::from_columns(self.user_id, self.key_id)
    }

    fn into_session(self) -> Result<Session> {
        ensure_realm_named(self.auth_method, &self.realm, self.id)?;
        Ok(Session {
            id: self.id,
            kind: self.kind,
            who: self.who()?,
            terms: Terms {
                auth_method: self.auth_method,
                realm: self.realm,
                amr: self.amr,
                scopes: self.scopes,
                acting: self.acting,
                token_id: self.token_id,
                ends_at: self.ends_at,
            },
            created_at: self.created_at,
            expires_at: self.expires_at,
        })
    }
}

pub(crate) async fn by_id(conn: &mut Conn, id: SessionId) -> Result<Option<Session>> {
    one(conn, query!("SELECT * FROM sessions WHERE id = $1", id)).await
}

pub(crate) async fn by_secret(
    conn: &mut Conn,
    kind: SessionKind,
    digest: Digest,
) -> Result<Option<Session>> {
    let select = query!(
        "SELECT * FROM sessions WHERE secret_hash = $1 AND kind = $2",
        digest,
        kind
    );
    one(conn, select).await
}

async fn one(conn: &mut Conn, select: Query) -> Result<Option<Session>> {
    let row: Option<SessionRow> = select.optional(conn).await?;
    row.map(SessionRow::into_session).transpose()
}

pub(crate) async fn start(tx: &mut Tx, sender: &Sender, new: NewSession) -> Result<Started> {
    let opaque = |kind: Kind| {
        let secret = kind.generate(&tx.world);
        (Some(Digest::of(secret.expose())), None, Some(secret))
    };
    let (secret_hash, refresh_hash, secret) = match new.kind {
        SessionKind::Opaque => opaque(Kind::SessionBearer),
        SessionKind::Page => opaque(Kind::PageCookie),
        SessionKind::Jwt | SessionKind::OneTime => (None, None, None),
        SessionKind::Refreshing => {
            let token = RefreshToken::first(&tx.world);
            (
                Some(token.family()),
                Some(token.digest()),
                Some(token.encode()),
            )
        }
    };
    let session = Session {
        id: tx.new_id(),
        kind: new.kind,
        who: new.who,
        created_at: tx.now,
        expires_at: new.terms.cap(tx.now + new.lifetime),
        terms: new.terms,
    };
    let (user_id, key_id) = session.who.columns();
    query!(
        "INSERT INTO sessions (id, kind, user_id, key_id, token_id, parent_id, service_id,
                               auth_method, realm, amr, scopes, acting, secret_hash, refresh_hash,
                               address, user_agent, created_at, last_used_at, expires_at, ends_at)
         VALUES ($1, $2, $3, $4, $5, $6, $7,
                 $8, $9, $10, $11, $12, $13, $14,
                 $15, $16, $17, $17, $18, $19)",
        session.id,
        session.kind,
        user_id,
        key_id,
        session.terms.token_id,
        new.parent,
        new.service,
        session.terms.auth_method,
        session.terms.realm,
        session.terms.amr,
        session.terms.scopes,
        session.terms.acting,
        secret_hash,
        refresh_hash,
        sender.address,
        sender.user_agent,
        session.created_at,
        session.expires_at,
        session.terms.ends_at,
    )
    .execute(tx)
    .await?;
    Ok(Started { session, secret })
}

/// Ends a session, and says whether there was one. Of two that race, one is told so.
pub(crate) async fn end(tx: &mut Tx, id: SessionId) -> Result<bool> {
    let delete = query!("DELETE FROM sessions WHERE id = $1 RETURNING *", id);
    let Some(ended) = delete.optional::<SessionRow>(tx).await? else {
        return Ok(false);
    };
    // A one-time token is never cached. An extension may have extensions of its own, which the
    // database has just deleted with it; they are the same user's.
    match ended.kind {
        SessionKind::OneTime => {}
        _ if ended.acting.is_empty() => tx.touch(id),
        _ => tx.touch(ended.who()?),
    }
    Ok(true)
}

/// Ends a user's sessions, but for `keep`, and those in which it acts for others.
pub(crate) async fn end_all_of(tx: &mut Tx, user: UserId, keep: Option<SessionId>) -> Result<()> {
    tx.touch(user);
    query!("DELETE FROM sessions WHERE user_id = $1", user)
        .with_some("AND id <>", keep)
        .execute(tx)
        .await?;
    let acted_for = query!(
        "DELETE FROM sessions WHERE service_id = $1 RETURNING user_id",
        user
    );
    for other in acted_for.column::<UserId>(tx).await? {
        tx.touch(other);
    }
    Ok(())
}
