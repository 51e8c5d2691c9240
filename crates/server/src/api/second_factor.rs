//! TOTP and recovery codes.

use axum::response::NoContent;
use narthex_client::{RecoveryCodes, TotpEnrollment, TotpRemoval, TotpVerification};
use narthex_core::need::ChangeUser;
use narthex_http::problem::ApiResult;

use super::{Created, Operations, caller::Allowed, created, input::Json};

pub(super) fn operations() -> Operations {
    operations!(enroll_totp, verify_totp, remove_totp, make_recovery_codes)
}

/// Makes a TOTP secret for an authenticator app. Nothing is stored.
#[utoipa::path(
    post, path = "/users/{id}/totp/enroll",
    responses((status = 200, body = TotpEnrollment)),
)]
async fn enroll_totp(
    Allowed(narthex, permit): Allowed<ChangeUser>,
) -> ApiResult<Json<TotpEnrollment>> {
    Ok(Json(narthex.totp().enroll(&permit).await?))
}

/// Stores a TOTP secret that a code has proved.
#[utoipa::path(
    post, path = "/users/{id}/totp/verify",
    request_body = TotpVerification,
    responses((status = 204)),
)]
async fn verify_totp(
    Allowed(narthex, permit): Allowed<ChangeUser>,
    Json(body): Json<TotpVerification>,
) -> ApiResult<NoContent> {
    narthex.totp().verify(&permit, body).await?;
    Ok(NoContent)
}

/// Removes a user's TOTP secret and recovery codes.
#[utoipa::path(
    delete, path = "/users/{id}/totp",
    request_body = Option<TotpRemoval>,
    responses((status = 204)),
)]
async fn remove_totp(
    Allowed(narthex, permit): Allowed<ChangeUser>,
    Json(body): Json<TotpRemoval>,
) -> ApiResult<NoContent> {
    narthex.totp().remove(&permit, body).await?;
    Ok(NoContent)
}

/// Makes ten single-use recovery codes, in place of any earlier ones.
#[utoipa::path(
    post, path = "/users/{id}/recovery-codes",
    responses((status = 201, body = RecoveryCodes)),
)]
async fn make_recovery_codes(
    Allowed(narthex, permit): Allowed<ChangeUser>,
) -> ApiResult<Created<RecoveryCodes>> {
    Ok(created(narthex.totp().make_recovery_codes(&permit).await?))
}
