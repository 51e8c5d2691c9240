//! The redirects that carry a session from Narthex's host to an app's.
//!
//! 1. The gate sends the browser to `/sign-in`, which asks for a password if there is no session.
//! 2. `<app>/.narthex/start` marks the browser on the app's host.
//! 3. `/continue` makes a one-time code for the session and that mark.
//! 4. `<app>/.narthex/callback` trades the code for the app's cookie, and returns to the first URL.
//!
//! The mark is set after the password is typed, so it cannot expire while someone thinks; and by a
//! route of its own, so that the gate sets no cookies, which proxies handle in different ways.

use std::sync::Arc;

use axum::{
    extract::{FromRequestParts, Request, State},
    http::{Method, header::SET_COOKIE, request::Parts},
    response::{IntoResponse, Redirect, Response},
};
use narthex_client::{Code, Secret};
use narthex_core::{App, Config, Error, Narthex, Result, if_authentic};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde::Deserialize;

use super::{
    render::{Page, finish_on_app_host, go_to},
    visit::Visit,
};
use crate::{
    Shared,
    cookies::{Cookie, Mark},
    peer,
    problem::Failure,
};

/// Encodes no more than a query needs, since the URL travels inside others.
const IN_QUERY: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'/')
    .remove(b':')
    .remove(b'=')
    .remove(b'?')
    .remove(b',');

/// Proxies refuse a request line of 8 KiB.
const MAX_RETURN_BYTES: usize = 7000;

#[derive(Deserialize)]
struct Start {
    return_to: String,
}

#[derive(Deserialize)]
struct Continue {
    return_to: String,
    browser: String,
}

#[derive(Deserialize)]
struct Callback {
    code: Secret,
}

/// The sign-in page, for a browser that asked `app` for `uri`. A very long one leads to the app's
/// front page instead.
pub(crate) fn sign_in_url(config: &Config, app: &App, uri: &str) -> String {
    let mut return_to = encode(&format!("{}{uri}", app.url().origin()));
    if return_to.len() > MAX_RETURN_BYTES {
        return_to = encode(&format!("{}/", app.url()));
    }
    format!("{}/sign-in?return_to={return_to}", config.public_url())
}

/// Sends a browser that is signed in on its way to `url`, which must be an app's.
pub(super) fn to_app(narthex: &Narthex, url: &str) -> Result<Response> {
    let (app, url) = narthex.return_target(url)?;
    let start = format!("{}/.narthex/start?return_to={}", app.url(), encode(&url));
    Ok(Redirect::to(&start).into_response())
}

pub(super) async fn issue_code(visit: Visit) -> Page {
    let Continue { return_to, browser } = visit.query()?;
    let (app, url) = visit.narthex.return_target(&return_to)?;
    let Some(permit) = if_authentic(visit.permit().await)? else {
        return Ok(go_to(
            visit.config(),
            &format!("/sign-in?return_to={}", encode(&url)),
        ));
    };
    let code = visit
        .narthex
        .issue_app_code(&permit, &url, &browser)
        .await?;
    let callback = format!("{}/.narthex/callback?code={}", app.url(), code.expose());
    Ok(Redirect::to(&callback).into_response())
}

/// Answers what no route does. That includes the steps on an app's host, below any path.
pub(crate) async fn on_app_host(State(narthex): State<Shared>, request: Request) -> Response {
    let (mut parts, _) = request.into_parts();
    let step = match parts.uri.path().rsplit_once("/.narthex/") {
        Some((_, step @ ("start" | "callback"))) if parts.method == Method::GET => step.to_owned(),
        _ => return Failure(Error::new(Code::NotFound, "there is no such route")).into_response(),
    };
    let page = async {
        let visit = Visit::from_request_parts(&mut parts, &narthex).await?;
        let app = app_of(&narthex, &parts)?;
        match step.as_str() {
            "start" => start(&visit, &app),
            _ => callback(&visit, &app).await,
        }
    };
    finish_on_app_host(narthex.config(), page.await.into_response())
}

fn start(visit: &Visit, app: &App) -> Page {
    let (_, url) = visit
        .narthex
        .return_target(&visit.query::<Start>()?.return_to)?;
    let (mark, cookie) = Mark::at_app(app).place(&visit.headers, visit.narthex.world())?;
    let (narthex, url) = (visit.config().public_url(), encode(&url));
    let next = format!("{narthex}/continue?return_to={url}&browser={mark}");
    Ok(([(SET_COOKIE, cookie)], Redirect::to(&next)).into_response())
}

async fn callback(visit: &Visit, app: &App) -> Page {
    let (Callback { code }, narthex) = (visit.query()?, &visit.narthex);
    let marks = Mark::at_app(app).tokens(&visit.headers);
    let granted = narthex.redeem_app_code(app, code.expose(), &marks).await?;
    let lifetime = granted.expires_at.since(narthex.world().now());
    let cookie = Cookie::app(app).set(&granted.cookie, Some(lifetime))?;
    Ok(([(SET_COOKIE, cookie)], Redirect::to(&granted.return_to)).into_response())
}

fn app_of(narthex: &Narthex, parts: &Parts) -> Result<Arc<App>> {
    let (scheme, host) = peer::site(narthex.config(), parts)?;
    Ok(narthex
        .locate(scheme, host, parts.uri.path())?
        .app()
        .clone())
}

fn encode(url: &str) -> String {
    utf8_percent_encode(url, IN_QUERY).to_string()
}
