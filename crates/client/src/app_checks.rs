//! The questions that an app asks about its own callers.

use std::collections::BTreeMap;

use macro_rules_attribute::apply;
use narthex_policy::{Label, Permission, Slug, TokenScope};

use crate::{CallerKind, Name, Secret, Timestamp};

/// A question about the caller whose credential comes with it.
///
/// It has one of `permission`, `gate`, `request`, `rpc_discover`, `rpc_invoke`, `subscribe` and `publish`.
/// What is not set is not sent, so an older server takes it too.
#[serde_with::skip_serializing_none]
#[apply(request)]
#[derive(Default)]
#[serde(default)]
pub struct AppCheck {
    /// May it use this permission, in the app's project?
    #[schema(value_type = Option<String>)]
    pub permission: Option<Permission>,
    /// With `permission`: the app's project, which is the only one that it can ask about.
    #[schema(value_type = Option<String>)]
    pub project: Option<Slug>,
    /// With `permission`: the resource that it is about.
    #[schema(value_type = Option<String>)]
    pub resource: Option<Label>,
    /// With `permission`: the tags that the resource carries.
    #[schema(value_type = Vec<String>)]
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub tags: Vec<Label>,
    /// With `permission`: the pairs that a token scope's metadata is held against.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub metadata: BTreeMap<String, String>,
    /// With `permission`: asks about this user. The caller needs `narthex.access:read`.
    pub subject: Option<Name>,
    /// Would the gate pass this request? It goes by the app's routes, and where none speaks, by its
    /// permissions file or default permissions. On a public route it takes no credential.
    pub gate: Option<AppRequest>,
    /// May it make this request, by the app's permissions file alone? Without a file, any caller may.
    pub request: Option<AppRequest>,
    /// May it list the RPC methods?
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub rpc_discover: bool,
    /// May it call this RPC method?
    pub rpc_invoke: Option<String>,
    /// May it subscribe to this topic?
    pub subscribe: Option<String>,
    /// May it publish on this topic?
    pub publish: Option<String>,
    /// A random value for one request of the caller's. A yes spends a one-time token; with this,
    /// the token still answers further checks that bring the same value.
    pub nonce: Option<Secret>,
}

/// A request to an app.
#[apply(request)]
pub struct AppRequest {
    /// Its method.
    pub method: String,
    /// Its path as it was sent, without the query.
    pub path: String,
}

impl AppRequest {
    /// A request with this method and path.
    pub fn new(method: impl Into<String>, path: impl Into<String>) -> Self {
        let (method, path) = (method.into(), path.into());
        Self { method, path }
    }
}

/// The answer to an app's question.
#[apply(reply)]
pub struct AppVerdict {
    /// Yes or no.
    pub allowed: bool,
    /// What allowed it, or what was missing.
    pub reason: String,
    /// Who the caller is. It is null for a stranger at an app that passes everyone, and for a token
    /// whose scopes do not reach this far.
    pub caller: Option<Profile>,
    /// The scope that the token lacks, if nothing else stands in the way.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<String>)]
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub missing_scope: Option<TokenScope>,
    /// With `request`: which of the app's rules that question leaves out, if any.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub not_applied: Option<String>,
    /// Whether the caller lacks only a second factor.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub two_factor_required: bool,
}

impl AppVerdict {
    /// An answer about `caller`.
    pub fn new(allowed: bool, reason: impl ToString, caller: Option<Profile>) -> Self {
        let reason = reason.to_string();
        Self {
            allowed,
            reason,
            caller,
            missing_scope: None,
            not_applied: None,
            two_factor_required: false,
        }
    }
}

/// What an app is told of a caller. It is what the gate's `Remote-*` headers say.
#[apply(reply)]
#[derive(Default)]
pub struct Profile {
    /// The username, `key:<project>/<label>` or `external:<sub>`.
    pub user: String,
    /// The user's or key's id, or `external:<sub>`.
    pub id: String,
    /// What it is.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub kind: CallerKind,
    /// Its email address, if that is verified.
    pub email: Option<String>,
    /// Its given and family name.
    pub name: Option<String>,
    /// Its groups. A narrowed token shows none.
    pub groups: Vec<String>,
    /// Its roles at this app. A narrowed token shows none.
    pub roles: Vec<String>,
    /// When its credential expires.
    pub expires_at: Option<Timestamp>,
}
