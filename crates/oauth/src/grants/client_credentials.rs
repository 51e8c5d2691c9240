//! A client's token for itself (RFC 6749, section 4.4). It writes nothing.

use narthex_client::OAuthTokens;
use narthex_identity::tokens::{Audience, JwtContent};
use narthex_store::Result;

use super::bearer;
use crate::{ClientRequest, OAuth, clients::Client};

impl OAuth<'_> {
    pub(super) async fn grant_client_credentials(
        self,
        client: &Client,
        request: &ClientRequest<'_>,
    ) -> Result<OAuthTokens> {
        let (audience, scope) = self.requested(
            client,
            &request.parameters,
            Audience::Api,
            Client::token_scope,
        )?;
        let settings = client.token_settings(&self.identity.config().tokens);
        let (now, lifetime) = (self.store().platform.now(), settings.access_ttl);
        let terms = client.own_terms(audience, scope);
        self.ensure_admitted_by_audience(&client.principal, &terms)?;
        let content = JwtContent {
            principal: &client.principal,
            terms: &terms,
            sid: client.secret_id,
            client: Some(&settings),
            single_use: false,
            issued_at: now,
            expires_at: now + lifetime,
        };
        Ok(bearer(
            self.identity.jwts().sign(&content).await?,
            lifetime.as_secs(),
            terms.scope_text(),
        ))
    }
}
