//! Sessions.

use axum::response::NoContent;
use narthex_client::{
    KeyLogin, Page, PageQuery, Revocation, Revoked, Session, SessionId, SessionQuery, Tokens,
};
use narthex_core::need::{OnUser, Own, SessionsRead, SessionsWrite, Somewhere};
use narthex_http::problem::ApiResult;

use super::{
    Created, Operations,
    caller::{Allowed, Public},
    created,
    input::{Json, Path, Query},
};

pub(super) fn operations() -> Operations {
    operations!(
        list_sessions,
        key_login,
        end_own_sessions,
        end_session,
        end_sessions_of_user,
        revoke_sessions
    )
}

/// Lists the caller's own sessions; or, with `narthex.sessions:read`, a project's or everyone's.
#[utoipa::path(
    get, path = "/sessions",
    params(SessionQuery),
    responses((status = 200, body = Page<Session>)),
)]
async fn list_sessions(
    Allowed(narthex, own): Allowed<Own<SessionsRead>>,
    Query(filter): Query<SessionQuery>,
) -> ApiResult<Json<Page<Session>>> {
    let SessionQuery {
        project,
        all,
        q,
        limit,
        after,
    } = filter;
    let page = PageQuery { limit, after, q };
    if project.is_none() && all != Some(true) {
        return Ok(Json(narthex.sessions().list_own(&own, &page).await?));
    }
    let permit = narthex.permit(own.caller().clone(), project).await?;
    Ok(Json(narthex.sessions().list(&permit, &page).await?))
}

/// Trades a project key, or the admin key, for an opaque bearer that lasts 30 days.
#[utoipa::path(
    post, path = "/sessions",
    request_body = KeyLogin,
    responses((status = 201, body = Tokens)),
)]
async fn key_login(
    Public(narthex, sender): Public,
    Json(body): Json<KeyLogin>,
) -> ApiResult<Created<Tokens>> {
    Ok(created(narthex.project_keys().login(&sender, &body).await?))
}

/// Ends all of the caller's own sessions.
#[utoipa::path(delete, path = "/sessions", responses((status = 204)))]
async fn end_own_sessions(
    Allowed(narthex, permit): Allowed<Own<SessionsWrite>>,
) -> ApiResult<NoContent> {
    narthex.sessions().end_own(&permit).await?;
    Ok(NoContent)
}

/// Ends one of the caller's own sessions; or, with `narthex.sessions:write`, another's.
#[utoipa::path(delete, path = "/sessions/{id}", responses((status = 204)))]
async fn end_session(
    Allowed(narthex, permit): Allowed<Own<SessionsWrite>>,
    Path(id): Path<SessionId>,
) -> ApiResult<NoContent> {
    narthex.sessions().end(&permit, id).await?;
    Ok(NoContent)
}

/// Ends all of a user's sessions. Its API tokens stay.
#[utoipa::path(delete, path = "/users/{id}/sessions", responses((status = 204)))]
async fn end_sessions_of_user(
    Allowed(narthex, permit): Allowed<OnUser<SessionsWrite>>,
) -> ApiResult<NoContent> {
    narthex.sessions().end_all(&permit).await?;
    Ok(NoContent)
}

/// Ends the sessions that these tokens belong to, as far as the caller's rights reach.
#[utoipa::path(
    post, path = "/sessions/revoke",
    request_body = Revocation,
    responses((status = 200, body = Revoked)),
)]
async fn revoke_sessions(
    Allowed(narthex, permit): Allowed<Somewhere<SessionsWrite>>,
    Json(body): Json<Revocation>,
) -> ApiResult<Json<Revoked>> {
    Ok(Json(narthex.sessions().revoke(&permit, body).await?))
}
