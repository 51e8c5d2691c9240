//! What keeps the pages safe in a browser.

use crate::harness::*;

const FORMS: [&str; 10] = [
    "/setup",
    "/register",
    "/recover",
    "/reset",
    "/reset/confirm",
    "/sign-in",
    "/sign-in/code",
    "/sign-in/key",
    "/sign-in/passkey",
    "/sign-out",
];

#[tokio::test]
async fn every_page_forbids_inline_scripts_frames_and_caching() {
    let setup = Setup::new(Database::sqlite()).config("registration.mode = 'open'");
    let (node, _) = setup.start().await;
    let (mut stranger, mut member) = (
        FakeBrowser::new(&node),
        FakeBrowser::signed_in(&node, "root").await,
    );
    let pages = [
        stranger.open("/sign-in").await,
        stranger.open("/register").await,
        stranger.open("/recover?token=x").await,
        member.open("/account").await,
        member.open("/sign-out").await,
    ];
    for page in pages {
        let scripts = if page.text.contains("<script type=\"module\" src=\"/assets/") {
            "script-src 'self'; "
        } else {
            ""
        };
        let policy = format!(
            "default-src 'none'; {scripts}style-src 'self'; img-src 'self' https: data:; \
                              base-uri 'none'; frame-ancestors 'none'"
        );
        assert_eq!(page.header("content-security-policy"), policy);
        assert_eq!(page.header("cache-control"), "no-store");
        assert!(page.text.contains("<main>"));
    }
}

#[tokio::test]
async fn every_form_refuses_a_post_without_its_own_token() {
    let (node, _) = Node::start(Database::sqlite()).await;
    let mut victim = FakeBrowser::signed_in(&node, "root").await;
    let mut other = FakeBrowser::new(&node);
    let their_page = other.open("/sign-in").await;
    for action in FORMS {
        let request = victim.with_cookies_of("/").request("POST", action);
        let reply = Reply::to(request.form(&[("username", "root")])).await;
        assert!(
            reply.status == 403 && reply.text.contains("out of date"),
            "{action}"
        );
    }
    let fields = [("username", "root"), ("password", PASSWORD)];
    victim
        .submit(&their_page, "/sign-in", &fields)
        .await
        .is(403);
    other.submit(&their_page, "/sign-in", &fields).await.is(303);
    let their_page = other.open("/sign-out").await;
    victim.submit(&their_page, "/sign-out", &[]).await.is(403);
}

#[tokio::test]
async fn a_form_from_another_site_or_a_sibling_host_is_refused_even_with_its_token() {
    let (node, _) = Node::start(Database::sqlite()).await;
    let claims = [
        ("sec-fetch-site", "cross-site", 403),
        ("sec-fetch-site", "same-site", 403),
        ("origin", "http://wiki.test", 403),
        ("origin", "null", 403),
        ("origin", &node.url, 303),
    ];
    for (header, value, status) in claims {
        let mut browser = FakeBrowser::new(&node);
        browser.api = browser.api.header(header, value);
        browser.sign_in("root").await.is(status);
    }
}

#[tokio::test]
async fn the_session_cookie_changes_nothing_at_the_api_without_its_csrf_token() {
    let (node, _) = Node::start(Database::sqlite()).await;
    let cookie = FakeBrowser::signed_in(&node, "root")
        .await
        .with_cookies_of("/");
    cookie.get("/users").await.ok();
    for caller in [cookie.clone(), cookie.header("x-csrftoken", "a guess")] {
        caller
            .post("/signing-keys/rotate", Value::Null)
            .await
            .refused(403, "csrf");
    }
}

#[apply(on_both_databases)]
async fn signing_in_again_gives_a_new_cookie_and_ends_the_old(db: Database) {
    let (node, _) = Node::start(db).await;
    let mut browser = FakeBrowser::new(&node);
    let (page, fields) = (
        browser.open("/sign-in").await,
        [("username", "root"), ("password", PASSWORD)],
    );
    let first = browser.submit(&page, "/sign-in", &fields).await;
    assert!(
        first
            .header("set-cookie")
            .ends_with("; Path=/; HttpOnly; SameSite=Lax; Max-Age=604800")
    );
    let second = browser.submit(&page, "/sign-in", &fields).await;
    assert!(!node.header("cookie", first.cookie()).is_signed_in().await);
    assert!(node.header("cookie", second.cookie()).is_signed_in().await);
    node.advance(7 * DAY);
    assert_eq!(
        browser.open("/account").await.header("location"),
        "/sign-in?return_to=%2Faccount"
    );
}

#[tokio::test]
async fn markup_in_a_name_stays_text() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let name = "\"><b>x</b>";
    let failed = FakeBrowser::new(&node).sign_in(name).await;
    root.create(name, &[]).await;
    node.header("user-agent", name)
        .login(name, PASSWORD)
        .await
        .ok();
    let account = FakeBrowser::signed_in(&node, name)
        .await
        .open("/account")
        .await;
    for page in [failed, account] {
        assert!(
            page.text.contains("&#60;b&#62;x") && !page.text.contains("<b>"),
            "{}",
            page.text
        );
    }
}

