//! The floor: an axum handler that decides nothing, and sends the headers that the gate does.

use anyhow::{Context, Result};
use axum::{
    Router,
    http::{HeaderName, HeaderValue},
    routing::any,
    serve::ListenerExt,
};

static HEADERS: [(HeaderName, HeaderValue); 6] = [
    header("remote-user", "user12345"),
    header("remote-id", "01900000-0000-7000-8000-000000000000"),
    header("remote-email", "user12345@example.com"),
    header("remote-roles", "role5"),
    header("remote-groups", ""),
    header("remote-name", "Given Family"),
];

const fn header(name: &'static str, value: &'static str) -> (HeaderName, HeaderValue) {
    (
        HeaderName::from_static(name),
        HeaderValue::from_static(value),
    )
}

#[tokio::main]
async fn main() -> Result<()> {
    let address = std::env::args().nth(1).context("give an address")?;
    let listener = tokio::net::TcpListener::bind(address).await?;
    let listener = listener.tap_io(|stream| drop(stream.set_nodelay(true)));
    let router = Router::new().route("/gate", any(async || HEADERS.clone()));
    Ok(axum::serve(listener, router).await?)
}
