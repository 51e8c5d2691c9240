//! Where someone who has signed in with one factor is sent when two are demanded.

use axum::{Extension, response::IntoResponse};
use narthex_client::Code;
use narthex_core::{Error, Permit, if_authentic, need::OwnAccount};
use serde::Deserialize;

use super::{
    form::Form,
    purpose::SignInPurpose,
    render::{AllowScripts, PageResult, go_to, render},
    request::PageRequest,
    second_factor::{Answer, SecondFactorPage},
};

pub(super) const TWO_FACTOR: &str = "/two-factor";
/// For someone who has no second factor yet.
pub(super) const ENROLL: &str = "/two-factor/enroll";

#[derive(Deserialize)]
pub(super) struct StepUpForm {
    #[serde(flatten)]
    answer: Answer,
    #[serde(flatten)]
    purpose: SignInPurpose,
}

pub(super) async fn show(req: PageRequest) -> PageResult {
    let mut purpose: SignInPurpose = req.query()?;
    let onward = purpose.redirect_after_sign_in(&req)?;
    let Some(caller) = if_authentic(req.caller().await)? else {
        return Ok(purpose.ask(&req, None));
    };
    if caller.actor().has_second_factor() {
        return Ok(onward);
    }
    // A sign-in with a key or an API token cannot gain a factor.
    if !req.narthex.may::<OwnAccount>(caller.actor(), &()) {
        purpose.again = true;
        return Ok(purpose.ask(&req, None));
    }
    form(&req, &req.permit().await?, &purpose, None).await
}

pub(super) async fn submit(
    req: PageRequest,
    Form(StepUpForm { answer, purpose }): Form<StepUpForm>,
) -> PageResult {
    let onward = purpose.redirect_after_sign_in(&req)?;
    let Some(permit) = if_authentic(req.permit().await)? else {
        return Ok(purpose.ask(&req, None));
    };
    let step_up = async {
        req.narthex
            .sign_in()
            .step_up(&permit, answer.factor(&mut None)?)
            .await
    };
    match step_up.await {
        Ok(()) => Ok(onward),
        Err(ended) if ended.code() == Code::Unauthenticated => Ok(purpose.ask(&req, None)),
        Err(error) => form(&req, &permit, &purpose, Some(error)).await,
    }
}

async fn form(
    req: &PageRequest,
    permit: &Permit<OwnAccount>,
    purpose: &SignInPurpose,
    error: Option<Error>,
) -> PageResult {
    let Some(factors) = req.narthex.sign_in().own_second_factors(permit).await? else {
        return Ok(go_to(req.config(), &purpose.link(ENROLL, None)));
    };
    let (name, destination) = (permit.actor().name(), purpose.destination(req).await?);
    let place = destination.map_or("continue".to_owned(), |app| format!("open {app}"));
    let (layout, scripted) = (
        &req.layout(error),
        factors.passkey.as_ref().map(|_| Extension(AllowScripts)),
    );
    let page = SecondFactorPage {
        layout,
        action: TWO_FACTOR,
        ticket: None,
        lead: format!("You are signed in as {name}. To {place}, use your second factor too."),
        purpose,
        factors,
    };
    Ok((scripted, render(layout, &page)).into_response())
}
