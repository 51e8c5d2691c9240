//! The flags that apps, routes and clients have in common.

use serde_json::{Value, json};

use super::server::{Listing, Server, list_given};

#[derive(clap::Args)]
pub(crate) struct Admission {
    /// Admit this group, and nobody who is not named. The three --allow flags may be repeated, and together replace
    /// the old list; an empty value clears it
    #[arg(long, value_name = "GROUP")]
    allow_group: Vec<String>,
    /// Admit this user
    #[arg(long, value_name = "USERNAME")]
    allow_user: Vec<String>,
    /// Admit whoever holds this role
    #[arg(long, value_name = "ROLE")]
    allow_role: Vec<String>,
    /// Whether people must have signed in with two factors
    #[arg(long, value_name = "BOOL", num_args = 0..=1, default_missing_value = "true")]
    two_factor: Option<bool>,
    /// Admit only this address or CIDR block. It may be repeated, and an empty value is any
    #[arg(long, value_name = "CIDR")]
    network: Vec<String>,
}

#[derive(clap::Args)]
pub(crate) struct Appearance {
    /// What the front page calls it
    #[arg(long)]
    pub(super) title: Option<String>,
    /// The URL of a picture for the front page, or an emoji
    #[arg(long)]
    pub(super) icon: Option<String>,
}

impl Admission {
    /// Adds what was given to `settings`.
    pub(super) fn add_to(self, mut settings: Value) -> Value {
        let lists = [self.allow_group, self.allow_user, self.allow_role].map(list_given);
        if lists.iter().any(Option::is_some) {
            let [groups, users, roles] = lists.map(Option::unwrap_or_default);
            let is_empty = groups.is_empty() && users.is_empty() && roles.is_empty();
            settings["allow"] = json!(
                (!is_empty).then(|| json!({ "groups": groups, "users": users, "roles": roles }))
            );
        }
        if let Some(two_factor) = self.two_factor {
            settings["two_factor"] = json!(two_factor);
        }
        if let Some(networks) = list_given(self.network) {
            settings["networks"] = json!((!networks.is_empty()).then_some(networks));
        }
        settings
    }
}

/// `owners` is `apps` or `clients`.
pub(super) async fn list_users(
    server: &Server,
    owners: &str,
    name: &str,
    listing: Listing,
) -> anyhow::Result<()> {
    let call = server.get(&[owners, name, "users"]);
    server
        .list(call, listing, &["username", "through", "must_enroll"])
        .await
}
