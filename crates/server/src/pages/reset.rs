//! Resetting a forgotten password.

use askama::Template;
use narthex_client::{Code, Reset, ResetRequest, Secret};
use narthex_core::Error;
use serde::Deserialize;

use super::{
    form::OpenForm,
    purpose::SignInPurpose,
    render::{Layout, PageResult, render},
    request::PageRequest,
    sign_in::sign_in_as,
};

#[derive(Template)]
#[template(path = "reset.html")]
struct ResetPage<'a> {
    layout: &'a Layout,
    step: Step<'a>,
}

enum Step<'a> {
    Ask,
    AskAnAdmin,
    Sent,
    Choose { token: &'a str, username: &'a str },
}

#[derive(Deserialize)]
struct TokenQuery {
    token: Option<Secret>,
}

#[derive(Deserialize)]
pub(super) struct RequestForm {
    username: String,
}

#[derive(Deserialize)]
pub(super) struct NewPasswordForm {
    token: Secret,
    password: Secret,
}

pub(super) async fn show(req: PageRequest) -> PageResult {
    match req.query::<TokenQuery>()?.token {
        Some(token) => choose(&req, &token, None).await,
        None => req
            .query::<SignInPurpose>()?
            .remember(&req, ask(&req, None)),
    }
}

pub(super) async fn request(
    req: PageRequest,
    OpenForm(RequestForm { username }): OpenForm<RequestForm>,
) -> PageResult {
    let request = async {
        req.narthex
            .passwords()
            .request_reset(
                &req.sender,
                ResetRequest {
                    username: username.parse()?,
                },
            )
            .await
    };
    match request.await {
        Ok(()) => page(&req, Step::Sent, None),
        Err(error) => ask(&req, Some(error)),
    }
}

pub(super) async fn confirm(
    req: PageRequest,
    OpenForm(NewPasswordForm { token, password }): OpenForm<NewPasswordForm>,
) -> PageResult {
    let reset = Reset { token, password };
    match req.narthex.passwords().reset(&req.sender, &reset).await {
        Ok(user) => {
            sign_in_as(
                &req,
                &SignInPurpose::remembered(&req),
                &user,
                reset.password,
            )
            .await
        }
        Err(error) => choose(&req, &reset.token, Some(error)).await,
    }
}

fn ask(req: &PageRequest, error: Option<Error>) -> PageResult {
    page(
        req,
        if req.narthex.passwords().offers_reset() {
            Step::Ask
        } else {
            Step::AskAnAdmin
        },
        error,
    )
}

async fn choose(req: &PageRequest, token: &Secret, error: Option<Error>) -> PageResult {
    match req.narthex.passwords().user_to_reset(token).await {
        Ok(user) => page(
            req,
            Step::Choose {
                token: token.expose(),
                username: user.username.as_str(),
            },
            error,
        ),
        Err(dead) if dead.code() == Code::InvalidInvite => ask(req, Some(dead)),
        Err(error) => Err(error.into()),
    }
}

fn page(req: &PageRequest, step: Step<'_>, error: Option<Error>) -> PageResult {
    req.open_form(error, |layout| render(layout, &ResetPage { layout, step }))
}
