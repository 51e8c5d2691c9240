//! API tokens and their scopes.

use crate::harness::*;

#[apply(on_both_databases)]
async fn narrowing_cuts_the_claims_and_hides_roles_and_groups(db: Database) {
    let (node, root) = Node::start(db).await;
    let group = root.create_group("staff", &[]).await;
    root.post(&format!("{group}/members/me"), Value::Null)
        .await
        .ok();
    let token = root.api_token(&["wiki:read", "narthex.audit:write"]).await;
    let tokens = node.login("root", &token.token().text()).await.ok();
    let claims = jwt_part(&tokens["access_token"].text(), 1);
    assert_eq!(
        claims["permissions"],
        json!(["narthex.audit:*", "wiki:read"])
    );
    assert_eq!(claims.get("roles"), None);
    assert_eq!(
        token.get("/auth/whoami").await.ok()["permissions"],
        claims["permissions"]
    );

    let seen = token.gate("GET", "http://wiki.test/").await;
    assert_eq!(
        [seen.header("remote-roles"), seen.header("remote-groups")],
        ["", ""]
    );
}
