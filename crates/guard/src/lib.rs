//! Guards a Rust service, with no database.
//!
//! A [`Guard`] is a tower layer. It verifies each request's bearer, holds the request against a
//! permissions file if there is one, and hands the [`Caller`] on to the handlers. It decides by
//! itself, from another issuer's JWTs, or it asks a Narthex server.
//!
//! ```no_run
//! use axum::{Router, routing::get};
//! use narthex_guard::{Guard, permissions};
//!
//! permissions! {
//!     /// What callers may do here.
//!     pub enum Permission {
//!         /// See the zones.
//!         ReadZones = "zones:read",
//!     }
//! }
//!
//! async fn zones(ReadZones(caller): ReadZones) -> String {
//!     format!("Zones for {}", caller.name())
//! }
//!
//! let app: Router = Router::new().route("/zones", get(zones)).layer(Guard::from_env()?);
//! # Ok::<(), narthex_guard::StartError>(())
//! ```
#![allow(
    clippy::field_reassign_with_default,
    reason = "the wire types are non-exhaustive, unless the server is built too"
)]

mod certificate;
mod error;
mod fetch;
mod period;
mod permissions_file;
mod question;
mod resource;
#[cfg(feature = "axum")]
mod service;
mod text_file;
mod trust;
#[cfg(feature = "axum")]
mod warning;

pub use error::{Refusal, StartError};
pub use narthex_client::{CallerKind, Clock, Code, Profile, SystemClock, Timestamp};
pub use narthex_policy::Invalid;
pub use resource::ProtectedResource;
#[cfg(feature = "axum")]
pub use service::{
    Builder, Caller, Event, Guard, Guarded, Permissions, Resource, Socket, SocketError, Topic,
    Topics,
};
pub use trust::{Algorithm, Mode, TrustSettings};

/// What Narthex's own crates and [`permissions!`] need. It is outside the compatibility promise.
#[doc(hidden)]
pub mod internal {
    #[cfg(feature = "axum")]
    pub use axum::{extract::FromRequestParts, http::request::Parts};
    pub use narthex_policy::Catalogue;

    /// Requests to other parties.
    pub mod fetch {
        pub use crate::fetch::{client, discover, get, send};
    }

    #[cfg(feature = "axum")]
    pub use crate::service::{
        decider::{Decider, Deciding, Presented},
        typed::{Declaration, Declared, catalogue, extract, is_permission, parse},
    };
    pub use crate::{
        certificate::ShownCertificate,
        period::Period,
        permissions_file::{parse_permissions_file, read_permissions_file},
        question::{Question, Wanted},
        text_file::{decode_text, read_text},
        trust::{External, Trust, find_claim},
    };
}
