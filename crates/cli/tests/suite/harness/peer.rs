//! Other people's programs, as the tests run them.

use std::{
    path::PathBuf,
    process::{Child, Command, Stdio},
};

use super::{await_port, in_repository};

/// A server that is killed when this is dropped.
pub(crate) struct Peer(Child);

impl Peer {
    /// Starts `command`, and waits for it to listen on `port`.
    pub(crate) async fn start(command: &mut Command, port: u16) -> Self {
        let child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn();
        let peer =
            Self(child.unwrap_or_else(|error| panic!("{command:?}: {error}; see scripts/test")));
        await_port(port).await;
        peer
    }
}

impl Drop for Peer {
    fn drop(&mut self) {
        self.0.kill().unwrap();
        self.0.wait().unwrap();
    }
}

/// A path in the folder that `scripts/test` installs PyPI's packages into.
pub(crate) fn from_pypi(path: &str) -> PathBuf {
    let default = std::env::home_dir().unwrap().join(".cache/narthex/peers");
    std::env::var_os("NARTHEX_TEST_PEERS")
        .map_or(default, PathBuf::from)
        .join(path)
}

/// Runs a script of `tests/node`.
pub(crate) fn node_script(name: &str) -> Command {
    let mut node = Command::new("node");
    node.arg(in_repository("crates/cli/tests/node").join(name));
    node
}
