//! What every recipe does, today's and the first release's, in front of an app that says what it was sent.

use super::*;

#[apply(with_each_recipe)]
async fn a_bearer_passes_until_it_is_revoked_and_never_reaches_the_app(recipe: Recipe) {
    let site = Site::start(recipe).await;
    let root = site.root.at(&site.url);
    let seen = Reply::to(root.request("POST", "/x?a=1").body("x".repeat(100_000)))
        .await
        .ok();
    assert_eq!(
        [&seen["remote-user"], &seen["remote-roles"]],
        ["root", "admin"]
    );
    assert_eq!(
        [&seen["uri"], &seen["content-length"]],
        ["/x?a=1", "100000"]
    );
    assert_eq!(seen.get("authorization"), None);

    site.root.post("/auth/logout", Value::Null).await.ok();
    let refused = root.fetch("/x").await;
    assert_eq!(
        (refused.status, refused.header("www-authenticate")),
        (401, "Bearer")
    );
    assert_eq!(
        root.fetch("/public/x").await.ok().get("authorization"),
        None
    );
}

#[apply(with_each_recipe)]
async fn the_original_method_and_query_decide(recipe: Recipe) {
    let site = Site::start(recipe).await;
    let reader = site
        .root
        .create("ada", &[global("viewer")])
        .await
        .at(&site.url);
    reader.fetch("/x").await.ok();
    Reply::to(
        reader
            .header("x-forwarded-method", "GET")
            .request("DELETE", "/x"),
    )
    .await
    .is(403);

    let token = site
        .root
        .post("/auth/one-time", json!({ "scope": "demo:read" }))
        .await
        .ok();
    let link = format!("/x?access_token={}", token["access_token"].text());
    site.node.at(&site.url).fetch(&link).await.is(200);
    site.node.at(&site.url).fetch(&link).await.is(401);
}

#[apply(with_each_recipe)]
async fn forged_identity_headers_never_reach_the_app(recipe: Recipe) {
    let site = Site::start(recipe).await;
    let names = ["user", "id", "email", "name", "groups", "roles"];
    let forge = |api: Api, name| api.header(&format!("remote-{name}"), "forged");
    let forger = names.iter().fold(site.node.at(&site.url), forge);
    for (caller, path) in [
        (forger.clone(), "/public/x"),
        (forger.with(&site.root.token()), "/x"),
    ] {
        let seen = caller.fetch(path).await.ok().to_string();
        assert!(
            !seen.contains("forged") && !seen.contains("header."),
            "{seen}"
        );
    }
    for name in ["remote_user", "remote.user"] {
        let reply = forger.header(name, "forged").fetch("/public/x").await;
        assert!(!reply.text.contains("forged"), "{reply:?}");
    }
}

#[apply(with_each_recipe)]
async fn a_client_cannot_choose_the_rules_that_it_is_judged_by(recipe: Recipe) {
    let site = Site::start(recipe).await;
    let lies = [
        ("x-forwarded-uri", "/public/x"),
        ("x-forwarded-host", "open.test"),
        ("host", "open.test"),
        ("host", "localhost:1"),
    ];
    for (name, value) in lies {
        let reply = site
            .node
            .at(&site.url)
            .header(name, value)
            .fetch("/x")
            .await;
        assert!(!reply.text.contains("\"uri\""), "{name}: {reply:?}");
    }
}

#[apply(with_each_recipe)]
async fn an_ambiguous_path_does_not_slip_past_as_public(recipe: Recipe) {
    let site = Site::start(recipe).await;
    let disguises = [
        "/public/../x",
        "/public/%2e%2e/x",
        "/public/..;/x",
        "/public/..%2Fx",
        "/public/..%5Cx",
        "/PUBLIC/x",
        "/x/../.narthex/gate",
    ];
    for path in disguises {
        let reply = site.fetch_verbatim(path).await;
        assert!(
            reply.starts_with("HTTP/1.1 4") && !reply.contains("\"uri\""),
            "{path}: {reply}"
        );
    }
    assert!(
        site.fetch_verbatim("/public/a%2Fb")
            .await
            .contains(r#""uri":"/public/a%2Fb""#)
    );
}

#[apply(with_each_recipe)]
async fn the_apps_own_cookies_and_credentials_reach_it_and_ours_do_not(recipe: Recipe) {
    let site = Site::start(recipe).await;
    let mut browser = FakeBrowser::signed_in(&site.node, "root").await;
    browser.enter(&site.url).await;
    let (app, page) = (
        browser.cookie("narthex_app_demo"),
        browser.cookie("narthex_session"),
    );
    let ours = format!("narthex_app_demo={app}; narthex_session={page}");
    let seen = site
        .node
        .at(&site.url)
        .header("cookie", &ours)
        .fetch("/x")
        .await
        .ok();
    assert_eq!(
        (&seen["remote-user"], seen.get("cookie")),
        (&json!("root"), None)
    );

    let large = format!("large={}", "x".repeat(6000));
    let caller = site
        .node
        .at(&site.url)
        .header("cookie", &format!("a=1; {ours}; {large}"));
    for own in ["Basic YTpi", "Bearer the-apps-own"] {
        let seen = caller.header("authorization", own).fetch("/x").await.ok();
        assert_eq!(
            [&seen["remote-user"], &seen["authorization"]],
            ["root", own]
        );
        assert_eq!(seen["cookie"], format!("a=1; {large}"));
    }
}

#[apply(with_each_recipe)]
async fn a_navigation_is_redirected_and_nothing_passes_while_narthex_is_down(recipe: Recipe) {
    let site = Site::start(recipe).await;
    let page = site.node.at(&site.url).header("accept", "text/html");
    for path in ["/x".to_owned(), format!("/x?{}", "a=1&".repeat(1500))] {
        let reply = page.fetch(&path).await;
        assert_eq!(reply.status, 302);
        assert!(
            reply
                .header("location")
                .starts_with(&format!("{}/sign-in?", site.node.url))
        );
    }
    site.node.stop().await;
    assert!(site.root.at(&site.url).fetch("/public/x").await.status >= 500);
}

#[apply(with_each_recipe)]
async fn the_handoffs_route_is_no_way_to_the_gate_which_would_echo_cookies(recipe: Recipe) {
    let site = Site::start(recipe).await;
    let page = site.root.at(&site.url).header("cookie", "secret=1");
    let reply = page.fetch("/gate/envoy/.narthex/start").await;
    assert!(
        reply.status >= 400 && !reply.headers.contains_key("cookie"),
        "{reply:?}"
    );
}

#[apply(with_each_recipe)]
async fn a_browser_signs_in_at_each_app_of_a_host_and_a_client_finds_their_metadata(
    recipe: Recipe,
) {
    let site = Site::start(recipe).await;
    site.signs_in_at("/x?a=1").await;
    site.signs_in_at(&format!("/tv/x?{}", "a".repeat(6000)))
        .await;
    let metadata = site
        .stranger()
        .fetch("/.well-known/oauth-protected-resource/tv");
    assert_eq!(metadata.await.ok()["resource"], format!("{}/tv", site.url));
}
