//! Changing and removing services, and who may.

use super::*;

#[apply(on_both_databases)]
async fn a_change_reaches_the_open_socket_and_the_next_request(db: Database) {
    let (node, root) = start(db, "").await;
    let machine = Machine::with_grants(&root, &[global("viewer")]).await;
    let (caller, path) = (
        machine.forwarded_to(&node),
        format!("/services/{}", machine.id),
    );
    let mut socket = caller.socket().await;
    assert_eq!(socket.next().await["ping_interval"], 30);
    assert_eq!(
        caller
            .gate("GET", "http://wiki.test/hooks/x")
            .await
            .header("remote-user"),
        format!("service:{}", machine.id)
    );

    root.patch(&path, json!({ "ping_interval": 4 }))
        .await
        .invalid("ping_interval");
    root.patch(
        &path,
        json!({ "name": "Builder", "ping_interval": 60, "grants": [] }),
    )
    .await
    .ok();
    let settings = socket.next().await;
    assert_eq!(
        [&settings["name"], &settings["ping_interval"]],
        [&json!("Builder"), &json!(60)]
    );
    assert_eq!(caller.wiki("GET", "/").await, 403);
    node.narthex.sweep().await.unwrap();
    assert!(
        root.get("/services?q=BUILD")
            .await
            .ok()
            .each("last_seen_at")[0]
            .is_string()
    );
    root.post(&format!("{path}/reject"), Value::Null)
        .await
        .refused(409, "conflict");
}

#[apply(on_both_databases)]
async fn removing_a_service_or_its_project_closes_its_sockets_and_revokes_each_certificate(
    db: Database,
) {
    let (node, root) = start(db, "").await;
    root.post("/projects", json!({ "slug": "lab" })).await.ok();
    let token = root
        .enrollment_token(
            TOKENS,
            json!({ "project": "lab", "grants": [global("viewer")] }),
        )
        .await;
    for removed in ["/services/{id}", "/projects/lab"] {
        let machine = Machine::enroll(&node, json!({ "enrollment_token": token })).await;
        let first = machine.forwarded_to(&node);
        let mut socket = first.socket().await;
        socket.next().await;
        machine.certify(&mut socket, "renew_certificate").await;
        let one_time = first
            .post("/auth/one-time", json!({ "scope": "wiki:read" }))
            .await
            .ok();
        assert_eq!(machine.verdict_of_openssl(&node).await, ACCEPTED);

        root.delete(&removed.replace("{id}", &machine.id))
            .await
            .is(204);
        socket.is_closed_with("unauthenticated").await;
        for caller in [
            first,
            machine.forwarded_to(&node),
            node.with(&one_time["access_token"]),
        ] {
            assert_eq!(caller.wiki("GET", "/").await, 401);
        }
        assert!(
            machine
                .verdict_of_openssl(&node)
                .await
                .contains("certificate revoked")
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_removal_on_one_node_closes_the_socket_on_another() {
    let (node, root) = start(Database::postgres().await, "").await;
    let other = node.setup.peer().start_bare().await;
    let machine = Machine::with_grants(&root, &[]).await;
    let mut socket = machine.forwarded_to(&other).socket().await;
    socket.next().await;
    root.delete(&format!("/services/{}", machine.id)).await.ok();
    socket.is_closed_with("unauthenticated").await;
}

#[apply(on_both_databases)]
async fn a_projects_admin_reaches_its_own_services_and_tokens_and_no_others(db: Database) {
    let (node, root) = start(db, "").await;
    let admin = root.create_project("lab", "admin").await;
    let token = admin
        .enrollment_token(TOKENS, json!({ "project": "lab" }))
        .await;
    let own = Machine::enroll(&node, json!({ "enrollment_token": token })).await;
    let foreign = Machine::with_grants(&root, &[]).await.id;
    let system = node
        .enroll(json!({ "capabilities": ["system_service"] }))
        .await
        .1["service_id"]
        .text();
    assert_eq!(
        admin.get("/services").await.ok().each("id"),
        [own.id.as_str()]
    );
    assert_eq!(admin.get(TOKENS).await.ok().each("project"), ["lab"]);
    for (method, rest) in [
        ("GET", ""),
        ("PATCH", ""),
        ("DELETE", ""),
        ("POST", "/approve"),
        ("POST", "/reject"),
    ] {
        for (caller, path, status) in [
            (&admin, format!("/services/{foreign}"), 404),
            (&admin, format!("/system-services/{system}"), 403),
            (&root, format!("/services/{system}"), 404),
            (&root, format!("/system-services/{foreign}"), 404),
        ] {
            caller
                .call(method, &format!("{path}{rest}"), Value::Null)
                .await
                .is(status);
        }
    }
    let others = root.get(TOKENS).await.ok().each("id")[1].text();
    admin.delete(&format!("{TOKENS}/{others}")).await.is(404);
    admin
        .post(TOKENS, json!({ "name": "x" }))
        .await
        .refused(403, "forbidden");
    admin
        .post(SYSTEM_TOKENS, json!({ "name": "x" }))
        .await
        .refused(403, "forbidden");
    admin
        .post(
            TOKENS,
            json!({ "name": "x", "project": "lab", "grants": [global("viewer")] }),
        )
        .await
        .is(403);
    admin
        .patch(
            &format!("/services/{}", own.id),
            json!({ "grants": [global("viewer")] }),
        )
        .await
        .is(403);
}

#[tokio::test]
async fn a_service_is_no_way_to_more_than_its_admin_holds() {
    let (_node, root) = start(Database::sqlite(), "").await;
    let keeper = root
        .create_with(
            "keeper",
            &[
                "narthex.services:*",
                "narthex.enrollment:*",
                "narthex.access:grant",
            ],
        )
        .await;
    let path = format!(
        "/services/{}",
        Machine::with_grants(&root, &[global("viewer")]).await.id
    );
    keeper
        .post(TOKENS, json!({ "name": "x", "grants": [global("viewer")] }))
        .await
        .refused(403, "escalation");
    for grants in [json!([global("viewer"), global("admin")]), json!([])] {
        keeper
            .patch(&path, json!({ "grants": grants }))
            .await
            .refused(403, "escalation");
    }
    keeper
        .patch(&path, json!({ "name": "x", "grants": [global("viewer")] }))
        .await
        .ok();
}

#[tokio::test]
async fn the_capabilities_that_give_secrets_are_handed_out_only_with_escalate() {
    let (node, root) = start(Database::sqlite(), "").await;
    let keeper = root
        .create_with(
            "keeper",
            &["narthex.system_services:*", "narthex.enrollment:*"],
        )
        .await;
    let asked = json!({ "capabilities": ["system_service", "master_key_access"] });
    keeper
        .post(
            SYSTEM_TOKENS,
            json!({ "name": "x", "allowed_capabilities": ["ca_management"] }),
        )
        .await
        .is(403);
    let unlisted =
        json!({ "enrollment_token": keeper.enrollment_token(SYSTEM_TOKENS, json!({})).await });
    assert_eq!(
        node.enroll(merged(asked.clone(), unlisted)).await.1["code"],
        "enrollment_failed"
    );
    let approval = format!(
        "/system-services/{}/approve",
        node.enroll(asked).await.1["service_id"].text()
    );
    keeper.post(&approval, Value::Null).await.is(403);
    root.post(&approval, Value::Null).await.ok();
}
