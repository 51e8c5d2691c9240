//! The claims that a client is told beside the standard ones.

use macro_rules_attribute::apply;
use narthex_policy::Permission;
use serde_json::Value;

use crate::Name;

/// How one claim gets its value: by one of `from`, `value` and `when`.
#[serde_with::skip_serializing_none]
#[apply(request_and_reply)]
#[derive(Default, PartialEq)]
pub struct ClientClaim {
    /// A standard value, under this claim's name.
    pub from: Option<ClaimSource>,
    /// A constant.
    pub value: Option<Value>,
    /// The first of these that the user meets gives the value.
    pub when: Option<Vec<ClaimCase>>,
    /// With `when`: the value for a user who meets none. Without it, that user has no such claim.
    pub default: Option<Value>,
    /// With `when`: the claim is the list of the values of all that the user meets.
    pub all: Option<bool>,
}

/// A value that Narthex has of each user.
#[apply(word)]
pub enum ClaimSource {
    /// The user's id, which is `sub`.
    Id,
    /// The username.
    Username,
    /// The full name.
    Name,
    /// The given name.
    GivenName,
    /// The family name.
    FamilyName,
    /// The email address, if the client may be told it.
    Email,
    /// The organisation.
    OrgId,
    /// The names of the user's groups.
    Groups,
    /// The names of the roles that the user holds globally or in the default project.
    Roles,
}

/// A value for the members of one group, or for the holders of one permission.
#[serde_with::skip_serializing_none]
#[apply(request_and_reply)]
#[derive(Default, PartialEq)]
pub struct ClaimCase {
    /// The group.
    pub group: Option<Name>,
    /// The permission, in the default project.
    #[schema(value_type = Option<String>)]
    pub permission: Option<Permission>,
    /// The claim's value.
    pub value: Value,
}

/// What a client would be told of one user.
#[apply(reply)]
pub struct ClaimsPreview {
    /// The claims of an ID token, but for those that only a sign-in has.
    pub id_token: Value,
    /// The answer of the userinfo endpoint.
    pub userinfo: Value,
}
