//! Projects, with their keys and the grants in them.

use narthex_client::{Key, NewKey, NewKeys, NewProject, Project, ProjectGrant, ProjectPatch};
use narthex_core::{Result, need::*};
use narthex_policy::Slug;

use super::{
    desk::{Desk, Done, Said, below},
    grants,
    input::Input,
    view::{Action, Cell, Control, Field, Offers, Panel, Row, Screen, Tone},
};

const LIST: &str = "/console/projects";

pub(super) async fn list(desk: &Desk) -> Result<Screen> {
    let page = desk
        .narthex()
        .projects()
        .list(&desk.permit().await?, &desk.page())
        .await?;
    let row = |project: &Project| {
        let state = if project.open {
            Cell::badge(Tone::Warn, "Open to everyone")
        } else {
            Cell::text("Closed")
        };
        Row::new([
            Cell::link(&project.slug, below(LIST, &project.slug))
                .detail(project.description.as_ref()),
            state,
            desk.time(project.created_at),
        ])
    };
    let slug = Field::line("slug", "Name")
        .required()
        .hint("Lower-case letters, digits and dashes. It cannot be changed.");
    let create = Action::form(
        "create",
        "New project",
        "New project",
        [slug, Field::line("description", "Description")],
    );
    Ok(Screen::new(
        "Projects",
        "Each has its own apps, keys, services and audit log.",
    )
    .offer(
        desk.may::<Global<ProjectsWrite>>(),
        create.submit("Create project").main(),
    )
    .with(Panel::paged(
        "",
        &["Project", "State", "Created"],
        "You can see no project.",
        page,
        row,
    )))
}

pub(super) async fn create(desk: &Desk, input: &Input) -> Result<Done> {
    let new = NewProject {
        slug: input.parse("slug")?,
        description: input.optional("description")?,
        open: false,
    };
    let project = desk
        .narthex()
        .projects()
        .create(&desk.permit().await?, new)
        .await?;
    Ok(Done::At(below(LIST, project.slug), Said::Created))
}

pub(super) async fn screen(desk: &Desk) -> Result<Screen> {
    let project = desk
        .narthex()
        .projects()
        .get(&desk.permit_on(desk.id()?).await?)
        .await?;
    let (slug, may_write) = (
        &project.slug,
        desk.may_on::<InProject<ProjectsWrite>>(&project.slug),
    );
    let fields = [
        Field::line("description", "Description").value(project.description.as_ref()),
        Field::tick("open", "Open to everyone", project.open)
            .hint("Its apps then pass anyone, signed in or not."),
    ];
    let delete = Action::confirm(
        "delete",
        "Delete",
        format!("Delete {slug}?"),
        "Its keys, services and grants go with it. It cannot be undone.",
    );
    Ok(Screen::new(
        slug,
        project
            .description
            .as_ref()
            .map_or("", |description| description.as_str()),
    )
    .badge(project.open, Tone::Warn, "Open to everyone")
    .offer(
        desk.may_on::<InProject<AuditRead>>(slug),
        Action::link("Activity", format!("/console/audit?project={slug}")),
    )
    .offer(
        may_write,
        Action::form("edit", "Edit", format!("Edit {slug}"), fields),
    )
    .offer(may_write && slug.as_str() != Slug::DEFAULT, delete)
    .with(keys(desk, slug, may_write && !project.open).await?)
    .with(access(desk, slug).await?))
}

pub(super) async fn act(desk: &Desk, input: &Input) -> Result<Done> {
    let (narthex, slug): (_, Slug) = (desk.narthex(), desk.id()?);
    let may_write = async || desk.permit_on(slug.clone()).await;
    match desk.action() {
        "edit" => {
            let patch = ProjectPatch {
                description: Some(input.optional("description")?),
                open: Some(input.flag("open")),
            };
            narthex
                .projects()
                .update(&may_write().await?, patch)
                .await?;
        }
        "add-key" => {
            let new = NewKey {
                label: input.parse("label")?,
                role: input.parse("role")?,
                key: None,
                hash: None,
            };
            return Ok(reveal(&[narthex
                .project_keys()
                .add(&may_write().await?, new)
                .await?]));
        }
        "rotate-keys" => {
            let old = narthex
                .project_keys()
                .list(&desk.permit_on(slug.clone()).await?)
                .await?
                .keys;
            let keys = old
                .into_iter()
                .map(|Key { label, role, .. }| NewKey {
                    label,
                    role,
                    key: None,
                    hash: None,
                })
                .collect();
            return Ok(reveal(
                &narthex
                    .project_keys()
                    .replace(&may_write().await?, NewKeys { keys })
                    .await?
                    .keys,
            ));
        }
        "remove-key" => {
            narthex
                .project_keys()
                .remove(&may_write().await?, desk.target()?)
                .await?
        }
        "grant" => {
            let (naming, permit, name) = (
                desk.permit().await?,
                desk.permit().await?,
                input.parse("name")?,
            );
            match input.text("holder") {
                "group" => {
                    narthex
                        .grants()
                        .grant_to_group(
                            &permit,
                            narthex.users().group_named(&naming, &name).await?,
                            grants::read(input)?,
                        )
                        .await?
                }
                _ => {
                    narthex
                        .grants()
                        .grant_to_user(
                            &permit,
                            narthex.users().named(&naming, &name).await?,
                            grants::read(input)?,
                        )
                        .await?
                }
            };
        }
        "revoke" => match input.optional("group")? {
            Some(group) => {
                narthex
                    .grants()
                    .revoke_from_group(&desk.permit().await?, group, desk.target()?)
                    .await?
            }
            None => {
                narthex
                    .grants()
                    .revoke_from_user(&desk.permit().await?, input.parse("user")?, desk.target()?)
                    .await?
            }
        },
        "delete" => {
            return narthex
                .projects()
                .delete(&may_write().await?)
                .await
                .map(|()| Done::At(LIST.to_owned(), Said::Removed));
        }
        _ => return desk.unknown_action(),
    }
    Ok(Done::Here(Said::Saved))
}

