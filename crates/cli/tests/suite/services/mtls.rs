//! Certificates in the TLS handshake, and by way of a proxy.

use std::process::Command;

use super::*;

/// A machine that enrolled at a node, which has since been started again with TLS and this config.
async fn with_tls(db: Database, toml: &str) -> (Node, Person, Machine) {
    let (node, root) = Node::start(db).await;
    let machine = Machine::with_grants(&root, &[global("viewer")]).await;
    let node = node.stop().await.config(toml).with_tls().start_bare().await;
    let root = node.sign_in("root").await;
    (node, root, machine)
}

fn direct(machine: &Machine, narthex: &Api) -> Api {
    narthex.with_identity(&(machine.read("cert.pem") + &machine.read("key.pem")))
}

/// Gives the machine a certificate with the same names and serial, by an authority of its own making.
fn forge(machine: &Machine) {
    let field = |name| {
        machine.openssl(&format!(
            "x509 -in cert.pem -noout -nameopt RFC2253 -{name}"
        ))
    };
    let (issuer, serial) = (
        field("issuer").replace("issuer=", ""),
        field("serial").replace("serial=", "0x"),
    );
    machine.write(
        "ca.cnf",
        &format!("[req]\nprompt=no\ndistinguished_name=dn\n[dn]\n{issuer}"),
    );
    machine
        .openssl("req -x509 -config ca.cnf -newkey ed25519 -nodes -keyout ca.key -out fake-ca.pem -addext subjectKeyIdentifier=hash");
    machine.openssl(&format!(
        "req -x509 -key key.pem -CA fake-ca.pem -CAkey ca.key -subj /CN={} -set_serial {serial} -out cert.pem \
         -addext basicConstraints=CA:FALSE", machine.id
    ));
}

/// The body and then the status that `curl` gets with the machine's certificate.
fn curl(machine: &Machine, server_ca: &std::path::Path, url: &str) -> String {
    let mut curl = Command::new("curl");
    curl.current_dir(&machine.folder)
        .args("-s -w %{http_code} --cert cert.pem --key key.pem --cacert".split(' '));
    output_of(curl.arg(server_ca).arg(url))
}

