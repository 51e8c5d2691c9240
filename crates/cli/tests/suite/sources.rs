//! What is made from something else keeps its source's limits, and ends when its source does.

use crate::harness::*;

const TOKENS: &str = "/enrollment-tokens";
const LISTS: &str = "extension = { batch = ['wiki:write'], mailer = ['wiki:read'] }";

/// A single-page app's caller, from a browser's cookie.
async fn single_page_app(node: &Node, browser: &FakeBrowser) -> Api {
    let page = browser.with_cookies_of("/").header("origin", &node.url);
    node.with(&page.post("/auth/login/browser", Value::Null).await.ok()["access_token"])
}

async fn extend(service: &Api, user: &Api) -> Value {
    let body = json!({
        "token": user.token(), "scopes": ["wiki:read"], "expires_in": 86_400, "allow_refresh": true,
    });
    service.post("/auth/extend", body).await.ok()
}

/// Whether an extension passes the gate. It refreshes just if it does.
async fn works(node: &Node, tokens: &Value) -> bool {
    let passes = node.with(&tokens["access_token"]).wiki("GET", "/").await;
    assert_eq!(node.refresh(tokens).await.status, passes);
    assert!(matches!(passes, 200 | 401));
    passes == 200
}

async fn revoke_first_token(by: &Api, owner: &str) {
    let tokens = format!("/users/{owner}/tokens");
    let first = &by.get(&tokens).await.ok().each("id")[0];
    by.delete(&format!("{tokens}/{}", first.text())).await.ok();
}

async fn enrolls(node: &Node, token: &Value) -> bool {
    let (_socket, reply) = node.enroll(json!({ "enrollment_token": token })).await;
    assert!(
        reply["type"] == "enrolled" || reply["code"] == "enrollment_failed",
        "{reply}"
    );
    reply["type"] == "enrolled"
}

fn register(node: &Node, username: &str, invite: &Value) -> Pending {
    let body = json!({ "username": username, "password": PASSWORD, "invite": invite["secret"] });
    node.post("/auth/register", body)
}

fn reset(node: &Node, link: &Value) -> Pending {
    let body = json!({ "token": link["token"], "password": "a new and longer phrase" });
    node.post("/auth/reset/confirm", body)
}

async fn with_invites(db: Database) -> (Node, Person) {
    let config = "registration.mode = 'invite'\ntokens.access_ttl = '1d'";
    Setup::new(db).config(config).start().await
}

#[apply(on_both_databases)]
async fn a_session_from_a_cookie_is_no_more_recent_than_the_cookie(db: Database) {
    let (provider, setup) = Provider::with(Setup::new(db), "").await;
    let (node, _) = setup.start().await;
    let mut browser = FakeBrowser::new(&node);
    provider.sign_in(&mut browser, "ada").await.is(303);
    assert_eq!(node.db().count("sessions WHERE auth_time IS NULL").await, 1);
    node.advance(14 * MINUTE);
    let early = single_page_app(&node, &browser).await;
    early.post("/auth/passkeys/enroll", json!({})).await.ok();

    node.advance(2 * MINUTE);
    for app in [early, single_page_app(&node, &browser).await] {
        let enrollment = node.totp_enrollment(&app).await;
        app.post("/users/me/totp/verify", enrollment)
            .await
            .refused(403, "sign_in_again");
        app.patch("/users/me", json!({ "given_name": "Ada" }))
            .await
            .ok();
    }
}

#[tokio::test]
async fn a_session_from_a_cookie_makes_what_the_cookie_could() {
    let config = format!("tokens.browser_ttl = '1h'\n{LISTS}");
    let (node, root) = Setup::new(Database::sqlite()).config(&config).start().await;
    let app = single_page_app(&node, &FakeBrowser::signed_in(&node, "root").await).await;
    let lasting = app.post(
        "/users/me/tokens",
        json!({ "name": "x", "expires_in": null }),
    );
    assert_eq!(lasting.await.is(201)["token"]["expires_at"], Value::Null);
    let usual = app.api_token(&["all:write"]).await;
    let extension = extend(&root.create_service("batch", &[]).await, &app).await;
    node.advance(2 * HOUR);
    assert!(usual.is_signed_in().await);
    node.refresh(&extension).await.ok();
}

