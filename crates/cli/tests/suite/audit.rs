//! The audit log.

use crate::harness::*;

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
