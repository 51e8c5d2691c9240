//! The OpenAPI document. What all operations have in common is added here, once.

mod values;

use std::sync::Arc;

use axum::{extract::Request, handler::Handler, middleware::map_request, routing::MethodRouter};
use narthex_client::Problem;
use narthex_core::{Config, Error};
use narthex_http::{Shared, problem::ApiError};
use serde_json::json;
use utoipa::{
    OpenApi,
    openapi::{
        self, Content, ObjectBuilder, Ref, RefOr, Required, ResponseBuilder, SchemaFormat, Server,
        Type,
        path::{Operation, ParameterBuilder, ParameterIn},
        security::{Http, HttpAuthScheme, SecurityRequirement, SecurityScheme},
    },
};
use utoipa_axum::router::UtoipaMethodRouter;

use super::caller::Access;

#[derive(OpenApi)]
#[openapi(
    info(
        title = "Narthex",
        description = "Each operation's `x-required-permission` is a permission, `self` for any \
                       signed-in caller, or `public`. Where `x-allows-self` is set, users need no \
                       permission for their own account."
    ),
    components(schemas(Problem))
)]
struct BaseDocument;

/// The document without its operations.
pub(super) fn frame(config: &Config) -> openapi::OpenApi {
    let mut document = BaseDocument::openapi();
    document.servers = Some(vec![Server::new(config.public_url().as_str())]);
    let bearer = SecurityScheme::Http(Http::new(HttpAuthScheme::Bearer));
    let components = document.components.get_or_insert_default();
    components.add_security_scheme("bearer", bearer);
    document
}

/// The whole document, as it is served.
pub(super) fn to_json(document: &openapi::OpenApi) -> serde_json::Result<String> {
    let mut document = serde_json::to_value(document)?;
    values::describe(&mut document);
    Ok(document.to_string())
}

/// A handler's arguments, as axum lists them: a marker, the [`Access`], and the rest.
pub(super) trait Arguments {
    type Access: Access;
}

macro_rules! arguments {
    ($(($($rest:ident),*))*) => {$(
        impl<Marker, A: Access, $($rest),*> Arguments for (Marker, A, $($rest),*) {
            type Access = A;
        }
    )*};
}

arguments!(()(B)(B, C));

/// An [`Access`] as a value, so that what describes it is compiled once.
#[derive(Clone, Copy)]
pub(super) struct RequiredAccess {
    permission: &'static str,
    allows_self: bool,
}

/// What a handler's first argument asks of its callers.
pub(super) fn access_of<T: Arguments>(_handler: impl Handler<T, Shared>) -> RequiredAccess {
    RequiredAccess {
        permission: T::Access::permission(),
        allows_self: T::Access::ALLOWS_SELF,
    }
}

/// Completes a handler's description from its access and its path.
pub(super) fn declare(
    mut route: UtoipaMethodRouter<Shared>,
    access: RequiredAccess,
) -> UtoipaMethodRouter<Shared> {
    let mut in_query = Vec::new();
    for (path, item) in &mut route.1.paths {
        let methods = [
            &mut item.get,
            &mut item.post,
            &mut item.put,
            &mut item.patch,
            &mut item.delete,
        ];
        for operation in methods.into_iter().flatten() {
            in_query.extend(
                operation
                    .parameters
                    .iter()
                    .flatten()
                    .filter_map(|parameter| match parameter {
                        RefOr::T(parameter) => Some(parameter.name.clone()),
                        RefOr::Ref(_) => None,
                    }),
            );
            describe_access(operation, access);
            describe_path(operation, path);
        }
    }
    (route.0, route.1, refusing_all_but(in_query.into(), route.2))
}

/// A parameter that a route passed over could turn a narrow request into a wide one.
fn refusing_all_but(known: Arc<[String]>, route: MethodRouter<Shared>) -> MethodRouter<Shared> {
    route.route_layer(map_request(move |request: Request| {
        let mut names =
            form_urlencoded::parse(request.uri().query().unwrap_or_default().as_bytes())
                .map(|(name, _)| name);
        let unknown = names.find(|name| !known.iter().any(|known| known == name));
        let refusal = unknown.map(|name| {
            Error::invalid(format!(
                "unknown field `{:.64}` in the query, which takes {known:?}",
                name.escape_debug().to_string()
            ))
        });
        std::future::ready(refusal.map_or(Ok(request), |refusal| Err(ApiError(refusal))))
    }))
}

fn describe_access(operation: &mut Operation, access: RequiredAccess) {
    let extensions = operation.extensions.get_or_insert_default();
    extensions.insert("x-required-permission".to_owned(), json!(access.permission));
    if access.allows_self {
        extensions.insert("x-allows-self".to_owned(), json!(true));
    }
    let mut problems = vec![("default", "The request was refused, or failed.")];
    if access.permission != "public" {
        operation.security = Some(vec![SecurityRequirement::new("bearer", [""; 0])]);
        problems.push(("401", "There is no valid credential."));
        problems.push(("403", "The caller is not allowed."));
    }
    for (status, description) in problems {
        let problem = Content::new(Some(Ref::from_schema_name("Problem")));
        let response = ResponseBuilder::new().description(description);
        let response = response
            .content("application/problem+json", problem)
            .build();
        operation
            .responses
            .responses
            .insert(status.to_owned(), response.into());
    }
}

fn describe_path(operation: &mut Operation, path: &str) {
    let segments = path.split('/');
    let names = segments.filter_map(|segment| segment.strip_prefix('{')?.strip_suffix('}'));
    for name in names {
        let is_user = name == "user_id" || (name == "id" && path.starts_with("/users/"));
        let is_uuid = name.ends_with("id") && !is_user;
        let format = is_uuid.then(|| SchemaFormat::Custom("uuid".to_owned()));
        let parameter = ParameterBuilder::new()
            .name(name)
            .parameter_in(ParameterIn::Path)
            .required(Required::True)
            .description(is_user.then_some("A user's id, or `me`."))
            .schema(Some(
                ObjectBuilder::new()
                    .schema_type(Type::String)
                    .format(format),
            ));
        let parameters = operation.parameters.get_or_insert_default();
        parameters.push(parameter.build().into());
    }
}
