//! Narthex's own host behind a proxy.

use std::process::Command;

use super::*;

fn host_recipe(proxy: Proxy) -> Recipe {
    Recipe::current(proxy).running(match proxy {
        Proxy::Nginx => "host.conf",
        Proxy::Caddy => "Caddyfile.host",
        Proxy::Traefik | Proxy::Envoy => "host.yaml",
    })
}

/// A site as usual, whose Narthex has its public URL at a second proxy; and a stranger there.
async fn start(recipe: Recipe) -> (Site, Api, RunningProxy) {
    let (port, own_port) = (free_port(), free_port());
    let own = Api::new(&format!("http://localhost:{own_port}"));
    let (node, root) = Site::narthex(port)
        .env("NARTHEX_PUBLIC_URL", &own.url)
        .start()
        .await;
    let proxy = run(&recipe, &node, own_port, 0).await;
    let usual = Recipe::current(Proxy::Nginx);
    (
        Site::with(node, root, port, echo_app().await, usual).await,
        own,
        proxy,
    )
}

#[apply(through_each_proxy)]
async fn a_client_cannot_choose_its_address_or_ask_the_gate(proxy: Proxy) {
    let (site, own, _proxy) = start(host_recipe(proxy)).await;
    let login = json!({ "username": "root", "password": PASSWORD }).to_string();
    output_of(
        Command::new("curl")
            .args(["-sf", "--noproxy", "*", "-4", "--interface", "127.0.0.2"])
            .args(["-H", "X-Forwarded-For: 203.0.113.7", "--json", &login])
            .arg(format!("{}/api/v1/auth/login", own.url)),
    );
    let mut addresses = site
        .root
        .get("/audit?action=auth.login")
        .await
        .ok()
        .each("address");
    addresses.sort_by_key(Text::text);
    assert_eq!(addresses, ["127.0.0.1", "127.0.0.2"]);

    let port = Url::parse(&own.url).unwrap().port().unwrap();
    for path in [
        "/gate",
        "/gate?a",
        "/gate/redirect",
        "/gate/envoy/x",
        "/gate/envoy/../../x",
        "//gate",
        "/x/../gate",
        "/%67ate",
    ] {
        let reply = fetch_verbatim(port, path).await;
        assert!(reply.starts_with("HTTP/1.1 404"), "{path}: {reply}");
    }
}

#[apply(through_each_proxy)]
async fn long_urls_websockets_and_large_imports_get_through(proxy: Proxy) {
    let (site, own, _proxy) = start(host_recipe(proxy)).await;
    let long = format!("/x?{}", "a".repeat(6000));
    site.signs_in_at(&long).await;
    let signed_out = own
        .fetch(&format!("/continue?browser=x&return_to={}{long}", site.url))
        .await;
    assert!(signed_out.header("location").ends_with(&long));

    let root = site.root.at(&own.url);
    Machine::with_grants(&root, &[]).await;

    let list = " ".repeat(5 << 20) + r#"{ "users": [{ "username": "ada" }] }"#;
    let import = root
        .request("POST", "/api/v1/import")
        .header("content-type", "application/json");
    assert_eq!(
        Reply::to(import.body(list)).await.ok()["users"]["created"],
        1
    );
}

#[apply(through_each_proxy)]
async fn a_client_cannot_claim_a_certificate(proxy: Proxy) {
    let config = "services.certificate_header = 'X-Client-Cert'";
    let (node, root) = Setup::new(Database::sqlite()).config(config).start().await;
    let port = free_port();
    let _proxy = run(&host_recipe(proxy), &node, port, 0).await;
    let forger = Machine::with_grants(&root, &[]).await.forwarded_to(&node);
    assert!(forger.is_signed_in().await);
    assert!(
        !forger
            .at(&format!("http://localhost:{port}"))
            .is_signed_in()
            .await
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_long_url_survives_the_sign_in_behind_a_plain_proxy_pass() {
    let (site, _, _proxy) = start(nginx("location / { proxy_pass http://narthex; }")).await;
    for length in [1900, 3800, 6500] {
        site.signs_in_at(&format!("/x?{}", "a".repeat(length)))
            .await;
    }
}
