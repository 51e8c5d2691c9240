//! Signing in: the second factor.

use askama::Template;
use axum::{Extension, response::IntoResponse};
use narthex_client::{Code, Secret};
use narthex_core::{Error, SecondFactor, SecondFactorOptions};
use serde::Deserialize;

use super::{
    form::OpenForm,
    passkey,
    purpose::Purpose,
    render::{Frame, Page, Scripted, render},
    sign_in,
    visit::Visit,
};

#[derive(Template)]
#[template(path = "second_factor.html")]
struct SecondFactorPage<'a> {
    frame: &'a Frame,
    ticket: &'a str,
    purpose: &'a Purpose,
    factors: SecondFactorOptions,
}

#[derive(Deserialize)]
pub(super) struct Shown {
    ticket: Secret,
    code: Option<Secret>,
    #[serde(flatten)]
    answer: passkey::Answer,
    #[serde(flatten)]
    purpose: Purpose,
}

pub(super) async fn submit(visit: Visit, OpenForm(posted): OpenForm<Shown>) -> Page {
    let Shown {
        ticket,
        code,
        answer,
        purpose,
    } = &posted;
    let (onward, previous, proof) = (
        purpose.onward(&visit)?,
        visit.session_id().await?,
        answer.proof(),
    );
    let factor = match (code, &proof) {
        (Some(code), _) => SecondFactor::Code(code),
        (None, Ok(proof)) => SecondFactor::Passkey(proof),
        (None, Err(_)) => return form(&visit, purpose, ticket, proof.err()).await,
    };
    match visit
        .narthex
        .sign_in()
        .finish_on_page(&visit.sender, ticket, factor, previous)
        .await
    {
        Ok(session) => visit.enter(&session, onward),
        Err(late) if late.code() == Code::SignInAgain => {
            sign_in::form(&visit, purpose, "", None, Some(late)).await
        }
        Err(error) => form(&visit, purpose, ticket, Some(error)).await,
    }
}

pub(super) async fn form(
    visit: &Visit,
    purpose: &Purpose,
    ticket: &Secret,
    error: Option<Error>,
) -> Page {
    let (factors, ticket) = (
        visit.narthex.sign_in().second_factors(ticket).await?,
        ticket.expose(),
    );
    let scripted = factors.passkey.as_ref().map(|_| Extension(Scripted));
    let page = visit.open_form(error, |frame| {
        render(
            frame,
            &SecondFactorPage {
                frame,
                ticket,
                purpose,
                factors,
            },
        )
    });
    Ok((scripted, page).into_response())
}
