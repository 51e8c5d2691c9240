//! Moving users in and out. The file formats have their tests beside their reader.

use std::{fs, os::unix::fs::PermissionsExt, process::Command};

use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
};

use crate::harness::*;

fn import(caller: &Api, query: &str, users: Value) -> Pending {
    caller.post(&format!("/import{query}"), json!({ "users": users }))
}

#[tokio::test(flavor = "multi_thread")]
async fn an_export_moves_to_another_database_whole_and_applies_again_without_change() {
    let (_from, root) = Node::start(Database::sqlite()).await;
    root.post(
        "/projects",
        json!({ "slug": "lab", "description": "Trials" }),
    )
    .await
    .ok();
    let ada = root.create_with("ada", &["wiki:*"]).await;
    let group = root.create_group("R, D", &[json!({ "role": "ada", "scope": { "kind": "tag", "value": "gpu", "project": "lab" } })]).await;
    root.post(&format!("{group}/members/{}", ada.id), Value::Null)
        .await
        .ok();
    let many = (0..450).map(
        |i| json!({ "username": format!("user{i}"), "roles": ["viewer"], "groups": ["R, D"] }),
    );
    let linked = json!({ "username": "zoe@corp", "identities": [{ "realm": "corp", "subject": "7", "provisioned": true }] });
    import(&root, "", many.chain([linked]).collect()).await.ok();
    let source = Cli::of(&root);
    source.ok("export all.json");
    let file = source.home.path().join("all.json");
    assert_eq!(
        fs::metadata(&file).unwrap().permissions().mode() & 0o777,
        0o600
    );

    let key = "a static key with thirty-two characters".replace(' ', "-");
    let to = Setup::new(Database::postgres().await)
        .env("NARTHEX_API_KEYS", &key)
        .start_bare()
        .await;
    let (target, command) = (
        Cli::of(&to.with(&json!(key))),
        format!("import {}", file.display()),
    );
    assert_eq!(target.json(&command)["users"]["created"], 453);
    let again = target.json(&command);
    assert!(
        again
            .as_object()
            .unwrap()
            .values()
            .all(|tally| tally["created"] == 0 && tally["updated"] == 0),
        "{again}"
    );
    assert_eq!(
        target.ok("export"),
        fs::read_to_string(file).unwrap().trim()
    );
    assert_eq!(
        target.given("{}", "import - --json").matches(": 0").count(),
        15
    );

    let moved = to.sign_in("ada").await;
    assert!(
        moved.id == ada.id
            && moved
                .may(json!({ "permission": "wiki:write", "project": "lab", "tags": ["gpu"] }))
                .await
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn the_command_imports_a_spreadsheets_file_or_names_each_bad_line() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let cli = Cli::of(&root);
    let code = format!(
        "import hashlib; print(hashlib.pbkdf2_hmac('sha512', b'{PASSWORD}', bytes(range(8)), 1000).hex())"
    );
    let hash = output_of(Command::new("python3").args(["-c", &code]));
    let good = format!(
        "Staff;;\r\n\r\nUser Name;Notes;Roles;PBKDF2 salt;PBKDF2 hash;PBKDF2 iterations\r\nada;x;viewer;0001020304050607;{hash};1000\r\n"
    );
    cli.write(
        "bad.csv",
        format!("{good}b:b\r\n\r\ncy;;;;;;;extra\r\ndi;;nonesuch\r\n"),
    );
    let complaint = cli.fails("users import bad.csv");
    let lines: Vec<_> = complaint
        .lines()
        .filter_map(|line| line.strip_prefix("line ")?.split(':').next())
        .collect();
    assert!(
        lines == ["5", "7", "8"] && complaint.contains("b:b") && complaint.contains("`Notes`"),
        "{complaint}"
    );

    assert!(complaint.contains("Checking 3 users"), "{complaint}");

    cli.write("good.csv", good);
    assert_eq!(
        cli.json("users import good.csv --dry-run")["users"]["created"],
        1
    );
    assert_eq!(root.usernames().await, ["root"]);
    cli.ok("users import good.csv");
    assert_eq!(node.sign_in("ada").await.roles().await, ["viewer"]);
}

#[tokio::test]
async fn an_import_may_be_large_but_a_stranger_is_refused_before_it_is_read() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let post = |caller: &Api, body: String| {
        Reply::to(
            caller
                .request("POST", "/api/v1/import")
                .header("content-type", "application/json")
                .body(body),
        )
    };
    post(&root, format!("{{{}}}", " ".repeat(3 << 20)))
        .await
        .ok();
    for (bearer, status) in [(String::new(), "401"), (root.token().text(), "413")] {
        let head = format!(
            "POST /api/v1/import HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer {bearer}\r\n\
             Content-Type: application/json\r\nContent-Length: 300000000\r\n\r\n"
        );
        let (mut stream, mut reply) = (
            TcpStream::connect(("127.0.0.1", node.setup.port))
                .await
                .unwrap(),
            [0; 12],
        );
        stream.write_all(head.as_bytes()).await.unwrap();
        stream.read_exact(&mut reply).await.unwrap();
        assert!(reply.ends_with(status.as_bytes()));
    }
}
