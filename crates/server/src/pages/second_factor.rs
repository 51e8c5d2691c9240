//! Signing in: the second factor.

use askama::Template;
use axum::{Extension, response::IntoResponse};
use narthex_client::{Code, Secret};
use narthex_core::{Error, SecondFactor, SecondFactorOptions};
use serde::Deserialize;

use super::{
    form::OpenForm,
    passkey,
    purpose::SignInPurpose,
    render::{AllowScripts, Layout, PageResult, render},
    request::PageRequest,
    sign_in,
};

#[derive(Template)]
#[template(path = "second_factor.html")]
struct SecondFactorPage<'a> {
    layout: &'a Layout,
    ticket: &'a str,
    purpose: &'a SignInPurpose,
    factors: SecondFactorOptions,
}

#[derive(Deserialize)]
pub(super) struct SecondFactorForm {
    ticket: Secret,
    code: Option<Secret>,
    #[serde(flatten)]
    answer: passkey::PasskeyFields,
    #[serde(flatten)]
    purpose: SignInPurpose,
}

pub(super) async fn submit(
    req: PageRequest,
    OpenForm(posted): OpenForm<SecondFactorForm>,
) -> PageResult {
    let SecondFactorForm {
        ticket,
        code,
        answer,
        purpose,
    } = &posted;
    let (redirect_after_sign_in, previous, proof) = (
        purpose.redirect_after_sign_in(&req)?,
        req.session_id().await?,
        answer.proof(),
    );
    let factor = match (code, &proof) {
        (Some(code), _) => SecondFactor::Code(code),
        (None, Ok(proof)) => SecondFactor::Passkey(proof),
        (None, Err(_)) => return form(&req, purpose, ticket, proof.err()).await,
    };
    match req
        .narthex
        .sign_in()
        .finish_on_page(&req.sender, ticket, factor, previous)
        .await
    {
        Ok(session) => req.enter(&session, redirect_after_sign_in),
        Err(late) if late.code() == Code::SignInAgain => {
            sign_in::form(&req, purpose, "", None, Some(late)).await
        }
        Err(error) => form(&req, purpose, ticket, Some(error)).await,
    }
}

pub(super) async fn form(
    req: &PageRequest,
    purpose: &SignInPurpose,
    ticket: &Secret,
    error: Option<Error>,
) -> PageResult {
    let (factors, ticket) = (
        req.narthex.sign_in().second_factors(ticket).await?,
        ticket.expose(),
    );
    let scripted = factors.passkey.as_ref().map(|_| Extension(AllowScripts));
    let page = req.open_form(error, |layout| {
        render(
            layout,
            &SecondFactorPage {
                layout,
                ticket,
                purpose,
                factors,
            },
        )
    });
    Ok((scripted, page).into_response())
}
