//! Stored sessions.

use std::{collections::HashMap, sync::Arc, time::Duration};

use narthex_client::{AuthMethod, Secret, SessionId, Timestamp, TokenId, UserId};
use narthex_policy::{TokenScope, TokenScopes};
use narthex_store::{
    Result, Tx,
    db::{Conn, Query, params, query, values, variant_name},
    secrets::{Digest, SecretKind},
};
use serde::{Deserialize, Serialize};

use super::refresh::RefreshToken;
use crate::{
    Sender,
    actor::{CredentialKind, PrincipalColumns, PrincipalId, Terms, ensure_realm_named},
    tokens::{Audience, Delegation, scope::OAuthScope},
};

/// What a session is shown by.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SessionKind {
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

params! { Text(SessionKind) = |word| variant_name(word); }

#[derive(Debug)]
pub struct Session {
    pub id: SessionId,
    pub(crate) kind: SessionKind,
    pub who: PrincipalId,
    pub terms: Terms,
    /// A session that this one ends with.
    pub parent: Option<SessionId>,
    /// The service account that acts in it.
    pub(crate) extender: Option<UserId>,
    pub(crate) created_at: Timestamp,
    pub expires_at: Timestamp,
    /// Whether it rests on something that has left the config. It can then only be ended.
    pub suspended: bool,
}

impl Session {
    pub(crate) fn credential(&self) -> CredentialKind {
        match (self.who, &self.terms.delegation) {
            _ if self.kind == SessionKind::OneTime => CredentialKind::OneTime,
            (_, Some(given)) => given.audience.credential(),
            _ if !self.terms.acting.is_empty() => CredentialKind::Extended,
            _ if self.terms.token_id.is_some() => CredentialKind::ApiToken,
            (PrincipalId::Key(_), _) => CredentialKind::Key,
            (PrincipalId::Service(_), _) => CredentialKind::Certificate,
            (PrincipalId::Client(_), _) => CredentialKind::OfClient,
            (PrincipalId::User(_), _) => CredentialKind::SignIn,
        }
    }
}

pub struct NewSession {
    pub kind: SessionKind,
    pub who: PrincipalId,
    pub terms: Terms,
    pub lifetime: Duration,
    /// A session that this one ends with.
    pub parent: Option<SessionId>,
    /// The service account that this one is for, and its API token. It ends with either.
    pub extender: Option<(UserId, TokenId)>,
    /// The authorization code that it is made from.
    pub code: Option<Digest>,
}

impl NewSession {
    pub fn new(kind: SessionKind, who: PrincipalId, terms: Terms, lifetime: Duration) -> Self {
        Self {
            kind,
            who,
            terms,
            lifetime,
            parent: None,
            extender: None,
            code: None,
        }
    }
}

/// A session with its bearer, cookie or refresh token, which is known at this moment alone.
pub struct StartedSession {
    pub session: Session,
    pub(crate) secret: Option<Secret>,
}

#[derive(Clone, Deserialize)]
struct SessionRow {
    id: SessionId,
    secret_hash: Option<Digest>,
    kind: SessionKind,
    #[serde(flatten)]
    holder: PrincipalColumns,
    parent_id: Option<SessionId>,
    extender_id: Option<UserId>,
    audience: Option<Audience>,
    oauth_scope: Option<OAuthScope>,
    auth_time: Option<Timestamp>,
    signed_in_at: Option<Timestamp>,
    token_id: Option<TokenId>,
    auth_method: AuthMethod,
    realm: String,
    amr: Vec<String>,
    scopes: Vec<TokenScope>,
    acting: Vec<String>,
    created_at: Timestamp,
    expires_at: Timestamp,
    ends_at: Option<Timestamp>,
    suspended: bool,
}

impl SessionRow {
    fn delegation(&self) -> Option<Delegation> {
        Some(Delegation {
            client: self.holder.client_id?,
            audience: self.audience.clone()?,
            scope: self.oauth_scope.clone()?,
        })
    }

    fn into_session(self) -> Result<Session> {
        ensure_realm_named(self.auth_method, &self.realm, self.id)?;
        Ok(Session {
            id: self.id,
            kind: self.kind,
            who: self.holder.who()?,
            parent: self.parent_id,
            extender: self.extender_id,
            terms: Terms {
                delegation: self.delegation().map(Arc::new),
                auth_method: self.auth_method,
                realm: self.realm,
                amr: self.amr,
                auth_time: self.auth_time,
                signed_in_at: self.signed_in_at.or(Some(self.created_at)),
                scopes: self
                    .scopes
                    .try_into()
                    .unwrap_or_else(|_| TokenScopes::none()),
                acting: self.acting,
                token_id: self.token_id,
                ends_at: self.ends_at,
            },
            created_at: self.created_at,
            expires_at: self.expires_at,
            suspended: self.suspended,
        })
    }
}

