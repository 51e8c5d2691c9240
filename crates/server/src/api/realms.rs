//! Realms. The routes that a browser signs in by are among the pages.

use axum::response::NoContent;
use narthex_client::{Page, PageQuery, Realm, RealmChoice, RealmId, RealmSettings, RealmTest};
use narthex_core::need::{Global, RealmsRead, RealmsWrite};
use narthex_http::problem::ApiResult;

use super::{
    Created, Operations,
    caller::{Allowed, Public},
    created,
    input::{Json, Path, Query},
};

pub(super) fn operations() -> Operations {
    operations!(
        realm_choices,
        list_realms,
        create_realm,
        get_realm,
        replace_realm,
        delete_realm,
        test_realm
    )
}

/// Lists the ways to sign in. A browser starts one at `/auth/realms/{id}/start`.
#[utoipa::path(get, path = "/auth/realms", responses((status = 200, body = Page<RealmChoice>)))]
async fn realm_choices(Public(narthex, _): Public) -> ApiResult<Json<Page<RealmChoice>>> {
    Ok(Json(narthex.realms().choices().await?))
}

/// Lists the realms and their settings, by id.
#[utoipa::path(
    get, path = "/realms",
    params(PageQuery),
    responses((status = 200, body = Page<Realm>)),
)]
async fn list_realms(
    Allowed(narthex, permit): Allowed<Global<RealmsRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<Realm>>> {
    Ok(Json(narthex.realms().list(&permit, &page).await?))
}

/// Adds a realm. It also takes `narthex.access:escalate`.
#[utoipa::path(
    post, path = "/realms",
    request_body = RealmSettings,
    responses((status = 201, body = Realm)),
)]
async fn create_realm(
    Allowed(narthex, permit): Allowed<Global<RealmsWrite>>,
    Json(body): Json<RealmSettings>,
) -> ApiResult<Created<Realm>> {
    Ok(created(narthex.realms().create(&permit, body).await?))
}

/// Gets a realm.
#[utoipa::path(get, path = "/realms/{realm}", responses((status = 200, body = Realm)))]
async fn get_realm(
    Allowed(narthex, permit): Allowed<Global<RealmsRead>>,
    Path(id): Path<RealmId>,
) -> ApiResult<Json<Realm>> {
    Ok(Json(narthex.realms().get(&permit, &id).await?))
}

/// Replaces a realm's settings. Its secret stays unless one is given, or its address changes. It
/// also takes `narthex.access:escalate`.
#[utoipa::path(
    put, path = "/realms/{realm}",
    request_body = RealmSettings,
    responses((status = 200, body = Realm)),
)]
async fn replace_realm(
    Allowed(narthex, permit): Allowed<Global<RealmsWrite>>,
    Path(id): Path<RealmId>,
    Json(body): Json<RealmSettings>,
) -> ApiResult<Json<Realm>> {
    Ok(Json(narthex.realms().replace(&permit, &id, body).await?))
}

/// Removes a realm, its sessions and what it mapped. It also takes `narthex.access:escalate`.
#[utoipa::path(delete, path = "/realms/{realm}", responses((status = 204)))]
async fn delete_realm(
    Allowed(narthex, permit): Allowed<Global<RealmsWrite>>,
    Path(id): Path<RealmId>,
) -> ApiResult<NoContent> {
    narthex.realms().delete(&permit, &id).await?;
    Ok(NoContent)
}

/// Reaches a realm as a sign-in would, and says what came of it.
#[utoipa::path(post, path = "/realms/{realm}/test", responses((status = 200, body = RealmTest)))]
async fn test_realm(
    Allowed(narthex, permit): Allowed<Global<RealmsWrite>>,
    Path(id): Path<RealmId>,
) -> ApiResult<Json<RealmTest>> {
    Ok(Json(narthex.realms().test(&permit, &id).await?))
}
