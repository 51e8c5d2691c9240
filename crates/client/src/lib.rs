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

/// A request body. An unknown field is refused: a misspelt `scopes` must not yield a wide token.
macro_rules! request {
    ($($item:tt)*) => {
        #[derive(Debug, Clone, serde::Serialize, serde::Deserialize, utoipa::ToSchema)]
        #[serde(deny_unknown_fields)]
        #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
        $($item)*
    };
}

/// Gives a request its `new`, which takes the fields before the `;` and leaves the others at their defaults.
macro_rules! constructor {
    ($name:ident($($needed:ident: $type:ty),+ $(; $($other:ident),+)?)) => {
        impl $name {
            /// One with only what it cannot do without. Its other fields can then be set.
            pub fn new($($needed: $type),+) -> Self {
                Self { $($needed,)+ $($($other: Default::default(),)+)? }
            }
        }
    };
}

/// A reply body. An unknown field is passed over, so that servers can add some.
macro_rules! reply {
    ($($item:tt)*) => {
        #[derive(Debug, Clone, serde::Serialize, serde::Deserialize, utoipa::ToSchema)]
        #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
        $($item)*
    };
}

/// The parameters in a URL's query. An unknown one is refused: a misspelt filter must not pass
/// for no filter.
macro_rules! query {
    ($($item:tt)*) => {
        #[derive(Debug, Clone, Default, serde::Serialize, serde::Deserialize, utoipa::IntoParams)]
        #[serde(deny_unknown_fields)]
        #[into_params(parameter_in = Query)]
        #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
        $($item)*
    };
}

/// One of a fixed set of words.
macro_rules! word {
    ($($item:tt)*) => {
        #[derive(
            Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize, utoipa::ToSchema,
        )]
        #[serde(rename_all = "snake_case")]
        #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
        $($item)*
    };
}

/// Declares a struct whose every field is optional, and is not written when it is absent.
macro_rules! settings {
    ($(#[$doc:meta])* pub struct $name:ident { $($(#[$meta:meta])* pub $field:ident: Option<$type:ty>,)* }) => {
        request! {
            $(#[$doc])*
            #[derive(Default)]
            pub struct $name {
                $(
                    $(#[$meta])*
                    #[serde(default, skip_serializing_if = "Option::is_none")]
                    pub $field: Option<$type>,
                )*
            }
        }
    };
}

mod access;
#[cfg(feature = "agent")]
pub mod agent;
#[cfg(feature = "api")]
pub mod api;
mod app_checks;
mod apps;
mod audit;
mod auth;
mod clients;
mod clock;
mod groups;
mod id;
mod list;
mod name;
mod oauth;
mod passkeys;
mod problem;
mod projects;
mod realms;
mod roster;
mod secret;
mod service_socket;
mod services;
mod sessions;
mod settings;
mod time;
mod tokens;
mod users;

pub use access::*;
pub use app_checks::*;
pub use apps::*;
pub use audit::*;
pub use auth::*;
pub use clients::*;
pub use clock::*;
pub use groups::*;
pub use id::*;
pub use list::*;
pub use name::*;
pub use oauth::*;
pub use passkeys::*;
pub use problem::*;
pub use projects::*;
pub use realms::*;
pub use roster::*;
pub use secret::*;
pub use service_socket::*;
pub use services::*;
pub use sessions::*;
pub use settings::*;
pub use time::*;
pub use tokens::*;
pub use users::*;
