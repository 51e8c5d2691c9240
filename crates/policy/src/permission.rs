//! Permissions, and the patterns that stand for sets of them.

use std::{fmt, iter, str::FromStr};

use serde::{Deserialize, Serialize};
use serde_with::{DeserializeFromStr, SerializeDisplay};
use smol_str::SmolStr;

use crate::Invalid;

const MAX_LEN: usize = 256;
pub(crate) const ANY: &str = "*";
pub(crate) const READ: &str = "read";

/// Whether something only reads. Token scopes speak in these two levels.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Access {
    /// Looks and changes nothing.
    Read,
    /// Anything else. It includes [`Access::Read`].
    Write,
}

impl fmt::Display for Access {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Read => READ,
            Self::Write => "write",
        })
    }
}

/// One thing that a caller may do: `path:verb` with a dotted path, or a flat name.
#[derive(
    Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, SerializeDisplay, DeserializeFromStr,
)]
pub struct Permission(Pattern);

impl Permission {
    /// The permission as text.
    pub fn as_str(&self) -> &str {
        self.0.as_str()
    }

    /// The pattern that is spelt like this permission.
    pub fn as_pattern(&self) -> &Pattern {
        &self.0
    }

    /// Whether this is one of Narthex's own permissions.
    pub fn is_reserved(&self) -> bool {
        self.0.is_reserved()
    }

    /// One of Narthex's own permissions, `narthex.<area>:<verb>`, unchecked.
    #[doc(hidden)]
    pub fn reserved(area: &str, verb: &str) -> Self {
        Self(Pattern::join(&format!("narthex.{area}"), verb))
    }
}

impl FromStr for Permission {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let invalid = |why| Invalid::new("permission", text, why);
        if text.contains(ANY) {
            return Err(invalid("`*` belongs in a role's patterns"));
        }
        Pattern::parse(text).map(Self).map_err(invalid)
    }
}

impl fmt::Display for Permission {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A set of permissions: `*`, `path:*`, `*:verb`, or a permission and what lies below its path.
#[derive(
    Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, SerializeDisplay, DeserializeFromStr,
)]
pub struct Pattern {
    text: SmolStr,
    path_len: usize,
}

/// A pattern as (path, verb). `*` is `("*", "*")`, and a flat name has an empty verb.
pub(crate) type Parts<'a> = (&'a str, &'a str);

impl Pattern {
    /// `*`: every permission but Narthex's own.
    pub fn everything() -> Self {
        Self::join(ANY, ANY)
    }

    /// The pattern as text.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Whether it includes `permission`, taking no flat name to be marked `read`.
    pub fn covers(&self, permission: &Permission) -> bool {
        let mut covering = permission.0.covered_by(Access::Write);
        covering.any(|parts| parts == self.parts())
    }

    pub(crate) fn parts(&self) -> Parts<'_> {
        match self.text.split_at(self.path_len) {
            (ANY, "") => (ANY, ANY),
            (path, rest) => (path, rest.strip_prefix(':').unwrap_or(rest)),
        }
    }

    pub(crate) fn is_reserved(&self) -> bool {
        is_reserved(self.parts().0)
    }

    /// The parts of every pattern that includes this one, the most specific first.
    ///
    /// There are two for each segment of the path and two more, so a role is searched by a few
    /// look-ups and never scanned. `access` matters for a flat name alone.
    pub(crate) fn covered_by(&self, access: Access) -> impl Iterator<Item = Parts<'_>> {
        let (path, verb) = self.parts();
        let flat = verb.is_empty();
        let ancestors = iter::successors(Some(path), |path| Some(path.rsplit_once('.')?.0));
        let by_path = ancestors
            .flat_map(move |path| [Some((path, verb)), (!flat).then_some((path, ANY))])
            .flatten();
        let verb = if flat && access == Access::Read {
            READ
        } else {
            verb
        };
        let by_wildcard = (!is_reserved(path)).then_some([(ANY, verb), (ANY, ANY)]);
        by_path.chain(by_wildcard.into_iter().flatten())
    }

    pub(crate) fn join(path: &str, verb: &str) -> Self {
        let text = match (path, verb) {
            (ANY, ANY) | (_, "") => path.into(),
            _ => format!("{path}:{verb}").into(),
        };
        let path_len = path.len();
        Self { text, path_len }
    }

    fn parse(text: &str) -> Result<Self, &'static str> {
        if text.len() > MAX_LEN {
            return Err("it is longer than 256 characters");
        }
        match text.split_once(':') {
            None if text == ANY => Ok(Self::everything()),
            None if is_word(text) && !is_reserved(text) => Ok(Self::join(text, "")),
            None if is_path(text) => Err("a path needs a verb, as in `files.list:read`"),
            Some((ANY, ANY)) => Err("write `*`"),
            Some((path, verb))
                if (path == ANY || is_path(path)) && (verb == ANY || is_word(verb)) =>
            {
                Ok(Self::join(path, verb))
            }
            _ => Err("expected `path:verb` or a flat name, of letters, digits, `_` and `-`"),
        }
    }
}

