//! Rotating refresh tokens.

use crate::harness::*;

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
