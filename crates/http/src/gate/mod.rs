//! The gate: a reverse proxy asks here about each request.

pub mod app_sign_in;
mod caching;
mod refusal;
mod remote_headers;

use std::net::IpAddr;

use axum::{
    Router,
    extract::{Request, State},
    http::{
        HeaderMap, HeaderName,
        header::{ACCEPT, AUTHORIZATION, COOKIE, HOST},
        request::Parts,
    },
    response::Response,
    routing::any,
};
use futures_util::future::BoxFuture;
use narthex_client::Code;
use narthex_core::{App, Config, Error, GateAnswer, RequestHost, Result};
pub use refusal::RefusalPage;

use self::{app_sign_in::Step, refusal::Refused};
use crate::{
    Shared,
    cookies::{self},
    credentials,
    headers::{
        self, SEC_FETCH_MODE, X_FORWARDED_HOST, X_FORWARDED_METHOD, X_FORWARDED_PROTO,
        X_FORWARDED_URI, X_NARTHEX_HOST,
    },
    metrics::{self, Area},
    peer,
    problem::ApiResult,
    request_id,
};

const ENVOY_PREFIX: &str = "/gate/envoy";
static ENVOY_REMOVE: HeaderName = HeaderName::from_static("x-envoy-auth-headers-to-remove");

/// From a proxy that lets the client choose the host: the one app that the request may be for.
static X_NARTHEX_APP: HeaderName = HeaderName::from_static("x-narthex-app");

/// What the gate needs of the pages, which are in the crate above.
#[derive(Clone, Copy)]
pub struct GatePages {
    /// Answers a request for a [`Step`].
    pub take_step: fn(Shared, Request) -> BoxFuture<'static, Response>,
    pub show_refusal: fn(&Config, RefusalPage) -> Response,
}

/// How a proxy asks, and what it can do with the answer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ProxyKind {
    /// nginx takes no redirect from the gate, but makes one from a 401's `Location`.
    Nginx,
    /// Caddy and Traefik hand any refusal to the client as it is.
    Redirect,
    /// So does Envoy. It sends the original method and host, and the path after our prefix.
    Envoy,
}

/// The request that the proxy is asking about.
struct OriginalRequest<'a> {
    method: std::borrow::Cow<'a, str>,
    host: RequestHost<'a>,
    uri: &'a str,
}

impl ProxyKind {
    pub fn at(path: &str) -> Option<Self> {
        match path.strip_prefix("/gate")? {
            "" => Some(Self::Nginx),
            "/redirect" => Some(Self::Redirect),
            rest => rest.starts_with("/envoy/").then_some(Self::Envoy),
        }
    }
}

pub fn routes(pages: GatePages) -> Router<Shared> {
    let speaking = |proxy_kind| {
        any(
            async move |State(narthex): State<Shared>, request: Request| {
                let (parts, _) = request.into_parts();
                ApiResult::Ok(answer(&narthex, peer::peer(&parts)?, parts, proxy_kind, pages).await)
            },
        )
    };
    Router::new()
        .route("/gate", speaking(ProxyKind::Nginx))
        .route("/gate/redirect", speaking(ProxyKind::Redirect))
        .route("/gate/envoy/", speaking(ProxyKind::Envoy))
        .route("/gate/envoy/{*path}", speaking(ProxyKind::Envoy))
}

/// A request gets an id only if there is something to log about it.
pub(crate) async fn answer(
    narthex: &Shared,
    peer: IpAddr,
    mut parts: Parts,
    proxy_kind: ProxyKind,
    pages: GatePages,
) -> Response {
    let clock = narthex.platform().clock();
    let began = clock.elapsed();
    let mut response = decide(narthex, peer, &mut parts, proxy_kind, pages)
        .await
        .unwrap_or_else(|refusal| {
            let _logging = (refusal.code().status() >= 500 || refusal.code() == Code::InvalidInput)
                .then(|| {
                    request_id::of(narthex, Some(peer), &parts.headers)
                        .span()
                        .entered()
                });
            refusal::without_app(
                narthex,
                peer,
                &parts,
                proxy_kind,
                pages,
                in_the_log(refusal),
            )
        });
    caching::forbid(&mut response, proxy_kind);
    metrics::count(Area::Gate, response.status(), clock.elapsed() - began);
    response
}

