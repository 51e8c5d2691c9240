//! A browser that leaves the straight path: signing in again, signing out, and each detour on the way.

use super::{BOOKS, follow, start, visit};
use crate::harness::*;

async fn sign_in_again(browser: &mut FakeBrowser, username: &str) {
    let page = browser.open("/sign-in?again=true").await;
    browser
        .submit(
            &page,
            "/sign-in",
            &[("username", username), ("password", PASSWORD)],
        )
        .await
        .is(303);
}

#[apply(on_both_databases)]
async fn signing_in_again_keeps_the_open_apps_unless_it_is_as_someone_else(db: Database) {
    let (node, root) = start(db, "").await;
    root.create("ada", &[global("viewer")]).await;
    let client = root.create_client("web", json!({})).await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    browser.enter(BOOKS).await;
    let (tokens, old) = (
        client.sign_in(&mut browser, json!({})).await,
        browser.with_cookies_of("/"),
    );

    sign_in_again(&mut browser, "root").await;
    assert_eq!(browser.open(BOOKS).await.header("remote-user"), "root");
    let tokens = client.refresh(&tokens, json!({})).await.ok();
    assert!(!old.is_signed_in().await);

    sign_in_again(&mut browser, "ada").await;
    browser.open(BOOKS).await.is(302);
    client
        .refresh(&tokens, json!({}))
        .await
        .oauth_error(400, "invalid_grant");
    assert_eq!(
        visit(&mut browser, BOOKS).await.1.header("remote-user"),
        "ada"
    );
}

#[tokio::test]
async fn signing_out_returns_to_an_app_and_to_no_other_url() {
    let (node, _) = start(Database::sqlite(), "").await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let page = browser
        .open(&format!("/sign-out?return_to={BOOKS}bye"))
        .await;
    for other in [
        "http://other.test/",
        "//other.test",
        "http://books.test@other.test/",
    ] {
        let reply = browser
            .clone()
            .open(&format!("/sign-out?return_to={other}"))
            .await;
        assert!(
            !reply.text.contains("name=\"return_to\"") && !reply.headers.contains_key("location"),
            "{reply:?}"
        );
        let mut visitor = FakeBrowser::signed_in(&node, "root").await;
        let reply = visitor.act("/sign-out", &[("return_to", other)]).await;
        assert!(
            !format!("{:?}", reply.headers).contains("other.test"),
            "{reply:?}"
        );
    }
    assert_eq!(
        browser
            .submit(&page, "/sign-out", &[])
            .await
            .header("location"),
        format!("{BOOKS}bye")
    );
    assert!(!browser.with_cookies_of("/").is_signed_in().await);
}

#[tokio::test]
async fn the_account_page_and_the_console_each_sign_out_everywhere() {
    let (node, root) = start(Database::sqlite(), "").await;
    let ada = root.create("ada", &[]).await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    for (page, person) in [
        (format!("/console/users/{}", ada.id), &ada),
        ("/account".to_owned(), &root),
    ] {
        browser.open(&page).await.says(200, "Sign out everywhere");
        assert!(person.is_signed_in().await);
        browser
            .act(&format!("{page}?do=end-all"), &[])
            .await
            .is(303);
        assert!(!person.is_signed_in().await);
    }
    assert!(!browser.with_cookies_of("/").is_signed_in().await);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_forgotten_password_ends_at_the_client_that_the_person_was_going_to() {
    let mail = MailServer::start().await;
    let (node, root) = Setup::new(Database::sqlite())
        .with_clients(&mail.config())
        .start()
        .await;
    let ada = root.create("ada", &[]).await;
    root.patch(&ada.path(""), json!({ "email": "ada@example.com" }))
        .await
        .ok();

    let mut browser = FakeBrowser::new(&node);
    let (_, page) = visit(&mut browser, &node.oauth("web").url(json!({}))).await;
    let link = page
        .text
        .split("\">Forgot your password?")
        .next()
        .unwrap()
        .rsplit('"')
        .next()
        .unwrap()
        .replace("&#38;", "&");
    let form = browser.open(&link).await;
    browser
        .submit(&form, "/reset", &[("username", "ada@example.com")])
        .await;
    let form = browser
        .open(&format!(
            "/reset?token={}",
            mail.token_for("ada@example.com").await
        ))
        .await;
    let done = browser
        .submit(&form, "/reset/confirm", &[("password", PASSWORD)])
        .await;
    let onward = browser
        .follow_until(done.header("location"), CALLBACK)
        .await;
    assert!(onward.contains("code="), "{onward}");
}

#[tokio::test]
async fn a_page_that_is_opened_at_another_address_names_the_right_one() {
    let (node, _) = Setup::new(Database::sqlite())
        .config("public_url = 'https://auth.corp.test'")
        .start()
        .await;
    let elsewhere = node
        .header("host", "nas.test:7420")
        .header("accept", "text/html");
    let right = "href=\"https://auth.corp.test/sign-in?return_to=";
    elsewhere
        .fetch("/sign-in?return_to=http://wiki.test/")
        .await
        .says(200, right);
    let form = [
        ("username", "root"),
        ("password", PASSWORD),
        ("csrf", "dropped"),
    ];
    Reply::to(elsewhere.request("POST", "/sign-in").form(&form))
        .await
        .says(403, "Signing in works only at");
    assert!(
        !node
            .header("x-forwarded-proto", "https")
            .fetch("/sign-in")
            .await
            .text
            .contains("works only at")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn going_back_to_a_providers_finished_callback_goes_on_or_to_the_sign_in_page() {
    let (provider, setup) =
        Provider::with(Setup::new(Database::sqlite()), "role_map.staff = 'viewer'").await;
    let (node, _) = setup.start().await;
    let mut browser = FakeBrowser::new(&node);
    let away = browser.open("/api/v1/auth/realms/sso/start").await;
    let callback = provider.authorize(away.header("location"), "ada").await;
    let signed_in = browser.open(&callback).await;
    follow(&mut browser, signed_in).await;

    visit(&mut browser, &callback)
        .await
        .1
        .says(200, "Your apps");
    let mut stranger = FakeBrowser::new(&node);
    visit(&mut stranger, &callback)
        .await
        .1
        .says(200, "Username or email address");
    assert!(!stranger.with_cookies_of("/").is_signed_in().await);
}
