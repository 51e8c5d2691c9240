//! What can go wrong: with a request, and at the start.

use std::fmt;

use narthex_client::Code;
use narthex_policy::{Invalid, TokenScope};

/// Why a request does not pass. As an axum response it is an RFC 9457 problem.
#[derive(Debug, Clone, thiserror::Error)]
#[error("{detail}")]
pub struct Refusal {
    code: Code,
    detail: String,
    pub(crate) missing_scope: Option<TokenScope>,
}

impl Refusal {
    /// A refusal with this code. `detail` is shown to the caller.
    pub fn new(code: Code, detail: impl Into<String>) -> Self {
        let detail = detail.into();
        Self {
            code,
            detail,
            missing_scope: None,
        }
    }

    /// What went wrong, for programs.
    pub fn code(&self) -> Code {
        self.code
    }

    pub(crate) fn unauthenticated(why: impl fmt::Display) -> Self {
        Self::new(
            Code::Unauthenticated,
            format!("the bearer is refused: {why}"),
        )
    }
}

impl From<Invalid> for Refusal {
    fn from(invalid: Invalid) -> Self {
        Self::new(Code::InvalidInput, invalid.to_string())
    }
}

/// Why something could not start, in words for the operator.
#[derive(thiserror::Error)]
#[error("{0}")]
pub struct StartError(String);

impl StartError {
    /// Says what the problem is.
    pub fn new(problem: impl fmt::Display) -> Self {
        Self(problem.to_string())
    }

    /// Says that `place`, such as a file or a variable, has this problem.
    pub fn at(place: impl fmt::Display, problem: impl fmt::Display) -> Self {
        Self(format!("{place}: {problem}"))
    }
}

/// The message itself, since this is what a `main` that returns the error prints.
impl fmt::Debug for StartError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// An error and each of its causes. An HTTP client's own message says only that a request failed.
pub(crate) fn with_causes(error: &dyn std::error::Error) -> String {
    let chain = std::iter::successors(Some(error), |error| error.source());
    chain
        .map(ToString::to_string)
        .collect::<Vec<_>>()
        .join(": ")
}
