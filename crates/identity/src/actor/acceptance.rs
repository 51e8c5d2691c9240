//! Which credential counts where. This table alone decides that.

use narthex_client::Code;
use narthex_store::{Error, Result};

use super::Actor;
use crate::apps::App;

/// The kinds of credential that name a caller. A refresh token names none, and counts nowhere.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CredentialKind {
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
    /// A user's OAuth token whose scopes, or whose client's default, named an app.
    ForUserinfoAndApp,
    /// The same of a client's own.
    OfClientForApp,
}

/// Where a credential may be shown. Grants and scopes then say what it may do there.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum UsedAt {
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

impl CredentialKind {
    fn places(self) -> &'static [UsedAt] {
        use UsedAt::{Api, Gate, MakingApiTokens, Mcp, OwnAccount, Userinfo};
        match self {
            Self::SignIn => &[Api, Gate, MakingApiTokens, OwnAccount],
            Self::ApiToken | Self::Key | Self::Certificate => &[Api, Gate, Mcp, MakingApiTokens],
            Self::Extended | Self::OfClientForApp => &[Api, Gate, Mcp],
            Self::ForUserinfoAndApp => &[Userinfo, Gate, Mcp],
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
            Self::OfClientForApp => "a client's token",
            Self::ForApp | Self::ForUserinfoAndApp => "a token for an app",
            Self::ForUserinfo => "a token with no `resource`",
            Self::OfClient => "a client's token with no `resource`",
        }
    }
}

impl Actor {
    /// Refuses a credential that does not count at `app`.
    #[inline]
    pub fn ensure_counts_at_app(&self, app: &App) -> Result<()> {
        self.ensure_counts_at(if app.is_mcp {
            UsedAt::Mcp
        } else {
            UsedAt::Gate
        })?;
        match self
            .auth
            .terms
            .delegation
            .as_ref()
            .and_then(|given| given.audience.app())
        {
            Some(name) if name != app.name => {
                Err(Error::unauthenticated("the token is for another app"))
            }
            _ => Ok(()),
        }
    }

    /// Refuses a credential that does not count at `place`.
    pub fn ensure_counts_at(&self, place: UsedAt) -> Result<()> {
        let credential = self.auth.credential;
        if credential.places().contains(&place) {
            return Ok(());
        }
        let (code, what) = match place {
            UsedAt::Api => (Code::Unauthenticated, "be used at Narthex's API"),
            UsedAt::Gate => (Code::Unauthenticated, "be used at the gate"),
            UsedAt::Mcp => (Code::Unauthenticated, "be used at an MCP server"),
            UsedAt::Userinfo => (Code::Unauthenticated, "be used at userinfo"),
            UsedAt::OwnAccount => (
                Code::CredentialNotAllowed,
                "change its own account; sign in",
            ),
            UsedAt::MakingApiTokens => (Code::CredentialNotAllowed, "make API tokens"),
        };
        let detail = format!("{} cannot {what}", credential.noun());
        Err(Error::new(code, detail))
    }
}
