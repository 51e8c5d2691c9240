//! Signing out.

use askama::Template;
use axum::{
    http::header::SET_COOKIE,
    response::{IntoResponse, Redirect},
};
use narthex_core::{if_authentic, need::SignedIn};

use super::{
    form::{Form, Nothing},
    render::{Frame, Page, go_to, render},
    visit::Visit,
};

#[derive(Template)]
#[template(path = "sign_out.html")]
struct SignOutPage<'a> {
    frame: &'a Frame,
    name: &'a str,
    request: Option<&'a str>,
}

/// Apps link here, since a link alone must sign nobody out.
pub(super) async fn confirm(visit: Visit) -> Page {
    ask(&visit, None).await
}

/// `request` is the query of an OAuth client that asks for it.
pub(super) async fn ask(visit: &Visit, request: Option<&str>) -> Page {
    let (caller, frame) = (visit.caller().await?, &visit.frame(None));
    let name = caller.actor().name();
    render(
        frame,
        &SignOutPage {
            frame,
            name,
            request,
        },
    )
}

pub(super) async fn submit(visit: Visit, _: Form<Nothing>) -> Page {
    leave(&visit, None).await
}

/// Ends the browser's session if it has one, and sends it to `then` or else to sign in.
pub(super) async fn leave(visit: &Visit, then: Option<String>) -> Page {
    if let Some(permit) = if_authentic(visit.permit::<SignedIn>().await)? {
        visit.narthex.sessions().logout(&permit).await?;
    }
    let onward = then.map_or_else(
        || go_to(visit.config(), "/sign-in"),
        |url| Redirect::to(&url).into_response(),
    );
    Ok(([(SET_COOKIE, visit.session_cookie().clear()?)], onward).into_response())
}
