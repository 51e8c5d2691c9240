//! The credentials that come with a request to an app.

use axum::http::{
    HeaderMap,
    header::{ACCESS_CONTROL_REQUEST_METHOD, AUTHORIZATION, ORIGIN},
};
use base64::{Engine, prelude::BASE64_STANDARD_NO_PAD};
use narthex_client::{Secret, bearer_in};
use narthex_core::{Credentials, Result, Sender, Site};

use crate::{
    cookies::Cookie,
    headers::{self, X_NARTHEX_TOKEN},
};

/// Those that are in its headers.
#[inline]
pub fn read<'a>(site: &'a Site, sender: Sender, headers: &'a HeaderMap) -> Result<Credentials<'a>> {
    let mut credentials = Credentials::new(sender);
    if let Some(authorization) = headers::single(headers, &AUTHORIZATION)? {
        credentials.bearer = bearer_in(authorization);
        credentials.basic = credentials
            .bearer
            .map_or_else(|| basic_in(authorization), |_| None);
    }
    if site.app.token_header {
        let value = headers::single(headers, &X_NARTHEX_TOKEN)?.filter(|it| !it.is_empty());
        credentials.in_header = value.map(|value| bearer_in(value).unwrap_or(value));
    }
    credentials.cookie = Cookie::app(site).get(headers);
    credentials.is_preflight = site.app.cors_preflight
        && headers.contains_key(ORIGIN)
        && headers.contains_key(ACCESS_CONTROL_REQUEST_METHOD);
    Ok(credentials)
}

/// The username and the password (RFC 7617). A username need not be UTF-8, and a token that was pasted may have a
/// line end after it.
fn basic_in(authorization: &str) -> Option<(String, Secret)> {
    let (scheme, encoded) = authorization.split_once([' ', '\t'])?;
    let encoded = scheme
        .eq_ignore_ascii_case("basic")
        .then(|| encoded.trim().trim_end_matches('='))?;
    let pair = BASE64_STANDARD_NO_PAD.decode(encoded).ok()?;
    let pair = String::from_utf8_lossy(&pair);
    let (name, password) = pair.split_once(':').unwrap_or((&pair, ""));
    Some((name.trim().to_owned(), password.trim().into()))
}
