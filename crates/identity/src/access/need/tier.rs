//! The two tiers of service. They have the same operations, and permissions of their own.

use std::marker::PhantomData;

use narthex_store::Result;

use super::{Global, Need, Somewhere, rights::*, sealed::Sealed};
use crate::{Actor, Identity};

/// One of the two tiers.
pub trait Tier: Sealed + Send + Sync + 'static {
    /// Whether it is the system's.
    const SYSTEM: bool;
    /// The permission to approve its services.
    type Approve: Right;
    /// The permission to read its services.
    type Read: Right;
    /// The permission to reject its services.
    type Reject: Right;
    /// The permission to remove its services.
    type Remove: Right;
    /// The permission to update its services.
    type Update: Right;
}

/// The services that belong to a project.
#[derive(Debug)]
pub enum OfProjects {}

impl Sealed for OfProjects {}

impl Tier for OfProjects {
    const SYSTEM: bool = false;
    type Approve = ServicesApprove;
    type Read = ServicesRead;
    type Reject = ServicesReject;
    type Remove = ServicesRemove;
    type Update = ServicesUpdate;
}

/// The services that belong to none.
#[derive(Debug)]
pub enum OfSystem {}

impl Sealed for OfSystem {}

impl Tier for OfSystem {
    const SYSTEM: bool = true;
    type Approve = SystemServicesApprove;
    type Read = SystemServicesRead;
    type Reject = SystemServicesReject;
    type Remove = SystemServicesRemove;
    type Update = SystemServicesUpdate;
}

/// `R`: globally for the system's tier, and otherwise at some scope. The operation then keeps to
/// the projects in which the caller has it.
#[derive(Debug)]
pub struct InTier<T, R>(PhantomData<(T, R)>);

impl<T, R> Sealed for InTier<T, R> {}

impl<T: Tier, R: Right> Need for InTier<T, R> {
    type Target = ();

    fn permission() -> &'static str {
        R::permission().as_str()
    }

    fn check(identity: &Identity, actor: &Actor, (): &()) -> Result<()> {
        match T::SYSTEM {
            true => Global::<R>::check(identity, actor, &()),
            false => Somewhere::<R>::check(identity, actor, &()),
        }
    }
}
