//! Admission behind each proxy: refusal pages, addresses, hosts, and programs that are not browsers.

use std::{fs, process::Command};

use tempfile::TempDir;

use super::{Site, browse, snippets::behind_snippet_of};
use crate::harness::*;

/// The recipe in front of one app, `demo`, with these further keys.
async fn site(proxy: Proxy, app_port: u16, keys: &str) -> Site {
    let port = free_port();
    let config = format!("[apps.demo]\nurl = 'http://localhost:{port}'\n{keys}");
    let (node, root) = Setup::new(Database::sqlite()).config(&config).start().await;
    Site::with(node, root, port, app_port, Recipe::current(proxy)).await
}

#[apply(through_each_proxy)]
async fn a_person_gets_a_page_for_each_refusal(proxy: Proxy) {
    let keys =
        "allow.users = ['ada']\nroutes = [{ path = '/office', networks = ['203.0.113.0/24'] }]";
    let site = site(proxy, echo_app().await, keys).await;
    let mut browser = FakeBrowser::signed_in(&site.node, "root").await;
    browser.enter(&site.url).await;
    let person = browser
        .with_cookies_of(&site.url)
        .at(&site.url)
        .header("accept", "text/html");

    let page = person.fetch("/x").await;
    for part in [
        "<bdi>root</bdi>",
        "Only certain users may open demo",
        "Switch account",
        "class=\"reference\"",
    ] {
        page.says(403, part);
    }
    assert!(
        page.header("content-type").starts_with("text/html")
            && page.header("cache-control") == "no-store"
    );
    let by_service_worker = person
        .header("sec-fetch-mode", "same-origin")
        .header("sec-fetch-dest", "empty");
    by_service_worker
        .fetch("/x")
        .await
        .says(403, "Switch account");
    person
        .fetch("/office")
        .await
        .says(403, "is outside the networks that may open /office");

    let signed_out = site
        .stranger()
        .header("accept", "text/html")
        .header("referer", &format!("{}/edit", site.url));
    let page = Reply::to(signed_out.request("POST", "/save").body("x".repeat(50_000))).await;
    page.says(401, "You are no longer signed in");
    page.says(401, &format!("return_to={}/edit", site.url));
    assert!(
        !site
            .admin()
            .fetch("/x")
            .await
            .text
            .contains("Switch account")
    );
}

#[apply(through_each_proxy)]
async fn a_token_in_basic_or_in_its_own_header_never_reaches_the_app(proxy: Proxy) {
    let keys = "token_header = true\ncors_preflight = true\nroutes = [{ path = '/public', public = true }]";
    let site = site(proxy, echo_app().await, keys).await;
    let token = site.root.api_token(&["demo:read"]).await.token().text();
    let basic = site.stranger().basic("x", &token);
    let in_header = site
        .stranger()
        .header("x-narthex-token", &token)
        .with(&json!("own"));
    for path in ["/x", "/public"] {
        for (caller, authorization) in [(&basic, Value::Null), (&in_header, json!("Bearer own"))] {
            let seen = caller.fetch(path).await.ok();
            assert_eq!(
                [
                    &seen["remote-user"],
                    &seen["authorization"],
                    &seen["x-narthex-token"]
                ],
                [&json!("root"), &authorization, &Value::Null]
            );
        }
    }
    let preflight = site
        .stranger()
        .header("origin", "http://other.test")
        .header("access-control-request-method", "PUT");
    Reply::to(preflight.request("OPTIONS", "/x")).await.ok();
}

