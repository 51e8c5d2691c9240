//! Each road to more rights than one holds is closed.

use narthex_testing::*;

/// Every administrative permission but `escalate`, and of the apps' only `wiki:read`.
const MANAGER: &[&str] = &[
    "narthex.users:*",
    "narthex.groups:*",
    "narthex.roles:*",
    "narthex.projects:*",
    "wiki:read",
];

async fn start(db: Database) -> (Node, Person, Person) {
    let (node, root) = Setup::new(db)
        .config("registration.mode = 'invite'")
        .start()
        .await;
    root.add_role("reader", &["wiki:read"]).await;
    let manager = root.add_person_with("manager", MANAGER).await;
    (node, root, manager)
}

#[track_caller]
fn refused(outcome: Outcome) {
    outcome.refused(Code::Escalation);
}

#[apply(on_both_databases)]
async fn by_a_grant(db: Database) {
    let (_node, root, manager) = start(db).await;
    let ada = root.add_person("ada", &[]).await;
    for grant in [
        global("admin"),
        global("viewer"),
        on("operator", "tag", "x"),
    ] {
        refused(manager.grant_to_user("me", grant.clone()).await);
        refused(manager.grant_to_user(&ada.id, grant.clone()).await);
        refused(
            manager
                .update_user("me", json!({ "grants": [grant] }))
                .await,
        );
        refused(
            manager
                .create_user(json!({ "username": "x", "grants": [grant] }))
                .await,
        );
    }
    manager.grant_to_user(&ada.id, global("reader")).await.ok();
    let denied = root
        .list_audit(json!({ "action": "grant.create", "actor": "manager" }))
        .await
        .ok();
    assert_eq!(denied.each("outcome")[..2], ["success", "denied"]);
}

#[apply(on_both_databases)]
async fn by_a_grant_wider_than_ones_own_scope(db: Database) {
    let (_node, root, _) = start(db).await;
    root.add_role("lead", &["narthex.access:grant", "wiki:*"])
        .await;
    let lead = root
        .add_person("lead", &[on("lead", "tag", "team-a")])
        .await;
    let wider = [
        global("reader"),
        on("reader", "project", "default"),
        on("reader", "tag", "b"),
        on("reader", "resource", "team-a"),
    ];
    for grant in wider {
        lead.grant_to_user("me", grant)
            .await
            .refused(Code::Forbidden);
    }
    refused(
        lead.grant_to_user("me", on("operator", "tag", "team-a"))
            .await,
    );
    lead.grant_to_user(&root.id, on("reader", "tag", "team-a"))
        .await
        .ok();
}

#[apply(on_both_databases)]
async fn by_a_preset(db: Database) {
    let (_node, root, manager) = start(db).await;
    refused(
        manager
            .apply_preset("me", json!({ "preset": "owner" }))
            .await,
    );
    refused(
        manager
            .apply_preset("me", json!({ "preset": "read_only" }))
            .await,
    );
    let reader = root
        .add_person_with("wide", &["narthex.users:write", "*:read"])
        .await;
    refused(
        reader
            .apply_preset(&manager.id, json!({ "preset": "read_only" }))
            .await,
    );
}

#[apply(on_both_databases)]
async fn by_a_role_edit(db: Database) {
    let (_node, root, manager) = start(db).await;
    for pattern in [
        "*",
        "*:read",
        "wiki:*",
        "wiki:write",
        "narthex:*",
        "narthex.access:escalate",
    ] {
        refused(
            manager
                .update_role("reader", json!({ "permissions": [pattern] }))
                .await,
        );
        refused(
            manager
                .create_role(json!({ "name": "x", "permissions": [pattern] }))
                .await,
        );
    }
    root.add_role("strong", &["wiki:*"]).await;
    refused(
        manager
            .update_role("strong", json!({ "permissions": [] }))
            .await,
    );
    refused(manager.delete_role("strong").await);
    manager
        .update_role("reader", json!({ "permissions": ["wiki.pages:read"] }))
        .await
        .ok();
}

#[apply(on_both_databases)]
async fn by_a_group(db: Database) {
    let (_node, root, manager) = start(db).await;
    let strong = root
        .add_group("strong", &[on("operator", "tag", "x")])
        .await;
    refused(manager.add_member(&strong, "me").await);
    refused(
        manager
            .update_group(&strong, json!({ "name": "other" }))
            .await,
    );
    refused(manager.delete_group(&strong).await);

    let own = manager.add_group("own", &[global("reader")]).await;
    manager.add_member(&own, "me").await.ok();
    refused(manager.grant_to_group(&own, global("operator")).await);
}

