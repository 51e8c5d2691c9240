//! No change leaves Narthex without an admin, and there is a way back if one is lost anyway.

use crate::harness::*;

#[track_caller]
fn refused(reply: Reply) {
    reply.refused(409, "last_admin");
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
        "/apps"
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
