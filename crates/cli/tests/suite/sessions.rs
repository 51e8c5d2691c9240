//! Signing in, and listing and ending sessions.

use crate::harness::*;

fn fields(reply: &Value) -> Vec<&str> {
    let mut fields: Vec<_> = reply
        .as_object()
        .unwrap()
        .keys()
        .map(String::as_str)
        .collect();
    fields.sort_unstable();
    fields
}

async fn login(node: &Node, mode: &str) -> Reply {
    let login = json!({ "username": "root", "password": PASSWORD, "mode": mode, "realm": "local" });
    node.post("/auth/login", login).await
}

#[apply(on_both_databases)]
async fn each_mode_replies_with_its_own_fields(db: Database) {
    let (node, _) = Node::start(db).await;
    let jwt = login(&node, "jwt").await.ok();
    assert_eq!(
        fields(&jwt),
        [
            "access_token",
            "expires_in",
            "refresh_token",
            "session_id",
            "token_type"
        ]
    );
    assert_eq!(
        (&jwt["expires_in"], &jwt["token_type"]),
        (&json!(900), &json!("Bearer"))
    );
    let cookie = login(&node, "cookie").await.ok();
    assert_eq!(
        fields(&cookie),
        [
            "access_token",
            "csrf_token",
            "expires_in",
            "session_id",
            "token_type"
        ]
    );
    let opaque = login(&node, "opaque").await.ok();
    assert_eq!(
        fields(&opaque),
        ["access_token", "expires_in", "session_id", "token_type"]
    );
}

#[apply(on_both_databases)]
async fn a_refresh_token_signs_out_by_itself(db: Database) {
    let (node, root) = Node::start(db).await;
    assert!(root.is_signed_in().await);
    let body = json!({ "refresh_token": root.tokens["refresh_token"] });
    node.post("/auth/logout", body).await.is(204);
    assert!(!root.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn the_refresh_cookie_signs_out_with_its_csrf_token(db: Database) {
    let (node, _) = Node::start(db).await;
    let reply = login(&node, "cookie").await;
    let (tokens, app) = (reply.ok(), node.header("cookie", reply.cookie()));
    app.post("/auth/logout", Value::Null)
        .await
        .refused(403, "csrf");

    let app = app.header("x-csrftoken", &tokens["csrf_token"].text());
    let out = app.post("/auth/logout", Value::Null).await;
    assert!(out.header("set-cookie").contains("Max-Age=0"));
    assert!(!node.with(&tokens["access_token"]).is_signed_in().await);
}

#[apply(on_both_databases)]
async fn ones_own_sessions_are_listed_without_secrets(db: Database) {
    let (node, root) = Node::start(db).await;
    root.create("ada", &[]).await;
    let other = node.from("192.0.2.1").header("user-agent", "curl/8");
    other.login("root", PASSWORD).await.ok();
    let reply = root.get("/sessions").await;
    assert_eq!(reply.ok().each("current"), [true, false]);
    let listed = &reply.ok()["items"][1];
    assert_eq!(
        [&listed["address"], &listed["user_agent"]],
        ["192.0.2.1", "curl/8"]
    );
    assert!(!reply.text.contains("nxr_") && !reply.text.contains("hash"));
}

#[apply(on_both_databases)]
async fn only_an_admin_lists_and_ends_the_sessions_of_others(db: Database) {
    let (_node, root) = Node::start(db).await;
    let ada = root.create("ada", &[global("operator")]).await;
    let path = |of: &Person| format!("/sessions/{}", of.tokens["session_id"].text());
    ada.get("/sessions?all=true")
        .await
        .refused(403, "forbidden");
    ada.delete(&path(&root)).await.refused(404, "not_found");

    assert_eq!(
        root.get("/sessions?all=true").await.ok().each("username"),
        ["root", "ada"]
    );
    root.delete(&path(&ada)).await.is(204);
    assert!(!ada.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn an_external_sign_in_cannot_be_stored_or_used_without_its_realm(db: Database) {
    let (node, root) = Node::start(db).await;
    let (db, tamper) = (node.db(), "UPDATE sessions SET auth_method = 'ldap'");
    let error = db.try_execute(tamper).await.unwrap_err().to_string();
    assert!(
        error.contains("external_sign_in_names_its_realm"),
        "{error}"
    );

    let unchecked = match db.url {
        Some(_) => "ALTER TABLE sessions DROP CONSTRAINT external_sign_in_names_its_realm",
        None => "PRAGMA ignore_check_constraints = ON",
    };
    db.execute(&format!("{unchecked}; {tamper}")).await;
    assert!(
        root.get("/auth/whoami")
            .await
            .refused(401, "unauthenticated")
            .contains("realm")
    );
    node.refresh(&root.tokens).await.is(401);
}

#[tokio::test]
async fn a_parameter_that_a_route_does_not_take_is_refused_and_ends_nothing() {
    let (_node, root) = Node::start(Database::sqlite()).await;
    root.delete("/sessions?project=default")
        .await
        .invalid("`project`");
    assert!(root.is_signed_in().await);
}
