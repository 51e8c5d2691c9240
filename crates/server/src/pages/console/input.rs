//! What was typed: a posted form, or a URL's query.

use std::{fmt::Display, str::FromStr};

use narthex_client::{Lifetime, Secret};
use narthex_core::{Error, Result};
use serde::{Deserialize, de::DeserializeOwned};

use crate::variant_name::from_variant_name;

#[derive(Default, Deserialize)]
#[serde(transparent)]
pub(super) struct Input(pub(super) Vec<(String, String)>);

impl Input {
    /// Each value of a field, as a group of checkboxes has several.
    pub(super) fn all(&self, name: &str) -> impl Iterator<Item = &str> {
        self.0
            .iter()
            .filter(move |(key, _)| key == name)
            .map(|(_, value)| value.as_str())
    }

    /// A field that is missing reads as empty.
    pub(super) fn text(&self, name: &str) -> &str {
        self.all(name).next().unwrap_or_default().trim()
    }

    pub(super) fn given(&self, name: &str) -> Option<&str> {
        Some(self.text(name)).filter(|text| !text.is_empty())
    }

    pub(super) fn flag(&self, name: &str) -> bool {
        self.given(name).is_some()
    }

    /// As it was typed, spaces and all.
    pub(super) fn secret(&self, name: &str) -> Option<Secret> {
        self.all(name)
            .next()
            .filter(|text| !text.is_empty())
            .map(Secret::from)
    }

    pub(super) fn required_secret(&self, name: &str) -> Secret {
        self.secret(name).unwrap_or_else(|| "".into())
    }

    pub(super) fn parse<T: FromStr<Err: Display>>(&self, name: &str) -> Result<T> {
        parse(self.text(name))
    }

    pub(super) fn optional<T: FromStr<Err: Display>>(&self, name: &str) -> Result<Option<T>> {
        self.given(name).map(parse).transpose()
    }

    pub(super) fn word<T: DeserializeOwned>(&self, name: &str) -> Result<Option<T>> {
        self.given(name).map(from_variant_name).transpose()
    }

    /// Items that are parted by spaces or lines, or that are ticked.
    pub(super) fn list<T: FromStr<Err: Display>>(&self, name: &str) -> Result<Vec<T>> {
        let items = self.all(name).flat_map(str::split_whitespace);
        items
            .map(|item| parse(item.trim_end_matches(',')))
            .collect()
    }

    /// Items that may hold spaces, so that each has a line or a box of its own.
    pub(super) fn lines<T: FromStr<Err: Display>>(&self, name: &str) -> Result<Vec<T>> {
        let lines = self.all(name).flat_map(str::lines).map(str::trim);
        lines.filter(|line| !line.is_empty()).map(parse).collect()
    }

    /// Lines such as `key => value`.
    pub(super) fn pairs(&self, name: &str) -> Result<Vec<(&str, &str)>> {
        let lines = self
            .text(name)
            .lines()
            .filter(|line| !line.trim().is_empty());
        let pairs = lines.map(|line| match line.split_once("=>") {
            Some((key, value)) => Ok((key.trim(), value.trim())),
            None => Err(Error::invalid(format!(
                "expected `=>` in the line `{line}`"
            ))),
        });
        pairs.collect()
    }

    /// From [`super::view::Field::lifetime`].
    pub(super) fn lifetime(&self, name: &str) -> Result<Option<Lifetime>> {
        Ok(self
            .optional::<i64>(name)?
            .map(Lifetime::try_from)
            .transpose()?)
    }
}

pub(super) fn parse<T: FromStr<Err: Display>>(text: &str) -> Result<T> {
    text.parse()
        .map_err(|why: T::Err| Error::invalid(why.to_string()))
}
