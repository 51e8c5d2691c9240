//! A right that comes by a name counts under the no-escalation rule, as one by a pattern does.

use crate::harness::*;

const SECRET_PAGE: &str = "http://vault.test/secrets/one";

const VAULT: &str = r#"
    registration.mode = "invite"
    extension.batch = ["vault:read"]

    [apps.vault]
    url = "http://vault.test"
    permissions_file = "vault.yaml"
"#;
const KEEPER: &str = "roles.keeper.permissions = []";
const EDITOR: &str = "roles.editor.permissions = ['wiki:*']";

const FILE: &str = "
keeper:
  /secrets/*: [READ_ANY]
warden:
  /*: [READ_ANY, DELETE_ANY]
";

/// All of Narthex's own permissions that hand something out, but for `escalate`.
const HELPDESK: &[&str] = &[
    "narthex.users:*",
    "narthex.groups:*",
    "narthex.roles:*",
    "narthex.projects:*",
    "narthex.clients:*",
    "narthex.enrollment:*",
    "narthex.services:*",
    "narthex.settings:*",
];

async fn start(db: Database, roles: &str) -> (Node, Person, Person) {
    let setup = Setup::new(db).file("vault.yaml", FILE);
    let (node, root) = setup.config(&format!("{roles}\n{VAULT}")).start().await;
    let helpdesk = root.create_with("helpdesk", HELPDESK).await;
    (node, root, helpdesk)
}

/// Each way to give a role to someone new, as a route and its body.
fn ways_to_give(role: &str) -> Vec<(&'static str, Value)> {
    let grants = [global(role)];
    vec![
        ("/users/me/grants", global(role)),
        ("/users/me/grants", on(role, "project", "default")),
        ("/users", json!({ "username": "x", "grants": grants })),
        ("/invites", json!({ "grants": grants })),
        (
            "/enrollment-tokens",
            json!({ "name": "x", "grants": grants }),
        ),
        (
            "/projects/default/keys",
            json!({ "label": "x", "role": role }),
        ),
        (
            "/clients",
            json!({ "client_id": "x", "grant_types": ["client_credentials"], "roles": [role] }),
        ),
    ]
}

/// Each way to become someone who holds a role, by a user and a group that do.
async fn ways_to_become(root: &Person, caller: &Person, role: &str) -> Vec<(String, Value)> {
    let holder = root.create("holder", &[global(role)]).await;
    let group = root.create_group("holders", &[global(role)]).await;
    vec![
        (holder.path("/tokens"), json!({ "name": "x" })),
        (holder.path("/reset-link"), Value::Null),
        (format!("{group}/members/{}", caller.id), Value::Null),
    ]
}

#[apply(on_both_databases)]
async fn a_role_that_a_permissions_file_names_is_held_by_no_pattern(db: Database) {
    let (_node, root, helpdesk) = start(db, KEEPER).await;
    root.post(&helpdesk.path("/grants"), global("operator"))
        .await
        .ok();
    for (path, body) in ways_to_give("keeper") {
        let detail = helpdesk.post(path, body).await.refused(403, "escalation");
        assert!(detail.contains("permissions file of vault"), "{detail}");
    }
    for (path, body) in ways_to_become(&root, &helpdesk, "keeper").await {
        helpdesk.post(&path, body).await.refused(403, "escalation");
    }
    let import = json!({ "users": [{ "username": "x", "roles": ["keeper"] }] });
    for reply in [
        helpdesk.post("/import", import).await,
        helpdesk
            .patch("/settings", json!({ "default_roles": ["keeper"] }))
            .await,
        helpdesk
            .patch("/projects/default", json!({ "open": true }))
            .await,
        helpdesk
            .post("/roles", json!({ "name": "warden", "permissions": [] }))
            .await,
    ] {
        reply.refused(403, "escalation");
    }
    let client =
        json!({ "client_id": "x", "redirect_uris": [CALLBACK], "id_token_algorithm": "ES256" });
    assert_eq!(
        helpdesk.post("/clients", client).await.ok()["client"]["asks_consent"],
        true
    );
    helpdesk.gate("GET", SECRET_PAGE).await.is(403);
}

#[tokio::test]
async fn whoever_has_all_that_the_file_gives_a_role_may_hand_it_out() {
    let (_node, root, helpdesk) = start(Database::sqlite(), KEEPER).await;
    root.create_role("warden", &[]).await;
    let ada = root.create("ada", &[]).await;
    let give = async |by: &Api, grant| by.post(&ada.path("/grants"), grant).await.status;
    // The file does not count a grant on a tag.
    assert_eq!(give(&helpdesk, on("keeper", "tag", "x")).await, 201);

    root.post(
        &helpdesk.path("/grants"),
        on("warden", "project", "default"),
    )
    .await
    .ok();
    assert_eq!(give(&helpdesk, global("keeper")).await, 403);
    let narrowed = helpdesk.api_token(&["narthex.users:write"]).await;
    assert_eq!(
        give(&narrowed, on("keeper", "project", "default")).await,
        403
    );
    assert_eq!(
        give(&helpdesk, on("keeper", "project", "default")).await,
        201
    );
    ada.gate("GET", SECRET_PAGE).await.is(200);
}

#[apply(on_both_databases)]
async fn a_role_that_has_left_the_config_gives_nothing_and_cannot_be_granted(db: Database) {
    let (node, root, helpdesk) = start(db, KEEPER).await;
    let ada = root.create("ada", &[global("keeper")]).await;
    let key = json!({ "label": "main", "role": "keeper" });
    let key = root.post("/projects/default/keys", key).await.ok();
    let login = json!({ "project": "default", "key": key["key"] });
    let key = node.with(&node.post("/sessions", login).await.ok()["access_token"]);
    let invite = root
        .post("/invites", json!({ "grants": [global("keeper")] }))
        .await
        .ok();

    let node = node.stop().await.config(VAULT).start_bare().await;
    for caller in [&*ada, &key] {
        caller.gate("GET", SECRET_PAGE).await.is(403);
        assert!(caller.roles().await.is_empty());
    }
    for (path, body) in ways_to_give("keeper") {
        root.post(path, body.clone())
            .await
            .invalid("no longer in the config");
        helpdesk
            .post(path, body)
            .await
            .invalid("no longer in the config");
    }
    let register = json!({ "username": "eve", "password": PASSWORD, "invite": invite["secret"] });
    node.post("/auth/register", register)
        .await
        .refused(403, "invalid_invite");
    assert_eq!(root.get("/roles/keeper").await.ok()["withdrawn"], true);
    let kept = json!({ "grants": [global("keeper"), global("viewer")] });
    root.patch(&ada.path(""), kept).await.ok();

    let back = format!("{KEEPER}\n{VAULT}");
    let _other = node.setup.peer().config(&back).start_bare().await;
    for caller in [&*ada, &key] {
        let passes = async || caller.gate("GET", SECRET_PAGE).await.status == 200;
        eventually("the role gives again", passes).await;
    }
}

#[apply(on_both_databases)]
async fn nobody_gets_hold_of_a_role_while_it_is_out_of_the_config(db: Database) {
    let unused = "roles.unused.permissions = ['docs:*']";
    let (node, root, helpdesk) = start(db, &[KEEPER, EDITOR, unused].join("\n")).await;
    let mut ways = ways_to_become(&root, &helpdesk, "keeper").await;
    let editor = root.create("editor", &[global("editor")]).await;
    ways.push((editor.path("/tokens"), json!({ "name": "x" })));
    ways.push((
        "/roles".to_owned(),
        json!({ "name": "unused", "permissions": [] }),
    ));

    // The app and its file have left too.
    let _node = node.stop().await.config("").start_bare().await;
    for (path, body) in ways {
        helpdesk.post(&path, body).await.refused(403, "escalation");
    }
    let adopt = json!({ "permissions": [] });
    helpdesk
        .patch("/roles/editor", adopt)
        .await
        .refused(403, "escalation");
    root.get("/roles/unused").await.is(404);

    assert_eq!(editor.wiki("GET", "/").await, 403);
    root.patch("/roles/editor", json!({ "permissions": ["wiki:read"] }))
        .await
        .ok();
    assert_eq!(editor.wiki("GET", "/").await, 200);
}

#[tokio::test]
async fn a_name_under_extension_is_for_those_who_may_escalate() {
    let (_node, root, helpdesk) = start(Database::sqlite(), "").await;
    let service = json!({ "username": "Batch", "kind": "service" });
    let other = helpdesk.post("/users", json!({ "username": "other", "kind": "service" }));
    let other = format!("/users/{}", other.await.ok()["id"].text());
    for reply in [
        helpdesk.post("/users", service.clone()).await,
        helpdesk
            .post("/import", json!({ "users": [service] }))
            .await,
        helpdesk.patch(&other, json!({ "username": "batch" })).await,
    ] {
        reply.refused(403, "escalation");
    }
    let tokens = format!(
        "/users/{}/tokens",
        root.post("/users", service).await.ok()["id"].text()
    );
    let detail = helpdesk
        .post(&tokens, json!({ "name": "x" }))
        .await
        .refused(403, "escalation");
    assert!(detail.contains("[extension]"), "{detail}");
}

#[tokio::test]
async fn nobody_opens_a_client_that_they_may_not_sign_in_to() {
    let (_node, root, helpdesk) = start(Database::sqlite(), "").await;
    root.create_client("grafana", json!({ "require": "grafana:read" }))
        .await;
    let open = || helpdesk.patch("/clients/grafana", json!({ "require": null }));
    open().await.refused(403, "escalation");
    root.post(&helpdesk.path("/grants"), global("viewer"))
        .await
        .ok();
    open().await.ok();
}

#[tokio::test]
async fn approving_a_service_hands_out_what_it_was_given_while_it_waited() {
    let (node, root, helpdesk) = start(Database::sqlite(), "").await;
    let (_socket, waiting) = node.enroll(json!({})).await;
    let service = format!("/services/{}", waiting["service_id"].text());
    root.patch(&service, json!({ "grants": [global("admin")] }))
        .await
        .ok();
    let approve = format!("{service}/approve");
    helpdesk
        .post(&approve, Value::Null)
        .await
        .refused(403, "escalation");
    root.post(&approve, Value::Null).await.ok();
}
