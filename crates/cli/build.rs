//! Makes a release binary smaller, where the linker and the C library allow it.

use std::{env, fs, path::Path, process::Command};

const LINKER_ARGUMENTS: [&str; 2] = [
    // The relocations otherwise take 4 MB. Packing them takes glibc 2.36 or later.
    "-Wl,-z,pack-relative-relocs",
    // Functions with the same code are kept once. GNU ld cannot do that.
    "-Wl,--icf=all",
];

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let var = |name| env::var(name).unwrap_or_default();
    let is_native_linux = var("HOST") == var("TARGET") && var("CARGO_CFG_TARGET_OS") == "linux";
    if is_native_linux && var("PROFILE") == "release" {
        for argument in LINKER_ARGUMENTS
            .into_iter()
            .filter(|it| runs_with(it).is_some())
        {
            println!("cargo::rustc-link-arg-bins={argument}");
        }
    }
}

/// Gives `Some` if a program that is linked with `argument` runs on this machine.
fn runs_with(argument: &str) -> Option<()> {
    let program = Path::new(&env::var_os("OUT_DIR")?).join("probe");
    let source = program.with_extension("rs");
    fs::write(&source, "fn main() {}").ok()?;
    let mut rustc = Command::new(env::var_os("RUSTC")?);
    rustc.arg(source).arg("-o").arg(&program);
    // The user's own flags may choose another linker.
    let flags = env::var("CARGO_ENCODED_RUSTFLAGS").ok()?;
    rustc.args(flags.split_terminator('\u{1f}'));
    rustc.args(env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}")));
    rustc.arg(format!("-Clink-arg={argument}"));
    let succeeds = |command: &mut Command| command.output().is_ok_and(|it| it.status.success());
    (succeeds(&mut rustc) && succeeds(&mut Command::new(program))).then_some(())
}
