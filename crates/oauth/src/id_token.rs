//! What a client is told of a person: ID tokens and userinfo (OpenID Connect Core 1.0).

use futures_util::future::BoxFuture;
use narthex_client::{ClientId, Name, Secret, SessionId, Timestamp, UserId};
use narthex_identity::{
    actor::{Principal, Reader, UsedAt},
    sessions::Session,
    tokens::{KeyPurpose, scope::OAuthScope},
};
use narthex_store::{Error, Result};
use serde::{Deserialize, Serialize};

use crate::{OAuth, Parameters, clients::Client};

/// The claims that the scopes release.
#[serde_with::skip_serializing_none]
#[derive(Serialize)]
struct UserClaims<'a> {
    sub: &'a str,
    preferred_username: Option<&'a str>,
    name: Option<&'a str>,
    given_name: Option<&'a Name>,
    family_name: Option<&'a Name>,
    email: Option<&'a str>,
    email_verified: Option<bool>,
    groups: Option<&'a [Name]>,
}

#[serde_with::skip_serializing_none]
#[derive(Serialize)]
struct IdToken<'a> {
    iss: &'a str,
    aud: &'a ClientId,
    iat: i64,
    exp: i64,
    auth_time: Option<i64>,
    nonce: Option<&'a str>,
    /// The browser's session, if the client's ends with that.
    sid: Option<SessionId>,
    amr: &'a [String],
    realm: &'a str,
    /// By this a guard tells it from an access token, whatever its audience.
    token_use: &'static str,
    #[serde(flatten)]
    person: UserClaims<'a>,
}

/// What an `id_token_hint` says. It may have expired.
#[derive(Deserialize)]
pub(crate) struct IdTokenHint {
    pub(super) sub: UserId,
    pub(super) aud: ClientId,
    pub(super) sid: Option<SessionId>,
}

impl<'a> UserClaims<'a> {
    fn new(principal: &'a Principal, client: &Client, scope: &OAuthScope) -> Self {
        let known = principal.disclose_to(Reader::Client {
            scope,
            unverified_email: client.unverified_email,
        });
        let (email, email_verified) = known.email().unzip();
        Self {
            sub: principal.names.id(),
            preferred_username: known.username(),
            name: known.full_name(),
            given_name: known.profile().and_then(|user| user.given_name.as_ref()),
            family_name: known.profile().and_then(|user| user.family_name.as_ref()),
            email,
            email_verified,
            groups: known.groups(),
        }
    }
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
            serde_json::to_value(UserClaims::new(
                &actor.auth.principal,
                &client,
                &given.scope,
            ))
            .map_err(Error::internal)
        })
    }

    /// The ID token of a client's session, if it has the scope `openid`.
    pub(super) async fn id_token(
        self,
        client: &Client,
        session: &Session,
        nonce: Option<&str>,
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
        let ring = self
            .identity
            .signing_keys()
            .ring_for_id_tokens(client.id_token_algorithm)
            .await?;
        let key = ring
            .for_id_tokens(client.id_token_algorithm)
            .ok_or_else(|| Error::internal("there is no key for ID tokens"))?;
        let (now, config) = (self.store().platform.now(), self.identity.config());
        let claims = IdToken {
            iss: config.public_url.as_str(),
            aud: &client.public_id,
            iat: now.seconds(),
            exp: (now + config.tokens.access_ttl).seconds(),
            auth_time: session.terms.auth_time.map(Timestamp::seconds),
            nonce,
            sid: session.parent,
            amr: &session.terms.amr,
            realm: &session.terms.realm,
            token_use: "id",
            person: UserClaims::new(&user, client, &given.scope),
        };
        Ok(Some(key.sign("JWT", &claims)?.into()))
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
