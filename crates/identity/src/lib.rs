//! Who is calling, and what they may do: users, sessions, tokens, projects and access.
//!
//! A front end turns a credential into a [`Caller`], asks for a [`Permit`], and passes that to an operation of
//! one of the [`areas`]. Only the decision code can make a permit, so no front end can skip a check.
//!
//! It speaks no protocol. What it needs of one is in [`protocols`].
//!
//! This crate is for Narthex's own crates, and is outside the compatibility promise.

#![expect(missing_docs, reason = "it is internal, and a name often says it all")]

pub mod access;
pub mod actor;
pub mod admission;
pub mod apps;
pub mod areas;
mod audit;
mod base_url;
mod commit;
pub mod config;
mod identity;
pub mod mail;
pub mod projects;
pub mod protocols;
pub mod sessions;
mod settings;
pub mod throttle;
pub mod tokens;
pub mod users;

pub use access::{need, permit::Permit};
pub use actor::{Actor, Caller, Sender};
pub use base_url::BaseUrl;
pub use identity::Identity;
use narthex_store::tables::Table;
pub use settings::check_session_limits;

/// The tables that this crate owns.
pub const TABLES: &[Table] = &[
    Table::new("access_keys"),
    Table::new("account_links").expiring("secret_hash"),
    Table::new("api_tokens").expiring("id"),
    Table::new("default_roles"),
    Table::new("grants"),
    Table::new("identities"),
    Table::new("invites").expiring("id"),
    Table::new("members"),
    Table::new("passkeys"),
    Table::new("projects"),
    Table::new("recovery_codes"),
    Table::new("roles"),
    Table::new("sessions").expiring("id"),
    Table::new("signing_keys")
        .expiring("id")
        .sealing("private_key", "id"),
    Table::new("throttle_failures").expiring("id"),
    Table::new("throttle_known_pairs").expiring("counter"),
    Table::new("throttle_locks").expiring("counter"),
    Table::new("user_groups"),
    Table::new("users").sealing("totp_secret", "id"),
    Table::new("withdrawn_grants"),
    Table::new("withdrawn_members"),
];
