//! schemathesis makes up requests from the OpenAPI document, and holds the replies against it.

use std::{collections::BTreeMap, pin::pin, process::Output};

use axum::{Json, Router, extract::Path, routing::post};
use serde::Deserialize;
use tokio::{
    process::Command,
    sync::{mpsc, oneshot},
};

use super::{
    Operation,
    fixtures::{CONFIG, Fixture, Fixtures},
    operations,
};
use crate::harness::*;

/// The fewest operations that must give a 2xx. A new one that gives none needs a fixture or an example.
const FLOOR: usize = 139;

/// A request as schemathesis made it up.
#[derive(Deserialize)]
struct Generated {
    /// Those of its three parts that are invalid on purpose.
    invalid: Vec<String>,
    path: Value,
    query: Value,
    body: Value,
}

struct Run {
    fixtures: Fixtures,
    operations: Vec<Operation>,
    /// Each operation's, until a success may have used it up.
    made: BTreeMap<String, Fixture>,
    replies: BTreeMap<String, Vec<Value>>,
}

impl Run {
    async fn fill(&mut self, id: String, case: Generated) -> Value {
        if !self.made.contains_key(&id) {
            let operation = self.operations.iter().find(|it| it.id == id).unwrap();
            self.made
                .insert(id.clone(), self.fixtures.make(operation).await);
        }
        let real = &self.made[&id];
        let filled = |part: &str, mut generated: Value, real: &Value| {
            if generated.is_object() && !case.invalid.iter().any(|it| it == part) {
                name_what_exists(&mut generated);
                // A null in the request is kept, since it differs from a field that is left out.
                let fields = generated.as_object_mut().unwrap();
                fields.extend(real.as_object().cloned().unwrap_or_default());
                fields.retain(|name, _| real.get(name) != Some(&Value::Null));
            }
            generated
        };
        let mut body = filled("body", case.body, &real.body);
        keep_on_loopback(&mut body, self.fixtures.own_port);
        json!({
            "headers": real.headers,
            "path": filled("path", case.path, &real.path),
            "query": filled("query", case.query, &real.query),
            "body": body,
        })
    }

    fn note(&mut self, id: String, reply: Value) {
        let only_reads = self
            .operations
            .iter()
            .any(|it| it.id == id && it.method == "GET");
        if is_success(&reply) && !only_reads {
            self.made.remove(&id);
        }
        self.replies.entry(id).or_default().push(reply);
    }

    /// Answers the hooks of `schemathesis` until it ends.
    async fn serve(&mut self, mut schemathesis: Command) -> Output {
        let (sender, mut calls) = mpsc::unbounded_channel();
        let hook = async move |Path(route): Path<(String, String)>, Json(message): Json<Value>| {
            let (answer, answered) = oneshot::channel();
            sender.send((route, message, answer)).unwrap();
            Json::<Value>(answered.await.unwrap())
        };
        let hooks = Router::new().route("/{hook}/{operation}", post(hook));
        let hooks = serve_app(self.fixtures.own_port, hooks).await;
        schemathesis.env("NARTHEX_TEST_FIXTURES", &hooks.url);
        let mut ended = pin!(schemathesis.kill_on_drop(true).output());
        loop {
            let ((hook, id), message, answer) = tokio::select! {
                output = &mut ended => return output.unwrap(),
                Some(call) = calls.recv() => call,
            };
            let mut filled = Value::Null;
            match hook.as_str() {
                "fill" => {
                    filled = self
                        .fill(id, serde_json::from_value(message).unwrap())
                        .await
                }
                _ => self.note(id, message),
            }
            answer.send(filled).unwrap();
        }
    }
}

fn is_success(reply: &Value) -> bool {
    (200..300).contains(&reply["status"].as_u64().unwrap())
}

/// Puts a real role or project wherever a request names one, and leaves out the cursor of a page.
fn name_what_exists(value: &mut Value) {
    if let Some(items) = value.as_array_mut() {
        items.iter_mut().for_each(name_what_exists);
    }
    let Some(fields) = value.as_object_mut() else {
        return;
    };
    fields.remove("after");
    for (name, value) in fields {
        match name.as_str() {
            "role" if value.is_string() => *value = json!("viewer"),
            "project" if value.is_string() => *value = json!("default"),
            "default_roles" if value.is_array() => *value = json!(["viewer"]),
            _ => name_what_exists(value),
        }
    }
}

/// Whatever a realm would connect to is the test's own listener, also in a body that is invalid.
fn keep_on_loopback(body: &mut Value, port: u16) {
    for (name, value) in body.as_object_mut().into_iter().flatten() {
        match name.as_str() {
            "server" if value.is_string() => *value = json!("127.0.0.1"),
            "issuer_url" | "idp_metadata_url" if value.is_string() => {
                *value = json!(format!("http://127.0.0.1:{port}"));
            }
            "port" if value.is_u64() => *value = json!(port),
            _ => {}
        }
    }
    if body["server"].is_string() && body["port"].is_null() {
        body["port"] = json!(port);
    }
}

#[apply(on_both_databases)]
async fn each_operation_succeeds_and_no_reply_is_a_server_error_or_unlike_the_document(
    db: Database,
) {
    // CI fuzzes one database, and PostgreSQL is the stricter about what it stores.
    let quick = db.url.as_ref().map_or("examples", |_| "examples,fuzzing");
    let (mail, own_port) = (MailServer::start().await, free_port());
    let config = format!("{CONFIG}\n{}", mail.config());
    let (node, root) = Setup::new(db).with_clients(&config).start().await;
    let (url, operations) = (node.url.clone(), operations(&node).await);
    let mut run = Run {
        fixtures: Fixtures::new(node, root, mail, own_port),
        operations,
        made: BTreeMap::new(),
        replies: BTreeMap::new(),
    };

    let (folder, ours) = (
        tempfile::tempdir().unwrap(),
        in_repository("crates/cli/tests/python"),
    );
    let mut command = Command::new("python3");
    command
        .current_dir(&folder)
        .env("PYTHONPATH", from_pypi(""))
        .env("PYTHONDONTWRITEBYTECODE", "1")
        .env("NO_PROXY", "*")
        .env("SCHEMATHESIS_HOOKS", ours.join("schemathesis_hooks.py"))
        .arg(from_pypi("bin/schemathesis"))
        .arg("--config-file")
        .arg(ours.join("schemathesis.toml"))
        .args(["run", &format!("{url}/api/v1/openapi.json"), "--url", &url])
        .args(["--max-examples", &soaking(2, 100).to_string(), "--phases"])
        .arg([quick, "examples,coverage,fuzzing"][soaking(0, 1)]);
    let output = run.serve(command).await;
    println!(
        "{}",
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat())
    );

    let mut succeeded = run.operations.len();
    for Operation { id, .. } in &run.operations {
        let replies = run.replies.get(id).cloned().unwrap_or_default();
        if !replies.iter().any(is_success) {
            println!(
                "{id} gave no 2xx, but {}",
                json!(replies[..replies.len().min(3)])
            );
            succeeded -= 1;
        }
    }
    let replies: Vec<_> = run.replies.values().flatten().collect();
    println!(
        "{succeeded} of {} operations gave a 2xx, as did {} of {} requests",
        run.operations.len(),
        replies.iter().filter(|reply| is_success(reply)).count(),
        replies.len(),
    );
    assert!(output.status.success(), "schemathesis found the above");
    assert!(succeeded >= FLOOR);
}
