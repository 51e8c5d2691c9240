//! A guard, and `/apps/{app}/check`, give the gate's answer when asked for it, and say when they do not.

use std::{
    io::Write,
    sync::{Arc, Mutex},
};

use axum::{Router, routing::any};
use narthex_guard::{Caller, Guard};
use narthex_server::Embedded;

use crate::{guard::from_vars, harness::*};

fn service(guard: Guard) -> Router {
    let name = async |caller: Caller| caller.name().to_owned();
    Router::new()
        .route("/", any(name))
        .route("/{*path}", any(name))
        .layer(guard)
}

fn ask(caller: &Api, question: &str, method: &str, path: &str) -> Pending {
    let request = json!({ "method": method, "path": path });
    caller.post("/apps/wiki/check", json!({ question: request }))
}

/// What this thread logs.
#[derive(Clone, Default)]
struct Log(Arc<Mutex<Vec<u8>>>);

impl Log {
    fn capture() -> (Self, tracing::subscriber::DefaultGuard) {
        let log = Self::default();
        let writer = log.clone();
        let subscriber = tracing_subscriber::fmt().with_writer(move || writer.clone());
        (log, tracing::subscriber::set_default(subscriber.finish()))
    }

    /// The guard's warnings since the last call.
    fn warnings(&self) -> Vec<String> {
        let text = String::from_utf8(std::mem::take(&mut *self.0.lock().unwrap())).unwrap();
        let lines = text.lines().filter(|line| line.contains("Narthex's guard"));
        lines.map(str::to_owned).collect()
    }
}

impl Write for Log {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

#[tokio::test]
async fn the_gate_its_question_and_a_guard_that_applies_the_routes_agree() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let vars = [
        ("AUTH_MODE", "online"),
        ("AUTH_SERVER_URL", &node.url),
        ("AUTH_APP", "wiki"),
        ("AUTH_APPLY_ROUTES", "true"),
    ];
    let guarded = serve_app(free_port(), service(from_vars(&vars).unwrap())).await;
    let callers = [
        Api::clone(&node),
        node.with(&json!("the app's own")),
        Api::clone(&*root.create("nobody", &[]).await),
        Api::clone(&*root.create("ada", &[global("viewer")]).await),
        Api::clone(
            &*root
                .create("kim", &[on("operator", "resource", "page/7")])
                .await,
        ),
        root.api_token(&["wiki:read"]).await,
        root.api_token(&["docs:read"]).await,
        root.create_service("hook", &[global("operator")]).await,
        Api::clone(&root),
    ];
    let mut seen = std::collections::BTreeSet::new();
    for (method, path) in [
        ("GET", "/"),
        ("POST", "/"),
        ("GET", "/public/x"),
        ("GET", "/public/..;/admin"),
        ("GET", "/ADMIN/x"),
        ("DELETE", "/pages/7"),
        ("POST", "/hooks/x"),
    ] {
        for caller in &callers {
            let gate = caller
                .gate(method, &format!("http://wiki.test{path}"))
                .await;
            let guard = Reply::to(caller.at(&guarded.url).request(method, path)).await;
            let verdict = ask(caller, "gate", method, path).await;
            assert_eq!(guard.status, gate.status, "{method} {path}");
            assert_eq!(verdict.status == 401, gate.status == 401);
            assert_eq!(verdict.json()["allowed"] == true, gate.status == 200);
            if gate.status == 200 {
                assert_eq!(guard.text, gate.header("remote-user"));
            }
            seen.insert(gate.status);
        }
    }
    assert_eq!(Vec::from_iter(seen), [200, 401, 403]);
    // The app `docs` has this path, and its rules must not be borrowed.
    assert_eq!(
        ask(&root, "gate", "GET", "/docs/open").await.ok()["allowed"],
        false
    );
}

