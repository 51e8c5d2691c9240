//! The first user, registration, users and passwords.

use crate::harness::*;

fn registration(username: &str, invite: impl Into<Value>) -> Value {
    json!({ "username": username, "password": PASSWORD, "invite": invite.into() })
}

#[apply(on_both_databases)]
async fn the_setup_token_makes_an_admin_once(db: Database) {
    let node = Setup::new(db).start_bare().await;
    let first = node.post("/auth/register", registration("root", node.setup_token()));
    assert_eq!(first.await.is(201)["grants"][0]["role"], "admin");

    let second = node.post("/auth/register", registration("other", node.setup_token()));
    second.await.refused(403, "registration_closed");
    assert_eq!(node.stop().await.start_bare().await.setup_link, None);
}

#[apply(on_both_databases)]
async fn even_open_registration_gives_no_first_user_without_the_token(db: Database) {
    let node = Setup::new(db)
        .config("registration.mode = 'open'")
        .start_bare()
        .await;
    for invite in [Value::Null, json!(""), json!("a guess")] {
        let reply = node
            .post("/auth/register", registration("root", invite))
            .await;
        reply.refused(403, "invalid_invite");
    }
}

#[apply(on_both_databases)]
async fn of_racing_first_users_one_wins(db: Database) {
    let node = Setup::new(db)
        .config("registration.mode = 'open'")
        .start_bare()
        .await;
    let register = |i| {
        node.post(
            "/auth/register",
            registration(&format!("u{i}"), node.setup_token()),
        )
    };
    let replies = race((0..6).map(register)).await;
    assert_eq!((count(&replies, 201), count(&replies, 403)), (1, 5));
    assert_eq!(node.db().count("users").await, 1);
}

#[apply(on_both_databases)]
async fn the_setup_link_survives_a_restart_until_one_is_preset(db: Database) {
    let node = Setup::new(db).start_bare().await;
    let printed = node.setup_token();
    let node = node.stop().await.start_bare().await;
    assert_eq!(node.setup_token(), printed);

    let node = node
        .stop()
        .await
        .env("NARTHEX_SETUP_TOKEN", "chosen")
        .start_bare()
        .await;
    node.post("/auth/register", registration("root", printed))
        .await
        .is(403);
    node.post("/auth/register", registration("root", "chosen"))
        .await
        .is(201);
}

#[apply(on_both_databases)]
async fn open_registration_gives_the_default_roles(db: Database) {
    let config = "registration = { mode = 'open', default_roles = ['viewer'] }";
    let (node, _) = Setup::new(db).config(config).start().await;
    let user = node
        .post("/auth/register", registration("ada", Value::Null))
        .await
        .is(201);
    assert_eq!(user["grants"].as_array().unwrap().len(), 1);
    assert_eq!(user["grants"][0]["role"], "viewer");
}

#[apply(on_both_databases)]
async fn an_invite_admits_one_person_with_its_grants(db: Database) {
    let (node, root) = Setup::new(db)
        .config("registration.mode = 'invite'")
        .start()
        .await;
    let uninvited = node
        .post("/auth/register", registration("eve", Value::Null))
        .await;
    uninvited.refused(403, "registration_closed");

    let invite = root
        .post("/invites", json!({ "grants": [global("viewer")] }))
        .await
        .is(201);
    let register = |i| {
        node.post(
            "/auth/register",
            registration(&format!("u{i}"), invite["secret"].clone()),
        )
    };
    let replies = race((0..4).map(register)).await;
    assert_eq!((count(&replies, 201), count(&replies, 403)), (1, 3));
    let winner = replies.iter().find(|reply| reply.status == 201).unwrap();
    assert_eq!(winner.json()["grants"][0]["role"], "viewer");
}

#[apply(on_both_databases)]
async fn an_invite_ends_when_it_expires_is_withdrawn_or_its_maker_is_deactivated(db: Database) {
    let (node, root) = Setup::new(db)
        .config("registration.mode = 'invite'")
        .start()
        .await;
    let ada = root.create("ada", &[global("admin")]).await;
    let expired = root
        .post("/invites", json!({ "expires_in": 60 }))
        .await
        .ok();
    let withdrawn = root.post("/invites", json!({})).await.ok();
    let orphaned = ada.post("/invites", json!({})).await.ok();
    assert_eq!(root.get("/invites").await.ok().each("id").len(), 3);

    node.advance(MINUTE);
    root.delete(&format!("/invites/{}", withdrawn["invite"]["id"].text()))
        .await
        .is(204);
    root.patch(&ada.path(""), json!({ "active": false }))
        .await
        .ok();
    for invite in [&expired, &withdrawn, &orphaned] {
        let reply = node.post(
            "/auth/register",
            registration("eve", invite["secret"].clone()),
        );
        reply.await.refused(403, "invalid_invite");
    }
    // It would work again with its maker, so it is listed, to be withdrawn.
    let listed = root.get("/invites").await.ok().each("id");
    assert_eq!(listed, [orphaned["invite"]["id"].clone()]);
}

