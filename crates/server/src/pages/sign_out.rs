//! Signing out.

use askama::Template;
use axum::{
    http::header::SET_COOKIE,
    response::{IntoResponse, Redirect},
};
use narthex_core::{if_authentic, need::SignedIn};

use super::{
    form::{Form, NoFields},
    render::{Layout, PageResult, go_to, render},
    request::PageRequest,
};

#[derive(Template)]
#[template(path = "sign_out.html")]
struct SignOutPage<'a> {
    layout: &'a Layout,
    name: &'a str,
    request: Option<&'a str>,
}

/// Apps link here, since a link alone must sign nobody out.
pub(super) async fn confirm(req: PageRequest) -> PageResult {
    ask(&req, None).await
}

/// `request` is the query of an OAuth client that asks for it.
pub(super) async fn ask(req: &PageRequest, request: Option<&str>) -> PageResult {
    let (caller, layout) = (req.caller().await?, &req.layout(None));
    let name = caller.actor().name();
    render(
        layout,
        &SignOutPage {
            layout,
            name,
            request,
        },
    )
}

pub(super) async fn submit(req: PageRequest, _: Form<NoFields>) -> PageResult {
    leave(&req, None).await
}

/// Ends the browser's session if it has one, and sends it to `then` or else to sign in.
pub(super) async fn leave(req: &PageRequest, then: Option<String>) -> PageResult {
    if let Some(permit) = if_authentic(req.permit::<SignedIn>().await)? {
        req.narthex.sessions().logout(&permit).await?;
    }
    let redirect_after_sign_in = then.map_or_else(
        || go_to(req.config(), "/sign-in"),
        |url| Redirect::to(&url).into_response(),
    );
    Ok((
        [(SET_COOKIE, req.session_cookie().clear()?)],
        redirect_after_sign_in,
    )
        .into_response())
}
