//! Reads request bodies and queries, within limits.

use std::time::Duration;

use axum::{
    body::{Body, Bytes, HttpBody},
    extract::Request,
    http::{
        HeaderMap,
        header::{CONTENT_ENCODING, CONTENT_TYPE},
    },
    middleware::Next,
    response::Response,
};
use http_body_util::{BodyExt, LengthLimitError, Limited};
use narthex_client::Code;
use narthex_core::{Error, Result};
use percent_encoding::percent_decode;
use serde::de::DeserializeOwned;
use tokio::sync::Semaphore;
use tracing::Instrument;

use crate::{headers, problem::ApiResult};

pub const FORM: &str = "application/x-www-form-urlencoded";

/// How large a body may be, and how long it may take.
#[derive(Clone, Copy)]
pub struct Limits {
    mebibytes: usize,
    time: Duration,
}

const USUAL: Limits = Limits {
    mebibytes: 1,
    time: Duration::from_secs(10),
};
pub const IMPORT: Limits = Limits {
    mebibytes: 256,
    time: Duration::from_secs(10 * 60),
};

/// In KiB. It bounds the requests that are being seen through, whose connections may be gone.
static UNDER_WAY: Semaphore = Semaphore::const_new(32 * 1024);

pub fn overloaded() -> Error {
    Error::new(
        Code::Overloaded,
        "too many requests are under way; try again in a moment",
    )
}

/// Has the whole body arrive before anything else happens. A caller is thus authenticated at the
/// moment of acting, and cannot carry its rights past a revocation by sending slowly.
///
/// From then on the request is seen through, so that hanging up keeps no wrong guess from counting.
pub async fn receive_first(request: Request, next: Next) -> ApiResult<Response> {
    let (parts, body) = request.into_parts();
    let body = read(body).await?;
    let slots = UNDER_WAY
        .try_acquire_many((body.len() >> 10) as u32 + 8)
        .map_err(|_| overloaded())?;
    let handling = tokio::spawn(
        async move {
            let _held = slots;
            next.run(Request::from_parts(parts, body.into())).await
        }
        .in_current_span(),
    );
    Ok(handling.await.map_err(Error::internal)?)
}

pub async fn read(body: Body) -> Result<Bytes> {
    read_within(body, USUAL).await
}

pub async fn read_within(body: Body, Limits { mebibytes, time }: Limits) -> Result<Bytes> {
    let most = mebibytes << 20;
    let too_large = || {
        Error::new(
            Code::TooLarge,
            format!("the body is larger than {mebibytes} MiB"),
        )
    };
    if body.size_hint().lower() > most as u64 {
        return Err(too_large());
    }
    match tokio::time::timeout(time, Limited::new(body, most).collect()).await {
        Ok(Ok(body)) => Ok(body.to_bytes()),
        Ok(Err(error)) if error.is::<LengthLimitError>() => Err(too_large()),
        Ok(Err(_)) => Err(Error::invalid("the body is cut short or badly framed")),
        Err(_) => {
            let detail = format!("the body did not arrive within {time:?}");
            Err(Error::new(Code::RequestTimeout, detail))
        }
    }
}

/// Refuses a body that is not of the `wanted` media type, or that is compressed.
pub fn ensure_type(headers: &HeaderMap, wanted: &str) -> Result<()> {
    let given = headers::single(headers, &CONTENT_TYPE)?.unwrap_or_default();
    let given = given.split(';').next().unwrap_or_default().trim();
    if given.eq_ignore_ascii_case(wanted) && !headers.contains_key(CONTENT_ENCODING) {
        return Ok(());
    }
    let detail = format!("send the body with `Content-Type: {wanted}`, and uncompressed");
    Err(Error::new(Code::UnsupportedMediaType, detail))
}

pub fn parse_json<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    let text = str::from_utf8(bytes).map_err(|_| Error::invalid("the body is not UTF-8"))?;
    let text = text.trim_start_matches('\u{FEFF}');
    // serde would also read a struct from a list, by position.
    if !text.trim_start().starts_with('{') {
        return Err(Error::invalid("the body must be a JSON object, in UTF-8"));
    }
    let mut json = serde_json::Deserializer::from_str(text);
    let value = serde_path_to_error::deserialize(&mut json).map_err(invalid)?;
    let end = json.end();
    end.map(|()| value)
        .map_err(|error| Error::invalid(error.to_string()))
}

pub fn parse_value<T: DeserializeOwned>(value: serde_json::Value) -> Result<T> {
    serde_path_to_error::deserialize(value).map_err(invalid)
}

/// Parses a query, or a form's body.
pub fn parse_pairs<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    // The parser would put U+FFFD for each stray byte, and so make different passwords the same.
    if percent_decode(bytes).decode_utf8().is_err() {
        return Err(Error::invalid("a parameter is not UTF-8"));
    }
    let pairs = serde_urlencoded::Deserializer::new(form_urlencoded::parse(bytes));
    serde_path_to_error::deserialize(pairs).map_err(invalid)
}

fn invalid<E: std::fmt::Display>(error: serde_path_to_error::Error<E>) -> Error {
    Error::invalid(error.to_string())
}
