//! The rows that last seconds or minutes, which an upgrade meets halfway through their use.

use serde::{Deserialize, Serialize};

use super::{
    dump::{PUBLIC_URL, cookies_of},
    edge_cases::submit,
};
use crate::harness::*;

const DOCS: &str = "http://docs.test/page?a=1";
const WIKI: &str = "http://wiki.test/";
const DEVICE_GRANT: &str = "urn:ietf:params:oauth:grant-type:device_code";

/// Where `lou` has signed in from, where it is locked out, and where it has one guess left.
const KNOWN: &str = "192.0.2.1";
const LOCKED: &str = "192.0.2.2";
const NEARLY_LOCKED: &str = "192.0.2.3";

#[derive(Serialize, Deserialize)]
pub(super) struct ShortLived {
    reset_token: Value,
    mailed_token: String,
    /// The cookies of a browser that has yet to confirm linking `sam` to a provider's identity.
    linking: String,
    wiki_cookies: String,
    /// The URL that gives a browser its cookie for the docs, and the cookies that it has there.
    docs_callback: (String, String),
    authorization_code: Value,
    approved_device: Value,
    waiting_device: Value,
    /// Of each pair, the first is spent or revoked and the second is not.
    client_tokens: [Value; 2],
    passkey_proofs: [Value; 2],
    one_time_tokens: [Value; 2],
}

impl ShortLived {
    /// What lasts the shortest is made last.
    pub(super) async fn make(node: &Api, root: &Person, mail: &MailServer) -> Self {
        let pat = root.create("pat", &[global("viewer")]).await;
        let rex = root.create("rex", &[]).await;
        lock_account(node, root).await;
        let linking = begin_linking(node, root).await;
        let reset_token =
            root.post(&rex.path("/reset-link"), Value::Null).await.ok()["token"].take();
        pat.patch("/users/me", json!({ "email": "Pat@Example.com" }))
            .await
            .ok();
        pat.post("/auth/email/verify", Value::Null).await.ok();
        let mailed_token = mail.token_for("Pat@Example.com").await;

        let passkey = Authenticator::new(PUBLIC_URL);
        pat.post("/auth/passkeys", passkey.creation(&pat, false).await)
            .await
            .ok();
        let passkey_proofs = [passkey.proof(node).await, passkey.proof(node).await];
        node.post("/auth/login", json!({ "passkey": passkey_proofs[0] }))
            .await
            .ok();

        let grant_types = ["authorization_code", "client_credentials", "device_code"];
        let settings = json!({ "grant_types": grant_types, "roles": ["viewer"] });
        let client = root.create_client("kiosk", settings).await;
        let own_token = async || client.own_bearer(json!({ "resource": WIKI })).await.token();
        let client_tokens = [own_token().await, own_token().await];
        client.revoke(&client_tokens[0]).await.ok();
        let form = json!({ "resource": WIKI, "scope": "wiki:read" });
        let device = async || client.post("device_authorization", form.clone()).await.ok();
        let (approved_device, waiting_device) = (device().await, device().await);
        approve(&pat, &approved_device).await;

        let mut browser = FakeBrowser::signed_in(node, "pat").await;
        let callback = callback_of(&mut browser, WIKI).await;
        browser.open(&callback).await.is(303);
        let docs_callback = (
            callback_of(&mut browser, DOCS).await,
            cookies_of(&browser, DOCS),
        );
        let mut authorized = client
            .authorize(&mut browser, json!({ "scope": "openid" }))
            .await;

        let scope = json!({ "scope": "wiki:read" });
        let one_time =
            async || pat.post("/auth/one-time", scope.clone()).await.ok()["access_token"].take();
        let one_time_tokens = [one_time().await, one_time().await];
        assert_eq!(node.with(&one_time_tokens[0]).wiki("GET", "/").await, 200);

        guess(&node.from(NEARLY_LOCKED), "lou", 4).await;
        guess(&node.from(LOCKED), "lou", 5).await;
        Self {
            reset_token,
            mailed_token,
            linking,
            wiki_cookies: cookies_of(&browser, WIKI),
            docs_callback,
            authorization_code: authorized["code"].take(),
            approved_device,
            waiting_device,
            client_tokens,
            passkey_proofs,
            one_time_tokens,
        }
    }

    pub(super) async fn prove(&self, node: &Node) {
        self.prove_links(node).await;
        self.prove_codes(node).await;
        prove_throttle(node).await;

        for [spent, good] in [&self.client_tokens, &self.one_time_tokens] {
            assert_eq!(node.with(spent).wiki("GET", "/").await, 401);
            assert_eq!(node.with(good).wiki("GET", "/").await, 200);
        }
        let [spent, good] = &self.passkey_proofs;
        node.post("/auth/login", json!({ "passkey": spent }))
            .await
            .is(401);
        node.post("/auth/login", json!({ "passkey": good }))
            .await
            .ok();
    }

