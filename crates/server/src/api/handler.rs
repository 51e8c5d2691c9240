//! One type for all of the API's handlers.

use axum::{extract::Request, handler::Handler, response::Response};
use futures_util::future::BoxFuture;
use narthex_http::Shared;

/// Any handler. axum compiles its routing and its services anew for each type that it is given.
#[derive(Clone, Copy)]
pub(super) struct ErasedHandler(pub(super) fn(Request, Shared) -> BoxFuture<'static, Response>);

impl Handler<(), Shared> for ErasedHandler {
    type Future = BoxFuture<'static, Response>;

    fn call(self, request: Request, narthex: Shared) -> Self::Future {
        self.0(request, narthex)
    }
}
