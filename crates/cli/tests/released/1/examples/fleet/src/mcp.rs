//! The MCP endpoint. Each tool takes the permission that its REST route does.

use std::sync::Arc;

use axum::{Router, extract::FromRequestParts, http::request::Parts};
use narthex_guard::{Guard, Refusal};
use rmcp::{
    ServerHandler,
    handler::server::{tool::Extension, wrapper::Parameters},
    schemars, tool, tool_handler, tool_router,
    transport::streamable_http_server::{
        StreamableHttpServerConfig, StreamableHttpService, session::never::NeverSessionManager,
    },
};
use serde::Deserialize;
use serde_json::json;

use crate::{
    inventory::Inventory,
    permissions::{TriggerUpdates, ViewHosts},
};

/// `/mcp`, behind `guard`. It has no sessions, so there is none that another caller could join.
pub(crate) fn router(inventory: Inventory, guard: Guard) -> Router {
    // By default rmcp answers to loopback names alone. `with_allowed_hosts` names others.
    let config = StreamableHttpServerConfig::default()
        .with_legacy_session_mode(false)
        .with_json_response(true);
    let tools = move || Ok(Tools(inventory.clone()));
    let service =
        StreamableHttpService::new(tools, Arc::new(NeverSessionManager::default()), config);
    Router::new()
        .route_service("/mcp", service)
        .route_layer(guard)
}

struct Tools(Inventory);

#[derive(Deserialize, schemars::JsonSchema)]
struct Order {
    /// The host's id.
    host: String,
    /// The version to install.
    version: String,
}

// No tool sets commands: a model that reads what hosts report should not hold root on them.
#[tool_router]
impl Tools {
    #[tool(description = "List the hosts, with their versions and pending updates")]
    async fn list_hosts(&self, Extension(request): Extension<Parts>) -> Result<String, String> {
        extract::<ViewHosts>(request).await?;
        Ok(json!(self.0.hosts()).to_string())
    }

    #[tool(description = "Have a host install a version")]
    async fn trigger_update(
        &self,
        Extension(request): Extension<Parts>,
        Parameters(order): Parameters<Order>,
    ) -> Result<String, String> {
        let TriggerUpdates(caller) = extract::<TriggerUpdates>(request).await?;
        let host = self.0.order(&order.host, order.version, &caller);
        Ok(json!(host.map_err(|refusal| refusal.to_string())?).to_string())
    }
}

#[tool_handler(name = "fleet")]
impl ServerHandler for Tools {}

/// Runs an extractor on the HTTP request that carried a call. A refusal is the tool's error.
async fn extract<T>(mut request: Parts) -> Result<T, String>
where
    T: FromRequestParts<(), Rejection = Refusal>,
{
    let extracted = T::from_request_parts(&mut request, &()).await;
    extracted.map_err(|refusal| refusal.to_string())
}
