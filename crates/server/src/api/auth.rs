//! Registering, signing in and signing out.

use axum::{
    http::{HeaderMap, header::SET_COOKIE},
    response::{IntoResponse, NoContent, Response},
};
use narthex_client::{
    Code, Login, Mode, PasswordChange, Refresh, Registration, Secret, Tokens, User, Whoami,
};
use narthex_core::{
    Error, Issued, Narthex, Result,
    need::{OwnAccount, SignedIn},
};
use narthex_http::{
    cookies::Cookie,
    headers,
    headers::X_CSRF_TOKEN,
    problem::{ApiError, ApiResult},
};

use super::{
    Created, Operations,
    caller::{Allowed, Public, SessionHolder},
    created,
    input::Json,
};

pub(super) fn operations() -> Operations {
    operations!(
        register,
        login,
        login_from_page,
        refresh,
        logout,
        whoami,
        change_password
    )
}

/// Makes the first user, with the setup token; or a later one, as the config allows.
#[utoipa::path(
    post, path = "/auth/register",
    request_body = Registration,
    responses((status = 201, body = User)),
)]
async fn register(
    Public(narthex, sender): Public,
    Json(body): Json<Registration>,
) -> ApiResult<Created<User>> {
    Ok(created(narthex.sign_up().register(&sender, body).await?))
}

/// Signs in with a password, an API token in its place, a passkey, or a realm's ID token.
#[utoipa::path(
    post, path = "/auth/login",
    request_body = Login,
    responses((status = 200, body = Tokens)),
)]
async fn login(Public(narthex, sender): Public, Json(body): Json<Login>) -> ApiResult<Response> {
    let issued = narthex.sign_in().login(&sender, &body).await?;
    reply(&narthex, issued, body.mode == Mode::Cookie)
}

/// Signs a single-page app in, as `mode: cookie` does, by the session that its browser has on the pages.
#[utoipa::path(post, path = "/auth/login/browser", responses((status = 200, body = Tokens)))]
async fn login_from_page(
    Public(narthex, sender): Public,
    headers: HeaderMap,
) -> ApiResult<Response> {
    let config = narthex.config();
    let site = config.public_url();
    if headers::is_from_elsewhere(&headers, site)? {
        return Err(Error::new(Code::Csrf, "only a page of Narthex's own origin may ask").into());
    }
    let cookie = Cookie::session(site)
        .get(&headers)
        .ok_or_else(|| Error::new(Code::Unauthenticated, "send the browser to /sign-in first"))?;
    reply(
        &narthex,
        narthex.sign_in().login_from_page(&sender, cookie).await?,
        true,
    )
}

/// Trades a refresh token, from the body or from the cookie with `X-CSRFToken`, for new tokens.
#[utoipa::path(
    post, path = "/auth/refresh",
    request_body = Option<Refresh>,
    responses((status = 200, body = Tokens)),
)]
async fn refresh(
    Public(narthex, sender): Public,
    headers: HeaderMap,
    Json(body): Json<Refresh>,
) -> ApiResult<Response> {
    let by_cookie = body.refresh_token.is_none();
    let token = match body.refresh_token {
        Some(token) => token,
        None => refresh_cookie(&narthex, &headers)?,
    };
    reply(
        &narthex,
        narthex.sessions().refresh(&sender, &token).await?,
        by_cookie,
    )
}

/// Ends the session that the body's refresh token, else the bearer, else a cookie belongs to.
#[utoipa::path(
    post, path = "/auth/logout",
    request_body = Option<Refresh>,
    responses((status = 204)),
)]
async fn logout(
    holder: SessionHolder,
    headers: HeaderMap,
    Json(body): Json<Refresh>,
) -> ApiResult<Response> {
    let Public(narthex, sender) = holder.public;
    let config = narthex.config();
    let cookie = Cookie::refresh(config.public_url());
    let has_cookie = cookie.get(&headers).is_some();
    match (body.refresh_token, holder.signed_in) {
        (Some(token), _) => {
            narthex
                .sessions()
                .logout_by_refresh_token(&sender, &token)
                .await?
        }
        (None, Ok(Allowed(_, permit))) => narthex.sessions().logout(&permit).await?,
        // A single-page app may well sign out with an access token that has expired.
        (None, Err(ApiError(refusal))) if has_cookie && refusal.code().status() < 500 => {
            let token = refresh_cookie(&narthex, &headers)?;
            narthex
                .sessions()
                .logout_by_refresh_token(&sender, &token)
                .await?;
        }
        (None, Err(failure)) => return Err(failure),
    }
    let clear = has_cookie.then_some([(SET_COOKIE, cookie.clear()?)]);
    Ok((clear, NoContent).into_response())
}

/// Says who the caller is and what it holds.
#[utoipa::path(get, path = "/auth/whoami", responses((status = 200, body = Whoami)))]
async fn whoami(Allowed(narthex, permit): Allowed<SignedIn>) -> ApiResult<Json<Whoami>> {
    Ok(Json(narthex.checks().whoami(&permit)?))
}

/// Changes the caller's password and ends its other sessions.
#[utoipa::path(
    post, path = "/auth/password",
    request_body = PasswordChange,
    responses((status = 204)),
)]
async fn change_password(
    Allowed(narthex, permit): Allowed<OwnAccount>,
    Json(body): Json<PasswordChange>,
) -> ApiResult<NoContent> {
    narthex.passwords().change(&permit, body).await?;
    Ok(NoContent)
}

fn reply(narthex: &Narthex, mut issued: Issued, by_cookie: bool) -> ApiResult<Response> {
    let lifetime = issued.expires_at.since(narthex.platform().now());
    let token = by_cookie.then(|| issued.take_refresh_cookie()).flatten();
    let config = narthex.config();
    let cookie = Cookie::refresh(config.public_url());
    let set = token
        .map(|token| cookie.set(&token, Some(lifetime)))
        .transpose()?;
    Ok((set.map(|set| [(SET_COOKIE, set)]), Json(issued.tokens)).into_response())
}

/// The refresh token in the cookie, if its CSRF token came with it.
fn refresh_cookie(narthex: &Narthex, headers: &HeaderMap) -> Result<Secret> {
    let Some(token) = Cookie::refresh(narthex.config().public_url()).get(headers) else {
        let detail = "send `refresh_token`, or the refresh cookie";
        return Err(Error::new(Code::InvalidRefreshToken, detail));
    };
    let token = Secret::from(token);
    narthex
        .sessions()
        .ensure_refresh_csrf(&token, headers::single(headers, &X_CSRF_TOKEN)?)?;
    Ok(token)
}
