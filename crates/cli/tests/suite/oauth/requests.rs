//! What apps send on their own defaults, and the tokens that a client has settings for.

use super::{claims, start};
use crate::harness::*;

fn without_pkce() -> Value {
    json!({ "code_challenge": null, "code_challenge_method": null })
}

#[apply(on_both_databases)]
async fn pkce_is_optional_with_a_secret_and_always_enforced_if_it_was_sent(db: Database) {
    let (node, root, mut browser) = start(db, "").await;
    let no_verifier = json!({ "code_verifier": null });
    for client in [
        node.oauth("web"),
        root.create_client("made", json!({})).await,
    ] {
        let path = format!("/clients/{}", client.id);
        let code = client.authorize(&mut browser, without_pkce()).await["code"].take();
        client.redeem(&code, no_verifier.clone()).await.ok();
        let code = client.authorize(&mut browser, without_pkce()).await["code"].take();
        client
            .redeem(&code, json!({}))
            .await
            .oauth_error(400, "invalid_grant");
        let code = client.authorize(&mut browser, json!({})).await["code"].take();
        client
            .redeem(&code, no_verifier.clone())
            .await
            .oauth_error(400, "invalid_grant");
        assert_eq!(root.get(&path).await.ok()["sends_pkce"], false);

        client.sign_in(&mut browser, json!({})).await;
        browser
            .open(&format!("/console{path}"))
            .await
            .says(200, "has been seen to use PKCE");
    }
    root.patch("/clients/made", json!({ "pkce": true }))
        .await
        .ok();
    for id in ["made", "native"] {
        assert_eq!(
            node.oauth(id).authorize(&mut browser, without_pkce()).await["error"],
            "invalid_request"
        );
    }
    let public =
        json!({ "client_id": "spa", "public": true, "pkce": false, "redirect_uris": [CALLBACK] });
    root.post("/clients", public)
        .await
        .invalid("take a client with a secret");
}

#[tokio::test]
async fn form_post_carries_a_code_or_an_error_as_text() {
    let (node, _, mut browser) = start(Database::sqlite(), "").await;
    let web = node.oauth("web");
    let page = browser
        .open(&web.url(json!({ "response_mode": "form_post", "state": "\"><b>" })))
        .await;
    page.says(
        200,
        &format!("<form method=\"post\" action=\"{CALLBACK}\">"),
    );
    page.says(200, "name=\"state\" value=\"&#34;&#62;&#60;b&#62;\"");
    assert_eq!(page.header("cache-control"), "no-store");
    web.redeem(
        &json!(between(&page.text, "name=\"code\" value=\"", "\"")),
        json!({}),
    )
    .await
    .ok();

    let silent = web.url(json!({ "response_mode": "form_post", "prompt": "none" }));
    FakeBrowser::new(&node)
        .open(&silent)
        .await
        .says(200, "name=\"error\" value=\"login_required\"");
}

#[tokio::test]
async fn any_listed_acr_that_the_sign_in_meets_is_enough() {
    let (node, root, mut browser) = start(Database::sqlite(), "").await;
    let web = node.oauth("web");
    let acr = async |browser: &mut FakeBrowser, values: Value| {
        claims(&web.sign_in(browser, json!({ "acr_values": values })).await["id_token"])["acr"]
            .text()
    };
    for values in [Value::Null, json!("2 1"), json!("urn:example:gold")] {
        assert_eq!(acr(&mut browser, values).await, "1");
    }
    let essential = |acr| json!({ "claims": json!({ "id_token": { "acr": { "essential": true, "values": [acr] } } }).to_string() });
    assert_eq!(
        web.authorize(&mut browser, essential("gold")).await["error"],
        "access_denied"
    );
    for demand in [json!({ "acr_values": "2" }), essential("2")] {
        assert!(
            browser
                .open(&web.url(demand))
                .await
                .header("location")
                .starts_with("/two-factor")
        );
    }

    let secret = node.enroll_totp(&root).await;
    let page = browser.open("/two-factor").await;
    browser
        .submit(&page, "/two-factor", &[("code", &node.totp(&secret, 0))])
        .await
        .is(303);
    for (values, expected) in [(Value::Null, "2"), (json!("1 2"), "2"), (json!("1"), "1")] {
        assert_eq!(acr(&mut browser, values).await, expected);
    }
}

