//! Reads request headers strictly.

use std::fmt::Display;

use axum::http::{
    HeaderMap, HeaderName,
    header::{AUTHORIZATION, AsHeaderName, HOST, ORIGIN},
};
use narthex_core::{BaseUrl, Error, Result};

pub static X_API_KEY: HeaderName = HeaderName::from_static("x-api-key");
pub static X_CSRF_TOKEN: HeaderName = HeaderName::from_static("x-csrftoken");
pub static X_FORWARDED_FOR: HeaderName = HeaderName::from_static("x-forwarded-for");
pub static X_FORWARDED_HOST: HeaderName = HeaderName::from_static("x-forwarded-host");
pub static X_FORWARDED_METHOD: HeaderName = HeaderName::from_static("x-forwarded-method");
pub static X_FORWARDED_PROTO: HeaderName = HeaderName::from_static("x-forwarded-proto");
pub static X_FORWARDED_URI: HeaderName = HeaderName::from_static("x-forwarded-uri");
/// The name in the client's own `Host`, from a proxy that has fixed `X-Forwarded-Host`.
pub static X_NARTHEX_HOST: HeaderName = HeaderName::from_static("x-narthex-host");
pub static X_NARTHEX_TOKEN: HeaderName = HeaderName::from_static("x-narthex-token");
pub static SEC_FETCH_MODE: HeaderName = HeaderName::from_static("sec-fetch-mode");
pub static SEC_FETCH_SITE: HeaderName = HeaderName::from_static("sec-fetch-site");

/// A header that comes once at most. Were there two, we and a proxy might each read another.
pub fn single(
    headers: &HeaderMap,
    name: impl AsHeaderName + Display + Copy,
) -> Result<Option<&str>> {
    let mut values = headers.get_all(name).iter();
    match (values.next(), values.next()) {
        (None, _) => Ok(None),
        (Some(value), None) => str::from_utf8(value.as_bytes())
            .map(Some)
            .map_err(|_| Error::invalid(format!("the {name} header is not UTF-8"))),
        (Some(_), Some(_)) => Err(Error::invalid(format!("there are two {name} headers"))),
    }
}

pub fn bearer(headers: &HeaderMap) -> Result<Option<&str>> {
    Ok(single(headers, &AUTHORIZATION)?.and_then(narthex_client::bearer_in))
}

/// A sibling host counts as elsewhere: it may well be one of the apps.
pub fn is_from_elsewhere(headers: &HeaderMap, site: &BaseUrl) -> Result<bool> {
    if let Some(relation) = single(headers, &SEC_FETCH_SITE)? {
        return Ok(!matches!(relation, "same-origin" | "none"));
    }
    let Some(origin) = single(headers, &ORIGIN)? else {
        return Ok(false);
    };
    let host = single(headers, &HOST)?;
    let is_this_host = origin
        .split_once("://")
        .is_some_and(|(_, rest)| Some(rest) == host);
    Ok(origin != site.origin() && !is_this_host)
}
