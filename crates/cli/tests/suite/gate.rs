//! The gate, asked as a proxy asks it.

use crate::harness::*;

const IDENTITY: [&str; 6] = [
    "remote-user",
    "remote-id",
    "remote-email",
    "remote-name",
    "remote-groups",
    "remote-roles",
];

#[apply(on_both_databases)]
async fn a_public_route_passes_a_bad_credential_as_anonymous(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.create("ada", &[]).await;
    assert_eq!(
        ada.gate("POST", "http://wiki.test/public/x")
            .await
            .header("remote-user"),
        "ada"
    );
    ada.post("/auth/logout", Value::Null).await.ok();
    for caller in [
        &*node,
        &*ada,
        &node.header("cookie", "narthex_app_wiki=noise"),
    ] {
        let reply = caller.gate("GET", "http://wiki.test/public/x").await;
        reply.is(200);
        assert_eq!(IDENTITY.map(|name| reply.header(name)), [""; 6]);
        assert!(!reply.headers.contains_key("authorization"));
    }
}

#[apply(on_both_databases)]
async fn a_pass_says_who_is_calling_in_ascii(db: Database) {
    let (_node, root) = Node::start(db).await;
    let zoe = root
        .create(
            "zoë",
            &[global("viewer"), on("operator", "project", "default")],
        )
        .await;
    let profile = json!({ "email": "zoe@example.com", "given_name": "Zoë", "family_name": "100%" });
    root.patch(&zoe.path(""), profile).await.ok();
    for name in ["Staff", "a,b"] {
        let group = root.create_group(name, &[]).await;
        root.post(&format!("{group}/members/{}", zoe.id), Value::Null)
            .await
            .ok();
    }
    let reply = zoe.gate("GET", "http://wiki.test/").await;
    let expected = [
        "zo%C3%AB",
        &zoe.id,
        "zoe@example.com",
        "Zo%C3%AB 100%25",
        "Staff,a%2Cb",
        "viewer,operator",
    ];
    assert_eq!(IDENTITY.map(|name| reply.header(name)), expected);
}

#[apply(on_both_databases)]
async fn the_roles_at_an_app_are_the_global_ones_and_its_projects(db: Database) {
    let (_node, root) = Node::start(db).await;
    root.post("/projects", json!({ "slug": "lab" })).await.ok();
    let grants = [
        global("viewer"),
        on("viewer", "project", "lab"),
        on("admin", "project", "lab"),
        on("operator", "tag", "x"),
    ];
    let ada = root.create("ada", &grants).await;
    assert_eq!(
        ada.gate("GET", "http://wiki.test/")
            .await
            .header("remote-roles"),
        "viewer"
    );
    assert_eq!(
        ada.gate("GET", "http://lab.test:8000/")
            .await
            .header("remote-roles"),
        "viewer,admin"
    );
}

#[apply(on_both_databases)]
async fn the_identity_stays_under_4_kib_and_no_name_is_cut_short(db: Database) {
    let (_node, root) = Node::start(db).await;
    let user = root.create(&"𝔸".repeat(256), &[global("viewer")]).await;
    root.patch(&user.path(""), json!({ "given_name": "é".repeat(256) }))
        .await
        .ok();
    for i in 0..8 {
        let group = root
            .create_group(&format!("{i}{}", "g".repeat(199)), &[])
            .await;
        root.post(&format!("{group}/members/{}", user.id), Value::Null)
            .await
            .ok();
    }
    let reply = user.gate("GET", "http://wiki.test/").await;
    let bytes: usize = IDENTITY
        .iter()
        .map(|name| name.len() + reply.header(name).len() + 4)
        .sum();
    assert!(bytes < 4096);
    assert_eq!(reply.header("remote-user").len(), 256 * 12);
    assert_eq!(
        reply
            .header("remote-groups")
            .split(',')
            .map(str::len)
            .collect::<Vec<_>>(),
        [200; 3]
    );
}

#[tokio::test]
async fn the_gate_reads_the_forwarded_headers_and_nothing_else() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let reader = root.create("ada", &[global("viewer")]).await;
    let own_query = format!("/gate?access_token={}", root.token().text());
    node.forwarding("GET", "http://wiki.test/")
        .fetch(&own_query)
        .await
        .is(401);
    let misled = reader
        .header("x-original-uri", "/")
        .header("x-original-method", "GET");
    misled.gate("GET", "http://wiki.test/admin").await.is(403);
    Reply::to(
        reader
            .forwarding("GET", "http://wiki.test/")
            .request("POST", "/gate"),
    )
    .await
    .is(200);

    let detail = root.fetch("/gate").await.refused(403, "forbidden");
    assert!(detail.contains("x-forwarded-method"), "{detail}");
    root.header("x-forwarded-uri", "/public/")
        .gate("GET", "http://wiki.test/")
        .await
        .is(403);
}

#[tokio::test]
async fn only_a_trusted_proxy_may_ask() {
    let setup = Setup::new(Database::sqlite()).config("trusted_proxies = ['10.0.0.0/8']");
    let (_node, root) = setup.start().await;
    let detail = root
        .gate("GET", "http://wiki.test/")
        .await
        .refused(403, "forbidden");
    assert!(detail.contains("trusted_proxies"), "{detail}");
}

#[tokio::test]
async fn only_a_page_navigation_is_sent_to_sign_in() {
    let (node, _) = Node::start(Database::sqlite()).await;
    let (page, url) = (
        node.header("accept", "text/html,*/*"),
        "http://wiki.test/a?b=c&d",
    );
    let location = format!("{}/sign-in?return_to=http://wiki.test/a?b=c%26d", node.url);
    let for_nginx = page.gate("GET", url).await;
    assert_eq!(
        (for_nginx.status, for_nginx.header("location")),
        (401, &*location)
    );
    let for_caddy = page.forwarding("GET", url).fetch("/gate/redirect").await;
    assert_eq!(
        (for_caddy.status, for_caddy.header("location")),
        (302, &*location)
    );

    let others = [
        (&*node, "GET"),
        (&page, "POST"),
        (&page.header("sec-fetch-mode", "cors"), "GET"),
        (&page.with(&json!("x")), "GET"),
    ];
    for (caller, method) in others {
        let reply = caller.forwarding(method, url).fetch("/gate/redirect").await;
        assert_eq!((reply.status, reply.headers.get("location")), (401, None));
    }
}

#[tokio::test]
async fn envoys_request_is_read_from_its_method_host_and_path() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let reader = root
        .create("ada", &[global("viewer")])
        .await
        .header("host", "wiki.test");
    let reader = reader.header("x-forwarded-uri", "/public/");
    for (method, path, status) in [
        ("GET", "/", 200),
        ("POST", "/x", 403),
        ("GET", "/admin?x", 403),
    ] {
        Reply::to(reader.request(method, &format!("/gate/envoy{path}")))
            .await
            .is(status);
    }
    let page = node
        .header("host", "wiki.test")
        .header("accept", "text/html");
    assert!(
        page.fetch("/gate/envoy/a?b")
            .await
            .header("location")
            .ends_with("wiki.test/a?b")
    );
}
