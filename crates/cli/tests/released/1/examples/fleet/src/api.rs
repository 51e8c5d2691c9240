//! The REST API. A handler's first argument refuses the wrong caller before the body is read.

use axum::{
    Json, Router,
    extract::{Path, State},
    routing::get,
};
use narthex_guard::{Guard, Refusal};
use serde::Deserialize;
use utoipa::{OpenApi, ToSchema};
use utoipa_axum::{router::OpenApiRouter, routes};

use crate::{
    agent::Agent,
    inventory::{Host, Inventory},
    permissions::{ManageCommands, TriggerUpdates, ViewHosts},
};

#[derive(OpenApi)]
#[openapi(info(title = "Fleet"))]
struct Frame;

#[derive(Deserialize, ToSchema)]
struct Version {
    version: String,
}

#[derive(Deserialize, ToSchema)]
struct Command {
    command: String,
}

/// The routes behind `guard`, and their OpenAPI document outside it.
pub(crate) fn router(inventory: Inventory, guard: Guard) -> Router {
    let (router, document) = OpenApiRouter::<Inventory>::with_openapi(Frame::openapi())
        .routes(routes!(list_hosts))
        .routes(routes!(trigger_update))
        .routes(routes!(set_command))
        .routes(routes!(report))
        .split_for_parts();
    let document = Json(document);
    router
        .route_layer(guard)
        .route("/api/openapi.json", get(async move || document))
        .with_state(inventory)
}

/// List the hosts.
#[utoipa::path(
    get,
    path = "/api/hosts",
    responses((status = 200, description = "The hosts", body = Vec<Host>)),
    extensions(("x-required-permission" = json!(ViewHosts::NAME)))
)]
async fn list_hosts(_: ViewHosts, State(inventory): State<Inventory>) -> Json<Vec<Host>> {
    Json(inventory.hosts())
}

/// Have a host install a version.
#[utoipa::path(
    post,
    path = "/api/hosts/{id}/update",
    params(("id" = String, Path)),
    request_body = Version,
    responses((status = 200, description = "The host", body = Host)),
    extensions(("x-required-permission" = json!(TriggerUpdates::NAME)))
)]
async fn trigger_update(
    TriggerUpdates(caller): TriggerUpdates,
    State(inventory): State<Inventory>,
    Path(id): Path<String>,
    Json(wanted): Json<Version>,
) -> Result<Json<Host>, Refusal> {
    inventory.order(&id, wanted.version, &caller).map(Json)
}

/// Set the command by which a host installs a version.
#[utoipa::path(
    put,
    path = "/api/hosts/{id}/command",
    params(("id" = String, Path)),
    request_body = Command,
    responses((status = 200, description = "The host", body = Host)),
    extensions(("x-required-permission" = json!(ManageCommands::NAME)))
)]
async fn set_command(
    _: ManageCommands,
    State(inventory): State<Inventory>,
    Path(id): Path<String>,
    Json(wanted): Json<Command>,
) -> Result<Json<Host>, Refusal> {
    inventory.set_command(&id, wanted.command).map(Json)
}

/// As an agent, say what is installed and learn what should be.
#[utoipa::path(
    post,
    path = "/api/report",
    request_body = Version,
    responses((status = 200, description = "The agent's own host", body = Host)),
    extensions(("x-required-permission" = json!("self")))
)]
async fn report(
    agent: Agent,
    State(inventory): State<Inventory>,
    Json(installed): Json<Version>,
) -> Json<Host> {
    Json(inventory.report(agent.id, installed.version))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn an_update_names_who_ordered_it() {
        let inventory = Inventory::default();
        inventory.report("web".into(), "1.0".into());
        let (ada, version) = (TriggerUpdates::for_test("ada"), "1.1".into());
        let wanted = Json(Version { version });
        let reply = trigger_update(ada, State(inventory), Path("web".into()), wanted).await;
        let host = serde_json::to_value(reply.unwrap().0).unwrap();
        assert_eq!(host["pending"]["ordered_by"], "ada");
    }
}
