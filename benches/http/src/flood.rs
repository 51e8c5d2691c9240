//! Memory and the gate under wrong passwords, noise tokens and idle sockets, all at once.

use std::{fs, io::Write, net::TcpStream, path::Path, time::Duration};

use anyhow::{Result, ensure};

use crate::{api::Api, gate::seed, server::Server, sign_in, table, wrk::Requests};

const SECONDS: u32 = 20;
const SOCKETS: usize = 6000;
const DISTINCT: usize = 60_000;

pub(crate) async fn measure(folder: &Path) -> Result<()> {
    fs::write(folder.join("narthex.toml"), seed::config(""))?;
    let server = Server::narthex_on("0,1", folder)?;
    let api = Api::set_up(&server.url).await?;
    seed::import(&api, 0..1000).await?;
    let token = seed::api_token(&api, 0).await?.1;
    let jwt = api.sign_in("user0", &token, "access_token").await?;

    // A JWT with another signature costs the most to refuse.
    let noise = |i| {
        seed::with_bearer(
            i,
            &match i % 3 {
                0 => format!("nxt_{i:058}"),
                1 => format!("{}{i:08}{}", &jwt[..jwt.len() - 20], &jwt[jwt.len() - 12..]),
                _ => format!("{i:0200}"),
            },
        )
    };
    let floods = [
        Requests::new((0..DISTINCT).map(|i| sign_in::request(i, "a wrong guess")))?,
        Requests::new((0..DISTINCT).map(noise))?,
    ];
    let mut running = floods
        .iter()
        .map(|flood| flood.start(&server, 256, SECONDS))
        .collect::<Result<Vec<_>>>()?;
    let (mut idle, mut times) = (Vec::new(), Vec::new());
    while !running[0].is_over()? {
        // Half of them have begun a request, which costs more than silence.
        for i in 0..100.min(SOCKETS - idle.len()) {
            let mut socket = TcpStream::connect(server.address)?;
            socket.write_all(&b"GET /gate HTTP/1.1\r\n"[..i % 2 * 20])?;
            idle.push(socket);
        }
        let (status, millis) = api.time(&seed::with_bearer(0, &token)).await?;
        ensure!(status == 200, "the gate answered {status}");
        times.push(millis);
        tokio::time::sleep(Duration::from_millis(20)).await;
    }
    for flood in running {
        let summary = flood.finish()?;
        ensure!(
            summary.failures >= summary.requests && summary.requests > 0.0,
            "a bad request passed"
        );
    }
    table::under(
        "Peak memory in a flood",
        server.peak_megabytes()?,
        200.0,
        "MB",
    );
    table::under(
        "A good request meanwhile, p99",
        table::percentile(times, 99),
        1000.0,
        "ms",
    );
    Ok(())
}
