//! What admins and people are told of who may open what.

use narthex_testing::*;

use crate::{BOOKS, Books, books};

#[apply(on_both_databases)]
async fn the_explorer_says_why_a_user_cannot_open_a_url(db: Database) {
    let keys = "networks = ['192.0.2.0/24']
        routes = [{ path = '/close', permission = 'books:close' }, { path = '/pay', two_factor = true }]";
    let Books {
        node: _node,
        root,
        ada,
        ..
    } = Books::start(db, keys).await;
    let cases = [
        (
            json!({}),
            true,
            "admits the group Finance, but only from the `networks`",
        ),
        (
            json!({ "subject": "root" }),
            false,
            "only members of Finance",
        ),
        (
            json!({ "address": "203.0.113.1" }),
            false,
            "`networks` has 192.0.2.0/24",
        ),
        (
            json!({ "url": "http://books.test/close" }),
            false,
            "books:close",
        ),
        (
            json!({ "url": "http://books.test/pay" }),
            false,
            "no second factor yet",
        ),
        (
            json!({ "url": "http://books.test/pay", "two_factor": true }),
            true,
            "Finance",
        ),
        (
            json!({ "url": "http://other.test/" }),
            false,
            "no app is configured",
        ),
    ];
    for (changes, allowed, reason) in cases {
        let verdict = root
            .check_url(merged(json!({ "url": BOOKS, "subject": "ada" }), changes))
            .await
            .ok();
        assert!(
            verdict["allowed"] == allowed && verdict["reason"].text().contains(reason),
            "{reason}: {verdict}"
        );
    }
    let about_ada = json!({ "url": BOOKS, "subject": "ada" });
    ada.check_url(&about_ada).await.fails_with(403);
    root.check_url(json!({ "url": "books", "subject": "ada" }))
        .await
        .invalid("url: expected");
    root.update_user(&ada.id, json!({ "active": false }))
        .await
        .ok();
    assert_eq!(
        root.check_url(&about_ada).await.ok()["reason"],
        "the user is deactivated"
    );
}

#[apply(on_both_databases)]
async fn an_app_lists_who_can_open_it_today(db: Database) {
    let Books {
        node: _node,
        root,
        ada,
        ..
    } = Books::start(db, "two_factor = true").await;
    let (auditors, bob) = (
        root.add_group("Audit", &[global("auditor")]).await,
        root.add_person("bob", &[]).await,
    );
    root.add_member(&auditors, &bob.id).await.ok();
    root.add_person("cy", &[global("viewer")]).await;
    let kim = root.add_person("kim", &[]).await;
    root.update_user(&kim.id, json!({ "active": false }))
        .await
        .ok();

    let users = root.list_app_users("books").await.ok();
    assert_eq!(users.each("username"), ["ada", "bob"]);
    assert_eq!(
        users.each("through"),
        ["the group Finance", "the role auditor"]
    );
    assert_eq!(users.each("must_enroll"), [true, true]);
    assert_eq!(
        root.list_app_users("wiki").await.ok().each("username"),
        ["root", "cy"]
    );
    ada.list_app_users("books").await.fails_with(403);
}

#[tokio::test]
async fn the_front_page_has_the_apps_that_a_person_may_open_from_there() {
    let keys = "title = 'Accounts'\nicon = '💶'\ntwo_factor = true\nnetworks = ['192.0.2.0/24']";
    let Books {
        node: _node,
        root,
        ada,
        ..
    } = Books::start(Database::sqlite(), keys).await;
    let links = ada.from("192.0.2.1").list_app_links().await.ok();
    assert_eq!(
        links,
        json!([{ "title": "Accounts", "url": BOOKS, "icon": "💶" }])
    );
    assert_eq!(
        ada.from("203.0.113.1").list_app_links().await.ok(),
        json!([])
    );
    let links = root.from("192.0.2.1").list_app_links().await.ok();
    assert_eq!(json!({ "items": links }).each("title"), ["wiki"]);
}

#[tokio::test]
async fn with_a_permissions_file_the_lists_have_only_those_whom_it_gives_something() {
    let config = format!(
        "[apps.books]\nurl = '{BOOKS}'\npermissions_file = 'books.yaml'\nallow.users = ['ada', 'bob']"
    );
    let setup =
        Setup::new(Database::sqlite()).file("books.yaml", "viewer: { /ledger: [read_any] }");
    let (_node, root) = setup.config(&config).start().await;
    let (ada, bob) = (
        root.add_person("ada", &[global("viewer")]).await,
        root.add_person("bob", &[]).await,
    );
    assert_eq!(
        root.list_app_users("books").await.ok().each("username"),
        ["ada"]
    );
    assert_eq!(
        [
            books(&ada, "GET", "/ledger").await,
            books(&bob, "GET", "/ledger").await
        ],
        [200, 403]
    );
    assert_eq!(ada.list_app_links().await.ok()[0]["url"], BOOKS);
    assert_eq!(bob.list_app_links().await.ok(), json!([]));
}
