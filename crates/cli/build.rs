//! Makes a release binary smaller, where the linker and the C library allow it.

use std::{env, fs, path::Path, process::Command};

/// It packs the table of relocations, which otherwise takes 4 MB. That takes glibc 2.36 or later.
const PACK_RELOCATIONS: &str = "-Wl,-z,pack-relative-relocs";

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let var = |name| env::var(name).unwrap_or_default();
    let is_native_linux = var("HOST") == var("TARGET") && var("CARGO_CFG_TARGET_OS") == "linux";
    if is_native_linux && var("PROFILE") == "release" && runs_with(PACK_RELOCATIONS).is_some() {
        println!("cargo::rustc-link-arg-bins={PACK_RELOCATIONS}");
    }
}

/// Gives `Some` if a program that is linked with `argument` runs on this machine.
fn runs_with(argument: &str) -> Option<()> {
    let program = Path::new(&env::var_os("OUT_DIR")?).join("probe");
    let source = program.with_extension("rs");
    fs::write(&source, "fn main() {}").ok()?;
    let mut rustc = Command::new(env::var_os("RUSTC")?);
    rustc.arg(source).arg("-o").arg(&program);
    rustc.arg(format!("-Clink-arg={argument}"));
    let succeeds = |command: &mut Command| command.output().is_ok_and(|it| it.status.success());
    (succeeds(&mut rustc) && succeeds(&mut Command::new(program))).then_some(())
}
