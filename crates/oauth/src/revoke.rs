//! Token revocation (RFC 7009).

use futures_util::future::BoxFuture;
use narthex_client::{OAuthCode, TokenId};
use narthex_identity::{actor::Terms, sessions, tokens::api};
use narthex_store::{
    Error, Result,
    audit::Event,
    db::{Conn, Lock, query},
    if_authentic,
    secrets::SecretKind,
    tables::CLOCK_MARGIN,
};

use crate::{ClientRequest, OAuth, clients::Client};

impl OAuth<'_> {
    /// Revokes one of a client's tokens: a refresh token with its whole session, and an access
    /// token by itself. One that is not live needs no revoking, and is no error.
    pub fn revoke<'a>(self, request: &'a ClientRequest<'a>) -> BoxFuture<'a, Result<()>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let (client, token) = (
                self.clients().authenticate(request).await?,
                request.parameters.require("token")?,
            );
            let event = request
                .sender
                .event("oauth.revoke")
                .by(client.principal.author());
            let revoked = match SecretKind::claimed_by(token) {
                Some(SecretKind::RefreshToken) => {
                    self.revoke_refresh_token(&client, token, event).await
                }
                Some(SecretKind::ApiToken) if client.is_cli() => {
                    self.revoke_cli_token(token, event).await
                }
                _ => self.revoke_access_token(&client, token, event).await,
            };
            if_authentic(revoked).map(drop)
        })
    }

    async fn revoke_refresh_token(self, client: &Client, token: &str, event: Event) -> Result<()> {
        let (_, session) = self.identity.sessions().refreshable(&token.into()).await?;
        ensure_issued_to(client, &session.terms)?;
        let mut tx = self
            .store()
            .begin(Lock::on(session.id), Some(event.on(session.id)))
            .await?;
        sessions::end(&mut tx, session.id).await?;
        tx.commit().await
    }

    /// That client is anyone, and whoever holds a token may as well destroy it. This is how the command
    /// signs out, so the invites and enrollment tokens that were made with it stay, as after any sign-out.
    async fn revoke_cli_token(self, token: &str, event: Event) -> Result<()> {
        let Some(digest) = SecretKind::ApiToken.digest(token) else {
            return Ok(());
        };
        let Some((
            user,
            Terms {
                token_id: Some(id), ..
            },
        )) = api::by_secret(&mut self.store().db.read(), digest).await?
        else {
            return Ok(());
        };
        self.identity
            .change(event.on(id), async |tx| {
                api::delete(tx, user, id).await.map(drop)
            })
            .await
    }

    /// By the signature alone: a token that is only suspended, as its user is, must not come back.
    async fn revoke_access_token(self, client: &Client, token: &str, event: Event) -> Result<()> {
        if SecretKind::claimed_by(token).is_some() {
            return ensure_issued_to(
                client,
                &self.identity.authenticator().token(token).await?.auth.terms,
            );
        }
        let verified = self.identity.jwts().verify(token).await?;
        if verified.expires_at <= self.store().platform.now()
            || is_revoked(&mut self.store().db.read(), verified.jwt_info.jti).await?
        {
            return Ok(());
        }
        if verified
            .oauth
            .is_none_or(|claims| claims.client_id != client.public_id)
        {
            return Err(not_its_own());
        }
        let jti = verified.jwt_info.jti;
        let mut tx = self
            .store()
            .begin(Lock::on(client.id), Some(event.on(jti)))
            .await?;
        let deny = query!(
            "INSERT INTO revoked_tokens (jti, expires_at) VALUES ($1, $2) ON CONFLICT DO NOTHING",
            jti,
            verified.expires_at + CLOCK_MARGIN
        );
        deny.execute(&mut tx).await?;
        sessions::end_one_time_of(&mut tx, client.id).await?;
        tx.touch(jti);
        tx.commit().await
    }
}

pub(crate) async fn is_revoked(conn: &mut Conn, jti: TokenId) -> Result<bool> {
    query!("SELECT 1 FROM revoked_tokens WHERE jti = $1", jti)
        .exists(conn)
        .await
}

fn ensure_issued_to(client: &Client, terms: &Terms) -> Result<()> {
    terms
        .delegation
        .as_ref()
        .filter(|given| given.client == client.id)
        .map(drop)
        .ok_or_else(not_its_own)
}

fn not_its_own() -> Error {
    Error::oauth(
        OAuthCode::UnauthorizedClient,
        "the token was not issued to this client",
    )
}
