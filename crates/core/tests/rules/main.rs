//! The config, reloading, and how the parts fit together.
#![expect(
    clippy::unwrap_used,
    clippy::panic,
    reason = "a failed set-up fails the test"
)]

mod config;
mod reload;
mod tables;
