//! The parameters of an OAuth request (RFC 6749, section 3.1).

use std::borrow::Cow;

use percent_encoding::percent_decode;

use crate::{Error, Result};

/// A query or a form. An empty value counts as none, and an unknown name is passed over.
pub struct Parameters<'a>(Vec<(Cow<'a, str>, Cow<'a, str>)>);

impl<'a> Parameters<'a> {
    /// Reads `application/x-www-form-urlencoded`.
    pub fn parse(encoded: &'a [u8]) -> Result<Self> {
        const MAX_PARAMETERS: usize = 100;
        // The parser would put U+FFFD for each stray byte, and so make different secrets the same.
        let text = percent_decode(encoded).decode_utf8();
        if text.is_err() || text.is_ok_and(|text| text.contains('\0')) {
            return Err(Error::invalid("a parameter is not UTF-8, or holds a NUL"));
        }
        let pairs = form_urlencoded::parse(encoded).filter(|(_, value)| !value.is_empty());
        let pairs: Vec<_> = pairs.take(MAX_PARAMETERS + 1).collect();
        if pairs.len() > MAX_PARAMETERS {
            return Err(Error::invalid(format!(
                "there are more than {MAX_PARAMETERS} parameters"
            )));
        }
        Ok(Self(pairs))
    }

    /// As a query.
    pub fn encode(&self) -> String {
        self.encode_without(&[])
    }

    pub(super) fn encode_without(&self, names: &[&str]) -> String {
        let kept = self.0.iter().filter(|(name, _)| !names.contains(&&**name));
        form_urlencoded::Serializer::new(String::new())
            .extend_pairs(kept)
            .finish()
    }

    pub(super) fn get(&self, name: &str) -> Result<Option<&str>> {
        let mut values = self.0.iter().filter(|(key, _)| key == name);
        match (values.next(), values.next()) {
            (_, Some(_)) => Err(Error::invalid(format!("`{name}` is given twice"))),
            (first, None) => Ok(first.map(|(_, value)| &**value)),
        }
    }

    pub(super) fn require(&self, name: &str) -> Result<&str> {
        self.get(name)?
            .ok_or_else(|| Error::invalid(format!("`{name}` is missing")))
    }
}

/// `uri`, with those of `pairs` that have a value added to its query.
pub(super) fn with_query(uri: &str, pairs: &[(&str, Option<&str>)]) -> String {
    let given = pairs
        .iter()
        .filter_map(|&(name, value)| Some((name, value?)));
    match form_urlencoded::Serializer::new(String::new())
        .extend_pairs(given)
        .finish()
    {
        query if query.is_empty() => uri.to_owned(),
        query => format!("{uri}{}{query}", if uri.contains('?') { '&' } else { '?' }),
    }
}
