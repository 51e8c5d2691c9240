//! How soon a revocation holds on the other nodes of a loaded cluster.

use std::{
    fs,
    io::{BufRead, BufReader},
    path::Path,
    process::{Command, Stdio},
    time::Instant,
};

use anyhow::{Context, Result, ensure};
use futures_util::future::try_join_all;
use reqwest::Method;
use serde_json::json;

use crate::{
    api::{Api, each, millis_since},
    gate::seed,
    server::{Server, free_address, in_repository},
    table,
    wrk::Requests,
};

const STAYING: usize = 500;
const LEAVING: usize = 600;
const SECONDS: u32 = 20;

pub(crate) async fn measure(folder: &Path) -> Result<()> {
    let port = free_address()?.port();
    let mut script = Command::new(in_repository("scripts/postgres"));
    let mut postgres = script
        .arg(port.to_string())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    BufReader::new(postgres.stdout.as_mut().context("no output")?)
        .lines()
        .next()
        .context("PostgreSQL did not start")??;
    fs::write(
        folder.join("narthex.toml"),
        format!(
            "database_url = 'postgres://narthex@127.0.0.1:{port}/postgres'\n{}",
            seed::config("")
        ),
    )?;
    let measured = revoke_under_load(folder).await;
    // Waiting closes the script's standard input, which is its cue.
    postgres.wait()?;
    measured
}

async fn revoke_under_load(folder: &Path) -> Result<()> {
    let nodes = (0..3)
        .map(|_| Server::narthex_on("0,1", folder))
        .collect::<Result<Vec<_>>>()?;
    let api = Api::set_up(&nodes[0].url).await?;
    seed::import(&api, 0..STAYING + LEAVING).await?;
    let users = each(STAYING + LEAVING, async |i| seed::api_token(&api, i).await).await?;
    let requests: Vec<_> = users
        .iter()
        .enumerate()
        .map(|(i, (_, token))| seed::with_bearer(i, token))
        .collect();
    let apis: Vec<_> = nodes.iter().map(|node| api.at(node)).collect();
    try_join_all(apis.iter().map(|api| seed::warm(api, &requests))).await?;

    let staying = Requests::new(&requests[..STAYING])?;
    let mut loads = nodes
        .iter()
        .map(|node| staying.start(node, 21, SECONDS))
        .collect::<Result<Vec<_>>>()?;
    let mut delays = Vec::new();
    for (i, (id, _)) in users.iter().enumerate().skip(STAYING) {
        let (patch, refusal) = if i % 2 == 0 {
            (json!({ "grants": [] }), 403)
        } else {
            (json!({ "active": false }), 401)
        };
        apis[i % 3]
            .call(Method::PATCH, &format!("/users/{id}"), Some(patch))
            .await?;
        let acknowledged = Instant::now();
        try_join_all(apis.iter().map(async |api| {
            while api.time(&requests[i]).await?.0 != refusal {
                ensure!(acknowledged.elapsed().as_secs() < 5, "it was never refused");
            }
            Ok(())
        }))
        .await?;
        if loads[0].is_over()? {
            break;
        }
        delays.push(millis_since(acknowledged));
    }
    for load in loads {
        ensure!(load.finish()?.failures == 0.0, "a good request failed");
    }
    let work = format!("Revocation on 3 loaded nodes, p99 of {}", delays.len());
    table::under(&work, table::percentile(delays, 99), 100.0, "ms");
    Ok(())
}
