//! What leaves the config stops working at once, and is whole again when it returns.

use crate::{harness::*, ldap, project_keys::hash_of, system_keys::STATIC_KEY};

const RELAYS: &str = "
    extension = { batch = ['wiki:read'], relay = ['wiki:read'] }
    clients.batch = { secret_env = 'SECRET', grant_types = ['token_exchange'] }";

const MAPS: &str = "role_map.staff = 'staff'
    group_map.staff = 'wiki'

    [roles.staff]
    permissions = ['wiki:write']";

/// Starts it with none of its config and variables, and gives what starts it as it was.
async fn restart_with_nothing(node: Node) -> (Node, Setup) {
    let right = node.stop().await;
    let mut wrong = Setup::new(right.db.clone());
    (wrong.port, wrong.clock) = (right.port, right.clock.clone());
    // Twice, since a service that is set up wrongly is restarted wrongly too.
    let node = wrong.start_bare().await.stop().await.start_bare().await;
    node.narthex.sweep().await.unwrap();
    (node, right)
}

async fn restart_with(node: Node, setup: Setup) -> Node {
    node.stop().await;
    setup.start_bare().await
}

async fn assert_signed_in(callers: &[&Api], expected: bool) {
    for (number, caller) in callers.iter().enumerate() {
        assert_eq!(caller.is_signed_in().await, expected, "caller {number}");
    }
}

#[apply(on_both_databases)]
async fn a_client_keeps_its_tokens_sessions_consents_and_grants(db: Database) {
    let asking = "clients.tv = { secret_env = 'SECRET', asks_consent = true, id_token_algorithm = 'ES256', \
                  redirect_uris = ['https://client.test/callback'] }";
    let setup = Setup::new(db).with_clients(&format!("{asking}\n{RELAYS}"));
    let (node, root) = setup.start().await;
    let (tv, backup) = (node.oauth("tv"), node.oauth("backup"));
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let scope = json!({ "scope": "openid wiki:read" });
    let tokens = tv.sign_in(&mut browser, scope).await;
    let (of_user, own) = (
        node.with(&tokens["access_token"]),
        backup.own_bearer(json!({})).await,
    );
    let exchange = json!({
        "grant_type": "urn:ietf:params:oauth:grant-type:token-exchange", "subject_token": root.token(),
        "subject_token_type": "urn:ietf:params:oauth:token-type:access_token", "scope": "wiki:read",
    });
    let exchanged = node.oauth("batch").post("token", exchange).await.ok();
    let extension =
        json!({ "token": exchanged["access_token"], "scopes": ["wiki:read"], "expires_in": 60 });
    let relay = root.create_service("relay", &[]).await;
    let extended = relay.post("/auth/extend", extension).await.ok();
    let [exchanged, extended] = [exchanged, extended].map(|it| node.with(&it["access_token"]));
    let (callers, clients) = (
        [&own, &exchanged, &extended],
        root.get("/clients").await.ok(),
    );
    assert_signed_in(&callers, true).await;

    // The node that is still running has all of them cached.
    let wrong = node.setup.peer().config("extension.relay = ['wiki:read']");
    wrong.start_bare().await.stop().await;
    node.fetch("/readyz").await.ok();
    assert_signed_in(&callers, false).await;
    of_user.userinfo().await.is(401);
    tv.refresh(&tokens, json!({})).await.is(401);
    backup.for_itself(json!({})).await.is(401);
    let listed = root.get("/clients").await.ok().each("client_id");
    assert_eq!(listed, ["narthex-cli"]);

    let node = node.stop().await.start_bare().await;
    assert_signed_in(&callers, true).await;
    of_user.userinfo().await.ok();
    tv.refresh(&tokens, json!({})).await.ok();
    assert_eq!(own.roles().await, ["admin"]);
    assert_eq!(root.get("/clients").await.ok(), clients);
    assert_eq!(node.db().count("consents").await, 1);
}

