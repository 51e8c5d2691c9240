//! Roles, presets, grants, groups and checks.

use narthex_testing::*;

#[apply(on_both_databases)]
async fn the_built_in_roles_hold_what_they_say(db: Database) {
    let (_node, root) = Node::start(db).await;
    let roles = root.list_roles().await.ok();
    assert_eq!(roles.each("name"), ["admin", "operator", "viewer"]);
    assert_eq!(roles.each("built_in"), [true; 3]);
    assert_eq!(
        roles.each("permissions"),
        [json!(["*", "narthex:*"]), json!(["*"]), json!(["*:read"])]
    );

    let operator = root.add_person("op", &[global("operator")]).await;
    assert!(operator.may(json!("anything:delete")).await);
    assert!(!operator.may(json!("narthex.users:read")).await);
}

#[apply(on_both_databases)]
async fn editing_or_deleting_a_role_holds_at_the_next_request(db: Database) {
    let (_node, root) = Node::start(db).await;
    let editor = root.add_person_with("editor", &["wiki:*"]).await;
    assert_eq!(editor.wiki("POST", "/").await, 200);
    root.update_role("editor", json!({ "permissions": ["wiki:read"] }))
        .await
        .ok();
    assert_eq!(
        (
            editor.wiki("GET", "/").await,
            editor.wiki("POST", "/").await
        ),
        (200, 403)
    );
    root.delete_role("editor").await.ok();
    assert_eq!(editor.wiki("GET", "/").await, 403);

    root.add_role("editor", &["wiki:*"]).await;
    assert_eq!(editor.wiki("GET", "/").await, 403);
}

#[apply(on_both_databases)]
async fn built_in_and_declared_roles_are_read_only(db: Database) {
    let config = "roles.editor.permissions = ['wiki:*']\nroles.viewer.permissions = ['wiki:read']";
    let (_node, root) = Setup::new(db).config(config).start().await;
    for role in ["admin", "viewer", "editor"] {
        root.update_role(role, json!({ "permissions": [] }))
            .await
            .refused(Code::ReadOnly);
        root.delete_role(role).await.refused(Code::ReadOnly);
        root.create_role(json!({ "name": role, "permissions": [] }))
            .await
            .refused(Code::Conflict);
    }
    assert_eq!(
        root.get_role("viewer").await.ok()["permissions"],
        json!(["wiki:read"])
    );
}

#[apply(on_both_databases)]
async fn a_role_that_leaves_the_config_gives_nothing_and_keeps_its_grants(db: Database) {
    let declared = "roles.editor.permissions = ['wiki:*']";
    let (node, root) = Setup::new(db).config(declared).start().await;
    let ada = root.add_person("ada", &[global("editor")]).await;
    let node = node.stop().await.config("").start_bare().await;
    assert_eq!(ada.wiki("GET", "/").await, 403);
    let _node = node.stop().await.config(declared).start_bare().await;
    assert_eq!(ada.wiki("GET", "/").await, 200);
}

#[apply(on_both_databases)]
async fn with_a_catalogue_a_misspelt_permission_is_an_error(db: Database) {
    let config = "[permissions]
        view_hosts = { description = 'See hosts', access = 'read' }
        drop_hosts = {}
        [apps.wiki]
        url = 'http://wiki.test'";
    let (_node, root) = Setup::new(db).config(config).start().await;
    let viewer = root.add_person("ada", &[global("viewer")]).await;
    assert!(viewer.may(json!("view_hosts")).await && !viewer.may(json!("drop_hosts")).await);
    viewer
        .check(json!({ "permission": "veiw_hosts" }))
        .await
        .invalid("veiw_hosts");
    root.create_role(json!({ "name": "x", "permissions": ["wkii:*"] }))
        .await
        .invalid("wkii:*");

    let known = viewer.list_permissions().await.ok().each("name");
    for name in ["view_hosts", "wiki:read", "narthex.users:write"] {
        assert!(known.contains(&json!(name)), "{name}");
    }
}

#[apply(on_both_databases)]
async fn each_kind_of_grant_covers_its_own_targets(db: Database) {
    let (_node, root) = Node::start(db).await;
    root.create_project(json!({ "slug": "lab" })).await.ok();
    let targets = [
        json!({}),
        json!({ "project": "lab" }),
        json!({ "resource": "x" }),
        json!({ "resource": "y", "tags": ["other", "x"] }),
        json!({ "project": "lab", "resource": "x", "tags": ["x"] }),
    ];
    let scopes = [
        (json!({ "kind": "GLOBAL" }), [true; 5]),
        (
            json!({ "kind": "Project", "value": "lab" }),
            [false, true, false, false, true],
        ),
        (
            json!({ "kind": "tag", "value": "x" }),
            [false, false, false, true, false],
        ),
        (
            json!({ "kind": "resource", "value": "x" }),
            [false, false, true, false, false],
        ),
        (
            json!({ "kind": "tag", "value": "x", "project": "lab" }),
            [false, false, false, false, true],
        ),
    ];
    let checks = targets.map(|mut check| {
        check["permission"] = json!("boxes:delete");
        check
    });
    let ada = root.add_person("ada", &[]).await;
    for (scope, expected) in scopes {
        let grant = json!({ "role": "operator", "scope": scope });
        let id = root.grant_to_user(&ada.id, grant).await.ok()["id"].text();
        let batch = ada.check_batch(json!({ "checks": checks })).await.ok();
        assert_eq!(
            json!({ "items": batch["results"] }).each("allowed"),
            expected,
            "{scope}"
        );
        root.revoke_from_user(&ada.id, &id).await.ok();
    }
}

