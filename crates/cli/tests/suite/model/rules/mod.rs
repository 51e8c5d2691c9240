//! What the manual says of each step: whether it is done, and what it changes.

mod access;
mod administration;
mod admission;
mod credentials;
mod issuing;
mod links;
mod roles;

pub(super) use self::access::Caller;
use super::{steps::*, world::*};
use crate::harness::apply;

/// Why a step is refused, or a credential does not count.
#[apply(named_variants)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Why {
    /// It names what is not there, or the manual leaves it open. The server is not asked.
    Skipped,

    Revoked,
    Expired,
    NeedsRefresh,
    OwnerDeleted,
    OwnerInactive,
    SourceEnded,
    ServiceTokenRevoked,
    ServiceNotListed,
    ServiceListTooNarrow,
    ClientRequiresMore,

    WrongCredential,
    Forbidden,
    BeyondScopes,
    BeyondLifetime,
    NoRecentSignIn,
    NoSecondFactor,
    NoSuchRole,
    NameTaken,
    OpenProjectWithKeys,
    PastLifetime,
    NotAdmitted,
    OneFactor,
    OutsideNetworks,
    // The rule of no escalation.
    LacksPattern,
    LacksNamedRole,
    LacksWithdrawnRole,
    ServiceMayExtend,
    LacksAdmission,
    LiftsDemand,
}

pub(super) type Verdict<T = ()> = Result<T, Why>;

fn require(holds: bool, otherwise: Why) -> Verdict {
    if holds { Ok(()) } else { Err(otherwise) }
}

impl World {
    /// The world after a step, if that is done.
    pub(super) fn after(&self, step: Step) -> Verdict<Self> {
        let Step { by, action, makes } = step;
        self.credential(by)?;
        let mut world = self.clone();
        match action {
            Action::AddUser(kind, grant) => world.create_user(by, kind, grant, makes)?,
            Action::AddGroup => world.add_group(by, makes)?,
            Action::RenameGroup(group, to) => world.rename_group(by, group, to)?,
            Action::AddKey(role, project) => world.add_key(by, role, project, makes)?,
            Action::AddClient(role, app, scopes) => {
                world.add_client(by, role, app, scopes, makes)?
            }
            Action::Delete(name) => world.delete(by, name)?,
            Action::Deactivate(user) => world.set_active(by, user, false)?,
            Action::Activate(user) => world.set_active(by, user, true)?,
            Action::SetPassword(user) => world.set_password(by, user, makes)?,
            Action::Grant(holder, grant) => world.set_grant(by, holder, grant, true)?,
            Action::Ungrant(holder, grant) => world.set_grant(by, holder, grant, false)?,
            Action::AddMember { group, user } => world.set_member(by, group, user, true)?,
            Action::RemoveMember { group, user } => world.set_member(by, group, user, false)?,
            Action::AddRole(role, patterns) => world.add_role(by, role, patterns)?,
            Action::EditRole(role, patterns) => world.edit_role(by, role, patterns)?,
            Action::DeleteRole(role) => world.delete_role(by, role)?,
            Action::OpenLab => world.set_open(by, true)?,
            Action::CloseLab => world.set_open(by, false)?,
            Action::AddLink(offer) => world.add_link(by, offer, makes)?,
            Action::Redeem(link) => world.redeem(link, makes)?,

            Action::SignIn(kind) => world.sign_in(self.credentials[by].owner, kind, makes)?,
            Action::SignInWithToken => world.sign_in_with_token(by, makes)?,
            Action::SignInWithCookie => world.sign_in_with_cookie(by, makes)?,
            Action::SignOut => world.sign_out(by)?,
            Action::Refresh => world.refresh(by)?,
            Action::AddSecondFactor => world.add_second_factor(by)?,
            Action::AddApiToken {
                user,
                scopes,
                hours,
            } => world.add_api_token(by, user, scopes, hours, makes)?,
            Action::AddOneTimeToken(scopes) => world.add_one_time_token(by, scopes, makes)?,
            Action::Spend(app) => world.spend(by, app)?,
            Action::Extend { token, scopes } => world.extend(by, token, scopes, makes)?,
            Action::Authorize(flow, app, scopes) => {
                world.authorize(by, flow, app, scopes, makes)?
            }
            Action::Exchange(app, scopes) => world.exchange(by, app, scopes, makes)?,
            Action::Take(kind) => world.take(by, kind, makes)?,

            Action::Reload(edit) | Action::Restart(edit) => world.configure(edit)?,
            Action::Provision => world.add_user(makes, PrincipalKind::SsoPerson, None),
            Action::IssueExternalJwt(role) => world.issue_external_jwt(role, makes),
            Action::Wait { seconds } => world.now += seconds,
            Action::Travel => world.at_office = !world.at_office,
        }
        Ok(world)
    }

    fn credential(&self, name: Name) -> Verdict<Credential> {
        self.credentials.get(name).copied().ok_or(Why::Skipped)
    }

    /// The principal of this name, if it is of such a kind.
    fn principal(&self, name: Name, is: impl Fn(PrincipalKind) -> bool) -> Verdict<&Principal> {
        let principal = self.principals.get(name);
        principal.filter(|it| is(it.kind)).ok_or(Why::Skipped)
    }

    fn principal_mut(&mut self, name: Name) -> &mut Principal {
        self.principals.get_mut(name).unwrap()
    }

    fn credential_mut(&mut self, name: Name) -> &mut Credential {
        self.credentials.get_mut(name).unwrap()
    }
}
