//! Signing in: the first factor.

use askama::Template;
use axum::{
    Extension,
    http::{HeaderValue, header::SET_COOKIE},
    response::{AppendHeaders, IntoResponse},
};
use narthex_client::{
    Login, Name, PasskeyChallenge, RealmChoice, RealmId, RealmKind, RegistrationMode, Secret, User,
};
use narthex_core::{Error, PageSignIn};
use serde::Deserialize;

use super::{
    form::OpenForm,
    identity_linking, passkey,
    purpose::SignInPurpose,
    render::{AllowScripts, Layout, PageResult, render},
    request::PageRequest,
    second_factor,
};

#[derive(Template)]
#[template(path = "sign_in.html")]
struct SignInPage<'a> {
    layout: &'a Layout,
    purpose: &'a SignInPurpose,
    username: &'a str,
    /// The realms that take a password, with the one to preselect first.
    directories: Vec<RealmChoice>,
    providers: Vec<RealmChoice>,
    passkey: Option<PasskeyChallenge>,
    app: Option<String>,
    needs_setup: bool,
    may_register: bool,
    may_reset: bool,
    takes_keys: bool,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct PasswordForm {
    username: String,
    password: Option<Secret>,
    realm: Option<RealmId>,
    /// Set by a link that goes on with a sign-in, and does not know where that was going.
    resume: Option<String>,
    #[serde(flatten)]
    purpose: SignInPurpose,
}

#[derive(Deserialize)]
pub(super) struct PasskeyForm {
    #[serde(flatten)]
    answer: passkey::PasskeyFields,
    #[serde(flatten)]
    purpose: SignInPurpose,
}

pub(super) async fn show(req: PageRequest) -> PageResult {
    let mut asked: PasswordForm = req.query()?;
    if asked.resume.is_some() {
        asked.purpose = SignInPurpose::remembered(&req);
    }
    let onward = asked.purpose.redirect_after_sign_in(&req)?;
    // Linking takes a fresh sign-in.
    if req.session_id().await?.is_some() && !asked.purpose.is_linking() && !asked.purpose.again {
        return Ok(onward);
    }
    let page = form(
        &req,
        &asked.purpose,
        &asked.username,
        asked.realm.as_ref(),
        None,
    );
    asked.purpose.remember(&req, page.await)
}

pub(super) async fn submit(
    req: PageRequest,
    OpenForm(posted): OpenForm<PasswordForm>,
) -> PageResult {
    let PasswordForm {
        username,
        password,
        realm,
        purpose,
        ..
    } = posted;
    match username.parse::<Name>() {
        Ok(username) => {
            let username = Some(username);
            sign_in(
                &req,
                &purpose,
                Login {
                    username,
                    password,
                    realm,
                    ..Login::default()
                },
            )
            .await
        }
        Err(invalid) => form(&req, &purpose, "", realm.as_ref(), Some(invalid.into())).await,
    }
}

pub(super) async fn submit_passkey(
    req: PageRequest,
    OpenForm(posted): OpenForm<PasskeyForm>,
) -> PageResult {
    let passkey = Some(posted.answer.proof()?);
    sign_in(
        &req,
        &posted.purpose,
        Login {
            passkey,
            ..Login::default()
        },
    )
    .await
}

/// Signs in someone who has just chosen a password.
pub(super) async fn sign_in_as(
    req: &PageRequest,
    purpose: &SignInPurpose,
    user: &User,
    password: Secret,
) -> PageResult {
    let username = user.username.as_str().parse().map_err(Error::internal)?;
    let login = Login {
        username: Some(username),
        password: Some(password),
        ..Login::default()
    };
    sign_in(req, purpose, login).await
}

/// The step after a first factor that was right.
pub(super) async fn proceed(
    req: &PageRequest,
    purpose: &SignInPurpose,
    outcome: PageSignIn,
    mark: HeaderValue,
) -> PageResult {
    match outcome {
        PageSignIn::Done(session) => req.enter(&session, purpose.redirect_after_sign_in(req)?),
        PageSignIn::NeedsSecondFactor(ticket) => {
            second_factor::form(req, purpose, &ticket, None).await
        }
        PageSignIn::NeedsLink(token) => Ok((
            AppendHeaders([(SET_COOKIE, mark)]),
            identity_linking::offer(req.config(), &token),
        )
            .into_response()),
    }
}

pub(super) async fn form(
    req: &PageRequest,
    purpose: &SignInPurpose,
    username: &str,
    realm: Option<&RealmId>,
    error: Option<Error>,
) -> PageResult {
    let narthex = &req.narthex;
    let app = purpose.destination(req).await?;
    let needs_setup =
        error.is_none() && purpose.setup.is_none() && narthex.sign_up().needs_setup().await?;
    let choices = narthex.realms().choices().await?.items.into_iter();
    let (mut directories, providers): (Vec<_>, _) =
        choices.partition(|it| it.kind.takes_password());
    let is_local = |it: &RealmChoice| it.kind == RealmKind::Local;
    let has_accounts = directories.iter().any(is_local);
    let may_register =
        narthex.settings().registration_mode().await? == RegistrationMode::Open && has_accounts;
    let passkey = (has_accounts && narthex.passkeys().are_offered())
        .then(|| narthex.passkeys().challenge())
        .transpose()?;
    let takes_keys = narthex.project_keys().are_offered().await?;
    directories.sort_by_key(|it| (Some(&it.id) != realm, is_local(it) != purpose.is_linking()));
    let scripted = passkey.as_ref().map(|_| Extension(AllowScripts));
    let page = req.open_form(error, |layout| {
        let page = SignInPage {
            layout,
            purpose,
            username,
            directories,
            providers,
            passkey,
            app,
            needs_setup: needs_setup && !takes_keys,
            may_register,
            may_reset: narthex.passwords().offers_reset(),
            takes_keys,
        };
        render(layout, &page)
    });
    Ok((scripted, page).into_response())
}

/// Signs the browser in and sends it on, or shows the form that is needed next.
async fn sign_in(req: &PageRequest, purpose: &SignInPurpose, login: Login) -> PageResult {
    purpose.redirect_after_sign_in(req)?;
    let (page, mark) = purpose.page(req).await?;
    match req
        .narthex
        .sign_in()
        .on_page(&req.sender, &login, &page)
        .await
    {
        Ok(outcome) => proceed(req, purpose, outcome, mark).await,
        Err(error) => {
            let username = login.username.as_ref().map_or("", Name::as_str);
            let realm = login.realm.clone().unwrap_or_default();
            form(req, purpose, username, Some(&realm), Some(error)).await
        }
    }
}
