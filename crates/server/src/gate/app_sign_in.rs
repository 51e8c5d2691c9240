//! The steps by which a browser gets an app's cookie, when the proxy asks the gate about one instead
//! of sending it to Narthex. Judged as the app's own pages, they would send the browser in circles.

use std::net::{IpAddr, SocketAddr};

use axum::{
    body::Body,
    extract::{ConnectInfo, Request, State},
    http::{HeaderMap, HeaderValue, header::LOCATION},
    response::{IntoResponse, Response},
};
use futures_util::future::BoxFuture;
use narthex_client::Code;
use narthex_core::{App, Error, Result};

use super::OriginalRequest;
use crate::{
    Shared,
    pages::{self, Step},
    problem::ApiError,
};

/// Takes the step, for a proxy that hands any answer but a 2xx to the client. No step gives a 2xx.
///
/// The future is boxed, so that the pages are not compiled a second time with the gate.
pub(super) fn take(
    narthex: &Shared,
    peer: IpAddr,
    original: &OriginalRequest<'_>,
    headers: &HeaderMap,
) -> Result<BoxFuture<'static, Response>> {
    let mut request = Request::builder()
        .method(&*original.method)
        .uri(original.uri)
        .extension(ConnectInfo(SocketAddr::new(peer, 0)))
        .body(Body::empty())
        .map_err(|cause| Error::invalid(format!("the request is malformed: {cause}")))?;
    headers.clone_into(request.headers_mut());
    Ok(Box::pin(pages::on_app_host(
        State(narthex.clone()),
        request,
    )))
}

/// nginx passes on no cookie of the gate's. But a location such as `^~ /tv` takes only what is below
/// the app's path, so the same step at the root of the host does reach Narthex.
pub(super) fn move_to_root(app: &App, step: Step, path: &str, query: &str) -> Result<Response> {
    if path == step.path() {
        return Err(not_routed());
    }
    let location = HeaderValue::try_from(step.at_root(app, query)).map_err(Error::internal)?;
    let refusal = ApiError(Error::new(
        Code::Unauthenticated,
        "the sign-in goes on elsewhere",
    ));
    Ok(([(LOCATION, location)], refusal).into_response())
}

pub(super) fn not_routed() -> Error {
    Error::invalid("this path must be routed to Narthex, past the gate, as the proxy's recipe does")
}
