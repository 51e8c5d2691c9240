//! Queries, each written once for both databases.

use std::{borrow::Cow, fmt::Write};

use futures_util::{TryStreamExt, future::BoxFuture};
use serde::de::DeserializeOwned;
use sqlx::{AssertSqlSafe, Database, Encode, Type};

use super::{
    Conn, Handle,
    pools::Pool,
    row::{Row, Rows},
    value::{Param, Value},
    with_timeout,
};
use crate::{Error, Result};

/// A [`Query`] with the values of `$1`, `$2` and so on.
#[macro_export]
macro_rules! query {
    ($sql:expr $(, $param:expr)* $(,)?) => {
        $crate::db::Query::new($sql, $crate::db::values![$($param),*])
    };
}

/// One row's values, for [`insert_all`].
#[macro_export]
macro_rules! values {
    ($($param:expr),* $(,)?) => {
        vec![$($crate::db::Param::to_value(&$param)),*]
    };
}

/// Runs the same expression on whichever executor a connection has.
macro_rules! dispatch {
    ($conn:expr, |$executor:ident, $copy_row:pat_param| $run:expr) => {
        match &mut $conn.handle {
            Handle::Pool(Pool::Sqlite(pool)) => {
                let ($executor, $copy_row) = (&*pool, Row::from_sqlite);
                $run
            }
            Handle::Pool(Pool::Postgres(pool)) => {
                let ($executor, $copy_row) = (&*pool, Row::from_postgres);
                $run
            }
            Handle::Sqlite(transaction) => {
                let ($executor, $copy_row) = (&mut **transaction, Row::from_sqlite);
                $run
            }
            Handle::Postgres(transaction) => {
                let ($executor, $copy_row) = (&mut **transaction, Row::from_postgres);
                $run
            }
        }
    };
}

/// SQL and its parameters. The SQL is built from `&'static str` alone, so no input can become SQL.
#[must_use]
pub struct Query {
    sql: Cow<'static, str>,
    params: Vec<Value>,
    is_report: bool,
}

impl Query {
    pub fn new(sql: &'static str, params: Vec<Value>) -> Self {
        Self::of(sql.into(), params)
    }

    /// Marks a list, a search or a count. Outside a transaction it runs on the few connections that are
    /// for those, as does all that follows it on the same [`Conn`], so it cannot hold up the gate.
    pub(crate) fn report(mut self) -> Self {
        self.is_report = true;
        self
    }

    /// Appends more SQL.
    pub fn then(mut self, sql: &'static str) -> Self {
        self.sql.to_mut().extend([" ", sql]);
        self
    }

    /// Appends more SQL, and after it the placeholder of one more parameter.
    pub fn with(self, sql: &'static str, param: impl Param) -> Self {
        self.then(sql).placeholder(param.to_value())
    }

    /// Like [`Query::with`], if there is a parameter.
    pub fn with_some(self, sql: &'static str, param: Option<impl Param>) -> Self {
        match param {
            Some(param) => self.with(sql, param),
            None => self,
        }
    }

    /// Appends `IN (…)` for these parameters.
    pub fn among<P: Param>(self, params: impl IntoIterator<Item = P>) -> Self {
        let (start, add) = (self.then("IN (NULL"), |query: Self, p| query.with(",", p));
        params.into_iter().fold(start, add).then(")")
    }

    /// Appends `VALUES (…), (…)` for one row or more.
    pub fn rows(mut self, rows: impl IntoIterator<Item = Vec<Value>>) -> Self {
        let mut before = "VALUES (";
        for row in rows {
            for value in row {
                self = self
                    .then(std::mem::replace(&mut before, ","))
                    .placeholder(value);
            }
            before = "), (";
        }
        self.then(")")
    }

