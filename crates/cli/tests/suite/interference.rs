//! One party cannot hold up another.

use narthex_core::{Caller, Permit, Sender, need::Need};

use crate::{harness::*, system_keys::STATIC_KEY};

/// The permit of a request that is on its way.
async fn permit<N: Need>(node: &Node, caller: &Api, target: N::Target) -> Permit<N> {
    let actor = node
        .narthex
        .authenticator()
        .token(&caller.token().text())
        .await;
    let caller = Caller::new(actor.unwrap(), Sender::new([127, 0, 0, 1].into(), None));
    node.narthex.permit(caller, target).await.unwrap()
}

async fn guess_passwords(client: &Api, username: &str, times: usize) {
    for _ in 0..times {
        client.login(username, "a guess").await.is(401);
    }
    client.login(username, "a guess").await.is(429);
}

#[apply(on_both_databases)]
async fn a_change_is_refused_only_if_its_caller_lost_what_it_needs(db: Database) {
    let (node, root) = Node::start(db).await;
    let helpdesk = root.create_with("helpdesk", &["narthex.users:write"]).await;
    root.create_role("reader", &["wiki:read"]).await;
    let ada = root.create("ada", &[]).await;
    for (lost, status) in [(on("viewer", "tag", "x"), 200), (global("reader"), 403)] {
        let held = [
            global("helpdesk"),
            global("reader"),
            on("viewer", "tag", "x"),
        ];
        root.patch(&helpdesk.path(""), json!({ "grants": held }))
            .await
            .ok();
        root.patch(&ada.path(""), json!({ "grants": [] }))
            .await
            .ok();
        let permit = permit(&node, &helpdesk, ()).await;

        let left: Vec<_> = held.iter().filter(|grant| **grant != lost).collect();
        root.patch(&helpdesk.path(""), json!({ "grants": left }))
            .await
            .ok();
        let grant = serde_json::from_value(global("reader")).unwrap();
        let granted = node
            .narthex
            .grants()
            .grant_to_user(&permit, ada.id.parse().unwrap(), grant);
        assert_eq!(
            granted
                .await
                .map_or_else(|error| error.code().status(), |_| 200),
            status
        );
    }
}

#[apply(on_both_databases)]
async fn a_tenant_that_grants_and_revokes_without_a_pause_does_not_stop_the_admin(db: Database) {
    let (_node, root) = Node::start(db).await;
    root.post("/projects", json!({ "slug": "lab" })).await.ok();
    let tenant = root
        .create("tenant", &[on("admin", "project", "lab")])
        .await;
    let grants = root.path("/grants");
    let churn = async |tag: usize| {
        let scope = json!({ "kind": "tag", "value": tag.to_string(), "project": "lab" });
        for _ in 0..500 {
            let made = tenant
                .post(&grants, json!({ "role": "viewer", "scope": scope }))
                .await;
            if made.status == 401 {
                return;
            }
            tenant
                .delete(&format!("{grants}/{}", made.ok()["id"].text()))
                .await;
        }
    };
    let administer = async {
        for i in 0..10 {
            root.create_role(&format!("role{i}"), &["wiki:read"]).await;
        }
        root.patch(&tenant.path(""), json!({ "active": false }))
            .await
            .ok();
    };
    tokio::join!(
        administer,
        futures_util::future::join_all((0..4).map(churn))
    );
}

