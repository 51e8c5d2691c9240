//! An email address counts only once someone has proved it.

use crate::harness::*;

const BOSS: &str = "boss@corp.test";

fn set_email(by: &Api, user: &Person, email: &str) -> Pending {
    by.patch(&user.path(""), json!({ "email": email }))
}

/// The `email` and `email_verified` that a client is told of `ada`, alike by ID token and userinfo.
async fn told(node: &Node, client: &OAuthClient) -> [Value; 2] {
    let mut browser = FakeBrowser::signed_in(node, "ada").await;
    let tokens = client
        .sign_in(&mut browser, json!({ "scope": "openid email" }))
        .await;
    let refreshed = client.refresh(&tokens, json!({})).await.ok();
    let userinfo = node.with(&tokens["access_token"]).userinfo().await.ok();
    let of = |claims: &Value| ["email", "email_verified"].map(|name| claims[name].clone());
    for tokens in [tokens, refreshed] {
        assert_eq!(of(&jwt_part(&tokens["id_token"].text(), 1)), of(&userinfo));
    }
    of(&userinfo)
}

#[apply(on_both_databases)]
async fn a_typed_address_is_told_only_to_a_client_that_asks_for_such(db: Database) {
    let declared = format!(
        "[clients.lax]\nsecret_env = 'SECRET'\nredirect_uris = ['{CALLBACK}']\n\
         id_token_algorithm = 'ES256'\nunverified_email = true"
    );
    let (node, root) = Setup::new(db).with_clients(&declared).start().await;
    let ada = root.create("ada", &[global("viewer")]).await;
    set_email(&ada, &ada, BOSS).await.ok();
    let made = root.create_client("made", json!({})).await;
    for client in [&node.oauth("web"), &made] {
        assert_eq!(told(&node, client).await, [Value::Null, Value::Null]);
    }
    assert_eq!(
        ada.gate("GET", "http://wiki.test/")
            .await
            .header("remote-email"),
        ""
    );
    let verdict = ada
        .post("/apps/wiki/check", json!({ "permission": "wiki:read" }))
        .await;
    assert_eq!(verdict.ok()["caller"]["email"], Value::Null);

    Cli::of(&root).ok("clients update made --unverified-email true");
    for client in [&node.oauth("lax"), &made] {
        assert_eq!(told(&node, client).await, [json!(BOSS), json!(false)]);
    }
    set_email(&root, &ada, BOSS).await.ok();
    assert_eq!(
        told(&node, &node.oauth("web")).await,
        [json!(BOSS), json!(true)]
    );
}

#[apply(on_both_databases)]
async fn an_address_stays_verified_only_in_another_spelling_of_itself(db: Database) {
    let (_node, root) = Node::start(db).await;
    let ada = root.create("ada", &[]).await;
    for (verified, typed, stays) in [
        ("boss@großbau.example", "boss@grossbau.example", false),
        ("boss@grossbau.example", "boss@großbau.example", false),
        ("strauß@corp.test", "strauss@corp.test", false),
        ("boss@großbau.example", "Boss@xn--grobau-dta.example", true),
        ("kim@BÜCHER.test", "kim@bücher.test", true),
    ] {
        set_email(&root, &ada, verified).await.ok();
        assert_eq!(
            set_email(&ada, &ada, typed).await.ok()["email_verified"],
            stays,
            "{typed}"
        );
    }
    let kim = root.create("kim", &[]).await;
    set_email(&root, &kim, "kim@xn--bcher-kva.test")
        .await
        .refused(409, "conflict");
    assert_eq!(
        root.get("/users?q=bücher").await.ok().each("username"),
        ["ada"]
    );
}

#[tokio::test]
async fn a_reset_is_asked_for_by_an_address_as_addresses_are_compared() {
    let mail = MailServer::start().await;
    let (node, root) = Setup::new(Database::sqlite())
        .config(&mail.config())
        .start()
        .await;
    for (name, email) in [
        ("ada", "boss@grossbau.example"),
        ("kim", "kim@xn--bcher-kva.test"),
    ] {
        root.post("/users", json!({ "username": name, "email": email }))
            .await
            .ok();
    }
    for address in ["boss@großbau.example", "Kim@bücher.test"] {
        node.post("/auth/reset", json!({ "username": address }))
            .await
            .ok();
    }
    mail.token_for("kim@xn--bcher-kva.test").await;
}

#[apply(on_both_databases)]
async fn a_verified_address_displaces_one_that_was_only_typed(db: Database) {
    let (provider, setup) = Provider::with(Setup::new(db), "").await;
    let (node, root) = setup.start().await;
    let (eve, kim) = (root.create("eve", &[]).await, root.create("kim", &[]).await);
    let displaces = async |address: &str, verify: &dyn Fn() -> Pending| {
        set_email(&eve, &eve, address).await.ok();
        verify().await.ok();
        assert_eq!(eve.get("/users/me").await.ok()["email"], Value::Null);
        set_email(&eve, &eve, address)
            .await
            .refused(409, "conflict");
    };
    displaces("a@corp.test", &|| set_email(&root, &kim, "A@corp.test")).await;
    let new = json!({ "username": "b", "email": "b@corp.test" });
    displaces("b@corp.test", &|| root.post("/users", new.clone())).await;
    let list = json!({ "users": [{ "username": "c", "email": "c@corp.test" }] });
    displaces("c@corp.test", &|| root.post("/import", list.clone())).await;
    let token = provider.id_token(&node, json!({}), json!({})).await;
    let login = json!({ "realm": "sso", "id_token": token });
    displaces("ada@sso.example", &|| {
        node.post("/auth/login", login.clone())
    })
    .await;

    let owner = &root.get("/users?q=ada@sso.example").await.ok()["items"][0];
    assert_eq!(
        [&owner["username"], &owner["email_verified"]],
        [&json!("ada@sso"), &json!(true)]
    );
    let lost = root
        .get("/audit?action=user.lose_email&target=eve")
        .await
        .ok();
    assert_eq!(lost.each("outcome").len(), 4);
}

#[tokio::test]
async fn an_address_that_is_not_verified_displaces_nothing_and_a_verified_one_is_never_displaced() {
    let (_node, root) = Node::start(Database::sqlite()).await;
    let (ada, kim) = (root.create("ada", &[]).await, root.create("kim", &[]).await);
    set_email(&ada, &ada, BOSS).await.ok();
    set_email(&kim, &kim, BOSS).await.refused(409, "conflict");
    let list = json!({ "users": [{ "username": "c", "email": BOSS, "email_verified": false }] });
    root.post("/import", list).await.invalid("another user's");
    set_email(&root, &ada, BOSS).await.ok();
    set_email(&root, &kim, BOSS).await.refused(409, "conflict");
}
