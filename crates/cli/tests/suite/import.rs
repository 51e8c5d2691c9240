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

/// Hashes of `password` as other systems make them: PHP's two, Passlib's, Django's, and a PHC string.
fn foreign_hashes(password: &str) -> Vec<String> {
    let php = "foreach ([[PASSWORD_BCRYPT, ['cost' => 5]], [PASSWORD_ARGON2I, ['memory_cost' => 1024]]] as [$kind, $cost])
                   echo password_hash($argv[1], $kind, $cost), ' ';";
    let python = "import base64, hashlib, sys
def of(name): return base64.b64encode(hashlib.pbkdf2_hmac(name, sys.argv[1].encode(), b'pepper', 900)).decode()
print('$pbkdf2-sha256$900$cGVwcGVy$' + of('sha256').rstrip('=').replace('+', '.'))
print('pbkdf2_sha256$900$pepper$' + of('sha256'))
print('$pbkdf2-sha512$i=900,l=64$cGVwcGVy$' + of('sha512').rstrip('='))";
    let printed = [("php", "-r", php), ("python3", "-c", python)]
        .map(|(program, flag, code)| output_of(Command::new(program).args([flag, code, password])));
    printed
        .join(" ")
        .split_whitespace()
        .map(str::to_owned)
        .collect()
}

#[apply(on_both_databases)]
async fn each_kind_of_hash_signs_in_and_becomes_argon2id_even_under_a_race(db: Database) {
    // With its accent as a mark of its own, which Narthex would have composed.
    let password = "cafe\u{301} au lait";
    let ((node, root), hashes) = (Node::start(db).await, foreign_hashes(password));
    let users: Value = (0..)
        .zip(&hashes)
        .map(|(i, hash)| json!({ "username": format!("user{i}"), "password_hash": hash }))
        .collect();
    assert_eq!(
        import(&root, "", users.clone()).await.ok()["users"]["created"],
        5
    );
    for name in (0..hashes.len()).map(|i| format!("user{i}")) {
        node.login(&name, "another password").await.is(401);
        assert_eq!(
            count(
                &race([0, 1].map(|_| node.login(&name, password))).await,
                200
            ),
            2,
            "{name}"
        );
        node.login(&name, "caf\u{e9} au lait").await.ok();
    }
    assert_eq!(
        node.db()
            .count("users WHERE password_hash LIKE '$argon2id$v=19$m=19456,t=2,p=1$%'")
            .await,
        6
    );
    assert_eq!(import(&root, "", users).await.ok()["users"]["unchanged"], 5);
}

#[apply(on_both_databases)]
async fn every_bad_row_is_named_and_then_nothing_is_imported(db: Database) {
    let (node, root) = Node::start(db).await;
    root.patch("/users/me", json!({ "email": "root@example.com" }))
        .await
        .ok();
    node.db()
        .execute("UPDATE users SET email_verified = 1")
        .await;
    let costly = format!("$2b$15${}", "a".repeat(21) + "e" + &"a".repeat(30) + "e");
    let rows = [
        (json!({ "username": "a:b" }), "a:b"),
        (json!({ "username": "GOOD" }), "is at line 1 too"),
        (
            json!({ "username": "b", "email": "not an address" }),
            "not an address",
        ),
        (
            json!({ "username": "c", "email": "Root@example.com" }),
            "another user's",
        ),
        (
            json!({ "username": "d", "roles": ["nonesuch"] }),
            "no role `nonesuch`",
        ),
        (
            json!({ "username": "e", "password_hash": "my own password" }),
            "expected an Argon2, bcrypt or PBKDF2 hash",
        ),
        (
            json!({ "username": "f", "password_hash": costly }),
            "from 4 to 14",
        ),
        (
            json!({ "username": "g", "password_hash": "$pbkdf2-sha256$i=9000000$c2FsdA$AAAAAAAAAAAAAAAAAAAAAA" }),
            "2,000,000",
        ),
        (
            json!({ "username": "h", "password_hash": "$pbkdf2-sha256$i=9$c2FsdA$AA" }),
            "16 to 64 bytes",
        ),
        (json!({ "username": "me" }), "may not be `me`"),
        (json!({ "username": "i@local" }), "a realm's id"),
        (
            json!({ "username": "root", "groups": ["new"] }),
            "differs in groups",
        ),
    ];
    let users = [json!({ "username": "good", "groups": ["new"] })]
        .into_iter()
        .chain(rows.iter().map(|(row, _)| row.clone()));
    let reply = import(
        &root,
        "",
        (1..)
            .zip(users)
            .map(|(line, user)| merged(user, json!({ "line": line })))
            .collect(),
    )
    .await;
    let reported = reply.is(400)["rows"].as_array().unwrap().clone();
    assert_eq!(reported.len(), rows.len(), "{reply:?}");
    for ((line, row), (_, cause)) in (2..).zip(reported).zip(rows) {
        assert!(
            row["place"] == format!("line {line}") && row["detail"].text().contains(cause),
            "{row}"
        );
    }
    assert!(!reply.text.contains("my own password"));
    assert_eq!(
        (
            node.db().count("users").await,
            node.db().count("user_groups").await
        ),
        (1, 0)
    );
}

