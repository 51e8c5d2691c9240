//! Passkeys.

use axum::response::NoContent;
use narthex_client::{
    NewPasskey, Page, PageQuery, Passkey, PasskeyChallenge, PasskeyId, PasskeyPatch,
};
use narthex_core::need::{ChangeUser, OnUser, OwnAccount, UsersRead};
use narthex_http::problem::ApiResult;

use super::{
    Created, Operations,
    caller::{Allowed, Public},
    created,
    input::{Json, Path, Query, UserRef},
};

pub(super) fn operations() -> Operations {
    operations!(
        passkey_challenge,
        enroll_passkey,
        add_passkey,
        list_passkeys,
        update_passkey,
        remove_passkey
    )
}

/// Gives a challenge whose answer signs in at `/auth/login`, as `passkey`. Nothing is stored.
#[utoipa::path(post, path = "/auth/passkeys/challenge",
    responses((status = 200, body = PasskeyChallenge)))]
async fn passkey_challenge(Public(narthex, _): Public) -> ApiResult<Json<PasskeyChallenge>> {
    Ok(Json(narthex.passkeys().challenge()?))
}

/// Gives what a browser needs to make a passkey for the caller. Nothing is stored.
#[utoipa::path(post, path = "/auth/passkeys/enroll",
    responses((status = 200, body = PasskeyChallenge)))]
async fn enroll_passkey(
    Allowed(narthex, permit): Allowed<OwnAccount>,
) -> ApiResult<Json<PasskeyChallenge>> {
    Ok(Json(narthex.passkeys().enroll(&permit).await?))
}

/// Stores the passkey that a browser has made.
#[utoipa::path(post, path = "/auth/passkeys",
    request_body = NewPasskey, responses((status = 201, body = Passkey)))]
async fn add_passkey(
    Allowed(narthex, permit): Allowed<OwnAccount>,
    Json(body): Json<NewPasskey>,
) -> ApiResult<Created<Passkey>> {
    Ok(created(narthex.passkeys().add(&permit, body).await?))
}

/// Lists a user's passkeys.
#[utoipa::path(get, path = "/users/{id}/passkeys", params(PageQuery),
    responses((status = 200, body = Page<Passkey>)))]
async fn list_passkeys(
    Allowed(narthex, permit): Allowed<OnUser<UsersRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<Passkey>>> {
    Ok(Json(narthex.passkeys().list(&permit, &page).await?))
}

/// Renames a passkey, or changes whether it is asked for as a second factor.
#[utoipa::path(patch, path = "/users/{id}/passkeys/{passkey_id}",
    request_body = PasskeyPatch, responses((status = 200, body = Passkey)))]
async fn update_passkey(
    Allowed(narthex, permit): Allowed<ChangeUser>,
    Path((_, id)): Path<(UserRef, PasskeyId)>,
    Json(body): Json<PasskeyPatch>,
) -> ApiResult<Json<Passkey>> {
    Ok(Json(narthex.passkeys().update(&permit, id, body).await?))
}

/// Removes a passkey.
#[utoipa::path(delete, path = "/users/{id}/passkeys/{passkey_id}", responses((status = 204)))]
async fn remove_passkey(
    Allowed(narthex, permit): Allowed<ChangeUser>,
    Path((_, id)): Path<(UserRef, PasskeyId)>,
) -> ApiResult<NoContent> {
    narthex.passkeys().remove(&permit, id).await?;
    Ok(NoContent)
}
