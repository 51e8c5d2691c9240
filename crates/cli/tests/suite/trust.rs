//! Another issuer's tokens, and permissions files, at the gate.

use crate::harness::*;

const ZONES: &str = "http://hub.test/v2/zones";

/// A deployment whose app `hub` has a permissions file and trusts `issuer` with these settings.
pub(crate) fn hub(issuer: &str, settings: &str) -> Setup {
    let mode = if settings.contains("mode") {
        ""
    } else {
        "mode = 'oidc'"
    };
    let config = format!(
        "[apps.wiki]
        url = 'http://wiki.test'
        [apps.hub]
        url = 'http://hub.test'
        permissions_file = 'permissions.yaml'
        rpc_discovery_path = '/v2/rpc/available'
        routes = [{{ path = '/health', public = true }}, {{ path = '/own', permission = 'hub:own' }}]
        [apps.hub.trust]
        issuer = '{issuer}'
        audience = 'hub'
        {mode}
        {settings}"
    );
    Setup::new(Database::sqlite())
        .config(&config)
        .file("permissions.yaml", HUB_PERMISSIONS)
}

async fn status(node: &Node, token: &Value) -> u16 {
    node.with(token).gate("GET", ZONES).await.status
}

fn viewer() -> Value {
    json!({ "groups": ["viewer"] })
}

/// Lets time pass for the keys, while Narthex itself stays in touch with its database.
async fn elapse(node: &Node, by: std::time::Duration) {
    node.elapse(by);
    node.fetch("/readyz").await.ok();
}

#[tokio::test]
async fn a_trusted_issuers_token_passes_at_that_app_and_nowhere_else() {
    let issuer = Issuer::start();
    let (node, root) = hub(&issuer.name, "").start().await;
    let claims = json!({ "sub": root.id, "groups": "viewer admin", "email": "a@example.com", "name": "Ada" });
    let caller = node.with(&issuer.token(claims).await);
    let passed = caller.gate("GET", ZONES).await;
    let name = format!("external:{}", root.id);
    let told = ["user", "id", "email", "name", "roles"]
        .map(|field| passed.header(&format!("remote-{field}")));
    assert_eq!(told, [&name, &name, "", "Ada", "viewer,admin"]);
    assert_eq!(
        passed.header("authorization"),
        format!("Bearer {}", caller.token().text())
    );

    assert_eq!(caller.wiki("GET", "/").await, 401);
    assert!(!caller.is_signed_in().await);
    caller
        .post("/apps/wiki/check", json!({ "permission": "wiki:read" }))
        .await
        .is(401);
}

#[tokio::test]
async fn a_token_that_is_altered_misaddressed_or_not_for_bearing_gets_401() {
    let (issuer, impostor) = (Issuer::start(), Issuer::start());
    let node = hub(&issuer.name, "").start_bare().await;
    let with = |name: &str, value: Value| json!({ "groups": ["viewer"], name: value });
    let (good, weak) = (
        issuer.token(viewer()).await.text(),
        issuer.token(json!({})).await.text(),
    );
    let (signed, _) = good.rsplit_once('.').unwrap();
    let bad = [
        json!(format!("{signed}.{}", weak.rsplit('.').next().unwrap())),
        json!(format!("{signed}.")),
        issuer.token_with(&[("audience", "other")], viewer()).await,
        issuer
            .token_with(&[("audience", "hub"), ("alg", "PS256")], viewer())
            .await,
        issuer
            .token(with("iss", json!(format!("{}/", issuer.name))))
            .await,
        issuer.token(with("exp", Value::Null)).await,
        issuer
            .token(with("nbf", json!(node.now().seconds() + 60)))
            .await,
        issuer.token(with("single_use", json!(true))).await,
        issuer.token(with("cnf", json!({ "jkt": "x" }))).await,
        impostor.token(with("iss", json!(issuer.name))).await,
    ];
    assert_eq!(status(&node, &json!(good)).await, 200);
    for (i, token) in bad.iter().enumerate() {
        assert_eq!(status(&node, token).await, 401, "token {i}");
    }
}

