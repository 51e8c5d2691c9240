//! Who is admitted.

use narthex_testing::*;

use crate::{BOOKS, Books, books};

#[apply(on_both_databases)]
async fn whoever_matches_one_entry_reads_and_writes_and_nobody_else_does(db: Database) {
    let Books {
        node, root, ada, ..
    } = Books::start(db, "").await;
    let kim = root.add_person("Kim", &[]).await;
    let auditor = root
        .add_person("bob", &[on("auditor", "project", "default")])
        .await;
    let on_a_tag = root.add_person("cy", &[on("auditor", "tag", "team")]).await;
    let viewer = root.add_person("dee", &[global("viewer")]).await;

    for (caller, is_admitted) in [
        (ada, true),
        (kim, true),
        (auditor, true),
        (on_a_tag, false),
        (viewer, false),
        (root, false),
    ] {
        for (method, permission) in [("GET", "books:read"), ("POST", "books:write")] {
            assert_eq!(
                books(&caller, method, "/").await,
                if is_admitted { 200 } else { 403 }
            );
            assert_eq!(caller.may(json!(permission)).await, is_admitted);
        }
        assert!(!is_admitted || caller.wiki("GET", "/").await == 403);
    }
    assert_eq!(books(&node, "GET", "/").await, 401);
}

#[apply(on_both_databases)]
async fn a_routes_own_permission_and_a_tokens_scopes_still_hold(db: Database) {
    let routes = "routes = [{ path = '/close', permission = 'books:close' }]";
    let Books {
        node: _node,
        root,
        ada,
        ..
    } = Books::start(db, routes).await;
    assert_eq!(books(&ada, "POST", "/close").await, 403);
    assert!(!ada.may(json!("books:close")).await);
    root.grant_to_user(&ada.id, global("operator")).await.ok();
    assert_eq!(books(&ada, "POST", "/close").await, 200);
    assert_eq!(books(&root, "POST", "/close").await, 403);

    let (reads, elsewhere) = (
        ada.api_token(&["books:read"]).await,
        ada.api_token(&["wiki:write"]).await,
    );
    assert_eq!(
        [
            books(&reads, "GET", "/").await,
            books(&reads, "POST", "/").await
        ],
        [200, 403]
    );
    assert_eq!(books(&elsewhere, "GET", "/").await, 403);
    assert!(!reads.may(json!("books:write")).await);
}

#[apply(on_both_databases)]
async fn a_routes_list_adds_to_its_apps_however_the_path_is_spelled(db: Database) {
    let routes = "routes = [
        { path = '/payroll/*', allow = { users = ['kim', 'bob'] } },
        { path = '/news', public = true },
    ]";
    let Books {
        node: _node,
        root,
        ada,
        ..
    } = Books::start(db, routes).await;
    let (kim, bob) = (
        root.add_person("kim", &[]).await,
        root.add_person("bob", &[]).await,
    );
    assert_eq!(
        [
            books(&kim, "GET", "/payroll/1").await,
            books(&bob, "GET", "/payroll/1").await
        ],
        [200, 403]
    );
    for path in [
        "/payroll/1",
        "/PAYROLL/1",
        "/x/../payroll/1",
        "/news/..%2Fpayroll",
    ] {
        assert_eq!(books(&ada, "GET", path).await, 403, "{path}");
    }
    // The app must not take someone who is left out for one of its users.
    let news = format!("{BOOKS}news");
    assert_eq!(ada.gate("GET", &news).await.ok()["user"], "ada");
    assert_eq!(root.gate("GET", &news).await.ok(), Value::Null);
}

