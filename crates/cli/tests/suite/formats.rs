//! The data of each stored format still opens, whole.
//!
//! `tests/formats/N` has a dump of each kind of database, as the first Narthex with format N wrote it.

use std::{fs, path::PathBuf, process::Command};

use narthex_client::Timestamp;
use serde::{Deserialize, Serialize};

use crate::harness::*;

/// What goes with a dump. Its key and its secrets were made for it, and guard nothing else.
#[derive(Serialize, Deserialize)]
struct Companion {
    now: Timestamp,
    master_key: String,
    belongings: Belongings,
}

fn file(format: i64, db: &Database, extension: &str) -> PathBuf {
    let kind = if db.url.is_some() {
        "postgres"
    } else {
        "sqlite"
    };
    in_repository(&format!(
        "crates/cli/tests/formats/{format}/{kind}.{extension}"
    ))
}

async fn latest_format() -> i64 {
    Setup::new(Database::sqlite())
        .start_bare()
        .await
        .db()
        .count("migrations")
        .await
}

#[apply(on_both_databases)]
async fn each_formats_dump_opens_and_all_in_it_works(kind: Database) {
    for format in 1..=latest_format().await {
        let db = if kind.url.is_some() {
            Database::postgres().await
        } else {
            Database::sqlite()
        };
        let read = |extension| {
            fs::read_to_string(file(format, &db, extension)).expect("a dump of each format")
        };
        let companion: Companion = serde_json::from_str(&read("json")).unwrap();
        fs::create_dir(db.data_dir()).unwrap();
        fs::write(db.data_dir().join("master.key"), companion.master_key).unwrap();
        if db.url.is_none() {
            fs::write(db.data_dir().join("narthex.db"), "").unwrap();
        }
        db.execute(&read("sql")).await;

        let setup = Setup::new(db.clone()).config(HOME);
        setup.clock.set(companion.now);
        let setup = setup.start_bare().await.stop().await;
        // Other tools' dumps make the tables in another order, which a backup must not depend on.
        output_of(&mut db.command("backup all.backup"));
        output_of(&mut db.command("restore all.backup --replace"));
        companion.belongings.prove(&setup.start_bare().await).await;
    }
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "it writes the dumps of a new format, which is done once"]
async fn dump_the_latest_format() {
    let format = latest_format().await;
    for db in [Database::sqlite(), Database::postgres().await] {
        assert!(
            !file(format, &db, "sql").exists(),
            "a format's dump never changes"
        );
        let (node, root) = Setup::new(db.clone()).config(HOME).start().await;
        let companion = Companion {
            belongings: Belongings::make(&node, &root).await,
            master_key: fs::read_to_string(db.data_dir().join("master.key")).unwrap(),
            now: node.now(),
        };
        node.stop().await;
        let python = "import sqlite3; print('PRAGMA foreign_keys = OFF;', *sqlite3.connect('narthex.db').iterdump(), sep='\\n')";
        let dump = match &db.url {
            Some(url) => output_of(Command::new("pg_dump").args(["--inserts", "--no-owner", url])),
            None => output_of(
                Command::new("python3")
                    .current_dir(db.data_dir())
                    .args(["-c", python]),
            ),
        };
        let statements = dump.lines().filter(|line| {
            !line.is_empty() && !line.starts_with('\\') && !line.starts_with("-- ") && *line != "--"
        });
        fs::create_dir_all(file(format, &db, "sql").parent().unwrap()).unwrap();
        fs::write(
            file(format, &db, "sql"),
            statements.flat_map(|line| [line, "\n"]).collect::<String>(),
        )
        .unwrap();
        fs::write(
            file(format, &db, "json"),
            format!("{:#}\n", json!(companion)),
        )
        .unwrap();
    }
}
