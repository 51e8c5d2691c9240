//! The URLs by which a browser gets an app's cookie, and what the gate does when a proxy asks about one
//! instead of sending it to Narthex. Judged as the app's own pages, they would send the browser
//! in circles.

use std::net::{IpAddr, SocketAddr};

use axum::{
    body::Body,
    extract::{ConnectInfo, Request},
    http::{HeaderMap, HeaderValue, header::LOCATION},
    response::{IntoResponse, Response},
};
use futures_util::future::BoxFuture;
use narthex_client::Code;
use narthex_core::{App, Config, Error, Result};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::OriginalRequest;
use crate::{Shared, problem::ApiError};

/// Encodes no more than a query needs, since the URL travels inside others.
const IN_QUERY: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'/')
    .remove(b':')
    .remove(b'=')
    .remove(b'?')
    .remove(b',');

/// Proxies refuse a request line of 8 KiB.
const MAX_RETURN_BYTES: usize = 7000;

/// A step on an app's host.
#[derive(Clone, Copy)]
pub enum Step {
    Start,
    Callback,
}

impl Step {
    /// The step that `path` ends in.
    pub fn at(path: &str) -> Option<Self> {
        let mut steps = [Self::Start, Self::Callback].into_iter();
        steps.find(|step| path.ends_with(step.path()))
    }

    pub fn path(self) -> &'static str {
        match self {
            Self::Start => "/.narthex/start",
            Self::Callback => "/.narthex/callback",
        }
    }

    /// The URL of this step for `app`, at the root of its host.
    pub fn at_root(self, app: &App, query: &str) -> String {
        let (url, step) = (app.url(), self.path());
        format!(
            "{}{step}?{query}&app_path={}/",
            url.origin(),
            encode(url.path())
        )
    }
}

/// The sign-in page, for a browser that asked `app` for `uri`. A very long one leads to the app's
/// front page instead.
pub fn sign_in_url(config: &Config, app: &App, uri: &str) -> String {
    let mut return_to = encode(&format!("{}{uri}", app.url().origin()));
    if return_to.len() > MAX_RETURN_BYTES {
        return_to = encode(&format!("{}/", app.url()));
    }
    format!("{}/sign-in?return_to={return_to}", config.public_url())
}

/// For a URL that travels in a query.
pub fn encode(url: &str) -> String {
    utf8_percent_encode(url, IN_QUERY).to_string()
}

/// Answers a request for a [`Step`]. The pages do that, and they are in the crate above.
pub type TakeStep = fn(Shared, Request) -> BoxFuture<'static, Response>;

/// Takes the step, for a proxy that hands any answer but a 2xx to the client. No step gives a 2xx.
pub(super) fn take(
    take_step: TakeStep,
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
    Ok(take_step(narthex.clone(), request))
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
