//! The requests and replies of Narthex's API, as Rust types.
//!
//! A value that parsed is valid: names are normalised and bounded, ids are UUIDs, and permissions
//! and scopes are well-formed. A request may gain fields, so it is made by `new` or `default`:
//!
//! ```
//! use narthex_client::{NewUser, UserKind};
//!
//! let mut user = NewUser::new("backup".parse()?);
//! user.kind = UserKind::Service;
//! assert_eq!(serde_json::to_value(&user)?["username"], "backup");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Replies of a later server
//!
//! | The reply has | It is read as | Sent back in a request |
//! | --- | --- | --- |
//! | A new word | The enum's `Unknown`, which is none of the known words | The server refuses it |
//! | A new kind of scope | `Scope::Unknown`, which holds nowhere | The server refuses it |
//! | A new form of token scope | One that covers nothing | It is unchanged |
//! | A new error code | The most general code with its status | |
//! | A new field | Nothing | It is kept, if its type is a request too |
//!
//! Anywhere but in a reply, an unknown word or field is an error.

#[macro_use]
mod macros;

mod access;
mod admission;
#[cfg(feature = "agent")]
pub mod agent;
#[cfg(feature = "api")]
pub mod api;
mod app_checks;
mod apps;
mod audit;
mod auth;
mod claims;
mod clients;
mod clock;
mod groups;
mod id;
mod import_export;
mod issued;
mod list;
mod name;
mod oauth;
mod passkeys;
mod problem;
mod projects;
mod realms;
mod secret;
mod service_socket;
mod services;
mod sessions;
mod settings;
mod time;
mod tokens;
mod unknown;
mod users;

pub use access::*;
pub use admission::*;
pub use app_checks::*;
pub use apps::*;
pub use audit::*;
pub use auth::*;
pub use claims::{ClaimCase, ClaimSource, ClaimsPreview, ClientClaim};
pub use clients::*;
pub use clock::*;
pub use groups::*;
pub use id::*;
pub use import_export::*;
pub use issued::*;
pub use list::*;
pub use name::*;
pub use oauth::*;
pub use passkeys::*;
pub use problem::*;
pub use projects::*;
pub use realms::*;
pub use secret::*;
pub use service_socket::*;
pub use services::*;
pub use sessions::*;
pub use settings::*;
pub use time::*;
pub use tokens::*;
#[doc(hidden)]
pub use unknown::UnknownFields;
pub use unknown::read_reply;
pub use users::*;
