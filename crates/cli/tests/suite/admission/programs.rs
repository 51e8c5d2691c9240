//! An API token as the password of HTTP Basic or in a header of its own, and CORS preflights.

use super::{BOOKS, start};
use crate::harness::*;

#[apply(on_both_databases)]
async fn basic_takes_an_api_token_and_never_an_accounts_password(db: Database) {
    let (node, root) = start(db, "basic_challenge = true").await;
    let new = json!({ "name": "git", "scopes": ["books:read"] });
    let token = root.post("/users/me/tokens", new).await.ok();
    for username in ["root", "git", ""] {
        let passed = node
            .basic(username, &token["secret"].text())
            .gate("GET", BOOKS)
            .await;
        assert_eq!(passed.header("remote-user"), "root");
    }
    let caller = node.basic("root", &token["secret"].text());
    caller.gate("POST", BOOKS).await.is(403);
    root.delete(&format!("/users/me/tokens/{}", token["token"]["id"].text()))
        .await
        .ok();

    let others = [
        node.basic("root", PASSWORD),
        node.basic("root", &root.token().text()),
        node.header("authorization", "Basic !"),
    ];
    for caller in others.into_iter().chain([caller, node.clone()]) {
        let refused = caller.gate("GET", BOOKS).await;
        assert_eq!(
            (refused.status, refused.header("www-authenticate")),
            (401, "Basic realm=\"books\", charset=\"UTF-8\"")
        );
    }
    node.gate("GET", "http://wiki.test/")
        .await
        .refused(401, "unauthenticated");
}

#[tokio::test]
async fn only_an_app_with_token_header_takes_a_token_there() {
    let (node, root) = start(Database::sqlite(), "token_header = true").await;
    let token = root.api_token(&["all:write"]).await.token().text();
    let caller = node
        .header("x-narthex-token", &token)
        .with(&json!("the-apps-own"));
    assert_eq!(
        caller.gate("GET", BOOKS).await.header("remote-user"),
        "root"
    );
    assert_eq!(caller.wiki("GET", "/").await, 401);
    node.header("x-narthex-token", "a guess")
        .gate("GET", BOOKS)
        .await
        .is(401);
}

#[tokio::test]
async fn cors_preflight_lets_true_preflights_through_and_nothing_else() {
    let keys = "cors_preflight = true
        routes = [{ path = '/admin/*', permission = 'books:admin' }, { path = '/safe', networks = ['192.0.2.1'] }]";
    let (node, _) = start(Database::sqlite(), keys).await;
    let (admin, with_origin) = (
        format!("{BOOKS}admin/x"),
        node.header("origin", "http://wiki.test"),
    );
    let preflight = with_origin.header("access-control-request-method", "PUT");
    assert_eq!(
        preflight
            .gate("OPTIONS", &admin)
            .await
            .header("remote-user"),
        ""
    );
    preflight.gate("PUT", &admin).await.is(401);
    with_origin.gate("OPTIONS", &admin).await.is(401);
    preflight
        .from("203.0.113.1")
        .gate("OPTIONS", &format!("{BOOKS}safe"))
        .await
        .is(403);
    assert_eq!(preflight.wiki("OPTIONS", "/").await, 401);
}
