//! Each road to more rights than one holds is closed.

use crate::harness::*;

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
    root.create_role("reader", &["wiki:read"]).await;
    let manager = root.create_with("manager", MANAGER).await;
    (node, root, manager)
}

#[track_caller]
fn refused(reply: Reply) {
    reply.refused(403, "escalation");
}

#[apply(on_both_databases)]
async fn by_a_grant(db: Database) {
    let (_node, root, manager) = start(db).await;
    let ada = root.create("ada", &[]).await;
    for grant in [
        global("admin"),
        global("viewer"),
        on("operator", "tag", "x"),
    ] {
        refused(manager.post("/users/me/grants", grant.clone()).await);
        refused(manager.post(&ada.path("/grants"), grant.clone()).await);
        refused(
            manager
                .patch("/users/me", json!({ "grants": [grant] }))
                .await,
        );
        refused(
            manager
                .post("/users", json!({ "username": "x", "grants": [grant] }))
                .await,
        );
    }
    manager
        .post(&ada.path("/grants"), global("reader"))
        .await
        .is(201);
    let denied = root
        .get("/audit?action=grant.create&actor=manager")
        .await
        .ok();
    assert_eq!(denied.each("outcome")[..2], ["success", "denied"]);
}

#[apply(on_both_databases)]
async fn by_a_grant_wider_than_ones_own_scope(db: Database) {
    let (_node, root, _) = start(db).await;
    root.create_role("lead", &["narthex.access:grant", "wiki:*"])
        .await;
    let lead = root.create("lead", &[on("lead", "tag", "team-a")]).await;
    let wider = [
        global("reader"),
        on("reader", "project", "default"),
        on("reader", "tag", "b"),
        on("reader", "resource", "team-a"),
    ];
    for grant in wider {
        lead.post("/users/me/grants", grant)
            .await
            .refused(403, "forbidden");
    }
    refused(
        lead.post("/users/me/grants", on("operator", "tag", "team-a"))
            .await,
    );
    lead.post(&root.path("/grants"), on("reader", "tag", "team-a"))
        .await
        .is(201);
}

#[apply(on_both_databases)]
async fn by_a_preset(db: Database) {
    let (_node, root, manager) = start(db).await;
    refused(
        manager
            .post("/users/me/apply-preset", json!({ "preset": "owner" }))
            .await,
    );
    refused(
        manager
            .post("/users/me/apply-preset", json!({ "preset": "read_only" }))
            .await,
    );
    let reader = root
        .create_with("wide", &["narthex.users:write", "*:read"])
        .await;
    refused(
        reader
            .post(
                &manager.path("/apply-preset"),
                json!({ "preset": "read_only" }),
            )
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
                .patch("/roles/reader", json!({ "permissions": [pattern] }))
                .await,
        );
        refused(
            manager
                .post("/roles", json!({ "name": "x", "permissions": [pattern] }))
                .await,
        );
    }
    root.create_role("strong", &["wiki:*"]).await;
    refused(
        manager
            .patch("/roles/strong", json!({ "permissions": [] }))
            .await,
    );
    refused(manager.delete("/roles/strong").await);
    manager
        .patch(
            "/roles/reader",
            json!({ "permissions": ["wiki.pages:read"] }),
        )
        .await
        .ok();
}

#[apply(on_both_databases)]
async fn by_a_group(db: Database) {
    let (_node, root, manager) = start(db).await;
    let strong = root
        .create_group("strong", &[on("operator", "tag", "x")])
        .await;
    refused(
        manager
            .post(&format!("{strong}/members/me"), Value::Null)
            .await,
    );
    refused(manager.patch(&strong, json!({ "name": "other" })).await);
    refused(manager.delete(&strong).await);

    let own = manager.create_group("own", &[global("reader")]).await;
    manager
        .post(&format!("{own}/members/me"), Value::Null)
        .await
        .is(204);
    refused(
        manager
            .post(&format!("{own}/grants"), global("operator"))
            .await,
    );
}

#[apply(on_both_databases)]
async fn by_an_invite(db: Database) {
    let (node, _, manager) = start(db).await;
    refused(
        manager
            .post("/invites", json!({ "grants": [global("admin")] }))
            .await,
    );
    manager
        .post("/invites", json!({ "grants": [global("reader")] }))
        .await
        .is(201);

    let config = "registration = { mode = 'invite', default_roles = ['operator'] }";
    let _node = node.stop().await.config(config).start_bare().await;
    refused(manager.post("/invites", json!({})).await);
}

#[apply(on_both_databases)]
async fn by_a_key_or_by_opening_a_project(db: Database) {
    let (_node, root, manager) = start(db).await;
    let keys = |role| json!({ "keys": [{ "label": "x", "role": role }] });
    refused(
        manager
            .put("/projects/default/keys", keys("operator"))
            .await,
    );
    refused(
        manager
            .patch("/projects/default", json!({ "open": true }))
            .await,
    );
    refused(
        manager
            .post("/projects", json!({ "slug": "lab", "open": true }))
            .await,
    );
    manager
        .put("/projects/default/keys", keys("reader"))
        .await
        .ok();

    root.create_project("lab", "admin").await;
    refused(manager.put("/projects/lab/keys", keys("reader")).await);
    refused(manager.delete("/projects/lab").await);
}

