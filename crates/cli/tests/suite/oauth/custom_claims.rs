//! The claims of a client's own `claims` table.

use super::{claims, start};
use crate::harness::*;

const GRAFANA: &str = r#"
[clients.grafana]
secret_env = "SECRET"
redirect_uris = ["https://client.test/callback"]
id_token_algorithm = "ES256"

[clients.grafana.claims]
login.from = "username"
tenant.value = { name = "acme" }
role = { when = [{ group = "Admins", value = "admin" }, { permission = "wiki:write", value = "editor" }], default = "user" }
flags = { when = [{ group = "admins", value = "a" }, { permission = "wiki:read", value = "b" }], all = true }
"#;

#[tokio::test]
async fn each_kind_of_claim_is_alike_in_the_id_token_userinfo_and_the_preview() {
    let (node, root, _) = start(Database::sqlite(), GRAFANA).await;
    let admins = root.create_group("Admins", &[]).await;
    let ada = root.create("ada", &[global("viewer")]).await;
    root.post(&format!("{admins}/members/{}", ada.id), Value::Null)
        .await
        .ok();
    root.create("bob", &[]).await;

    for (name, role, flags) in [
        ("ada", "admin", json!(["a", "b"])),
        ("root", "editor", json!(["b"])),
        ("bob", "user", json!([])),
    ] {
        let mut browser = FakeBrowser::signed_in(&node, name).await;
        let tokens = node
            .oauth("grafana")
            .sign_in(&mut browser, json!({ "scope": "openid" }))
            .await;
        let expected =
            json!({ "login": name, "tenant": { "name": "acme" }, "role": role, "flags": flags });
        let userinfo = node.with(&tokens["access_token"]).userinfo().await.ok();
        let mut preview = root
            .get(&format!("/clients/grafana/claims/{name}"))
            .await
            .ok();
        for told in [
            claims(&tokens["id_token"]),
            userinfo,
            preview["id_token"].take(),
            preview["userinfo"].take(),
        ] {
            assert_eq!(merged(told.clone(), expected.clone()), told);
        }
    }
    let page = FakeBrowser::signed_in(&node, "root")
        .await
        .open("/console/clients/grafana?user=ada")
        .await;
    page.says(200, "&#34;role&#34;: &#34;admin&#34;");
    root.create_with("reader", &["narthex.clients:read"])
        .await
        .get("/clients/grafana/claims/ada")
        .await
        .is(403);
}

#[tokio::test]
async fn the_protocols_own_names_and_a_claim_without_one_meaning_are_refused() {
    let (_node, root, _) = start(Database::sqlite(), "").await;
    root.create_client("app", json!({})).await;
    let set = |claims| root.patch("/clients/app", json!({ "claims": claims }));
    for name in ["sub", "aud", "acr", "events", "active", "email_verified"] {
        set(json!({ name: { "value": "x" } }))
            .await
            .invalid(&format!("claims.{name}: this name is the protocol's own"));
    }
    for (claim, cause) in [
        (json!({}), "just one of"),
        (json!({ "from": "name", "value": 1 }), "just one of"),
        (json!({ "from": "password" }), "unknown variant"),
        (json!({ "value": 1, "default": 2 }), "go with `when`"),
        (
            json!({ "when": [{ "value": 1 }] }),
            "a `group` or a `permission`",
        ),
    ] {
        set(json!({ "role": claim })).await.invalid(cause);
    }
}
