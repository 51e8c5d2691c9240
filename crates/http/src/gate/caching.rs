//! Keeps the gate's answers out of caches. Every question has the same URL, so a cache would give one
//! caller's answer to all.

use axum::{
    http::{HeaderName, HeaderValue, header::CACHE_CONTROL},
    response::Response,
};

use super::ProxyKind;

const X_ACCEL_BUFFERING: HeaderName = HeaderName::from_static("x-accel-buffering");
const X_ACCEL_EXPIRES: HeaderName = HeaderName::from_static("x-accel-expires");

const NO_STORE: HeaderValue = HeaderValue::from_static("no-store");
const NO: HeaderValue = HeaderValue::from_static("no");
const NEVER: HeaderValue = HeaderValue::from_static("0");

pub(super) fn forbid(response: &mut Response, proxy_kind: ProxyKind) {
    let is_refusal = !response.status().is_success();
    let headers = response.headers_mut();
    headers.insert(CACHE_CONTROL, NO_STORE);
    if proxy_kind == ProxyKind::Nginx {
        // nginx is often told to ignore all headers about caching, but cannot store what it does
        // not buffer.
        headers.insert(X_ACCEL_BUFFERING, NO);
        // With `proxy_intercept_errors` it remembers a status, which takes no buffer.
        if is_refusal {
            headers.insert(X_ACCEL_EXPIRES, NEVER);
        }
    }
}
