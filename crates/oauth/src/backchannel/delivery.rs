//! Delivers logout tokens from the outbox, on whichever node claims each first.

use std::time::Duration;

use futures_util::{StreamExt, stream::FuturesUnordered};
use narthex_client::{ClientUuid, Outcome, SessionId, Timestamp};
use narthex_store::{
    Result,
    audit::Event,
    db::{Lock, query},
    if_authentic,
};
use serde::Deserialize;
use serde_json::json;
use uuid::Uuid;

use super::POLL;
use crate::{OAuth, clients::Client};

/// The index `client_sign_ins_due` has the same condition.
const HAS_ENDED: &str =
    "(user_id IS NULL OR state = 'ended' OR (state = 'live' AND session_id IS NULL))";
const EVENT: &str = "http://schemas.openid.net/event/backchannel-logout";
const TOKEN_LIFETIME: Duration = Duration::from_secs(120);
/// On one node: in all, and to one client, so that one that hangs holds up no other.
const MAX_AT_ONCE: usize = 32;
const MAX_TO_ONE: usize = 4;
/// If its node has not reported by then, another tries.
const LEASE: Duration = Duration::from_secs(15);
/// The wait doubles from two seconds up to this, so these attempts take about a day.
const MAX_WAIT: Duration = Duration::from_secs(60 * 60);
const MAX_ATTEMPTS: u32 = 36;

#[derive(Deserialize)]
struct Ended {
    id: String,
    client_id: ClientUuid,
    sub: String,
    sid: Option<SessionId>,
    attempts: u32,
    due_at: Timestamp,
}

impl OAuth<'_> {
    pub(super) async fn deliver_logouts(self) {
        let (mut running, mut clients) = (FuturesUnordered::new(), Vec::new());
        loop {
            let claim = self.claim_due(&clients);
            let mut finished = Vec::new();
            // Deliveries go on meanwhile, since one of them may hold the database.
            let claimed = {
                tokio::pin!(claim);
                loop {
                    tokio::select! {
                        claimed = &mut claim => break claimed,
                        Some(client) = running.next() => finished.push(client),
                    }
                }
            };
            for ended in claimed.inspect_err(warn).unwrap_or_default() {
                clients.push(ended.client_id);
                running.push(async move {
                    self.deliver(&ended)
                        .await
                        .inspect_err(warn)
                        .unwrap_or_default();
                    ended.client_id
                });
            }
            if finished.is_empty() {
                tokio::select! {
                    () = tokio::time::sleep(POLL) => {}
                    Some(client) = running.next() => finished.push(client),
                }
            }
            for client in finished {
                clients
                    .iter()
                    .position(|it| *it == client)
                    .map(|place| clients.swap_remove(place));
            }
        }
    }

    /// `running` has the client of each delivery that is under way here.
    async fn claim_due(self, running: &[ClientUuid]) -> Result<Vec<Ended>> {
        let mut running = running.to_vec();
        let is_full = |running: &[ClientUuid], client| {
            running.iter().filter(|it| **it == client).count() >= MAX_TO_ONE
        };
        let full = running
            .iter()
            .copied()
            .filter(|client| is_full(&running, *client));
        let select = query!(
            "SELECT * FROM client_sign_ins WHERE due_at <= $1 AND",
            self.store().platform.now()
        );
        let select = full.fold(select.then(HAS_ENDED), |select, client| {
            select.with("AND client_id <>", client)
        });
        let select = select.then("ORDER BY due_at LIMIT 64");
        let due: Vec<Ended> = select.all(&mut self.store().db.read()).await?;
        if due.is_empty() {
            return Ok(due);
        }
        let (mut tx, mut claimed) = (
            self.store().begin(Lock::on("logouts"), None).await?,
            Vec::new(),
        );
        for ended in due {
            let claim = query!(
                "UPDATE client_sign_ins SET due_at = $3 WHERE id = $1 AND due_at = $2",
                ended.id,
                ended.due_at,
                tx.now + LEASE
            );
            if running.len() < MAX_AT_ONCE
                && !is_full(&running, ended.client_id)
                && claim.execute(&mut tx).await? == 1
            {
                running.push(ended.client_id);
                claimed.push(ended);
            }
        }
        tx.commit().await.map(|()| claimed)
    }

    async fn deliver(self, ended: &Ended) -> Result<()> {
        let client = if_authentic(self.clients().live(ended.client_id).await)?;
        let sent = match client
            .as_ref()
            .map(|it| (it, &it.options.backchannel_logout_uri))
        {
            Some((client, Some(uri))) => {
                let token = self.logout_token(client, ended).await?;
                Some(
                    self.clients()
                        .post(uri, client.reach(), &[("logout_token", &token)])
                        .await,
                )
            }
            Some((_, None)) => None,
            None => Some(Err("the client has left the config".to_owned())),
        };
        let (attempts, event) = (
            ended.attempts + 1,
            Event::system("oauth.logout").on(ended.client_id),
        );
        let is_over = attempts >= MAX_ATTEMPTS || !matches!(sent, Some(Err(_)));
        let event = match sent {
            Some(Ok(())) => Some(event.detail(format!("of the user {}", ended.sub))),
            Some(Err(why)) if attempts == 1 || is_over => {
                let next = if is_over {
                    "it is given up"
                } else {
                    "it is tried again for a day"
                };
                Some(event.outcome(Outcome::Denied).detail(format!(
                    "the logout of the user {} was not taken: {why}; {next}",
                    ended.sub
                )))
            }
            _ => None,
        };
        let mut tx = self.store().begin(Lock::Only(Vec::new()), event).await?;
        let wait = Duration::from_secs(1 << attempts.min(20)).min(MAX_WAIT);
        let statement = match is_over {
            true => query!("DELETE FROM client_sign_ins WHERE id = $1 AND", ended.id),
            false => query!(
                "UPDATE client_sign_ins SET attempts = $2, due_at = $3 WHERE id = $1 AND",
                ended.id,
                i64::from(attempts),
                tx.now + wait
            ),
        };
        // Unless the person has been admitted again meanwhile, and has signed in there.
        statement.then(HAS_ENDED).execute(&mut tx).await?;
        tx.commit().await
    }

    async fn logout_token(self, client: &Client, ended: &Ended) -> Result<String> {
        let platform = &self.store().platform;
        let mut claims = json!({
            "iss": self.identity.config().public_url.as_str(),
            "aud": client.public_id,
            "sub": ended.sub,
            "iat": platform.now().seconds(),
            "exp": (platform.now() + TOKEN_LIFETIME).seconds(),
            "jti": platform.new_id::<Uuid>(),
            "events": { EVENT: {} },
        });
        if let Some(sid) = ended.sid {
            claims["sid"] = json!(sid);
        }
        Ok(self
            .sign_for(client, "logout+jwt", &claims)
            .await?
            .expose()
            .to_owned())
    }
}

fn warn(error: &narthex_store::Error) {
    tracing::warn!("a logout token could not be sent: {}", error.with_cause());
}
