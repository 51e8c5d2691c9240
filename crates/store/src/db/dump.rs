//! A whole database as a file, which either kind of database can take back.
//!
//! It has one JSON value a line: a header; for each table its name and columns, and then its rows; and
//! last the SHA-256 of all the lines before, so that a file that is cut short or damaged is known.

use std::io::{BufRead, Write};

use aws_lc_rs::digest::{Context, SHA256};
use narthex_guard::StartError;
use serde::{Deserialize, Serialize};

use super::{
    Conn,
    catalog::{self, Column},
    migrate::MIGRATIONS,
    query::{for_each_row, insert_rows, run_script},
    value::Value,
};
use crate::{Error, Result};

const ROWS_AT_ONCE: usize = 2000;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Line {
    NarthexBackup { format: usize },
    Table { name: String, columns: Vec<String> },
    Row(Vec<Option<Cell>>),
    Sha256(String),
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Cell {
    Int(i64),
    Text(String),
    Bytes { hex: String },
}

/// Writes what `snapshot` sees, and gives the number of rows.
pub(crate) async fn write(
    snapshot: &mut Conn,
    format: usize,
    mut out: impl Write + Send,
) -> Result<u64> {
    let (mut digest, mut rows) = (Context::new(&SHA256), 0);
    let mut put = |line: Line, digest: &mut Context| {
        let json = serde_json::to_string(&line).map_err(Error::internal)? + "\n";
        digest.update(json.as_bytes());
        out.write_all(json.as_bytes()).map_err(Error::storage)
    };
    put(Line::NarthexBackup { format }, &mut digest)?;
    for name in own_tables(snapshot, format).await? {
        let columns: Vec<_> = catalog::columns(snapshot, &name)
            .await?
            .into_iter()
            .map(|column| column.name)
            .collect();
        let select = format!("SELECT {} FROM {name}", columns.join(", "));
        put(Line::Table { name, columns }, &mut digest)?;
        for_each_row(snapshot, select, |values| {
            rows += 1;
            put(
                Line::Row(values.into_iter().map(Cell::of).collect()),
                &mut digest,
            )
        })
        .await?;
    }
    put(
        Line::Sha256(hex::encode(digest.clone().finish())),
        &mut digest,
    )
    .map(|()| rows)
}

/// Fills an empty database, in the caller's transaction, and gives the number of rows. The database gets
/// the file's format, and is upgraded when it is next opened.
pub(crate) async fn read(
    transaction: &mut Conn,
    name: &str,
    file: impl BufRead,
) -> Result<u64, StartError> {
    let mut lines = Lines {
        name,
        number: 0,
        digest: Context::new(&SHA256),
        file,
    };
    let Ok(Line::NarthexBackup {
        format: format @ 1..,
    }) = lines.next()
    else {
        return Err(StartError::at(
            name,
            "this is not a file that `narthex backup` wrote",
        ));
    };
    MIGRATIONS.ensure_known(name, format)?;
    MIGRATIONS.run(transaction, 0..format).await?;
    let defer = if transaction.is_postgres() {
        "SET CONSTRAINTS ALL DEFERRED"
    } else {
        "PRAGMA defer_foreign_keys = ON"
    };
    run_script(transaction, defer).await?;

    let (mut tables, mut count, mut line) =
        (own_tables(transaction, format).await?, 0, lines.next()?);
    while let Line::Table {
        name,
        columns: named,
    } = line
    {
        // Only the database's own names go into SQL.
        let own = catalog::columns(transaction, &name).await?;
        if tables.extract_if(.., |table| *table == name).count() != 1
            || !own.iter().map(|column| &column.name).eq(&named)
        {
            return Err(lines.damaged());
        }
        run_script(transaction, format!("DELETE FROM {name}")).await?;
        let (into, mut rows) = (format!("{name} ({})", named.join(", ")), Vec::new());
        line = loop {
            match lines.next()? {
                Line::Row(cells) => rows.push(values(cells, &own).ok_or_else(|| lines.damaged())?),
                next => break next,
            }
            count += 1;
            if rows.len() == ROWS_AT_ONCE {
                insert_rows(transaction, &into, std::mem::take(&mut rows)).await?;
            }
        };
        insert_rows(transaction, &into, rows).await?;
    }
    match line {
        Line::Sha256(_) if tables.is_empty() => Ok(count),
        _ => Err(lines.damaged()),
    }
}

/// Whether a file begins as a dump does.
pub(crate) fn is_dump(file: impl BufRead) -> bool {
    let mut lines = Lines {
        name: "",
        number: 0,
        digest: Context::new(&SHA256),
        file: file.take(256),
    };
    matches!(lines.next(), Ok(Line::NarthexBackup { .. }))
}

/// Drops the tables of a database that has this format.
pub(crate) async fn clear(transaction: &mut Conn, format: usize) -> Result<()> {
    for table in own_tables(transaction, format)
        .await?
        .iter()
        .rev()
        .map(String::as_str)
        .chain(["migrations"])
    {
        run_script(transaction, format!("DROP TABLE {table}")).await?;
    }
    Ok(())
}

/// Those that migrations made, in that order. The database may have someone else's too.
async fn own_tables(conn: &mut Conn, format: usize) -> Result<Vec<String>> {
    let mut tables = catalog::tables(conn).await?;
    tables.retain(|table| MIGRATIONS.place_of(table, format).is_some());
    tables.sort_by_cached_key(|table| MIGRATIONS.place_of(table, format));
    Ok(tables)
}

struct Lines<'a, R> {
    name: &'a str,
    number: u64,
    digest: Context,
    file: R,
}

impl<R: BufRead> Lines<'_, R> {
    /// A digest is given only if it is right.
    fn next(&mut self) -> Result<Line, StartError> {
        let mut json = String::new();
        self.number += 1;
        self.file
            .read_line(&mut json)
            .map_err(|error| StartError::at(self.name, error))?;
        match serde_json::from_str(&json).map_err(|_| self.damaged())? {
            Line::Sha256(stated) if stated != hex::encode(self.digest.clone().finish()) => {
                Err(self.damaged())
            }
            line => {
                self.digest.update(json.as_bytes());
                Ok(line)
            }
        }
    }

    fn damaged(&self) -> StartError {
        StartError::at(
            format!("{}:{}", self.name, self.number),
            "the backup is cut short or damaged",
        )
    }
}

impl Cell {
    fn of(value: Value) -> Option<Self> {
        match value {
            Value::Int(number) => number.map(Self::Int),
            Value::Text(text) => text.map(Self::Text),
            Value::Bytes(bytes) => bytes.map(|bytes| Self::Bytes {
                hex: hex::encode(bytes),
            }),
        }
    }
}

fn values(cells: Vec<Option<Cell>>, columns: &[Column]) -> Option<Vec<Value>> {
    let value = |(cell, column): (_, &Column)| match (cell, column.null()) {
        (None, null) => Some(null),
        (Some(Cell::Int(number)), Value::Int(_)) => Some(Value::Int(Some(number))),
        (Some(Cell::Text(text)), Value::Text(_)) => Some(Value::Text(Some(text))),
        (Some(Cell::Bytes { hex }), Value::Bytes(_)) => {
            Some(Value::Bytes(Some(hex::decode(hex).ok()?)))
        }
        _ => None,
    };
    (cells.len() == columns.len()).then(|| cells.into_iter().zip(columns).map(value).collect())?
}
