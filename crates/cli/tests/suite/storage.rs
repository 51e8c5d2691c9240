//! Caches stay true, failures stay failures, and secrets stay secret.

use crate::harness::*;

const ACCOUNT_TABLES: &[&str] = &[
    "users",
    "sessions",
    "api_tokens",
    "grants",
    "app_cookies",
    "projects",
];

#[apply(on_both_databases)]
async fn a_warm_request_and_noise_touch_no_database(db: Database) {
    let (node, root) = Node::start(db).await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    browser.enter("http://wiki.test/").await;
    let (token, cold) = (
        root.api_token(&["all:write"]).await,
        root.api_token(&["all:write"]).await,
    );
    let warm = [
        &*root,
        &token,
        &browser.with_cookies_of("http://wiki.test/"),
    ];
    let noise = node.with(&json!(format!("{}0", cold.token().text())));
    node.fetch("/readyz").await.ok();
    for caller in warm.iter().chain([&&noise]) {
        caller.wiki("GET", "/").await;
    }

    node.db().break_tables(ACCOUNT_TABLES).await;
    for caller in warm {
        assert_eq!(caller.wiki("GET", "/").await, 200);
    }
    assert_eq!(noise.wiki("GET", "/").await, 401);
    assert_eq!(cold.wiki("GET", "/").await, 503);
    assert_eq!(cold.wiki("GET", "/public/x").await, 503);
}

#[apply(on_both_databases)]
async fn with_any_one_table_failing_nothing_right_is_called_wrong(db: Database) {
    let (node, root) = Node::start(db).await;
    let tables = [
        "users",
        "sessions",
        "grants",
        "roles",
        "members",
        "api_tokens",
        "signing_keys",
        "audit",
        "throttle_locks",
        "throttle_known_pairs",
        "changes",
    ];
    for table in tables {
        let ada = root
            .create(&format!("ada-{table}"), &[global("viewer")])
            .await;
        let token = ada.api_token(&["all:write"]).await;
        // Both void what is cached, so that each request must read.
        root.patch(&ada.path(""), json!({ "given_name": "Ada" }))
            .await
            .ok();
        root.post("/signing-keys/rotate", Value::Null).await.ok();

        node.db().break_tables(&[table]).await;
        let replies = [
            node.login(&format!("ada-{table}"), PASSWORD).await,
            node.refresh(&ada.tokens).await,
            ada.gate("GET", "http://wiki.test/").await,
            token.gate("GET", "http://wiki.test/").await,
            ada.post("/auth/logout", Value::Null).await,
        ];
        assert!(count(&replies, 503) > 0, "{table}");
        assert!(
            replies.iter().all(|r| matches!(r.status, 200 | 204 | 503)),
            "{table}: {replies:?}"
        );
        node.db().mend(&[table]).await;
    }
}

#[apply(on_both_databases)]
async fn a_failing_database_never_yields_a_second_first_user(db: Database) {
    let (node, _) = Node::start(db).await;
    let mut browser = FakeBrowser::new(&node);
    let form = browser.open("/sign-in").await;
    node.db().break_tables(&["users"]).await;
    let eve = json!({ "username": "eve", "password": PASSWORD, "invite": node.setup_token() });
    node.post("/auth/register", eve)
        .await
        .refused(503, "storage_unavailable");
    node.login("root", "a guess")
        .await
        .refused(503, "storage_unavailable");
    browser
        .open(node.setup_link.as_ref().unwrap())
        .await
        .is(503);
    browser
        .submit(
            &form,
            "/sign-in",
            &[("username", "root"), ("password", PASSWORD)],
        )
        .await
        .is(503);

    let error = node.stop().await.try_start().await.err().unwrap();
    assert!(error.to_string().contains("users"), "{error}");
}

