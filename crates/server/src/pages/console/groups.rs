//! Groups.

use narthex_client::{Group, GroupId, GroupPatch, Member, NewGroup};
use narthex_core::{
    Result,
    need::{Global, GroupsWrite},
};

use super::{
    desk::{Desk, Done, Said, below},
    grants,
    input::Input,
    users,
    view::{Action, Cell, Field, Offers, Panel, Row, Screen},
};

const LIST: &str = "/console/groups";

pub(super) async fn list(desk: &Desk) -> Result<Screen> {
    let page = desk
        .narthex()
        .groups()
        .list(&desk.permit().await?, &desk.page())
        .await?;
    let row = |group: &Group| {
        Row::new([
            Cell::link(&group.name, below(LIST, group.id)).detail(group.description.as_ref()),
            grants::chips(&group.grants),
        ])
    };
    let empty = "There is no group yet. Make one for each team, and grant roles to it instead of to each person.";
    Ok(
        Screen::new("Groups", "A member holds whatever its groups are granted.")
            .offer(
                desk.may::<Global<GroupsWrite>>(),
                Action::form("create", "New group", "New group", fields(None))
                    .submit("Create group")
                    .main(),
            )
            .with(Panel::paged("", &["Group", "Grants"], empty, page, row)),
    )
}

pub(super) async fn create(desk: &Desk, input: &Input) -> Result<Done> {
    let new = NewGroup {
        name: input.parse("name")?,
        description: input.optional("description")?,
    };
    let group = desk
        .narthex()
        .groups()
        .create(&desk.permit().await?, new)
        .await?;
    Ok(Done::At(below(LIST, group.id), Said::Created))
}

pub(super) async fn screen(desk: &Desk) -> Result<Screen> {
    let (narthex, permit, may_write) = (
        desk.narthex(),
        desk.permit().await?,
        desk.may::<Global<GroupsWrite>>(),
    );
    let group = narthex.groups().get(&permit, desk.id()?).await?;
    let (name, members) = (
        &group.name,
        narthex
            .groups()
            .list_members(&permit, group.id, &desk.page())
            .await?,
    );
    let row = |member: &Member| {
        let remove = Action::confirm(
            "remove",
            "Remove",
            format!("Take {} out of {name}?", member.username),
            "They lose what they hold through it.",
        );
        Row::new([Cell::link(
            &member.username,
            users::page_of(desk, member.id),
        )])
        .offer(may_write, remove.on(member.id))
    };
    let add = Action::form(
        "add",
        "Add a member",
        format!("Put someone in {name}"),
        [Field::line("user", "Username").required()],
    )
    .submit("Add");
    Ok(Screen::new(
        name,
        group
            .description
            .as_ref()
            .map_or("", |description| description.as_str()),
    )
    .offer(
        may_write,
        Action::form("edit", "Edit", format!("Edit {name}"), fields(Some(&group))),
    )
    .offer(
        may_write,
        Action::confirm(
            "delete",
            "Delete",
            format!("Delete {name}?"),
            "Its members lose what they hold through it.",
        ),
    )
    .with(grants::panel(desk, name, &group.grants, true).await?)
    .with(
        Panel::paged("Members", &["User"], "Nobody is in it yet.", members, row)
            .offer(may_write, add),
    ))
}

pub(super) async fn act(desk: &Desk, input: &Input) -> Result<Done> {
    let (narthex, id): (_, GroupId) = (desk.narthex(), desk.id()?);
    match desk.action() {
        "edit" => {
            let patch = GroupPatch {
                name: Some(input.parse("name")?),
                description: Some(input.optional("description")?),
            };
            narthex
                .groups()
                .update(&desk.permit().await?, id, patch)
                .await?;
        }
        "add" => {
            let user = narthex
                .users()
                .named(&desk.permit().await?, &input.parse("user")?)
                .await?;
            narthex
                .groups()
                .add_member(&desk.permit().await?, id, user)
                .await?;
        }
        "remove" => {
            narthex
                .groups()
                .remove_member(&desk.permit().await?, id, desk.target()?)
                .await?
        }
        "grant" => drop(
            narthex
                .grants()
                .grant_to_group(&desk.permit().await?, id, grants::read(input)?)
                .await?,
        ),
        "revoke" => {
            narthex
                .grants()
                .revoke_from_group(&desk.permit().await?, id, desk.target()?)
                .await?
        }
        "delete" => {
            narthex.groups().delete(&desk.permit().await?, id).await?;
            return Ok(Done::At(LIST.to_owned(), Said::Removed));
        }
        _ => return desk.unknown_action(),
    }
    Ok(Done::Here(Said::Saved))
}

fn fields(group: Option<&Group>) -> [Field; 2] {
    [
        Field::line("name", "Name")
            .required()
            .value(group.map(|group| &group.name)),
        Field::line("description", "Description")
            .value(group.and_then(|group| group.description.as_ref())),
    ]
}
