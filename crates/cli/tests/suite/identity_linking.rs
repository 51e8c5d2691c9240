//! Linking a realm's identity to the user who has its email address.

use crate::{harness::*, ldap};

const CONFIRM: &str = "/link/confirm";

/// With a local `ada`, who has the address of the directory's.
async fn start(db: Database, keys: &str) -> (Directory, Node, Person) {
    let directory = Directory::start().await;
    let (node, root) = directory.setup(db, keys).start().await;
    let ada = json!({ "username": "ada", "password": PASSWORD, "email": "Ada@corp.example" });
    root.post("/users", ada).await.ok();
    (directory, node, root)
}

/// Signs in through the directory, and gives the link's token.
async fn offer(visitor: &mut FakeBrowser) -> String {
    let page = visitor.open("/sign-in?return_to=/link/confirm").await;
    let fields = [
        ("realm", "corp"),
        ("username", "ada"),
        ("password", PASSWORD),
    ];
    let reply = visitor.submit(&page, "/sign-in", &fields).await;
    assert_eq!(reply.header("referrer-policy"), "no-referrer");
    reply
        .header("location")
        .strip_prefix("/link#token=")
        .unwrap()
        .to_owned()
}

async fn prove(visitor: &mut FakeBrowser, username: &str) {
    let page = visitor.open("/sign-in?return_to=/link/confirm").await;
    let fields = [("username", username), ("password", PASSWORD)];
    assert_eq!(
        visitor
            .submit(&page, "/sign-in", &fields)
            .await
            .header("location"),
        CONFIRM
    );
}

async fn confirm(visitor: &mut FakeBrowser, token: &str) -> Reply {
    let page = visitor.open("/link").await;
    visitor
        .submit(&page, "/link", &[("token", token)])
        .await
        .is(303);
    let page = visitor.open(CONFIRM).await;
    visitor.submit(&page, CONFIRM, &[]).await
}

#[apply(on_both_databases)]
async fn the_two_are_linked_once_the_same_browser_has_signed_in_as_that_user(db: Database) {
    let (_directory, node, root) = start(db, "trust_email = true\nrole_map.staff = 'viewer'").await;
    ldap::login(&node, "ada", PASSWORD)
        .await
        .refused(403, "link_required");
    let mut visitor = FakeBrowser::new(&node);
    let token = offer(&mut visitor).await;
    assert!(!visitor.with_cookies_of("/").is_signed_in().await);
    prove(&mut visitor, "ada").await;
    assert_eq!(
        confirm(&mut visitor, &token).await.header("location"),
        "/apps"
    );
    confirm(&mut visitor, &token).await.says(403, "used");

    let ada = ldap::sign_in(&node, "ada").await;
    assert_eq!(ada.id, node.sign_in("ada").await.id);
    assert_eq!(ada.roles().await, ["viewer"]);
    assert_eq!(root.usernames().await, ["root", "ada"]);
}

#[apply(on_both_databases)]
async fn an_old_session_another_user_another_browser_or_a_late_token_links_nothing(db: Database) {
    let (_directory, node, _) = start(db, "trust_email = true").await;
    let mut visitor = FakeBrowser::signed_in(&node, "ada").await;
    node.advance(SECOND);
    let token = offer(&mut visitor).await;
    confirm(&mut visitor, &token).await.says(403, "afresh");
    prove(&mut visitor, "root").await;
    confirm(&mut visitor, &token).await.says(403, "afresh");
    confirm(&mut FakeBrowser::signed_in(&node, "ada").await, &token)
        .await
        .says(403, "another browser");
    node.advance(10 * MINUTE);
    prove(&mut visitor, "ada").await;
    confirm(&mut visitor, &token).await.says(403, "expired");
    assert_eq!(node.db().count("identities").await, 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_address_that_the_realm_is_not_trusted_for_matches_nobody() {
    let (_directory, node, root) = start(Database::sqlite(), "").await;
    ldap::sign_in(&node, "ada").await;
    assert_eq!(root.usernames().await, ["root", "ada", "ada@corp"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn claiming_a_colleagues_address_does_not_stand_in_their_way() {
    let (_directory, node, _) = start(Database::sqlite(), "trust_email = true").await;
    let ada = node.sign_in("ada").await;
    ada.patch("/users/me", json!({ "email": "zoe@corp.example" }))
        .await
        .ok();
    assert_ne!(ldap::sign_in(&node, "zoe").await.id, ada.id);
}

#[apply(on_both_databases)]
async fn a_linked_users_password_keeps_its_tokens_alive_only_while_passwords_work(db: Database) {
    let (directory, node, _) = start(db, "trust_email = true").await;
    let mut visitor = FakeBrowser::new(&node);
    let link = offer(&mut visitor).await;
    prove(&mut visitor, "ada").await;
    confirm(&mut visitor, &link).await.is(303);
    let token = node.sign_in("ada").await.api_token(&["all:write"]).await;
    directory.change(&format!("dn: {ADA_DN}\nchangetype: delete\n"));
    node.advance(15 * MINUTE);
    node.narthex.realms().recheck_directories().await.unwrap();
    assert!(token.is_signed_in().await);

    let config = format!("password_sign_in = false\n{}", directory.realm(""));
    let _node = node.stop().await.config(&config).start_bare().await;
    assert!(!token.is_signed_in().await);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_address_whose_owner_could_never_confirm_is_refused_with_advice() {
    let (_directory, node, root) = start(Database::sqlite(), "trust_email = true").await;
    root.post(
        "/users",
        json!({ "username": "zoe", "email": "zoe@corp.example" }),
    )
    .await
    .ok();
    assert!(
        ldap::login(&node, "zoe", PASSWORD)
            .await
            .refused(409, "conflict")
            .contains("ask an admin")
    );
}

#[apply(on_both_databases)]
async fn unlinking_ends_the_sessions_and_the_access_that_came_from_the_realm(db: Database) {
    let (_directory, node, root) = start(db, "trust_email = true\nrole_map.staff = 'viewer'").await;
    let mut visitor = FakeBrowser::new(&node);
    let token = offer(&mut visitor).await;
    prove(&mut visitor, "ada").await;
    confirm(&mut visitor, &token).await.is(303);
    let (by_realm, by_password) = (ldap::sign_in(&node, "ada").await, node.sign_in("ada").await);
    assert_eq!(
        root.get(&by_realm.path("/identities"))
            .await
            .ok()
            .each("realm"),
        ["corp"]
    );

    visitor.act("/account?do=unlink&on=corp", &[]).await.is(303);
    assert!(!by_realm.is_signed_in().await && by_password.roles().await.is_empty());
    ldap::login(&node, "ada", PASSWORD)
        .await
        .refused(403, "link_required");
}
