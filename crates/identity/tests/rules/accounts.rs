//! The first user, registration, users and passwords.

use narthex_testing::*;

fn registration(username: &str, invite: impl Into<Value>) -> Value {
    json!({ "username": username, "password": PASSWORD, "invite": invite.into() })
}

#[apply(on_both_databases)]
async fn the_setup_token_makes_an_admin_once(db: Database) {
    let node = Setup::new(db).start_bare().await;
    let first = node.register(registration("root", node.setup_token()));
    assert_eq!(first.await.ok()["grants"][0]["role"], "admin");

    let second = node.register(registration("other", node.setup_token()));
    second.await.refused(Code::RegistrationClosed);
    assert_eq!(node.stop().await.start_bare().await.setup_link, None);
}

#[apply(on_both_databases)]
async fn even_open_registration_gives_no_first_user_without_the_token(db: Database) {
    let node = Setup::new(db)
        .config("registration.mode = 'open'")
        .start_bare()
        .await;
    for invite in [Value::Null, json!(""), json!("a guess")] {
        let outcome = node.register(registration("root", invite)).await;
        outcome.refused(Code::InvalidInvite);
    }
}

#[apply(on_both_databases)]
async fn of_racing_first_users_one_wins(db: Database) {
    let node = Setup::new(db)
        .config("registration.mode = 'open'")
        .start_bare()
        .await;
    let register = |i| node.register(registration(&format!("u{i}"), node.setup_token()));
    let outcomes = race((0..6).map(register)).await;
    assert_eq!((count(&outcomes, 200), count(&outcomes, 403)), (1, 5));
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
    node.register(registration("root", printed))
        .await
        .fails_with(403);
    node.register(registration("root", "chosen")).await.ok();
}

#[apply(on_both_databases)]
async fn open_registration_gives_the_default_roles(db: Database) {
    let config = "registration = { mode = 'open', default_roles = ['viewer'] }";
    let (node, _) = Setup::new(db).config(config).start().await;
    let user = node.register(registration("ada", Value::Null)).await.ok();
    assert_eq!(user["grants"].as_array().unwrap().len(), 1);
    assert_eq!(user["grants"][0]["role"], "viewer");
}

#[apply(on_both_databases)]
async fn an_invite_admits_one_person_with_its_grants(db: Database) {
    let (node, root) = Setup::new(db)
        .config("registration.mode = 'invite'")
        .start()
        .await;
    let uninvited = node.register(registration("eve", Value::Null)).await;
    uninvited.refused(Code::RegistrationClosed);

    let invite = root
        .create_invite(json!({ "grants": [global("viewer")] }))
        .await
        .ok();
    let register = |i| node.register(registration(&format!("u{i}"), invite["secret"].clone()));
    let outcomes = race((0..4).map(register)).await;
    assert_eq!((count(&outcomes, 200), count(&outcomes, 403)), (1, 3));
    let winner = outcomes
        .iter()
        .find(|outcome| outcome.status() == 200)
        .unwrap();
    assert_eq!(winner.ok()["grants"][0]["role"], "viewer");
}

#[apply(on_both_databases)]
async fn an_invite_ends_when_it_expires_is_withdrawn_or_its_maker_is_deactivated(db: Database) {
    let (node, root) = Setup::new(db)
        .config("registration.mode = 'invite'")
        .start()
        .await;
    let ada = root.add_person("ada", &[global("admin")]).await;
    let expired = root.create_invite(json!({ "expires_in": 60 })).await.ok();
    let withdrawn = root.create_invite(json!({})).await.ok();
    let orphaned = ada.create_invite(json!({})).await.ok();
    assert_eq!(root.list_invites().await.ok().each("id").len(), 3);

    node.advance(MINUTE);
    root.delete_invite(&withdrawn["invite"]["id"]).await.ok();
    root.update_user(&ada.id, json!({ "active": false }))
        .await
        .ok();
    for invite in [&expired, &withdrawn, &orphaned] {
        let outcome = node.register(registration("eve", invite["secret"].clone()));
        outcome.await.refused(Code::InvalidInvite);
    }
    // It would work again with its maker, so it is listed, to be withdrawn.
    let listed = root.list_invites().await.ok().each("id");
    assert_eq!(listed, [orphaned["invite"]["id"].clone()]);
}

