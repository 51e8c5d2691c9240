//! What the tests stand on. Each test imports all of it.

mod api;
mod authenticator;
mod database;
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

use std::{
    net::TcpListener,
    path::{Path, PathBuf},
    process::Command,
    sync::atomic::{AtomicU16, Ordering},
    time::Duration,
};

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
pub(crate) use macro_rules_attribute::apply;
pub(crate) use serde_json::{Value, json};

pub(crate) use self::{
    api::{Api, Pending, Reply},
    authenticator::Authenticator,
    database::{Cluster, Database},
    directory::{ADA_DN, BIND_PASSWORD, Directory, ldif_person},
    fake_browser::FakeBrowser,
    idp::{Idp, SamlAnswer, between},
    issuer::{HUB_PERMISSIONS, Issuer},
    mail::MailServer,
    node::{Node, PASSWORD, Person, Setup, TestClock},
    oauth::{CALLBACK, CLIENTS, OAuthClient, SECRET, query_of},
    peer::{Peer, from_pypi, node_script},
    process::{Cli, Process, narthex},
    provider::{CLIENT_SECRET, Provider},
    proxy::{Proxy, Recipe, RunningProxy, echo_app},
    relay::{Network, Relay},
    sample_data::{HOME, SampleData},
    service::{Machine, Socket},
};

pub(crate) const SECOND: Duration = Duration::from_secs(1);
pub(crate) const MINUTE: Duration = Duration::from_secs(60);
pub(crate) const HOUR: Duration = Duration::from_secs(60 * 60);
pub(crate) const DAY: Duration = Duration::from_secs(24 * 60 * 60);

/// An id that nothing has.
pub(crate) const NOBODY: &str = "00000000-0000-7000-8000-000000000000";

pub(crate) trait Text {
    /// The string that this JSON value must be.
    fn text(&self) -> String;

    /// The value of `field` in each item of a page.
    fn each(&self, field: &str) -> Vec<Value>;
}

impl Text for Value {
    #[track_caller]
    fn text(&self) -> String {
        self.as_str().expect("a JSON string").to_owned()
    }

    #[track_caller]
    fn each(&self, field: &str) -> Vec<Value> {
        let items = self["items"].as_array().expect("a page");
        items.iter().map(|item| item[field].clone()).collect()
    }
}

pub(crate) fn global(role: &str) -> Value {
    json!({ "role": role, "scope": { "kind": "global" } })
}

pub(crate) fn on(role: &str, kind: &str, value: &str) -> Value {
    json!({ "role": role, "scope": { "kind": kind, "value": value } })
}

/// `usual` with `changes`, in which null leaves a field out.
pub(crate) fn merged(mut usual: Value, changes: Value) -> Value {
    let claims = usual.as_object_mut().unwrap();
    claims.extend(changes.as_object().unwrap().clone());
    claims.retain(|_, value| !value.is_null());
    usual
}

/// A JWT's header (0) or claims (1), unverified.
pub(crate) fn jwt_part(jwt: &str, part: usize) -> Value {
    let json = BASE64_URL_SAFE_NO_PAD.decode(jwt.split('.').nth(part).unwrap());
    serde_json::from_slice(&json.unwrap()).unwrap()
}

/// Runs requests side by side.
pub(crate) async fn race<F>(requests: impl IntoIterator<Item = F>) -> Vec<Reply>
where
    F: Future<Output = Reply> + Send + 'static,
{
    let set: tokio::task::JoinSet<_> = requests.into_iter().collect();
    set.join_all().await
}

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

/// Runs a program that must succeed, and gives its output.
pub(crate) fn output_of(command: &mut Command) -> String {
    let output = command.output();
    let output = output.unwrap_or_else(|error| panic!("{command:?}: {error}; see scripts/test"));
    let [stdout, stderr] = [&output.stdout, &output.stderr].map(|o| String::from_utf8_lossy(o));
    assert!(output.status.success(), "{command:?}:\n{stdout}\n{stderr}");
    stdout.trim().to_owned()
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

/// Runs `openssl` in `folder`.
pub(crate) fn openssl(folder: &Path, args: &str) -> String {
    output_of(
        Command::new("openssl")
            .current_dir(folder)
            .args(args.split(' ')),
    )
}

/// Makes `key.pem`, and a `cert.pem` that is its own authority, for a server on loopback.
pub(crate) fn certify_localhost(folder: &Path) {
    openssl(
        folder,
        "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem \
         -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1 -addext basicConstraints=CA:FALSE",
    );
}

pub(crate) fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../..")
        .join(path)
}

/// A port below those that the kernel hands to outgoing connections, so that it stays free.
pub(crate) fn free_port() -> u16 {
    static NEXT: AtomicU16 = AtomicU16::new(0);
    let start = (std::process::id() % 20) as u16 * 1000;
    let next = || 10_000 + (start + NEXT.fetch_add(1, Ordering::Relaxed)) % 20_000;
    let mut ports = std::iter::repeat_with(next);
    ports
        .find(|port| TcpListener::bind(("127.0.0.1", *port)).is_ok())
        .unwrap()
}
