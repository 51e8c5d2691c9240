//! The id that ties a reply to its lines in the log.

use std::net::IpAddr;

use axum::http::{HeaderMap, HeaderName, HeaderValue};
use narthex_core::Narthex;
use tracing::Span;

pub static HEADER: HeaderName = HeaderName::from_static("x-request-id");

pub struct RequestId(pub HeaderValue);

/// A trusted proxy's own, so that its log and ours can be read together; or else a new one.
pub fn of(narthex: &Narthex, peer: Option<IpAddr>, headers: &HeaderMap) -> RequestId {
    let is_plain = |id: &&HeaderValue| {
        (1..=64).contains(&id.len())
            && id
                .as_bytes()
                .iter()
                .all(|b| b.is_ascii_alphanumeric() || b"-_".contains(b))
    };
    let given = headers
        .get(&HEADER)
        .filter(is_plain)
        .filter(|_| peer.is_some_and(|peer| narthex.config().trusts_proxy(peer)));
    RequestId(
        given
            .cloned()
            .unwrap_or_else(|| narthex.platform().serial().into()),
    )
}

impl RequestId {
    /// At the highest level, so that it is there whichever lines are logged.
    pub fn span(&self) -> Span {
        tracing::error_span!("request", id = self.0.to_str().unwrap_or_default())
    }
}
