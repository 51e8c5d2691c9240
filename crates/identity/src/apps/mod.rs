//! The apps that Narthex protects: their URLs and their rules.
//!
//! They are here, and not in the gate, because tokens name them and their permissions files give rights.

mod app;
mod definition;
pub(crate) mod registry;

pub use app::{App, AppIndex};
pub use definition::check_syntax;
pub use registry::AppRegistry;
