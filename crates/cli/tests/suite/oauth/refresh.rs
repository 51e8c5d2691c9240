//! A client's refresh tokens, and how long its session lasts.

use super::*;

#[apply(on_both_databases)]
async fn a_refresh_token_is_its_clients_alone(db: Database) {
    let (node, root, mut browser) = start(db, "").await;
    let web = node.oauth("web");
    let tokens = web.sign_in(&mut browser, json!({})).await;
    node.oauth("native")
        .refresh(&tokens, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
    node.oauth_with("web", None)
        .refresh(&tokens, json!({}))
        .await
        .oauth_error(401, "invalid_client");
    node.refresh(&tokens)
        .await
        .refused(401, "invalid_refresh_token");
    web.refresh(&root.tokens, json!({}))
        .await
        .oauth_error(400, "invalid_grant");

    node.advance(MINUTE);
    let next = web.refresh(&tokens, json!({})).await.ok();
    assert_eq!(
        claims(&next["id_token"])["auth_time"],
        claims(&tokens["id_token"])["auth_time"]
    );
}

#[apply(on_both_databases)]
async fn a_refresh_rotates_forgives_a_lost_reply_and_ends_the_session_on_reuse(db: Database) {
    let (node, _, mut browser) = start(db, "").await;
    let native = node.oauth("native");
    let first = native.sign_in(&mut browser, json!({})).await;
    let second = native.refresh(&first, json!({})).await.ok();
    assert_ne!(second["refresh_token"], first["refresh_token"]);
    assert_eq!(
        native.refresh(&first, json!({})).await.ok()["refresh_token"],
        second["refresh_token"]
    );
    node.advance(10 * SECOND);
    native
        .refresh(&first, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
    node.with(&second["access_token"]).userinfo().await.is(401);
}

#[apply(on_both_databases)]
async fn a_refresh_may_narrow_the_scope_and_can_neither_widen_it_nor_change_the_resource(
    db: Database,
) {
    let (node, _, mut browser) = start(db, "").await;
    let web = node.oauth("web");
    let tokens = web.sign_in(&mut browser, json!({ "resource": WIKI })).await;
    web.refresh(&tokens, json!({ "resource": TOOLS }))
        .await
        .oauth_error(400, "invalid_target");
    web.refresh(&tokens, json!({ "scope": "tools:write" }))
        .await
        .oauth_error(400, "invalid_scope");

    node.advance(MINUTE);
    let narrow = web
        .refresh(
            &tokens,
            json!({ "scope": "wiki:read", "resource": format!("{WIKI}/") }),
        )
        .await
        .ok();
    let reader = node.with(&narrow["access_token"]);
    assert_eq!(
        [reader.wiki("GET", "/").await, reader.wiki("PUT", "/").await],
        [200, 403]
    );
    assert_eq!(
        web.refresh(&narrow, json!({})).await.ok()["scope"],
        "wiki:write"
    );
}

#[apply(on_both_databases)]
async fn signing_out_ends_a_clients_session_unless_it_has_offline_access(db: Database) {
    let (node, root, mut browser) = start(db, "").await;
    let web = node.oauth("web");
    let online = web.bearer(&mut browser, json!({})).await;
    let offline = web
        .bearer(&mut browser, json!({ "scope": "openid offline_access" }))
        .await;
    online.userinfo().await.ok();
    let page = browser.open("/sign-out").await;
    browser.submit(&page, "/sign-out", &[]).await;
    assert_eq!(
        [
            online.userinfo().await.status,
            offline.userinfo().await.status
        ],
        [401, 200]
    );
    root.delete("/sessions").await.ok();
    offline.userinfo().await.is(401);
}

#[tokio::test]
async fn a_clients_session_expires_with_the_browsers() {
    let (node, _, mut browser) = start(Database::sqlite(), "tokens.browser_ttl = '1h'").await;
    let web = node.oauth("web");
    let tokens = web.sign_in(&mut browser, json!({})).await;
    node.advance(59 * MINUTE);
    let tokens = web.refresh(&tokens, json!({})).await.ok();
    node.advance(MINUTE);
    web.refresh(&tokens, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
    node.with(&tokens["access_token"]).userinfo().await.is(401);
}

#[tokio::test]
async fn a_client_without_the_grant_type_gets_no_refresh_token() {
    let (_node, root, mut browser) = start(Database::sqlite(), "").await;
    let brief = root
        .create_client("brief", json!({ "grant_types": ["authorization_code"] }))
        .await;
    let tokens = brief
        .sign_in(&mut browser, json!({ "scope": "openid offline_access" }))
        .await;
    assert_eq!(
        (tokens.get("refresh_token"), &tokens["scope"]),
        (None, &json!("openid"))
    );
}
