//! Which requests pass, without HTTP.

mod allow;
mod escalation;
mod explain;
mod hosts;
mod networks;
mod routes;

use narthex_testing::*;

const BOOKS: &str = "http://books.test/";

/// An app for the group Finance, the user `kim` and the role `auditor`.
struct Books {
    node: Node,
    root: Person,
    /// The group's id.
    finance: String,
    /// A member of it, who has no role.
    ada: Person,
}

impl Books {
    /// `keys` are the app's further ones.
    async fn start(db: Database, keys: &str) -> Self {
        let config = format!(
            "roles.auditor.permissions = []
             apps.wiki.url = 'http://wiki.test'
             [apps.books]
             url = '{BOOKS}'
             allow = {{ groups = ['Finance'], users = ['kim'], roles = ['auditor'] }}
             {keys}"
        );
        let (node, root) = Setup::new(db).config(&config).start().await;
        let finance = root.add_group("Finance", &[]).await;
        let ada = root.add_person("ada", &[]).await;
        root.add_member(&finance, &ada.id).await.ok();
        Self {
            node,
            root,
            finance,
            ada,
        }
    }
}

/// The status of the gate's decision on a request to that app.
async fn books(caller: &Caller, method: &str, path: &str) -> u16 {
    caller
        .gate(method, &format!("http://books.test{path}"))
        .await
        .status()
}
