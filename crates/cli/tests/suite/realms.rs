//! What holds for every kind of realm: the config, the API, and being down.

use std::net::TcpListener;

use crate::{harness::*, ldap};

fn settings(directory: &Directory) -> Value {
    json!({
        "id": "corp", "kind": "ldap", "server": format!("ldap://127.0.0.1:{}", directory.port),
        "bind_dn": "cn=service,dc=corp", "bind_password": BIND_PASSWORD,
        "user_search_base": "ou=people,dc=corp", "role_map": { "staff": "viewer" },
    })
}

fn with(settings: &Value, key: &str, value: Value) -> Value {
    let mut settings = settings.clone();
    settings[key] = value;
    settings
}

#[apply(on_both_databases)]
async fn a_realm_is_added_tried_and_removed_by_the_api_and_its_secret_never_shows(db: Database) {
    let (directory, (node, root)) = (Directory::start().await, Node::start(db).await);
    let made = root.post("/realms", settings(&directory)).await.is(201);
    assert_eq!(made["has_secret"], true);
    root.post("/realms", settings(&directory))
        .await
        .refused(409, "conflict");
    assert_eq!(
        root.post("/realms/corp/test", Value::Null).await.ok()["ok"],
        true
    );
    let ada = ldap::sign_in(&node, "ada").await;
    let token = ada.api_token(&["all:write"]).await;
    for text in [
        made.to_string(),
        root.get("/realms").await.text,
        node.db().contents().await,
    ] {
        assert!(text.contains("corp") && !text.contains(BIND_PASSWORD));
    }

    root.delete("/realms/corp").await.is(204);
    assert!(!ada.is_signed_in().await && !token.is_signed_in().await);
    ldap::login(&node, "ada", PASSWORD)
        .await
        .invalid("no realm `corp`");
    assert_eq!(root.get(&ada.path("")).await.ok()["grants"], json!([]));
    root.post("/realms", settings(&directory)).await.is(201);
    assert_eq!(ldap::sign_in(&node, "ada").await.id, ada.id);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_stored_secret_stays_through_a_change_and_does_not_follow_a_new_address() {
    let (directory, (node, root)) = (
        Directory::start().await,
        Node::start(Database::sqlite()).await,
    );
    let shown = root.post("/realms", settings(&directory)).await.ok()["settings"].clone();
    root.put("/realms/corp", with(&shown, "display_name", json!("Corp")))
        .await
        .ok();
    ldap::sign_in(&node, "ada").await;
    for (key, value) in [
        ("server", json!("ldap://localhost")),
        ("port", json!(1)),
        ("start_tls", json!(true)),
    ] {
        root.put("/realms/corp", with(&shown, key, value))
            .await
            .invalid("bind_password");
    }
    let sso = json!({ "id": "sso", "kind": "oidc", "issuer_url": "http://127.0.0.1:1", "client_id": "a" });
    root.post("/realms", with(&sso, "client_secret", json!("s")))
        .await
        .ok();
    assert_eq!(
        root.put("/realms/sso", sso.clone()).await.ok()["has_secret"],
        true
    );
    let moved = with(&sso, "issuer_url", json!("http://127.0.0.1:2"));
    assert_eq!(
        root.put("/realms/sso", moved).await.ok()["has_secret"],
        false
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn writing_a_realm_takes_escalate_and_never_the_callers_own_way_in() {
    let (directory, (node, root)) = (
        Directory::start().await,
        Node::start(Database::sqlite()).await,
    );
    let writer = root.create_with("writer", &["narthex.realms:write"]).await;
    let settings = with(&settings(&directory), "default_roles", json!(["admin"]));
    writer
        .post("/realms", settings.clone())
        .await
        .refused(403, "forbidden");
    root.post("/realms", settings.clone()).await.ok();
    writer
        .put("/realms/corp", settings)
        .await
        .refused(403, "forbidden");
    writer
        .delete("/realms/corp")
        .await
        .refused(403, "forbidden");
    ldap::sign_in(&node, "ada")
        .await
        .delete("/realms/corp")
        .await
        .refused(409, "conflict");
}

#[tokio::test(flavor = "multi_thread")]
async fn bad_settings_by_the_api_name_their_key_and_store_nothing() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let good = json!({ "id": "corp", "kind": "ldap", "server": "localhost", "user_search_base": "dc=corp" });
    for (key, value) in [
        ("bind_password_env", json!("HOME")),
        ("bind_password_file", json!("master.key")),
        ("ca_file", json!("master.key")),
        ("ca", json!("no certificate")),
        ("id", json!("local")),
        ("id", json!("corp.example")),
        ("kind", json!("local")),
        ("client_id", json!("of another kind")),
        ("server", json!("ldapi://socket")),
        ("user_filter", json!("(uid=ada)")),
        ("user_filter", json!("(uid={username}")),
        ("logo_url", json!("http://localhost/logo.png")),
        ("timeout", json!("soon")),
        ("role_map", json!({ "staff": 7 })),
    ] {
        root.post("/realms", with(&good, key, value))
            .await
            .invalid(key);
    }
    root.post("/realms", with(&good, "default_roles", json!(["none"])))
        .await
        .invalid("no role `none`");
    let plain = json!({ "id": "sso", "kind": "oidc", "issuer_url": "http://sso.invalid", "client_id": "a" });
    root.post("/realms", plain).await.invalid("https");
    assert_eq!(node.db().count("realms").await, 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_realms_file_declares_realms_that_are_listed_read_only_and_retired_with_it() {
    let directory = Directory::start().await;
    let mut config = with(&settings(&directory), "bind_password", Value::Null);
    config["bind_password_file"] = json!("bind.txt");
    (config["login_hint"], config["logo_url"]) =
        (json!("As at your desk"), json!("https://logo.invalid/a"));
    let list = json!([{ "kind": "ldap", "config": with(&config, "kind", Value::Null) }]);
    let setup = Setup::new(Database::sqlite()).file("realms.json", &list.to_string());
    let setup = setup.file("bind.txt", &format!("{BIND_PASSWORD}\r\n"));
    let (node, root) = setup.config("realms_file = 'realms.json'").start().await;
    let listed = node.get("/auth/realms").await.ok();
    assert_eq!(listed.each("id"), ["local", "corp"]);
    let corp = json!({
        "id": "corp", "kind": "ldap", "display_name": "corp",
        "login_hint": "As at your desk", "logo_url": "https://logo.invalid/a",
    });
    assert_eq!(listed["items"][1], corp);
    let page = node.fetch("/sign-in").await;
    page.says(200, "As at your desk");
    page.says(
        200,
        r#"logo.invalid/a" alt="" referrerpolicy="no-referrer""#,
    );
    node.get("/auth/realms/corp/metadata").await.is(404);
    root.delete("/realms/corp").await.refused(409, "read_only");

    let ada = ldap::sign_in(&node, "ada").await;
    let _node = node.stop().await.config("").start_bare().await;
    assert!(!ada.is_signed_in().await && root.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn with_passwords_off_the_setup_link_works_through_a_realm_and_only_once(db: Database) {
    let directory = Directory::start().await;
    let setup = directory.setup(db, "").config(&format!(
        "password_sign_in = false\n{}",
        directory.realm("")
    ));
    let node = setup.start_bare().await;
    assert_eq!(node.get("/auth/realms").await.ok().each("id"), ["corp"]);
    ldap::login(&node, "ada", PASSWORD)
        .await
        .refused(403, "invalid_invite");
    let local = json!({ "username": "root", "password": PASSWORD, "invite": node.setup_token() });
    node.post("/auth/register", local)
        .await
        .refused(403, "credential_not_allowed");

    for (name, token, status) in [
        ("win", "wrong".to_owned(), 403),
        ("ada", node.setup_token(), 303),
        ("zoe", node.setup_token(), 303),
    ] {
        let mut visitor = FakeBrowser::new(&node);
        let form = visitor
            .open(&format!("/api/v1/auth/realms/corp/start?setup={token}"))
            .await;
        let page = visitor.open(form.header("location")).await;
        visitor
            .submit(
                &page,
                "/sign-in",
                &[("username", name), ("password", PASSWORD)],
            )
            .await
            .is(status);
    }
    let ada = ldap::sign_in(&node, "ada").await;
    assert_eq!(ada.roles().await, ["admin"]);
    assert!(ldap::sign_in(&node, "zoe").await.roles().await.is_empty());
    ada.post("/users", json!({ "username": "bob", "password": PASSWORD }))
        .await
        .ok();
    node.login("bob", PASSWORD)
        .await
        .refused(403, "credential_not_allowed");
}

#[tokio::test(flavor = "multi_thread")]
async fn realms_that_hang_or_are_down_give_503_with_the_cause_in_the_log_and_harm_no_other() {
    let (directory, db) = (Directory::start().await, Database::sqlite());
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    let mut config = directory.realm("");
    for (state, port) in [
        ("hung", silent.local_addr().unwrap().port()),
        ("down", free_port()),
    ] {
        for (kind, keys) in [
            (
                "ldap",
                format!("server = 'ldap://127.0.0.1:{port}'\nuser_search_base = 'dc=corp'"),
            ),
            (
                "oidc",
                format!("issuer_url = 'http://127.0.0.1:{port}'\nclient_id = 'a'"),
            ),
            (
                "saml",
                format!("idp_metadata_url = 'http://127.0.0.1:{port}'"),
            ),
        ] {
            config +=
                &format!("[realms.{state}-{kind}]\nkind = '{kind}'\ntimeout = '2s'\n{keys}\n");
        }
    }
    std::fs::write(db.folder.path().join("narthex.toml"), config).unwrap();
    let mut command = db.command("serve");
    command.env("BIND_PASSWORD", BIND_PASSWORD);
    let server = Process::spawn(command, free_port()).await;
    server.set_up().await;

    let ids = [
        "hung-ldap",
        "hung-oidc",
        "hung-saml",
        "down-ldap",
        "down-oidc",
        "down-saml",
    ];
    let attempts = ids.map(|id| match id.ends_with("ldap") {
        true => server.post(
            "/auth/login",
            json!({ "realm": id, "username": "ada", "password": PASSWORD }),
        ),
        false => server.get(&format!("/auth/realms/{id}/start")),
    });
    let (replies, _) = tokio::join!(race(attempts), ldap::sign_in(&server, "ada"));
    assert_eq!(count(&replies, 503), 6, "{replies:?}");
    let log = server.log();
    for id in ids {
        let cause = if id.starts_with("hung") {
            "no answer within 2s"
        } else {
            "refused"
        };
        assert!(
            between(&log, &format!("realm {id}: "), "\n").contains(cause),
            "{log}"
        );
    }
}

#[apply(on_both_databases)]
async fn a_failure_of_storage_is_no_empty_list_of_realms_and_no_new_user(db: Database) {
    let directory = Directory::start().await;
    let (node, _) = directory.setup(db, "").start().await;
    node.db().break_tables(&["realms", "identities"]).await;
    node.get("/auth/realms").await.is(503);
    ldap::login(&node, "ada", PASSWORD).await.is(503);
    assert_eq!(node.db().count("users").await, 1);
}

#[apply(on_both_databases)]
async fn the_last_admins_realm_cannot_be_removed_nor_a_stored_one_declared_over(db: Database) {
    let (directory, (node, root)) = (Directory::start().await, Node::start(db).await);
    root.post(
        "/realms",
        with(&settings(&directory), "default_roles", json!(["admin"])),
    )
    .await
    .ok();
    let ada = ldap::sign_in(&node, "ada")
        .await
        .api_token(&["all:write"])
        .await;
    ada.delete(&root.path("")).await.is(204);
    ada.delete("/realms/corp").await.refused(409, "last_admin");

    let setup = node
        .stop()
        .await
        .env("BIND_PASSWORD", BIND_PASSWORD)
        .config(&directory.realm(""));
    assert!(
        setup
            .try_start()
            .await
            .err()
            .unwrap()
            .to_string()
            .contains("also added by the API")
    );
}
