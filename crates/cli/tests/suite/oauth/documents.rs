//! Clients whose id is the URL of a metadata document, which a server on loopback publishes.

use super::*;

const ALLOWED: &str = "client_metadata_networks = ['127.0.0.0/8']";

/// `documents.js`, behind a certificate of its own.
struct Publisher {
    port: u16,
    control: Api,
    _peer: Peer,
}

impl Publisher {
    async fn start(db: Database, oauth: &str) -> (Self, Node, FakeBrowser) {
        let (folder, port, control) = (db.folder.path(), free_port(), free_port());
        certify_localhost(folder);
        let mut script = node_script("documents.js");
        let _peer = Peer::start(
            script
                .current_dir(folder)
                .args([port, control].map(|p| p.to_string())),
            control,
        )
        .await;
        let toml = format!(
            "[oauth]\nclient_metadata_documents = true\nclient_metadata_ca_file = 'cert.pem'\n{oauth}"
        );
        let (node, _, browser) = start(db, &toml).await;
        (
            Self {
                port,
                control: Api::new(&format!("http://127.0.0.1:{control}")),
                _peer,
            },
            node,
            browser,
        )
    }

    /// Serves a good document but for `changes` at `host`, with `reply` as its status and headers.
    async fn publish(
        &self,
        node: &Node,
        (host, name): (&str, &str),
        changes: Value,
        reply: Value,
    ) -> OAuthClient {
        let id = format!("https://{host}:{}/{name}", self.port);
        let usual = json!({
            "client_id": id, "client_name": "Editor", "redirect_uris": [CALLBACK], "id_token_signed_response_alg": "ES256",
            "grant_types": ["authorization_code", "refresh_token", "urn:example:unknown"],
        });
        let reply = merged(reply, json!({ "body": merged(usual, changes) }));
        Reply::to(
            self.control
                .request("PUT", &format!("/{name}"))
                .json(&reply),
        )
        .await
        .ok();
        node.oauth_with(&id, None)
    }

    async fn connections(&self) -> Value {
        self.control.fetch("/").await.ok()
    }
}

#[apply(on_both_databases)]
async fn a_url_is_a_client_whose_document_is_kept_for_its_max_age(db: Database) {
    let (publisher, node, mut browser) = Publisher::start(db, ALLOWED).await;
    let (place, caching) = (
        ("localhost", "client.json"),
        json!({ "headers": { "cache-control": "public, max-age=600" } }),
    );
    let client = publisher.publish(&node, place, json!({}), caching).await;
    browser
        .open(&client.url(json!({})))
        .await
        .says(200, "described by <strong>localhost</strong>");
    let tokens = client
        .sign_in(&mut browser, json!({ "resource": TOOLS }))
        .await;
    node.with(&tokens["access_token"]).tools().await.ok();

    publisher
        .publish(
            &node,
            place,
            json!({ "redirect_uris": ["https://moved.test/"] }),
            json!({}),
        )
        .await;
    node.advance(9 * MINUTE);
    browser.open(&client.url(json!({}))).await.is(200);
    assert_eq!(publisher.connections().await, 1);
    node.advance(MINUTE);
    browser
        .open(&client.url(json!({})))
        .await
        .says(400, "not one of this client");
    client.refresh(&tokens, json!({})).await.ok();
}

#[tokio::test]
async fn on_loopback_a_documents_client_is_asked_about_each_time() {
    let (publisher, node, mut browser) = Publisher::start(Database::sqlite(), ALLOWED).await;
    let client = publisher
        .publish(
            &node,
            ("localhost", "client.json"),
            json!({ "redirect_uris": ["http://localhost/cb"] }),
            json!({}),
        )
        .await;
    for _ in 0..2 {
        let page = browser
            .open(&client.url(json!({ "redirect_uri": "http://localhost:5000/cb" })))
            .await;
        page.says(200, "your own computer");
        browser
            .submit(&page, "/oauth/consent", &[("allow", "true")])
            .await
            .is(303);
    }
}

#[tokio::test]
async fn a_document_that_is_wrong_large_slow_or_elsewhere_is_refused() {
    let (publisher, node, mut browser) = Publisher::start(Database::sqlite(), ALLOWED).await;
    let moved = json!({ "status": 302, "headers": { "location": "/target" } });
    let redirected = json!({ "client_id": format!("https://localhost:{}/moved", publisher.port) });
    publisher
        .publish(&node, ("localhost", "target"), redirected, json!({}))
        .await;
    for (name, changes, reply, cause) in [
        (
            "other",
            json!({ "client_id": "https://client.test/x" }),
            json!({}),
            "not its own URL",
        ),
        (
            "nameless",
            json!({ "client_name": null }),
            json!({}),
            "client_name",
        ),
        (
            "secret",
            json!({ "token_endpoint_auth_method": "client_secret_basic" }),
            json!({}),
            "none",
        ),
        (
            "plain",
            json!({ "redirect_uris": ["http://client.test/"] }),
            json!({}),
            "neither https",
        ),
        (
            "large",
            json!({ "padding": "x".repeat(16 * 1024) }),
            json!({}),
            "cannot be fetched",
        ),
        ("moved", json!({}), moved, "cannot be fetched"),
        (
            "slow",
            json!({}),
            json!({ "endless": true }),
            "cannot be fetched",
        ),
        ("a/../dots", json!({}), json!({}), "dot segment"),
    ] {
        let client = publisher
            .publish(&node, ("localhost", name), changes, reply)
            .await;
        browser.open(&client.url(json!({}))).await.says(400, cause);
    }
    assert_eq!(node.db().count("clients").await, 4);
}

#[tokio::test]
async fn loopback_is_not_even_connected_to_unless_the_config_allows_it() {
    let (publisher, node, mut browser) = Publisher::start(Database::sqlite(), "").await;
    for host in ["localhost", "127.0.0.1", "[::ffff:7f00:1]", "2130706433"] {
        let client = publisher
            .publish(&node, (host, "client.json"), json!({}), json!({}))
            .await;
        browser.open(&client.url(json!({}))).await.is(400);
    }
    let off = format!("[oauth]\nclient_metadata_ca_file = 'cert.pem'\n{ALLOWED}");
    let node = node.stop().await.with_clients(&off).start_bare().await;
    let client = publisher
        .publish(&node, ("localhost", "client.json"), json!({}), json!({}))
        .await;
    browser
        .open(&client.url(json!({})))
        .await
        .says(400, "no client of this Narthex");
    assert_eq!(publisher.connections().await, 0);
}