    /// Runs a statement, and says how many rows it changed.
    pub fn execute(self, conn: &mut Conn) -> BoxFuture<'_, Result<u64>> {
        Box::pin(async {
            dispatch!(conn, |executor, _| {
                Ok(with_timeout(self.bind().execute(executor))
                    .await??
                    .rows_affected())
            })
        })
    }

    /// Every row, as a struct.
    pub async fn all<T: DeserializeOwned>(self, conn: &mut Conn) -> Result<Vec<T>> {
        self.fetch(conn).await?.read()
    }

    /// The one row, if there is one, as a struct.
    pub async fn optional<T: DeserializeOwned>(self, conn: &mut Conn) -> Result<Option<T>> {
        Ok(self.all(conn).await?.pop())
    }

    /// The only column of every row.
    pub async fn column<T: DeserializeOwned>(self, conn: &mut Conn) -> Result<Vec<T>> {
        let rows = self.fetch(conn).await?.rows;
        rows.into_iter().map(Row::read_column).collect()
    }

    /// The only column of a query that always gives one row.
    pub async fn scalar<T: DeserializeOwned>(self, conn: &mut Conn) -> Result<T> {
        let value = self.column(conn).await?.pop();
        value.ok_or_else(|| Error::internal("expected a row and found none"))
    }

    /// Whether there is any row.
    pub async fn exists(self, conn: &mut Conn) -> Result<bool> {
        Ok(!self.then("LIMIT 1").fetch(conn).await?.rows.is_empty())
    }

    fn of(sql: Cow<'static, str>, params: Vec<Value>) -> Self {
        Self {
            sql,
            params,
            is_report: false,
        }
    }

    fn placeholder(mut self, value: Value) -> Self {
        self.params.push(value);
        let _ = write!(self.sql.to_mut(), " ${}", self.params.len());
        self
    }

    /// Boxed, as is [`Query::execute`], or each caller would have a copy of both databases' code and state.
    fn fetch(self, conn: &mut Conn) -> BoxFuture<'_, Result<Rows>> {
        if let Some(reports) = conn.reports.take_if(|_| self.is_report) {
            conn.handle = Handle::Pool(reports);
        }
        Box::pin(async {
            dispatch!(conn, |executor, copy_row| {
                let rows = with_timeout(self.bind().fetch_all(executor)).await??;
                Rows::copy(&rows, copy_row)
            })
        })
    }

    fn bind<DB: Database>(self) -> sqlx::query::Query<'static, DB, DB::Arguments>
    where
        Option<i64>: Encode<'static, DB> + Type<DB>,
        Option<String>: Encode<'static, DB> + Type<DB>,
        Option<Vec<u8>>: Encode<'static, DB> + Type<DB>,
    {
        let query = sqlx::query(AssertSqlSafe(self.sql));
        self.params.into_iter().fold(query, |query, v| match v {
            Value::Int(number) => query.bind(number),
            Value::Text(text) => query.bind(text),
            Value::Bytes(bytes) => query.bind(bytes),
        })
    }
}

/// Inserts rows, many to a statement. `into` is a table with its columns.
pub async fn insert_all(conn: &mut Conn, into: &'static str, rows: Vec<Vec<Value>>) -> Result<()> {
    insert_rows(conn, into, rows).await
}

pub(super) async fn insert_rows(conn: &mut Conn, into: &str, rows: Vec<Vec<Value>>) -> Result<()> {
    // SQLite finds a numbered parameter by a linear search, so longer statements are slower.
    const VALUES: usize = 400;
    let (head, at_once) = (
        format!("INSERT INTO {into}"),
        VALUES / rows.first().map_or(1, Vec::len),
    );
    let mut rows = rows.into_iter().peekable();
    while rows.peek().is_some() {
        Query::of(head.clone().into(), Vec::new())
            .rows(rows.by_ref().take(at_once))
            .execute(conn)
            .await?;
    }
    Ok(())
}

/// Hands on the rows as they come, for as long as they take.
pub(super) async fn for_each_row(
    conn: &mut Conn,
    sql: String,
    mut take: impl FnMut(Vec<Value>) -> Result<()>,
) -> Result<()> {
    let select = Query::of(sql.into(), Vec::new());
    dispatch!(conn, |executor, copy_row| {
        let mut rows = select.bind().fetch(executor);
        while let Some(row) = rows.try_next().await? {
            take(copy_row(&row)?.into_values())?;
        }
    });
    Ok(())
}

/// Runs several statements, for as long as they take.
pub(super) async fn run_script(conn: &mut Conn, script: impl Into<String>) -> Result<()> {
    let script = AssertSqlSafe(script.into());
    dispatch!(conn, |executor, _| {
        sqlx::Executor::execute(executor, sqlx::raw_sql(script)).await?;
    });
    Ok(())
}
