//! The tower layer, and refusals as responses.

use std::{
    pin::Pin,
    sync::Arc,
    task::{Context, Poll},
};

use axum::{
    Extension, Json,
    extract::{OriginalUri, Request},
    http::{
        HeaderValue, StatusCode,
        header::{AUTHORIZATION, CONTENT_TYPE, WWW_AUTHENTICATE},
        request::Parts,
    },
    response::{IntoResponse, Redirect, Response},
};
use narthex_client::{AppCheck, AppRequest, Code, Problem};
use tower_layer::Layer;
use tower_service::Service;

use super::{Caller, Guard};
use crate::Refusal;

/// A service behind a [`Guard`].
#[derive(Clone)]
pub struct Guarded<S> {
    guard: Guard,
    inner: S,
}

impl<S> Layer<S> for Guard {
    type Service = Guarded<S>;

    fn layer(&self, inner: S) -> Guarded<S> {
        self.warn_at_start();
        let guard = self.clone();
        Guarded { guard, inner }
    }
}

impl<S> Service<Request> for Guarded<S>
where
    S: Service<Request, Response = Response, Future: Send> + Clone + Send + 'static,
{
    type Response = Response;
    type Error = S::Error;
    type Future = Pin<Box<dyn Future<Output = Result<Response, S::Error>> + Send>>;

    fn poll_ready(&mut self, context: &mut Context<'_>) -> Poll<Result<(), S::Error>> {
        self.inner.poll_ready(context)
    }

    fn call(&mut self, request: Request) -> Self::Future {
        // The one that was polled ready takes the call, and its clone stays behind.
        let Self { guard, mut inner } = std::mem::replace(self, self.clone());
        Box::pin(async move {
            let (mut parts, body) = request.into_parts();
            let had_bearer = parts.headers.contains_key(AUTHORIZATION);
            let response = match guard.admit(&parts).await {
                Ok(caller) => {
                    parts.extensions.insert(caller);
                    inner.call(Request::from_parts(parts, body)).await?
                }
                Err(refusal) => refusal,
            };
            Ok(guard.challenge(response, had_bearer))
        })
    }
}

impl Guard {
    /// Completes a refusal, be it the layer's own or a handler's.
    fn challenge(&self, mut response: Response, had_bearer: bool) -> Response {
        if let (Some(resource), Some(refusal)) =
            (&self.resource, response.extensions().get::<Refusal>())
            && let Some(challenge) =
                resource.challenge(refusal.code(), had_bearer, refusal.missing_scope.as_ref())
            && let Ok(challenge) = challenge.try_into()
        {
            response.headers_mut().insert(WWW_AUTHENTICATE, challenge);
        }
        response
    }

    async fn admit(&self, parts: &Parts) -> Result<Caller, Response> {
        // Inside a nested router the URI has lost its prefix, which the file's patterns have.
        let uri = parts
            .extensions
            .get()
            .map_or(&parts.uri, |OriginalUri(uri)| uri);
        let presented = self
            .decider
            .present(parts, uri)
            .map_err(IntoResponse::into_response)?;
        let presented = Arc::new(presented);
        let mut check = AppCheck::default();
        let request = Some(AppRequest::new(parts.method.as_str(), uri.path()));
        match self.applies_routes {
            true => check.gate = request,
            false => check.request = request,
        }
        let admitted = Caller::admit(self, Arc::clone(&presented), check).await;
        admitted.map_err(|refusal| {
            let next = match refusal.code() {
                Code::Unauthenticated => presented.sign_in_url.as_deref(),
                Code::TwoFactorRequired => presented.two_factor_url.as_deref(),
                _ => None,
            };
            next.map_or_else(
                || refusal.into_response(),
                |url| Redirect::to(url).into_response(),
            )
        })
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let problem = Problem::new(self.code(), &self);
        let status =
            StatusCode::from_u16(problem.status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
        let kind = [(CONTENT_TYPE, "application/problem+json")];
        let mut response = (status, kind, Extension(self), Json(problem)).into_response();
        if status == StatusCode::UNAUTHORIZED {
            response
                .headers_mut()
                .insert(WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
        }
        response
    }
}
