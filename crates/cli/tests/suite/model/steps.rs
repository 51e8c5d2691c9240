//! What can happen.
//!
//! A step names what it uses, and gives its own name to what it makes. So it means the same
//! whichever other steps are removed, and is passed over if something that it names is not there.

use std::fmt;

use super::world::*;
use crate::harness::apply;

/// How long each extension and each exchanged token is asked to last.
pub(super) const EXTENSION_TTL: Seconds = 5 * HOUR;

#[derive(Clone, Copy)]
pub(super) struct Step {
    /// The credential that it is done with. The operator's steps and the clock's are `root`'s.
    pub(super) by: Name,
    pub(super) action: Action,
    /// The name of what it makes, if it makes anything.
    pub(super) makes: Name,
}

#[apply(named_variants)]
#[derive(Clone, Copy, Debug)]
pub(super) enum Action {
    // Administration.
    AddUser(PrincipalKind, Option<Grant>),
    AddGroup,
    RenameGroup(Name, Name),
    /// Makes a key with this role in this project, and signs in with it.
    AddKey(Name, Name),
    /// Makes a client with this role, which then gets a token.
    AddClient(Name, Option<App>, List),
    /// Of a principal, an API token, a session or a link.
    Delete(Name),
    Deactivate(Name),
    Activate(Name),
    /// Sets a user's password, and signs in with it.
    SetPassword(Name),
    Grant(Name, Grant),
    Ungrant(Name, Grant),
    AddMember {
        group: Name,
        user: Name,
    },
    RemoveMember {
        group: Name,
        user: Name,
    },
    AddRole(Name, List),
    EditRole(Name, List),
    DeleteRole(Name),
    OpenLab,
    CloseLab,
    AddLink(Offer),
    /// Registers, enrolls, or sets a password and signs in. The link is its only credential.
    Redeem(Name),

    // Credentials.
    /// As the credential's owner, with its password or at its provider.
    SignIn(Kind),
    SignInWithToken,
    SignInWithCookie,
    SignOut,
    Refresh,
    /// Enrolls TOTP, or makes recovery codes if there is one.
    AddSecondFactor,
    AddApiToken {
        user: Name,
        scopes: List,
        hours: Option<u32>,
    },
    AddOneTimeToken(List),
    /// Shows a one-time token at the gate, to read at this app.
    Spend(App),
    Extend {
        token: Name,
        scopes: List,
    },
    /// Gives the client `web` a token.
    Authorize(Flow, Option<App>, List),
    /// Gives the credential to the client `relay`, which exchanges it.
    Exchange(Option<App>, List),
    /// Takes the refresh token or the ID token that came with the credential, to use as a bearer.
    Take(Kind),

    // The operator, other servers, and the clock.
    Reload(Edit),
    Restart(Edit),
    /// Someone signs in through the provider for the first time.
    Provision,
    /// The other issuer signs a token with this role.
    IssueExternalJwt(Name),
    Wait {
        seconds: Seconds,
    },
    /// Everyone leaves the office, or returns to it.
    Travel,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Flow {
    Code,
    /// The code flow with `offline_access`.
    Offline,
    Device,
}

/// Sets an entry of the [`Config`], or removes it.
#[derive(Clone, Copy, Debug)]
pub(super) enum Edit {
    Role(Name, Option<List>),
    PermissionsFile(Name, Option<List>),
    Extension(Name, Option<List>),
    Admission(Door, Admission),
    TwoFactor(Option<Demand>),
    MaxLifetime(Seconds),
}

impl Step {
    pub(super) fn new(by: Name, action: Action, makes: Name) -> Self {
        Self { by, action, makes }
    }
}

impl Action {
    /// A word for what it makes.
    pub(super) fn noun(self) -> Option<&'static str> {
        Some(match self {
            Self::AddUser(..) | Self::Provision => "user",
            Self::AddGroup => "group",
            Self::AddKey(..) => "key",
            Self::AddClient(..) => "client",
            Self::AddLink(_) => "link",
            Self::Redeem(_) => "redeemer",
            Self::SignIn(Kind::Cookie) => "cookie",
            Self::SignIn(_) | Self::SignInWithToken | Self::SignInWithCookie => "session",
            Self::SetPassword(_) => "session",
            Self::Extend { .. } | Self::Exchange(..) => "extension",
            Self::AddApiToken { .. } | Self::AddOneTimeToken(_) | Self::Authorize(..) => "token",
            Self::Take(_) | Self::IssueExternalJwt(_) => "token",
            _ => return None,
        })
    }
}

impl Edit {
    pub(super) fn apply(self, config: &mut Config) {
        let (table, name, entry) = match self {
            Self::Role(name, entry) => (&mut config.roles, name, entry),
            Self::PermissionsFile(name, entry) => (&mut config.permissions_file, name, entry),
            Self::Extension(name, entry) => (&mut config.extension, name, entry),
            Self::Admission(door, rules) => return config.admission.extend([(door, rules)]),
            Self::TwoFactor(demand) => return config.two_factor = demand,
            Self::MaxLifetime(seconds) => return config.max_lifetime = Some(seconds),
        };
        match entry {
            Some(list) => table.insert(name, list),
            None => table.remove(name),
        };
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let action = format!("{:?}", self.action).replace('"', "");
        write!(f, "{}: {action}", self.by)?;
        match self.action.noun() {
            Some(_) => write!(f, " -> {}", self.makes),
            None => Ok(()),
        }
    }
}
