//! Signing in and out.

use askama::Template;
use axum::{
    http::{HeaderValue, header::SET_COOKIE},
    response::{AppendHeaders, IntoResponse, Redirect},
};
use narthex_client::{
    Code, Login, Name, RealmChoice, RealmId, RealmKind, RegistrationMode, Secret,
};
use narthex_core::{Error, PageSignIn, if_authentic, need::SignedIn};
use serde::Deserialize;

use super::{
    form::{Form, OpenForm},
    link,
    purpose::Purpose,
    render::{Frame, Page, go_to, render},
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
    app: Option<String>,
    needs_setup: bool,
    may_register: bool,
}

#[derive(Template)]
#[template(path = "code.html")]
struct CodePage<'a> {
    frame: &'a Frame,
    ticket: &'a str,
    purpose: &'a Purpose,
}

#[derive(Template)]
#[template(path = "sign_out.html")]
struct SignOutPage<'a> {
    frame: &'a Frame,
    name: &'a str,
    request: Option<&'a str>,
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
pub(super) struct SecondFactor {
    ticket: Secret,
    code: Secret,
    #[serde(flatten)]
    purpose: Purpose,
}

#[derive(Deserialize)]
pub(super) struct Nothing {}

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

/// Signs the browser in and sends it on, or shows the form that is needed next.
pub(super) async fn sign_in(visit: &Visit, purpose: &Purpose, login: Login) -> Page {
    purpose.onward(visit)?;
    let (errand, mark) = purpose.errand(visit).await?;
    match visit
        .narthex
        .page_sign_in(&visit.sender, &login, &errand)
        .await
    {
        Ok(outcome) => proceed(visit, purpose, outcome, mark),
        Err(error) => {
            let username = login.username.as_ref().map_or("", Name::as_str);
            let realm = login.realm.clone().unwrap_or_default();
            form(visit, purpose, username, Some(&realm), Some(error)).await
        }
    }
}

/// The step after a first factor that was right.
pub(super) fn proceed(
    visit: &Visit,
    purpose: &Purpose,
    outcome: PageSignIn,
    mark: HeaderValue,
) -> Page {
    match outcome {
        PageSignIn::Done(session) => visit.enter(&session, purpose.onward(visit)?),
        PageSignIn::NeedsCode(ticket) => code_form(visit, purpose, &ticket, None),
        PageSignIn::NeedsLink(token) => Ok((
            AppendHeaders([(SET_COOKIE, mark)]),
            link::offer(visit.config(), &token),
        )
            .into_response()),
    }
}

pub(super) async fn submit_code(visit: Visit, OpenForm(posted): OpenForm<SecondFactor>) -> Page {
    let SecondFactor {
        ticket,
        code,
        purpose,
    } = &posted;
    let (onward, previous) = (purpose.onward(&visit)?, visit.session_id().await?);
    let narthex = &visit.narthex;
    match narthex
        .finish_page_sign_in(&visit.sender, ticket, code, previous)
        .await
    {
        Ok(session) => visit.enter(&session, onward),
        Err(late) if late.code() == Code::SignInAgain => {
            form(&visit, purpose, "", None, Some(late)).await
        }
        Err(error) => code_form(&visit, purpose, ticket, Some(error)),
    }
}

/// Apps link here, since a link alone must sign nobody out.
pub(super) async fn confirm_sign_out(visit: Visit) -> Page {
    ask_to_sign_out(&visit, None).await
}

/// `request` is the query of an OAuth client that asks for it.
pub(super) async fn ask_to_sign_out(visit: &Visit, request: Option<&str>) -> Page {
    let (caller, frame) = (visit.caller().await?, &visit.frame(None));
    let name = caller.actor().name();
    render(
        frame,
        &SignOutPage {
            frame,
            name,
            request,
        },
    )
}

pub(super) async fn sign_out(visit: Visit, _: Form<Nothing>) -> Page {
    leave(&visit, None).await
}

/// Ends the browser's session if it has one, and sends it to `then` or else to sign in.
pub(super) async fn leave(visit: &Visit, then: Option<String>) -> Page {
    if let Some(permit) = if_authentic(visit.permit::<SignedIn>().await)? {
        visit.narthex.logout(&permit).await?;
    }
    let onward = then.map_or_else(
        || go_to(visit.config(), "/sign-in"),
        |url| Redirect::to(&url).into_response(),
    );
    Ok(([(SET_COOKIE, visit.session_cookie().clear()?)], onward).into_response())
}

async fn form(
    visit: &Visit,
    purpose: &Purpose,
    username: &str,
    realm: Option<&RealmId>,
    error: Option<Error>,
) -> Page {
    let app = purpose.destination(visit).await?;
    let needs_setup =
        error.is_none() && purpose.setup.is_none() && visit.narthex.needs_setup().await?;
    let choices = visit.narthex.realm_choices().await?.items.into_iter();
    let (mut directories, providers): (Vec<_>, _) =
        choices.partition(|it| it.kind.takes_password());
    let is_local = |it: &RealmChoice| it.kind == RealmKind::Local;
    let may_register = visit.narthex.registration_mode().await? == RegistrationMode::Open
        && directories.iter().any(is_local);
    directories.sort_by_key(|it| (Some(&it.id) != realm, is_local(it) != purpose.is_linking()));
    visit.open_form(error, |frame| {
        let page = SignInPage {
            frame,
            purpose,
            username,
            directories,
            providers,
            app,
            needs_setup,
            may_register,
        };
        render(frame, &page)
    })
}

fn code_form(visit: &Visit, purpose: &Purpose, ticket: &Secret, error: Option<Error>) -> Page {
    let ticket = ticket.expose();
    visit.open_form(error, |frame| {
        render(
            frame,
            &CodePage {
                frame,
                ticket,
                purpose,
            },
        )
    })
}