pub async fn by_id(conn: &mut Conn, id: SessionId) -> Result<Option<Session>> {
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

/// The session of each of these families of refresh tokens. One that is refused fails no other.
pub(super) async fn by_families(
    conn: &mut Conn,
    families: &[Digest],
) -> Result<Vec<Result<Option<Session>>>> {
    let select = query!(
        "SELECT * FROM sessions WHERE kind = $1 AND secret_hash",
        SessionKind::Refreshing
    );
    let rows: Vec<SessionRow> = select.among(families).all(conn).await?;
    let of = |family: &Digest| {
        rows.iter()
            .find(|row| row.secret_hash == Some(*family))
            .cloned()
    };
    Ok(families
        .iter()
        .map(|family| of(family).map(SessionRow::into_session).transpose())
        .collect())
}

/// The session that an authorization code gave.
pub async fn by_code(conn: &mut Conn, code: Digest) -> Result<Option<Session>> {
    one(
        conn,
        query!("SELECT * FROM sessions WHERE code_hash = $1", code),
    )
    .await
}

async fn one(conn: &mut Conn, select: Query) -> Result<Option<Session>> {
    let row: Option<SessionRow> = select.optional(conn).await?;
    row.map(SessionRow::into_session).transpose()
}

pub async fn start(tx: &mut Tx, sender: &Sender, new: NewSession) -> Result<StartedSession> {
    super::suspension::ensure_source_is_not_suspended(tx, &new).await?;
    let opaque = |kind: SecretKind| {
        let secret = kind.generate(&tx.platform);
        (Some(Digest::of(secret.expose())), None, Some(secret))
    };
    let (secret_hash, refresh_hash, secret) = match new.kind {
        SessionKind::Opaque => opaque(SecretKind::SessionBearer),
        SessionKind::Page => opaque(SecretKind::PageCookie),
        SessionKind::Jwt | SessionKind::OneTime => (None, None, None),
        SessionKind::Refreshing => {
            let token = RefreshToken::first(&tx.platform);
            (
                Some(token.family()),
                Some(token.digest()),
                Some(token.encode()),
            )
        }
    };
    let (extender, extender_token) = new.extender.unzip();
    let session = Session {
        id: tx.new_id(),
        kind: new.kind,
        who: new.who,
        parent: new.parent,
        extender,
        created_at: tx.now,
        expires_at: new.terms.cap(tx.now + new.lifetime),
        terms: Terms {
            signed_in_at: new.terms.signed_in_at.or(Some(tx.now)),
            ..new.terms
        },
        suspended: false,
    };
    let (holder, given) = (session.who.columns(), session.terms.delegation.as_deref());
    query!(
        "INSERT INTO sessions (id, kind, user_id, key_id, token_id, parent_id, extender_id,
                               auth_method, realm, amr, scopes, acting, secret_hash, refresh_hash,
                               address, user_agent, created_at, last_used_at, expires_at, ends_at,
                               client_id, audience, oauth_scope, auth_time, code_hash, service_id,
                               signed_in_at, extender_token_id)
         VALUES ($1, $2, $3, $4, $5, $6, $7,
                 $8, $9, $10, $11, $12, $13, $14,
                 $15, $16, $17, $17, $18, $19, $20, $21, $22, $23, $24, $25, $26, $27)",
        session.id,
        session.kind,
        holder.user_id,
        holder.key_id,
        session.terms.token_id,
        new.parent,
        extender,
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
        holder.client_id.or(given.map(|given| given.client)),
        given.map(|given| &given.audience),
        given.map(|given| &given.scope),
        session.terms.auth_time,
        new.code,
        holder.service_id,
        session.terms.signed_in_at,
        extender_token,
    )
    .execute(tx)
    .await?;
    Ok(StartedSession { session, secret })
}

/// Ends a session, and says whether there was one. Of two that race, one is told so.
pub async fn end(tx: &mut Tx, id: SessionId) -> Result<bool> {
    let delete = query!("DELETE FROM sessions WHERE id = $1 RETURNING *", id);
    let Some(ended) = delete.optional::<SessionRow>(tx).await? else {
        return Ok(false);
    };
    // The database has just deleted what was derived from it, through any number of steps. All of
    // that is the same user's or key's. A one-time token is never cached.
    match ended.kind {
        SessionKind::OneTime => {}
        SessionKind::Page => tx.touch(ended.holder.who()?),
        _ if ended.acting.is_empty()
            && ended.audience.is_none()
            && ended.holder.key_id.is_none() =>
        {
            tx.touch(id)
        }
        _ => tx.touch(ended.holder.who()?),
    }
    Ok(true)
}

/// Has the sessions that were to end with `old` end with `new` instead.
pub(super) async fn adopt_children(tx: &mut Tx, old: SessionId, new: SessionId) -> Result<()> {
    let adopt = query!(
        "UPDATE sessions SET parent_id = $2 WHERE parent_id = $1",
        old,
        new
    );
    adopt.execute(tx).await.map(drop)
}

/// Records when these sessions were used.
pub(crate) async fn note_used(tx: &mut Tx, times: HashMap<SessionId, Timestamp>) -> Result<()> {
    if times.is_empty() {
        return Ok(());
    }
    query!("UPDATE sessions SET last_used_at = w.column2 FROM (")
        .rows(times.into_iter().map(|(id, at)| values![id, at]))
        .then(") AS w WHERE id = w.column1 AND last_used_at < w.column2")
        .execute(tx)
        .await
        .map(drop)
}

/// Records the factors that a session has shown by now.
pub(crate) async fn set_amr(tx: &mut Tx, id: SessionId, amr: Vec<String>) -> Result<()> {
    let update = query!("UPDATE sessions SET amr = $2 WHERE id = $1", id, amr);
    update.execute(tx).await.map(drop)
}

/// Leaves a one-time token good for this nonce alone, and says whether there is such a token.
pub(crate) async fn bind_to_nonce(tx: &mut Tx, id: SessionId, nonce: Digest) -> Result<bool> {
    let update = query!(
        "UPDATE sessions SET claimed_by = $2 WHERE id = $1",
        id,
        nonce
    );
    Ok(update.execute(tx).await? == 1)
}
