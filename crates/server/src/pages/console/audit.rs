//! The audit log.

use std::time::Duration;

use narthex_client::{AuditEntry, AuditQuery, Outcome, Timestamp};
use narthex_core::{Error, Result, need::AuditRead};
use serde_json::{Value, json};

use super::{
    super::render::PageResult,
    projects,
    request::ConsoleRequest,
    users,
    view::{Action, Cell, Field, HasActions, Panel, Row, Screen, Tone, spaced},
};
use crate::audit_csv;

pub(super) async fn screen(req: &ConsoleRequest) -> Result<Screen> {
    let (project, project_filter) = projects::chosen::<AuditRead>(req).await?;
    let outcomes = [
        ("", "Any"),
        ("success", "Done"),
        ("failure", "Failed"),
        ("denied", "Denied"),
    ];
    let filters = [
        Field::line("reference", "Reference"),
        Field::line("actor", "Actor"),
        Field::line("action", "Action"),
        Field::line("target", "Target"),
        Field::choice("outcome", "Outcome", outcomes),
        project_filter,
        Field::typed("from", "From", "date"),
        Field::typed("to", "To", "date"),
    ];
    let screen = Screen::new(
        "Audit log",
        "Every sign-in, change and refusal, the newest first. Times are in UTC.",
    )
    .offer(
        true,
        Action::link("Export CSV", req.with_filters("/console/audit.csv")),
    );
    match async {
        req.narthex()
            .audit()
            .list(&req.permit_on(project).await?, filter(req)?)
            .await
    }
    .await
    {
        Ok(page) => Ok(screen.with(
            Panel::paged(
                "",
                COLUMNS,
                "Nothing has happened here yet.",
                page,
                |entry| row(req, entry),
            )
            .filtered("Filter", filters),
        )),
        Err(error) => req.beside(
            screen.with(Panel::default().filtered("Filter", filters)),
            error,
        ),
    }
}

pub(super) async fn export(req: ConsoleRequest) -> PageResult {
    let permit = req
        .permit_on(projects::chosen::<AuditRead>(&req).await?.0)
        .await?;
    Ok(audit_csv::download(req.shared(), permit, filter(&req)?).await?)
}

pub(super) const COLUMNS: &[&str] = &["Time", "Actor", "Action", "Outcome"];

pub(super) fn row(req: &ConsoleRequest, entry: &AuditEntry) -> Row {
    let name = entry
        .actor
        .as_deref()
        .unwrap_or(if entry.address.is_some() {
            "A stranger"
        } else {
            "Narthex"
        });
    let acting = entry
        .acting
        .iter()
        .map(|service| format!("through {service}"));
    let actor = Cell::text(name).detail(Some(spaced(entry.address.iter().cloned().chain(acting))));
    let user = entry
        .target
        .as_ref()
        .and_then(|target| users::page_of(req, target.strip_prefix("user:")?));
    let outcome = match entry.outcome {
        Outcome::Success => Cell::badge(Tone::Good, "Done"),
        Outcome::Failure => Cell::badge(Tone::Bad, "Failed"),
        Outcome::Denied => Cell::badge(Tone::Warn, "Denied"),
        Outcome::Unknown => Cell::text("Unknown"),
    };
    // The cause of a refusal is what an admin has come for.
    let most = if entry.outcome == Outcome::Success {
        160
    } else {
        600
    };
    let shortened = about(entry).map(|about| {
        about
            .char_indices()
            .nth(most)
            .map_or(about.clone(), |(end, _)| format!("{}…", &about[..end]))
    });
    Row::new([
        Cell::exact_time(entry.time),
        actor,
        Cell::link(&entry.action, user).detail(shortened),
        outcome,
    ])
}

/// The target and the detail. A target that goes by an id tells a reader little, and yields to a detail.
fn about(entry: &AuditEntry) -> Option<String> {
    let has_name = |target: &str| {
        let kind = target.split_once(':').map(|(kind, _)| kind);
        matches!(kind, Some("app" | "project" | "realm" | "role"))
    };
    let detail = entry.detail.as_deref().map(readable);
    match (&entry.target, detail) {
        (Some(target), Some(detail)) if has_name(target) => Some(format!("{target} · {detail}")),
        (target, detail) => detail.or_else(|| target.clone()),
    }
}

/// Settings are recorded as JSON.
fn readable(detail: &str) -> String {
    let Ok(Value::Object(settings)) = serde_json::from_str(detail) else {
        return detail.to_owned();
    };
    let notice = settings
        .iter()
        .filter(|(_, value)| !value.is_null() && **value != json!([]));
    let pairs: Vec<_> = notice
        .map(|(key, value)| format!("{key}: {value}").replace(['"', '[', ']'], ""))
        .collect();
    pairs.join("; ")
}

fn filter(req: &ConsoleRequest) -> Result<AuditQuery> {
    let (asked, page) = (&req.query, req.page());
    let day = |name| {
        let start = asked
            .given(name)
            .map(|date| format!("{date}T00:00:00Z").parse::<Timestamp>());
        start
            .transpose()
            .map_err(|_| Error::invalid("write a date as 2030-01-31"))
    };
    Ok(AuditQuery {
        project: None,
        actor: asked.optional("actor")?,
        action: asked.optional("action")?,
        target: asked.optional("target")?,
        reference: asked.optional("reference")?,
        outcome: asked.word("outcome")?,
        since: day("from")?,
        until: day("to")?.map(|start| start + Duration::from_secs(24 * 60 * 60)),
        limit: page.limit,
        after: page.after,
    })
}
