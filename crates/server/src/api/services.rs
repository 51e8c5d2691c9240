//! Services and enrollment tokens, for each of the two tiers.

use axum::response::NoContent;
use narthex_client::{
    EnrollmentToken, EnrollmentTokenId, IssuedEnrollmentToken, NewEnrollmentToken, Page, PageQuery,
    Service, ServiceId, ServicePatch, ServiceQuery,
};
use narthex_core::need::{EnrollmentRead, EnrollmentWrite, InTier, OfProjects, OfSystem, Tier};
use narthex_http::problem::ApiResult;

use super::{
    Created, Operations,
    caller::Allowed,
    created,
    input::{Json, Path, Query},
};

pub(super) fn operations() -> Operations {
    of_projects::operations().merge(of_system::operations())
}

/// A module of one tier's handlers. The OpenAPI document wants each path and name as a literal.
macro_rules! tier {
    (
        mod $module:ident: $tier:ty;
        $services:literal { $list:ident }
        $service:literal { $get:ident, $update:ident, $remove:ident }
        $approval:literal { $approve:ident }
        $rejection:literal { $reject:ident }
        $tokens:literal { $list_tokens:ident, $create_token:ident }
        $token:literal { $revoke_token:ident }
    ) => {
        mod $module {
            use super::*;

            type May<R> = Allowed<InTier<$tier, R>>;

            pub(super) fn operations() -> Operations {
                operations!(
                    $list,
                    $get,
                    $update,
                    $remove,
                    $approve,
                    $reject,
                    $list_tokens,
                    $create_token,
                    $revoke_token
                )
            }

            /// Lists the services that the caller may see, oldest first.
            #[utoipa::path(
                                        get, path = $services, params(ServiceQuery),
                                        responses((status = 200, body = Page<Service>)),
                                    )]
            async fn $list(
                Allowed(narthex, permit): May<<$tier as Tier>::Read>,
                Query(filter): Query<ServiceQuery>,
            ) -> ApiResult<Json<Page<Service>>> {
                Ok(Json(narthex.services().list(&permit, filter).await?))
            }

            /// Gets a service.
            #[utoipa::path(get, path = $service, responses((status = 200, body = Service)))]
            async fn $get(
                Allowed(narthex, permit): May<<$tier as Tier>::Read>,
                Path(id): Path<ServiceId>,
            ) -> ApiResult<Json<Service>> {
                Ok(Json(narthex.services().get(&permit, id).await?))
            }

            /// Changes a service's name, ping interval or grants.
            #[utoipa::path(
                                        patch, path = $service, request_body = ServicePatch,
                                        responses((status = 200, body = Service)),
                                    )]
            async fn $update(
                Allowed(narthex, permit): May<<$tier as Tier>::Update>,
                Path(id): Path<ServiceId>,
                Json(body): Json<ServicePatch>,
            ) -> ApiResult<Json<Service>> {
                Ok(Json(narthex.services().update(&permit, id, body).await?))
            }

            /// Removes a service. Its certificates are revoked, and its sockets close.
            #[utoipa::path(delete, path = $service, responses((status = 204)))]
            async fn $remove(
                Allowed(narthex, permit): May<<$tier as Tier>::Remove>,
                Path(id): Path<ServiceId>,
            ) -> ApiResult<NoContent> {
                narthex.services().remove(&permit, id).await?;
                Ok(NoContent)
            }

            /// Lets a service have certificates.
            #[utoipa::path(post, path = $approval, responses((status = 200, body = Service)))]
            async fn $approve(
                Allowed(narthex, permit): May<<$tier as Tier>::Approve>,
                Path(id): Path<ServiceId>,
            ) -> ApiResult<Json<Service>> {
                Ok(Json(narthex.services().approve(&permit, id).await?))
            }

            /// Turns away a service that is waiting.
            #[utoipa::path(post, path = $rejection, responses((status = 200, body = Service)))]
            async fn $reject(
                Allowed(narthex, permit): May<<$tier as Tier>::Reject>,
                Path(id): Path<ServiceId>,
            ) -> ApiResult<Json<Service>> {
                Ok(Json(narthex.services().reject(&permit, id).await?))
            }

            /// Lists the enrollment tokens that the caller may see, with their uses.
            #[utoipa::path(
                                        get, path = $tokens, params(PageQuery),
                                        responses((status = 200, body = Page<EnrollmentToken>)),
                                    )]
            async fn $list_tokens(
                Allowed(narthex, permit): May<EnrollmentRead>,
                Query(page): Query<PageQuery>,
            ) -> ApiResult<Json<Page<EnrollmentToken>>> {
                Ok(Json(narthex.services().list_enrollment_tokens(&permit, &page).await?))
            }

            /// Makes an enrollment token. Its secret is shown this once.
            #[utoipa::path(
                                        post, path = $tokens, request_body = NewEnrollmentToken,
                                        responses((status = 201, body = IssuedEnrollmentToken)),
                                    )]
            async fn $create_token(
                Allowed(narthex, permit): May<EnrollmentWrite>,
                Json(body): Json<NewEnrollmentToken>,
            ) -> ApiResult<Created<IssuedEnrollmentToken>> {
                Ok(created(
                    narthex.services().create_enrollment_token(&permit, body).await?,
                ))
            }

            /// Revokes an enrollment token. The services that it approved stay.
            #[utoipa::path(delete, path = $token, responses((status = 204)))]
            async fn $revoke_token(
                Allowed(narthex, permit): May<EnrollmentWrite>,
                Path(id): Path<EnrollmentTokenId>,
            ) -> ApiResult<NoContent> {
                narthex.services().revoke_enrollment_token(&permit, id).await?;
                Ok(NoContent)
            }
        }
    };
}

tier! {
    mod of_projects: OfProjects;
    "/services" { list_services }
    "/services/{id}" { get_service, update_service, remove_service }
    "/services/{id}/approve" { approve_service }
    "/services/{id}/reject" { reject_service }
    "/enrollment-tokens" { list_enrollment_tokens, create_enrollment_token }
    "/enrollment-tokens/{id}" { revoke_enrollment_token }
}

tier! {
    mod of_system: OfSystem;
    "/system-services" { list_system_services }
    "/system-services/{id}" { get_system_service, update_system_service, remove_system_service }
    "/system-services/{id}/approve" { approve_system_service }
    "/system-services/{id}/reject" { reject_system_service }
    "/system-enrollment-tokens" { list_system_enrollment_tokens, create_system_enrollment_token }
    "/system-enrollment-tokens/{id}" { revoke_system_enrollment_token }
}