#[apply(on_both_databases)]
async fn by_an_invite(db: Database) {
    let (node, _, manager) = start(db).await;
    refused(
        manager
            .create_invite(json!({ "grants": [global("admin")] }))
            .await,
    );
    manager
        .create_invite(json!({ "grants": [global("reader")] }))
        .await
        .ok();

    let config = "registration = { mode = 'invite', default_roles = ['operator'] }";
    let _node = node.stop().await.config(config).start_bare().await;
    refused(manager.create_invite(json!({})).await);
}

#[apply(on_both_databases)]
async fn by_a_key_or_by_opening_a_project(db: Database) {
    let (_node, root, manager) = start(db).await;
    let keys = |role| json!({ "keys": [{ "label": "x", "role": role }] });
    refused(manager.replace_keys("default", keys("operator")).await);
    refused(
        manager
            .update_project("default", json!({ "open": true }))
            .await,
    );
    refused(
        manager
            .create_project(json!({ "slug": "lab", "open": true }))
            .await,
    );
    manager.replace_keys("default", keys("reader")).await.ok();

    root.add_project("lab", "admin").await;
    refused(manager.replace_keys("lab", keys("reader")).await);
    refused(manager.delete_project("lab").await);
}

#[apply(on_both_databases)]
async fn by_a_narrowed_token(db: Database) {
    let (_node, root, _) = start(db).await;
    let other = root.add_person("other", &[global("admin")]).await;
    let token = root
        .api_token(&["narthex.users:write", "narthex.roles:write", "wiki:read"])
        .await;
    let admin = json!({ "username": "x", "password": PASSWORD, "grants": [global("admin")] });
    refused(token.create_user(admin).await);
    refused(
        token
            .update_role("reader", json!({ "permissions": ["wiki:write"] }))
            .await,
    );
    refused(
        token
            .create_token(&other.id, json!({ "name": "wide" }))
            .await,
    );
    refused(
        token
            .update_user(&other.id, json!({ "password": "a new long phrase" }))
            .await,
    );
    token
        .create_user(json!({ "username": "x", "grants": [global("reader")] }))
        .await
        .ok();
}

#[apply(on_both_databases)]
async fn escalate_lifts_the_rule_within_its_own_scope_alone(db: Database) {
    let (_node, root, manager) = start(db).await;
    root.add_role("escalator", &["narthex.access:escalate"])
        .await;
    root.grant_to_user(&manager.id, on("escalator", "project", "default"))
        .await
        .ok();
    manager
        .grant_to_user("me", on("operator", "tag", "x"))
        .await
        .ok();
    refused(manager.grant_to_user("me", global("operator")).await);
    refused(
        manager
            .update_user(&root.id, json!({ "active": false }))
            .await,
    );
}

#[apply(on_both_databases)]
async fn by_a_request_that_was_on_its_way_when_its_caller_lost_the_right(db: Database) {
    let (node, root) = Node::start(db).await;
    let peer = node.setup.peer().start_bare().await;
    let losses = [
        ("a", json!({ "active": false }), 401),
        ("b", json!({ "grants": [] }), 403),
        ("c", json!({ "org_id": "x" }), 200),
    ];
    for (name, loss, status) in losses {
        let admin = root.add_person(name, &[global("admin")]).await;
        let permit = admin
            .at(&peer)
            .permit(admin.id.parse().unwrap())
            .await
            .unwrap();

        root.update_user(&admin.id, loss).await.ok();
        let undo = input(json!({ "active": true, "grants": [global("admin")] }));
        let undone = peer.narthex.users().update(&permit, undo).await;
        assert_eq!(
            undone.map_or_else(|error| error.code().status(), |_| 200),
            status
        );
    }
}

#[apply(on_both_databases)]
async fn by_an_invite_from_before_ones_demotion(db: Database) {
    let (node, root, _) = start(db).await;
    let ada = root.add_person("ada", &[global("admin")]).await;
    let invite = ada
        .create_invite(json!({ "grants": [global("admin")] }))
        .await
        .ok();
    root.update_user(&ada.id, json!({ "grants": [global("manager")] }))
        .await
        .ok();
    let again = json!({ "username": "ada2", "password": PASSWORD, "invite": invite["secret"] });
    node.register(again).await.refused(Code::InvalidInvite);
}
