//! Words and fields that a later server adds to its replies.

use std::collections::BTreeMap;

use narthex_policy::{Access, reply};
use serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{self, DeserializeOwned, IntoDeserializer, Visitor},
    forward_to_deserialize_any, ser,
};
use serde_json::{Map, Value};

/// Reads the JSON of a reply, which may come from a later server.
///
/// The types of replies read themselves in this way, by any serde format. Call this for a type
/// that is also a request, such as [`Roster`](crate::Roster), or for a type of your own.
pub fn read_reply<T: DeserializeOwned>(json: &[u8]) -> serde_json::Result<T> {
    reply::reading(|| serde_json::from_slice(json))
}

/// For each field of a reply whose type is strict elsewhere. The server reads the same types from
/// its database's rows, which are not human-readable, and there an unknown word stays an error.
pub(crate) fn in_reply<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    if deserializer.is_human_readable() {
        reply::reading(|| T::deserialize(deserializer))
    } else {
        T::deserialize(deserializer)
    }
}

/// One of the words of `T`; or in a reply `None`, for any other.
pub(crate) fn word<'de, T: DeserializeOwned, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    if !reply::is_being_read() {
        return T::deserialize(deserializer).map(Some);
    }
    let word = String::deserialize(deserializer)?;
    let known: Result<T, de::value::Error> = T::deserialize(word.into_deserializer());
    Ok(known.ok())
}

/// The access that a permission needs. [`Access`] is exhaustive, so an unknown level is read as
/// the one that asks the most of a token.
pub(crate) fn needed_access<'de, D: Deserializer<'de>>(from: D) -> Result<Access, D::Error> {
    Ok(reply::reading(|| word(from))?.unwrap_or(Access::Write))
}

/// The fields of a reply that this version does not know.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct UnknownFields(BTreeMap<String, Value>);

impl UnknownFields {
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Reads a struct by `strict`, and sets aside the fields that it would refuse.
    pub(crate) fn read_beside<'de, T, D: Deserializer<'de>>(
        deserializer: D,
        strict: impl FnOnce(KnownFields<'_>) -> serde_json::Result<T>,
    ) -> Result<(T, Self), D::Error> {
        let (object, mut unknown) = (Map::deserialize(deserializer)?, Self::default());
        let known = strict(KnownFields(object, &mut unknown)).map_err(de::Error::custom)?;
        Ok((known, unknown))
    }

    /// Writes the `known` object with these fields in it.
    pub(crate) fn write_beside<S: Serializer>(
        &self,
        known: serde_json::Result<Value>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        let mut object = known.map_err(ser::Error::custom)?;
        if let Some(fields) = object.as_object_mut() {
            fields.extend(self.0.clone());
        }
        object.serialize(serializer)
    }
}

/// Shows a struct only those fields of an object that it asks for.
pub(crate) struct KnownFields<'a>(Map<String, Value>, &'a mut UnknownFields);

impl<'de> Deserializer<'de> for KnownFields<'_> {
    type Error = serde_json::Error;

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> serde_json::Result<V::Value> {
        let Self(mut object, UnknownFields(unknown)) = self;
        object.retain(|name, value| {
            let is_known = fields.contains(&name.as_str());
            if !is_known {
                unknown.insert(name.clone(), value.take());
            }
            is_known
        });
        object.deserialize_any(visitor)
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> serde_json::Result<V::Value> {
        self.0.deserialize_any(visitor)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
        unit_struct newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}
