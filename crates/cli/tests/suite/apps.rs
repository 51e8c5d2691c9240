//! The apps that admins make, and their proxy snippets.

use crate::harness::*;

const BLOG: &str = "http://blog.test/";

fn blog() -> Value {
    json!({ "name": "blog", "url": BLOG, "routes": [{ "path": "/feed", "public": true }] })
}

#[apply(on_both_databases)]
async fn an_app_that_is_made_changed_and_deleted_holds_at_once_and_on_other_nodes(db: Database) {
    let (node, root) = Node::start(db).await;
    let (peer, ada) = (
        node.setup.peer().start_bare().await,
        root.create("ada", &[global("viewer")]).await,
    );
    let on_both = async |caller: &Api, url: &str, status| {
        caller.gate("GET", url).await.is(status);
        eventually("the peer agrees", async || {
            caller
                .at(&format!("http://localhost:{}", peer.setup.port))
                .gate("GET", url)
                .await
                .status
                == status
        })
        .await;
    };
    on_both(&ada, BLOG, 403).await;
    assert_eq!(
        root.post("/apps", blog()).await.is(201)["write_permission"],
        "blog:write"
    );
    on_both(&ada, BLOG, 200).await;
    on_both(&node, "http://blog.test/feed", 200).await;
    assert_eq!(
        root.get("/permissions?q=blog").await.ok().each("name"),
        ["blog:read", "blog:write"]
    );

    root.patch("/apps/blog", json!({ "routes": [] })).await.ok();
    on_both(&node, "http://blog.test/feed", 401).await;
    let node = node.stop().await.start_bare().await;
    ada.gate("GET", BLOG).await.is(200);
    root.delete("/apps/blog").await.is(204);
    node.gate("GET", BLOG).await.is(403);
}

#[apply(on_both_databases)]
async fn nothing_that_was_given_for_an_app_passes_at_the_next_of_its_name(db: Database) {
    let (node, root) = Setup::new(db).with_clients("").start().await;
    root.post("/apps", blog()).await.ok();
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    browser.enter(BLOG).await;
    let callers = [
        browser.with_cookies_of(BLOG),
        node.oauth("web")
            .bearer(&mut browser, json!({ "resource": BLOG }))
            .await,
    ];
    for status in [200, 401] {
        for caller in &callers {
            caller.gate("GET", BLOG).await.is(status);
        }
        root.delete("/apps/blog").await.ok();
        root.post("/apps", blog()).await.ok();
    }
}

#[tokio::test]
async fn the_configs_apps_can_be_neither_changed_nor_shadowed() {
    let (node, root) = Node::start(Database::sqlite()).await;
    root.patch("/apps/wiki", json!({}))
        .await
        .refused(409, "read_only");
    root.delete("/apps/wiki").await.refused(409, "read_only");
    for change in [
        json!({ "name": "wiki" }),
        json!({ "url": "http://wiki.test" }),
        json!({ "url": "http://WIKI.test/Admin" }),
    ] {
        root.post("/apps", merged(blog(), change))
            .await
            .refused(409, "conflict");
    }

    root.post("/apps", blog()).await.ok();
    let node = node
        .stop()
        .await
        .config("[apps.press]\nurl = 'http://blog.test'")
        .start_bare()
        .await;
    node.gate("GET", "http://blog.test/feed").await.is(401);
}

#[tokio::test]
async fn defining_an_app_takes_all_that_it_could_hand_out_and_settings_that_hold() {
    let (_node, root) = Node::start(Database::sqlite()).await;
    let clerk = root.create_with("clerk", &["narthex.apps:write"]).await;
    clerk.post("/apps", blog()).await.refused(403, "escalation");
    let faults = [
        (json!({ "name": "narthex" }), "an app's name"),
        (
            json!({ "url": "javascript:alert(1)" }),
            "expected `https://host`",
        ),
        (json!({ "project": "nonesuch" }), "no project"),
        (
            json!({ "scopes": ["all:write"] }),
            "never has the scope `all`",
        ),
        (
            json!({ "routes": [{ "path": "/a", "methods": ["DELET"] }] }),
            "routes[0]",
        ),
    ];
    for (fault, cause) in faults {
        root.post("/apps", merged(blog(), fault))
            .await
            .invalid(cause);
    }
    root.post("/apps", blog()).await.ok();
    root.patch("/apps/blog", json!({ "url": "http://other.test" }))
        .await
        .invalid("stay as they are");
    clerk
        .patch("/apps/blog", json!({}))
        .await
        .refused(403, "escalation");
    clerk.delete("/apps/blog").await.refused(403, "escalation");
}

#[tokio::test]
async fn a_node_that_has_lost_the_database_does_not_answer_from_its_old_copy_of_an_app() {
    let (node, root) = Node::start(Database::sqlite()).await;
    root.post("/apps", blog()).await.ok();
    node.db().break_tables(&["change_head"]).await;
    eventually("it notices", async || {
        node.fetch("/readyz").await.status == 503
    })
    .await;
    node.elapse(6 * SECOND);
    for url in ["http://blog.test/feed", "http://new.test/"] {
        node.gate("GET", url).await.is(503);
    }
}

#[apply(on_both_databases)]
async fn routes_that_are_changed_at_once_all_hold_and_a_project_stays_while_it_has_an_app(
    db: Database,
) {
    let (_node, root) = Node::start(db).await;
    root.post("/projects", json!({ "slug": "press" }))
        .await
        .ok();
    root.post("/apps", merged(blog(), json!({ "project": "press" })))
        .await
        .ok();
    let added = (0..6).map(|i| root.post("/apps/blog/routes", json!({ "path": format!("/{i}") })));
    assert_eq!(
        count(
            &race(added.chain([root.delete("/apps/blog/routes?path=/feed")])).await,
            200
        ),
        7
    );
    assert_eq!(
        root.get("/apps/blog").await.ok()["routes"]
            .as_array()
            .unwrap()
            .len(),
        6
    );
    root.delete("/projects/press")
        .await
        .refused(409, "conflict");
}
