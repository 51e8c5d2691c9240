//! The redirects that carry a session from Narthex's host to an app's.
//!
//! 1. The gate sends the browser to `/sign-in`, which asks for a password if there is no session.
//! 2. `<app>/.narthex/start` marks the browser on the app's host.
//! 3. `/continue` makes a one-time code for the session and that mark.
//! 4. `<app>/.narthex/callback` trades the code for the app's cookie, and returns to the first URL.
//!
//! The mark is set after the password is typed, so it cannot expire while someone thinks; and by a
//! step of its own, so that the gate's yes sets no cookies, which proxies handle in different ways.

use std::sync::Arc;

use axum::{
    Extension,
    extract::{FromRequestParts, Request, State},
    http::{
        HeaderValue, Method,
        header::{LOCATION, SET_COOKIE},
        request::Parts,
    },
    middleware::Next,
    response::{IntoResponse, Redirect, Response},
};
use futures_util::future::BoxFuture;
use narthex_client::{Code, Secret};
use narthex_core::{App, Caller, Error, Narthex, Result, if_authentic};
use narthex_http::{
    Shared,
    cookies::{BindingCookie, Cookie},
    gate::app_sign_in::{Step, encode},
    peer,
    problem::ApiError,
};
use serde::Deserialize;

use super::{
    render::{PageResult, finish_on_app_host, go_to},
    request::PageRequest,
};

/// By default nginx has 4 KiB for all of a response's headers, and answers 502 beyond that.
const MAX_REDIRECT_BYTES: usize = 2048;

/// Marks a redirect to an app as too long, because of this URL to return to.
#[derive(Clone)]
struct LongUrl(String);

#[derive(Deserialize)]
struct AppQuery {
    /// The app's path, where the step is not below it.
    app_path: Option<String>,
}

#[derive(Deserialize)]
struct Start {
    return_to: String,
    /// Stands for a URL that takes the place of `return_to`.
    parked: Option<Secret>,
}

#[derive(Deserialize)]
struct Continue {
    return_to: String,
    parked: Option<Secret>,
    browser: String,
}

#[derive(Deserialize)]
struct Callback {
    code: Secret,
}

/// Sends a browser that is signed in on its way to `url`, which must be an app's.
pub(super) fn to_app(narthex: &Narthex, url: &str) -> Result<Response> {
    let (app, url) = narthex.gate().return_target(url)?;
    let start = start_url(&app, &url);
    let long = (start.len() > MAX_REDIRECT_BYTES).then_some(Extension(LongUrl(url)));
    Ok((long, Redirect::to(&start)).into_response())
}

/// Takes a long URL out of the redirect that [`to_app`] made, and keeps it with the session until
/// step 3. That has to wait for the response, which may be what begins the session.
pub(super) async fn park_long_url(
    State(narthex): State<Shared>,
    request: Request,
    next: Next,
) -> PageResult {
    let (parts, body) = request.into_parts();
    let config = narthex.config();
    let session = Cookie::session(config.public_url());
    let earlier = session.get(&parts.headers).map(Secret::from);
    let sender = peer::sender(&narthex.config(), &parts)?;
    let mut response = next.run(Request::from_parts(parts, body)).await;
    let Some(LongUrl(url)) = response.extensions_mut().remove() else {
        return Ok(response);
    };
    let cookie = session.set_by(response.headers()).map(Secret::from);
    let Some(cookie) = cookie.or(earlier) else {
        return Ok(response);
    };
    let actor = narthex.authenticator().page_cookie(cookie.expose()).await?;
    let permit = narthex.permit(Caller::new(actor, sender), ()).await?;
    let parked = narthex.gate().park_return_url(&permit, &url).await?;
    let (app, _) = narthex.gate().return_target(&url)?;
    let start = start_url(&app, &format!("{}/", app.url())) + &parked_pair(Some(&parked));
    let start = HeaderValue::try_from(start).map_err(Error::internal)?;
    response.headers_mut().insert(LOCATION, start);
    Ok(response)
}

