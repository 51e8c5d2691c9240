//! A client's refresh (OAuth 2.1, section 4.3). It rotates as any session's does.

use futures_util::future::BoxFuture;
use narthex_client::OAuthTokens;
use narthex_identity::tokens::scope::{OAuthScope, OFFLINE, invalid_scope};
use narthex_store::Result;

use super::invalid_grant;
use crate::{ClientRequest, OAuth, clients::Client, delegation::narrow, id_token::Requested};

impl OAuth<'_> {
    pub(super) fn grant_refresh<'a>(
        self,
        client: &'a Client,
        request: &'a ClientRequest<'a>,
    ) -> BoxFuture<'a, Result<OAuthTokens>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let parameters = &request.parameters;
            let (token, session) = self
                .identity
                .sessions()
                .refreshable(&parameters.require("refresh_token")?.into())
                .await?;
            let given = session
                .terms
                .delegation
                .as_deref()
                .filter(|given| given.client == client.id);
            let given = given
                .ok_or_else(|| invalid_grant("the refresh token was not issued to this client"))?;

            // All that can refuse comes before the rotation, so that a refusal does not spend the token.
            self.ensure_same_resource(parameters, &given.audience)?;
            self.identity.jwts().aud(&given.audience)?;
            let scope = parameters
                .get("scope")?
                .map_or_else(|| Ok(given.scope.clone()), OAuthScope::requested)?;
            // Some clients repeat what they first asked for, of which this may have been dropped.
            let scope = if given.scope.has(OFFLINE) {
                scope
            } else {
                scope.without(OFFLINE)
            };
            if let Some(beyond) = given.scope.first_beyond(&scope) {
                return Err(invalid_scope(format!(
                    "{beyond} goes beyond what was granted"
                )));
            }
            self.ensure_grant_holds(client, &session.terms)?;
            self.consenting_user(client, &session, &scope).await?;

            let mut started = self
                .identity
                .sessions()
                .renew(&request.sender, &token, session)
                .await?;
            narrow(&mut started.session, scope);
            self.reply_with(client, started, Requested::default()).await
        })
    }
}