#[apply(on_both_databases)]
async fn by_acting_on_a_user_who_holds_more(db: Database) {
    let (node, root, manager) = start(db).await;
    let group = root
        .create_group("strong", &[on("operator", "tag", "x")])
        .await;
    let ada = root.create("ada", &[global("reader")]).await;
    root.post(&format!("{group}/members/{}", ada.id), Value::Null)
        .await
        .ok();
    let token = ada
        .post("/users/me/tokens", json!({ "name": "x" }))
        .await
        .ok()["token"]["id"]
        .text();
    let enrollment = node.totp_enrollment(&ada).await;
    let requests = [
        (
            "PATCH",
            ada.path(""),
            json!({ "password": "a new long phrase" }),
        ),
        (
            "PATCH",
            ada.path(""),
            json!({ "email": "manager@example.com" }),
        ),
        ("PATCH", ada.path(""), json!({ "active": false })),
        ("DELETE", ada.path(""), Value::Null),
        ("DELETE", ada.first_grant().await, Value::Null),
        ("POST", ada.path("/tokens"), json!({ "name": "mine" })),
        ("DELETE", ada.path(&format!("/tokens/{token}")), Value::Null),
        ("POST", ada.path("/totp/verify"), enrollment),
        ("DELETE", ada.path("/totp"), Value::Null),
        ("POST", ada.path("/recovery-codes"), Value::Null),
    ];
    for (method, path, body) in requests {
        refused(manager.call(method, &path, body).await);
    }
    root.delete(&format!("{group}/members/{}", ada.id))
        .await
        .ok();
    manager
        .patch(&ada.path(""), json!({ "password": "a new long phrase" }))
        .await
        .ok();
}

#[apply(on_both_databases)]
async fn by_a_narrowed_token(db: Database) {
    let (_node, root, _) = start(db).await;
    let other = root.create("other", &[global("admin")]).await;
    let token = root
        .api_token(&["narthex.users:write", "narthex.roles:write", "wiki:read"])
        .await;
    let admin = json!({ "username": "x", "password": PASSWORD, "grants": [global("admin")] });
    refused(token.post("/users", admin).await);
    refused(
        token
            .patch("/roles/reader", json!({ "permissions": ["wiki:write"] }))
            .await,
    );
    refused(
        token
            .post(&other.path("/tokens"), json!({ "name": "wide" }))
            .await,
    );
    refused(
        token
            .patch(&other.path(""), json!({ "password": "a new long phrase" }))
            .await,
    );
    token
        .post(
            "/users",
            json!({ "username": "x", "grants": [global("reader")] }),
        )
        .await
        .is(201);
}

#[apply(on_both_databases)]
async fn escalate_lifts_the_rule_within_its_own_scope_alone(db: Database) {
    let (_node, root, manager) = start(db).await;
    root.create_role("escalator", &["narthex.access:escalate"])
        .await;
    root.post(
        &manager.path("/grants"),
        on("escalator", "project", "default"),
    )
    .await
    .ok();
    manager
        .post("/users/me/grants", on("operator", "tag", "x"))
        .await
        .is(201);
    refused(manager.post("/users/me/grants", global("operator")).await);
    refused(
        manager
            .patch(&root.path(""), json!({ "active": false }))
            .await,
    );
}

#[apply(on_both_databases)]
async fn by_a_request_that_was_on_its_way_when_its_caller_lost_the_right(db: Database) {
    use narthex_core::{Caller, Sender};

    let (node, root) = Node::start(db).await;
    let peer = node.setup.peer().start_bare().await;
    let losses = [
        ("a", json!({ "active": false }), 401),
        ("b", json!({ "grants": [] }), 403),
        ("c", json!({ "org_id": "x" }), 200),
    ];
    for (name, loss, status) in losses {
        let admin = root.create(name, &[global("admin")]).await;
        let actor = peer
            .narthex
            .authenticator()
            .token(&admin.token().text())
            .await
            .unwrap();
        let caller = Caller::new(actor, Sender::new([127, 0, 0, 1].into(), None));
        let permit = peer
            .narthex
            .permit(caller, admin.id.parse().unwrap())
            .await
            .unwrap();

        root.patch(&admin.path(""), loss).await.ok();
        let undo = serde_json::from_value(json!({ "active": true, "grants": [global("admin")] }));
        let undone = peer.narthex.users().update(&permit, undo.unwrap()).await;
        assert_eq!(
            undone.map_or_else(|error| error.code().status(), |_| 200),
            status
        );
    }
}

#[apply(on_both_databases)]
async fn by_an_invite_from_before_ones_demotion(db: Database) {
    let (node, root, _) = start(db).await;
    let ada = root.create("ada", &[global("admin")]).await;
    let invite = ada
        .post("/invites", json!({ "grants": [global("admin")] }))
        .await
        .ok();
    root.patch(&ada.path(""), json!({ "grants": [global("manager")] }))
        .await
        .ok();
    let again = json!({ "username": "ada2", "password": PASSWORD, "invite": invite["secret"] });
    node.post("/auth/register", again)
        .await
        .refused(403, "invalid_invite");
}
