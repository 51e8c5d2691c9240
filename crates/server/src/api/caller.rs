//! The extractors that say who may call a route. Every handler takes one, first.

use axum::{extract::FromRequestParts, http::request::Parts};
use futures_util::future::BoxFuture;
use narthex_client::{Code, UserId};
use narthex_core::{
    Actor, AppCaller, Caller, Error, Narthex, Permit, Result, Sender,
    need::{Need, SignedIn},
    same,
};
use narthex_http::{
    Shared, cookies,
    cookies::Cookie,
    credentials, headers,
    headers::{X_API_KEY, X_CSRF_TOKEN},
    peer,
    problem::{ApiError, ApiResult},
};
use narthex_policy::Slug;
use serde::Deserialize;

use super::input::{Path, Query, UserRef};

/// What a route asks of its callers, as the OpenAPI document states it.
pub(super) trait Access {
    const ALLOWS_SELF: bool = false;

    fn permission() -> &'static str;
}

/// Anyone.
pub(super) struct Public(pub(super) Shared, pub(super) Sender);

impl Access for Public {
    fn permission() -> &'static str {
        "public"
    }
}

impl FromRequestParts<Shared> for Public {
    type Rejection = ApiError;

    async fn from_request_parts(parts: &mut Parts, narthex: &Shared) -> ApiResult<Self> {
        Ok(Self(
            narthex.clone(),
            peer::sender(&narthex.config(), parts)?,
        ))
    }
}

/// A caller who meets the need `N`.
pub(super) struct Allowed<N: Need>(pub(super) Shared, pub(super) Permit<N>);

impl<N: Need> Access for Allowed<N> {
    const ALLOWS_SELF: bool = N::ALLOWS_SELF;

    fn permission() -> &'static str {
        N::permission()
    }
}

impl<N: Need<Target: FromUrl>> FromRequestParts<Shared> for Allowed<N> {
    type Rejection = ApiError;

    async fn from_request_parts(parts: &mut Parts, narthex: &Shared) -> ApiResult<Self> {
        let caller = identify(narthex, parts).await?;
        let target = N::Target::read(parts, &caller).await?;
        Ok(Self(narthex.clone(), narthex.permit(caller, target).await?))
    }
}

/// A caller who has a session, and may name it by its refresh token in place of a credential.
pub(super) struct SessionHolder {
    pub(super) public: Public,
    pub(super) signed_in: ApiResult<Allowed<SignedIn>>,
}

impl Access for SessionHolder {
    fn permission() -> &'static str {
        SignedIn::permission()
    }
}

impl FromRequestParts<Shared> for SessionHolder {
    type Rejection = ApiError;

    async fn from_request_parts(parts: &mut Parts, narthex: &Shared) -> ApiResult<Self> {
        Ok(Self {
            public: Public::from_request_parts(parts, narthex).await?,
            signed_in: Allowed::from_request_parts(parts, narthex).await,
        })
    }
}

/// A caller of the app in the path.
pub(super) struct AtApp(pub(super) Shared, pub(super) AppCaller);

impl Access for AtApp {
    fn permission() -> &'static str {
        SignedIn::permission()
    }
}

impl FromRequestParts<Shared> for AtApp {
    type Rejection = ApiError;

    async fn from_request_parts(parts: &mut Parts, narthex: &Shared) -> ApiResult<Self> {
        let Path(name) = Path::<String>::from_request_parts(parts, &()).await?;
        let Some(app) = narthex.apps().named(&name) else {
            authenticate(narthex, parts).await?;
            return Err(Error::new(Code::NotFound, "there is no such app").into());
        };
        let site = narthex
            .gate()
            .site_of(&app, peer::site(&narthex.config(), parts)?);
        let sender =
            peer::sender_behind(&narthex.config(), peer::peer(parts)?, &parts.headers, None);
        let mut shown = credentials::read(&site, sender, &parts.headers)?;
        let certificate = peer::certificate(&narthex.config(), parts)?;
        shown.certificate = certificate.as_ref();
        Ok(Self(
            narthex.clone(),
            narthex.gate().caller_at(&site, &shown).await,
        ))
    }
}

/// Boxed, or each handler's future would hold all the ways to authenticate.
fn identify<'a>(narthex: &'a Narthex, parts: &'a Parts) -> BoxFuture<'a, Result<Caller>> {
    Box::pin(async move {
        let actor = authenticate(narthex, parts).await?;
        Ok(Caller::new(actor, peer::sender(&narthex.config(), parts)?))
    })
}

async fn authenticate(narthex: &Narthex, parts: &Parts) -> Result<Actor> {
    let headers = &parts.headers;
    let address = peer::sender_address(&narthex.config(), peer::peer(parts)?, headers);
    if let Some(bearer) = headers::bearer(headers)? {
        return narthex.authenticator().bearer(address, bearer).await;
    }
    if let Some(key) = headers::single(headers, &X_API_KEY)? {
        return narthex.authenticator().static_key(address, key).await;
    }
    let Some(cookie) = Cookie::session(narthex.config().public_url()).get(headers) else {
        if let Some(certificate) = peer::certificate(&narthex.config(), parts)? {
            return narthex.authenticator().certificate(&certificate).await;
        }
        let detail = "send a token as `Authorization: Bearer`";
        return Err(Error::new(Code::Unauthenticated, detail));
    };
    let actor = narthex.authenticator().page_cookie(cookie).await?;
    let shown = headers::single(headers, &X_CSRF_TOKEN)?;
    if parts.method.is_safe() || shown.is_some_and(|t| same(t, &cookies::csrf_token(cookie))) {
        return Ok(actor);
    }
    let detail = "with the session cookie, a change needs the page's CSRF token as X-CSRFToken";
    Err(Error::new(Code::Csrf, detail))
}

/// A need's target, as a route's URL names it.
pub(super) trait FromUrl: Sized {
    fn read(parts: &mut Parts, caller: &Caller) -> impl Future<Output = ApiResult<Self>> + Send;
}

impl FromUrl for () {
    async fn read(_: &mut Parts, _: &Caller) -> ApiResult<()> {
        Ok(())
    }
}

impl FromUrl for UserId {
    async fn read(parts: &mut Parts, caller: &Caller) -> ApiResult<Self> {
        #[derive(Deserialize)]
        struct Params {
            id: UserRef,
        }
        let Path(Params { id }) = Path::from_request_parts(parts, &()).await?;
        Ok(id.id(caller)?)
    }
}

impl FromUrl for Slug {
    async fn read(parts: &mut Parts, _: &Caller) -> ApiResult<Self> {
        #[derive(Deserialize)]
        struct Params {
            slug: Slug,
        }
        let Path(Params { slug }) = Path::from_request_parts(parts, &()).await?;
        Ok(slug)
    }
}

impl FromUrl for Option<Slug> {
    async fn read(parts: &mut Parts, _: &Caller) -> ApiResult<Self> {
        #[derive(Deserialize)]
        struct Params {
            project: Option<Slug>,
        }
        let Query(Params { project }) = Query::from_request_parts(parts, &()).await?;
        Ok(project)
    }
}
