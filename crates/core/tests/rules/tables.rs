//! Each table has one owner, who alone writes to it.

use std::{
    collections::BTreeSet,
    fs,
    path::{Path, PathBuf},
};

use narthex_store::tables::Table;
use narthex_testing::*;

const OWNERS: [(&str, &[Table]); 6] = [
    ("store", narthex_store::tables::TABLES),
    ("identity", narthex_identity::TABLES),
    ("gate", narthex_gate::TABLES),
    ("oauth", narthex_oauth::TABLES),
    ("pki", narthex_pki::TABLES),
    ("realms", narthex_realms::TABLES),
];

fn sources_in(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let below = |path: PathBuf| {
        if path.is_dir() {
            sources_in(&path)
        } else {
            vec![path]
        }
    };
    paths
        .flat_map(below)
        .filter(|path| path.extension().is_some_and(|it| it == "rs"))
        .collect()
}

/// Whether `source` has a statement that writes to `table`, or a list of its columns for `insert_all`.
fn writes(source: &str, table: &str) -> bool {
    let words: Vec<_> = source.split_whitespace().collect();
    let source = words.join(" ");
    let ends_word = |rest: &str| !rest.starts_with(|c: char| c.is_alphanumeric() || c == '_');
    let verbs = ["INSERT INTO", "UPDATE", "DELETE FROM"].map(|verb| format!("{verb} {table}"));
    source.contains(&format!("\"{table} ("))
        || verbs
            .iter()
            .any(|start| source.split(start).skip(1).any(ends_word))
}

#[tokio::test]
async fn each_table_of_the_schema_is_listed_by_one_crate() {
    let node = Setup::new(Database::sqlite()).start_bare().await;
    let listed: Vec<_> = OWNERS
        .iter()
        .flat_map(|(_, tables)| *tables)
        .map(|it| it.name)
        .collect();
    assert_eq!(listed.len(), BTreeSet::from_iter(&listed).len());
    let all = "sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'";
    let known = format!("{all} AND name IN ('{}')", listed.join("', '"));
    let counts = [node.db().count(all).await, node.db().count(&known).await];
    assert_eq!(counts, [listed.len() as i64; 2]);
}

#[test]
fn no_crate_has_sql_that_writes_to_anothers_table() {
    let mut writers = BTreeSet::new();
    for entry in fs::read_dir(in_repository("crates")).unwrap() {
        let folder = entry.unwrap().path();
        let name = folder.file_name().unwrap().to_str().unwrap().to_owned();
        for file in sources_in(&folder.join("src")) {
            let source = fs::read_to_string(&file).unwrap();
            for (owner, tables) in OWNERS {
                for table in tables.iter().filter(|table| writes(&source, table.name)) {
                    assert_eq!(name, owner, "{file:?} writes to {}", table.name);
                    writers.insert(owner);
                }
            }
        }
    }
    assert_eq!(writers.len(), OWNERS.len());
}
