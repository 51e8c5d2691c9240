//! What a release stored, backed up and exported still opens, whole.

use std::{fs, path::Path};

use super::{is_released, releases};
use crate::{
    formats::{Dump, kind_of, like},
    harness::*,
};

#[apply(on_both_databases)]
async fn each_row_of_a_released_dump_still_works(kind: Database) {
    for release in releases() {
        let db = like(&kind).await;
        let dump = Dump::read(&release.join("data"), &db);
        assert_eq!(dump.empty_tables(), [""; 0]);
        dump.load(&db).await;
        dump.prove(&dump.setup(&db).start_bare().await).await;
    }
}

#[apply(on_both_databases)]
async fn a_released_backup_restores_and_each_row_of_it_still_works(kind: Database) {
    for release in releases() {
        let (db, folder) = (like(&kind).await, release.join("data"));
        let dump = Dump::read(&folder, &db);
        dump.write_master_key(&db);
        let backup = folder.join(format!("{}.backup", kind_of(&db)));
        output_of(db.command("restore").arg(backup));
        dump.prove(&dump.setup(&db).start_bare().await).await;
    }
}

#[apply(on_both_databases)]
async fn a_released_export_is_imported_whole(kind: Database) {
    const KEY: &str = "a-static-key-of-thirty-two-characters";
    for release in releases() {
        let setup = Setup::new(like(&kind).await).env("NARTHEX_API_KEYS", KEY);
        let (node, file) = (setup.start_bare().await, release.join("data/export.json"));
        output_of(
            Cli::of(&node.with(&json!(KEY)))
                .command("import")
                .arg(&file),
        );

        let exported: Value = serde_json::from_slice(&fs::read(file).unwrap()).unwrap();
        let root = node.sign_in("root").await;
        assert_eq!(root.get("/export").await.ok(), exported);
        assert_eq!(node.sign_in("ada").await.wiki("GET", "/").await, 200);
    }
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "it writes the data of a new release, which is done once"]
async fn dump_a_release() {
    let binary = std::env::var("NARTHEX_TEST_RELEASE").expect("the path of the release's binary");
    let folder = releases().pop().unwrap().join("data");
    assert!(
        !is_released(&folder.join("sqlite.sql")),
        "released data never changes"
    );
    for db in [Database::sqlite(), Database::postgres().await] {
        let export = db.url.is_none().then(|| folder.join("export.json"));
        fs::create_dir_all(&folder).unwrap();
        Dump::make(Path::new(&binary), &db, export.as_deref())
            .await
            .write(&folder, &db);

        let mut backup = db.command_of(Path::new(&binary), "backup");
        output_of(backup.arg(db.folder.path().join("all.backup")));
        let kept = folder.join(format!("{}.backup", kind_of(&db)));
        fs::write(kept, fs::read(db.folder.path().join("all.backup")).unwrap()).unwrap();
    }
}
