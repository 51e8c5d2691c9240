//! No change leaves Narthex without an admin, and there is a way back if one is lost anyway.

use crate::harness::*;

#[track_caller]
fn refused(reply: Reply) {
    reply.refused(409, "last_admin");
}

#[apply(on_both_databases)]
async fn the_last_admin_cannot_be_removed_by_any_change_to_the_user(db: Database) {
    let (_node, root) = Node::start(db).await;
    // Neither of these is an active person.
    root.create_service("ci", &[global("admin")]).await;
    let dormant = json!({ "username": "off", "active": false, "grants": [global("admin")] });
    root.post("/users", dormant).await.ok();

    refused(root.delete(&root.first_grant().await).await);
    refused(
        root.post("/users/me/apply-preset", json!({ "preset": "operator" }))
            .await,
    );
    for patch in [
        json!({ "grants": [] }),
        json!({ "active": false }),
        json!({ "kind": "service" }),
    ] {
        refused(root.patch("/users/me", patch).await);
    }
    refused(root.delete("/users/me").await);
    assert!(root.may(json!("narthex.users:write")).await);

    root.create("heir", &[global("admin")]).await;
    root.delete("/users/me").await.is(204);
}

#[apply(on_both_databases)]
async fn nor_by_a_change_to_its_role_or_its_group(db: Database) {
    let (_node, root) = Node::start(db).await;
    root.create_role("boss", &["narthex:*"]).await;
    let group = root.create_group("bosses", &[global("boss")]).await;
    root.post(&format!("{group}/members/me"), Value::Null)
        .await
        .ok();
    root.delete(&root.first_grant().await).await.is(204);

    let grant = root.get(&group).await.ok()["grants"][0]["id"].text();
    for path in [
        "/roles/boss",
        &group,
        &format!("{group}/members/me"),
        &format!("{group}/grants/{grant}"),
    ] {
        refused(root.delete(path).await);
    }
    for only in ["narthex.users:write", "narthex.access:escalate"] {
        refused(
            root.patch("/roles/boss", json!({ "permissions": [only] }))
                .await,
        );
    }
}

#[apply(on_both_databases)]
async fn of_two_admins_who_remove_each_other_at_once_one_remains(db: Database) {
    let (node, root) = Node::start(db).await;
    let peer = node.setup.peer().start_bare().await;
    let other = root.create("other", &[global("admin")]).await;
    let service = root.create_service("ci", &[global("admin")]).await;
    let set = |at: &Node, user: &Person, active| {
        service
            .at(&at.url)
            .patch(&user.path(""), json!({ "active": active }))
    };
    for _ in 0..10 {
        let replies = race([set(&node, &root, false), set(&peer, &other, false)]).await;
        assert_eq!((count(&replies, 200), count(&replies, 409)), (1, 1));
        set(&node, &root, true).await.ok();
        set(&node, &other, true).await.ok();
    }
}

#[apply(on_both_databases)]
async fn the_recovery_link_restores_an_admin_once(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.create("ada", &[]).await;
    node.enroll_totp(&ada).await;
    root.patch(&ada.path(""), json!({ "active": false }))
        .await
        .ok();
    for _ in 0..5 {
        node.login("ada", "a guess").await.is(401);
    }
    let link = output_of(
        node.db()
            .command("recover ADA")
            .args(["--public-url", &node.url]),
    );

    let mut browser = FakeBrowser::new(&node);
    browser.open(&link).await.is(200);
    let page = browser.open(&link).await;
    let fields = [("password", "a new long phrase")];
    assert_eq!(
        browser
            .submit(&page, "/recover", &fields)
            .await
            .header("location"),
        "/account"
    );
    let tokens = node.login("ada", "a new long phrase").await.ok();
    assert!(
        node.with(&tokens["access_token"])
            .may(json!("narthex.users:write"))
            .await
    );
    browser.submit(&page, "/recover", &fields).await.is(403);
}

#[apply(on_both_databases)]
async fn a_recovery_link_expires_within_the_hour(db: Database) {
    let (node, _) = Node::start(db).await;
    let link = node
        .narthex
        .passwords()
        .make_recovery_link(&"root".parse().unwrap())
        .await
        .unwrap();
    node.advance(HOUR);
    FakeBrowser::new(&node).open(link.expose()).await.is(403);
}
