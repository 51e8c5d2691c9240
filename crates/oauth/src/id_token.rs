//! What a client is told of a person: ID tokens and userinfo (OpenID Connect Core 1.0).

use futures_util::future::BoxFuture;
use narthex_client::{ClaimsPreview, ClientId, Name, Secret, SessionId, Timestamp, UserId};
use narthex_identity::{
    Permit,
    access::need::{ClientsRead, Global, UsersRead},
    actor::UsedAt,
    sessions::Session,
    tokens::{KeyPurpose, scope::OAuthScope},
};
use narthex_store::{Error, Result};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::{OAuth, Parameters, authorization_request::acr_of, clients::Client};

#[serde_with::skip_serializing_none]
#[derive(Serialize)]
struct IdToken<'a> {
    iss: &'a str,
    aud: &'a ClientId,
    iat: i64,
    exp: i64,
    auth_time: Option<i64>,
    nonce: Option<&'a str>,
    acr: &'a str,
    /// The browser's session.
    sid: Option<SessionId>,
    amr: &'a [String],
    realm: &'a str,
    /// By this a guard tells it from an access token, whatever its audience.
    token_use: &'static str,
    #[serde(flatten)]
    person: Map<String, Value>,
}

/// What an authorization request adds to its ID token.
#[derive(Default)]
pub(crate) struct Requested<'a> {
    pub(crate) nonce: Option<&'a str>,
    pub(crate) acr: Option<&'a str>,
    /// The browser's session.
    pub(crate) sid: Option<SessionId>,
}

/// What an `id_token_hint` says. It may have expired.
#[derive(Deserialize)]
pub(crate) struct IdTokenHint {
    pub(super) sub: UserId,
    pub(super) aud: ClientId,
    pub(super) sid: Option<SessionId>,
}

impl OAuth<'_> {
    /// The claims about the person whose OAuth token `bearer` is.
    pub fn userinfo<'a>(self, bearer: &'a str) -> BoxFuture<'a, Result<serde_json::Value>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let actor = self.identity.authenticator().token(bearer).await?;
            actor.ensure_counts_at(UsedAt::Userinfo)?;
            let given = actor
                .auth
                .terms
                .delegation
                .as_ref()
                .filter(|given| given.scope.has("openid"));
            let given = given.ok_or_else(|| {
                Error::lacking(None, "userinfo takes the scope `openid`".to_owned())
            })?;
            let client = self.clients().live(given.client).await?;
            Ok(self
                .claims_about(&actor.auth.principal, &client, &given.scope)
                .into())
        })
    }

    /// The ID token of a client's session, if it has the scope `openid`.
    pub(super) async fn id_token(
        self,
        client: &Client,
        session: &Session,
        requested: Requested<'_>,
    ) -> Result<Option<Secret>> {
        let Some(given) = session
            .terms
            .delegation
            .as_ref()
            .filter(|given| given.scope.has("openid"))
        else {
            return Ok(None);
        };
        let user = self
            .identity
            .principal(session.who)
            .await?
            .ok_or_else(|| Error::unauthenticated("the user is gone"))?;
        let (now, config) = (self.store().platform.now(), self.identity.config());
        let claims = IdToken {
            iss: config.public_url.as_str(),
            aud: &client.public_id,
            iat: now.seconds(),
            exp: (now + client.token_settings(&config.tokens).access_ttl).seconds(),
            auth_time: session.terms.auth_time.map(Timestamp::seconds),
            nonce: requested.nonce,
            acr: requested
                .acr
                .unwrap_or(acr_of(session.terms.has_second_factor())),
            sid: requested.sid.or(session.parent),
            amr: &session.terms.amr,
            realm: &session.terms.realm,
            token_use: "id",
            person: self.claims_about(&user, client, &given.scope),
        };
        self.sign_for(client, "JWT", &claims).await.map(Some)
    }

    /// Signs as the client's ID tokens are signed.
    pub(crate) async fn sign_for(
        self,
        client: &Client,
        typ: &'static str,
        claims: &impl Serialize,
    ) -> Result<Secret> {
        let (purpose, algorithm) = (KeyPurpose::IdToken, client.id_token_algorithm);
        let ring = self
            .identity
            .signing_keys()
            .ring_with(purpose, algorithm)
            .await?;
        Ok(ring.key_for(purpose, algorithm)?.sign(typ, claims)?.into())
    }

    /// What a client that asks for all that it may would be told of a user, who is given by id or name.
    pub async fn preview_claims(
        self,
        permit: &Permit<Global<ClientsRead>>,
        id: &ClientId,
        user: &Name,
    ) -> Result<ClaimsPreview> {
        self.identity
            .permit::<Global<UsersRead>>(permit.caller.clone(), ())
            .await?;
        let client = self
            .clients()
            .find(id)
            .await?
            .ok_or_else(|| Error::not_found("client"))?;
        let (user, scope) = (
            self.identity.checks().subject(user).await?,
            client.ceiling.clone(),
        );
        let userinfo = self.claims_about(
            &user,
            &client,
            &scope.unwrap_or_else(OAuthScope::everything_named),
        );
        let mut id_token = userinfo.clone();
        id_token.insert(
            "iss".to_owned(),
            self.identity.config().public_url.as_str().into(),
        );
        id_token.insert("aud".to_owned(), id.as_str().into());
        Ok(ClaimsPreview {
            id_token: id_token.into(),
            userinfo: userinfo.into(),
        })
    }

    /// Refuses a hint that is not an ID token of Narthex's (OpenID Connect Core 1.0, section 3.1.2.2).
    pub(super) async fn read_hint(
        self,
        parameters: &Parameters<'_>,
    ) -> Result<Option<IdTokenHint>> {
        let Some(token) = parameters.get("id_token_hint")? else {
            return Ok(None);
        };
        match self
            .identity
            .jwts()
            .verify_signature(token, KeyPurpose::IdToken)
            .await
        {
            Ok(signed) => Ok(Some(signed.claims)),
            Err(refusal) if refusal.code().status() == 401 => Err(Error::invalid(
                "the `id_token_hint` is not an ID token that this Narthex signed",
            )),
            Err(failure) => Err(failure),
        }
    }
}
