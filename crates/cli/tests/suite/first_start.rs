//! Data that has gone missing is not taken for a first start.

use std::fs;

use crate::harness::*;

/// A master key that was made beforehand, as for several nodes.
fn with_named_key(db: Database) -> Setup {
    let key = db.folder.path().join("named.key");
    fs::write(&key, "7".repeat(64)).unwrap();
    Setup::new(db).env("NARTHEX_MASTER_KEY_FILE", key.to_str().unwrap())
}

async fn refusal(setup: &Setup) -> String {
    let started = setup.clone().try_start().await;
    started.err().expect("a refusal").to_string()
}

fn on(db: Database, setup: &Setup) -> Setup {
    let mut setup = setup.clone();
    setup.db = db;
    setup
}

/// A stopped deployment in the schema `public`, and no data folder that could tell of it.
async fn installed_in_public() -> Setup {
    let setup = with_named_key(Database::postgres().await);
    let setup = setup.start().await.0.stop().await;
    fs::remove_dir_all(setup.db.data_dir()).unwrap();
    setup
}

#[tokio::test(flavor = "multi_thread")]
async fn the_tables_are_found_behind_a_schema_that_was_made_later() {
    let setup = installed_in_public().await;
    let db = setup.db.clone();
    db.execute("CREATE SCHEMA AUTHORIZATION narthex").await;
    let node = setup.start_bare().await;
    assert_eq!(node.setup_link, None);
    node.sign_in("root").await;

    let setup = node.stop().await;
    output_of(&mut db.command("backup all.backup"));
    let mut restore = db.command("restore all.backup --replace");
    output_of(restore.env("NARTHEX_MASTER_KEY_FILE", "named.key"));
    assert_eq!(db.count("pg_tables WHERE schemaname = 'narthex'").await, 0);
    setup.start_bare().await.sign_in("root").await;
}

#[tokio::test(flavor = "multi_thread")]
async fn tables_outside_the_search_path_stop_the_start_unless_a_second_deployment_is_meant() {
    let setup = installed_in_public().await;
    let db = &setup.db;
    db.execute(&format!(
        "CREATE SCHEMA other; ALTER DATABASE {} SET search_path = other",
        db.name()
    ))
    .await;
    let said = refusal(&setup).await;
    assert!(
        said.contains("schema public has Narthex's tables"),
        "{said}"
    );
    assert_eq!(db.count("pg_tables WHERE schemaname = 'other'").await, 0);

    fs::create_dir(db.data_dir()).unwrap();
    fs::write(db.data_dir().join("new-deployment"), "").unwrap();
    assert!(setup.clone().start_bare().await.setup_link.is_some());
    assert_eq!(db.count("public.users").await, 1);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_role_that_may_not_see_the_tables_or_their_rows_is_refused() {
    let owner = installed_in_public().await;
    let (db, role) = (&owner.db, format!("guest_of_{}", owner.db.name()));
    let guest = on(db.with_url(|url| url.set_username(&role).unwrap()), &owner);
    let steps = [
        (
            format!("CREATE ROLE {role} LOGIN; CREATE SCHEMA AUTHORIZATION {role}"),
            "permission denied",
        ),
        (
            "REVOKE USAGE ON SCHEMA public FROM PUBLIC".to_owned(),
            "schema public has Narthex's tables",
        ),
        (
            format!(
                "GRANT USAGE ON SCHEMA public TO {role};
                 GRANT ALL ON ALL TABLES IN SCHEMA public TO {role};
                 ALTER TABLE users ENABLE ROW LEVEL SECURITY"
            ),
            "row-level security",
        ),
    ];
    for (sql, cause) in steps {
        db.execute(&sql).await;
        let said = refusal(&guest).await;
        assert!(said.contains(cause), "{said}");
    }

    db.execute(&format!(
        "ALTER TABLE users DISABLE ROW LEVEL SECURITY;
         REVOKE SELECT ON facts FROM {role};
         GRANT SELECT (name) ON facts TO {role}"
    ))
    .await;
    let said = failure(&mut guest.db.command("backup part.backup"));
    assert!(said.contains("permission denied"), "{said}");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_sqlite_file_that_is_missing_or_empty_stops_the_start_and_nothing_is_touched() {
    for setup in [Setup::new, with_named_key].map(|new| new(Database::sqlite())) {
        let setup = setup.start().await.0.stop().await;
        let path = |name| setup.db.data_dir().join(name);
        fs::rename(path("narthex.db"), path("aside.db")).unwrap();
        assert!(
            refusal(&setup)
                .await
                .contains("there is no deployment here")
        );
        assert!(!path("narthex.db").exists());

        // The first release left no note of its database.
        fs::remove_file(path("last-database")).unwrap();
        fs::write(path("narthex.db"), "").unwrap();
        fs::write(path("narthex.db-wal"), "the latest changes").unwrap();
        assert!(
            refusal(&setup)
                .await
                .contains("there is no deployment here")
        );
        fs::remove_file(path("narthex.db-wal")).unwrap();

        fs::rename(path("aside.db"), path("narthex.db")).unwrap();
        setup.start_bare().await.sign_in("root").await;
    }
}

#[apply(on_both_databases)]
async fn a_master_key_in_the_folder_wants_its_database_and_a_new_deployment_is_allowed_once(
    db: Database,
) {
    let (setup, path) = (Setup::new(db.clone()), |name| db.data_dir().join(name));
    fs::create_dir(db.data_dir()).unwrap();
    fs::write(path("master.key"), "7".repeat(64)).unwrap();
    let said = refusal(&setup).await;
    assert!(
        said.contains("there is a master key") && said.contains("data/new-deployment"),
        "{said}"
    );

    fs::write(path("new-deployment"), "").unwrap();
    setup.clone().start().await.0.stop().await;
    let said = refusal(&on(
        Database {
            url: Database::postgres().await.url,
            ..db.clone()
        },
        &setup,
    ))
    .await;
    assert!(said.contains("was last used with"), "{said}");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_first_start_that_failed_after_it_made_the_master_key_can_be_repeated() {
    let setup = Setup::new(Database::postgres().await);
    setup.db.execute("CREATE TABLE users (name TEXT)").await;
    assert!(refusal(&setup).await.contains("already exists"));
    assert!(setup.db.data_dir().join("master.key").exists());
    setup.db.execute("DROP TABLE users").await;
    setup.start().await;
}

#[tokio::test(flavor = "multi_thread")]
async fn a_database_url_that_has_dropped_out_leads_to_no_new_sqlite_file() {
    let setup = with_named_key(Database::postgres().await);
    let mut setup = setup.start().await.0.stop().await;
    setup.db.url = None;
    assert!(refusal(&setup).await.contains("no database URL is set"));
    assert!(!setup.db.data_dir().join("narthex.db").exists());
}

#[tokio::test(flavor = "multi_thread")]
async fn nor_does_it_lead_back_to_the_file_that_a_move_left_behind() {
    let setup = Node::start(Database::sqlite()).await.0.stop().await;
    let (old, url) = (&setup.db, Database::postgres().await.url);
    output_of(old.command("migrate-db").args(&url));
    let moved = Database { url, ..old.clone() };
    on(moved, &setup).start_bare().await.stop().await;
    for command in ["serve --listen 127.0.0.1:0", "backup a", "recover root"] {
        let said = failure(&mut old.command(command));
        assert!(said.contains("the last start used PostgreSQL"), "{said}");
    }

    fs::remove_file(old.data_dir().join("last-database")).unwrap();
    setup.start_bare().await.sign_in("root").await;
}
