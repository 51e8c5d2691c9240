//! Rotating refresh tokens.

use narthex_testing::*;

#[apply(on_both_databases)]
async fn a_refresh_gives_new_tokens_for_the_same_session(db: Database) {
    let (node, root) = Node::start(db).await;
    node.advance(15 * MINUTE);
    assert!(!root.is_signed_in().await);
    let next = node.refresh(&root.tokens).await.ok();
    assert_ne!(next["refresh_token"], root.tokens["refresh_token"]);
    assert_eq!(next["session_id"], root.tokens["session_id"]);
    assert!(node.with(&next["access_token"]).is_signed_in().await);
}

#[apply(on_both_databases)]
async fn eight_refreshes_at_once_get_one_successor_and_sign_nobody_out(db: Database) {
    let (node, root) = Node::start(db).await;
    let peer = node.setup.peer().start_bare().await;
    let outcomes = race((0..8).map(|i| [&node, &peer][i % 2].refresh(&root.tokens))).await;
    for outcome in &outcomes {
        assert_eq!(
            outcome.ok()["refresh_token"],
            outcomes[0].ok()["refresh_token"]
        );
        assert!(
            node.with(&outcome.ok()["access_token"])
                .is_signed_in()
                .await
        );
    }
    node.refresh(&outcomes[0].ok()).await.ok();
}

#[apply(on_both_databases)]
async fn reuse_after_the_grace_period_ends_the_session(db: Database) {
    let (node, root) = Node::start(db).await;
    let next = node.refresh(&root.tokens).await.ok();
    node.advance(9 * SECOND);
    node.refresh(&root.tokens).await.ok();
    node.advance(SECOND);
    node.refresh(&root.tokens)
        .await
        .refused(Code::InvalidRefreshToken);

    assert!(!node.with(&next["access_token"]).is_signed_in().await);
    node.refresh(&next).await.fails_with(401);
    let log = node
        .sign_in("root")
        .await
        .list_audit(json!({ "action": "auth.refresh_reuse" }))
        .await;
    assert_eq!(log.ok().each("session_id"), [next["session_id"].clone()]);
}

#[apply(on_both_databases)]
async fn reuse_once_the_successor_is_used_ends_the_session_even_within_grace(db: Database) {
    let (node, root) = Node::start(db).await;
    let second = node.refresh(&root.tokens).await.ok();
    let third = node.refresh(&second).await.ok();
    node.refresh(&root.tokens).await.fails_with(401);
    node.refresh(&third).await.fails_with(401);
}

#[apply(on_both_databases)]
async fn a_session_ends_when_it_goes_unrefreshed_for_its_ttl(db: Database) {
    let (node, root) = Setup::new(db)
        .config("tokens.refresh_ttl = '2d'")
        .start()
        .await;
    let mut tokens = root.tokens.clone();
    for _ in 0..2 {
        node.advance(2 * DAY - SECOND);
        tokens = node.refresh(&tokens).await.ok();
    }
    node.advance(2 * DAY);
    node.refresh(&tokens).await.fails_with(401);
}