#[apply(on_both_databases)]
async fn what_was_ended_meanwhile_or_got_by_an_old_secret_does_not_return(db: Database) {
    let (node, root) = Setup::new(db).with_clients("").start().await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let of_user = node.oauth("web").bearer(&mut browser, json!({})).await;
    let own = node.oauth("backup").own_bearer(json!({})).await;

    let (node, right) = restart_with_nothing(node).await;
    let session = jwt_part(&of_user.token().text(), 1)["sid"].text();
    root.delete(&format!("/sessions/{session}")).await.is(204);

    let _node = restart_with(node, right.env("SECRET", &"s".repeat(32))).await;
    of_user.userinfo().await.is(401);
    assert!(!own.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn a_client_that_takes_a_withdrawn_ones_id_inherits_nothing(db: Database) {
    let (node, root) = Setup::new(db).with_clients("").start().await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let tokens = node.oauth("web").sign_in(&mut browser, json!({})).await;
    let own = node.oauth("backup").own_bearer(json!({})).await;
    let clerk = root.create_with("clerk", &["narthex.clients:write"]).await;

    let (node, right) = restart_with_nothing(node).await;
    let backup = json!({ "client_id": "backup", "grant_types": ["client_credentials"] });
    for attempt in [
        clerk.post("/clients", backup),
        clerk.delete("/clients/backup"),
    ] {
        attempt.await.refused(403, "escalation");
    }
    let web = root.create_client("web", json!({})).await;
    web.refresh(&tokens, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
    node.with(&tokens["access_token"]).userinfo().await.is(401);

    for id in ["web", "backup"] {
        root.delete(&format!("/clients/{id}")).await.is(204);
    }
    let _node = restart_with(node, right).await;
    assert!(!own.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn the_admin_key_and_static_keys_keep_what_they_made_until_they_are_replaced(db: Database) {
    let (first, second) = ("1".repeat(32), "2".repeat(32));
    let setup = Setup::new(db)
        .config("registration.mode = 'invite'")
        .env("NARTHEX_ADMIN_KEY", &hash_of("the admin's own key"))
        .env("NARTHEX_API_KEYS", &format!("{first},{STATIC_KEY}"))
        .env("NARTHEX_MULTI_USER", "false");
    let (node, _) = setup.start().await;
    let login = json!({ "project": "_system", "key": "the admin's own key" });
    let admin = node.with(&node.post("/sessions", login.clone()).await.ok()["access_token"]);
    let key = node.with(&json!(STATIC_KEY));
    let mut invites = Vec::new();
    for maker in [&admin, &key, &key] {
        invites.push(maker.post("/invites", json!({})).await.ok()["secret"].clone());
    }
    let api = (*node).clone();
    let register = |number: usize| {
        let name = format!("user{number}");
        let user = json!({ "username": name, "password": PASSWORD, "invite": invites[number] });
        api.post("/auth/register", user)
    };

    let (node, right) = restart_with_nothing(node).await;
    assert_signed_in(&[&admin, &key], false).await;
    node.post("/sessions", login).await.is(401);
    let invited = node.setup.clone().config("registration.mode = 'invite'");
    let node = restart_with(node, invited).await;
    register(0).await.refused(403, "invalid_invite");

    let reordered = right.env("NARTHEX_API_KEYS", &format!("{STATIC_KEY},{first}"));
    let node = restart_with(node, reordered).await;
    assert_signed_in(&[&admin, &key], true).await;
    register(0).await.ok();
    register(1).await.ok();

    let (node, right) = restart_with_nothing(node).await;
    let replaced = (right.clone())
        .env("NARTHEX_ADMIN_KEY", &hash_of("another admin key"))
        .env("NARTHEX_API_KEYS", &second);
    let _node = restart_with(restart_with(node, replaced).await, right).await;
    assert!(!admin.is_signed_in().await);
    register(2).await.refused(403, "invalid_invite");
}

#[apply(on_both_databases)]
async fn a_realm_keeps_its_sessions_and_what_it_mapped(db: Database) {
    let directory = Directory::start().await;
    let (node, root) = directory.setup(db, MAPS).start().await;
    let ada = ldap::sign_in(&node, "ada").await;
    let token = ada.api_token(&["all:write"]).await;
    let access = async || {
        let user = root.get(&ada.path("")).await.ok();
        let groups = root.get(&ada.path("/groups")).await.ok();
        json!([user["grants"], groups.each("name")])
    };
    let before = access().await;
    assert_eq!(before[1], json!(["wiki"]));

    let (node, right) = restart_with_nothing(node).await;
    assert_signed_in(&[&ada, &token], false).await;
    node.refresh(&ada.tokens).await.is(401);
    assert_eq!(access().await, json!([[], []]));

    let node = restart_with(node, right).await;
    assert_eq!(access().await, before);
    for caller in [&*ada, &token] {
        assert_eq!(caller.wiki("PUT", "/").await, 200);
    }
    node.refresh(&ada.tokens).await.ok();
}

#[apply(on_both_databases)]
async fn a_withdrawn_realms_sessions_do_nothing_though_their_user_has_a_password_too(db: Database) {
    let realm =
        "realms.corp = { kind = 'ldap', server = 'localhost', user_search_base = 'dc=corp' }";
    let (node, root) = Setup::new(db).with_clients(realm).start().await;
    let (web, cli) = (node.oauth("web"), node.oauth("narthex-cli"));
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let offline = json!({ "scope": "openid offline_access" });
    let code = web.authorize(&mut browser, offline.clone()).await["code"].clone();
    let given = web.sign_in(&mut browser, offline).await;
    let device = cli.post("device_authorization", json!({})).await.ok();
    let page = browser
        .open(&device["verification_uri_complete"].text())
        .await;
    browser
        .submit(&page, "/device", &[("allow", "true")])
        .await
        .is(200);
    node.db()
        .execute("UPDATE sessions SET realm = 'corp'")
        .await;

    let node = node.stop().await.with_clients("").start_bare().await;
    assert!(!root.is_signed_in().await);
    node.refresh(&root.tokens).await.is(401);
    assert_eq!(
        web.introspect(&given["refresh_token"]).await["active"],
        false
    );
    let poll = json!({ "grant_type": "urn:ietf:params:oauth:grant-type:device_code", "device_code": device["device_code"] });
    for attempt in [web.redeem(&code, json!({})), cli.post("token", poll)] {
        attempt.await.oauth_error(400, "invalid_grant");
    }
    web.revoke(&given["refresh_token"]).await.ok();

    let _node = node.stop().await.with_clients(realm).start_bare().await;
    assert!(root.is_signed_in().await);
    web.refresh(&given, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
}

#[apply(on_both_databases)]
async fn a_person_whom_the_directory_had_dropped_does_not_return_with_the_realm(db: Database) {
    let directory = Directory::start().await;
    let (node, _) = directory.setup(db, MAPS).start().await;
    let ada = ldap::sign_in(&node, "ada").await;
    let token = ada.api_token(&["all:write"]).await;
    directory.change(&format!("dn: {ADA_DN}\nchangetype: delete\n"));
    node.advance(15 * MINUTE);
    node.narthex.realms().recheck_directories().await.unwrap();

    let (node, right) = restart_with_nothing(node).await;
    let _node = restart_with(node, right).await;
    assert!(!token.is_signed_in().await);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_withdrawn_realm_that_is_deleted_or_made_anew_by_the_api_passes_nothing_on() {
    let directory = Directory::start().await;
    for makes_anew in [false, true] {
        let (node, root) = directory.setup(Database::sqlite(), MAPS).start().await;
        let ada = ldap::sign_in(&node, "ada").await;
        let (node, right) = restart_with_nothing(node).await;
        let clerk = root.create_with("clerk", &["narthex.realms:write"]).await;
        clerk.delete("/realms/corp").await.is(403);
        if makes_anew {
            let realm = json!({ "id": "corp", "kind": "ldap", "server": "localhost", "user_search_base": "dc=x" });
            root.post("/realms", realm).await.ok();
            assert_eq!(node.db().count("sessions WHERE realm = 'corp'").await, 0);
        }
        root.delete("/realms/corp").await.is(204);

        let _node = restart_with(node, right).await;
        assert!(!ada.is_signed_in().await);
        assert_eq!(root.get(&ada.path("")).await.ok()["grants"], json!([]));
    }
}

#[apply(on_both_databases)]
async fn a_shorter_audit_retention_deletes_nothing_for_a_week(db: Database) {
    let setup = Setup::new(db).config("audit.retention = '3650d'");
    let (node, _) = setup.start().await;
    let sign_ins = async |node: &Node| {
        node.narthex.sweep().await.unwrap();
        node.db().count("audit WHERE action = 'auth.login'").await
    };
    node.advance(400 * DAY);
    let (node, right) = restart_with_nothing(node).await;
    node.advance(6 * DAY);
    assert_eq!(sign_ins(&node).await, 1);

    let node = restart_with(node, right).await;
    node.advance(30 * DAY);
    let (node, _) = restart_with_nothing(node).await;
    assert_eq!(sign_ins(&node).await, 1);
    node.advance(7 * DAY);
    assert_eq!(sign_ins(&node).await, 0);
}
