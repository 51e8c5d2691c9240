//! The API's fixed words, as text.

use narthex_core::{Error, Result};
use serde::{
    Serialize,
    de::{DeserializeOwned, IntoDeserializer, value},
};

/// An enum's variant, as the API spells it.
pub(crate) fn variant_name(variant: impl Serialize) -> String {
    serde_json::json!(variant)
        .as_str()
        .unwrap_or_default()
        .to_owned()
}

pub(crate) fn from_variant_name<T: DeserializeOwned>(text: &str) -> Result<T> {
    T::deserialize(text.into_deserializer())
        .map_err(|why: value::Error| Error::invalid(why.to_string()))
}
