//! The audit log.

use crate::harness::*;

#[apply(on_both_databases)]
async fn a_change_is_logged_with_who_where_and_what(db: Database) {
    let (node, root) = Node::start(db).await;
    let user = root
        .from("192.0.2.1")
        .post("/users", json!({ "username": "ada" }))
        .await
        .ok();
    let entry = root.get("/audit?limit=1").await.ok()["items"][0].clone();
    let expected = json!({
        "id": entry["id"], "time": node.now().to_string(), "project": null, "actor": "root",
        "actor_id": root.id, "key_label": null, "session_id": root.tokens["session_id"],
        "acting": [], "address": "192.0.2.1", "action": "user.create",
        "target": format!("user:{}", user["id"].text()), "outcome": "success",
        "detail": "ada with no grants",
    });
    assert_eq!(entry, expected);
}

#[apply(on_both_databases)]
async fn sign_ins_failures_and_refusals_are_logged_newest_first(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.create("ada", &[]).await;
    node.login("ada", "a guess").await.is(401);
    ada.get("/users").await.is(403);
    ada.post("/auth/logout", Value::Null).await.ok();
    let log = root.get("/audit?limit=4").await.ok();
    assert_eq!(
        log.each("action"),
        [
            "auth.logout",
            "narthex.users:read",
            "auth.login",
            "auth.login"
        ]
    );
    assert_eq!(
        log.each("outcome"),
        ["success", "denied", "failure", "success"]
    );
    assert_eq!(log["items"][2]["target"], format!("user:{}", ada.id));
    let older = root
        .get(&format!("/audit?limit=1&after={}", log["next"].text()))
        .await
        .ok();
    assert_eq!(older.each("action"), ["user.create"]);
}

#[apply(on_both_databases)]
async fn a_keys_entries_name_its_label_and_lie_in_its_project(db: Database) {
    let (_node, root) = Node::start(db).await;
    let key = root.create_project("lab", "admin").await;
    key.get("/audit").await.refused(403, "forbidden");
    let log = key.get("/audit?project=lab&actor=key:lab/main").await.ok();
    assert_eq!(log.each("action"), ["narthex.audit:read", "auth.key_login"]);
    assert_eq!(log.each("key_label"), ["main", "main"]);
}

#[apply(on_both_databases)]
async fn the_log_filters_by_actor_action_and_time(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.create("ada", &[]).await;
    node.advance(MINUTE);
    let then = node.now();
    node.sign_in("ada").await;
    let found = async |filter: String| {
        root.get(&format!("/audit?{filter}"))
            .await
            .ok()
            .each("actor")
    };
    assert_eq!(found("actor=ada".into()).await, ["ada", "ada"]);
    assert_eq!(found(format!("actor={}", ada.id)).await, ["ada", "ada"]);
    assert_eq!(found(format!("since={then}")).await, ["ada"]);
    assert_eq!(
        found(format!("action=auth.login&until={then}")).await,
        ["ada", "root"]
    );
    root.get("/audit?since=yesterday").await.invalid("RFC 3339");
    root.get("/audit?actr=ada").await.invalid("actr");
}

#[apply(on_both_databases)]
async fn guesses_at_a_password_are_found_by_their_target(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.create("ada", &[]).await;
    for username in ["ada", "root"] {
        node.login(username, "a guess").await.is(401);
    }
    let target = format!("user:{}", ada.id);
    for asked in ["ADA", &target] {
        let found = root
            .get(&format!("/audit?target={asked}&outcome=failure"))
            .await;
        assert_eq!(found.ok().each("target"), [target.as_str()]);
    }
}

#[apply(on_both_databases)]
async fn entries_go_after_the_configured_retention(db: Database) {
    let (node, _) = Setup::new(db)
        .config("audit.retention = '30d'")
        .start()
        .await;
    node.advance(DAY);
    node.sign_in("root").await;
    node.advance(29 * DAY + SECOND);
    node.narthex.sweep().await.unwrap();
    assert_eq!(node.db().count("audit").await, 1);
}

#[apply(on_both_databases)]
async fn a_change_that_cannot_be_logged_is_not_made(db: Database) {
    let (node, root) = Node::start(db).await;
    assert!(root.is_signed_in().await);
    node.db().break_tables(&["audit"]).await;
    root.post("/users", json!({ "username": "ada" }))
        .await
        .refused(503, "storage_unavailable");
    assert_eq!(node.db().count("users").await, 1);
}

#[apply(on_both_databases)]
async fn a_change_that_spans_projects_tells_each_of_its_own_part_alone(db: Database) {
    let (_node, root) = Node::start(db).await;
    let keys = [
        root.create_project("a", "viewer").await,
        root.create_project("b", "viewer").await,
    ];
    let theirs = keys[1].get("/auth/whoami").await.ok()["session_id"].text();
    keys[0].delete(&format!("/sessions/{theirs}")).await.is(404);
    assert_eq!(
        root.get("/audit?limit=1").await.ok().each("outcome"),
        ["denied"]
    );

    root.create(
        "ada",
        &[on("admin", "project", "a"), on("viewer", "project", "b")],
    )
    .await;
    root.post(
        "/sessions/revoke",
        json!({ "tokens": keys.each_ref().map(Api::token) }),
    )
    .await
    .ok();
    for (project, role) in [("a", "admin"), ("b", "viewer")] {
        let log = root.get(&format!("/audit?project={project}&limit=2")).await;
        assert_eq!(log.ok().each("action"), ["session.end", "grant.create"]);
        assert_eq!(
            log.ok()["items"][1]["detail"],
            format!("{role} in project {project}")
        );
        assert_eq!(log.text.contains(&theirs), project == "b");
    }
}

#[apply(on_both_databases)]
async fn the_export_has_every_entry_that_the_filter_picks_and_no_formula(db: Database) {
    let (node, root) = Node::start(db).await;
    let users: Value = (0..1100)
        .map(|i| json!({ "username": format!("={i}+1") }))
        .collect();
    root.post("/import", json!({ "users": users })).await.ok();
    let file = FakeBrowser::signed_in(&node, "root")
        .await
        .open("/console/audit.csv?action=user.import")
        .await;
    assert_eq!(
        file.text,
        root.get("/audit/export?action=user.import").await.text
    );
    let rows = csv::Reader::from_reader(file.text.as_bytes()).into_records();
    let details: Vec<_> = rows.map(|row| row.unwrap()[12].to_owned()).collect();
    assert_eq!(
        (details.len(), &*details[0], &*details[1099]),
        (1100, "'=1099+1", "'=0+1")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn an_audit_row_names_the_role_whose_permissions_it_lists() {
    let (node, _) = Node::start(Database::sqlite()).await;
    FakeBrowser::signed_in(&node, "root")
        .await
        .open("/console/audit?action=role.declare")
        .await
        .says(200, "role:admin · *");
}

#[apply(on_both_databases)]
async fn the_chart_counts_each_days_sign_ins_and_failures(db: Database) {
    let (node, _) = Node::start(db).await;
    node.advance(DAY);
    for password in ["a guess", "another", PASSWORD] {
        node.login("root", password).await;
    }
    let days = node.sign_in("root").await.get("/audit/sign-ins").await.ok()["days"].clone();
    let counts = [11, 12, 13].map(|day| json!([days[day]["successes"], days[day]["failures"]]));
    assert_eq!(counts, [json!([0, 0]), json!([1, 0]), json!([2, 2])]);
}
