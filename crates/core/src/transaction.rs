//! One transaction holds a change, its audit entry and its row in the change log.

use std::{
    ops::{Deref, DerefMut},
    sync::Arc,
};

use futures_util::future::BoxFuture;
use narthex_client::{Code, Timestamp};
use narthex_policy::Slug;
use uuid::Uuid;

use crate::{
    Error, Narthex, Result, World,
    audit::Event,
    changes::{self, Subject, Versions},
    db::{Conn, Lock},
};

/// A change that touches more than this has every cache start afresh.
const MAX_SUBJECTS: usize = 5000;

/// A write transaction. Dropping it rolls it back.
pub(crate) struct Tx {
    conn: Conn,
    /// The time of everything that it does.
    pub(crate) now: Timestamp,
    pub(crate) world: World,
    /// Its audit entry. Only housekeeping and the routine steps of a session have none.
    pub(crate) event: Option<Event>,
    touched: Vec<Subject>,
    versions: Arc<Versions>,
}

impl Narthex {
    pub(crate) async fn begin(&self, lock: Lock, event: Option<Event>) -> Result<Tx> {
        Ok(Tx {
            conn: self.db.begin(lock).await?,
            now: self.world.now(),
            world: self.world.clone(),
            event,
            touched: Vec::new(),
            versions: Arc::clone(&self.versions),
        })
    }

    /// Makes a change to users or their access, while no other change is being made.
    ///
    /// It is refused if it would leave nobody to administer Narthex. Either way it is audited.
    pub(crate) async fn administer<T>(
        &self,
        event: Event,
        change: impl AsyncFnOnce(&mut Tx) -> Result<T>,
    ) -> Result<T> {
        let mut tx = self.begin(Lock::Everything, Some(event)).await?;
        let mut outcome = change(&mut tx).await;
        // What touches nothing only adds, and cannot lock anyone out.
        if outcome.is_ok() && !tx.touched.is_empty() {
            outcome = self.ensure_admins_remain(&mut tx).await.and(outcome);
        }
        match outcome {
            Ok(value) => self.conclude(tx).await.map(|()| value),
            Err(error) => Err(self.abandon(tx, error).await),
        }
    }

    /// Commits, unless the caller whose request it is has lost its standing meanwhile.
    pub(crate) async fn conclude(&self, tx: Tx) -> Result<()> {
        if let Some(actor) = tx.event.as_ref().and_then(|event| event.caller.as_ref())
            && let Err(refusal) = self.ensure_standing(actor).await
        {
            return Err(self.abandon(tx, refusal).await);
        }
        tx.commit().await
    }

    /// Rolls back. If `error` is a refusal, the transaction's audit entry is written as one.
    pub(crate) async fn abandon(&self, mut tx: Tx, error: Error) -> Error {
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
    pub(crate) fn new_id<Id: From<Uuid>>(&self) -> Id {
        self.world.new_id()
    }

    /// Says that whatever was cached from `subject` is no longer true.
    pub(crate) fn touch(&mut self, subject: impl Into<Subject>) {
        self.touched.push(subject.into());
    }

    /// Adds to the audit entry what only the transaction finds out.
    pub(crate) fn amend(&mut self, amend: impl FnOnce(Event) -> Event) {
        self.event = self.event.take().map(amend);
    }

    /// Gives the audit entry its detail.
    pub(crate) fn describe(&mut self, detail: impl ToString) {
        self.amend(|event| event.detail(detail));
    }

    /// Puts the audit entry in a project's log.
    pub(crate) fn concerns(&mut self, project: Option<&Slug>) {
        self.amend(|event| event.in_project(project));
    }

    /// Writes one more audit entry by the same actor, into a project's log if one is given.
    pub(crate) async fn audit_too(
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
    pub(crate) fn commit(self) -> BoxFuture<'static, Result<()>> {
        Box::pin(self.write_and_commit())
    }

    async fn write_and_commit(mut self) -> Result<()> {
        if let Some(event) = self.event.take() {
            event.write(&mut self).await?;
        }
        self.touched.sort_unstable();
        self.touched.dedup();
        if self.touched.len() > MAX_SUBJECTS {
            self.touched = vec![Subject::everything()];
        }
        if !self.touched.is_empty() {
            changes::append(&mut self.conn, &self.touched, self.now, &self.world).await?;
        }
        // In a task of its own, so that a client that hangs up cannot part the two steps. A commit
        // that reports failure may still have happened, so the marks are made either way.
        let committed = tokio::spawn(async move {
            let outcome = self.conn.commit().await;
            for subject in &self.touched {
                self.versions.mark(subject);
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
