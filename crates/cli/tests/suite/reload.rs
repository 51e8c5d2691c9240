//! SIGHUP takes in a new config and its files, and keeps the old if they are bad.

use std::{fs, process::Command};

use crate::harness::*;

const WIKI: &str = "[apps.wiki]\nurl = 'http://wiki.test'\n";

/// Sends the signal, and gives the line that the log then has about it.
async fn reload(server: &Process) -> String {
    let lines = || {
        server
            .log()
            .lines()
            .filter(|line| line.contains("reloaded"))
            .map(str::to_owned)
            .collect::<Vec<_>>()
    };
    let before = lines().len();
    server.signal("HUP");
    eventually("it has tried", async || lines().len() > before).await;
    lines().remove(before)
}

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
    reload(&server).await;
    assert_eq!(answers().await, [403, 200, 200]);

    write(
        "narthex.toml",
        &format!("roles.staff.permissions = []\n{WIKI}permissions_file = 'wiki.yaml'"),
    );
    for (rights, status) in [("READ_ANY", 200), ("DELETE_ANY", 403)] {
        write("wiki.yaml", &format!("staff:\n  /pages/*: [{rights}]"));
        reload(&server).await;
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
        let line = reload(&server).await;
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
    let (replies, _) = tokio::join!(race((0..40).map(|_| api.fetch("/readyz"))), reload(&server));
    assert_eq!(count(&replies, 200), 40);
    output_of(&mut curl);
}
