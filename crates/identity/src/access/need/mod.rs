//! What operations ask of their callers.

mod rights;
mod tier;

use std::marker::PhantomData;

use narthex_client::UserId;
use narthex_policy::{Scope, Slug};
use narthex_store::Result;

use self::sealed::Sealed;
pub use self::{rights::*, tier::*};
use super::requirement::Requirement;
use crate::{Actor, Identity, actor::UsedAt};

/// Something that an operation asks of its caller.
pub trait Need: Sealed + Send + Sync + 'static {
    /// What it is asked about.
    type Target: Into<AuditTarget> + Send + Sync;

    /// Whether users meet it for their own account, without the permission.
    const ALLOWS_SELF: bool = false;

    /// The permission that it takes, or `self` if any signed-in caller may meet it.
    fn permission() -> &'static str;

    #[doc(hidden)]
    fn check(identity: &Identity, actor: &Actor, target: &Self::Target) -> Result<()>;
}

/// The target of a need, as the audit entry of a refusal names it.
#[derive(Debug, Default)]
pub struct AuditTarget {
    pub(crate) user: Option<UserId>,
    pub(crate) project: Option<Slug>,
}

impl From<()> for AuditTarget {
    fn from((): ()) -> Self {
        Self::default()
    }
}

impl From<UserId> for AuditTarget {
    fn from(user: UserId) -> Self {
        let (user, project) = (Some(user), None);
        Self { user, project }
    }
}

impl From<Slug> for AuditTarget {
    fn from(project: Slug) -> Self {
        Some(project).into()
    }
}

impl From<Option<Slug>> for AuditTarget {
    fn from(project: Option<Slug>) -> Self {
        let user = None;
        Self { user, project }
    }
}

/// Any caller that the API admits, whatever its scopes.
#[derive(Debug)]
pub enum SignedIn {}

impl Sealed for SignedIn {}

impl Need for SignedIn {
    type Target = ();

    fn permission() -> &'static str {
        "self"
    }

    fn check(_: &Identity, _: &Actor, (): &()) -> Result<()> {
        Ok(())
    }
}

/// A person's own sign-in.
#[derive(Debug)]
pub enum OwnAccount {}

impl Sealed for OwnAccount {}

impl Need for OwnAccount {
    type Target = ();

    fn permission() -> &'static str {
        "self"
    }

    fn check(_: &Identity, actor: &Actor, (): &()) -> Result<()> {
        actor.ensure_counts_at(UsedAt::OwnAccount)
    }
}

/// For a caller's own things: no grant, but scopes that reach `R`.
#[derive(Debug)]
pub struct Own<R>(PhantomData<R>);

impl<R> Sealed for Own<R> {}

impl<R: Right> Need for Own<R> {
    type Target = ();

    fn permission() -> &'static str {
        "self"
    }

    fn check(identity: &Identity, actor: &Actor, (): &()) -> Result<()> {
        identity.require_scope(actor, R::permission())
    }
}

/// `R`, globally.
#[derive(Debug)]
pub struct Global<R>(PhantomData<R>);

impl<R> Sealed for Global<R> {}

impl<R: Right> Need for Global<R> {
    type Target = ();

    fn permission() -> &'static str {
        R::permission().as_str()
    }

    fn check(identity: &Identity, actor: &Actor, (): &()) -> Result<()> {
        identity.require(actor, R::permission(), &Scope::Global)
    }
}

/// `R`, in one project.
#[derive(Debug)]
pub struct InProject<R>(PhantomData<R>);

impl<R> Sealed for InProject<R> {}

impl<R: Right> Need for InProject<R> {
    type Target = Slug;

    fn permission() -> &'static str {
        R::permission().as_str()
    }

    fn check(identity: &Identity, actor: &Actor, project: &Slug) -> Result<()> {
        identity.require(actor, R::permission(), &Scope::Project(project.clone()))
    }
}

/// `R`, in the project if one is named and otherwise globally.
#[derive(Debug)]
pub struct ProjectOrSystem<R>(PhantomData<R>);

impl<R> Sealed for ProjectOrSystem<R> {}

impl<R: Right> Need for ProjectOrSystem<R> {
    type Target = Option<Slug>;

    fn permission() -> &'static str {
        R::permission().as_str()
    }

    fn check(identity: &Identity, actor: &Actor, project: &Option<Slug>) -> Result<()> {
        let scope = project.clone().map_or(Scope::Global, Scope::Project);
        identity.require(actor, R::permission(), &scope)
    }
}

/// `R`, at some scope. The operation then keeps to the scopes at which the caller has it.
#[derive(Debug)]
pub struct Somewhere<R>(PhantomData<R>);

impl<R> Sealed for Somewhere<R> {}

impl<R: Right> Need for Somewhere<R> {
    type Target = ();

    fn permission() -> &'static str {
        R::permission().as_str()
    }

    fn check(identity: &Identity, actor: &Actor, (): &()) -> Result<()> {
        let requirement = Requirement::Somewhere(R::permission().clone());
        let held = identity.grantor(actor).demand(requirement);
        held.or_else(|refusal| {
            identity
                .require_scope(actor, R::permission())
                .and(Err(refusal))
        })
    }
}

/// `R` globally; or, on the caller's own user, scopes that reach `R`.
#[derive(Debug)]
pub struct OnUser<R>(PhantomData<R>);

impl<R> Sealed for OnUser<R> {}

impl<R: Right> Need for OnUser<R> {
    type Target = UserId;
    const ALLOWS_SELF: bool = true;

    fn permission() -> &'static str {
        R::permission().as_str()
    }

    fn check(identity: &Identity, actor: &Actor, user: &UserId) -> Result<()> {
        if actor.is_user(*user) {
            return Own::<R>::check(identity, actor, &());
        }
        Global::<R>::check(identity, actor, &())
    }
}

/// `narthex.users:write` globally; or, on the caller's own user, its own sign-in.
#[derive(Debug)]
pub enum ChangeUser {}

impl Sealed for ChangeUser {}

impl Need for ChangeUser {
    type Target = UserId;
    const ALLOWS_SELF: bool = true;

    fn permission() -> &'static str {
        Global::<UsersWrite>::permission()
    }

    fn check(identity: &Identity, actor: &Actor, user: &UserId) -> Result<()> {
        if actor.is_user(*user) {
            return OwnAccount::check(identity, actor, &());
        }
        Global::<UsersWrite>::check(identity, actor, &())
    }
}

/// A credential that may make API tokens; and for another user's, `narthex.users:write`.
///
/// One's own takes no scope, since the new token is never wider than the one that made it.
#[derive(Debug)]
pub enum MakeToken {}

impl Sealed for MakeToken {}

impl Need for MakeToken {
    type Target = UserId;
    const ALLOWS_SELF: bool = true;

    fn permission() -> &'static str {
        Global::<UsersWrite>::permission()
    }

    fn check(identity: &Identity, actor: &Actor, user: &UserId) -> Result<()> {
        actor.ensure_counts_at(UsedAt::MakingApiTokens)?;
        if actor.is_user(*user) {
            return Ok(());
        }
        Global::<UsersWrite>::check(identity, actor, &())
    }
}

mod sealed {
    /// Keeps other crates from inventing a need that checks nothing.
    pub trait Sealed {}
}
