//! TOTP and recovery codes.

use crate::harness::*;

fn login(api: &Api, code: impl Into<Value>) -> Pending {
    api.post(
        "/auth/login",
        json!({ "username": "root", "password": PASSWORD, "totp": code.into() }),
    )
}

async fn recovery_codes(user: &Api) -> Vec<Value> {
    let reply = user
        .post("/users/me/recovery-codes", Value::Null)
        .await
        .is(201);
    reply["codes"].as_array().unwrap().clone()
}

#[apply(on_both_databases)]
async fn nothing_is_stored_until_a_code_proves_the_secret(db: Database) {
    let (node, root) = Node::start(db).await;
    let (mut body, secret) = node.begin_enrollment(&root).await;
    assert_eq!(body["enrollment_secret"].text().len(), 27);
    body["code"] = json!(node.totp(&secret, 2));
    root.post("/users/me/totp/verify", body.clone())
        .await
        .invalid("code");
    body["enrollment_secret"] = json!("c2hvcnQ");
    root.post("/users/me/totp/verify", body)
        .await
        .invalid("20 bytes");
    node.login("root", PASSWORD).await.ok();
}

#[apply(on_both_databases)]
async fn once_enrolled_a_sign_in_takes_a_code(db: Database) {
    let (node, root) = Node::start(db).await;
    let secret = node.enroll_totp(&root).await;
    node.login("root", PASSWORD)
        .await
        .refused(403, "totp_required");
    node.login("root", "a guess")
        .await
        .refused(401, "invalid_credentials");
    let tokens = login(&node, node.totp(&secret, 0)).await.ok();
    let claims = jwt_part(&tokens["access_token"].text(), 1);
    assert_eq!(claims["amr"], json!(["pwd", "otp", "mfa"]));
    assert_eq!(claims["mfa_enrolled"], true);
}

#[apply(on_both_databases)]
async fn a_code_is_good_one_step_either_way(db: Database) {
    let (node, root) = Node::start(db).await;
    let secret = node.enroll_totp(&root).await;
    for (steps, status) in [(-2, 401), (2, 401), (-1, 200), (1, 200)] {
        login(&node, node.totp(&secret, steps)).await.is(status);
    }
}

#[apply(on_both_databases)]
async fn the_code_that_enrolled_is_spent(db: Database) {
    let (node, root) = Node::start(db).await;
    let body = node.totp_enrollment(&root).await;
    root.post("/users/me/totp/verify", body.clone()).await.ok();
    login(&node, body["code"].clone()).await.is(401);
}

#[apply(on_both_databases)]
async fn a_totp_code_and_a_recovery_code_each_work_once_under_a_race(db: Database) {
    let (node, root) = Node::start(db).await;
    let peer = node.setup.peer().start_bare().await;
    let secret = node.enroll_totp(&root).await;
    let codes = recovery_codes(&root).await;
    assert_eq!(codes.len(), 10);
    for code in [json!(node.totp(&secret, 0)), codes[0].clone()] {
        let from = |i: usize| [&node, &peer][i % 2].from(&format!("192.0.2.{i}"));
        let replies = race((0..8).map(|i| login(&from(i), code.clone()))).await;
        assert_eq!((count(&replies, 200), count(&replies, 401)), (1, 7));
    }
    login(&node, codes[1].text().to_uppercase().replace('-', " "))
        .await
        .ok();
}

#[apply(on_both_databases)]
async fn new_recovery_codes_replace_the_old(db: Database) {
    let (node, root) = Node::start(db).await;
    root.post("/users/me/recovery-codes", Value::Null)
        .await
        .refused(409, "conflict");
    node.enroll_totp(&root).await;
    let (old, new) = (recovery_codes(&root).await, recovery_codes(&root).await);
    login(&node, old[0].clone()).await.is(401);
    login(&node, new[0].clone()).await.ok();
}

