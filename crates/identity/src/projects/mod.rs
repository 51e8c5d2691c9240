//! Projects, and the keys that sign in without a user.

mod key_sign_in;
mod keys;
mod system_keys;

use futures_util::future::BoxFuture;
pub(crate) use keys::{KeyRow, key_with_grant};
pub use keys::{generate_key, hash_key};
use narthex_client::{Name, NewProject, Page, PageQuery, Project, ProjectId, ProjectPatch};
use narthex_policy::{RoleName, Scope, Slug};
use narthex_store::{
    Error, Platform, Result, Tx,
    changes::{Cached, Weigh},
    db::{Conn, query},
    paging::Paging,
};
pub(crate) use system_keys::static_key_id;

use crate::{
    Actor, Permit,
    access::need::{Global, InProject, ProjectsRead, ProjectsWrite, Right, Somewhere},
    areas::Projects,
    protocols::Removal,
};

/// Whether a project's apps pass everyone.
pub(crate) struct IsOpen(bool);

impl Weigh for IsOpen {
    fn bytes(&self) -> usize {
        size_of::<Self>()
    }
}

impl Projects<'_> {
    /// Lists the projects that the caller may read, oldest first.
    pub async fn list(
        self,
        permit: &Permit<Somewhere<ProjectsRead>>,
        page: &PageQuery,
    ) -> Result<Page<Project>> {
        let paging = Paging::by::<ProjectId>(page)?;
        let select = paging.matching(
            query!("SELECT * FROM projects WHERE id > $1", paging.after),
            &["slug"],
        );
        let select =
            self.identity
                .within_reach(select, "slug", permit.actor(), ProjectsRead::permission());
        let select = select.with("ORDER BY id LIMIT", paging.rows());
        let projects = select.all(&mut self.store().db.read()).await?;
        Ok(paging.page(projects, |project: &Project| project.id))
    }

    /// Gets one project.
    pub async fn get(self, permit: &Permit<InProject<ProjectsRead>>) -> Result<Project> {
        get(&mut self.store().db.read(), permit.target()).await
    }

    /// Makes a project.
    pub async fn create(
        self,
        permit: &Permit<Global<ProjectsWrite>>,
        new: NewProject,
    ) -> Result<Project> {
        let slug = &new.slug;
        let event = permit.caller.event("project.create").on(slug);
        self.identity
            .change(event, async |tx| {
                if find(tx, slug).await?.is_some() {
                    return Err(Error::conflict(format!("the project `{slug}` exists")));
                }
                if new.open {
                    self.ensure_may_open(tx, permit.actor(), slug).await?;
                }
                insert(tx, slug, new.description.as_ref(), new.open).await?;
                changed(tx, slug).await
            })
            .await
    }

    /// Describes, opens or closes a project.
    pub async fn update(
        self,
        permit: &Permit<InProject<ProjectsWrite>>,
        patch: ProjectPatch,
    ) -> Result<Project> {
        let slug = permit.target();
        let event = permit.caller.event("project.update").on(slug);
        self.identity
            .change(event.in_project(Some(slug)), async |tx| {
                let project = get(tx, slug).await?;
                if patch.open == Some(true) && !project.open {
                    self.ensure_may_open(tx, permit.actor(), slug).await?;
                }
                query!(
                    "UPDATE projects SET description = $2, open = $3 WHERE slug = $1",
                    slug,
                    patch.description.unwrap_or(project.description),
                    patch.open.unwrap_or(project.open),
                )
                .execute(tx)
                .await?;
                changed(tx, slug).await
            })
            .await
    }

    /// Deletes a project, with its keys, their sessions, its services and each grant within it.
    pub async fn delete(self, permit: &Permit<InProject<ProjectsWrite>>) -> Result<()> {
        let slug = permit.target();
        let event = permit.caller.event("project.delete").on(slug);
        self.identity
            .change(event.in_project(Some(slug)), async |tx| {
                get(tx, slug).await?;
                if slug.as_str() == Slug::DEFAULT {
                    return Err(Error::conflict("the default project always exists"));
                }
                // Or the next project of this name would govern them.
                if let Some(app) = query!("SELECT name FROM apps WHERE project = $1", slug)
                    .column::<String>(tx)
                    .await?
                    .pop()
                {
                    return Err(Error::conflict(format!(
                        "the app `{app}` is in this project; move or delete it first"
                    )));
                }
                let given = query!(
                    "SELECT role FROM grants WHERE project = $1
                 UNION SELECT role FROM access_keys WHERE project = $1",
                    slug,
                );
                let (grantor, scope) = (
                    self.identity.grantor(permit.actor()),
                    Scope::Project(slug.clone()),
                );
                for role in given.column::<RoleName>(tx).await? {
                    grantor.may_take(tx, &role, &scope).await?;
                }
                self.identity.cascade(tx, Removal::Project(slug)).await?;
                tx.touch(slug);
                let delete = query!("DELETE FROM projects WHERE slug = $1", slug);
                delete.execute(tx).await.map(drop)
            })
            .await
    }

    /// Whether the project exists and was set open.
    pub async fn is_open(self, slug: &Slug) -> Result<bool> {
        self.store().ensure_current()?;
        if let Some(known) = self.identity.open_projects.get(slug) {
            return Ok(known.value.0);
        }
        self.load_is_open(slug).await
    }

    fn load_is_open<'a>(self, slug: &'a Slug) -> BoxFuture<'a, Result<bool>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let stamp = self
                .store()
                .versions
                .stamp(self.store().versions.now(), [slug.into()]);
            let project = find(&mut self.store().db.read(), slug).await?;
            let value = IsOpen(project.is_some_and(|project| project.open));
            Ok(self
                .identity
                .open_projects
                .insert(slug.clone(), Cached { value, stamp })
                .value
                .0)
        })
    }

    /// Opening a project hands everyone all that its apps can do.
    async fn ensure_may_open(self, tx: &mut Tx, actor: &Actor, slug: &Slug) -> Result<()> {
        let scope = Scope::Project(slug.clone());
        self.identity.grantor(actor).may_open_apps(&scope)?;
        if keys::of_project(tx, slug).await?.is_empty() {
            return Ok(());
        }
        Err(Error::conflict(
            "an open project has no keys; remove them first",
        ))
    }
}

