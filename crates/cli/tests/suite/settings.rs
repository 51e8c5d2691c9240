//! The settings that admins can change.

use crate::harness::*;

#[apply(on_both_databases)]
async fn a_changed_setting_holds_at_once_and_across_a_restart(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = json!({ "username": "ada", "password": PASSWORD });
    node.post("/auth/register", ada.clone())
        .await
        .refused(403, "registration_closed");
    let changes = json!({ "registration_mode": "open", "default_roles": ["viewer"], "certificate_ttl": 3600 });
    let changed = root.patch("/settings", changes.clone()).await.ok();
    assert_eq!(changed, merged(changed.clone(), changes));
    assert_eq!(changed["read_only"], json!([]));

    let node = node.stop().await.start_bare().await;
    node.post("/auth/register", ada).await.ok();
    assert_eq!(node.sign_in("ada").await.roles().await, ["viewer"]);
    Machine::with_grants(&root, &[]).await;
    let until: narthex_client::Timestamp = root.get("/services").await.ok().each("certified_until")
        [0]
    .text()
    .parse()
    .unwrap();
    assert_eq!(until.seconds(), (node.now() + HOUR).seconds());
}
