//! Tokens that are derived from another: one-time tokens and extensions. Each is a session with
//! its source's terms, narrowed.

use std::{sync::Arc, time::Duration};

use futures_util::future::BoxFuture;
use narthex_client::{Claim, Code, Extension, NewOneTimeToken, OneTimeToken, SessionId, Tokens};
use narthex_policy::TokenScopes;
use narthex_store::{
    Error, Result,
    audit::Event,
    db::{Lock, query},
    if_authentic,
    secrets::Digest,
};

use super::acting::not_listed;
use crate::{
    Actor, Caller, Permit,
    access::need::{Global, SignedIn, TokensClaim},
    actor::{CredentialKind, Terms, UsedAt},
    areas::DerivedTokens,
    sessions::{self, NewSession, SessionKind},
};

const ONE_TIME_LIFETIME: Duration = Duration::from_secs(30);
const MAX_EXTENSION: Duration = Duration::from_secs(24 * 60 * 60);
const MAX_ACTING: usize = 4;

impl DerivedTokens<'_> {
    /// Makes a JWT that is good once, within 30 seconds, and that ends with the caller's credential.
    pub async fn create_one_time(
        self,
        permit: &Permit<SignedIn>,
        NewOneTimeToken { scope }: NewOneTimeToken,
    ) -> Result<OneTimeToken> {
        let (caller, source) = (&permit.caller, &permit.actor().auth);
        let event = caller.event("token.one_time").detail(&scope);
        if let Err(refusal) = source.terms.ensure_covers(&scope, "the caller's token") {
            return Err(self.store().refuse(event, refusal).await);
        }
        let terms = Terms {
            scopes: scope,
            ends_at: source.expires_at,
            delegation: None,
            ..source.terms.clone()
        };
        let new = NewSession {
            parent: caller.actor.session_id(),
            ..NewSession::new(
                SessionKind::OneTime,
                source.principal.who(),
                terms,
                ONE_TIME_LIFETIME,
            )
        };
        let tokens = self
            .start_derived(permit, permit.actor(), event, new)
            .await?;
        Ok(OneTimeToken {
            access_token: tokens.access_token,
            jti: tokens.session_id,
        })
    }

    /// Spends a one-time token for a service that has verified it by itself.
    pub async fn claim_one_time(
        self,
        permit: &Permit<Global<TokensClaim>>,
        Claim { jti }: Claim,
    ) -> Result<()> {
        if self.claim(&permit.caller, jti, None).await? {
            return Ok(());
        }
        let detail = "the one-time token was claimed before, or has expired";
        Err(Error::new(Code::AlreadyClaimed, detail))
    }

    /// Spends a one-time token, and says whether it was still good. Of two that race, one wins.
    ///
    /// A guard asks several times about one request. With its `nonce`, the token stays good for
    /// that nonce alone.
    pub fn claim<'a>(
        self,
        by: &'a Caller,
        jti: SessionId,
        nonce: Option<Digest>,
    ) -> BoxFuture<'a, Result<bool>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let event = by.event("token.claim").on(jti);
            let mut tx = self.store().begin(Lock::on(jti), Some(event)).await?;
            let select = query!(
                "SELECT claimed_by FROM sessions WHERE id = $1 AND kind = $2 AND expires_at > $3",
                jti,
                SessionKind::OneTime,
                tx.now,
            );
            let won = match (select.column::<Option<Digest>>(&mut tx).await?.pop(), nonce) {
                (None, _) => false,
                (Some(Some(earlier)), _) => return Ok(Some(earlier) == nonce),
                (Some(None), None) => sessions::end(&mut tx, jti).await?,
                (Some(None), Some(nonce)) => sessions::bind_to_nonce(&mut tx, jti, nonce).await?,
            };
            if won {
                tx.commit().await?;
            }
            Ok(won)
        })
    }

    /// Starts a session in which the calling service acts for the user whose token it was shown.
    pub async fn extend(self, permit: &Permit<SignedIn>, request: Extension) -> Result<Tokens> {
        let service = permit.actor();
        let event = permit.caller.event("token.extend").detail(&request.scopes);
        let (user, new) = match self.extension(service, &request).await {
            Err(refusal) if refusal.code().status() == 403 => {
                return Err(self.store().refuse(event, refusal).await);
            }
            outcome => outcome?,
        };
        self.start_derived(permit, &user, event, new).await
    }

    /// The user, and the session in which `service` is to act for it.
    async fn extension(self, service: &Actor, request: &Extension) -> Result<(Actor, NewSession)> {
        let own = &service.auth;
        let token = (own.terms.token_id).filter(|_| own.credential == CredentialKind::ApiToken);
        let token = token.ok_or_else(not_listed)?;
        self.ensure_listed(&own.principal, &request.scopes)?;
        (own.terms).ensure_covers(&request.scopes, "the service's own token")?;

        let user = self
            .identity
            .authenticator()
            .token(request.token.expose())
            .await;
        let user = user.and_then(|user| user.ensure_counts_at(UsedAt::Api).map(|()| user));
        let user = if_authentic(user)?.filter(|user| user.user_id().is_ok());
        let user = user.ok_or_else(|| Error::invalid("token: it is not a user's live token"))?;
        let (scopes, lifetime) = (request.scopes.clone(), request.expires_in.into());
        let mut new = self.acting_for(&user, service.name(), scopes, lifetime)?;
        new.extender = Some((service.user_id()?, token));
        new.terms.ends_at = new.terms.ends_at.map(|end| own.terms.cap(end));
        if request.allow_refresh {
            new.kind = SessionKind::Refreshing;
        }
        Ok((user, new))
    }

    /// A session with one JWT, in which `service` acts for `user`.
    pub fn acting_for(
        self,
        user: &Actor,
        service: &str,
        scopes: TokenScopes,
        lifetime: Duration,
    ) -> Result<NewSession> {
        if lifetime > MAX_EXTENSION {
            return Err(Error::invalid(
                "expires_in: an extension lasts 24 hours at most",
            ));
        }
        let source = user.auth.terms.outlasting_sign_in();
        source.ensure_covers(&scopes, "the user's token")?;
        if source.acting.len() >= MAX_ACTING {
            let detail = format!("at most {MAX_ACTING} services act in one chain");
            return Err(Error::new(Code::Forbidden, detail));
        }
        // It outlives the user's sign-in, which is its purpose, but not what was delegated before it.
        let parent = user
            .auth
            .session
            .filter(|_| !source.acting.is_empty() || source.delegation.is_some());
        let end = source.cap(self.store().platform.now() + lifetime);
        let terms = Terms {
            scopes,
            acting: [&[service.to_owned()], &*source.acting].concat(),
            ends_at: Some(parent.map_or(end, |parent| end.min(parent.expires_at))),
            delegation: None,
            ..source
        };
        Ok(NewSession {
            parent: parent.map(|parent| parent.id),
            ..NewSession::new(SessionKind::Jwt, user.auth.principal.who(), terms, lifetime)
        })
    }

    /// `source` is whose credential `new` is made from.
    async fn start_derived(
        self,
        permit: &Permit<SignedIn>,
        source: &Actor,
        event: Event,
        new: NewSession,
    ) -> Result<Tokens> {
        let event = event.on(new.who);
        let mut tx = self
            .store()
            .begin(Lock::Only(Vec::new()), Some(event))
            .await?;
        if !Arc::ptr_eq(&source.auth, &permit.actor().auth) {
            self.identity.ensure_still_allowed(source).await?;
        }
        let started = sessions::start(&mut tx, &permit.caller.sender, new).await?;
        self.identity.commit(tx).await?;
        Ok(self.identity.sessions().issue(started).await?.tokens)
    }
}