#[apply(on_both_databases)]
async fn an_extension_ends_with_the_services_token_and_so_does_all_made_from_it(db: Database) {
    let (node, root) = Setup::new(db).config(LISTS).start().await;
    let batch = root.create_service("batch", &[]).await;
    let first = extend(&batch, &root).await;
    let acting = node.with(&first["access_token"]);
    let second = extend(&root.create_service("mailer", &[]).await, &acting).await;
    let once = acting
        .post("/auth/one-time", json!({ "scope": "wiki:read" }))
        .await
        .ok();
    assert!(works(&node, &first).await && works(&node, &second).await);

    revoke_first_token(&root, &batch.get("/auth/whoami").await.ok()["id"].text()).await;
    assert!(!works(&node, &first).await && !works(&node, &second).await);
    assert_eq!(node.with(&once["access_token"]).wiki("GET", "/").await, 401);
}

#[tokio::test]
async fn an_extension_does_not_outlast_the_services_token() {
    let (node, root) = Setup::new(Database::sqlite()).config(LISTS).start().await;
    let batch = root.create_service("batch", &[]).await;
    let short = batch.post(
        "/users/me/tokens",
        json!({ "name": "x", "expires_in": 600 }),
    );
    let tokens = extend(&node.with(&short.await.ok()["secret"]), &root).await;
    node.advance(11 * MINUTE);
    assert!(!works(&node, &tokens).await);
}

#[apply(on_both_databases)]
async fn an_extension_works_only_while_its_service_is_listed_for_it(db: Database) {
    let (mut node, root) = Setup::new(db).config(LISTS).start().await;
    let batch = root.create_service("batch", &[]).await;
    let first = extend(&batch, &root).await;
    let acting = node.with(&first["access_token"]);
    let second = extend(&root.create_service("mailer", &[]).await, &acting).await;
    for (lists, stands) in [
        ("extension.mailer = ['wiki:read']", false),
        (
            "extension = { batch = ['docs:read'], mailer = ['wiki:read'] }",
            false,
        ),
        (LISTS, true),
    ] {
        node = node.stop().await.config(lists).start_bare().await;
        assert_eq!(
            [works(&node, &first).await, works(&node, &second).await],
            [stands; 2]
        );
    }
    let batch = format!(
        "/users/{}",
        batch.get("/auth/whoami").await.ok()["id"].text()
    );
    root.patch(&batch, json!({ "username": "renamed" }))
        .await
        .ok();
    assert!(!works(&node, &first).await && !works(&node, &second).await);
}

#[tokio::test]
async fn an_exchange_and_what_is_extended_from_it_end_with_the_clients_grant_or_secret() {
    let (node, root) = Setup::new(Database::sqlite()).config(LISTS).start().await;
    let mailer = root.create_service("mailer", &[]).await;
    for (id, change) in [
        ("a", json!({ "grant_types": ["client_credentials"] })),
        (
            "b",
            json!({ "secret": "another secret of 32 characters or more" }),
        ),
    ] {
        let settings = json!({ "grant_types": ["token_exchange"], "scopes": ["wiki:read"] });
        let exchange = json!({
            "grant_type": "urn:ietf:params:oauth:grant-type:token-exchange",
            "subject_token": root.token(),
            "subject_token_type": "urn:ietf:params:oauth:token-type:access_token",
        });
        let client = root.create_client(id, settings).await;
        let exchanged = node.with(&client.post("token", exchange).await.ok()["access_token"]);
        let extension = extend(&mailer, &exchanged).await;
        assert!(works(&node, &extension).await);

        root.patch(&format!("/clients/{id}"), change).await.ok();
        assert_eq!(exchanged.wiki("GET", "/").await, 401);
        assert!(!works(&node, &extension).await);
    }
}

