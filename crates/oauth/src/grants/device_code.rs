//! A device's polls (RFC 8628, section 3.4).

use std::time::Duration;

use futures_util::future::BoxFuture;
use narthex_client::{ApiToken, OAuthCode, OAuthTokens, SessionId, Timestamp};
use narthex_identity::{
    actor::{Principal, Terms},
    sessions,
    tokens::{Audience, api, scope::OAuthScope},
};
use narthex_store::{
    Error, Result, Tx,
    db::{Lock, query},
    secrets::{Digest, SecretKind},
};
use quick_cache::sync::Cache;
use serde::Deserialize;

use super::{bearer, invalid_grant};
use crate::{
    ClientRequest, OAuth, backchannel, clients::Client, device::POLL_INTERVAL, id_token::Requested,
};

/// A network delays one poll more than the next.
const LEEWAY: Duration = Duration::from_secs(1);

/// When each waiting device last polled, and how long it is to wait. It is kept on each node, so
/// that strangers' polls write nothing.
pub(crate) struct DevicePolls(Cache<Digest, (Timestamp, Duration)>);

impl Default for DevicePolls {
    fn default() -> Self {
        Self(Cache::new(10_000))
    }
}

impl DevicePolls {
    /// What a device that nobody has answered is told.
    fn note(&self, device: Digest, now: Timestamp) -> Error {
        let (interval, reply) = match self.0.get(&device) {
            Some((last, interval)) if now.since(last) + LEEWAY < interval => (
                interval + POLL_INTERVAL,
                Error::oauth(
                    OAuthCode::SlowDown,
                    "wait five seconds longer between polls",
                ),
            ),
            known => (
                known.map_or(POLL_INTERVAL, |(_, interval)| interval),
                Error::oauth(OAuthCode::AuthorizationPending, "nobody has answered yet"),
            ),
        };
        self.0.insert(device, (now, interval));
        reply
    }
}

#[derive(Deserialize)]
struct DeviceRow {
    session_id: Option<SessionId>,
    denied: bool,
    audience: Audience,
    scope: OAuthScope,
    address: String,

    ends_at: Timestamp,
}

impl OAuth<'_> {
    pub(super) fn poll_device<'a>(
        self,
        client: &'a Client,
        request: &'a ClientRequest<'a>,
    ) -> BoxFuture<'a, Result<OAuthTokens>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let digest = SecretKind::DeviceCode
                .digest(request.parameters.require("device_code")?)
                .ok_or_else(unknown)?;
            let select = query!(
                "SELECT * FROM device_codes WHERE secret_hash = $1 AND client_id = $2",
                digest,
                client.id
            );
            let device: DeviceRow = select
                .optional(&mut self.store().db.read())
                .await?
                .ok_or_else(unknown)?;
            self.ensure_same_resource(&request.parameters, &device.audience)?;
            let sign_in = match device.session_id {
                _ if device.denied => {
                    return Err(Error::oauth(
                        OAuthCode::AccessDenied,
                        "the person turned the device away",
                    ));
                }
                _ if device.ends_at <= self.store().platform.now() => {
                    return Err(Error::oauth(
                        OAuthCode::ExpiredToken,
                        "the code has expired; start again",
                    ));
                }
                None => return Err(self.state.polls.note(digest, self.store().platform.now())),
                Some(sign_in) => sign_in,
            };
            let mut tx = self.store().begin(Lock::on(sign_in), None).await?;
            let spent = query!("DELETE FROM device_codes WHERE secret_hash = $1", digest)
                .execute(&mut tx)
                .await?;
            let sign_in = sessions::by_id(&mut tx, sign_in)
                .await?
                .filter(|sign_in| spent == 1 && !sign_in.suspended)
                .ok_or_else(unknown)?;
            let user = self
                .consenting_user(client, &sign_in, &device.scope)
                .await?;
            if client.is_cli() {
                return give_api_token(tx, request, &user, &sign_in.terms, device).await;
            }
            // A device is somewhere else, so it does not end with the browser's sign-in.
            let new = self.delegate(client, sign_in, device.audience, device.scope);
            backchannel::note_sign_in(&mut tx, client, &new, None).await?;
            let started = self.start_for_client(tx, client, request, new).await?;
            self.reply_with(client, started, Requested::default()).await
        })
    }
}

async fn give_api_token(
    mut tx: Tx,
    request: &ClientRequest<'_>,
    user: &Principal,
    sign_in: &Terms,
    device: DeviceRow,
) -> Result<OAuthTokens> {
    let owner = user.user().ok_or_else(unknown)?;
    let token = ApiToken {
        id: tx.new_id(),
        name: format!("narthex login from {}", device.address).parse()?,
        scopes: device.scope.tokens.clone(),
        parent_id: None,
        two_factor: sign_in.has_second_factor(),
        created_at: tx.now,
        last_used_at: None,
        expires_at: Some(tx.now + api::DEFAULT_LIFETIME),
    };
    let event = request
        .sender
        .event("token.create")
        .by(user.author())
        .on(token.id);
    tx.event = Some(event.detail(format!(
        "{} for {}: {}",
        token.name, owner.username, token.scopes
    )));
    let issued = api::insert(&mut tx, owner.id, token, None).await?;
    tx.commit().await?;
    Ok(bearer(
        issued.secret,
        api::DEFAULT_LIFETIME.as_secs(),
        device.scope.to_string(),
    ))
}

fn unknown() -> Error {
    invalid_grant("the device code is unknown, spent or another client's")
}
