//! No change leaves Narthex without an admin.

use narthex_testing::*;

#[track_caller]
fn refused(outcome: Outcome) {
    outcome.refused(Code::LastAdmin);
}

#[apply(on_both_databases)]
async fn the_last_admin_cannot_be_removed_by_any_change_to_the_user(db: Database) {
    let (_node, root) = Node::start(db).await;
    // Neither of these is an active person.
    root.add_service_account("ci", &[global("admin")]).await;
    let dormant = json!({ "username": "off", "active": false, "grants": [global("admin")] });
    root.create_user(dormant).await.ok();

    refused(
        root.revoke_from_user(&root.id, root.first_grant().await)
            .await,
    );
    refused(
        root.apply_preset("me", json!({ "preset": "operator" }))
            .await,
    );
    for patch in [
        json!({ "grants": [] }),
        json!({ "active": false }),
        json!({ "kind": "service" }),
    ] {
        refused(root.update_user("me", patch).await);
    }
    refused(root.delete_user("me").await);
    assert!(root.may(json!("narthex.users:write")).await);

    root.add_person("heir", &[global("admin")]).await;
    root.delete_user("me").await.ok();
}

#[apply(on_both_databases)]
async fn of_two_admins_who_remove_each_other_at_once_one_remains(db: Database) {
    let (node, root) = Node::start(db).await;
    let peer = node.setup.peer().start_bare().await;
    let other = root.add_person("other", &[global("admin")]).await;
    let service = root.add_service_account("ci", &[global("admin")]).await;
    let set = |at: &Node, user: &Person, active| {
        service
            .at(at)
            .update_user(&user.id, json!({ "active": active }))
    };
    for _ in 0..10 {
        let outcomes = race([set(&node, &root, false), set(&peer, &other, false)]).await;
        assert_eq!((count(&outcomes, 200), count(&outcomes, 409)), (1, 1));
        set(&node, &root, true).await.ok();
        set(&node, &other, true).await.ok();
    }
}