#[apply(on_both_databases)]
async fn a_group_on_a_tag_lets_its_members_delete_just_what_carries_it(db: Database) {
    let (_node, root) = Node::start(db).await;
    let group = root
        .add_group("Team A", &[on("operator", "tag", "team-a")])
        .await;
    let ada = root.add_person("ada", &[]).await;
    root.add_member(&group, &ada.id).await.ok();
    let delete =
        |tag| json!({ "permission": "sandboxes:delete", "resource": "box-1", "tags": [tag] });

    let grant = root.get_group(&group).await.ok()["grants"][0]["id"].text();
    let reason = format!(
        "role operator has * and is granted on tag team-a in project default \
         to group Team A (grant {grant})"
    );
    let verdict = ada.check(delete("team-a")).await.ok();
    assert_eq!(verdict, json!({ "allowed": true, "reason": reason }));
    let reason =
        "no grant gives sandboxes:delete on resource box-1 with tag team-b in project default";
    let verdict = ada.check(delete("team-b")).await.ok();
    assert_eq!(verdict, json!({ "allowed": false, "reason": reason }));

    root.remove_member(&group, &ada.id).await.ok();
    assert!(!ada.may(delete("team-a")).await);
}

#[apply(on_both_databases)]
async fn a_user_holds_the_union_of_its_grants_without_duplicates(db: Database) {
    let (_node, root) = Node::start(db).await;
    let ada = root.add_person("ada", &[global("viewer")]).await;
    for name in ["a", "b"] {
        let group = root
            .add_group(name, &[global("viewer"), global("operator")])
            .await;
        root.add_member(&group, &ada.id).await.ok();
    }
    let held = json!({ "items": ada.whoami().await.ok()["grants"] });
    assert_eq!(held.each("role"), ["operator", "viewer"]);
    assert_eq!(held.each("group"), [json!("a"), Value::Null]);

    root.grant_to_user(&ada.id, global("viewer"))
        .await
        .refused(Code::Conflict);
    root.create_group(json!({ "name": "A" }))
        .await
        .refused(Code::Conflict);
    assert_eq!(
        root.list_groups().await.ok()["items"][1]["grants"][1]["role"],
        "operator"
    );
}

#[apply(on_both_databases)]
async fn a_preset_replaces_the_global_grants_and_no_others(db: Database) {
    let config = "roles.editor.permissions = ['wiki:*']
        presets.on_call.roles = ['viewer', 'editor']
        presets.owner.roles = ['editor']";
    let (_node, root) = Setup::new(db).config(config).start().await;
    let presets = root.list_presets().await.ok();
    assert_eq!(
        presets.each("name"),
        ["on_call", "operator", "owner", "read_only"]
    );
    assert_eq!(presets["items"][2]["roles"], json!(["admin", "editor"]));

    let ada = root
        .add_person("ada", &[global("operator"), on("operator", "tag", "x")])
        .await;
    let apply = |preset| root.apply_preset(&ada.id, json!({ "preset": preset }));
    let grants = json!({ "items": apply("on_call").await.ok()["grants"] });
    assert_eq!(grants.each("role"), ["operator", "viewer", "editor"]);
    assert_eq!(grants["items"][0]["scope"]["kind"], "tag");
    assert!(!ada.may(json!("docs:write")).await);
    apply("off_call").await.invalid("off_call");
}

#[apply(on_both_databases)]
async fn asking_about_another_user_takes_access_read_at_the_target(db: Database) {
    let (_node, root) = Node::start(db).await;
    let lab_admin = root.add_project("lab", "admin").await;
    let ada = root.add_person("ada", &[global("viewer")]).await;
    let about = |subject: &str, project| json!({ "permission": "wiki:read", "subject": subject, "project": project });
    ada.check(about("root", "lab"))
        .await
        .refused(Code::Forbidden);
    lab_admin
        .check(about("ada", "default"))
        .await
        .refused(Code::Forbidden);
    assert!(lab_admin.may(about("ada", "lab")).await && root.may(about(&ada.id, "lab")).await);
    let told = lab_admin.check(about("root", "lab")).await.ok();
    assert!(!told["reason"].text().contains("admin"), "{told}");

    root.check(about("nobody", "lab"))
        .await
        .refused(Code::NotFound);
    root.update_user(&ada.id, json!({ "active": false }))
        .await
        .ok();
    assert!(!root.may(about("ada", "lab")).await);
}

#[apply(on_both_databases)]
async fn a_check_of_our_own_permission_agrees_with_the_api(db: Database) {
    let (_node, root) = Node::start(db).await;
    let ada = root
        .add_person("ada", &[on("admin", "project", "default")])
        .await;
    assert!(!ada.may(json!("narthex.users:write")).await);
    let manager = root
        .add_person_with("manager", &["narthex.users:write"])
        .await;
    assert!(manager.may(json!("narthex.access:grant")).await);
}
