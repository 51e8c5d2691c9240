//! The redirects that carry a session from Narthex's host to an app's.
//!
//! 1. The gate sends the browser to `/sign-in`, which asks for a password if there is no session.
//! 2. `<app>/.narthex/start` marks the browser on the app's host.
//! 3. `/continue` makes a one-time code for the session and that mark.
//! 4. `<app>/.narthex/callback` trades the code for the app's cookie, and returns to the first URL.
//!
//! For each app in its `calls`, steps 2 to 4 are then taken again before that return.
//!
//! The mark is set after the password is typed, so it cannot expire while someone thinks; and by a
//! step of its own, so that the gate's yes sets no cookies, which proxies handle in different ways.

use std::sync::Arc;

use askama::Template;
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
use narthex_core::{Caller, Error, Narthex, Result, Site, if_authentic};
use narthex_http::{
    Shared,
    cookies::{BindingCookie, Cookie},
    gate::app_sign_in::{Step, encode},
    peer,
    problem::ApiError,
};
use serde::Deserialize;

use super::{
    render::{Layout, PageResult, finish_on_app_host, go_to, render},
    request::PageRequest,
};

/// By default nginx has 4 KiB for all of a response's headers, and answers 502 beyond that.
const MAX_REDIRECT_BYTES: usize = 2048;

/// Browsers follow 20 redirects in a row. So after this many apps, a page of ours starts a new row.
const APPS_IN_A_ROW: usize = 3;

#[derive(Template)]
#[template(path = "onward.html")]
struct OnwardPage<'a> {
    layout: &'a Layout,
    url: &'a str,
}

/// Marks a redirect to an app as too long, because of this URL to return to.
#[derive(Clone)]
struct LongUrl(String);

#[derive(Deserialize)]
struct AppQuery {
    /// The app's path, where the step is not below it.
    app_path: Option<String>,
}

/// What the steps hand on to each other.
#[derive(Deserialize)]
struct Progress {
    return_to: String,
    /// Stands for a URL that takes the place of `return_to`.
    parked: Option<Secret>,
    /// Which app's turn it is: 0 for that of `return_to`, and then each of its `calls`.
    #[serde(default)]
    turn: usize,
}

#[derive(Deserialize)]
struct Mark {
    browser: String,
}

#[derive(Deserialize)]
struct Callback {
    code: Secret,
}

impl Progress {
    fn to(return_to: String, parked: Option<Secret>) -> Self {
        Self {
            return_to,
            parked,
            turn: 0,
        }
    }

    fn query(&self) -> String {
        let mut query = format!("return_to={}", encode(&self.return_to));
        if self.turn > 0 {
            query += &format!("&turn={}", self.turn);
        }
        if let Some(parked) = &self.parked {
            query += &format!("&parked={}", encode(parked.expose()));
        }
        query
    }

    fn start_at(&self, site: &Site) -> String {
        format!("{}{}?{}", site.url, Step::Start.path(), self.query())
    }
}

/// Sends a browser that is signed in on its way to `url`, which must be an app's.
pub(super) fn to_app(narthex: &Narthex, url: &str) -> Result<Response> {
    let (site, url) = narthex.gate().return_target(url)?;
    let start = Progress::to(url.clone(), None).start_at(&site);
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
    let (site, _) = narthex.gate().return_target(&url)?;
    let start = Progress::to(format!("{}/", site.url), Some(parked)).start_at(&site);
    let start = HeaderValue::try_from(start).map_err(Error::internal)?;
    response.headers_mut().insert(LOCATION, start);
    Ok(response)
}

