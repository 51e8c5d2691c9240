//! What came of an operation.

use std::pin::Pin;

use narthex_client::Code;
use narthex_core::{Error, Result};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};

/// An operation that runs when it is awaited.
pub type Pending = Pin<Box<dyn Future<Output = Outcome> + Send>>;

/// An operation's result as JSON, or its error.
#[derive(Debug)]
pub struct Outcome(Result<Value>);

impl Outcome {
    pub fn of<T: Serialize>(
        operation: impl Future<Output = Result<T>> + Send + 'static,
    ) -> Pending {
        Box::pin(async { Self(operation.await.map(|value| json!(value))) })
    }

    /// The status of its error's code, or 200.
    pub fn status(&self) -> u16 {
        (self.0.as_ref()).map_or_else(|error| error.code().status(), |_| 200)
    }

    /// The result of what must be a success.
    #[track_caller]
    pub fn ok(&self) -> Value {
        self.0.as_ref().unwrap().clone()
    }

    #[track_caller]
    pub fn error(&self) -> &Error {
        self.0.as_ref().unwrap_err()
    }

    /// Must be an error whose code has this status.
    #[track_caller]
    pub fn fails_with(&self, status: u16) {
        assert_eq!(self.error().code().status(), status, "{self:?}");
    }

    /// The detail of what must be an error with this code.
    #[track_caller]
    pub fn refused(&self, code: Code) -> String {
        assert_eq!(self.error().code(), code, "{self:?}");
        self.error().to_string()
    }

    /// Must be refused as bad input, with `cause` in the detail.
    #[track_caller]
    pub fn invalid(&self, cause: &str) {
        let detail = self.refused(Code::InvalidInput);
        assert!(detail.contains(cause), "`{cause}` is not in: {detail}");
    }
}

/// How many of `outcomes` have this [status](Outcome::status).
pub fn count(outcomes: &[Outcome], status: u16) -> usize {
    outcomes.iter().filter(|it| it.status() == status).count()
}

/// An operation's argument, from its JSON.
#[track_caller]
pub fn input<T: DeserializeOwned>(json: Value) -> T {
    serde_json::from_value(json).unwrap()
}
