//! Three processes on one PostgreSQL, behind an nginx that sends each request to the next.

use std::{fs, process::Command};

use crate::harness::*;

struct Deployment {
    api: Api,
    root: Person,
    db: Database,
    _nodes: [Process; 3],
    _nginx: RunningProxy,
}

impl Deployment {
    async fn start(port: u16, config: &str) -> Self {
        let (db, api) = (
            Database::postgres().await,
            Api::new(&format!("http://localhost:{port}")),
        );
        let config = format!(
            "public_url = '{}'\napps.wiki.url = 'http://wiki.test'\n{config}{CLIENTS}",
            api.url
        );
        fs::write(db.folder.path().join("narthex.toml"), config).unwrap();
        let node = || {
            let mut serve = db.command("serve");
            serve
                .env("SECRET", SECRET)
                .env("CLIENT_SECRET", CLIENT_SECRET);
            Process::spawn(serve, free_port())
        };
        let nodes: [Process; 3] = tokio::join!(node(), node(), node()).into();

        let recipe = fs::read_to_string(in_repository("recipes/nginx/nginx.conf")).unwrap();
        let servers = nodes
            .iter()
            .map(|node| format!("server 127.0.0.1:{};", node.port));
        let conf = format!(
            "{} upstream narthex {{ {} }}
             log_format node $upstream_addr;
             server {{
                 listen 127.0.0.1:{port};
                 access_log {} node;
                 location / {{
                     proxy_pass http://narthex;
                     proxy_http_version 1.1;
                     proxy_set_header Upgrade $http_upgrade;
                     proxy_set_header Connection $http_connection;
                 }}
             }} }}",
            recipe.split("# In your own").next().unwrap(),
            servers.collect::<String>(),
            db.folder.path().join("nodes").display(),
        );
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("nginx.conf"), conf).unwrap();
        let _nginx = RunningProxy::spawn(Proxy::Nginx.command(), folder);
        await_port(port).await;

        nodes[0].set_up().await;
        Self {
            root: Person::sign_in(&api, "root").await,
            api,
            db,
            _nodes: nodes,
            _nginx,
        }
    }

    fn assert_no_node_took_two_steps_in_a_row(&self) {
        let log = fs::read_to_string(self.db.folder.path().join("nodes")).unwrap();
        let nodes: Vec<_> = log.lines().collect();
        assert!(
            nodes.len() > 3 && nodes.windows(2).all(|pair| pair[0] != pair[1]),
            "{log}"
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn signing_in_with_each_factor_refreshing_and_entering_an_app() {
    let cluster = Deployment::start(free_port(), "").await;
    let (api, ada) = (
        &cluster.api,
        cluster.root.create("ada", &[global("viewer")]).await,
    );
    let mut tokens = ada.tokens.clone();
    for _ in 0..3 {
        tokens = api.refresh(&tokens).await.ok();
    }
    assert!(api.with(&tokens["access_token"]).is_signed_in().await);

    let mut browser = FakeBrowser::signed_in(api, "ada").await;
    browser.enter("http://wiki.test/").await;
    browser.open("http://wiki.test/").await.is(200);

    Authenticator::of(&ada, false).await.sign_in(api).await.ok();

    let offer = ada.post("/users/me/totp/enroll", Value::Null).await.ok();
    let secret = between(&(offer["provisioning_url"].text() + "&"), "secret=", "&").to_owned();
    let code = |time: &str| {
        output_of(Command::new("oathtool").args(["--totp", "--base32", "--now", time, &secret]))
    };
    ada.post(
        "/users/me/totp/verify",
        json!({ "enrollment_secret": offer["enrollment_secret"], "code": code("now") }),
    )
    .await
    .ok();
    let mut browser = FakeBrowser::new(api);
    let page = browser.sign_in("ada").await;
    let action = between(&page.text, "action=\"", "\"");
    browser
        .submit(&page, action, &[("code", &code("now + 30 seconds"))])
        .await
        .is(303);
    cluster.assert_no_node_took_two_steps_in_a_row();
}

#[tokio::test(flavor = "multi_thread")]
async fn oauths_code_flow_and_device_flow() {
    let cluster = Deployment::start(free_port(), "").await;
    let (api, mut browser) = (
        &cluster.api,
        FakeBrowser::signed_in(&cluster.api, "root").await,
    );
    let client = cluster
        .root
        .create_client("tv", json!({ "asks_consent": true }))
        .await;
    let tokens = client
        .sign_in(&mut browser, json!({ "scope": "openid" }))
        .await;
    let tokens = client.refresh(&tokens, json!({})).await.ok();
    assert_eq!(
        api.with(&tokens["access_token"]).userinfo().await.ok()["sub"],
        cluster.root.id
    );
    assert_eq!(
        client.introspect(&tokens["access_token"]).await["active"],
        true
    );
    client.revoke(&tokens["refresh_token"]).await.ok();
    client
        .refresh(&tokens, json!({}))
        .await
        .oauth_error(400, "invalid_grant");

    let device = api.oauth("narthex-cli");
    let codes = device.post("device_authorization", json!({})).await.ok();
    let page = browser
        .open(&codes["verification_uri_complete"].text())
        .await;
    browser
        .submit(&page, "/device", &[("allow", "true")])
        .await
        .says(200, "connected");
    let poll = json!({ "grant_type": "urn:ietf:params:oauth:grant-type:device_code", "device_code": codes["device_code"] });
    assert!(
        api.with(&device.post("token", poll).await.ok()["access_token"])
            .is_signed_in()
            .await
    );
    cluster.assert_no_node_took_two_steps_in_a_row();
}

#[tokio::test(flavor = "multi_thread")]
async fn signing_in_through_an_oidc_and_a_saml_realm() {
    let port = free_port();
    let (provider, idp) = (
        Provider::start(&format!("http://localhost:{port}")).await,
        Idp::start().await,
    );
    provider.account("bob", json!({})).await;
    let cluster = Deployment::start(port, &[provider.realm(""), idp.realm("")].concat()).await;
    idp.register(&cluster.api, json!({ "assertion.encryption": true }))
        .await;

    let mut browsers = [
        FakeBrowser::new(&cluster.api),
        FakeBrowser::new(&cluster.api),
    ];
    provider.sign_in(&mut browsers[0], "bob").await.is(303);
    idp.answer(&mut browsers[1])
        .await
        .deliver(&mut browsers[1])
        .await
        .is(303);
    for browser in browsers {
        assert!(browser.with_cookies_of("/").is_signed_in().await);
    }
    cluster.assert_no_node_took_two_steps_in_a_row();
}

#[tokio::test(flavor = "multi_thread")]
async fn enrolling_on_one_node_is_approved_on_the_next_and_certified_on_the_third() {
    let cluster = Deployment::start(
        free_port(),
        "services.certificate_header = 'X-Client-Cert'\n",
    )
    .await;
    let (mut waiting, enrolled) = cluster.api.enroll(json!({})).await;
    let id = enrolled["service_id"].text();
    cluster
        .root
        .post(&format!("/services/{id}/approve"), Value::Null)
        .await
        .ok();
    assert_eq!(waiting.next().await["type"], "approved");

    let machine = Machine::with_key(&enrolled);
    let mut socket = cluster.api.with(&machine.secret).socket().await;
    assert_eq!(socket.next().await["type"], "approved");
    machine.certify(&mut socket, "request_certificate").await;
    assert!(machine.forwarded_to(&cluster.api).is_signed_in().await);

    let mut socket = machine.forwarded_to(&cluster.api).socket().await;
    assert_eq!(socket.next().await["type"], "service_settings");
    cluster.root.delete(&format!("/services/{id}")).await.ok();
    assert_eq!(socket.next().await["type"], "error");
}
