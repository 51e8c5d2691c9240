//! Gives each request its id, and counts it.

use axum::{
    extract::{Request, State},
    middleware::Next,
    response::Response,
};
use narthex_core::Narthex;
use tracing::Instrument;

use crate::{
    Shared,
    metrics::{self, Area},
    peer, request_id,
};

pub async fn layer(State(narthex): State<Shared>, request: Request, next: Next) -> Response {
    measure(&narthex, request, |request| next.run(request)).await
}

pub async fn measure<F: Future<Output = Response>>(
    narthex: &Narthex,
    request: Request,
    answer: impl FnOnce(Request) -> F,
) -> Response {
    let ((parts, body), clock) = (request.into_parts(), narthex.platform().clock());
    let (id, began) = (
        request_id::of(narthex, peer::peer(&parts).ok(), &parts.headers),
        clock.elapsed(),
    );
    // The query may hold a secret.
    let (area, line) = (
        Area::of(parts.uri.path()),
        tracing::enabled!(tracing::Level::DEBUG)
            .then(|| format!("{} {}", parts.method, parts.uri.path())),
    );
    let span = id.span();
    let mut response = answer(Request::from_parts(parts, body))
        .instrument(span.clone())
        .await;
    let (status, took) = (response.status(), clock.elapsed() - began);
    metrics::count(area, status, took);
    if let Some(line) = line {
        tracing::debug!(parent: &span, status = status.as_u16(), ?took, "{line}");
    }
    response.headers_mut().insert(&request_id::HEADER, id.0);
    response
}
