//! Projects, with their keys and the grants in them.

use narthex_client::{Key, NewKey, NewKeys, NewProject, Project, ProjectGrant, ProjectPatch};
use narthex_core::{Result, need::*};
use narthex_policy::Slug;

use super::{
    grants,
    input::Input,
    request::{ActionOutcome, ConsoleRequest, Notice, below},
    view::{Action, Cell, Control, Field, HasActions, Panel, Row, Screen, Tone},
};

const LIST: &str = "/console/projects";

pub(super) async fn list(req: &ConsoleRequest) -> Result<Screen> {
    let page = req
        .narthex()
        .projects()
        .list(&req.permit().await?, &req.page())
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
            req.time(project.created_at),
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
        req.may::<Global<ProjectsWrite>>(),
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

pub(super) async fn create(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let new = NewProject {
        slug: input.parse("slug")?,
        description: input.optional("description")?,
        open: false,
    };
    let project = req
        .narthex()
        .projects()
        .create(&req.permit().await?, new)
        .await?;
    Ok(ActionOutcome::At(
        below(LIST, project.slug),
        Notice::Created,
    ))
}

pub(super) async fn screen(req: &ConsoleRequest) -> Result<Screen> {
    let project = req
        .narthex()
        .projects()
        .get(&req.permit_on(req.id()?).await?)
        .await?;
    let (slug, may_write) = (
        &project.slug,
        req.may_on::<InProject<ProjectsWrite>>(&project.slug),
    );
    let fields = [
        Field::line("description", "Description").value(project.description.as_ref()),
        Field::checkbox("open", "Open to everyone", project.open)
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
        req.may_on::<InProject<AuditRead>>(slug),
        Action::link("Activity", format!("/console/audit?project={slug}")),
    )
    .offer(
        may_write,
        Action::form("edit", "Edit", format!("Edit {slug}"), fields),
    )
    .offer(may_write && slug.as_str() != Slug::DEFAULT, delete)
    .with(keys(req, slug, may_write && !project.open).await?)
    .with(access(req, slug).await?))
}

pub(super) async fn act(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let (narthex, slug): (_, Slug) = (req.narthex(), req.id()?);
    let may_write = async || req.permit_on(slug.clone()).await;
    match req.action() {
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
                .list(&req.permit_on(slug.clone()).await?)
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
                .remove(&may_write().await?, req.target()?)
                .await?
        }
        "grant" => {
            let (naming, permit, name) = (
                req.permit().await?,
                req.permit().await?,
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
                    .revoke_from_group(&req.permit().await?, group, req.target()?)
                    .await?
            }
            None => {
                narthex
                    .grants()
                    .revoke_from_user(&req.permit().await?, input.parse("user")?, req.target()?)
                    .await?
            }
        },
        "delete" => {
            return narthex
                .projects()
                .delete(&may_write().await?)
                .await
                .map(|()| ActionOutcome::At(LIST.to_owned(), Notice::Removed));
        }
        _ => return req.unknown_action(),
    }
    Ok(ActionOutcome::Here(Notice::Saved))
}

/// The project that a page is filtered by, and the field for that. Someone who lacks `R` globally
/// always has one of their own.
pub(super) async fn chosen<R: Right>(req: &ConsoleRequest) -> Result<(Option<Slug>, Field)> {
    let asked = req.query.optional("project")?;
    if req.may::<Global<R>>() {
        let mut known = Vec::new();
        if req.may::<Somewhere<ProjectsRead>>() {
            known = req
                .narthex()
                .projects()
                .list(&req.permit().await?, &req.whole())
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
    let own = req.narthex().projects_with::<R>(req.caller.actor());
    Ok((
        asked.or(own.first().cloned()),
        Field::choice("project", "Project", own.iter().map(|slug| (slug, slug))),
    ))
}

async fn keys(req: &ConsoleRequest, slug: &Slug, may_write: bool) -> Result<Panel> {
    let keys = req
        .narthex()
        .project_keys()
        .list(&req.permit_on(slug.clone()).await?)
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
            req.time(key.created_at),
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
        [label, grants::role_field(req, true).await?],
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

async fn access(req: &ConsoleRequest, slug: &Slug) -> Result<Option<Panel>> {
    if !req.may_on::<InProject<AccessRead>>(slug) {
        return Ok(None);
    }
    let page = req
        .narthex()
        .grants()
        .list_in_project(&req.permit_on(slug.clone()).await?, &req.page())
        .await?;
    let may_grant = req.may_on::<InProject<AccessGrant>>(slug);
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
        grants::role_field(req, true).await?,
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

fn reveal(keys: &[Key]) -> ActionOutcome {
    let secrets = keys
        .iter()
        .filter_map(|key| Some((&key.label, key.key.as_ref()?)));
    ActionOutcome::Showing(Screen::revealing(
        "New keys",
        "A key signs in on the sign-in page, or at POST /api/v1/sessions.",
        secrets,
    ))
}
