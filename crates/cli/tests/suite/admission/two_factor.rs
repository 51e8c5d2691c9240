//! Where two factors are demanded, and what counts as two.

use super::{BOOKS, follow, start, visit};
use crate::harness::*;

const DEMAND: &str = "two_factor = true";

async fn with_code(node: &Node, username: &str, secret: &str) -> Person {
    node.advance(MINUTE);
    let login = json!({ "username": username, "password": PASSWORD, "totp": node.totp(secret, 0) });
    Person::with_tokens(node, node.post("/auth/login", login).await.ok())
}

#[apply(on_both_databases)]
async fn what_counts_is_the_sign_in_and_a_token_counts_as_the_one_that_made_it(db: Database) {
    let (node, root) = start(db, DEMAND).await;
    let (weak, weak_token) = (
        node.sign_in("root").await,
        root.api_token(&["all:write"]).await,
    );
    let secret = node.enroll_totp(&root).await;
    let strong = with_code(&node, "root", &secret).await;
    let strong_token = strong.api_token(&["all:write"]).await;

    for (from, token, passes) in [(&weak, weak_token, false), (&strong, strong_token, true)] {
        let one_time = from
            .post("/auth/one-time", json!({ "scope": "books:read" }))
            .await
            .ok();
        let derived = [
            node.with(&one_time["access_token"]),
            token.api_token(&["all:write"]).await,
            node.with(&node.login("root", &token.token().text()).await.ok()["access_token"]),
            node.with(&node.refresh(&from.tokens).await.ok()["access_token"]),
            token.clone(),
        ];
        for caller in derived {
            let reply = caller.gate("GET", BOOKS).await;
            assert_eq!(
                reply.json()["code"],
                json!((!passes).then_some("two_factor_required")),
                "{reply:?}"
            );
        }
        assert_eq!(token.may(json!("books:read")).await, passes);
        assert_eq!(token.wiki("GET", "/").await, 200);
    }
}

#[tokio::test]
async fn a_verified_passkey_counts_as_two_and_a_machine_is_not_asked() {
    let (node, root) = start(
        Database::sqlite(),
        "routes = [{ path = '/pay', two_factor = true }]",
    )
    .await;
    let pay = format!("{BOOKS}pay");
    let passkey = Authenticator::of(&root, false).await;
    let with_password = node.sign_in("root").await;
    with_password.gate("GET", BOOKS).await.is(200);
    with_password
        .gate("GET", &pay)
        .await
        .refused(403, "two_factor_required");
    node.with(&passkey.sign_in(&node).await.ok()["access_token"])
        .gate("GET", &pay)
        .await
        .is(200);
    with_password
        .create_service("ci", &[global("viewer")])
        .await
        .gate("GET", &pay)
        .await
        .is(200);

    // Whoever has only the password must not get past the passkey by enrolling another factor.
    let enrollment = node.totp_enrollment(&with_password).await;
    with_password
        .post("/users/me/totp/verify", enrollment)
        .await
        .refused(403, "sign_in_again");
}

#[apply(on_both_databases)]
async fn the_setting_demands_it_of_some_groups_for_the_console_or_of_everyone(db: Database) {
    let (node, root) = start(db, "").await;
    let (ada, bob) = (
        root.create("ada", &[global("admin")]).await,
        root.create("bob", &[global("admin")]).await,
    );
    let staff = root.create_group("Staff", &[]).await;
    root.post(&format!("{staff}/members/{}", ada.id), Value::Null)
        .await
        .ok();
    node.enroll_totp(&root).await;

    let cases = [
        (json!({ "groups": ["staff"] }), [403, 403, 200, 200]),
        (json!({ "console": true }), [200, 403, 200, 403]),
        (json!({ "everyone": true }), [403; 4]),
        (json!({}), [200; 4]),
    ];
    for (two_factor, expected) in cases {
        root.patch("/settings", json!({ "two_factor": two_factor }))
            .await
            .ok();
        let mut statuses = Vec::new();
        for person in [&ada, &bob] {
            statuses.extend([
                person.wiki("GET", "/").await,
                person.get("/users").await.status,
            ]);
            person.post("/users/me/totp/enroll", Value::Null).await.ok();
        }
        assert_eq!(statuses, expected, "{two_factor}");
        assert_eq!(root.wiki("GET", "/").await, 200);
    }
    assert_eq!(
        root.get("/users?second_factor=false")
            .await
            .ok()
            .each("username"),
        ["ada", "bob"]
    );
}