/// The project that a page is filtered by, and the field for that. Someone who lacks `R` globally
/// always has one of their own.
pub(super) async fn chosen<R: Right>(desk: &Desk) -> Result<(Option<Slug>, Field)> {
    let asked = desk.query.optional("project")?;
    if desk.may::<Global<R>>() {
        let mut known = Vec::new();
        if desk.may::<Somewhere<ProjectsRead>>() {
            known = desk
                .narthex()
                .projects()
                .list(&desk.permit().await?, &desk.whole())
                .await?
                .items;
        }
        let slugs = known
            .iter()
            .map(|project| project.slug.to_string())
            .collect();
        return Ok((
            asked,
            Field::new("project", "Project", Control::Suggesting(slugs)),
        ));
    }
    let own = desk.narthex().projects_with::<R>(desk.caller.actor());
    Ok((
        asked.or(own.first().cloned()),
        Field::choice("project", "Project", own.iter().map(|slug| (slug, slug))),
    ))
}

async fn keys(desk: &Desk, slug: &Slug, may_write: bool) -> Result<Panel> {
    let keys = desk
        .narthex()
        .project_keys()
        .list(&desk.permit_on(slug.clone()).await?)
        .await?
        .keys;
    let rows = keys.iter().map(|key| {
        let remove = Action::confirm(
            "remove-key",
            "Remove",
            format!("Remove the key {}?", key.label),
            "Every session that was made with it ends.",
        );
        Row::new([
            Cell::strong(&key.label),
            Cell::chips([&key.role]),
            desk.time(key.created_at),
        ])
        .offer(may_write, remove.on(key.id))
    });
    let label = Field::line("label", "Label")
        .required()
        .hint("It tells this key's sessions and actions from the others'.");
    let add = Action::form(
        "add-key",
        "New key",
        format!("New key for {slug}"),
        [label, grants::role_field(desk, true).await?],
    );
    let rotate = Action::confirm(
        "rotate-keys",
        "Rotate all",
        "Rotate every key?",
        "Each is replaced by a new one, and all of their sessions end.",
    );
    let empty = "None. A key signs in to this project alone, with one role and no user.";
    Ok(
        Panel::table("Keys", &["Label", "Role", "Created"], empty, rows)
            .offer(may_write && !keys.is_empty(), rotate)
            .offer(may_write, add.submit("Create key")),
    )
}

async fn access(desk: &Desk, slug: &Slug) -> Result<Option<Panel>> {
    if !desk.may_on::<InProject<AccessRead>>(slug) {
        return Ok(None);
    }
    let page = desk
        .narthex()
        .grants()
        .list_in_project(&desk.permit_on(slug.clone()).await?, &desk.page())
        .await?;
    let may_grant = desk.may_on::<InProject<AccessGrant>>(slug);
    let row = |held: &ProjectGrant| {
        let (kind, id) = match (held.user_id, held.group_id) {
            (Some(id), _) => ("user", id.to_string()),
            (_, Some(id)) => ("group", id.to_string()),
            _ => ("service", String::new()),
        };
        Row::new([
            Cell::strong(&held.holder).detail(Some(kind)),
            Cell::chips([&held.grant.role]),
            Cell::text(&held.grant.scope),
        ])
        .offer(
            may_grant && !id.is_empty(),
            grants::revoke(&held.holder, &held.grant).asking(Field::hidden(kind, id)),
        )
    };
    let fields = [
        Field::choice("holder", "To", [("user", "A user"), ("group", "A group")]),
        Field::line("name", "Name").required(),
        grants::role_field(desk, true).await?,
        Field::choice(
            "scope",
            "Where",
            [
                ("project", "In the whole project"),
                ("tag", "On a tag"),
                ("resource", "On one resource"),
            ],
        ),
        Field::hidden("scope_project", slug),
        Field::line("scope_value", "Tag or resource"),
    ];
    let add = Action::form(
        "grant",
        "Add a grant",
        format!("Give someone a role in {slug}"),
        fields,
    )
    .submit("Grant");
    let empty = "None. Those with a global grant have it here too.";
    Ok(Some(
        Panel::paged("Grants", &["Holder", "Role", "Where"], empty, page, row)
            .offer(may_grant, add),
    ))
}

fn reveal(keys: &[Key]) -> Done {
    let secrets = keys
        .iter()
        .filter_map(|key| Some((&key.label, key.key.as_ref()?)));
    Done::Showing(Screen::revealing(
        "New keys",
        "A key signs in on the sign-in page, or at POST /api/v1/sessions.",
        secrets,
    ))
}
