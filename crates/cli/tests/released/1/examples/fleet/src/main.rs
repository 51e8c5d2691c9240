//! Manages updates on many hosts. Narthex runs inside it, below `/auth`.

mod agent;
mod api;
mod inventory;
mod mcp;
mod permissions;

use std::{env, net::Ipv4Addr};

use anyhow::{Context, Result};
use narthex_server::Embedded;
use tokio::{net::TcpListener, signal};

use crate::{inventory::Inventory, permissions::Permission};

#[tokio::main]
async fn main() -> Result<()> {
    tracing_subscriber::fmt()
        .with_writer(std::io::stderr)
        .init();
    let port = env::var("FLEET_PORT").map_or(Ok(8443), |port| port.parse::<u16>());
    let port = port.context("FLEET_PORT: expected a port")?;
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await?;

    let public_url = format!("https://localhost:{port}/auth");
    let narthex = Embedded::builder("fleet", public_url, "fleet-data")
        .config("narthex.toml")
        .permissions::<Permission>()
        .open()
        .await?;
    if let Some(link) = narthex.setup_link() {
        println!("Make the first account at {link}");
    }

    let inventory = Inventory::default();
    let app = api::router(inventory.clone(), narthex.guard())
        .merge(mcp::router(inventory, narthex.guard_of("tools")?))
        .merge(narthex.router());

    // Unlike `axum::serve`, this speaks TLS, and hands the agents' certificates to the guard.
    let interrupted = async { drop(signal::ctrl_c().await) };
    narthex.serve(listener, app, interrupted).await?;
    Ok(narthex.close().await?)
}
