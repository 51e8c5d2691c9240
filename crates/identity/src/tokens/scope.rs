//! OAuth's `scope`: what a client may learn of a person, and token scopes for what it may do.

use std::{fmt, str::FromStr};

use narthex_client::OAuthCode;
use narthex_policy::{Invalid, TokenScope, TokenScopes};
use narthex_store::{Error, Result, db::params};
use serde_with::DeserializeFromStr;

pub const OFFLINE: &str = "offline_access";
/// The scopes that reach no permission.
pub const NAMED: [&str; 5] = ["openid", "profile", "email", "groups", OFFLINE];

#[derive(Debug, Clone, PartialEq, Eq, DeserializeFromStr)]
pub struct OAuthScope {
    named: Vec<&'static str>,
    pub tokens: TokenScopes,
}

params! { Text(OAuthScope) = |text| Some(text.to_string()); }

impl OAuthScope {
    /// What a client asks for. A word that Narthex does not know is passed over (OpenID
    /// Connect Core 1.0, section 3.1.2.1).
    pub fn requested(text: &str) -> Result<Self> {
        let known = text
            .split_ascii_whitespace()
            .filter(|word| NAMED.contains(word) || word.parse::<TokenScope>().is_ok());
        match Self::of_words(known).map_err(invalid_scope)? {
            scope if scope.is_empty() => Err(invalid_scope(format!(
                "expected {}, `path:read` or `path:write`",
                NAMED.join(", ")
            ))),
            scope => Ok(scope),
        }
    }

    pub fn of_words<'a>(words: impl IntoIterator<Item = &'a str>) -> Result<Self, Invalid> {
        let (mut named, mut tokens) = (Vec::new(), Vec::new());
        for word in words {
            match NAMED.iter().find(|name| **name == word) {
                Some(name) if named.contains(name) => {}
                Some(name) => named.push(*name),
                None => tokens.push(word.parse::<TokenScope>()?),
            }
        }
        let tokens = if tokens.is_empty() {
            TokenScopes::none()
        } else {
            tokens.try_into()?
        };
        Ok(Self { named, tokens })
    }

    /// All that a client can be told of a person.
    pub fn everything_named() -> Self {
        Self {
            named: NAMED.into(),
            tokens: TokenScopes::none(),
        }
    }

    pub fn openid() -> Self {
        Self {
            named: vec!["openid"],
            tokens: TokenScopes::none(),
        }
    }

    pub fn has(&self, name: &str) -> bool {
        self.named.contains(&name)
    }

    pub fn is_empty(&self) -> bool {
        self.named.is_empty() && !self.reaches_permissions()
    }

    pub fn reaches_permissions(&self) -> bool {
        self.tokens.iter().next().is_some()
    }

    pub fn has_all(&self) -> bool {
        self.tokens.iter().any(TokenScope::is_all)
    }

    pub fn words(&self) -> Vec<String> {
        let named = self.named.iter().map(|name| (*name).to_owned());
        named
            .chain(self.tokens.iter().map(TokenScope::to_string))
            .collect()
    }

    /// The first of `wanted` that these scopes do not cover.
    pub fn first_beyond(&self, wanted: &Self) -> Option<String> {
        let named = wanted
            .named
            .iter()
            .find(|name| !self.has(name))
            .map(|name| (*name).to_owned());
        named.or_else(|| {
            self.tokens
                .first_beyond(&wanted.tokens)
                .map(TokenScope::to_string)
        })
    }

    /// With one of [`NAMED`].
    pub fn with(mut self, name: &'static str) -> Self {
        self.named.extend((!self.has(name)).then_some(name));
        self
    }

    pub fn without(mut self, name: &str) -> Self {
        self.named.retain(|other| *other != name);
        self
    }

    pub fn without_all(&self) -> Self {
        let tokens: Vec<_> = self
            .tokens
            .iter()
            .filter(|scope| !scope.is_all())
            .cloned()
            .collect();
        Self {
            named: self.named.clone(),
            tokens: tokens.try_into().unwrap_or_else(|_| TokenScopes::none()),
        }
    }

    /// These and `earlier`; or, if together they are too long, these alone.
    pub fn and(&self, earlier: &Self) -> Self {
        let mut words = [self.words(), earlier.words()].concat();
        words.sort_unstable();
        words.dedup();
        Self::of_words(words.iter().map(String::as_str)).unwrap_or_else(|_| self.clone())
    }
}

impl From<TokenScopes> for OAuthScope {
    fn from(tokens: TokenScopes) -> Self {
        Self {
            named: Vec::new(),
            tokens,
        }
    }
}

impl FromStr for OAuthScope {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        Self::of_words(text.split_ascii_whitespace())
    }
}

impl fmt::Display for OAuthScope {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let gap = if self.named.is_empty() || !self.reaches_permissions() {
            ""
        } else {
            " "
        };
        write!(f, "{}{gap}{}", self.named.join(" "), self.tokens)
    }
}

pub fn invalid_scope(detail: impl ToString) -> Error {
    Error::oauth(OAuthCode::InvalidScope, detail)
}