pub(super) async fn issue_code(req: PageRequest) -> PageResult {
    let (gate, progress, Mark { browser }) =
        (req.narthex.gate(), req.query::<Progress>()?, req.query()?);
    let (target, url) = gate.return_target(&progress.return_to)?;
    let Some(permit) = if_authentic(req.permit().await)? else {
        return Ok(go_to(
            req.config(),
            &format!("/sign-in?return_to={}", encode(&url)),
        ));
    };
    let (sites, turn) = (
        [vec![Arc::clone(&target)], gate.called_by(&target)].concat(),
        progress.turn,
    );
    let site = sites
        .get(turn)
        .ok_or_else(|| Error::invalid("the link is damaged; open the app again"))?;
    let next = match (sites.get(turn + 1), &progress.parked) {
        (Some(next), _) => Progress {
            turn: turn + 1,
            ..progress
        }
        .start_at(next),
        (None, Some(parked)) => gate
            .parked_return_url(&permit, &target.app, parked)
            .await?
            .unwrap_or(url),
        (None, None) => url,
    };
    let code = gate.issue_app_code(&permit, site, &next, &browser).await?;
    let url = &format!(
        "{}{}?code={}",
        site.url,
        Step::Callback.path(),
        code.expose()
    );
    if turn > 0 && turn % APPS_IN_A_ROW == 0 {
        let layout = &req.layout(None);
        return render(layout, &OnwardPage { layout, url });
    }
    Ok(Redirect::to(url).into_response())
}

/// Answers what no route does. That includes the steps on an app's host, below any path.
pub(crate) async fn on_app_host(State(narthex): State<Shared>, request: Request) -> Response {
    let (mut parts, _) = request.into_parts();
    let Some(step) = Step::at(parts.uri.path()).filter(|_| parts.method == Method::GET) else {
        return ApiError(Error::new(Code::NotFound, "there is no such route")).into_response();
    };
    let page = async {
        let req = PageRequest::from_request_parts(&mut parts, &narthex).await?;
        let site = site_of(&req, &parts)?;
        match step {
            Step::Start => start(&req, &site),
            Step::Callback => callback(&req, &site).await,
        }
    };
    finish_on_app_host(&narthex.config(), page.await.into_response())
}

fn start(req: &PageRequest, site: &Site) -> PageResult {
    let mut progress: Progress = req.query()?;
    (_, progress.return_to) = req.narthex.gate().return_target(&progress.return_to)?;
    let (mark, cookie) = BindingCookie::at_app(site).place(&req.headers, req.narthex.platform())?;
    let next = format!(
        "{}/continue?{}&browser={mark}",
        req.config().public_url(),
        progress.query()
    );
    Ok(([(SET_COOKIE, cookie)], Redirect::to(&next)).into_response())
}

async fn callback(req: &PageRequest, site: &Site) -> PageResult {
    let (Callback { code }, gate, cookie) = (req.query()?, req.narthex.gate(), Cookie::app(site));
    let marks = BindingCookie::at_app(site).tokens(&req.headers);
    let granted = match (
        gate.redeem_app_code(site, code.expose(), &marks).await,
        cookie.get(&req.headers),
    ) {
        // The back button, or a restored tab.
        (Err(stale), Some(own))
            if stale.code() == Code::Forbidden && gate.is_signed_in_at(site, own).await? =>
        {
            return Ok(Redirect::to(&format!("{}/", site.url)).into_response());
        }
        (granted, _) => granted?,
    };
    let lifetime = granted.expires_at.since(req.narthex.platform().now());
    let cookie = cookie.set(&granted.cookie, Some(lifetime))?;
    Ok(([(SET_COOKIE, cookie)], Redirect::to(&granted.return_to)).into_response())
}

fn site_of(req: &PageRequest, parts: &Parts) -> Result<Arc<Site>> {
    let AppQuery { app_path } = req.query()?;
    let path = app_path.as_deref().unwrap_or(parts.uri.path());
    Ok(req
        .narthex
        .gate()
        .locate(peer::site(req.config(), parts)?, path)?
        .into_site())
}

/// [`on_app_host`], for the gate to call.
pub(super) fn take_sign_in_step(narthex: Shared, request: Request) -> BoxFuture<'static, Response> {
    Box::pin(on_app_host(State(narthex), request))
}
