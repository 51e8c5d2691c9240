//! The token endpoint. Each grant type has a file.

pub(crate) mod authorization_code;
mod client_credentials;
pub(super) mod device_code;
mod refresh_token;
mod token_exchange;

use std::sync::Arc;

use narthex_client::{GrantType, OAuthCode, OAuthTokens, Secret};
use narthex_identity::{
    actor::Principal,
    sessions::{self, NewSession, Session, SessionKind, StartedSession},
    tokens::{Audience, Delegation, scope::OAuthScope},
};
use narthex_store::{Error, Result, Tx, changes::Cached};

use crate::{ClientRequest, OAuth, clients::Client, id_token::Requested};

impl OAuth<'_> {
    /// Answers a request to the token endpoint.
    pub async fn grant_tokens(self, request: &ClientRequest<'_>) -> Result<OAuthTokens> {
        let unsupported = || {
            Error::oauth(
                OAuthCode::UnsupportedGrantType,
                "the discovery document lists the grant types",
            )
        };
        let grant =
            GrantType::named(request.parameters.require("grant_type")?).ok_or_else(unsupported)?;
        let client = &self.clients().authenticate(request).await?;
        let noted = |refusal: &Error| {
            self.clients()
                .note_refusal("oauth.token", client, &request.sender, refusal)
        };
        client.ensure_may_use(grant).inspect_err(noted)?;
        // The others are boxed, so that the one that machines ask for all day does not carry their size.
        let granted = match grant {
            GrantType::ClientCredentials => self.grant_client_credentials(client, request).await,
            GrantType::AuthorizationCode => self.redeem_code(client, request).await,
            GrantType::RefreshToken => self.grant_refresh(client, request).await,
            GrantType::DeviceCode => self.poll_device(client, request).await,
            GrantType::TokenExchange => self.exchange_token(client, request).await,
            GrantType::Unknown => Err(unsupported()),
        };
        // The client is known by now, so whatever else is gone or refused is the grant.
        granted
            .inspect_err(noted)
            .map_err(|error| match error.code().status() {
                401 | 403 | 409 => invalid_grant(error),
                _ => error,
            })
    }

    /// The user of a session, who must still be one that may give `scope` to `client`.
    async fn consenting_user(
        self,
        client: &Client,
        session: &Session,
        scope: &OAuthScope,
    ) -> Result<Arc<Cached<Principal>>> {
        let user = self.identity.principal(session.who).await?;
        let user = user
            .filter(|user| user.is_active() && session.expires_at > self.store().platform.now());
        let user = user.ok_or_else(|| invalid_grant("the sign-in behind it has ended"))?;
        self.ensure_admitted(client, &user, &session.terms, scope)?;
        self.ensure_admitted_by_audience(&user, &session.terms)
            .map(|()| user)
    }

    /// A session for `client`, on the terms of the sign-in in which the person said yes.
    fn delegate(
        self,
        client: &Client,
        sign_in: Session,
        audience: Audience,
        scope: OAuthScope,
    ) -> NewSession {
        let settings = client.token_settings(&self.identity.config().tokens);
        let (kind, lifetime) = match client.may_use(GrantType::RefreshToken) {
            true => (SessionKind::Refreshing, settings.refresh_ttl),
            false => (SessionKind::Jwt, settings.access_ttl),
        };
        let mut terms = sign_in.terms.outlasting_sign_in().delegated(Delegation {
            client: client.id,
            audience,
            scope,
        });
        if terms.rests_on_a_provider() {
            terms.ends_at = Some(sign_in.expires_at);
        }
        NewSession::new(kind, sign_in.who, terms, lifetime)
    }

    /// Starts `new`, audits that and commits.
    async fn start_for_client(
        self,
        mut tx: Tx,
        client: &Client,
        request: &ClientRequest<'_>,
        new: NewSession,
    ) -> Result<StartedSession> {
        let owner = self.identity.principal(new.who).await?;
        let owner = owner.ok_or_else(|| invalid_grant("the sign-in behind it has ended"))?;
        self.ensure_admitted_by_audience(&owner, &new.terms)?;
        let started = sessions::start(&mut tx, &request.sender, new).await?;
        let (session, grant) = (&started.session, request.parameters.require("grant_type")?);
        let event = self
            .identity
            .sessions()
            .event(&request.sender, "oauth.token", session)
            .await?;
        let detail = format!(
            "{} by {grant}: {}",
            client.public_id,
            session.terms.scope_text()
        );
        tx.event = Some(event.on(client.id).detail(detail));
        tx.commit().await.map(|()| started)
    }

    async fn reply_with(
        self,
        client: &Client,
        started: StartedSession,
        requested: Requested<'_>,
    ) -> Result<OAuthTokens> {
        self.clients().keep(client).await?;
        let id_token = self.id_token(client, &started.session, requested).await?;
        let scope = started.session.terms.scope_text();
        let tokens = self.identity.sessions().issue(started).await?.tokens;
        Ok(OAuthTokens {
            refresh_token: tokens.refresh_token,
            id_token,
            ..bearer(tokens.access_token, tokens.expires_in, scope)
        })
    }
}

fn bearer(access_token: Secret, expires_in: u64, scope: String) -> OAuthTokens {
    OAuthTokens {
        access_token,
        token_type: "Bearer".to_owned(),
        expires_in,
        scope,
        refresh_token: None,
        id_token: None,
        issued_token_type: None,
    }
}

fn invalid_grant(detail: impl ToString) -> Error {
    Error::oauth(OAuthCode::InvalidGrant, detail)
}
