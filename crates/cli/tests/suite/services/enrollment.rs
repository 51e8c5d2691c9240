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
async fn a_refused_enrollment_says_why_and_leaves_nothing_behind(db: Database) {
    let (node, root) = start(db, "").await;
    let token = |changes| root.enrollment_token(TOKENS, changes);
    let (usual, system) = (
        token(json!({})).await,
        root.enrollment_token(
            SYSTEM_TOKENS,
            json!({ "allowed_capabilities": ["nats_access"] }),
        )
        .await,
    );
    let (expired, spent, revoked) = (
        token(json!({ "expires_in": 60 })).await,
        token(json!({ "max_uses": 1 })).await,
        token(json!({})).await,
    );
    let last = root.get(TOKENS).await.ok().each("id").pop().unwrap();
    root.delete(&format!("{TOKENS}/{}", last.text()))
        .await
        .is(204);
    node.enroll(json!({ "enrollment_token": spent })).await;
    node.advance(MINUTE);
    for (token, capabilities, cause) in [
        (&expired, json!([]), "expired"),
        (&spent, json!([]), "used up"),
        (&revoked, json!([]), "wrong, or was revoked"),
        (&json!("nxe_noise"), json!([]), "wrong"),
        (&json!(""), json!([]), "wrong"),
        (
            &usual,
            json!(["system_service"]),
            "approves no system service",
        ),
        (&system, json!([]), "is for services with"),
        (
            &system,
            json!(["system_service", "database_access"]),
            "does not allow the capability `database_access`",
        ),
        (
            &token(json!({ "allowed_capabilities": [] })).await,
            json!(["scan"]),
            "does not allow",
        ),
        (
            &usual,
            json!(["master_key_access"]),
            "requires `system_service`",
        ),
        (&system, json!(["nats_access"]), "requires `system_service`"),
        (
            &Value::Null,
            json!(["ca_management"]),
            "requires `system_service`",
        ),
        (
            &Value::Null,
            json!(["scan", "database_access"]),
            "requires `system_service`",
        ),
    ] {
        let (_, reply) = node
            .enroll(json!({ "enrollment_token": token, "capabilities": capabilities }))
            .await;
        assert!(
            reply["code"] == "enrollment_failed" && reply["message"].text().contains(cause),
            "{cause}: {reply}"
        );
    }
    assert_eq!(
        (
            node.db().count("services").await,
            node.db().count("enrollment_tokens WHERE uses > 0").await
        ),
        (1, 1)
    );
}

#[tokio::test]
async fn a_tokens_id_is_of_no_use_without_its_secret() {
    let (node, root) = start(Database::sqlite(), "").await;
    let first = root.enrollment_token(TOKENS, json!({})).await;
    root.enrollment_token(TOKENS, json!({})).await;
    node.db().execute("UPDATE enrollment_tokens SET hash = (SELECT hash FROM enrollment_tokens ORDER BY id DESC LIMIT 1)").await;
    assert_eq!(
        node.enroll(json!({ "enrollment_token": first })).await.1["code"],
        "enrollment_failed"
    );
}

#[apply(on_both_databases)]
async fn max_uses_holds_under_a_race(db: Database) {
    let (node, root) = start(db, "").await;
    let request = json!({ "enrollment_token": root.enrollment_token(TOKENS, json!({ "max_uses": 3 })).await });
    let racers = (0..10)
        .map(|_| (node.clone(), request.clone()))
        .map(async |(api, request)| api.enroll(request).await.1);
    let replies = racers.collect::<tokio::task::JoinSet<_>>().join_all().await;
    let told =
        |field: &str, value: &str| replies.iter().filter(|reply| reply[field] == value).count();
    assert_eq!(
        (
            told("status", "approved"),
            told("code", "enrollment_failed"),
            node.db().count("services").await
        ),
        (3, 7, 3)
    );
}

#[apply(on_both_databases)]
async fn a_repeated_enrollment_gets_the_same_service_and_spends_nothing(db: Database) {
    let (node, root) = start(db, "").await;
    let token = root
        .enrollment_token(TOKENS, json!({ "max_uses": 1 }))
        .await;
    let request = |key: String| json!({ "enrollment_token": token, "idempotency_key": key });
    assert_eq!(
        node.enroll(request("k".repeat(31))).await.1["code"],
        "invalid_input"
    );
    let (_, first) = node.enroll(request("k".repeat(32))).await;
    assert_eq!(
        (&first["status"], &first),
        (
            &json!("approved"),
            &node.enroll(request("k".repeat(32))).await.1
        )
    );
    assert_eq!(
        node.enroll(request("x".repeat(32))).await.1["code"],
        "enrollment_failed"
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
