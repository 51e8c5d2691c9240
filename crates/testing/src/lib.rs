//! What Narthex's own tests stand on.
//!
//! The tests of one part import all of it, and call that part's operations on a [`Node`], without HTTP. The
//! end-to-end suite takes only [`shared`].

#![expect(missing_docs, reason = "it is internal, and a name often says it all")]
#![expect(
    clippy::unwrap_used,
    clippy::expect_used,
    clippy::panic,
    reason = "a failed set-up fails the test"
)]

mod caller;
mod node;
mod operations;
mod outcome;
pub mod shared;

pub use narthex_client::Code;

pub use self::{
    caller::{Caller, Person},
    node::{Node, Setup},
    outcome::{Outcome, Pending, count, input},
    shared::*,
};
