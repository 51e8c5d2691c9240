//! The OpenAPI document tells the truth about who may call what.

mod fixtures;
mod schemathesis;

use crate::harness::*;

pub(crate) struct Operation {
    pub(crate) id: String,
    pub(crate) method: String,
    /// Below `/api/v1`.
    pub(crate) path: String,
    pub(crate) permission: String,
    allows_self: bool,
}

impl Operation {
    /// The path, with a value for each parameter's name.
    pub(crate) fn path_with(&self, value: impl Fn(&str) -> String) -> String {
        let fill = |segment: &str| match segment.strip_prefix('{') {
            Some(name) => value(name.trim_end_matches('}')),
            None => segment.to_owned(),
        };
        self.path.split('/').map(fill).collect::<Vec<_>>().join("/")
    }

    /// Calls it on `user` and on other things that do not exist, with no body.
    async fn call(&self, caller: &Api, user: &str) -> Reply {
        let path = self.path_with(|name| match name {
            "app" => "wiki".to_owned(),
            "proxy" => "nginx".to_owned(),
            "slug" | "name" => "nonesuch".to_owned(),
            "id" if self.path.starts_with("/users") => user.to_owned(),
            _ => NOBODY.to_owned(),
        });
        caller.call(&self.method, &path, Value::Null).await
    }
}

pub(crate) async fn operations(api: &Api) -> Vec<Operation> {
    let document = api.get("/openapi.json").await.ok();
    let mut found = Vec::new();
    for (path, item) in document["paths"].as_object().unwrap() {
        for (method, operation) in item.as_object().unwrap() {
            found.push(Operation {
                id: operation["operationId"].text(),
                method: method.to_uppercase(),
                path: path.strip_prefix("/api/v1").unwrap().to_owned(),
                permission: operation["x-required-permission"].text(),
                allows_self: operation["x-allows-self"] == true,
            });
        }
    }
    assert!(found.len() > 50);
    found
}

#[apply(on_both_databases)]
async fn each_operation_that_is_not_public_answers_401_without_a_valid_credential(db: Database) {
    let (node, root) = Node::start(db).await;
    root.post("/auth/logout", Value::Null).await.ok();
    let (public, guarded): (Vec<_>, Vec<_>) = operations(&node)
        .await
        .into_iter()
        .partition(|op| op.permission == "public");
    let public: Vec<_> = public.iter().map(|op| op.id.as_str()).collect();
    assert_eq!(
        public,
        [
            "login",
            "login_from_page",
            "passkey_challenge",
            "realm_choices",
            "refresh",
            "register",
            "request_reset",
            "reset_password",
            "revocation_list",
            "ca_bundle",
            "key_login"
        ]
    );
    for operation in guarded {
        for caller in [&*node, &*root] {
            operation
                .call(caller, &root.id)
                .await
                .refused(401, "unauthenticated");
        }
    }
}

#[apply(on_both_databases)]
async fn each_operation_takes_its_declared_permission_and_no_other(db: Database) {
    let (node, root) = Node::start(db).await;
    let known = root.get("/permissions").await.ok().each("name");
    let mut prober = root.create_with("prober", &[]).await;
    let hold = async |permissions: Vec<&Value>| {
        root.patch("/roles/prober", json!({ "permissions": permissions }))
            .await
            .ok();
    };
    for operation in operations(&node).await {
        let (id, needed) = (&operation.id, json!(operation.permission));
        if !operation.permission.starts_with("narthex.") {
            continue;
        }
        assert!(known.contains(&needed), "{needed}");
        let includes =
            |other: &Value| needed == "narthex.access:grant" && other == "narthex.users:write";
        hold(
            known
                .iter()
                .filter(|p| **p != needed && !includes(p))
                .collect(),
        )
        .await;
        operation
            .call(&prober, NOBODY)
            .await
            .refused(403, "forbidden");
        if operation.path.starts_with("/users/{id}") {
            let own = operation.call(&prober, "me").await;
            assert_eq!(own.status != 403, operation.allows_self, "{id}: {own:?}");
            if id == "end_sessions_of_user" {
                prober = node.sign_in("prober").await;
            }
        }

        let also = json!(match id.as_str() {
            // An export holds password hashes.
            "export" => "narthex.access:escalate",
            "list_app_users" | "list_client_users" | "preview_claims" => "narthex.users:read",
            _ => &operation.permission,
        });
        hold(vec![&needed, &also]).await;
        let reply = operation.call(&prober, NOBODY).await;
        assert!(
            matches!(reply.status, 200 | 201 | 400 | 404 | 409 | 415),
            "{id}: {reply:?}"
        );
    }
}

#[apply(on_both_databases)]
async fn each_operation_marked_self_admits_a_caller_without_grants(db: Database) {
    let (node, root) = Node::start(db).await;
    root.create("ada", &[]).await;
    for operation in operations(&node)
        .await
        .iter()
        .filter(|op| op.permission == "self")
    {
        let reply = operation.call(&*node.sign_in("ada").await, "me").await;
        assert!(
            matches!(reply.status, 200 | 204 | 400 | 404),
            "{}: {reply:?}",
            operation.id
        );
    }
}

#[tokio::test]
async fn each_reference_in_the_document_resolves() {
    let node = Setup::new(Database::sqlite()).start_bare().await;
    let reply = node.get("/openapi.json").await;
    let (document, mut references) = (
        reply.ok(),
        reply.text.split("\"$ref\":\"#").skip(1).peekable(),
    );
    assert!(references.peek().is_some());
    for pointer in references.map(|rest| rest.split('"').next().unwrap()) {
        assert!(document.pointer(pointer).is_some(), "{pointer}");
    }
}