#[tokio::test]
async fn an_invites_link_leads_to_an_account() {
    let setup = Setup::new(Database::sqlite()).config("registration.mode = 'invite'");
    let (node, root) = setup.start().await;
    let mut browser = FakeBrowser::new(&node);
    browser.open("/register").await.is(403);
    let link = root.post("/invites", json!({})).await.ok()["url"].text();
    let page = browser.open(&link).await;
    let weak = browser
        .submit(
            &page,
            "/register",
            &[("username", "ada"), ("password", "password")],
        )
        .await;
    assert!(weak.status == 400 && weak.text.contains("most common"));
    browser
        .submit(
            &weak,
            "/register",
            &[("username", "ada"), ("password", PASSWORD)],
        )
        .await
        .is(303);
    assert!(
        browser
            .open("/account")
            .await
            .text
            .contains("<bdi>ada</bdi></h1>")
    );
}

#[tokio::test]
async fn the_account_page_ends_a_session_and_changes_the_password() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    browser
        .act(
            &format!("/account?do=end&on={}", root.tokens["session_id"].text()),
            &[],
        )
        .await
        .is(303);
    assert!(!root.is_signed_in().await);
    for (current, status) in [("a guess", 403), (PASSWORD, 303)] {
        let fields = [
            ("current_password", current),
            ("new_password", "a new long phrase"),
        ];
        browser
            .act("/account?do=password", &fields)
            .await
            .is(status);
    }
    node.login("root", "a new long phrase").await.ok();
}

#[tokio::test]
async fn a_name_and_a_logo_take_the_place_of_narthexs_own() {
    let setup = Setup::new(Database::sqlite()).file("logo.png", "a picture");
    let (node, _) = setup
        .config("[pages]\nname = 'Acme'\nlogo_file = 'logo.png'")
        .start()
        .await;
    node.fetch("/sign-in").await.says(200, "Sign in · Acme");
    node.fetch("/recover?token=x")
        .await
        .says(403, "<img src=\"/assets/logo\"");
    let logo = node.fetch("/assets/logo").await;
    assert_eq!(
        [logo.header("content-type"), &logo.text],
        ["image/png", "a picture"]
    );

    let node = node
        .stop()
        .await
        .config("pages.logo_url = 'https://cdn.test/a.svg'")
        .start_bare()
        .await;
    node.fetch("/sign-in").await.says(
        200,
        "src=\"https://cdn.test/a.svg\" alt=\"\" referrerpolicy=\"no-referrer\"",
    );
    let refused = node
        .stop()
        .await
        .config("pages.logo_url = 'http://cdn.test/a.svg'")
        .try_start()
        .await;
    assert!(
        refused
            .err()
            .unwrap()
            .to_string()
            .contains("expected an https URL")
    );
}

#[apply(on_both_databases)]
async fn a_key_or_its_session_signs_a_browser_in_to_its_project_alone(db: Database) {
    let (node, root) = Node::start(db).await;
    let session = root.create_project("lab", "viewer").await;
    let added = root
        .post(
            "/projects/lab/keys",
            json!({ "label": "second", "role": "viewer" }),
        )
        .await
        .is(201);
    let mut browsers = Vec::new();
    for key in [added["key"].text(), session.token().text()] {
        let mut browser = FakeBrowser::new(&node);
        let page = browser
            .open("/sign-in/key?return_to=http://lab.test:8000/")
            .await;
        page.says(200, "value=\"lab\"");
        browser
            .submit(
                &page,
                "/sign-in/key",
                &[("project", "default"), ("key", &key)],
            )
            .await
            .says(401, "the key is wrong");
        browser
            .submit(&page, "/sign-in/key", &[("project", "lab"), ("key", &key)])
            .await
            .is(303);
        browser
            .open("/account")
            .await
            .says(200, "signed in with a key");
        for (app, status) in [("http://lab.test:8000/", 200), ("http://wiki.test/", 403)] {
            browser.enter(app).await;
            browser.open(app).await.is(status);
        }
        browsers.push(browser);
    }

    let log = root.get("/audit?action=auth.key_login").await.ok();
    let refused = log
        .each("outcome")
        .into_iter()
        .filter(|outcome| outcome != "success");
    assert_eq!(refused.count(), 2);

    session.post("/auth/logout", Value::Null).await.ok();
    browsers[1].open("http://lab.test:8000/").await.is(302);
    browsers[0].open("http://lab.test:8000/").await.is(200);
    root.delete(&format!("/projects/lab/keys/{}", added["id"].text()))
        .await
        .is(204);
    browsers[0].open("http://lab.test:8000/").await.is(302);
}
