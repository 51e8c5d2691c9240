//! Sessions.

use macro_rules_attribute::apply;
use narthex_policy::{Slug, TokenScope};

use crate::{AuthMethod, ClientId, Secret, SessionId, Timestamp, UserId};

/// One sign-in.
#[apply(reply)]
pub struct Session {
    /// Its public id.
    pub id: SessionId,
    /// Its user, unless it was made with a key.
    pub user_id: Option<UserId>,
    /// That user's name.
    pub username: Option<String>,
    /// The project of the key that it was made with.
    #[schema(value_type = Option<String>)]
    pub project: Option<Slug>,
    /// That key's label.
    pub key_label: Option<String>,
    /// The OAuth client that holds its tokens.
    pub client_id: Option<ClientId>,
    /// That client's name.
    pub client_name: Option<String>,
    /// How the caller proved who it is.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub auth_method: AuthMethod,
    /// The limits on its tokens.
    #[schema(value_type = Vec<String>)]
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub scopes: Vec<TokenScope>,
    /// The services that act for the user in it, the latest first.
    pub acting: Vec<String>,
    /// The address that signed in.
    pub address: String,
    /// The `User-Agent` that signed in.
    pub user_agent: Option<String>,
    /// Whether it is the session of this request.
    #[serde(default)]
    pub current: bool,
    /// When it began.
    pub created_at: Timestamp,
    /// When it was last used, to about a minute.
    pub last_used_at: Timestamp,
    /// When it ends, unless it is refreshed.
    pub expires_at: Timestamp,
}

/// Whose sessions to list. Without `project` or `all`, the caller's own.
#[apply(query)]
pub struct SessionQuery {
    /// Those made with this project's keys. It needs `narthex.sessions:read` there.
    #[param(value_type = Option<String>)]
    pub project: Option<Slug>,
    /// Everyone's. It needs `narthex.sessions:read` globally.
    pub all: Option<bool>,
    /// Only those whose user, key or address holds this text, in any letter case.
    pub q: Option<String>,
    /// The most items to return: 100 unless given, and at most 1,000.
    pub limit: Option<usize>,
    /// The `next` of the page before.
    pub after: Option<String>,
}

/// Sessions to end.
#[apply(request)]
pub struct Revocation {
    /// Up to 1,000 access tokens, refresh tokens or session ids.
    pub tokens: Vec<Secret>,
}

constructor! { Revocation(tokens: Vec<Secret>) }

/// What a revocation did.
#[apply(reply)]
pub struct Revoked {
    /// How many sessions ended. A token that is unknown or out of the caller's reach ends none.
    pub revoked: usize,
}
