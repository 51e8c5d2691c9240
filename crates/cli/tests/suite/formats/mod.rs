//! The data of each stored format still opens, whole.
//!
//! `tests/formats/N` has a dump of each kind of database, as the first Narthex with format N wrote it.

mod dump;
mod edge_cases;
mod short_lived;
mod withdrawn;

use std::path::{Path, PathBuf};

pub(crate) use self::dump::{Dump, kind_of};
use crate::{harness::*, released::is_released};

fn folder(format: i64) -> PathBuf {
    in_repository(&format!("crates/cli/tests/formats/{format}"))
}

async fn latest_format() -> i64 {
    let node = Setup::new(Database::sqlite()).start_bare().await;
    node.db().count("migrations").await
}

/// A new database of the same kind.
pub(crate) async fn like(kind: &Database) -> Database {
    match kind.url {
        Some(_) => Database::postgres().await,
        None => Database::sqlite(),
    }
}

#[apply(on_both_databases)]
async fn each_formats_dump_opens_and_all_in_it_works(kind: Database) {
    for format in 1..=latest_format().await {
        let db = like(&kind).await;
        let dump = Dump::read(&folder(format), &db);
        dump.load(&db).await;
        let setup = dump.setup(&db).start_bare().await.stop().await;
        // Other tools' dumps make the tables in another order, which a backup must not depend on.
        output_of(&mut db.command("backup all.backup"));
        output_of(&mut db.command("restore all.backup --replace"));
        dump.prove(&setup.start_bare().await).await;
    }
}

async fn write_dumps(format: i64) {
    let folder = folder(format);
    assert!(
        !is_released(&folder.join("sqlite.sql")),
        "format {format} is released, and its dumps never change"
    );
    for db in [Database::sqlite(), Database::postgres().await] {
        let dump = Dump::make(Path::new(env!("CARGO_BIN_EXE_narthex")), &db, None).await;
        dump.write(&folder, &db);
        assert_eq!(dump.empty_tables(), [""; 0], "give each table a row");
    }
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "it writes the dumps of a format that is not released, over any that there are"]
async fn dump_the_latest_format() {
    write_dumps(latest_format().await).await;
}

#[tokio::test]
#[should_panic = "format 1 is released"]
async fn a_released_formats_dumps_are_not_written_anew() {
    write_dumps(1).await;
}
