//! What can go wrong in an operation.

use std::{fmt, time::Duration};

use narthex_client::{BadRow, Code, OAuthCode, User, UserId, Username};
use narthex_guard::{Refusal, StartError};
use narthex_policy::{Invalid, TokenScope};

use crate::audit::Reference;

/// The result of an operation.
pub type Result<T, E = Error> = std::result::Result<T, E>;

type Cause = Box<dyn std::error::Error + Send + Sync>;

/// Why an operation was refused or failed. Its `Display` is safe to show to the caller; its
/// `source` is for the log alone.
#[derive(Debug, thiserror::Error)]
#[error("{detail}")]
pub struct Error {
    code: Code,
    detail: String,
    retry_after: Option<Duration>,
    conceals_refusal: bool,
    oauth_code: Option<OAuthCode>,
    missing_scope: Option<Box<TokenScope>>,
    rows: Box<[BadRow]>,
    source: Option<Cause>,
    reference: Option<Reference>,
    for_admins: Option<Box<ForAdmins>>,
}

/// What the audit log says of a refusal, and its caller is not told.
#[derive(Debug)]
struct ForAdmins {
    cause: String,
    /// Whose credential it was.
    user: Option<(UserId, Username)>,
}

impl Error {
    /// An error with this code. `detail` names the cause and the way out, and holds no secret.
    pub fn new(code: Code, detail: impl Into<String>) -> Self {
        Self {
            code,
            detail: detail.into(),
            retry_after: None,
            conceals_refusal: false,
            oauth_code: None,
            missing_scope: None,
            rows: Box::default(),
            source: None,
            reference: None,
            for_admins: None,
        }
    }

    /// Input that is malformed or not valid.
    pub fn invalid(detail: impl Into<String>) -> Self {
        Self::new(Code::InvalidInput, detail)
    }

    /// A fault of Narthex's own.
    pub fn internal(cause: impl Into<Cause>) -> Self {
        let detail = "Narthex failed; its log has the cause";
        Self::new(Code::Internal, detail).caused_by(cause)
    }

    /// What went wrong, for programs.
    pub fn code(&self) -> Code {
        self.code
    }

    /// What went wrong, in OAuth's words.
    pub fn oauth_code(&self) -> OAuthCode {
        self.oauth_code.unwrap_or(match self.code {
            Code::InvalidRefreshToken => OAuthCode::InvalidGrant,
            Code::InsufficientScope => OAuthCode::InsufficientScope,
            code => match code.status() {
                401 => OAuthCode::InvalidToken,
                403 => OAuthCode::AccessDenied,
                429 | 503 => OAuthCode::TemporarilyUnavailable,
                500.. => OAuthCode::ServerError,
                _ => OAuthCode::InvalidRequest,
            },
        })
    }

    /// How long to wait before trying again.
    pub fn retry_after(&self) -> Option<Duration> {
        self.retry_after
    }

    /// For an import: its bad rows.
    pub fn rows(&self) -> &[BadRow] {
        &self.rows
    }

    /// The message and its cause, for the log.
    pub fn with_cause(&self) -> impl fmt::Display {
        fmt::from_fn(move |f| match &self.source {
            Some(cause) => write!(f, "{self}: {cause}"),
            None => write!(f, "{self}"),
        })
    }

    /// A refusal that an OAuth standard has a word for.
    pub fn oauth(oauth_code: OAuthCode, detail: impl ToString) -> Self {
        let code = match oauth_code {
            OAuthCode::InvalidClient => Code::InvalidCredentials,
            _ => Code::InvalidInput,
        };
        Self {
            oauth_code: Some(oauth_code),
            ..Self::new(code, detail.to_string())
        }
    }

    /// For what a grant allows and the token's scopes do not.
    pub fn lacking(scope: Option<TokenScope>, detail: String) -> Self {
        Self {
            missing_scope: scope.map(Box::new),
            ..Self::new(Code::InsufficientScope, detail)
        }
    }

    pub fn missing_scope(&self) -> Option<&TokenScope> {
        self.missing_scope.as_deref()
    }

