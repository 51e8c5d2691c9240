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
    link, passkey,
    purpose::Purpose,
    render::{Frame, Page, Scripted, render},
    second_factor,
    visit::Visit,
};

#[derive(Template)]
#[template(path = "sign_in.html")]
struct SignInPage<'a> {
    frame: &'a Frame,
    purpose: &'a Purpose,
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
pub(super) struct Credentials {
    username: String,
    password: Option<Secret>,
    realm: Option<RealmId>,
    #[serde(flatten)]
    purpose: Purpose,
}

#[derive(Deserialize)]
pub(super) struct ByPasskey {
    #[serde(flatten)]
    answer: passkey::Answer,
    #[serde(flatten)]
    purpose: Purpose,
}

pub(super) async fn show(visit: Visit) -> Page {
    let asked: Credentials = visit.query()?;
    let onward = asked.purpose.onward(&visit)?;
    // Linking takes a fresh sign-in.
    if visit.session_id().await?.is_some() && !asked.purpose.is_linking() && !asked.purpose.again {
        return Ok(onward);
    }
    form(
        &visit,
        &asked.purpose,
        &asked.username,
        asked.realm.as_ref(),
        None,
    )
    .await
}

pub(super) async fn submit(visit: Visit, OpenForm(posted): OpenForm<Credentials>) -> Page {
    let Credentials {
        username,
        password,
        realm,
        purpose,
    } = posted;
    match username.parse::<Name>() {
        Ok(username) => {
            let username = Some(username);
            sign_in(
                &visit,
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
        Err(invalid) => form(&visit, &purpose, "", realm.as_ref(), Some(invalid.into())).await,
    }
}

pub(super) async fn submit_passkey(visit: Visit, OpenForm(posted): OpenForm<ByPasskey>) -> Page {
    let passkey = Some(posted.answer.proof()?);
    sign_in(
        &visit,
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
    visit: &Visit,
    purpose: &Purpose,
    user: &User,
    password: Secret,
) -> Page {
    let username = user.username.as_str().parse().map_err(Error::internal)?;
    let login = Login {
        username: Some(username),
        password: Some(password),
        ..Login::default()
    };
    sign_in(visit, purpose, login).await
}

/// The step after a first factor that was right.
pub(super) async fn proceed(
    visit: &Visit,
    purpose: &Purpose,
    outcome: PageSignIn,
    mark: HeaderValue,
) -> Page {
    match outcome {
        PageSignIn::Done(session) => visit.enter(&session, purpose.onward(visit)?),
        PageSignIn::NeedsSecondFactor(ticket) => {
            second_factor::form(visit, purpose, &ticket, None).await
        }
        PageSignIn::NeedsLink(token) => Ok((
            AppendHeaders([(SET_COOKIE, mark)]),
            link::offer(visit.config(), &token),
        )
            .into_response()),
    }
}

pub(super) async fn form(
    visit: &Visit,
    purpose: &Purpose,
    username: &str,
    realm: Option<&RealmId>,
    error: Option<Error>,
) -> Page {
    let narthex = &visit.narthex;
    let app = purpose.destination(visit).await?;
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
    let scripted = passkey.as_ref().map(|_| Extension(Scripted));
    let page = visit.open_form(error, |frame| {
        let page = SignInPage {
            frame,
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
        render(frame, &page)
    });
    Ok((scripted, page).into_response())
}

/// Signs the browser in and sends it on, or shows the form that is needed next.
async fn sign_in(visit: &Visit, purpose: &Purpose, login: Login) -> Page {
    purpose.onward(visit)?;
    let (page, mark) = purpose.page(visit).await?;
    match visit
        .narthex
        .sign_in()
        .on_page(&visit.sender, &login, &page)
        .await
    {
        Ok(outcome) => proceed(visit, purpose, outcome, mark).await,
        Err(error) => {
            let username = login.username.as_ref().map_or("", Name::as_str);
            let realm = login.realm.clone().unwrap_or_default();
            form(visit, purpose, username, Some(&realm), Some(error)).await
        }
    }
}
