//! Groups.

use narthex_client::{Group, GroupId, GroupPatch, Member, NewGroup};
use narthex_core::{
    Result,
    need::{Global, GroupsWrite},
};

use super::{
    grants,
    input::Input,
    request::{ActionOutcome, ConsoleRequest, Notice, below},
    users,
    view::{Action, Cell, Field, HasActions, Panel, Row, Screen},
};

const LIST: &str = "/console/groups";

pub(super) async fn list(req: &ConsoleRequest) -> Result<Screen> {
    let page = req
        .narthex()
        .groups()
        .list(&req.permit().await?, &req.page())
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
                req.may::<Global<GroupsWrite>>(),
                Action::form("create", "New group", "New group", fields(None))
                    .submit("Create group")
                    .main(),
            )
            .with(Panel::paged("", &["Group", "Grants"], empty, page, row)),
    )
}

pub(super) async fn create(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let new = NewGroup {
        name: input.parse("name")?,
        description: input.optional("description")?,
    };
    let group = req
        .narthex()
        .groups()
        .create(&req.permit().await?, new)
        .await?;
    Ok(ActionOutcome::At(below(LIST, group.id), Notice::Created))
}

pub(super) async fn screen(req: &ConsoleRequest) -> Result<Screen> {
    let (narthex, permit, may_write) = (
        req.narthex(),
        req.permit().await?,
        req.may::<Global<GroupsWrite>>(),
    );
    let group = narthex.groups().get(&permit, req.id()?).await?;
    let (name, members) = (
        &group.name,
        narthex
            .groups()
            .list_members(&permit, group.id, &req.page())
            .await?,
    );
    let row = |member: &Member| {
        let remove = Action::confirm(
            "remove",
            "Remove",
            format!("Take {} out of {name}?", member.username),
            "They lose what they hold through it.",
        );
        Row::new([Cell::link(&member.username, users::page_of(req, member.id))])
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
    .with(grants::panel(req, name, &group.grants, true).await?)
    .with(
        Panel::paged("Members", &["User"], "Nobody is in it yet.", members, row)
            .offer(may_write, add),
    ))
}

pub(super) async fn act(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let (narthex, id): (_, GroupId) = (req.narthex(), req.id()?);
    match req.action() {
        "edit" => {
            let patch = GroupPatch {
                name: Some(input.parse("name")?),
                description: Some(input.optional("description")?),
            };
            narthex
                .groups()
                .update(&req.permit().await?, id, patch)
                .await?;
        }
        "add" => {
            let user = narthex
                .users()
                .named(&req.permit().await?, &input.parse("user")?)
                .await?;
            narthex
                .groups()
                .add_member(&req.permit().await?, id, user)
                .await?;
        }
        "remove" => {
            narthex
                .groups()
                .remove_member(&req.permit().await?, id, req.target()?)
                .await?
        }
        "grant" => drop(
            narthex
                .grants()
                .grant_to_group(&req.permit().await?, id, grants::read(input)?)
                .await?,
        ),
        "revoke" => {
            narthex
                .grants()
                .revoke_from_group(&req.permit().await?, id, req.target()?)
                .await?
        }
        "delete" => {
            narthex.groups().delete(&req.permit().await?, id).await?;
            return Ok(ActionOutcome::At(LIST.to_owned(), Notice::Removed));
        }
        _ => return req.unknown_action(),
    }
    Ok(ActionOutcome::Here(Notice::Saved))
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
