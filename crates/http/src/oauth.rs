//! The OAuth endpoints that programs call. Those that people see are among the pages.

use axum::{
    Json, Router,
    extract::{Request, State},
    http::{
        HeaderValue, Method, StatusCode,
        header::{
            ACCESS_CONTROL_ALLOW_HEADERS, ACCESS_CONTROL_ALLOW_METHODS,
            ACCESS_CONTROL_ALLOW_ORIGIN, ACCESS_CONTROL_EXPOSE_HEADERS, ACCESS_CONTROL_MAX_AGE,
            AUTHORIZATION, CACHE_CONTROL, CONTENT_TYPE, PRAGMA, WWW_AUTHENTICATE,
        },
        request::Parts,
    },
    response::{IntoResponse, Response},
    routing::{MethodRouter, any},
};
use narthex_client::{Code, OAuthCode, OAuthProblem, Secret};
use narthex_core::{ClientRequest, Error, Narthex, Parameters, Result};
use narthex_guard::ProtectedResource;
use serde::Deserialize;

use crate::{Shared, body, headers, peer, problem};

const TOKEN: &str = "/oauth/token";
const INTROSPECT: &str = "/oauth/introspect";
const AUTHORIZATION_SERVER: &str = "/.well-known/oauth-authorization-server";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Endpoint {
    Discovery,
    Keys,
    Resource,
    Token,
    Introspect,
    Revoke,
    Device,
    Userinfo,
    Register,
}

impl Endpoint {
    /// The one at `path`, if it is one that machines call all day.
    pub fn busy_at(path: &str) -> Option<Self> {
        match path {
            TOKEN => Some(Self::Token),
            INTROSPECT => Some(Self::Introspect),
            _ => None,
        }
    }
}

pub fn routes(narthex: &Narthex) -> Router<Shared> {
    Router::new()
        .route(
            "/.well-known/openid-configuration",
            serve(Endpoint::Discovery),
        )
        .route("/.well-known/jwks.json", serve(Endpoint::Keys))
        .route(TOKEN, serve(Endpoint::Token))
        .route(INTROSPECT, serve(Endpoint::Introspect))
        .route("/oauth/revoke", serve(Endpoint::Revoke))
        .route("/oauth/device_authorization", serve(Endpoint::Device))
        .route("/oauth/userinfo", serve(Endpoint::Userinfo))
        .route("/oauth/register", serve(Endpoint::Register))
        .merge(routes_at_root(narthex))
}

/// The documents whose place is at the root of a host, with the path after them (RFC 8414, section 3.1).
pub fn routes_at_root(narthex: &Narthex) -> Router<Shared> {
    let config = narthex.config();
    let (resource, path) = (ProtectedResource::WELL_KNOWN, config.public_url().path());
    let router = Router::new()
        .route(AUTHORIZATION_SERVER, serve(Endpoint::Discovery))
        .route(resource, serve(Endpoint::Resource))
        .route(&format!("{resource}/"), serve(Endpoint::Resource))
        .route(&format!("{resource}/{{*path}}"), serve(Endpoint::Resource));
    match path {
        "" => router,
        path => router.route(
            &[AUTHORIZATION_SERVER, path].concat(),
            serve(Endpoint::Discovery),
        ),
    }
}

fn serve(endpoint: Endpoint) -> MethodRouter<Shared> {
    any(
        async move |State(narthex): State<Shared>, request: Request| {
            respond(&narthex, endpoint, request).await
        },
    )
}

/// None of these reads a cookie, so any site's scripts may call them.
pub(crate) async fn respond(narthex: &Narthex, endpoint: Endpoint, request: Request) -> Response {
    let (parts, body) = request.into_parts();
    let answered = async {
        // The whole body first, so that a client is authenticated at the moment of acting.
        let body = body::read(body).await?;
        answer(narthex, endpoint, &parts, &body).await
    };
    let mut response = answered
        .await
        .unwrap_or_else(|error| refuse(&error, &parts));
    let headers = response.headers_mut();
    headers.insert(ACCESS_CONTROL_ALLOW_ORIGIN, HeaderValue::from_static("*"));
    headers
        .entry(CACHE_CONTROL)
        .or_insert(HeaderValue::from_static("no-store"));
    if endpoint == Endpoint::Token {
        headers.insert(PRAGMA, HeaderValue::from_static("no-cache"));
    }
    response
}

