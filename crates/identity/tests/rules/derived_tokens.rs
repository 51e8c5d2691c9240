//! One-time tokens, and services that act for a user.

use narthex_testing::*;

async fn one_time(caller: &Caller, scope: &str) -> Value {
    caller
        .create_one_time_token(json!({ "scope": scope }))
        .await
        .ok()
}

fn claim(caller: &Caller, token: &Value) -> Pending {
    caller.claim_one_time_token(json!({ "jti": token["jti"] }))
}

#[apply(on_both_databases)]
async fn a_one_time_token_is_a_marked_narrow_jwt_for_thirty_seconds(db: Database) {
    let (node, root) = Node::start(db).await;
    let token = one_time(&root, "wiki:read").await;
    let claims = jwt_part(&token["access_token"].text(), 1);
    assert_eq!(
        (&claims["single_use"], &claims["jti"]),
        (&json!(true), &token["jti"])
    );
    assert_eq!(claims["exp"], node.now().seconds() + 30);
    assert_eq!(claims["permissions"], json!(["wiki:read"]));
    node.advance(30 * SECOND);
    assert_eq!(
        node.with(&token["access_token"]).wiki("GET", "/").await,
        401
    );
    claim(&root, &token).await.refused(Code::AlreadyClaimed);
}

#[apply(on_both_databases)]
async fn a_one_time_token_stays_within_its_maker_and_ends_with_it(db: Database) {
    let (node, root) = Node::start(db).await;
    let narrow = root.api_token(&["wiki:read"]).await;
    let wider = narrow
        .create_one_time_token(json!({ "scope": "wiki:write" }))
        .await;
    wider.refused(Code::InsufficientScope);

    let token = one_time(&root, "wiki:read").await;
    root.logout().await.ok();
    assert_eq!(
        node.with(&token["access_token"]).wiki("GET", "/").await,
        401
    );
}

#[apply(on_both_databases)]
async fn a_claim_cannot_end_an_ordinary_session(db: Database) {
    let (_node, root) = Node::start(db).await;
    claim(&root, &json!({ "jti": root.tokens["session_id"] }))
        .await
        .fails_with(409);
    assert!(root.is_signed_in().await);
}

const LISTS: &str = "[extension]
    batch = ['wiki:write', 'docs:read']
    mailer = ['wiki:read']
    ada = ['wiki:read']";

fn extension(user: &Caller, scope: &str) -> Value {
    json!({ "token": user.token(), "scopes": [scope], "expires_in": 3600 })
}

async fn extend(service: &Caller, user: &Caller, scope: &str) -> Caller {
    service.with(&service.extend(extension(user, scope)).await.ok()["access_token"])
}

#[apply(on_both_databases)]
async fn an_extension_is_a_session_of_the_users_that_outlives_its_sign_in(db: Database) {
    let (node, root) = Setup::new(db).config(LISTS).start().await;
    let batch = root.add_service_account("batch", &[]).await;
    let acting = extend(&batch, &root, "wiki:read").await;
    root.logout().await.ok();
    node.advance(59 * MINUTE);
    assert_eq!(
        (
            acting.wiki("GET", "/").await,
            acting.wiki("POST", "/").await
        ),
        (200, 403)
    );

    let root = node.sign_in("root").await;
    let listed = root.list_sessions().await.ok()["items"][0].clone();
    assert_eq!(listed["acting"], json!(["batch"]));
    root.end_session(&listed["id"]).await.ok();
    assert_eq!(acting.wiki("GET", "/").await, 401);
}

#[apply(on_both_databases)]
async fn an_extension_stays_within_both_tokens_the_list_and_a_day(db: Database) {
    let (_node, root) = Setup::new(db).config(LISTS).start().await;
    let batch = root.add_service_account("batch", &[]).await;
    let (narrow_user, narrow_service) = (
        root.api_token(&["wiki:read"]).await,
        batch.api_token(&["docs:read"]).await,
    );
    let beyond = [
        (&batch, extension(&root, "docs:write")),
        (&batch, extension(&root, "all:read")),
        (&batch, extension(&narrow_user, "wiki:write")),
        (&narrow_service, extension(&root, "wiki:read")),
    ];
    for (service, body) in beyond {
        service.extend(body).await.refused(Code::InsufficientScope);
    }
    let mut long = extension(&root, "wiki:read");
    long["expires_in"] = json!(86_401);
    batch.extend(long).await.invalid("24 hours");
}

