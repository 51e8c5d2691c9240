//! Some of everything that Narthex stores, and the proof that it all still works.

use narthex_client::Clock;
use serde::{Deserialize, Serialize};

use super::*;

/// The config that they take. Tokens name the URL, so it is the same wherever the data goes.
pub(crate) const HOME: &str =
    "public_url = 'http://localhost:7420'\nservices.certificate_header = 'X-Client-Cert'";

/// What callers hold of a deployment.
#[derive(Serialize, Deserialize)]
pub(crate) struct SampleData {
    totp_secret: String,
    recovery_code: Value,
    tokens: Value,
    api_token: Value,
    revoked_token: Value,
    cookie: String,
    project_key: Value,
    client_tokens: Value,
    certificate: String,
    invite: Value,
    roster: Value,
}

impl SampleData {
    /// Fills a node that has [`HOME`] and the admin `root`.
    pub(crate) async fn make(node: &Node, root: &Person) -> Self {
        Self::make_at(node, &*node.setup.clock, root).await
    }

    /// The same for any server, which runs on `clock`.
    pub(crate) async fn make_at(node: &Api, clock: &dyn Clock, root: &Person) -> Self {
        let ada = root.create_with("ada", &["wiki:read"]).await;
        root.patch(
            &ada.path(""),
            json!({ "email": "ada@example.com", "family_name": "O'Brien \"Ö\" \\" }),
        )
        .await
        .ok();
        let group = root
            .create_group("staff", &[on("viewer", "tag", "gpu")])
            .await;
        root.post(&format!("{group}/members/{}", ada.id), Value::Null)
            .await
            .ok();
        let routes = json!([{ "path": "/feed", "public": true }]);
        root.post(
            "/apps",
            json!({ "name": "blog", "url": "http://blog.test", "routes": routes }),
        )
        .await
        .ok();
        let realm = json!({
            "id": "corp", "kind": "ldap",
            "server": "ldaps://127.0.0.1:1", "user_search_base": "dc=test",
        });
        root.post("/realms", realm).await.ok();
        let identities = json!([{ "realm": "corp", "subject": "7" }]);
        let linked = json!({ "users": [{ "username": "ada", "identities": identities }] });
        root.post("/import?update=true", linked).await.ok();
        root.patch("/settings", json!({ "default_roles": ["viewer"] }))
            .await
            .ok();
        root.post("/projects", json!({ "slug": "lab" })).await.ok();
        let key = root
            .post(
                "/projects/lab/keys",
                json!({ "label": "main", "role": "viewer" }),
            )
            .await
            .ok();

        let mut browser = FakeBrowser::signed_in(node, "ada").await;
        let client = root
            .create_client("tv", json!({ "asks_consent": true }))
            .await;
        let client_tokens = client
            .sign_in(&mut browser, json!({ "scope": "openid offline_access" }))
            .await;
        client
            .sign_in(
                &mut browser,
                json!({ "scope": "wiki:read", "resource": "http://wiki.test" }),
            )
            .await;
        let (parent, revoked) = (
            ada.api_token(&["all:write"]).await,
            root.api_token(&["all:write"]).await,
        );
        let id = root
            .get("/users/me/tokens")
            .await
            .ok()
            .each("id")
            .remove(0)
            .text();
        root.delete(&format!("/users/me/tokens/{id}")).await.ok();

        let mut passkey = Authenticator::new("http://localhost:7420");
        passkey.synced = true;
        ada.post("/auth/passkeys", passkey.creation(&ada, false).await)
            .await
            .is(201);
        let totp_secret = enroll_totp(&ada, clock).await;
        let codes = ada.post("/users/me/recovery-codes", Value::Null).await.ok();
        Self {
            totp_secret,
            recovery_code: codes["codes"][0].clone(),
            tokens: node.refresh(&ada.tokens).await.ok(),
            api_token: parent.api_token(&["wiki:read"]).await.token(),
            revoked_token: revoked.token(),
            cookie: browser.cookie("narthex_session"),
            project_key: key["key"].clone(),
            client_tokens,
            certificate: Machine::with_grants(root, &[global("viewer")])
                .await
                .read("cert.pem"),
            invite: root.post("/invites", json!({})).await.ok()["secret"].clone(),
            roster: root.get("/export").await.ok(),
        }
    }

