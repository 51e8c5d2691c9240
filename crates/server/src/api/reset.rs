//! Resetting a password, and verifying an email address.

use axum::{http::StatusCode, response::NoContent};
use narthex_client::{EmailProof, Reset, ResetLink, ResetRequest, User};
use narthex_core::need::{Global, OwnAccount, UsersWrite};
use narthex_http::problem::ApiResult;

use super::{
    Created, Operations,
    caller::{Allowed, Public},
    created,
    input::{Json, Path, UserRef},
};

pub(super) fn operations() -> Operations {
    operations!(
        make_reset_link,
        request_reset,
        reset_password,
        send_verification,
        verify_email
    )
}

/// Makes a link with which another user sets a password, once, within a day.
#[utoipa::path(post, path = "/users/{id}/reset-link", responses((status = 201, body = ResetLink)))]
async fn make_reset_link(
    Allowed(narthex, permit): Allowed<Global<UsersWrite>>,
    Path(user): Path<UserRef>,
) -> ApiResult<Created<ResetLink>> {
    let user = user.id(permit.caller())?;
    Ok(created(
        narthex.passwords().make_reset_link(&permit, user).await?,
    ))
}

/// Has a reset link mailed. The reply is the same whether or not there is such an account.
#[utoipa::path(post, path = "/auth/reset", request_body = ResetRequest, responses((status = 202)))]
async fn request_reset(
    Public(narthex, sender): Public,
    Json(body): Json<ResetRequest>,
) -> ApiResult<StatusCode> {
    narthex.passwords().request_reset(&sender, body).await?;
    Ok(StatusCode::ACCEPTED)
}

/// Sets a password by a reset link's token, and ends the user's sessions.
#[utoipa::path(post, path = "/auth/reset/confirm",
    request_body = Reset, responses((status = 204)))]
async fn reset_password(
    Public(narthex, sender): Public,
    Json(body): Json<Reset>,
) -> ApiResult<NoContent> {
    narthex.passwords().reset(&sender, &body).await?;
    Ok(NoContent)
}

/// Mails the caller a link that verifies its address.
#[utoipa::path(post, path = "/auth/email/verify", responses((status = 204)))]
async fn send_verification(Allowed(narthex, permit): Allowed<OwnAccount>) -> ApiResult<NoContent> {
    narthex.account_links().send_verification(&permit).await?;
    Ok(NoContent)
}

/// Verifies the caller's address by that link's token.
#[utoipa::path(post, path = "/auth/email/confirm",
    request_body = EmailProof, responses((status = 200, body = User)))]
async fn verify_email(
    Allowed(narthex, permit): Allowed<OwnAccount>,
    Json(body): Json<EmailProof>,
) -> ApiResult<Json<User>> {
    Ok(Json(
        narthex.account_links().verify_email(&permit, &body).await?,
    ))
}
