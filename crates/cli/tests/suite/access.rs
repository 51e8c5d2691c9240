//! Roles, presets, grants, groups and checks.

use crate::harness::*;

#[apply(on_both_databases)]
async fn each_change_to_a_group_reaches_its_members_at_once(db: Database) {
    let (_node, root) = Node::start(db).await;
    let (group, ada) = (
        root.create_group("staff", &[]).await,
        root.create("ada", &[]).await,
    );
    root.post(&format!("{group}/members/{}", ada.id), Value::Null)
        .await
        .ok();
    assert_eq!(
        root.get(&format!("{group}/members"))
            .await
            .ok()
            .each("username"),
        ["ada"]
    );
    assert_eq!(ada.wiki("GET", "/").await, 403);

    root.post(&format!("{group}/grants"), global("viewer"))
        .await
        .is(201);
    let grant = root
        .post(&format!("{group}/grants"), global("operator"))
        .await
        .ok();
    assert_eq!(ada.wiki("POST", "/").await, 200);
    root.delete(&format!("{group}/grants/{}", grant["id"].text()))
        .await
        .is(204);
    assert_eq!(ada.wiki("POST", "/").await, 403);
    root.patch(&group, json!({ "name": "crew" })).await.ok();
    assert_eq!(
        ada.gate("GET", "http://wiki.test/")
            .await
            .header("remote-groups"),
        "crew"
    );
    root.delete(&group).await.is(204);
    assert_eq!(ada.wiki("GET", "/").await, 403);
}

#[apply(on_both_databases)]
async fn a_bad_scope_pattern_or_role_is_named_and_changes_nothing(db: Database) {
    let (node, root) = Node::start(db).await;
    let user = |grant| json!({ "username": "ada", "grants": [global("viewer"), grant] });
    let scoped = |scope| user(json!({ "role": "viewer", "scope": scope }));
    let role = |name, pattern| json!({ "name": name, "permissions": ["wiki:read", pattern] });
    let token = |scopes| json!({ "name": "x", "scopes": scopes });
    let requests = [
        ("/users", user(global("nonesuch")), "no role `nonesuch`"),
        (
            "/users",
            user(on("viewer", "project", "nowhere")),
            "no project `nowhere`",
        ),
        (
            "/users",
            user(on("viewer", "galaxy", "x")),
            "`galaxy` is not a valid scope",
        ),
        (
            "/users",
            user(on("viewer", "global", "x")),
            "neither `value` nor `project`",
        ),
        (
            "/users",
            scoped(json!({ "kind": "tag" })),
            "needs a `value`",
        ),
        (
            "/users",
            user(json!({ "role": "viewer" })),
            "missing field `scope`",
        ),
        (
            "/roles",
            role("x", "wiki::read"),
            "permissions[1]: `wiki::read`",
        ),
        (
            "/roles",
            role("x", "narthex.usres:read"),
            "`narthex.usres:read`",
        ),
        ("/roles", role("a,b", "*"), "`a,b` is not a valid role name"),
        (
            "/users/me/tokens",
            token(json!(["wiki:delete"])),
            "`wiki:delete`",
        ),
        ("/users/me/tokens", token(json!(["wiki:read:%"])), "base64"),
        ("/users/me/tokens", token(json!([])), "one scope or more"),
        ("/check", json!({ "permission": "wiki:*" }), "`wiki:*`"),
    ];
    let before = node.db().count("audit").await;
    for (path, body, cause) in requests {
        root.post(path, body).await.invalid(cause);
    }
    assert_eq!(node.db().count("audit").await, before);
    for (table, rows) in [("users", 1), ("grants", 1), ("roles", 3), ("api_tokens", 0)] {
        assert_eq!(node.db().count(table).await, rows, "{table}");
    }
}