#[tokio::test]
async fn the_gates_question_spends_a_one_time_token_and_takes_no_other_beside_it() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let once = root
        .post("/auth/one-time", json!({ "scope": "wiki:read" }))
        .await
        .ok();
    let once = node.with(&once["access_token"]);
    assert_eq!(
        ask(&once, "gate", "POST", "/").await.ok()["missing_scope"],
        "wiki:write"
    );
    assert_eq!(
        ask(&once, "gate", "GET", "/?a=b").await.ok()["allowed"],
        true
    );
    ask(&once, "gate", "GET", "/").await.is(401);

    let both =
        json!({ "gate": { "method": "GET", "path": "/public/x" }, "permission": "wiki:read" });
    root.post("/apps/wiki/check", both.clone())
        .await
        .invalid("expected one of");
    node.post("/apps/wiki/check", both).await.is(401);
}

#[tokio::test]
async fn the_question_about_the_file_keeps_its_yes_and_says_that_no_rule_was_applied() {
    let (_node, root) = Node::start(Database::sqlite()).await;
    let nobody = root.create("nobody", &[]).await;
    let verdict = ask(&nobody, "request", "GET", "/admin/x").await.ok();
    assert_eq!(verdict["allowed"], true);
    assert!(verdict["reason"].text().starts_with("no rule was applied"));
    assert!(verdict["not_applied"].text().contains("routes"));
}

#[tokio::test]
async fn an_online_guard_warns_once_of_the_rules_that_it_does_not_apply() {
    let (log, _capturing) = Log::capture();
    let (node, root) = Node::start(Database::sqlite()).await;
    let guard = || Guard::online(&node.url, "wiki").unwrap();
    let applying = serve_app(free_port(), service(guard().apply_routes().unwrap())).await;
    root.at(&applying.url).fetch("/").await.ok();
    assert_eq!(log.warnings(), [""; 0]);

    let plain = serve_app(free_port(), service(guard())).await;
    let [at_start] = log.warnings().try_into().unwrap();
    assert!(at_start.contains("no rule is applied") && at_start.contains("AUTH_APPLY_ROUTES"));
    for _ in 0..2 {
        root.at(&plain.url).fetch("/").await.ok();
    }
    let [by_server] = log.warnings().try_into().unwrap();
    assert!(by_server.contains("routes and default permissions were not applied"));
}

#[tokio::test]
async fn a_guard_by_itself_says_that_it_has_no_rules_and_cannot_apply_routes() {
    let (log, _capturing) = Log::capture();
    let mut vars = vec![
        ("AUTH_MODE", "oidc"),
        ("AUTH_ISSUER", "http://127.0.0.1:1"),
        ("AUTH_AUDIENCE", "hub"),
    ];
    let _service = service(from_vars(&vars).unwrap());
    let [warning] = log.warnings().try_into().unwrap();
    assert!(warning.contains("no permissions file"), "{warning}");
    for (value, cause) in [
        ("true", "online or embedded"),
        ("perhaps", "expected `true`"),
    ] {
        vars.insert(0, ("AUTH_APPLY_ROUTES", value));
        let refusal = from_vars(&vars).err().unwrap().to_string();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[tokio::test]
async fn an_embedded_guard_applies_the_routes_of_its_config_or_warns_that_it_does_not() {
    let (log, _capturing) = Log::capture();
    let (db, port) = (Database::sqlite(), free_port());
    let (origin, config) = (
        format!("http://localhost:{port}"),
        db.folder.path().join("a.toml"),
    );
    let routes = "routes = [{ path = '/open', public = true }]";
    std::fs::write(&config, format!("[apps.fleet]\nurl = '{origin}'\n{routes}")).unwrap();
    let embedded = Embedded::builder("fleet", format!("{origin}/auth"), db.data_dir());
    let embedded = embedded.config(config).open().await.unwrap();
    let _plain = service(embedded.guard());
    let [warning] = log.warnings().try_into().unwrap();
    assert!(warning.contains("at fleet, the app's routes"), "{warning}");

    let app = serve_app(port, service(embedded.guard().apply_routes().unwrap())).await;
    assert_eq!(
        [app.fetch("/open").await.status, app.fetch("/").await.status],
        [200, 401]
    );
    let page = app.header("accept", "text/html").fetch("/").await;
    assert!(page.header("location").contains("/auth/sign-in?return_to="));
    assert_eq!(log.warnings(), [""; 0]);
}