#[tokio::test]
async fn a_cached_token_expires_after_the_allowed_skew() {
    let issuer = Issuer::start();
    let node = hub(&issuer.name, "").start_bare().await;
    let exp = node.now().seconds() + 60;
    let token = issuer
        .token(json!({ "groups": ["viewer"], "exp": exp, "aud": ["other", "hub"] }))
        .await;
    node.advance(89 * SECOND);
    assert_eq!(status(&node, &token).await, 200);
    node.advance(SECOND);
    assert_eq!(status(&node, &token).await, 401);
}

#[tokio::test]
async fn a_missing_right_or_ownership_gets_403() {
    let issuer = Issuer::start();
    let settings = "roles_claim = 'realm_access.roles'\nowned_resources_claim = 'mine'";
    let node = hub(&issuer.name, settings).start_bare().await;
    let claims = json!({
        "realm_access": { "roles": ["owner"] }, "groups": ["operator"],
        "mine": { "provider_ids": ["p1", 2, "a/b"] },
    });
    let owner = node.with(&issuer.token(claims).await);
    let requests = [
        ("GET", "providers/p1", 200),
        ("PATCH", "providers/2", 200),
        ("GET", "providers/a%2Fb", 200),
        ("GET", "providers/a/b", 403),
        ("GET", "providers/p3", 403),
        ("DELETE", "providers/p1", 403),
        ("GET", "providers", 403),
        ("GET", "providers/p3/../p1", 403),
        ("GET", "zones", 403),
    ];
    for (method, path, status) in requests {
        owner
            .gate(method, &format!("http://hub.test/v2/{path}"))
            .await
            .is(status);
    }
}

#[tokio::test]
async fn listing_rpc_methods_takes_its_own_right_after_the_routes() {
    let issuer = Issuer::start();
    let node = hub(&issuer.name, "").start_bare().await;
    for (role, status) in [("operator", 200), ("viewer", 403)] {
        let caller = node.with(&issuer.token(json!({ "groups": [role] })).await);
        caller
            .gate("GET", "http://hub.test/v2/rpc/available/")
            .await
            .is(status);
    }
}

#[tokio::test]
async fn a_route_comes_before_the_file_and_takes_a_declared_role_or_the_permissions_claim() {
    let issuer = Issuer::start();
    let node = hub(&issuer.name, "").start_bare().await;
    node.gate("GET", "http://hub.test/health").await.is(200);
    let holders = [
        (json!({ "groups": ["operator"] }), 200),
        (json!({ "permissions": ["hub:own"] }), 200),
        (viewer(), 403),
    ];
    for (claims, status) in holders {
        node.with(&issuer.token(claims).await)
            .gate("GET", "http://hub.test/own")
            .await
            .is(status);
    }
}

#[tokio::test]
async fn the_file_judges_our_own_callers_by_their_roles_within_their_scopes() {
    let (_node, root) = hub(
        "http://127.0.0.1:1",
        "mode = 'static'\nstatic_public_keys = ['key.pem']",
    )
    .with_key()
    .start()
    .await;
    root.gate("GET", ZONES).await.is(403);
    let operator = root.create("ada", &[global("operator")]).await;
    operator.gate("POST", ZONES).await.is(200);
    let narrow = operator.api_token(&["hub:read", "wiki:write"]).await;
    narrow.gate("GET", ZONES).await.is(200);
    narrow
        .gate("POST", ZONES)
        .await
        .refused(403, "insufficient_scope");
}

impl Setup {
    /// Has a public key of nobody's in `key.pem`.
    pub(crate) fn with_key(self) -> Self {
        openssl(
            self.db.folder.path(),
            "genpkey -algorithm ed25519 -out private.pem",
        );
        openssl(
            self.db.folder.path(),
            "pkey -in private.pem -pubout -out key.pem",
        );
        self
    }
}

