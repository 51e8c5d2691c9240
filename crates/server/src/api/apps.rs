//! The apps behind the gate.

use axum::response::NoContent;
use narthex_client::{
    AdmittedUser, App, AppLink, AppRoute, AppSettings, Name, Page, PageQuery, Proxy, RouteKey,
    Snippet,
};
use narthex_core::need::{AppsRead, AppsWrite, Global, SignedIn};
use narthex_http::problem::ApiResult;

use super::{
    Created, Operations,
    caller::Allowed,
    created,
    input::{Json, Path, Query},
};
use crate::snippets;

pub(super) fn operations() -> Operations {
    operations!(
        list_apps,
        create_app,
        get_app,
        update_app,
        delete_app,
        add_route,
        remove_route,
        get_snippet,
        list_app_users,
        list_own_apps
    )
}

/// Lists the apps by name.
#[utoipa::path(get, path = "/apps", params(PageQuery),
    responses((status = 200, body = Page<App>)))]
async fn list_apps(
    Allowed(narthex, permit): Allowed<Global<AppsRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<App>>> {
    Ok(Json(narthex.apps().list(&permit, &page).await?))
}

/// Puts an app behind the gate. It also takes `*` globally.
#[utoipa::path(post, path = "/apps",
    request_body = AppSettings, responses((status = 201, body = App)))]
async fn create_app(
    Allowed(narthex, permit): Allowed<Global<AppsWrite>>,
    Json(body): Json<AppSettings>,
) -> ApiResult<Created<App>> {
    Ok(created(narthex.apps().create(&permit, body).await?))
}

/// Gets an app.
#[utoipa::path(get, path = "/apps/{app}", responses((status = 200, body = App)))]
async fn get_app(
    Allowed(narthex, permit): Allowed<Global<AppsRead>>,
    Path(name): Path<Name>,
) -> ApiResult<Json<App>> {
    Ok(Json(narthex.apps().get(&permit, name.as_str()).await?))
}

/// Changes the settings that are given. It also takes `*` globally.
#[utoipa::path(patch, path = "/apps/{app}",
    request_body = AppSettings, responses((status = 200, body = App)))]
async fn update_app(
    Allowed(narthex, permit): Allowed<Global<AppsWrite>>,
    Path(name): Path<Name>,
    Json(body): Json<AppSettings>,
) -> ApiResult<Json<App>> {
    Ok(Json(
        narthex.apps().update(&permit, name.as_str(), body).await?,
    ))
}

/// Removes an app, with its cookies, tokens and consents. It also takes `*` globally.
#[utoipa::path(delete, path = "/apps/{app}", responses((status = 204)))]
async fn delete_app(
    Allowed(narthex, permit): Allowed<Global<AppsWrite>>,
    Path(name): Path<Name>,
) -> ApiResult<NoContent> {
    narthex.apps().delete(&permit, name.as_str()).await?;
    Ok(NoContent)
}

/// Adds one route to an app. It also takes `*` globally.
#[utoipa::path(post, path = "/apps/{app}/routes", request_body = AppRoute, responses((status = 200, body = App)))]
async fn add_route(
    Allowed(narthex, permit): Allowed<Global<AppsWrite>>,
    Path(name): Path<Name>,
    Json(body): Json<AppRoute>,
) -> ApiResult<Json<App>> {
    Ok(Json(
        narthex
            .apps()
            .add_route(&permit, name.as_str(), body)
            .await?,
    ))
}

/// Removes one route from an app. It also takes `*` globally.
#[utoipa::path(delete, path = "/apps/{app}/routes", params(RouteKey), responses((status = 200, body = App)))]
async fn remove_route(
    Allowed(narthex, permit): Allowed<Global<AppsWrite>>,
    Path(name): Path<Name>,
    Query(key): Query<RouteKey>,
) -> ApiResult<Json<App>> {
    Ok(Json(
        narthex
            .apps()
            .remove_route(&permit, name.as_str(), &key)
            .await?,
    ))
}

/// Gives the configuration that puts an app behind `nginx`, `caddy`, `traefik` or `envoy`.
#[utoipa::path(get, path = "/apps/{app}/snippets/{proxy}",
    responses((status = 200, body = Snippet)))]
async fn get_snippet(
    Allowed(narthex, permit): Allowed<Global<AppsRead>>,
    Path((name, proxy)): Path<(Name, Proxy)>,
) -> ApiResult<Json<Snippet>> {
    let app = narthex.apps().get(&permit, name.as_str()).await?;
    Ok(Json(snippets::of(&narthex.config(), &app, proxy)?))
}

/// Lists the users who can open an app today. It also takes `narthex.users:read`.
#[utoipa::path(get, path = "/apps/{app}/users", params(PageQuery), responses((status = 200, body = Page<AdmittedUser>)))]
async fn list_app_users(
    Allowed(narthex, permit): Allowed<Global<AppsRead>>,
    Path(name): Path<Name>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<AdmittedUser>>> {
    Ok(Json(
        narthex
            .gate()
            .list_admitted(&permit, name.as_str(), &page)
            .await?,
    ))
}

/// Lists the apps and the clients that the caller may open, by title, as the front page does.
#[utoipa::path(get, path = "/auth/apps", responses((status = 200, body = Page<AppLink>)))]
async fn list_own_apps(
    Allowed(narthex, permit): Allowed<SignedIn>,
) -> ApiResult<Json<Page<AppLink>>> {
    Ok(Json(Page {
        items: narthex.app_links(&permit).await?,
        next: None,
    }))
}
