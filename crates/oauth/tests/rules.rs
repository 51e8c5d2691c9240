//! Clients that act for themselves.
#![expect(clippy::unwrap_used, reason = "a failed set-up fails the test")]

use narthex_client::OAuthCode;
use narthex_oauth::{ClientRequest, Parameters};
use narthex_testing::*;

/// A client that posts [`SECRET`] with each request.
struct Client {
    caller: Caller,
    id: &'static str,
}

impl Client {
    fn new(node: &Node, id: &'static str) -> Self {
        let caller = Caller::clone(node);
        Self { caller, id }
    }

    /// Makes one with the role `viewer`, and these further settings.
    async fn create(node: &Node, admin: &Caller, id: &'static str, settings: Value) -> Self {
        let usual = json!({
            "client_id": id, "secret": SECRET, "redirect_uris": [CALLBACK], "id_token_algorithm": "ES256",
            "grant_types": ["client_credentials"], "roles": ["viewer"],
        });
        admin.create_client(merged(usual, settings)).await.ok();
        Self::new(node, id)
    }

    fn form(&self, pairs: &[(&str, &str)]) -> String {
        let mut form = form_urlencoded::Serializer::new(String::new());
        form.extend_pairs([("client_id", self.id), ("client_secret", SECRET)]);
        form.extend_pairs(pairs).finish()
    }

    fn for_itself(&self, pairs: &[(&str, &str)]) -> Pending {
        let (narthex, sender) = (self.caller.narthex(), self.caller.sender());
        let form = self.form(&[&[("grant_type", "client_credentials")], pairs].concat());
        Outcome::of(async move {
            let request = ClientRequest::new(sender, None, Parameters::parse(form.as_bytes())?);
            narthex.oauth().grant_tokens(&request).await
        })
    }

    async fn own_bearer(&self) -> Caller {
        self.caller
            .with(&self.for_itself(&[]).await.ok()["access_token"])
    }

    fn introspect(&self, token: &Value) -> Pending {
        let (narthex, sender) = (self.caller.narthex(), self.caller.sender());
        let form = self.form(&[("token", &token.text())]);
        Outcome::of(async move {
            let request = ClientRequest::new(sender, None, Parameters::parse(form.as_bytes())?);
            let json = narthex.oauth().introspect(&request).await?;
            Ok(json.parse::<Value>().unwrap())
        })
    }
}

async fn start(db: Database) -> (Node, Person) {
    Setup::new(db).with_clients("").start().await
}

#[track_caller]
fn refused(outcome: Outcome, status: u16, error: OAuthCode) {
    assert_eq!(
        (outcome.status(), outcome.error().oauth_code()),
        (status, error)
    );
}

#[apply(on_both_databases)]
async fn a_clients_own_token_has_its_roles_within_its_scopes(db: Database) {
    let (node, root) = start(db).await;
    let client = Client::create(&node, &root, "reader", json!({ "scopes": ["wiki:write"] })).await;
    let tokens = client
        .for_itself(&[("resource", "http://wiki.test")])
        .await
        .ok();
    assert_eq!(
        (
            &tokens["scope"],
            tokens.get("refresh_token"),
            tokens.get("id_token")
        ),
        (&json!("wiki:write"), None, None)
    );
    let caller = node.with(&tokens["access_token"]);
    assert_eq!(
        caller.gate("GET", "http://wiki.test/").await.ok()["user"],
        "client:reader"
    );
    assert_eq!(caller.wiki("PUT", "/").await, 403);
    for beyond in ["docs:read", "all:read", "openid"] {
        refused(
            client.for_itself(&[("scope", beyond)]).await,
            400,
            OAuthCode::InvalidScope,
        );
    }
    let at_api = client.own_bearer().await;
    let me = at_api.whoami().await.ok();
    assert_eq!([&me["username"], &me["kind"]], ["client:reader", "client"]);
    assert!(at_api.may(json!("wiki:read")).await && !at_api.may(json!("docs:read")).await);
}

#[apply(on_both_databases)]
async fn once_warm_issuing_and_introspecting_touch_no_table(db: Database) {
    let (node, _) = start(db).await;
    let backup = Client::new(&node, "backup");
    let token = backup.own_bearer().await.token();
    backup.introspect(&token).await.ok();
    let tables = [
        "clients",
        "sessions",
        "audit",
        "grants",
        "revoked_tokens",
        "signing_keys",
    ];
    node.db().break_tables(&tables).await;
    backup.for_itself(&[]).await.ok();
    assert_eq!(backup.introspect(&token).await.ok()["active"], true);
    let unseen = backup.own_bearer().await.token();
    for cold in [
        backup.introspect(&unseen),
        Client::new(&node, "web").for_itself(&[]),
    ] {
        refused(cold.await, 503, OAuthCode::TemporarilyUnavailable);
    }
}

#[apply(on_both_databases)]
async fn a_clients_tokens_stop_with_the_client_its_secret_its_grant_type_and_its_scopes(
    db: Database,
) {
    let (node, root) = start(db).await;
    let changes = [
        root.delete_client("job"),
        root.rotate_client_secret("job"),
        root.update_client("job", json!({ "grant_types": ["authorization_code"] })),
        root.update_client("job", json!({ "scopes": ["docs:read"] })),
    ];
    for (number, change) in changes.into_iter().enumerate() {
        let token = Client::create(&node, &root, "job", json!({}))
            .await
            .own_bearer()
            .await;
        let one_time = token
            .create_one_time_token(json!({ "scope": "wiki:read" }))
            .await
            .ok();
        change.await.ok();
        assert!(!token.is_signed_in().await, "change {number}");
        assert_eq!(
            node.with(&one_time["access_token"]).wiki("GET", "/").await,
            401
        );

        root.delete_client("job").await;
        Client::create(&node, &root, "job", json!({})).await;
        assert!(!token.is_signed_in().await, "a namesake revived it");
        root.delete_client("job").await.ok();
    }
}