#[apply(on_both_databases)]
async fn an_update_holds_at_once_and_never_replaces_a_password(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.create("ada", &[]).await;
    let row = json!([{ "username": "Ada", "given_name": "Ada", "roles": ["viewer"], "password_hash": foreign_hashes("other")[0] }]);
    assert_eq!(
        import(&root, "?update=true&dry_run=true", row.clone())
            .await
            .ok()["users"]["updated"],
        1
    );
    assert_eq!(ada.wiki("GET", "/").await, 403);
    import(&root, "?update=true", row).await.ok();
    assert_eq!(
        ada.gate("GET", "http://wiki.test/")
            .await
            .header("remote-name"),
        "Ada"
    );
    node.login("ada", PASSWORD).await.ok();
    assert_eq!(
        root.get("/audit?action=user.import")
            .await
            .ok()
            .each("detail"),
        ["Ada, role viewer"]
    );

    import(
        &root,
        "?update=true",
        json!([{ "username": "ada", "active": false }]),
    )
    .await
    .ok();
    assert!(!ada.is_signed_in().await);
    import(
        &root,
        "?update=true",
        json!([{ "username": "root", "email": "a@example.com" }]),
    )
    .await
    .invalid("your own account");
}

#[apply(on_both_databases)]
async fn an_import_hands_out_nothing_that_its_caller_could_not_by_hand(db: Database) {
    let (node, root) = Node::start(db).await;
    root.create_group("admins", &[global("admin")]).await;
    let clerk = root
        .create_with(
            "clerk",
            &[
                "narthex.users:write",
                "narthex.users:read",
                "narthex.groups:write",
            ],
        )
        .await;
    let user = |fields| json!({ "users": [merged(json!({ "username": "eve" }), fields)] });
    let rosters = [
        user(json!({ "roles": ["admin"] })),
        user(json!({ "groups": ["Admins"] })),
        user(json!({ "id": NOBODY })),
        user(json!({ "identities": [{ "realm": "corp", "subject": "boss" }] })),
        user(json!({ "username": "root", "email": "eve@example.com" })),
        json!({ "grants": [merged(global("admin"), json!({ "user": "clerk" }))] }),
        json!({ "grants": [merged(global("clerk"), json!({ "group": "admins" }))] }),
        json!({ "roles": [{ "name": "clerk", "permissions": ["*"] }] }),
        json!({ "projects": [{ "slug": "new" }] }),
    ];
    for roster in rosters {
        assert_eq!(
            clerk
                .post("/import?update=true", roster.clone())
                .await
                .status,
            403,
            "{roster}"
        );
    }
    assert_eq!(node.db().count("users").await, 2);
    clerk.get("/export").await.refused(403, "forbidden");
    clerk
        .post(
            "/import",
            user(json!({ "groups": ["staff"], "roles": ["clerk"] })),
        )
        .await
        .ok();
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

#[tokio::test]
async fn a_row_with_another_id_gives_nothing_to_the_user_who_has_its_name() {
    let (_node, root) = Node::start(Database::sqlite()).await;
    root.create("ada", &[]).await;
    import(
        &root,
        "?update=true",
        json!([{ "username": "ada", "id": NOBODY, "roles": ["admin"] }]),
    )
    .await
    .invalid("another id");
    let linked =
        json!([{ "username": "ada", "identities": [{ "realm": "corp", "subject": "7" }] }]);
    import(&root, "", linked.clone())
        .await
        .invalid("differs in identities");
    assert_eq!(
        import(&root, "?update=true", linked).await.ok()["users"]["updated"],
        1
    );
}