#[apply(on_both_databases)]
async fn a_node_that_cannot_read_the_change_log_stops_answering_after_five_seconds(db: Database) {
    let (node, root) = Node::start(db).await;
    assert_eq!(root.wiki("GET", "/").await, 200);
    node.db().break_tables(&["change_head"]).await;
    node.fetch("/readyz")
        .await
        .refused(503, "storage_unavailable");
    node.fetch("/healthz").await.ok();
    node.elapse(4 * SECOND);
    assert_eq!(root.wiki("GET", "/").await, 200);
    node.elapse(SECOND);
    assert_eq!(root.wiki("GET", "/").await, 503);
    node.refresh(&root.tokens).await.is(503);

    node.db().mend(&["change_head"]).await;
    eventually("it answers again", async || {
        root.wiki("GET", "/").await == 200
    })
    .await;
}

#[tokio::test(flavor = "multi_thread", worker_threads = 2)]
async fn with_postgres_stopped_signing_in_is_a_503_and_recovers_by_itself() {
    let mut cluster = Cluster::start();
    let (node, root) = Node::start(cluster.database().await).await;
    cluster.control("stop");
    let eve = json!({ "username": "eve", "password": PASSWORD, "invite": node.setup_token() });
    let replies = race([
        node.post(
            "/auth/login",
            json!({ "username": "root", "password": PASSWORD }),
        ),
        node.post(
            "/auth/login",
            json!({ "username": "root", "password": "a guess" }),
        ),
        node.post("/auth/register", eve),
        node.post(
            "/auth/refresh",
            json!({ "refresh_token": root.tokens["refresh_token"] }),
        ),
        node.post(
            "/sessions",
            json!({ "project": "default", "key": PASSWORD }),
        ),
        root.post("/check", json!({ "permission": "wiki:read" })),
    ]);
    assert_eq!(count(&replies.await, 503), 6);

    cluster.control("start");
    eventually("it is ready", async || {
        node.fetch("/readyz").await.status == 200
    })
    .await;
    node.refresh(&root.tokens).await.ok();
}

#[apply(on_both_databases)]
async fn a_revocation_on_one_node_reaches_the_other(db: Database) {
    let (node, root) = Node::start(db).await;
    let peer = node.setup.peer().start_bare().await;
    let ada = root.create("ada", &[global("viewer")]).await;
    let there = ada.at(&peer.url);
    assert_eq!(there.wiki("GET", "/").await, 200);
    root.delete(&ada.first_grant().await).await.ok();
    eventually("the grant is gone", async || {
        there.wiki("GET", "/").await == 403
    })
    .await;
    ada.post("/auth/logout", Value::Null).await.ok();
    eventually("the session is gone", async || {
        there.wiki("GET", "/").await == 401
    })
    .await;
}

