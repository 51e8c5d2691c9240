//! Groups, their members and their grants.

use axum::response::NoContent;
use narthex_client::{
    Grant, GrantId, Group, GroupId, GroupPatch, Member, NewGrant, NewGroup, Page, PageQuery,
};
use narthex_core::need::{AccessGrant, Global, GroupsRead, GroupsWrite, Somewhere};
use narthex_http::problem::ApiResult;

use super::{
    Created, Operations,
    caller::Allowed,
    created,
    input::{Json, Path, Query, UserRef},
};

pub(super) fn operations() -> Operations {
    operations!(
        list_groups,
        create_group,
        get_group,
        update_group,
        delete_group,
        list_members,
        add_member,
        remove_member,
        grant_to_group,
        revoke_from_group
    )
}

/// Lists the groups, oldest first.
#[utoipa::path(
    get, path = "/groups",
    params(PageQuery),
    responses((status = 200, body = Page<Group>)),
)]
async fn list_groups(
    Allowed(narthex, permit): Allowed<Global<GroupsRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<Group>>> {
    Ok(Json(narthex.groups().list(&permit, &page).await?))
}

/// Makes a group.
#[utoipa::path(
    post, path = "/groups",
    request_body = NewGroup,
    responses((status = 201, body = Group)),
)]
async fn create_group(
    Allowed(narthex, permit): Allowed<Global<GroupsWrite>>,
    Json(body): Json<NewGroup>,
) -> ApiResult<Created<Group>> {
    Ok(created(narthex.groups().create(&permit, body).await?))
}

/// Gets a group.
#[utoipa::path(get, path = "/groups/{id}", responses((status = 200, body = Group)))]
async fn get_group(
    Allowed(narthex, permit): Allowed<Global<GroupsRead>>,
    Path(id): Path<GroupId>,
) -> ApiResult<Json<Group>> {
    Ok(Json(narthex.groups().get(&permit, id).await?))
}

/// Renames or describes a group.
#[utoipa::path(
    patch, path = "/groups/{id}",
    request_body = GroupPatch,
    responses((status = 200, body = Group)),
)]
async fn update_group(
    Allowed(narthex, permit): Allowed<Global<GroupsWrite>>,
    Path(id): Path<GroupId>,
    Json(body): Json<GroupPatch>,
) -> ApiResult<Json<Group>> {
    Ok(Json(narthex.groups().update(&permit, id, body).await?))
}

/// Deletes a group. Its members lose what they held through it.
#[utoipa::path(delete, path = "/groups/{id}", responses((status = 204)))]
async fn delete_group(
    Allowed(narthex, permit): Allowed<Global<GroupsWrite>>,
    Path(id): Path<GroupId>,
) -> ApiResult<NoContent> {
    narthex.groups().delete(&permit, id).await?;
    Ok(NoContent)
}

/// Lists a group's members.
#[utoipa::path(
    get, path = "/groups/{id}/members",
    params(PageQuery),
    responses((status = 200, body = Page<Member>)),
)]
async fn list_members(
    Allowed(narthex, permit): Allowed<Global<GroupsRead>>,
    Path(id): Path<GroupId>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<Member>>> {
    Ok(Json(
        narthex.groups().list_members(&permit, id, &page).await?,
    ))
}

/// Puts a user in a group.
#[utoipa::path(post, path = "/groups/{id}/members/{user_id}", responses((status = 204)))]
async fn add_member(
    Allowed(narthex, permit): Allowed<Global<GroupsWrite>>,
    Path((id, user)): Path<(GroupId, UserRef)>,
) -> ApiResult<NoContent> {
    let user = user.id(permit.caller())?;
    narthex.groups().add_member(&permit, id, user).await?;
    Ok(NoContent)
}

/// Takes a user out of a group.
#[utoipa::path(delete, path = "/groups/{id}/members/{user_id}", responses((status = 204)))]
async fn remove_member(
    Allowed(narthex, permit): Allowed<Global<GroupsWrite>>,
    Path((id, user)): Path<(GroupId, UserRef)>,
) -> ApiResult<NoContent> {
    let user = user.id(permit.caller())?;
    narthex.groups().remove_member(&permit, id, user).await?;
    Ok(NoContent)
}

/// Gives a group a role. The permission is needed at the scope of the grant.
#[utoipa::path(
    post, path = "/groups/{id}/grants",
    request_body = NewGrant,
    responses((status = 201, body = Grant)),
)]
async fn grant_to_group(
    Allowed(narthex, permit): Allowed<Somewhere<AccessGrant>>,
    Path(id): Path<GroupId>,
    Json(body): Json<NewGrant>,
) -> ApiResult<Created<Grant>> {
    Ok(created(
        narthex.grants().grant_to_group(&permit, id, body).await?,
    ))
}

/// Takes a grant from a group. The permission is needed at the scope of the grant.
#[utoipa::path(delete, path = "/groups/{id}/grants/{grant_id}", responses((status = 204)))]
async fn revoke_from_group(
    Allowed(narthex, permit): Allowed<Somewhere<AccessGrant>>,
    Path((id, grant)): Path<(GroupId, GrantId)>,
) -> ApiResult<NoContent> {
    narthex
        .grants()
        .revoke_from_group(&permit, id, grant)
        .await?;
    Ok(NoContent)
}
