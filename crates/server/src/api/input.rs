//! Extractors for a request's body, query and path. What they refuse is a problem that names the field.

use std::str::FromStr;

use axum::{
    body::Bytes,
    extract::{FromRequest, FromRequestParts, Request},
    http::request::Parts,
    response::{IntoResponse, Response},
};
use futures_util::future::BoxFuture;
use narthex_client::UserId;
use narthex_core::{Caller, Error, Result};
use narthex_http::{
    body,
    problem::{ApiError, ApiResult},
};
use narthex_policy::Invalid;
use serde::{Serialize, de::DeserializeOwned};
use serde_with::DeserializeFromStr;

/// A JSON body. None at all counts as `{}`.
pub(super) struct Json<T>(pub(super) T);

impl<T: DeserializeOwned, S: Sync> FromRequest<S> for Json<T> {
    type Rejection = ApiError;

    async fn from_request(request: Request, _: &S) -> ApiResult<Self> {
        Ok(Self(body::parse_json(&read_json(request).await?)?))
    }
}

/// Apart from the parsing, so that it is not compiled for each type of body.
fn read_json(request: Request) -> BoxFuture<'static, Result<Bytes>> {
    Box::pin(async {
        let (parts, body) = request.into_parts();
        let bytes = body::read(body).await?;
        if bytes.is_empty() {
            return Ok(Bytes::from_static(b"{}"));
        }
        body::ensure_type(&parts.headers, "application/json")?;
        Ok(bytes)
    })
}

impl<T: Serialize> IntoResponse for Json<T> {
    fn into_response(self) -> Response {
        axum::Json(self.0).into_response()
    }
}

pub(super) struct Query<T>(pub(super) T);

impl<T: DeserializeOwned, S: Sync> FromRequestParts<S> for Query<T> {
    type Rejection = ApiError;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> ApiResult<Self> {
        let query = parts.uri.query().unwrap_or_default();
        Ok(Self(body::parse_pairs(query.as_bytes())?))
    }
}

pub(super) struct Path<T>(pub(super) T);

impl<T: DeserializeOwned + Send, S: Send + Sync> FromRequestParts<S> for Path<T> {
    type Rejection = ApiError;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> ApiResult<Self> {
        match axum::extract::Path::from_request_parts(parts, state).await {
            Ok(axum::extract::Path(value)) => Ok(Self(value)),
            Err(rejection) => Err(Error::invalid(rejection.body_text()).into()),
        }
    }
}

/// A user's id in a path, or `me`.
#[derive(Clone, Copy, DeserializeFromStr)]
pub(super) enum UserRef {
    Me,
    Id(UserId),
}

impl UserRef {
    pub(super) fn id(self, caller: &Caller) -> Result<UserId> {
        match self {
            Self::Me => caller.actor().user_id(),
            Self::Id(id) => Ok(id),
        }
    }
}

impl FromStr for UserRef {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        match text {
            "me" => Ok(Self::Me),
            id => id.parse().map(Self::Id),
        }
    }
}
