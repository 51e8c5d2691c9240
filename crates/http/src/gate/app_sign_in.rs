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
use narthex_core::{Config, Error, Result, Site};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::{GatePages, OriginalRequest};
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

    /// The URL of this step for `site`, at the root of its host.
    pub fn at_root(self, site: &Site, query: &str) -> String {
        let (url, step) = (&site.url, self.path());
        format!(
            "{}{step}?{query}&app_path={}/",
            url.origin(),
            encode(url.path())
        )
    }
}

/// The sign-in page, for a browser that asked `site` for `uri`.
pub fn sign_in_url(config: &Config, site: &Site, uri: &str) -> String {
    let return_to = encode(&return_url(site, uri, MAX_RETURN_BYTES));
    format!("{}/sign-in?return_to={return_to}", config.public_url())
}

/// The page that asks for a second factor. Its forms carry the URL on, encoded once more.
pub fn two_factor_url(config: &Config, site: &Site, uri: &str) -> String {
    let return_to = encode(&return_url(site, uri, MAX_RETURN_BYTES / 3));
    format!("{}/two-factor?return_to={return_to}", config.public_url())
}

/// The URL that was asked for; or the app's front page, if that would take more than `max_bytes` in a query.
pub(super) fn return_url(site: &Site, uri: &str, max_bytes: usize) -> String {
    let url = [site.url.origin(), uri].concat();
    if encode(&url).len() > max_bytes {
        format!("{}/", site.url)
    } else {
        url
    }
}

/// For a URL that travels in a query.
pub fn encode(url: &str) -> String {
    utf8_percent_encode(url, IN_QUERY).to_string()
}

/// Takes the step, for a proxy that hands any answer but a 2xx to the client. No step gives a 2xx.
pub(super) fn take(
    pages: GatePages,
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
    Ok((pages.take_step)(narthex.clone(), request))
}

/// nginx passes on no cookie of the gate's. But a location such as `^~ /tv` takes only what is below
/// the app's path, so the same step at the root of the host does reach Narthex.
pub(super) fn move_to_root(site: &Site, step: Step, path: &str, query: &str) -> Result<Response> {
    if path == step.path() {
        return Err(not_routed());
    }
    let location = HeaderValue::try_from(step.at_root(site, query)).map_err(Error::internal)?;
    let refusal = ApiError(Error::new(
        Code::Unauthenticated,
        "the sign-in goes on elsewhere",
    ));
    Ok(([(LOCATION, location)], refusal).into_response())
}

pub(super) fn not_routed() -> Error {
    Error::invalid("this path must be routed to Narthex, past the gate, as the proxy's recipe does")
}
