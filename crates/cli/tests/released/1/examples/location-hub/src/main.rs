//! A location service. It has no users and no database: the guard verifies an OpenID Connect
//! provider's tokens, and holds each request against `permissions.yaml`.

mod collection;
mod rpc;
mod topics;

use std::env;

use anyhow::{Context, Result, ensure};
use axum::Router;
use narthex_guard::Guard;
use tokio::net::TcpListener;

#[tokio::main]
async fn main() -> Result<()> {
    tracing_subscriber::fmt()
        .with_writer(std::io::stderr)
        .init();
    let guard = Guard::from_env()?;
    // The REST handlers check nothing themselves, so without a file any good token would do.
    ensure!(
        env::var("AUTH_PERMISSIONS_FILE").is_ok_and(|path| !path.trim().is_empty()),
        "AUTH_PERMISSIONS_FILE is not set; name permissions.yaml"
    );

    let app = Router::new()
        .nest("/v2/zones", collection::router())
        .nest("/v2/providers", collection::router())
        .merge(rpc::router())
        .route_layer(guard.clone())
        // Outside the layer: a browser cannot put a bearer on an upgrade.
        .merge(topics::router(guard));

    let address = env::var("HUB_LISTEN").unwrap_or_else(|_| "127.0.0.1:3000".to_owned());
    let listener = TcpListener::bind(&address).await;
    let listener = listener.with_context(|| format!("cannot listen on {address}"))?;
    Ok(axum::serve(listener, app).await?)
}
