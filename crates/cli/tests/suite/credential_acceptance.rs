//! Which credential counts where: every cell of the table.

use crate::{harness::*, system_keys::STATIC_KEY};

/// The statuses at the API, at one's own account, for making a token, at `whoami` and at the gate.
type Row = [u16; 5];

async fn row(caller: impl AsyncFn() -> Api) -> Row {
    let own = json!({ "given_name": "Ada" });
    let token = json!({ "name": "x", "scopes": ["wiki:read"] });
    [
        caller().await.get("/projects/default").await.status,
        caller().await.patch("/users/me", own).await.status,
        caller().await.post("/users/me/tokens", token).await.status,
        caller().await.get("/auth/whoami").await.status,
        caller().await.wiki("GET", "/").await,
    ]
}

#[apply(on_both_databases)]
async fn each_credential_counts_just_where_the_table_says(db: Database) {
    let setup = Setup::new(db).config("extension.batch = ['wiki:read', 'narthex:write']");
    let setup = setup
        .env("NARTHEX_API_KEYS", STATIC_KEY)
        .env("NARTHEX_MULTI_USER", "0");
    let (node, root) = setup.start().await;
    let bearer = |reply: Reply| node.with(&reply.ok()["access_token"]);

    let opaque = json!({ "username": "root", "password": PASSWORD, "mode": "opaque" });
    let token = root.api_token(&["all:write"]).await;
    let keys = json!({ "keys": [{ "label": "x", "role": "admin" }] });
    let key = root.put("/projects/default/keys", keys).await.ok()["keys"][0]["key"].clone();
    let batch = root.create_service("batch", &[]).await;
    let extension =
        json!({ "token": root.token(), "scopes": "wiki:read narthex:write", "expires_in": 60 });
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    browser.enter("http://wiki.test/").await;
    let (page, app) = (
        browser.cookie("narthex_session"),
        browser.cookie("narthex_app_wiki"),
    );
    let csrf = narthex_core::derive_token(&page, "csrf");
    let cookie = |name: &str, value: &str| node.header("cookie", &format!("{name}={value}"));

    const NOWHERE: Row = [401; 5];
    let table: [(&str, Api, Row); 16] = [
        ("JWT", (*root).clone(), [200, 200, 201, 200, 200]),
        (
            "opaque",
            bearer(node.post("/auth/login", opaque).await),
            [200, 200, 201, 200, 200],
        ),
        (
            "page cookie",
            cookie("narthex_session", &page).header("x-csrftoken", &csrf),
            [200, 200, 201, 200, 401],
        ),
        (
            "app cookie",
            cookie("narthex_app_wiki", &app),
            [401, 401, 401, 401, 200],
        ),
        ("API token", token.clone(), [200, 403, 201, 200, 200]),
        (
            "its session",
            bearer(node.login("root", &token.token().text()).await),
            [200, 403, 201, 200, 200],
        ),
        (
            "narrow token",
            root.api_token(&["docs:read"]).await,
            [403, 403, 403, 200, 403],
        ),
        (
            "key session",
            bearer(
                node.post("/sessions", json!({ "project": "default", "key": key }))
                    .await,
            ),
            [200, 403, 403, 200, 200],
        ),
        (
            "static key",
            node.with(&json!(STATIC_KEY)),
            [200, 403, 403, 200, 200],
        ),
        (
            "extended",
            bearer(batch.post("/auth/extend", extension).await),
            [200, 403, 403, 200, 200],
        ),
        (
            "refresh token",
            node.with(&root.tokens["refresh_token"]),
            NOWHERE,
        ),
        ("raw key", node.with(&key), NOWHERE),
        ("page cookie as a bearer", node.with(&json!(page)), NOWHERE),
        ("app cookie as a bearer", node.with(&json!(app)), NOWHERE),
        (
            "page cookie as an app's",
            cookie("narthex_app_wiki", &page),
            NOWHERE,
        ),
        (
            "bearer as a cookie",
            cookie("narthex_session", &token.token().text()),
            NOWHERE,
        ),
    ];
    for (name, caller, expected) in table {
        assert_eq!(row(async || caller.clone()).await, expected, "{name}");
    }
    let one_time = async || {
        bearer(
            root.post("/auth/one-time", json!({ "scope": "all:write" }))
                .await,
        )
    };
    assert_eq!(row(one_time).await, [401, 401, 401, 401, 200]);
}

#[apply(on_both_databases)]
async fn an_api_token_changes_nothing_of_its_own_account(db: Database) {
    let (_node, root) = Node::start(db).await;
    root.create("heir", &[global("admin")]).await;
    let token = root.api_token(&["all:write"]).await;
    let password = json!({ "current_password": PASSWORD, "new_password": "a new long phrase" });
    let requests = [
        ("POST", "/auth/password".to_owned(), password),
        (
            "PATCH",
            root.path(""),
            json!({ "password": "a new long phrase" }),
        ),
        ("POST", root.path("/totp/enroll"), Value::Null),
        ("POST", root.path("/totp/verify"), Value::Null),
        ("DELETE", root.path("/totp"), Value::Null),
        ("POST", root.path("/recovery-codes"), Value::Null),
        ("DELETE", root.path(""), Value::Null),
    ];
    for (method, path, body) in requests {
        token
            .call(method, &path, body)
            .await
            .refused(403, "credential_not_allowed");
    }
}

#[apply(on_both_databases)]
async fn checks_one_time_tokens_and_sign_out_take_no_scope(db: Database) {
    let (node, root) = Node::start(db).await;
    let token = root.api_token(&["docs:read"]).await;
    let session = node.with(&node.login("root", &token.token().text()).await.ok()["access_token"]);
    assert!(session.may(json!("docs:read")).await);
    session
        .post("/auth/one-time", json!({ "scope": "docs:read" }))
        .await
        .ok();
    session.post("/auth/logout", Value::Null).await.is(204);
    assert!(!session.is_signed_in().await && token.is_signed_in().await);
}