#[apply(on_both_databases)]
async fn a_user_is_made_read_changed_and_deleted(db: Database) {
    let (_node, root) = Node::start(db).await;
    let new =
        json!({ "username": "ada", "password": PASSWORD, "given_name": "Ada", "org_id": "x" });
    let made = root.post("/users", new).await.is(201);
    let path = format!("/users/{}", made["id"].text());
    assert_eq!(root.get(&path).await.ok(), made);
    assert!(!made.to_string().contains(PASSWORD) && !made.to_string().contains("argon2"));

    let patch = json!({ "org_id": null, "family_name": "L", "grants": [global("viewer")] });
    let changed = root.patch(&path, patch).await.ok();
    assert_eq!(
        [&changed["given_name"], &changed["family_name"]],
        ["Ada", "L"]
    );
    assert_eq!(changed["org_id"], Value::Null);
    assert_eq!(changed["grants"][0]["role"], "viewer");

    root.delete(&path).await.is(204);
    root.get(&path).await.refused(404, "not_found");
}

#[apply(on_both_databases)]
async fn lists_come_a_page_at_a_time(db: Database) {
    let (_node, root) = Node::start(db).await;
    for name in ["a", "b", "c"] {
        root.post("/users", json!({ "username": name })).await.ok();
    }
    let first = root.get("/users?limit=2").await.ok();
    assert_eq!(first.each("username"), ["root", "a"]);
    assert_eq!(first["items"][0]["grants"][0]["role"], "admin");
    let last = root
        .get(&format!("/users?limit=2&after={}", first["next"].text()))
        .await
        .ok();
    assert_eq!(last.each("username"), ["b", "c"]);
    assert_eq!(last["next"], Value::Null);
}

#[apply(on_both_databases)]
async fn names_and_addresses_are_compared_in_one_normal_form(db: Database) {
    let (node, root) = Node::start(db).await;
    let zoe = json!({ "username": "Zoë", "email": "Zoe@Example.com", "password": PASSWORD });
    root.post("/users", zoe).await.ok();
    node.login(" ZOE\u{308} ", PASSWORD).await.ok();
    for twin in [
        json!({ "username": "zoe\u{308}" }),
        json!({ "username": "z", "email": "zoe@example.COM" }),
    ] {
        root.post("/users", twin.clone())
            .await
            .refused(409, "conflict");
        root.patch("/users/me", twin).await.refused(409, "conflict");
    }
}

#[apply(on_both_databases)]
async fn a_username_cannot_pass_for_another_kind_of_caller(db: Database) {
    let (_node, root) = Node::start(db).await;
    for name in ["key:lab/main", "ada@LOCAL", "me", NOBODY] {
        root.post("/users", json!({ "username": name }))
            .await
            .invalid(name);
    }
    root.post("/users", json!({ "username": "ada@example.com" }))
        .await
        .is(201);
}

#[apply(on_both_databases)]
async fn people_change_their_names_and_nothing_that_confers_access(db: Database) {
    let (_node, root) = Node::start(db).await;
    let ada = root.create("ada", &[]).await;
    let own = json!({ "given_name": "Ada", "terms_accepted": true });
    assert_eq!(
        ada.patch("/users/me", own).await.ok()["terms_accepted"],
        true
    );
    let refused = json!({
        "username": "boss", "org_id": "x", "kind": "service", "active": true,
        "grants": [global("admin")], "password": "some other long phrase",
    });
    for (field, value) in refused.as_object().unwrap() {
        ada.patch("/users/me", json!({ field: value }))
            .await
            .refused(403, "forbidden");
    }
}

#[apply(on_both_databases)]
async fn an_email_that_its_user_changed_is_unverified_and_hidden_from_apps(db: Database) {
    let (_node, root) = Node::start(db).await;
    let ada = root.create("ada", &[global("viewer")]).await;
    root.patch(&ada.path(""), json!({ "email": "ada@example.com" }))
        .await
        .ok();
    let seen = ada.gate("GET", "http://wiki.test/").await;
    assert_eq!(seen.header("remote-email"), "ada@example.com");

    let changed = ada
        .patch("/users/me", json!({ "email": "boss@example.com" }))
        .await
        .ok();
    assert_eq!(changed["email_verified"], false);
    let by_admin = root
        .patch("/users/me", json!({ "email": "ceo@example.com" }))
        .await
        .ok();
    assert_eq!(by_admin["email_verified"], false);
    assert_eq!(
        ada.gate("GET", "http://wiki.test/")
            .await
            .header("remote-email"),
        ""
    );
}

