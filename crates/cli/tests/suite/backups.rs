//! Backups, the move to PostgreSQL, and a new master key.

use std::fs;

use crate::harness::*;

async fn populated(db: Database) -> (Node, SampleData) {
    let (node, root) = Setup::new(db).config(HOME).start().await;
    let sample_data = SampleData::make(&node, &root).await;
    (node, sample_data)
}

/// The same folder, with the same master key, and a new database of the other kind.
async fn other_kind(db: &Database) -> Database {
    let url = match db.url {
        Some(_) => None,
        None => Database::postgres().await.url,
    };
    Database { url, ..db.clone() }
}

async fn start_on(db: Database, mut setup: Setup) -> Node {
    setup.db = db;
    setup.start_bare().await
}

#[apply(on_both_databases)]
async fn a_backup_that_was_taken_under_writes_restores_to_the_other_kind_of_database(db: Database) {
    let (node, sample_data) = populated(db.clone()).await;
    let writes = tokio::spawn(race([(); 16].map(|()| node.login("root", PASSWORD))));
    output_of(&mut db.command("backup all.backup"));
    assert_eq!(count(&writes.await.unwrap(), 200), 16);

    let other = other_kind(&db).await;
    output_of(&mut other.command("restore all.backup"));
    // A session and its audit entry are one transaction, so a backup of one moment has both or neither.
    let unaudited = "sessions WHERE audience IS NULL AND id NOT IN (SELECT session_id FROM audit WHERE action = 'auth.login')";
    assert_eq!(other.count(unaudited).await, 0);
    sample_data
        .prove(&start_on(other, node.stop().await).await)
        .await;
}

#[apply(on_both_databases)]
async fn a_restore_replaces_data_only_when_told_to_and_only_whole(db: Database) {
    let (node, sample_data) = populated(db.clone()).await;
    output_of(&mut db.command("backup all.backup"));
    node.sign_in("root").await.create("later", &[]).await;
    let setup = node.stop().await;

    let path = |name| db.folder.path().join(name);
    let whole = fs::read_to_string(path("all.backup")).unwrap();
    assert!(failure(&mut db.command("backup data/master.key")).contains("is no backup"));
    assert!(failure(&mut db.command("restore all.backup")).contains("--replace"));
    let damaged = [
        (
            whole[..whole.rfind("{\"sha256").unwrap()].to_owned(),
            "cut short or damaged",
        ),
        (
            whole.replace("ada@example.com", "eve@example.com"),
            "cut short or damaged",
        ),
        (
            whole.replacen("\"format\":", "\"format\":99", 1),
            "newer Narthex",
        ),
        (
            "username\nada\n".to_owned(),
            "not a file that `narthex backup` wrote",
        ),
    ];
    for (text, cause) in damaged {
        fs::write(path("bad.backup"), text).unwrap();
        let said = failure(&mut db.command("restore bad.backup --replace"));
        assert!(said.contains(cause), "{said}");
    }
    fs::write(path("other.key"), "0".repeat(64)).unwrap();
    let said = failure(
        db.command("restore all.backup --replace")
            .env("NARTHEX_MASTER_KEY_FILE", "other.key"),
    );
    assert!(said.contains("not the master key"), "{said}");
    assert_eq!(db.count("users").await, 3);

    output_of(&mut db.command("restore all.backup --replace"));
    sample_data.prove(&setup.start_bare().await).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn the_move_to_postgres_takes_a_stopped_server_and_an_empty_target() {
    let (node, sample_data) = populated(Database::sqlite()).await;
    let target = other_kind(node.db()).await;
    let mut migrate = node
        .db()
        .command(&format!("migrate-db {}", target.url.as_ref().unwrap()));
    assert!(failure(&mut migrate).contains("a server has it open"));
    let setup = node.stop().await;
    output_of(&mut migrate);
    assert!(failure(&mut migrate).contains("not empty"));
    sample_data.prove(&start_on(target, setup).await).await;
}

#[apply(on_both_databases)]
async fn after_a_rotation_the_new_master_key_opens_everything_and_the_old_one_nothing(
    db: Database,
) {
    let (node, sample_data) = populated(db.clone()).await;
    output_of(&mut db.command("keys rotate-master"));
    // What it sealed now, nobody could open.
    node.sign_in("root")
        .await
        .post("/signing-keys/rotate", Value::Null)
        .await
        .is(500);

    let setup = node.stop().await;
    let old = db.data_dir().join("master.key.old-1");
    let refusal = setup
        .clone()
        .env("NARTHEX_MASTER_KEY_FILE", old.to_str().unwrap())
        .try_start()
        .await
        .err()
        .unwrap();
    assert!(refusal.to_string().contains("not the master key"));
    sample_data.prove(&setup.start_bare().await).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_rotation_that_was_cut_off_before_its_key_was_renamed_is_finished_by_the_next_start() {
    let (node, sample_data) = populated(Database::sqlite()).await;
    let setup = node.stop().await;
    let next = setup.db.data_dir().join("master.key.next");
    fs::write(&next, "7".repeat(64)).unwrap();
    output_of(
        &mut setup
            .db
            .command("keys rotate-master --new-key-file data/master.key.next"),
    );
    sample_data.prove(&setup.start_bare().await).await;
    assert!(!next.exists());
}

#[apply(on_both_databases)]
async fn a_newer_database_and_a_wrong_key_are_refused_untouched(db: Database) {
    let setup = Node::start(db.clone()).await.0.stop().await;
    let refused_for = async |cause: &str, key: &str| {
        if db.url.is_none() {
            db.execute("PRAGMA wal_checkpoint(TRUNCATE)").await;
        }
        let before = db.contents().await;
        for command in [
            "serve --listen 127.0.0.1:0",
            "recover root",
            "keys rotate-master",
        ] {
            let said = failure(db.command(command).env("NARTHEX_MASTER_KEY_FILE", key));
            assert!(said.contains(cause), "{said}");
        }
        assert!(before == db.contents().await);
    };
    setup.file("other.key", &"0".repeat(64));
    refused_for("not the master key", "other.key").await;
    db.execute("INSERT INTO migrations (version) VALUES (99)")
        .await;
    refused_for("version 99", "data/master.key").await;
}
