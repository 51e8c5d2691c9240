//! The device flow up to the person's answer (RFC 8628). The device's polls are a grant type.

use std::time::Duration;

use futures_util::future::BoxFuture;
use narthex_client::{
    ClientUuid, Code, DeviceAnswer, DeviceAuthorization, GrantType, OAuthCode, Outcome, Secret,
    UserId,
};
use narthex_identity::{
    Permit,
    access::need::OwnAccount,
    throttle::Attempt,
    tokens::{Audience, scope::OAuthScope},
};
use narthex_store::{
    Error, Platform, Result,
    db::{Conn, query},
    if_authentic, limit,
    secrets::{Digest, SecretKind},
};
use serde::Deserialize;

use crate::{ClientRequest, OAuth, RequestedAccess, clients::Client, consent::ProposedConsent};

const LIFETIME: Duration = Duration::from_secs(10 * 60);
pub(crate) const POLL_INTERVAL: Duration = Duration::from_secs(5);
/// From one address in five minutes.
const RATE_LIMIT: i64 = 60;
/// With this many waiting, a network gets two codes at a time; and with this many, none.
const BUSY: i64 = 2_000;
const FULL: i64 = 50_000;
/// No vowels, so that no code spells a word (section 6.1).
const LETTERS: &[u8; 20] = b"BCDFGHJKLMNPQRSTVWXZ";

/// What a person is asked about a device.
#[derive(Debug)]
#[non_exhaustive]
pub struct DeviceRequest {
    /// What is asked for.
    pub requested: RequestedAccess,
    /// The code, as the device shows it.
    pub user_code: String,
    /// The address that asked.
    pub address: String,
    /// Whether that is the person's own.
    pub same_address: bool,
    /// Whether the person must show a second factor before they can let it in.
    pub needs_second_factor: bool,
}

#[derive(Deserialize)]
struct PendingDevice {
    client_id: ClientUuid,
    audience: Audience,
    scope: OAuthScope,
    address: String,
}

