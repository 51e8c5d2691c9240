//! The lasting rows that a migration is likeliest to get wrong: what was made from something else,
//! what is revoked, and email addresses.

use serde::{Deserialize, Serialize};

use super::dump::{PUBLIC_URL, cookies_of};
use crate::harness::*;

/// Each user, its address, and whether that is verified. The last two name one mailbox, which
/// only format 1 allowed.
const ADDRESSES: [(&str, &str, bool); 5] = [
    ("eve", "Eve@Example.com", false),
    ("boss", "boss@großbau.example", true),
    ("kim", "kim@bücher.example", false),
    ("chef", "chef@xn--bcher-kva.example", true),
    ("cook", "chef@bücher.example", false),
];

#[derive(Serialize, Deserialize)]
pub(super) struct EdgeCases {
    enrollment_token: Value,
    invite: Value,
    extension: Value,
    /// A browser's cookies; and the refresh cookie and the tokens of a session that was made from it.
    browser: String,
    derived: (String, Value),
    /// What a service that waits for approval has heard.
    waiting: Value,
    revoked_certificate: String,
    /// The tokens of a session, before and after a refresh.
    refreshed: (Value, Value),
    opaque_token: Value,
    /// How many of [`ADDRESSES`] it has, if not all.
    addresses: Option<usize>,
}

impl EdgeCases {
    pub(super) async fn make(node: &Api, root: &Person) -> Self {
        let addresses = ADDRESSES.len() - 1;
        for &(username, email, is_verified) in &ADDRESSES[..addresses] {
            let user = root.create(username, &[global("operator")]).await;
            let setter = if is_verified { root } else { &user };
            setter
                .patch(&user.path(""), json!({ "email": email }))
                .await
                .ok();
        }
        let grants = json!({ "grants": [global("operator"), on("viewer", "project", "lab")] });

        let boss = Person::sign_in(node, "boss").await;
        let batch = root.create_service("batch", &[]).await;
        let extension = json!({
            "token": boss.token(), "scopes": ["wiki:read"], "expires_in": 3600, "allow_refresh": true,
        });
        let browser = cookies_of(&FakeBrowser::signed_in(node, "kim").await, "/");
        let page = node.header("cookie", &browser).header("origin", PUBLIC_URL);
        let derived = page.post("/auth/login/browser", Value::Null).await;

        let removed = Machine::with_grants(root, &[global("viewer")]).await;
        root.delete(&format!("/services/{}", removed.id)).await.ok();
        let opaque = json!({ "username": "boss", "password": PASSWORD, "mode": "opaque" });
        let made = Self {
            enrollment_token: root
                .enrollment_token("/enrollment-tokens", grants.clone())
                .await,
            invite: root.post("/invites", grants).await.ok()["secret"].take(),
            extension: batch.post("/auth/extend", extension).await.ok(),
            browser,
            derived: (derived.cookie().to_owned(), derived.ok()),
            waiting: node.enroll(json!({})).await.1,
            revoked_certificate: removed.read("cert.pem"),
            refreshed: (boss.tokens.clone(), node.refresh(&boss.tokens).await.ok()),
            opaque_token: node.post("/auth/login", opaque).await.ok()["access_token"].take(),
            addresses: Some(addresses),
        };
        // So all that was signed until now rests on keys that no longer sign.
        for rotation in ["/signing-keys/rotate", "/pki/rotate"] {
            root.post(rotation, Value::Null).await.ok();
        }
        made
    }

    pub(super) async fn prove(&self, node: &Node, root: &Person) {
        prove_addresses(node, root, self.addresses.unwrap_or(ADDRESSES.len())).await;
        self.prove_sessions(node).await;

        let machine = Machine::enroll(node, json!({ "enrollment_token": self.enrollment_token }));
        let machine = machine.await.forwarded_to(node);
        assert_eq!(machine.wiki("POST", "/").await, 200);
        let revoked = self.revoked_certificate.replace('\n', "%0A");
        assert_eq!(
            node.header("x-client-cert", &revoked)
                .wiki("GET", "/")
                .await,
            401
        );
        let approve = format!("/services/{}/approve", self.waiting["service_id"].text());
        root.post(&approve, Value::Null).await.ok();
        let mut socket = node.with(&self.waiting["enrollment_secret"]).socket().await;
        assert_eq!(socket.next().await["type"], "approved");

        let guest = json!({ "username": "guest", "password": PASSWORD, "invite": self.invite });
        node.post("/auth/register", guest).await.ok();
        assert_eq!(node.sign_in("guest").await.wiki("POST", "/").await, 200);
    }

    async fn prove_sessions(&self, node: &Node) {
        let refreshed = node.refresh(&self.extension).await.ok();
        for tokens in [&self.extension, &refreshed] {
            let acting = node.with(&tokens["access_token"]);
            assert_eq!(
                [
                    acting.wiki("GET", "/").await,
                    acting.wiki("POST", "/").await
                ],
                [200, 403]
            );
        }
        assert!(node.with(&self.opaque_token).is_signed_in().await);

        let (cookie, tokens) = &self.derived;
        let page = node
            .header("cookie", cookie)
            .header("x-csrftoken", &tokens["csrf_token"].text());
        let derived = node.with(&page.post("/auth/refresh", json!({})).await.ok()["access_token"]);
        assert!(
            derived.is_signed_in().await && node.with(&tokens["access_token"]).is_signed_in().await
        );
        submit(node, &self.browser, "/sign-out").await.is(303);
        assert!(!derived.is_signed_in().await);

        // A refresh token that was used before the dump still gives a thief away.
        let (used, current) = &self.refreshed;
        let latest = node.refresh(current).await.ok();
        node.refresh(used)
            .await
            .refused(401, "invalid_refresh_token");
        assert!(!node.with(&latest["access_token"]).is_signed_in().await);
    }
}

async fn prove_addresses(node: &Node, root: &Person, count: usize) {
    for &(username, email, is_verified) in &ADDRESSES[..count] {
        let user = node.sign_in(username).await.get("/users/me").await.ok();
        assert_eq!(
            (&user["email"], &user["email_verified"]),
            (&json!(email), &json!(is_verified))
        );
        if is_verified {
            let twin = json!({ "username": "twin", "email": email });
            root.post("/users", twin).await.refused(409, "conflict");
        }
    }
}

/// Opens a page with these cookies, and posts its form, which has no fields to fill in.
pub(super) async fn submit(node: &Api, cookies: &str, path: &str) -> Reply {
    let browser = node.header("cookie", cookies).header("accept", "text/html");
    let page = browser.fetch(path).await;
    let csrf = between(&page.text, "name=\"csrf\" value=\"", "\"");
    Reply::to(browser.request("POST", path).form(&[("csrf", csrf)])).await
}
