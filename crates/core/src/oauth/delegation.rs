//! What a client was given, and whether it still holds.

use std::sync::Arc;

use narthex_client::{AuthMethod, ClientUuid, Code, GrantType};
use narthex_policy::{Slug, Target};
use uuid::Uuid;

use super::{Audience, Client, OAuthScope, is_revoked};
use crate::{
    Error, Narthex, Result,
    actor::{Facts, Principal, Terms, unknown},
    changes::{Cached, Epoch},
    sessions::{self, Session},
    tokens::{OAuthClaims, Verified},
};

#[derive(Debug, Clone)]
pub(crate) struct Delegation {
    pub(crate) client: ClientUuid,
    pub(crate) audience: Audience,
    pub(crate) scope: OAuthScope,
}

impl Narthex {
    /// The facts of an OAuth access token. They last only while its client could still get it.
    pub(crate) async fn facts_of_access_token(
        &self,
        token: &Verified,
        claims: &OAuthClaims,
        epoch: Epoch,
    ) -> Result<Cached<Facts>> {
        let jti = token.as_jwt.jti;
        if is_revoked(&mut self.db.read(), jti).await? {
            return Err(unknown());
        }
        let mut facts = match claims.for_itself {
            true => self.facts_of_own_token(token, claims).await?,
            false => self.facts_of_users_token(token, claims, epoch).await?,
        };
        if !self.aud_of(&facts.terms)?.is_among(&claims.aud) {
            return Err(Error::unauthenticated(
                "the bearer is refused: it is for another audience",
            ));
        }
        facts.stamp = facts.stamp.and(&self.versions.stamp(epoch, [jti.into()]));
        Ok(facts)
    }

    async fn facts_of_own_token(
        &self,
        token: &Verified,
        claims: &OAuthClaims,
    ) -> Result<Cached<Facts>> {
        let client = self.live_client(Uuid::from(token.subject).into()).await?;
        if client.secret_id != token.session_id || !client.may_have_own(&claims.scope) {
            return Err(unknown());
        }
        let audience = Audience::of(
            claims
                .aud
                .first()
                .and_then(|aud| self.app_at(aud))
                .as_deref(),
            Audience::Api,
        );
        let credential = audience.credential();
        let terms = client.own_terms(audience, claims.scope.clone());
        let value = Facts::new(Arc::clone(&client.principal), credential, terms);
        Ok(Cached {
            value,
            stamp: client.principal.stamp.clone(),
        })
    }

    async fn facts_of_users_token(
        &self,
        token: &Verified,
        claims: &OAuthClaims,
        epoch: Epoch,
    ) -> Result<Cached<Facts>> {
        let session = sessions::by_id(&mut self.db.read(), token.session_id).await?;
        let session = session.filter(|session| session.who.id() == token.subject);
        let mut session = session.ok_or_else(unknown)?;
        // A refresh may have asked for less than the session has.
        let given = narrow(&mut session, claims.scope.clone()).ok_or_else(unknown)?;
        let mut facts = self.facts_of_session(Some(session), epoch).await?;
        let client = self
            .client_that_may_have(&given, &facts.terms, &facts.principal)
            .await?;
        facts.stamp = facts.stamp.and(&client.principal.stamp);
        Ok(facts)
    }

    /// The client that `user` has given this, if it could still get it.
    pub(crate) async fn client_that_may_have(
        &self,
        given: &Delegation,
        terms: &Terms,
        user: &Principal,
    ) -> Result<Client> {
        let client = self.live_client(given.client).await?;
        self.ensure_grant_stands(&client, terms)?;
        match self.ensure_admitted(&client, user, &given.scope) {
            Ok(()) => Ok(client),
            Err(refusal) => Err(Error::unauthenticated(refusal.to_string())),
        }
    }

    /// Refuses a session that the client could no longer get, by any of its grant types.
    pub(super) fn ensure_grant_stands(&self, client: &Client, terms: &Terms) -> Result<()> {
        let within_list = |limit: OAuthScope| limit.tokens.first_beyond(&terms.scopes).is_none();
        let stands = match terms.acting.is_empty() {
            true => {
                client.may_use(GrantType::AuthorizationCode)
                    || client.may_use(GrantType::DeviceCode)
            }
            false => {
                client.may_use(GrantType::TokenExchange)
                    && client
                        .extension_limit(&self.config.access)
                        .is_some_and(within_list)
            }
        };
        stands.then_some(()).ok_or_else(|| {
            Error::unauthenticated("the client has lost the grant that gave it this token")
        })
    }

    /// Refuses a user who lacks the client's `require`, and a scope that the client may not have.
    pub(super) fn ensure_admitted(
        &self,
        client: &Client,
        user: &Principal,
        scope: &OAuthScope,
    ) -> Result<()> {
        if client.first_beyond(scope).is_some() {
            return Err(Error::new(
                Code::Forbidden,
                "the client may no longer have these scopes",
            ));
        }
        let Some(required) = &client.requirement else {
            return Ok(());
        };
        let (authority, project) = (self.whole_authority(user), Slug::default());
        if authority
            .decide(required, &Target::project(&project))
            .is_allowed()
        {
            return Ok(());
        }
        Err(Error::new(
            Code::Forbidden,
            format!("signing in to {} takes {required}", client.public_id),
        ))
    }
}

impl Client {
    /// The terms of a token that it gets for itself.
    pub(super) fn own_terms(&self, audience: Audience, scope: OAuthScope) -> Terms {
        Terms::new(AuthMethod::ClientSecret).delegated(Delegation {
            client: self.id,
            audience,
            scope,
        })
    }
}

/// Gives a client's session `scope` in place of its own, if that covers it.
pub(super) fn narrow(session: &mut Session, scope: OAuthScope) -> Option<Delegation> {
    let whole = session
        .terms
        .delegation
        .as_deref()
        .filter(|given| given.scope.first_beyond(&scope).is_none())?;
    let given = Delegation {
        scope,
        ..whole.clone()
    };
    session.terms = session.terms.clone().delegated(given.clone());
    Some(given)
}
