//! A server on loopback, and what the kernel knows of it.

use std::{
    fs,
    net::{SocketAddr, TcpListener, TcpStream},
    path::{Path, PathBuf},
    process::{Child, Command, Stdio},
    thread::sleep,
    time::{Duration, Instant},
};

use anyhow::{Context, Result, ensure};

pub(crate) const SETUP_TOKEN: &str = "the-benchmark's-setup-token";
/// Each OAuth client's.
pub(crate) const SECRET: &str = "a-secret-of-more-than-thirty-two-characters";
/// Tokens name it, so it stays the same when a server is started again on another port.
pub(crate) const PUBLIC_URL: &str = "http://localhost:7420";

/// Linux reports CPU time in hundredths of a second.
const MICROS_A_TICK: f64 = 10_000.0;

/// Dropping it ends it.
pub(crate) struct Server {
    child: Child,
    pub(crate) address: SocketAddr,
    pub(crate) url: String,
}

pub(crate) fn beside_this_program(name: &str) -> Result<PathBuf> {
    Ok(std::env::current_exe()?
        .parent()
        .context("no folder")?
        .join(name))
}

pub(crate) fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../..")
        .join(path)
}

pub(crate) fn free_address() -> Result<SocketAddr> {
    Ok(TcpListener::bind("127.0.0.1:0")?.local_addr()?)
}

/// A program that is to run on these cores.
pub(crate) fn on_cores(cores: &str, program: impl AsRef<Path>) -> Command {
    let mut command = Command::new("taskset");
    command.args(["-c", cores]).arg(program.as_ref());
    command
}

impl Server {
    /// On one core, with the config and the data that `folder` has.
    pub(crate) fn narthex(folder: &Path) -> Result<Self> {
        Self::narthex_on("0", folder)
    }

    pub(crate) fn narthex_on(cores: &str, folder: &Path) -> Result<Self> {
        let mut serve = on_cores(cores, beside_this_program("narthex")?);
        serve
            .args(["serve", "--public-url", PUBLIC_URL, "--listen"])
            .current_dir(folder);
        Self::start(
            serve
                .envs([("NARTHEX_SETUP_TOKEN", SETUP_TOKEN), ("SECRET", SECRET)])
                .stderr(fs::File::create(folder.join("log"))?),
        )
    }

    /// The handlers that do the least that could be done.
    pub(crate) fn bare(folder: &Path) -> Result<Self> {
        Self::start(on_cores("0", beside_this_program("bench-bare")?).current_dir(folder))
    }

    /// Starts a program whose last argument is to be its address.
    pub(crate) fn start(command: &mut Command) -> Result<Self> {
        let (address, began) = (free_address()?, Instant::now());
        let child = command
            .arg(address.to_string())
            .stdout(Stdio::null())
            .spawn()?;
        let mut server = Self {
            child,
            address,
            url: format!("http://{address}"),
        };
        while TcpStream::connect(address).is_err() {
            ensure!(
                server.child.try_wait()?.is_none() && began.elapsed().as_secs() < 20,
                "{command:?} did not start"
            );
            sleep(Duration::from_millis(1));
        }
        Ok(server)
    }

    /// Stops it as an operator would.
    pub(crate) fn stop(mut self) -> Result<()> {
        rustix::process::kill_process(
            rustix::process::Pid::from_child(&self.child),
            rustix::process::Signal::TERM,
        )?;
        ensure!(self.child.wait()?.success(), "the server failed");
        Ok(())
    }

    pub(crate) fn megabytes(&self) -> Result<f64> {
        self.memory("VmRSS:")
    }

    /// Without the pages of the program's file, which the kernel can drop.
    pub(crate) fn private_megabytes(&self) -> Result<f64> {
        self.memory("RssAnon:")
    }

    pub(crate) fn peak_megabytes(&self) -> Result<f64> {
        self.memory("VmHWM:")
    }

    /// User and system time, which are fields 14 and 15 in proc_pid_stat(5).
    pub(crate) fn cpu_micros(&self) -> Result<f64> {
        let stat = fs::read_to_string(format!("/proc/{}/stat", self.child.id()))?;
        let ticks = stat.split(' ').skip(13).take(2).map(str::parse::<f64>);
        Ok(ticks.sum::<Result<f64, _>>()? * MICROS_A_TICK)
    }

    /// Waits for it to finish what it was left with, which would else be another's loss.
    pub(crate) fn settle(&self) -> Result<()> {
        for _ in 0..200 {
            let before = self.cpu_micros()?;
            sleep(Duration::from_millis(50));
            if self.cpu_micros()? == before {
                break;
            }
        }
        Ok(())
    }

    fn memory(&self, field: &str) -> Result<f64> {
        let status = fs::read_to_string(format!("/proc/{}/status", self.child.id()))?;
        let line = status
            .lines()
            .find_map(|line| line.strip_prefix(field))
            .context("no such field")?;
        Ok(line.trim_end_matches("kB").trim().parse::<f64>()? * 1024.0 / 1e6)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        if self.child.kill().is_ok() {
            let _reaped = self.child.wait();
        }
    }
}
