//! SIGHUP takes in a new config and its files, and keeps the old if they are bad.

use std::{fs, process::Command};

use crate::harness::*;

const WIKI: &str = "[apps.wiki]\nurl = 'http://wiki.test'\n";

#[apply(on_both_databases)]
async fn new_roles_routes_and_permissions_files_hold_for_callers_who_are_cached(db: Database) {
    let write = |name: &str, text: &str| fs::write(db.folder.path().join(name), text).unwrap();
    write(
        "narthex.toml",
        &format!("roles.staff.permissions = ['wiki:read']\n{WIKI}"),
    );
    let server = Process::serve(&db).await;
    let ada = server
        .set_up()
        .await
        .create("ada", &[global("staff")])
        .await;
    let answers = async || {
        [
            ada.wiki("GET", "/").await,
            ada.wiki("POST", "/").await,
            server.wiki("GET", "/feed").await,
        ]
    };
    assert_eq!(answers().await, [200, 403, 401]);

    write(
        "narthex.toml",
        &format!(
            "roles.staff.permissions = ['wiki:write']\n{WIKI}routes = [{{ path = '/feed', public = true }}]"
        ),
    );
    server.reload().await;
    assert_eq!(answers().await, [403, 200, 200]);

    write(
        "narthex.toml",
        &format!("roles.staff.permissions = []\n{WIKI}permissions_file = 'wiki.yaml'"),
    );
    for (rights, status) in [("READ_ANY", 200), ("DELETE_ANY", 403)] {
        write("wiki.yaml", &format!("staff:\n  /pages/*: [{rights}]"));
        server.reload().await;
        assert_eq!(ada.wiki("GET", "/pages/1").await, status);
    }
    server.refresh(&ada.tokens).await.ok();
    server.fetch("/readyz").await.ok();
    assert!(!server.log().contains("ERROR"), "{}", server.log());
}

