//! Which hosts are an app's.

use narthex_testing::*;

const APPS: &str = "
    apps.wiki = { url = 'https://wiki.test', aliases = ['https://w.test', 'http://nas:8080'] }
    apps.labs.url = 'https://*.lab.test'
    [apps.vault]
    url = 'https://vault.lab.test/safe'";

#[tokio::test]
async fn an_alias_is_its_app_and_a_wildcard_is_any_one_label_that_no_app_has_exactly() {
    let (_node, root) = Setup::new(Database::sqlite()).config(APPS).start().await;
    let ada = root
        .add_person_with("ada", &["wiki:read", "labs:read"])
        .await;
    for url in [
        "https://wiki.test/",
        "https://W.test:443/",
        "http://nas:8080/",
        "https://one.lab.test/",
        "https://A-2.LAB.test./x",
    ] {
        assert_eq!(ada.gate("GET", url).await.status(), 200, "{url}");
    }
    for url in [
        "http://nas/",
        "https://lab.test/",
        "https://a.b.lab.test/",
        "https://.lab.test/",
        "https://onelab.test/",
        "https://one.lab.test:444/",
        "https://one.lab.test.other.test/",
        "https://a@b.lab.test/",
        "https://vault.lab.test/safe",
        "https://VAULT.lab.test./safe",
        "https://vault.lab.test/",
    ] {
        assert_eq!(ada.gate("GET", url).await.status(), 403, "{url}");
    }
    root.gate("GET", "https://vault.lab.test/safe").await.ok();
}

#[apply(on_both_databases)]
async fn the_api_takes_no_host_from_another_app(db: Database) {
    let (_node, root) = Setup::new(db).config(APPS).start().await;
    root.create_app(
        json!({ "name": "one", "url": "https://one.test", "aliases": ["https://1.test"] }),
    )
    .await
    .ok();
    for taken in [
        "https://w.test",
        "https://1.test",
        "https://*.lab.test",
        "https://new.lab.test",
    ] {
        root.create_app(json!({ "name": "two", "url": taken }))
            .await
            .fails_with(409);
        root.create_app(json!({ "name": "two", "url": "https://two.test", "aliases": [taken] }))
            .await
            .fails_with(409);
    }
    root.update_app("one", json!({ "aliases": [] })).await.ok();
    root.gate("GET", "https://1.test/").await.fails_with(403);
}

#[tokio::test]
async fn a_stored_app_keeps_its_host_when_the_config_gets_a_wildcard_over_it() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let app =
        json!({ "name": "pay", "url": "https://pay.lab.test", "allow": { "users": ["ada"] } });
    root.create_app(app).await.ok();
    node.reload(|setup| setup.config(APPS)).await.unwrap();
    root.gate("GET", "https://one.lab.test/").await.ok();
    root.gate("GET", "https://pay.lab.test/")
        .await
        .fails_with(403);
}
