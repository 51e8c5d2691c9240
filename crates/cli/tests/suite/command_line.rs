//! The binary: starting, stopping, the master key and the commands.

use std::{fs, os::unix::fs::PermissionsExt, path::Path, process::Command};

use aws_lc_rs::aead::{AES_256_GCM, Aad, LessSafeKey, Nonce, UnboundKey};
use tokio::io::{AsyncReadExt, AsyncWriteExt};

use crate::harness::*;

fn mode(path: &Path) -> u32 {
    fs::metadata(path).unwrap().permissions().mode() & 0o777
}

#[tokio::test]
async fn the_first_start_makes_private_data_and_prints_a_setup_link() {
    let folder = tempfile::tempdir().unwrap();
    let server = Process::spawn(narthex(folder.path(), "serve"), free_port()).await;
    assert!(
        server
            .setup_link()
            .await
            .starts_with(&format!("{}/setup?token=", server.url))
    );
    server.fetch("/healthz").await.is(200);
    server.fetch("/readyz").await.is(200);

    let data = folder.path().join("narthex-data");
    let modes =
        ["", "master.key", "narthex.db", "narthex.db-wal"].map(|name| mode(&data.join(name)));
    assert_eq!(modes, [0o700, 0o600, 0o600, 0o600]);
    assert_eq!(
        hex::decode(fs::read_to_string(data.join("master.key")).unwrap().trim())
            .unwrap()
            .len(),
        32
    );
}

#[tokio::test]
async fn sigterm_lets_a_request_finish_and_exits_cleanly() {
    let db = Database::sqlite();
    let mut server = Process::serve(&db).await;
    server.set_up().await;
    let body = json!({ "username": "root", "password": PASSWORD }).to_string();
    let head = format!(
        "POST /api/v1/auth/login HTTP/1.1\r\nHost: x\r\nContent-Type: application/json\r\n\
         Expect: 100-continue\r\nContent-Length: {}\r\n\r\n",
        body.len()
    );
    let mut stream = tokio::net::TcpStream::connect(("127.0.0.1", server.port))
        .await
        .unwrap();
    stream.write_all(head.as_bytes()).await.unwrap();
    stream
        .read_exact(&mut [0; "HTTP/1.1 100 Continue\r\n\r\n".len()])
        .await
        .unwrap();

    server.signal("TERM");
    eventually("it is stopping", async || server.log().contains("stopping")).await;
    stream.write_all(body.as_bytes()).await.unwrap();
    let mut reply = String::new();
    stream.read_to_string(&mut reply).await.unwrap();
    assert!(reply.starts_with("HTTP/1.1 200"), "{reply}");
    assert!(server.child.wait().unwrap().success());
}

#[apply(on_both_databases)]
async fn a_missing_or_wrong_master_key_stops_the_start_and_is_not_replaced(db: Database) {
    Process::serve(&db).await.set_up().await;
    let (key, moved) = (
        db.data_dir().join("master.key"),
        db.folder.path().join("moved.key"),
    );
    let serve = || db.command("serve --listen 127.0.0.1:0");
    let text = fs::read_to_string(&key).unwrap();
    fs::remove_file(&key).unwrap();
    assert!(failure(&mut serve()).contains("master.key: the master key is missing"));
    assert!(!key.exists());
    for (content, cause) in [
        ("0".repeat(64), "not the master key"),
        ("0".repeat(62), "64 hex digits"),
    ] {
        fs::write(&key, content).unwrap();
        assert!(failure(&mut serve()).contains(cause));
    }

    let as_windows_saves_it = format!("\u{FEFF}{}\r\n", text.trim());
    fs::write(
        &moved,
        as_windows_saves_it
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<_>>(),
    )
    .unwrap();
    let mut serve = db.command("serve");
    serve.env("NARTHEX_MASTER_KEY_FILE", moved);
    Person::sign_in(&*Process::spawn(serve, free_port()).await, "root").await;
}

#[test]
fn check_config_says_what_serve_would_and_neither_leaves_data() {
    let folder = tempfile::tempdir().unwrap();
    let run = |args| narthex(folder.path(), args);
    fs::write(
        folder.path().join("narthex.toml"),
        "[tokens]\naccess_ttl = 15",
    )
    .unwrap();
    let said = failure(&mut run("check-config --config narthex.toml"));
    assert!(
        said.starts_with("error: narthex.toml:2: tokens.access_ttl: "),
        "{said}"
    );
    assert_eq!(failure(&mut run("serve")), said);
    assert!(failure(&mut run("serve --config other.toml")).contains("other.toml: cannot read it"));

    fs::write(folder.path().join("narthex.toml"), "").unwrap();
    assert_eq!(output_of(&mut run("check-config")), "narthex.toml is valid");
    assert!(failure(&mut run("recover root")).contains("there is no SQLite"));
    assert!(!folder.path().join("narthex-data").exists());
}

