//! Signing in through an OpenID Connect provider.

use crate::harness::*;

const START: &str = "/api/v1/auth/realms/sso/start";

/// Where a callback that signs nobody in leads.
pub(crate) const RESUME: &str = "/sign-in?resume=true";

async fn start(db: Database, keys: &str) -> (Provider, Node, Person) {
    let (provider, setup) = Provider::with(Setup::new(db), keys).await;
    let (node, root) = setup.start().await;
    (provider, node, root)
}

fn post_token(api: &Api, token: &Value) -> Pending {
    api.post("/auth/login", json!({ "realm": "sso", "id_token": token }))
}

#[apply(on_both_databases)]
async fn the_code_flow_makes_one_user_from_userinfo_and_follows_its_groups(db: Database) {
    let (provider, node, root) = start(db, "role_map.staff = 'operator'").await;
    let mut visitor = FakeBrowser::new(&node);
    assert_eq!(
        provider
            .sign_in(&mut visitor, "ada")
            .await
            .header("location"),
        "/apps"
    );
    let ada = visitor.with_cookies_of("/");
    let user = ada.get("/users/me").await.ok();
    assert_eq!(
        [&user["given_name"], &user["email"]],
        ["Ada", "ada@sso.example"]
    );
    assert_eq!(
        (&user["email_verified"], &user["grants"][0]["realm"]),
        (&json!(true), &json!("sso"))
    );
    assert_eq!(ada.roles().await, ["operator"]);

    provider
        .account("ada", json!({ "email": "countess@sso.example" }))
        .await;
    provider
        .sign_in(&mut FakeBrowser::new(&node), "ada")
        .await
        .is(303);
    assert!(ada.roles().await.is_empty());
    assert_eq!(
        ada.get("/users/me").await.ok()["email"],
        "countess@sso.example"
    );
    assert_eq!(root.usernames().await, ["root", "ada@sso"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_unverified_or_absent_email_is_refused_even_for_a_known_user() {
    let (provider, node, root) = start(Database::sqlite(), "").await;
    provider
        .sign_in(&mut FakeBrowser::new(&node), "ada")
        .await
        .is(303);
    for (sub, flag) in [
        ("bob", json!(false)),
        ("bob", Value::Null),
        ("bob", json!("false")),
        ("ada", json!(false)),
    ] {
        let claims = json!({ "sub": sub, "email_verified": flag });
        provider.account(sub, claims.clone()).await;
        provider
            .sign_in(&mut FakeBrowser::new(&node), sub)
            .await
            .says(403, "has not verified");
        let token = provider.id_token(&node, json!({}), claims).await;
        post_token(&node, &token)
            .await
            .refused(403, "email_not_verified");
    }
    assert_eq!(root.usernames().await, ["root", "ada@sso"]);
    let token = provider
        .id_token(&node, json!({}), json!({ "email_verified": "true" }))
        .await;
    post_token(&node, &token).await.ok();
}

#[tokio::test(flavor = "multi_thread")]
async fn a_realm_may_take_unverified_emails_and_those_match_no_account() {
    let (provider, node, root) = start(Database::sqlite(), "require_verified_email = false").await;
    root.post(
        "/users",
        json!({ "username": "ada", "email": "ada@sso.example" }),
    )
    .await
    .ok();
    let token = provider
        .id_token(&node, json!({}), json!({ "email_verified": null }))
        .await;
    let new = Person::with_tokens(&node, post_token(&node, &token).await.ok());
    let user = new.get("/users/me").await.ok();
    assert_eq!(
        (&user["username"], &user["email"]),
        (&json!("ada@sso"), &Value::Null)
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn required_claims_and_auto_create_keep_strangers_out() {
    let keys = "required_claims.hd = 'corp.example'\nauto_create = false";
    let (provider, node, root) = start(Database::sqlite(), keys).await;
    for (domain, code) in [
        (Value::Null, "forbidden"),
        (json!("x.example"), "forbidden"),
        (json!("corp.example"), "registration_closed"),
    ] {
        let token = provider
            .id_token(&node, json!({}), json!({ "hd": domain }))
            .await;
        post_token(&node, &token).await.refused(403, code);
    }
    assert_eq!(root.usernames().await, ["root"]);
}

#[apply(on_both_databases)]
async fn a_state_works_once_and_only_in_its_own_browser(db: Database) {
    let (provider, node, root) = start(db, "").await;
    let (mut visitor, mut other) = (FakeBrowser::new(&node), FakeBrowser::new(&node));
    let away = visitor.open(START).await.header("location").to_owned();
    let back = provider.authorize(&away, "ada").await;
    other.open(START).await;
    assert_eq!(other.open(&back).await.header("location"), RESUME);
    assert_eq!(root.usernames().await, ["root"]);

    let with_old_cookie = visitor.clone();
    visitor.open(&back).await.is(303);
    assert_eq!(visitor.open(&back).await.header("location"), RESUME);
    with_old_cookie
        .clone()
        .open(&back)
        .await
        .says(401, "does not know");
    let fresh_code = provider.authorize(&away, "ada").await;
    with_old_cookie
        .clone()
        .open(&fresh_code)
        .await
        .says(401, "used before");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_code_for_another_nonce_or_verifier_or_a_late_one_is_refused() {
    let (provider, node, root) = start(Database::sqlite(), "").await;
    for (parameter, cause) in [
        ("&nonce=", "another sign-in"),
        ("&code_challenge=", "does not know"),
    ] {
        let mut visitor = FakeBrowser::new(&node);
        let away = visitor.open(START).await.header("location").to_owned();
        let away = away.replace(between(&away, parameter, "&"), &"A".repeat(43));
        visitor
            .open(&provider.authorize(&away, "ada").await)
            .await
            .says(401, cause);
    }
    let mut visitor = FakeBrowser::new(&node);
    let back = provider
        .authorize(visitor.open(START).await.header("location"), "ada")
        .await;
    assert_eq!(root.usernames().await, ["root"]);
    node.advance(15 * MINUTE);
    visitor.open(&back).await.says(403, "took too long");
}

#[tokio::test(flavor = "multi_thread")]
async fn two_tabs_each_finish_their_own_attempt_and_abandoned_ones_stay_bounded() {
    let (provider, node, _) = start(Database::sqlite(), "").await;
    let mut visitor = FakeBrowser::new(&node);
    let first = visitor
        .open(&format!("{START}?return_to=http://wiki.test/a"))
        .await;
    let second = visitor.open(START).await;
    for (away, onward) in [
        (first, "http://wiki.test/.narthex/start"),
        (second, "/apps"),
    ] {
        let back = provider.authorize(away.header("location"), "ada").await;
        assert!(
            visitor
                .open(&back)
                .await
                .header("location")
                .starts_with(onward)
        );
    }
    for _ in 0..5 {
        visitor
            .open(&format!(
                "{START}?return_to=http://wiki.test/{}",
                "a".repeat(1900)
            ))
            .await
            .is(303);
    }
    let request = visitor
        .with_cookies_of("/")
        .request("GET", "/")
        .build()
        .unwrap();
    assert!(request.headers()["cookie"].len() < 5000);
    visitor
        .open(&format!("{START}?return_to=http://elsewhere.test/"))
        .await
        .is(400);
}

#[apply(on_both_databases)]
async fn a_posted_id_token_counts_once_even_in_a_race(db: Database) {
    let (provider, node, _) = start(db, "").await;
    let token = provider.id_token(&node, json!({}), json!({})).await;
    let body = json!({ "realm": "sso", "idToken": token });
    let replies = race((0..6).map(|_| node.post("/auth/login", body.clone()))).await;
    assert_eq!(
        (count(&replies, 200), count(&replies, 401)),
        (1, 5),
        "{replies:?}"
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_posted_token_must_be_a_fresh_id_token_for_our_client() {
    let (provider, node, root) = start(Database::sqlite(), "").await;
    let (now, none) = (node.now().seconds(), || json!({}));
    for (header, claims, cause) in [
        (none(), json!({ "aud": "other" }), "another audience"),
        (
            none(),
            json!({ "aud": ["narthex", "other"] }),
            "another client",
        ),
        (none(), json!({ "azp": "other" }), "another client"),
        (
            none(),
            json!({ "iss": provider.issuer.trim_end_matches('/') }),
            "another issuer",
        ),
        (none(), json!({ "exp": now - 61 }), "expired"),
        (none(), json!({ "iat": now - 301 }), "five minutes"),
        (none(), json!({ "iat": now + 62 }), "five minutes"),
        (none(), json!({ "iat": null }), "five minutes"),
        (none(), json!({ "events": {} }), "another kind"),
        (json!({ "typ": "at+jwt" }), none(), "another kind"),
        (json!({ "alg": "HS256" }), none(), "algorithm"),
        (json!({ "alg": "RS512" }), none(), "signature"),
    ] {
        let reply = post_token(&node, &provider.id_token(&node, header, claims).await).await;
        assert!(
            reply.refused(401, "invalid_credentials").contains(cause),
            "{cause}: {reply:?}"
        );
    }
    node.post(
        "/auth/login",
        json!({ "realm": "sso", "username": "a", "password": "b" }),
    )
    .await
    .is(400);
    assert_eq!(root.usernames().await, ["root"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn being_asked_for_a_second_factor_does_not_use_an_id_token_up() {
    let (provider, node, _) = start(Database::sqlite(), "").await;
    let token = provider.id_token(&node, json!({}), json!({})).await;
    let secret = node
        .enroll_totp(&Person::with_tokens(
            &node,
            post_token(&node, &token).await.ok(),
        ))
        .await;
    let token = provider.id_token(&node, json!({}), json!({})).await;
    post_token(&node, &token)
        .await
        .refused(403, "totp_required");
    let body = json!({ "realm": "sso", "id_token": token, "totp": node.totp(&secret, 0) });
    node.post("/auth/login", body).await.ok();
}

#[tokio::test(flavor = "multi_thread")]
async fn a_sign_in_that_one_node_starts_another_finishes() {
    let (provider, node, _) = start(Database::postgres().await, "").await;
    let (peer, mut visitor) = (
        node.setup.peer().start_bare().await,
        FakeBrowser::new(&node),
    );
    let back = provider
        .authorize(visitor.open(START).await.header("location"), "ada")
        .await;
    let path = back.strip_prefix(&node.url).unwrap();
    let reply = visitor.with_cookies_of("/").at(&peer.url).fetch(path).await;
    assert_eq!(reply.header("location"), "/apps");
}

#[tokio::test(flavor = "multi_thread")]
async fn refreshing_does_not_stretch_a_providers_word() {
    let (provider, node, _) = start(Database::sqlite(), "").await;
    let token = provider.id_token(&node, json!({}), json!({})).await;
    let tokens = post_token(&node, &token).await.ok();
    node.advance(6 * DAY);
    let tokens = node.refresh(&tokens).await.ok();
    node.advance(DAY);
    node.refresh(&tokens).await.is(401);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_redirect_uri_the_scopes_and_the_claim_names_are_the_realms_to_choose() {
    let keys = "redirect_uri = 'http://localhost/back'\nscopes = ['groups']\n\
                attributes.groups = 'access.roles'\nrole_map.ops = 'operator'";
    let (provider, node, _) = start(Database::sqlite(), keys).await;
    let away = node.fetch(START).await;
    let asked = "redirect_uri=http%3A%2F%2Flocalhost%2Fback&scope=openid+groups&";
    assert!(away.header("location").contains(asked), "{away:?}");
    let claims = json!({ "access": { "roles": ["ops"] } });
    let token = provider.id_token(&node, json!({}), claims).await;
    let ada = Person::with_tokens(&node, post_token(&node, &token).await.ok());
    assert_eq!(ada.roles().await, ["operator"]);
}

#[tokio::test]
async fn a_node_with_the_old_config_signs_nobody_in_through_a_realm_that_another_has_withdrawn() {
    let (provider, old, _) = start(Database::sqlite(), "").await;
    let _new = old.setup.peer().config("").start_bare().await;
    assert!(
        provider
            .sign_in(&mut FakeBrowser::new(&old), "ada")
            .await
            .status
            >= 400
    );
    assert_eq!(old.db().count("users").await, 1);
}
