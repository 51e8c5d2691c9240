//! What is asked about each credential after a step, and what the model answers.

use std::{collections::BTreeSet, fmt};

use super::{
    rules::{Caller, Verdict},
    world::*,
};
use crate::harness::apply;

#[apply(named_variants)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Question {
    /// `/gate`, as a proxy asks it.
    Gate(Request),
    /// A service behind a guard that applies its app's routes.
    Guard(Request),
    /// `/apps/{app}/check`, for the gate's answer.
    AppCheck(Request),
    /// `/apps/vault/check`, about a topic.
    Subscribe,
    /// `/check`
    Check(&'static str, Scope),
    /// `/oauth/introspect`
    Introspect,
}

#[apply(named_variants)]
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Answer {
    /// With the roles that the app is told, if it is the gate's.
    Yes(BTreeSet<String>),
    No,
    /// The credential does not count there.
    Unauthenticated,
}

pub(super) const YES: Answer = Answer::Yes(BTreeSet::new());

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Request {
    pub(super) app: App,
    pub(super) method: &'static str,
    pub(super) path: &'static str,
    needs: Needs,
}

/// What the deployment's routes ask of a request.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Needs {
    Nothing,
    Permission(&'static str),
    PermissionOn(&'static str, Name),
    ServiceWith(&'static str),
    /// One of the permissions file's.
    Right(&'static str),
}

#[rustfmt::skip]
const REQUESTS: [(App, &str, &str, Needs); 9] = [
    (App::Wiki,  "GET",    "/",            Needs::Permission("wiki:read")),
    (App::Wiki,  "POST",   "/",            Needs::Permission("wiki:write")),
    (App::Wiki,  "GET",    "/public/news", Needs::Nothing),
    (App::Wiki,  "DELETE", "/pages/1",     Needs::PermissionOn("wiki.pages:delete", "page/1")),
    (App::Wiki,  "GET",    "/hooks/build", Needs::ServiceWith("wiki:read")),
    (App::Wiki,  "GET",    "/payroll",     Needs::Permission("wiki:read")),
    (App::Vault, "GET",    "/secrets/one", Needs::Right("read")),
    (App::Vault, "PUT",    "/secrets/one", Needs::Right("update")),
    (App::Vault, "GET",    "/status",      Needs::Permission("vault:read")),
];

/// Where roles are granted, and permissions are checked.
pub(super) const SCOPES: [Scope; 5] = [
    Scope::Global,
    Scope::Project("default"),
    Scope::Project("lab"),
    Scope::Tag("team"),
    Scope::Resource("page/1"),
];

pub(super) const ESCALATE: &str = "narthex.access:escalate";

impl Question {
    /// All that can be asked about a credential of this kind.
    pub(super) fn about(kind: Kind) -> Vec<Self> {
        let mut all = Vec::from_iter(Request::all().map(Self::Gate));
        // An online guard takes no cookie and no certificate.
        if kind.is_bearer() || kind == Kind::Nothing {
            all.extend(Request::all().flat_map(|it| [Self::Guard(it), Self::AppCheck(it)]));
            all.push(Self::Subscribe);
        }
        all.extend(kind.is_bearer().then_some(Self::Introspect));
        all.push(Self::Check("narthex.users:write", Scope::Global));
        all.push(Self::Check("narthex.audit:read", Scope::Global));
        for scope in SCOPES {
            all.extend(["narthex.access:grant", ESCALATE].map(|it| Self::Check(it, scope)));
            if scope != Scope::Global {
                let permissions = ["wiki:read", "wiki.pages:delete", "vault:write"];
                all.extend(permissions.map(|it| Self::Check(it, scope)));
            }
        }
        all
    }

    /// The request, if this asks for the gate's answer in another way.
    pub(super) fn repeats(self) -> Option<Request> {
        match self {
            Self::Guard(request) | Self::AppCheck(request) => Some(request),
            _ => None,
        }
    }

    pub(super) fn is_about_deleting_a_page(self) -> bool {
        matches!(
            self,
            Self::Check("wiki.pages:delete", _)
                | Self::Gate(Request {
                    method: "DELETE",
                    ..
                })
        )
    }

    /// Where the right lies that it asks about, if it is only about a right.
    pub(super) fn scope(self) -> Option<Scope> {
        match self {
            Self::Gate(request) | Self::Guard(request) | Self::AppCheck(request) => {
                match request.needs {
                    Needs::Nothing | Needs::ServiceWith(_) => None,
                    Needs::PermissionOn(_, resource) => Some(Scope::Resource(resource)),
                    Needs::Permission(_) | Needs::Right(_) => Some(request.app.project()),
                }
            }
            Self::Subscribe => Some(App::Vault.project()),
            Self::Check(_, scope) => Some(scope),
            Self::Introspect => None,
        }
    }
}

impl Request {
    pub(super) fn all() -> impl Iterator<Item = Self> + Clone {
        let request = |(app, method, path, needs)| Self {
            app,
            method,
            path,
            needs,
        };
        REQUESTS.into_iter().map(request)
    }

    pub(super) fn to_read(app: App) -> Self {
        Self::all().find(|request| request.app == app).unwrap()
    }

    fn door(self) -> Option<Door> {
        (self.app == App::Wiki).then_some(if self.path == "/payroll" {
            Door::Payroll
        } else {
            Door::Wiki
        })
    }

    /// Whether an `allow` is all that it takes.
    fn is_for_a_default_permission(self) -> bool {
        matches!(self.needs, Needs::Permission("wiki:read" | "wiki:write"))
    }

    fn allows(self, caller: &Caller<'_>) -> bool {
        use PrincipalKind::{Service, ServiceAccount};
        let project = self.app.project();
        let may = |permission, at| match self.door() {
            Some(door) => caller.may_at(door, permission, at),
            None => caller.may(permission, at),
        };
        let holds = match self.needs {
            Needs::Nothing => true,
            Needs::Permission(it) => may(it, project),
            Needs::PermissionOn(it, resource) => may(it, Scope::Resource(resource)),
            Needs::ServiceWith(it) => {
                matches!(caller.kind, Service(_) | ServiceAccount) && may(it, project)
            }
            Needs::Right(right) => caller.has_right(right, project),
        };
        holds && caller.has_factors_for(None).is_ok()
    }
}

impl World {
    fn passes(&self, credential: Name, request: Request) -> Verdict<bool> {
        let door = request.door();
        if door.is_some_and(|door| self.is_within_networks(door).is_err()) {
            return Ok(false);
        }
        let is_public_here = door
            .is_some_and(|door| self.is_public_here(door, !request.is_for_a_default_permission()));
        if request.needs == Needs::Nothing || self.is_open(request.app) || is_public_here {
            return Ok(true);
        }
        self.at_app(credential, request.app)
            .map(|it| request.allows(&it))
    }

    /// `/check` applies the wiki's own rules to the wiki's permissions.
    fn checks_out(&self, caller: &Caller<'_>, permission: &str, scope: Scope) -> bool {
        if permission.starts_with("wiki") && scope.project() == "default" {
            self.is_within_networks(Door::Wiki).is_ok()
                && caller.may_at(Door::Wiki, permission, scope)
        } else if permission.starts_with("narthex") {
            caller.may(permission, scope) && caller.has_factors_to_administer().is_ok()
        } else {
            caller.may(permission, scope) && caller.has_factors_for(None).is_ok()
        }
    }

    pub(super) fn answer(&self, credential: Name, question: Question) -> Answer {
        let allowed = match question {
            Question::Gate(request) | Question::Guard(request) | Question::AppCheck(request) => {
                self.passes(credential, request)
            }
            Question::Subscribe if self.is_open(App::Vault) => Ok(true),
            Question::Subscribe => self.at_app(credential, App::Vault).map(|it| {
                it.has_right("subscribe", App::Vault.project()) && it.has_factors_for(None).is_ok()
            }),
            Question::Check(permission, scope) => self
                .at_api(credential)
                .map(|it| self.checks_out(&it, permission, scope)),
            Question::Introspect => self
                .caller(credential)
                .map(|caller| {
                    let (kind, audience) = (
                        self.credentials[credential].kind,
                        self.credentials[credential].app(),
                    );
                    !matches!(kind, Kind::ExternalJwt | Kind::RefreshToken | Kind::IdToken)
                        && caller.may_have_token_for(audience).is_ok()
                })
                .or(Ok(false)),
        };
        match (allowed, question) {
            (Ok(true), Question::Gate(request)) => {
                Answer::Yes(self.roles_shown(credential, request))
            }
            (Ok(true), _) => YES,
            (Ok(false), _) => Answer::No,
            (Err(_), _) => Answer::Unauthenticated,
        }
    }

    /// `Remote-Roles`, which a narrowed token leaves empty. Whoever passes without being admitted is nobody.
    fn roles_shown(&self, credential: Name, request: Request) -> BTreeSet<String> {
        let is_admitted = |caller: &Caller<'_>| {
            request
                .door()
                .map_or(caller.has_factors_for(None), |door| caller.may_enter(door))
        };
        let app = request.app;
        match self.at_app(credential, app) {
            Ok(caller) if caller.scopes == ALL && is_admitted(&caller).is_ok() => {
                caller.roles(app.project()).map(String::from).collect()
            }
            _ => BTreeSet::new(),
        }
    }
}

impl Answer {
    pub(super) fn is_yes(&self) -> bool {
        matches!(self, Self::Yes(_))
    }
}

impl fmt::Debug for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}.test{}", self.method, self.app.name(), self.path)
    }
}
