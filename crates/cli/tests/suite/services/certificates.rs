//! The certificate authority, as `openssl` judges it.

use super::*;

async fn greeted(machine: &Machine, node: &Node) -> Socket {
    let mut socket = machine.forwarded_to(node).socket().await;
    assert_eq!(socket.next().await["type"], "service_settings");
    socket
}

#[apply(on_both_databases)]
async fn a_csr_gives_its_key_and_nothing_that_it_asks_for(db: Database) {
    let (node, root) = start(db, "").await;
    let machine = Machine::with_grants(&root, &[]).await;
    let mut socket = greeted(&machine, &node).await;
    let greedy = "-subj /CN=root/O=Admins -addext basicConstraints=critical,CA:TRUE -addext keyUsage=keyCertSign \
                  -addext subjectAltName=DNS:bank.test -addext extendedKeyUsage=serverAuth";
    for key in ["ec -pkeyopt ec_paramgen_curve:P-384", "ed25519", "rsa:2048"] {
        machine.openssl(&format!(
            "req -new -newkey {key} -nodes -keyout key.pem -out csr.pem {greedy}"
        ));
        machine.certify(&mut socket, "renew_certificate").await;
        let text = machine.openssl("x509 -in cert.pem -noout -text -nameopt RFC2253");
        for there in [
            &format!("Subject: CN={}\n", machine.id),
            "CA:FALSE",
            "TLS Web Client Authentication\n",
        ] {
            assert!(text.contains(there), "{text}");
        }
        assert!(
            ["bank.test", "Server", "Certificate Sign", "Admins"]
                .iter()
                .all(|asked| !text.contains(asked)),
            "{text}"
        );
        assert_eq!(
            machine.openssl("x509 -in cert.pem -noout -pubkey"),
            machine.openssl("pkey -in key.pem -pubout")
        );
        assert_eq!(machine.verdict_of_openssl(&node).await, ACCEPTED);
    }
    assert!(
        machine
            .openssl("x509 -in ca.crt -noout -text")
            .contains("P-256")
    );
}

#[tokio::test]
async fn a_csr_that_does_not_prove_a_good_key_is_refused() {
    let (node, root) = start(Database::sqlite(), "").await;
    let machine = Machine::with_grants(&root, &[]).await;
    let mut socket = greeted(&machine, &node).await;
    machine.openssl("req -in csr.pem -outform DER -out csr.der");
    let mut der = std::fs::read(machine.folder.path().join("csr.der")).unwrap();
    *der.last_mut().unwrap() ^= 1;
    std::fs::write(machine.folder.path().join("csr.der"), der).unwrap();
    let unsigned = machine.openssl("req -in csr.der -inform DER");
    let weak = machine.openssl("req -new -newkey rsa:1024 -nodes -keyout weak.pem -subj /CN=x");
    for csr_pem in [unsigned, weak, machine.read("cert.pem"), "noise".to_owned()] {
        let reply = socket
            .ask(json!({ "type": "renew_certificate", "csr_pem": csr_pem }))
            .await;
        assert!(
            reply["code"] == "invalid_input" && reply["message"].text().starts_with("csr_pem"),
            "{reply}"
        );
    }
}

#[apply(on_both_databases)]
async fn a_certificate_lasts_seven_days_and_then_its_socket_closes(db: Database) {
    let (node, root) = start(db, "").await;
    let machine = Machine::with_grants(&root, &[]).await;
    let (caller, mut socket) = (machine.forwarded_to(&node), greeted(&machine, &node).await);
    node.advance(7 * DAY - 2 * SECOND);
    assert!(caller.is_signed_in().await);
    node.advance(2 * SECOND);
    assert!(!caller.is_signed_in().await);
    let late = socket
        .ask(json!({ "type": "renew_certificate", "csr_pem": machine.read("csr.pem") }))
        .await;
    assert_eq!(late["code"], "unauthenticated");
}

