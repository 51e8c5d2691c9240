//! Users and invites.

use axum::response::NoContent;
use narthex_client::{
    Found, Identity, Invite, InviteId, IssuedInvite, IssuedItem, LookupQuery, Membership,
    NewInvite, NewUser, Page, PageQuery, RealmId, User, UserPatch, UserQuery,
};
use narthex_core::need::{ChangeUser, Global, OnUser, SignedIn, UsersRead, UsersWrite};
use narthex_http::problem::ApiResult;

use super::{
    Created, Operations,
    caller::Allowed,
    created,
    input::{Json, Path, Query, UserRef},
};

pub(super) fn operations() -> Operations {
    operations!(
        list_users,
        create_user,
        get_user,
        update_user,
        delete_user,
        list_invites,
        create_invite,
        delete_invite,
        look_up,
        list_memberships,
        list_identities,
        list_issued,
        unlink
    )
}

/// Lists the users, oldest first.
#[utoipa::path(
    get, path = "/users",
    params(UserQuery),
    responses((status = 200, body = Page<User>)),
)]
async fn list_users(
    Allowed(narthex, permit): Allowed<Global<UsersRead>>,
    Query(filter): Query<UserQuery>,
) -> ApiResult<Json<Page<User>>> {
    Ok(Json(narthex.users().list(&permit, filter).await?))
}

/// Makes a user.
#[utoipa::path(
    post, path = "/users",
    request_body = NewUser,
    responses((status = 201, body = User)),
)]
async fn create_user(
    Allowed(narthex, permit): Allowed<Global<UsersWrite>>,
    Json(body): Json<NewUser>,
) -> ApiResult<Created<User>> {
    Ok(created(narthex.users().create(&permit, body).await?))
}

/// Gets a user.
#[utoipa::path(get, path = "/users/{id}", responses((status = 200, body = User)))]
async fn get_user(Allowed(narthex, permit): Allowed<OnUser<UsersRead>>) -> ApiResult<Json<User>> {
    Ok(Json(narthex.users().get(&permit).await?))
}

/// Changes a user. People may change their own names, email and `terms_accepted`.
#[utoipa::path(
    patch, path = "/users/{id}",
    request_body = UserPatch,
    responses((status = 200, body = User)),
)]
async fn update_user(
    Allowed(narthex, permit): Allowed<ChangeUser>,
    Json(body): Json<UserPatch>,
) -> ApiResult<Json<User>> {
    Ok(Json(narthex.users().update(&permit, body).await?))
}

/// Deletes a user, with its grants, sessions and tokens.
#[utoipa::path(delete, path = "/users/{id}", responses((status = 204)))]
async fn delete_user(
    Allowed(narthex, permit): Allowed<Global<UsersWrite>>,
    Path(user): Path<UserRef>,
) -> ApiResult<NoContent> {
    let user = user.id(permit.caller())?;
    narthex.users().delete(&permit, user).await?;
    Ok(NoContent)
}

/// Lists the invites that can still be used.
#[utoipa::path(
    get, path = "/invites",
    params(PageQuery),
    responses((status = 200, body = Page<Invite>)),
)]
async fn list_invites(
    Allowed(narthex, permit): Allowed<Global<UsersRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<Invite>>> {
    Ok(Json(narthex.invites().list(&permit, &page).await?))
}

/// Makes an expiring, single-use invite.
#[utoipa::path(
    post, path = "/invites",
    request_body = NewInvite,
    responses((status = 201, body = IssuedInvite)),
)]
async fn create_invite(
    Allowed(narthex, permit): Allowed<Global<UsersWrite>>,
    Json(body): Json<NewInvite>,
) -> ApiResult<Created<IssuedInvite>> {
    Ok(created(narthex.invites().create(&permit, body).await?))
}

/// Withdraws an invite.
#[utoipa::path(delete, path = "/invites/{id}", responses((status = 204)))]
async fn delete_invite(
    Allowed(narthex, permit): Allowed<Global<UsersWrite>>,
    Path(id): Path<InviteId>,
) -> ApiResult<NoContent> {
    narthex.invites().delete(&permit, id).await?;
    Ok(NoContent)
}

/// Gives the id of a user or a group by its name, to those who may read or grant to it.
#[utoipa::path(get, path = "/lookup", params(LookupQuery),
    responses((status = 200, body = Found)))]
async fn look_up(
    Allowed(narthex, permit): Allowed<SignedIn>,
    Query(name): Query<LookupQuery>,
) -> ApiResult<Json<Found>> {
    Ok(Json(narthex.users().look_up(&permit, &name).await?))
}

/// Lists the groups that a user is in.
#[utoipa::path(get, path = "/users/{id}/groups", params(PageQuery),
    responses((status = 200, body = Page<Membership>)))]
async fn list_memberships(
    Allowed(narthex, permit): Allowed<OnUser<UsersRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<Membership>>> {
    Ok(Json(
        narthex.groups().list_memberships(&permit, &page).await?,
    ))
}

/// Lists who a user is in realms.
#[utoipa::path(get, path = "/users/{id}/identities", params(PageQuery),
    responses((status = 200, body = Page<Identity>)))]
async fn list_identities(
    Allowed(narthex, permit): Allowed<OnUser<UsersRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<Identity>>> {
    Ok(Json(
        narthex.realms().list_identities(&permit, &page).await?,
    ))
}

/// Parts a user from a realm, with the sessions and the access that came from there.
#[utoipa::path(delete, path = "/users/{id}/identities/{realm}", responses((status = 204)))]
async fn unlink(
    Allowed(narthex, permit): Allowed<ChangeUser>,
    Path((_, realm)): Path<(UserRef, RealmId)>,
) -> ApiResult<NoContent> {
    narthex.realms().unlink_identity(&permit, &realm).await?;
    Ok(NoContent)
}

/// Lists the invites, reset links and enrollment tokens that a user has made, and the API tokens that it
/// has made for others.
#[utoipa::path(
    get, path = "/users/{id}/issued",
    params(PageQuery),
    responses((status = 200, body = Page<IssuedItem>)),
)]
async fn list_issued(
    Allowed(narthex, permit): Allowed<OnUser<UsersRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<IssuedItem>>> {
    Ok(Json(narthex.users().list_issued(&permit, &page).await?))
}
