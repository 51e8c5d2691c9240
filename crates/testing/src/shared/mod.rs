//! What the tests of the parts and the end-to-end suite both use.

mod clock;
mod config;
mod database;
mod host;
mod json;

pub use macro_rules_attribute::apply;
pub use serde_json::{Value, json};

pub use self::{clock::*, config::*, database::*, host::*, json::*};
pub use crate::{for_each, on_both_databases};

/// Makes a module of an async function, with one test for each value of its argument.
#[macro_export]
macro_rules! for_each {
    ({ $($case:ident: $value:expr),* } $(#[$meta:meta])* async fn $name:ident $argument:tt $body:block) => {
        $(#[$meta])*
        mod $name {
            use super::*;

            async fn test $argument $body

            $(
                #[tokio::test(flavor = "multi_thread", worker_threads = 2)]
                async fn $case() {
                    test($value).await;
                }
            )*
        }
    };
}

/// Runs a test that takes a [`Database`] once on SQLite and once on PostgreSQL.
#[macro_export]
macro_rules! on_both_databases {
    ($($test:tt)*) => {
        $crate::for_each! {
            { sqlite: Database::sqlite(), postgres: Database::postgres().await }
            $($test)*
        }
    };
}

/// Runs operations or requests side by side.
pub async fn race<F>(racers: impl IntoIterator<Item = F>) -> Vec<F::Output>
where
    F: Future<Output: Send + 'static> + Send + 'static,
{
    let set: tokio::task::JoinSet<_> = racers.into_iter().collect();
    set.join_all().await
}
