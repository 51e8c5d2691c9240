//! OpenID Connect: discovery, ID tokens, userinfo and signing out.

use super::*;

pub(super) const BYE: &str = "https://client.test/bye";

pub(super) fn logout_url(parameters: &Value) -> String {
    let pairs = parameters
        .as_object()
        .unwrap()
        .iter()
        .map(|(name, value)| (name, value.text()));
    let url = reqwest::Url::parse_with_params("http://narthex.test/oauth/logout", pairs).unwrap();
    format!("{}?{}", url.path(), url.query().unwrap())
}

#[tokio::test]
async fn discovery_lists_just_what_works() {
    let (node, _, _) = start(Database::sqlite(), "").await;
    let document = node.fetch("/.well-known/openid-configuration").await.ok();
    assert_eq!(
        document,
        node.fetch("/.well-known/oauth-authorization-server")
            .await
            .ok()
    );
    assert_eq!(document["issuer"], node.url);
    for (name, url) in document
        .as_object()
        .unwrap()
        .iter()
        .filter(|(name, _)| name.ends_with("_endpoint"))
    {
        assert_ne!(node.at(&url.text()).fetch("").await.status, 404, "{name}");
    }
    for grant in document["grant_types_supported"].as_array().unwrap() {
        let reply = node
            .oauth("web")
            .post("token", json!({ "grant_type": grant }))
            .await;
        assert_ne!(reply.is(400)["error"], "unsupported_grant_type");
    }
    assert!(
        [
            "registration_endpoint",
            "client_id_metadata_document_supported"
        ]
        .iter()
        .all(|key| document.get(key).is_none())
    );
    node.register_client(json!({})).await.is(404);
}

#[tokio::test]
async fn an_id_token_is_rs256_unless_the_client_chooses_and_its_key_is_published_before() {
    let (node, root, mut browser) = start(Database::sqlite(), "").await;
    for (id, chosen, algorithm) in [("usual", None, "RS256"), ("modern", Some("EdDSA"), "EdDSA")] {
        let client = root
            .create_client(id, json!({ "id_token_algorithm": chosen }))
            .await;
        let keys = serde_json::from_value::<jsonwebtoken::jwk::JwkSet>(
            node.fetch("/.well-known/jwks.json").await.ok(),
        );
        let token = client
            .sign_in(&mut browser, json!({ "nonce": "n-1" }))
            .await["id_token"]
            .text();
        let key = keys
            .unwrap()
            .find(&jwt_part(&token, 0)["kid"].text())
            .map(jsonwebtoken::DecodingKey::from_jwk);
        let mut validation = jsonwebtoken::Validation::new(algorithm.parse().unwrap());
        validation.set_audience(&[id]);
        let verified =
            jsonwebtoken::decode::<Value>(&token, &key.unwrap().unwrap(), &validation).unwrap();
        assert_eq!(
            [&verified.claims["nonce"], &verified.claims["iss"]],
            ["n-1", &node.url]
        );
    }
}

#[apply(on_both_databases)]
async fn a_rotation_replaces_the_keys_of_id_tokens_too(db: Database) {
    let (node, root, mut browser) = start(db, "").await;
    let web = node.oauth("web");
    let mut kid = async || {
        jwt_part(
            &web.sign_in(&mut browser, json!({})).await["id_token"].text(),
            0,
        )["kid"]
            .text()
    };
    let old = kid().await;
    root.post("/signing-keys/rotate", Value::Null).await.ok();
    let (new, published) = (kid().await, node.fetch("/.well-known/jwks.json").await.text);
    assert!(old != new && published.contains(&old) && published.contains(&new));
}

#[apply(on_both_databases)]
async fn each_scope_releases_its_claims_and_no_others(db: Database) {
    let (node, root, _) = start(db, "").await;
    let ada = root.create("ada", &[]).await;
    root.patch(
        &ada.path(""),
        json!({ "given_name": "Ada", "family_name": "King", "email": "ada@example.com" }),
    )
    .await
    .ok();
    let staff = root.create_group("staff", &[]).await;
    root.post(&format!("{staff}/members/{}", ada.id), Value::Null)
        .await
        .ok();
    let mut browser = FakeBrowser::signed_in(&node, "ada").await;
    for (scope, released) in [
        ("openid", json!({})),
        (
            "openid profile",
            json!({ "preferred_username": "ada", "name": "Ada King", "given_name": "Ada", "family_name": "King" }),
        ),
        (
            "openid email",
            json!({ "email": "ada@example.com", "email_verified": true }),
        ),
        ("openid groups", json!({ "groups": ["staff"] })),
    ] {
        let tokens = node
            .oauth("web")
            .sign_in(&mut browser, json!({ "scope": scope }))
            .await;
        let expected = merged(released, json!({ "sub": ada.id }));
        assert_eq!(
            node.with(&tokens["access_token"]).userinfo().await.ok(),
            expected
        );
        for claim in ["sub", "name", "email", "groups"] {
            assert_eq!(claims(&tokens["id_token"]).get(claim), expected.get(claim));
        }
    }
}

