//! Signing in: the second factor.

use askama::Template;
use axum::{Extension, response::IntoResponse};
use narthex_client::{Code, PasskeyProof, Secret};
use narthex_core::{Error, Result, SecondFactor, SecondFactorOptions};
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
pub(super) struct SecondFactorPage<'a> {
    pub(super) layout: &'a Layout,
    /// Where its forms go.
    pub(super) action: &'a str,
    /// Stands for the first factor. Someone who has a session needs none.
    pub(super) ticket: Option<&'a str>,
    pub(super) lead: String,
    pub(super) purpose: &'a SignInPurpose,
    pub(super) factors: SecondFactorOptions,
}

/// What either of its forms sends.
#[derive(Deserialize)]
pub(super) struct Answer {
    code: Option<Secret>,
    #[serde(flatten)]
    passkey: passkey::PasskeyFields,
}

impl Answer {
    /// A passkey's answer is read into `proof`.
    pub(super) fn factor<'a>(
        &'a self,
        proof: &'a mut Option<PasskeyProof>,
    ) -> Result<SecondFactor<'a>> {
        Ok(match &self.code {
            Some(code) => SecondFactor::Code(code),
            None => SecondFactor::Passkey(proof.insert(self.passkey.proof()?)),
        })
    }
}

#[derive(Deserialize)]
pub(super) struct SecondFactorForm {
    ticket: Secret,
    #[serde(flatten)]
    answer: Answer,
    #[serde(flatten)]
    purpose: SignInPurpose,
}

pub(super) async fn submit(
    req: PageRequest,
    OpenForm(posted): OpenForm<SecondFactorForm>,
) -> PageResult {
    let SecondFactorForm {
        ticket,
        answer,
        purpose,
    } = &posted;
    let (onward, previous) = (
        purpose.redirect_after_sign_in(&req)?,
        req.session_id().await?,
    );
    let finish = async {
        req.narthex
            .sign_in()
            .finish_on_page(&req.sender, ticket, answer.factor(&mut None)?, previous)
            .await
    };
    match finish.await {
        Ok(session) => req.enter(&session, onward),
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
                action: "/sign-in/code",
                ticket: Some(ticket),
                lead: "Your account has a second factor.".to_owned(),
                purpose,
                factors,
            },
        )
    });
    Ok((scripted, page).into_response())
}
