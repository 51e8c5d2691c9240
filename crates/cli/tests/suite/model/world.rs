//! What there is: principals, roles, credentials, links and the time.

use std::collections::BTreeMap;

use crate::harness::apply;

/// Of a principal, a credential, a link or a role. Only a role's is ever used twice.
pub(super) type Name = &'static str;
/// Patterns, a token's scopes, or the rights that a permissions file gives.
pub(super) type List = &'static [&'static str];
pub(super) type Seconds = u32;

pub(super) const MINUTE: Seconds = 60;
pub(super) const HOUR: Seconds = 60 * MINUTE;
pub(super) const DAY: Seconds = 24 * HOUR;
pub(super) const NEVER: Seconds = Seconds::MAX;

/// The scopes of a credential that is not narrowed.
pub(super) const ALL: List = &["all:write"];

#[derive(Clone)]
pub(super) struct World {
    pub(super) now: Seconds,
    pub(super) config: Config,
    /// The roles that the API made.
    pub(super) roles: BTreeMap<Name, List>,
    /// The roles that have left the config.
    pub(super) withdrawn: BTreeMap<Name, Withdrawn>,
    pub(super) principals: BTreeMap<Name, Principal>,
    /// Every one that was ever issued. A principal's first one has the principal's name.
    pub(super) credentials: BTreeMap<Name, Credential>,
    pub(super) links: BTreeMap<Name, Link>,
    pub(super) lab_is_open: bool,
    /// Whether everyone calls from the office.
    pub(super) at_office: bool,
}

/// What the operator can change in the server's files.
#[derive(Clone)]
pub(super) struct Config {
    pub(super) roles: BTreeMap<Name, List>,
    /// The vault's: for each role, which of `read`, `update` and `subscribe` it gives.
    pub(super) permissions_file: BTreeMap<Name, List>,
    pub(super) extension: BTreeMap<Name, List>,
    pub(super) admission: BTreeMap<Door, Admission>,
    pub(super) two_factor: Option<Demand>,
    pub(super) max_lifetime: Option<Seconds>,
}

/// What has admission rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Door {
    Wiki,
    /// The wiki's route `/payroll`.
    Payroll,
    /// The client `web`.
    Web,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Admission {
    pub(super) allow: Option<&'static [Entry]>,
    pub(super) two_factor: bool,
    pub(super) office: Option<Office>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Entry {
    Group(Name),
    User(Name),
    Role(Name),
}

/// The key that has the office's network.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Office {
    Networks,
    PublicFrom,
}

/// The settings of `[two_factor]`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Demand {
    Everyone,
    Group(Name),
    Console,
}

/// What a role gave when it left the config, and may give again.
#[derive(Clone, Copy)]
pub(super) struct Withdrawn {
    pub(super) patterns: List,
    pub(super) was_in_permissions_file: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum App {
    /// It is in the project `default`, and has routes.
    Wiki,
    /// It is in the project `lab`, has a permissions file, and trusts another issuer.
    Vault,
}

/// Where a grant holds. Tags and resources lie in the project `default`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Scope {
    Global,
    Project(Name),
    Tag(Name),
    Resource(Name),
}

/// A role, and where it holds.
pub(super) type Grant = (Name, Scope);

/// Whatever can hold a grant.
#[derive(Clone)]
pub(super) struct Principal {
    pub(super) kind: PrincipalKind,
    /// What the server calls it. Only a group's changes.
    pub(super) called: Name,
    pub(super) grants: Vec<Grant>,
    pub(super) groups: Vec<Name>,
    pub(super) active: bool,
    pub(super) has_totp: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum PrincipalKind {
    Person,
    /// A person of an OpenID Connect provider that sends no `auth_time`.
    SsoPerson,
    ServiceAccount,
    Group,
    /// Of this project.
    Key(Name),
    /// An enrolled one, of this project.
    Service(Name),
    Client,
    External,
    StaticKey,
}

#[derive(Clone, Copy)]
pub(super) struct Credential {
    pub(super) kind: Kind,
    pub(super) owner: Name,
    pub(super) scopes: List,
    /// The one app that it is for.
    pub(super) audience: Option<App>,
    /// The app that it is also for, since its scopes name that one alone.
    pub(super) implied: Option<App>,
    /// The credential that it ends with.
    pub(super) source: Option<Name>,
    pub(super) acting: Option<Acting>,
    pub(super) expires: Seconds,
    /// When its access token ends, if it can be refreshed.
    pub(super) refresh_by: Option<Seconds>,
    /// When its owner signed in, if it stands for a sign-in.
    pub(super) auth_time: Option<Seconds>,
    /// When the sign-in was that `max_lifetime` counts from, if that holds for it.
    pub(super) signed_in_at: Option<Seconds>,
    pub(super) second_factor: bool,
    pub(super) revoked: bool,
}

/// The service that acts for a credential's owner.
#[derive(Clone, Copy)]
pub(super) struct Acting {
    pub(super) service: Name,
    /// The API token that it showed. A client shows its secret.
    pub(super) token: Option<Name>,
}

/// The rows of the manual's table of credentials.
#[apply(named_variants)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    /// What a stranger shows.
    Nothing,
    Jwt,
    Opaque,
    /// The pages' cookie, and the apps' cookies that come from it.
    Cookie,
    CookieSession,
    ApiToken,
    TokenSession,
    KeySession,
    StaticKey,
    Certificate,
    Extension,
    OneTime,
    ExternalJwt,
    OAuthToken,
    ClientToken,
    RefreshToken,
    IdToken,
}

