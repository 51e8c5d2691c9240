//! What a client was given, and whether it still holds.

use std::sync::Arc;

use narthex_client::{AuthMethod, Code, GrantType};
use narthex_identity::{
    Caller,
    actor::{Authentication, Principal, Terms, unknown},
    admission::{Subject, UsedFor},
    sessions::{self, Session},
    tokens::{Audience, Delegation, OAuthClaims, VerifiedJwt, scope::OAuthScope},
};
use narthex_store::{
    Error, Result,
    changes::{Cached, Epoch},
};
use uuid::Uuid;

use crate::{OAuth, clients::Client, revoke::is_revoked};

impl OAuth<'_> {
    /// The authentication of an OAuth access token. They last only while its client could still get it.
    pub(crate) async fn authenticate_access_token(
        self,
        token: &VerifiedJwt,
        claims: &OAuthClaims,
        epoch: Epoch,
    ) -> Result<Cached<Authentication>> {
        let jti = token.jwt_info.jti;
        if is_revoked(&mut self.store().db.read(), jti).await? {
            return Err(unknown());
        }
        let mut auth = match claims.for_itself {
            true => self.authenticate_own_token(token, claims).await?,
            false => self.authenticate_users_token(token, claims, epoch).await?,
        };
        if !self
            .identity
            .jwts()
            .aud_of(&auth.terms)?
            .is_among(&claims.aud)
        {
            return Err(Error::unauthenticated(
                "the bearer is refused: it is for another audience",
            ));
        }
        auth.stamp = auth
            .stamp
            .and(&self.store().versions.stamp(epoch, [jti.into()]));
        Ok(auth)
    }

    async fn authenticate_own_token(
        self,
        token: &VerifiedJwt,
        claims: &OAuthClaims,
    ) -> Result<Cached<Authentication>> {
        let client = self
            .clients()
            .live(Uuid::from(token.subject).into())
            .await?;
        if client.secret_id != token.session_id || !client.may_have_own(&claims.scope) {
            return Err(unknown());
        }
        let audience = match (
            claims.aud.last().and_then(|aud| self.identity.apps.at(aud)),
            claims.aud.len(),
        ) {
            (Some(app), 2..) => Audience::Api.and(&app),
            (app, _) => Audience::of(app.as_deref(), Audience::Api),
        };
        let credential = audience.credential();
        let terms = client.own_terms(audience, claims.scope.clone());
        let value = Authentication::new(Arc::clone(&client.principal), credential, terms);
        Ok(Cached {
            value,
            stamp: client.stamp.clone(),
        })
    }

    async fn authenticate_users_token(
        self,
        token: &VerifiedJwt,
        claims: &OAuthClaims,
        epoch: Epoch,
    ) -> Result<Cached<Authentication>> {
        let session = sessions::by_id(&mut self.store().db.read(), token.session_id).await?;
        let session = session.filter(|session| session.who.id() == token.subject);
        let mut session = session.ok_or_else(unknown)?;
        // A refresh may have asked for less than the session has.
        let given = narrow(&mut session, claims.scope.clone()).ok_or_else(unknown)?;
        let mut auth = self
            .identity
            .authenticator()
            .of_session(Some(session), epoch)
            .await?;
        let client = self
            .client_that_may_have(&given, &auth.terms, &auth.principal)
            .await?;
        auth.stamp = auth.stamp.and(&client.stamp);
        Ok(auth)
    }

    /// The client that `user` has given this, if it could still get it.
    pub(crate) async fn client_that_may_have(
        self,
        given: &Delegation,
        terms: &Terms,
        user: &Principal,
    ) -> Result<Client> {
        let client = self.clients().live(given.client).await?;
        self.ensure_grant_holds(&client, terms)?;
        match self.ensure_admitted(&client, user, terms, &given.scope) {
            Ok(()) => Ok(client),
            Err(refusal) => Err(Error::unauthenticated(refusal.to_string())),
        }
    }

    /// Refuses a session that the client could no longer get, by any of its grant types.
    pub(super) fn ensure_grant_holds(self, client: &Client, terms: &Terms) -> Result<()> {
        let within_list = |limit: OAuthScope| limit.tokens.first_beyond(&terms.scopes).is_none();
        let stands = match terms.acting.is_empty() {
            true => {
                client.may_use(GrantType::AuthorizationCode)
                    || client.may_use(GrantType::DeviceCode)
            }
            false => {
                client.may_use(GrantType::TokenExchange)
                    && client
                        .extension_limit(&self.identity.config().access)
                        .is_some_and(within_list)
            }
        };
        stands.then_some(()).ok_or_else(|| {
            Error::unauthenticated("the client has lost the grant that gave it this token")
        })
    }

    /// Refuses a user whom the client does not admit on these terms, and a scope that the client may not have.
    pub(super) fn ensure_admitted(
        self,
        client: &Client,
        user: &Principal,
        terms: &Terms,
        scope: &OAuthScope,
    ) -> Result<()> {
        if client.first_beyond(scope).is_some() {
            return Err(Error::new(
                Code::Forbidden,
                "the client may no longer have these scopes",
            ));
        }
        let (rules, subject) = (client.rules(), Subject::new(user, terms));
        rules.check_allow(subject)?;
        self.clients().ensure_holds_required(client, user)?;
        let two_factor = rules.demand_two_factors();
        self.identity
            .check_factors(subject, UsedFor::App { two_factor })
    }

    /// The same for a person who is here now. `networks` is about their own address, which no later request of the
    /// client's has.
    pub(super) fn ensure_may_sign_in(
        self,
        client: &Client,
        person: &Caller,
        audience: &Audience,
        scope: &OAuthScope,
    ) -> Result<()> {
        let auth = &person.actor.auth;
        client
            .rules()
            .check_address(person.sender.client_address())?;
        self.ensure_admitted(client, &auth.principal, &auth.terms, scope)?;
        self.ensure_admitted_at(audience, person.actor.subject())
    }

    /// Applies the rules of the app that a token is for, since that app may verify its tokens by itself. The app's
    /// `networks` is about where the token is used from, which only the gate sees.
    pub(super) fn ensure_admitted_at(
        self,
        audience: &Audience,
        subject: Subject<'_>,
    ) -> Result<()> {
        let Some(app) = audience
            .app()
            .and_then(|name| self.identity.apps.named(name))
        else {
            return Ok(());
        };
        app.check_caller(subject, None)?;
        let two_factor = app.admission.two_factor;
        self.identity
            .check_factors(subject, UsedFor::App { two_factor })
    }

    /// The same for a token on these terms, which may be for no app.
    pub(super) fn ensure_admitted_by_audience(
        self,
        owner: &Principal,
        terms: &Terms,
    ) -> Result<()> {
        let (given, subject) = (terms.delegation.as_ref(), Subject::new(owner, terms));
        given.map_or(Ok(()), |given| {
            self.ensure_admitted_at(&given.audience, subject)
        })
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
pub(crate) fn narrow(session: &mut Session, scope: OAuthScope) -> Option<Delegation> {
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
