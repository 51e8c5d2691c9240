//! The replies of the endpoints under `/oauth`, as the standards define them.

use macro_rules_attribute::apply;

use crate::Secret;

/// The reply of the token endpoint (RFC 6749, section 5.1).
#[serde_with::skip_serializing_none]
#[apply(reply)]
pub struct OAuthTokens {
    /// What to send as `Authorization: Bearer`.
    pub access_token: Secret,
    /// Always `Bearer`.
    pub token_type: String,
    /// Seconds until the access token expires.
    pub expires_in: u64,
    /// What was granted, separated by spaces.
    pub scope: String,
    /// Gets the next tokens, once.
    pub refresh_token: Option<Secret>,
    /// Says who signed in, with the scope `openid`.
    pub id_token: Option<Secret>,
    /// What a token exchange gave (RFC 8693, section 2.2.1).
    pub issued_token_type: Option<String>,
}

/// What a device shows and polls with (RFC 8628, section 3.2).
#[apply(reply)]
pub struct DeviceAuthorization {
    /// What it polls with.
    pub device_code: Secret,
    /// What the person types, such as `BCDF-GHJK`.
    pub user_code: String,
    /// Where they type it.
    pub verification_uri: String,
    /// The same page, with the code filled in.
    pub verification_uri_complete: String,
    /// Seconds until both codes expire.
    pub expires_in: u64,
    /// Seconds to wait between polls.
    pub interval: u64,
}

/// The body of an error under `/oauth` (RFC 6749, section 5.2).
#[apply(reply)]
pub struct OAuthProblem {
    /// What went wrong, for programs.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub error: OAuthCode,
    /// What went wrong and what to do about it, for people.
    pub error_description: String,
}

impl OAuthProblem {
    /// The problem, with its description kept to the characters that the standard allows.
    pub fn new(error: OAuthCode, description: impl ToString) -> Self {
        let allowed = |c| match c {
            '"' => '\'',
            ' '..='~' if c != '\\' => c,
            _ => '?',
        };
        let error_description = description
            .to_string()
            .chars()
            .take(600)
            .map(allowed)
            .collect();
        Self {
            error,
            error_description,
        }
    }
}

/// The standards' words for what went wrong.
#[apply(word)]
pub enum OAuthCode {
    /// A parameter is missing, repeated or malformed.
    InvalidRequest,
    /// The client is unknown, or its secret is wrong.
    InvalidClient,
    /// The code or refresh token is unknown, spent, expired or another client's.
    InvalidGrant,
    /// The client may not use this grant type, or act on this token.
    UnauthorizedClient,
    /// Narthex has no such grant type.
    UnsupportedGrantType,
    /// Only `code` is a response type.
    UnsupportedResponseType,
    /// The scope is malformed, or more than the client may have.
    InvalidScope,
    /// The `resource` is no configured app, or not the one that was granted.
    InvalidTarget,
    /// The person said no, or may not use this client.
    AccessDenied,
    /// With `prompt=none`: the person would have to sign in.
    LoginRequired,
    /// With `prompt=none`: the person would have to consent.
    ConsentRequired,
    /// Request objects are not taken.
    RequestNotSupported,
    /// Nor are their URIs.
    RequestUriNotSupported,
    /// Nobody has answered the device yet.
    AuthorizationPending,
    /// The device polls too often.
    SlowDown,
    /// The device's code has expired.
    ExpiredToken,
    /// A redirect URI cannot be registered.
    InvalidRedirectUri,
    /// Something else about a client cannot be registered.
    InvalidClientMetadata,
    /// The bearer is not valid here.
    InvalidToken,
    /// The bearer does not reach this far.
    InsufficientScope,
    /// Narthex failed.
    ServerError,
    /// Narthex cannot answer now, or was asked too often.
    TemporarilyUnavailable,
}
