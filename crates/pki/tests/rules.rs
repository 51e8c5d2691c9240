//! Enrolling with a token, and what a reload does to a socket.
#![expect(clippy::unwrap_used, reason = "a failed set-up fails the test")]

use narthex_guard::internal::ShownCertificate;
use narthex_identity::need::{OfProjects, OfSystem, Tier};
use narthex_testing::*;

/// The secret of a new enrollment token.
async fn make_token<T: Tier>(admin: &Caller, changes: Value) -> Value {
    let (narthex, permit) = (admin.narthex(), admin.permit(()).await.unwrap());
    let new = input(merged(json!({ "name": "test" }), changes));
    let made = narthex
        .services()
        .create_enrollment_token::<T>(&permit, new)
        .await;
    json!(made.unwrap().secret)
}

async fn revoke_last_token(admin: &Caller) {
    let (narthex, page) = (admin.narthex(), Default::default());
    let services = narthex.services();
    let permit = admin.permit(()).await.unwrap();
    let tokens = services
        .list_enrollment_tokens::<OfProjects>(&permit, &page)
        .await;
    let (last, permit) = (
        tokens.unwrap().items.pop().unwrap(),
        admin.permit(()).await.unwrap(),
    );
    services
        .revoke_enrollment_token::<OfProjects>(&permit, last.id)
        .await
        .unwrap();
}

/// Sends `enroll` on a new socket.
fn enroll(machine: &Caller, changes: Value) -> Pending {
    let (narthex, sender) = (machine.narthex(), machine.sender());
    let usual = json!({ "type": "enroll", "hostname": "worker-1", "capabilities": [] });
    Outcome::of(async move {
        let mut socket = narthex
            .services()
            .open_socket(sender, None, None, None)
            .await?;
        narthex
            .services()
            .handle(&mut socket, input(merged(usual, changes)))
            .await
    })
}

#[apply(on_both_databases)]
async fn a_refused_enrollment_says_why_and_leaves_nothing_behind(db: Database) {
    let (node, root) = Node::start(db).await;
    let token = |changes| make_token::<OfProjects>(&root, changes);
    let (usual, system) = (
        token(json!({})).await,
        make_token::<OfSystem>(&root, json!({ "allowed_capabilities": ["nats_access"] })).await,
    );
    let (expired, spent, revoked) = (
        token(json!({ "expires_in": 60 })).await,
        token(json!({ "max_uses": 1 })).await,
        token(json!({})).await,
    );
    revoke_last_token(&root).await;
    enroll(&node, json!({ "enrollment_token": spent }))
        .await
        .ok();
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
        let outcome = enroll(
            &node,
            json!({ "enrollment_token": token, "capabilities": capabilities }),
        )
        .await;
        let detail = outcome.refused(Code::EnrollmentFailed);
        assert!(detail.contains(cause), "{cause}: {detail}");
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
    let (node, root) = Node::start(Database::sqlite()).await;
    let first = make_token::<OfProjects>(&root, json!({})).await;
    make_token::<OfProjects>(&root, json!({})).await;
    node.db().execute("UPDATE enrollment_tokens SET hash = (SELECT hash FROM enrollment_tokens ORDER BY id DESC LIMIT 1)").await;
    enroll(&node, json!({ "enrollment_token": first }))
        .await
        .refused(Code::EnrollmentFailed);
}

#[apply(on_both_databases)]
async fn max_uses_holds_under_a_race(db: Database) {
    let (node, root) = Node::start(db).await;
    let request = json!({ "enrollment_token": make_token::<OfProjects>(&root, json!({ "max_uses": 3 })).await });
    let outcomes = race((0..10).map(|_| enroll(&node, request.clone()))).await;
    let (won, lost): (Vec<_>, Vec<_>) = outcomes.iter().partition(|it| it.status() == 200);
    assert!(won.iter().all(|it| it.ok()["status"] == "approved"));
    assert!(
        lost.iter()
            .all(|it| it.error().code() == Code::EnrollmentFailed)
    );
    assert_eq!((won.len(), node.db().count("services").await), (3, 3));
}

#[apply(on_both_databases)]
async fn a_repeated_enrollment_gets_the_same_service_and_spends_nothing(db: Database) {
    let (node, root) = Node::start(db).await;
    let token = make_token::<OfProjects>(&root, json!({ "max_uses": 1 })).await;
    let request = |key: String| json!({ "enrollment_token": token, "idempotency_key": key });
    enroll(&node, request("k".repeat(31)))
        .await
        .refused(Code::InvalidInput);
    let first = enroll(&node, request("k".repeat(32))).await.ok();
    assert_eq!(first["status"], "approved");
    assert_eq!(enroll(&node, request("k".repeat(32))).await.ok(), first);
    enroll(&node, request("x".repeat(32)))
        .await
        .refused(Code::EnrollmentFailed);
}

/// Enrolls a system service, and gives the certificate that it would show.
async fn certified_system_service(node: &Node, admin: &Caller) -> ShownCertificate {
    let token =
        make_token::<OfSystem>(admin, json!({ "allowed_capabilities": ["nats_access"] })).await;
    let request =
        json!({ "enrollment_token": token, "capabilities": ["system_service", "nats_access"] });
    let secret = enroll(node, request).await.ok()["enrollment_secret"].text();
    let (services, folder) = (node.narthex.services(), node.db().folder.path());
    let csr = openssl(
        folder,
        "req -new -newkey ed25519 -nodes -subj /CN=any -keyout key.pem",
    );
    let mut socket = services
        .open_socket(node.sender(), None, Some(&secret), None)
        .await
        .unwrap();
    let request = input(json!({ "type": "request_certificate", "csr_pem": csr }));
    let reply = json!(services.handle(&mut socket, request).await.unwrap());
    std::fs::write(folder.join("cert.pem"), reply["cert_pem"].text()).unwrap();
    openssl(folder, "x509 -in cert.pem -outform der -out cert.der");
    ShownCertificate::Direct(std::fs::read(folder.join("cert.der")).unwrap().into())
}

#[tokio::test]
async fn a_socket_outlasts_a_reload_and_hears_a_new_credential_unless_other_proxies_are_trusted() {
    let config = "services.credentials.nats_access_env = 'NATS'";
    let setup = Setup::new(Database::sqlite()).config(config);
    let (node, root) = setup.env("NATS", "first").start().await;
    let (services, certificate) = (
        node.narthex.services(),
        certified_system_service(&node, &root).await,
    );
    let mut socket = services
        .open_socket(node.sender(), Some(certificate), None, None)
        .await
        .unwrap();
    let mut heard = async || {
        services
            .pending_messages(&mut socket)
            .await
            .map(|all| json!(all))
    };
    assert_eq!(
        heard().await.unwrap()[1]["credentials"]["nats_access"],
        "first"
    );

    node.reload(|setup| setup).await.unwrap();
    assert_eq!(heard().await.unwrap(), json!([]));
    node.reload(|setup| setup.env("NATS", "second"))
        .await
        .unwrap();
    assert_eq!(
        heard().await.unwrap()[0]["credentials"]["nats_access"],
        "second"
    );

    node.reload(|setup| setup.config("trusted_proxies = []"))
        .await
        .unwrap();
    assert_eq!(heard().await.unwrap_err().code(), Code::Overloaded);
}
