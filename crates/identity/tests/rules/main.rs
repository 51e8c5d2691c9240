//! The rules of users, sessions, tokens and access, without HTTP.
#![expect(clippy::unwrap_used, reason = "a failed set-up fails the test")]

mod access;
mod accounts;
mod api_tokens;
mod audit;
mod derived_tokens;
mod escalation;
mod lockout;
mod project_keys;
mod projects;
mod refresh;
mod session_limits;
mod sessions;
mod settings;
mod sign_in;
mod throttle;
