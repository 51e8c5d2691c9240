//! Checks, permissions, roles, presets and grants.

use axum::response::NoContent;
use narthex_client::{
    AppCheck, AppVerdict, ApplyPreset, Check, CheckBatch, Grant, GrantId, KnownPermission,
    NewGrant, NewRole, Page, PageQuery, Preset, Role, RolePatch, UrlCheck, User, Verdict, Verdicts,
};
use narthex_core::need::{
    AccessGrant, AccessRead, Global, RolesRead, RolesWrite, SignedIn, Somewhere,
};
use narthex_http::problem::ApiResult;
use narthex_policy::RoleName;

use super::{
    Created, Operations,
    caller::{Allowed, AtApp},
    created,
    input::{Json, Path, Query, UserRef},
};

pub(super) fn operations() -> Operations {
    operations!(
        check,
        check_batch,
        check_url,
        check_at_app,
        list_permissions,
        list_roles,
        create_role,
        get_role,
        update_role,
        delete_role,
        list_presets,
        apply_preset,
        grant_to_user,
        revoke_from_user
    )
}

/// Answers whether the caller, or `subject`, may do something, and why.
#[utoipa::path(
    post, path = "/check",
    request_body = Check,
    responses((status = 200, body = Verdict)),
)]
async fn check(
    Allowed(narthex, permit): Allowed<SignedIn>,
    Json(body): Json<Check>,
) -> ApiResult<Json<Verdict>> {
    Ok(Json(narthex.checks().check(&permit, body).await?))
}

/// Answers up to 1,000 checks.
#[utoipa::path(
    post, path = "/check/batch",
    request_body = CheckBatch,
    responses((status = 200, body = Verdicts)),
)]
async fn check_batch(
    Allowed(narthex, permit): Allowed<SignedIn>,
    Json(body): Json<CheckBatch>,
) -> ApiResult<Json<Verdicts>> {
    Ok(Json(narthex.checks().check_batch(&permit, body).await?))
}

/// Answers whether the gate would let a user open a URL, and why. The permission is needed in the app's project.
#[utoipa::path(post, path = "/check/url", request_body = UrlCheck, responses((status = 200, body = Verdict)))]
async fn check_url(
    Allowed(narthex, permit): Allowed<Somewhere<AccessRead>>,
    Json(body): Json<UrlCheck>,
) -> ApiResult<Json<Verdict>> {
    Ok(Json(narthex.gate().check_url(&permit, body).await?))
}

/// Answers an app's question about its caller. It takes whatever credential that app takes.
#[utoipa::path(
    post, path = "/apps/{app}/check",
    request_body = AppCheck,
    responses((status = 200, body = AppVerdict)),
)]
async fn check_at_app(
    AtApp(narthex, caller): AtApp,
    body: ApiResult<Json<AppCheck>>,
) -> ApiResult<Json<AppVerdict>> {
    let check = body.map(|Json(check)| check).map_err(|failure| failure.0);
    Ok(Json(narthex.gate().check(caller, check).await?))
}

/// Lists Narthex's own permissions, the catalogue's and the apps' default ones.
#[utoipa::path(
    get, path = "/permissions",
    params(PageQuery),
    responses((status = 200, body = Page<KnownPermission>)),
)]
async fn list_permissions(
    Allowed(narthex, permit): Allowed<SignedIn>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<KnownPermission>>> {
    Ok(Json(narthex.checks().list_permissions(&permit, &page)?))
}

/// Lists the roles by name.
#[utoipa::path(
    get, path = "/roles",
    params(PageQuery),
    responses((status = 200, body = Page<Role>)),
)]
async fn list_roles(
    Allowed(narthex, permit): Allowed<Global<RolesRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<Role>>> {
    Ok(Json(narthex.roles().list(&permit, &page).await?))
}

/// Makes a role.
#[utoipa::path(
    post, path = "/roles",
    request_body = NewRole,
    responses((status = 201, body = Role)),
)]
async fn create_role(
    Allowed(narthex, permit): Allowed<Global<RolesWrite>>,
    Json(body): Json<NewRole>,
) -> ApiResult<Created<Role>> {
    Ok(created(narthex.roles().create(&permit, body).await?))
}

/// Gets a role.
#[utoipa::path(get, path = "/roles/{name}", responses((status = 200, body = Role)))]
async fn get_role(
    Allowed(narthex, permit): Allowed<Global<RolesRead>>,
    Path(name): Path<RoleName>,
) -> ApiResult<Json<Role>> {
    Ok(Json(narthex.roles().get(&permit, &name).await?))
}

/// Replaces a role's patterns, for all who hold it.
#[utoipa::path(
    patch, path = "/roles/{name}",
    request_body = RolePatch,
    responses((status = 200, body = Role)),
)]
async fn update_role(
    Allowed(narthex, permit): Allowed<Global<RolesWrite>>,
    Path(name): Path<RoleName>,
    Json(body): Json<RolePatch>,
) -> ApiResult<Json<Role>> {
    Ok(Json(narthex.roles().update(&permit, &name, body).await?))
}

/// Deletes a role, with each grant and project key that gives it.
#[utoipa::path(delete, path = "/roles/{name}", responses((status = 204)))]
async fn delete_role(
    Allowed(narthex, permit): Allowed<Global<RolesWrite>>,
    Path(name): Path<RoleName>,
) -> ApiResult<NoContent> {
    narthex.roles().delete(&permit, &name).await?;
    Ok(NoContent)
}

/// Lists the presets.
#[utoipa::path(
    get, path = "/access-presets",
    params(PageQuery),
    responses((status = 200, body = Page<Preset>)),
)]
async fn list_presets(
    Allowed(narthex, permit): Allowed<Global<RolesRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<Preset>>> {
    Ok(Json(narthex.grants().list_presets(&permit, &page)?))
}

/// Replaces a user's own global grants with a preset's roles.
#[utoipa::path(
    post, path = "/users/{id}/apply-preset",
    request_body = ApplyPreset,
    responses((status = 200, body = User)),
)]
async fn apply_preset(
    Allowed(narthex, permit): Allowed<Global<AccessGrant>>,
    Path(user): Path<UserRef>,
    Json(body): Json<ApplyPreset>,
) -> ApiResult<Json<User>> {
    let user = user.id(permit.caller())?;
    Ok(Json(
        narthex.grants().apply_preset(&permit, user, body).await?,
    ))
}

/// Gives a user a role. The permission is needed at the scope of the grant.
#[utoipa::path(
    post, path = "/users/{id}/grants",
    request_body = NewGrant,
    responses((status = 201, body = Grant)),
)]
async fn grant_to_user(
    Allowed(narthex, permit): Allowed<Somewhere<AccessGrant>>,
    Path(user): Path<UserRef>,
    Json(body): Json<NewGrant>,
) -> ApiResult<Created<Grant>> {
    let user = user.id(permit.caller())?;
    Ok(created(
        narthex.grants().grant_to_user(&permit, user, body).await?,
    ))
}

/// Takes a grant from a user. The permission is needed at the scope of the grant.
#[utoipa::path(delete, path = "/users/{id}/grants/{grant_id}", responses((status = 204)))]
async fn revoke_from_user(
    Allowed(narthex, permit): Allowed<Somewhere<AccessGrant>>,
    Path((user, grant)): Path<(UserRef, GrantId)>,
) -> ApiResult<NoContent> {
    let user = user.id(permit.caller())?;
    narthex
        .grants()
        .revoke_from_user(&permit, user, grant)
        .await?;
    Ok(NoContent)
}
