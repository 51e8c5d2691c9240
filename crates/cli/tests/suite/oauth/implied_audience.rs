//! The app that a token is for, when the request has no `resource`.

use super::{WIKI, claims, start};
use crate::harness::*;

#[apply(on_both_databases)]
async fn the_one_app_that_the_scopes_name_is_added_to_the_usual_audience(db: Database) {
    let (node, _, mut browser) = start(db, "").await;
    let tokens = node
        .oauth("web")
        .sign_in(
            &mut browser,
            json!({ "scope": "openid wiki:read wiki.pages:write" }),
        )
        .await;
    assert_eq!(
        claims(&tokens["access_token"])["aud"],
        json!([format!("{}/oauth/userinfo", node.url), WIKI])
    );
    let refreshed =
        node.with(&node.oauth("web").refresh(&tokens, json!({})).await.ok()["access_token"]);
    refreshed.userinfo().await.ok();
    assert_eq!(
        [
            refreshed.wiki("GET", "/").await,
            refreshed.wiki("GET", "/docs").await
        ],
        [200, 401]
    );
    assert!(!refreshed.is_signed_in().await);

    let own = node
        .oauth("backup")
        .own_bearer(json!({ "scope": "wiki:read narthex:read" }))
        .await;
    own.get("/users").await.ok();
    assert_eq!(
        [own.wiki("GET", "/").await, own.wiki("GET", "/docs").await],
        [200, 401]
    );
}

#[tokio::test]
async fn audience_is_resource_by_another_name_and_a_client_can_have_a_default() {
    let (node, root, mut browser) = start(Database::sqlite(), "").await;
    let (web, userinfo) = (node.oauth("web"), format!("{}/oauth/userinfo", node.url));
    for (audience, aud) in [
        (WIKI, WIKI),
        ("wiki", WIKI),
        ("https://api.example.com", &userinfo),
    ] {
        let tokens = web
            .sign_in(
                &mut browser,
                json!({ "scope": "openid", "audience": audience }),
            )
            .await;
        assert_eq!(claims(&tokens["access_token"])["aud"], aud);
    }
    assert_eq!(
        web.authorize(
            &mut browser,
            json!({ "resource": WIKI, "audience": "docs" })
        )
        .await["error"],
        "invalid_target"
    );

    let two_apps = json!({ "scope": "wiki:read docs:read" });
    let refused = web.authorize(&mut browser, two_apps.clone()).await;
    assert!(
        refused["error_description"]
            .text()
            .contains("name the apps docs and wiki"),
        "{refused}"
    );
    let with_default = root
        .create_client("reader", json!({ "audience": "wiki" }))
        .await;
    assert_eq!(
        with_default
            .bearer(&mut browser, two_apps)
            .await
            .wiki("GET", "/")
            .await,
        200
    );
    let warned = root
        .patch("/clients/reader", json!({ "audience": "wikki" }))
        .await
        .ok();
    assert!(warned["warnings"][0].text().contains("which is no app"));
}

#[apply(on_both_databases)]
async fn it_takes_the_consent_that_a_resource_would_and_ends_with_that(db: Database) {
    let (node, root, mut browser) = start(db, "").await;
    let client = root
        .create_client("asks", json!({ "asks_consent": true }))
        .await;
    let scope = json!({ "scope": "openid wiki:read" });
    browser
        .open(&client.url(scope.clone()))
        .await
        .says(200, "wiki");
    let bearer = client.bearer(&mut browser, scope.clone()).await;
    browser
        .open(&client.url(merged(scope, json!({ "resource": WIKI }))))
        .await
        .is(303);

    let consents = root.get("/users/me/consents").await.ok();
    assert_eq!(consents.each("app"), ["wiki"]);
    root.delete(&format!(
        "/users/me/consents/{}",
        consents.each("id")[0].text()
    ))
    .await
    .ok();
    assert_eq!(bearer.at(&node.url).wiki("GET", "/").await, 401);
}
