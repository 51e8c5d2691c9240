//! Roles, presets and permissions.

use narthex_client::{KnownPermission, NewRole, Preset, Role, RolePatch};
use narthex_core::{
    Result,
    need::{Global, RolesWrite},
};

use super::{
    input::Input,
    request::{ActionOutcome, ConsoleRequest, Notice},
    view::{Action, Cell, Field, HasActions, Panel, Row, Screen, Tone, lines},
};
use crate::variant_name::variant_name;

pub(super) async fn list(req: &ConsoleRequest) -> Result<Screen> {
    let (page, may_write) = (
        req.narthex()
            .roles()
            .list(&req.permit().await?, &req.page())
            .await?,
        req.may::<Global<RolesWrite>>(),
    );
    let row = |Role {
                   name,
                   permissions,
                   built_in,
                   read_only,
                   withdrawn,
               }: &Role| {
        let edit = Action::form(
            "edit",
            "Edit",
            format!("Edit {name}"),
            [patterns().value(Some(lines(permissions)))],
        );
        let delete = Action::confirm(
            "delete",
            "Delete",
            format!("Delete {name}?"),
            "Every grant and project key that gives it goes with it.",
        );
        let source = read_only.then_some(if *built_in {
            "built in"
        } else {
            "in the config file"
        });
        let gives = match withdrawn {
            true => Cell::badge(Tone::Warn, "Gives nothing").detail(Some(
                "It has left the config file. Declare it again, or delete it.",
            )),
            false => Cell::chips(permissions),
        };
        Row::new([Cell::strong(name).detail(source), gives])
            .offer(
                may_write && !read_only,
                edit.text("The change holds for everyone who has the role, at once.")
                    .on(name),
            )
            .offer(may_write && !read_only, delete.on(name))
    };
    let create = Action::form(
        "create",
        "New role",
        "New role",
        [Field::line("name", "Name").required(), patterns()],
    );
    Ok(Screen::new(
        "Roles",
        "A role is a set of permissions. A grant gives it to someone, somewhere.",
    )
    .offer(may_write, create.submit("Create role").main())
    .with(Panel::paged("", &["Role", "Permissions"], "", page, row)))
}

pub(super) async fn act(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let (narthex, permit, permissions) = (
        req.narthex(),
        req.permit().await?,
        input.list("permissions")?,
    );
    Ok(ActionOutcome::Here(match req.action() {
        "create" => narthex
            .roles()
            .create(
                &permit,
                NewRole {
                    name: input.parse("name")?,
                    permissions,
                },
            )
            .await
            .map(|_| Notice::Created)?,
        "edit" => narthex
            .roles()
            .update(&permit, &req.target()?, RolePatch { permissions })
            .await
            .map(|_| Notice::Saved)?,
        "delete" => narthex
            .roles()
            .delete(&permit, &req.target()?)
            .await
            .map(|()| Notice::Removed)?,
        _ => return req.unknown_action(),
    }))
}

pub(super) async fn presets(req: &ConsoleRequest) -> Result<Screen> {
    let page = req
        .narthex()
        .grants()
        .list_presets(&req.permit().await?, &req.page())?;
    let row = |preset: &Preset| Row::new([Cell::strong(&preset.name), Cell::chips(&preset.roles)]);
    let lead = "Bundles of roles, which you apply on a user's page. The config file declares them.";
    Ok(Screen::new("Presets", lead).with(Panel::paged("", &["Preset", "Roles"], "", page, row)))
}

pub(super) async fn permissions(req: &ConsoleRequest) -> Result<Screen> {
    let page = req
        .narthex()
        .checks()
        .list_permissions(&req.permit().await?, &req.page())?;
    let row = |known: &KnownPermission| {
        Row::new([
            Cell::code(&known.name),
            Cell::text(&known.description),
            Cell::text(variant_name(known.access)),
        ])
    };
    let lead = "Narthex's own, each app's default ones, and those that the config file declares.";
    Ok(Screen::new("Permissions", lead).with(Panel::paged(
        "",
        &["Permission", "Allows", "Scope needs"],
        "",
        page,
        row,
    )))
}

fn patterns() -> Field {
    Field::lines("permissions", "Permissions")
        .required()
        .hint("One a line, such as wiki:read, wiki:* or *:read.")
}
