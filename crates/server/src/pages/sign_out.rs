//! Signing out.

use askama::Template;
use axum::{
    http::header::SET_COOKIE,
    response::{IntoResponse, Redirect, Response},
};
use narthex_core::{if_authentic, need::SignedIn};
use serde::Deserialize;

use super::{
    form::Form,
    render::{Layout, PageResult, go_to, render},
    request::PageRequest,
};

#[derive(Template)]
#[template(path = "sign_out.html")]
struct SignOutPage<'a> {
    layout: &'a Layout,
    name: &'a str,
    request: Option<&'a str>,
    /// The URL of an app.
    return_to: Option<String>,
}

#[derive(Deserialize)]
pub(super) struct WayBack {
    return_to: Option<String>,
}

impl WayBack {
    /// Any other URL than an app's is passed over, so that the person can still sign out.
    fn checked(self, req: &PageRequest) -> Option<String> {
        Some(req.narthex.gate().return_target(&self.return_to?).ok()?.1)
    }
}

/// Apps link here, since a link alone must sign nobody out.
pub(super) async fn confirm(req: PageRequest) -> PageResult {
    match req.query::<WayBack>()?.checked(&req) {
        Some(url) if req.session_id().await?.is_none() => leave(&req, Some(url)).await,
        return_to => ask(&req, None, return_to).await,
    }
}

/// `request` is the query of an OAuth client that asks for it.
pub(super) async fn ask(
    req: &PageRequest,
    request: Option<&str>,
    return_to: Option<String>,
) -> PageResult {
    let (caller, layout) = (req.caller().await?, &req.layout(None));
    let name = caller.actor().name();
    render(
        layout,
        &SignOutPage {
            layout,
            name,
            request,
            return_to,
        },
    )
}

pub(super) async fn submit(req: PageRequest, Form(way_back): Form<WayBack>) -> PageResult {
    leave(&req, way_back.checked(&req)).await
}

/// Ends the browser's session if it has one, and sends it to `then` or else to sign in.
async fn leave(req: &PageRequest, then: Option<String>) -> PageResult {
    let onward = then.map_or_else(
        || go_to(req.config(), "/sign-in"),
        |url| Redirect::to(&url).into_response(),
    );
    end_session(req, onward).await
}

pub(super) async fn end_session(req: &PageRequest, onward: Response) -> PageResult {
    if let Some(permit) = if_authentic(req.permit::<SignedIn>().await)? {
        req.narthex.sessions().logout(&permit).await?;
    }
    Ok(([(SET_COOKIE, req.session_cookie().clear()?)], onward).into_response())
}
