//! Sessions: all of them, a project's, or one's own.

use std::cmp::Reverse;

use narthex_client::Session;
use narthex_core::{
    Result,
    need::{ProjectOrSystem, SessionsRead, SessionsWrite},
};

use super::{
    input::Input,
    projects,
    request::{ActionOutcome, ConsoleRequest, Notice},
    users,
    view::{Action, Cell, Field, HasActions, Panel, Row, Screen, Tone},
};
use crate::variant_name::variant_name;

pub(super) async fn list(req: &ConsoleRequest) -> Result<Screen> {
    let (project, filter) = projects::chosen::<SessionsRead>(req).await?;
    let may_end = req.may_on::<ProjectOrSystem<SessionsWrite>>(&project);
    let page = req
        .narthex()
        .sessions()
        .list(&req.permit_on(project).await?, &req.page())
        .await?;
    let row = |session: &Session| {
        let key = session
            .key_label
            .as_ref()
            .map(|label| format!("key {label}"));
        let name = session
            .username
            .clone()
            .or(key)
            .unwrap_or_else(|| program(session));
        let who = Cell::link(name, session.user_id.and_then(|id| users::page_of(req, id)))
            .detail(session.project.as_ref());
        let how = Cell::text(program(session))
            .detail(Some(variant_name(session.auth_method).replace('_', " ")));
        Row::new([
            who,
            how,
            Cell::code(&session.address),
            last_use(req, session),
        ])
        .offer(may_end && !session.current, ending(session))
    };
    let panel = Panel::paged(
        "",
        &["Who", "With", "Address", "Last used"],
        "Nobody is signed in here.",
        page,
        row,
    );
    let screen = Screen::new(
        "Sessions",
        "Every sign-in that is still good. Ending one holds from its next request on.",
    );
    Ok(screen.with(panel.filtered("Search", [Field::search(), filter])))
}

pub(super) async fn own(req: &ConsoleRequest) -> Result<Panel> {
    let mut sessions = req
        .narthex()
        .sessions()
        .list_own(&req.permit().await?, &req.whole())
        .await?
        .items;
    sessions.sort_by_key(|session| Reverse((session.current, session.last_used_at)));
    let rows = sessions.iter().map(|session| {
        Row::new([
            Cell::strong(program(session)),
            Cell::code(&session.address),
            last_use(req, session),
        ])
        .offer(!session.current, ending(session))
    });
    let panel = Panel::table("Sessions", &["With", "Address", "Last used"], "", rows);
    Ok(panel.offer(true, end_all("Sign out everywhere?".to_owned())))
}

pub(super) fn end_all(question: String) -> Action {
    let consequence =
        "Every session ends, in every browser and every app. API tokens keep working.";
    Action::confirm("end-all", "Sign out everywhere", question, consequence)
}

pub(super) async fn end(req: &ConsoleRequest, _: &Input) -> Result<ActionOutcome> {
    req.narthex()
        .sessions()
        .end(&req.permit().await?, req.target()?)
        .await?;
    Ok(ActionOutcome::Here(Notice::Ended))
}

fn ending(session: &Session) -> Action {
    let consequence = format!(
        "{} at {} is signed out, here and in every app.",
        program(session),
        session.address
    );
    Action::confirm("end", "End session", "End this session?", consequence).on(session.id)
}

fn last_use(req: &ConsoleRequest, session: &Session) -> Cell {
    if session.current {
        Cell::badge(Tone::Good, "This browser")
    } else {
        req.time(session.last_used_at)
    }
}

/// What a person would call whatever holds the session.
fn program(session: &Session) -> String {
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
        table
            .iter()
            .find(|(sign, _)| agent.contains(sign))
            .map(|(_, name)| *name)
    };
    match (
        session.acting.first(),
        &session.client_name,
        named(&BROWSERS).zip(named(&SYSTEMS)),
    ) {
        (Some(service), ..) => format!("{service}, acting for the user"),
        (_, Some(client), _) => client.clone(),
        (.., Some((browser, system))) => format!("{browser} on {system}"),
        _ => agent.chars().take(60).collect(),
    }
}
