//! The service socket: who may send what.

use super::*;

#[apply(on_both_databases)]
async fn each_level_may_send_its_own_messages_and_no_others(db: Database) {
    let (node, root) = start(db, "").await;
    let machine = Machine::with_grants(&root, &[]).await;
    let (enroll, ping) = (
        json!({ "type": "enroll", "hostname": "x" }),
        json!({ "type": "ping" }),
    );
    let with_csr = |kind| json!({ "type": kind, "csr_pem": machine.read("csr.pem") });
    let (request, renew, rotate) = (
        with_csr("request_certificate"),
        with_csr("renew_certificate"),
        json!({ "type": "request_ca_rotation" }),
    );
    for (caller, greeting, refused) in [
        (node.clone(), None, vec![&request, &renew, &ping, &rotate]),
        (
            node.with(&machine.secret),
            Some("approved"),
            vec![&enroll, &renew, &ping, &rotate],
        ),
        (
            machine.forwarded_to(&node),
            Some("service_settings"),
            vec![&enroll, &request, &rotate],
        ),
    ] {
        let mut socket = caller.socket().await;
        if let Some(greeting) = greeting {
            assert_eq!(socket.next().await["type"], greeting);
        }
        for message in refused {
            assert_eq!(
                socket.ask(message.clone()).await["code"],
                "forbidden",
                "{greeting:?}: {message}"
            );
        }
    }
    assert!(!node.with(&machine.secret).is_signed_in().await);
    assert_eq!(root.try_socket("").await.err().unwrap().0, 401);
}

#[apply(on_both_databases)]
async fn another_services_id_looks_exactly_like_an_unknown_secret(db: Database) {
    let (node, root) = start(db, "").await;
    let (own, other) = (
        Machine::with_grants(&root, &[]).await,
        Machine::with_grants(&root, &[]).await,
    );
    let as_service = |machine: &Machine| format!("?service_id={}", machine.id);
    node.with(&own.secret)
        .try_socket(&as_service(&own))
        .await
        .unwrap();
    root.delete(&format!("/services/{}", other.id)).await.ok();
    let unknown = node.with(&other.secret).try_socket("").await.err().unwrap();
    assert_eq!(unknown.0, 401);
    for caller in [node.with(&own.secret), own.forwarded_to(&node)] {
        assert_eq!(
            caller.try_socket(&as_service(&other)).await.err().unwrap(),
            unknown
        );
    }
}

#[apply(on_both_databases)]
async fn the_secret_lasts_until_a_certificate_is_used_and_takes_its_other_certificates_with_it(
    db: Database,
) {
    let (node, root) = start(db, "").await;
    let machine = Machine::with_grants(&root, &[]).await;
    let lost = machine.forwarded_to(&node);
    let mut socket = node.with(&machine.secret).socket().await;
    socket.next().await;
    machine.certify(&mut socket, "request_certificate").await;

    assert!(machine.forwarded_to(&node).is_signed_in().await);
    socket.is_closed_with("unauthenticated").await;
    assert_eq!(
        node.with(&machine.secret)
            .try_socket("")
            .await
            .err()
            .unwrap()
            .0,
        401
    );
    assert!(!lost.is_signed_in().await);
}

#[tokio::test]
async fn a_bad_message_gets_an_error_and_too_many_or_too_large_ones_close_the_socket() {
    let (node, _) = start(Database::sqlite(), "").await;
    let mut socket = node.socket().await;
    let large = json!({ "type": "enroll", "hostname": "x".repeat(1_000_000) }).to_string();
    let bad = [
        "",
        "[]",
        r#"{"type": "nonesuch"}"#,
        r#"{"type": "enroll"}"#,
        r#"{"type": "enroll", "hostname": "a\u0000"}"#,
        &large,
    ];
    for text in bad.iter().cycle().take(30) {
        socket.send((*text).to_owned()).await;
        assert_eq!(socket.next().await["code"], "invalid_input");
    }
    socket.send(String::new()).await;
    socket.is_closed_with("throttled").await;

    let mut socket = node.socket().await;
    socket.send("x".repeat((1 << 20) + 1)).await;
    let reply = socket.next().await;
    // The rest of the message is never read, so the reset may overtake the error.
    assert!(reply.is_null() || reply["code"] == "too_large", "{reply}");
    node.get("/ws/service").await.invalid("WebSocket");
}

#[tokio::test]
async fn a_socket_that_does_not_enroll_within_thirty_seconds_is_closed() {
    let (node, _) = start(Database::sqlite(), "").await;
    let mut socket = node.socket().await;
    socket.ask(json!({ "type": "ping" })).await;
    tokio::time::pause();
    tokio::time::advance(30 * SECOND).await;
    tokio::time::resume();
    socket.is_closed_with("request_timeout").await;
}

#[tokio::test]
async fn one_address_can_hold_only_so_many_anonymous_sockets() {
    let (node, _) = start(Database::sqlite(), "").await;
    let mut held = Vec::new();
    for _ in 0..250 {
        held.push(node.socket().await);
    }
    assert_eq!(node.try_socket("").await.err().unwrap().0, 503);
    node.from("203.0.113.7").socket().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn another_websocket_client_speaks_the_documented_protocol_over_mtls() {
    let config =
        "services.credentials = { nats_access_env = 'NATS', database_access_env = 'NATS' }";
    let setup = Setup::new(Database::sqlite()).config(config);
    let (node, root) = setup.env("NATS", "nats://secret").with_tls().start().await;
    let token = root.enrollment_token(SYSTEM_TOKENS, json!({})).await;
    let mut script = node_script("service.js");
    script
        .current_dir(node.db().folder.path())
        .env("NARTHEX", &node.url)
        .env("TOKEN", token.text());
    assert_eq!(output_of(&mut script), "every step held");
    assert_eq!(
        root.get("/audit?action=service.credentials")
            .await
            .ok()
            .each("detail"),
        ["nats_access"]
    );
}