#[apply(through_each_proxy)]
async fn a_snippet_serves_each_host_and_no_host_leads_to_another_apps_rules(proxy: Proxy) {
    let port = free_port();
    let config = format!(
        "apps.demo = {{ url = 'http://localhost:{port}', aliases = ['http://demo.localhost:{port}', 'http://*.lab.localhost:{port}'] }}
         apps.open = {{ url = 'http://open.lab.localhost:{port}', routes = [{{ path = '/*', public = true }}] }}"
    );
    let setup = Setup::new(Database::sqlite()).config(&config);
    let site = behind_snippet_of(setup, proxy, "demo", port, echo_app().await).await;
    let at = |api: Api, host: &str| api.at(&site.url).header("host", &format!("{host}:{port}"));

    for host in ["demo.localhost", "one.lab.localhost"] {
        let url = format!("http://{host}:{port}/x?a=1");
        let (end, page) = browse(&url).await;
        assert_eq!((end, page.text.as_str()), (url, "Hello, root."));
        at(site.stranger(), host).fetch("/x").await.is(401);
    }
    let mut browser = FakeBrowser::signed_in(&site.node, "root").await;
    let one = format!("http://one.lab.localhost:{port}/");
    browser.enter(&one).await;
    at(browser.with_cookies_of(&one), "one.lab.localhost")
        .fetch("/x")
        .await
        .is(200);
    let elsewhere = at(browser.with_cookies_of(&one), "two.lab.localhost");
    elsewhere
        .header("x-narthex-host", "one.lab.localhost")
        .fetch("/x")
        .await
        .is(401);

    let lies = [
        ("x-narthex-app", "open"),
        ("x-narthex-host", "open.lab.localhost"),
        ("x-forwarded-host", &format!("open.lab.localhost:{port}")),
    ];
    for host in [
        "open.lab.localhost",
        "one.lab.localhost",
        "a.b.lab.localhost",
        "localhost",
    ] {
        for (name, value) in lies.into_iter().chain([("x-nothing", "")]) {
            let reply = at(site.stranger(), host)
                .header(name, value)
                .fetch("/x")
                .await;
            assert!(!reply.text.contains("\"uri\""), "{host}, {name}: {reply:?}");
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn git_clones_with_an_api_token_as_its_password() {
    let folder = TempDir::new().unwrap();
    let git = |args: &str| {
        let mut git = Command::new("git");
        git.args([
            "-c",
            "user.name=Test",
            "-c",
            "user.email=test@example.com",
            "-c",
            "http.proxy=",
        ])
        .args(args.split(' '));
        git.current_dir(&folder)
            .env("HOME", folder.path())
            .env("GIT_TERMINAL_PROMPT", "0");
        git
    };
    output_of(&mut git("init --quiet served"));
    fs::write(folder.path().join("served/README"), "cloned").unwrap();
    for args in [
        "add README",
        "commit --quiet -m First",
        "update-server-info",
    ] {
        output_of(&mut git(&format!("-C served {args}")));
    }
    let app_port = free_port();
    let mut files = Command::new("python3");
    files
        .args([
            "-m",
            "http.server",
            "--bind",
            "127.0.0.1",
            &app_port.to_string(),
        ])
        .current_dir(&folder);
    let _server = Peer::start(&mut files, app_port).await;

    for proxy in [Proxy::Nginx, Proxy::Caddy, Proxy::Traefik, Proxy::Envoy] {
        let site = site(proxy, app_port, "basic_challenge = true").await;
        let clone = |password: &str| {
            git(&format!(
                "clone --quiet http://root:{password}@localhost:{}/served/.git {proxy:?}",
                site.port
            ))
        };
        let refused = clone(&PASSWORD.replace(' ', "%20")).output().unwrap();
        assert!(
            String::from_utf8_lossy(&refused.stderr).contains("Authentication failed"),
            "{refused:?}"
        );
        output_of(&mut clone(
            &site.root.api_token(&["demo:read"]).await.token().text(),
        ));
        assert_eq!(
            fs::read_to_string(folder.path().join(format!("{proxy:?}/README"))).unwrap(),
            "cloned"
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn radicale_keeps_each_persons_calendar_by_their_api_token() {
    const EVENT: &str = "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:test\r\nBEGIN:VEVENT\r\nUID:one\r\n\
        DTSTAMP:20260101T000000Z\r\nDTSTART:20260102T100000Z\r\nSUMMARY:Audit\r\nEND:VEVENT\r\nEND:VCALENDAR\r\n";
    let (folder, app_port) = (TempDir::new().unwrap(), free_port());
    let mut radicale = Command::new("python3");
    radicale.args([
        "-m",
        "radicale",
        "--config",
        "",
        "--auth-type",
        "http_remote_user",
        "--storage-filesystem-folder",
        ".",
    ]);
    radicale
        .args(["--server-hosts", &format!("127.0.0.1:{app_port}")])
        .current_dir(&folder)
        .env("PYTHONPATH", from_pypi(""));
    let _radicale = Peer::start(&mut radicale, app_port).await;

    for proxy in [Proxy::Nginx, Proxy::Caddy] {
        let site = site(
            proxy,
            app_port,
            "basic_challenge = true\nallow.users = ['root', 'ada']",
        )
        .await;
        let own = site.root.api_token(&["demo:write"]).await.token().text();
        let others = site
            .root
            .create("ada", &[])
            .await
            .api_token(&["demo:write"])
            .await
            .token()
            .text();
        let dav = |token: &str, method, path: &str, body| {
            let request = site
                .stranger()
                .request(method, &format!("/root/{proxy:?}/{path}"));
            Reply::to(request.basic_auth("root", Some(token)).body(body))
        };
        let asked = Reply::to(site.stranger().request("PROPFIND", "/")).await;
        assert!(
            asked.status == 401 && asked.header("www-authenticate").starts_with("Basic realm="),
            "{asked:?}"
        );
        dav(&own, "MKCALENDAR", "", "").await.is(201);
        dav(&own, "PUT", "one.ics", EVENT).await.is(201);
        dav(&own, "GET", "one.ics", "")
            .await
            .says(200, "SUMMARY:Audit");
        dav(&others, "GET", "one.ics", "").await.is(403);
        dav(PASSWORD, "GET", "one.ics", "").await.is(401);
    }
}
