//! Where an OAuth token counts, and what its `aud` says of that.

use std::{fmt, str::FromStr};

use narthex_policy::Invalid;
use narthex_store::{Error, Result, db::params};
use serde::Serialize;
use serde_with::DeserializeFromStr;

use crate::{
    actor::{CredentialKind, Terms},
    apps::App,
    areas::Jwts,
};

#[derive(Debug, Clone, PartialEq, Eq, DeserializeFromStr)]
pub enum Audience {
    /// The app with this name, which the `resource` named.
    App(String),
    /// For a user, with no `resource`.
    Userinfo,
    /// For a client itself, with no `resource`.
    Api,
    /// Wherever an extended token counts: from a token exchange with no `resource`.
    Everywhere,
}

params! { Text(Audience) = |text| Some(text.to_string()); }

/// The value of an `aud` claim.
#[derive(Serialize)]
#[serde(untagged)]
pub enum Aud {
    One(String),
    Several(Vec<String>),
}

impl Audience {
    pub fn of(app: Option<&App>, otherwise: Self) -> Self {
        app.map_or(otherwise, |app| Self::App(app.name.clone()))
    }

    pub fn credential(&self) -> CredentialKind {
        match self {
            Self::App(_) => CredentialKind::ForApp,
            Self::Userinfo => CredentialKind::ForUserinfo,
            Self::Api => CredentialKind::OfClient,
            Self::Everywhere => CredentialKind::Extended,
        }
    }

    pub fn app(&self) -> Option<&str> {
        match self {
            Self::App(name) => Some(name),
            _ => None,
        }
    }
}

impl Aud {
    pub fn is_among(&self, claimed: &[String]) -> bool {
        match self {
            Self::One(aud) => claimed.iter().any(|claimed| claimed == aud),
            Self::Several(auds) => claimed.iter().any(|claimed| auds.contains(claimed)),
        }
    }
}

impl Jwts<'_> {
    /// The `aud` of a JWT with these terms. It fails if their app is gone.
    pub fn aud_of(self, terms: &Terms) -> Result<Aud> {
        self.aud(
            terms
                .delegation
                .as_ref()
                .map_or(&Audience::Everywhere, |given| &given.audience),
        )
    }

    pub fn aud(self, audience: &Audience) -> Result<Aud> {
        let own = |path| Aud::One([self.config().public_url.as_str(), path].concat());
        Ok(match audience {
            Audience::App(name) => {
                let app = self
                    .identity
                    .apps
                    .named(name)
                    .ok_or_else(|| Error::unauthenticated("the token's app is gone"))?;
                Aud::One(app.url.to_string())
            }
            Audience::Userinfo => own("/oauth/userinfo"),
            Audience::Api => own("/api/v1"),
            Audience::Everywhere => Aud::Several(self.config().tokens.audience.clone()),
        })
    }
}

impl FromStr for Audience {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        match (text, text.strip_prefix("app:")) {
            (_, Some(name)) => Ok(Self::App(name.to_owned())),
            ("userinfo", _) => Ok(Self::Userinfo),
            ("api", _) => Ok(Self::Api),
            ("everywhere", _) => Ok(Self::Everywhere),
            _ => Err(Invalid::new(
                "audience",
                text,
                "it is none that Narthex writes",
            )),
        }
    }
}

impl fmt::Display for Audience {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::App(name) => write!(f, "app:{name}"),
            Self::Userinfo => f.write_str("userinfo"),
            Self::Api => f.write_str("api"),
            Self::Everywhere => f.write_str("everywhere"),
        }
    }
}
