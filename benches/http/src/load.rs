//! A server on one core, and wrk on another.

use std::{
    fs,
    net::{TcpListener, TcpStream},
    path::{Path, PathBuf},
    process::{Child, Command, Stdio},
    time::Duration,
};

use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;

/// Linux reports CPU time in hundredths of a second.
const MICROS_A_TICK: f64 = 10_000.0;

pub(crate) struct Server {
    child: Child,
    pub(crate) url: String,
}

pub(crate) struct Run {
    pub(crate) rate: f64,
    /// The server's, for each request. It tells when wrk, and not the server, is the limit.
    pub(crate) cpu_micros: f64,
    pub(crate) p99_millis: f64,
}

#[derive(Deserialize)]
struct Summary {
    requests: f64,
    micros: f64,
    failures: u64,
    p99_micros: f64,
}

pub(crate) fn beside_this_program(name: &str) -> Result<PathBuf> {
    let program = std::env::current_exe()?;
    Ok(program.parent().context("no folder")?.join(name))
}

impl Server {
    /// Starts `program` with `args` and then a free loopback address.
    pub(crate) async fn start(
        program: &str,
        args: &[&str],
        folder: &Path,
        setup_token: &str,
    ) -> Result<Self> {
        let address = TcpListener::bind("127.0.0.1:0")?.local_addr()?;
        let child = Command::new("taskset")
            .args(["-c", "0"])
            .arg(beside_this_program(program)?)
            .args(args)
            .arg(address.to_string())
            .current_dir(folder)
            .env("NARTHEX_SETUP_TOKEN", setup_token)
            .stdout(Stdio::null())
            .spawn()?;
        let url = format!("http://{address}");
        let server = Self { child, url };
        for _ in 0..200 {
            if TcpStream::connect(address).is_ok() {
                return Ok(server);
            }
            tokio::time::sleep(Duration::from_millis(25)).await;
        }
        bail!("{program} did not start")
    }

    /// Five seconds of the requests in `file`. One that is not a success voids the run.
    pub(crate) fn load(&self, file: &Path) -> Result<Run> {
        let script = concat!(env!("CARGO_MANIFEST_DIR"), "/requests.lua");
        let before = self.cpu_ticks()?;
        let wrk = Command::new("taskset")
            .args([
                "-c", "1", "wrk", "-t1", "-c64", "-d5s", "-s", script, &self.url, "--",
            ])
            .arg(file)
            .output()?;
        let ticks = self.cpu_ticks()? - before;
        let output = String::from_utf8(wrk.stdout)?;
        let summary = output.lines().last().context("wrk printed nothing")?;
        let summary: Summary = serde_json::from_str(summary).with_context(|| output.clone())?;
        ensure!(summary.failures == 0, "some requests failed:\n{output}");
        Ok(Run {
            rate: summary.requests / summary.micros * 1e6,
            cpu_micros: ticks * MICROS_A_TICK / summary.requests,
            p99_millis: summary.p99_micros / 1e3,
        })
    }

    pub(crate) fn resident_megabytes(&self) -> Result<u64> {
        let status = fs::read_to_string(format!("/proc/{}/status", self.child.id()))?;
        let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:"));
        let kibibytes: u64 = line
            .context("no VmRSS")?
            .trim_end_matches("kB")
            .trim()
            .parse()?;
        Ok(kibibytes * 1024 / 1_000_000)
    }

    /// User and system time, which are fields 14 and 15 in proc_pid_stat(5).
    fn cpu_ticks(&self) -> Result<f64> {
        let stat = fs::read_to_string(format!("/proc/{}/stat", self.child.id()))?;
        let ticks = stat.split(' ').skip(13).take(2).map(str::parse::<f64>);
        Ok(ticks.sum::<Result<_, _>>()?)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        if self.child.kill().is_ok() {
            let _reaped = self.child.wait();
        }
    }
}
