//! What the routes and the default permissions ask of a request.

use narthex_testing::*;

async fn statuses<const N: usize>(caller: &Caller, requests: [(&str, &str); N]) -> [u16; N] {
    let mut statuses = [0; N];
    for (status, (method, path)) in statuses.iter_mut().zip(requests) {
        *status = caller.wiki(method, path).await;
    }
    statuses
}

#[apply(on_both_databases)]
async fn with_no_rule_reading_takes_read_and_the_rest_write(db: Database) {
    let (node, root) = Node::start(db).await;
    let requests =
        ["GET", "HEAD", "OPTIONS", "POST", "DELETE", "PROPFIND"].map(|method| (method, "/x"));
    let reader = root.add_person_with("reader", &["wiki:read"]).await;
    assert_eq!(
        statuses(&reader, requests).await,
        [200, 200, 200, 403, 403, 403]
    );
    let writer = root.add_person_with("writer", &["wiki:write"]).await;
    assert_eq!(
        statuses(&writer, requests).await,
        [403, 403, 403, 200, 200, 200]
    );
    node.gate("GET", "http://wiki.test/")
        .await
        .refused(Code::Unauthenticated);
}

#[apply(on_both_databases)]
async fn a_route_names_its_own_permission_and_resource(db: Database) {
    let (_node, root) = Node::start(db).await;
    let editor = root
        .add_person_with("editor", &["wiki:read", "wiki:write"])
        .await;
    root.grant_to_user(&editor.id, on("operator", "resource", "page/A b"))
        .await
        .ok();
    let requests = [
        ("GET", "/admin"),
        ("GET", "/admin/users?x=/public/"),
        ("DELETE", "/pages/A%20b"),
        ("DELETE", "/pages/a%20b"),
        ("delete", "/pages/other/"),
        ("PUT", "/pages/other"),
    ];
    assert_eq!(
        statuses(&editor, requests).await,
        [403, 403, 200, 403, 403, 200]
    );
}

#[apply(on_both_databases)]
async fn a_route_may_be_for_some_kinds_of_caller(db: Database) {
    let (_node, root) = Node::start(db).await;
    let service = root.add_service_account("ci", &[global("viewer")]).await;
    assert_eq!(
        statuses(&service, [("GET", "/hooks/x"), ("POST", "/hooks/x")]).await,
        [200, 403]
    );
    assert_eq!(root.wiki("GET", "/hooks/x").await, 403);
}

#[apply(on_both_databases)]
async fn the_host_and_the_longest_prefix_pick_the_app(db: Database) {
    let (node, root) = Node::start(db).await;
    let reader = root.add_person_with("reader", &["docs:read"]).await;
    let paths = ["/docs", "/docs/x", "/docsx", "/", "/docs/edit/x"].map(|path| ("GET", path));
    assert_eq!(statuses(&reader, paths).await, [200, 200, 403, 403, 403]);
    assert_eq!(node.wiki("GET", "/docs/open").await, 200);
    for url in [
        "http://WIKI.test:80/",
        "http://wiki.test./",
        "https://wiki.test:443/",
    ] {
        root.gate("GET", url).await.ok();
    }
    for url in [
        "http://other.test/",
        "http://wiki.test:81/",
        "http://lab.test/",
    ] {
        root.gate("GET", url).await.refused(Code::Forbidden);
    }
}

#[apply(on_both_databases)]
async fn a_path_passes_only_if_each_reading_of_it_does(db: Database) {
    let (node, root) = Node::start(db).await;
    let reader = root.add_person_with("reader", &["wiki:read"]).await;
    for path in [
        "/public/../admin",
        "/public/%2e%2e/admin",
        "/public/..;/admin",
        "/public/..%2Fadmin",
    ] {
        assert_eq!(
            (node.wiki("GET", path).await, reader.wiki("GET", path).await),
            (401, 403),
            "{path}"
        );
    }
    for path in [
        "//admin",
        "//host/admin",
        "/adm%C4%B0n",
        "/ADMIN",
        "/admin;x",
        "/%61dmin",
        "/x\\..\\admin",
        "/x/../docs",
        "/DOCS",
        "/a%00",
    ] {
        assert_eq!(reader.wiki("GET", path).await, 403, "{path}");
    }
    assert_eq!(reader.wiki("GET", "/repos/a%2Fb").await, 200);
}

#[apply(on_both_databases)]
async fn an_encoded_slash_works_in_the_name_of_a_resource_that_was_granted(db: Database) {
    let (_node, root) = Node::start(db).await;
    let named = root
        .add_person(
            "ada",
            &[
                on("operator", "resource", "page/a/b"),
                on("operator", "resource", "page/../admin"),
            ],
        )
        .await;
    assert_eq!(
        statuses(
            &named,
            [("DELETE", "/pages/a%2Fb"), ("DELETE", "/pages/..%2Fadmin")]
        )
        .await,
        [200, 403]
    );
    // Any page is not any path below /pages.
    let wide = root.add_person_with("wide", &["pages:delete"]).await;
    assert_eq!(
        statuses(&wide, [("DELETE", "/pages/ab"), ("DELETE", "/pages/a%2Fb")]).await,
        [200, 403]
    );
}

#[apply(on_both_databases)]
async fn where_anyone_passes_a_token_for_elsewhere_passes_without_its_users_name(db: Database) {
    let (_node, root) = Node::start(db).await;
    root.create_project(json!({ "slug": "lab", "open": true }))
        .await
        .ok();
    let token = root.api_token(&["wiki:read"]).await;
    let requests = [
        ("GET", "wiki.test/public/x", Some("root")),
        ("POST", "wiki.test/public/x", None),
        ("GET", "lab.test:8000/", None),
    ];
    for (method, url, name) in requests {
        assert_eq!(
            token.gate(method, &format!("http://{url}")).await.ok()["user"].as_str(),
            name
        );
    }
}
