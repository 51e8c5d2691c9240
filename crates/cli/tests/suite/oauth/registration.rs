//! Dynamic registration.

use super::*;

const OPEN: &str = "oauth.dynamic_registration = true";

#[apply(on_both_databases)]
async fn a_client_registers_with_the_grants_that_a_stranger_may_have(db: Database) {
    let (node, root, mut browser) = start(db, OPEN).await;
    let metadata = json!({
        "client_id": "web", "roles": ["admin"], "application_type": "native", "token_endpoint_auth_method": null,
        "grant_types": ["implicit", "client_credentials", "authorization_code"],
        "redirect_uris": ["editor://callback", CALLBACK],
    });
    let registered = node.register_client(metadata).await.is(201);
    assert_eq!(
        [&registered["grant_types"], &registered["redirect_uris"]],
        [&json!(["authorization_code"]), &json!([CALLBACK])]
    );
    let client = node.oauth_with(
        &registered["client_id"].text(),
        registered["client_secret"].as_str(),
    );
    client
        .bearer(&mut browser, json!({ "resource": TOOLS }))
        .await
        .tools()
        .await
        .ok();
    client
        .for_itself(json!({}))
        .await
        .oauth_error(400, "unauthorized_client");

    let path = format!("/clients/{}", client.id);
    assert_eq!(root.get(&path).await.ok()["roles"], json!([]));
    root.patch(&path, json!({ "roles": ["admin"] }))
        .await
        .refused(409, "read_only");
    root.delete(&path).await.is(204);
}

#[tokio::test]
async fn bad_metadata_gets_the_standards_error() {
    let (node, _, _) = start(Database::sqlite(), OPEN).await;
    for uri in [
        "http://client.test/cb",
        "javascript:alert(1)",
        "editor://cb",
        "https://a.test/#x",
        "https://u@a.test/",
        "cb",
    ] {
        node.register_client(json!({ "redirect_uris": [uri] }))
            .await
            .oauth_error(400, "invalid_redirect_uri");
    }
    for metadata in [
        json!({ "grant_types": ["password"] }),
        json!({ "token_endpoint_auth_method": "private_key_jwt" }),
        json!({ "client_name": "a\nb" }),
        json!({ "redirect_uris": CALLBACK }),
        json!({ "id_token_signed_response_alg": "none" }),
    ] {
        node.register_client(metadata)
            .await
            .oauth_error(400, "invalid_client_metadata");
    }
}

#[apply(on_both_databases)]
async fn registrations_are_rationed_by_address_also_in_parallel(db: Database) {
    let (node, _, _) = start(db, OPEN).await;
    let stranger = node.from("203.0.113.7");
    let mut replies = Vec::new();
    for _ in 0..5 {
        replies.extend(race((0..8).map(|_| stranger.register_client(json!({})))).await);
    }
    assert_eq!((count(&replies, 201), count(&replies, 429)), (30, 10));
    assert_eq!(
        stranger
            .register_client(json!({}))
            .await
            .header("retry-after"),
        "300"
    );
    stranger.login("root", PASSWORD).await.ok();
    node.from("203.0.113.8")
        .register_client(json!({}))
        .await
        .is(201);
}

#[apply(on_both_databases)]
async fn an_unused_client_expires_after_a_day_and_a_used_one_after_ninety(db: Database) {
    let (node, _, mut browser) = start(db, OPEN).await;
    let register = async || {
        node.oauth_with(
            &node.register_client(json!({})).await.ok()["client_id"].text(),
            None,
        )
    };
    let (unused, used) = (register().await, register().await);
    used.sign_in(&mut browser, json!({})).await;
    let is_known = async |client: &OAuthClient| client.revoke(&json!("x")).await.status == 200;
    assert!(is_known(&unused).await);
    node.advance(DAY);
    assert!(!is_known(&unused).await && is_known(&used).await);
    node.advance(90 * DAY);
    assert!(!is_known(&used).await);
    node.narthex.sweep().await.unwrap();
    assert_eq!(node.db().count("clients").await, 4);
}

#[tokio::test]
async fn past_ten_thousand_unused_clients_the_oldest_makes_room() {
    let (node, _, _) = start(Database::sqlite(), OPEN).await;
    let oldest = node.oauth_with(
        &node.register_client(json!({})).await.ok()["client_id"].text(),
        None,
    );
    node.db().execute(
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 9999)
         INSERT INTO clients (id, public_id, source, name, secret_id, redirect_uris, post_logout_redirect_uris,
                              grant_types, pkce, id_token_algorithm, asks_consent, used, created_at, expires_at)
         SELECT i, i, source, name, secret_id, '', '', '', 1, 'ES256', 1, 0, created_at, expires_at + i
         FROM n, clients WHERE source = 'registration'",
    ).await;
    node.register_client(json!({})).await.is(201);
    oldest
        .revoke(&json!("x"))
        .await
        .oauth_error(401, "invalid_client");
    assert_eq!(node.db().count("clients").await, 10_004);
}

#[tokio::test]
async fn switching_registration_off_stops_the_clients_that_came_by_it() {
    let (node, _, mut browser) = start(Database::sqlite(), OPEN).await;
    let client = node.oauth_with(
        &node.register_client(json!({})).await.ok()["client_id"].text(),
        None,
    );
    let token = client
        .bearer(&mut browser, json!({ "resource": TOOLS }))
        .await;
    let _node = node.stop().await.with_clients("").start_bare().await;
    token.tools().await.is(401);
}