#[apply(on_both_databases)]
async fn wrong_codes_count_towards_the_lock_wherever_they_are_tried(db: Database) {
    let (node, root) = Node::start(db).await;
    let secret = node.enroll_totp(&root).await;
    let wrong = node.totp(&secret, 5);
    for _ in 0..3 {
        login(&node, wrong.clone()).await.is(401);
    }
    for _ in 0..2 {
        let remove = root.call("DELETE", "/users/me/totp", json!({ "code": wrong }));
        remove.await.refused(403, "wrong_proof");
    }
    login(&node, node.totp(&secret, 0)).await.is(429);
}

#[apply(on_both_databases)]
async fn replacing_or_removing_it_takes_a_current_code(db: Database) {
    let (node, root) = Node::start(db).await;
    let old = node.enroll_totp(&root).await;
    let (mut body, new) = node.begin_enrollment(&root).await;
    root.post("/users/me/totp/verify", body.clone())
        .await
        .refused(403, "totp_required");
    root.delete("/users/me/totp")
        .await
        .refused(403, "totp_required");

    body["current_code"] = json!(node.totp(&old, 0));
    root.post("/users/me/totp/verify", body).await.is(204);
    login(&node, node.totp(&old, 1)).await.is(401);
    root.call(
        "DELETE",
        "/users/me/totp",
        json!({ "code": node.totp(&new, 1) }),
    )
    .await
    .is(204);
    node.login("root", PASSWORD).await.ok();
}

#[apply(on_both_databases)]
async fn an_admin_removes_anothers_without_a_code(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.create("ada", &[]).await;
    node.enroll_totp(&ada).await;
    root.delete(&ada.path("/totp")).await.is(204);
    node.login("ada", PASSWORD).await.ok();
}

#[apply(on_both_databases)]
async fn an_old_session_adds_no_way_to_sign_in(db: Database) {
    let (node, root) = Setup::new(db)
        .config("tokens.access_ttl = '1h'")
        .start()
        .await;
    let ada = root.create("ada", &[]).await;
    node.enroll_totp(&ada).await;
    node.advance(15 * MINUTE);
    let body = node.totp_enrollment(&root).await;
    root.post("/users/me/totp/verify", body)
        .await
        .refused(403, "sign_in_again");
    ada.post("/users/me/recovery-codes", Value::Null)
        .await
        .refused(403, "sign_in_again");
}

#[apply(on_both_databases)]
async fn a_secret_that_was_moved_to_another_row_does_not_open(db: Database) {
    let (node, root) = Node::start(db).await;
    let secret = node.enroll_totp(&*root.create("eve", &[]).await).await;
    let copy = "UPDATE users SET totp_step = 0, totp_secret = (SELECT MAX(totp_secret) FROM users)";
    node.db().execute(copy).await;
    login(&node, node.totp(&secret, 0))
        .await
        .refused(500, "internal");
}

#[apply(on_both_databases)]
async fn the_sign_in_page_asks_for_the_code_in_a_second_step(db: Database) {
    let (node, root) = Node::start(db).await;
    let secret = node.enroll_totp(&root).await;
    let mut browser = FakeBrowser::new(&node);
    let page = browser.sign_in("root").await;
    assert!(!page.text.contains(PASSWORD) && !browser.with_cookies_of("/").is_signed_in().await);
    browser
        .submit(&page, "/sign-in/code", &[("code", &node.totp(&secret, 5))])
        .await
        .is(401);
    let code = node.totp(&secret, 0);
    browser
        .submit(
            &page,
            "/sign-in/code",
            &[("code", &code), ("ticket", "forged")],
        )
        .await
        .is(403);
    browser
        .submit(&page, "/sign-in/code", &[("code", &code)])
        .await
        .is(303);
    assert!(browser.with_cookies_of("/").is_signed_in().await);

    node.advance(5 * MINUTE);
    browser
        .submit(&page, "/sign-in/code", &[("code", &node.totp(&secret, 0))])
        .await
        .is(403);
}

#[apply(on_both_databases)]
async fn a_session_from_before_enrollment_makes_no_recovery_codes(db: Database) {
    let (node, root) = Node::start(db).await;
    let earlier = node.sign_in("root").await;
    node.enroll_totp(&root).await;
    earlier
        .post("/users/me/recovery-codes", Value::Null)
        .await
        .refused(403, "sign_in_again");
}
