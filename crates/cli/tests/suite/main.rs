//! Narthex from the outside, against real peers. One binary, to save link time.
#![expect(
    clippy::unwrap_used,
    clippy::expect_used,
    clippy::panic,
    reason = "a failed set-up fails the test"
)]

macro_rules! through_each_proxy {
    ($($test:tt)*) => {
        narthex_testing::for_each! {
            { nginx: Proxy::Nginx, caddy: Proxy::Caddy, traefik: Proxy::Traefik, envoy: Proxy::Envoy }
            $($test)*
        }
    };
}

mod harness;

mod access;
mod accounts;
mod admission;
mod api_tokens;
mod app_checks;
mod app_sign_in;
mod apps;
mod audit;
mod backups;
mod bad_input;
mod browser;
mod cluster;
mod command_line;
mod console;
mod crashes;
mod credential_acceptance;
mod derived_tokens;
mod email;
mod embedding;
mod escalation;
mod examples;
mod failover;
mod faults;
mod first_start;
mod floods;
mod foreign_patterns;
mod formats;
mod gate;
mod guard;
mod guard_routes;
mod identity_linking;
mod import;
mod interference;
mod jwt;
mod ldap;
mod lockout;
mod manual;
mod model;
mod monitoring;
mod named_rights;
mod oauth;
mod oidc;
mod openapi;
mod pages;
mod parsers;
mod passkeys;
mod project_keys;
mod projects;
mod proxies;
mod realms;
mod refresh;
mod released;
mod reload;
mod remote_commands;
mod reports;
mod reset;
mod saml;
mod saml_altered;
mod second_factor;
mod services;
mod sessions;
mod settings;
mod sources;
mod storage;
mod system_keys;
mod throttle;
mod trust;
mod websocket;
mod withdrawn;
