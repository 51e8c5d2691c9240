//! Other people's clients against the real binary, with Chromium as the person's browser.

use std::{fs, process::Command};

use super::*;

/// The server with this config, and its admin, who is `root`.
async fn serve(db: &Database, config: &str) -> Process {
    fs::write(db.folder.path().join("narthex.toml"), config).unwrap();
    let mut serve = db.command("serve");
    serve.env("SECRET", SECRET);
    let server = Process::spawn(serve, free_port()).await;
    let profile = json!({ "email": "root@example.com", "given_name": "Ada" });
    server.set_up().await.patch("/users/me", profile).await.ok();
    server
}

fn run(script: &str, server: &Process, site: &str) {
    let mut script = node_script(script);
    script
        .env("ISSUER", &server.url)
        .env("SITE", site)
        .env("SECRET", SECRET)
        .env("INSPECT", "1");
    assert_eq!(output_of(&mut script), "every step held");
}

fn client(site: &str, rest: &str) -> String {
    format!("[clients.site]\nsecret_env = 'SECRET'\nredirect_uris = ['{site}/callback']\n{rest}")
}

#[tokio::test(flavor = "multi_thread")]
async fn openid_client_uses_every_endpoint() {
    let (db, site) = (
        Database::sqlite(),
        format!("http://127.0.0.1:{}", free_port()),
    );
    let rest = format!(
        "post_logout_redirect_uris = ['{site}/bye']
         unverified_email = true
         grant_types = ['authorization_code', 'refresh_token', 'client_credentials', 'device_code', 'token_exchange']
         [extension]
         site = ['wiki:read']
         [apps.wiki]
         url = '{WIKI}'"
    );
    run("openid.js", &serve(&db, &client(&site, &rest)).await, &site);
}

#[tokio::test(flavor = "multi_thread")]
async fn authlib_signs_a_person_in() {
    let (db, port) = (Database::sqlite(), free_port());
    let site = format!("http://127.0.0.1:{port}");
    let server = serve(&db, &client(&site, "")).await;
    let mut flask = Command::new("python3");
    flask
        .arg(in_repository("crates/cli/tests/python/relying_party.py"))
        .arg(port.to_string());
    flask
        .env("PYTHONPATH", from_pypi(""))
        .env("ISSUER", &server.url)
        .env("SECRET", SECRET);
    let _flask = Peer::start(&mut flask, port).await;
    run("relying_party.js", &server, &site);
}

#[tokio::test(flavor = "multi_thread")]
async fn apaches_mod_auth_openidc_signs_a_person_in() {
    let (db, port, folder) = (
        Database::sqlite(),
        free_port(),
        tempfile::tempdir().unwrap(),
    );
    let site = format!("http://127.0.0.1:{port}");
    // Before version 2.4.15 it does without PKCE unless it is told.
    let server = serve(&db, &client(&site, "")).await;
    fs::write(
        folder.path().join("index.shtml"),
        r#"Hello, <!--#echo var="REMOTE_USER" -->."#,
    )
    .unwrap();
    let mut apache = Command::new("apache2");
    apache
        .arg("-X")
        .arg("-d")
        .arg(folder.path())
        .arg("-f")
        .arg(in_repository("crates/cli/tests/apache/httpd.conf"));
    apache
        .env("PORT", port.to_string())
        .env("ISSUER", &server.url)
        .env("SECRET", SECRET);
    let _apache = Peer::start(&mut apache, port).await;
    run("relying_party.js", &server, &site);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_mcp_sdk_given_only_a_url_behind_nginx_registers_signs_in_and_calls_a_tool() {
    let (db, port, inner) = (Database::sqlite(), free_port(), free_port());
    let url = format!("http://localhost:{port}/mcp");
    let apps = format!(
        "{}\n[apps.tools]\nkind = 'mcp'\nurl = '{url}'",
        Proxy::narthex_toml("localhost", port)
    );
    let server = serve(&db, &format!("oauth.dynamic_registration = true\n{apps}")).await;
    let _tools = Peer::start(node_script("mcp_server.js").arg(inner.to_string()), inner).await;
    let _nginx = Proxy::Nginx
        .start(&server.url, "localhost", port, Some(inner))
        .await;
    run("mcp_client.js", &server, &url);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_mcp_conformance_suite_passes() {
    let config = "oauth.client_metadata_documents = true\nclients.site.redirect_uris = ['http://127.0.0.1/callback']";
    let db = Database::sqlite();
    run(
        "conformance.js",
        &serve(&db, config).await,
        &format!("http://127.0.0.1:{}", free_port()),
    );
}
