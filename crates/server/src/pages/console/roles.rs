//! Roles, presets and permissions.

use narthex_client::{KnownPermission, NewRole, Preset, Role, RolePatch};
use narthex_core::{
    Result,
    need::{Global, RolesWrite},
};

use super::{
    desk::{Desk, Done, Said},
    input::Input,
    view::{Action, Cell, Field, Offers, Panel, Row, Screen, Tone, lines},
};
use crate::words::word;

pub(super) async fn list(desk: &Desk) -> Result<Screen> {
    let (page, may_write) = (
        desk.narthex()
            .roles()
            .list(&desk.permit().await?, &desk.page())
            .await?,
        desk.may::<Global<RolesWrite>>(),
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

pub(super) async fn act(desk: &Desk, input: &Input) -> Result<Done> {
    let (narthex, permit, permissions) = (
        desk.narthex(),
        desk.permit().await?,
        input.list("permissions")?,
    );
    Ok(Done::Here(match desk.action() {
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
            .map(|_| Said::Created)?,
        "edit" => narthex
            .roles()
            .update(&permit, &desk.target()?, RolePatch { permissions })
            .await
            .map(|_| Said::Saved)?,
        "delete" => narthex
            .roles()
            .delete(&permit, &desk.target()?)
            .await
            .map(|()| Said::Removed)?,
        _ => return desk.unknown_action(),
    }))
}

pub(super) async fn presets(desk: &Desk) -> Result<Screen> {
    let page = desk
        .narthex()
        .grants()
        .list_presets(&desk.permit().await?, &desk.page())?;
    let row = |preset: &Preset| Row::new([Cell::strong(&preset.name), Cell::chips(&preset.roles)]);
    let lead = "Bundles of roles, which you apply on a user's page. The config file declares them.";
    Ok(Screen::new("Presets", lead).with(Panel::paged("", &["Preset", "Roles"], "", page, row)))
}

pub(super) async fn permissions(desk: &Desk) -> Result<Screen> {
    let page = desk
        .narthex()
        .checks()
        .list_permissions(&desk.permit().await?, &desk.page())?;
    let row = |known: &KnownPermission| {
        Row::new([
            Cell::code(&known.name),
            Cell::text(&known.description),
            Cell::text(word(known.access)),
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
