//! Token exchange (RFC 8693): an extension, in which the client is the service.

use std::time::Duration;

use futures_util::future::BoxFuture;
use narthex_client::{Code, GrantType, Lifetime, OAuthCode, OAuthTokens};
use narthex_identity::{
    Actor,
    actor::UsedAt,
    sessions::{NewSession, SessionKind},
    tokens::{
        Audience, Delegation,
        scope::{OAuthScope, invalid_scope},
    },
};
use narthex_store::{Error, Result, db::Lock, if_authentic};

use crate::{ClientRequest, OAuth, Parameters, clients::Client, id_token::Requested};

const ACCESS_TOKEN: &str = "urn:ietf:params:oauth:token-type:access_token";
const JWT: &str = "urn:ietf:params:oauth:token-type:jwt";
const DEFAULT_LIFETIME: Duration = Duration::from_secs(60 * 60);

impl OAuth<'_> {
    pub(super) fn exchange_token<'a>(
        self,
        client: &'a Client,
        request: &'a ClientRequest<'a>,
    ) -> BoxFuture<'a, Result<OAuthTokens>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let user = self
                .subject_of_exchange(client, &request.parameters)
                .await?;
            let new = match self.exchanged(client, &request.parameters, &user) {
                Ok(new) => new,
                Err(refusal) => {
                    let event = request
                        .sender
                        .event("oauth.token")
                        .by(client.principal.author())
                        .on(user.auth.principal.who());
                    return Err(self.store().refuse(event, refusal).await);
                }
            };
            let tx = self.store().begin(Lock::Only(Vec::new()), None).await?;
            self.identity.ensure_still_allowed(&user).await?;
            let started = self.start_for_client(tx, client, request, new).await?;
            let issued_token_type = Some(ACCESS_TOKEN.to_owned());
            Ok(OAuthTokens {
                issued_token_type,
                ..self
                    .reply_with(client, started, Requested::default())
                    .await?
            })
        })
    }

    /// A user's token that counts at the API, or one that this very client was given.
    async fn subject_of_exchange(
        self,
        client: &Client,
        parameters: &Parameters<'_>,
    ) -> Result<Actor> {
        let types = [
            Some(parameters.require("subject_token_type")?),
            parameters.get("requested_token_type")?,
        ];
        if types
            .into_iter()
            .flatten()
            .any(|kind| kind != ACCESS_TOKEN && kind != JWT)
        {
            return Err(Error::invalid(format!(
                "the only token type is {ACCESS_TOKEN}"
            )));
        }
        if parameters.get("actor_token")?.is_some() {
            return Err(Error::invalid(
                "the client itself is the actor; send no `actor_token`",
            ));
        }
        // Without an app, the token would count everywhere.
        if parameters.get("audience")?.is_some() && self.resource(parameters)?.is_none() {
            return Err(Error::oauth(
                OAuthCode::InvalidTarget,
                "`audience` is not the name or the URL of a configured app",
            ));
        }
        let user = if_authentic(
            self.identity
                .authenticator()
                .token(parameters.require("subject_token")?)
                .await,
        )?;
        let counts = |user: &Actor| {
            let own = user
                .auth
                .terms
                .delegation
                .as_ref()
                .is_some_and(|given| given.client == client.id);
            user.user_id().is_ok() && (own || user.ensure_counts_at(UsedAt::Api).is_ok())
        };
        user.filter(counts).ok_or_else(|| {
            Error::invalid("`subject_token` is not a user's live token, or not one for this client")
        })
    }

    fn exchanged(
        self,
        client: &Client,
        parameters: &Parameters<'_>,
        user: &Actor,
    ) -> Result<NewSession> {
        let (source, app) = (&user.auth.terms, self.resource(parameters)?);
        // An exchange never frees a token from its one app, nor moves it to another.
        let audience = match (
            source.delegation.as_ref().map(|given| &given.audience),
            app.as_deref(),
        ) {
            (Some(bound @ Audience::App(_)), _) => self
                .ensure_same_resource(parameters, bound)
                .map(|()| bound.clone())?,
            (Some(added @ Audience::UserinfoAndApp(_)), None) => added.for_consent(),
            (Some(Audience::Userinfo), None) => {
                return Err(Error::oauth(
                    OAuthCode::InvalidTarget,
                    "name the app, as `resource`",
                ));
            }
            (_, app) => Audience::of(app, Audience::Everywhere),
        };
        let limit = client
            .extension_limit(&self.identity.config().access)
            .ok_or_else(|| invalid_scope("this client has no list of scopes"))?;
        let scope = parameters
            .get("scope")?
            .map_or(Ok(limit.clone()), OAuthScope::requested)?;
        if let Some(beyond) = limit
            .first_beyond(&scope)
            .or_else(|| client.first_beyond(&scope))
        {
            return Err(invalid_scope(format!(
                "{beyond} goes beyond this client's list"
            )));
        }
        self.ensure_admitted(client, &user.auth.principal, source, &scope)?;
        let new = self.identity.derived_tokens().acting_for(
            user,
            client.principal.names.name(),
            scope.tokens.clone(),
            lifetime(parameters)?,
        );
        let new = new.map_err(|error| {
            if error.code() == Code::InsufficientScope {
                invalid_scope(error)
            } else {
                error
            }
        })?;
        Ok(NewSession {
            kind: if client.may_use(GrantType::RefreshToken) {
                SessionKind::Refreshing
            } else {
                SessionKind::Jwt
            },
            terms: new.terms.delegated(Delegation {
                client: client.id,
                audience,
                scope,
            }),
            ..new
        })
    }
}

/// The standard has no parameter for it, so it is named as in an extension.
fn lifetime(parameters: &Parameters<'_>) -> Result<Duration> {
    let Some(seconds) = parameters.get("expires_in")? else {
        return Ok(DEFAULT_LIFETIME);
    };
    let seconds: i64 = seconds
        .parse()
        .map_err(|_| Error::invalid("`expires_in` is a number of seconds"))?;
    Ok(Lifetime::try_from(seconds)?.into())
}
