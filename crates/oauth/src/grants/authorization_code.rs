//! Authorization codes, with PKCE (OAuth 2.1, section 4.1).

use std::time::Duration;

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use futures_util::future::BoxFuture;
use narthex_client::{ClientUuid, OAuthTokens, Outcome, Secret, SessionId, Timestamp};
use narthex_identity::{
    Sender,
    sessions::{self, NewSession},
    tokens::{
        Audience,
        scope::{OAuthScope, OFFLINE},
    },
};
use narthex_store::{
    Error, Result, Tx,
    db::{Lock, query},
    secrets::{Digest, SecretKind},
};
use serde::Deserialize;
use uuid::Uuid;

use super::invalid_grant;
use crate::{
    ClientRequest, OAuth, Parameters, backchannel, clients::Client, consent::ProposedConsent,
    id_token::Requested,
};

const LIFETIME: Duration = Duration::from_secs(60);
/// How many a browser's session keeps that have not been redeemed.
const MAX_PENDING: i64 = 64;

pub(crate) struct NewCode<'a> {
    pub(crate) session: SessionId,
    pub(crate) consent: &'a ProposedConsent<'a>,
    pub(crate) redirect_uri: &'a str,
    pub(crate) challenge: Option<&'a str>,
    pub(crate) nonce: Option<&'a str>,
    pub(crate) acr: &'a str,
}

#[derive(Deserialize)]
struct CodeRow {
    session_id: SessionId,
    client_id: ClientUuid,
    audience: Audience,
    scope: OAuthScope,
    redirect_uri: String,
    challenge: Option<String>,
    nonce: Option<String>,
    acr: Option<String>,
    expires_at: Timestamp,
}

/// An authorization request's `code_challenge`.
pub(crate) fn challenge<'a>(
    client: &Client,
    parameters: &'a Parameters<'_>,
) -> Result<Option<&'a str>> {
    let is_digest = |text: &str| {
        BASE64_URL_SAFE_NO_PAD
            .decode(text)
            .is_ok_and(|bytes| bytes.len() == 32)
    };
    match (
        parameters.get("code_challenge")?,
        parameters.get("code_challenge_method")?,
    ) {
        (None, None) if !client.pkce => Ok(None),
        (Some(challenge), Some("S256")) if is_digest(challenge) => Ok(Some(challenge)),
        (None, None) => Err(Error::invalid(
            "PKCE is required of this client, and it sent no `code_challenge`",
        )),
        _ => Err(Error::invalid(
            "PKCE is only by S256: send `code_challenge_method=S256`, and the base64url of a SHA-256 as `code_challenge`",
        )),
    }
}

pub(crate) async fn store(tx: &mut Tx, new: &NewCode<'_>) -> Result<Secret> {
    let code = SecretKind::AuthorizationCode.generate(&tx.platform);
    query!(
        "INSERT INTO authorization_codes (id, secret_hash, session_id, client_id, audience, scope,
                                          redirect_uri, challenge, nonce, expires_at, acr)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)",
        tx.new_id::<Uuid>(),
        Digest::of(code.expose()),
        new.session,
        new.consent.client.id,
        new.consent.audience,
        new.consent.scope,
        new.redirect_uri,
        new.challenge,
        new.nonce,
        tx.now + LIFETIME,
        new.acr,
    )
    .execute(tx)
    .await?;
    query!(
        "DELETE FROM authorization_codes WHERE session_id = $1 AND id <= (
             SELECT id FROM authorization_codes WHERE session_id = $1 ORDER BY id DESC LIMIT 1 OFFSET $2
         )",
        new.session, MAX_PENDING,
    ).execute(tx).await?;
    Ok(code)
}

