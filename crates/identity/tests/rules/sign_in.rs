//! Signing in by email address, and what the log says of a sign-in that failed.

use narthex_testing::*;

async fn add(root: &Caller, username: &str, changes: Value) -> String {
    let usual = json!({ "username": username, "password": PASSWORD });
    let id = root.create_user(usual).await.ok()["id"].text();
    root.update_user(&id, changes).await.ok();
    id
}

#[apply(on_both_databases)]
async fn only_a_verified_address_signs_in_and_a_username_goes_before_it(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = add(&root, "ada", json!({ "email": "ada@example.com" })).await;

    let bob = root.add_person("bob", &[]).await;
    bob.update_user("me", json!({ "email": "bob@example.com" }))
        .await
        .ok();
    assert_eq!(node.sign_in("Ada@Example.com").await.id, ada);
    node.login("bob@example.com", PASSWORD)
        .await
        .refused(Code::InvalidCredentials);

    let namesake = add(&root, "ada@example.com", json!({})).await;
    assert_eq!(node.sign_in("ada@example.com").await.id, namesake);
}

#[apply(on_both_databases)]
async fn the_log_has_the_true_cause_of_a_failed_sign_in_and_the_caller_is_told_none(db: Database) {
    let (node, root) = Node::start(db).await;
    add(&root, "ada", json!({ "active": false })).await;
    let mut told = Vec::new();
    for (username, password, cause) in [
        ("ada", PASSWORD, "deactivated"),
        ("root", "a guess", "password is wrong"),
        ("nobody", PASSWORD, "no user"),
    ] {
        told.push(
            node.login(username, password)
                .await
                .refused(Code::InvalidCredentials),
        );
        let entries = root
            .list_audit(json!({ "action": "auth.login" }))
            .await
            .ok();
        let detail = entries["items"][0]["detail"].text();
        assert!(detail.contains(cause), "{detail}");
    }
    told.dedup();
    assert_eq!(told.len(), 1, "{told:?}");
}
