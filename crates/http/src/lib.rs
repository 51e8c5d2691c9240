//! The HTTP that machines speak all day: connections, the gate and the OAuth endpoints, and how any request is read.
//!
//! It is apart from `narthex-server` so that a release build can optimise it for speed, and the API and the pages
//! for size. It is for Narthex's own crates, and is outside the compatibility promise.

#![expect(missing_docs, reason = "it is internal, and a name often says it all")]

pub mod body;
pub mod connections;
pub mod cookies;
pub mod credentials;
pub mod gate;
pub mod headers;
pub mod instrument;
pub mod metrics;
pub mod oauth;
pub mod peer;
pub mod problem;
pub mod request_id;
pub mod tls;

use std::sync::Arc;

use narthex_core::Narthex;

pub type Shared = Arc<Narthex>;