#[apply(on_both_databases)]
async fn a_user_is_made_read_changed_and_deleted(db: Database) {
    let (_node, root) = Node::start(db).await;
    let new =
        json!({ "username": "ada", "password": PASSWORD, "given_name": "Ada", "org_id": "x" });
    let made = root.create_user(new).await.ok();
    assert_eq!(root.get_user(&made["id"]).await.ok(), made);
    assert!(!made.to_string().contains(PASSWORD) && !made.to_string().contains("argon2"));

    let patch = json!({ "org_id": null, "family_name": "L", "grants": [global("viewer")] });
    let changed = root.update_user(&made["id"], patch).await.ok();
    assert_eq!(
        [&changed["given_name"], &changed["family_name"]],
        ["Ada", "L"]
    );
    assert_eq!(changed["org_id"], Value::Null);
    assert_eq!(changed["grants"][0]["role"], "viewer");

    root.delete_user(&made["id"]).await.ok();
    root.get_user(&made["id"]).await.refused(Code::NotFound);
}

#[apply(on_both_databases)]
async fn names_and_addresses_are_compared_in_one_normal_form(db: Database) {
    let (node, root) = Node::start(db).await;
    let zoe = json!({ "username": "Zoë", "email": "Zoe@Example.com", "password": PASSWORD });
    root.create_user(zoe).await.ok();
    node.login(" ZOE\u{308} ", PASSWORD).await.ok();
    for twin in [
        json!({ "username": "zoe\u{308}" }),
        json!({ "username": "z", "email": "zoe@example.COM" }),
    ] {
        root.create_user(twin.clone()).await.refused(Code::Conflict);
        root.update_user("me", twin).await.refused(Code::Conflict);
    }
}

#[apply(on_both_databases)]
async fn people_change_their_names_and_nothing_that_confers_access(db: Database) {
    let (_node, root) = Node::start(db).await;
    let ada = root.add_person("ada", &[]).await;
    let own = json!({ "given_name": "Ada", "terms_accepted": true });
    assert_eq!(
        ada.update_user("me", own).await.ok()["terms_accepted"],
        true
    );
    let refused = json!({
        "username": "boss", "org_id": "x", "kind": "service", "active": true,
        "grants": [global("admin")], "password": "some other long phrase",
    });
    for (field, value) in refused.as_object().unwrap() {
        ada.update_user("me", json!({ field: value }))
            .await
            .refused(Code::Forbidden);
    }
}

#[apply(on_both_databases)]
async fn only_a_person_has_a_password(db: Database) {
    let (node, root) = Node::start(db).await;
    let service = json!({ "username": "ci", "kind": "provider", "password": PASSWORD });
    root.create_user(service).await.invalid("only a person");

    let ada = root.add_person("ada", &[]).await;
    root.update_user(&ada.id, json!({ "kind": "service" }))
        .await
        .ok();
    assert!(!ada.is_signed_in().await);
    node.login("ada", PASSWORD).await.fails_with(401);
}

#[apply(on_both_databases)]
async fn reactivating_a_user_brings_back_its_tokens_but_no_session(db: Database) {
    let (_node, root) = Node::start(db).await;
    let ada = root.add_person("ada", &[]).await;
    let token = ada.api_token(&["all:write"]).await;
    for active in [false, true] {
        root.update_user(&ada.id, json!({ "active": active }))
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
        |password: &str| root.create_user(json!({ "username": "ada", "password": password }));
    for weak in [
        "ééééééé",
        "password",
        "PassWord123",
        "12345678",
        "qwertyuiop",
    ] {
        create(weak).await.refused(Code::WeakPassword);
    }
    create(&"x".repeat(1025)).await.invalid("1024 bytes");
    create("mud fern").await.ok();
}

#[apply(on_both_databases)]
async fn a_password_matches_however_its_accents_are_composed(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = json!({ "username": "ada", "password": "crème brûlée" });
    root.create_user(ada).await.ok();
    node.login("ada", "cre\u{300}me bru\u{302}le\u{301}e")
        .await
        .ok();
}

#[apply(on_both_databases)]
async fn changing_ones_password_ends_the_other_sessions(db: Database) {
    let (node, root) = Node::start(db).await;
    let elsewhere = node.sign_in("root").await;
    let change =
        |current: &str| json!({ "current_password": current, "new_password": "a new long phrase" });
    root.change_password(change("a guess"))
        .await
        .refused(Code::WrongProof);
    assert!(elsewhere.is_signed_in().await);

    root.change_password(change(PASSWORD)).await.ok();
    assert!(root.is_signed_in().await);
    assert!(!elsewhere.is_signed_in().await);
    node.login("root", PASSWORD).await.fails_with(401);
    node.login("root", "a new long phrase").await.ok();
}

#[apply(on_both_databases)]
async fn an_admin_setting_a_password_ends_all_of_that_users_sessions(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.add_person("ada", &[]).await;
    root.update_user(&ada.id, json!({ "password": "a new long phrase" }))
        .await
        .ok();
    assert!(!ada.is_signed_in().await);
    node.login("ada", "a new long phrase").await.ok();
}
