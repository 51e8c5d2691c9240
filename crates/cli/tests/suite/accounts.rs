//! The first user, registration, users and passwords.

use crate::harness::*;

#[apply(on_both_databases)]
async fn lists_come_a_page_at_a_time(db: Database) {
    let (_node, root) = Node::start(db).await;
    for name in ["a", "b", "c"] {
        root.post("/users", json!({ "username": name })).await.ok();
    }
    let first = root.get("/users?limit=2").await.ok();
    assert_eq!(first.each("username"), ["root", "a"]);
    assert_eq!(first["items"][0]["grants"][0]["role"], "admin");
    let last = root
        .get(&format!("/users?limit=2&after={}", first["next"].text()))
        .await
        .ok();
    assert_eq!(last.each("username"), ["b", "c"]);
    assert_eq!(last["next"], Value::Null);
}

#[apply(on_both_databases)]
async fn an_email_that_its_user_changed_is_unverified_and_hidden_from_apps(db: Database) {
    let (_node, root) = Node::start(db).await;
    let ada = root.create("ada", &[global("viewer")]).await;
    root.patch(&ada.path(""), json!({ "email": "ada@example.com" }))
        .await
        .ok();
    let seen = ada.gate("GET", "http://wiki.test/").await;
    assert_eq!(seen.header("remote-email"), "ada@example.com");

    let changed = ada
        .patch("/users/me", json!({ "email": "boss@example.com" }))
        .await
        .ok();
    assert_eq!(changed["email_verified"], false);
    let by_admin = root
        .patch("/users/me", json!({ "email": "ceo@example.com" }))
        .await
        .ok();
    assert_eq!(by_admin["email_verified"], false);
    assert_eq!(
        ada.gate("GET", "http://wiki.test/")
            .await
            .header("remote-email"),
        ""
    );
}

#[apply(on_both_databases)]
async fn deactivating_or_deleting_a_user_stops_each_credential_at_once(db: Database) {
    let (node, root) = Node::start(db).await;
    for (name, method, body) in [
        ("a", "PATCH", json!({ "active": false })),
        ("b", "DELETE", Value::Null),
    ] {
        let user = root.create(name, &[global("viewer")]).await;
        let mut browser = FakeBrowser::signed_in(&node, name).await;
        browser.enter("http://wiki.test/").await;
        let token = user.api_token(&["all:write"]).await;
        let callers = [
            &*user,
            &token,
            &browser.with_cookies_of("http://wiki.test/"),
        ];
        for caller in callers {
            assert_eq!(caller.wiki("GET", "/").await, 200);
        }

        root.call(method, &user.path(""), body).await.ok();
        for caller in callers {
            assert_eq!(caller.wiki("GET", "/").await, 401);
        }
        node.refresh(&user.tokens).await.is(401);
        node.login(name, PASSWORD).await.is(401);
    }
}

#[apply(on_both_databases)]
async fn an_unknown_user_gets_the_reply_of_a_wrong_password(db: Database) {
    let (node, root) = Node::start(db).await;
    root.post(
        "/users",
        json!({ "username": "off", "password": PASSWORD, "active": false }),
    )
    .await
    .ok();
    let wrong = node.login("root", "not the password").await;
    wrong.refused(401, "invalid_credentials");
    assert_eq!(node.login("nobody", PASSWORD).await.text, wrong.text);
    assert_eq!(node.login("off", PASSWORD).await.text, wrong.text);
}

#[apply(on_both_databases)]
async fn a_username_cannot_pass_for_another_kind_of_caller(db: Database) {
    let (_node, root) = Node::start(db).await;
    for name in ["key:lab/main", "ada@LOCAL", "me", NOBODY] {
        root.post("/users", json!({ "username": name }))
            .await
            .invalid(name);
    }
    root.post("/users", json!({ "username": "ada@example.com" }))
        .await
        .is(201);
}