    async fn prove_links(&self, node: &Node) {
        let reset = json!({ "token": self.reset_token, "password": "another long phrase" });
        node.post("/auth/reset/confirm", reset).await.ok();
        node.login("rex", "another long phrase").await.ok();

        let (pat, proof) = (
            node.sign_in("pat").await,
            json!({ "token": self.mailed_token }),
        );
        assert_eq!(
            pat.post("/auth/email/confirm", proof).await.ok()["email_verified"],
            true
        );

        submit(node, &self.linking, "/link/confirm").await.is(303);
        let identities = node.sign_in("sam").await.get("/users/me/identities").await;
        assert_eq!(identities.ok().each("realm"), ["sso"]);
    }

    async fn prove_codes(&self, node: &Node) {
        let passed = node
            .header("cookie", &self.wiki_cookies)
            .gate("GET", WIKI)
            .await;
        assert_eq!(passed.header("remote-user"), "pat");
        let (callback, cookies) = &self.docs_callback;
        let browser = node.header("cookie", cookies).forwarding("GET", callback);
        let entered = browser
            .fetch(callback.trim_start_matches("http://docs.test"))
            .await;
        assert_eq!(entered.header("location"), DOCS);
        node.header("cookie", entered.cookie())
            .gate("GET", DOCS)
            .await
            .is(200);

        let client = node.oauth("kiosk");
        let tokens = client
            .redeem(&self.authorization_code, json!({}))
            .await
            .ok();
        node.with(&tokens["access_token"]).userinfo().await.ok();
        approve(&*node.sign_in("pat").await, &self.waiting_device).await;
        for codes in [&self.approved_device, &self.waiting_device] {
            let poll = json!({ "grant_type": DEVICE_GRANT, "device_code": codes["device_code"] });
            let tokens = client.post("token", poll).await.ok();
            assert_eq!(
                node.with(&tokens["access_token"]).wiki("GET", "/").await,
                200
            );
        }
    }
}

async fn approve(person: &Api, device: &Value) {
    let answer = json!({ "user_code": device["user_code"], "approve": true });
    person.post("/auth/device", answer).await.ok();
}

/// The URL by which a browser that is signed in gets its cookie for the app at `url`.
async fn callback_of(browser: &mut FakeBrowser, url: &str) -> String {
    let mut url = url.to_owned();
    while !url.contains("/.narthex/callback") {
        let reply = browser.open(url.trim_start_matches(PUBLIC_URL)).await;
        url = reply.header("location").to_owned();
    }
    url
}

/// Takes a browser up to the last step of linking, and gives its cookies.
async fn begin_linking(node: &Api, root: &Person) -> String {
    let provider = Provider::start(PUBLIC_URL).await;
    provider.account("sam", json!({})).await;
    let realm = json!({
        "id": "sso", "kind": "oidc", "issuer_url": provider.issuer,
        "client_id": "narthex", "client_secret": CLIENT_SECRET,
    });
    root.post("/realms", realm).await.ok();
    let sam = json!({ "username": "sam", "password": PASSWORD, "email": "sam@sso.example" });
    root.post("/users", sam).await.ok();

    let mut browser = FakeBrowser::new(node);
    let away = browser.open("/api/v1/auth/realms/sso/start").await;
    let back = provider.authorize(away.header("location"), "sam").await;
    let offer = browser.open(back.trim_start_matches(PUBLIC_URL)).await;
    let token = offer
        .header("location")
        .strip_prefix("/link#token=")
        .unwrap();
    browser.sign_in("sam").await.is(303);
    let page = browser.open("/link").await;
    browser
        .submit(&page, "/link", &[("token", token)])
        .await
        .is(303);
    cookies_of(&browser, "/")
}

async fn guess(stranger: &Api, username: &str, times: usize) {
    for _ in 0..times {
        stranger.login(username, "a guess").await.is(401);
    }
}

/// Locks `max` everywhere but at the address that it is known at.
async fn lock_account(node: &Api, root: &Person) {
    for username in ["lou", "max"] {
        root.create(username, &[]).await;
        node.from(KNOWN).login(username, PASSWORD).await.ok();
    }
    for address in 1..=25 {
        guess(&node.from(&format!("198.51.100.{address}")), "max", 2).await;
    }
}

async fn prove_throttle(node: &Node) {
    let status =
        async |address, username| node.from(address).login(username, PASSWORD).await.status;
    assert_eq!(
        [status("192.0.2.9", "max").await, status(KNOWN, "max").await],
        [429, 200]
    );
    guess(&node.from(NEARLY_LOCKED), "lou", 1).await;
    for (address, wanted) in [(LOCKED, 429), (NEARLY_LOCKED, 429), (KNOWN, 200)] {
        assert_eq!(status(address, "lou").await, wanted, "{address}");
    }
}