#[tokio::test(flavor = "multi_thread")]
async fn a_bad_config_is_named_in_the_log_and_the_old_one_holds() {
    let db = Database::sqlite();
    let write = |text: &str| fs::write(db.folder.path().join("narthex.toml"), text).unwrap();
    write(&format!("roles.staff.permissions = ['wiki:read']\n{WIKI}"));
    let server = Process::serve(&db).await;
    let root = server.set_up().await;
    root.create_client("tv", json!({})).await;
    let ada = root.create("ada", &[global("staff")]).await;
    let mistakes = [
        ("\npublic_uri = 'x'", "narthex.toml:2"),
        (
            "apps.a = { url = 'http://a', permissions_file = 'absent.yaml' }",
            "absent.yaml",
        ),
        (
            "tls = { cert_file = 'absent.pem', key_file = 'absent.pem' }",
            "absent.pem",
        ),
        ("database_url = 'sqlite:other.db'", "takes a restart"),
        (
            "clients.tv.redirect_uris = ['https://tv.test/']",
            "made by the API",
        ),
    ];
    for (toml, cause) in mistakes {
        write(toml);
        let line = server.reload().await;
        assert!(
            line.contains("the old one holds") && line.contains(cause),
            "{line}"
        );
        assert_eq!(ada.wiki("GET", "/").await, 200);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_renewed_certificate_is_served_and_no_request_fails_meanwhile() {
    let db = Database::sqlite();
    let folder = db.folder.path();
    certify_localhost(folder);
    fs::write(
        folder.join("narthex.toml"),
        "tls = { cert_file = 'cert.pem', key_file = 'key.pem' }",
    )
    .unwrap();
    let server = Process::serve(&db).await;
    let api = Api::new(&server.url.replace("http", "https"));
    let mut curl = Command::new("curl");
    curl.current_dir(folder).args([
        "-sSf",
        "--noproxy",
        "*",
        "--cacert",
        "cert.pem",
        &format!("{}/readyz", api.url),
    ]);

    certify_localhost(folder);
    assert!(!curl.output().unwrap().status.success());
    let (replies, _) = tokio::join!(race((0..40).map(|_| api.fetch("/readyz"))), server.reload());
    assert_eq!(count(&replies, 200), 40);
    output_of(&mut curl);
}

#[apply(on_both_databases)]
async fn a_config_that_is_missing_or_sets_nothing_is_not_taken_for_the_defaults(db: Database) {
    let path = db.folder.path().join("narthex.toml");
    let config = format!("{WIKI}{CLIENTS}");
    fs::write(&path, &config).unwrap();
    let mut serve = db.command("serve");
    serve.env("SECRET", SECRET);
    let server = Process::spawn(serve, free_port()).await;
    server.set_up().await;
    fs::write(&path, format!("password_sign_in = false\n{config}")).unwrap();
    server.reload().await;
    let for_wiki = json!({ "resource": "http://wiki.test" });
    let backup = server.oauth("backup").own_bearer(for_wiki).await;

    for text in [
        None,
        Some(""),
        Some(" \r\n\t\n"),
        Some("\u{FEFF}# To do\n  # [apps]\n"),
    ] {
        match text {
            Some(text) => fs::write(&path, text).unwrap(),
            None => fs::remove_file(&path).unwrap(),
        }
        let cause = text.map_or("it is missing", |_| "it sets nothing");
        let line = server.reload().await;
        assert!(
            line.contains(&format!("holds: narthex.toml: {cause}")),
            "{line}"
        );
        assert_eq!(backup.wiki("GET", "/").await, 200);
        assert_ne!(server.login("root", PASSWORD).await.status, 200);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn no_file_that_the_config_names_may_be_missing_or_blank() {
    let db = Database::sqlite();
    let folder = db.folder.path();
    certify_localhost(folder);
    let pem = fs::read_to_string(folder.join("cert.pem")).unwrap();
    let files = [
        ("wiki.yaml", "viewer:\n  /*: [READ_ANY]"),
        ("realms.json", "[]"),
        ("client.secret", SECRET),
        ("bind.secret", SECRET),
        ("smtp.secret", SECRET),
        ("ldap.pem", &pem),
        ("smtp.pem", &pem),
        ("issuer.pem", &pem),
        ("logo.svg", "<svg/>"),
        ("database.url", "sqlite:data/narthex.db"),
    ];
    let config = "
        database_url_file = 'database.url'
        realms_file = 'realms.json'
        pages.logo_file = 'logo.svg'
        clients.job = { secret_file = 'client.secret', grant_types = ['client_credentials'] }

        [apps.wiki]
        url = 'http://wiki.test'
        permissions_file = 'wiki.yaml'
        trust = { mode = 'static', issuer = 'hub', audience = 'wiki', static_public_keys = ['issuer.pem'] }

        [realms.corp]
        kind = 'ldap'
        server = 'localhost'
        user_search_base = 'dc=corp'
        bind_dn = 'cn=service'
        bind_password_file = 'bind.secret'
        ca_file = 'ldap.pem'

        [smtp]
        host = 'localhost'
        from = 'narthex@corp.test'
        username = 'narthex'
        password_file = 'smtp.secret'
        ca_file = 'smtp.pem'";
    for (name, text) in files.into_iter().chain([("narthex.toml", config)]) {
        fs::write(folder.join(name), text).unwrap();
    }
    let server = Process::serve(&db).await;
    for (name, text) in files {
        let path = folder.join(name);
        fs::remove_file(&path).unwrap();
        assert!(
            server.reload().await.contains("the old one holds"),
            "{name}"
        );
        for blank in ["", " \n"] {
            fs::write(&path, blank).unwrap();
            assert!(
                server.reload().await.contains("the old one holds"),
                "{name}"
            );
        }
        fs::write(&path, text).unwrap();
    }
    fs::write(folder.join("wiki.yaml"), "# To do\n").unwrap();
    assert!(server.reload().await.contains("it names no role"));
    fs::write(folder.join("wiki.yaml"), files[0].1).unwrap();
    assert!(server.reload().await.contains("reloaded the config"));
}

#[apply(on_both_databases)]
async fn a_node_that_missed_a_rotation_of_the_master_key_is_not_ready_until_it_has_the_key(
    db: Database,
) {
    let path = |name| db.folder.path().join(name);
    let server = Process::serve(&db).await;
    let root = server.set_up().await;
    let is_ready = async || {
        let status = server.fetch("/readyz").await.status;
        let metric = format!("narthex_ready {}\n", u8::from(status == 200));
        root.fetch("/metrics").await.says(200, &metric);
        status == 200
    };
    assert!(is_ready().await);

    fs::write(path("new.key"), "7".repeat(64)).unwrap();
    output_of(&mut db.command("keys rotate-master --new-key-file new.key"));
    server
        .await_log("this node is not ready: the master key has been rotated")
        .await;
    assert!(!is_ready().await);
    assert!(server.reload().await.contains("not the master key"));
    assert!(!is_ready().await);

    fs::copy(path("new.key"), path("data/master.key")).unwrap();
    server.reload().await;
    assert!(is_ready().await);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_waiting_services_socket_stays_open_and_hears_its_approval() {
    let db = Database::sqlite();
    let server = Process::serve(&db).await;
    let root = server.set_up().await;
    let (mut socket, enrolled) = server.enroll(json!({})).await;
    fs::write(db.folder.path().join("narthex.toml"), WIKI).unwrap();
    assert!(server.reload().await.contains("reloaded the config"));
    let approve = format!("/services/{}/approve", enrolled["service_id"].text());
    root.post(&approve, Value::Null).await.ok();
    assert_eq!(socket.next().await["type"], "approved");
}
