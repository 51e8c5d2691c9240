//! Narthex's rules and storage.
//!
//! [`Narthex`] is the whole interface. A front end turns a credential into a [`Caller`], asks for
//! a [`Permit`], and passes that to an operation. Only the decision code can make a permit, so no
//! front end can skip a check.
//!
//! This crate is for Narthex's own front ends, and is outside the compatibility promise. Other programs
//! embed Narthex by `narthex-server`.

mod access;
mod actor;
mod audit;
mod batch;
mod changes;
mod config;
mod crowd;
mod db;
mod doctor;
mod error;
mod gate;
mod mail;
mod narthex;
mod oauth;
mod once;
mod paging;
#[cfg(feature = "fuzzing")]
#[doc(hidden)]
pub mod parsers;
mod projects;
mod realms;
mod roster;
mod secrets;
mod services;
mod sessions;
mod settings;
pub mod storage;
mod throttle;
mod tokens;
mod transaction;
mod upkeep;
mod users;
mod world;

pub use access::{need, permit::Permit};
pub use actor::{Actor, Caller, Sender};
pub use config::{BaseUrl, Brand, Config, Logo, Sources, Tls};
pub use crowd::{Crowd, Seat};
pub use doctor::Finding;
pub use error::{Error, Result, if_authentic};
pub use gate::{App, AppCaller, AppCookie, Asked, Identity, Passed, Shown};
pub use narthex::{Load, Narthex};
pub use narthex_guard::{
    Clock, StartError, SystemClock,
    internal::{ShownCertificate, decode_text, read_text},
};
pub use oauth::{
    Authorization, ClientRequest, ConsentRequest, DeviceRequest, Logout, Parameters, Wish,
};
pub use projects::{generate_key, hash_key};
pub use realms::Flow;
pub use secrets::{derive_token, same};
pub use services::Link;
pub use sessions::{Errand, Issued, PageSession, PageSignIn, SecondFactor, SecondFactors};
pub use tokens::Jwks;
pub use world::{Entropy, SystemEntropy, World};
