//! The names of projects and roles.

use std::{fmt, str::FromStr};

use serde_with::{DeserializeFromStr, SerializeDisplay};
use smol_str::SmolStr;

use crate::{Invalid, permission::is_word};

const MAX_LEN: usize = 64;

/// A project's name, in kebab-case.
#[derive(
    Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, SerializeDisplay, DeserializeFromStr,
)]
pub struct Slug(SmolStr);

impl Slug {
    /// The name of the project that always exists.
    pub const DEFAULT: &str = "default";

    /// The name as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl Default for Slug {
    fn default() -> Self {
        Self(Self::DEFAULT.into())
    }
}

impl FromStr for Slug {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let plain = |b: u8| b.is_ascii_lowercase() || b.is_ascii_digit();
        let mut words = text.split('-');
        if text.len() <= MAX_LEN && words.all(|word| !word.is_empty() && word.bytes().all(plain)) {
            return Ok(Self(text.into()));
        }
        let why = format_args!("expected kebab-case, such as `team-a`, up to {MAX_LEN} characters");
        Err(Invalid::new("project slug", text, why))
    }
}

impl fmt::Display for Slug {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// A role's name.
#[derive(
    Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, SerializeDisplay, DeserializeFromStr,
)]
pub struct RoleName(SmolStr);

impl RoleName {
    /// The role that holds every permission, Narthex's own included.
    pub fn admin() -> Self {
        Self("admin".into())
    }

    /// The name as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl FromStr for RoleName {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        if text.len() <= MAX_LEN && text.split('.').all(is_word) {
            return Ok(Self(text.into()));
        }
        let why = format_args!("expected up to {MAX_LEN} letters, digits, `_`, `-` and inner dots");
        Err(Invalid::new("role name", text, why))
    }
}

impl fmt::Display for RoleName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slugs_are_kebab_case() {
        assert!("team-a2".parse::<Slug>().is_ok());
        for bad in ["", "_system", "Team", "a--b", "-a", "a-", "a b", "é"] {
            assert!(bad.parse::<Slug>().is_err(), "{bad}");
        }
    }

    #[test]
    fn role_names_are_safe_in_a_header_list_and_a_url() {
        assert!("Host_manager-2.eu".parse::<RoleName>().is_ok());
        for bad in ["", "a,b", "a b", "..", "a/b", "a\0"] {
            assert!(bad.parse::<RoleName>().is_err(), "{bad}");
        }
    }
}