#[tokio::test]
async fn tokens_keep_passing_through_a_rotation_which_costs_one_fetch() {
    let issuer = Issuer::start();
    let node = hub(&issuer.name, "").start_bare().await;
    let old = issuer.token(viewer()).await;
    assert_eq!(status(&node, &old).await, 200);
    issuer.control("rotate").await;
    let new = node.with(&issuer.token(viewer()).await);
    assert_eq!(
        count(&race((0..16).map(|_| new.gate("GET", ZONES))).await, 200),
        16
    );
    assert_eq!(status(&node, &old).await, 200);
    let fetches = issuer.control("state").await;
    assert_eq!([&fetches["discovery"], &fetches["keys"]], [1, 2]);
}

#[tokio::test]
async fn unknown_keys_cause_a_fetch_only_every_few_seconds() {
    let (issuer, impostor) = (Issuer::start(), Issuer::start());
    let node = hub(&issuer.name, "").start_bare().await;
    assert_eq!(status(&node, &issuer.token(viewer()).await).await, 200);
    let forged = impostor.token(json!({ "iss": issuer.name })).await;
    for fetches in [2, 3] {
        for _ in 0..10 {
            assert_eq!(status(&node, &forged).await, 401);
        }
        assert_eq!(issuer.control("state").await["keys"], fetches);
        elapse(&node, 3 * SECOND).await;
    }
}

#[tokio::test]
async fn a_key_that_is_withdrawn_stops_even_its_cached_tokens() {
    let issuer = Issuer::start();
    let node = hub(&issuer.name, "").start_bare().await;
    let old = issuer.token(viewer()).await;
    assert_eq!(status(&node, &old).await, 200);
    issuer.control("rotate").await;
    issuer.control("retire").await;
    elapse(&node, 10 * MINUTE).await;
    let fetched_unasked = async || issuer.control("state").await["keys"] == 2;
    eventually("the keys are fetched again", fetched_unasked).await;
    eventually("its token is refused", async || {
        status(&node, &old).await == 401
    })
    .await;
}

#[tokio::test]
async fn while_the_issuer_is_down_cached_keys_serve_and_others_are_a_503() {
    let issuer = Issuer::start();
    let node = hub(&issuer.name, "").start_bare().await;
    let (seen, unseen) = (issuer.token(viewer()).await, issuer.token(viewer()).await);
    assert_eq!(status(&node, &seen).await, 200);
    issuer.control("rotate").await;
    let of_new_key = issuer.token(viewer()).await;
    drop(issuer);

    elapse(&node, 20 * MINUTE).await;
    node.with(&of_new_key)
        .gate("GET", ZONES)
        .await
        .refused(503, "upstream_unavailable");
    assert_eq!(
        node.with(&of_new_key)
            .gate("GET", "http://hub.test/health")
            .await
            .header("remote-user"),
        ""
    );
    assert_eq!(
        [status(&node, &seen).await, status(&node, &unseen).await],
        [200, 200]
    );
    assert_eq!(
        status(&node, &json!(format!("{}x", unseen.text()))).await,
        401
    );
}

#[tokio::test]
async fn an_issuer_that_hangs_stops_no_start_and_is_given_up_on_in_time() {
    let issuer = Issuer::start();
    issuer.control("hang").await;
    let (node, root) = hub(&issuer.name, "http_timeout = '1s'").start().await;
    let token = issuer.token(viewer()).await;
    assert_eq!(status(&node, &token).await, 503);
    assert_eq!(root.wiki("GET", "/").await, 200);

    issuer.control("resume").await;
    elapse(&node, 3 * SECOND).await;
    assert_eq!(status(&node, &token).await, 200);
}

