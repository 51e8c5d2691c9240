//! What an import takes, changes and refuses.

use std::process::Command;

use narthex_testing::*;

fn import_roster(caller: &Caller, options: Value, roster: Value) -> Pending {
    let caller = caller.clone();
    Outcome::of(async move {
        let (narthex, permit) = (caller.narthex(), caller.permit(()).await?);
        let read = async { Ok(input(roster)) };
        narthex
            .importer()
            .import(&permit, input(options), read)
            .await
    })
}

fn import(caller: &Caller, options: Value, users: Value) -> Pending {
    import_roster(caller, options, json!({ "users": users }))
}

fn updating() -> Value {
    json!({ "update": true })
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
        import(&root, json!({}), users.clone()).await.ok()["users"]["created"],
        5
    );
    for name in (0..hashes.len()).map(|i| format!("user{i}")) {
        node.login(&name, "another password").await.fails_with(401);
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
    assert_eq!(
        import(&root, json!({}), users).await.ok()["users"]["unchanged"],
        5
    );
}

#[apply(on_both_databases)]
async fn every_bad_row_is_named_and_then_nothing_is_imported(db: Database) {
    let (node, root) = Node::start(db).await;
    root.update_user("me", json!({ "email": "root@example.com" }))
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
    let outcome = import(
        &root,
        json!({}),
        (1..)
            .zip(users)
            .map(|(line, user)| merged(user, json!({ "line": line })))
            .collect(),
    )
    .await;
    outcome.refused(Code::InvalidInput);
    let reported = outcome.error().rows();
    assert_eq!(reported.len(), rows.len(), "{outcome:?}");
    for ((line, row), (_, cause)) in (2..).zip(reported).zip(rows) {
        assert!(
            row.place == format!("line {line}") && row.detail.contains(cause),
            "{row:?}"
        );
    }
    assert!(!format!("{outcome:?}").contains("my own password"));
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
    let ada = root.add_person("ada", &[]).await;
    let row = json!([{ "username": "Ada", "given_name": "Ada", "roles": ["viewer"], "password_hash": foreign_hashes("other")[0] }]);
    assert_eq!(
        import(
            &root,
            json!({ "update": true, "dry_run": true }),
            row.clone()
        )
        .await
        .ok()["users"]["updated"],
        1
    );
    assert_eq!(ada.wiki("GET", "/").await, 403);
    import(&root, updating(), row).await.ok();
    assert_eq!(
        ada.gate("GET", "http://wiki.test/").await.ok()["name"],
        "Ada"
    );
    node.login("ada", PASSWORD).await.ok();
    assert_eq!(
        root.list_audit(json!({ "action": "user.import" }))
            .await
            .ok()
            .each("detail"),
        ["Ada, role viewer"]
    );

    import(
        &root,
        updating(),
        json!([{ "username": "ada", "active": false }]),
    )
    .await
    .ok();
    assert!(!ada.is_signed_in().await);
    import(
        &root,
        updating(),
        json!([{ "username": "root", "email": "a@example.com" }]),
    )
    .await
    .invalid("your own account");
}

#[apply(on_both_databases)]
async fn an_import_hands_out_nothing_that_its_caller_could_not_by_hand(db: Database) {
    let (node, root) = Node::start(db).await;
    root.add_group("admins", &[global("admin")]).await;
    let clerk = root
        .add_person_with(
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
            import_roster(&clerk, updating(), roster.clone())
                .await
                .status(),
            403,
            "{roster}"
        );
    }
    assert_eq!(node.db().count("users").await, 2);
    clerk.export().await.refused(Code::Forbidden);
    import_roster(
        &clerk,
        json!({}),
        user(json!({ "groups": ["staff"], "roles": ["clerk"] })),
    )
    .await
    .ok();
}

#[tokio::test]
async fn a_row_with_another_id_gives_nothing_to_the_user_who_has_its_name() {
    let (_node, root) = Node::start(Database::sqlite()).await;
    root.add_person("ada", &[]).await;
    import(
        &root,
        updating(),
        json!([{ "username": "ada", "id": NOBODY, "roles": ["admin"] }]),
    )
    .await
    .invalid("another id");
    let linked =
        json!([{ "username": "ada", "identities": [{ "realm": "corp", "subject": "7" }] }]);
    import(&root, json!({}), linked.clone())
        .await
        .invalid("differs in identities");
    assert_eq!(
        import(&root, updating(), linked).await.ok()["users"]["updated"],
        1
    );
}

#[tokio::test]
async fn only_an_export_has_two_spellings_of_one_address_and_each_of_them_once() {
    let (_node, root) = Node::start(Database::sqlite()).await;
    let (ascii, unicode) = ("chef@xn--bcher-kva.example", "chef@bücher.example");
    let typed = |i: u8, email| json!({ "username": format!("user{i}"), "email": email });
    let exported = |i, email| {
        let id = format!("00000000-0000-7000-8000-00000000000{i}");
        merged(typed(i, email), json!({ "id": id }))
    };
    let by_hand = json!([typed(1, ascii), typed(2, unicode)]);
    (import(&root, json!({}), by_hand).await).invalid("is at users[0] too");
    let twice = json!([
        exported(1, ascii),
        exported(2, unicode),
        exported(3, unicode)
    ]);
    (import(&root, json!({}), twice).await).invalid("is at users[1] too");
    let once = json!([exported(1, unicode), exported(2, ascii)]);
    assert_eq!(
        import(&root, json!({}), once).await.ok()["users"]["created"],
        2
    );
}
