//! The real binary, real peers and a real browser. The steps are in `tests/node`.

use tempfile::TempDir;

use crate::harness::*;

#[apply(through_each_proxy)]
async fn a_newcomer_sets_up_signs_in_at_an_app_and_is_refused_after_signing_out(proxy: Proxy) {
    // Another site than Narthex's, to which no cookie of Narthex's is sent.
    const HOST: &str = "demo.localhost";
    let (db, port) = (Database::sqlite(), free_port());
    let config = Proxy::narthex_toml(HOST, port);
    std::fs::write(db.folder.path().join("narthex.toml"), config).unwrap();
    let server = Process::serve(&db).await;
    let as_in_the_readme = proxy == Proxy::Nginx;
    let app = if as_in_the_readme {
        None
    } else {
        Some(echo_app().await)
    };
    let _proxy = proxy.start(&server.url, HOST, port, app).await;

    let mut node = node_script("newcomer.js");
    node.env("SETUP_LINK", server.setup_link().await);
    node.env("APP_URL", format!("http://{HOST}:{port}"));
    node.envs(as_in_the_readme.then_some(("INSPECT", "1")));
    assert_eq!(output_of(&mut node), "every step held");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_person_signs_in_through_each_kind_of_realm_and_loses_a_role_that_ends_upstream() {
    let (db, port) = (Database::sqlite(), free_port());
    let (directory, idp) = (Directory::start().await, Idp::start().await);
    let provider = Provider::start(&format!("http://localhost:{port}")).await;
    for name in ["root", "bob"] {
        provider.account(name, json!({})).await;
    }
    let map = "role_map.staff = 'operator'";
    let config = [directory.realm(map), provider.realm(map), idp.realm(map)];
    std::fs::write(db.folder.path().join("narthex.toml"), config.concat()).unwrap();
    let mut serve = db.command("serve");
    serve
        .env("BIND_PASSWORD", BIND_PASSWORD)
        .env("CLIENT_SECRET", CLIENT_SECRET);
    let server = Process::spawn(serve, port).await;
    idp.register(&server, json!({ "assertion.encryption": true }))
        .await;

    let mut node = node_script("realms.js");
    node.env("SETUP_LINK", server.setup_link().await)
        .env("INSPECT", "1");
    node.env("SECRETS_FILE", db.folder.path().join("totp.json"));
    assert_eq!(output_of(node.env("STAGE", "first")), "every step held");
    directory.membership("delete", "staff", ADA_DN);
    provider.account("ada", json!({ "groups": [] })).await;
    idp.set_groups(&["alumni"]);
    assert_eq!(output_of(node.env("STAGE", "again")), "every step held");
    assert_eq!(
        (db.count("users").await, db.count("identities").await),
        (5, 5)
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn an_operator_does_each_task_in_the_console_and_every_page_passes_inspection() {
    let (db, mail) = (Database::sqlite(), MailServer::start().await);
    std::fs::write(db.folder.path().join("narthex.toml"), mail.config()).unwrap();
    let server = Process::serve(&db).await;
    let _waiting = server
        .enroll(json!({ "hostname": "build-01", "capabilities": ["builds"] }))
        .await;
    let mut node = node_script("console.js");
    node.env("SETUP_LINK", server.setup_link().await)
        .env("INBOX", mail.inbox())
        .env("INSPECT", "1");
    assert_eq!(output_of(&mut node), "every step held");
}

#[tokio::test(flavor = "multi_thread")]
async fn an_operator_admits_only_finance_with_two_factors_from_the_office_in_the_console_alone() {
    for proxy in [Proxy::Nginx, Proxy::Caddy] {
        let (db, port, folder) = (Database::sqlite(), free_port(), TempDir::new().unwrap());
        let server = Process::serve(&db).await;
        Recipe::current(proxy).write(
            folder.path(),
            &server.url,
            "books.localhost",
            port,
            Some(echo_app().await),
        );
        let _proxy = RunningProxy::spawn(proxy.command(), folder);
        await_port(port).await;

        let mut node = node_script("admission.js");
        node.env("SETUP_LINK", server.setup_link().await)
            .env("APP_URL", format!("http://books.localhost:{port}"));
        node.envs((proxy == Proxy::Nginx).then_some(("INSPECT", "1")));
        assert_eq!(output_of(&mut node), "every step held");
    }
}