#[apply(on_both_databases)]
async fn a_removed_service_is_refused_at_its_next_request_on_the_same_connection(db: Database) {
    let (node, root, machine) = with_tls(db, "").await;
    let whoami = curl(
        &machine,
        &node.db().folder.path().join("cert.pem"),
        &format!("{}/api/v1/auth/whoami", node.url),
    );
    assert!(
        whoami.contains(&format!(r#""username":"service:{}""#, machine.id))
            && whoami.ends_with("200"),
        "{whoami}"
    );
    let caller = direct(&machine, &node);
    assert!(caller.may(json!("wiki:read")).await && !caller.may(json!("wiki:write")).await);
    caller
        .post("/users/me/tokens", json!({ "name": "x" }))
        .await
        .refused(403, "credential_not_allowed");
    root.delete(&format!("/services/{}", machine.id)).await.ok();
    assert!(!caller.is_signed_in().await);
}

#[tokio::test]
async fn a_look_alike_issuer_passes_neither_directly_nor_in_a_header() {
    let (node, _, machine) = with_tls(Database::sqlite(), "").await;
    forge(&machine);
    direct(&machine, &node)
        .get("/auth/whoami")
        .await
        .refused(401, "unauthenticated");
    let node = node.stop().await.config(BY_HEADER).start_bare().await;
    assert!(!machine.forwarded_to(&node).is_signed_in().await);
}

#[tokio::test]
async fn a_header_counts_only_if_it_is_configured_and_comes_from_a_trusted_proxy() {
    let (mut node, root) = Node::start(Database::sqlite()).await;
    let machine = Machine::with_grants(&root, &[global("viewer")]).await;
    for (config, counts) in [
        (String::new(), false),
        (
            format!("trusted_proxies = ['192.0.2.1']\n{BY_HEADER}"),
            false,
        ),
        (BY_HEADER.to_owned(), true),
    ] {
        node = node.stop().await.config(&config).start_bare().await;
        let caller = machine.forwarded_to(&node);
        assert_eq!(
            (
                caller.is_signed_in().await,
                caller.wiki("GET", "/").await == 200
            ),
            (counts, counts),
            "{config}"
        );
    }
    assert!(!node.header("x-client-cert", "noise!").is_signed_in().await);
}

#[apply(on_both_databases)]
async fn names_count_only_with_the_issuer_and_serial_of_a_live_certificate(db: Database) {
    let (node, root) = start(db, "").await;
    let (machine, other) = (
        Machine::with_grants(&root, &[]).await,
        Machine::with_grants(&root, &[]).await,
    );
    let field = |name: &str| {
        machine.openssl(&format!(
            "x509 -in cert.pem -noout -nameopt RFC2253 -{name}"
        ))[name.len() + 1..]
            .to_owned()
    };
    let (subject, issuer, serial) = (field("subject"), field("issuer"), field("serial"));
    let named = |subject: &str, issuer: &str, serial: &str| {
        node.header(
            "x-client-cert",
            &format!(r#"Subject="{subject}";Issuer="{issuer}";Serial="{serial}""#),
        )
    };
    assert!(named(&subject, &issuer, &serial).is_signed_in().await);
    for wrong in [
        named(&subject, &issuer, "01"),
        named(&subject, "CN=Narthex CA", &serial),
        named(&format!("CN={}", other.id), &issuer, &serial),
        node.header(
            "x-client-cert",
            &format!(r#"Subject="{subject}";Issuer="{issuer}""#),
        ),
    ] {
        assert!(!wrong.is_signed_in().await);
    }
    root.delete(&format!("/services/{}", machine.id)).await.ok();
    assert!(!named(&subject, &issuer, &serial).is_signed_in().await);
}

#[tokio::test]
async fn a_proxys_own_certificate_never_stands_for_the_caller() {
    let (mut node, _, machine) = with_tls(Database::sqlite(), "").await;
    let proxy = direct(&machine, &node);
    assert!(proxy.is_signed_in().await && !proxy.from("203.0.113.7").is_signed_in().await);
    assert!(
        !proxy
            .header("origin", "https://evil.test")
            .is_signed_in()
            .await
    );
    assert_eq!(proxy.wiki("GET", "/").await, 401);
    Reply::to(
        proxy
            .request("GET", "/gate/envoy/")
            .header("host", "wiki.test"),
    )
    .await
    .is(401);
    for config in ["trusted_proxies = ['127.0.0.1']", BY_HEADER] {
        node = node
            .stop()
            .await
            .config(config)
            .with_tls()
            .start_bare()
            .await;
        assert!(!direct(&machine, &node).is_signed_in().await, "{config}");
    }
}

#[tokio::test]
async fn a_system_services_secrets_do_not_go_through_a_proxy() {
    let setup = Setup::new(Database::sqlite()).env("NATS", "nats://secret");
    let (node, root) = setup
        .config(&format!(
            "{BY_HEADER}\nservices.credentials.nats_access_env = 'NATS'"
        ))
        .start()
        .await;
    let token = root.enrollment_token(SYSTEM_TOKENS, json!({})).await;
    let machine = Machine::enroll(
        &node,
        json!({ "enrollment_token": token, "capabilities": ["system_service", "nats_access"] }),
    )
    .await;
    let mut socket = machine.forwarded_to(&node).socket().await;
    assert_eq!(
        [
            &socket.next().await["type"],
            &socket.ask(json!({ "type": "ping" })).await["type"]
        ],
        ["service_settings", "pong"]
    );
}

#[apply(through_each_proxy)]
async fn no_recipe_lets_a_forged_header_through(proxy: Proxy) {
    let port = free_port();
    let config = format!("{BY_HEADER}\n{}", Proxy::narthex_toml("localhost", port));
    let (node, root) = Setup::new(Database::sqlite()).config(&config).start().await;
    let _proxy = proxy
        .start(&node.url, "localhost", port, Some(echo_app().await))
        .await;
    let (forger, site) = (
        Machine::with_grants(&root, &[global("viewer")])
            .await
            .forwarded_to(&node),
        format!("http://localhost:{port}"),
    );
    forger.gate("GET", &format!("{site}/x")).await.ok();
    forger.at(&site).fetch("/x").await.is(401);
}

#[tokio::test(flavor = "multi_thread")]
async fn nginx_takes_our_authority_and_list_and_forwards_a_certificate_to_the_api_and_the_gate() {
    let (port, folder) = (free_port(), tempfile::tempdir().unwrap());
    let site = format!("https://localhost:{port}");
    let (node, root) = start(Database::sqlite(), &format!("[apps.demo]\nurl = '{site}'")).await;
    let enroll = async || Machine::with_grants(&root, &[global("viewer")]).await;
    let (before_rotation, listed) = (enroll().await, enroll().await);
    root.post("/pki/rotate", Value::Null).await.ok();
    root.delete(&format!("/services/{}", listed.id)).await.ok();
    certify_localhost(folder.path());
    for name in ["ca.crt", "ca.crl"] {
        std::fs::write(
            folder.path().join(name),
            node.get(&format!("/pki/{name}")).await.text,
        )
        .unwrap();
    }
    let server_ca = folder.path().join("cert.pem");
    let _nginx = Proxy::start_mtls(folder, &node.url, port, echo_app().await).await;
    let get = |machine: &Machine, path: &str| curl(machine, &server_ca, &format!("{site}{path}"));

    // One command on a new machine.
    let new = Machine {
        id: String::new(),
        secret: Value::Null,
        folder: tempfile::tempdir().unwrap(),
    };
    new.write(
        "token",
        &root
            .enrollment_token(TOKENS, json!({ "grants": [global("viewer")] }))
            .await
            .text(),
    );
    let agent = format!(
        "agent --server {site}/auth --dir . --token-file token --ca-file {} --once",
        server_ca.display()
    );
    output_of(&mut narthex(new.folder.path(), &agent));
    for machine in [&new, &before_rotation] {
        for path in ["/x", "/auth/api/v1/auth/whoami"] {
            let reply = get(machine, path);
            assert!(
                reply.contains(r#""service:"#) && reply.ends_with("200"),
                "{reply}"
            );
        }
    }
    assert!(get(&listed, "/x").ends_with("400") && get(&new, "/auth/gate").ends_with("404"));
    assert!(
        !before_rotation
            .forwarded_to(&node)
            .at(&format!("{site}/auth"))
            .is_signed_in()
            .await
    );

    // nginx's list is out of date now, and Narthex still knows.
    root.delete(&format!("/services/{}", before_rotation.id))
        .await
        .ok();
    assert!(get(&before_rotation, "/x").ends_with("401"));
}
