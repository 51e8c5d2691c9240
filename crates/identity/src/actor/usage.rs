//! Last-used times. They are written in batches, off the request.

use std::{sync::atomic::Ordering::Relaxed, time::Duration};

use narthex_client::{ServiceId, SessionId, Timestamp, TokenId};
use narthex_store::{Result, db::Lock};
use tokio::sync::{Mutex, mpsc};

use super::Authentication;
use crate::{Identity, sessions, tokens::api};

/// A credential's use is written at most this often.
pub(crate) const RESOLUTION: Duration = Duration::from_secs(60);
const MAX_PENDING: usize = 65_536;
const BATCH: usize = 500;

struct Use {
    at: Timestamp,
    /// Its own, and the sign-in that it keeps from being idle.
    sessions: [Option<SessionId>; 2],
    token: Option<TokenId>,
    service: Option<ServiceId>,
}

pub(crate) struct LastUsed {
    sender: mpsc::Sender<Use>,
    pending: Mutex<mpsc::Receiver<Use>>,
    /// When sign-ins that can be idle were last used here, which the database may not know yet.
    sign_ins: quick_cache::sync::Cache<SessionId, Timestamp>,
}

impl Default for LastUsed {
    fn default() -> Self {
        let (sender, pending) = mpsc::channel(MAX_PENDING);
        let pending = Mutex::new(pending);
        Self {
            sender,
            pending,
            sign_ins: quick_cache::sync::Cache::new(4096),
        }
    }
}

impl LastUsed {
    pub(crate) fn note(&self, auth: &Authentication, now: Timestamp) {
        let resolution = auth.idle.map_or(RESOLUTION, |idle| idle.resolution);
        if now.since(Timestamp::from_millis(auth.noted_at.load(Relaxed))) < resolution {
            return;
        }
        let used = Use {
            at: now,
            sessions: [auth.session.map(|it| it.id), auth.idle.map(|it| it.sign_in)],
            token: auth.terms.token_id,
            service: auth.principal.service().map(|service| service.id),
        };
        let has_row = used.sessions[0].is_some() || used.token.is_some() || used.service.is_some();
        // With the queue full, the credential's next use tries again.
        if !has_row || self.queue(used) {
            auth.noted_at.store(now.millis(), Relaxed);
        }
    }

    /// Keeps a sign-in from being idle.
    pub(crate) fn note_sign_in(&self, id: SessionId, at: Timestamp) {
        self.queue(Use {
            at,
            sessions: [None, Some(id)],
            token: None,
            service: None,
        });
    }

    pub(crate) fn of_sign_in(&self, id: SessionId) -> Option<Timestamp> {
        self.sign_ins.get(&id)
    }

    fn queue(&self, used: Use) -> bool {
        if let Some(id) = used.sessions[1] {
            self.sign_ins.insert(id, used.at);
        }
        self.sender.try_send(used).is_ok()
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
            let times = |used: &Use| used.sessions.map(|id| id.map(|id| (id, used.at)));
            let sessions = batch.iter().flat_map(times).flatten().collect();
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
