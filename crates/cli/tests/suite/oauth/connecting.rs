//! Connecting an app: presets, and the causes of a client's refusals.

use super::start;
use crate::harness::*;

#[tokio::test]
async fn a_clients_page_has_its_endpoints_and_the_cause_of_each_refusal_once() {
    let (node, root, mut browser) = start(Database::sqlite(), "").await;
    let web = node.oauth("web");
    for _ in 0..20 {
        browser
            .open(&web.url(json!({ "redirect_uri": "http://client.test/callback" })))
            .await
            .is(400);
        node.oauth_with("web", Some("a guess"))
            .for_itself(json!({}))
            .await
            .is(401);
    }
    web.for_itself(json!({})).await.is(400);
    web.authorize(&mut FakeBrowser::new(&node), json!({ "prompt": "none" }))
        .await;

    let denied = async || {
        root.get("/audit?outcome=denied")
            .await
            .ok()
            .each("id")
            .len()
    };
    eventually("they are in the log", async || denied().await >= 3).await;
    assert_eq!(denied().await, 3);
    let page = browser.open("/console/clients/web").await;
    for part in [
        &format!("the callback URL was http://client.test/callback, and {CALLBACK} is registered"),
        "secret is wrong",
        "client_credentials is not among",
        &format!("{}/.well-known/openid-configuration", node.url),
        &format!("{}/oauth/token", node.url),
    ] {
        page.says(200, part);
    }
}

#[tokio::test]
async fn each_preset_makes_a_client_and_leaves_nothing_to_fill_in_but_the_secret() {
    let (node, root, _) = start(Database::sqlite(), "").await;
    for (preset, _) in node.narthex.clients().presets() {
        let new = json!({ "client_id": preset, "preset": preset, "url": "https://app.test/", "id_token_algorithm": "ES256" });
        let client = root.post("/clients", new).await.ok()["client"].take();
        assert!(
            client["redirect_uris"]
                .to_string()
                .contains("https://app.test"),
            "{client}"
        );
        assert!(
            client["setup"].to_string().contains("CLIENT_SECRET")
                && client["setup"].to_string().contains(&node.url),
            "{client}"
        );
        for left in [
            "{url}",
            "{client_",
            "{issuer}",
            "_url}",
            "_uri}",
            "_endpoint}",
            "{admin_group}",
        ] {
            assert!(!client.to_string().contains(left), "{left} in {client}");
        }
    }
    root.post(
        "/clients",
        json!({ "client_id": "x", "preset": "graphana" }),
    )
    .await
    .invalid("grafana");
    root.post("/clients", json!({ "client_id": "x", "preset": "grafana" }))
        .await
        .invalid("url: a preset takes");
}

#[tokio::test]
async fn the_console_connects_an_app_by_its_address() {
    let (_node, root, mut browser) = start(Database::sqlite(), "").await;
    let form = [
        ("preset", "grafana"),
        ("url", "https://grafana.test"),
        ("admin_group", "Ops"),
    ];
    let page = browser
        .act("/console/clients?do=create&on=preset", &form)
        .await;
    page.says(
        200,
        &format!(
            "client_secret = {}",
            between(&page.text, "<pre tabindex=\"0\">", "<")
        ),
    );
    let client = root.get("/clients/grafana").await.ok();
    assert_eq!(
        client["redirect_uris"],
        json!(["https://grafana.test/login/generic_oauth"])
    );
    assert_eq!(
        client["claims"]["role"]["when"],
        json!([{ "group": "Ops", "value": "Admin" }])
    );
}
