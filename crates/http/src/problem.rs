//! Errors as RFC 9457 problem details.

use axum::{
    Json,
    http::{
        HeaderValue, StatusCode,
        header::{CONTENT_TYPE, RETRY_AFTER, WWW_AUTHENTICATE},
    },
    response::{IntoResponse, Response},
};
use narthex_client::Problem;
use narthex_core::Error;

pub type ApiResult<T> = Result<T, ApiError>;

/// An error on its way to the client.
pub struct ApiError(pub Error);

impl From<Error> for ApiError {
    fn from(error: Error) -> Self {
        Self(error)
    }
}

impl IntoResponse for ApiError {
    fn into_response(self) -> Response {
        let Self(error) = self;
        let problem = Problem {
            rows: error.rows().to_vec(),
            reference: error.reference().map(|it| it.to_string()),
            ..Problem::new(error.code(), &error)
        };
        let body = ([(CONTENT_TYPE, "application/problem+json")], Json(problem));
        with_error_status(&error, body.into_response())
    }
}

/// A failure of ours has a cause that its reply does not tell.
pub fn log_if_ours(error: &Error) {
    if error.code().status() >= 500 {
        tracing::error!("{}", error.with_cause());
    }
}

/// Gives `response` the status and the headers that go with `error`, and logs our own failures.
pub fn with_error_status(error: &Error, response: Response) -> Response {
    log_if_ours(error);
    with_status_of(error, response)
}

/// The same, for an error that has been logged.
pub fn with_status_of(error: &Error, mut response: Response) -> Response {
    let status = status_of(error);
    *response.status_mut() = status;
    let headers = response.headers_mut();
    if status == StatusCode::UNAUTHORIZED {
        headers.insert(WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
    }
    if let Some(wait) = error.retry_after() {
        let seconds = wait.as_secs() + u64::from(wait.subsec_nanos() > 0);
        headers.insert(RETRY_AFTER, seconds.into());
    }
    response
}

fn status_of(error: &Error) -> StatusCode {
    StatusCode::from_u16(error.code().status()).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR)
}
