//! Last-used times. They are written in batches, off the request.

use std::{sync::atomic::Ordering::Relaxed, time::Duration};

use narthex_client::{ServiceId, SessionId, Timestamp, TokenId};
use tokio::sync::{Mutex, mpsc};

use super::Facts;
use crate::{
    Narthex, Result,
    db::{Lock, query},
};

/// A credential's use is written at most this often.
const RESOLUTION: Duration = Duration::from_secs(60);
const MAX_PENDING: usize = 65_536;
const BATCH: usize = 500;

#[derive(Default, PartialEq)]
struct Use {
    session: Option<SessionId>,
    token: Option<TokenId>,
    service: Option<ServiceId>,
}

pub(crate) struct Usage {
    sender: mpsc::Sender<Use>,
    pending: Mutex<mpsc::Receiver<Use>>,
}

impl Default for Usage {
    fn default() -> Self {
        let (sender, pending) = mpsc::channel(MAX_PENDING);
        let pending = Mutex::new(pending);
        Self { sender, pending }
    }
}

impl Usage {
    pub(crate) fn note(&self, facts: &Facts, now: Timestamp) {
        if now.since(Timestamp::from_millis(facts.noted_at.load(Relaxed))) < RESOLUTION {
            return;
        }
        let used = Use {
            session: facts.session.map(|session| session.id),
            token: facts.terms.token_id,
            service: facts.principal.service().map(|service| service.id),
        };
        // With the queue full, the credential's next use tries again.
        if used == Use::default() || self.sender.try_send(used).is_ok() {
            facts.noted_at.store(now.millis(), Relaxed);
        }
    }
}

impl Narthex {
    pub(crate) async fn write_usage(&self) -> Result<()> {
        let mut pending = self.usage.pending.lock().await;
        while !pending.is_empty() {
            let mut batch = Vec::new();
            pending.recv_many(&mut batch, BATCH).await;
            let mut tx = self.begin(Lock::Everything, None).await?;
            query!("UPDATE sessions SET last_used_at = $1 WHERE id", tx.now)
                .among(batch.iter().filter_map(|used| used.session))
                .execute(&mut tx)
                .await?;
            query!("UPDATE api_tokens SET last_used_at = $1 WHERE id", tx.now)
                .among(batch.iter().filter_map(|used| used.token))
                .execute(&mut tx)
                .await?;
            query!("UPDATE services SET last_seen_at = $1 WHERE id", tx.now)
                .among(batch.iter().filter_map(|used| used.service))
                .execute(&mut tx)
                .await?;
            tx.commit().await?;
        }
        Ok(())
    }
}
