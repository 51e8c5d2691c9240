//! Reads rows into structs by column name, through serde. A stored value thus passes the same
//! checks as one from a request.

use serde::de::{
    DeserializeOwned, Deserializer, IntoDeserializer, Visitor,
    value::{Error as ReadError, MapDeserializer, SeqDeserializer},
};
use sqlx::{Column, ColumnIndex, Decode, TypeInfo, ValueRef, postgres::PgRow, sqlite::SqliteRow};

use super::value::Value;
use crate::{Error, Result};

/// One row, from either database.
pub(super) struct Row(Vec<Value>);

/// The rows of one query.
pub(super) struct Rows {
    pub(super) names: Vec<String>,
    pub(super) rows: Vec<Row>,
}

impl Rows {
    pub(super) fn copy<R: sqlx::Row>(
        rows: &[R],
        copy_row: impl Fn(&R) -> Result<Row>,
    ) -> Result<Self> {
        let columns = rows.first().map(R::columns).unwrap_or_default();
        Ok(Self {
            names: columns
                .iter()
                .map(|column| column.name().to_owned())
                .collect(),
            rows: rows.iter().map(copy_row).collect::<Result<_>>()?,
        })
    }

    /// Each as a struct whose fields are named like the columns.
    pub(super) fn read<T: DeserializeOwned>(self) -> Result<Vec<T>> {
        let read = |Row(values)| {
            T::deserialize(MapDeserializer::new(
                self.names.iter().map(String::as_str).zip(values),
            ))
            .map_err(unreadable)
        };
        self.rows.into_iter().map(read).collect()
    }
}

impl Row {
    pub(super) fn from_sqlite(row: &SqliteRow) -> Result<Self> {
        Self::copy(row)
    }

    pub(super) fn from_postgres(row: &PgRow) -> Result<Self> {
        Self::copy(row)
    }

    pub(super) fn into_values(self) -> Vec<Value> {
        self.0
    }

    /// The row's only column.
    pub(super) fn read_column<T: DeserializeOwned>(mut self) -> Result<T> {
        match self.0.pop() {
            Some(value) if self.0.is_empty() => T::deserialize(value).map_err(unreadable),
            _ => Err(Error::internal("expected a row with one column")),
        }
    }

    fn copy<'r, R: sqlx::Row>(row: &'r R) -> Result<Self>
    where
        usize: ColumnIndex<R>,
        bool: Decode<'r, R::Database>,
        i32: Decode<'r, R::Database>,
        i64: Decode<'r, R::Database>,
        String: Decode<'r, R::Database>,
        Vec<u8>: Decode<'r, R::Database>,
    {
        let copy = |column: &<R::Database as sqlx::Database>::Column| {
            let raw = row.try_get_raw(column.ordinal())?;
            let kind = raw.type_info().into_owned();
            let value = match kind.name() {
                _ if raw.is_null() => Ok(Value::Text(None)),
                "BOOL" => bool::decode(raw).map(|flag| Value::Int(Some(flag.into()))),
                "INT4" => i32::decode(raw).map(|number| Value::Int(Some(number.into()))),
                "INT8" | "INTEGER" => i64::decode(raw).map(|number| Value::Int(Some(number))),
                "BYTEA" | "BLOB" => Vec::decode(raw).map(|bytes| Value::Bytes(Some(bytes))),
                "TEXT" => String::decode(raw).map(|text| Value::Text(Some(text))),
                other => Err(format!("column {} has type {other}", column.name()).into()),
            };
            value.map_err(Error::internal)
        };
        let columns = row.columns().iter().map(copy);
        columns.collect::<Result<_>>().map(Self)
    }
}

fn unreadable(error: ReadError) -> Error {
    Error::internal(format!("a stored row cannot be read: {error}"))
}

impl<'de> IntoDeserializer<'de> for Value {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

impl<'de> Deserializer<'de> for Value {
    type Error = ReadError;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, ReadError> {
        match self {
            Self::Int(Some(number)) => visitor.visit_i64(number),
            Self::Text(Some(text)) => visitor.visit_string(text),
            Self::Bytes(Some(bytes)) => {
                SeqDeserializer::new(bytes.into_iter()).deserialize_any(visitor)
            }
            Self::Int(None) | Self::Text(None) | Self::Bytes(None) => visitor.visit_none(),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, ReadError> {
        match self {
            Self::Int(None) | Self::Text(None) | Self::Bytes(None) => visitor.visit_none(),
            value => visitor.visit_some(value),
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, ReadError> {
        match self {
            Self::Int(Some(flag @ (0 | 1))) => visitor.visit_bool(flag == 1),
            value => value.deserialize_any(visitor),
        }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, ReadError> {
        match self {
            Self::Text(Some(list)) => SeqDeserializer::new(list.lines()).deserialize_any(visitor),
            value => value.deserialize_any(visitor),
        }
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _name: &'static str,
        _variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, ReadError> {
        match self {
            Self::Text(Some(word)) => visitor.visit_enum(word.into_deserializer()),
            value => value.deserialize_any(visitor),
        }
    }

    fn is_human_readable(&self) -> bool {
        false
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf unit unit_struct
        newtype_struct tuple tuple_struct map struct identifier ignored_any
    }
}