    pub(crate) fn storage(cause: impl Into<Cause>) -> Self {
        Self::new(Code::StorageUnavailable, "the database is unavailable").caused_by(cause)
    }

    pub fn not_found(thing: &str) -> Self {
        Self::new(Code::NotFound, format!("there is no such {thing}"))
    }

    /// For something that is out of the caller's reach: it looks like nothing, and is audited as
    /// the refusal that it is.
    pub fn concealed(thing: &str) -> Self {
        Self {
            conceals_refusal: true,
            ..Self::not_found(thing)
        }
    }

    pub(crate) fn conceals_refusal(&self) -> bool {
        self.conceals_refusal
    }

    pub fn conflict(detail: impl Into<String>) -> Self {
        Self::new(Code::Conflict, detail)
    }

    pub fn unauthenticated(detail: impl Into<String>) -> Self {
        Self::new(Code::Unauthenticated, detail)
    }

    /// The same failure, for another who waited on it.
    pub(crate) fn copy(&self) -> Self {
        Self {
            source: self.source.as_ref().map(|cause| cause.to_string().into()),
            ..Self::new(self.code, self.detail.clone())
        }
    }

    /// Adds a cause that only the audit log tells.
    pub fn because(mut self, cause: impl ToString) -> Self {
        let (cause, user) = (cause.to_string(), None);
        self.for_admins = Some(Box::new(ForAdmins { cause, user }));
        self
    }

    /// The same, for a credential of `user` that no longer names a caller.
    pub fn because_user(mut self, user: &User, state: &str) -> Self {
        let cause = format!("{} {state}", user.username);
        let user = Some((user.id, user.username.clone()));
        self.for_admins = Some(Box::new(ForAdmins { cause, user }));
        self
    }

    /// The user that [`Error::because_user`] named.
    pub fn user(&self) -> Option<&(UserId, Username)> {
        self.for_admins.as_ref()?.user.as_ref()
    }

    /// What the caller is told, and what only the audit log tells.
    pub fn causes(&self) -> (&str, Option<&str>) {
        (&self.detail, self.for_admins.as_ref().map(|it| &*it.cause))
    }

    /// Both of those, for the audit log.
    pub fn true_cause(&self) -> String {
        match self.causes() {
            (told, Some(cause)) => format!("{cause} (the caller was told: {told})"),
            (told, None) => told.to_owned(),
        }
    }

    /// The same error, with another code.
    pub fn recoded(self, code: Code) -> Self {
        Self { code, ..self }
    }

    /// Says what the audit log has it under.
    pub fn known_as(mut self, reference: Reference) -> Self {
        self.reference = Some(reference);
        self
    }

    pub fn reference(&self) -> Option<Reference> {
        self.reference
    }

    pub fn with_rows(mut self, rows: Vec<BadRow>) -> Self {
        self.rows = rows.into();
        self
    }

    pub fn retry_in(mut self, wait: Duration) -> Self {
        self.retry_after = Some(wait);
        self
    }

    pub fn caused_by(mut self, cause: impl Into<Cause>) -> Self {
        self.source = Some(cause.into());
        self
    }
}

impl From<Invalid> for Error {
    fn from(invalid: Invalid) -> Self {
        Self::invalid(invalid.to_string())
    }
}

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        let cause = error.as_database_error();
        if cause.is_some_and(|cause| cause.is_foreign_key_violation()) {
            let detail = "something that this request relies on was just removed";
            return Self::conflict(detail).caused_by(error);
        }
        Self::storage(error)
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        Self::new(refusal.code(), refusal.to_string())
    }
}

impl From<Error> for StartError {
    fn from(error: Error) -> Self {
        Self::new(error.with_cause())
    }
}

/// Turns a credential that is not valid into `None`. Any other error stays one: a failure of
/// storage must never pass for an anonymous caller.
pub fn if_authentic<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Ok(value) => Ok(Some(value)),
        Err(error) if error.code.status() == 401 => Ok(None),
        Err(error) => Err(error),
    }
}