#[test]
fn a_port_or_a_database_that_cannot_be_had_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let taken = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let address = taken.local_addr().unwrap();
    let said = failure(&mut narthex(
        folder.path(),
        &format!("serve --listen {address}"),
    ));
    assert!(
        said.contains(&format!("{address}: cannot listen here")),
        "{said}"
    );

    let port = free_port();
    let args = format!(
        "serve --listen 127.0.0.1:0 --database-url postgres://u:hunter2@127.0.0.1:{port}/db"
    );
    let said = failure(&mut narthex(folder.path(), &args));
    assert!(
        said.contains(&format!("PostgreSQL at 127.0.0.1:{port}/db")) && said.contains("refused"),
        "{said}"
    );
    assert!(!said.contains("hunter2"));
}

#[tokio::test]
async fn with_a_certificate_it_serves_https() {
    let db = Database::sqlite();
    let folder = db.folder.path();
    let request =
        "req -x509 -newkey ed25519 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost";
    openssl(folder, &format!("{request} -keyout key.pem -out cert.pem"));
    openssl(folder, "genpkey -algorithm ed25519 -out other.pem");
    let configure = |key| {
        fs::write(
            folder.join("narthex.toml"),
            format!("[tls]\ncert_file = 'cert.pem'\nkey_file = '{key}'"),
        )
    };
    configure("other.pem").unwrap();
    assert!(
        failure(&mut db.command("check-config")).contains("other.pem: it cannot serve cert.pem")
    );

    configure("key.pem").unwrap();
    let server = Process::serve(&db).await;
    let mut curl = Command::new("curl");
    curl.current_dir(folder)
        .args(["-sSf", "--noproxy", "*", "--cacert", "cert.pem"]);
    assert!(output_of(curl.arg(server.setup_link().await)).contains("Welcome to Narthex"));
}

#[tokio::test]
async fn the_log_names_an_unknown_app() {
    let db = Database::sqlite();
    let server = Process::serve(&db).await;
    server
        .gate("GET", "http://forgotten.test/x?secret")
        .await
        .is(403);
    assert!(
        server
            .log()
            .contains("no app is configured for forgotten.test/x\n"),
        "{}",
        server.log()
    );
}

fn seal_v1(master_key: &[u8], plain: &str) -> String {
    let key = LessSafeKey::new(UnboundKey::new(&AES_256_GCM, master_key).unwrap());
    let (nonce, mut sealed) = ([7; 12], plain.as_bytes().to_vec());
    key.seal_in_place_append_tag(
        Nonce::assume_unique_for_key(nonce),
        Aad::empty(),
        &mut sealed,
    )
    .unwrap();
    format!("ENC:v1:{}{}\n", hex::encode(nonce), hex::encode(sealed))
}

#[apply(on_both_databases)]
async fn an_imported_key_signs_from_then_on_in_whichever_form_it_came(db: Database) {
    let (node, _) = Node::start(db).await;
    let (db, folder) = (node.db(), node.db().folder.path());
    let read = |name: &str| fs::read_to_string(folder.join(name)).unwrap();
    openssl(folder, "genrsa -traditional -out rsa.pem 2048");
    openssl(folder, "ecparam -name prime256v1 -genkey -out ec.pem");
    openssl(folder, "genpkey -algorithm ed25519 -out ed.pem");
    let base64_der = |name| {
        read(name)
            .lines()
            .filter(|line| !line.starts_with('-'))
            .collect::<String>()
    };
    let ours = hex::decode(read("data/master.key").trim()).unwrap();
    fs::write(folder.join("old.key"), "09".repeat(32)).unwrap();
    let forms = [
        (read("ec.pem").replace('\n', "\r\n"), "", "ES256"),
        (base64_der("ed.pem"), "", "EdDSA"),
        (seal_v1(&ours, &read("ec.pem")), "", "ES256"),
        (
            seal_v1(&[9; 32], &base64_der("rsa.pem")),
            "--old-master-key-file old.key",
            "RS256",
        ),
    ];
    for (text, flags, algorithm) in forms {
        fs::write(folder.join("import"), text).unwrap();
        output_of(&mut db.command(&format!("keys import import {flags}")));
        node.fetch("/readyz").await.ok();
        assert_eq!(
            jwt_part(&node.sign_in("root").await.token().text(), 0)["alg"],
            algorithm
        );
    }

    // The services of the old deployment still verify with the public key that they have.
    let jwt = node.sign_in("root").await.token().text();
    let (signed, signature) = jwt.rsplit_once('.').unwrap();
    let signature = base64::Engine::decode(&base64::prelude::BASE64_URL_SAFE_NO_PAD, signature);
    fs::write(folder.join("signed"), signed).unwrap();
    fs::write(folder.join("signature"), signature.unwrap()).unwrap();
    openssl(
        folder,
        "dgst -sha256 -prverify rsa.pem -signature signature signed",
    );

    assert!(failure(&mut db.command("keys import import")).contains("--old-master-key-file"));
    assert!(
        failure(&mut db.command("keys import old.key"))
            .contains("expected an unencrypted private key")
    );
    assert_eq!(
        db.count("signing_keys WHERE private_key LIKE 'ENC:v2:%'")
            .await,
        5
    );
}