impl OAuth<'_> {
    /// Gives a device its two codes.
    pub fn authorize_device<'a>(
        self,
        request: &'a ClientRequest<'a>,
    ) -> BoxFuture<'a, Result<DeviceAuthorization>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let (client, parameters) = (
                self.clients().discover_and_authenticate(request).await?,
                &request.parameters,
            );
            client.ensure_may_use(GrantType::DeviceCode)?;
            let (audience, scope) = match self.resource(parameters)?.as_deref() {
                None if client.is_cli() => {
                    (Audience::Everywhere, client.token_scope(parameters, None)?)
                }
                Some(_) if client.is_cli() => {
                    return Err(Error::oauth(
                        OAuthCode::InvalidTarget,
                        "an API token has no `resource`",
                    ));
                }
                _ => self.requested_by_person(&client, parameters)?,
            };
            let mut tx = self
                .identity
                .throttle()
                .begin_rate_limited("devices", RATE_LIMIT, request.sender.address)
                .await?;
            let pending = || {
                query!(
                    "SELECT COUNT(*) FROM device_codes WHERE ends_at > $1",
                    tx.now
                )
            };
            let (all, network) = (pending(), limit::network(request.sender.address));
            let own = pending().with("AND network =", network);
            // Under a flood, those who are not part of it still get a code.
            let full = match all.scalar::<i64>(&mut tx).await? {
                ..BUSY => false,
                BUSY..FULL => own.scalar::<i64>(&mut tx).await? >= 2,
                FULL.. => true,
            };
            if full {
                return Err(
                    Error::new(Code::Overloaded, "too many devices are waiting").retry_in(LIFETIME)
                );
            }
            let device_code = SecretKind::DeviceCode.generate(&self.store().platform);
            let user_code = loop {
                let user_code = generate_user_code(&self.store().platform);
                let insert = query!(
                "INSERT INTO device_codes (secret_hash, user_code_hash, client_id, denied, audience, scope,
                                           address, network, ends_at, expires_at)
                 VALUES ($1, $2, $3, 0, $4, $5, $6, $7, $8, $9) ON CONFLICT (user_code_hash) DO NOTHING",
                Digest::of(device_code.expose()), Digest::of(&user_code), client.id, audience, scope,
                request.sender.address, network, tx.now + LIFETIME, tx.now + 2 * LIFETIME,
            );
                if insert.execute(&mut tx).await? == 1 {
                    break user_code;
                }
            };
            tx.commit().await?;
            let verification_uri = format!("{}/device", self.identity.config().public_url);
            Ok(DeviceAuthorization {
                device_code,
                verification_uri_complete: format!("{verification_uri}?user_code={user_code}"),
                verification_uri,
                user_code,
                expires_in: LIFETIME.as_secs(),
                interval: POLL_INTERVAL.as_secs(),
            })
        })
    }

    /// What the device that shows `typed` asks for. A wrong code counts as a guess.
    pub async fn find_device(
        self,
        permit: &Permit<OwnAccount>,
        typed: &Secret,
    ) -> Result<DeviceRequest> {
        let (user_code, user) = (normalise(typed), permit.actor().user_id()?);
        let event = permit.caller.event("device.find");
        self.identity
            .throttle()
            .guess(&attempt(permit)?, event, async |tx| {
                let (pending, client) = self.pending_device(tx, &user_code).await?;
                let admitted = self.ensure_may_sign_in(
                    &client,
                    &permit.caller,
                    &pending.audience,
                    &pending.scope,
                );
                tx.event = None;
                Ok(DeviceRequest {
                    needs_second_factor: admitted
                        .is_err_and(|it| it.code() == Code::TwoFactorRequired),
                    requested: pending.consent(user, &client).requested(),
                    user_code: user_code.clone(),
                    same_address: pending.address == permit.caller.sender.address.to_string(),
                    address: pending.address,
                })
            })
            .await
    }

    /// Lets a device in as the caller, or turns it away.
    pub async fn answer_device(
        self,
        permit: &Permit<OwnAccount>,
        answer: &DeviceAnswer,
    ) -> Result<()> {
        let (user_code, actor) = (normalise(&answer.user_code), permit.actor());
        self.identity
            .throttle()
            .guess(
                &attempt(permit)?,
                permit.caller.event("device.approve"),
                async |tx| {
                    let (pending, client) = self.pending_device(tx, &user_code).await?;
                    let consent = pending.consent(actor.user_id()?, &client);
                    tx.amend(|event| {
                        event.on(client.id).detail(format!(
                            "{}, from {}",
                            consent.audit_detail(),
                            pending.address
                        ))
                    });
                    if answer.approve {
                        self.ensure_may_sign_in(
                            &client,
                            &permit.caller,
                            &pending.audience,
                            &pending.scope,
                        )?;
                        if !client.is_vetted() {
                            consent.record(tx).await?;
                        }
                    } else {
                        tx.amend(|event| event.outcome(Outcome::Denied));
                    }
                    let update = query!(
                        "UPDATE device_codes SET session_id = $2, denied = $3
                 WHERE user_code_hash = $1 AND session_id IS NULL AND denied = 0",
                        Digest::of(&user_code),
                        actor.session_id().filter(|_| answer.approve),
                        !answer.approve,
                    );
                    (update.execute(tx).await? == 1)
                        .then_some(())
                        .ok_or_else(wrong_code)
                },
            )
            .await
    }

    async fn pending_device(
        self,
        conn: &mut Conn,
        user_code: &str,
    ) -> Result<(PendingDevice, Client)> {
        let select = query!(
            "SELECT * FROM device_codes WHERE user_code_hash = $1 AND ends_at > $2 AND session_id IS NULL AND denied = 0",
            Digest::of(user_code),
            self.store().platform.now(),
        );
        let pending: PendingDevice = select.optional(conn).await?.ok_or_else(wrong_code)?;
        let client = if_authentic(self.clients().live(pending.client_id).await)?;
        Ok((pending, client.ok_or_else(wrong_code)?))
    }
}

impl PendingDevice {
    fn consent<'a>(&'a self, user: UserId, client: &'a Client) -> ProposedConsent<'a> {
        ProposedConsent {
            user,
            client,
            audience: &self.audience,
            host: "",
            scope: &self.scope,
        }
    }
}

/// Apart from the account's password, so that a slip here locks nobody out of signing in.
fn attempt(permit: &Permit<OwnAccount>) -> Result<Attempt> {
    Ok(Attempt::at(
        &format!("device:{}", permit.actor().user_id()?),
        permit.caller.sender.address,
    ))
}

/// Eight letters, which is 34 bits. Taken from 128, they have no bias to speak of.
fn generate_user_code(platform: &Platform) -> String {
    let rests = std::iter::successors(Some(u128::from_be_bytes(platform.random())), |rest| {
        Some(rest / 20)
    });
    with_dash(
        rests
            .take(8)
            .map(|rest| char::from(LETTERS[(rest % 20) as usize])),
    )
}

fn normalise(typed: &Secret) -> String {
    with_dash(
        typed
            .expose()
            .chars()
            .filter(char::is_ascii_alphanumeric)
            .map(|c| c.to_ascii_uppercase())
            .take(9),
    )
}

fn with_dash(letters: impl Iterator<Item = char>) -> String {
    let mut code: String = letters.collect();
    code.insert(code.len().min(4), '-');
    code
}

fn wrong_code() -> Error {
    Error::new(
        Code::WrongProof,
        "no device is waiting with this code; check it, or start again on the device",
    )
}
