//! What each crate says of the tables that it owns, and the deletion of their expired rows.
//!
//! Nothing depends on that deletion for safety: expiry is checked wherever a row is used.

use std::time::Duration;

use crate::{
    Result, Store,
    db::{Lock, Query, query},
};

/// Rows deleted in one transaction, so that requests never wait long.
const BATCH: i64 = 500;

/// What has been spent or revoked is remembered this long past its end, for a node whose clock is behind.
pub const CLOCK_MARGIN: Duration = Duration::from_secs(15 * 60);

/// This crate's own.
pub const TABLES: &[Table] = &[
    Table::new("audit"),
    Table::new("change_head"),
    Table::new("changes").expiring("seq"),
    Table::new("facts").sealing("value", "name"),
    Table::new("migrations"),
    Table::new("spent_evidence").expiring("digest"),
];

/// A table. The crate that lists it is the only one that writes to it.
#[derive(Debug, Clone, Copy)]
pub struct Table {
    pub name: &'static str,
    /// Its key, if its rows are deleted once they are past their `expires_at`.
    pub expiring_by: Option<&'static str>,
    /// The column that holds sealed values, and the key that they are bound to.
    sealed: Option<(&'static str, &'static str)>,
}

impl Table {
    pub const fn new(name: &'static str) -> Self {
        Self {
            name,
            expiring_by: None,
            sealed: None,
        }
    }

    /// Has [`Store::delete_expired`] delete its rows, by this key.
    pub const fn expiring(mut self, key: &'static str) -> Self {
        self.expiring_by = Some(key);
        self
    }

    /// Has a rotation of the master key seal `column` anew.
    pub const fn sealing(mut self, column: &'static str, key: &'static str) -> Self {
        self.sealed = Some((column, key));
        self
    }

    pub(crate) fn sealed_column(&self) -> Option<(&'static str, &'static str, &'static str)> {
        self.sealed.map(|(column, key)| (self.name, column, key))
    }
}

impl Store {
    /// Deletes what has expired in `tables` and in the audit log.
    pub async fn delete_expired(&self, tables: &[Table]) -> Result<()> {
        let now = self.platform.now();
        for table in tables {
            if let Some(key) = table.expiring_by {
                self.delete_in_batches(|| delete(table.name, key).with("expires_at <=", now))
                    .await?;
            }
        }
        self.prune_audit_log().await
    }

    pub(crate) async fn delete_in_batches(&self, delete: impl Fn() -> Query) -> Result<()> {
        loop {
            let mut tx = self.begin(Lock::Everything, None).await?;
            let batch = delete().with("LIMIT", BATCH).then(")");
            let deleted = batch.execute(&mut tx).await?;
            tx.commit().await?;
            if deleted < BATCH.unsigned_abs() {
                return Ok(());
            }
        }
    }
}

/// The start of a batched delete, up to its condition.
pub(crate) fn delete(table: &'static str, key: &'static str) -> Query {
    let words = [
        table,
        "WHERE",
        key,
        "IN (SELECT",
        key,
        "FROM",
        table,
        "WHERE",
    ];
    words.into_iter().fold(query!("DELETE FROM"), Query::then)
}
