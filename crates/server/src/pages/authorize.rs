//! The OAuth endpoints that a browser is sent to: authorization, with its consent, and signing out.

use askama::Template;
use axum::{
    Extension,
    body::Bytes,
    response::{IntoResponse, Redirect},
};
use narthex_core::{Authorization, ConsentRequest, Parameters, Result, if_authentic};
use narthex_http::{body, gate::RefusalPage};
use serde::Deserialize;

use super::{
    form::Form,
    purpose::SignInPurpose,
    refusal,
    render::{AllowScripts, Layout, PageResult, go_to, render},
    request::PageRequest,
    sign_out,
};

pub(super) const AUTHORIZE: &str = "/oauth/authorize";
pub(super) const LOGOUT: &str = "/oauth/logout";

#[derive(Template)]
#[template(path = "consent.html")]
struct ConsentPage<'a> {
    layout: &'a Layout,
    asked: ConsentRequest,
    name: &'a str,
    /// The authorization request's query.
    request: &'a str,
}

#[derive(Template)]
#[template(path = "stopped.html")]
struct StoppedPage<'a> {
    layout: &'a Layout,
    url: &'a str,
    host: &'a str,
}

#[derive(Template)]
#[template(path = "form_post.html")]
struct FormPostPage<'a> {
    layout: &'a Layout,
    action: &'a str,
    fields: &'a [(&'static str, String)],
}

#[derive(Template)]
#[template(path = "signed_out.html")]
struct SignedOutPage<'a> {
    layout: &'a Layout,
}

#[derive(Deserialize)]
pub(super) struct ConsentForm {
    request: String,
    allow: bool,
}

#[derive(Deserialize)]
pub(super) struct LogoutForm {
    request: String,
}

pub(super) async fn authorize(req: PageRequest) -> PageResult {
    proceed(&req, req.raw_query(), None).await
}

pub(super) async fn answer(
    req: PageRequest,
    Form(ConsentForm { request, allow }): Form<ConsentForm>,
) -> PageResult {
    proceed(&req, &request, Some(allow)).await
}

pub(super) async fn authorize_by_post(req: PageRequest, form: Bytes) -> PageResult {
    Ok(go_to(req.config(), &as_navigation(&req, AUTHORIZE, &form)?))
}

pub(super) async fn logout_by_post(req: PageRequest, form: Bytes) -> PageResult {
    Ok(go_to(req.config(), &as_navigation(&req, LOGOUT, &form)?))
}

pub(super) async fn logout(req: PageRequest) -> PageResult {
    let logout = req
        .narthex
        .oauth()
        .read_logout(&Parameters::parse(req.raw_query().as_bytes())?)
        .await?;
    match req.session_id().await? {
        Some(session) if logout.verified != Some(session) => {
            sign_out::ask(&req, Some(req.raw_query()), None).await
        }
        _ => finish_logout(&req, logout.then).await,
    }
}

pub(super) async fn confirm_logout(
    req: PageRequest,
    Form(LogoutForm { request }): Form<LogoutForm>,
) -> PageResult {
    let logout = req
        .narthex
        .oauth()
        .read_logout(&Parameters::parse(request.as_bytes())?)
        .await?;
    finish_logout(&req, logout.then).await
}

/// With no way back, a sign-in page would look as if the app had asked for one.
async fn finish_logout(req: &PageRequest, then: Option<String>) -> PageResult {
    let layout = &req.layout(None);
    let onward = match then {
        Some(url) => Redirect::to(&url).into_response(),
        None => render(layout, &SignedOutPage { layout })?,
    };
    sign_out::end_session(req, onward).await
}

async fn proceed(req: &PageRequest, request: &str, answer: Option<bool>) -> PageResult {
    let (parameters, person) = (
        Parameters::parse(request.as_bytes())?,
        if_authentic(req.permit().await)?,
    );
    match req
        .narthex
        .oauth()
        .authorize(&req.sender, &parameters, person.as_ref(), answer)
        .await?
    {
        Authorization::Return(response) if response.is_form => {
            let layout = &req.layout(None);
            let page = FormPostPage {
                layout,
                action: &response.redirect_uri,
                fields: &response.fields,
            };
            Ok((Extension(AllowScripts), render(layout, &page)).into_response())
        }
        Authorization::Return(response) => Ok(Redirect::to(&response.url()).into_response()),
        Authorization::Stop { error, url, host } => {
            let layout = &req.layout(Some(error));
            render(
                layout,
                &StoppedPage {
                    layout,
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
            let purpose = SignInPurpose {
                again,
                ..SignInPurpose::returning_to(format!("{AUTHORIZE}?{resume}"))
            };
            Ok(purpose.ask(req, login_hint.as_deref()))
        }
        Authorization::SecondFactor => Ok(SignInPurpose::returning_to(format!(
            "{AUTHORIZE}?{}",
            parameters.encode()
        ))
        .ask_for_second_factor(req)),
        Authorization::Refuse { error, url, title } => {
            let facts = RefusalPage {
                code: error.code(),
                detail: error.to_string(),
                user: person.map(|it| it.actor().name().to_owned()),
                app: Some(title),
                return_to: Some(format!("{AUTHORIZE}?{}", parameters.encode())),
                is_form: false,
                reference: error.reference().map(|it| it.to_string()),
            };
            refusal::show(&req.layout(None), &facts, Some(&url))
        }
        Authorization::Ask(asked) => {
            let (layout, name) = (
                &req.layout(None),
                person.as_ref().map_or("", |it| it.caller().actor().name()),
            );
            render(
                layout,
                &ConsentPage {
                    layout,
                    asked,
                    name,
                    request,
                },
            )
        }
    }
}

/// Another site's form comes without the session's cookie, and the navigation that follows with it.
fn as_navigation(req: &PageRequest, path: &str, form: &[u8]) -> Result<String> {
    body::ensure_type(&req.headers, body::FORM)?;
    Ok(format!("{path}?{}", Parameters::parse(form)?.encode()))
}
