//! Lists, a page at a time, and the bound on lists in requests.

use std::{fmt::Display, str::FromStr};

use narthex_client::{MAX_ITEMS, Name, Page, PageQuery};

use crate::{Error, Result, db::Query};

const DEFAULT_LIMIT: usize = 100;

/// A checked request for one page of a list that is ordered by some key.
pub struct Paging {
    /// The key that the page follows. Empty for the first, which sorts before every key.
    pub after: String,
    limit: usize,
    /// What to search for, in lower case.
    wanted: Option<String>,
}

impl Paging {
    pub fn by<Key: FromStr + Display>(query: &PageQuery) -> Result<Self> {
        let limit = query.limit.unwrap_or(DEFAULT_LIMIT);
        if !(1..=MAX_ITEMS).contains(&limit) {
            return Err(Error::invalid(format!("limit: expected 1 to {MAX_ITEMS}")));
        }
        let after = match query.after.as_deref().map(str::parse::<Key>) {
            None => String::new(),
            Some(Ok(key)) => key.to_string(),
            Some(Err(_)) => return Err(Error::invalid("after: expected a page's `next`")),
        };
        let wanted = query
            .q
            .as_deref()
            .map(str::trim)
            .filter(|text| !text.is_empty())
            .map(str::parse::<Name>);
        let wanted = wanted
            .transpose()
            .map_err(|why| Error::invalid(format!("q: {why}")))?
            .map(|text| text.folded());
        Ok(Self {
            after,
            limit,
            wanted,
        })
    }

    /// Keeps `select` to the rows in which one of `columns` holds what is searched for. With a search
    /// or without, it makes it a report.
    pub fn matching(&self, select: Query, columns: &[&'static str]) -> Query {
        let select = select.report();
        let Some(wanted) = &self.wanted else {
            return select;
        };
        let pattern = format!(
            "%{}%",
            wanted
                .replace('!', "!!")
                .replace('%', "!%")
                .replace('_', "!_")
        );
        let holds = |select: Query, column: &&'static str| {
            select
                .then("OR LOWER(")
                .then(column)
                .with(") LIKE", &pattern)
                .then("ESCAPE '!'")
        };
        columns
            .iter()
            .fold(select.then("AND (FALSE"), holds)
            .then(")")
    }

    /// How many rows to read: one more than the page holds, to learn whether another follows.
    pub fn rows(&self) -> i64 {
        self.limit as i64 + 1
    }

    /// The page, from the rows that follow `after`.
    pub fn page<T, Key: Display>(&self, mut items: Vec<T>, key: fn(&T) -> Key) -> Page<T> {
        let more = items.len() > self.limit;
        items.truncate(self.limit);
        let last = items.last().filter(|_| more);
        let next = last.map(|last| key(last).to_string());
        Page { items, next }
    }

    /// The page, from the whole list.
    pub fn page_of_all<T>(&self, mut all: Vec<T>, key: fn(&T) -> String) -> Page<T> {
        let is_wanted = |key: &str| {
            self.wanted
                .as_ref()
                .is_none_or(|wanted| key.to_lowercase().contains(wanted))
        };
        all.retain(|item| key(item) > self.after && is_wanted(&key(item)));
        all.sort_by_cached_key(key);
        self.page(all, key)
    }
}

/// Refuses a request's list that is too long.
pub fn check_length<T>(field: &str, items: &[T]) -> Result<()> {
    if items.len() > MAX_ITEMS {
        let detail = format!("{field}: expected at most {MAX_ITEMS} items");
        return Err(Error::invalid(detail));
    }
    Ok(())
}
