//! The account page.

use askama::Template;
use narthex_client::{
    AuthMethod, Consent, ConsentId, MAX_ITEMS, PageQuery, PasswordChange, Session, SessionId,
    Timestamp, User, Whoami,
};
use narthex_core::{App, Error};
use serde::Deserialize;

use super::{
    form::Form,
    render::{Frame, Page, go_to, render},
    visit::Visit,
};

#[derive(Template)]
#[template(path = "account.html")]
struct AccountPage<'a> {
    frame: &'a Frame,
    password_changed: bool,
    user: User,
    me: Whoami,
    apps: Vec<&'a App>,
    sessions: Vec<Session>,
    consents: Vec<Consent>,
}

#[derive(Deserialize)]
struct Outcome {
    changed: Option<String>,
}

#[derive(Deserialize)]
pub(super) struct NewPassword {
    current_password: narthex_client::Secret,
    new_password: narthex_client::Secret,
}

#[derive(Deserialize)]
pub(super) struct Chosen {
    session: SessionId,
}

#[derive(Deserialize)]
pub(super) struct Withdrawn {
    consent: ConsentId,
}

pub(super) async fn home(visit: Visit) -> Page {
    Ok(go_to(visit.config(), "/account"))
}

pub(super) async fn show(visit: Visit) -> Page {
    page(&visit, None).await
}

pub(super) async fn change_password(visit: Visit, Form(posted): Form<NewPassword>) -> Page {
    let change = PasswordChange {
        current_password: posted.current_password,
        new_password: posted.new_password,
    };
    match visit
        .narthex
        .change_password(&visit.permit().await?, change)
        .await
    {
        Ok(()) => Ok(go_to(visit.config(), "/account?changed=password")),
        Err(error) => page(&visit, Some(error)).await,
    }
}

pub(super) async fn end_session(visit: Visit, Form(Chosen { session }): Form<Chosen>) -> Page {
    visit
        .narthex
        .end_session(&visit.permit().await?, session)
        .await?;
    Ok(go_to(visit.config(), "/account"))
}

pub(super) async fn withdraw_consent(
    visit: Visit,
    Form(Withdrawn { consent }): Form<Withdrawn>,
) -> Page {
    let (narthex, caller) = (&visit.narthex, visit.caller().await?);
    let id = caller.actor().user_id()?;
    narthex
        .withdraw_consent(&narthex.permit(caller, id).await?, consent)
        .await?;
    Ok(go_to(visit.config(), "/account"))
}

async fn page(visit: &Visit, error: Option<Error>) -> Page {
    let (narthex, caller) = (&visit.narthex, visit.caller().await?);
    let id = caller.actor().user_id()?;
    let signed_in = visit.permit().await?;
    let all = PageQuery {
        limit: Some(MAX_ITEMS),
        ..PageQuery::default()
    };
    let mut sessions = narthex
        .list_own_sessions(&visit.permit().await?, &all)
        .await?
        .items;
    sessions.sort_by_key(|session| std::cmp::Reverse((session.current, session.last_used_at)));
    let consents = narthex
        .list_consents(&narthex.permit(caller.clone(), id).await?, &all)
        .await?
        .items;
    let user = narthex.get_user(&narthex.permit(caller, id).await?).await?;
    let frame = &visit.frame(error);
    let page = AccountPage {
        frame,
        password_changed: visit.query::<Outcome>()?.changed.as_deref() == Some("password"),
        user,
        me: narthex.whoami(&signed_in)?,
        apps: narthex.apps_of(&signed_in),
        sessions,
        consents,
    };
    render(frame, &page)
}

/// `2030-01-31 12:00 UTC`
fn to_the_minute(time: &Timestamp) -> String {
    let minute: String = time.to_string().chars().take(16).collect();
    format!("{} UTC", minute.replace('T', " "))
}

/// What a person would call the program that a `User-Agent` names.
fn device(session: &Session) -> String {
    // In this order, since each also names those after it.
    const BROWSERS: [(&str, &str); 4] = [
        ("Edg/", "Edge"),
        ("Firefox/", "Firefox"),
        ("Chrome/", "Chrome"),
        ("Safari/", "Safari"),
    ];
    const SYSTEMS: [(&str, &str); 5] = [
        ("Android", "Android"),
        ("like Mac OS X", "iOS"),
        ("Mac OS X", "macOS"),
        ("Windows", "Windows"),
        ("Linux", "Linux"),
    ];
    let agent = session.user_agent.as_deref().unwrap_or("Unknown program");
    let named = |table: &[(&str, &'static str)]| {
        let found = table.iter().find(|(sign, _)| agent.contains(sign));
        found.map(|(_, name)| *name)
    };
    match (named(&BROWSERS), named(&SYSTEMS)) {
        (Some(browser), Some(system)) => format!("{browser} on {system}"),
        _ => agent.chars().take(60).collect(),
    }
}
