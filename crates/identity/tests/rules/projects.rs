//! Projects, and the walls between them.

use narthex_testing::*;

const LAB: &str = "http://lab.test:8000/";

#[apply(on_both_databases)]
async fn a_project_is_made_described_and_deleted_with_all_that_is_in_it(db: Database) {
    let (_node, root) = Node::start(db).await;
    let key = root.add_project("lab", "viewer").await;
    let ada = root
        .add_person("ada", &[on("viewer", "project", "lab")])
        .await;
    let described = root
        .update_project("lab", json!({ "description": "Trials" }))
        .await
        .ok();
    assert_eq!(root.get_project("lab").await.ok(), described);
    assert_eq!(
        root.list_projects().await.ok().each("slug"),
        ["default", "lab"]
    );
    assert_eq!(
        root.list_project_grants("lab").await.ok().each("user_id"),
        [&*ada.id]
    );
    ada.gate("GET", LAB).await.ok();
    assert!(key.is_signed_in().await);

    root.delete_project("lab").await.ok();
    root.create_project(json!({ "slug": "lab" })).await.ok();
    ada.gate("GET", LAB).await.fails_with(403);
    assert!(!key.is_signed_in().await);
    assert_eq!(
        root.list_audit(json!({ "project": "lab" }))
            .await
            .ok()
            .each("action"),
        ["project.create"]
    );
}

#[apply(on_both_databases)]
async fn an_open_project_has_no_keys_and_losing_keys_opens_nothing(db: Database) {
    let (node, root) = Node::start(db).await;
    root.add_project("lab", "viewer").await;
    root.update_project("lab", json!({ "open": true }))
        .await
        .refused(Code::Conflict);
    root.replace_keys("lab", json!({ "keys": [] })).await.ok();
    node.gate("GET", LAB).await.fails_with(401);

    root.update_project("lab", json!({ "open": true }))
        .await
        .ok();
    let keys = json!({ "keys": [{ "label": "x", "role": "viewer" }] });
    root.replace_keys("lab", keys).await.refused(Code::Conflict);
}

#[apply(on_both_databases)]
async fn a_projects_admin_manages_its_keys_sessions_grants_and_log(db: Database) {
    let (_node, root) = Node::start(db).await;
    let key = root.add_project("lab", "viewer").await;
    let admin = root
        .add_person("ada", &[on("admin", "project", "lab")])
        .await;
    assert_eq!(admin.list_projects().await.ok().each("slug"), ["lab"]);
    let sessions = admin.list_sessions_in("lab").await.ok();
    assert_eq!(sessions.each("key_label"), ["main"]);
    admin.end_session(&sessions["items"][0]["id"]).await.ok();
    assert!(!key.is_signed_in().await);
    admin
        .grant_to_user(&root.id, on("operator", "project", "lab"))
        .await
        .ok();
    admin.replace_keys("lab", json!({ "keys": [] })).await.ok();
    let log = admin
        .list_audit(json!({ "project": "lab", "actor": "ada" }))
        .await
        .ok();
    assert_eq!(
        log.each("action"),
        ["project.replace_keys", "grant.create", "session.end"]
    );
}
