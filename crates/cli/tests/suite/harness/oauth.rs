//! An OAuth client whose every parameter a test can change.

use std::collections::BTreeMap;

use reqwest::Url;

use super::{Api, CALLBACK, FakeBrowser, Pending, Reply, SECRET, Text, Value, json, merged};

/// The pair of RFC 7636, appendix B.
const VERIFIER: &str = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
const CHALLENGE: &str = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";

#[derive(Clone)]
pub(crate) struct OAuthClient {
    api: Api,
    pub(crate) id: String,
    secret: Option<String>,
}

impl Api {
    /// The client with this id. All but `native` and the built-in one have [`SECRET`].
    pub(crate) fn oauth(&self, id: &str) -> OAuthClient {
        let secret = (!["native", "narthex-cli"].contains(&id)).then_some(SECRET);
        self.oauth_with(id, secret)
    }

    pub(crate) fn oauth_with(&self, id: &str, secret: Option<&str>) -> OAuthClient {
        let mut api = self.clone();
        api.bearer = None;
        OAuthClient {
            api,
            id: id.to_owned(),
            secret: secret.map(str::to_owned),
        }
    }

    /// Makes a client by the API, with [`SECRET`] and these further settings.
    pub(crate) async fn create_client(&self, id: &str, settings: Value) -> OAuthClient {
        let usual = json!({
            "client_id": id, "secret": SECRET, "redirect_uris": [CALLBACK],
            "id_token_algorithm": "ES256",
        });
        self.post("/clients", merged(usual, settings)).await.is(201);
        self.oauth(id)
    }

    pub(crate) fn register_client(&self, metadata: Value) -> Pending {
        let usual = json!({
            "client_name": "Stranger", "redirect_uris": [CALLBACK], "token_endpoint_auth_method": "none",
            "grant_types": ["authorization_code", "refresh_token"], "id_token_signed_response_alg": "ES256",
        });
        Reply::to(
            self.request("POST", "/oauth/register")
                .json(&merged(usual, metadata)),
        )
    }

    pub(crate) fn userinfo(&self) -> Pending {
        self.fetch("/oauth/userinfo")
    }

    /// The gate's answer to a call of the MCP server.
    pub(crate) fn tools(&self) -> Pending {
        self.gate("POST", "http://tools.test/mcp")
    }
}

impl OAuthClient {
    /// Posts a form to an endpoint under `/oauth`, with its credentials.
    pub(crate) fn post(&self, endpoint: &str, form: Value) -> Pending {
        let request = self.api.request("POST", &format!("/oauth/{endpoint}"));
        Reply::to(match &self.secret {
            Some(secret) => request
                .basic_auth(&self.id, Some(secret))
                .form(&merged(json!({}), form)),
            None => request.form(&merged(json!({ "client_id": self.id }), form)),
        })
    }

    /// A good authorization request but for `changes`, in which null leaves a parameter out.
    pub(crate) fn url(&self, changes: Value) -> String {
        let usual = json!({
            "response_type": "code", "client_id": self.id, "redirect_uri": CALLBACK, "state": "a b&c",
            "code_challenge": CHALLENGE, "code_challenge_method": "S256",
        });
        let request = self
            .api
            .request("GET", "/oauth/authorize")
            .query(&merged(usual, changes));
        request.build().unwrap().url().to_string()
    }

    /// The parameters that `browser` comes back with.
    pub(crate) async fn authorize(&self, browser: &mut FakeBrowser, changes: Value) -> Value {
        query_of(&browser.open(&self.url(changes)).await)
    }

    pub(crate) fn redeem(&self, code: &Value, changes: Value) -> Pending {
        let usual = json!({
            "grant_type": "authorization_code", "code": code.text(),
            "redirect_uri": CALLBACK, "code_verifier": VERIFIER,
        });
        self.post("token", merged(usual, changes))
    }

    /// The whole code flow. It consents if it is asked.
    pub(crate) async fn sign_in(&self, browser: &mut FakeBrowser, changes: Value) -> Value {
        let mut reply = browser.open(&self.url(changes)).await;
        if reply.status == 200 {
            reply = browser
                .submit(&reply, "/oauth/consent", &[("allow", "true")])
                .await;
        }
        self.redeem(&query_of(&reply)["code"], json!({})).await.ok()
    }

    /// A caller with the access token of a code flow.
    pub(crate) async fn bearer(&self, browser: &mut FakeBrowser, changes: Value) -> Api {
        self.api
            .with(&self.sign_in(browser, changes).await["access_token"])
    }

    pub(crate) fn refresh(&self, tokens: &Value, changes: Value) -> Pending {
        let usual = json!({ "grant_type": "refresh_token", "refresh_token": tokens["refresh_token"].text() });
        self.post("token", merged(usual, changes))
    }

    pub(crate) fn for_itself(&self, changes: Value) -> Pending {
        self.post(
            "token",
            merged(json!({ "grant_type": "client_credentials" }), changes),
        )
    }

    /// A caller with a token of the client's own.
    pub(crate) async fn own_bearer(&self, changes: Value) -> Api {
        self.api
            .with(&self.for_itself(changes).await.ok()["access_token"])
    }

    pub(crate) async fn introspect(&self, token: &Value) -> Value {
        self.post("introspect", json!({ "token": token.text() }))
            .await
            .ok()
    }

    pub(crate) fn revoke(&self, token: &Value) -> Pending {
        self.post("revoke", json!({ "token": token.text() }))
    }
}

/// The query of the URL that a reply redirects to.
#[track_caller]
pub(crate) fn query_of(reply: &Reply) -> Value {
    let url = Url::parse("http://narthex.test")
        .unwrap()
        .join(reply.header("location"))
        .unwrap();
    json!(url.query_pairs().collect::<BTreeMap<_, _>>())
}
