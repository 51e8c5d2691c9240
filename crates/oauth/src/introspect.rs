//! Token introspection (RFC 7662).

use std::net::Ipv4Addr;

use futures_util::future::BoxFuture;
use narthex_client::{CallerKind, ClientId, SessionId, Timestamp, TokenId, bearer_in};
use narthex_identity::{
    Actor, Caller,
    access::need::{Global, Right, TokensIntrospect},
    actor::{CredentialKind, Principal, Reader, Terms, unknown},
    admission::UsedFor,
    tokens::{Act, Aud},
};
use narthex_policy::Target;
use narthex_store::{Error, Result, if_authentic, secrets::SecretKind};
use serde::Serialize;
use serde_json::{Map, Value};

use crate::{
    ClientRequest, OAuth,
    clients::{Client, invalid_client},
};

const INACTIVE: &str = r#"{"active":false}"#;

#[serde_with::skip_serializing_none]
#[derive(Serialize)]
struct Active<'a> {
    active: bool,
    iss: String,
    aud: Aud,
    sub: &'a str,
    username: Option<&'a str>,
    kind: CallerKind,
    scope: String,
    client_id: Option<&'a str>,
    token_type: Option<&'static str>,
    iat: Option<i64>,
    exp: Option<i64>,
    jti: Option<TokenId>,
    sid: Option<SessionId>,
    act: Option<Act<'a>>,
    single_use: Option<bool>,
    #[serde(flatten)]
    person: Map<String, Value>,
}

/// Who asks.
struct Introspector {
    client: Option<Client>,
    sees_all: bool,
}

impl OAuth<'_> {
    /// Says, as JSON, whether a token is live and what it stands for. One that the asker may not
    /// know of looks like any other that is not.
    pub async fn introspect(self, request: &ClientRequest<'_>) -> Result<String> {
        let (introspector, token) = (
            self.introspector(request).await?,
            request.parameters.require("token")?,
        );
        if SecretKind::claimed_by(token) == Some(SecretKind::RefreshToken) {
            return self.introspect_refresh_token(&introspector, token).await;
        }
        let mut actor = if_authentic(self.identity.authenticator().token(token).await)?;
        if actor.is_none() && introspector.sees_all {
            // The asker only passes on what others sent, so a lock must not fall on its own address.
            let nowhere = Ipv4Addr::UNSPECIFIED.into();
            actor = self
                .identity
                .authenticator()
                .try_static_key(nowhere, token)
                .await?;
        }
        // Whoever asks may look at nothing but `active`.
        let is_admitted = |actor: &Actor| {
            let at_app = self.ensure_admitted_by_audience(&actor.auth.principal, &actor.auth.terms);
            at_app
                .and(
                    self.identity
                        .check_factors(actor.subject(), UsedFor::ANYTHING),
                )
                .is_ok()
        };
        let Some(actor) = actor.filter(is_admitted) else {
            return Ok(INACTIVE.to_owned());
        };
        let auth = &actor.auth;
        let client_id = match (auth.terms.delegation.as_ref(), &introspector.client) {
            (Some(given), Some(own)) if given.client == own.id => Some(own.public_id.clone()),
            _ if !introspector.sees_all => return Ok(INACTIVE.to_owned()),
            (Some(given), _) => if_authentic(self.clients().live(given.client).await)?
                .map(|client| client.public_id.clone()),
            (None, _) => None,
        };
        to_json(&Active {
            token_type: Some("Bearer"),
            iat: auth
                .jwt
                .map(|jwt| jwt.issued_at)
                .or(auth.session.map(|session| session.created_at))
                .map(Timestamp::seconds),
            exp: auth.expires_at.map(Timestamp::seconds),
            jti: auth.jwt.map(|jwt| jwt.jti),
            sid: actor.session_id(),
            single_use: (auth.credential == CredentialKind::OneTime).then_some(true),
            ..self.active(
                &introspector,
                &auth.principal,
                &auth.terms,
                client_id.as_ref(),
            )?
        })
    }

    /// To its own client alone: a service that only reads `active` would take it for a bearer.
    fn introspect_refresh_token<'a>(
        self,
        introspector: &'a Introspector,
        token: &'a str,
    ) -> BoxFuture<'a, Result<String>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let describe = async {
                let session = self.identity.sessions().refreshed_by(&token.into()).await?;
                let (given, own) = session
                    .terms
                    .delegation
                    .as_ref()
                    .zip(introspector.client.as_ref())
                    .ok_or_else(unknown)?;
                let user = self.identity.principal(session.who).await?;
                let user = user
                    .filter(|user| given.client == own.id && user.is_active())
                    .ok_or_else(unknown)?;
                self.client_that_may_have(given, &session.terms, &user)
                    .await?;
                to_json(&Active {
                    exp: Some(session.expires_at.seconds()),
                    sid: Some(session.id),
                    ..self.active(introspector, &user, &session.terms, Some(&own.public_id))?
                })
            };
            Ok(if_authentic(describe.await)?.unwrap_or_else(|| INACTIVE.to_owned()))
        })
    }

    /// A client with a secret, or a bearer that has `narthex.tokens:introspect`.
    async fn introspector(self, request: &ClientRequest<'_>) -> Result<Introspector> {
        if let Some(bearer) = request.authorization.and_then(bearer_in) {
            let actor = self
                .identity
                .authenticator()
                .bearer(request.sender.address, bearer)
                .await?;
            let caller = Caller::new(actor, request.sender.clone());
            Box::pin(self.identity.permit::<Global<TokensIntrospect>>(caller, ())).await?;
            return Ok(Introspector {
                client: None,
                sees_all: true,
            });
        }
        let client = self.clients().authenticate(request).await?;
        if client.is_public() {
            return Err(invalid_client("introspection takes a client with a secret"));
        }
        let config = self.identity.config();
        let authority = config.whole_authority(&client.principal);
        Ok(Introspector {
            sees_all: authority
                .decide(TokensIntrospect::permission(), &Target::global())
                .is_allowed(),
            client: Some(client.clone()),
        })
    }

    fn active<'a>(
        self,
        asker: &Introspector,
        principal: &'a Principal,
        terms: &'a Terms,
        client_id: Option<&'a ClientId>,
    ) -> Result<Active<'a>> {
        // Of a person, a client learns here what userinfo would tell it.
        let own = terms.delegation.as_ref().zip(asker.client.as_ref());
        let own =
            own.filter(|(given, client)| given.client == client.id && given.scope.has("openid"));
        let mut person = own.map_or_else(Map::new, |(given, client)| {
            self.claims_about(principal, client, &given.scope)
        });
        person
            .retain(|name, _| !["sub", "username", "kind", "single_use"].contains(&name.as_str()));
        let may_know_name = asker.sees_all
            || principal.user().is_none()
            || own.is_some_and(|(given, _)| given.scope.has("profile"));
        Ok(Active {
            active: true,
            iss: self.identity.config().public_url.to_string(),
            aud: self.identity.jwts().aud_of(terms)?,
            sub: principal.names.id(),
            username: principal
                .disclose_to(Reader::App(terms))
                .username()
                .filter(|_| may_know_name),
            person,
            kind: principal.kind(),
            scope: terms.scope_text(),
            client_id: client_id.map(ClientId::as_str),
            act: Act::chain(&terms.acting),
            token_type: None,
            iat: None,
            exp: None,
            jti: None,
            sid: None,
            single_use: None,
        })
    }
}

fn to_json(active: &Active<'_>) -> Result<String> {
    serde_json::to_string(active).map_err(Error::internal)
}
