//! An extractor for the machines that have enrolled.

use axum::{extract::FromRequestParts, http::request::Parts};
use narthex_guard::{Caller, Code, Refusal};

/// A caller that showed a live certificate of Narthex's. It needs no role, since it speaks only
/// for its own host.
pub(crate) struct Agent {
    pub(crate) id: String,
}

impl<S: Sync> FromRequestParts<S> for Agent {
    type Rejection = Refusal;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Refusal> {
        let caller = Caller::from_request_parts(parts, state).await?;
        match caller.service_id() {
            Some(id) => Ok(Self { id: id.to_owned() }),
            None => Err(Refusal::new(
                Code::Forbidden,
                "only an enrolled agent may report",
            )),
        }
    }
}
