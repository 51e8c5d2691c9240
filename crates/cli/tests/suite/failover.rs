//! The database's address or path comes to lead somewhere else.

use std::fs;

use crate::harness::*;

/// Has PostgreSQL close every connection to a database, as a proxy before it may.
async fn disconnect(db: &Database) {
    let others = "pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()";
    db.execute(&format!("SELECT pg_terminate_backend(pid) FROM {others}"))
        .await;
}

async fn await_readiness(node: &Api, status: u16) {
    let has_it = async || node.fetch("/readyz").await.status == status;
    eventually(&format!("/readyz is {status}"), has_it).await;
}

macro_rules! with_connections_closed_or_kept {
    ($($test:tt)*) => { for_each! { { closed: true, kept: false } $($test)* } };
}

#[apply(with_connections_closed_or_kept)]
async fn a_node_that_is_led_to_a_standby_refuses_and_then_recovers(closes: bool) {
    let primary = Cluster::start();
    let db = primary.database().await;
    let (relay, relayed) = Relay::before(&db).await;
    let (node, root) = Node::start(relayed).await;
    let leaver = root.create("leaver", &[global("viewer")]).await;
    let cold = leaver.api_token(&["all:read"]).await;
    assert_eq!(leaver.wiki("GET", "/").await, 200);
    let mut other = node.setup.peer();
    other.db = db.clone();
    let (other, standby) = (other.start_bare().await, primary.standby());

    relay.lead_to(&standby);
    if closes {
        disconnect(&db).await;
    }
    let admin = root.at(&other.url);
    let deletes = async || admin.delete(&leaver.path("")).await.status != 503;
    eventually("the other node deletes the user", deletes).await;
    assert_eq!(db.count("users").await, 1);

    // So many at once make the node open connections.
    let many = |caller: &Api| race([(); 24].map(|()| caller.gate("GET", "http://wiki.test/")));
    eventually("it is not ready", async || {
        assert_eq!(count(&many(&cold).await, 200), 0);
        node.fetch("/readyz").await.status == 503
    })
    .await;
    node.elapse(5 * SECOND);
    assert_eq!(count(&many(&leaver).await, 503), 24);

    relay.lead_to(&primary);
    await_readiness(&node, 200).await;
    for caller in [&*leaver, &cold] {
        assert_eq!(count(&many(caller).await, 401), 24);
    }
    let connections = format!("pg_stat_activity WHERE datname = '{}'", db.name());
    let standby = standby
        .copy_of(&db)
        .with_url(|url| url.set_path("postgres"));
    let is_left = async || standby.count(&connections).await == 0;
    eventually("nothing is connected to the standby", is_left).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn nothing_starts_on_a_standby_and_a_backup_says_that_it_is_of_one() {
    let primary = Cluster::start();
    let db = primary.database().await;
    Node::start(db.clone()).await.0.stop().await;
    let standby = primary.standby();
    let db = standby.copy_of(&db);

    let backup = db.command("backup all.backup").output().unwrap();
    assert!(backup.status.success(), "{backup:?}");
    assert!(String::from_utf8_lossy(&backup.stderr).contains("is a standby"));
    for command in [
        "serve --listen 127.0.0.1:0",
        "recover root",
        "keys rotate-master",
        "restore all.backup --replace",
    ] {
        let said = failure(&mut db.command(command));
        assert!(said.contains("it is a standby"), "{said}");
    }
    let doctor = db.command("doctor").output().unwrap();
    let report = String::from_utf8(doctor.stdout).unwrap();
    assert!(!doctor.status.success() && report.contains("it is a standby"));
}

#[tokio::test(flavor = "multi_thread")]
async fn after_a_failover_to_a_stale_standby_nothing_cached_outlasts_the_old_history() {
    let primary = Cluster::start();
    let db = primary.database().await;
    let (relay, relayed) = Relay::before(&db).await;
    let node = Process::serve(&relayed).await;
    let root = node.set_up().await;
    let (ada, bob) = (root.create("ada", &[]).await, root.create("bob", &[]).await);
    let mut standby = primary.standby();
    standby.control("promote");
    let promoted = standby.copy_of(&db);
    let other = promoted.command(&format!("serve --public-url {}", node.url));
    let other = Process::spawn(other, free_port()).await;

    // One change on each side, so that the two logs are equally long.
    root.delete(&ada.path("")).await.ok();
    root.at(&other.url).delete(&bob.path("")).await.ok();
    node.fetch("/readyz").await.ok();
    assert!(bob.is_signed_in().await);

    relay.lead_to(&standby);
    disconnect(&db).await;
    node.await_log("the database has lost changes").await;
    await_readiness(&node, 200).await;
    assert!(!bob.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn a_log_that_went_back_or_has_another_history_voids_every_cache(db: Database) {
    let (node, _) = Node::start(db).await;
    for change in ["seq = seq - 1", "checksum = checksum + 1"] {
        let root = node.sign_in("root").await;
        node.fetch("/readyz").await.ok();
        assert!(root.is_signed_in().await);
        let sql = format!("DELETE FROM sessions; UPDATE change_head SET {change}");
        node.db().execute(&sql).await;
        node.fetch("/readyz").await.ok();
        assert!(!root.is_signed_in().await, "{change}");
    }
}

#[apply(on_both_databases)]
async fn a_node_stops_answering_when_a_newer_narthex_upgrades_the_database(db: Database) {
    let (node, root) = Node::start(db).await;
    assert_eq!(root.wiki("GET", "/").await, 200);
    node.db()
        .execute("INSERT INTO migrations (version) VALUES (99)")
        .await;
    node.fetch("/readyz").await.is(503);
    assert_eq!(root.wiki("GET", "/").await, 503);
}

/// A stopped deployment that has the master key of `db`, and a token of its admin.
async fn stranger(db: &Database) -> (Database, Api) {
    let key = db.data_dir().join("master.key");
    let setup = Setup::new(Database::postgres().await);
    let setup = setup.env("NARTHEX_MASTER_KEY_FILE", key.to_str().unwrap());
    let (node, root) = setup.start().await;
    let token = root.api_token(&["all:write"]).await;
    (node.stop().await.db, token)
}

#[tokio::test(flavor = "multi_thread")]
async fn another_deployments_database_at_the_same_address_is_refused() {
    let db = Database::postgres().await;
    let node = Process::serve(&db).await;
    let (theirs, token) = stranger(&db).await;
    let server = db.with_url(|url| url.set_path("postgres"));
    let (ours, theirs) = (db.name(), theirs.name());
    server
        .execute(&format!("DROP DATABASE {ours} WITH (FORCE)"))
        .await;
    server
        .execute(&format!("ALTER DATABASE {theirs} RENAME TO {ours}"))
        .await;
    node.await_log("another deployment's data").await;
    node.fetch("/readyz").await.is(503);
    token.at(&node.url).get("/users").await.is(503);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_restore_under_a_running_node_is_followed_only_if_it_is_of_the_same_deployment() {
    let db = Database::postgres().await;
    let node = Process::serve(&db).await;
    let root = node.set_up().await;
    output_of(&mut db.command("backup ours.backup"));
    let later = root.create("later", &[]).await;
    assert!(later.is_signed_in().await);

    let (theirs, token) = stranger(&db).await;
    let backup = db.folder.path().join("theirs.backup");
    output_of(theirs.command("backup").arg(&backup));
    output_of(db.command("restore --replace").arg(&backup));
    node.fetch("/readyz").await.is(503);
    token.at(&node.url).get("/users").await.is(503);

    output_of(&mut db.command("restore ours.backup --replace"));
    await_readiness(&node, 200).await;
    assert!(root.is_signed_in().await && !later.is_signed_in().await);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_sqlite_file_that_is_deleted_or_replaced_is_neither_trusted_nor_written() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let (file, aside) = (
        node.db().data_dir().join("narthex.db"),
        node.db().data_dir().join("aside.db"),
    );
    for replaces in [false, true] {
        assert_eq!(root.wiki("GET", "/").await, 200);
        fs::rename(&file, &aside).unwrap();
        if replaces {
            fs::write(&file, "another file").unwrap();
        }
        node.fetch("/readyz").await.is(503);
        node.login("root", PASSWORD).await.is(503);
        node.elapse(5 * SECOND);
        assert_eq!(root.wiki("GET", "/").await, 503);

        fs::rename(&aside, &file).unwrap();
        node.fetch("/readyz").await.ok();
    }
}
