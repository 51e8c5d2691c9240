//! What was written against a release still works. `tests/released/README.md` says what is kept.

mod command_line;
mod configs;
mod data;
mod later_server;
mod openapi;
mod programs;

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use crate::harness::*;

const FOLDER: &str = "crates/cli/tests/released";

/// The folder of each release, the first one first.
fn releases() -> Vec<PathBuf> {
    let numbered = (1..).map(|number| in_repository(&format!("{FOLDER}/{number}")));
    let found: Vec<_> = numbered.take_while(|folder| folder.is_dir()).collect();
    assert!(!found.is_empty());
    found
}

/// The files at any depth below `folder`.
fn files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    let files = paths.flat_map(|path| match path.is_dir() {
        true => files_in(&path),
        false => vec![path],
    });
    files.collect()
}

/// Whether the checksums of a release name this file of the repository.
pub(crate) fn is_released(file: &Path) -> bool {
    let lists = releases().into_iter().map(|it| it.join("SHA256SUMS"));
    let lists: String = lists.flat_map(fs::read_to_string).collect();
    let mut listed = lists.lines().flat_map(|line| line.split_once("  "));
    listed.any(|(_, name)| in_repository(name) == file)
}

#[test]
fn no_released_file_has_changed_and_none_is_unlisted() {
    for release in releases() {
        let list = release.join("SHA256SUMS");
        let mut check = Command::new("sha256sum");
        check.args(["--check", "--strict", "--quiet"]).arg(&list);
        output_of(check.current_dir(in_repository("")));
        for file in files_in(&release) {
            assert!(file == list || is_released(&file), "{file:?} is not listed");
        }
    }
    for first in [
        "crates/store/src/db/migrations/0001_first.sql",
        "crates/cli/tests/formats/1/postgres.sql",
        "crates/cli/tests/formats/1/sqlite.sql",
    ] {
        assert!(is_released(&in_repository(first)), "{first}");
    }
}