#[apply(on_both_databases)]
async fn losing_the_group_the_name_or_the_role_counts_at_the_next_request(db: Database) {
    let Books {
        node: _node,
        root,
        finance,
        ada,
    } = Books::start(db, "").await;
    let token = ada.api_token(&["all:write"]).await;
    let changes = [
        (root.remove_member(&finance, &ada.id), 403),
        (root.add_member(&finance, &ada.id), 200),
        (root.update_group(&finance, json!({ "name": "Sales" })), 403),
        (
            root.update_group(&finance, json!({ "name": "FINANCE" })),
            200,
        ),
        (root.delete_group(&finance), 403),
        (root.update_user(&ada.id, json!({ "username": "kim" })), 200),
        (root.update_user(&ada.id, json!({ "username": "ada" })), 403),
        (root.grant_to_user(&ada.id, global("auditor")), 200),
    ];
    assert_eq!(books(&token, "GET", "/").await, 200);
    for (number, (change, status)) in changes.into_iter().enumerate() {
        change.await.ok();
        assert_eq!(
            [
                books(&ada, "GET", "/").await,
                books(&token, "GET", "/").await
            ],
            [status; 2],
            "{number}"
        );
    }
    root.revoke_from_user(&ada.id, ada.first_grant().await)
        .await
        .ok();
    assert_eq!(books(&token, "GET", "/").await, 403);
}

#[apply(on_both_databases)]
async fn the_api_sets_and_clears_a_list_which_also_holds_in_an_open_project(db: Database) {
    let (node, root) = Node::start(db).await;
    root.create_project(json!({ "slug": "lab", "open": true }))
        .await
        .ok();
    let app =
        json!({ "name": "books", "url": BOOKS, "project": "lab", "allow": { "users": ["ada"] } });
    root.create_app(app).await.ok();
    let ada = root.add_person("ada", &[]).await;
    root.update_app("books", json!({ "title": "Books" }))
        .await
        .ok();
    for (caller, status) in [(&*ada, 200), (&*root, 403), (&*node, 401)] {
        assert_eq!(books(caller, "GET", "/").await, status);
    }
    root.update_app("books", json!({ "allow": null }))
        .await
        .ok();
    assert_eq!(books(&node, "GET", "/").await, 200);
}

#[apply(on_both_databases)]
async fn a_name_that_matches_nothing_admits_nobody_and_is_flagged(db: Database) {
    let (_node, root) = Node::start(db).await;
    let allow = json!({ "groups": ["Finanse"], "users": ["kim"], "roles": ["auditer"] });
    let app = root
        .create_app(json!({ "name": "books", "url": BOOKS, "allow": allow }))
        .await
        .ok();
    let warnings = app["warnings"].to_string();
    for name in ["the group Finanse", "the user kim", "the role auditer"] {
        assert!(warnings.contains(name), "{warnings}");
    }
    assert_eq!(books(&root, "GET", "/").await, 403);

    root.add_person("kim", &[]).await;
    assert!(
        !root.get_app("books").await.ok()["warnings"]
            .to_string()
            .contains("kim")
    );
}

#[tokio::test]
async fn a_bad_value_in_the_config_names_its_key_and_what_is_expected() {
    let cases = [
        ("allow = {}", "allow: expected a name"),
        (
            "allow = { group = ['Finance'] }",
            "expected one of `groups`, `users`, `roles`",
        ),
        ("allow = { groups = 'Finance' }", "apps.books.allow.groups"),
        ("two_factor = 'yes'", "apps.books.two_factor"),
        ("networks = []", "networks: expected one address"),
        (
            "networks = ['192.0.2.0/33']",
            "expected an IP address or a CIDR block",
        ),
        ("public_from = ['office']", "apps.books.public_from"),
        (
            "routes = [{ path = '/x', public = true, two_factor = true }]",
            "public",
        ),
        ("aliases = ['http://b.test/other']", "aliases"),
        ("aliases = ['http://a.*.test']", "aliases"),
        ("calls = ['nothing']", "calls"),
        ("icon = 'javascript:alert(1)'", "icon: expected"),
    ];
    for (keys, cause) in cases {
        let setup = Setup::new(Database::sqlite())
            .config(&format!("[apps.books]\nurl = '{BOOKS}'\n{keys}"));
        let error = setup.try_start().await.err().unwrap().to_string();
        assert!(error.contains(cause), "{keys}: {error}");
    }
}
