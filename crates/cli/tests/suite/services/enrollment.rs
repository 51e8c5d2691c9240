//! Enrollment tokens, and enrolling with one or without.

use super::*;

#[apply(on_both_databases)]
async fn a_token_approves_at_once_into_its_project_with_its_grants_and_counts_its_uses(
    db: Database,
) {
    let (node, root) = start(db, "").await;
    root.post("/projects", json!({ "slug": "lab" })).await.ok();
    let new = json!({ "project": "lab", "allowed_capabilities": ["scan"], "grants": [on("viewer", "project", "lab")] });
    let token = root.enrollment_token(TOKENS, new).await;
    let machine = Machine::enroll(
        &node,
        json!({ "enrollment_token": token, "capabilities": ["scan"], "friendly_name": "Scanner" }),
    )
    .await;
    let service = root.get(&format!("/services/{}", machine.id)).await.ok();
    assert_eq!(
        [&service["project"], &service["status"], &service["name"]],
        ["lab", "approved", "Scanner"]
    );
    machine
        .forwarded_to(&node)
        .gate("GET", "http://lab.test:8000/")
        .await
        .ok();
    assert_eq!(machine.forwarded_to(&node).wiki("GET", "/").await, 403);

    assert_eq!(root.get(TOKENS).await.ok().each("uses"), [1]);
    assert_eq!(
        root.get("/audit?project=lab&action=service.enroll")
            .await
            .ok()
            .each("outcome"),
        ["success"]
    );
    let stored = node.db().contents().await;
    assert!(
        !stored.contains(&token.text())
            && !stored.contains(&machine.secret.text())
            && !stored.contains("PRIVATE KEY")
    );
}

#[apply(on_both_databases)]
async fn without_a_token_a_service_waits_and_hears_the_verdict_on_another_socket_too(db: Database) {
    let (node, root) = start(db, "").await;
    for (route, capabilities, verb, verdict) in [
        ("/services", json!([]), "approve", "approved"),
        (
            "/system-services",
            json!(["system_service", "nats_access"]),
            "reject",
            "rejected",
        ),
    ] {
        let (mut socket, enrolled) = node.enroll(json!({ "capabilities": capabilities })).await;
        assert_eq!(
            root.get(&format!("{route}?status=pending"))
                .await
                .ok()
                .each("id"),
            [enrolled["service_id"].clone()]
        );
        let early = socket
            .ask(json!({ "type": "request_certificate", "csr_pem": "" }))
            .await;
        assert_eq!(
            [&enrolled["status"], &early["code"]],
            ["pending", "forbidden"]
        );

        root.post(
            &format!("{route}/{}/{verb}", enrolled["service_id"].text()),
            Value::Null,
        )
        .await
        .ok();
        assert_eq!(socket.next().await["type"], verdict);
        assert_eq!(
            node.with(&enrolled["enrollment_secret"])
                .socket()
                .await
                .next()
                .await["type"],
            verdict
        );
    }
}

#[tokio::test]
async fn strangers_can_leave_only_so_many_waiting_and_a_token_still_works() {
    let (node, root) = start(Database::sqlite(), "").await;
    for _ in 0..100 {
        assert_eq!(node.enroll(json!({})).await.1["status"], "pending");
    }
    assert_eq!(node.enroll(json!({})).await.1["code"], "throttled");
    node.db().execute(
        "INSERT INTO services (id, hostname, name, capabilities, status, ping_interval, address, network, created_at, expires_at)
         SELECT a.id || b.id, '', '', '', 'pending', 30, '', '203.0.113.0', 0, a.expires_at FROM services a, services b LIMIT 250",
    ).await;
    assert_eq!(
        node.from("203.0.113.7").enroll(json!({})).await.1["code"],
        "overloaded"
    );
    let (mut waiting, _) = node.from("198.51.100.7").enroll(json!({})).await;
    Machine::with_grants(&root, &[]).await;
    node.advance(30 * DAY);
    node.narthex.sweep().await.unwrap();
    assert_eq!(node.db().count("services").await, 1);
    waiting.ask(json!({ "type": "ping" })).await;
    waiting.is_closed_with("unauthenticated").await;
}

#[tokio::test]
async fn a_bad_token_is_not_made() {
    let (_node, root) = start(Database::sqlite(), "").await;
    for (route, changes, cause) in [
        (
            TOKENS,
            json!({ "allowed_capabilities": ["system_service"] }),
            "system enrollment token",
        ),
        (
            TOKENS,
            json!({ "allowed_capabilities": ["database_access"] }),
            "system enrollment token",
        ),
        (
            TOKENS,
            json!({ "allowed_capabilities": ["Database_Access"] }),
            "capability",
        ),
        (TOKENS, json!({ "project": "nonesuch" }), "no project"),
        (TOKENS, json!({ "max_uses": 0 }), "max_uses"),
        (
            SYSTEM_TOKENS,
            json!({ "project": "default" }),
            "belongs to none",
        ),
    ] {
        root.post(route, merged(json!({ "name": "x" }), changes))
            .await
            .invalid(cause);
    }
}