async fn answer(
    narthex: &Narthex,
    endpoint: Endpoint,
    parts: &Parts,
    body: &[u8],
) -> Result<Response> {
    use Endpoint::{
        Device, Discovery, Introspect, Keys, Register, Resource, Revoke, Token, Userinfo,
    };
    let request = || client_request(narthex, parts, body);
    Ok(match (&parts.method, endpoint) {
        (&Method::POST, Token) => {
            Json(narthex.oauth().grant_tokens(&request()?).await?).into_response()
        }
        (&Method::POST, Introspect) => {
            let json = HeaderValue::from_static("application/json");
            (
                [(CONTENT_TYPE, json)],
                narthex.oauth().introspect(&request()?).await?,
            )
                .into_response()
        }
        (&Method::POST, Revoke) => narthex.oauth().revoke(&request()?).await?.into_response(),
        (&Method::POST, Device) => {
            Json(narthex.oauth().authorize_device(&request()?).await?).into_response()
        }
        (&Method::POST, Register) => {
            body::ensure_type(&parts.headers, "application/json")?;
            let sender = peer::sender(&narthex.config(), parts)?;
            (
                StatusCode::CREATED,
                Json(narthex.clients().register(&sender, body).await?),
            )
                .into_response()
        }
        (&Method::GET | &Method::POST, Userinfo) => Json(
            narthex
                .oauth()
                .userinfo(bearer(parts, body)?.expose())
                .await?,
        )
        .into_response(),
        (&Method::GET | &Method::HEAD, Discovery) => {
            Json(narthex.oauth().discovery()).into_response()
        }
        // A new key signs at once, so a verifier that meets an unknown `kid` must get a fresh set.
        (&Method::GET | &Method::HEAD, Keys) => (
            [(CACHE_CONTROL, "no-cache")],
            Json(narthex.signing_keys().jwks().await?),
        )
            .into_response(),
        (&Method::GET | &Method::HEAD, Resource) => {
            let host = peer::site(&narthex.config(), parts)?;
            let path = parts
                .uri
                .path()
                .strip_prefix(ProtectedResource::WELL_KNOWN)
                .unwrap_or_default();
            Json(narthex.gate().resource_metadata(host, path)?).into_response()
        }
        (&Method::OPTIONS, _) => {
            // `*` does not stand for `Authorization`.
            let allowed = [
                (ACCESS_CONTROL_ALLOW_HEADERS, "authorization, *"),
                (ACCESS_CONTROL_ALLOW_METHODS, "GET, POST"),
                (ACCESS_CONTROL_MAX_AGE, "7200"),
            ];
            (StatusCode::NO_CONTENT, allowed).into_response()
        }
        (method, _) => {
            return Err(Error::new(
                Code::MethodNotAllowed,
                format!("this endpoint does not take {method}"),
            ));
        }
    })
}

fn client_request<'a>(
    narthex: &Narthex,
    parts: &'a Parts,
    body: &'a [u8],
) -> Result<ClientRequest<'a>> {
    let form = body::ensure_type(&parts.headers, body::FORM);
    form.map_err(|wrong| Error::invalid(wrong.to_string()))?;
    let (sender, authorization) = (
        peer::sender(&narthex.config(), parts)?,
        headers::single(&parts.headers, &AUTHORIZATION)?,
    );
    Ok(ClientRequest::new(
        sender,
        authorization,
        Parameters::parse(body)?,
    ))
}

/// From the header or from a form (RFC 6750, section 2).
fn bearer(parts: &Parts, body: &[u8]) -> Result<Secret> {
    #[derive(Deserialize)]
    struct UserinfoForm {
        access_token: Option<Secret>,
    }

    match (
        headers::bearer(&parts.headers)?,
        body::parse_pairs::<UserinfoForm>(body)?.access_token,
    ) {
        (Some(token), None) => Ok(token.into()),
        (None, Some(token)) => Ok(token),
        (None, None) => Err(Error::new(
            Code::Unauthenticated,
            "send a token as `Authorization: Bearer`",
        )),
        (Some(_), Some(_)) => Err(Error::invalid("the token is sent in two ways")),
    }
}

fn refuse(error: &Error, parts: &Parts) -> Response {
    let code = error.oauth_code();
    let mut response =
        problem::with_error_status(error, Json(OAuthProblem::new(code, error)).into_response());
    let had_credentials = parts.headers.contains_key(AUTHORIZATION);
    let challenge = match code {
        OAuthCode::InvalidClient if had_credentials => r#"Basic realm="narthex""#,
        OAuthCode::InvalidToken if had_credentials => r#"Bearer error="invalid_token""#,
        OAuthCode::InsufficientScope => r#"Bearer error="insufficient_scope""#,
        OAuthCode::InvalidClient => {
            // A challenge would have a browser ask its user for a password (RFC 6749, section 5.2).
            response.headers_mut().remove(WWW_AUTHENTICATE);
            return response;
        }
        _ => return response,
    };
    let headers = response.headers_mut();
    headers.insert(WWW_AUTHENTICATE, HeaderValue::from_static(challenge));
    headers.insert(ACCESS_CONTROL_EXPOSE_HEADERS, WWW_AUTHENTICATE.into());
    response
}
