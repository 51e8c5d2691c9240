//! Signing in, and listing and ending sessions.

use narthex_testing::*;

async fn login(node: &Node, mode: &str) -> Outcome {
    let login = json!({ "username": "root", "password": PASSWORD, "mode": mode, "realm": "local" });
    node.login_by(login).await
}

#[apply(on_both_databases)]
async fn an_opaque_bearer_lasts_twelve_hours(db: Database) {
    let (node, _) = Node::start(db).await;
    let script = node.with(&login(&node, "opaque").await.ok()["access_token"]);
    node.advance(12 * HOUR - SECOND);
    assert!(script.is_signed_in().await);
    node.advance(SECOND);
    assert!(!script.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn an_unknown_realm_is_named(db: Database) {
    let (node, _) = Node::start(db).await;
    let login = json!({ "username": "root", "password": PASSWORD, "realm": "corp" });
    node.login_by(login).await.invalid("no realm `corp`");
}

#[apply(on_both_databases)]
async fn whoami_says_who_and_what_it_holds(db: Database) {
    let (_node, root) = Node::start(db).await;
    let me = root.whoami().await.ok();
    let expected = json!({
        "id": root.id, "username": "root", "kind": "person", "auth_method": "password",
        "session_id": root.tokens["session_id"], "permissions": ["*", "narthex:*"],
        "grants": [{ "id": me["grants"][0]["id"], "role": "admin", "scope": { "kind": "global" } }],
    });
    assert_eq!(me, expected);
}

#[apply(on_both_databases)]
async fn the_request_after_a_sign_out_is_refused(db: Database) {
    let (node, root) = Node::start(db).await;
    let elsewhere = node.sign_in("root").await;
    assert_eq!(root.wiki("GET", "/").await, 200);
    root.logout().await.ok();
    assert_eq!(root.wiki("GET", "/").await, 401);
    root.whoami().await.refused(Code::Unauthenticated);
    node.refresh(&root.tokens)
        .await
        .refused(Code::InvalidRefreshToken);
    assert!(elsewhere.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn one_ends_one_of_ones_sessions_or_all(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.add_person("ada", &[]).await;
    let (second, third) = (node.sign_in("ada").await, node.sign_in("ada").await);
    ada.end_session(&second.tokens["session_id"]).await.ok();
    assert!(!second.is_signed_in().await && third.is_signed_in().await);
    ada.end_own_sessions().await.ok();
    assert!(!ada.is_signed_in().await && !third.is_signed_in().await);
    assert!(root.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn sessions_are_revoked_in_bulk_by_any_of_their_tokens(db: Database) {
    let (node, root) = Node::start(db).await;
    let mut sessions = Vec::new();
    let mut tokens = vec![json!("noise")];
    let ways = [
        ("jwt", "access_token"),
        ("jwt", "refresh_token"),
        ("jwt", "session_id"),
        ("opaque", "access_token"),
    ];
    for (mode, field) in ways {
        let outcome = login(&node, mode).await.ok();
        sessions.push(node.with(&outcome["access_token"]));
        tokens.push(outcome[field].clone());
    }
    let outcome = root.revoke_sessions(json!({ "tokens": tokens })).await;
    assert_eq!(outcome.ok()["revoked"], 4);
    for session in sessions {
        assert!(!session.is_signed_in().await);
    }
}

#[apply(on_both_databases)]
async fn sessions_survive_a_restart(db: Database) {
    let (node, root) = Node::start(db).await;
    let node = node.stop().await.start_bare().await;
    assert!(root.is_signed_in().await);
    node.refresh(&root.tokens).await.ok();
}
