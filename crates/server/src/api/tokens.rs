//! API tokens, one-time tokens, extension and signing keys.

use axum::response::NoContent;
use narthex_client::{
    ApiToken, Claim, Extension, IssuedApiToken, NewApiToken, NewOneTimeToken, OneTimeToken, Page,
    PageQuery, SigningKey, TokenId, Tokens,
};
use narthex_core::need::{
    Global, MakeToken, OnUser, SettingsWrite, SignedIn, TokensClaim, UsersRead, UsersWrite,
};
use narthex_http::problem::ApiResult;

use super::{
    Created, Operations,
    caller::Allowed,
    created,
    input::{Json, Path, Query, UserRef},
};

pub(super) fn operations() -> Operations {
    operations!(
        list_tokens,
        create_token,
        revoke_token,
        create_one_time_token,
        claim_one_time_token,
        extend,
        rotate_signing_key
    )
}

/// Lists a user's API tokens, with their last use.
#[utoipa::path(
    get, path = "/users/{id}/tokens",
    params(PageQuery),
    responses((status = 200, body = Page<ApiToken>)),
)]
async fn list_tokens(
    Allowed(narthex, permit): Allowed<OnUser<UsersRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<ApiToken>>> {
    Ok(Json(narthex.api_tokens().list(&permit, &page).await?))
}

/// Makes an API token. Its secret is shown this once.
#[utoipa::path(
    post, path = "/users/{id}/tokens",
    request_body = NewApiToken,
    responses((status = 201, body = IssuedApiToken)),
)]
async fn create_token(
    Allowed(narthex, permit): Allowed<MakeToken>,
    Json(body): Json<NewApiToken>,
) -> ApiResult<Created<IssuedApiToken>> {
    Ok(created(narthex.api_tokens().create(&permit, body).await?))
}

/// Revokes an API token, with each token and session that was made from it.
#[utoipa::path(delete, path = "/users/{id}/tokens/{token_id}", responses((status = 204)))]
async fn revoke_token(
    Allowed(narthex, permit): Allowed<OnUser<UsersWrite>>,
    Path((_, token)): Path<(UserRef, TokenId)>,
) -> ApiResult<NoContent> {
    narthex.api_tokens().revoke(&permit, token).await?;
    Ok(NoContent)
}

/// Makes a JWT that is good once, within 30 seconds.
#[utoipa::path(
    post, path = "/auth/one-time",
    request_body = NewOneTimeToken,
    responses((status = 200, body = OneTimeToken)),
)]
async fn create_one_time_token(
    Allowed(narthex, permit): Allowed<SignedIn>,
    Json(body): Json<NewOneTimeToken>,
) -> ApiResult<Json<OneTimeToken>> {
    Ok(Json(
        narthex
            .derived_tokens()
            .create_one_time(&permit, body)
            .await?,
    ))
}

/// Spends a one-time token: 204 once, and 409 after.
#[utoipa::path(
    post, path = "/auth/one-time/claim",
    request_body = Claim,
    responses((status = 204)),
)]
async fn claim_one_time_token(
    Allowed(narthex, permit): Allowed<Global<TokensClaim>>,
    Json(body): Json<Claim>,
) -> ApiResult<NoContent> {
    narthex
        .derived_tokens()
        .claim_one_time(&permit, body)
        .await?;
    Ok(NoContent)
}

/// Starts a session in which a service that the config lists acts for a user.
#[utoipa::path(
    post, path = "/auth/extend",
    request_body = Extension,
    responses((status = 200, body = Tokens)),
)]
async fn extend(
    Allowed(narthex, permit): Allowed<SignedIn>,
    Json(body): Json<Extension>,
) -> ApiResult<Json<Tokens>> {
    Ok(Json(narthex.derived_tokens().extend(&permit, body).await?))
}

/// Signs with a new key. The old one stays published until its tokens expire.
#[utoipa::path(post, path = "/signing-keys/rotate", responses((status = 200, body = SigningKey)))]
async fn rotate_signing_key(
    Allowed(narthex, permit): Allowed<Global<SettingsWrite>>,
) -> ApiResult<Json<SigningKey>> {
    Ok(Json(narthex.signing_keys().rotate(&permit).await?))
}
