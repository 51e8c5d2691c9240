//! Clients that act for themselves; introspection and revocation.

use super::*;

const INACTIVE: &str = r#"{"active":false}"#;

#[tokio::test]
async fn a_secret_comes_by_basic_encoded_or_as_typed_or_in_the_body() {
    let (node, root, _) = start(Database::sqlite(), "").await;
    let encoded = "a+secret%2Bwith%3Asigns%2541+and+32+characters";
    let in_body = |secret| json!({ "client_secret": secret });
    node.oauth("backup").for_itself(json!({})).await.ok();
    node.oauth_with("backup", Some(encoded))
        .for_itself(json!({}))
        .await
        .ok();
    node.oauth_with("backup", None)
        .for_itself(in_body(SECRET))
        .await
        .ok();

    for (id, secret) in [
        ("backup", &SECRET[1..]),
        ("backup", ""),
        ("nobody", SECRET),
        ("native", SECRET),
    ] {
        let reply = node
            .oauth_with(id, Some(secret))
            .for_itself(json!({}))
            .await;
        reply.oauth_error(401, "invalid_client");
        assert!(reply.header("www-authenticate").starts_with("Basic "));
    }
    node.oauth_with("backup", None)
        .for_itself(in_body(encoded))
        .await
        .oauth_error(401, "invalid_client");
    node.oauth_with("backup", None)
        .for_itself(json!({}))
        .await
        .oauth_error(401, "invalid_client");
    node.oauth("backup")
        .for_itself(in_body(SECRET))
        .await
        .oauth_error(400, "invalid_request");
    let is_logged = async || {
        root.get("/audit?action=oauth.authenticate")
            .await
            .text
            .contains("secret is wrong")
    };
    eventually("a wrong secret is in the log", is_logged).await;
}

#[apply(on_both_databases)]
async fn a_client_learns_of_its_own_tokens_and_with_the_permission_of_every_bearer(db: Database) {
    let (node, root, mut browser) = start(db, "").await;
    let (web, backup) = (node.oauth("web"), node.oauth("backup"));
    let own = web
        .sign_in(
            &mut browser,
            json!({ "resource": WIKI, "scope": "openid wiki:read" }),
        )
        .await;
    let told = web.introspect(&own["access_token"]).await;
    for (field, value) in [
        ("client_id", "web"),
        ("aud", WIKI),
        ("scope", "openid wiki:read"),
    ] {
        assert_eq!(told[field], value);
    }
    assert_eq!(told["exp"], claims(&own["access_token"])["exp"]);
    assert_eq!(told.get("username"), None);
    assert_eq!(
        backup.introspect(&own["access_token"]).await,
        merged(told, json!({ "username": "root" }))
    );

    let opaque = node
        .post(
            "/auth/login",
            json!({ "username": "root", "password": PASSWORD, "mode": "opaque" }),
        )
        .await
        .ok();
    let one_time = root
        .post("/auth/one-time", json!({ "scope": "wiki:read" }))
        .await
        .ok();
    let others = [
        root.token(),
        opaque["access_token"].clone(),
        one_time["access_token"].clone(),
        root.api_token(&["wiki:read"]).await.token(),
        root.create_project("shop", "viewer").await.token(),
        backup.own_bearer(json!({})).await.token(),
    ];
    for token in &others {
        assert_eq!(web.introspect(token).await.to_string(), INACTIVE);
        assert_eq!(backup.introspect(token).await["active"], true);
    }
    assert_eq!(
        node.with(&others[2]).wiki("GET", "/").await,
        200,
        "introspection spent it"
    );
    for dead in [
        &own["id_token"],
        &own["refresh_token"],
        &json!("noise"),
        &others[2],
    ] {
        assert_eq!(backup.introspect(dead).await.to_string(), INACTIVE);
    }
    assert_eq!(web.introspect(&own["refresh_token"]).await["active"], true);
    web.refresh(&own, json!({})).await.ok();
    node.advance(15 * MINUTE);
    for spent in [&own["refresh_token"], &own["access_token"]] {
        assert_eq!(web.introspect(spent).await.to_string(), INACTIVE);
    }
}

#[tokio::test]
async fn introspection_takes_a_secret_or_a_bearer_with_the_permission() {
    let (node, root, _) = start(Database::sqlite(), "").await;
    let form = json!({ "token": root.token() });
    node.oauth("native")
        .post("introspect", form.clone())
        .await
        .oauth_error(401, "invalid_client");
    let ask = |caller: &Api| Reply::to(caller.request("POST", "/oauth/introspect").form(&form));
    ask(&node).await.oauth_error(401, "invalid_client");
    ask(&*root.create("ada", &[global("operator")]).await)
        .await
        .is(403);
    assert_eq!(
        ask(&*root
            .create_with("bob", &["narthex.tokens:introspect"])
            .await)
        .await
        .ok()["username"],
        "root"
    );
}

#[apply(on_both_databases)]
async fn a_revoked_access_token_stays_dead_across_a_restart_and_takes_no_other_with_it(
    db: Database,
) {
    let (node, _, mut browser) = start(db, "").await;
    let (web, backup) = (node.oauth("web"), node.oauth("backup"));
    let (revoked, kept) = (
        backup.own_bearer(json!({})).await,
        backup.own_bearer(json!({})).await,
    );
    let tokens = web.sign_in(&mut browser, json!({})).await;
    let of_user = node.with(&tokens["access_token"]);
    assert!(revoked.is_signed_in().await && of_user.userinfo().await.status == 200);
    backup.revoke(&revoked.token()).await.is(200);
    web.revoke(&of_user.token()).await.is(200);
    assert!(!revoked.is_signed_in().await && of_user.userinfo().await.status == 401);

    let node = node.stop().await.start_bare().await;
    node.narthex.sweep().await.unwrap();
    assert!(!revoked.is_signed_in().await && kept.is_signed_in().await);
    web.refresh(&tokens, json!({})).await.ok();
}

#[apply(on_both_databases)]
async fn revoking_a_refresh_token_ends_its_session_and_only_its_client_may(db: Database) {
    let (node, root, mut browser) = start(db, "").await;
    let (web, native) = (node.oauth("web"), node.oauth("native"));
    let tokens = web.sign_in(&mut browser, json!({})).await;
    let api_token = root.api_token(&["all:read"]).await;
    for foreign in [
        &tokens["refresh_token"],
        &tokens["access_token"],
        &root.token(),
        &api_token.token(),
    ] {
        native
            .revoke(foreign)
            .await
            .oauth_error(400, "unauthorized_client");
    }
    node.with(&tokens["access_token"]).userinfo().await.ok();
    for token in [
        &tokens["refresh_token"],
        &tokens["refresh_token"],
        &json!("noise"),
    ] {
        web.revoke(token).await.is(200);
    }
    node.with(&tokens["access_token"]).userinfo().await.is(401);
}
