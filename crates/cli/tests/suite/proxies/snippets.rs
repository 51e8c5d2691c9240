//! The snippets that the console hands out, as they are pasted.

use std::process::Command;

use super::*;

/// Does what a snippet's comments say, and keeps it to loopback.
fn pasted(snippet: Recipe, app: &str) -> Recipe {
    let whole = Recipe::current(snippet.proxy);
    match snippet.proxy {
        Proxy::Nginx => {
            let (start, _) = whole.files["nginx.conf"]
                .split_once("# In your own")
                .unwrap();
            let own = snippet.files[&format!("{app}.conf")].replace("listen ", "listen 127.0.0.1:");
            snippet.file("nginx.conf", &format!("{start}{own}}}"))
        }
        Proxy::Caddy => {
            let options = "{\nadmin off\nauto_https off\ndefault_bind 127.0.0.1\n}\n";
            let text = [options, &snippet.files["Caddyfile"]].concat();
            snippet.file("Caddyfile", &text)
        }
        Proxy::Traefik => snippet.file("traefik.yaml", &whole.files["traefik.yaml"]),
        Proxy::Envoy => snippet,
    }
}

async fn behind_snippet(proxy: Proxy, app: &str, app_port: u16) -> Site {
    let port = free_port();
    behind_snippet_of(Site::narthex(port), proxy, app, port, app_port).await
}

pub(super) async fn behind_snippet_of(
    setup: Setup,
    proxy: Proxy,
    app: &str,
    port: u16,
    app_port: u16,
) -> Site {
    let (node, root) = setup.start().await;
    let path = format!("/apps/{app}/snippets/{proxy:?}").to_lowercase();
    let snippet = root.get(&path).await.ok();
    let files = snippet["files"].as_array().unwrap().iter();
    let files = files
        .map(|file| (file["name"].text(), file["text"].text()))
        .collect();
    Site::with(
        node,
        root,
        port,
        app_port,
        pasted(Recipe { proxy, files }, app),
    )
    .await
}

#[apply(through_each_proxy)]
async fn a_snippet_serves_browsers_programs_and_websockets(proxy: Proxy) {
    let site = behind_snippet(proxy, "demo", echo_app().await).await;
    site.signs_in_at("/x").await;
    site.stranger().fetch("/x").await.is(401);
    site.stranger().fetch("/public/x").await.ok();
    let upload = site.admin().request("PUT", "/x").body(vec![0; 1_000_000]);
    let seen = Reply::to(upload).await.ok();
    assert_eq!(seen["bytes"], 1_000_000);
    assert_eq!(seen["host"], format!("localhost:{}", site.port));
    assert_eq!(seen["x-forwarded-proto"], "http");

    assert_eq!(
        site.admin().socket().await.next().await["remote-user"],
        "root"
    );
    assert_eq!(site.stranger().try_socket("").await.err().unwrap().0, 401);
}

#[apply(through_each_proxy)]
async fn the_snippet_of_an_app_below_a_path_sends_it_nothing_that_another_app_allows(proxy: Proxy) {
    let site = behind_snippet(proxy, "tv", echo_app().await).await;
    site.signs_in_at("/tv/x").await;
    assert_eq!(site.admin().fetch("/tv").await.ok()["remote-user"], "root");
    let outside = site.stranger().fetch("/public/x").await;
    assert!(!outside.text.contains("\"uri\""), "{outside:?}");
}

#[tokio::test(flavor = "multi_thread")]
async fn nginxs_snippet_passes_on_no_other_upgrade() {
    let site = behind_snippet(Proxy::Nginx, "demo", echo_app().await).await;
    let caller = site
        .stranger()
        .header("connection", "upgrade")
        .header("upgrade", "h2c");
    assert_eq!(caller.fetch("/public/x").await.ok().get("upgrade"), None);
}

#[tokio::test(flavor = "multi_thread")]
async fn django_takes_a_form_through_each_snippet() {
    let port = free_port();
    let mut python = Command::new("python3");
    python
        .arg(in_repository("crates/cli/tests/python/django_site.py"))
        .arg(port.to_string())
        .env("PYTHONPATH", from_pypi(""));
    let _django = Peer::start(&mut python, port).await;
    for proxy in [Proxy::Nginx, Proxy::Caddy, Proxy::Traefik, Proxy::Envoy] {
        let site = behind_snippet(proxy, "demo", port).await;
        let page = site.admin().fetch("/form").await;
        assert_eq!(page.ok()["url"], format!("{}/form", site.url));
        let post = |origin| {
            let caller = site
                .admin()
                .header("cookie", page.cookie())
                .header("origin", origin);
            let form = [("csrfmiddlewaretoken", page.json()["csrf"].text())];
            Reply::to(caller.request("POST", "/form").form(&form))
        };
        assert_eq!(post(&site.url).await.ok()["user"], "root");
        post("http://other.test").await.is(403);
    }
}

#[apply(through_each_proxy)]
async fn a_snippet_of_the_first_release_still_guards_its_app(proxy: Proxy) {
    let snippet = Recipe::read(proxy, "crates/cli/tests/released/1/snippets");
    let site = Site::start(pasted(snippet, "demo")).await;
    site.signs_in_at("/x").await;
    site.stranger().fetch("/x").await.is(401);
    let seen = site
        .reader()
        .await
        .header("remote-user", "root")
        .fetch("/x")
        .await
        .ok();
    assert_eq!(
        (&seen["remote-user"], seen.get("authorization")),
        (&json!("ada"), None)
    );
}