    /// Takes in the users and grants that were made since.
    pub(crate) async fn note_users(&mut self, root: &Person) {
        self.roster = root.get("/export").await.ok();
    }

    /// Uses each of them, which spends some.
    pub(crate) async fn prove(&self, node: &Node) {
        let root = node.sign_in("root").await;
        assert_eq!(root.get("/export").await.ok(), self.roster);
        assert_eq!(
            root.get("/realms/corp").await.ok()["settings"]["user_search_base"],
            "dc=test"
        );
        assert_eq!(
            root.get("/settings").await.ok()["default_roles"],
            json!(["viewer"])
        );
        assert!(!root.get("/invites").await.ok().each("id").is_empty());
        assert_eq!(
            root.get("/audit?action=totp.enroll&actor=ADA")
                .await
                .ok()
                .each("actor"),
            ["ada"]
        );
        node.gate("GET", "http://blog.test/feed").await.is(200);

        let login = |totp: Value| {
            node.post(
                "/auth/login",
                json!({ "username": "ada", "password": PASSWORD, "totp": totp }),
            )
        };
        login(Value::Null).await.refused(403, "totp_required");
        login(self.recovery_code.clone()).await.ok();
        let ada = Person::with_tokens(
            node,
            login(json!(node.totp(&self.totp_secret, 0))).await.ok(),
        );
        assert!(
            ada.may(json!({ "permission": "docs:read", "tags": ["gpu"] }))
                .await
        );
        assert_eq!(
            ada.get("/users/me/passkeys").await.ok().each("name"),
            ["Laptop"]
        );
        assert_eq!(ada.get("/users/me/consents").await.ok().each("id").len(), 1);

        // It reads the stored passkeys, which are in another crate's format.
        ada.post("/auth/passkeys/enroll", Value::Null).await.ok();

        let machine = node.header("x-client-cert", &self.certificate.replace('\n', "%0A"));
        for caller in [
            node.with(&self.tokens["access_token"]),
            node.with(&self.api_token),
            machine,
        ] {
            assert_eq!(caller.wiki("GET", "/").await, 200);
        }
        assert!(!node.with(&self.revoked_token).is_signed_in().await);
        assert!(
            node.header("cookie", &format!("narthex_session={}", self.cookie))
                .is_signed_in()
                .await
        );
        node.refresh(&self.tokens).await.ok();
        node.oauth("tv")
            .refresh(&self.client_tokens, json!({}))
            .await
            .ok();
        node.post(
            "/sessions",
            json!({ "project": "lab", "key": self.project_key }),
        )
        .await
        .ok();
        root.patch("/settings", json!({ "registration_mode": "invite" }))
            .await
            .ok();
        node.post(
            "/auth/register",
            json!({ "username": "bob", "password": PASSWORD, "invite": self.invite }),
        )
        .await
        .ok();
        assert_eq!(
            Machine::with_grants(&root, &[])
                .await
                .verdict_of_openssl(node)
                .await,
            "cert.pem: OK"
        );
    }
}

/// Enrolls by the code of the step before, so that the present one is not spent. Gives the secret.
async fn enroll_totp(user: &Api, clock: &dyn Clock) -> String {
    let begun = user.post("/users/me/totp/enroll", Value::Null).await.ok();
    let secret = between(&(begun["provisioning_url"].text() + "&"), "secret=", "&").to_owned();
    let time = format!("@{}", clock.now().seconds() - 30);
    let code =
        output_of(Command::new("oathtool").args(["--totp", "--base32", "--now", &time, &secret]));
    let proof = json!({ "enrollment_secret": begun["enrollment_secret"], "code": code });
    user.post("/users/me/totp/verify", proof).await.ok();
    secret
}