#[apply(on_both_databases)]
async fn an_enrollment_token_works_only_while_its_maker_could_make_it(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.create("ada", &[global("admin")]).await;
    root.create_role(
        "enroller",
        &["narthex.enrollment:*", "narthex.access:grant"],
    )
    .await;
    let token = ada
        .enrollment_token(TOKENS, json!({ "grants": [global("admin")] }))
        .await;
    ada.post("/auth/logout", Value::Null).await.ok();
    for (change, stands) in [
        (json!({ "active": false }), false),
        (
            json!({ "active": true, "grants": [global("operator")] }),
            false,
        ),
        (json!({ "grants": [global("enroller")] }), false),
        (json!({ "grants": [global("admin")] }), true),
    ] {
        root.patch(&ada.path(""), change).await.ok();
        assert_eq!(enrolls(&node, &token).await, stands);
        let listed = &root.get(TOKENS).await.ok()["items"][0];
        assert_eq!(listed["warnings"].is_null(), stands, "{listed}");
    }
    assert_eq!(root.get(TOKENS).await.ok().each("maker"), ["ada"]);

    root.delete(&ada.path("")).await.is(204);
    assert!(!enrolls(&node, &token).await);
    let mut console = FakeBrowser::signed_in(&node, "root").await;
    (console.open("/console/enrollment-tokens").await).says(200, "its maker is deleted");
}

#[tokio::test]
async fn a_guarded_capability_takes_a_maker_who_may_still_escalate() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let ada = root.create("ada", &[global("admin")]).await;
    let token = ada
        .enrollment_token("/system-enrollment-tokens", json!({}))
        .await;
    root.create_role("enroller", &["narthex.enrollment:*"])
        .await;
    root.patch(&ada.path(""), json!({ "grants": [global("enroller")] }))
        .await
        .ok();
    for (capabilities, reply) in [
        (json!(["system_service", "ca_management"]), "error"),
        (json!(["system_service"]), "enrolled"),
    ] {
        let enroll = json!({ "enrollment_token": token, "capabilities": capabilities });
        assert_eq!(node.enroll(enroll).await.1["type"], reply);
    }
}

#[tokio::test]
async fn an_enrollment_token_that_names_no_maker_works_and_is_flagged() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let token = root
        .enrollment_token(TOKENS, json!({ "grants": [global("admin")] }))
        .await;
    node.db()
        .execute("UPDATE enrollment_tokens SET user_id = NULL, maker_scopes = NULL")
        .await;
    assert!(enrolls(&node, &token).await);
    let listed = &root.get(TOKENS).await.ok()["items"][0];
    assert!(listed["warnings"][0].text().contains("names no maker"));
}

#[apply(on_both_databases)]
async fn an_invite_or_a_reset_link_gives_no_more_than_its_makers_token_could_now(db: Database) {
    let (node, root) = with_invites(db).await;
    let ada = root.create("ada", &[]).await;
    let narrowed = root.api_token(&["narthex.users:write"]).await;
    let invite = narrowed.post("/invites", json!({})).await.ok();
    let link = narrowed
        .post(&ada.path("/reset-link"), Value::Null)
        .await
        .ok();

    root.patch("/settings", json!({ "default_roles": ["viewer"] }))
        .await
        .ok();
    root.post(&ada.path("/grants"), global("viewer")).await.ok();
    register(&node, "eve", &invite)
        .await
        .refused(403, "invalid_invite");
    reset(&node, &link).await.refused(403, "invalid_invite");
    let warning = root.get("/invites").await.ok()["items"][0]["warnings"][0].text();
    assert!(warning.contains("*:read"), "{warning}");

    root.patch("/settings", json!({ "default_roles": [] }))
        .await
        .ok();
    root.patch(&ada.path(""), json!({ "grants": [] }))
        .await
        .ok();
    register(&node, "eve", &invite).await.ok();
    reset(&node, &link).await.ok();
}

