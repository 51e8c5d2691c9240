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
use narthex_http::cookies::{BindingCookie, Cookie};
use serde::Deserialize;

use super::{
    form::{Form, NoFields, OpenForm},
    purpose::SignInPurpose,
    render::{AllowScripts, Layout, PageResult, go_to, render},
    request::PageRequest,
};

/// Where the sign-in that proves the existing account returns to.
pub(super) const CONFIRM: &str = "/link/confirm";

#[derive(Template)]
#[template(path = "identity_linking.html")]
struct LinkPage<'a> {
    layout: &'a Layout,
    /// Who has signed in since, on the second page.
    signed_in_as: Option<&'a str>,
}

#[derive(Deserialize)]
pub(super) struct LinkForm {
    token: Secret,
}

pub(super) fn offer(config: &Config, token: &Secret) -> Response {
    let redirect = go_to(config, &format!("/link#token={}", token.expose()));
    ([(REFERRER_POLICY, "no-referrer")], redirect).into_response()
}

pub(super) async fn show(req: PageRequest) -> PageResult {
    let signed_in_as = None;
    let page = req.open_form(None, |layout| {
        render(
            layout,
            &LinkPage {
                layout,
                signed_in_as,
            },
        )
    });
    Ok((Extension(AllowScripts), page).into_response())
}

pub(super) async fn begin(
    req: PageRequest,
    OpenForm(LinkForm { token }): OpenForm<LinkForm>,
) -> PageResult {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || c == '_';
    if !(1..=128).contains(&token.expose().len()) || !token.expose().chars().all(is_plain) {
        return Err(Error::invalid("this page was reloaded, or JavaScript is off").into());
    }
    let keep = Cookie::link(req.config().public_url()).set(&token, None)?;
    let sign_in = go_to(req.config(), &format!("/sign-in?return_to={CONFIRM}"));
    Ok(([(SET_COOKIE, keep)], sign_in).into_response())
}

pub(super) async fn show_confirmation(req: PageRequest) -> PageResult {
    confirmation(&req, None).await
}

pub(super) async fn confirm(req: PageRequest, _: Form<NoFields>) -> PageResult {
    let site = req.config().public_url();
    let (cookie, marks) = (
        Cookie::link(site),
        BindingCookie::for_forms(site).tokens(&req.headers),
    );
    let token = cookie.get(&req.headers).unwrap_or_default().into();
    match req
        .narthex
        .realms()
        .link_identity(&req.permit().await?, &token, &marks)
        .await
    {
        Ok(return_to) => {
            let onward = SignInPurpose {
                return_to,
                ..SignInPurpose::default()
            }
            .redirect_after_sign_in(&req)?;
            Ok(([(SET_COOKIE, cookie.clear()?)], onward).into_response())
        }
        Err(error) => confirmation(&req, Some(error)).await,
    }
}

async fn confirmation(req: &PageRequest, error: Option<Error>) -> PageResult {
    let (caller, layout) = (req.caller().await?, &req.layout(error));
    let signed_in_as = Some(caller.actor().name());
    render(
        layout,
        &LinkPage {
            layout,
            signed_in_as,
        },
    )
}
