//! Narthex inside another axum app.

use narthex_server::Embedded;

use crate::{
    guard::{Permission, routes},
    harness::*,
};

struct Host {
    app: Api,
    narthex: Api,
    root: Person,
    embedded: Embedded,
    _db: Database,
}

async fn start() -> Host {
    let (db, port) = (Database::sqlite(), free_port());
    let url = format!("http://localhost:{port}/auth");
    let embedded = Embedded::builder("fleet", &url, db.data_dir());
    let embedded = embedded.permissions::<Permission>().open().await.unwrap();
    let router = routes().layer(embedded.guard()).merge(embedded.router());
    let (app, narthex) = (serve_app(port, router).await, Api::new(&url));

    let link = embedded.setup_link().unwrap();
    let token = link.strip_prefix(&format!("{url}/setup?token=")).unwrap();
    let root = json!({ "username": "root", "password": PASSWORD, "invite": token });
    narthex.post("/auth/register", root).await.ok();
    let root = Person::sign_in(&narthex, "root").await;
    Host {
        app,
        narthex,
        root,
        embedded,
        _db: db,
    }
}

#[tokio::test]
async fn the_extractors_decide_on_live_state() {
    let host = start().await;
    let ada = host.root.create("ada", &[global("viewer")]).await;
    let caller = ada.at(&host.app.url);
    assert_eq!(caller.fetch("/hosts").await.text, "ada");
    Reply::to(caller.request("POST", "/hosts/remove"))
        .await
        .refused(403, "forbidden");

    host.root.delete(&ada.first_grant().await).await.ok();
    caller.fetch("/hosts").await.refused(403, "forbidden");
    ada.post("/auth/logout", Value::Null).await.ok();
    caller.fetch("/hosts").await.refused(401, "unauthenticated");
    host.embedded.close().await.unwrap();
}

#[tokio::test]
async fn the_apps_permissions_are_the_catalogue() {
    let host = start().await;
    let known = host.root.get("/permissions").await.ok();
    assert!(known.each("description").contains(&json!("See the hosts.")));
    let misspelt = json!({ "name": "x", "permissions": ["veiw_hosts"] });
    host.root
        .post("/roles", misspelt)
        .await
        .invalid("veiw_hosts");
    host.narthex.get("/nothing").await.refused(404, "not_found");
}

#[tokio::test]
async fn a_browser_signs_in_below_the_prefix_and_its_cookie_makes_no_change_from_elsewhere() {
    let host = start().await;
    let mut browser = FakeBrowser::new(&host.app);
    let sign_in = browser.follow_until("/hosts", "/auth/sign-in").await;
    let page = browser.open(&sign_in).await;
    assert!(page.text.contains("href=\"/auth/assets/narthex.css\""));
    host.app.fetch("/auth/assets/narthex.css").await.is(200);
    let signed_in = browser
        .submit(
            &page,
            "/auth/sign-in",
            &[("username", "root"), ("password", PASSWORD)],
        )
        .await;
    browser.enter(signed_in.header("location")).await;
    assert_eq!(browser.open("/hosts").await.text, "root");

    for (relation, status) in [("same-origin", 200), ("same-site", 401)] {
        let form = browser
            .with_cookies_of("/")
            .header("sec-fetch-site", relation);
        Reply::to(form.request("POST", "/hosts/remove"))
            .await
            .is(status);
    }
}

#[tokio::test]
async fn it_needs_a_prefix() {
    let db = Database::sqlite();
    let opened = Embedded::builder("fleet", "http://localhost:3000", db.data_dir())
        .open()
        .await;
    assert!(
        opened
            .err()
            .unwrap()
            .to_string()
            .contains("it needs a path")
    );
}
