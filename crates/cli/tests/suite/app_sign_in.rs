//! Carrying a browser's session to an app's host.

use crate::harness::*;

const WIKI: &str = "http://wiki.test/page?a=1&b=%20";
const LAB: &str = "http://lab.test:8000/";

#[apply(on_both_databases)]
async fn a_browser_signs_in_and_returns_to_the_url_that_it_asked_for(db: Database) {
    let (node, _) = Node::start(db).await;
    let mut browser = FakeBrowser::new(&node);
    let sign_in = browser.follow_until(WIKI, "/sign-in").await;
    let page = browser.open(&sign_in).await;
    let fields = [("username", "root"), ("password", PASSWORD)];
    let signed_in = browser.submit(&page, "/sign-in", &fields).await;
    assert_eq!(
        browser
            .enter(signed_in.header("location"))
            .await
            .header("location"),
        WIKI
    );
    assert_eq!(browser.open(WIKI).await.header("remote-user"), "root");
}

#[apply(on_both_databases)]
async fn an_apps_cookie_is_good_at_no_other_app(db: Database) {
    let (node, _) = Node::start(db).await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let set = browser.enter("http://wiki.test/docs/x").await;
    assert!(
        set.header("set-cookie")
            .contains("; Path=/; HttpOnly; SameSite=Lax")
    );
    let cookie = browser.cookie("narthex_app_docs");
    for (app, url, status) in [
        ("docs", "http://wiki.test/docs", 200),
        ("wiki", WIKI, 401),
        ("lab", LAB, 401),
    ] {
        node.header("cookie", &format!("narthex_app_{app}={cookie}"))
            .gate("GET", url)
            .await
            .is(status);
    }
}

#[apply(on_both_databases)]
async fn signing_out_ends_the_session_in_every_app(db: Database) {
    let (node, _) = Node::start(db).await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    for url in [WIKI, LAB] {
        browser.enter(url).await;
        browser.open(url).await.is(200);
    }
    let page = browser.open("/sign-out").await;
    browser.open(WIKI).await.is(200);
    browser.submit(&page, "/sign-out", &[]).await.is(303);
    for url in [WIKI, LAB] {
        browser.open(url).await.is(302);
    }
}

#[apply(on_both_databases)]
async fn a_code_works_once_within_a_minute(db: Database) {
    let (node, _) = Node::start(db).await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let late = browser.follow_until(WIKI, "/callback").await;
    node.advance(MINUTE);
    browser.open(&late).await.is(403);

    let callback = browser.follow_until(WIKI, "/callback").await;
    let open = |mut tab: FakeBrowser, url: String| async move { tab.open(&url).await };
    let replies = race((0..6).map(|_| open(browser.clone(), callback.clone()))).await;
    assert_eq!((count(&replies, 303), count(&replies, 403)), (1, 5));
}

#[apply(on_both_databases)]
async fn a_code_is_bound_to_its_browser_and_dies_in_another(db: Database) {
    let (node, root) = Node::start(db).await;
    root.create("eve", &[]).await;
    let (mut ours, mut theirs) = (
        FakeBrowser::signed_in(&node, "root").await,
        FakeBrowser::signed_in(&node, "eve").await,
    );
    theirs.follow_until(WIKI, "/callback").await;
    let callback = ours.follow_until(WIKI, "/callback").await;
    theirs.open(&callback).await.is(403);
    ours.open(&callback).await.is(403);
}

#[apply(on_both_databases)]
async fn a_code_is_bound_to_its_app(db: Database) {
    let (node, _) = Node::start(db).await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let callback = browser.follow_until(WIKI, "/callback").await;
    browser
        .open(&callback.replace("/.narthex", "/docs/.narthex"))
        .await
        .is(403);
}

#[apply(on_both_databases)]
async fn tabs_that_sign_in_at_once_each_get_to_their_own_page(db: Database) {
    let (node, _) = Node::start(db).await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let urls = ["http://wiki.test/one", "http://wiki.test/two"];
    let callbacks = [
        browser.follow_until(urls[0], "/callback").await,
        browser.follow_until(urls[1], "/callback").await,
    ];
    for (callback, url) in callbacks.iter().zip(urls).rev() {
        assert_eq!(browser.open(callback).await.header("location"), url);
    }
}

#[apply(on_both_databases)]
async fn a_session_keeps_a_bounded_number_of_codes(db: Database) {
    let (node, _) = Node::start(db).await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    for _ in 0..70 {
        browser
            .open("/continue?return_to=http://wiki.test/&browser=x")
            .await
            .is(303);
    }
    assert_eq!(node.db().count("app_codes").await, 64);
}

#[tokio::test]
async fn a_return_url_must_belong_to_an_app() {
    let (node, _) = Node::start(Database::sqlite()).await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let strangers = [
        "http://other.test/",
        "//other.test/",
        "http://wiki.test.other.test/",
        "http://wiki.test@other.test/",
        "http://other.test%5C@wiki.test/",
        "http://ada@wiki.test/",
        "https://wiki.test/",
        "http://wiki.test:81/",
        "javascript://wiki.test/%250Aalert(1)",
    ];
    for url in strangers {
        for page in [
            "/sign-in?",
            "/continue?browser=x&",
            "http://wiki.test/.narthex/start?",
        ] {
            browser
                .open(&format!("{page}return_to={url}"))
                .await
                .is(400);
        }
    }
}

#[tokio::test]
async fn someone_who_registers_on_the_way_to_an_app_arrives_there() {
    let (node, _) = Setup::new(Database::sqlite())
        .config("registration = { mode = 'open', default_roles = ['viewer'] }")
        .start()
        .await;
    let mut browser = FakeBrowser::new(&node);
    let sign_in = browser
        .follow_until("http://wiki.test/page", "/sign-in")
        .await;
    let link = between(
        &browser.open(&sign_in).await.text,
        "New here? <a href=\"",
        "\"",
    )
    .to_owned();
    let form = browser.open(&link).await;
    let onward = browser
        .submit(
            &form,
            "/register",
            &[("username", "ada"), ("password", PASSWORD)],
        )
        .await;
    assert_eq!(
        browser
            .enter(onward.header("location"))
            .await
            .header("location"),
        "http://wiki.test/page"
    );
}

#[apply(on_both_databases)]
async fn a_long_url_waits_with_the_session_and_serves_nobody_else(db: Database) {
    let (node, _) = Node::start(db).await;
    let long = format!("{WIKI}&c={}", "x".repeat(5000));
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let start = browser.follow_until(&long, "/.narthex/start").await;
    assert!(start.len() < 200, "{start}");
    assert_eq!(browser.enter(&start).await.header("location"), long);

    let mut other = FakeBrowser::signed_in(&node, "root").await;
    assert_eq!(
        other.enter(&start).await.header("location"),
        "http://wiki.test/"
    );
    let (_, parked) = start.split_once("parked=").unwrap();
    let as_code = format!("http://wiki.test/.narthex/callback?code={parked}");
    assert!(
        !browser
            .open(&as_code)
            .await
            .headers
            .contains_key("set-cookie")
    );
}

#[tokio::test]
async fn a_step_at_the_root_of_a_host_takes_only_the_code_of_the_app_that_it_names() {
    let (node, _) = Node::start(Database::sqlite()).await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    for (app_path, status) in [("/", 403), ("/docs/", 303)] {
        let callback = browser
            .follow_until("http://wiki.test/docs/x", "/callback")
            .await;
        let at_root = callback.replace("/docs/.narthex", "/.narthex");
        browser
            .open(&format!("{at_root}&app_path={app_path}"))
            .await
            .is(status);
    }
}
