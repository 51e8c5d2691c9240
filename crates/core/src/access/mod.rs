//! Who may do what: permits, roles, grants, groups, and the two rules that bind every change to
//! them, no escalation and no lockout.

mod check;
mod escalation;
mod granting;
pub(crate) mod grants;
mod groups;
mod lockout;
pub(crate) mod maker;
pub mod need;
pub(crate) mod permit;
pub(crate) mod requirement;
pub(crate) mod roles;

pub(crate) use escalation::Grantor;
