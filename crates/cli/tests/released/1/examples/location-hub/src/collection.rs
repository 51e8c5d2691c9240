//! The REST routes of zones, and of providers, which are the devices that report locations.
//!
//! Nothing here asks who is calling. The permissions file has decided, ownership included.

use std::{collections::BTreeMap, sync::Arc};

use axum::{
    Json, Router,
    extract::{Path, State},
    http::StatusCode,
    routing::get,
};
use narthex_guard::{Code, Refusal};
use serde::{Deserialize, Serialize};
use tokio::sync::Mutex;

type Items = Arc<Mutex<BTreeMap<String, Item>>>;

#[derive(Clone, Serialize, Deserialize)]
struct Item {
    id: String,
    name: String,
}

/// It has no id: ownership was checked for the one in the path, and for no other.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Change {
    name: String,
}

/// An empty collection, in memory.
pub(crate) fn router() -> Router {
    Router::new()
        .route("/", get(list).post(create))
        .route("/{id}", get(read).put(update).delete(delete))
        .with_state(Items::default())
}

async fn list(State(items): State<Items>) -> Json<Vec<Item>> {
    Json(items.lock().await.values().cloned().collect())
}

async fn create(
    State(items): State<Items>,
    Json(item): Json<Item>,
) -> Result<(StatusCode, Json<Item>), Refusal> {
    let mut items = items.lock().await;
    if items.contains_key(&item.id) {
        return Err(Refusal::new(Code::Conflict, "this id is taken"));
    }
    items.insert(item.id.clone(), item.clone());
    Ok((StatusCode::CREATED, Json(item)))
}

async fn read(State(items): State<Items>, Path(id): Path<String>) -> Result<Json<Item>, Refusal> {
    let item = items.lock().await.get(&id).cloned();
    item.map(Json).ok_or_else(unknown)
}

async fn update(
    State(items): State<Items>,
    Path(id): Path<String>,
    Json(change): Json<Change>,
) -> Result<Json<Item>, Refusal> {
    let mut items = items.lock().await;
    let item = items.get_mut(&id).ok_or_else(unknown)?;
    item.name = change.name;
    Ok(Json(item.clone()))
}

async fn delete(State(items): State<Items>, Path(id): Path<String>) -> Result<StatusCode, Refusal> {
    items.lock().await.remove(&id).ok_or_else(unknown)?;
    Ok(StatusCode::NO_CONTENT)
}

fn unknown() -> Refusal {
    Refusal::new(Code::NotFound, "nothing has this id")
}
