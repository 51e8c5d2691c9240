//! An idle time, a lifetime and a cap on people's sign-ins, and ending them all.

use narthex_testing::*;

async fn limited(db: Database, sessions: &str) -> (Node, Person) {
    Setup::new(db)
        .config(&format!("tokens.access_ttl = '1h'\n[sessions]\n{sessions}"))
        .start()
        .await
}

#[apply(on_both_databases)]
async fn a_session_ends_when_it_is_left_idle_and_a_request_at_the_gate_is_a_use(db: Database) {
    let (node, root) = limited(db, "idle_timeout = '10m'").await;
    let (idle, token) = (
        node.sign_in("root").await,
        root.api_token(&["all:write"]).await,
    );
    assert!(idle.is_signed_in().await);
    for _ in 0..4 {
        node.advance(9 * MINUTE);
        assert_eq!(root.wiki("GET", "/").await, 200);
    }
    assert_eq!(idle.wiki("GET", "/").await, 401);
    node.refresh(&idle.tokens).await.fails_with(401);
    assert!(
        !root
            .list_sessions()
            .await
            .ok()
            .each("id")
            .contains(&idle.tokens["session_id"])
    );

    node.advance(10 * MINUTE);
    assert_eq!(
        [root.wiki("GET", "/").await, token.wiki("GET", "/").await],
        [401, 200]
    );
}

#[apply(on_both_databases)]
async fn no_refresh_takes_a_session_past_its_lifetime(db: Database) {
    let (node, root) = limited(db, "max_lifetime = '80m'").await;
    node.advance(50 * MINUTE);
    let tokens = node.refresh(&root.tokens).await.ok();
    assert_eq!(tokens["expires_in"], 30 * 60);
    let refreshed = node.with(&tokens["access_token"]);
    assert!(refreshed.is_signed_in().await);
    node.advance(30 * MINUTE);
    assert!(!refreshed.is_signed_in().await);
    node.refresh(&tokens).await.fails_with(401);
}

#[apply(on_both_databases)]
async fn a_new_limit_holds_for_the_sessions_that_exist(db: Database) {
    let (node, root) = Node::start(db).await;
    let token = root.api_token(&["all:write"]).await;
    node.advance(11 * MINUTE);
    assert!(root.is_signed_in().await);
    token
        .update_settings(json!({ "sessions": { "max_lifetime": 600 } }))
        .await
        .ok();
    assert!(!root.is_signed_in().await);
    token
        .update_settings(json!({ "sessions": { "idle_timeout": 5 } }))
        .await
        .invalid("sessions.idle_timeout");
    token
        .update_settings(json!({ "sessions": { "max_per_user": 0 } }))
        .await
        .invalid("sessions.max_per_user");
}

#[apply(on_both_databases)]
async fn a_sign_in_past_the_cap_ends_that_users_oldest(db: Database) {
    let (node, first) = limited(db, "max_per_user = 2").await;
    let (ada, token) = (
        first.add_person("ada", &[]).await,
        first.api_token(&["all:write"]).await,
    );
    node.advance(MINUTE);
    let second = node.sign_in("root").await;
    assert!(first.is_signed_in().await);
    node.advance(MINUTE);
    let third = node.sign_in("root").await;
    for (caller, lasts) in [
        (&*first, false),
        (&*second, true),
        (&*third, true),
        (&*ada, true),
        (&token, true),
    ] {
        assert_eq!(caller.is_signed_in().await, lasts);
    }
}

#[apply(on_both_databases)]
async fn an_admin_signs_a_user_out_everywhere_and_nobody_else_can(db: Database) {
    let (node, root) = Node::start(db).await;
    let (ada, again) = (root.add_person("ada", &[]).await, node.sign_in("ada").await);
    ada.end_sessions_of(&root.id).await.fails_with(403);
    root.end_sessions_of(&ada.id).await.ok();
    assert!(root.is_signed_in().await && !ada.is_signed_in().await && !again.is_signed_in().await);
}
