//! Errors, as RFC 9457 problem details.

use macro_rules_attribute::apply;
use serde::Deserialize;

use crate::BadRow;

/// The body of every error, sent as `application/problem+json`.
///
/// A code that a later server adds is read as the most general one with its status.
#[apply(reply)]
#[serde(from = "Received")]
pub struct Problem {
    /// The name of the HTTP status.
    pub title: String,
    /// The HTTP status.
    pub status: u16,
    /// What went wrong, for programs. A code keeps its meaning.
    pub code: Code,
    /// What went wrong and what to do about it, for people. The wording may change.
    pub detail: String,
    /// For an import: its bad rows, up to 1,000.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rows: Vec<BadRow>,
    /// For a refusal at the gate: what an admin finds it by in the audit log.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reference: Option<String>,
}

impl Problem {
    /// The problem with this code. A long detail is cut short, since a parser's message may quote
    /// a whole body.
    pub fn new(code: Code, detail: impl ToString) -> Self {
        const MAX_DETAIL_CHARS: usize = 600;
        let status = http::StatusCode::from_u16(code.status()).ok();
        let title = status.and_then(|status| status.canonical_reason());
        Self {
            title: title.unwrap_or_default().to_owned(),
            status: code.status(),
            code,
            detail: detail.to_string().chars().take(MAX_DETAIL_CHARS).collect(),
            rows: Vec::new(),
            reference: None,
        }
    }
}

#[derive(Deserialize)]
struct Received {
    title: String,
    status: u16,
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    code: Code,
    detail: String,
    #[serde(default)]
    rows: Vec<BadRow>,
    reference: Option<String>,
}

impl From<Received> for Problem {
    fn from(received: Received) -> Self {
        let code = match received.status {
            _ if received.code != Code::Unknown => received.code,
            401 => Code::Unauthenticated,
            403 => Code::Forbidden,
            404 => Code::NotFound,
            409 => Code::Conflict,
            429 => Code::Throttled,
            400..500 => Code::InvalidInput,
            _ => Code::Internal,
        };
        Self {
            title: received.title,
            status: received.status,
            code,
            detail: received.detail,
            rows: received.rows,
            reference: received.reference,
        }
    }
}

/// What went wrong.
#[apply(word)]
pub enum Code {
    /// The request is malformed, or a value in it is not valid.
    InvalidInput,
    /// The new password is too short or too common.
    WeakPassword,
    /// There is no credential, or it is unknown, expired, revoked or not valid here.
    Unauthenticated,
    /// The username and password, the key or the second factor is wrong.
    InvalidCredentials,
    /// The refresh token is unknown or expired, or it was used before.
    InvalidRefreshToken,
    /// No grant gives the caller the permission.
    Forbidden,
    /// The token's scopes or lifetime do not reach that far.
    InsufficientScope,
    /// This kind of credential cannot do that.
    CredentialNotAllowed,
    /// The caller would hand out, or act on a user who holds, more than it holds itself.
    Escalation,
    /// The request came with a cookie and without its CSRF token.
    Csrf,
    /// The password is right, and a second factor is needed.
    TotpRequired,
    /// The sign-in behind the credential showed one factor, and two are demanded here.
    TwoFactorRequired,
    /// The current password or code that a change asks for is wrong.
    WrongProof,
    /// The change needs a recent sign-in.
    SignInAgain,
    /// Registration is closed, or needs an invite.
    RegistrationClosed,
    /// The invite or link is unknown, expired or used.
    InvalidInvite,
    /// The realm has not verified the person's email address.
    EmailNotVerified,
    /// The email address is an existing user's, and the two must be linked in a browser first.
    LinkRequired,
    /// The enrollment token is wrong, expired, spent or for something else; or
    /// the capabilities do not go together.
    EnrollmentFailed,
    /// There is no such route or object.
    NotFound,
    /// The route does not take this method.
    MethodNotAllowed,
    /// The body did not arrive in time.
    RequestTimeout,
    /// The name is taken, or the object's state does not allow the change.
    Conflict,
    /// The object is built in or declared in the config file.
    ReadOnly,
    /// The change would leave nobody to administer Narthex.
    LastAdmin,
    /// The one-time token was claimed before, or has expired.
    AlreadyClaimed,
    /// The body is too large.
    TooLarge,
    /// The body is not `application/json`.
    UnsupportedMediaType,
    /// Too many attempts failed. See `Retry-After`.
    Throttled,
    /// A fault in Narthex or in its stored data. The log has the cause.
    Internal,
    /// The database failed or did not answer in time.
    StorageUnavailable,
    /// A realm, another issuer, the mail server or the server that a guard asks, failed or did not
    /// answer in time.
    UpstreamUnavailable,
    /// Too many passwords are waiting to be hashed. See `Retry-After`.
    Overloaded,
}

impl Code {
    /// The HTTP status that goes with it.
    pub fn status(self) -> u16 {
        match self {
            Self::InvalidInput | Self::WeakPassword => 400,
            Self::Unauthenticated | Self::InvalidCredentials | Self::InvalidRefreshToken => 401,
            Self::Forbidden
            | Self::InsufficientScope
            | Self::CredentialNotAllowed
            | Self::Escalation
            | Self::Csrf
            | Self::TotpRequired
            | Self::TwoFactorRequired
            | Self::WrongProof
            | Self::SignInAgain
            | Self::RegistrationClosed
            | Self::InvalidInvite
            | Self::EmailNotVerified
            | Self::LinkRequired
            | Self::EnrollmentFailed => 403,
            Self::NotFound => 404,
            Self::MethodNotAllowed => 405,
            Self::RequestTimeout => 408,
            Self::Conflict | Self::ReadOnly | Self::LastAdmin | Self::AlreadyClaimed => 409,
            Self::TooLarge => 413,
            Self::UnsupportedMediaType => 415,
            Self::Throttled => 429,
            Self::Internal | Self::Unknown => 500,
            Self::StorageUnavailable | Self::UpstreamUnavailable | Self::Overloaded => 503,
        }
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_later_servers_code_is_read_by_its_status() {
        let read = |status: u16, code: &str| {
            let sent = json!({ "title": "", "status": status, "code": code, "detail": "why" });
            serde_json::from_value::<Problem>(sent).unwrap().code
        };
        assert_eq!(read(403, "csrf"), Code::Csrf);
        assert_eq!(read(403, "not_yet_invented"), Code::Forbidden);
        assert_eq!(read(507, "not_yet_invented"), Code::Internal);
    }
}
