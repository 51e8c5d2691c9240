//! RPC methods. The layer sees only the route, so each handler asks about the method.

use axum::{
    Json, Router,
    routing::{get, post},
};
use narthex_guard::{Caller, Code, Refusal};
use serde::Deserialize;
use serde_json::{Value, json};

/// Takes the `params`, and gives the `result`.
type Method = fn(Value) -> Value;

/// Those for devices stand in for a radio link, and only say what they would have sent.
const METHODS: [(&str, Method); 3] = [
    ("hub.ping", |_| json!("pong")),
    (
        "device.blink",
        |params| json!({ "blinking": params["provider"] }),
    ),
    (
        "device.raw_command",
        |params| json!({ "sent": params["bytes"] }),
    ),
];

#[derive(Deserialize)]
struct Call {
    method: String,
    #[serde(default)]
    params: Value,
}

pub(crate) fn router() -> Router {
    Router::new()
        .route("/v2/rpc/methods", get(discover))
        .route("/v2/rpc", post(invoke))
}

async fn discover(caller: Caller) -> Result<Json<Value>, Refusal> {
    caller.require_rpc_discover().await?;
    Ok(Json(json!(METHODS.map(|(name, _)| name))))
}

async fn invoke(caller: Caller, Json(call): Json<Call>) -> Result<Json<Value>, Refusal> {
    // The right comes first, or 404 and 403 would tell anyone which methods there are.
    caller.require_rpc_invoke(&call.method).await?;
    let found = METHODS.into_iter().find(|(name, _)| *name == call.method);
    let (_, method) =
        found.ok_or_else(|| Refusal::new(Code::NotFound, "there is no such method"))?;
    Ok(Json(json!({ "result": method(call.params) })))
}
