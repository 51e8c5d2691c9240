//! What the tests stand on. Each test imports all of it.

mod api;
mod authenticator;

mod client_key;
mod directory;
mod fake_browser;
mod idp;
mod issuer;
mod mail;
mod node;
mod oauth;
mod peer;
mod process;
mod provider;
mod proxy;
mod relay;
mod sample_data;
mod service;
mod totp;

use std::{path::Path, process::Command, time::Duration};

pub(crate) use narthex_testing::shared::*;

pub(crate) use self::{
    api::{Api, Pending, Reply},
    authenticator::Authenticator,
    client_key::ClientKey,
    directory::{ADA_DN, BIND_PASSWORD, Directory, ldif_person},
    fake_browser::FakeBrowser,
    idp::{Idp, SamlAnswer, between},
    issuer::{HUB_PERMISSIONS, Issuer},
    mail::MailServer,
    node::{Node, Person, Setup},
    oauth::{OAuthClient, query_of},
    peer::{Peer, from_pypi, node_script},
    process::{Cli, DatabaseCommand, Process, narthex, run_by},
    provider::{CLIENT_SECRET, Provider},
    proxy::{Proxy, Recipe, RunningProxy, echo_app},
    relay::{Network, Relay},
    sample_data::{HOME, SampleData},
    service::{Machine, Socket},
};

/// How many of `replies` have this status.
pub(crate) fn count(replies: &[Reply], status: u16) -> usize {
    replies.iter().filter(|r| r.status == status).count()
}

/// Waits for something that another process or node brings about.
pub(crate) async fn eventually(what: &str, holds: impl AsyncFn() -> bool) {
    for _ in 0..1500 {
        if holds().await {
            return;
        }
        tokio::time::sleep(Duration::from_millis(20)).await;
    }
    panic!("it never came true that {what}");
}

/// Waits for a peer to listen.
pub(crate) async fn await_port(port: u16) {
    let listens = async || std::net::TcpStream::connect(("127.0.0.1", port)).is_ok();
    eventually("a peer listens; see scripts/test", listens).await;
}

/// Serves an axum app on a free loopback port until the test ends.
pub(crate) async fn serve_app(port: u16, app: axum::Router) -> Api {
    let listener = tokio::net::TcpListener::bind(("127.0.0.1", port))
        .await
        .unwrap();
    let app = app.into_make_service_with_connect_info::<std::net::SocketAddr>();
    tokio::spawn(axum::serve(listener, app).into_future());
    Api::new(&format!("http://localhost:{port}"))
}

/// What a command that must exit with 1 says of it.
#[track_caller]
pub(crate) fn failure(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert_eq!(output.status.code(), Some(1), "{output:?}");
    String::from_utf8(output.stderr).unwrap()
}

/// `quick`, or the long form's figure when `scripts/soak` runs the tests.
pub(crate) fn soaking(quick: usize, long: usize) -> usize {
    if std::env::var_os("NARTHEX_TEST_SOAK").is_some() {
        long
    } else {
        quick
    }
}

/// Makes `key.pem`, and a `cert.pem` that is its own authority, for a server on loopback.
pub(crate) fn certify_localhost(folder: &Path) {
    openssl(
        folder,
        "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem \
         -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1 -addext basicConstraints=CA:FALSE",
    );
}
