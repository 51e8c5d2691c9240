//! The parameters of an OAuth request (RFC 6749, section 3.1).

use std::borrow::Cow;

use narthex_store::{Error, Result};
use percent_encoding::percent_decode_str;

/// A query or a form. An empty value counts as none, and an unknown name is passed over.
pub struct Parameters<'a>(Vec<(Cow<'a, str>, Cow<'a, str>)>);

impl<'a> Parameters<'a> {
    /// Reads `application/x-www-form-urlencoded`.
    pub fn parse(encoded: &'a [u8]) -> Result<Self> {
        const MAX_PARAMETERS: usize = 100;
        let unreadable = || Error::invalid("a parameter is not UTF-8, or holds a NUL");
        let decode = |text| {
            form_decode(text)
                .filter(|text| !text.contains('\0'))
                .ok_or_else(unreadable)
        };
        let pairs = str::from_utf8(encoded)
            .map_err(|_| unreadable())?
            .split('&')
            .filter_map(|pair| pair.split_once('='));
        let pairs = pairs
            .filter(|(_, value)| !value.is_empty())
            .take(MAX_PARAMETERS + 1);
        let pairs = pairs
            .map(|(name, value)| Ok((decode(name)?, decode(value)?)))
            .collect::<Result<Vec<_>>>()?;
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

/// `form_urlencoded` would put U+FFFD for each stray byte, and so make different secrets the same.
pub(crate) fn form_decode(text: &str) -> Option<Cow<'_, str>> {
    if !text.contains('%') && !text.contains('+') {
        return Some(text.into());
    }
    Some(
        percent_decode_str(&text.replace('+', " "))
            .decode_utf8()
            .ok()?
            .into_owned()
            .into(),
    )
}

/// `uri`, with those of `pairs` that have a value added to its query.
pub(crate) fn with_query(uri: &str, pairs: &[(&str, Option<&str>)]) -> String {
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
