//! Load from wrk, on the core that the server does not have.

use std::{
    io::Write,
    process::{Child, Stdio},
};

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use tempfile::NamedTempFile;

use crate::server::{Server, in_repository, on_cores};

const ROUNDS: usize = 7;
const CONNECTIONS: u32 = 64;

pub(crate) struct Requests(NamedTempFile);

pub(crate) struct Run {
    pub(crate) rate: f64,
    /// The server's, for each request. It tells when wrk, and not the server, is the limit.
    pub(crate) cpu_micros: f64,
    pub(crate) p99_millis: f64,
}

/// A wrk that ends by itself.
pub(crate) struct Running(Child);

#[derive(Deserialize)]
pub(crate) struct Summary {
    pub(crate) requests: f64,
    pub(crate) failures: f64,
    micros: f64,
    p99_micros: f64,
}

/// The text of a POST. Each of `headers` ends with its line break.
pub(crate) fn post(path: &str, headers: &str, kind: &str, body: &str) -> String {
    let length = body.len();
    format!(
        "POST {path} HTTP/1.1\r\nHost: localhost\r\n{headers}Content-Type: application/{kind}\r\nContent-Length: {length}\r\n\r\n{body}"
    )
}

/// Rounds of two sides in turn, after one to warm up.
pub(crate) fn compare(
    ours: (&Server, &Requests),
    theirs: (&Server, &Requests),
    seconds: u32,
) -> Result<Vec<[Run; 2]>> {
    let round = |_| {
        Ok([
            ours.1.run(ours.0, seconds)?,
            theirs.1.run(theirs.0, seconds)?,
        ])
    };
    let mut rounds = (0..=ROUNDS).map(round).collect::<Result<Vec<_>>>()?;
    Ok(rounds.split_off(1))
}

impl Requests {
    pub(crate) fn new(requests: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        let mut file = NamedTempFile::new()?;
        requests
            .into_iter()
            .try_for_each(|request| write!(file, "{}\0", request.as_ref()))?;
        Ok(Self(file))
    }

    /// A reply that is not a success voids the run.
    pub(crate) fn run(&self, server: &Server, seconds: u32) -> Result<Run> {
        let before = server.cpu_micros()?;
        let Summary {
            requests,
            failures,
            micros,
            p99_micros,
        } = self.start(server, CONNECTIONS, seconds)?.finish()?;
        let spent = server.cpu_micros()? - before;
        ensure!(failures == 0.0, "{failures} of {requests} requests failed");
        server.settle()?;
        Ok(Run {
            rate: requests / micros * 1e6,
            cpu_micros: spent / requests,
            p99_millis: p99_micros / 1e3,
        })
    }

    pub(crate) fn start(&self, server: &Server, connections: u32, seconds: u32) -> Result<Running> {
        let mut wrk = on_cores("1", "wrk");
        wrk.args([
            "-t1",
            "--timeout",
            "30s",
            &format!("-c{connections}"),
            &format!("-d{seconds}s"),
            "-s",
        ]);
        wrk.arg(in_repository("benches/http/requests.lua"))
            .args([&server.url, "--"])
            .arg(self.0.path());
        Ok(Running(wrk.stdout(Stdio::piped()).spawn()?))
    }
}

impl Running {
    pub(crate) fn is_over(&mut self) -> Result<bool> {
        Ok(self.0.try_wait()?.is_some())
    }

    pub(crate) fn finish(self) -> Result<Summary> {
        let output = String::from_utf8(self.0.wait_with_output()?.stdout)?;
        serde_json::from_str(output.lines().last().unwrap_or_default())
            .with_context(|| format!("wrk printed: {output}"))
    }
}
