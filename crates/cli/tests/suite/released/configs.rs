//! A release's config files are still valid.

use std::fs;

use tempfile::TempDir;

use super::{files_in, releases};
use crate::harness::*;

#[test]
fn each_released_config_is_valid() {
    for release in releases() {
        let folder = TempDir::new().unwrap();
        let here = |name: &str| folder.path().join(name);
        certify_localhost(folder.path());
        for authority in ["corp-ca.pem", "ldap-ca.pem"] {
            fs::copy(here("cert.pem"), here(authority)).unwrap();
        }
        let permissions = release.join("examples/location-hub/permissions.yaml");
        fs::copy(permissions, here("permissions.yaml")).unwrap();
        let variables = fs::read_to_string(release.join("configs/variables")).unwrap();

        let mut configs = files_in(&release);
        configs.retain(|file| file.extension().is_some_and(|it| it == "toml"));
        assert!(configs.len() > 25, "{configs:?}");
        for config in configs {
            let name = config.file_name().unwrap().to_str().unwrap();
            fs::copy(&config, here(name)).unwrap();
            let mut check = narthex(folder.path(), &format!("check-config --config {name}"));
            check.envs(variables.lines().flat_map(|line| line.split_once('=')));
            assert!(output_of(&mut check).ends_with("is valid"), "{config:?}");
        }
    }
}