#[apply(on_both_databases)]
async fn only_a_person_has_a_password(db: Database) {
    let (node, root) = Node::start(db).await;
    let service = json!({ "username": "ci", "kind": "provider", "password": PASSWORD });
    root.post("/users", service).await.invalid("only a person");

    let ada = root.create("ada", &[]).await;
    root.patch(&ada.path(""), json!({ "kind": "service" }))
        .await
        .ok();
    assert!(!ada.is_signed_in().await);
    node.login("ada", PASSWORD).await.is(401);
}

#[apply(on_both_databases)]
async fn deactivating_or_deleting_a_user_stops_each_credential_at_once(db: Database) {
    let (node, root) = Node::start(db).await;
    for (name, method, body) in [
        ("a", "PATCH", json!({ "active": false })),
        ("b", "DELETE", Value::Null),
    ] {
        let user = root.create(name, &[global("viewer")]).await;
        let mut browser = FakeBrowser::signed_in(&node, name).await;
        browser.enter("http://wiki.test/").await;
        let token = user.api_token(&["all:write"]).await;
        let callers = [
            &*user,
            &token,
            &browser.with_cookies_of("http://wiki.test/"),
        ];
        for caller in callers {
            assert_eq!(caller.wiki("GET", "/").await, 200);
        }

        root.call(method, &user.path(""), body).await.ok();
        for caller in callers {
            assert_eq!(caller.wiki("GET", "/").await, 401);
        }
        node.refresh(&user.tokens).await.is(401);
        node.login(name, PASSWORD).await.is(401);
    }
}

#[apply(on_both_databases)]
async fn reactivating_a_user_brings_back_its_tokens_but_no_session(db: Database) {
    let (_node, root) = Node::start(db).await;
    let ada = root.create("ada", &[]).await;
    let token = ada.api_token(&["all:write"]).await;
    for active in [false, true] {
        root.patch(&ada.path(""), json!({ "active": active }))
            .await
            .ok();
    }
    assert!(token.is_signed_in().await);
    assert!(!ada.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn short_and_common_passwords_are_refused_and_no_others(db: Database) {
    let (_node, root) = Node::start(db).await;
    let create =
        |password: &str| root.post("/users", json!({ "username": "ada", "password": password }));
    for weak in [
        "ééééééé",
        "password",
        "PassWord123",
        "12345678",
        "qwertyuiop",
    ] {
        create(weak).await.refused(400, "weak_password");
    }
    create(&"x".repeat(1025)).await.invalid("1024 bytes");
    create("mud fern").await.is(201);
}

#[apply(on_both_databases)]
async fn a_password_matches_however_its_accents_are_composed(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = json!({ "username": "ada", "password": "crème brûlée" });
    root.post("/users", ada).await.ok();
    node.login("ada", "cre\u{300}me bru\u{302}le\u{301}e")
        .await
        .ok();
}

#[apply(on_both_databases)]
async fn an_unknown_user_gets_the_reply_of_a_wrong_password(db: Database) {
    let (node, root) = Node::start(db).await;
    root.post(
        "/users",
        json!({ "username": "off", "password": PASSWORD, "active": false }),
    )
    .await
    .ok();
    let wrong = node.login("root", "not the password").await;
    wrong.refused(401, "invalid_credentials");
    assert_eq!(node.login("nobody", PASSWORD).await.text, wrong.text);
    assert_eq!(node.login("off", PASSWORD).await.text, wrong.text);
}

#[apply(on_both_databases)]
async fn changing_ones_password_ends_the_other_sessions(db: Database) {
    let (node, root) = Node::start(db).await;
    let elsewhere = node.sign_in("root").await;
    let change =
        |current: &str| json!({ "current_password": current, "new_password": "a new long phrase" });
    root.post("/auth/password", change("a guess"))
        .await
        .refused(403, "wrong_proof");
    assert!(elsewhere.is_signed_in().await);

    root.post("/auth/password", change(PASSWORD)).await.is(204);
    assert!(root.is_signed_in().await);
    assert!(!elsewhere.is_signed_in().await);
    node.login("root", PASSWORD).await.is(401);
    node.login("root", "a new long phrase").await.ok();
}

#[apply(on_both_databases)]
async fn an_admin_setting_a_password_ends_all_of_that_users_sessions(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.create("ada", &[]).await;
    root.patch(&ada.path(""), json!({ "password": "a new long phrase" }))
        .await
        .ok();
    assert!(!ada.is_signed_in().await);
    node.login("ada", "a new long phrase").await.ok();
}
