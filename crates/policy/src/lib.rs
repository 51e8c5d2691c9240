//! Who may do what, as pure functions.
//!
//! This crate has no I/O, no async and no clock. [`Authority::decide`] is the one place where
//! Narthex says yes, whether the question came from the gate, the API or a page.
//!
//! ```
//! use narthex_policy::{Authority, Catalogue, Grant, Grants, Role, Scope, Target, TokenScopes};
//!
//! let editor = Role::new("editor".parse()?, vec!["wiki:*".parse()?]);
//! let grants = Grants::compile(vec![Grant::new("g1", editor.into(), Scope::Global)]);
//! let scopes: TokenScopes = "wiki:read".parse()?;
//! let catalogue = Catalogue::default();
//! let caller = Authority::new(&grants, &scopes, &catalogue);
//!
//! assert!(caller.decide(&"wiki.pages:read".parse()?, &Target::global()).is_allowed());
//! assert!(!caller.decide(&"wiki.pages:write".parse()?, &Target::global()).is_allowed());
//! # Ok::<(), narthex_policy::Invalid>(())
//! ```

mod catalogue;
mod decide;
mod foreign_syntax;
mod grants;
mod invalid;
mod permission;
mod permissions_file;
mod readings;
#[doc(hidden)]
pub mod reply;
mod routes;
mod scope;
mod slug;
mod token_scope;

pub use catalogue::{Catalogue, Entry};
pub use decide::{Authority, Decision};
#[doc(hidden)]
pub use foreign_syntax::{ensure_own_syntax, foreign_syntax};
pub use grants::{Grant, Grants, Role};
pub use invalid::Invalid;
pub use permission::{Access, Pattern, Permission};
pub use permissions_file::{
    Ask, Holder, NamePattern, Owned, PermissionsFile, Right, RoleRules, Ruling,
};
pub use readings::{Reading, readings};
pub use routes::{Demand, PathPattern, Route, RouteTable, Template, same_but_for_case};
pub use scope::{Label, Scope, Target};
pub use slug::{RoleName, Slug};
pub use token_scope::{TokenScope, TokenScopes};
