//! Consent to a client that no admin made.

use super::*;

const OPEN: &str = "oauth.dynamic_registration = true";

async fn stranger(node: &Node, metadata: Value) -> OAuthClient {
    node.oauth_with(
        &node.register_client(metadata).await.is(201)["client_id"].text(),
        None,
    )
}

#[apply(on_both_databases)]
async fn consent_is_asked_shows_the_host_and_is_remembered_for_no_more_than_it_said(db: Database) {
    let (node, _, mut browser) = start(db, OPEN).await;
    let metadata = json!({ "client_name": "<b>Notes</b>\u{202E}", "redirect_uris": [CALLBACK, "https://other.test/"] });
    let (client, reading) = (
        stranger(&node, metadata).await,
        json!({ "resource": WIKI, "scope": "wiki:read" }),
    );
    let page = browser.open(&client.url(reading.clone())).await;
    page.says(200, "<strong>client.test</strong>");
    page.says(200, "<bdi>&#60;b&#62;Notes&#60;/b&#62;</bdi>");
    client.sign_in(&mut browser, reading.clone()).await;

    assert!(client.authorize(&mut browser, reading.clone()).await["code"].is_string());
    for more in [
        json!({ "scope": "wiki:write" }),
        json!({ "scope": "wiki:read offline_access" }),
        json!({ "resource": TOOLS }),
        json!({ "redirect_uri": "https://other.test/" }),
        json!({ "prompt": "consent" }),
    ] {
        browser
            .open(&client.url(merged(reading.clone(), more)))
            .await
            .says(200, "/oauth/consent");
    }
    assert_eq!(
        client
            .authorize(&mut browser, json!({ "prompt": "none" }))
            .await["error"],
        "consent_required"
    );
}

#[apply(on_both_databases)]
async fn withdrawing_consent_ends_the_tokens_and_the_codes_and_is_asked_again(db: Database) {
    let (node, root, mut browser) = start(db, OPEN).await;
    let (client, request) = (
        stranger(&node, json!({})).await,
        json!({ "resource": TOOLS, "scope": "tools:write offline_access" }),
    );
    let token = client.bearer(&mut browser, request.clone()).await;
    let code = &client.authorize(&mut browser, request.clone()).await["code"];
    let consents = root.get("/users/me/consents").await.ok();
    assert_eq!(
        [consents.each("app"), consents.each("host")],
        [["tools"], ["client.test"]]
    );
    let path = format!("/users/me/consents/{}", consents["items"][0]["id"].text());
    root.api_token(&["all:write"])
        .await
        .delete(&path)
        .await
        .refused(403, "credential_not_allowed");
    root.create("ada", &[]).await.delete(&path).await.is(404);
    token.tools().await.ok();

    let account = browser.open("/account").await;
    let consent = between(&account.text, "do=withdraw-consent&#38;on=", "\"");
    browser
        .act(&format!("/account?do=withdraw-consent&on={consent}"), &[])
        .await
        .is(303);
    token.tools().await.is(401);
    client
        .redeem(code, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
    browser
        .open(&client.url(request))
        .await
        .says(200, "/oauth/consent");
}

#[tokio::test]
async fn a_no_goes_back_as_access_denied_and_another_sites_yes_counts_for_nothing() {
    let (node, root, mut browser) = start(Database::sqlite(), OPEN).await;
    let url = stranger(&node, json!({})).await.url(json!({}));
    let page = browser.open(&url).await;
    browser
        .submit(
            &page,
            "/oauth/consent",
            &[("allow", "true"), ("csrf", "forged")],
        )
        .await
        .is(403);
    browser
        .open(&format!("{url}&allow=true"))
        .await
        .says(200, "/oauth/consent");
    let back = query_of(
        &browser
            .submit(&page, "/oauth/consent", &[("allow", "false")])
            .await,
    );
    assert_eq!([&back["error"], &back["state"]], ["access_denied", "a b&c"]);
    assert!(
        root.get("/users/me/consents")
            .await
            .ok()
            .each("id")
            .is_empty()
    );
}

#[tokio::test]
async fn a_strangers_error_does_not_make_narthex_an_open_redirector() {
    let (node, _, mut browser) = start(Database::sqlite(), OPEN).await;
    let client = stranger(
        &node,
        json!({ "redirect_uris": [CALLBACK, "http://localhost/cb"] }),
    )
    .await;
    for bad in [
        json!({ "response_type": "token" }),
        json!({ "prompt": "none" }),
    ] {
        let reply = browser.open(&client.url(bad.clone())).await;
        reply.says(400, "go back to client.test");
        assert!(!reply.headers.contains_key("location"));
        let local = merged(bad, json!({ "redirect_uri": "http://localhost:5000/cb" }));
        assert!(client.authorize(&mut browser, local).await["error"].is_string());
    }
}
