//! Where an OAuth token counts, and what its `aud` says of that.

use std::{borrow::Cow, fmt, str::FromStr, sync::Arc};

use narthex_client::OAuthCode;
use narthex_policy::Invalid;
use serde::Serialize;
use serde_with::DeserializeFromStr;

use super::Parameters;
use crate::{
    App, Error, Narthex, Result,
    actor::{Credential, Terms},
};

#[derive(Debug, Clone, PartialEq, Eq, DeserializeFromStr)]
pub(crate) enum Audience {
    /// The app with this name, which the `resource` named.
    App(String),
    /// For a user, with no `resource`.
    Userinfo,
    /// For a client itself, with no `resource`.
    Api,
    /// Wherever an extended token counts: from a token exchange with no `resource`.
    Everywhere,
}

/// The value of an `aud` claim.
#[derive(Serialize)]
#[serde(untagged)]
pub(crate) enum Aud<'a> {
    One(Cow<'a, str>),
    Several(&'a [String]),
}

impl Audience {
    pub(super) fn of(app: Option<&App>, otherwise: Self) -> Self {
        app.map_or(otherwise, |app| Self::App(app.name.clone()))
    }

    pub(crate) fn credential(&self) -> Credential {
        match self {
            Self::App(_) => Credential::ForApp,
            Self::Userinfo => Credential::ForUserinfo,
            Self::Api => Credential::OfClient,
            Self::Everywhere => Credential::Extended,
        }
    }

    pub(super) fn app(&self) -> Option<&str> {
        match self {
            Self::App(name) => Some(name),
            _ => None,
        }
    }
}

impl Aud<'_> {
    pub(super) fn is_among(&self, claimed: &[String]) -> bool {
        match self {
            Self::One(aud) => claimed.iter().any(|claimed| claimed == aud),
            Self::Several(auds) => claimed.iter().any(|claimed| auds.contains(claimed)),
        }
    }
}

impl Narthex {
    /// The `aud` of a JWT with these terms. It fails if their app is gone.
    pub(crate) fn aud_of(&self, terms: &Terms) -> Result<Aud<'_>> {
        self.aud(
            terms
                .delegation
                .as_ref()
                .map_or(&Audience::Everywhere, |given| &given.audience),
        )
    }

    pub(super) fn aud(&self, audience: &Audience) -> Result<Aud<'_>> {
        let own = |path| Aud::One([self.config.public_url.as_str(), path].concat().into());
        Ok(match audience {
            Audience::App(name) => {
                let app = self
                    .app(name)
                    .ok_or_else(|| Error::unauthenticated("the token's app is gone"))?;
                Aud::One(app.url.to_string().into())
            }
            Audience::Userinfo => own("/oauth/userinfo"),
            Audience::Api => own("/api/v1"),
            Audience::Everywhere => Aud::Several(&self.config.tokens.audience),
        })
    }

    /// The app that a request's `resource` names (RFC 8707).
    pub(super) fn resource(&self, parameters: &Parameters<'_>) -> Result<Option<Arc<App>>> {
        let refused = |detail: &str| Error::oauth(OAuthCode::InvalidTarget, detail);
        let resource = parameters
            .get("resource")
            .map_err(|_| refused("a token is for one `resource`"))?;
        let find = |url| {
            self.app_at(url)
                .ok_or_else(|| refused("`resource` is not the URL of a configured app"))
        };
        resource.map(find).transpose()
    }

    pub(super) fn app_at(&self, url: &str) -> Option<Arc<App>> {
        self.apps.load().at(&url.parse().ok()?).cloned()
    }

    /// Refuses a `resource` other than the one that was granted.
    pub(super) fn ensure_same_resource(
        &self,
        parameters: &Parameters<'_>,
        granted: &Audience,
    ) -> Result<()> {
        match self.resource(parameters)? {
            Some(app) if granted.app() != Some(app.name()) => Err(Error::oauth(
                OAuthCode::InvalidTarget,
                "`resource` is not the one that was granted",
            )),
            _ => Ok(()),
        }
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