#[apply(on_both_databases)]
async fn no_certificate_outlives_its_authority_and_one_that_nears_its_end_is_replaced(
    db: Database,
) {
    let (node, root) = start(db, "services.ca_ttl = '2d'").await;
    let machine = Machine::with_grants(&root, &[]).await;
    let mut socket = greeted(&machine, &node).await;
    let end = root.get("/pki").await.ok().each("expires_at");
    assert_eq!(
        [machine.certify(&mut socket, "renew_certificate").await["not_after"].clone()],
        *end
    );
    node.advance(DAY + HOUR);
    assert!(
        machine.certify(&mut socket, "renew_certificate").await["not_after"].text() > end[0].text()
    );
    assert_eq!(socket.next().await["type"], "ca_bundle_updated");
}

#[apply(on_both_databases)]
async fn after_a_rotation_the_old_authority_is_trusted_until_its_certificates_end(db: Database) {
    let (node, root) = start(db, "").await;
    let (old, removed) = (
        Machine::with_grants(&root, &[]).await,
        Machine::with_grants(&root, &[]).await,
    );
    let mut socket = greeted(&old, &node).await;
    root.post("/pki/rotate", Value::Null).await.ok();
    let authorities = async || node.get("/pki/ca.crt").await.text;
    assert_eq!(socket.next().await["ca_bundle_pem"], authorities().await);
    root.delete(&format!("/services/{}", removed.id)).await.ok();
    let new = Machine::with_grants(&root, &[]).await;
    assert_ne!(
        new.openssl("x509 -in cert.pem -noout -issuer"),
        old.openssl("x509 -in cert.pem -noout -issuer")
    );
    for machine in [&old, &new] {
        assert!(machine.forwarded_to(&node).is_signed_in().await);
        assert_eq!(machine.verdict_of_openssl(&node).await, ACCEPTED);
    }
    assert!(
        removed
            .verdict_of_openssl(&node)
            .await
            .contains("certificate revoked")
    );

    node.advance(7 * DAY);
    assert_eq!(authorities().await.matches("BEGIN CERTIFICATE").count(), 1);
    assert_eq!(
        node.get("/pki/ca.crl")
            .await
            .text
            .matches("BEGIN X509 CRL")
            .count(),
        1
    );
}

#[apply(on_both_databases)]
async fn those_who_first_need_the_authority_at_once_get_the_same_one(db: Database) {
    let (node, _) = start(db, "").await;
    let replies = race((0..6).map(|_| node.get("/pki/ca.crt"))).await;
    assert!(
        replies
            .iter()
            .all(|reply| reply.status == 200 && reply.text == replies[0].text)
    );
    assert_eq!(
        node.db()
            .count("authorities WHERE private_key LIKE 'ENC:v2:%'")
            .await,
        1
    );
}

#[tokio::test]
async fn ca_management_lets_a_system_service_rotate_and_nothing_else() {
    let (node, root) = start(Database::sqlite(), "").await;
    let token = root.enrollment_token(SYSTEM_TOKENS, json!({})).await;
    let enroll = |capabilities| {
        Machine::enroll(
            &node,
            json!({ "enrollment_token": token, "capabilities": capabilities }),
        )
    };
    let (keeper, other) = (
        enroll(json!(["system_service", "ca_management"])).await,
        enroll(json!(["system_service"])).await,
    );
    other
        .forwarded_to(&node)
        .post("/pki/rotate", Value::Null)
        .await
        .refused(403, "forbidden");
    let reply = greeted(&keeper, &node)
        .await
        .ask(json!({ "type": "request_ca_rotation" }))
        .await;
    assert_eq!(reply["type"], "ca_bundle_updated");
    assert_eq!(
        keeper.forwarded_to(&node).get("/auth/whoami").await.ok()["permissions"],
        json!(["narthex.pki:write"])
    );
}

#[tokio::test]
async fn a_service_gets_only_so_many_certificates_a_minute() {
    let (node, root) = start(Database::sqlite(), "").await;
    let machine = Machine::with_grants(&root, &[]).await;
    let mut socket = greeted(&machine, &node).await;
    for _ in 1..20 {
        machine.certify(&mut socket, "renew_certificate").await;
    }
    assert_eq!(
        socket
            .ask(json!({ "type": "renew_certificate", "csr_pem": machine.read("csr.pem") }))
            .await["code"],
        "throttled"
    );
}
