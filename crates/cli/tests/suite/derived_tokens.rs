//! One-time tokens, and services that act for users.

use crate::harness::*;

async fn one_time(caller: &Api, scope: &str) -> Value {
    caller
        .post("/auth/one-time", json!({ "scope": scope }))
        .await
        .ok()
}

fn claim(caller: &Api, token: &Value) -> Pending {
    caller.post("/auth/one-time/claim", json!({ "jti": token["jti"] }))
}

#[apply(on_both_databases)]
async fn a_one_time_token_works_once_under_a_race_of_claims_and_gates(db: Database) {
    let (node, root) = Node::start(db).await;
    let peer = node.setup.peer().start_bare().await;
    let url = |i: usize| &[&node, &peer][i % 2].url;
    let token = one_time(&root, "wiki:read").await;
    let replies = race((0..12).map(|i| claim(&root.at(url(i)), &token))).await;
    assert_eq!((count(&replies, 204), count(&replies, 409)), (1, 11));
    assert_eq!(
        node.with(&token["access_token"]).wiki("GET", "/").await,
        401
    );

    let token = one_time(&root, "wiki:read").await;
    let holder = node.with(&token["access_token"]);
    let replies = race((0..12).map(|i| holder.at(url(i)).gate("GET", "http://wiki.test/"))).await;
    assert_eq!((count(&replies, 200), count(&replies, 401)), (1, 11));
    claim(&root, &token).await.is(409);
}

#[apply(on_both_databases)]
async fn only_a_one_time_token_travels_in_a_url_and_only_passing_spends_it(db: Database) {
    let (node, root) = Node::start(db).await;
    let link = |token: &Value| format!("/report?page=2&access_token={}", token.text());
    let token = one_time(&root, "wiki:read").await["access_token"].clone();
    assert_eq!(node.wiki("POST", &link(&token)).await, 403);
    assert_eq!(node.wiki("GET", &link(&token)).await, 200);
    assert_eq!(node.wiki("GET", &link(&token)).await, 401);
    for other in [root.token(), root.api_token(&["wiki:read"]).await.token()] {
        assert_eq!(node.wiki("GET", &link(&other)).await, 401);
    }
}