pub(super) async fn issue_code(req: PageRequest) -> PageResult {
    let Continue {
        return_to,
        parked,
        browser,
    } = req.query()?;
    let (app, url) = req.narthex.gate().return_target(&return_to)?;
    let Some(permit) = if_authentic(req.permit().await)? else {
        return Ok(go_to(
            req.config(),
            &format!("/sign-in?return_to={}", encode(&url)),
        ));
    };
    let url = match parked {
        Some(parked) => req
            .narthex
            .gate()
            .parked_return_url(&permit, &app, &parked)
            .await?
            .unwrap_or(url),
        None => url,
    };
    let code = req
        .narthex
        .gate()
        .issue_app_code(&permit, &url, &browser)
        .await?;
    let callback = format!("{}/.narthex/callback?code={}", app.url(), code.expose());
    Ok(Redirect::to(&callback).into_response())
}

/// Answers what no route does. That includes the steps on an app's host, below any path.
pub(crate) async fn on_app_host(State(narthex): State<Shared>, request: Request) -> Response {
    let (mut parts, _) = request.into_parts();
    let Some(step) = Step::at(parts.uri.path()).filter(|_| parts.method == Method::GET) else {
        return ApiError(Error::new(Code::NotFound, "there is no such route")).into_response();
    };
    let page = async {
        let req = PageRequest::from_request_parts(&mut parts, &narthex).await?;
        let app = app_of(&req, &parts)?;
        match step {
            Step::Start => start(&req, &app),
            Step::Callback => callback(&req, &app).await,
        }
    };
    finish_on_app_host(&narthex.config(), page.await.into_response())
}

fn start(req: &PageRequest, app: &App) -> PageResult {
    let Start { return_to, parked } = req.query()?;
    let (_, url) = req.narthex.gate().return_target(&return_to)?;
    let (mark, cookie) = BindingCookie::at_app(app).place(&req.headers, req.narthex.platform())?;
    let (narthex, url) = (req.config().public_url(), encode(&url));
    let parked = parked_pair(parked.as_ref());
    let next = format!("{narthex}/continue?return_to={url}{parked}&browser={mark}");
    Ok(([(SET_COOKIE, cookie)], Redirect::to(&next)).into_response())
}

async fn callback(req: &PageRequest, app: &App) -> PageResult {
    let (Callback { code }, narthex) = (req.query()?, &req.narthex);
    let marks = BindingCookie::at_app(app).tokens(&req.headers);
    let granted = narthex
        .gate()
        .redeem_app_code(app, code.expose(), &marks)
        .await?;
    let lifetime = granted.expires_at.since(narthex.platform().now());
    let cookie = Cookie::app(app).set(&granted.cookie, Some(lifetime))?;
    Ok(([(SET_COOKIE, cookie)], Redirect::to(&granted.return_to)).into_response())
}

fn app_of(req: &PageRequest, parts: &Parts) -> Result<Arc<App>> {
    let (scheme, host) = peer::site(req.config(), parts)?;
    let AppQuery { app_path } = req.query()?;
    let path = app_path.as_deref().unwrap_or(parts.uri.path());
    Ok(req.narthex.gate().locate(scheme, host, path)?.into_app())
}

fn start_url(app: &App, return_to: &str) -> String {
    format!(
        "{}{}?return_to={}",
        app.url(),
        Step::Start.path(),
        encode(return_to)
    )
}

fn parked_pair(parked: Option<&Secret>) -> String {
    parked.map_or_else(String::new, |parked| {
        format!("&parked={}", encode(parked.expose()))
    })
}

/// [`on_app_host`], for the gate to call.
pub(crate) fn take_sign_in_step(narthex: Shared, request: Request) -> BoxFuture<'static, Response> {
    Box::pin(on_app_host(State(narthex), request))
}
