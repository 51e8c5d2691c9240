//! Limits on one token. They only ever narrow what grants allow.

use std::{
    collections::BTreeSet,
    fmt,
    str::FromStr,
    sync::{Arc, LazyLock},
};

use base64::{
    Engine, alphabet,
    engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig},
};
use serde::{Deserialize, Serialize};
use serde_with::SerializeDisplay;

use crate::{
    Access, Catalogue, Invalid, Pattern, Permission,
    permission::{ANY, READ, is_path, is_reserved, path_covers},
    reply,
};

const ALL: &str = "all";

/// The most text that a token's scopes may take, so that they always fit in a JWT.
const MAX_LEN: usize = 1024;

const BASE64: GeneralPurpose = GeneralPurpose::new(
    &alphabet::STANDARD,
    GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

/// `path:access[:metadata]`, such as `files:read` or `all:write`.
#[derive(Debug, Clone, PartialEq, Eq, Hash, SerializeDisplay)]
pub struct TokenScope {
    path: Box<str>,
    /// A later server's form of scope has none, and all of its text as its path. It covers nothing.
    access: Option<Access>,
    metadata: Box<[(String, String)]>,
}

impl TokenScope {
    /// The narrowest scope that gives this access to `permission`.
    pub fn reaching(permission: &Permission, access: Access) -> Self {
        Self {
            path: permission.as_pattern().parts().0.into(),
            access: Some(access),
            metadata: Box::default(),
        }
    }

    /// What it covers.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// Whether its access is `read`.
    pub fn only_reads(&self) -> bool {
        self.access == Some(Access::Read)
    }

    /// Whether its path is `all`.
    pub fn is_all(&self) -> bool {
        self.access.is_some() && &*self.path == ALL
    }

    fn covers(&self, path: &str, access: Access, metadata: &[(String, String)]) -> bool {
        self.access.is_some_and(|own| access <= own)
            && (self.is_all() || path_covers(&self.path, path))
            && self.metadata.iter().all(|pair| metadata.contains(pair))
    }

    /// The part of `pattern` that this scope lets through, whatever a check's metadata.
    fn cut(&self, pattern: &Pattern, catalogue: &Catalogue, kept: &mut BTreeSet<Pattern>) {
        let (path, verb) = pattern.parts();
        if self.covers(path, catalogue.access(pattern), &[]) {
            kept.insert(pattern.clone());
            return;
        }
        if verb.is_empty() || !self.metadata.is_empty() {
            return;
        }
        let verb = match (self.access, verb) {
            (Some(Access::Write), verb) => verb,
            (Some(Access::Read), ANY | READ) => READ,
            _ => return,
        };
        if self.is_all() || path_covers(&self.path, path) {
            kept.insert(Pattern::join(path, verb));
        } else if path_covers(path, &self.path) {
            kept.insert(Pattern::join(&self.path, verb));
        } else if path == ANY && !is_reserved(&self.path) {
            kept.insert(Pattern::join(&self.path, verb));
            let flat = Pattern::join(&self.path, "");
            let reads = catalogue.access(&flat) == Access::Read;
            if catalogue.knows(&flat) && (verb == ANY || (verb == READ && reads)) {
                kept.insert(flat);
            }
        }
    }
}

impl FromStr for TokenScope {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let invalid = |why| Invalid::new("token scope", text, why);
        let mut parts = text.splitn(3, ':');
        let (path, access) = match (parts.next(), parts.next()) {
            (Some(path), Some(READ)) if is_path(path) => (path, Access::Read),
            (Some(path), Some("write")) if is_path(path) => (path, Access::Write),
            _ => return Err(invalid("expected `path:read` or `path:write`")),
        };
        let pairs = parts.flat_map(|pairs| pairs.split(','));
        let metadata = pairs.map(decode_pair).collect::<Option<_>>();
        Ok(Self {
            path: path.into(),
            access: Some(access),
            metadata: metadata.ok_or_else(|| {
                invalid("expected its metadata as `base64(key)!base64(value)`, comma-separated")
            })?,
        })
    }
}

impl<'de> Deserialize<'de> for TokenScope {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        match text.parse() {
            Err(_) if reply::is_being_read() => Ok(Self {
                path: text.into(),
                access: None,
                metadata: Box::default(),
            }),
            parsed => parsed.map_err(serde::de::Error::custom),
        }
    }
}

fn decode_pair(pair: &str) -> Option<(String, String)> {
    let decode = |text| String::from_utf8(BASE64.decode(text).ok()?).ok();
    let (key, value) = pair.split_once('!').filter(|(key, _)| !key.is_empty())?;
    Some((decode(key)?, decode(value)?))
}

impl fmt::Display for TokenScope {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(access) = self.access else {
            return f.write_str(&self.path);
        };
        write!(f, "{}:{access}", self.path)?;
        for (i, (key, value)) in self.metadata.iter().enumerate() {
            let lead = if i == 0 { ':' } else { ',' };
            write!(f, "{lead}{}!{}", BASE64.encode(key), BASE64.encode(value))?;
        }
        Ok(())
    }
}

/// All the scopes of one token. The default, `all:write`, narrows nothing.
///
/// As text they are one or more, separated by spaces. In JSON they are a list, and that text is
/// read too.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[serde(into = "Vec<TokenScope>")]
pub struct TokenScopes(Arc<[TokenScope]>);

impl TokenScopes {
    /// The scopes of a token that only says who its holder is, and reaches no permission.
    pub fn none() -> Self {
        Self(Arc::new([]))
    }

