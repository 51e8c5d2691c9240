//! The authorization endpoint, and what becomes of a code.

use super::*;

#[apply(on_both_databases)]
async fn a_person_signs_in_and_comes_back_with_a_code_the_state_and_the_issuer(db: Database) {
    let (node, root, _) = start(db, "").await;
    let (web, mut browser) = (node.oauth("web"), FakeBrowser::new(&node));
    let form = browser
        .follow_until(&web.url(json!({ "login_hint": "root" })), "/sign-in")
        .await;
    let form = browser.open(&form).await;
    form.says(200, "<strong>web</strong>");
    form.says(200, r#"value="root""#);
    let resume = browser
        .submit(
            &form,
            "/sign-in",
            &[("username", "root"), ("password", PASSWORD)],
        )
        .await;
    let back = browser.open(resume.header("location")).await;
    assert!(
        back.header("location")
            .starts_with(&format!("{CALLBACK}?code="))
    );
    let back = query_of(&back);
    assert_eq!([&back["state"], &back["iss"]], ["a b&c", &node.url]);

    let tokens = web.redeem(&back["code"], json!({})).await.ok();
    assert_eq!(
        [&tokens["scope"], &tokens["token_type"]],
        ["openid", "Bearer"]
    );
    assert_eq!(claims(&tokens["id_token"])["sub"], root.id);
    assert!(
        root.get("/sessions")
            .await
            .ok()
            .each("client_id")
            .contains(&json!("web"))
    );
    assert_eq!(
        root.get("/audit?action=oauth.token")
            .await
            .ok()
            .each("actor"),
        ["root"]
    );
}

#[apply(on_both_databases)]
async fn a_replayed_code_is_refused_and_ends_what_it_gave(db: Database) {
    let (node, _, mut browser) = start(db, "").await;
    let web = node.oauth("web");
    let code = &web.authorize(&mut browser, json!({})).await["code"];
    let tokens = web.redeem(code, json!({})).await.ok();
    node.advance(5 * MINUTE);
    node.narthex.sweep().await.unwrap();
    node.with(&tokens["access_token"]).userinfo().await.ok();

    web.redeem(code, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
    node.with(&tokens["access_token"])
        .userinfo()
        .await
        .oauth_error(401, "invalid_token");
    web.refresh(&tokens, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
}

#[apply(on_both_databases)]
async fn of_racing_redemptions_none_is_left_with_a_live_token(db: Database) {
    let (node, _, mut browser) = start(db, "").await;
    let web = node.oauth("web");
    let code = &web.authorize(&mut browser, json!({})).await["code"];
    let replies = race((0..8).map(|_| web.redeem(code, json!({})))).await;
    assert_eq!((count(&replies, 200), count(&replies, 400)), (1, 7));
    let won = replies.iter().find(|reply| reply.status == 200).unwrap();
    node.with(&won.json()["access_token"])
        .userinfo()
        .await
        .is(401);
}

#[apply(on_both_databases)]
async fn a_code_that_is_shown_wrongly_is_refused_and_spent(db: Database) {
    let (node, _, mut browser) = start(db, "").await;
    let (web, native) = (node.oauth("web"), node.oauth("native"));
    let wrong = [
        (&web, json!({ "code_verifier": "x".repeat(43) })),
        (&web, json!({ "code_verifier": null })),
        (&web, json!({ "redirect_uri": format!("{CALLBACK}/") })),
        (&native, json!({})),
    ];
    for (client, changes) in wrong {
        let code = &web.authorize(&mut browser, json!({})).await["code"];
        client
            .redeem(code, changes)
            .await
            .oauth_error(400, "invalid_grant");
        web.redeem(code, json!({}))
            .await
            .oauth_error(400, "invalid_grant");
    }
}

#[apply(on_both_databases)]
async fn a_code_lasts_a_minute_and_no_longer_than_the_sign_in(db: Database) {
    let (node, root, mut browser) = start(db, "").await;
    let web = node.oauth("web");
    let mut code = async || web.authorize(&mut browser, json!({})).await["code"].clone();
    let (timely, late) = (code().await, code().await);
    node.advance(59 * SECOND);
    web.redeem(&timely, json!({})).await.ok();
    node.advance(SECOND);
    web.redeem(&late, json!({}))
        .await
        .oauth_error(400, "invalid_grant");

    let orphan = code().await;
    root.delete("/sessions").await.ok();
    web.redeem(&orphan, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
}

#[tokio::test]
async fn a_near_miss_of_a_redirect_uri_is_never_redirected_to() {
    let (node, _, mut browser) = start(Database::sqlite(), "").await;
    let native = node.oauth("native");
    let misses = [
        "https://client.test/callback/",
        "https://client.test/callback?x=1",
        "https://client.test/callback#x",
        "https://client.test/Callback",
        "https://CLIENT.test/callback",
        "https://client.test:443/callback",
        "https://client.test:8443/callback",
        "http://client.test/callback",
        "https://client.test/x/../callback",
        "https://client.test.evil.test/callback",
        "https://client.test@evil.test/callback",
        "http://127.0.0.1:1@evil.test/callback",
        "http://localhost:1/callback",
        "http://127.0.0.1:1/other",
        "",
    ];
    let urls =
        misses.map(|uri| native.url(json!({ "redirect_uri": uri, "response_type": "token" })));
    let twice = format!("{}&redirect_uri=https://evil.test", native.url(json!({})));
    for url in urls
        .iter()
        .chain([&twice, &node.oauth("nobody").url(json!({}))])
    {
        let reply = browser.open(url).await;
        assert!(
            reply.status == 400 && !reply.headers.contains_key("location"),
            "{url}: {reply:?}"
        );
    }
    let local = json!({ "redirect_uri": "http://127.0.0.1:49152/callback" });
    let code = &native.authorize(&mut browser, local.clone()).await["code"];
    native.redeem(code, local).await.ok();
}

#[tokio::test]
async fn a_bad_request_goes_back_to_the_client_with_the_standards_error() {
    let (node, _, mut browser) = start(Database::sqlite(), "").await;
    let cases = [
        (
            json!({ "response_type": "token" }),
            "unsupported_response_type",
        ),
        (
            json!({ "response_type": "code id_token" }),
            "unsupported_response_type",
        ),
        (json!({ "response_type": null }), "invalid_request"),
        (json!({ "response_mode": "fragment" }), "invalid_request"),
        (
            json!({ "code_challenge_method": "plain" }),
            "invalid_request",
        ),
        (json!({ "code_challenge_method": null }), "invalid_request"),
        (json!({ "code_challenge": "short" }), "invalid_request"),
        (json!({ "scope": "openid all:read" }), "invalid_scope"),
        (json!({ "scope": "wiki:admin" }), "invalid_scope"),
        (json!({ "scope": "nonesuch" }), "invalid_scope"),
        (
            json!({ "resource": "http://wiki.test/other" }),
            "invalid_target",
        ),
        (json!({ "resource": "https://wiki.test" }), "invalid_target"),
        (json!({ "prompt": "none login" }), "invalid_request"),
        (json!({ "max_age": "soon" }), "invalid_request"),
        (json!({ "nonce": "n".repeat(513) }), "invalid_request"),
        (json!({ "request": "x" }), "request_not_supported"),
        (json!({ "request_uri": "x" }), "request_uri_not_supported"),
    ];
    for (changes, error) in cases {
        let back = node
            .oauth("web")
            .authorize(&mut browser, changes.clone())
            .await;
        assert_eq!(
            [&back["error"], &back["state"], &back["iss"]],
            [error, "a b&c", &node.url],
            "{changes}"
        );
        assert_eq!(back.get("code"), None);
    }
}

#[tokio::test]
async fn pkce_is_waived_for_one_client_and_cannot_be_stripped_from_its_requests() {
    let legacy = format!(
        "clients.legacy = {{ secret_env = 'SECRET', redirect_uris = ['{CALLBACK}'], pkce = false, id_token_algorithm = 'ES256' }}"
    );
    let (node, _, mut browser) = start(Database::sqlite(), &legacy).await;
    let legacy = node.oauth("legacy");
    let (bare, no_verifier) = (
        json!({ "code_challenge": null, "code_challenge_method": null }),
        json!({ "code_verifier": null }),
    );
    let code = &legacy.authorize(&mut browser, bare.clone()).await["code"];
    legacy.redeem(code, no_verifier.clone()).await.ok();
    let code = &legacy.authorize(&mut browser, bare).await["code"];
    legacy
        .redeem(code, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
    let code = &legacy.authorize(&mut browser, json!({})).await["code"];
    legacy
        .redeem(code, no_verifier)
        .await
        .oauth_error(400, "invalid_grant");
}

#[tokio::test]
async fn no_scope_means_the_clients_then_the_apps_then_openid_and_never_all() {
    let (node, root, mut browser) = start(Database::sqlite(), "").await;
    let limited = root
        .create_client("limited", json!({ "scopes": ["openid", "wiki:read"] }))
        .await;
    let wide = root
        .create_client("wide", json!({ "scopes": ["all:write"] }))
        .await;
    let (web, at_wiki) = (node.oauth("web"), json!({ "resource": WIKI }));
    for (client, request, scope) in [
        (&limited, &at_wiki, "openid wiki:read"),
        (&web, &at_wiki, "wiki:write"),
        (&wide, &at_wiki, "wiki:write"),
        (&web, &json!({}), "openid"),
        (&web, &json!({ "scope": "phone openid" }), "openid"),
        (
            &limited,
            &json!({ "scope": "openid offline_access" }),
            "openid",
        ),
    ] {
        assert_eq!(
            client.sign_in(&mut browser, request.clone()).await["scope"],
            scope
        );
    }
    for beyond in ["wiki:write", "openid email"] {
        assert_eq!(
            limited
                .authorize(&mut browser, json!({ "scope": beyond }))
                .await["error"],
            "invalid_scope"
        );
    }
}

#[apply(on_both_databases)]
async fn prompt_and_max_age_ask_for_a_new_sign_in_which_keeps_other_clients_signed_in(
    db: Database,
) {
    let (node, _, mut browser) = start(db, "").await;
    let web = node.oauth("web");
    let earlier = node.oauth("native").bearer(&mut browser, json!({})).await;
    for demand in [
        json!({ "prompt": "login" }),
        json!({ "max_age": "30" }),
        json!({ "max_age": "0" }),
    ] {
        node.advance(MINUTE);
        let form = browser.follow_until(&web.url(demand), "/sign-in").await;
        let form = browser.open(&form).await;
        let resume = browser
            .submit(
                &form,
                "/sign-in",
                &[("username", "root"), ("password", PASSWORD)],
            )
            .await;
        let back = query_of(&browser.open(resume.header("location")).await);
        let tokens = web.redeem(&back["code"], json!({})).await.ok();
        assert_eq!(
            claims(&tokens["id_token"])["auth_time"],
            node.now().seconds()
        );
    }
    web.sign_in(&mut browser, json!({ "max_age": "30", "prompt": "none" }))
        .await;
    earlier.userinfo().await.ok();
}

#[tokio::test]
async fn with_prompt_none_nothing_is_shown() {
    let (node, root, mut browser) = start(Database::sqlite(), "").await;
    let web = node.oauth("web");
    root.create("ada", &[]).await;
    let others = web
        .sign_in(&mut FakeBrowser::signed_in(&node, "ada").await, json!({}))
        .await;
    node.advance(MINUTE);
    for (mut browser, changes) in [
        (FakeBrowser::new(&node), json!({})),
        (browser.clone(), json!({ "max_age": "30" })),
        (
            browser.clone(),
            json!({ "id_token_hint": others["id_token"] }),
        ),
    ] {
        let back = web
            .authorize(&mut browser, merged(changes, json!({ "prompt": "none" })))
            .await;
        assert_eq!(back["error"], "login_required");
    }
    web.sign_in(&mut browser, json!({ "prompt": "none" })).await;
}

#[apply(on_both_databases)]
async fn require_limits_who_signs_in_and_losing_it_stops_the_tokens(db: Database) {
    let (node, root, _) = start(db, "").await;
    let grafana = root
        .create_client("grafana", json!({ "require": "grafana:read" }))
        .await;
    let ada = root.create("ada", &[global("viewer")]).await;
    let mut browser = FakeBrowser::signed_in(&node, "ada").await;
    let tokens = grafana.sign_in(&mut browser, json!({})).await;
    let code = &grafana.authorize(&mut browser, json!({})).await["code"];
    node.with(&tokens["access_token"]).userinfo().await.ok();

    root.delete(&ada.first_grant().await).await.ok();
    node.with(&tokens["access_token"]).userinfo().await.is(401);
    grafana
        .refresh(&tokens, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
    grafana
        .redeem(code, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
    assert_eq!(
        grafana.authorize(&mut browser, json!({})).await["error"],
        "access_denied"
    );
    assert_eq!(
        root.get("/audit?action=oauth.authorize&limit=1")
            .await
            .ok()
            .each("outcome"),
        ["denied"]
    );
}

#[tokio::test]
async fn a_posted_request_is_turned_into_a_navigation() {
    let (node, _, mut browser) = start(Database::sqlite(), "").await;
    let url = reqwest::Url::parse(&node.oauth("web").url(json!({}))).unwrap();
    let form: Vec<_> = url.query_pairs().collect();
    let onward = FakeBrowser::new(&node)
        .post("/oauth/authorize", &form)
        .await;
    assert!(query_of(&browser.open(onward.header("location")).await)["code"].is_string());
}

#[tokio::test]
async fn the_token_endpoint_takes_no_other_grant_and_no_other_shape() {
    let (node, _, _) = start(Database::sqlite(), "").await;
    let web = node.oauth("web");
    for grant in ["password", "implicit", "device_code"] {
        web.post("token", json!({ "grant_type": grant }))
            .await
            .oauth_error(400, "unsupported_grant_type");
    }
    web.for_itself(json!({}))
        .await
        .oauth_error(400, "unauthorized_client");
    web.post("token", json!({}))
        .await
        .oauth_error(400, "invalid_request");
    let post = || {
        node.request("POST", "/oauth/token")
            .basic_auth("backup", Some(SECRET))
    };
    let form = |body: &'static str| {
        post()
            .header("content-type", "application/x-www-form-urlencoded")
            .body(body)
    };
    for request in [
        post().json(&json!({ "grant_type": "client_credentials" })),
        form("grant_type=client_credentials&grant_type=client_credentials"),
        form("grant_type=client_credentials&scope=%FF"),
        form("grant_type=client_credentials&scope=%00"),
    ] {
        Reply::to(request).await.oauth_error(400, "invalid_request");
    }
    node.fetch("/oauth/token")
        .await
        .oauth_error(405, "invalid_request");
}

#[tokio::test]
async fn a_hint_that_names_someone_else_gets_no_code_after_the_sign_in_either() {
    let (node, root, mut browser) = start(Database::sqlite(), "").await;
    let web = node.oauth("web");
    root.create("ada", &[]).await;
    let others = web
        .sign_in(&mut FakeBrowser::signed_in(&node, "ada").await, json!({}))
        .await;
    let form = browser
        .follow_until(
            &web.url(json!({ "id_token_hint": others["id_token"] })),
            "/sign-in",
        )
        .await;
    let form = browser.open(&form).await;
    let resume = browser
        .submit(
            &form,
            "/sign-in",
            &[("username", "root"), ("password", PASSWORD)],
        )
        .await;
    assert_eq!(
        query_of(&browser.open(resume.header("location")).await)["error"],
        "login_required"
    );
}

#[tokio::test]
async fn after_a_providers_sign_in_auth_time_is_the_providers_and_a_demand_for_a_new_one_is_passed_on()
 {
    let setup = Setup::new(Database::sqlite());
    let provider = Provider::start(&setup.url()).await;
    let (node, _) = setup
        .env("CLIENT_SECRET", CLIENT_SECRET)
        .with_clients(&provider.realm(""))
        .start()
        .await;
    let (web, mut browser) = (node.oauth("web"), FakeBrowser::new(&node));
    node.catch_up_with_real_time();
    provider.sign_in(&mut browser, "ada").await.is(303);
    assert_eq!(
        claims(&web.sign_in(&mut browser, json!({})).await["id_token"]).get("auth_time"),
        None
    );

    let form = browser
        .follow_until(&web.url(json!({ "max_age": "60" })), "/sign-in")
        .await;
    let away = browser
        .open(&form.replace("/sign-in", "/api/v1/auth/realms/sso/start"))
        .await;
    assert_eq!(query_of(&away)["prompt"], "login");
    let back = provider.authorize(away.header("location"), "ada").await;
    node.advance(40 * SECOND);
    let resume = browser.open(&back).await;
    let code = &query_of(&browser.open(resume.header("location")).await)["code"];
    let auth_time = claims(&web.redeem(code, json!({})).await.ok()["id_token"])["auth_time"]
        .as_i64()
        .unwrap();
    assert!(auth_time < node.now().seconds());
}
