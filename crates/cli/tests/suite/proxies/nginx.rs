//! nginx's two includes, among other locations, rewrites, error pages and access rules.

use super::*;

const SERVER: &str = "include narthex-server.conf;";

fn with_tv(recipe: Recipe, above: &str, tv: &str) -> Recipe {
    recipe.site(&format!("{above} {SERVER} location / {{ {GUARDED} }} {tv}"))
}

fn current(above: &str, below: &str) -> Recipe {
    with_tv(Recipe::current(Proxy::Nginx), above, below)
}

for_each! {
    {
        prefix: current("", &format!("location ^~ /tv {{ {GUARDED} }}")),
        released_prefix: with_tv(
            Recipe::released(Proxy::Nginx),
            "",
            &format!("location ^~ /tv {{ {GUARDED} }}")
        ),
        prefix_for_all: nginx(&format!("{SERVER} location ^~ / {{ {GUARDED} }}")),
        stripped_prefix: current(
            "",
            "location ^~ /tv/ { include narthex-location.conf; proxy_pass http://127.0.0.1:8081/; }"
        ),
        no_dot_files: current(r"location ~ /\. { deny all; }", ""),
        regex: current(&format!("location ~ ^/tv {{ {GUARDED} }}"), ""),
        front_controller: current("", "if (!-e $request_filename) { rewrite ^ /index last; }"),
        rewrite_above: current("rewrite ^/(?!.*narthex/[sc])(.*) /site/$1 last;", ""),
        named_location: nginx(&format!(
            "{SERVER} location / {{ include narthex-location.conf; try_files $uri @app; }}
             location @app {{ {GUARDED} }}"
        )),
        whole_server: nginx(&format!("{SERVER} include narthex-location.conf;
             location / {{ proxy_pass http://127.0.0.1:8081; }}")),
        inner_network_or_narthex: current("satisfy any; allow 10.0.0.0/8; deny all;", ""),
        other_buffers: current(
            "proxy_buffer_size 128k; proxy_buffers 4 256k; proxy_busy_buffers_size 256k;",
            ""
        ),
        rewritten_redirects: current("proxy_redirect http:// https://;", ""),
        released_location_file: current("", "").file(
            "narthex-location.conf",
            &Recipe::released(Proxy::Nginx).files["narthex-location.conf"]
        )
    }
    async fn strangers_are_refused_and_a_browser_signs_in(recipe: Recipe) {
        let site = Site::start(recipe).await;
        site.stranger().fetch("/tv/x").await.is(401);
        site.reader().await.fetch("/tv/x").await.is(403);
        site.signs_in_at("/tv/x?a=1").await;
        site.signs_in_at("/x").await;
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_released_recipe_that_cannot_reach_the_sign_in_steps_ends_without_a_loop() {
    let server = format!("{SERVER} location ^~ / {{ {GUARDED} }}");
    let site = Site::start(Recipe::released(Proxy::Nginx).site(&server)).await;
    browse(&format!("{}/tv/x", site.url)).await.1.is(403);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_apps_location_alone_limits_an_upload() {
    let tv = format!("location /tv {{ client_max_body_size 100m; {GUARDED} }}");
    let site = Site::start(current("", &tv)).await;
    let put = |caller: Api, path| Reply::to(caller.request("PUT", path).body(vec![0; 1_200_000]));
    assert_eq!(put(site.admin(), "/tv/x").await.ok()["bytes"], 1_200_000);
    put(site.stranger(), "/tv/x").await.is(401);
    put(site.admin(), "/x").await.is(413);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_error_page_is_not_taken_for_the_gates_yes() {
    let site = Site::start(current(
        "proxy_intercept_errors on; error_page 401 403 502 = /sorry;",
        "location = /sorry { return 200 Sorry; }",
    ))
    .await;
    let stranger = site.stranger();
    stranger.fetch("/x").await.is(401);
    site.reader().await.fetch("/tv").await.is(403);
    site.node.stop().await;
    stranger.fetch("/x").await.is(500);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_server_that_lacks_its_include_passes_nobody() {
    let site = Site::start(
        nginx(&format!("location / {{ {GUARDED} }}"))
            .edit("return 200", &format!("{SERVER} return 200")),
    )
    .await;
    site.stranger().fetch("/x").await.is(500);
}

#[tokio::test(flavor = "multi_thread")]
async fn nginxs_own_refusals_hold_for_someone_whom_narthex_passes() {
    let recipe = current(
        "",
        &format!(
            "location /denied {{ deny all; {GUARDED} }}
             location /basic {{ auth_basic staff; auth_basic_user_file users; {GUARDED} }}
             location /gone {{ {GUARDED} if ($arg_old) {{ return 410; }} }}"
        ),
    );
    let site = Site::start(recipe.file("users", "a:{PLAIN}b\n")).await;
    site.admin().fetch("/denied").await.is(403);
    site.admin().fetch("/gone?old=1").await.is(410);
    site.stranger().fetch("/gone").await.is(401);
    let asked = site.admin().fetch("/basic").await;
    assert_eq!(asked.header("www-authenticate"), r#"Basic realm="staff""#);

    let basic = site.stranger().header("authorization", "Basic YTpi");
    basic.fetch("/basic").await.is(401);
    let mut browser = FakeBrowser::signed_in(&site.node, "root").await;
    browser.enter(&site.url).await;
    let cookie = format!("narthex_app_demo={}", browser.cookie("narthex_app_demo"));
    let seen = basic.header("cookie", &cookie).fetch("/basic").await.ok();
    assert_eq!(
        [&seen["remote-user"], &seen["authorization"]],
        ["root", "Basic YTpi"]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_server_that_denies_an_address_denies_it_narthexs_paths_too() {
    let site = Site::start(current("deny all;", "")).await;
    for path in ["/.narthex/start", "/.well-known/oauth-protected-resource"] {
        site.stranger().fetch(path).await.is(403);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_request_that_nginx_lets_in_unasked_keeps_the_apps_credentials_and_has_no_identity() {
    let site = Site::start(current("satisfy any; allow 127.0.0.1; deny all;", "")).await;
    let forger = site.stranger().header("remote-user", "root");
    for (sent, left) in [
        ("a=%20+", json!("a=%20+")),
        ("narthex_app_demo=1", Value::Null),
        (
            "narthex_a=1; a=1; __Host-narthex_b=2; narthex_c=3; b=narthex_; narthex_d=4; c=3",
            json!("a=1; b=narthex_; c=3"),
        ),
    ] {
        let caller = forger
            .header("cookie", sent)
            .header("authorization", "Bearer own");
        let seen = caller.fetch("/a%20b").await.ok();
        assert_eq!(
            [&seen["cookie"], &seen["remote-user"]],
            [&left, &Value::Null]
        );
        assert_eq!(seen["authorization"], "Bearer own");
    }
    let token = site.root.api_token(&["demo:read"]).await.at(&site.url);
    assert_eq!(token.fetch("/x").await.ok().get("authorization"), None);
}

for_each! {
    {
        nested: nginx(&format!(
            "{SERVER} location / {{ include narthex-location.conf;
                 location /x {{ proxy_set_header Host $host; proxy_pass http://127.0.0.1:8081; }} }}"
        )),
        whole_server: nginx(&format!(
            "{SERVER} include narthex-location.conf; set $narthex_strict 1;
             location / {{ proxy_set_header Host $host; proxy_pass http://127.0.0.1:8081; }}"
        ))
    }
    async fn a_location_that_only_inherits_the_guard_gets_no_forged_identity(recipe: Recipe) {
        let site = Site::start(recipe).await;
        let ada = site.reader().await;
        ada.fetch("/x").await.ok();
        ada.header("remote-user", "root").fetch("/x").await.is(403);
        let twice = ada.header("remote-groups", "").header("remote-groups", "admins");
        twice.fetch("/x").await.is(403);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn files_that_nginx_serves_are_guarded() {
    let server = format!("{SERVER} root www; location / {{ include narthex-location.conf; }}");
    let site = Site::start(nginx(&server).file("www/index.html", "The plans")).await;
    for path in ["/", "/index.html"] {
        site.stranger().fetch(path).await.is(401);
        site.admin().fetch(path).await.says(200, "The plans");
    }
}

for_each! {
    { today: Recipe::current(Proxy::Nginx), released: Recipe::released(Proxy::Nginx) }
    async fn the_recipe_for_mtls_passes_a_service_by_its_certificate(recipe: Recipe) {
        let (port, folder) = (free_port(), TempDir::new().unwrap());
        let url = format!("https://localhost:{port}");
        let config = format!("services.certificate_header = 'X-Client-Cert'\n[apps.demo]\nurl = '{url}'");
        let (node, root) = Setup::new(Database::sqlite()).config(&config).start().await;
        let machine = Machine::with_grants(&root, &[global("viewer")]).await;
        certify_localhost(folder.path());
        let mut recipe = recipe.running("mtls.conf");
        for name in ["ca.crt", "ca.crl"] {
            recipe = recipe.file(name, &node.get(&format!("/pki/{name}")).await.text);
        }
        recipe.write(folder.path(), &node.url, "localhost", port, Some(echo_app().await));
        let _nginx = RunningProxy::spawn(Proxy::Nginx.command(), folder);
        await_port(port).await;

        let pem = machine.read("cert.pem") + &machine.read("key.pem");
        let seen = node.at(&url).with_identity(&pem).fetch("/x").await.ok();
        assert_eq!(seen["remote-user"], format!("service:{}", machine.id));
        machine.forwarded_to(&node).at(&url).fetch("/x").await.is(401);
    }
}
