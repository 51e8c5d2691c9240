//! Groups.

use macro_rules_attribute::apply;
use serde_with::rust::double_option;

use crate::{Grant, GroupId, Name, Timestamp, UserId, Username};

/// A set of users who share grants.
#[apply(reply)]
pub struct Group {
    /// Its id.
    pub id: GroupId,
    /// Its name, which apps see.
    pub name: Name,
    /// What it is for.
    pub description: Option<Name>,
    /// What its members hold through it.
    #[serde(default)]
    pub grants: Vec<Grant>,
    /// When it was made.
    pub created_at: Timestamp,
}

/// A group to make.
#[apply(request)]
pub struct NewGroup {
    /// Its name. Letter case does not tell two apart.
    pub name: Name,
    /// What it is for.
    pub description: Option<Name>,
}

constructor! { NewGroup(name: Name; description) }

/// Changes to a group. A field that is left out stays, and null clears one.
#[apply(request)]
#[derive(Default)]
#[serde(default)]
pub struct GroupPatch {
    /// A new name.
    pub name: Option<Name>,
    /// What it is for.
    #[serde(with = "double_option", skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Name>)]
    pub description: Option<Option<Name>>,
}

/// A user in a group.
#[apply(reply)]
pub struct Member {
    /// The user's id.
    pub id: UserId,
    /// The user's name.
    pub username: Username,
}
