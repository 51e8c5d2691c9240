//! The same rules on an OAuth client.

use super::visit;
use crate::harness::*;

const DEVICE_GRANT: &str = "urn:ietf:params:oauth:grant-type:device_code";

#[apply(on_both_databases)]
async fn a_client_takes_only_those_whom_it_allows_and_only_until_they_lose_the_group(db: Database) {
    let (node, root) = Node::start(db).await;
    let (finance, ada) = (
        root.create_group("Finance", &[]).await,
        root.create("ada", &[]).await,
    );
    let member = format!("{finance}/members/{}", ada.id);
    root.post(&member, Value::Null).await.ok();
    let client = root
        .create_client(
            "pay",
            json!({ "allow": { "groups": ["Finance"] }, "title": "Payroll" }),
        )
        .await;
    assert_eq!(
        root.get("/clients/pay/users").await.ok().each("username"),
        ["ada"]
    );
    assert_eq!(
        ada.get("/auth/apps").await.ok().each("url"),
        ["https://client.test/"]
    );
    assert!(
        !root
            .get("/auth/apps")
            .await
            .ok()
            .each("title")
            .contains(&json!("Payroll"))
    );

    let mut admin = FakeBrowser::signed_in(&node, "root").await;
    let page = admin.open(&client.url(json!({}))).await;
    page.says(403, "You cannot open Payroll");
    assert!(!page.text.contains("code="));
    assert_eq!(
        client
            .authorize(&mut admin, json!({ "prompt": "none" }))
            .await["error"],
        "access_denied"
    );

    let mut browser = FakeBrowser::signed_in(&node, "ada").await;
    let tokens = client
        .sign_in(&mut browser, json!({ "scope": "openid" }))
        .await;
    let tokens = client.refresh(&tokens, json!({})).await.ok();
    let code = client
        .authorize(&mut browser, json!({ "scope": "openid" }))
        .await["code"]
        .take();
    root.delete(&member).await.ok();
    node.with(&tokens["access_token"]).userinfo().await.is(401);
    assert_eq!(
        client.introspect(&tokens["access_token"]).await["active"],
        false
    );
    client
        .refresh(&tokens, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
    client
        .redeem(&code, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
}

#[apply(on_both_databases)]
async fn a_client_that_demands_two_factors_gets_its_code_after_the_second(db: Database) {
    let (node, root) = Node::start(db).await;
    let client = root.create_client("pay", json!({})).await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let earlier = client.sign_in(&mut browser, json!({})).await;
    root.patch("/clients/pay", json!({ "two_factor": true }))
        .await
        .ok();
    client
        .refresh(&earlier, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
    assert_eq!(
        client
            .authorize(&mut browser, json!({ "prompt": "none" }))
            .await["error"],
        "login_required"
    );

    let secret = node.enroll_totp(&root).await;
    let (_, page) = visit(&mut browser, &client.url(json!({}))).await;
    let shown = browser
        .submit(&page, "/two-factor", &[("code", &node.totp(&secret, 0))])
        .await;
    let reply = browser.open(shown.header("location")).await;
    client
        .redeem(&query_of(&reply)["code"], json!({}))
        .await
        .ok();
}

#[tokio::test]
async fn a_clients_networks_go_by_the_persons_address_and_not_by_the_clients() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let client = root
        .create_client("pay", json!({ "networks": ["192.0.2.0/24"] }))
        .await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let refusal = browser.open(&client.url(json!({}))).await;
    refusal.says(403, "is outside the networks");
    browser.api = browser.api.from("192.0.2.1");
    let tokens = client.sign_in(&mut browser, json!({})).await;
    client.refresh(&tokens, json!({})).await.ok();
}

#[tokio::test]
async fn the_device_flow_applies_each_rule_to_whoever_approves() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let rules = json!({
        "grant_types": ["device_code"], "allow": { "users": ["ada"] }, "two_factor": true, "networks": ["192.0.2.0/24"],
    });
    let client = root.create_client("tv", rules).await;
    let (ada, weak) = (root.create("ada", &[]).await, node.sign_in("ada").await);
    for person in [&root, &ada] {
        node.enroll_totp(person).await;
    }
    let codes = client.post("device_authorization", json!({})).await.ok();
    let approve = |person: &Person, address| {
        person.from(address).post(
            "/auth/device",
            json!({ "user_code": codes["user_code"], "approve": true }),
        )
    };
    approve(&root, "192.0.2.1").await.refused(403, "forbidden");
    approve(&weak, "192.0.2.1")
        .await
        .refused(403, "two_factor_required");
    approve(&ada, "203.0.113.1").await.refused(403, "forbidden");
    approve(&ada, "192.0.2.1").await.ok();
    client
        .post(
            "token",
            json!({ "grant_type": DEVICE_GRANT, "device_code": codes["device_code"] }),
        )
        .await
        .ok();
}

#[apply(on_both_databases)]
async fn no_token_is_made_for_an_app_that_leaves_its_owner_out(db: Database) {
    let tools =
        "[apps.tools]\nkind = 'mcp'\nurl = 'http://tools.test/mcp'\nallow.groups = ['Finance']";
    let (node, root) = Setup::new(db).with_clients(tools).start().await;
    let (client, for_tools) = (
        node.oauth("web"),
        json!({ "resource": "http://tools.test/mcp" }),
    );
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    browser
        .open(&client.url(for_tools.clone()))
        .await
        .says(403, "Only members of Finance");
    node.oauth("backup")
        .for_itself(for_tools.clone())
        .await
        .oauth_error(400, "invalid_grant");

    let member = format!(
        "{}/members/{}",
        root.create_group("Finance", &[]).await,
        root.id
    );
    root.post(&member, Value::Null).await.ok();
    let tokens = client.sign_in(&mut browser, for_tools).await;
    node.with(&tokens["access_token"]).tools().await.is(200);
    root.delete(&member).await.ok();
    assert_eq!(
        client.introspect(&tokens["access_token"]).await["active"],
        false
    );
    client
        .refresh(&tokens, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
}
