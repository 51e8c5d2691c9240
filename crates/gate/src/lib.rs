//! The gate's question: may this request to an app pass?
//!
//! This crate is for Narthex's own crates, and is outside the compatibility promise.

mod browser;
mod caller;
mod check;
mod decision;
mod explain;
mod manage;
mod refusal;
mod request;
mod resource;

use futures_util::future::BoxFuture;
use narthex_identity::{Identity, protocols::Removal};
use narthex_store::{Result, Store, Tx, db::query, tables::Table};

pub use self::{
    browser::AppCookie,
    caller::{CallerInfo, Credentials},
    check::AppCaller,
    decision::GateAnswer,
    refusal::{GateRefusal, RefusedRequest},
    request::GateRequest,
};

/// The tables that this crate owns.
pub const TABLES: &[Table] = &[
    Table::new("app_codes").expiring("id"),
    Table::new("app_cookies"),
    Table::new("apps"),
];

/// Decides on requests to apps, and signs browsers in to them.
#[derive(Clone, Copy)]
pub struct Gate<'a> {
    identity: &'a Identity,
}

impl<'a> Gate<'a> {
    /// A handle, which holds nothing of its own.
    pub fn new(identity: &'a Identity) -> Self {
        Self { identity }
    }

    fn store(self) -> &'a Store {
        &self.identity.store
    }
}

/// Lists, makes and changes apps.
#[derive(Clone, Copy)]
pub struct Apps<'a> {
    identity: &'a Identity,
}

impl<'a> Apps<'a> {
    /// A handle, which holds nothing of its own.
    pub fn new(identity: &'a Identity) -> Self {
        Self { identity }
    }

    fn store(self) -> &'a Store {
        &self.identity.store
    }
}

/// Deletes the codes and cookies of an app that is being deleted, and hands on those of a session that is replaced.
pub fn on_removal<'a>(tx: &'a mut Tx, removal: Removal<'a>) -> BoxFuture<'a, Result<()>> {
    Box::pin(async move {
        let statements = match removal {
            Removal::App(name) => vec![
                query!("DELETE FROM app_codes WHERE app = $1", name),
                query!("DELETE FROM app_cookies WHERE app = $1", name),
            ],
            Removal::Session { old, successor } => vec![
                query!(
                    "UPDATE app_codes SET session_id = $2 WHERE session_id = $1",
                    old,
                    successor
                ),
                query!(
                    "UPDATE app_cookies SET session_id = $2 WHERE session_id = $1",
                    old,
                    successor
                ),
            ],
            Removal::Project(_) | Removal::ApiToken(_) => Vec::new(),
        };
        for statement in statements {
            statement.execute(tx).await?;
        }
        Ok(())
    })
}
