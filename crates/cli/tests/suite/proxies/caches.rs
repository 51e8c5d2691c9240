//! No answer of the gate is cached, whatever nginx is told to cache.

use super::*;

const EVERYTHING: &str = "proxy_cache_valid any 10m; proxy_cache_use_stale error updating;";
const IGNORING: &str = "proxy_ignore_headers Cache-Control Expires Set-Cookie Vary";

fn caching(recipe: Recipe, settings: &str) -> Recipe {
    let cache = "proxy_cache_path cache keys_zone=z:1m; proxy_cache z;";
    recipe.edit(
        "upstream narthex",
        &format!("{cache} {settings} upstream narthex"),
    )
}

fn released() -> Recipe {
    Recipe::released(Proxy::Nginx)
}

for_each! {
    {
        current: caching(Recipe::current(Proxy::Nginx), "proxy_cache_valid 200 10m;"),
        current_ignoring_all_it_can: caching(
            Recipe::current(Proxy::Nginx),
            &format!("{EVERYTHING} {IGNORING} X-Accel-Expires X-Accel-Buffering;")
        ),
        released_plainly: caching(released(), "proxy_cache_valid 200 10m;"),
        released_ignoring_headers: caching(
            released(),
            &format!("{EVERYTHING} {IGNORING} X-Accel-Expires;")
        ),
        released_with_error_pages: caching(
            released(),
            &format!("{EVERYTHING} {IGNORING}; proxy_intercept_errors on; error_page 401 403 /e;")
        ).edit("location / {", "location = /e { return 200; } location / {")
    }
    async fn each_caller_gets_an_answer_of_its_own(recipe: Recipe) {
        let site = Site::start(recipe).await;
        let ada = site.reader().await;
        site.stranger().fetch("/a").await.is(401);
        ada.fetch("/tv/a").await.is(403);
        assert_eq!(site.admin().fetch("/a").await.ok()["remote-user"], "root");
        for path in ["/a", "/b", "/tv/a"] {
            site.stranger().fetch(path).await.is(401);
        }
        assert_eq!(ada.fetch("/b").await.ok()["remote-user"], "ada");

        let stranger = site.stranger();
        site.node.stop().await;
        stranger.fetch("/a").await.is(500);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_cached_page_is_not_taken_for_the_gates_yes() {
    let settings = format!("{EVERYTHING} proxy_cache_key $host$request_uri;");
    let site = Site::start(caching(Recipe::current(Proxy::Nginx), &settings)).await;
    let first = site.admin().header("x-visit", "first").fetch("/a").await;
    assert_eq!(site.admin().fetch("/a").await.ok(), first.ok());
    site.stranger().fetch("/a").await.is(401);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_manuals_cache_key_keeps_callers_pages_apart() {
    let settings = format!("{EVERYTHING} proxy_cache_key $narthex_id$scheme$host$request_uri;");
    let site = Site::start(caching(Recipe::current(Proxy::Nginx), &settings)).await;
    for (caller, name) in [(site.admin(), "root"), (site.reader().await, "ada")] {
        assert_eq!(caller.fetch("/a").await.ok()["remote-user"], name);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn browsers_sign_in_through_a_cache_that_drops_cookies() {
    let settings = format!("{EVERYTHING} {IGNORING}; proxy_hide_header Set-Cookie; expires 1h;");
    let site = Site::start(caching(Recipe::current(Proxy::Nginx), &settings)).await;
    site.signs_in_at("/a").await;
    site.signs_in_at("/a").await;
    let redirect = site
        .stranger()
        .header("accept", "text/html")
        .fetch("/a")
        .await;
    assert_eq!(
        (redirect.status, redirect.headers.get("expires")),
        (302, None)
    );
}

#[tokio::test]
async fn every_answer_of_the_gate_forbids_storing_it() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let browser = node.header("accept", "text/html");
    for (caller, host) in [
        (&*root, "wiki.test"),
        (&*node, "wiki.test"),
        (&browser, "wiki.test"),
        (&*root, "unknown.test"),
    ] {
        let caller = caller.forwarding("GET", &format!("http://{host}/x"));
        for route in ["/gate", "/gate/redirect", "/gate/envoy/x"] {
            let reply = caller.header("host", host).fetch(route).await;
            assert_eq!(reply.header("cache-control"), "no-store");
        }
    }
}
