//! The apps that Narthex protects: their URLs and their rules.
//!
//! They are here, and not in the gate, because tokens name them and their permissions files give rights.

mod app;
mod appearance;
mod definition;
mod index;
pub(crate) mod registry;

pub use app::App;
pub use appearance::{Appearance, is_web_url};
pub use definition::{check_host, check_syntax};
pub use index::{AppIndex, RequestHost, Site};
pub use registry::AppRegistry;
