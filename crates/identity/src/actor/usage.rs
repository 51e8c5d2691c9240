//! Last-used times. They are written in batches, off the request.

use std::{sync::atomic::Ordering::Relaxed, time::Duration};

use narthex_client::{ServiceId, SessionId, Timestamp, TokenId};
use narthex_store::{Result, db::Lock};
use tokio::sync::{Mutex, mpsc};

use super::Authentication;
use crate::{Identity, sessions, tokens::api};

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

pub(crate) struct LastUsed {
    sender: mpsc::Sender<Use>,
    pending: Mutex<mpsc::Receiver<Use>>,
}

impl Default for LastUsed {
    fn default() -> Self {
        let (sender, pending) = mpsc::channel(MAX_PENDING);
        let pending = Mutex::new(pending);
        Self { sender, pending }
    }
}

impl LastUsed {
    pub(crate) fn note(&self, auth: &Authentication, now: Timestamp) {
        if now.since(Timestamp::from_millis(auth.noted_at.load(Relaxed))) < RESOLUTION {
            return;
        }
        let used = Use {
            session: auth.session.map(|session| session.id),
            token: auth.terms.token_id,
            service: auth.principal.service().map(|service| service.id),
        };
        // With the queue full, the credential's next use tries again.
        if used == Use::default() || self.sender.try_send(used).is_ok() {
            auth.noted_at.store(now.millis(), Relaxed);
        }
    }
}

impl Identity {
    /// Writes the times that are pending.
    pub async fn write_usage(&self) -> Result<()> {
        let mut pending = self.usage.pending.lock().await;
        while !pending.is_empty() {
            let mut batch = Vec::new();
            pending.recv_many(&mut batch, BATCH).await;
            let mut tx = self.store.begin(Lock::Everything, None).await?;
            let sessions = batch.iter().filter_map(|used| used.session).collect();
            sessions::note_used(&mut tx, sessions).await?;
            let tokens = batch.iter().filter_map(|used| used.token).collect();
            api::note_used(&mut tx, tokens).await?;
            let services = batch.iter().filter_map(|used| used.service).collect();
            self.protocols.services.note_seen(&mut tx, services).await?;
            tx.commit().await?;
        }
        Ok(())
    }
}
