//! Token introspection (RFC 7662).

use std::net::Ipv4Addr;

use narthex_client::{CallerKind, ClientId, ClientUuid, SessionId, Timestamp, TokenId, bearer_in};
use narthex_policy::Target;
use serde::Serialize;

use super::{Aud, ClientRequest, clients::invalid_client};
use crate::{
    Caller, Error, Narthex, Result,
    actor::{Credential, Principal, Reader, Terms, unknown},
    if_authentic,
    need::{Global, Right, TokensIntrospect},
    secrets::Kind,
    tokens::Act,
};

const INACTIVE: &str = r#"{"active":false}"#;

#[serde_with::skip_serializing_none]
#[derive(Serialize)]
struct Active<'a> {
    active: bool,
    iss: &'a str,
    aud: Aud<'a>,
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
}

/// Who asks.
struct Asker {
    client: Option<(ClientUuid, ClientId)>,
    sees_all: bool,
}

impl Narthex {
    /// Says, as JSON, whether a token is live and what it stands for. One that the asker may not
    /// know of looks like any other that is not.
    pub async fn introspect(&self, request: &ClientRequest<'_>) -> Result<String> {
        let (asker, token) = (
            self.asker(request).await?,
            request.parameters.require("token")?,
        );
        if Kind::claimed_by(token) == Some(Kind::RefreshToken) {
            return Box::pin(self.introspect_refresh_token(&asker, token)).await;
        }
        let mut actor = if_authentic(self.authenticate(token).await)?;
        if actor.is_none() && asker.sees_all {
            // The asker only passes on what others sent, so a lock must not fall on its own address.
            let nowhere = Ipv4Addr::UNSPECIFIED.into();
            actor = self.try_static_key(nowhere, token).await?;
        }
        let Some(actor) = actor else {
            return Ok(INACTIVE.to_owned());
        };
        let facts = &actor.facts;
        let client_id = match (facts.terms.delegation.as_ref(), &asker.client) {
            (Some(given), Some((own, id))) if given.client == *own => Some(id.clone()),
            _ if !asker.sees_all => return Ok(INACTIVE.to_owned()),
            (Some(given), _) => if_authentic(self.live_client(given.client).await)?
                .map(|client| client.public_id.clone()),
            (None, _) => None,
        };
        to_json(&Active {
            token_type: Some("Bearer"),
            iat: facts
                .jwt
                .map(|jwt| jwt.issued_at)
                .or(facts.session.map(|session| session.created_at))
                .map(Timestamp::seconds),
            exp: facts.expires_at.map(Timestamp::seconds),
            jti: facts.jwt.map(|jwt| jwt.jti),
            sid: actor.session_id(),
            single_use: (facts.credential == Credential::OneTime).then_some(true),
            ..self.active(&facts.principal, &facts.terms, client_id.as_ref())?
        })
    }

    /// To its own client alone: a service that only reads `active` would take it for a bearer.
    async fn introspect_refresh_token(&self, asker: &Asker, token: &str) -> Result<String> {
        let describe = async {
            let session = self.session_refreshed_by(&token.into()).await?;
            let (given, (own, id)) = session
                .terms
                .delegation
                .as_ref()
                .zip(asker.client.as_ref())
                .ok_or_else(unknown)?;
            let user = self.principal(session.who).await?;
            let user = user
                .filter(|user| given.client == *own && user.is_active())
                .ok_or_else(unknown)?;
            self.client_that_may_have(given, &session.terms, &user)
                .await?;
            to_json(&Active {
                exp: Some(session.expires_at.seconds()),
                sid: Some(session.id),
                ..self.active(&user, &session.terms, Some(id))?
            })
        };
        Ok(if_authentic(describe.await)?.unwrap_or_else(|| INACTIVE.to_owned()))
    }

    /// A client with a secret, or a bearer that has `narthex.tokens:introspect`.
    async fn asker(&self, request: &ClientRequest<'_>) -> Result<Asker> {
        if let Some(bearer) = request.authorization.and_then(bearer_in) {
            let actor = self
                .authenticate_bearer(request.sender.address, bearer)
                .await?;
            let caller = Caller::new(actor, request.sender.clone());
            Box::pin(self.permit::<Global<TokensIntrospect>>(caller, ())).await?;
            return Ok(Asker {
                client: None,
                sees_all: true,
            });
        }
        let client = self.authenticate_client(request).await?;
        if client.secret_hash.is_none() {
            return Err(invalid_client("introspection takes a client with a secret"));
        }
        let authority = self.whole_authority(&client.principal);
        Ok(Asker {
            sees_all: authority
                .decide(TokensIntrospect::permission(), &Target::global())
                .is_allowed(),
            client: Some((client.id, client.public_id.clone())),
        })
    }

    fn active<'a>(
        &'a self,
        principal: &'a Principal,
        terms: &'a Terms,
        client_id: Option<&'a ClientId>,
    ) -> Result<Active<'a>> {
        Ok(Active {
            active: true,
            iss: self.config.public_url.as_str(),
            aud: self.aud_of(terms)?,
            sub: principal.names.id(),
            username: principal.disclose_to(Reader::App(terms)).username(),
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
