//! MCP servers, behind the gate and behind the guard.

use axum::{Router, routing::post};
use narthex_guard::{Guard, Mode, ProtectedResource, TrustSettings, permissions};

use super::*;

permissions! {
    /// The tools.
    pub enum Tool {
        /// Restarts something.
        Restart = "ops:restart",
    }
}

fn challenge(error: &str, url: &str, scope: &str) -> String {
    let metadata = url.replace("/mcp", "/.well-known/oauth-protected-resource/mcp");
    format!(r#"Bearer {error}resource_metadata="{metadata}", scope="{scope}""#)
}

const INVALID: &str = r#"error="invalid_token", "#;
const INSUFFICIENT: &str = r#"error="insufficient_scope", "#;

#[apply(through_each_proxy)]
async fn a_client_is_told_where_to_get_a_token_and_which_scope_it_lacks(proxy: Proxy) {
    let port = free_port();
    let site = format!("http://localhost:{port}");
    let url = format!("{site}/mcp");
    let apps = format!(
        "{}\n[apps.tools]\nkind = 'mcp'\nurl = '{url}'",
        Proxy::narthex_toml("localhost", port)
    );
    let (node, root, mut browser) = start(Database::sqlite(), &apps).await;
    let _proxy = proxy
        .start(&node.url, "localhost", port, Some(echo_app().await))
        .await;
    let call = async |caller: &Api| Reply::to(caller.at(&site).request("POST", "/mcp")).await;
    let web = node.oauth("web");
    let reader = web
        .bearer(
            &mut browser,
            json!({ "resource": url, "scope": "tools:read" }),
        )
        .await;
    for (caller, status, error) in [
        (&*node, 401, ""),
        (&*root, 401, INVALID),
        (&reader, 403, INSUFFICIENT),
    ] {
        let reply = call(caller).await;
        assert_eq!(
            (reply.status, reply.header("www-authenticate")),
            (status, &*challenge(error, &url, "tools:write"))
        );
    }
    let document = node
        .at(&site)
        .fetch("/.well-known/oauth-protected-resource/mcp")
        .await
        .ok();
    assert_eq!(
        [
            &document["resource"],
            &document["authorization_servers"][0],
            &document["scopes_supported"][0]
        ],
        [&url, &node.url, "tools:write"]
    );
    let seen = call(&web.bearer(&mut browser, json!({ "resource": url })).await)
        .await
        .ok();
    assert_eq!(
        (&seen["remote-user"], seen.get("authorization")),
        (&json!("root"), None)
    );
}

#[tokio::test]
async fn an_mcp_app_needs_call_for_every_method_and_sends_no_browser_to_sign_in() {
    let (node, root, mut browser) = start(Database::sqlite(), "").await;
    let viewer = root
        .create("ada", &[global("viewer")])
        .await
        .api_token(&["all:write"])
        .await;
    let caller = root
        .create_with("bob", &["tools:call"])
        .await
        .api_token(&["tools:write"])
        .await;
    for method in ["GET", "POST", "DELETE"] {
        let refused = viewer.gate(method, TOOLS).await;
        assert!(refused.status == 403 && !refused.headers.contains_key("www-authenticate"));
        caller.gate(method, TOOLS).await.ok();
    }
    assert!(
        !FakeBrowser::new(&node)
            .open(TOOLS)
            .await
            .headers
            .contains_key("location")
    );
    let callback = browser
        .follow_until(&format!("/sign-in?return_to={TOOLS}"), "/.narthex/callback")
        .await;
    browser.open(&callback).await.is(303);
    browser.open(TOOLS).await.is(401);

    let stepping_up = root
        .api_token(&["tools:write"])
        .await
        .gate("POST", &format!("{TOOLS}/admin"))
        .await;
    assert_eq!(
        stepping_up.header("www-authenticate"),
        challenge(INSUFFICIENT, TOOLS, "tools:write ops:write")
    );
}

#[tokio::test]
async fn a_hosts_only_mcp_server_is_also_described_at_the_bare_path() {
    let (node, _, _) = start(Database::sqlite(), "").await;
    let fetch = |host: &str, path: &str| {
        node.header("host", host)
            .fetch(&format!("/.well-known/oauth-protected-resource{path}"))
    };
    assert_eq!(fetch("tools.test", "").await.ok()["resource"], TOOLS);
    assert_eq!(fetch("wiki.test", "/").await.ok()["resource"], WIKI);
    fetch("tools.test", "/other").await.is(404);
    fetch("unknown.test", "").await.is(404);
}

for_each! {
    { online: true, offline: false }
    async fn a_guard_protects_an_mcp_server_tool_by_tool(online: bool) {
        let port = free_port();
        let url = format!("http://localhost:{port}/mcp");
        let (node, root, mut browser) = start(Database::sqlite(), &format!("[apps.tools]\nkind = 'mcp'\nurl = '{url}'")).await;
        let resource = ProtectedResource::new(&url, &node.url, "tools:write").unwrap();
        let mut trust = TrustSettings::new(Mode::Oidc, &node.url, &url);
        trust.allowed_algs = vec!["ES256".parse().unwrap()];
        let guard = if online { Guard::online(&node.url, "tools") } else { Guard::builder(trust).app("tools").build() };
        let tools = Router::new().route("/mcp", post(async |_: Restart| "restarted"));
        let server = serve_app(port, tools.layer(guard.unwrap().protecting(&resource)).merge(resource.router())).await;
        let call = |caller: &Api| Reply::to(caller.at(&server.url).request("POST", "/mcp"));

        assert_eq!(server.fetch("/.well-known/oauth-protected-resource/mcp").await.ok()["resource"], url);
        assert_eq!(call(&node).await.header("www-authenticate"), challenge("", &url, "tools:write"));
        assert_eq!(call(&root).await.header("www-authenticate"), challenge(INVALID, &url, "tools:write"));
        let web = node.oauth("web");
        let lacking = call(&web.bearer(&mut browser, json!({ "resource": url })).await).await;
        lacking.refused(403, "insufficient_scope");
        assert_eq!(lacking.header("www-authenticate"), challenge(INSUFFICIENT, &url, "tools:write ops:write"));
        call(&web.bearer(&mut browser, json!({ "resource": url, "scope": "tools:write ops:write" })).await).await.says(200, "restarted");
    }
}
