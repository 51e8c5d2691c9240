//! Services, of either tier.

use narthex_client::{
    Grant, NewGrant, Service, ServiceId, ServicePatch, ServiceQuery, ServiceStatus,
};
use narthex_core::{
    Result,
    need::{Global, InProject, Right, Tier},
};

use super::{
    grants,
    input::Input,
    request::{ActionOutcome, ConsoleRequest, Notice, below},
    view::{Action, Cell, Fact, Field, HasActions, Panel, Row, Screen, Tone},
};

pub(super) const COLUMNS: &[&str] = &["Service", "Capabilities", "Address", "State"];

pub(super) async fn list<T: Tier>(req: &ConsoleRequest) -> Result<Screen> {
    let asked = req.page();
    let filter = ServiceQuery {
        project: None,
        status: req.query.word("status")?,
        q: asked.q,
        limit: asked.limit,
        after: asked.after,
    };
    let page = req
        .narthex()
        .services()
        .list::<T>(&req.permit().await?, filter)
        .await?;
    let states = [
        ("", "Any"),
        ("pending", "Waiting"),
        ("approved", "Approved"),
        ("rejected", "Rejected"),
    ];
    let empty = "No machine has enrolled. Run narthex agent on one, and it appears here.";
    let panel = Panel::paged("", COLUMNS, empty, page, |service| row::<T>(req, service));
    let screen = match T::SYSTEM {
        true => Screen::new(
            "System services",
            "Machines that belong to no project, and may be given the system's secrets.",
        ),
        false => Screen::new(
            "Services",
            "Machines that have enrolled, and hold a certificate.",
        ),
    };
    Ok(screen.with(panel.filtered(
        "Search",
        [Field::search(), Field::choice("status", "State", states)],
    )))
}

pub(super) fn row<T: Tier>(req: &ConsoleRequest, service: &Service) -> Row {
    let name =
        Cell::link(&service.name, below(path::<T>(), service.id)).detail(service.project.as_ref());
    let row = Row::new([
        name,
        Cell::chips(&service.capabilities),
        Cell::code(&service.address),
        state(service),
    ]);
    with_decisions::<T, _>(row, req, service)
}

pub(super) async fn screen<T: Tier>(req: &ConsoleRequest) -> Result<Screen> {
    let service = get::<T>(req, req.id()?).await?;
    let (name, may_update) = (&service.name, may::<T::Update>(req, &service));
    let fields = [
        Field::line("name", "Name").required().value(Some(name)),
        Field::typed("ping_interval", "Seconds between pings", "number")
            .required()
            .value(Some(service.ping_interval)),
    ];
    let facts = [
        Fact::new("State", state(&service)),
        Fact::new("Host name", Cell::text(&service.hostname)),
        Fact::new("Project", Cell::maybe(service.project.as_ref())),
        Fact::new("Capabilities", Cell::chips(&service.capabilities)),
        Fact::new(
            "Enrolled",
            req.time(service.created_at)
                .detail(Some(format!("from {}", service.address))),
        ),
        Fact::new("Last seen", req.time(service.last_seen_at)),
        Fact::new(
            "Certificate ends",
            service
                .certified_until
                .map(|end| req.time(end))
                .unwrap_or_default(),
        ),
        Fact::new("Id", Cell::code(service.id)),
    ];
    let remove = Action::confirm(
        "remove",
        "Remove",
        format!("Remove {name}?"),
        "Its certificates are revoked, and it has to enroll anew.",
    );
    Ok(with_decisions::<T, _>(Screen::new(name, ""), req, &service)
        .offer(may::<T::Remove>(req, &service), remove)
        .with(Panel::facts("Details", facts).offer(
            may_update,
            Action::form("edit", "Edit", format!("Edit {name}"), fields),
        ))
        .with(grants::panel(req, name, &service.grants, may_update).await?))
}

pub(super) async fn act<T: Tier>(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let (narthex, mut patch) = (req.narthex(), ServicePatch::default());
    let kept = |Grant { role, scope, .. }| NewGrant { role, scope };
    match req.action() {
        "approve" => {
            return narthex
                .services()
                .approve::<T>(&req.permit().await?, req.target()?)
                .await
                .map(|_| ActionOutcome::Here(Notice::Approved));
        }
        "reject" => {
            return narthex
                .services()
                .reject::<T>(&req.permit().await?, req.target()?)
                .await
                .map(|_| ActionOutcome::Here(Notice::Rejected));
        }
        "remove" => {
            narthex
                .services()
                .remove::<T>(&req.permit().await?, req.id()?)
                .await?;
            return Ok(ActionOutcome::At(path::<T>().to_owned(), Notice::Removed));
        }
        "edit" => {
            (patch.name, patch.ping_interval) =
                (input.optional("name")?, input.optional("ping_interval")?)
        }
        "grant" => {
            let held = get::<T>(req, req.id()?).await?.grants;
            patch.grants = Some(
                held.into_iter()
                    .map(kept)
                    .chain([grants::read(input)?])
                    .collect(),
            );
        }
        "revoke" => {
            let (held, revoked) = (get::<T>(req, req.id()?).await?.grants, req.target()?);
            patch.grants = Some(
                held.into_iter()
                    .filter(|grant| grant.id != revoked)
                    .map(kept)
                    .collect(),
            );
        }
        _ => return req.unknown_action(),
    }
    narthex
        .services()
        .update::<T>(&req.permit().await?, req.id()?, patch)
        .await?;
    Ok(ActionOutcome::Here(Notice::Saved))
}

fn may<R: Right>(req: &ConsoleRequest, service: &Service) -> bool {
    match &service.project {
        Some(project) => req.may_on::<InProject<R>>(project),
        None => req.may::<Global<R>>(),
    }
}

fn path<T: Tier>() -> &'static str {
    if T::SYSTEM {
        "/console/system-services"
    } else {
        "/console/services"
    }
}

async fn get<T: Tier>(req: &ConsoleRequest, id: ServiceId) -> Result<Service> {
    req.narthex()
        .services()
        .get::<T>(&req.permit().await?, id)
        .await
}

/// Anyone can enroll under any name, so approving shows what is known first.
fn with_decisions<T: Tier, Part: HasActions>(
    part: Part,
    req: &ConsoleRequest,
    service: &Service,
) -> Part {
    let Service {
        id,
        name,
        address,
        hostname,
        ..
    } = service;
    let text = format!(
        "It calls itself {hostname}, and enrolled from {address}. Its agent shows the id {id}; compare them."
    );
    let approve = Action::form("approve", "Approve", format!("Approve {name}?"), [None])
        .text(text)
        .submit("Approve");
    let reject = Action::confirm(
        "reject",
        "Reject",
        format!("Reject {name}?"),
        "It gets no certificate.",
    );
    let (waits, page) = (
        service.status == ServiceStatus::Pending,
        below(path::<T>(), id),
    );
    part.offer(
        waits && may::<T::Approve>(req, service),
        approve.on(id).at(&page),
    )
    .offer(
        waits && may::<T::Reject>(req, service),
        reject.on(id).at(&page),
    )
}

fn state(service: &Service) -> Cell {
    match service.status {
        ServiceStatus::Pending => Cell::badge(Tone::Warn, "Waiting"),
        ServiceStatus::Approved => Cell::badge(Tone::Good, "Approved"),
        ServiceStatus::Rejected => Cell::badge(Tone::Bad, "Rejected"),
        ServiceStatus::Unknown => Cell::text("Unknown"),
    }
}
