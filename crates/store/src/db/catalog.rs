//! What a database says of its own tables.

use serde::Deserialize;

use super::{Conn, query, value::Value};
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

/// The schemas of a PostgreSQL database that have Narthex's tables, whether this role may use them or not.
pub(crate) async fn schemas_with_tables(conn: &mut Conn) -> Result<Vec<String>> {
    if !conn.is_postgres() {
        return Ok(Vec::new());
    }
    query!(
        "SELECT CAST(n.nspname AS TEXT) FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
         WHERE c.relname = 'change_head' ORDER BY n.nspname"
    )
    .column(conn)
    .await
}

/// All of them. PostgreSQL's `information_schema` would leave out those that this role may not read.
pub(super) async fn columns(conn: &mut Conn, table: &str) -> Result<Vec<Column>> {
    let select = match conn.is_postgres() {
        true => query!(
            "SELECT CAST(attname AS TEXT) AS name, format_type(atttypid, NULL) AS kind
             FROM pg_attribute
             WHERE attrelid = to_regclass(quote_ident($1)) AND attnum > 0 AND NOT attisdropped
             ORDER BY attnum",
            table,
        ),
        false => query!(
            "SELECT name, type AS kind FROM pragma_table_info($1) ORDER BY cid",
            table
        ),
    };
    select.all(conn).await
}
