//! A pattern in another product's syntax would match nothing here, and is refused with advice.

use crate::harness::*;

const ROUTES: [&str; 5] = [
    "/(admin|settings)/*",
    "/users/[0-9]+/edit",
    "/users/<int:id>",
    "/admin/.+",
    "/admin$",
];

async fn complaint(setup: Setup) -> String {
    setup
        .try_start()
        .await
        .err()
        .expect("a refusal")
        .to_string()
}

#[tokio::test]
async fn a_route_is_refused_in_the_config_and_by_the_api() {
    let (_node, root) = Node::start(Database::sqlite()).await;
    let app = json!({ "name": "blog", "url": "http://blog.test" });
    root.post("/apps", app).await.ok();
    for path in ROUTES {
        let route = json!({ "path": path, "permission": "blog:admin" });
        let new = json!({ "name": "new", "url": "http://new.test", "routes": [route] });
        root.post("/apps", new)
            .await
            .invalid("one rule for each path");
        root.patch("/apps/blog", json!({ "routes": [route] }))
            .await
            .invalid("routes[0]");
        root.post("/apps/blog/routes", route)
            .await
            .invalid("`:name`");

        let config =
            format!("[apps.blog]\nurl = 'http://blog.test'\nroutes = [{{ path = '{path}' }}]");
        let complaint = complaint(Setup::new(Database::sqlite()).config(&config)).await;
        assert!(
            complaint.contains(".toml:3") && complaint.contains("one rule"),
            "{complaint}"
        );
    }
    let route = json!({ "path": "/pages/:id", "resource": "page/{id}" });
    root.post("/apps/blog/routes", route)
        .await
        .invalid("a parameter is `:name`");
}

#[tokio::test]
async fn what_real_paths_hold_stays_a_literal() {
    let (_node, root) = Node::start(Database::sqlite()).await;
    let viewer = root.create("ada", &[global("viewer")]).await;
    let paths = ["/$metadata", "/Products(1)", "/c++", "/%5Bid%5D"];
    let routes = paths.map(|path| json!({ "path": path, "permission": "blog:admin" }));
    let app = json!({ "name": "blog", "url": "http://blog.test", "routes": routes });
    assert_eq!(root.post("/apps", app).await.ok()["warnings"], Value::Null);
    for path in paths {
        viewer
            .gate("GET", &format!("http://blog.test{path}"))
            .await
            .is(403);
    }
}

#[tokio::test]
async fn a_permissions_file_and_a_discovery_path_are_held_to_the_same() {
    let app = "[apps.hub]\nurl = 'http://hub.test'\npermissions_file = 'hub.yaml'\n";
    for (file, more) in [
        ("viewer:\n  /*: [READ_ANY]\n  /(admin|settings)/*: []", ""),
        ("viewer:\n  rpc:\n    invoke: ['zones.(add|list)']", ""),
        (
            "viewer:\n  /*: [READ_ANY]",
            "rpc_discovery_path = '/v[12]/rpc'",
        ),
    ] {
        let setup = Setup::new(Database::sqlite()).file("hub.yaml", file);
        let complaint = complaint(setup.config(&format!("{app}{more}"))).await;
        assert!(complaint.contains("is not a valid"), "{complaint}");
    }
}

#[tokio::test]
async fn a_redirect_uri_is_refused_from_an_admin_a_stranger_and_the_config() {
    let setup = Setup::new(Database::sqlite()).config("oauth.dynamic_registration = true");
    let (node, root) = setup.start().await;
    for uri in [
        "https://c.test/*",
        "https://c.test/.+",
        "https://c.test/{tenant}/cb",
    ] {
        for list in ["redirect_uris", "post_logout_redirect_uris"] {
            let client = merged(
                json!({ "client_id": "c", "redirect_uris": [CALLBACK] }),
                json!({ list: [uri] }),
            );
            root.post("/clients", client)
                .await
                .invalid("list each callback URL in full");
        }
        let registered = node
            .register_client(json!({ "redirect_uris": [uri] }))
            .await;
        registered.oauth_error(400, "invalid_redirect_uri");
        let config = format!("clients.c.redirect_uris = ['{uri}']");
        let complaint = complaint(Setup::new(Database::sqlite()).config(&config)).await;
        assert!(complaint.contains("wildcard"), "{complaint}");
    }
}

#[apply(on_both_databases)]
async fn a_stored_one_still_loads_is_flagged_and_can_be_mended(db: Database) {
    let (node, root) = Node::start(db).await;
    let routes = json!([{ "path": "/first/*" }, { "path": "/second" }]);
    root.post(
        "/apps",
        json!({ "name": "blog", "url": "http://blog.test", "routes": routes }),
    )
    .await
    .ok();
    root.create_client("c", json!({})).await;
    let setup = node.stop().await;
    setup.db.execute(
        "UPDATE apps SET settings = REPLACE(REPLACE(settings, 'first', '(a|b)'), 'second', '[0-9]+');
         UPDATE clients SET redirect_uris = 'https://c.test/*' WHERE public_id = 'c'",
    ).await;

    let node = setup.start_bare().await;
    let mut console = FakeBrowser::signed_in(&node, "root").await;
    for path in ["/apps/blog", "/clients/c"] {
        let warning = root.get(path).await.ok()["warnings"][0].text();
        assert!(warning.contains("only that very text"), "{warning}");
        (console.open(&format!("/console{path}")).await).says(200, "only that very text");
    }
    let listed = Cli::of(&root).command("apps list").output().unwrap();
    assert!(String::from_utf8_lossy(&listed.stderr).contains("warning: blog:"));

    root.patch("/clients/c", json!({ "name": "C" })).await.ok();
    let app = root.delete("/apps/blog/routes?path=/(a|b)/*").await;
    app.ok();
    assert_eq!(
        root.get("/apps/blog").await.ok()["warnings"]
            .as_array()
            .unwrap()
            .len(),
        1
    );
    let client = root
        .patch("/clients/c", json!({ "redirect_uris": [CALLBACK] }))
        .await;
    assert_eq!(client.ok()["warnings"], Value::Null);
}
