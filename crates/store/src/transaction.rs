//! One transaction holds a change, its audit entry and its row in the change log.

use std::{
    ops::{Deref, DerefMut},
    sync::Arc,
};

use futures_util::future::BoxFuture;
use narthex_client::{Code, Outcome, Timestamp};
use narthex_policy::Slug;
use uuid::Uuid;

use crate::{
    Error, Platform, Result, Store,
    audit::Event,
    changes::{self, Entity, Versions},
    db::{Conn, Lock},
};

/// A change that touches more than this has every cache start afresh.
const MAX_ENTITIES: usize = 5000;

/// A write transaction. Dropping it rolls it back.
pub struct Tx {
    conn: Conn,
    /// The time of everything that it does.
    pub now: Timestamp,
    pub platform: Platform,
    /// Its audit entry. Only housekeeping and the routine steps of a session have none.
    pub event: Option<Event>,
    touched: Vec<Entity>,
    versions: Arc<Versions>,
}

impl Store {
    pub async fn begin(&self, lock: Lock, event: Option<Event>) -> Result<Tx> {
        Ok(Tx {
            conn: self.db.begin(lock).await?,
            now: self.platform.now(),
            platform: self.platform.clone(),
            event,
            touched: Vec::new(),
            versions: Arc::clone(&self.versions),
        })
    }

    /// Rolls back. If `error` is a refusal, the transaction's audit entry is written as one.
    pub async fn roll_back(&self, mut tx: Tx, error: Error) -> Error {
        let event = tx.event.take();
        drop(tx);
        let refused = match error.code() {
            Code::LastAdmin => true,
            // The ordinary first half of a sign-in with a second factor.
            Code::TotpRequired => false,
            code => code.status() == 403 || error.conceals_refusal(),
        };
        match event {
            Some(event) if refused => self.refuse(event, error).await,
            _ => error,
        }
    }
}

impl Tx {
    pub fn new_id<Id: From<Uuid>>(&self) -> Id {
        self.platform.new_id()
    }

    /// Says that whatever was cached from `entity` is no longer true.
    pub fn touch(&mut self, entity: impl Into<Entity>) {
        self.touched.push(entity.into());
    }

    /// Whether it has changed anything that a cache could hold.
    pub fn has_touched(&self) -> bool {
        !self.touched.is_empty()
    }

    /// Adds to the audit entry what only the transaction finds out.
    pub fn amend(&mut self, amend: impl FnOnce(Event) -> Event) {
        self.event = self.event.take().map(amend);
    }

    /// Gives the audit entry its detail.
    pub fn describe(&mut self, detail: impl ToString) {
        self.amend(|event| event.detail(detail));
    }

    /// Puts the audit entry in a project's log.
    pub fn concerns(&mut self, project: Option<&Slug>) {
        self.amend(|event| event.in_project(project));
    }

    /// Writes one more audit entry by the same actor, into a project's log if one is given.
    pub async fn audit_too(
        &mut self,
        action: &str,
        project: Option<&Slug>,
        amend: impl FnOnce(Event) -> Event,
    ) -> Result<()> {
        match self.event.as_ref().map(|event| event.also(action)) {
            Some(event) => amend(event).in_project(project).write(self).await,
            None => Ok(()),
        }
    }

    /// Commits, and voids this node's cache entries before it returns.
    pub fn commit(self) -> BoxFuture<'static, Result<()>> {
        Box::pin(self.write_and_commit())
    }

    async fn write_and_commit(mut self) -> Result<()> {
        if let Some(event) = self.event.take() {
            event.write(&mut self).await?;
        }
        self.touched.sort_unstable();
        self.touched.dedup();
        if self.touched.len() > MAX_ENTITIES {
            self.touched = vec![Entity::everything()];
        }
        if !self.touched.is_empty() {
            changes::append(&mut self.conn, &self.touched, self.now, &self.platform).await?;
        }
        // In a task of its own, so that a client that hangs up cannot part the two steps. A commit
        // that reports failure may still have happened, so the marks are made either way.
        let committed = tokio::spawn(async move {
            let outcome = self.conn.commit().await;
            for entity in &self.touched {
                self.versions.mark(entity);
            }
            outcome
        });
        committed.await.map_err(Error::internal)?
    }
}

impl Deref for Tx {
    type Target = Conn;

    fn deref(&self) -> &Conn {
        &self.conn
    }
}

impl DerefMut for Tx {
    fn deref_mut(&mut self) -> &mut Conn {
        &mut self.conn
    }
}

impl Store {
    /// Audits a refusal and hands it back; or, if it cannot be audited, the failure to do so.
    pub fn refuse<'a>(&'a self, event: Event, refusal: Error) -> BoxFuture<'a, Error> {
        Box::pin(async move {
            if !self
                .refusals
                .spend(event.actor_id(), self.platform.elapsed())
            {
                tracing::warn!(?event, "refused, and too often to audit: {refusal}");
                return refusal;
            }
            let event = event.outcome(Outcome::Denied).detail(refusal.true_cause());
            let write = async {
                let tx = self.begin(Lock::Only(Vec::new()), Some(event)).await?;
                tx.commit().await
            };
            write.await.err().unwrap_or(refusal)
        })
    }
}
