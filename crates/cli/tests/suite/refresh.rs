//! Rotating refresh tokens.

use crate::harness::*;

#[apply(on_both_databases)]
async fn a_refresh_gives_new_tokens_for_the_same_session(db: Database) {
    let (node, root) = Node::start(db).await;
    node.advance(15 * MINUTE);
    assert!(!root.is_signed_in().await);
    let next = node.refresh(&root.tokens).await.ok();
    assert_ne!(next["refresh_token"], root.tokens["refresh_token"]);
    assert_eq!(next["session_id"], root.tokens["session_id"]);
    assert!(node.with(&next["access_token"]).is_signed_in().await);
}

#[apply(on_both_databases)]
async fn eight_refreshes_at_once_get_one_successor_and_sign_nobody_out(db: Database) {
    let (node, root) = Node::start(db).await;
    let peer = node.setup.peer().start_bare().await;
    let replies = race((0..8).map(|i| [&node, &peer][i % 2].refresh(&root.tokens))).await;
    for reply in &replies {
        assert_eq!(
            reply.ok()["refresh_token"],
            replies[0].ok()["refresh_token"]
        );
        assert!(node.with(&reply.ok()["access_token"]).is_signed_in().await);
    }
    node.refresh(&replies[0].ok()).await.ok();
}

#[apply(on_both_databases)]
async fn reuse_after_the_grace_period_ends_the_session(db: Database) {
    let (node, root) = Node::start(db).await;
    let next = node.refresh(&root.tokens).await.ok();
    node.advance(9 * SECOND);
    node.refresh(&root.tokens).await.ok();
    node.advance(SECOND);
    node.refresh(&root.tokens)
        .await
        .refused(401, "invalid_refresh_token");

    assert!(!node.with(&next["access_token"]).is_signed_in().await);
    node.refresh(&next).await.is(401);
    let log = node
        .sign_in("root")
        .await
        .get("/audit?action=auth.refresh_reuse")
        .await;
    assert_eq!(log.ok().each("session_id"), [next["session_id"].clone()]);
}

#[apply(on_both_databases)]
async fn reuse_once_the_successor_is_used_ends_the_session_even_within_grace(db: Database) {
    let (node, root) = Node::start(db).await;
    let second = node.refresh(&root.tokens).await.ok();
    let third = node.refresh(&second).await.ok();
    node.refresh(&root.tokens).await.is(401);
    node.refresh(&third).await.is(401);
}

#[apply(on_both_databases)]
async fn a_session_ends_when_it_goes_unrefreshed_for_its_ttl(db: Database) {
    let (node, root) = Setup::new(db)
        .config("tokens.refresh_ttl = '2d'")
        .start()
        .await;
    let mut tokens = root.tokens.clone();
    for _ in 0..2 {
        node.advance(2 * DAY - SECOND);
        tokens = node.refresh(&tokens).await.ok();
    }
    node.advance(2 * DAY);
    node.refresh(&tokens).await.is(401);
}

#[apply(on_both_databases)]
async fn the_cookie_refreshes_only_with_its_csrf_token(db: Database) {
    let setup = Setup::new(db).config("public_url = 'https://auth.test'");
    let (node, _) = setup.start().await;
    let login = json!({ "username": "root", "password": PASSWORD, "mode": "cookie" });
    let reply = node.post("/auth/login", login).await;
    let attributes = reply.header("set-cookie").split_once(';').unwrap().1;
    assert_eq!(
        attributes,
        " Path=/; HttpOnly; SameSite=Strict; Secure; Max-Age=604800"
    );
    assert!(reply.cookie().starts_with("__Host-"));

    let (app, csrf) = (
        node.header("cookie", reply.cookie()),
        &reply.ok()["csrf_token"],
    );
    for forged in [app.clone(), app.header("x-csrftoken", "a guess")] {
        forged
            .post("/auth/refresh", Value::Null)
            .await
            .refused(403, "csrf");
    }
    let next = app
        .header("x-csrftoken", &csrf.text())
        .post("/auth/refresh", Value::Null)
        .await;
    assert_ne!(next.cookie(), reply.cookie());
    assert_eq!(&next.ok()["csrf_token"], csrf);
    assert_eq!(next.ok().get("refresh_token"), None);
}

#[apply(on_both_databases)]
async fn a_browsers_session_gives_its_own_origin_a_refresh_cookie_that_ends_with_it(db: Database) {
    let (node, root) = Setup::new(db)
        .config("tokens.browser_ttl = '1d'")
        .start()
        .await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let (page, path) = (browser.with_cookies_of("/"), "/auth/login/browser");
    root.post(path, Value::Null)
        .await
        .refused(401, "unauthenticated");
    page.header("origin", "http://wiki.test")
        .post(path, Value::Null)
        .await
        .refused(403, "csrf");

    let reply = page
        .header("origin", &node.url)
        .post(path, Value::Null)
        .await;
    let app = node
        .header("cookie", reply.cookie())
        .header("x-csrftoken", &reply.ok()["csrf_token"].text());
    let refreshed = app.post("/auth/refresh", json!({})).await;
    assert!(refreshed.header("set-cookie").ends_with("Max-Age=86400"));
    let app = node.with(&refreshed.ok()["access_token"]);
    assert!(app.is_signed_in().await);
    browser.act("/sign-out", &[]).await;
    assert!(!app.is_signed_in().await);
}