#[apply(on_both_databases)]
async fn guesses_at_a_password_stop_neither_a_providers_sign_in_nor_its_code(db: Database) {
    let (provider, setup) = Provider::with(Setup::new(db), "").await;
    let (node, _) = setup.start().await;
    let sign_in = async |jti: &str, code: Option<String>| {
        let token = provider
            .id_token(&node, json!({}), json!({ "jti": jti }))
            .await;
        let login = json!({ "realm": "sso", "id_token": token, "totp": code });
        node.post("/auth/login", login).await
    };
    let ada = Person::with_tokens(&node, sign_in("1", None).await.ok());
    guess_passwords(&node, "ada@sso", 5).await;
    provider
        .sign_in(&mut FakeBrowser::new(&node), "ada")
        .await
        .is(303);
    let secret = node.enroll_totp(&ada).await;

    guess_passwords(&node, "ada@sso", 5).await;
    sign_in("2", Some(node.totp(&secret, 0))).await.ok();
    for _ in 0..5 {
        sign_in("3", Some(node.totp(&secret, 5))).await.is(401);
    }
    sign_in("3", Some(node.totp(&secret, 1)))
        .await
        .refused(429, "throttled");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_locked_address_still_signs_in_by_what_cannot_be_guessed() {
    let (provider, setup) = Provider::with(Setup::new(Database::sqlite()), "").await;
    let (node, root) = setup.start().await;
    let passkey = Authenticator::of(&root, false).await;
    let token = root.api_token(&["all:write"]).await.token().text();
    let kim = root.create("kim", &[]).await;
    let link = root.post(&kim.path("/reset-link"), Value::Null).await.ok();
    // Another user's token costs no hash.
    for i in 0..100 {
        node.login(&format!("user{i}"), &token).await.is(401);
    }
    node.login("root", PASSWORD).await.is(429);

    provider
        .sign_in(&mut FakeBrowser::new(&node), "ada")
        .await
        .is(303);
    passkey.sign_in(&node).await.ok();
    node.login("root", &token).await.ok();
    let reset = json!({ "token": link["token"], "password": "a new and longer phrase" });
    node.post("/auth/reset/confirm", reset).await.ok();
}

async fn with_static_key(db: Database) -> (Node, Api) {
    let node = Setup::new(db)
        .env("NARTHEX_API_KEYS", STATIC_KEY)
        .start_bare()
        .await;
    let key = node.with(&json!(STATIC_KEY));
    (node, key)
}

#[apply(on_both_databases)]
async fn guesses_at_static_keys_lock_their_address_wherever_they_are_tried(db: Database) {
    let (node, key) = with_static_key(db).await;
    let guess = |i: usize| node.with(&json!(format!("{i:032}")));
    assert!(key.is_signed_in().await);
    guess(0).get("/users").await.refused(401, "unauthenticated");
    node.header("x-api-key", "short")
        .get("/users")
        .await
        .is(401);
    assert_eq!(guess(1).wiki("GET", "/").await, 401);
    guess(2)
        .post("/apps/wiki/check", json!({ "permission": "wiki:read" }))
        .await
        .is(401);
    Reply::to(
        guess(3)
            .request("POST", "/oauth/introspect")
            .form(&[("token", "x")]),
    )
    .await
    .is(401);

    for caller in [&guess(4), &key, &node.header("x-api-key", STATIC_KEY)] {
        let locked = caller.get("/users").await;
        locked.refused(429, "throttled");
        assert_eq!(locked.header("retry-after"), "5");
    }
    assert_eq!(key.wiki("GET", "/").await, 401);
    assert_eq!(key.userinfo().await.text, guess(5).userinfo().await.text);
    let failures = key
        .from("192.0.2.1")
        .get("/audit?action=auth.static_key")
        .await;
    assert_eq!(failures.ok().each("outcome"), ["failure"; 5]);
    node.advance(5 * SECOND);
    assert!(key.is_signed_in().await);
}

#[tokio::test]
async fn an_apps_own_bearer_is_one_guess_at_most_and_passes_whatever_is_locked() {
    let (node, key) = with_static_key(Database::sqlite()).await;
    let public = |bearer: String| {
        node.with(&json!(bearer))
            .gate("GET", "http://wiki.test/public/x")
    };
    for _ in 0..10 {
        public("a".repeat(40)).await.ok();
    }
    assert!(key.is_signed_in().await);
    for i in 0..10 {
        let bearer = format!("{i:040}");
        assert_eq!(
            public(bearer.clone()).await.header("authorization"),
            format!("Bearer {bearer}")
        );
    }
    let locked = public(STATIC_KEY.to_owned()).await;
    assert_eq!(locked.header("remote-user"), "");
    assert!(!locked.headers.contains_key("authorization"));
}
