//! A reload changes settings, and keeps whatever is still true under them.

use narthex_testing::*;

const KEY: &str = "a-static-key-of-thirty-two-characters";

/// What a credential is read from. With these broken, only a cached one passes.
const TABLES: &[&str] = &["api_tokens", "sessions", "members"];

#[apply(on_both_databases)]
async fn callers_stay_cached_and_go_by_the_new_routes(db: Database) {
    let (node, root) = Node::start(db).await;
    let token = root.add_service_account("ci", &[global("viewer")]).await;
    assert_eq!(token.wiki("GET", "/feed").await, 200);

    let routes = "[apps.wiki]
        url = 'http://wiki.test'
        routes = [{ path = '/feed', permission = 'feed:fetch' }]
        [apps.docs]
        url = 'http://wiki.test/docs'
        [apps.lab]
        url = 'http://lab.test:8000'
        [apps.tools]
        kind = 'mcp'
        url = 'http://tools.test/mcp'";
    let config = format!("tokens.access_ttl = '5m'\n{routes}");
    node.reload(|setup| setup.config(&config)).await.unwrap();
    assert_eq!(node.sign_in("root").await.tokens["expires_in"], 300);
    node.db().break_tables(TABLES).await;
    assert_eq!(
        [
            token.wiki("GET", "/").await,
            token.wiki("GET", "/feed").await
        ],
        [200, 403]
    );
}

#[apply(on_both_databases)]
async fn a_changed_role_reaches_its_cached_holders_and_leaves_the_others_cached(db: Database) {
    let role = |pattern| format!("roles.staff.permissions = ['{pattern}']");
    let (node, root) = Setup::new(db).config(&role("wiki:read")).start().await;
    let staff = root.add_service_account("staff", &[global("staff")]).await;
    let other = root.add_service_account("other", &[global("viewer")]).await;
    assert_eq!(
        [staff.wiki("GET", "/").await, other.wiki("GET", "/").await],
        [200, 200]
    );

    node.reload(|setup| setup.config(&role("docs:read")))
        .await
        .unwrap();
    assert_eq!(staff.wiki("GET", "/").await, 403);
    node.db().break_tables(TABLES).await;
    assert_eq!(other.wiki("GET", "/").await, 200);
}

#[tokio::test]
async fn no_cached_credential_outlasts_the_setting_that_made_it_good() {
    for toml in [
        "public_url = 'https://other.test'",
        "tokens.audience = ['other']",
    ] {
        let (node, root) = Node::start(Database::sqlite()).await;
        assert!(root.is_signed_in().await);
        node.reload(|setup| setup.config(toml)).await.unwrap();
        assert!(!root.is_signed_in().await, "{toml}");
    }

    let (node, root) = Setup::new(Database::sqlite())
        .config("extension.batch = ['wiki:read']")
        .start()
        .await;
    let batch = root.add_service_account("batch", &[]).await;
    let request = json!({ "token": root.token(), "scopes": ["wiki:read"], "expires_in": 60 });
    let extension = node.with(&batch.extend(request).await.ok()["access_token"]);
    assert!(extension.is_signed_in().await);
    node.reload(|setup| setup.config("")).await.unwrap();
    assert!(!extension.is_signed_in().await);

    let node = Setup::new(Database::sqlite())
        .env("NARTHEX_API_KEYS", KEY)
        .start_bare()
        .await;
    assert!(node.with(&json!(KEY)).is_signed_in().await);
    node.reload(|setup| setup.env("NARTHEX_MULTI_USER", "true"))
        .await
        .unwrap();
    assert!(!node.with(&json!(KEY)).is_signed_in().await);
}

#[apply(on_both_databases)]
async fn a_config_that_the_data_refuses_changes_nothing(db: Database) {
    let (node, root) = Node::start(db).await;
    let tv =
        json!({ "client_id": "tv", "redirect_uris": [CALLBACK], "id_token_algorithm": "ES256" });
    root.create_client(tv).await.ok();
    let config = "tokens.access_ttl = '5m'
        roles.staff.permissions = []
        clients.tv.redirect_uris = ['https://tv.test/']";
    let refusal = node.reload(|setup| setup.config(config)).await.unwrap_err();
    assert!(refusal.to_string().contains("made by the API"), "{refusal}");
    root.get_role("staff").await.refused(Code::NotFound);
    assert_eq!(node.sign_in("root").await.tokens["expires_in"], 900);
}

#[tokio::test]
async fn a_change_of_the_catalogue_empties_the_cache() {
    // A client's `require` is checked when a token is first seen, and `*:read` covers only what is marked `read`.
    let catalogue = |access| {
        format!("permissions.enter.access = '{access}'\n[apps.wiki]\nurl = 'http://wiki.test'")
    };
    let (node, root) = Setup::new(Database::sqlite())
        .config(&catalogue("read"))
        .start()
        .await;
    assert!(root.is_signed_in().await);
    node.reload(|setup| setup.config(&catalogue("write")))
        .await
        .unwrap();
    node.db().break_tables(TABLES).await;
    root.whoami().await.refused(Code::StorageUnavailable);
}