#[tokio::test]
async fn the_claims_parameter_releases_only_what_the_client_may_know() {
    let (node, root, mut browser) = start(Database::sqlite(), "").await;
    let limited = root
        .create_client("limited", json!({ "scopes": ["openid"] }))
        .await;
    let asked = json!({ "scope": "openid", "claims": r#"{"userinfo": {"preferred_username": {"essential": true}, "shoe_size": null}}"# });
    for (client, name) in [(node.oauth("web"), json!("root")), (limited, Value::Null)] {
        let known = client
            .bearer(&mut browser, asked.clone())
            .await
            .userinfo()
            .await
            .ok();
        assert_eq!(
            (&known["preferred_username"], known.get("groups")),
            (&name, None)
        );
    }
    let web = node.oauth("web");
    assert_eq!(
        web.authorize(&mut browser, json!({ "claims": "[" })).await["error"],
        "invalid_request"
    );
    let another = json!({ "id_token": { "sub": { "value": NOBODY } } }).to_string();
    assert_eq!(
        web.authorize(&mut browser, json!({ "claims": another, "prompt": "none" }))
            .await["error"],
        "login_required"
    );
}

#[tokio::test]
async fn an_unknown_scope_is_passed_over_and_introspection_tells_what_userinfo_would() {
    let (node, _, mut browser) = start(Database::sqlite(), "").await;
    let web = node.oauth("web");
    for (scope, name) in [("openid", Value::Null), ("openid profile", json!("root"))] {
        let asked = format!("{scope} phone urn:matrix:client:api:* https://www.example.com/auth/x");
        let tokens = web.sign_in(&mut browser, json!({ "scope": asked })).await;
        assert_eq!(tokens["scope"], scope);
        let told = web.introspect(&tokens["access_token"]).await;
        assert_eq!(
            [&told["username"], &told["preferred_username"]],
            [&name, &name]
        );
        assert_eq!(
            node.oauth("backup")
                .introspect(&tokens["access_token"])
                .await["username"],
            "root"
        );
    }
}

#[apply(on_both_databases)]
async fn a_clients_own_lifetimes_and_algorithm_hold_across_a_rotation_of_the_keys(db: Database) {
    let (node, root, mut browser) = start(db, "").await;
    let own =
        json!({ "access_ttl": "2h", "refresh_ttl": 3 * 3600, "access_token_algorithm": "EdDSA" });
    let client = root.create_client("slow", own).await;
    let tokens = client
        .sign_in(&mut browser, json!({ "scope": "openid offline_access" }))
        .await;
    assert_eq!(
        (
            &tokens["expires_in"],
            &jwt_part(&tokens["access_token"].text(), 0)["alg"]
        ),
        (&json!(7200), &json!("EdDSA"))
    );
    assert_eq!(
        jwt_part(&node.sign_in("root").await.token().text(), 0)["alg"],
        "ES256"
    );
    root.patch("/clients/slow", json!({ "access_ttl": "1y" }))
        .await
        .invalid("access_ttl: expected 30 days");

    root.post("/signing-keys/rotate", Value::Null).await.ok();
    node.advance(119 * MINUTE);
    node.with(&tokens["access_token"]).userinfo().await.ok();
    let tokens = client.refresh(&tokens, json!({})).await.ok();
    node.advance(3 * HOUR);
    client
        .refresh(&tokens, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
}

#[tokio::test]
async fn a_sign_out_with_no_way_back_says_that_it_is_done() {
    let (node, _, mut browser) = start(Database::sqlite(), "").await;
    let tokens = node.oauth("web").sign_in(&mut browser, json!({})).await;
    browser
        .open(&format!(
            "/oauth/logout?id_token_hint={}",
            tokens["id_token"].text()
        ))
        .await
        .says(200, "You are signed out");
    node.with(&tokens["access_token"]).userinfo().await.is(401);
}
