//! A thousand agents enroll, and hold their sockets by mTLS.

use std::{cell::Cell, fs, path::Path, time::Duration};

use anyhow::{Result, bail, ensure};
use futures_util::future::try_join_all;
use narthex_client::agent::{Agent, Event};
use serde_json::json;
use tokio::{sync::Semaphore, time::sleep};

use crate::{
    api::{Api, text},
    gate::seed,
    server::Server,
    table,
};

const SERVICES: usize = 1000;

pub(crate) async fn measure(folder: &Path) -> Result<()> {
    let own = rcgen::generate_simple_self_signed(["127.0.0.1".to_owned()])?;
    fs::write(folder.join("cert.pem"), own.cert.pem())?;
    fs::write(folder.join("key.pem"), own.signing_key.serialize_pem())?;
    fs::write(
        folder.join("narthex.toml"),
        format!(
            "tls = {{ cert_file = 'cert.pem', key_file = 'key.pem' }}\n{}",
            seed::config("")
        ),
    )?;
    let server = Server::narthex_on("0,1", folder)?;
    let api = Api::set_up(&format!("https://{}", server.address)).await?;
    let token = text(
        &api.post("/enrollment-tokens", json!({ "name": "fleet" }))
            .await?["secret"],
    )?;
    sleep(Duration::from_secs(3)).await;
    let before = server.megabytes()?;

    let (enrolling, connected, interruptions) = (Semaphore::new(8), Cell::new(0), Cell::new(0));
    let agents = try_join_all((0..SERVICES).map(async |i| {
        let agent = Agent::new(&api.url, folder.join(format!("agent{i}")))
            .server_ca(own.cert.pem())
            .token(token.as_str().into());
        let mut turn = enrolling.acquire().await.ok();
        agent
            .run(async |event| match event {
                Event::Connected(_) if turn.take().is_some() => connected.set(connected.get() + 1),
                Event::Interrupted(_) => interruptions.set(interruptions.get() + 1),
                _ => {}
            })
            .await
    }));
    let watch = async {
        let mut times = Vec::new();
        while connected.get() < SERVICES {
            let (status, millis) = api.time(&seed::with_bearer(0, &api.token)).await?;
            ensure!(
                status == 200 && times.len() < 10_000,
                "the gate answered {status}, with {} connected",
                connected.get()
            );
            times.push(millis);
            sleep(Duration::from_millis(20)).await;
        }
        sleep(Duration::from_secs(3)).await;
        ensure!(
            interruptions.get() == 0,
            "{} sockets were lost",
            interruptions.get()
        );
        table::under(
            "Memory for 1,000 services' sockets",
            server.megabytes()? - before,
            100.0,
            "MB",
        );
        table::under(
            "A request at the gate meanwhile, p99",
            table::percentile(times, 99),
            1000.0,
            "ms",
        );
        Ok(())
    };
    tokio::select! {
        watched = watch => watched,
        stopped = agents => bail!("an agent stopped: {:?}", stopped.err()),
    }
}
