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
