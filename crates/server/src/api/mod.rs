//! The JSON API.

/// A router of these handlers. Each one's first argument both enforces its permission and gives
/// the OpenAPI document's `x-required-permission`.
macro_rules! operations {
    ($($handler:ident),* $(,)?) => {
        utoipa_axum::router::OpenApiRouter::new()
            $(.routes({
                let access = $crate::api::openapi::access_of($handler);
                // `routes!` finds the description by this name, and the handler by this value.
                let $handler = $crate::api::handler::ErasedHandler(|request, narthex| {
                    axum::handler::Handler::call($handler, request, narthex)
                });
                $crate::api::openapi::declare(utoipa_axum::routes!($handler), access)
            }))*
    };
}

mod access;
mod apps;
mod audit;
mod auth;
mod caller;
mod clients;
mod groups;
mod handler;
mod import_export;
mod input;
mod openapi;
mod passkeys;
mod pki;
mod projects;
mod realms;
mod reset;
mod second_factor;
mod services;
mod sessions;
mod settings;
mod tokens;
mod users;

use axum::{
    Router,
    body::Bytes,
    http::{
        HeaderValue, StatusCode,
        header::{CACHE_CONTROL, CONTENT_TYPE, X_CONTENT_TYPE_OPTIONS},
    },
    middleware,
    response::Response,
    routing::get,
};
use narthex_core::{
    Error, Narthex,
    need::{Global, MetricsRead},
};
use narthex_http::{
    Shared, body,
    problem::{ApiError, ApiResult},
};
use utoipa_axum::router::OpenApiRouter;

use self::{caller::Allowed, input::Json};

type Operations = OpenApiRouter<Shared>;
type Created<T> = (StatusCode, Json<T>);

pub(crate) fn routes(narthex: &Narthex) -> Router<Shared> {
    let operations = Operations::new()
        .merge(auth::operations())
        .merge(sessions::operations())
        .merge(users::operations())
        .merge(second_factor::operations())
        .merge(passkeys::operations())
        .merge(reset::operations())
        .merge(tokens::operations())
        .merge(access::operations())
        .merge(groups::operations())
        .merge(projects::operations())
        .merge(apps::operations())
        .merge(realms::operations())
        .merge(clients::operations())
        .merge(services::operations())
        .merge(pki::operations())
        .merge(settings::operations())
        .merge(audit::operations())
        .layer(middleware::from_fn(body::receive_first))
        // Its body is too large to be received from a stranger.
        .merge(import_export::operations());
    let (router, document) = Operations::with_openapi(openapi::frame(&narthex.config()))
        .nest("/api/v1", operations)
        .split_for_parts();
    let document = openapi::to_json(&document).ok().map(Bytes::from);
    let document = async move || {
        let json = document.ok_or_else(|| ApiError(Error::internal("no OpenAPI document")));
        json.map(|json| ([(CONTENT_TYPE, "application/json")], json))
    };
    router
        .route("/api/v1/openapi.json", get(document))
        .route("/metrics", get(metrics))
        .layer(middleware::map_response(keep_private))
}

async fn metrics(Allowed(narthex, _): Allowed<Global<MetricsRead>>) -> ApiResult<Response> {
    Ok(narthex_http::metrics::page(&narthex)?)
}

fn created<T>(object: T) -> Created<T> {
    (StatusCode::CREATED, Json(object))
}

async fn keep_private(mut response: Response) -> Response {
    let headers = response.headers_mut();
    headers.insert(CACHE_CONTROL, HeaderValue::from_static("no-store"));
    headers.insert(X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    response
}
