//! Signing in at an app's several hosts, and at the apps that it calls.

use std::net::SocketAddr;

use axum::{extract::ConnectInfo, http::Request};
use narthex_guard::{Guard, Topic, Topics};

use super::{BOOKS, start, visit};
use crate::harness::*;

#[apply(on_both_databases)]
async fn sign_in_works_on_each_host_and_a_cookie_is_good_on_its_own_alone(db: Database) {
    let (node, _) = start(db, "aliases = ['http://b.test', 'http://*.lab.test']").await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let urls = [
        BOOKS,
        "http://b.test/x?a=1",
        "http://one.lab.test/",
        "http://two.lab.test/y",
    ];
    for url in urls {
        let (end, app) = visit(&mut browser, url).await;
        assert_eq!((end.as_str(), app.header("remote-user")), (url, "root"));
    }
    for (own, other) in urls.iter().flat_map(|own| urls.map(|other| (*own, other))) {
        let status = browser.with_cookies_of(own).gate("GET", other).await.status;
        assert_eq!(
            status,
            if own == other { 200 } else { 401 },
            "{own} at {other}"
        );
    }
    for url in [
        "http://a.b.lab.test/",
        "http://lab.test/",
        "http://*.lab.test/",
    ] {
        browser
            .open(&format!("/sign-in?return_to={url}"))
            .await
            .is(400);
    }
}

#[tokio::test]
async fn a_code_for_one_host_gives_no_cookie_at_another() {
    let (node, _) = start(Database::sqlite(), "aliases = ['http://*.lab.test']").await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let callback = browser
        .follow_until("http://one.lab.test/", "/callback")
        .await;
    let with_its_cookies = browser
        .with_cookies_of("http://one.lab.test/")
        .forwarding("GET", "http://two.lab.test/");
    with_its_cookies
        .fetch(callback.trim_start_matches("http://one.lab.test"))
        .await
        .is(403);
}

#[apply(on_both_databases)]
async fn one_sign_in_covers_the_apps_that_an_app_calls_and_gives_no_right_there(db: Database) {
    let (node, root) = start(db, "calls = ['wiki']").await;
    root.create_with("ada", &["books:read"]).await;
    for (username, status) in [("root", 200), ("ada", 403)] {
        let mut browser = FakeBrowser::signed_in(&node, username).await;
        let (end, app) = visit(&mut browser, &format!("{BOOKS}x")).await;
        assert_eq!(
            (end, app.header("remote-user")),
            (format!("{BOOKS}x"), username)
        );
        assert_eq!(
            browser
                .with_cookies_of("http://wiki.test/")
                .wiki("GET", "/api")
                .await,
            status
        );
    }
}

#[tokio::test]
async fn an_address_that_no_trusted_proxy_vouches_for_is_in_no_network() {
    let (node, root) = start(
        Database::sqlite(),
        "networks = ['192.0.2.0/24', '127.0.0.0/8']",
    )
    .await;
    for (forwarded, status) in [
        ("192.0.2.1", 200),
        ("::ffff:192.0.2.1", 200),
        ("203.0.113.1, 192.0.2.1", 200),
        ("192.0.2.1, 203.0.113.1", 403),
        ("192.0.2.1, unknown", 403),
        ("unix:", 403),
    ] {
        assert_eq!(
            root.from(forwarded).gate("GET", BOOKS).await.status,
            status,
            "{forwarded}"
        );
    }
    node.from("203.0.113.1").gate("GET", BOOKS).await.is(403);
    // The proxy itself is in 127.0.0.0/8.
    root.gate("GET", BOOKS).await.is(403);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_guards_websocket_goes_by_the_address_of_its_upgrade() {
    let config = format!(
        "[apps.books]\nurl = '{BOOKS}'\nnetworks = ['192.0.2.0/24']\npermissions_file = 'books.yaml'"
    );
    let setup = Setup::new(Database::sqlite())
        .file("books.yaml", "admin: { websocket: { subscribe: [news] } }");
    let (node, root) = setup.config(&config).start().await;
    let (guard, topics) = (
        Guard::online(&node.url, "books").unwrap(),
        Topics::new([("news", Topic::On)]),
    );
    let message =
        json!({ "event": "subscribe", "topic": "news", "params": { "token": root.token() } })
            .to_string();
    for (address, passes) in [("192.0.2.1:1", true), ("203.0.113.1:1", false)] {
        let upgrade =
            Request::builder().extension(ConnectInfo(address.parse::<SocketAddr>().unwrap()));
        let mut socket = guard
            .socket_for(&upgrade.body(()).unwrap().into_parts().0, &topics)
            .unwrap();
        assert_eq!(socket.receive(&message).await.is_ok(), passes, "{address}");
    }
    assert!(guard.socket(&topics).receive(&message).await.is_err());
}
