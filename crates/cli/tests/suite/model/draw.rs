//! One random step, which names things that are there.

use fastrand::Rng;

use super::{
    questions::{ESCALATE, SCOPES},
    rules::Caller,
    steps::*,
    world::*,
};

const ROLES: &[Name] = &[
    "admin", "operator", "viewer", "helpdesk", "keeper", "keeper", "editor", "clerk",
];
const PATTERNS: &[List] = &[
    &[],
    &[],
    &["wiki:read"],
    &["wiki:*"],
    &["wiki.pages:delete", "vault:read"],
    &["narthex.access:grant", "*:read"],
    &[ESCALATE],
];
const RIGHTS: &[List] = &[
    &["read"],
    &["read", "update"],
    &["read", "subscribe"],
    &["update", "subscribe"],
];
/// OAuth and extensions take all but the first two.
const TOKEN_SCOPES: &[List] = &[
    ALL,
    &["all:read"],
    &["wiki:read"],
    &["wiki:write", "vault:write"],
    &["vault:read"],
    &["narthex:write", "wiki:write"],
    &["narthex:write", "vault:read"],
];
const ALLOWS: &[&[Entry]] = &[
    &[Entry::Group("finance")],
    &[Entry::Group("finance"), Entry::User("ada")],
    &[Entry::User("dee"), Entry::Role("keeper")],
    &[Entry::Group("sales"), Entry::Role("viewer")],
];
const WAITS: &[Seconds] = &[
    40,
    16 * MINUTE,
    16 * MINUTE,
    2 * HOUR,
    2 * HOUR,
    6 * HOUR,
    2 * DAY,
    6 * DAY,
];

pub(super) struct Draw<'a> {
    rng: &'a mut Rng,
    world: &'a World,
}

impl<'a> Draw<'a> {
    pub(super) fn new(rng: &'a mut Rng, world: &'a World) -> Self {
        Self { rng, world }
    }

    /// A step with one of these actions, unless the world has nothing for it to name.
    pub(super) fn step(&mut self, actions: &[&str]) -> Option<Step> {
        let name = self.pick(actions);
        let action = self.action(name)?;
        let by = match action {
            Action::Reload(_) | Action::Restart(_) | Action::Wait { .. } => "root",
            Action::Provision | Action::IssueExternalJwt(_) | Action::Travel => "root",
            Action::Redeem(_) => "stranger",
            Action::SignIn(_) => self.user()?,
            Action::SignInWithToken => self.credential(|it| it.kind == Kind::ApiToken)?,
            Action::SignInWithCookie | Action::Authorize(..) => {
                self.credential(|it| it.kind == Kind::Cookie)?
            }
            Action::AddSecondFactor => self.credential(|it| it.kind.is_sign_in())?,
            Action::Refresh | Action::Take(_) => self.credential(|it| it.refresh_by.is_some())?,
            Action::Spend(_) => self.credential(|it| it.kind == Kind::OneTime)?,
            Action::Extend { .. } => self.credential(|it| it.owner == "batch")?,
            Action::AddApiToken { user, .. } if self.rng.bool() => {
                self.credential(|it| it.owner == user)?
            }
            _ => self.caller()?,
        };
        Some(Step::new(by, action, ""))
    }

    fn action(&mut self, name: &str) -> Option<Action> {
        use PrincipalKind::{Group, Person, ServiceAccount};

        Some(match name {
            "AddUser" => Action::AddUser(
                self.pick(&[Person, ServiceAccount]),
                self.maybe(Self::grant),
            ),
            "AddGroup" => Action::AddGroup,
            "RenameGroup" => Action::RenameGroup(
                self.principal(|it| it.kind == Group)?,
                self.pick(&["finance", "sales", "support"]),
            ),
            "AddKey" => Action::AddKey(self.pick(ROLES), self.pick(&["default", "lab"])),
            "AddClient" => Action::AddClient(self.pick(ROLES), self.app(), self.oauth_scopes()),
            "Delete" => Action::Delete(self.deletable()?),
            "Deactivate" => Action::Deactivate(self.user()?),
            "Activate" => Action::Activate(self.principal(|it| !it.active)?),
            "SetPassword" => Action::SetPassword(self.user()?),
            "Grant" => Action::Grant(
                self.principal(|it| it.kind.is_user() || it.kind == Group)?,
                self.grant(),
            ),
            "Ungrant" => {
                let holder = self.principal(|it| !it.grants.is_empty())?;
                Action::Ungrant(holder, self.pick(&self.world.principals[holder].grants))
            }
            "AddMember" => Action::AddMember {
                group: self.principal(|it| it.kind == Group)?,
                user: self.user()?,
            },
            "RemoveMember" => {
                let user = self.principal(|it| !it.groups.is_empty())?;
                Action::RemoveMember {
                    group: self.pick(&self.world.principals[user].groups),
                    user,
                }
            }
            "AddRole" => Action::AddRole(self.custom_role(), self.pick(PATTERNS)),
            "EditRole" => Action::EditRole(self.custom_role(), self.pick(PATTERNS)),
            "DeleteRole" => Action::DeleteRole(self.custom_role()),
            "OpenLab" => Action::OpenLab,
            "CloseLab" => Action::CloseLab,
            "AddLink" => {
                let grant = self.grant();
                let offers = [
                    Offer::Invite(Some(grant)),
                    Offer::Enrollment(grant.1.project(), Some(grant)),
                    Offer::Reset(self.user()?),
                ];
                Action::AddLink(self.pick(&offers))
            }
            "Redeem" => Action::Redeem(self.link()?),

            "SignIn" => {
                Action::SignIn(self.pick(&[Kind::Jwt, Kind::Opaque, Kind::Cookie, Kind::Cookie]))
            }
            "SignInWithToken" => Action::SignInWithToken,
            "SignInWithCookie" => Action::SignInWithCookie,
            "SignOut" => Action::SignOut,
            "Refresh" => Action::Refresh,
            "AddSecondFactor" => Action::AddSecondFactor,
            "AddApiToken" => Action::AddApiToken {
                user: self.user()?,
                scopes: self.pick(TOKEN_SCOPES),
                hours: self.pick(&[None, Some(3), Some(72)]),
            },
            "AddOneTimeToken" => Action::AddOneTimeToken(self.pick(TOKEN_SCOPES)),
            "Spend" => Action::Spend(self.pick(&App::ALL)),
            "Extend" => Action::Extend {
                token: self.credential(|_| true)?,
                scopes: self.pick(TOKEN_SCOPES),
            },
            "Authorize" => Action::Authorize(
                self.pick(&[Flow::Code, Flow::Offline, Flow::Device]),
                self.app(),
                self.oauth_scopes(),
            ),
            "Exchange" => Action::Exchange(self.app(), self.oauth_scopes()),
            "Take" => Action::Take(self.pick(&[Kind::RefreshToken, Kind::IdToken])),

            "Reload" => Action::Reload(self.edit()),
            "Restart" => Action::Restart(self.edit()),
            "Admit" => Action::Reload(self.admission()),
            "Demand" => Action::Reload(self.demand()),
            "Travel" => Action::Travel,
            "Provision" => Action::Provision,
            "IssueExternalJwt" => Action::IssueExternalJwt(self.pick(ROLES)),
            "Wait" => Action::Wait {
                seconds: self.pick(WAITS),
            },
            other => panic!("the generator does not draw {other}"),
        })
    }

