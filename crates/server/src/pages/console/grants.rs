//! Grants, wherever they are shown or made.

use std::fmt::Display;

use narthex_client::{Grant, NewGrant};
use narthex_core::{
    Result,
    need::{AccessGrant, Global, RolesRead, Somewhere},
};
use narthex_policy::{RoleName, Scope, Slug};

use super::{
    input::Input,
    request::ConsoleRequest,
    view::{Action, Cell, Field, HasActions, Panel, Row, lines},
};

pub(super) fn chips(grants: &[Grant]) -> Cell {
    Cell::chips(grants.iter().map(|grant| match &grant.scope {
        Scope::Global => grant.role.to_string(),
        scope => format!("{} {scope}", grant.role),
    }))
}

/// One holder's grants, with the actions `grant` and `revoke`.
pub(super) async fn panel(
    req: &ConsoleRequest,
    holder: &impl Display,
    grants: &[Grant],
    may_change: bool,
) -> Result<Panel> {
    let may_change = may_change && req.may::<Somewhere<AccessGrant>>();
    let row = |grant: &Grant| {
        let source = grant
            .realm
            .as_ref()
            .map(|realm| format!("by the realm {realm}"));
        Row::new([
            Cell::strong(&grant.role),
            Cell::text(&grant.scope).detail(source),
        ])
        .offer(may_change, revoke(holder, grant))
    };
    let add = Action::form(
        "grant",
        "Add a grant",
        format!("Give {holder} a role"),
        fields(req, true).await?,
    );
    let empty = "None yet. A grant gives a role everywhere, or on one project, tag or resource.";
    Ok(
        Panel::table("Grants", &["Role", "Where"], empty, grants.iter().map(row))
            .offer(may_change, add.submit("Grant")),
    )
}

pub(super) fn revoke(
    holder: &impl Display,
    Grant {
        id, role, scope, ..
    }: &Grant,
) -> Action {
    let consequence = format!("They lose {role} {scope}, from their next request on.");
    Action::confirm(
        "revoke",
        "Revoke",
        format!("Take this grant from {holder}?"),
        consequence,
    )
    .on(id)
}

/// A choice of the roles, or a line for one who may not list them.
pub(super) async fn role_field(req: &ConsoleRequest, required: bool) -> Result<Field> {
    let Some(names) = role_names(req).await? else {
        let line = Field::line("role", "Role").hint("Such as viewer, operator or admin.");
        return Ok(if required { line.required() } else { line });
    };
    let none = (
        String::new(),
        if required { "Choose a role" } else { "None" }.to_owned(),
    );
    let choice = Field::choice(
        "role",
        "Role",
        [none]
            .into_iter()
            .chain(names.into_iter().map(|name| (name.clone(), name))),
    );
    Ok(if required { choice.required() } else { choice })
}

/// The same for several.
pub(super) async fn roles_field(
    req: &ConsoleRequest,
    name: &'static str,
    label: &str,
    held: &[RoleName],
) -> Result<Field> {
    let field = match role_names(req).await? {
        Some(names) => {
            // A name that matches no role is offered too, so that saving the form does not drop it.
            let unmatched = held
                .iter()
                .map(ToString::to_string)
                .filter(|name| !names.contains(name));
            let offered = names.iter().cloned().chain(unmatched);
            Field::boxes(name, label, offered.map(|name| (name.clone(), name)))
        }
        None => Field::lines(name, label).hint("One a line."),
    };
    Ok(field.value(Some(lines(held))))
}

/// A role and where it holds. The stylesheet shows only the fields that the chosen place has.
pub(super) async fn fields(req: &ConsoleRequest, required: bool) -> Result<Vec<Field>> {
    let places = [
        ("global", "Everywhere"),
        ("project", "In a project"),
        ("tag", "On a tag"),
        ("resource", "On one resource"),
    ];
    Ok(vec![
        role_field(req, required).await?,
        Field::choice("scope", "Where", places),
        Field::line("scope_project", "Project")
            .value(Some(Slug::DEFAULT))
            .required(),
        Field::line("scope_value", "Tag or resource"),
    ])
}

pub(super) fn read(input: &Input) -> Result<NewGrant> {
    let scope = match input.text("scope") {
        kind @ ("tag" | "resource") => Scope::new(
            kind,
            input.given("scope_value"),
            input.optional("scope_project")?,
        )?,
        "project" => Scope::Project(input.parse("scope_project")?),
        kind => Scope::new(kind, None, None)?,
    };
    Ok(NewGrant {
        role: input.parse("role")?,
        scope,
    })
}

pub(super) fn read_if_given(input: &Input) -> Result<Vec<NewGrant>> {
    input
        .given("role")
        .map(|_| read(input))
        .into_iter()
        .collect()
}

async fn role_names(req: &ConsoleRequest) -> Result<Option<Vec<String>>> {
    if req.action().is_empty() || !req.may::<Global<RolesRead>>() {
        return Ok(None);
    }
    let roles = req
        .narthex()
        .roles()
        .list(&req.permit().await?, &req.whole())
        .await?;
    Ok(roles.next.is_none().then(|| {
        roles
            .items
            .iter()
            .filter(|role| !role.withdrawn)
            .map(|role| role.name.to_string())
            .collect()
    }))
}
