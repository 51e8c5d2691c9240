//! What a database says of its own tables.

use serde::Deserialize;

use super::{Conn, Value, query};
use crate::Result;

#[derive(Deserialize)]
pub(super) struct Column {
    pub(super) name: String,
    kind: String,
}

impl Column {
    pub(super) fn null(&self) -> Value {
        match self.kind.to_ascii_lowercase().as_str() {
            "bigint" => Value::Int(None),
            "bytea" => Value::Bytes(None),
            _ => Value::Text(None),
        }
    }
}

pub(super) async fn tables(conn: &mut Conn) -> Result<Vec<String>> {
    let select = match conn.is_postgres() {
        true => query!(
            "SELECT CAST(relname AS TEXT) FROM pg_class
             WHERE relkind = 'r' AND relnamespace = CAST(quote_ident(current_schema()) AS regnamespace)"
        ),
        false => query!("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'"),
    };
    select.column(conn).await
}

pub(super) async fn columns(conn: &mut Conn, table: &str) -> Result<Vec<Column>> {
    let select = match conn.is_postgres() {
        true => query!(
            "SELECT CAST(column_name AS TEXT) AS name, CAST(data_type AS TEXT) AS kind
             FROM information_schema.columns
             WHERE table_schema = current_schema() AND table_name = $1 ORDER BY ordinal_position",
            table,
        ),
        false => query!(
            "SELECT name, type AS kind FROM pragma_table_info($1) ORDER BY cid",
            table
        ),
    };
    select.all(conn).await
}