    fn edit(&mut self) -> Edit {
        match self.rng.u8(..4) {
            0 => Edit::Role(self.custom_role(), self.maybe(|it| it.pick(PATTERNS))),
            1 => Edit::PermissionsFile(self.pick(ROLES), self.maybe(|it| it.pick(RIGHTS))),
            2 => Edit::Extension("batch", self.maybe(Self::oauth_scopes)),
            _ => Edit::Extension("relay", Some(self.oauth_scopes())),
        }
    }

    fn admission(&mut self) -> Edit {
        let door = self.pick(&[Door::Wiki, Door::Wiki, Door::Payroll, Door::Web]);
        let office = self.pick(&[None, None, Some(Office::Networks), Some(Office::PublicFrom)]);
        let rules = Admission {
            allow: self.maybe(|it| it.pick(ALLOWS)),
            two_factor: self.rng.u8(..3) == 0,
            office: office.filter(|it| (door, *it) != (Door::Web, Office::PublicFrom)),
        };
        Edit::Admission(door, rules)
    }

    fn demand(&mut self) -> Edit {
        match self.rng.u8(..5) {
            0 => Edit::MaxLifetime(3 * HOUR),
            _ => Edit::TwoFactor(self.maybe(|it| {
                it.pick(&[Demand::Everyone, Demand::Group("finance"), Demand::Console])
            })),
        }
    }

    fn caller(&mut self) -> Option<Name> {
        match self.rng.u8(..5) {
            0 => Some("root"),
            1 | 2 => self.credential(|_| true),
            _ => self.among(helpdesks(self.world)),
        }
    }

    /// Mostly one that `suits`, and now and then any.
    fn credential(&mut self, suits: impl Fn(&Credential) -> bool) -> Option<Name> {
        let is_any = self.rng.u8(..8) == 0;
        let credentials = self.world.credentials.iter();
        self.among(
            credentials
                .filter(|(_, it)| is_any || suits(it))
                .map(|(name, _)| *name),
        )
    }

    fn principal(&mut self, suits: impl Fn(&Principal) -> bool) -> Option<Name> {
        let principals = self.world.principals.iter();
        self.among(
            principals
                .filter(|(_, it)| suits(it))
                .map(|(name, _)| *name),
        )
    }

    fn user(&mut self) -> Option<Name> {
        self.principal(|it| it.kind.is_user())
    }

    fn deletable(&mut self) -> Option<Name> {
        match self.rng.u8(..4) {
            0 => self.principal(|_| true),
            1 => self.credential(|it| it.kind == Kind::ApiToken),
            2 => self.credential(|_| true),
            _ => self.link(),
        }
    }

    fn link(&mut self) -> Option<Name> {
        self.among(self.world.links.keys().copied())
    }

    fn grant(&mut self) -> Grant {
        (self.pick(ROLES), self.pick(&SCOPES))
    }

    fn custom_role(&mut self) -> Name {
        self.pick(&["keeper", "editor", "clerk"])
    }

    fn app(&mut self) -> Option<App> {
        self.maybe(|it| it.pick(&App::ALL))
    }

    fn oauth_scopes(&mut self) -> List {
        self.pick(&TOKEN_SCOPES[2..])
    }

    fn maybe<T>(&mut self, draw: impl Fn(&mut Self) -> T) -> Option<T> {
        (self.rng.u8(..3) > 0).then(|| draw(self))
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        *self.rng.choice(items).unwrap()
    }

    fn among(&mut self, names: impl Iterator<Item = Name>) -> Option<Name> {
        self.rng.choice(Vec::from_iter(names))
    }
}

/// The credentials that administer users, and cannot escalate.
pub(super) fn helpdesks(world: &World) -> impl Iterator<Item = Name> {
    let is_helpdesk = |caller: Caller<'_>| {
        caller.may("narthex.users:write", Scope::Global) && !caller.may(ESCALATE, Scope::Global)
    };
    let names = world.credentials.keys().copied();
    names.filter(move |name| world.at_api(name).is_ok_and(is_helpdesk))
}
