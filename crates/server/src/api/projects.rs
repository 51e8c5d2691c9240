//! Projects and their keys.

use axum::response::NoContent;
use narthex_client::{
    Key, KeyId, Keys, NewKey, NewKeys, NewProject, Page, PageQuery, Project, ProjectGrant,
    ProjectPatch,
};
use narthex_core::need::{AccessRead, Global, InProject, ProjectsRead, ProjectsWrite, Somewhere};
use narthex_http::problem::ApiResult;
use narthex_policy::Slug;

use super::{
    Created, Operations,
    caller::Allowed,
    created,
    input::{Json, Path, Query},
};

pub(super) fn operations() -> Operations {
    operations!(
        list_projects,
        create_project,
        get_project,
        update_project,
        delete_project,
        list_keys,
        replace_keys,
        list_project_grants,
        add_key,
        remove_key
    )
}

/// Lists the projects that the caller may read.
#[utoipa::path(
    get, path = "/projects",
    params(PageQuery),
    responses((status = 200, body = Page<Project>)),
)]
async fn list_projects(
    Allowed(narthex, permit): Allowed<Somewhere<ProjectsRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<Project>>> {
    Ok(Json(narthex.projects().list(&permit, &page).await?))
}

/// Makes a project.
#[utoipa::path(
    post, path = "/projects",
    request_body = NewProject,
    responses((status = 201, body = Project)),
)]
async fn create_project(
    Allowed(narthex, permit): Allowed<Global<ProjectsWrite>>,
    Json(body): Json<NewProject>,
) -> ApiResult<Created<Project>> {
    Ok(created(narthex.projects().create(&permit, body).await?))
}

/// Gets a project.
#[utoipa::path(get, path = "/projects/{slug}", responses((status = 200, body = Project)))]
async fn get_project(
    Allowed(narthex, permit): Allowed<InProject<ProjectsRead>>,
) -> ApiResult<Json<Project>> {
    Ok(Json(narthex.projects().get(&permit).await?))
}

/// Describes, opens or closes a project.
#[utoipa::path(
    patch, path = "/projects/{slug}",
    request_body = ProjectPatch,
    responses((status = 200, body = Project)),
)]
async fn update_project(
    Allowed(narthex, permit): Allowed<InProject<ProjectsWrite>>,
    Json(body): Json<ProjectPatch>,
) -> ApiResult<Json<Project>> {
    Ok(Json(narthex.projects().update(&permit, body).await?))
}

/// Deletes a project, with its keys, their sessions and each grant within it.
#[utoipa::path(delete, path = "/projects/{slug}", responses((status = 204)))]
async fn delete_project(
    Allowed(narthex, permit): Allowed<InProject<ProjectsWrite>>,
) -> ApiResult<NoContent> {
    narthex.projects().delete(&permit).await?;
    Ok(NoContent)
}

/// Lists a project's keys.
#[utoipa::path(get, path = "/projects/{slug}/keys", responses((status = 200, body = Keys)))]
async fn list_keys(
    Allowed(narthex, permit): Allowed<InProject<ProjectsRead>>,
) -> ApiResult<Json<Keys>> {
    Ok(Json(narthex.project_keys().list(&permit).await?))
}

/// Replaces a project's keys, and ends every session that was made with the old ones.
#[utoipa::path(
    put, path = "/projects/{slug}/keys",
    request_body = NewKeys,
    responses((status = 200, body = Keys)),
)]
async fn replace_keys(
    Allowed(narthex, permit): Allowed<InProject<ProjectsWrite>>,
    Json(body): Json<NewKeys>,
) -> ApiResult<Json<Keys>> {
    Ok(Json(narthex.project_keys().replace(&permit, body).await?))
}

/// Lists the grants on a project and on its tags and resources.
#[utoipa::path(
    get, path = "/projects/{slug}/grants",
    params(PageQuery),
    responses((status = 200, body = Page<ProjectGrant>)),
)]
async fn list_project_grants(
    Allowed(narthex, permit): Allowed<InProject<AccessRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<ProjectGrant>>> {
    Ok(Json(
        narthex.grants().list_in_project(&permit, &page).await?,
    ))
}

/// Adds one key to a project. A generated key is shown this once.
#[utoipa::path(post, path = "/projects/{slug}/keys",
    request_body = NewKey, responses((status = 201, body = Key)))]
async fn add_key(
    Allowed(narthex, permit): Allowed<InProject<ProjectsWrite>>,
    Json(body): Json<NewKey>,
) -> ApiResult<Created<Key>> {
    Ok(created(narthex.project_keys().add(&permit, body).await?))
}

/// Removes one of a project's keys, and ends every session that was made with it.
#[utoipa::path(delete, path = "/projects/{slug}/keys/{key_id}", responses((status = 204)))]
async fn remove_key(
    Allowed(narthex, permit): Allowed<InProject<ProjectsWrite>>,
    Path((_, id)): Path<(Slug, KeyId)>,
) -> ApiResult<NoContent> {
    narthex.project_keys().remove(&permit, id).await?;
    Ok(NoContent)
}
