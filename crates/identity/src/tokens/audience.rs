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

const USERINFO: &str = "/oauth/userinfo";
const API: &str = "/api/v1";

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
    /// `Userinfo`, and the app that the scopes or the client's default named.
    UserinfoAndApp(String),
    /// `Api`, and such an app.
    ApiAndApp(String),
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

    /// This, and `app` too.
    pub fn and(self, app: &App) -> Self {
        match self {
            Self::Userinfo => Self::UserinfoAndApp(app.name.clone()),
            Self::Api => Self::ApiAndApp(app.name.clone()),
            other => other,
        }
    }

    /// What a person consents to, which is the same however the app was named.
    pub fn for_consent(&self) -> Self {
        self.app()
            .map_or_else(|| self.clone(), |name| Self::App(name.to_owned()))
    }

    /// Each audience that has its app; or, if it has none, itself.
    pub fn with_same_app(&self) -> Vec<Self> {
        let each = |name: &str| {
            [Self::App, Self::UserinfoAndApp, Self::ApiAndApp].map(|of| of(name.to_owned()))
        };
        self.app()
            .map_or_else(|| vec![self.clone()], |name| each(name).into())
    }

    pub fn credential(&self) -> CredentialKind {
        match self {
            Self::App(_) => CredentialKind::ForApp,
            Self::Userinfo => CredentialKind::ForUserinfo,
            Self::Api => CredentialKind::OfClient,
            Self::Everywhere => CredentialKind::Extended,
            Self::UserinfoAndApp(_) => CredentialKind::ForUserinfoAndApp,
            Self::ApiAndApp(_) => CredentialKind::OfClientForApp,
        }
    }

    pub fn app(&self) -> Option<&str> {
        match self {
            Self::App(name) | Self::UserinfoAndApp(name) | Self::ApiAndApp(name) => Some(name),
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
        let own = |path| [self.config().public_url.as_str(), path].concat();
        let app = |name| {
            let url = self
                .identity
                .apps
                .named(name)
                .map(|app| app.url.to_string());
            url.ok_or_else(|| Error::unauthenticated("the token's app is gone"))
        };
        Ok(match audience {
            Audience::App(name) => Aud::One(app(name)?),
            Audience::Userinfo => Aud::One(own(USERINFO)),
            Audience::Api => Aud::One(own(API)),
            Audience::UserinfoAndApp(name) => Aud::Several(vec![own(USERINFO), app(name)?]),
            Audience::ApiAndApp(name) => Aud::Several(vec![own(API), app(name)?]),
            Audience::Everywhere => Aud::Several(self.config().tokens.audience.clone()),
        })
    }
}

impl FromStr for Audience {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        match text.split_once(':').unwrap_or((text, "")) {
            ("app", name) => Ok(Self::App(name.to_owned())),
            ("userinfo+app", name) => Ok(Self::UserinfoAndApp(name.to_owned())),
            ("api+app", name) => Ok(Self::ApiAndApp(name.to_owned())),
            ("userinfo", "") => Ok(Self::Userinfo),
            ("api", "") => Ok(Self::Api),
            ("everywhere", "") => Ok(Self::Everywhere),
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
            Self::UserinfoAndApp(name) => write!(f, "userinfo+app:{name}"),
            Self::ApiAndApp(name) => write!(f, "api+app:{name}"),
            Self::Userinfo => f.write_str("userinfo"),
            Self::Api => f.write_str("api"),
            Self::Everywhere => f.write_str("everywhere"),
        }
    }
}
