//! What is going on, and what waits for someone.

use narthex_client::{AuditQuery, PageQuery, ServiceQuery, ServiceStatus};
use narthex_core::{Result, need::*};

use super::{
    audit, projects,
    request::ConsoleRequest,
    services,
    view::{Action, Body, Cell, Fact, HasActions, Panel, Row, Screen},
};

pub(super) async fn screen(req: &ConsoleRequest) -> Result<Screen> {
    let mut rows = waiting::<OfProjects>(req).await?;
    rows.extend(waiting::<OfSystem>(req).await?);
    let waiting = Some(Panel::table(
        "Waiting for approval",
        services::COLUMNS,
        "",
        rows,
    ))
    .filter(|panel| !panel.is_empty());
    let lead = if waiting.is_some() {
        "Some services are waiting for you."
    } else {
        "Nothing is waiting for you."
    };
    let screen = Screen::new("Overview", lead)
        .with(waiting)
        .with(first_steps(req).await?);
    if !req.may::<Somewhere<AuditRead>>() {
        return Ok(screen);
    }
    let (narthex, (project, _)) = (req.narthex(), projects::chosen::<AuditRead>(req).await?);
    let place = project
        .as_ref()
        .map(|project| format!(" in {project}"))
        .unwrap_or_default();
    let permit = req.permit_on(project).await?;
    let latest = narthex
        .audit()
        .list(
            &permit,
            AuditQuery {
                limit: Some(6),
                ..AuditQuery::default()
            },
        )
        .await?
        .items;
    let latest = Panel::table(
        "Latest",
        audit::COLUMNS,
        "Nothing has happened yet.",
        latest.iter().map(|entry| audit::row(req, entry)),
    );
    let chart = Panel::new(
        format!("Sign-ins{place}"),
        Body::Chart(narthex.audit().count_sign_ins(&permit).await?.into()),
    );
    Ok(screen
        .with(chart.note("The last 14 days, in UTC."))
        .with(latest.offer(true, Action::link("Open the audit log", "/console/audit"))))
}

async fn waiting<T: Tier>(req: &ConsoleRequest) -> Result<Vec<Row>> {
    if !req.may::<InTier<T, T::Read>>() {
        return Ok(Vec::new());
    }
    let filter = ServiceQuery {
        status: Some(ServiceStatus::Pending),
        limit: Some(10),
        ..ServiceQuery::default()
    };
    let pending = req
        .narthex()
        .services()
        .list::<T>(&req.permit().await?, filter)
        .await?
        .items;
    Ok(pending
        .iter()
        .map(|service| services::row::<T>(req, service))
        .collect())
}

/// Shown until there is an app.
async fn first_steps(req: &ConsoleRequest) -> Result<Option<Panel>> {
    if !req.may::<Global<AppsRead>>()
        || !req
            .narthex()
            .apps()
            .list(
                &req.permit().await?,
                &PageQuery {
                    limit: Some(1),
                    ..PageQuery::default()
                },
            )
            .await?
            .items
            .is_empty()
    {
        return Ok(None);
    }
    let step = |label, text, button, page| {
        Fact::new(label, Cell::text(text)).offer(true, Action::link(button, page))
    };
    Ok(Some(Panel::facts(
        "First steps",
        [
            req.may::<Global<AppsWrite>>().then(|| {
                step(
                    "An app",
                    "Give its URL, and copy the snippet into your proxy.",
                    "Add an app",
                    "/console/apps?do=create",
                )
            }),
            req.may::<Global<UsersWrite>>().then(|| {
                step(
                    "People",
                    "Each chooses their own name and password.",
                    "Invite someone",
                    "/console/invites?do=create",
                )
            }),
            req.may::<OwnAccount>().then(|| {
                step(
                    "Your account",
                    "Add a passkey or an authenticator app.",
                    "Open it",
                    "/account",
                )
            }),
        ],
    )))
}
