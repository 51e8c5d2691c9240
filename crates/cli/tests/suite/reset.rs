//! Reset links, and verifying an address.

use crate::harness::*;

const NEW: &str = "a new and longer phrase";

fn confirm(node: &Node, token: &str) -> Pending {
    node.post(
        "/auth/reset/confirm",
        json!({ "token": token, "password": NEW }),
    )
}

fn ask(node: &Api, name: &str) -> Pending {
    node.post("/auth/reset", json!({ "username": name }))
}

/// With `ada`, whose address is verified.
async fn with_mail(db: Database) -> (MailServer, Node, Person, Person) {
    let mail = MailServer::start().await;
    let (node, root) = Setup::new(db)
        .config(&format!("tokens.access_ttl = '1d'\n{}", mail.config()))
        .start()
        .await;
    let ada = root.create("ada", &[]).await;
    root.patch(&ada.path(""), json!({ "email": "ada@example.com" }))
        .await
        .ok();
    (mail, node, root, ada)
}

#[apply(on_both_databases)]
async fn an_admins_link_survives_being_opened_works_once_and_ends_the_sessions(db: Database) {
    let (node, root) = Node::start(db).await;
    let ada = root.create("ada", &[]).await;
    let link = root
        .post(&ada.path("/reset-link"), Value::Null)
        .await
        .is(201);
    for _ in 0..2 {
        FakeBrowser::new(&node)
            .open(&link["url"].text())
            .await
            .says(200, "Choose a new password");
    }
    let token = link["token"].text();
    assert!(!node.db().contents().await.contains(&token));
    node.post(
        "/auth/reset/confirm",
        json!({ "token": token, "password": "short" }),
    )
    .await
    .refused(400, "weak_password");
    node.fetch(&format!("/recover?token={token}")).await.is(403);

    let replies = race((0..3).map(|_| confirm(&node, &token))).await;
    assert_eq!((count(&replies, 204), count(&replies, 403)), (1, 2));
    assert!(!ada.is_signed_in().await);
    node.login("ada", PASSWORD).await.is(401);
    node.login("ada", NEW).await.ok();
}

#[tokio::test]
async fn a_reset_does_not_skip_the_second_factor() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let ada = root.create("ada", &[]).await;
    node.enroll_totp(&ada).await;
    let mut browser = FakeBrowser::new(&node);
    let page = browser
        .open(&root.post(&ada.path("/reset-link"), Value::Null).await.ok()["url"].text())
        .await;
    browser
        .submit(&page, "/reset/confirm", &[("password", NEW)])
        .await
        .says(200, "second factor");
    browser.open("/account").await.is(303);
    node.login("ada", NEW).await.refused(403, "totp_required");
}

#[tokio::test]
async fn nobody_makes_a_link_for_themselves_or_for_someone_who_holds_more() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let helpdesk = root.create_with("helpdesk", &["narthex.users:write"]).await;
    helpdesk
        .post(&root.path("/reset-link"), Value::Null)
        .await
        .refused(403, "escalation");
    helpdesk
        .post("/users/me/reset-link", Value::Null)
        .await
        .refused(403, "forbidden");
    ask(&node, "root").await.invalid("ask an admin");
}

#[apply(on_both_databases)]
async fn a_link_is_mailed_to_a_verified_address_alone_and_the_reply_never_tells(db: Database) {
    let (mail, node, root, _ada) = with_mail(db).await;
    let eve = root.create("eve", &[]).await;
    eve.patch("/users/me", json!({ "email": "eve@example.com" }))
        .await
        .ok();
    for name in [
        "nobody",
        "root",
        "eve",
        "eve@example.com",
        "ADA@example.com",
    ] {
        let reply = ask(&node, name).await;
        assert_eq!((reply.status, reply.text.as_str()), (202, ""));
    }
    confirm(&node, &mail.token_for("ada@example.com").await)
        .await
        .is(204);
    node.login("ada", NEW).await.ok();
}

#[tokio::test]
async fn a_mailed_link_ends_with_its_hour_the_address_the_password_or_the_account() {
    let (mail, node, root, ada) = with_mail(Database::sqlite()).await;
    let mailed = async |address| {
        ask(&node, "ada").await.is(202);
        mail.token_for(address).await
    };
    let token = mailed("ada@example.com").await;
    node.advance(61 * MINUTE);
    confirm(&node, &token).await.refused(403, "invalid_invite");
    let changes = [
        json!({ "password": "another long phrase" }),
        json!({ "email": "new@example.com" }),
        json!({ "active": false }),
    ];
    for (change, address) in
        changes
            .into_iter()
            .zip(["ada@example.com", "ada@example.com", "new@example.com"])
    {
        let token = mailed(address).await;
        root.patch(&ada.path(""), change).await.ok();
        confirm(&node, &token).await.refused(403, "invalid_invite");
    }
}

