//! Verifies credentials. One that has been seen costs a SHA-256 and a look-up in the cache.

use std::{net::IpAddr, sync::Arc};

use futures_util::future::BoxFuture;
use narthex_client::Timestamp;
use narthex_guard::internal::ShownCertificate;
use narthex_store::{
    Error, Result,
    changes::{Cached, Entity, Epoch},
    secrets::{Digest, SecretKind},
};

use super::{
    Actor, Authentication, SessionInfo, Terms, acceptance::CredentialKind, principal::PrincipalId,
};
use crate::{
    areas::Authenticator,
    sessions::{self, Session, SessionKind},
    tokens,
};

/// The longest bearer that is looked at.
const MAX_BEARER_BYTES: usize = 32 * 1024;

/// How a secret was shown. It is part of the cache's key, so a secret that was accepted in one
/// way is never accepted in another.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Channel {
    Bearer,
    PageCookie,
    /// At the app and the host that together have this digest.
    AppCookie(Digest),
    /// For the project and from the address that together have this digest.
    RawKey(Digest),
    /// As a static key, from this address.
    StaticKey(IpAddr),
    /// In the TLS handshake.
    Certificate,
    /// In a proxy's header.
    ForwardedCertificate,
}

pub(crate) type CacheKey = (Channel, Digest);

/// The reading of a credential that is not cached. It is boxed, so that a warm request does not carry its size.
pub(crate) type Loading<'a> = BoxFuture<'a, Result<Cached<Authentication>>>;

