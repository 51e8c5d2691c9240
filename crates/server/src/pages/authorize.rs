//! The OAuth endpoints that a browser is sent to: authorization, with its consent, and signing out.

use askama::Template;
use axum::{
    body::Bytes,
    response::{IntoResponse, Redirect},
};
use narthex_core::{Authorization, ConsentRequest, Parameters, Result, if_authentic};
use serde::Deserialize;

use super::{
    form::Form,
    purpose::Purpose,
    render::{Frame, Page, go_to, render},
    sign_out,
    visit::Visit,
};
use crate::body;

pub(super) const AUTHORIZE: &str = "/oauth/authorize";
pub(super) const LOGOUT: &str = "/oauth/logout";

#[derive(Template)]
#[template(path = "consent.html")]
struct ConsentPage<'a> {
    frame: &'a Frame,
    asked: ConsentRequest,
    name: &'a str,
    /// The authorization request's query.
    request: &'a str,
}

#[derive(Template)]
#[template(path = "stopped.html")]
struct StoppedPage<'a> {
    frame: &'a Frame,
    url: &'a str,
    host: &'a str,
}

#[derive(Deserialize)]
pub(super) struct Answer {
    request: String,
    allow: bool,
}

#[derive(Deserialize)]
pub(super) struct Confirmed {
    request: String,
}

pub(super) async fn authorize(visit: Visit) -> Page {
    proceed(&visit, visit.raw_query(), None).await
}

pub(super) async fn answer(visit: Visit, Form(Answer { request, allow }): Form<Answer>) -> Page {
    proceed(&visit, &request, Some(allow)).await
}

pub(super) async fn authorize_by_post(visit: Visit, form: Bytes) -> Page {
    Ok(go_to(
        visit.config(),
        &as_navigation(&visit, AUTHORIZE, &form)?,
    ))
}

pub(super) async fn logout_by_post(visit: Visit, form: Bytes) -> Page {
    Ok(go_to(
        visit.config(),
        &as_navigation(&visit, LOGOUT, &form)?,
    ))
}

pub(super) async fn logout(visit: Visit) -> Page {
    let logout = visit
        .narthex
        .oauth()
        .read_logout(&Parameters::parse(visit.raw_query().as_bytes())?)
        .await?;
    match visit.session_id().await? {
        Some(session) if logout.verified != Some(session) => {
            sign_out::ask(&visit, Some(visit.raw_query())).await
        }
        _ => sign_out::leave(&visit, logout.then).await,
    }
}

pub(super) async fn confirm_logout(
    visit: Visit,
    Form(Confirmed { request }): Form<Confirmed>,
) -> Page {
    let logout = visit
        .narthex
        .oauth()
        .read_logout(&Parameters::parse(request.as_bytes())?)
        .await?;
    sign_out::leave(&visit, logout.then).await
}

async fn proceed(visit: &Visit, request: &str, answer: Option<bool>) -> Page {
    let (parameters, person) = (
        Parameters::parse(request.as_bytes())?,
        if_authentic(visit.permit().await)?,
    );
    match visit
        .narthex
        .oauth()
        .authorize(&visit.sender, &parameters, person.as_ref(), answer)
        .await?
    {
        Authorization::Return(url) => Ok(Redirect::to(&url).into_response()),
        Authorization::Stop { error, url, host } => {
            let frame = &visit.frame(Some(error));
            render(
                frame,
                &StoppedPage {
                    frame,
                    url: &url,
                    host: &host,
                },
            )
        }
        Authorization::SignIn {
            resume,
            again,
            login_hint,
        } => {
            let purpose = Purpose {
                again,
                ..Purpose::returning_to(format!("{AUTHORIZE}?{resume}"))
            };
            Ok(purpose.ask(visit, login_hint.as_deref()))
        }
        Authorization::Ask(asked) => {
            let (frame, name) = (
                &visit.frame(None),
                person.as_ref().map_or("", |it| it.caller().actor().name()),
            );
            render(
                frame,
                &ConsentPage {
                    frame,
                    asked,
                    name,
                    request,
                },
            )
        }
    }
}

/// Another site's form comes without the session's cookie, and the navigation that follows with it.
fn as_navigation(visit: &Visit, path: &str, form: &[u8]) -> Result<String> {
    body::ensure_type(&visit.headers, body::FORM)?;
    Ok(format!("{path}?{}", Parameters::parse(form)?.encode()))
}
