//! API tokens and their scopes.

use narthex_testing::*;

#[apply(on_both_databases)]
async fn a_token_is_shown_once_and_works_until_it_is_revoked(db: Database) {
    let (node, root) = Node::start(db).await;
    let made = root.create_token("me", json!({ "name": "ci" })).await.ok();
    let token = node.with(&made["secret"]);
    assert!(made["secret"].text().starts_with("nxt_"));
    assert_eq!(made["token"]["scopes"], json!(["all:write"]));
    assert_eq!(
        root.list_tokens("me").await.ok()["items"],
        json!([made["token"]])
    );
    assert_eq!(token.whoami().await.ok()["auth_method"], "api_token");

    root.revoke_token("me", &made["token"]["id"]).await.ok();
    assert!(!token.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn the_list_shows_the_last_use(db: Database) {
    let (node, root) = Node::start(db).await;
    let token = root.api_token(&["all:read"]).await;
    node.advance(5 * MINUTE);
    assert_eq!(token.wiki("GET", "/").await, 200);
    node.narthex.sweep().await.unwrap();
    assert_eq!(
        root.list_tokens("me").await.ok().each("last_used_at"),
        [node.now().to_string()]
    );
}

#[apply(on_both_databases)]
async fn a_token_lasts_ninety_days_unless_it_says_otherwise(db: Database) {
    let (node, root) = Node::start(db).await;
    let make = async |new| node.with(&root.create_token("me", new).await.ok()["secret"]);
    let usual = make(json!({ "name": "a" })).await;
    let brief = make(json!({ "name": "b", "expires_in": 60 })).await;
    let endless = make(json!({ "name": "c", "expires_in": null })).await;
    assert!(brief.is_signed_in().await);
    node.advance(90 * DAY - SECOND);
    assert!(usual.is_signed_in().await && !brief.is_signed_in().await);
    node.advance(SECOND);
    assert!(!usual.is_signed_in().await && endless.is_signed_in().await);
    node.login("root", &usual.token().text())
        .await
        .fails_with(401);
}

#[apply(on_both_databases)]
async fn nobody_reaches_anothers_token_through_their_own_path(db: Database) {
    let (_node, root) = Node::start(db).await;
    let ada = root.add_person("ada", &[]).await;
    let id = root.create_token("me", json!({ "name": "ci" })).await.ok()["token"]["id"].text();
    ada.revoke_token("me", &id).await.refused(Code::NotFound);
}

#[apply(on_both_databases)]
async fn scopes_narrow_the_gate_checks_and_the_api(db: Database) {
    let (_node, root) = Node::start(db).await;
    let token = root.api_token(&["wiki:read", "narthex.users:read"]).await;
    assert_eq!(
        (token.wiki("GET", "/").await, token.wiki("POST", "/").await),
        (200, 403)
    );
    assert!(token.may(json!("wiki.pages:read")).await && !token.may(json!("docs:read")).await);
    token.list_users().await.ok();
    token
        .create_user(json!({ "username": "x" }))
        .await
        .refused(Code::InsufficientScope);
    token.list_sessions().await.refused(Code::InsufficientScope);
}

#[apply(on_both_databases)]
async fn a_scope_adds_nothing_to_the_grants(db: Database) {
    let (_node, root) = Node::start(db).await;
    let token = root
        .add_person("ada", &[])
        .await
        .api_token(&["wiki:write", "narthex:write"])
        .await;
    assert_eq!(token.wiki("GET", "/").await, 403);
    token.list_users().await.refused(Code::Forbidden);
}

#[apply(on_both_databases)]
async fn a_scope_with_metadata_covers_only_what_has_its_pairs(db: Database) {
    let (_node, root) = Node::start(db).await;
    // name = "a b.txt"
    let token = root.api_token(&["files:read:bmFtZQ==!YSBiLnR4dA=="]).await;
    let check = |metadata| json!({ "permission": "files:read", "metadata": metadata });
    assert!(
        token
            .may(check(json!({ "name": "a b.txt", "more": "x" })))
            .await
    );
    assert!(!token.may(check(json!({ "name": "other" }))).await);
    assert!(!token.may(check(json!({}))).await);
    assert_eq!(token.wiki("GET", "/files/a%20b.txt").await, 200);
    assert_eq!(token.wiki("GET", "/files/other").await, 403);
}

#[apply(on_both_databases)]
async fn a_session_made_from_a_token_keeps_its_scopes_and_ends_with_it(db: Database) {
    let (node, root) = Node::start(db).await;
    let made = root
        .create_token("me", json!({ "name": "ci", "scopes": ["wiki:read"] }))
        .await
        .ok();
    let first = node.login("root", &made["secret"].text()).await.ok();
    let tokens = node.refresh(&first).await.ok();
    let session = node.with(&tokens["access_token"]);
    assert_eq!(
        (
            session.wiki("GET", "/").await,
            session.wiki("POST", "/").await
        ),
        (200, 403)
    );

    root.revoke_token("me", &made["token"]["id"]).await.ok();
    assert!(!session.is_signed_in().await);
    node.refresh(&tokens).await.fails_with(401);
}

#[apply(on_both_databases)]
async fn no_refresh_carries_a_session_past_its_tokens_end(db: Database) {
    let (node, root) = Node::start(db).await;
    let made = root
        .create_token("me", json!({ "name": "ci", "expires_in": 600 }))
        .await
        .ok();
    let tokens = node.login("root", &made["secret"].text()).await.ok();
    node.advance(9 * MINUTE);
    let tokens = node.refresh(&tokens).await.ok();
    assert_eq!(tokens["expires_in"], 60);
    node.advance(MINUTE);
    node.refresh(&tokens).await.fails_with(401);
}

#[apply(on_both_databases)]
async fn a_token_signs_in_only_its_own_user(db: Database) {
    let (node, root) = Node::start(db).await;
    let token = root
        .add_person("ada", &[])
        .await
        .api_token(&["all:write"])
        .await;
    node.login("root", &token.token().text())
        .await
        .refused(Code::InvalidCredentials);
}

#[apply(on_both_databases)]
async fn a_token_makes_tokens_only_within_its_scopes_and_lifetime(db: Database) {
    let (node, root) = Node::start(db).await;
    let parent = json!({ "name": "parent", "scopes": ["wiki:write"], "expires_in": 3600 });
    let parent = root.create_token("me", parent).await.ok();
    let maker = node.with(&parent["secret"]);
    let beyond = [
        json!({ "name": "x" }),
        json!({ "name": "x", "scopes": ["docs:read"] }),
        json!({ "name": "x", "scopes": ["wiki:read"], "expires_in": 3601 }),
        json!({ "name": "x", "scopes": ["wiki:read"], "expires_in": null }),
    ];
    for new in beyond {
        maker
            .create_token("me", new)
            .await
            .refused(Code::InsufficientScope);
    }
    let child = maker
        .create_token("me", json!({ "name": "x", "scopes": ["wiki:read"] }))
        .await
        .ok();
    assert_eq!(child["token"]["expires_at"], parent["token"]["expires_at"]);
}

#[apply(on_both_databases)]
async fn what_a_token_made_ends_with_it_through_any_generation(db: Database) {
    let (node, root) = Node::start(db).await;
    let parent = root
        .create_token("me", json!({ "name": "parent" }))
        .await
        .ok();
    let session = node.login("root", &parent["secret"].text()).await.ok();
    let child = node
        .with(&session["access_token"])
        .api_token(&["all:write"])
        .await;
    let grandchild = child.api_token(&["all:read"]).await;
    assert!(grandchild.is_signed_in().await);

    root.revoke_token("me", &parent["token"]["id"]).await.ok();
    assert!(!child.is_signed_in().await && !grandchild.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn a_chain_of_tokens_is_bounded(db: Database) {
    let (_node, root) = Node::start(db).await;
    let mut token = root.api_token(&["all:write"]).await;
    for _ in 1..16 {
        token = token.api_token(&["all:write"]).await;
    }
    token
        .create_token("me", json!({ "name": "x" }))
        .await
        .refused(Code::CredentialNotAllowed);
}

#[apply(on_both_databases)]
async fn an_admins_token_for_another_user_is_that_users_own(db: Database) {
    let (node, root) = Node::start(db).await;
    let admin = root
        .create_token("me", json!({ "name": "admin", "expires_in": 60 }))
        .await
        .ok();
    let service = node
        .with(&admin["secret"])
        .add_service_account("ci", &[])
        .await;
    root.revoke_token("me", &admin["token"]["id"]).await.ok();
    node.advance(DAY);
    assert_eq!(service.whoami().await.ok()["username"], "ci");
}