#[apply(on_both_databases)]
async fn only_a_listed_service_extends_and_only_a_users_live_token(db: Database) {
    let (node, root) = Setup::new(db).config(LISTS).start().await;
    let (unlisted, person) = (
        root.add_service_account("other", &[]).await,
        root.add_person("ada", &[]).await,
    );
    for caller in [&unlisted, &person.api_token(&["all:write"]).await] {
        caller
            .extend(extension(&root, "wiki:read"))
            .await
            .refused(Code::Forbidden);
    }
    let batch = root.add_service_account("batch", &[]).await;
    let tokens = [
        json!("noise"),
        root.tokens["refresh_token"].clone(),
        one_time(&root, "wiki:read").await["access_token"].clone(),
        root.add_project("lab", "admin").await.token(),
    ];
    for token in tokens {
        batch
            .extend(extension(&node.with(&token), "wiki:read"))
            .await
            .invalid("token");
    }
}

#[apply(on_both_databases)]
async fn no_refresh_carries_an_extension_past_its_end(db: Database) {
    let (node, root) = Setup::new(db).config(LISTS).start().await;
    let batch = root.add_service_account("batch", &[]).await;
    let mut body = extension(&root, "wiki:read");
    assert_eq!(
        batch.extend(body.clone()).await.ok().get("refresh_token"),
        None
    );
    body["allow_refresh"] = json!(true);
    let tokens = batch.extend(body).await.ok();
    node.advance(59 * MINUTE);
    let tokens = node.refresh(&tokens).await.ok();
    assert_eq!(
        jwt_part(&tokens["access_token"].text(), 1)["scope"],
        "wiki:read"
    );
    node.advance(MINUTE);
    node.refresh(&tokens).await.fails_with(401);
}

#[apply(on_both_databases)]
async fn each_service_joins_the_chain_which_the_audit_shows_and_which_ends_together(db: Database) {
    let (_node, root) = Setup::new(db).config(LISTS).start().await;
    let (batch, mailer) = (
        root.add_service_account("batch", &[]).await,
        root.add_service_account("mailer", &[]).await,
    );
    let first = extend(&batch, &root, "wiki:write").await;
    let second = extend(&mailer, &first, "wiki:read").await;
    let act = &jwt_part(&second.token().text(), 1)["act"];
    assert_eq!(*act, json!({ "sub": "mailer", "act": { "sub": "batch" } }));
    one_time(&second, "wiki:read").await;
    let entry = &root
        .list_audit(json!({ "action": "token.one_time" }))
        .await
        .ok()["items"][0];
    assert_eq!(
        (&entry["actor"], &entry["acting"]),
        (&json!("root"), &json!(["mailer", "batch"]))
    );

    first.logout().await.ok();
    assert!(!second.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn an_extension_ends_with_its_service_and_with_its_api_token(db: Database) {
    let (node, root) = Setup::new(db).config(LISTS).start().await;
    let batch = root.add_service_account("batch", &[]).await;
    let token = root.create_token("me", json!({ "name": "x" })).await.ok();
    let of_token = extend(&batch, &node.with(&token["secret"]), "wiki:read").await;
    let of_sign_in = extend(&batch, &root, "wiki:read").await;
    assert!(of_token.is_signed_in().await);
    root.revoke_token("me", &token["token"]["id"]).await.ok();
    assert!(!of_token.is_signed_in().await && of_sign_in.is_signed_in().await);

    let service = batch.whoami().await.ok()["id"].text();
    root.update_user(&service, json!({ "active": false }))
        .await
        .ok();
    assert!(!of_sign_in.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn a_rotated_key_outlasts_the_longest_extension_that_it_signed(db: Database) {
    let (node, root) = Setup::new(db).config(LISTS).start().await;
    let acting = extend(
        &root.add_service_account("batch", &[]).await,
        &root,
        "wiki:read",
    )
    .await;
    root.rotate_signing_key().await.ok();
    node.advance(59 * MINUTE);
    assert!(acting.is_signed_in().await);
}