pub async fn find(conn: &mut Conn, slug: &Slug) -> Result<Option<Project>> {
    let select = query!("SELECT * FROM projects WHERE slug = $1", slug);
    select.optional(conn).await
}

/// For a project that a request names in its body.
pub async fn ensure_exists(conn: &mut Conn, slug: &Slug) -> Result<()> {
    find(conn, slug)
        .await?
        .map(drop)
        .ok_or_else(|| Error::invalid(format!("there is no project `{slug}`")))
}

pub(crate) async fn get(conn: &mut Conn, slug: &Slug) -> Result<Project> {
    let project = find(conn, slug).await?;
    project.ok_or_else(|| Error::not_found("project"))
}

/// Stores a project. It neither checks nor touches anything.
pub async fn insert(
    tx: &mut Tx,
    slug: &Slug,
    description: Option<&Name>,
    open: bool,
) -> Result<()> {
    let insert = query!(
        "INSERT INTO projects (id, slug, description, open, created_at) VALUES ($1, $2, $3, $4, $5)",
        tx.new_id::<ProjectId>(),
        slug,
        description,
        open,
        tx.now,
    );
    insert.execute(tx).await.map(drop)
}

/// Makes the project that each deployment has from its first start.
pub(crate) async fn insert_default(conn: &mut Conn, platform: &Platform) -> Result<()> {
    let insert = query!(
        "INSERT INTO projects (id, slug, open, created_at) VALUES ($1, $2, 0, $3)",
        platform.new_id::<ProjectId>(),
        Slug::default(),
        platform.now(),
    );
    insert.execute(conn).await.map(drop)
}

async fn changed(tx: &mut Tx, slug: &Slug) -> Result<Project> {
    let project = get(tx, slug).await?;
    tx.touch(slug);
    tx.concerns(Some(slug));
    tx.describe(if project.open { "open" } else { "closed" });
    Ok(project)
}
