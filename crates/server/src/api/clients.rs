//! OAuth clients, consents, and a person's answer to a device.

use axum::response::NoContent;
use narthex_client::{
    AdmittedUser, ClaimsPreview, Client, ClientId, ClientSettings, Consent, ConsentId,
    DeviceAnswer, IssuedClient, Name, Page, PageQuery,
};
use narthex_core::need::{
    ChangeUser, ClientsRead, ClientsWrite, Global, OnUser, OwnAccount, UsersRead,
};
use narthex_http::problem::ApiResult;

use super::{
    Created, Operations,
    caller::Allowed,
    created,
    input::{Json, Path, Query, UserRef},
};

pub(super) fn operations() -> Operations {
    operations!(
        list_clients,
        create_client,
        get_client,
        update_client,
        delete_client,
        rotate_client_secret,
        list_client_users,
        preview_claims,
        list_consents,
        withdraw_consent,
        answer_device
    )
}

/// Lists the OAuth clients, oldest first.
#[utoipa::path(get, path = "/clients", params(PageQuery), responses((status = 200, body = Page<Client>)))]
async fn list_clients(
    Allowed(narthex, permit): Allowed<Global<ClientsRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<Client>>> {
    Ok(Json(narthex.clients().list(&permit, &page).await?))
}

/// Makes a client. A generated secret is shown this once.
#[utoipa::path(
    post, path = "/clients", request_body = ClientSettings,
    responses((status = 201, body = IssuedClient)),
)]
async fn create_client(
    Allowed(narthex, permit): Allowed<Global<ClientsWrite>>,
    Json(body): Json<ClientSettings>,
) -> ApiResult<Created<IssuedClient>> {
    Ok(created(narthex.clients().create(&permit, body).await?))
}

/// Gets a client by its `client_id`.
#[utoipa::path(get, path = "/clients/{client}", responses((status = 200, body = Client)))]
async fn get_client(
    Allowed(narthex, permit): Allowed<Global<ClientsRead>>,
    Path(id): Path<ClientId>,
) -> ApiResult<Json<Client>> {
    Ok(Json(narthex.clients().get(&permit, &id).await?))
}

/// Changes the settings that are given. Tokens that the client could no longer get stop.
#[utoipa::path(
    patch, path = "/clients/{client}", request_body = ClientSettings,
    responses((status = 200, body = Client)),
)]
async fn update_client(
    Allowed(narthex, permit): Allowed<Global<ClientsWrite>>,
    Path(id): Path<ClientId>,
    Json(body): Json<ClientSettings>,
) -> ApiResult<Json<Client>> {
    Ok(Json(narthex.clients().update(&permit, &id, body).await?))
}

/// Removes a client. Its tokens stop at once.
#[utoipa::path(delete, path = "/clients/{client}", responses((status = 204)))]
async fn delete_client(
    Allowed(narthex, permit): Allowed<Global<ClientsWrite>>,
    Path(id): Path<ClientId>,
) -> ApiResult<NoContent> {
    narthex.clients().delete(&permit, &id).await?;
    Ok(NoContent)
}

/// Gives a client a new secret. The old one stops, with the tokens that the client got for itself.
#[utoipa::path(post, path = "/clients/{client}/secret", responses((status = 200, body = IssuedClient)))]
async fn rotate_client_secret(
    Allowed(narthex, permit): Allowed<Global<ClientsWrite>>,
    Path(id): Path<ClientId>,
) -> ApiResult<Json<IssuedClient>> {
    Ok(Json(narthex.clients().rotate_secret(&permit, &id).await?))
}

/// Lists the users who can sign in to a client today. It also takes `narthex.users:read`.
#[utoipa::path(
    get, path = "/clients/{client}/users",
    params(PageQuery),
    responses((status = 200, body = Page<AdmittedUser>)),
)]
async fn list_client_users(
    Allowed(narthex, permit): Allowed<Global<ClientsRead>>,
    Path(id): Path<ClientId>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<AdmittedUser>>> {
    Ok(Json(
        narthex.clients().list_admitted(&permit, &id, &page).await?,
    ))
}

/// Shows what a client would be told of a user. It also takes `narthex.users:read`.
#[utoipa::path(get, path = "/clients/{client}/claims/{user}", responses((status = 200, body = ClaimsPreview)))]
async fn preview_claims(
    Allowed(narthex, permit): Allowed<Global<ClientsRead>>,
    Path((id, user)): Path<(ClientId, Name)>,
) -> ApiResult<Json<ClaimsPreview>> {
    Ok(Json(
        narthex.oauth().preview_claims(&permit, &id, &user).await?,
    ))
}

/// Lists the consents that a user has given.
#[utoipa::path(
    get, path = "/users/{id}/consents", params(PageQuery),
    responses((status = 200, body = Page<Consent>)),
)]
async fn list_consents(
    Allowed(narthex, permit): Allowed<OnUser<UsersRead>>,
    Query(page): Query<PageQuery>,
) -> ApiResult<Json<Page<Consent>>> {
    Ok(Json(narthex.oauth().list_consents(&permit, &page).await?))
}

/// Withdraws a consent, and ends what its client has of that user for that app.
#[utoipa::path(delete, path = "/users/{id}/consents/{consent_id}", responses((status = 204)))]
async fn withdraw_consent(
    Allowed(narthex, permit): Allowed<ChangeUser>,
    Path((_, consent)): Path<(UserRef, ConsentId)>,
) -> ApiResult<NoContent> {
    narthex.oauth().withdraw_consent(&permit, consent).await?;
    Ok(NoContent)
}

/// Lets in, as the caller, the device that shows a code; or turns it away.
#[utoipa::path(post, path = "/auth/device", request_body = DeviceAnswer, responses((status = 204)))]
async fn answer_device(
    Allowed(narthex, permit): Allowed<OwnAccount>,
    Json(body): Json<DeviceAnswer>,
) -> ApiResult<NoContent> {
    narthex.oauth().answer_device(&permit, &body).await?;
    Ok(NoContent)
}