impl FromStr for Pattern {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        Self::parse(text).map_err(|why| Invalid::new("permission pattern", text, why))
    }
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// Whether `inner` is `outer` or lies below it, on a dot boundary.
pub(crate) fn path_covers(outer: &str, inner: &str) -> bool {
    inner
        .strip_prefix(outer)
        .is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

pub(crate) fn is_reserved(path: &str) -> bool {
    path_covers("narthex", path)
}

pub(crate) fn is_path(text: &str) -> bool {
    text.split('.').all(is_word)
}

pub(crate) fn is_word(text: &str) -> bool {
    let plain = |b: u8| b.is_ascii_alphanumeric() || b == b'_' || b == b'-';
    !text.is_empty() && text.bytes().all(plain)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn covers(pattern: &str, permission: &str, access: Access) -> bool {
        let (pattern, wanted): (Pattern, Pattern) =
            (pattern.parse().unwrap(), permission.parse().unwrap());
        wanted.covered_by(access).any(|p| p == pattern.parts())
    }

    #[test]
    fn a_path_covers_what_lies_below_it_on_a_dot_boundary() {
        assert!(covers("files:read", "files.list:read", Access::Read));
        assert!(!covers("files:read", "filesystem:read", Access::Read));
        assert!(!covers("files.list:read", "files:read", Access::Read));
    }

    #[test]
    fn no_verb_implies_another() {
        assert!(!covers("files:write", "files:read", Access::Read));
        assert!(covers("files:*", "files:read", Access::Read));
    }

    #[test]
    fn a_wildcard_path_never_reaches_our_own_permissions() {
        assert!(!covers("*", "narthex.users:read", Access::Read));
        assert!(!covers("*:read", "narthex.users:read", Access::Read));
        assert!(covers("narthex:*", "narthex.users:read", Access::Read));
        assert!(covers("*", "narthexes:read", Access::Read));
    }

    #[test]
    fn read_wildcard_covers_only_flat_names_marked_read() {
        assert!(covers("*:read", "view_hosts", Access::Read));
        assert!(!covers("*:read", "drop_hosts", Access::Write));
        assert!(!covers("*:write", "drop_hosts", Access::Write));
        assert!(!covers("drop_hosts:*", "drop_hosts", Access::Write));
        assert!(covers("*", "drop_hosts", Access::Write));
    }

    #[test]
    fn malformed_patterns_are_refused_by_name() {
        let bad = [
            "", ":", "a:", ":b", "a:b:c", "a..b:c", "a.*:b", "a*", "a b", "a.b", "*:*", "narthex",
        ];
        for text in bad {
            let error = text.parse::<Pattern>().unwrap_err().to_string();
            assert!(error.starts_with(&format!("`{text}`")), "{error}");
        }
        assert!("files:*".parse::<Permission>().is_err());
    }
}