async fn decide(
    narthex: &Shared,
    peer: IpAddr,
    parts: &mut Parts,
    proxy_kind: ProxyKind,
    pages: GatePages,
) -> Result<Response> {
    let (config, headers) = (&narthex.config(), &parts.headers);
    if !config.trusts_proxy(peer) {
        let detail = format!("{peer} may not ask the gate; add it to trusted_proxies");
        return Err(Error::invalid(detail));
    }
    let original = OriginalRequest::read(parts, proxy_kind).map_err(unanswerable)?;
    remote_headers::ensure_no_forgery(headers).map_err(unanswerable)?;
    let (path, query) = original.uri.split_once('?').unwrap_or((original.uri, ""));
    let gate_request = narthex.gate().locate(original.host, path);
    let gate_request = gate_request.map_err(unanswerable)?;
    let site = gate_request.site();
    if headers
        .get(&X_NARTHEX_APP)
        .is_some_and(|only| only != site.app.name())
    {
        let detail = format!(
            "this URL is the app {}, which needs a part of its own in the proxy's configuration",
            site.app.name()
        );
        return Err(Error::invalid(detail));
    }
    match (proxy_kind, Step::at(path)) {
        // A recipe's route for these paths leads here too, and a page could read its cookies in the answer.
        (ProxyKind::Envoy, _) if gate_request.is_for_narthex() => {
            return Err(app_sign_in::not_routed());
        }
        (ProxyKind::Nginx, Some(step)) => {
            return app_sign_in::move_to_root(site, step, path, query);
        }
        (ProxyKind::Redirect, Some(_)) => {
            return Ok(app_sign_in::take(pages, narthex, peer, &original, headers)?.await);
        }
        _ => {}
    }

    let sender = peer::sender_behind_proxy(config, peer, headers);
    let mut credentials = credentials::read(site, sender, headers).map_err(unanswerable)?;
    credentials.in_url = narthex_client::token_in_query(query);
    let certificate = peer::forwarded_certificate(config, headers).map_err(unanswerable)?;
    credentials.certificate = certificate.as_ref();

    let refusal = match narthex
        .gate()
        .decide(&gate_request, &original.method, &credentials)
        .await
    {
        Ok(answer) => {
            drop(credentials);
            let site = gate_request.into_site();
            return pass(&answer, &site.app, &mut parts.headers, proxy_kind);
        }
        Err(refusal) => refusal,
    };
    let refused = Refused {
        narthex,
        proxy_kind,
        pages,
        original: &original,
        headers,
        sender: &credentials.sender,
    };
    refused.at_app(site, credentials.has_token(), refusal)
}

impl<'a> OriginalRequest<'a> {
    fn read(parts: &'a Parts, proxy_kind: ProxyKind) -> Result<Self> {
        let required = |name| {
            let value = headers::single(&parts.headers, name)?;
            value.ok_or_else(|| Error::invalid(format!("the proxy sent no {name} header")))
        };
        let (method, host, uri) = if proxy_kind == ProxyKind::Envoy {
            let target = parts.uri.path_and_query().map_or("", |uri| uri.as_str());
            let uri = target.strip_prefix(ENVOY_PREFIX).unwrap_or_default();
            (parts.method.as_str(), required(&HOST)?, uri)
        } else {
            let (method, host) = (required(&X_FORWARDED_METHOD)?, required(&X_FORWARDED_HOST)?);
            (method, host, required(&X_FORWARDED_URI)?)
        };
        Ok(Self {
            // Some backends take `delete` for `DELETE`, so the rules must too.
            method: match method.bytes().any(|b| b.is_ascii_lowercase()) {
                true => method.to_ascii_uppercase().into(),
                false => method.into(),
            },
            host: RequestHost {
                scheme: headers::single(&parts.headers, &X_FORWARDED_PROTO)?.unwrap_or("http"),
                host,
                client_host: headers::single(&parts.headers, &X_NARTHEX_HOST)?,
            },
            uri,
        })
    }
}

/// Says who is calling, and hands back the credentials that are the app's own. The proxy puts
/// these in place of what the client sent.
fn pass(
    answer: &GateAnswer,
    app: &App,
    headers: &mut HeaderMap,
    proxy_kind: ProxyKind,
) -> Result<Response> {
    let theirs = [
        (COOKIE, cookies::without_ours(headers)),
        (
            AUTHORIZATION,
            headers
                .get(AUTHORIZATION)
                .filter(|_| !answer.authorization_is_ours)
                .cloned(),
        ),
    ];
    // The reply takes over the room that the request's headers had.
    headers.clear();
    remote_headers::write(answer.caller_info(app).as_ref(), headers)?;
    for (name, value) in theirs {
        match value {
            Some(value) => drop(headers.insert(name, value)),
            // Envoy replaces the headers that come back, and has to be told of those that do not.
            None if proxy_kind == ProxyKind::Envoy => {
                headers.append(&ENVOY_REMOVE, name.into());
            }
            None => {}
        }
    }

    let mut response = Response::default();
    *response.headers_mut() = std::mem::take(headers);
    Ok(response)
}

/// For a question that names no app of ours.
fn unanswerable(cause: Error) -> Error {
    if cause.code().status() >= 500 {
        cause
    } else {
        Error::invalid(cause.to_string())
    }
}

/// The client sees only the proxy's 403 for such a question, and the cause is most often the proxy's
/// set-up, so it goes to the log.
fn in_the_log(refusal: Error) -> Error {
    if refusal.code() != Code::InvalidInput {
        return refusal;
    }
    tracing::warn!("the gate refused a request: {refusal}");
    Error::new(Code::Forbidden, refusal.to_string())
}

/// Whether a person is opening a page, and can be sent to sign in. Browsers say so outright to
/// secure hosts only.
pub fn is_navigation(method: &str, headers: &HeaderMap) -> bool {
    let mode = headers.get(&SEC_FETCH_MODE);
    matches!(method, "GET" | "HEAD")
        && mode.map_or_else(|| accepts_html(headers), |mode| mode == "navigate")
}

/// Whether a person will see the answer: also that to a form, and a page that a service worker fetches for them.
fn is_for_a_person(headers: &HeaderMap) -> bool {
    accepts_html(headers)
        || headers
            .get(&SEC_FETCH_MODE)
            .is_some_and(|mode| mode == "navigate")
}

fn accepts_html(headers: &HeaderMap) -> bool {
    let accept = headers.get(ACCEPT).and_then(|accept| accept.to_str().ok());
    accept.is_some_and(|accept| accept.contains("text/html"))
}
