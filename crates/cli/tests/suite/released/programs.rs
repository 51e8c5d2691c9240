//! A release's programs, built against today's crates. scripts/check-examples compiles the rest.

use std::{
    os::unix::fs::symlink,
    path::{Path, PathBuf},
    process::Command,
};

use tempfile::TempDir;

use super::releases;
use crate::harness::*;

const NARTHEX: &str = env!("CARGO_BIN_EXE_narthex");

/// A program of `tests/released/Cargo.toml`.
fn built(release: &Path, name: &str) -> PathBuf {
    let number = release.file_name().unwrap().display();
    let program = Path::new(NARTHEX).with_file_name(format!("released-{number}-{name}"));
    assert!(program.exists(), "scripts/test builds {program:?}");
    program
}

macro_rules! each_example {
    ($($test:tt)*) => {
        for_each! {
            {
                fleet: "fleet", location_hub: "location-hub", research_cloud: "research-cloud",
                sandboxes: "sandboxes", project_daemon: "project-daemon"
            }
            $($test)*
        }
    };
}

#[apply(each_example)]
async fn every_step_of_its_demo_holds(name: &str) {
    for release in releases() {
        // A demo looks for the recipes and the peers in its checkout, and for its program beside Narthex.
        let checkout = TempDir::new().unwrap();
        let link = |target: PathBuf, name| symlink(target, checkout.path().join(name)).unwrap();
        link(release.join("examples"), "examples");
        link(release.join("recipes"), "recipes");
        link(in_repository("crates"), "crates");
        link(NARTHEX.into(), "narthex");
        if release.join("examples").join(name).join("src").exists() {
            link(built(&release, name), name);
        }
        let mut demo = Command::new(checkout.path().join("examples").join(name).join("demo"));
        let said = output_of(demo.env("NARTHEX_BIN", checkout.path().join("narthex")));
        assert!(said.ends_with("Every step held."), "{said}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn every_step_of_the_program_that_uses_the_public_api_holds() {
    for release in releases() {
        let (node, root) = Node::start(Database::sqlite()).await;
        let (folder, mut program) = (
            TempDir::new().unwrap(),
            Command::new(built(&release, "public-api")),
        );
        program.env_clear().current_dir(&folder);
        let said = output_of(program.args([&node.url, &root.token().text()]));
        assert_eq!(said, "Every step held.");
    }
}
