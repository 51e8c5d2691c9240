//! Clients, by the API and by the config.

use super::*;

#[apply(on_both_databases)]
async fn a_client_is_made_changed_and_removed_and_its_secret_is_shown_once(db: Database) {
    let (node, root, mut browser) = start(db, "").await;
    let new = json!({ "client_id": "shop", "redirect_uris": [CALLBACK], "require": "shop:read", "id_token_algorithm": "ES256" });
    let made = root.post("/clients", new.clone()).await.is(201);
    root.post("/clients", new).await.refused(409, "conflict");
    let secret = made["secret"].text();
    let token = node
        .oauth_with("shop", Some(&secret))
        .bearer(&mut browser, json!({}))
        .await;

    let changed = root
        .patch(
            "/clients/shop",
            json!({ "name": "The shop", "require": null }),
        )
        .await
        .ok();
    assert_eq!(
        [
            &changed["name"],
            &changed["require"],
            &changed["redirect_uris"]
        ],
        [&json!("The shop"), &Value::Null, &json!([CALLBACK])]
    );
    let list = root.get("/clients").await;
    assert_eq!(
        list.ok().each("client_id"),
        ["narthex-cli", "backup", "native", "web", "shop"]
    );
    assert!(!list.text.contains(&secret) && !root.get("/audit").await.text.contains(&secret));

    let rotated = root.post("/clients/shop/secret", Value::Null).await.ok()["secret"].text();
    node.oauth_with("shop", Some(&secret))
        .revoke(&json!("x"))
        .await
        .oauth_error(401, "invalid_client");
    node.oauth_with("shop", Some(&rotated))
        .revoke(&json!("x"))
        .await
        .ok();
    token.userinfo().await.ok();
    root.delete("/clients/shop").await.is(204);
    token.userinfo().await.is(401);
}

#[tokio::test]
async fn a_bad_client_is_refused_with_the_cause() {
    let (_node, root, _) = start(Database::sqlite(), "").await;
    for (settings, cause) in [
        (json!({ "client_id": "narthex" }), "tokens.audience"),
        (json!({ "client_id": "narthex-cli" }), "narthex-cli"),
        (json!({ "client_id": "https://client.test/x" }), "no URL"),
        (json!({ "client_id": "a:b" }), "client id"),
        (json!({ "secret": "x".repeat(31) }), "32"),
        (json!({ "secret_env": "HOME" }), "config file alone"),
        (json!({ "secret_file": "master.key" }), "config file alone"),
        (json!({ "public": true, "secret": SECRET }), "public client"),
        (
            json!({ "public": true, "grant_types": ["client_credentials"] }),
            "with a secret",
        ),
        (json!({ "grant_types": ["password"] }), "grant_types"),
        (
            json!({ "grant_types": ["token_exchange"], "scopes": ["all:read"] }),
            "never `all`",
        ),
        (json!({ "redirect_uris": [] }), "takes `redirect_uris`"),
        (json!({ "redirect_uris": ["/callback"] }), "absolute"),
        (
            json!({ "redirect_uris": ["https://*.test/callback"] }),
            "wildcard",
        ),
        (
            json!({ "redirect_uris": ["https://a.test/#x"] }),
            "fragment",
        ),
        (
            json!({ "redirect_uris": ["JavaScript:alert(1)"] }),
            "scheme",
        ),
        (json!({ "scopes": ["wiki"] }), "scopes"),
        (json!({ "roles": ["nonesuch"] }), "no role"),
        (json!({ "require": "narthex.nonesuch:read" }), "require"),
    ] {
        root.post(
            "/clients",
            merged(
                json!({ "client_id": "shop", "redirect_uris": [CALLBACK] }),
                settings,
            ),
        )
        .await
        .invalid(cause);
    }
    root.get("/clients/shop").await.is(404);
}

#[apply(on_both_databases)]
async fn the_configs_clients_are_read_only_and_follow_the_config(db: Database) {
    let (node, root, mut browser) = start(db, "").await;
    for id in ["web", "narthex-cli"] {
        root.patch(&format!("/clients/{id}"), json!({ "name": "x" }))
            .await
            .refused(409, "read_only");
        root.delete(&format!("/clients/{id}"))
            .await
            .refused(409, "read_only");
    }
    let (of_user, own) = (
        node.oauth("web").bearer(&mut browser, json!({})).await,
        node.oauth("backup").own_bearer(json!({})).await,
    );
    let node = node.stop().await.start_bare().await;
    assert!(own.is_signed_in().await);
    let node = node
        .stop()
        .await
        .env("SECRET", &"s".repeat(32))
        .start_bare()
        .await;
    assert!(!own.is_signed_in().await && of_user.userinfo().await.status == 200);
    let _node = node.stop().await.config("").start_bare().await;
    of_user.userinfo().await.is(401);
}

#[apply(on_both_databases)]
async fn a_client_is_no_way_to_more_than_its_maker_holds(db: Database) {
    let (_node, root, mut browser) = start(db, "").await;
    let keeper = root
        .create_with("keeper", &["narthex.clients:write", "wiki:read"])
        .await;
    let machine = |roles| json!({ "client_id": "job", "grant_types": ["client_credentials"], "roles": roles });
    keeper
        .post("/clients", machine(["viewer"]))
        .await
        .refused(403, "escalation");
    let exchanging =
        json!({ "client_id": "job", "grant_types": ["token_exchange"], "scopes": ["wiki:read"] });
    keeper
        .post("/clients", exchanging)
        .await
        .refused(403, "forbidden");
    root.post("/clients", machine(["admin"])).await.ok();
    keeper
        .post("/clients/job/secret", Value::Null)
        .await
        .refused(403, "escalation");
    keeper
        .patch("/clients/job", json!({ "roles": [] }))
        .await
        .refused(403, "escalation");
    keeper
        .delete("/clients/job")
        .await
        .refused(403, "escalation");

    let lure = keeper.create_client("lure", json!({})).await;
    root.patch("/clients/lure", json!({ "require": "wiki:read" }))
        .await
        .ok();
    assert!(lure.authorize(&mut browser, json!({})).await["code"].is_string());
    browser
        .open(&lure.url(json!({ "resource": WIKI })))
        .await
        .says(200, "Allow <bdi>lure</bdi>?");
}