impl OAuth<'_> {
    /// Whoever shows a code spends it, so one that went astray is dead.
    pub(super) fn redeem_code<'a>(
        self,
        client: &'a Client,
        request: &'a ClientRequest<'a>,
    ) -> BoxFuture<'a, Result<OAuthTokens>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let digest = SecretKind::AuthorizationCode
                .digest(request.parameters.require("code")?)
                .ok_or_else(unknown)?;
            // Outside a transaction, so that strangers never hold the writer.
            let known = query!(
                "SELECT session_id FROM authorization_codes WHERE secret_hash = $1",
                digest
            );
            let Some(sign_in) = known
                .column::<SessionId>(&mut self.store().db.read())
                .await?
                .pop()
            else {
                return Err(self.end_for_replay(&request.sender, digest).await?);
            };
            let mut tx = self.store().begin(Lock::on(sign_in), None).await?;
            let spend = query!(
                "DELETE FROM authorization_codes WHERE secret_hash = $1 RETURNING *",
                digest
            );
            let Some(code) = spend.optional::<CodeRow>(&mut tx).await? else {
                drop(tx);
                return Err(self.end_for_replay(&request.sender, digest).await?);
            };
            let new = match self
                .session_for(&mut tx, client, &request.parameters, &code)
                .await
            {
                Ok(new) => NewSession {
                    code: Some(digest),
                    ..new
                },
                Err(refusal) if refusal.code().status() < 500 => {
                    return tx.commit().await.and(Err(refusal));
                }
                Err(failure) => return Err(failure),
            };
            if code.challenge.is_some() && !client.pkce && !client.sends_pkce {
                query!("UPDATE clients SET sends_pkce = 1 WHERE id = $1", client.id)
                    .execute(&mut tx)
                    .await?;
                tx.touch(client.id);
            }
            backchannel::note_sign_in(&mut tx, client, &new, Some(sign_in)).await?;
            let started = self.start_for_client(tx, client, request, new).await?;
            let requested = Requested {
                nonce: code.nonce.as_deref(),
                acr: code.acr.as_deref(),
                sid: Some(sign_in),
            };
            self.reply_with(client, started, requested).await
        })
    }

    async fn session_for(
        self,
        tx: &mut Tx,
        client: &Client,
        parameters: &Parameters<'_>,
        code: &CodeRow,
    ) -> Result<NewSession> {
        if code.client_id != client.id || code.expires_at <= tx.now {
            return Err(unknown());
        }
        // PKCE binds the code better, so OAuth 2.1 lets a client leave it out (section 10.2).
        let implied = code.challenge.is_some() || client.redirect_uris.len() == 1;
        if !parameters
            .get("redirect_uri")?
            .map_or(implied, |uri| uri == code.redirect_uri)
        {
            return Err(invalid_grant(
                "`redirect_uri` is not that of the authorization request",
            ));
        }
        // A verifier for a code with no challenge is a downgrade (RFC 9700, section 4.8.2).
        let verifier = parameters.get("code_verifier")?;
        let shown =
            verifier.map(|verifier| BASE64_URL_SAFE_NO_PAD.encode(Digest::of(verifier).as_bytes()));
        if shown != code.challenge
            || verifier.is_some_and(|verifier| !(43..=128).contains(&verifier.len()))
        {
            return Err(invalid_grant(
                "`code_verifier` does not match the `code_challenge`",
            ));
        }
        self.ensure_same_resource(parameters, &code.audience)?;
        let sign_in = sessions::by_id(tx, code.session_id)
            .await?
            .ok_or_else(unknown)?;
        self.consenting_user(client, &sign_in, &code.scope).await?;
        let sign_in_ends = sign_in.expires_at;
        let mut new = self.delegate(client, sign_in, code.audience.clone(), code.scope.clone());
        if !code.scope.has(OFFLINE) {
            (new.parent, new.terms.ends_at) = (Some(code.session_id), Some(sign_in_ends));
        }
        Ok(new)
    }

    /// A code that comes a second time has leaked, and its first use may have been the thief's.
    async fn end_for_replay(self, sender: &Sender, code: Digest) -> Result<Error> {
        let Some(session) = sessions::by_code(&mut self.store().db.read(), code).await? else {
            return Ok(unknown());
        };
        let detail = "the code was used before, so the tokens that it gave have ended";
        let event = self
            .identity
            .sessions()
            .event(sender, "oauth.code_reuse", &session)
            .await?;
        let event = event.outcome(Outcome::Failure).detail(detail);
        let mut tx = self
            .store()
            .begin(Lock::on(session.id), Some(event))
            .await?;
        sessions::end(&mut tx, session.id).await?;
        tx.commit().await.map(|()| invalid_grant(detail))
    }
}

fn unknown() -> Error {
    invalid_grant("the code is unknown, spent, expired or another client's")
}
