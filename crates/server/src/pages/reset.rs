//! Resetting a forgotten password.

use askama::Template;
use narthex_client::{Code, Reset, ResetRequest, Secret};
use narthex_core::Error;
use serde::Deserialize;

use super::{
    form::OpenForm,
    purpose::Purpose,
    render::{Frame, Page, render},
    sign_in::sign_in_as,
    visit::Visit,
};

#[derive(Template)]
#[template(path = "reset.html")]
struct ResetPage<'a> {
    frame: &'a Frame,
    step: Step<'a>,
}

enum Step<'a> {
    Ask,
    AskAnAdmin,
    Sent,
    Choose { token: &'a str, username: &'a str },
}

#[derive(Deserialize)]
struct Link {
    token: Option<Secret>,
}

#[derive(Deserialize)]
pub(super) struct Asked {
    username: String,
}

#[derive(Deserialize)]
pub(super) struct Chosen {
    token: Secret,
    password: Secret,
}

pub(super) async fn show(visit: Visit) -> Page {
    match visit.query::<Link>()?.token {
        Some(token) => choose(&visit, &token, None).await,
        None => ask(&visit, None),
    }
}

pub(super) async fn request(visit: Visit, OpenForm(Asked { username }): OpenForm<Asked>) -> Page {
    let request = async {
        visit
            .narthex
            .passwords()
            .request_reset(
                &visit.sender,
                ResetRequest {
                    username: username.parse()?,
                },
            )
            .await
    };
    match request.await {
        Ok(()) => page(&visit, Step::Sent, None),
        Err(error) => ask(&visit, Some(error)),
    }
}

pub(super) async fn confirm(
    visit: Visit,
    OpenForm(Chosen { token, password }): OpenForm<Chosen>,
) -> Page {
    let reset = Reset { token, password };
    match visit.narthex.passwords().reset(&visit.sender, &reset).await {
        Ok(user) => sign_in_as(&visit, &Purpose::default(), &user, reset.password).await,
        Err(error) => choose(&visit, &reset.token, Some(error)).await,
    }
}

fn ask(visit: &Visit, error: Option<Error>) -> Page {
    page(
        visit,
        if visit.narthex.passwords().offers_reset() {
            Step::Ask
        } else {
            Step::AskAnAdmin
        },
        error,
    )
}

async fn choose(visit: &Visit, token: &Secret, error: Option<Error>) -> Page {
    match visit.narthex.passwords().user_to_reset(token).await {
        Ok(user) => page(
            visit,
            Step::Choose {
                token: token.expose(),
                username: user.username.as_str(),
            },
            error,
        ),
        Err(dead) if dead.code() == Code::InvalidInvite => ask(visit, Some(dead)),
        Err(error) => Err(error.into()),
    }
}

fn page(visit: &Visit, step: Step<'_>, error: Option<Error>) -> Page {
    visit.open_form(error, |frame| render(frame, &ResetPage { frame, step }))
}