impl Authenticator<'_> {
    /// Verifies a token. A static key is none: see [`Authenticator::bearer`].
    pub async fn token(self, bearer: &str) -> Result<Actor> {
        if bearer.len() > MAX_BEARER_BYTES {
            return Err(Error::unauthenticated("the bearer is longer than 32 KiB"));
        }
        let load = |digest, epoch| self.load_bearer(bearer, digest, epoch);
        self.cached(Channel::Bearer, bearer, load).await
    }

    /// Verifies the cookie of Narthex's own pages.
    pub async fn page_cookie(self, cookie: &str) -> Result<Actor> {
        let load = |digest, epoch| self.load_page_cookie(cookie, digest, epoch);
        self.cached(Channel::PageCookie, cookie, load).await
    }

    /// Verifies a client certificate.
    pub async fn certificate(self, shown: &ShownCertificate) -> Result<Actor> {
        let (channel, bytes): (_, &[u8]) = match shown {
            ShownCertificate::Direct(der) => (Channel::Certificate, der),
            ShownCertificate::Forwarded(header) => {
                (Channel::ForwardedCertificate, header.as_bytes())
            }
        };
        let services = &self.identity.protocols.services;
        let load = |digest, epoch| services.authenticate(self.identity, shown, digest, epoch);
        self.cached(channel, bytes, load).await
    }

    /// Whether a bearer looks like one of Narthex's tokens, valid or not.
    pub fn looks_like_our_token(self, bearer: &str) -> bool {
        SecretKind::claimed_by(bearer).is_some() || self.identity.jwts().claims_to_be_ours(bearer)
    }

    /// Answers from the cache, or else from `load`, which gets the secret's digest and the epoch
    /// before its first read.
    pub async fn cached<'a>(
        self,
        channel: Channel,
        secret: impl AsRef<[u8]>,
        load: impl FnOnce(Digest, Epoch) -> Loading<'a>,
    ) -> Result<Actor> {
        self.store().ensure_current()?;
        let key = (channel, Digest::of(secret));
        let now = self.store().platform.now();
        // One that seems to have been idle for too long is read again: it may have been used elsewhere.
        let known = self.identity.credentials.get(&key);
        let auth = match known.filter(|auth| auth.idle.is_none_or(|idle| now < idle.runs_out_at)) {
            Some(auth) => auth,
            None => {
                self.fill(key, load(key.1, self.store().versions.now()))
                    .await?
            }
        };
        ensure_unexpired(&auth, now)?;
        self.identity.usage.note(&auth, now);
        Ok(Actor { auth, met: None })
    }

    fn fill<'a>(
        self,
        key: CacheKey,
        load: Loading<'a>,
    ) -> BoxFuture<'a, Result<Arc<Cached<Authentication>>>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let auth = load.await?;
            ensure_unexpired(&auth, self.store().platform.now())?;
            self.identity
                .project_keys()
                .note_if_admin(&auth.principal)
                .await?;
            if auth.credential == CredentialKind::OneTime {
                return Ok(Arc::new(auth));
            }
            Ok(self.identity.credentials.insert(key, auth))
        })
    }

    fn load_page_cookie<'a>(
        self,
        cookie: &'a str,
        digest: Digest,
        epoch: Epoch,
    ) -> BoxFuture<'a, Result<Cached<Authentication>>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            SecretKind::PageCookie.decode(cookie).ok_or_else(unknown)?;
            let session =
                sessions::by_secret(&mut self.store().db.read(), SessionKind::Page, digest).await?;
            self.of_session(session, epoch).await
        })
    }

    fn load_bearer<'a>(
        self,
        text: &'a str,
        digest: Digest,
        epoch: Epoch,
    ) -> BoxFuture<'a, Result<Cached<Authentication>>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let mut conn = self.store().db.read();
            match SecretKind::claimed_by(text) {
                None => self.load_jwt(text, epoch).await,
                Some(kind) if kind.decode(text).is_none() => {
                    Err(Error::unauthenticated("the token is cut short or mistyped"))
                }
                Some(SecretKind::ApiToken) => {
                    let token = tokens::api_token_by_secret(&mut conn, digest).await?;
                    let (user, terms) = token.ok_or_else(unknown)?;
                    let mut auth = self
                        .of_principal(PrincipalId::User(user), CredentialKind::ApiToken, terms)
                        .await?;
                    // Revoking a token touches its user. The principal's stamp has the user too, but
                    // may have been taken after the token was read.
                    auth.stamp = auth
                        .stamp
                        .and(&self.store().versions.stamp(epoch, [user.into()]));
                    Ok(auth)
                }
                Some(SecretKind::SessionBearer) => {
                    let session =
                        sessions::by_secret(&mut conn, SessionKind::Opaque, digest).await?;
                    self.of_session(session, epoch).await
                }
                Some(_) => Err(Error::unauthenticated("this kind of secret is no bearer")),
            }
        })
    }

    async fn load_jwt(self, jwt: &str, epoch: Epoch) -> Result<Cached<Authentication>> {
        let verified = self.identity.jwts().verify(jwt).await?;
        if verified.expires_at <= self.store().platform.now() {
            return Err(expired());
        }
        let mut auth = match &verified.oauth {
            Some(claims) => {
                let clients = &self.identity.protocols.clients;
                clients
                    .authenticate(self.identity, &verified, claims, epoch)
                    .await?
            }
            None => {
                let session =
                    sessions::by_id(&mut self.store().db.read(), verified.session_id).await?;
                let session = session
                    .filter(|s| s.who.id() == verified.subject && s.terms.delegation.is_none());
                self.of_session(session, epoch).await?
            }
        };
        auth.value.jwt = Some(verified.jwt_info);
        auth.value.expires_at = Some(
            auth.expires_at
                .map_or(verified.expires_at, |end| end.min(verified.expires_at)),
        );
        let signing_keys = self.store().versions.stamp(epoch, [Entity::signing_keys()]);
        auth.stamp = auth.stamp.and(&signing_keys);
        Ok(auth)
    }

    /// The authentication of a session that was read after `epoch`.
    pub fn of_session<'a>(
        self,
        session: Option<Session>,
        epoch: Epoch,
    ) -> BoxFuture<'a, Result<Cached<Authentication>>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let session = session.filter(|s| !s.suspended).ok_or_else(unknown)?;
            let mut entities = Box::pin(
                self.identity
                    .derived_tokens()
                    .ensure_may_still_act(&session),
            )
            .await?;
            entities.extend([session.id.into(), session.who.into()]);
            let (expires_at, idle) = self.identity.sessions().within_limits(&session).await?;
            let mut auth = self
                .of_principal(session.who, session.credential(), session.terms)
                .await?;
            auth.stamp = auth
                .stamp
                .and(&self.store().versions.stamp(epoch, entities));
            (auth.value.expires_at, auth.value.idle) = (Some(expires_at), idle);
            auth.value.session = Some(SessionInfo {
                id: session.id,
                created_at: session.created_at,
                expires_at: session.expires_at,
            });
            Ok(auth)
        })
    }

    /// The authentication of a credential that lasts as long as its principal does.
    pub async fn of_principal(
        self,
        who: PrincipalId,
        credential: CredentialKind,
        terms: Terms,
    ) -> Result<Cached<Authentication>> {
        let principal = self.identity.principal(who).await?;
        let principal = principal.ok_or_else(unknown)?;
        if !principal.is_active() {
            return Err(principal.explain_inactive(unknown()));
        }
        Ok(Cached {
            stamp: principal.stamp.clone(),
            value: Authentication::new(principal, credential, terms),
        })
    }
}

#[inline]
fn ensure_unexpired(auth: &Authentication, now: Timestamp) -> Result<()> {
    match auth.expires_at {
        Some(end) if end <= now => Err(match auth.principal.user() {
            Some(user) => {
                expired().because_user(user, &format!("has a credential that ended at {end}"))
            }
            None => expired(),
        }),
        _ => Ok(()),
    }
}

pub fn unknown() -> Error {
    Error::unauthenticated("the credential is unknown, or has been revoked")
}

fn expired() -> Error {
    Error::unauthenticated("the credential has expired")
}