#[apply(on_both_databases)]
async fn a_gap_in_the_change_log_voids_every_cache(db: Database) {
    let (node, root) = Node::start(db).await;
    node.fetch("/readyz").await.ok();
    assert!(root.is_signed_in().await);
    node.db()
        .execute("DELETE FROM sessions; UPDATE change_head SET seq = seq + 1")
        .await;
    node.fetch("/readyz").await.ok();
    assert!(!root.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn no_cache_fill_that_races_a_revocation_brings_the_credential_back(db: Database) {
    let (node, root) = Node::start(db).await;
    for _ in 0..30 {
        let made = root
            .post("/users/me/tokens", json!({ "name": "x" }))
            .await
            .ok();
        let token = node.with(&made["secret"]);
        let fills = (0..4).map(|_| token.call("GET", "/auth/whoami", Value::Null));
        let path = format!("/users/me/tokens/{}", made["token"]["id"].text());
        race(
            [root.call("DELETE", &path, Value::Null)]
                .into_iter()
                .chain(fills),
        )
        .await;
        assert!(!token.is_signed_in().await);
    }
}

#[apply(on_both_databases)]
async fn no_cache_fill_on_another_node_outlasts_the_removal_of_a_grant(db: Database) {
    let (node, root) = Node::start(db).await;
    let peer = node.setup.peer().start_bare().await;
    let ada = root.create("ada", &[]).await;
    let there = ada.at(&peer.url);
    for _ in 0..soaking(30, 1000) {
        let grant = root.post(&ada.path("/grants"), global("viewer")).await.ok();
        let fills = (0..4).map(|_| there.gate("GET", "http://wiki.test/"));
        race(fills.chain([root.delete(&ada.path(&format!("/grants/{}", grant["id"].text())))]))
            .await;
        peer.fetch("/readyz").await.ok();
        assert_eq!(there.wiki("GET", "/").await, 403);
    }
}

#[apply(on_both_databases)]
async fn nodes_that_start_together_agree_on_one_schema_key_authority_and_setup_link(db: Database) {
    let setup = Setup::new(db);
    let nodes = tokio::join!(
        setup.peer().start_bare(),
        setup.peer().start_bare(),
        setup.clone().start_bare()
    );
    assert_eq!(
        [&nodes.0.setup_link, &nodes.1.setup_link],
        [&nodes.2.setup_link; 2]
    );
    let bundles = race([&nodes.0, &nodes.1, &nodes.2].map(|node| node.get("/pki/ca.crt"))).await;
    assert!(
        bundles
            .iter()
            .all(|bundle| bundle.status == 200 && bundle.text == bundles[0].text)
    );
    assert_eq!(
        [
            setup.db.count("signing_keys").await,
            setup.db.count("authorities").await
        ],
        [1, 1]
    );
}

#[apply(on_both_databases)]
async fn no_secret_is_stored_or_logged_readable(db: Database) {
    std::fs::write(
        db.folder.path().join("narthex.toml"),
        "registration.mode = 'invite'",
    )
    .unwrap();
    let mut serve = db.command("serve");
    serve
        .env("NARTHEX_LOG", "trace")
        .env("NARTHEX_API_KEYS", crate::system_keys::STATIC_KEY);
    let server = Process::spawn(serve, free_port()).await;
    let root = server.set_up().await;
    server
        .login("a password in the wrong field", "a wrong guess")
        .await
        .is(401);
    let keys = json!({ "keys": [{ "label": "x", "role": "viewer" }] });
    let secrets = [
        PASSWORD.to_owned(),
        "a password in the wrong field".to_owned(),
        "a wrong guess".to_owned(),
        crate::system_keys::STATIC_KEY.to_owned(),
        std::fs::read_to_string(db.data_dir().join("master.key"))
            .unwrap()
            .trim()
            .to_owned(),
        root.tokens["refresh_token"].text(),
        server.refresh(&root.tokens).await.ok()["refresh_token"].text(),
        root.api_token(&["all:write"]).await.token().text(),
        root.post("/invites", json!({})).await.ok()["secret"].text(),
        root.put("/projects/default/keys", keys).await.ok()["keys"][0]["key"].text(),
        FakeBrowser::signed_in(&server, "root")
            .await
            .cookie("narthex_session"),
    ];
    let (stored, log) = (db.contents().await, server.log());
    assert!(stored.contains("$argon2id$v=19$m=19456,t=2,p=1$") && !stored.contains("nxl_"));
    assert_eq!(
        db.count("signing_keys WHERE private_key LIKE 'ENC:v2:%'")
            .await,
        1
    );
    for secret in secrets {
        assert!(
            !stored.contains(&secret) && !log.contains(&secret),
            "{secret}"
        );
    }
}

#[apply(on_both_databases)]
async fn expired_rows_are_swept_and_live_ones_kept(db: Database) {
    let (node, root) = Node::start(db).await;
    let lasting = root.api_token(&["all:write"]).await;
    root.post(
        "/users/me/tokens",
        json!({ "name": "brief", "expires_in": 60 }),
    )
    .await
    .ok();
    root.post("/invites", json!({})).await.ok();
    node.login("root", "a guess").await.is(401);
    node.advance(8 * DAY);
    node.narthex.sweep().await.unwrap();
    for (table, rows) in [
        ("sessions", 0),
        ("invites", 0),
        ("throttle_failures", 0),
        ("changes", 0),
        ("api_tokens", 1),
    ] {
        assert_eq!(node.db().count(table).await, rows, "{table}");
    }
    assert!(lasting.is_signed_in().await);
}
