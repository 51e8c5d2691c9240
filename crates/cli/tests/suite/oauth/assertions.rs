//! Clients that authenticate by `private_key_jwt`.

use std::sync::{Arc, Mutex};

use axum::{Json, Router};

use crate::harness::*;

fn bot(keys: Value) -> Value {
    merged(
        json!({ "client_id": "bot", "grant_types": ["client_credentials"] }),
        keys,
    )
}

#[apply(on_both_databases)]
async fn a_jwt_counts_once_if_the_clients_key_signed_it_for_this_server(db: Database) {
    let ((node, root), key) = (Node::start(db).await, ClientKey::new(1));
    assert_eq!(
        root.post("/clients", bot(json!({ "jwks": key.set() })))
            .await
            .ok()["secret"],
        Value::Null
    );
    let tokens = key
        .ask(
            &node,
            json!({ "aud": [format!("{}/oauth/token", node.url)], "jti": "once" }),
        )
        .await
        .ok();

    let now = node.now().seconds();
    for changes in [
        json!({ "jti": "once" }),
        json!({ "jti": 1 }),
        json!({ "iss": "other" }),
        json!({ "aud": "https://other.test" }),
        json!({ "aud": [node.url, "https://other.test"] }),
        json!({ "exp": now - 61 }),
        json!({ "exp": now + 7200 }),
        json!({ "nbf": now + 120 }),
    ] {
        key.ask(&node, changes)
            .await
            .oauth_error(401, "invalid_client");
    }
    ClientKey::new(2)
        .ask(&node, json!({}))
        .await
        .oauth_error(401, "invalid_client");
    // It has no secret, and is no public client for that.
    node.oauth_with("bot", None)
        .for_itself(json!({}))
        .await
        .oauth_error(401, "invalid_client");
    root.patch("/clients/bot", json!({ "jwks": null }))
        .await
        .invalid("public");

    assert!(node.with(&tokens["access_token"]).is_signed_in().await);
    root.patch("/clients/bot", json!({ "jwks": ClientKey::new(2).set() }))
        .await
        .ok();
    assert!(!node.with(&tokens["access_token"]).is_signed_in().await);
    let secret = json!({ "keys": [{ "kty": "oct", "k": "c2VjcmV0" }] });
    root.patch("/clients/bot", json!({ "jwks": secret }))
        .await
        .invalid("jwks: it holds a private key");
}

#[tokio::test(flavor = "multi_thread")]
async fn published_keys_are_fetched_again_for_a_new_one_but_not_at_each_request() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let published = Arc::new(Mutex::new(ClientKey::new(1).set()));
    let shown = Arc::clone(&published);
    let site = serve_app(
        free_port(),
        Router::new().fallback(async move || Json(shown.lock().unwrap().clone())),
    )
    .await;
    root.post("/clients", bot(json!({ "jwks_uri": site.url })))
        .await
        .ok();
    ClientKey::new(1).ask(&node, json!({})).await.ok();

    *published.lock().unwrap() = ClientKey::new(2).set();
    ClientKey::new(2).ask(&node, json!({})).await.is(401);
    node.advance(10 * SECOND);
    ClientKey::new(2).ask(&node, json!({})).await.ok();
    ClientKey::new(1).ask(&node, json!({})).await.is(401);
}
