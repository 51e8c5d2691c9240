//! Projects, and the walls between them.

use crate::{harness::*, openapi::operations};

const LAB: &str = "http://lab.test:8000/";

#[apply(on_both_databases)]
async fn slugs_are_kebab_case_and_unique_and_default_stays(db: Database) {
    let (_node, root) = Node::start(db).await;
    for slug in ["_system", "Lab", "a b"] {
        root.post("/projects", json!({ "slug": slug }))
            .await
            .invalid(slug);
    }
    root.post("/projects", json!({ "slug": "default" }))
        .await
        .refused(409, "conflict");
    root.delete("/projects/default")
        .await
        .refused(409, "conflict");
}

#[apply(on_both_databases)]
async fn an_open_projects_apps_pass_everyone_and_nothing_else_does(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.create("ada", &[]).await;
    node.gate("POST", LAB).await.is(401);
    root.post("/projects", json!({ "slug": "lab", "open": true }))
        .await
        .ok();
    assert_eq!(node.gate("POST", LAB).await.header("remote-user"), "");
    assert_eq!(ada.gate("POST", LAB).await.header("remote-user"), "ada");
    assert_eq!(node.wiki("GET", "/").await, 401);
    node.get("/projects/lab").await.is(401);
    ada.get("/audit?project=lab").await.is(403);

    root.patch("/projects/lab", json!({ "open": false }))
        .await
        .ok();
    node.gate("GET", LAB).await.is(401);
}

#[apply(on_both_databases)]
async fn a_projects_admin_reads_and_changes_nothing_of_anothers_on_any_route(db: Database) {
    let setup =
        Setup::new(db).config("[apps.theirs]\nurl = 'http://theirs.test'\nproject = 'victim'");
    let (node, root) = setup.start().await;
    let (own_key, victim) = (
        root.create_project("own", "admin").await,
        root.create_project("victim", "admin").await,
    );
    let own_user = root.create("eve", &[on("admin", "project", "own")]).await;
    let grant = on("operator", "project", "victim");
    let member = root
        .create("victim-member", std::slice::from_ref(&grant))
        .await;
    let group = root
        .create_group("victim-group", std::slice::from_ref(&grant))
        .await;
    let token = member
        .post("/users/me/tokens", json!({ "name": "victim-token" }))
        .await
        .ok();
    let session = victim.get("/auth/whoami").await.ok()["session_id"].text();
    let one_time = victim
        .post("/auth/one-time", json!({ "scope": "all:read" }))
        .await
        .ok();
    let check = json!({ "permission": "lab:read", "project": "victim", "subject": member.id });
    let enrollment = node.totp_enrollment(&member).await;

    let state = async || {
        let paths = [
            "/users",
            "/groups",
            "/roles",
            "/projects",
            "/projects/victim/keys",
            "/sessions?project=victim",
        ];
        let mut state = Vec::new();
        for path in paths
            .map(str::to_owned)
            .into_iter()
            .chain([member.path("/tokens")])
        {
            state.push(root.get(&path).await.ok());
        }
        state
    };
    let before = state().await;
    let (user_grant, group_grant) = (
        &before[0]["items"][2]["grants"][0]["id"],
        &before[1]["items"][0]["grants"][0]["id"],
    );

    for operation in operations(&node).await {
        let id = operation.id.as_str();
        // These take no credential, or concern the caller's own alone.
        if operation.permission == "public"
            || matches!(
                id,
                "logout" | "end_own_sessions" | "add_passkey" | "send_verification"
            )
        {
            continue;
        }
        let of_group = operation.path.starts_with("/groups");
        let path = operation.path_with(|name| match name {
            "slug" => "victim".to_owned(),
            "name" => "operator".to_owned(),
            "app" => "theirs".to_owned(),
            "token_id" => token["token"]["id"].text(),
            "grant_id" => if of_group { group_grant } else { user_grant }.text(),
            "id" if of_group => group.replace("/groups/", ""),
            "id" if id == "end_session" => session.clone(),
            _ => member.id.clone(),
        });
        let body = match id {
            "grant_to_user" | "grant_to_group" => on("viewer", "project", "victim"),
            "revoke_sessions" => json!({ "tokens": [victim.token(), member.token(), session] }),
            "replace_keys" => json!({ "keys": [] }),
            "check" | "check_at_app" => check.clone(),
            "check_url" => json!({ "url": "http://theirs.test/", "subject": member.id }),
            "check_batch" => json!({ "checks": [check] }),
            "claim_one_time_token" => json!({ "jti": one_time["jti"] }),
            "create_one_time_token" => json!({ "scope": "all:write" }),
            "extend" => {
                json!({ "token": member.token(), "scopes": ["lab:read"], "expires_in": 60 })
            }
            "change_password" => json!({ "current_password": "a guess", "new_password": PASSWORD }),
            "verify_totp" => enrollment.clone(),

            "verify_email" => json!({ "token": "a guess" }),
            "answer_device" => json!({ "user_code": "BCDF-GHJK", "approve": true }),
            "create_enrollment_token" => json!({ "name": "stray", "project": "victim" }),
            _ => Value::Null,
        };
        let queries: &[_] = match id {
            "list_sessions" => &["", "?project=victim", "?all=true"],
            "list_audit" | "export_audit" | "count_sign_ins" => &["", "?project=victim"],
            "look_up" => &["?user=victim-member"],
            _ => &[""],
        };
        for (caller, query) in [&own_key, &*own_user]
            .iter()
            .flat_map(|c| queries.iter().map(move |q| (c, q)))
        {
            let reply = caller
                .call(&operation.method, &format!("{path}{query}"), body.clone())
                .await;
            // Not 400, which would mean that the request was never judged.
            assert!(matches!(reply.status, 200 | 403 | 404), "{id}: {reply:?}");
            let leaks = reply.status == 200
                && (reply.text.contains("victim") || reply.text.contains(&session));
            assert!(!leaks, "{id}: {reply:?}");
        }
    }
    assert_eq!(state().await, before);
    assert!(victim.is_signed_in().await && member.is_signed_in().await);
}
