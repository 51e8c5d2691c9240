//! Registering, signing in and out, and second factors.

use macro_rules_attribute::apply;
use narthex_policy::Pattern;

use crate::{
    CallerId, CallerKind, Email, Grant, InviteId, Lifetime, Name, NewGrant, PasskeyProof, RealmId,
    Secret, SessionId, Timestamp, Username,
};

/// A person's request for an account.
#[apply(request)]
pub struct Registration {
    /// The name to sign in with.
    pub username: Username,
    /// Eight characters or more.
    pub password: Secret,
    /// An email address.
    pub email: Option<Email>,
    /// An invite's secret, or for the first user the setup token.
    pub invite: Option<Secret>,
}

constructor! { Registration(username: Username, password: Secret; email, invite) }

/// An invite to make.
#[apply(request)]
#[derive(Default)]
pub struct NewInvite {
    /// How long it lasts: seven days unless given.
    pub expires_in: Option<Lifetime>,
    /// What the invited person gets, beside the default roles.
    #[serde(default)]
    pub grants: Vec<NewGrant>,
}

/// An invite that has not been used.
#[apply(reply)]
pub struct Invite {
    /// Its id.
    pub id: InviteId,
    /// What the invited person gets, beside the default roles.
    pub grants: Vec<Grant>,
    /// When it was made.
    pub created_at: Timestamp,
    /// When it stops working.
    pub expires_at: Timestamp,
    /// The name of who made it, unless they are deleted, deactivated or unknown.
    #[serde(default)]
    pub maker: Option<String>,
    /// Why it does not work, if its maker could not make it now.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
}

/// A new invite and its secret, which is shown this once.
#[apply(reply)]
pub struct IssuedInvite {
    /// The invite.
    pub invite: Invite,
    /// What to register with, as `invite`.
    pub secret: Secret,
    /// The registration page, with the secret filled in.
    pub url: Secret,
}

/// A sign-in.
#[apply(request)]
#[derive(Default)]
pub struct Login {
    /// Who is signing in.
    pub username: Option<Name>,
    /// The user's password, or one of the user's API tokens.
    pub password: Option<Secret>,
    /// In place of those two: a fresh ID token of an OpenID Connect realm. It counts once.
    #[serde(alias = "idToken")]
    pub id_token: Option<Secret>,
    /// A TOTP code or a recovery code, for a user who has enrolled.
    pub totp: Option<Secret>,
    /// A passkey's answer: by itself, or beside the others as the second factor.
    pub passkey: Option<PasskeyProof>,
    /// Where the user is known: `local` unless given.
    pub realm: Option<RealmId>,
    /// What to get back.
    #[serde(default)]
    pub mode: Mode,
}

/// What a sign-in gives.
#[apply(request_word)]
#[derive(Default)]
pub enum Mode {
    /// An access JWT and a refresh token. For programs.
    #[default]
    Jwt,
    /// An access JWT and a CSRF token, with the refresh token in a cookie. For single-page apps.
    Cookie,
    /// An opaque bearer that lasts 12 hours. For scripts.
    Opaque,
}

/// The tokens of a session.
#[apply(reply)]
pub struct Tokens {
    /// What to send as `Authorization: Bearer`.
    pub access_token: Secret,
    /// Always `Bearer`.
    pub token_type: String,
    /// Seconds until the access token expires.
    pub expires_in: u64,
    /// Gets the next tokens, once.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refresh_token: Option<Secret>,
    /// What to send as `X-CSRFToken` along with the refresh cookie.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub csrf_token: Option<Secret>,
    /// The session's public id.
    pub session_id: SessionId,
}

/// Names a session by its refresh token.
#[apply(request)]
#[derive(Default)]
pub struct Refresh {
    /// The refresh token, unless it is in the cookie.
    pub refresh_token: Option<Secret>,
}

/// A change of one's own password.
#[apply(request)]
pub struct PasswordChange {
    /// The password until now.
    pub current_password: Secret,
    /// The password from now on.
    pub new_password: Secret,
}

constructor! { PasswordChange(current_password: Secret, new_password: Secret) }

/// A request for a reset link by email.
#[apply(request)]
pub struct ResetRequest {
    /// The username, or the email address.
    #[serde(alias = "email")]
    pub username: Name,
}

constructor! { ResetRequest(username: Name) }

/// A link that sets a user's password, once. It is shown this once.
#[apply(reply)]
pub struct ResetLink {
    /// The page that sets it.
    pub url: Secret,
    /// The link's token, for `/auth/reset/confirm`.
    pub token: Secret,
    /// When it stops working.
    pub expires_at: Timestamp,
}

/// A new password, by a reset link.
#[apply(request)]
pub struct Reset {
    /// The link's token.
    pub token: Secret,
    /// The password from now on.
    #[serde(alias = "new_password")]
    pub password: Secret,
}

constructor! { Reset(token: Secret, password: Secret) }

/// Proof that a mail reached an address.
#[apply(request)]
pub struct EmailProof {
    /// The token of the link in it.
    pub token: Secret,
}

constructor! { EmailProof(token: Secret) }

/// How a caller first proved who it is.
#[apply(word)]
pub enum AuthMethod {
    /// A local password.
    Password,
    /// A passkey.
    Passkey,
    /// An API token.
    ApiToken,
    /// A project key, the admin key or a static key.
    Key,
    /// A directory's password.
    Ldap,
    /// An OpenID Connect provider.
    Oidc,
    /// A SAML identity provider.
    Saml,
    /// An OAuth client's secret.
    ClientSecret,
    /// A service's certificate.
    Certificate,
}

/// The caller, as Narthex sees it.
#[apply(reply)]
pub struct Whoami {
    /// The user's or key's id.
    pub id: CallerId,
    /// The username, or `key:<project>/<label>`.
    pub username: String,
    /// What it is.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub kind: CallerKind,
    /// How it proved that.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub auth_method: AuthMethod,
    /// Its session. API tokens and static keys have none.
    pub session_id: Option<SessionId>,
    /// Its own grants and its groups', each role and scope once.
    pub grants: Vec<Grant>,
    /// What it can do everywhere, with this token.
    #[schema(value_type = Vec<String>)]
    pub permissions: Vec<Pattern>,
}

/// A TOTP secret that is not in use until a code has proved it.
#[apply(reply)]
pub struct TotpEnrollment {
    /// An `otpauth://` URL for an authenticator app.
    pub provisioning_url: Secret,
    /// The secret, in base64url, to send back with a code.
    pub enrollment_secret: Secret,
}

/// Proof that an authenticator holds a new TOTP secret.
#[apply(request)]
pub struct TotpVerification {
    /// As enrollment gave it.
    pub enrollment_secret: Secret,
    /// A code from the new secret.
    pub code: Secret,
    /// When replacing one's own secret: a code from the old one, or a recovery code.
    pub current_code: Option<Secret>,
}

constructor! { TotpVerification(enrollment_secret: Secret, code: Secret; current_code) }

/// A request to remove TOTP.
#[apply(request)]
#[derive(Default)]
pub struct TotpRemoval {
    /// For one's own account: a current code, or a recovery code.
    pub code: Option<Secret>,
}

/// New recovery codes, shown this once. They replace any earlier ones.
#[apply(reply)]
pub struct RecoveryCodes {
    /// Each is good once, in place of a TOTP code.
    pub codes: Vec<Secret>,
}