#[tokio::test]
async fn a_stranger_can_neither_fill_an_inbox_nor_ask_without_end() {
    let (mail, node, root, _ada) = with_mail(Database::sqlite()).await;
    root.patch("/users/me", json!({ "email": "root@example.com" }))
        .await
        .ok();
    let bob = root.create("bob", &[]).await;
    root.patch(&bob.path(""), json!({ "email": "bob@example.com" }))
        .await
        .ok();
    for _ in 0..10 {
        ask(&node, "ada").await.is(202);
    }
    ask(&node, "ada").await.refused(429, "throttled");
    // Requests are handled in order, so this one's entry comes after all of those.
    ask(&node.from("192.0.2.1"), "bob").await.is(202);
    let last = format!("account_links WHERE owner_id = '{}'", bob.id);
    eventually("the last is mailed", async || {
        node.db().count(&last).await == 1 && mail.count() >= 4
    })
    .await;
    assert_eq!(
        (node.db().count("account_links").await, mail.count()),
        (4, 4)
    );
}

#[apply(on_both_databases)]
async fn an_address_is_verified_by_its_link_in_its_owners_own_sign_in(db: Database) {
    let (mail, node, root, ada) = with_mail(db).await;
    ada.post("/auth/email/verify", Value::Null)
        .await
        .invalid("no address that is not verified");
    ada.patch("/users/me", json!({ "email": "ada@home.example" }))
        .await
        .ok();
    ada.post("/auth/email/verify", Value::Null).await.is(204);
    let proof = json!({ "token": mail.token_for("ada@home.example").await });
    confirm(&node, &proof["token"].text())
        .await
        .refused(403, "invalid_invite");
    root.post("/auth/email/confirm", proof.clone())
        .await
        .invalid("another account");
    assert_eq!(
        ada.post("/auth/email/confirm", proof).await.ok()["email_verified"],
        true
    );

    ada.patch("/users/me", json!({ "email": "thief@example.com" }))
        .await
        .ok();
    node.advance(16 * MINUTE);
    ada.post("/auth/email/verify", Value::Null)
        .await
        .refused(403, "sign_in_again");
}

#[tokio::test]
async fn no_mail_goes_to_a_server_whose_certificate_is_not_trusted() {
    let mail = MailServer::start().await;
    let config: Vec<_> = mail
        .config()
        .lines()
        .filter(|line| !line.starts_with("ca_file"))
        .map(str::to_owned)
        .collect();
    let (_node, root) = Setup::new(Database::sqlite())
        .config(&config.join("\n"))
        .start()
        .await;
    root.patch("/users/me", json!({ "email": "root@example.com" }))
        .await
        .ok();
    // More often than links may be mailed, since these were not.
    for _ in 0..4 {
        root.post("/auth/email/verify", Value::Null)
            .await
            .refused(503, "upstream_unavailable");
    }
    assert_eq!(mail.count(), 0);
}

#[apply(on_both_databases)]
async fn an_admins_link_works_only_while_its_maker_could_make_it_again(db: Database) {
    let (node, root) = Node::start(db).await;
    let helpdesk = root.create_with("helpdesk", &["narthex.users:write"]).await;
    let (ada, bob) = (root.create("ada", &[]).await, root.create("bob", &[]).await);
    let link = async |user: &Person| {
        helpdesk
            .post(&user.path("/reset-link"), Value::Null)
            .await
            .ok()["token"]
            .text()
    };
    let tokens = [link(&ada).await, link(&bob).await];
    root.post(&ada.path("/grants"), global("admin")).await.ok();
    confirm(&node, &tokens[0])
        .await
        .refused(403, "invalid_invite");
    root.patch(&helpdesk.path(""), json!({ "active": false }))
        .await
        .ok();
    confirm(&node, &tokens[1])
        .await
        .refused(403, "invalid_invite");
}

#[tokio::test]
async fn a_reset_gives_no_more_guesses_at_the_second_factor() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let ada = root.create("ada", &[]).await;
    node.enroll_totp(&ada).await;
    let guess = |password| {
        node.post(
            "/auth/login",
            json!({ "username": "ada", "password": password, "totp": "wrong" }),
        )
    };
    for _ in 0..5 {
        guess(PASSWORD).await.is(401);
    }
    confirm(
        &node,
        &root.post(&ada.path("/reset-link"), Value::Null).await.ok()["token"].text(),
    )
    .await
    .ok();
    guess(NEW).await.refused(429, "throttled");
}
