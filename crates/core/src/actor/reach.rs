//! Which credential counts where. This table alone decides that.

use narthex_client::Code;

use super::Actor;
use crate::{App, Error, Result, oauth::Audience};

/// The kinds of credential that name a caller. A refresh token names none, and counts nowhere.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Credential {
    /// A person's own sign-in, in any mode, or a browser's cookie.
    SignIn,
    /// An API token, or a session that was made from one.
    ApiToken,
    /// A static key, a raw key at an app, or a session that was made from a key.
    Key,
    /// A service's certificate.
    Certificate,
    /// A session in which a service acts for a user.
    Extended,
    /// A one-time token.
    OneTime,
    /// An OAuth token with a `resource`.
    ForApp,
    /// A user's OAuth token with no `resource`.
    ForUserinfo,
    /// A client's own token with no `resource`.
    OfClient,
}

/// Where a credential may be shown. Grants and scopes then say what it may do there.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Place {
    Api,
    /// Changing one's own profile, password or second factor; consenting; approving a device.
    OwnAccount,
    MakingApiTokens,
    Userinfo,
    /// An app, by the gate or a guard.
    Gate,
    /// An MCP server, whose clients must not be handed a person's own sign-in.
    Mcp,
}

impl Credential {
    fn places(self) -> &'static [Place] {
        use Place::{Api, Gate, MakingApiTokens, Mcp, OwnAccount, Userinfo};
        match self {
            Self::SignIn => &[Api, Gate, MakingApiTokens, OwnAccount],
            Self::ApiToken | Self::Key | Self::Certificate => &[Api, Gate, Mcp, MakingApiTokens],
            Self::Extended => &[Api, Gate, Mcp],
            Self::OneTime | Self::ForApp => &[Gate, Mcp],
            Self::ForUserinfo => &[Userinfo],
            Self::OfClient => &[Api],
        }
    }

    fn noun(self) -> &'static str {
        match self {
            Self::SignIn => "a sign-in",
            Self::ApiToken => "an API token",
            Self::Key => "a key",
            Self::Certificate => "a certificate",
            Self::Extended => "an extended token",
            Self::OneTime => "a one-time token",
            Self::ForApp => "a token for an app",
            Self::ForUserinfo => "a token with no `resource`",
            Self::OfClient => "a client's token with no `resource`",
        }
    }
}

impl Actor {
    /// Refuses a credential that does not count at `app`.
    pub(crate) fn ensure_counts_at_app(&self, app: &App) -> Result<()> {
        self.ensure_counts_at(if app.is_mcp { Place::Mcp } else { Place::Gate })?;
        match self
            .facts
            .terms
            .delegation
            .as_ref()
            .map(|given| &given.audience)
        {
            Some(Audience::App(name)) if *name != app.name => {
                Err(Error::unauthenticated("the token is for another app"))
            }
            _ => Ok(()),
        }
    }

    /// Refuses a credential that does not count at `place`.
    pub(crate) fn ensure_counts_at(&self, place: Place) -> Result<()> {
        let credential = self.facts.credential;
        if credential.places().contains(&place) {
            return Ok(());
        }
        let (code, what) = match place {
            Place::Api => (Code::Unauthenticated, "be used at Narthex's API"),
            Place::Gate => (Code::Unauthenticated, "be used at the gate"),
            Place::Mcp => (Code::Unauthenticated, "be used at an MCP server"),
            Place::Userinfo => (Code::Unauthenticated, "be used at userinfo"),
            Place::OwnAccount => (
                Code::CredentialNotAllowed,
                "change its own account; sign in",
            ),
            Place::MakingApiTokens => (Code::CredentialNotAllowed, "make API tokens"),
        };
        let detail = format!("{} cannot {what}", credential.noun());
        Err(Error::new(code, detail))
    }
}
