//! Moving users, groups, roles and grants in and out.

use std::sync::Arc;

use axum::extract::Request;
use narthex_client::{ImportQuery, Imported, Roster};
use narthex_core::{
    Error,
    need::{Global, UsersRead, UsersWrite},
};
use narthex_http::{body, connections::Meter, problem::ApiResult};

use super::{
    Operations,
    caller::Allowed,
    input::{Json, Query},
};

pub(super) fn operations() -> Operations {
    operations!(import, export)
}

/// Adds users, groups, roles and grants: all of them, or none. It takes the permissions that making each
/// by itself would. The body may have 256 MiB.
#[utoipa::path(post, path = "/import", params(ImportQuery),
    request_body = Roster, responses((status = 200, body = Imported)))]
async fn import(
    Allowed(narthex, permit): Allowed<Global<UsersWrite>>,
    Query(options): Query<ImportQuery>,
    request: Request,
) -> ApiResult<Json<Imported>> {
    let read = async {
        let (parts, body) = request.into_parts();
        parts
            .extensions
            .get::<Arc<Meter>>()
            .inspect(|meter| meter.stop_counting());
        body::ensure_type(&parts.headers, "application/json")?;
        let bytes = body::read_within(body, body::IMPORT).await?;
        tokio::task::spawn_blocking(move || body::parse_json(&bytes))
            .await
            .map_err(Error::internal)?
    };
    Ok(Json(
        narthex.importer().import(&permit, options, read).await?,
    ))
}

/// Gives all users with their password hashes, and the groups, roles and grants. It also takes
/// `narthex.access:escalate`.
#[utoipa::path(get, path = "/export", responses((status = 200, body = Roster)))]
async fn export(Allowed(narthex, permit): Allowed<Global<UsersRead>>) -> ApiResult<Json<Roster>> {
    Ok(Json(narthex.importer().export(&permit).await?))
}
