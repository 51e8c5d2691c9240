//! The audit log.

use axum::response::Response;
use narthex_client::{AuditEntry, AuditQuery, Page, SignIns};
use narthex_core::need::{AuditRead, ProjectOrSystem};
use narthex_http::problem::ApiResult;

use super::{
    Operations,
    caller::Allowed,
    input::{Json, Query},
};
use crate::audit_csv;

pub(super) fn operations() -> Operations {
    operations!(list_audit, export_audit, count_sign_ins)
}

/// Lists a project's audit entries, or the whole system's, newest first.
#[utoipa::path(
    get, path = "/audit",
    params(AuditQuery),
    responses((status = 200, body = Page<AuditEntry>)),
)]
async fn list_audit(
    Allowed(narthex, permit): Allowed<ProjectOrSystem<AuditRead>>,
    Query(filter): Query<AuditQuery>,
) -> ApiResult<Json<Page<AuditEntry>>> {
    Ok(Json(narthex.audit().list(&permit, filter).await?))
}

/// Gives all the entries that the filters pick, newest first, as CSV.
#[utoipa::path(get, path = "/audit/export", params(AuditQuery),
    responses((status = 200, body = String, content_type = "text/csv")))]
async fn export_audit(
    Allowed(narthex, permit): Allowed<ProjectOrSystem<AuditRead>>,
    Query(filter): Query<AuditQuery>,
) -> ApiResult<Response> {
    Ok(audit_csv::download(narthex, permit, filter).await?)
}

/// Counts the sign-ins of the last 14 days, and those that failed.
#[utoipa::path(get, path = "/audit/sign-ins", params(("project" = Option<String>, Query)),
    responses((status = 200, body = SignIns)))]
async fn count_sign_ins(
    Allowed(narthex, permit): Allowed<ProjectOrSystem<AuditRead>>,
) -> ApiResult<Json<SignIns>> {
    Ok(Json(narthex.audit().count_sign_ins(&permit).await?))
}
