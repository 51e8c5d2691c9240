//! The device flow.

use super::*;

async fn begin(client: &OAuthClient, form: Value) -> Value {
    client.post("device_authorization", form).await.ok()
}

fn poll(client: &OAuthClient, codes: &Value) -> Pending {
    let grant = "urn:ietf:params:oauth:grant-type:device_code";
    client.post(
        "token",
        json!({ "grant_type": grant, "device_code": codes["device_code"] }),
    )
}

fn answer(person: &Api, codes: &Value, approve: bool) -> Pending {
    person.post(
        "/auth/device",
        json!({ "user_code": codes["user_code"], "approve": approve }),
    )
}

#[apply(on_both_databases)]
async fn a_person_sees_the_client_and_the_address_and_lets_the_device_in_once(db: Database) {
    let (node, _, _) = start(db, "").await;
    let device = node.from("203.0.113.7").oauth("native");
    let codes = begin(
        &device,
        json!({ "resource": WIKI, "scope": "openid wiki:read" }),
    )
    .await;
    let code = codes["user_code"].text();
    assert!(
        code.len() == 9
            && code
                .split('-')
                .all(|half| half.len() == 4 && !half.contains(['A', 'E', '0', 'b']))
    );
    poll(&device, &codes)
        .await
        .oauth_error(400, "authorization_pending");

    let (mut browser, typed) = (
        FakeBrowser::new(&node),
        code.to_lowercase().replace('-', ""),
    );
    let form = browser
        .follow_until(
            &format!("{}?user_code={typed}", codes["verification_uri"].text()),
            "/sign-in",
        )
        .await;
    let form = browser.open(&form).await;
    let back = browser
        .submit(
            &form,
            "/sign-in",
            &[("username", "root"), ("password", PASSWORD)],
        )
        .await;
    let page = browser.open(back.header("location")).await;
    for shown in [
        "<bdi>native</bdi>",
        "203.0.113.7</strong>, which is not",
        &code,
        "Read <strong>wiki",
    ] {
        page.says(200, shown);
    }
    browser
        .submit(&page, "/device", &[("allow", "true"), ("csrf", "forged")])
        .await
        .is(403);
    browser
        .submit(&page, "/device", &[("allow", "true")])
        .await
        .says(200, "connected");

    let replies = race((0..4).map(|_| poll(&device, &codes))).await;
    assert_eq!((count(&replies, 200), count(&replies, 400)), (1, 3));
    let tokens = replies
        .iter()
        .find(|reply| reply.status == 200)
        .unwrap()
        .json();
    assert_eq!(claims(&tokens["id_token"])["aud"], "native");
    let page = browser.open("/sign-out").await;
    browser.submit(&page, "/sign-out", &[]).await;
    assert_eq!(
        node.with(&tokens["access_token"]).wiki("GET", "/").await,
        200
    );
}

#[apply(on_both_databases)]
async fn a_device_is_told_to_slow_down_that_it_was_denied_and_that_it_is_too_late(db: Database) {
    let (node, root, _) = start(db, "").await;
    let device = node.oauth("native");
    let (codes, late) = (
        begin(&device, json!({})).await,
        begin(&device, json!({})).await,
    );
    for (wait, error) in [
        (0, "authorization_pending"),
        (5, "authorization_pending"),
        (1, "slow_down"),
        (5, "slow_down"),
        (15, "authorization_pending"),
    ] {
        node.advance(wait * SECOND);
        poll(&device, &codes).await.oauth_error(400, error);
    }
    poll(&node.oauth("narthex-cli"), &codes)
        .await
        .oauth_error(400, "invalid_grant");
    answer(&root, &codes, false).await.is(204);
    answer(&root, &codes, true)
        .await
        .refused(403, "wrong_proof");
    poll(&device, &codes)
        .await
        .oauth_error(400, "access_denied");

    node.advance(10 * MINUTE);
    node.narthex.sweep().await.unwrap();
    answer(&root, &late, true).await.refused(403, "wrong_proof");
    poll(&device, &late).await.oauth_error(400, "expired_token");
}

#[apply(on_both_databases)]
async fn guessing_codes_is_throttled_and_locks_nobody_out_of_signing_in(db: Database) {
    let (node, root, mut browser) = start(db, "").await;
    let codes = begin(&node.oauth("native"), json!({})).await;
    for _ in 0..5 {
        browser
            .open("/device?user_code=AAAA-AAAA")
            .await
            .says(403, "No device is waiting");
    }
    browser
        .open(&codes["verification_uri_complete"].text())
        .await
        .is(429);
    answer(&root, &codes, true).await.refused(429, "throttled");
    node.login("root", PASSWORD).await.ok();
}

#[apply(on_both_databases)]
async fn the_command_line_gets_a_revocable_api_token_once(db: Database) {
    let (node, root, _) = start(db, "").await;
    let cli = node.oauth("narthex-cli");
    let codes = begin(&cli, json!({})).await;
    answer(&root, &codes, true).await.is(204);
    let token = node.with(&poll(&cli, &codes).await.ok()["access_token"]);
    poll(&cli, &codes).await.oauth_error(400, "invalid_grant");
    assert_eq!(
        token.get("/users/me/tokens").await.ok().each("name"),
        ["narthex login from 127.0.0.1"]
    );
    cli.revoke(&token.token()).await.is(200);
    assert!(!token.is_signed_in().await);
}

#[tokio::test]
async fn only_a_persons_own_sign_in_approves_and_only_for_a_client_that_they_may_use() {
    let (node, root, mut browser) = start(Database::sqlite(), "").await;
    let device = root
        .create_client(
            "tv",
            json!({ "grant_types": ["device_code"], "require": "tv:watch" }),
        )
        .await;
    let codes = begin(&device, json!({})).await;
    answer(&root.api_token(&["all:write"]).await, &codes, true)
        .await
        .refused(403, "credential_not_allowed");
    answer(
        &node.oauth("web").bearer(&mut browser, json!({})).await,
        &codes,
        true,
    )
    .await
    .is(401);
    answer(&*root.create("ada", &[]).await, &codes, true)
        .await
        .refused(403, "forbidden");
    poll(&device, &codes)
        .await
        .oauth_error(400, "authorization_pending");

    node.oauth("web")
        .post("device_authorization", json!({}))
        .await
        .oauth_error(400, "unauthorized_client");
    device
        .post("device_authorization", json!({ "scope": "all:read" }))
        .await
        .oauth_error(400, "invalid_scope");
}

#[tokio::test]
async fn a_stranger_can_start_only_so_many_devices() {
    let (node, _, _) = start(Database::sqlite(), "").await;
    let cli = node.oauth("narthex-cli");
    for _ in 0..60 {
        begin(&cli, json!({})).await;
    }
    cli.post("device_authorization", json!({}))
        .await
        .oauth_error(429, "temporarily_unavailable");
}

#[tokio::test]
async fn under_a_flood_of_devices_another_network_still_gets_a_code() {
    let (node, _, _) = start(Database::sqlite(), "").await;
    let from = |address| node.from(address).oauth("narthex-cli");
    begin(&from("2001:db8:1:1::1"), json!({})).await;
    node.db().execute(
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 2000)
         INSERT INTO device_codes SELECT i, i, client_id, NULL, 0, audience, scope, address, network, ends_at, expires_at
         FROM n, device_codes",
).await;
    from("2001:db8:1:2::1")
        .post("device_authorization", json!({}))
        .await
        .oauth_error(503, "temporarily_unavailable");
    begin(&from("2001:db8:2::1"), json!({})).await;
}
