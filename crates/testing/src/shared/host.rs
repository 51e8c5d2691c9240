//! The machine that the tests run on: its programs, its ports and the repository.

use std::{
    net::TcpListener,
    path::{Path, PathBuf},
    process::Command,
    sync::atomic::{AtomicU16, Ordering},
};

/// Runs a program that must succeed, and gives its output.
pub fn output_of(command: &mut Command) -> String {
    let output = command.output();
    let output = output.unwrap_or_else(|error| panic!("{command:?}: {error}; see scripts/test"));
    let [stdout, stderr] = [&output.stdout, &output.stderr].map(|o| String::from_utf8_lossy(o));
    assert!(output.status.success(), "{command:?}:\n{stdout}\n{stderr}");
    stdout.trim().to_owned()
}

/// Runs `openssl` in `folder`.
pub fn openssl(folder: &Path, args: &str) -> String {
    output_of(
        Command::new("openssl")
            .current_dir(folder)
            .args(args.split(' ')),
    )
}

pub fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../..")
        .join(path)
}

/// A port below those that the kernel hands to outgoing connections, so that it stays free.
pub fn free_port() -> u16 {
    static NEXT: AtomicU16 = AtomicU16::new(0);
    let start = (std::process::id() % 20) as u16 * 1000;
    let next = || 10_000 + (start + NEXT.fetch_add(1, Ordering::Relaxed)) % 20_000;
    let mut ports = std::iter::repeat_with(next);
    ports
        .find(|port| TcpListener::bind(("127.0.0.1", *port)).is_ok())
        .unwrap()
}
