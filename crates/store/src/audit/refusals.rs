//! Audits the refusals that can come at the gate's own rate.
//!
//! Noting one touches no database. The first of its kind is written within a moment. Its repeats get the same
//! reference and are only counted, and the count is written when the minute is over.

use std::{
    collections::HashMap,
    hash::{BuildHasher, Hash, RandomState},
    net::IpAddr,
    sync::{Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use narthex_client::{CallerId, Outcome};
use tokio::sync::Notify;

use super::{Event, Reference};
use crate::{Result, Store, db::Lock, limit};

const WINDOW: Duration = Duration::from_secs(60);
/// Between two writes, so that a flood of new refusals takes four commits a second.
const PAUSE: Duration = Duration::from_millis(250);
/// How many kinds of refusal get entries of their own in one window: of one caller, of all callers who are
/// known, and of all strangers. So strangers cannot crowd out the refusal that an admin is asked about.
const MAX_OF_ONE: usize = 20;
const MAX_OF_KNOWN: usize = 2000;
const MAX_OF_STRANGERS: usize = 200;

/// Who was refused.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Refused {
    Caller(CallerId),
    Stranger(IpAddr),
}

#[derive(Default)]
pub(crate) struct RefusalLog {
    window: Mutex<Window>,
    hasher: RandomState,
    has_news: Notify,
}

#[derive(Default)]
struct Window {
    began: Duration,
    kinds: HashMap<Kind, Repeated>,
    kinds_by_caller: HashMap<Refused, usize>,
    /// Of known callers, and of strangers.
    totals: [usize; 2],
    unwritten: Vec<Event>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Kind {
    /// With the hash of its cause.
    Distinct(Refused, u64),
    /// Whatever one caller has beyond [`MAX_OF_ONE`].
    RestOfOne(Refused),
    RestOfAll {
        strangers: bool,
    },
}

struct Repeated {
    first: Event,
    reference: Reference,
    repeats: u64,
}

impl Window {
    fn kind_of(&self, who: Refused, cause: u64) -> Kind {
        let strangers = matches!(who, Refused::Stranger(_));
        let most = if strangers {
            MAX_OF_STRANGERS
        } else {
            MAX_OF_KNOWN
        };
        match Kind::Distinct(who, cause) {
            kind if self.kinds.contains_key(&kind) => kind,
            _ if self.totals[usize::from(strangers)] >= most => Kind::RestOfAll { strangers },
            _ if self.kinds_by_caller.get(&who) >= Some(&MAX_OF_ONE) => Kind::RestOfOne(who),
            kind => kind,
        }
    }

    fn add(&mut self, kind: Kind, who: Refused, event: Event, reference: Reference) {
        let event = event.outcome(Outcome::Denied).known_as(reference);
        let first = match kind {
            Kind::Distinct(..) => event,
            Kind::RestOfOne(_) => {
                event.remark("this caller's other refusals of this minute are counted here")
            }
            Kind::RestOfAll { .. } => {
                event.remark("other callers' refusals of this minute are counted here")
            }
        };
        let first = first.remark(format_args!("reference {reference}"));
        *self.kinds_by_caller.entry(who).or_default() += 1;
        self.totals[usize::from(matches!(who, Refused::Stranger(_)))] += 1;
        self.unwritten.push(first.clone());
        self.kinds.insert(
            kind,
            Repeated {
                first,
                reference,
                repeats: 0,
            },
        );
    }

    /// Queues the counts, and begins anew.
    fn end(&mut self, now: Duration) {
        let Self {
            kinds,
            mut unwritten,
            ..
        } = std::mem::take(self);
        for Repeated { first, repeats, .. } in kinds.into_values().filter(|it| it.repeats > 0) {
            unwritten.push(first.remark(format_args!("{repeats} more within a minute")));
        }
        (self.began, self.unwritten) = (now, unwritten);
    }
}

impl Store {
    /// Notes a refusal, and gives the reference to show. Two refusals of one caller are the same if they have
    /// the same `cause`, and `event` is called only for the first.
    pub fn note_refusal(
        &self,
        who: Refused,
        cause: impl Hash,
        event: impl FnOnce() -> Event,
    ) -> Reference {
        let who = match who {
            Refused::Stranger(address) => Refused::Stranger(limit::subscriber(address)),
            known => known,
        };
        let cause = self.refusal_log.hasher.hash_one(cause);
        let mut window = self.current_window();
        let kind = window.kind_of(who, cause);
        if let Some(known) = window.kinds.get_mut(&kind) {
            known.repeats += 1;
            return known.reference;
        }
        let reference = Reference::generate(&self.platform);
        window.add(kind, who, event(), reference);
        self.refusal_log.has_news.notify_one();
        reference
    }

    /// Writes what is noted. It never returns, and must run while serving.
    pub async fn run_refusal_log(&self) {
        loop {
            let news = self.refusal_log.has_news.notified();
            let _timed_out = tokio::time::timeout(WINDOW / 12, news).await;
            let events = std::mem::take(&mut self.current_window().unwritten);
            if let Err(error) = self.write_refusals(&events).await {
                tracing::warn!(
                    ?events,
                    "refusals could not be audited: {}",
                    error.with_cause()
                );
            }
            tokio::time::sleep(PAUSE).await;
        }
    }

    /// Writes all that is noted, the counts too, before the database is closed.
    pub async fn flush_refusal_log(&self) -> Result<()> {
        let events = {
            let mut window = self.current_window();
            window.end(self.platform.elapsed());
            std::mem::take(&mut window.unwritten)
        };
        self.write_refusals(&events).await
    }

    fn current_window(&self) -> MutexGuard<'_, Window> {
        let now = self.platform.elapsed();
        let mut window = (self.refusal_log.window.lock()).unwrap_or_else(PoisonError::into_inner);
        if now >= window.began + WINDOW {
            window.end(now);
        }
        window
    }

    async fn write_refusals(&self, events: &[Event]) -> Result<()> {
        if events.is_empty() {
            return Ok(());
        }
        let mut tx = self.begin(Lock::Only(Vec::new()), None).await?;
        Event::write_all(events.to_vec(), &mut tx).await?;
        tx.commit().await
    }
}
