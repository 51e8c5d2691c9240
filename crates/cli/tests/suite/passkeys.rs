//! Passkeys, and the answers that must not sign in. `browser.rs` has them in a real browser.

use crate::harness::*;

#[apply(on_both_databases)]
async fn a_passkey_signs_in_by_itself_and_needs_no_other_factor(db: Database) {
    let (node, root) = Node::start(db).await;
    let passkey = Authenticator::of(&root, false).await;
    node.login("root", PASSWORD).await.ok();
    node.enroll_totp(&root).await;

    let claims = jwt_part(&passkey.sign_in(&node).await.ok()["access_token"].text(), 1);
    assert_eq!(
        [&claims["auth_method"], &claims["amr"], &claims["sub"]],
        [&json!("passkey"), &json!(["pop", "mfa"]), &json!(root.id)]
    );
    assert_eq!(
        root.get("/users/me/passkeys")
            .await
            .ok()
            .each("last_used_at"),
        [json!(node.now())]
    );
}

#[apply(on_both_databases)]
async fn as_a_second_factor_it_takes_the_same_users_passkey_or_a_recovery_code(db: Database) {
    let (node, root) = Node::start(db).await;
    let (own, others) = (
        Authenticator::of(&root, true).await,
        Authenticator::of(&*root.create("eve", &[]).await, false).await,
    );
    let codes = root
        .post("/users/me/recovery-codes", Value::Null)
        .await
        .ok();
    let login = |second| {
        node.post(
            "/auth/login",
            merged(json!({ "username": "root", "password": PASSWORD }), second),
        )
    };

    login(json!({})).await.refused(403, "totp_required");
    login(json!({ "passkey": others.proof(&node).await }))
        .await
        .refused(401, "invalid_credentials");
    login(json!({ "passkey": own.proof(&node).await, "password": "a guess" }))
        .await
        .refused(401, "invalid_credentials");
    login(json!({ "passkey": own.proof(&node).await }))
        .await
        .ok();
    login(json!({ "totp": codes["codes"][0] })).await.ok();

    let id = root.get("/users/me/passkeys").await.ok().each("id")[0].text();
    root.patch(
        &format!("/users/me/passkeys/{id}"),
        json!({ "second_factor": false }),
    )
    .await
    .ok();
    login(json!({})).await.ok();
    assert_eq!(node.db().count("recovery_codes").await, 0);
}

#[apply(on_both_databases)]
async fn an_answer_counts_once_under_a_race_and_not_late(db: Database) {
    let (node, root) = Node::start(db).await;
    let passkey = Authenticator::of(&root, false).await;
    let (login, late) = (
        json!({ "passkey": passkey.proof(&node).await }),
        json!({ "passkey": passkey.proof(&node).await }),
    );
    let replies = race((0..4).map(|i| {
        node.from(&format!("192.0.2.{i}"))
            .post("/auth/login", login.clone())
    }))
    .await;
    assert_eq!((count(&replies, 200), count(&replies, 401)), (1, 3));
    node.advance(16 * MINUTE);
    node.post("/auth/login", late)
        .await
        .refused(403, "sign_in_again");
}

#[tokio::test]
async fn an_answer_for_another_site_or_with_no_pin_or_from_a_copy_is_refused() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let mut passkey = Authenticator::of(&root, false).await;
    Authenticator::new(&node.url)
        .sign_in(&node)
        .await
        .refused(401, "invalid_credentials");
    for origin in ["http://app.localhost", "http://localhost:1"] {
        passkey.origin = origin.to_owned();
        passkey
            .sign_in(&node)
            .await
            .refused(401, "invalid_credentials");
    }
    (passkey.origin, passkey.verifies_user) = (node.url.clone(), false);
    passkey
        .sign_in(&node)
        .await
        .refused(401, "invalid_credentials");
    (passkey.verifies_user, passkey.counter) = (true, 7);
    passkey.sign_in(&node).await.ok();
    passkey
        .sign_in(&node)
        .await
        .refused(401, "invalid_credentials");
}

#[tokio::test]
async fn a_passkey_that_becomes_synced_and_counts_nothing_goes_on_working() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let mut passkey = Authenticator::of(&root, false).await;
    passkey.synced = true;
    for _ in 0..2 {
        passkey.sign_in(&node).await.ok();
    }
    assert_eq!(
        root.get("/users/me/passkeys").await.ok().each("synced"),
        [true]
    );
}

#[apply(on_both_databases)]
async fn adding_one_takes_its_owners_own_recent_sign_in_with_all_factors(db: Database) {
    let (node, root) = Setup::new(db)
        .config("tokens.access_ttl = '1h'")
        .start()
        .await;
    let (eve, earlier, new) = (
        root.create("eve", &[]).await,
        node.sign_in("root").await,
        Authenticator::new(&node.url),
    );
    root.api_token(&["all:write"])
        .await
        .post("/auth/passkeys/enroll", Value::Null)
        .await
        .refused(403, "credential_not_allowed");
    root.post("/auth/passkeys", new.creation(&eve, false).await)
        .await
        .refused(403, "sign_in_again");

    let first = Authenticator::of(&root, true).await;
    eve.post("/auth/passkeys", first.creation(&eve, false).await)
        .await
        .refused(409, "conflict");
    let path = format!(
        "/users/me/passkeys/{}",
        root.get("/users/me/passkeys").await.ok().each("id")[0].text()
    );
    earlier
        .post("/auth/passkeys", new.creation(&earlier, false).await)
        .await
        .refused(403, "sign_in_again");
    earlier.delete(&path).await.refused(403, "sign_in_again");
    eve.delete(&path).await.is(404);
    node.advance(16 * MINUTE);
    root.post("/auth/passkeys", new.creation(&root, false).await)
        .await
        .refused(403, "sign_in_again");
    root.delete(&path).await.refused(403, "sign_in_again");
}

#[apply(on_both_databases)]
async fn a_passkey_stops_when_it_is_removed_or_its_user_is_deactivated(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.create("ada", &[]).await;
    let (removed, kept) = (
        Authenticator::of(&ada, false).await,
        Authenticator::of(&ada, false).await,
    );
    let id = root.get(&ada.path("/passkeys")).await.ok().each("id")[0].text();
    root.delete(&ada.path(&format!("/passkeys/{id}")))
        .await
        .is(204);
    removed.sign_in(&node).await.is(401);
    kept.sign_in(&node).await.ok();
    root.patch(&ada.path(""), json!({ "active": false }))
        .await
        .ok();
    kept.sign_in(&node).await.is(401);
}

#[tokio::test]
async fn a_passkey_is_no_way_around_the_realm_that_a_user_comes_from() {
    let directory = Directory::start().await;
    let (node, _) = directory.setup(Database::sqlite(), "").start().await;
    let login = json!({ "realm": "corp", "username": "ada", "password": PASSWORD });
    let ada = Person::with_tokens(&node, node.post("/auth/login", login.clone()).await.ok());
    let passkey = Authenticator::of(&ada, true).await;
    passkey
        .sign_in(&node)
        .await
        .refused(403, "credential_not_allowed");
    node.post(
        "/auth/login",
        merged(login, json!({ "passkey": passkey.proof(&node).await })),
    )
    .await
    .ok();
    ada.delete("/users/me/identities/corp")
        .await
        .refused(409, "conflict");
}
