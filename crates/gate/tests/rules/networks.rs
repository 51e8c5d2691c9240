//! From where a request passes.

use narthex_testing::*;

use crate::{BOOKS, Books, books};

#[tokio::test]
async fn networks_hold_for_everyone_and_on_public_routes_too() {
    let keys = "networks = ['192.0.2.0/24', '2001:db8::/32', '::ffff:198.51.100.7']
        routes = [{ path = '/news', public = true }, { path = '/safe', networks = ['192.0.2.1', '203.0.113.1'] }]";
    let Books { node, ada, .. } = Books::start(Database::sqlite(), keys).await;
    let cases = [
        ("192.0.2.1", [200, 200]),
        ("::ffff:192.0.2.1", [200, 200]),
        ("192.0.2.255", [200, 403]),
        ("2001:db8::1", [200, 403]),
        ("198.51.100.7", [200, 403]),
        ("192.0.3.0", [403, 403]),
        ("::192.0.2.1", [403, 403]),
        ("203.0.113.1", [403, 403]),
    ];
    for (address, [anywhere, safe]) in cases {
        let ada = ada.from(address);
        assert_eq!(
            [
                books(&ada, "GET", "/").await,
                books(&ada, "GET", "/x/../SAFE").await
            ],
            [anywhere, safe],
            "{address}"
        );
        assert_eq!(
            books(&node.from(address), "GET", "/news").await,
            anywhere,
            "{address}"
        );
        assert_eq!(
            ada.may(json!("books:read")).await,
            anywhere == 200,
            "{address}"
        );
    }
    // A stranger is not sent to a sign-in that would not help, and is not told the networks.
    let told = node
        .from("203.0.113.1")
        .gate("GET", BOOKS)
        .await
        .refused(Code::Forbidden);
    assert!(
        told.contains("203.0.113.1") && !told.contains("192.0.2"),
        "{told}"
    );
}

#[tokio::test]
async fn public_from_needs_no_sign_in_and_opens_no_route_that_asks_for_more() {
    let keys = "public_from = ['192.0.2.0/24']
        routes = [
            { path = '/close', permission = 'books:close' },
            { path = '/payroll', allow = { users = ['kim'] } },
            { path = '/metrics', permission = 'books:watch', public_from = ['198.51.100.7'] },
        ]";
    let Books {
        node, root, ada, ..
    } = Books::start(Database::sqlite(), keys).await;
    let cases = [
        ("192.0.2.1", [200, 401, 401, 401]),
        ("198.51.100.7", [401, 401, 401, 200]),
        ("203.0.113.1", [401, 401, 401, 401]),
    ];
    for (address, statuses) in cases {
        for (path, status) in ["/", "/close", "/payroll", "/metrics"]
            .into_iter()
            .zip(statuses)
        {
            assert_eq!(
                books(&node.from(address), "POST", path).await,
                status,
                "{address} {path}"
            );
        }
    }
    assert_eq!(
        ada.from("192.0.2.1").gate("GET", BOOKS).await.ok()["user"],
        "ada"
    );
    assert_eq!(
        root.from("192.0.2.1").gate("GET", BOOKS).await.ok(),
        Value::Null
    );
}
