//! The audit log.

use narthex_testing::*;

#[apply(on_both_databases)]
async fn a_change_is_logged_with_who_where_and_what(db: Database) {
    let (node, root) = Node::start(db).await;
    let user = root
        .from("192.0.2.1")
        .create_user(json!({ "username": "ada" }))
        .await
        .ok();
    let entry = root.list_audit(json!({ "limit": 1 })).await.ok()["items"][0].clone();
    let expected = json!({
        "id": entry["id"], "time": node.now().to_string(), "project": null, "actor": "root",
        "actor_id": root.id, "key_label": null, "reference": null, "session_id": root.tokens["session_id"],
        "acting": [], "address": "192.0.2.1", "action": "user.create",
        "target": format!("user:{}", user["id"].text()), "outcome": "success",
        "detail": "ada with no grants",
    });
    assert_eq!(entry, expected);
}

#[apply(on_both_databases)]
async fn sign_ins_failures_and_refusals_are_logged_newest_first(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.add_person("ada", &[]).await;
    node.login("ada", "a guess").await.fails_with(401);
    ada.list_users().await.fails_with(403);
    ada.logout().await.ok();
    let log = root.list_audit(json!({ "limit": 4 })).await.ok();
    assert_eq!(
        log.each("action"),
        [
            "auth.logout",
            "narthex.users:read",
            "auth.login",
            "auth.login"
        ]
    );
    assert_eq!(
        log.each("outcome"),
        ["success", "denied", "failure", "success"]
    );
    assert_eq!(log["items"][2]["target"], format!("user:{}", ada.id));
    let older = root
        .list_audit(json!({ "limit": 1, "after": log["next"] }))
        .await
        .ok();
    assert_eq!(older.each("action"), ["user.create"]);
}

#[apply(on_both_databases)]
async fn a_keys_entries_name_its_label_and_lie_in_its_project(db: Database) {
    let (_node, root) = Node::start(db).await;
    let key = root.add_project("lab", "admin").await;
    key.list_audit(json!({})).await.refused(Code::Forbidden);
    let log = key
        .list_audit(json!({ "project": "lab", "actor": "key:lab/main" }))
        .await
        .ok();
    assert_eq!(log.each("action"), ["narthex.audit:read", "auth.key_login"]);
    assert_eq!(log.each("key_label"), ["main", "main"]);
}

#[apply(on_both_databases)]
async fn guesses_at_a_password_are_found_by_their_target(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.add_person("ada", &[]).await;
    for username in ["ada", "root"] {
        node.login(username, "a guess").await.fails_with(401);
    }
    let target = format!("user:{}", ada.id);
    for asked in ["ADA", &target] {
        let found = root
            .list_audit(json!({ "target": asked, "outcome": "failure" }))
            .await;
        assert_eq!(found.ok().each("target"), [target.as_str()]);
    }
}

#[apply(on_both_databases)]
async fn entries_go_after_the_configured_retention(db: Database) {
    let (node, _) = Setup::new(db)
        .config("audit.retention = '30d'")
        .start()
        .await;
    node.advance(DAY);
    node.sign_in("root").await;
    node.advance(29 * DAY + SECOND);
    node.narthex.sweep().await.unwrap();
    assert_eq!(node.db().count("audit").await, 1);
}

#[apply(on_both_databases)]
async fn a_change_that_cannot_be_logged_is_not_made(db: Database) {
    let (node, root) = Node::start(db).await;
    assert!(root.is_signed_in().await);
    node.db().break_tables(&["audit"]).await;
    root.create_user(json!({ "username": "ada" }))
        .await
        .refused(Code::StorageUnavailable);
    assert_eq!(node.db().count("users").await, 1);
}
