//! A realm that left the config before the dump was made, and what is kept for its return.

use serde::{Deserialize, Serialize};

use crate::harness::*;

/// The realm. Nothing connects to its server.
pub(super) const REALM: &str = "
[realms.old]
kind = 'ldap'
server = 'ldaps://127.0.0.1:1'
user_search_base = 'dc=old'
role_map.staff = 'viewer'
group_map.staff = 'veterans'
";

#[derive(Serialize, Deserialize)]
pub(super) struct Withdrawn {
    user: String,
}

impl Withdrawn {
    /// Makes a user with a role and a group, as the realm's maps would at a sign-in.
    pub(super) async fn make(root: &Person, db: &Database) -> Self {
        let user = root.create("gus", &[global("viewer")]).await.id;
        let linked = json!({
            "username": "gus",
            "groups": ["veterans"],
            "identities": [{ "realm": "old", "subject": "1" }],
        });
        let list = json!({ "groups": [{ "name": "veterans" }], "users": [linked] });
        root.post("/import?update=true", list).await.ok();
        for table in ["grants", "members"] {
            let mapped = format!("UPDATE {table} SET realm = 'old' WHERE user_id = '{user}'");
            db.execute(&mapped).await;
        }
        Self { user }
    }

    /// Brings the realm back, by another node with `config`.
    pub(super) async fn prove(&self, node: &Node, root: &Person, config: &str) {
        let access = async || {
            let path = format!("/users/{}", self.user);
            let grants = root.get(&path).await.ok()["grants"].take();
            let groups = root.get(&format!("{path}/groups")).await.ok();
            (grants.as_array().unwrap().len(), groups.each("name"))
        };
        assert_eq!(access().await, (0, vec![]));
        let peer = node.setup.peer().config(&format!("{config}\n{REALM}"));
        peer.start_bare().await.stop().await;
        node.fetch("/readyz").await.ok();
        assert_eq!(access().await, (1, vec![json!("veterans")]));
    }
}
