//! Verifies credentials. One that has been seen costs a SHA-256 and a look-up in the cache.

use std::{net::IpAddr, sync::Arc};

use narthex_client::Timestamp;

use super::{Actor, Credential, Facts, InSession, Terms, Who};
use crate::{
    Error, Narthex, Result,
    changes::{Cached, Epoch, Subject},
    secrets::{Digest, Kind},
    sessions::{self, Session, SessionKind},
    tokens,
};

/// The longest bearer that is looked at.
const MAX_BEARER_BYTES: usize = 32 * 1024;

/// How a secret was shown. It is part of the cache's key, so a secret that was accepted in one
/// way is never accepted in another.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Carrier {
    Bearer,
    PageCookie,
    /// At the app whose name has this digest.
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

pub(crate) type CacheKey = (Carrier, Digest);

impl Narthex {
    /// Verifies a token. A static key is none: see [`Narthex::authenticate_bearer`].
    pub async fn authenticate(&self, bearer: &str) -> Result<Actor> {
        if bearer.len() > MAX_BEARER_BYTES {
            return Err(Error::unauthenticated("the bearer is longer than 32 KiB"));
        }
        let load = async |digest, epoch| self.load_bearer(bearer, digest, epoch).await;
        self.recognise(Carrier::Bearer, bearer, load).await
    }

    /// Verifies the cookie of Narthex's own pages.
    pub async fn authenticate_page_cookie(&self, cookie: &str) -> Result<Actor> {
        let load = async |digest, epoch| {
            Kind::PageCookie.decode(cookie).ok_or_else(unknown)?;
            let session =
                sessions::by_secret(&mut self.db.read(), SessionKind::Page, digest).await?;
            self.facts_of_session(session, epoch).await
        };
        self.recognise(Carrier::PageCookie, cookie, load).await
    }

    /// Whether a bearer looks like one of Narthex's tokens, valid or not.
    pub(crate) fn looks_like_our_token(&self, bearer: &str) -> bool {
        Kind::claimed_by(bearer).is_some() || self.claims_to_be_our_jwt(bearer)
    }

    /// Answers from the cache, or else from `load`, which gets the secret's digest and the epoch
    /// before its first read.
    pub(crate) async fn recognise(
        &self,
        carrier: Carrier,
        secret: impl AsRef<[u8]>,
        load: impl AsyncFnOnce(Digest, Epoch) -> Result<Cached<Facts>>,
    ) -> Result<Actor> {
        self.ensure_current()?;
        let key = (carrier, Digest::of(secret));
        let facts = match self.credentials.get(&key) {
            Some(facts) => facts,
            // Boxed, so that a warm request's future does not carry the cold path's size.
            None => Box::pin(self.fill(key, load)).await?,
        };
        let now = self.world.now();
        ensure_unexpired(&facts, now)?;
        self.usage.note(&facts, now);
        Ok(Actor { facts, met: None })
    }

    async fn fill(
        &self,
        key: CacheKey,
        load: impl AsyncFnOnce(Digest, Epoch) -> Result<Cached<Facts>>,
    ) -> Result<Arc<Cached<Facts>>> {
        let facts = load(key.1, self.versions.now()).await?;
        ensure_unexpired(&facts, self.world.now())?;
        self.note_if_admin(&facts.principal).await?;
        if facts.credential == Credential::OneTime {
            return Ok(Arc::new(facts));
        }
        Ok(self.credentials.insert(key, facts))
    }

    async fn load_bearer(&self, text: &str, digest: Digest, epoch: Epoch) -> Result<Cached<Facts>> {
        let mut conn = self.db.read();
        match Kind::claimed_by(text) {
            None => self.load_jwt(text, epoch).await,
            Some(kind) if kind.decode(text).is_none() => {
                Err(Error::unauthenticated("the token is cut short or mistyped"))
            }
            Some(Kind::ApiToken) => {
                let token = tokens::api_token_by_secret(&mut conn, digest).await?;
                let (user, terms) = token.ok_or_else(unknown)?;
                let mut facts = self
                    .facts_of(Who::User(user), Credential::ApiToken, terms)
                    .await?;
                // Revoking a token touches its user. The principal's stamp has the user too, but
                // may have been taken after the token was read.
                facts.stamp = facts.stamp.and(&self.versions.stamp(epoch, [user.into()]));
                Ok(facts)
            }
            Some(Kind::SessionBearer) => {
                let session = sessions::by_secret(&mut conn, SessionKind::Opaque, digest).await?;
                self.facts_of_session(session, epoch).await
            }
            Some(_) => Err(Error::unauthenticated("this kind of secret is no bearer")),
        }
    }

    async fn load_jwt(&self, jwt: &str, epoch: Epoch) -> Result<Cached<Facts>> {
        let verified = self.verify_jwt(jwt).await?;
        if verified.expires_at <= self.world.now() {
            return Err(expired());
        }
        let mut facts = match &verified.oauth {
            Some(claims) => self.facts_of_access_token(&verified, claims, epoch).await?,
            None => {
                let session = sessions::by_id(&mut self.db.read(), verified.session_id).await?;
                let session = session
                    .filter(|s| s.who.id() == verified.subject && s.terms.delegation.is_none());
                self.facts_of_session(session, epoch).await?
            }
        };
        facts.value.jwt = Some(verified.as_jwt);
        facts.value.expires_at = Some(
            facts
                .expires_at
                .map_or(verified.expires_at, |end| end.min(verified.expires_at)),
        );
        let signing_keys = self.versions.stamp(epoch, [Subject::signing_keys()]);
        facts.stamp = facts.stamp.and(&signing_keys);
        Ok(facts)
    }

    /// The facts of a session that was read after `epoch`.
    pub(crate) async fn facts_of_session(
        &self,
        session: Option<Session>,
        epoch: Epoch,
    ) -> Result<Cached<Facts>> {
        let session = session.filter(|s| !s.suspended).ok_or_else(unknown)?;
        let mut subjects = Box::pin(self.ensure_acting_stands(&session)).await?;
        subjects.extend([session.id.into(), session.who.into()]);
        let mut facts = self
            .facts_of(session.who, session.credential(), session.terms)
            .await?;
        facts.stamp = facts.stamp.and(&self.versions.stamp(epoch, subjects));
        facts.value.expires_at = Some(session.expires_at);
        facts.value.session = Some(InSession {
            id: session.id,
            created_at: session.created_at,
            expires_at: session.expires_at,
        });
        Ok(facts)
    }

    /// The facts of a credential that lasts as long as its principal does.
    pub(crate) async fn facts_of(
        &self,
        who: Who,
        credential: Credential,
        terms: Terms,
    ) -> Result<Cached<Facts>> {
        let principal = self.principal(who).await?;
        let principal = principal.filter(|p| p.is_active()).ok_or_else(unknown)?;
        Ok(Cached {
            stamp: principal.stamp.clone(),
            value: Facts::new(principal, credential, terms),
        })
    }
}

fn ensure_unexpired(facts: &Facts, now: Timestamp) -> Result<()> {
    match facts.expires_at {
        Some(end) if end <= now => Err(expired()),
        _ => Ok(()),
    }
}

pub(crate) fn unknown() -> Error {
    Error::unauthenticated("the credential is unknown, or has been revoked")
}

fn expired() -> Error {
    Error::unauthenticated("the credential has expired")
}