/// A secret that is handed out now, and redeemed later.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub(super) offer: Offer,
    /// The credential that made it.
    pub(super) made_with: Name,
    pub(super) expires: Seconds,
    pub(super) revoked: bool,
}

#[apply(named_variants)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Offer {
    Invite(Option<Grant>),
    /// Into this project.
    Enrollment(Name, Option<Grant>),
    /// Of this user's password.
    Reset(Name),
}

impl World {
    /// A new deployment, with its first admin, a static key, and a stranger at its door.
    pub(super) fn new() -> Self {
        let mut world = Self {
            now: 0,
            config: Config::default(),
            roles: BTreeMap::new(),
            withdrawn: BTreeMap::new(),
            principals: BTreeMap::new(),
            credentials: BTreeMap::new(),
            links: BTreeMap::new(),
            lab_is_open: false,
            at_office: true,
        };
        let admin = Some(("admin", Scope::Global));
        world.add_user("root", PrincipalKind::Person, admin);
        world.add_principal("static", PrincipalKind::StaticKey, admin);
        let key = Credential::new(Kind::StaticKey, "static", NEVER);
        world.credentials.insert("static", key);
        world.add_principal("stranger", PrincipalKind::External, None);
        let nothing = Credential::new(Kind::Nothing, "stranger", NEVER);
        world.credentials.insert("stranger", nothing);
        world
    }

    pub(super) fn add_principal(&mut self, name: Name, kind: PrincipalKind, grant: Option<Grant>) {
        let principal = Principal {
            kind,
            called: name,
            grants: Vec::from_iter(grant),
            groups: Vec::new(),
            active: true,
            has_totp: false,
        };
        self.principals.insert(name, principal);
    }

    /// Each user has an API token that no step revokes, so there is always a way to ask what it may do.
    pub(super) fn add_user(&mut self, name: Name, kind: PrincipalKind, grant: Option<Grant>) {
        self.add_principal(name, kind, grant);
        let token = Credential::new(Kind::ApiToken, name, NEVER);
        self.credentials.insert(name, token);
    }
}

impl Default for Config {
    fn default() -> Self {
        // A client that exchanges tokens must have a list.
        let list: List = &["wiki:write", "vault:write"];
        Self {
            roles: BTreeMap::new(),
            permissions_file: BTreeMap::new(),
            extension: BTreeMap::from([("relay", list)]),
            admission: BTreeMap::new(),
            two_factor: None,
            max_lifetime: None,
        }
    }
}

impl Credential {
    pub(super) fn new(kind: Kind, owner: Name, expires: Seconds) -> Self {
        Self {
            kind,
            owner,
            scopes: ALL,
            audience: None,
            implied: None,
            source: None,
            acting: None,
            expires,
            refresh_by: None,
            auth_time: None,
            signed_in_at: None,
            second_factor: false,
            revoked: false,
        }
    }

    /// An OAuth token that was asked for with this `resource` and these scopes.
    pub(super) fn asked_for(self, audience: Option<App>, scopes: List) -> Self {
        let is_named = |app: &App| scopes.iter().any(|scope| scope.starts_with(app.name()));
        let named = Vec::from_iter(App::ALL.into_iter().filter(is_named));
        let implied = (audience.is_none() && named.len() == 1).then(|| named[0]);
        Self {
            scopes,
            audience,
            implied,
            ..self
        }
    }

    pub(super) fn app(&self) -> Option<App> {
        self.audience.or(self.implied)
    }
}

impl PrincipalKind {
    pub(super) fn is_user(self) -> bool {
        matches!(self, Self::Person | Self::SsoPerson | Self::ServiceAccount)
    }
}

impl App {
    pub(super) const ALL: [Self; 2] = [Self::Wiki, Self::Vault];

    pub(super) fn name(self) -> Name {
        match self {
            Self::Wiki => "wiki",
            Self::Vault => "vault",
        }
    }

    pub(super) fn project(self) -> Scope {
        Scope::Project(match self {
            Self::Wiki => "default",
            Self::Vault => "lab",
        })
    }
}

impl Scope {
    /// The project that it lies in. What is global is filed under `default`.
    pub(super) fn project(self) -> Name {
        match self {
            Self::Project(project) => project,
            _ => "default",
        }
    }

    pub(super) fn contains(self, other: Self) -> bool {
        self == other
            || self == Self::Global
            || (other != Self::Global && self == Self::Project(other.project()))
    }
}
