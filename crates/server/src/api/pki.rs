//! The certificate authority.

use axum::http::{HeaderName, header::CONTENT_TYPE};
use narthex_client::{Authority, Page, PageQuery};
use narthex_core::need::{Global, PkiRead, PkiWrite};
use narthex_http::problem::ApiResult;

use super::{
    Operations,
    caller::{Allowed, Public},
    input::{Json, Query},
};

type Pem = ([(HeaderName, &'static str); 1], String);

pub(super) fn operations() -> Operations {
    operations!(
        list_authorities,
        rotate_authority,
        ca_bundle,
        revocation_list
    )
}

/// Lists the authorities that are trusted.
#[utoipa::path(get, path = "/pki", params(PageQuery), responses((status = 200, body = Page<Authority>)))]
async fn list_authorities(
    Allowed(narthex, permit): Allowed<Global<PkiRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<Authority>>> {
    Ok(Json(narthex.authorities().list(&permit, &page).await?))
}

/// Issues from a new authority. The old one is trusted until its certificates end.
#[utoipa::path(post, path = "/pki/rotate", responses((status = 200, body = Authority)))]
async fn rotate_authority(
    Allowed(narthex, permit): Allowed<Global<PkiWrite>>,
) -> ApiResult<Json<Authority>> {
    Ok(Json(narthex.authorities().rotate(&permit).await?))
}

/// The certificates of the authorities that are trusted.
#[utoipa::path(
    get, path = "/pki/ca.crt",
    responses((status = 200, body = String, content_type = "application/x-pem-file")),
)]
async fn ca_bundle(Public(narthex, _): Public) -> ApiResult<Pem> {
    Ok(pem(narthex.authorities().bundle_pem().await?))
}

/// The revocation list of each of them.
#[utoipa::path(
    get, path = "/pki/ca.crl",
    responses((status = 200, body = String, content_type = "application/x-pem-file")),
)]
async fn revocation_list(Public(narthex, _): Public) -> ApiResult<Pem> {
    Ok(pem(narthex.authorities().revocation_list().await?))
}

fn pem(text: String) -> Pem {
    ([(CONTENT_TYPE, "application/x-pem-file")], text)
}
