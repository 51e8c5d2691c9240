//! Reads the config, and puts Narthex together from its parts.
//!
//! [`Narthex`] is the whole interface. A front end turns a credential into a [`Caller`], asks for
//! a [`Permit`], and passes that to an operation of one of the parts. Only the decision code can make a
//! permit, so no front end can skip a check.
//!
//! This crate is for Narthex's own front ends, and is outside the compatibility promise. Other programs
//! embed Narthex by `narthex-server`.

mod config;
mod doctor;
mod narthex;

#[cfg(feature = "fuzzing")]
#[doc(hidden)]
pub mod parsers;
mod parts;
pub mod storage;

pub use config::{Brand, Config, Logo, Sources, Tls};
pub use doctor::Finding;
pub use narthex::{Load, Narthex};
pub use narthex_gate::{
    AppCaller, AppCookie, CallerInfo, Credentials, GateAnswer, GateRefusal, GateRequest,
    RefusedRequest,
};
pub use narthex_guard::{
    Clock, StartError, SystemClock,
    internal::{ShownCertificate, decode_text, read_text},
};
pub use narthex_identity::{
    Actor, BaseUrl, Caller, Permit, Sender,
    admission::UsedFor,
    apps::{App, RequestHost, Site},
    need,
    projects::{generate_key, hash_key},
    sessions::{Issued, PageContext, PageSession, PageSignIn, SecondFactor, SecondFactorOptions},
    tokens::Jwks,
};
pub use narthex_oauth::{
    Authorization, ClientRequest, ClientResponse, ConsentRequest, DeviceRequest, Logout,
    Parameters, RequestedAccess,
};
pub use narthex_pki::ServiceSocket;
pub use narthex_realms::RedirectFlow;
pub use narthex_store::{
    Entropy, Error, Platform, Result, SystemEntropy,
    audit::Reference,
    if_authentic,
    limit::{ConcurrencyLimit, Slot},
    secrets::{derive_token, same},
};
