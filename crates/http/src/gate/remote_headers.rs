//! The `Remote-*` headers, which tell an app who is calling.

use axum::{
    body::Bytes,
    http::{HeaderMap, HeaderName, HeaderValue},
};
use narthex_core::{CallerInfo, Error, Result};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

/// In the order in which they get room. The longest username and an id always fit.
const NAMES: [HeaderName; 6] = [
    HeaderName::from_static("remote-user"),
    HeaderName::from_static("remote-id"),
    HeaderName::from_static("remote-email"),
    HeaderName::from_static("remote-roles"),
    HeaderName::from_static("remote-groups"),
    HeaderName::from_static("remote-name"),
];

/// A proxy sends this where it cannot be sure that it replaces the client's own `Remote-*` headers.
static STRICT: HeaderName = HeaderName::from_static("x-narthex-strict");

/// With the rest of the answer's head, this stays within the 4 KiB that nginx buffers by default.
const MAX_VALUE_BYTES: usize = 3800;

const EMPTY: HeaderValue = HeaderValue::from_static("");

const IN_TEXT: &AsciiSet = &CONTROLS.add(b'%');
const IN_LIST: &AsciiSet = &IN_TEXT.add(b',');

/// Sets all six headers, empty where nothing is known. Their values share one allocation.
pub(super) fn write(caller: Option<&CallerInfo<'_>>, headers: &mut HeaderMap) -> Result<()> {
    let mut text = String::with_capacity(192);
    let ends = caller.map_or([0; 6], |caller| {
        let roles = caller.roles.iter().copied();
        let groups = caller.groups.iter().map(|group| group.as_str());
        [
            append(&mut text, IN_TEXT, [caller.user]),
            append(&mut text, IN_TEXT, [caller.id]),
            append(&mut text, IN_TEXT, [caller.email]),
            append(&mut text, IN_LIST, roles),
            append(&mut text, IN_LIST, groups),
            append(&mut text, IN_TEXT, [caller.name]),
        ]
    });
    let (values, mut start) = (Bytes::from(text), 0);
    for (name, end) in NAMES.into_iter().zip(ends) {
        let value = match start == end {
            true => EMPTY,
            false => {
                HeaderValue::from_maybe_shared(values.slice(start..end)).map_err(Error::internal)?
            }
        };
        headers.insert(name, value);
        start = end;
    }
    Ok(())
}

/// Refuses a request with a header that the app could take for one of ours.
pub(super) fn ensure_no_forgery(request: &HeaderMap) -> Result<()> {
    for name in request.keys() {
        let Some(rest) = name.as_str().strip_prefix("remote") else {
            continue;
        };
        let is_ours = |field| {
            NAMES
                .iter()
                .any(|ours| ours.as_str().strip_prefix("remote-") == Some(field))
        };
        if !rest
            .strip_prefix(|c: char| !c.is_alphanumeric())
            .is_some_and(is_ours)
        {
            continue;
        }
        // A proxy would leave `Remote_User` alone, and an app that reads headers as CGI variables
        // would take it for `Remote-User`.
        if !rest.starts_with('-') {
            return Err(Error::invalid(format!(
                "the {name} header imitates one of Narthex's"
            )));
        }
        if request.contains_key(&STRICT) {
            return Err(Error::invalid(format!(
                "the client sent a {name} header, which the proxy might not replace; in nginx, \
                 include narthex-location.conf in the location that serves the request"
            )));
        }
    }
    Ok(())
}

/// Appends the items that fit, with commas between, and gives the new length. An item is never cut
/// short, since the start of one name may be another name.
fn append<'a>(
    text: &mut String,
    encoded: &'static AsciiSet,
    items: impl IntoIterator<Item = &'a str>,
) -> usize {
    let start = text.len();
    for item in items {
        let before = text.len();
        if before > start {
            text.push(',');
        }
        let is_plain = |byte| matches!(byte, b' '..=b'~') && byte != b'%' && byte != b',';
        match item.bytes().all(is_plain) {
            true => text.push_str(item),
            false => text.extend(utf8_percent_encode(item, encoded)),
        }
        if text.len() > MAX_VALUE_BYTES {
            text.truncate(before);
            break;
        }
    }
    text.len()
}
