//! Linking a realm's identity to an existing account.
//!
//! The token comes in the URL's fragment, which reaches no log. `link.js` moves it into a form, and
//! a cookie keeps it while the person signs in.

use askama::Template;
use axum::{
    Extension,
    http::header::{REFERRER_POLICY, SET_COOKIE},
    response::{IntoResponse, Response},
};
use narthex_client::Secret;
use narthex_core::{Config, Error};
use serde::Deserialize;

use super::{
    form::{Form, Nothing, OpenForm},
    purpose::Purpose,
    render::{Frame, Page, Scripted, go_to, render},
    visit::Visit,
};
use crate::cookies::{Cookie, Mark};

/// Where the sign-in that proves the existing account returns to.
pub(super) const CONFIRM: &str = "/link/confirm";

#[derive(Template)]
#[template(path = "link.html")]
struct LinkPage<'a> {
    frame: &'a Frame,
    /// Who has signed in since, on the second page.
    signed_in_as: Option<&'a str>,
}

#[derive(Deserialize)]
pub(super) struct Offered {
    token: Secret,
}

pub(super) fn offer(config: &Config, token: &Secret) -> Response {
    let redirect = go_to(config, &format!("/link#token={}", token.expose()));
    ([(REFERRER_POLICY, "no-referrer")], redirect).into_response()
}

pub(super) async fn show(visit: Visit) -> Page {
    let signed_in_as = None;
    let page = visit.open_form(None, |frame| {
        render(
            frame,
            &LinkPage {
                frame,
                signed_in_as,
            },
        )
    });
    Ok((Extension(Scripted), page).into_response())
}

pub(super) async fn begin(visit: Visit, OpenForm(Offered { token }): OpenForm<Offered>) -> Page {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || c == '_';
    if !(1..=128).contains(&token.expose().len()) || !token.expose().chars().all(is_plain) {
        return Err(Error::invalid("this page was reloaded, or JavaScript is off").into());
    }
    let keep = Cookie::link(visit.config().public_url()).set(&token, None)?;
    let sign_in = go_to(visit.config(), &format!("/sign-in?return_to={CONFIRM}"));
    Ok(([(SET_COOKIE, keep)], sign_in).into_response())
}

pub(super) async fn show_confirmation(visit: Visit) -> Page {
    confirmation(&visit, None).await
}

pub(super) async fn confirm(visit: Visit, _: Form<Nothing>) -> Page {
    let site = visit.config().public_url();
    let (cookie, marks) = (
        Cookie::link(site),
        Mark::for_forms(site).tokens(&visit.headers),
    );
    let token = cookie.get(&visit.headers).unwrap_or_default().into();
    match visit
        .narthex
        .realms()
        .link_identity(&visit.permit().await?, &token, &marks)
        .await
    {
        Ok(return_to) => {
            let onward = Purpose {
                return_to,
                ..Purpose::default()
            }
            .onward(&visit)?;
            Ok(([(SET_COOKIE, cookie.clear()?)], onward).into_response())
        }
        Err(error) => confirmation(&visit, Some(error)).await,
    }
}

async fn confirmation(visit: &Visit, error: Option<Error>) -> Page {
    let (caller, frame) = (visit.caller().await?, &visit.frame(error));
    let signed_in_as = Some(caller.actor().name());
    render(
        frame,
        &LinkPage {
            frame,
            signed_in_as,
        },
    )
}