#[apply(on_both_databases)]
async fn revoking_an_api_token_withdraws_what_was_made_with_it(db: Database) {
    let (node, root) = with_invites(db).await;
    let ada = root.create("ada", &[]).await;
    let child = root
        .api_token(&["all:write"])
        .await
        .api_token(&["all:write"])
        .await;
    let invite = child.post("/invites", json!({})).await.ok();
    let link = child.post(&ada.path("/reset-link"), Value::Null).await.ok();
    let token = child.enrollment_token(TOKENS, json!({})).await;

    revoke_first_token(&root, "me").await;
    register(&node, "eve", &invite)
        .await
        .refused(403, "invalid_invite");
    reset(&node, &link).await.refused(403, "invalid_invite");
    assert!(!enrolls(&node, &token).await);
}

#[tokio::test]
async fn an_invite_outlasts_a_token_that_expires_or_that_the_command_signs_out_of() {
    let (node, root) = with_invites(Database::sqlite()).await;
    let short = root.post("/users/me/tokens", json!({ "name": "x", "expires_in": 60 }));
    let expiring = node.with(&short.await.ok()["secret"]);
    let of_command = root.api_token(&["all:write"]).await;
    let first = expiring.post("/invites", json!({})).await.ok();
    let second = of_command.post("/invites", json!({})).await.ok();

    node.oauth("narthex-cli")
        .revoke(&of_command.token())
        .await
        .ok();
    node.advance(HOUR);
    node.narthex.sweep().await.unwrap();
    assert_eq!(node.db().count("api_tokens").await, 0);
    register(&node, "eve", &first).await.ok();
    register(&node, "kim", &second).await.ok();
}

#[tokio::test]
async fn a_mailed_reset_link_ends_when_its_address_is_no_longer_verified() {
    let mail = MailServer::start().await;
    let (node, root) = Setup::new(Database::sqlite())
        .config(&mail.config())
        .start()
        .await;
    let ada = root.create("ada", &[]).await;
    root.patch(&ada.path(""), json!({ "email": "ada@example.com" }))
        .await
        .ok();
    node.post("/auth/reset", json!({ "username": "ada" }))
        .await
        .ok();
    let link = json!({ "token": mail.token_for("ada@example.com").await });

    let unverified = json!({ "users": [{ "username": "ada", "email_verified": false }] });
    root.post("/import?update=true", unverified).await.ok();
    reset(&node, &link).await.refused(403, "invalid_invite");
}

#[apply(on_both_databases)]
async fn deleting_a_user_shows_what_it_had_handed_out(db: Database) {
    let (node, root) = with_invites(db).await;
    let (ada, kim) = (
        root.create("ada", &[global("admin")]).await,
        root.create("kim", &[]).await,
    );
    ada.enrollment_token(
        TOKENS,
        json!({ "name": "fleet", "grants": [global("admin")] }),
    )
    .await;
    ada.post("/invites", json!({ "grants": [global("viewer")] }))
        .await
        .ok();
    ada.post(&kim.path("/reset-link"), Value::Null).await.ok();
    let kims = ada
        .post(&kim.path("/tokens"), json!({ "name": "ci" }))
        .await
        .ok();
    ada.api_token(&["all:read"]).await;

    let issued = root.get(&ada.path("/issued")).await.ok();
    assert_eq!(
        issued.each("kind"),
        ["reset_link", "enrollment_token", "invite", "api_token"]
    );
    assert_eq!(issued.each("ends_with_maker"), [true, true, true, false]);
    kim.get(&ada.path("/issued")).await.is(403);
    let question = format!("/console/users/{}?do=delete", ada.id);
    let mut console = FakeBrowser::signed_in(&node, "root").await;
    (console.open(&question).await).says(200, "stops working: a reset link for kim");

    let said = Cli::of(&root)
        .command("users delete ada --yes")
        .output()
        .unwrap();
    let said = String::from_utf8(said.stderr).unwrap();
    let entry = root
        .get("/audit?action=user.delete")
        .await
        .ok()
        .each("detail")[0]
        .text();
    for item in [
        "the enrollment token \"fleet\", with admin globally",
        "an invite, with viewer globally",
        "the API token \"ci\" for kim",
    ] {
        assert!(
            said.contains(item) && entry.contains(item),
            "{said}\n{entry}"
        );
    }
    assert!(node.with(&kims["secret"]).is_signed_in().await);
}
