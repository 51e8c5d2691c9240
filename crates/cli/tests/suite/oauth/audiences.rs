//! No token passes outside its audience.

use axum::{Router, routing::get};
use narthex_guard::{Guard, Mode, TrustSettings};

use super::*;

/// The statuses at the API, at one's own account, at userinfo, at the wiki, at the app below the
/// wiki's path, at the MCP server, and at the wiki's own check.
type Row = [u16; 7];

async fn row(caller: &Api) -> Row {
    [
        caller.get("/projects/default").await.status,
        caller
            .patch("/users/me", json!({ "given_name": "Ada" }))
            .await
            .status,
        caller.userinfo().await.status,
        caller.wiki("GET", "/").await,
        caller.wiki("GET", "/docs/").await,
        caller.tools().await.status,
        caller
            .post("/apps/wiki/check", json!({ "permission": "wiki:read" }))
            .await
            .status,
    ]
}

#[apply(on_both_databases)]
async fn each_token_passes_just_where_it_is_for(db: Database) {
    let (node, root, mut browser) = start(db, "").await;
    let (web, backup) = (node.oauth("web"), node.oauth("backup"));
    // Each has scopes for everywhere, so that only its audience holds it back.
    let scope = "openid wiki:write docs:write tools:write narthex:write";
    let plain = web.sign_in(&mut browser, json!({ "scope": scope })).await;
    let mut of_user = async |resource| {
        web.bearer(
            &mut browser,
            json!({ "scope": scope, "resource": resource }),
        )
        .await
    };
    let own = |resource| backup.own_bearer(json!({ "scope": "all:write", "resource": resource }));
    let table: [(&str, Api, Row); 11] = [
        (
            "sign-in",
            (*root).clone(),
            [200, 200, 401, 200, 200, 401, 200],
        ),
        (
            "API token",
            root.api_token(&["all:write"]).await,
            [200, 403, 401, 200, 200, 200, 200],
        ),
        (
            "no resource",
            node.with(&plain["access_token"]),
            [401, 401, 200, 401, 401, 401, 401],
        ),
        ("ID token", node.with(&plain["id_token"]), [401; 7]),
        (
            "refresh token",
            node.with(&plain["refresh_token"]),
            [401; 7],
        ),
        (
            "for the wiki",
            of_user(WIKI).await,
            [401, 401, 401, 200, 401, 401, 200],
        ),
        (
            "for the docs",
            of_user("HTTP://WIKI.test/docs").await,
            [401, 401, 401, 401, 200, 401, 401],
        ),
        (
            "for the tools",
            of_user(TOOLS).await,
            [401, 401, 401, 401, 401, 200, 401],
        ),
        (
            "a client's",
            own(None).await,
            [200, 403, 401, 401, 401, 401, 401],
        ),
        (
            "a client's for the wiki",
            own(Some(WIKI)).await,
            [401, 401, 401, 200, 401, 401, 200],
        ),
        ("a client's secret", node.with(&json!("nxx_0")), [401; 7]),
    ];
    for (name, caller, expected) in table {
        assert_eq!(row(&caller).await, expected, "{name}");
    }
}

#[tokio::test]
async fn an_access_token_is_an_rfc_9068_jwt_that_tells_no_more_than_was_granted() {
    let (node, root, mut browser) = start(Database::sqlite(), "").await;
    let request = json!({ "resource": format!("{WIKI}/"), "scope": "wiki:read" });
    let token = &node.oauth("web").sign_in(&mut browser, request).await["access_token"];
    assert_eq!(jwt_part(&token.text(), 0)["typ"], "at+jwt");
    let claims = claims(token);
    for (claim, value) in [
        ("iss", node.url.as_str()),
        ("aud", WIKI),
        ("sub", &root.id),
        ("client_id", "web"),
        ("scope", "wiki:read"),
    ] {
        assert_eq!(claims[claim], value);
    }
    assert!(claims["jti"].is_string() && claims["iat"].is_i64() && claims["exp"].is_i64());
    assert_eq!(claims["permissions"], json!(["wiki:read"]));
    assert!(
        ["roles", "preferred_username", "mfa_enrolled"]
            .iter()
            .all(|claim| claims.get(claim).is_none())
    );
}

#[apply(on_both_databases)]
async fn a_tokens_scopes_only_narrow_its_users_live_grants(db: Database) {
    let (node, root, _) = start(db, "").await;
    let ada = root.create("ada", &[global("viewer")]).await;
    let mut browser = FakeBrowser::signed_in(&node, "ada").await;
    let token = node
        .oauth("web")
        .bearer(&mut browser, json!({ "resource": WIKI }))
        .await;
    let passed = token.gate("GET", "http://wiki.test/").await;
    assert_eq!(
        [passed.header("remote-user"), passed.header("remote-roles")],
        ["ada", ""]
    );
    assert!(!passed.headers.contains_key("authorization"));
    assert_eq!(token.wiki("PUT", "/").await, 403);
    root.delete(&ada.first_grant().await).await.ok();
    assert_eq!(token.wiki("GET", "/").await, 403);
}

#[tokio::test]
async fn a_token_ends_when_its_app_moves() {
    let app = |url| format!("[apps.wiki]\nurl = '{url}'");
    let (node, _, mut browser) = start(Database::sqlite(), &app(WIKI)).await;
    let token = node
        .oauth("web")
        .bearer(&mut browser, json!({ "resource": WIKI }))
        .await;
    let _node = node
        .stop()
        .await
        .with_clients(&app("http://other.test"))
        .start_bare()
        .await;
    token.gate("GET", "http://other.test/").await.is(401);
}

#[tokio::test]
async fn an_offline_guard_takes_its_own_audience_and_never_an_id_token() {
    let (node, root, mut browser) = start(Database::sqlite(), "").await;
    let guarded = async |audience: &str| {
        let mut trust = TrustSettings::new(Mode::Oidc, &node.url, audience);
        trust.allowed_algs = vec!["ES256".parse().unwrap()];
        let guard = Guard::builder(trust).app("wiki").build().unwrap();
        serve_app(
            free_port(),
            Router::new().route("/", get(async || "")).layer(guard),
        )
        .await
    };
    let (wiki, by_client_id, usual) = (
        guarded(WIKI).await,
        guarded("web").await,
        guarded("narthex").await,
    );
    let web = node.oauth("web");
    let for_wiki = web
        .sign_in(
            &mut browser,
            json!({ "resource": WIKI, "scope": "openid wiki:read" }),
        )
        .await;
    let plain = web.sign_in(&mut browser, json!({})).await;
    let own = node.oauth("backup").own_bearer(json!({})).await;
    for (token, expected) in [
        (&for_wiki["access_token"], [200, 401, 401]),
        (&root.token(), [401, 401, 200]),
        (&for_wiki["id_token"], [401; 3]),
        (&plain["access_token"], [401; 3]),
        (&own.token(), [401; 3]),
    ] {
        let at = async |service: &Api| service.with(token).fetch("/").await.status;
        assert_eq!(
            [at(&wiki).await, at(&by_client_id).await, at(&usual).await],
            expected
        );
    }
}