#[tokio::test]
async fn userinfo_takes_the_scope_openid_and_a_token_in_a_header_or_a_form() {
    let (node, _, mut browser) = start(Database::sqlite(), "").await;
    let web = node.oauth("web");
    let plain = web.sign_in(&mut browser, json!({ "scope": "email" })).await;
    assert_eq!(plain.get("id_token"), None);
    node.with(&plain["access_token"])
        .userinfo()
        .await
        .oauth_error(403, "insufficient_scope");
    let token = web.bearer(&mut browser, json!({})).await.token().text();
    Reply::to(
        node.request("POST", "/oauth/userinfo")
            .form(&[("access_token", &token)]),
    )
    .await
    .ok();
    let in_url = node
        .fetch(&format!("/oauth/userinfo?access_token={token}"))
        .await;
    assert_eq!(
        (in_url.status, in_url.header("www-authenticate")),
        (401, "Bearer")
    );
}

#[tokio::test]
async fn a_browser_app_may_call_the_endpoints_and_not_the_pages() {
    let (node, _, _) = start(Database::sqlite(), "").await;
    let page = node.header("origin", "https://spa.test");
    for path in [
        "/oauth/token",
        "/oauth/userinfo",
        "/.well-known/jwks.json",
        "/.well-known/openid-configuration",
    ] {
        let preflight = Reply::to(page.request("OPTIONS", path)).await;
        assert!(
            preflight.status == 204
                && preflight
                    .header("access-control-allow-headers")
                    .contains("authorization")
        );
        for reply in [preflight, page.fetch(path).await] {
            assert_eq!(reply.header("access-control-allow-origin"), "*");
            assert!(
                !reply
                    .headers
                    .contains_key("access-control-allow-credentials")
            );
        }
    }
    assert!(
        !page
            .fetch("/oauth/authorize")
            .await
            .headers
            .contains_key("access-control-allow-origin")
    );
}

#[apply(on_both_databases)]
async fn a_client_that_proves_the_sign_in_ends_it_and_gets_the_browser_back(db: Database) {
    let (node, _, mut browser) = start(db, "").await;
    let tokens = node.oauth("web").sign_in(&mut browser, json!({})).await;
    let other = node.oauth("native").bearer(&mut browser, json!({})).await;
    let url = logout_url(
        &json!({ "id_token_hint": tokens["id_token"], "post_logout_redirect_uri": BYE, "state": "s" }),
    );
    let before = browser.with_cookies_of("/");
    assert_eq!(
        browser.open(&url).await.header("location"),
        format!("{BYE}?state=s")
    );
    assert!(!before.is_signed_in().await);
    other.userinfo().await.is(401);
}

#[tokio::test]
async fn without_that_proof_the_person_is_asked_and_no_stranger_is_redirected_to() {
    let (node, _, mut browser) = start(Database::sqlite(), "").await;
    let web = node.oauth("web");
    let own = web.sign_in(&mut browser, json!({})).await;
    let elsewhere = web
        .sign_in(&mut FakeBrowser::signed_in(&node, "root").await, json!({}))
        .await;
    for refused in [
        json!({ "id_token_hint": own["id_token"], "post_logout_redirect_uri": CALLBACK }),
        json!({ "id_token_hint": own["id_token"], "client_id": "native" }),
    ] {
        browser.open(&logout_url(&refused)).await.is(400);
    }
    for unproved in [
        json!({ "id_token_hint": elsewhere["id_token"] }),
        json!({ "id_token_hint": own["access_token"] }),
    ] {
        browser
            .open(&logout_url(&unproved))
            .await
            .says(200, "Sign out?");
    }
    let nameless = logout_url(&json!({ "post_logout_redirect_uri": BYE }));
    FakeBrowser::new(&node)
        .open(&nameless)
        .await
        .says(200, "You are signed out");

    let page = browser
        .open(&logout_url(
            &json!({ "client_id": "web", "post_logout_redirect_uri": BYE }),
        ))
        .await;
    node.with(&own["access_token"]).userinfo().await.ok();
    assert_eq!(
        browser
            .submit(&page, "/oauth/logout/confirm", &[])
            .await
            .header("location"),
        BYE
    );
    node.with(&own["access_token"]).userinfo().await.is(401);
}
