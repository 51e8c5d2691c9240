//! Who may do what: permits, roles, grants, groups, and the two rules that bind every change to
//! them, no escalation and no lockout.

mod admitted;
mod check;
mod escalation;
mod granting;
pub mod grants;
pub mod groups;
mod lockout;
pub mod maker;
pub mod mapped;
pub mod need;
pub mod permit;
pub(crate) mod requirement;
pub mod roles;

pub use escalation::Grantor;