    /// Each scope.
    pub fn iter(&self) -> impl Iterator<Item = &TokenScope> {
        self.0.iter()
    }

    /// Whether they hold anything back.
    pub fn is_narrowed(&self) -> bool {
        !self.cover(ALL, Access::Write, &[])
    }

    /// The first of `wanted` that goes beyond these scopes. With none, a token may be derived.
    pub fn first_beyond<'a>(&self, wanted: &'a Self) -> Option<&'a TokenScope> {
        let mut wanted = wanted.iter();
        wanted.find(|scope| {
            let covered = |access| self.cover(&scope.path, access, &scope.metadata);
            !scope.access.is_some_and(covered)
        })
    }

    /// What is left of `patterns` under these scopes, sorted. A scope with metadata leaves
    /// nothing, since a pattern cannot carry its condition.
    pub(crate) fn cut<'a>(
        &self,
        patterns: impl IntoIterator<Item = &'a Pattern>,
        catalogue: &Catalogue,
    ) -> Vec<Pattern> {
        let mut kept = BTreeSet::new();
        for pattern in patterns {
            for scope in self.iter() {
                scope.cut(pattern, catalogue, &mut kept);
            }
        }
        kept.into_iter().collect()
    }

    pub(crate) fn cover(&self, path: &str, access: Access, metadata: &[(String, String)]) -> bool {
        let mut scopes = self.iter();
        scopes.any(|scope| scope.covers(path, access, metadata))
    }
}

/// Most tokens have these, and share them.
static WHOLE: LazyLock<TokenScopes> = LazyLock::new(|| {
    TokenScopes(Arc::new([TokenScope {
        path: ALL.into(),
        access: Some(Access::Write),
        metadata: Box::default(),
    }]))
});

impl Default for TokenScopes {
    fn default() -> Self {
        WHOLE.clone()
    }
}

impl TryFrom<Vec<TokenScope>> for TokenScopes {
    type Error = Invalid;

    fn try_from(scopes: Vec<TokenScope>) -> Result<Self, Invalid> {
        if scopes == *WHOLE.0 {
            return Ok(Self::default());
        }
        let scopes = Self(scopes.into());
        let text = scopes.to_string();
        if (1..=MAX_LEN).contains(&text.len()) {
            return Ok(scopes);
        }
        let why = format_args!("expected one scope or more, in {MAX_LEN} characters at most");
        Err(Invalid::new("list of token scopes", &text, why))
    }
}

impl From<TokenScopes> for Vec<TokenScope> {
    fn from(scopes: TokenScopes) -> Self {
        scopes.0.to_vec()
    }
}

impl FromStr for TokenScopes {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let scopes = text.split_ascii_whitespace().map(str::parse);
        scopes.collect::<Result<Vec<_>, _>>()?.try_into()
    }
}

impl fmt::Display for TokenScopes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (i, scope) in self.iter().enumerate() {
            write!(f, "{}{scope}", if i == 0 { "" } else { " " })?;
        }
        Ok(())
    }
}

impl<'de> Deserialize<'de> for TokenScopes {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        use serde::de::{Error, SeqAccess, Visitor, value::SeqAccessDeserializer};

        struct ListOrText;

        impl<'de> Visitor<'de> for ListOrText {
            type Value = TokenScopes;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("token scopes, as a list or separated by spaces")
            }

            fn visit_str<E: Error>(self, text: &str) -> Result<TokenScopes, E> {
                text.parse().map_err(E::custom)
            }

            fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<TokenScopes, A::Error> {
                let scopes = Vec::<TokenScope>::deserialize(SeqAccessDeserializer::new(list))?;
                scopes.try_into().map_err(A::Error::custom)
            }
        }

        deserializer.deserialize_any(ListOrText)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn derives(parent: &str, child: &str) -> bool {
        let (parent, child): (TokenScopes, TokenScopes) =
            (parent.parse().unwrap(), child.parse().unwrap());
        parent.first_beyond(&child).is_none()
    }

    #[test]
    fn write_includes_read_and_all_includes_every_path() {
        assert!(derives("files:write", "files.list:read"));
        assert!(derives("all:read", "narthex.users:read"));
        assert!(!derives("files:read", "files:write"));
        assert!(!derives("files:write", "all:read"));
    }

    #[test]
    fn a_derived_scope_keeps_all_of_its_parents_metadata() {
        assert!(derives("files:read:YQ==!Yg==", "files:read:Yw!ZA,YQ!Yg"));
        assert!(!derives("files:read:YQ==!Yg==", "files:read"));
        assert!(!derives("files:read:YQ==!Yg==", "files:read:YQ==!Yw=="));
    }

    #[test]
    fn malformed_scopes_are_refused() {
        let bad = [
            "",
            "files",
            "files:delete",
            "*:read",
            "files:read:",
            "files:read:YQ",
            "files:read:?!?",
            "files:read:/w==!YQ==",
        ];
        for text in bad {
            assert!(text.parse::<TokenScopes>().is_err(), "{text}");
        }
    }

    #[test]
    fn cutting_leaves_what_both_sides_allow() {
        let patterns = ["*".parse().unwrap(), "narthex:*".parse().unwrap()];
        let scopes: TokenScopes = "wiki:read narthex.users:write files:read:YQ!Yg"
            .parse()
            .unwrap();
        let cut = scopes.cut(&patterns, &Catalogue::default());
        let cut: Vec<_> = cut.iter().map(Pattern::as_str).collect();
        assert_eq!(cut, ["narthex.users:*", "wiki:read"]);
    }
}
