//! The gate beside a bare axum handler; the same with a million users; and memory and start.

pub(crate) mod admission;
mod issuer;
pub(crate) mod seed;

use std::{
    fs,
    path::Path,
    time::{Duration, Instant},
};

use anyhow::{Result, ensure};

use self::{issuer::Issuer, seed::Workload};
use crate::{
    api::{Api, millis_since},
    server::Server,
    table::{self, Target},
    wrk::{Requests, compare},
};

const USERS: usize = 100_000;
const SECONDS: u32 = 2;

pub(crate) async fn measure(folder: &Path) -> Result<()> {
    let (issuer, large) = (Issuer::new()?, &folder.join("large"));
    fs::write(
        folder.join("narthex.toml"),
        seed::config(&format!("trust = {}", issuer.trust()?)),
    )?;
    let server = Server::narthex_on("0,1", folder)?;
    let api = Api::set_up(&server.url).await?;
    eprintln!("making {USERS} users, and credentials for a tenth of them");
    seed::import(&api, 0..USERS).await?;
    let workload = Workload::make(&api, &issuer).await?;
    server.stop()?;
    copy_data(folder, large)?;

    let (server, bare) = (
        start(&api, folder, "100,000", 100.0).await?,
        Server::bare(folder)?,
    );
    tokio::time::sleep(Duration::from_secs(3)).await;
    table::under(
        &format!(
            "Memory at rest, of which {:.0} MB is private",
            server.private_megabytes()?
        ),
        server.megabytes()?,
        20.0,
        "MB",
    );
    for (kind, requests) in &workload.own {
        seed::warm(&api.at(&server), requests).await?;
        let requests = &Requests::new(requests)?;
        let rounds = compare((&server, requests), (&bare, requests), SECONDS)?;
        table::ratio(
            &format!("Gate, {kind}"),
            "bare axum",
            Target {
                ratio: 0.75,
                bounds_p99: true,
            },
            &rounds,
        );
    }
    table::under("Memory after those", server.megabytes()?, 80.0, "MB");

    seed::warm(&api.at(&server), &workload.foreign).await?;
    let (foreign, tokens) = (
        Requests::new(&workload.foreign)?,
        Requests::new(&workload.own[1].1)?,
    );
    table::ratio(
        "Gate, another issuer's JWT",
        "an API token",
        0.9,
        &compare((&server, &foreign), (&server, &tokens), SECONDS)?,
    );

    eprintln!("making it a million users");
    let filling = Server::narthex_on("0,1", large)?;
    for batch in 1..10 {
        seed::import(&api.at(&filling), batch * USERS..(batch + 1) * USERS).await?;
    }
    filling.stop()?;
    let larger = start(&api, large, "a million", 1000.0).await?;
    for (_, requests) in &workload.own {
        seed::warm(&api.at(&larger), requests).await?;
    }
    let all = &Requests::new(workload.own.iter().flat_map(|(_, requests)| requests))?;
    table::ratio(
        "Gate, a million users",
        "100,000",
        0.9,
        &compare((&larger, all), (&server, all), SECONDS)?,
    );
    Ok(())
}

/// Copies the config and the data of a server that has stopped.
fn copy_data(from: &Path, to: &Path) -> Result<()> {
    fs::create_dir_all(to.join("narthex-data"))?;
    for file in [
        "narthex.toml",
        "narthex-data/master.key",
        "narthex-data/narthex.db",
    ] {
        fs::copy(from.join(file), to.join(file))?;
    }
    Ok(())
}

/// Starts a server several times, and gives the last.
async fn start(api: &Api, folder: &Path, users: &str, limit: f64) -> Result<Server> {
    let mut times = Vec::new();
    loop {
        let began = Instant::now();
        let server = Server::narthex(folder)?;
        ensure!(
            api.at(&server)
                .time("GET /readyz HTTP/1.1\r\n\r\n")
                .await?
                .0
                == 200,
            "it is not ready"
        );
        times.push(millis_since(began));
        if times.len() == 5 {
            table::under(
                &format!("Start to ready, {users} users"),
                table::median(times),
                limit,
                "ms",
            );
            return Ok(server);
        }
        server.stop()?;
    }
}
