//! Narthex's storage: both databases, transactions with their audit entry, the change log and the caches that
//! follow it, and secrets. It knows nothing of users or protocols.
//!
//! This crate is for Narthex's own crates, and is outside the compatibility promise.

#![expect(missing_docs, reason = "it is internal, and a name often says it all")]

pub mod audit;
pub mod batch;
pub mod changes;
pub mod db;
mod error;
pub mod limit;
pub mod paging;
mod platform;
pub mod replay;
pub mod secrets;
pub mod storage;
mod store;
pub mod tables;
mod transaction;

pub use error::{Error, Result, if_authentic};
pub use platform::{Entropy, Platform, SystemEntropy};
pub use store::{Store, StoreConfig};
pub use transaction::Tx;
