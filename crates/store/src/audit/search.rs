//! Finds audit entries by the indexes of `migrations/0002/audit.sql`.
//!
//! A planner that is left to choose walks the whole log for a rare value. So each query here fits one
//! index alone, and reads a bounded part of it.

use std::cmp::Reverse;

use narthex_client::{AuditEntry, AuditId, Outcome, Timestamp};
use serde::Deserialize;
use uuid::Uuid;

use crate::{
    Result,
    db::{Conn, Query, query},
};

pub const OUTCOMES: [Outcome; 3] = [Outcome::Success, Outcome::Failure, Outcome::Denied];

/// How far each filter's entries are counted, to learn which is the rarest.
const SAMPLE: i64 = 1000;
/// The most entries of one outcome that one query looks through.
const MAX_WINDOW: i64 = 32_000;

/// A place in the log's order.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
pub struct Position {
    pub time: Timestamp,
    id: String,
}

impl Position {
    /// The place before every entry of this time.
    pub fn at(time: Timestamp) -> Self {
        let id = String::new();
        Self { time, id }
    }

    /// An entry's place. If it has expired meanwhile, its id tells when it was made.
    pub async fn of(conn: &mut Conn, id: AuditId) -> Result<Self> {
        let stored = query!("SELECT time, id FROM audit WHERE id = $1", id).report();
        Ok(stored.optional(conn).await?.unwrap_or_else(|| Self {
            time: Timestamp::from_millis((Uuid::from(id).as_u128() >> 80) as i64),
            id: id.to_string(),
        }))
    }
}

/// Which entries are wanted.
#[derive(Clone)]
pub struct Search {
    /// Indexed columns with their values. The first one's index is used.
    pub filters: Vec<(&'static str, String)>,
    pub outcomes: Vec<Outcome>,
    pub from: Option<Position>,
    pub before: Option<Position>,
}

impl Search {
    pub fn everything() -> Self {
        Self {
            filters: Vec::new(),
            outcomes: OUTCOMES.into(),
            from: None,
            before: None,
        }
    }

    /// The newest of them, newest first.
    pub async fn entries(self, conn: &mut Conn, limit: i64) -> Result<Vec<AuditEntry>> {
        let positions = match self.filters.len() {
            0 | 1 => self.newest(conn, limit).await?,
            _ => self.newest_by_windows(conn, limit).await?,
        };
        if positions.is_empty() {
            return Ok(Vec::new());
        }
        let select = query!(
            "SELECT id, time, project, actor, actor_id, key_label, session_id, acting, address,
                    action, target, outcome, detail, reference
             FROM audit WHERE id"
        );
        let select = select.among(positions.iter().map(|position| &position.id));
        let mut entries: Vec<AuditEntry> = select.all(conn).await?;
        entries.sort_unstable_by_key(|entry| Reverse((entry.time, Uuid::from(entry.id))));
        Ok(entries)
    }

    pub async fn count(&self, conn: &mut Conn) -> Result<u64> {
        let count = self.within(query!("SELECT COUNT(*)"), &self.outcomes);
        count.scalar(conn).await
    }

    pub async fn newest(&self, conn: &mut Conn, limit: i64) -> Result<Vec<Position>> {
        let mut found = Vec::new();
        for outcome in &self.outcomes {
            found.extend(self.in_order(*outcome, limit).all(conn).await?);
        }
        found.sort_unstable_by(|a: &Position, b| b.cmp(a));
        found.truncate(limit as usize);
        Ok(found)
    }

    /// Goes back through the rarest filter's entries a window at a time. Otherwise an outcome in which the
    /// other filters match nothing would be read to its end, for each page anew.
    async fn newest_by_windows(mut self, conn: &mut Conn, limit: i64) -> Result<Vec<Position>> {
        self.put_rarest_first(conn).await?;
        let (mut found, mut size) = (Vec::new(), limit);
        loop {
            let end = self.end_of_window(conn, size).await?;
            let window = Self {
                from: end.clone().or(self.from.clone()),
                ..self.clone()
            };
            found.extend(window.newest(conn, limit - found.len() as i64).await?);
            if end.is_none() || found.len() as i64 == limit {
                return Ok(found);
            }
            (self.before, size) = (end, MAX_WINDOW.min(4 * size));
        }
    }

    async fn put_rarest_first(&mut self, conn: &mut Conn) -> Result<()> {
        let mut counts = Vec::new();
        for place in 0..self.filters.len() {
            let sample = query!("SELECT COUNT(*) FROM (SELECT 1");
            let sample = self.only(place).within(sample, &self.outcomes);
            let sample = sample.with("LIMIT", SAMPLE).then(") sample");
            counts.push((sample.scalar::<i64>(conn).await?, place));
        }
        let rarest = counts.into_iter().min().map_or(0, |(_, place)| place);
        self.filters.swap(0, rarest);
        Ok(())
    }

    /// How far back one can go before the first filter has more than `size` entries of some outcome.
    async fn end_of_window(&self, conn: &mut Conn, size: i64) -> Result<Option<Position>> {
        let mut end = None;
        for outcome in &self.outcomes {
            let last = self.only(0).in_order(*outcome, 1).with("OFFSET", size);
            end = end.max(last.optional(conn).await?);
        }
        Ok(end)
    }

    fn only(&self, filter: usize) -> Self {
        Self {
            filters: vec![self.filters[filter].clone()],
            ..self.clone()
        }
    }

    fn in_order(&self, outcome: Outcome, limit: i64) -> Query {
        self.within(query!("SELECT time, id"), &[outcome])
            .with("ORDER BY time DESC, id DESC LIMIT", limit)
    }

    fn within(&self, select: Query, outcomes: &[Outcome]) -> Query {
        let select = select.report().then("FROM audit WHERE outcome");
        let mut select = match outcomes {
            [one] => select.with("=", one),
            several => select.among(several),
        };
        for (place, (column, value)) in self.filters.iter().enumerate() {
            // An expression keeps the planner from that column's index.
            let equals = if place == 0 { "=" } else { "|| '' =" };
            select = select.then("AND").then(column).with(equals, value);
        }
        for (is, bound) in [(">= (", &self.from), ("< (", &self.before)] {
            if let Some(Position { time, id }) = bound {
                let start = select.then("AND (time, id)").with(is, time);
                select = start.with(",", id).then(")");
            }
        }
        select
    }
}
