//! What anyone may ask of the server's health.

use axum::{Router, extract::State, routing::get};
use narthex_http::{Shared, problem::ApiResult};

pub(crate) fn routes() -> Router<Shared> {
    Router::new()
        .route("/healthz", get(async || "ok\n"))
        .route("/readyz", get(ready))
}

async fn ready(State(narthex): State<Shared>) -> ApiResult<&'static str> {
    narthex.ensure_ready().await?;
    Ok("ready\n")
}
