//! Measures the server from outside, and prints one table. `docs/performance.md` has the method.

#![expect(clippy::disallowed_methods, reason = "a benchmark measures real time")]

mod api;
mod cluster;
mod fleet;
mod flood;
mod gate;
mod import;
mod oauth;
mod refresh;
mod server;
mod sign_in;
mod table;
mod wrk;

use anyhow::{Result, bail};
use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<()> {
    let most = getrlimit(Resource::Nofile).maximum;
    setrlimit(
        Resource::Nofile,
        Rlimit {
            current: most,
            maximum: most,
        },
    )?;
    table::head();
    for name in std::env::args().skip(1) {
        // Beside the build, which is on a real disk; a temporary folder may be in memory.
        let folder = tempfile::tempdir_in(server::beside_this_program("")?)?;
        let folder = folder.path();
        match name.as_str() {
            "gate" => gate::measure(folder).await,
            "admission" => gate::admission::measure(folder).await,
            "oauth" => oauth::measure(folder).await,
            "sign-in" => sign_in::measure(folder).await,
            "refresh" => refresh::measure(folder).await,
            "cluster" => cluster::measure(folder).await,
            "flood" => flood::measure(folder).await,
            "fleet" => fleet::measure(folder).await,
            "import" => import::measure(folder).await,
            _ => bail!("there is no benchmark named {name}; scripts/bench lists them"),
        }?;
    }
    Ok(())
}
