//! Token exchange.

use super::*;

const BATCH: &str = r#"
    extension.listed = ["wiki:read"]
    clients.listed = { secret_env = "SECRET", grant_types = ["token_exchange"] }

    [clients.batch]
    secret_env = "SECRET"
    redirect_uris = ["https://client.test/callback"]
    grant_types = ["token_exchange", "refresh_token", "authorization_code"]
    scopes = ["wiki:write", "docs:read"]
    id_token_algorithm = "ES256"
"#;

fn exchange(client: &OAuthClient, token: &Value, changes: Value) -> Pending {
    let usual = json!({
        "grant_type": "urn:ietf:params:oauth:grant-type:token-exchange",
        "subject_token": token,
        "subject_token_type": "urn:ietf:params:oauth:token-type:access_token",
        "scope": "wiki:read",
    });
    client.post("token", merged(usual, changes))
}

#[apply(on_both_databases)]
async fn an_exchange_is_a_session_of_its_own_that_names_the_client_and_that_the_user_can_end(
    db: Database,
) {
    let (node, root, _) = start(db, BATCH).await;
    let tokens = exchange(&node.oauth("listed"), &root.token(), json!({}))
        .await
        .ok();
    assert_eq!(
        tokens["issued_token_type"],
        "urn:ietf:params:oauth:token-type:access_token"
    );
    assert_eq!(
        claims(&tokens["access_token"])["act"],
        json!({ "sub": "client:listed" })
    );
    root.post("/auth/logout", Value::Null).await.ok();
    let acting = node.with(&tokens["access_token"]);
    assert_eq!(
        [acting.wiki("GET", "/").await, acting.wiki("PUT", "/").await],
        [200, 403]
    );
    acting
        .post(
            "/users/me/tokens",
            json!({ "name": "x", "scopes": ["wiki:read"] }),
        )
        .await
        .refused(403, "credential_not_allowed");

    let session = claims(&tokens["access_token"])["sid"].text();
    node.sign_in("root")
        .await
        .delete(&format!("/sessions/{session}"))
        .await
        .ok();
    assert_eq!(acting.wiki("GET", "/").await, 401);
}

#[tokio::test]
async fn an_exchange_stays_within_the_users_token_the_clients_list_and_a_day() {
    let (node, root, _) = start(Database::sqlite(), BATCH).await;
    let (batch, reader) = (
        node.oauth("batch"),
        root.api_token(&["wiki:read"]).await.token(),
    );
    for (client, token, scope) in [
        (&batch, &reader, "wiki:write"),
        (&batch, &root.token(), "tools:read"),
        (&batch, &root.token(), "all:read"),
        (&batch, &root.token(), "openid wiki:read"),
        (&node.oauth("listed"), &root.token(), "wiki:write"),
    ] {
        exchange(client, token, json!({ "scope": scope }))
            .await
            .oauth_error(400, "invalid_scope");
    }
    exchange(&node.oauth("web"), &reader, json!({}))
        .await
        .oauth_error(400, "unauthorized_client");
    exchange(&batch, &reader, json!({ "expires_in": "86401" }))
        .await
        .oauth_error(400, "invalid_request");

    let tokens = exchange(&batch, &reader, json!({ "expires_in": "7200" }))
        .await
        .ok();
    node.advance(HOUR);
    let tokens = batch.refresh(&tokens, json!({})).await.ok();
    node.advance(HOUR);
    batch
        .refresh(&tokens, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
}

#[tokio::test]
async fn an_exchange_frees_no_token_from_its_audience() {
    let (node, root, mut browser) = start(Database::sqlite(), BATCH).await;
    let (batch, for_wiki) = (
        node.oauth("batch"),
        json!({ "resource": WIKI, "scope": "wiki:read" }),
    );
    let others = node
        .oauth("web")
        .sign_in(
            &mut browser,
            merged(for_wiki.clone(), json!({ "scope": "openid wiki:read" })),
        )
        .await;
    let machines = node.oauth("backup").own_bearer(json!({})).await.token();
    for token in [
        &others["access_token"],
        &others["id_token"],
        &root.tokens["refresh_token"],
        &machines,
    ] {
        exchange(&batch, token, json!({}))
            .await
            .oauth_error(400, "invalid_request");
    }
    let own = batch.bearer(&mut browser, for_wiki).await.token();
    for bound in [
        exchange(&batch, &own, json!({})),
        exchange(&batch, &root.token(), json!({ "resource": WIKI })),
    ] {
        let caller = node.with(&bound.await.ok()["access_token"]);
        assert!(caller.wiki("GET", "/").await == 200 && !caller.is_signed_in().await);
    }
    let plain = batch.bearer(&mut browser, json!({})).await.token();
    exchange(&batch, &plain, json!({}))
        .await
        .oauth_error(400, "invalid_target");
}

#[apply(on_both_databases)]
async fn what_was_extended_from_an_exchanged_token_ends_with_the_client(db: Database) {
    let (node, root, _) = start(db, "extension.relay = ['wiki:read']").await;
    let client = root
        .create_client(
            "batch",
            json!({ "grant_types": ["token_exchange"], "scopes": ["wiki:read"] }),
        )
        .await;
    let first = exchange(&client, &root.token(), json!({})).await.ok();
    let extension =
        json!({ "token": first["access_token"], "scopes": ["wiki:read"], "expires_in": 60 });
    let second = root
        .create_service("relay", &[])
        .await
        .post("/auth/extend", extension)
        .await
        .ok();
    let callers = [first, second].map(|tokens| node.with(&tokens["access_token"]));
    assert!(callers[0].is_signed_in().await && callers[1].is_signed_in().await);
    root.delete("/clients/batch").await.ok();
    assert!(!callers[0].is_signed_in().await && !callers[1].is_signed_in().await);
}

#[apply(on_both_databases)]
async fn what_was_exchanged_from_a_clients_own_token_ends_with_the_browsers_sign_in(db: Database) {
    let (node, _, mut browser) = start(db, BATCH).await;
    let batch = node.oauth("batch");
    let own = batch
        .bearer(&mut browser, json!({ "resource": WIKI }))
        .await
        .token();
    exchange(&batch, &own, json!({ "resource": TOOLS }))
        .await
        .oauth_error(400, "invalid_target");
    let exchanged = node.with(&exchange(&batch, &own, json!({})).await.ok()["access_token"]);
    assert_eq!(exchanged.wiki("GET", "/").await, 200);
    let page = browser.open("/sign-out").await;
    browser.submit(&page, "/sign-out", &[]).await;
    assert_eq!(exchanged.wiki("GET", "/").await, 401);
}

#[tokio::test]
async fn a_client_that_loses_a_grant_type_loses_what_it_got_by_it() {
    let (node, root, mut browser) = start(Database::sqlite(), "").await;
    let grants =
        |first| json!({ "grant_types": [first, "refresh_token"], "scopes": ["wiki:read"] });
    let client = root.create_client("batch", grants("token_exchange")).await;
    let exchanged = exchange(&client, &root.token(), json!({})).await.ok();
    root.patch("/clients/batch", grants("authorization_code"))
        .await
        .ok();
    let signed_in = client
        .sign_in(&mut browser, json!({ "resource": WIKI }))
        .await;
    for (tokens, next) in [
        (exchanged, "token_exchange"),
        (signed_in, "client_credentials"),
    ] {
        assert_eq!(
            node.with(&tokens["access_token"]).wiki("GET", "/").await,
            401
        );
        client
            .refresh(&tokens, json!({}))
            .await
            .oauth_error(400, "invalid_grant");
        root.patch("/clients/batch", grants(next)).await.ok();
    }
}