#[apply(on_both_databases)]
async fn a_browser_is_led_to_show_its_factor_and_returns_to_where_it_was(db: Database) {
    let (node, root) = start(db, DEMAND).await;
    let (mut browser, mut other) = (
        FakeBrowser::signed_in(&node, "root").await,
        FakeBrowser::signed_in(&node, "root").await,
    );
    let url = format!("{BOOKS}ledger?year=2026");
    visit(&mut browser, &url)
        .await
        .1
        .says(200, "Set up two-factor authentication");

    let secret = node.enroll_totp(&root).await;
    let (_, page) = visit(&mut browser, &url).await;
    page.says(200, "To open books, use your second factor too.");
    assert!(
        browser
            .submit(&page, "/two-factor", &[("code", "000000")])
            .await
            .status
            >= 400
    );
    let shown = browser
        .submit(&page, "/two-factor", &[("code", &node.totp(&secret, 0))])
        .await;
    let (end, app) = follow(&mut browser, shown).await;
    assert_eq!((end, app.header("remote-user")), (url.clone(), "root"));

    // It counts for this sign-in alone, and a code works once.
    let (_, page) = visit(&mut other, &url).await;
    assert!(
        other
            .submit(&page, "/two-factor", &[("code", &node.totp(&secret, 0))])
            .await
            .status
            >= 400
    );
}

#[tokio::test]
async fn guesses_at_the_code_of_a_step_up_are_throttled() {
    let (node, root) = start(Database::sqlite(), DEMAND).await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let secret = node.enroll_totp(&root).await;
    let (_, page) = visit(&mut browser, BOOKS).await;
    for _ in 0..12 {
        browser
            .submit(&page, "/two-factor", &[("code", "000000")])
            .await;
    }
    browser
        .submit(&page, "/two-factor", &[("code", &node.totp(&secret, 0))])
        .await
        .is(429);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_realm_counts_as_two_only_as_far_as_it_is_trusted() {
    let setup = Setup::new(Database::sqlite()).env("CLIENT_SECRET", CLIENT_SECRET);
    let provider = Provider::start(&setup.url()).await;
    let claims = [
        json!({}),
        json!({ "amr": ["pwd", "mfa"] }),
        json!({ "acr": "gold" }),
    ];
    let cases = [
        ("", [403, 403, 403]),
        ("trust_two_factor = true", [200, 200, 200]),
        ("trust_amr = ['mfa']", [403, 200, 403]),
        ("trust_acr = ['gold']", [403, 403, 200]),
    ];
    for (trust, statuses) in cases {
        let config = format!(
            "apps.books = {{ url = '{BOOKS}', {DEMAND} }}\n{}",
            provider.realm(&format!("role_map.staff = 'viewer'\n{trust}"))
        );
        let mut setup = setup.clone().config(&config);
        setup.db = Database::sqlite();
        let (node, _) = setup.start().await;
        for (claims, status) in claims.iter().zip(statuses) {
            let claims = merged(json!({ "groups": ["staff"] }), claims.clone());
            let token = provider.id_token(&node, json!({}), claims).await;
            let tokens = node
                .post("/auth/login", json!({ "realm": "sso", "id_token": token }))
                .await
                .ok();
            assert_eq!(
                node.with(&tokens["access_token"])
                    .gate("GET", BOOKS)
                    .await
                    .status,
                status,
                "{trust}"
            );
        }
        node.stop().await;
    }
}