#[tokio::test]
async fn the_issuer_is_compared_exactly_with_its_trailing_slash() {
    let issuer = Issuer::start_at(free_port(), "/");
    let node = hub(&issuer.name, "").start_bare().await;
    assert_eq!(status(&node, &issuer.token(viewer()).await).await, 200);

    let bare = issuer.name.trim_end_matches('/');
    let node = hub(bare, "").start_bare().await;
    assert_eq!(status(&node, &issuer.token(viewer()).await).await, 401);
    // Its discovery document names another issuer, so its keys are not taken.
    assert_eq!(
        status(&node, &issuer.token(json!({ "iss": bare })).await).await,
        503
    );
}

#[tokio::test]
async fn static_keys_are_pem_text_pem_files_or_key_sets_and_hybrid_takes_discovery_too() {
    let (issuer, other) = (Issuer::start(), Issuer::start());
    let pem = other.control("state").await["pem"].text();
    let own = issuer.token(viewer()).await;
    let by_other_key = other
        .token(json!({ "iss": issuer.name, "groups": ["viewer"] }))
        .await;
    let cases = [
        ("static", json!(pem), 401),
        ("static", json!("other.pem"), 401),
        ("static", json!(format!("{}/jwks", other.name)), 401),
        ("hybrid", json!("other.pem"), 200),
    ];
    for (mode, key, own_status) in cases {
        let settings = format!("mode = '{mode}'\nstatic_public_keys = ['key.pem', {key}]");
        let as_saved = format!("\u{FEFF}{}", pem.replace('\n', "\r\n"));
        let node = hub(&issuer.name, &settings)
            .with_key()
            .file("other.pem", &as_saved)
            .start_bare()
            .await;
        assert_eq!(
            [
                status(&node, &by_other_key).await,
                status(&node, &own).await
            ],
            [200, own_status],
            "{key}"
        );
    }
}

#[tokio::test]
async fn the_mode_none_passes_everyone_and_says_so_loudly() {
    let db = Database::sqlite();
    let config = "apps.hub = { url = 'http://hub.test', trust.mode = 'none' }";
    std::fs::write(db.folder.path().join("narthex.toml"), config).unwrap();
    let server = Process::serve(&db).await;
    server
        .with(&json!("noise"))
        .gate("DELETE", ZONES)
        .await
        .is(200);
    assert!(
        server
            .log()
            .contains("AUTHENTICATION IS OFF for the app hub")
    );
}

#[tokio::test]
async fn bad_trust_settings_or_a_bad_file_stop_the_start_with_line_and_cause() {
    let issuer = "https://idp.test";
    let faults = [
        (
            hub(issuer, "mode = 'sso'"),
            "toml:12: apps.hub.trust.mode: `sso` is not a valid mode",
        ),
        (
            hub(issuer, "allowed_algs = ['HS256']"),
            "`HS256` is not a valid algorithm",
        ),
        (
            hub(issuer, "allowed_algs = ['none']"),
            "`none` is not a valid algorithm",
        ),
        (
            hub(issuer, "mode = 'static'"),
            "toml:8: trust: this mode needs `static_public_keys`",
        ),
        (
            hub(issuer, "static_public_keys = ['key.pem']"),
            "needs the mode `static` or `hybrid`",
        ),
        (
            hub(
                issuer,
                "mode = 'static'\nstatic_public_keys = ['private.pem']",
            )
            .with_key(),
            "this is a private key",
        ),
        (
            hub(
                issuer,
                "mode = 'static'\nstatic_public_keys = ['absent.pem']",
            ),
            "absent.pem: cannot read it",
        ),
        (hub("", ""), "`issuer` is missing"),
        (hub("idp.test", ""), "must be an http or https URL"),
        (
            hub(issuer, "").file("permissions.yaml", "a:\n  /zones:\n    - READ_OWN"),
            "permissions.yaml:2: `/zones`",
        ),
    ];
    for (setup, cause) in faults {
        let error = setup.try_start().await.err().unwrap().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
