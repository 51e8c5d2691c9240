//! Logout tokens.

use std::sync::{Arc, Mutex};

use axum::{Router, http::StatusCode};

use super::{claims, start};
use crate::harness::*;

/// An app's logout endpoint.
#[derive(Clone, Default)]
struct Listener {
    tokens: Arc<Mutex<Vec<Value>>>,
    is_down: Arc<Mutex<bool>>,
}

impl Listener {
    /// With the settings of a client that has it.
    async fn start() -> (Self, Value) {
        let listener = Self::default();
        let Self { tokens, is_down } = listener.clone();
        let take = async move |form: String| {
            tokens
                .lock()
                .unwrap()
                .push(json!(form.strip_prefix("logout_token=")));
            if *is_down.lock().unwrap() {
                StatusCode::BAD_GATEWAY
            } else {
                StatusCode::OK
            }
        };
        let site = serve_app(free_port(), Router::new().fallback(take)).await;
        (listener, json!({ "backchannel_logout_uri": site.url }))
    }

    async fn next(&self) -> Value {
        eventually("a logout token arrives", async || {
            !self.tokens.lock().unwrap().is_empty()
        })
        .await;
        self.tokens.lock().unwrap().remove(0)
    }
}

async fn outbox_empties(node: &Node) {
    eventually("the outbox is empty", async || {
        node.db().count("client_sign_ins").await == 0
    })
    .await;
}

#[apply(on_both_databases)]
async fn a_client_hears_of_each_way_in_which_a_sign_in_ends(db: Database) {
    let ((node, root, _), (app, settings)) = (start(db, "").await, Listener::start().await);
    let client = root
        .create_client(
            "chat",
            merged(settings, json!({ "allow": { "groups": ["Staff"] } })),
        )
        .await;
    let staff = root.create_group("Staff", &[]).await;

    for way in [
        "signs-out",
        "ended",
        "left",
        "deactivated",
        "deleted",
        "renamed",
    ] {
        let person = root.create(way, &[]).await;
        let member = format!("{staff}/members/{}", person.id);
        root.post(&member, Value::Null).await.ok();
        let mut browser = FakeBrowser::signed_in(&node, way).await;
        let id_token = claims(
            &client
                .sign_in(&mut browser, json!({ "scope": "openid offline_access" }))
                .await["id_token"],
        );
        let ended = match way {
            "signs-out" => browser.act("/sign-out", &[]).await,
            "ended" => {
                root.delete(&format!("/sessions/{}", id_token["sid"].text()))
                    .await
            }
            "left" => root.delete(&member).await,
            "deactivated" => {
                root.patch(&person.path(""), json!({ "active": false }))
                    .await
            }
            "deleted" => root.delete(&person.path("")).await,
            _ => root.patch(&staff, json!({ "name": "Former" })).await,
        };
        assert!(ended.status < 400, "{way}: {ended:?}");

        let token = app.next().await;
        let (header, told) = (jwt_part(&token.text(), 0), claims(&token));
        assert_eq!([&header["typ"], &header["alg"]], ["logout+jwt", "ES256"]);
        for claim in ["iss", "aud", "sub", "sid"] {
            assert_eq!(told[claim], id_token[claim], "{way}");
        }
        assert_eq!(
            told["events"],
            json!({ "http://schemas.openid.net/event/backchannel-logout": {} })
        );
        assert!(told.get("nonce").is_none() && told["jti"].is_string());
        assert!(!node.with(&token).is_signed_in().await);
        outbox_empties(&node).await;
    }
    assert_eq!(*app.tokens.lock().unwrap(), [] as [Value; 0]);
}

#[apply(on_both_databases)]
async fn a_token_that_is_not_taken_is_sent_again_also_after_a_restart(db: Database) {
    let ((node, root, mut browser), (app, settings)) =
        (start(db, "").await, Listener::start().await);
    root.create_client("chat", settings)
        .await
        .sign_in(&mut browser, json!({}))
        .await;
    *app.is_down.lock().unwrap() = true;
    browser.act("/sign-out", &[]).await.is(303);
    let first = claims(&app.next().await);
    let failures = async || {
        root.get("/audit?action=oauth.logout")
            .await
            .text
            .contains("502")
    };
    eventually("the failure is audited", failures).await;

    *app.is_down.lock().unwrap() = false;
    let node = node.stop().await.start_bare().await;
    node.advance(2 * SECOND);
    assert_eq!(claims(&app.next().await)["sid"], first["sid"]);
    outbox_empties(&node).await;
}

#[apply(on_both_databases)]
async fn signing_in_again_or_a_sessions_running_out_signs_nobody_out_and_leaving_later_does(
    db: Database,
) {
    let ((node, root, _), (app, settings)) = (start(db, "").await, Listener::start().await);
    let (client, ada) = (
        root.create_client("chat", settings).await,
        root.create("ada", &[]).await,
    );
    let mut browser = FakeBrowser::signed_in(&node, "ada").await;
    client.sign_in(&mut browser, json!({})).await;
    let page = browser.open("/sign-in?again=true").await;
    browser
        .submit(
            &page,
            "/sign-in",
            &[("username", "ada"), ("password", PASSWORD)],
        )
        .await
        .is(303);
    assert_eq!(
        node.db()
            .count("client_sign_ins WHERE session_id IS NOT NULL")
            .await,
        1
    );

    node.advance(8 * DAY);
    node.narthex.sweep().await.unwrap();
    assert_eq!(
        node.db()
            .count("client_sign_ins WHERE state = 'detached' AND session_id IS NULL")
            .await,
        1
    );
    node.sign_in("root")
        .await
        .patch(&ada.path(""), json!({ "active": false }))
        .await
        .ok();
    assert_eq!(claims(&app.next().await)["sub"], ada.id);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_client_that_registers_itself_cannot_aim_it_at_a_private_address() {
    let (node, root, mut browser) =
        start(Database::sqlite(), "oauth.dynamic_registration = true").await;
    let register = |uri: &str| node.register_client(json!({ "backchannel_logout_uri": uri }));
    for uri in [
        "https://127.0.0.1/out",
        "https://[::1]/out",
        "https://2130706433/out",
        "http://localhost/out",
    ] {
        register(uri)
            .await
            .oauth_error(400, "invalid_client_metadata");
    }
    let by_name = register(&format!("https://localhost:{}/out", free_port()))
        .await
        .ok();
    node.oauth_with(&by_name["client_id"].text(), None)
        .sign_in(&mut browser, json!({}))
        .await;
    browser.act("/sign-out", &[]).await.is(303);
    let refused = async || {
        root.get("/audit?action=oauth.logout")
            .await
            .text
            .contains("is neither public nor in")
    };
    eventually("the name is refused by its address", refused).await;
}
