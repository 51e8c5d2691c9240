//! An HTTP client whose calls read like the API.

use std::pin::Pin;

use base64::prelude::*;
use reqwest::{Method, RequestBuilder, header::HeaderMap, redirect::Policy};

use super::{Text, Value, json};

/// A request that is sent when it is awaited.
pub(crate) type Pending = Pin<Box<dyn Future<Output = Reply> + Send>>;

/// One caller.
#[derive(Clone)]
pub(crate) struct Api {
    client: reqwest::Client,
    pub(crate) url: String,
    pub(crate) bearer: Option<String>,
    headers: Vec<(String, String)>,
}

#[derive(Debug)]
pub(crate) struct Reply {
    pub(crate) status: u16,
    pub(crate) headers: HeaderMap,
    pub(crate) text: String,
}

impl Api {
    pub(crate) fn new(url: &str) -> Self {
        let mut client = reqwest::Client::builder().redirect(Policy::none());
        // Browsers know that these are loopback, and not every resolver does.
        for host in ["demo.localhost", "one.lab.localhost"] {
            client = client.resolve(host, ([127, 0, 0, 1], 0).into());
        }
        // Servers' certificates are the tests' own, and reading the system's takes longer than most tests do.
        let client = client
            .tls_certs_only([])
            .tls_danger_accept_invalid_certs(true);
        Self {
            // Servers are restarted, and a kept connection would not survive that.
            client: client.no_proxy().pool_max_idle_per_host(0).build().unwrap(),
            url: url.to_owned(),
            bearer: None,
            headers: Vec::new(),
        }
    }

    /// The same caller, with this bearer.
    pub(crate) fn with(&self, bearer: &Value) -> Self {
        let bearer = Some(bearer.text());
        Self {
            bearer,
            ..self.clone()
        }
    }

    /// A caller with this certificate and key, in PEM, whose connection stays open.
    pub(crate) fn with_identity(&self, pem: &str) -> Self {
        let identity = reqwest::Identity::from_pem(pem.as_bytes()).unwrap();
        let client = reqwest::Client::builder()
            .tls_certs_only([])
            .tls_danger_accept_invalid_certs(true);
        Self {
            client: client.no_proxy().identity(identity).build().unwrap(),
            bearer: None,
            ..self.clone()
        }
    }

    /// The same caller, at another server.
    pub(crate) fn at(&self, url: &str) -> Self {
        let url = url.to_owned();
        Self {
            url,
            ..self.clone()
        }
    }

    pub(crate) fn header(&self, name: &str, value: &str) -> Self {
        let mut api = self.clone();
        api.headers.push((name.to_owned(), value.to_owned()));
        api
    }

    /// The same caller, with these credentials of HTTP Basic.
    pub(crate) fn basic(&self, username: &str, password: &str) -> Self {
        let pair = BASE64_STANDARD.encode(format!("{username}:{password}"));
        self.header("authorization", &format!("Basic {pair}"))
    }

    /// The same caller, as a proxy on loopback would report it at `address`.
    pub(crate) fn from(&self, address: &str) -> Self {
        self.header("x-forwarded-for", address)
    }

    pub(crate) fn token(&self) -> Value {
        json!(self.bearer)
    }

    /// A request for any path of the server.
    pub(crate) fn request(&self, method: &str, path: &str) -> RequestBuilder {
        let method = Method::from_bytes(method.as_bytes()).unwrap();
        let mut request = self.client.request(method, format!("{}{path}", self.url));
        for (name, value) in &self.headers {
            request = request.header(name, value);
        }
        self.bearer
            .iter()
            .fold(request, |request, bearer| request.bearer_auth(bearer))
    }

    pub(crate) fn fetch(&self, path: &str) -> Pending {
        Reply::to(self.request("GET", path))
    }

    /// Calls a route below `/api/v1`. A null body is none.
    pub(crate) fn call(&self, method: &str, path: &str, body: Value) -> Pending {
        let request = self.request(method, &format!("/api/v1{path}"));
        Reply::to(if body.is_null() {
            request
        } else {
            request.json(&body)
        })
    }

    pub(crate) fn get(&self, path: &str) -> Pending {
        self.call("GET", path, Value::Null)
    }

    pub(crate) fn post(&self, path: &str, body: Value) -> Pending {
        self.call("POST", path, body)
    }

    pub(crate) fn patch(&self, path: &str, body: Value) -> Pending {
        self.call("PATCH", path, body)
    }

    pub(crate) fn put(&self, path: &str, body: Value) -> Pending {
        self.call("PUT", path, body)
    }

    pub(crate) fn delete(&self, path: &str) -> Pending {
        self.call("DELETE", path, Value::Null)
    }

    pub(crate) fn login(&self, username: &str, password: &str) -> Pending {
        self.post(
            "/auth/login",
            json!({ "username": username, "password": password }),
        )
    }

    pub(crate) fn refresh(&self, tokens: &Value) -> Pending {
        self.post(
            "/auth/refresh",
            json!({ "refresh_token": tokens["refresh_token"] }),
        )
    }

    /// The same caller, asking the gate about a request for `url`.
    pub(crate) fn forwarding(&self, method: &str, url: &str) -> Self {
        let (scheme, rest) = url.split_once("://").unwrap();
        let (host, uri) = rest.split_at(rest.find('/').unwrap());
        self.header("x-forwarded-method", method)
            .header("x-forwarded-proto", scheme)
            .header("x-forwarded-host", host)
            .header("x-forwarded-uri", uri)
    }

    pub(crate) fn gate(&self, method: &str, url: &str) -> Pending {
        self.forwarding(method, url).fetch("/gate")
    }

    /// The gate's status for a request to the wiki.
    pub(crate) async fn wiki(&self, method: &str, path: &str) -> u16 {
        self.gate(method, &format!("http://wiki.test{path}"))
            .await
            .status
    }

    /// Whether the API knows the caller. Any status but 200 and 401 fails the test.
    pub(crate) async fn is_signed_in(&self) -> bool {
        let reply = self.get("/auth/whoami").await;
        assert!(matches!(reply.status, 200 | 401), "{reply:?}");
        reply.status == 200
    }

    /// The names of the roles that the caller holds.
    pub(crate) async fn roles(&self) -> Vec<Value> {
        json!({ "items": self.get("/auth/whoami").await.ok()["grants"] }).each("role")
    }

    pub(crate) async fn usernames(&self) -> Vec<Value> {
        self.get("/users").await.ok().each("username")
    }

    pub(crate) async fn may(&self, check: Value) -> bool {
        let check = if check.is_string() {
            json!({ "permission": check })
        } else {
            check
        };
        self.post("/check", check).await.ok()["allowed"]
            .as_bool()
            .unwrap()
    }

    /// The caller with a new API token of its own.
    pub(crate) async fn api_token(&self, scopes: &[&str]) -> Self {
        let new = json!({ "name": "test", "scopes": scopes });
        self.with(&self.post("/users/me/tokens", new).await.ok()["secret"])
    }

    pub(crate) async fn create_role(&self, name: &str, permissions: &[&str]) {
        let role = json!({ "name": name, "permissions": permissions });
        self.post("/roles", role).await.ok();
    }

    /// Makes a group with these grants, and gives its path.
    pub(crate) async fn create_group(&self, name: &str, grants: &[Value]) -> String {
        let group = self.post("/groups", json!({ "name": name })).await.ok();
        let path = format!("/groups/{}", group["id"].text());
        for grant in grants {
            self.post(&format!("{path}/grants"), grant.clone())
                .await
                .ok();
        }
        path
    }

    /// Makes a project with one key of `role`, and gives a caller who has signed in with that.
    pub(crate) async fn create_project(&self, slug: &str, role: &str) -> Self {
        self.post("/projects", json!({ "slug": slug })).await.ok();
        let keys = json!({ "keys": [{ "label": "main", "role": role }] });
        let keys = self.put(&format!("/projects/{slug}/keys"), keys).await.ok();
        let login = json!({ "project": slug, "key": keys["keys"][0]["key"] });
        self.with(&self.post("/sessions", login).await.ok()["access_token"])
    }

    /// Makes a service account with these grants, and gives it with an API token.
    pub(crate) async fn create_service(&self, name: &str, grants: &[Value]) -> Self {
        let new = json!({ "username": name, "kind": "service", "grants": grants });
        let id = self.post("/users", new).await.ok()["id"].text();
        let token = self.post(&format!("/users/{id}/tokens"), json!({ "name": "test" }));
        self.with(&token.await.ok()["secret"])
    }
}

impl Reply {
    pub(crate) fn to(request: RequestBuilder) -> Pending {
        Box::pin(async {
            let response = request.send().await.unwrap();
            Self {
                status: response.status().as_u16(),
                headers: response.headers().clone(),
                text: response.text().await.unwrap(),
            }
        })
    }

    pub(crate) fn json(&self) -> Value {
        serde_json::from_str(&self.text).unwrap_or_default()
    }

    /// The body of what must be a success.
    #[track_caller]
    pub(crate) fn ok(&self) -> Value {
        assert!(
            (200..300).contains(&self.status),
            "{} {}",
            self.status,
            self.text
        );
        self.json()
    }

    /// The body of what must have this status.
    #[track_caller]
    pub(crate) fn is(&self, status: u16) -> Value {
        assert_eq!(self.status, status, "{}", self.text);
        self.json()
    }

    /// The detail of what must be this problem.
    #[track_caller]
    pub(crate) fn refused(&self, status: u16, code: &str) -> String {
        let problem = self.is(status);
        assert_eq!(problem["code"], code, "{problem}");
        assert_eq!(problem["status"], status);
        assert_eq!(self.header("content-type"), "application/problem+json");
        if status == 401 {
            assert_eq!(self.header("www-authenticate"), "Bearer");
        }
        problem["detail"].text()
    }

    /// The description of what must be this OAuth error.
    #[track_caller]
    pub(crate) fn oauth_error(&self, status: u16, error: &str) -> String {
        let problem = self.is(status);
        assert_eq!(problem["error"], error, "{problem}");
        assert_eq!(
            [self.header("content-type"), self.header("cache-control")],
            ["application/json", "no-store"]
        );
        problem["error_description"].text()
    }

    /// Must be a page with this status, which holds `cause`.
    #[track_caller]
    pub(crate) fn says(&self, status: u16, cause: &str) {
        assert!(
            self.status == status && self.text.contains(cause),
            "not {status} `{cause}`: {self:?}"
        );
    }

    /// Must be a 400 whose detail holds `cause`.
    #[track_caller]
    pub(crate) fn invalid(&self, cause: &str) {
        let detail = self.refused(400, "invalid_input");
        assert!(detail.contains(cause), "`{cause}` is not in: {detail}");
    }

    #[track_caller]
    pub(crate) fn header(&self, name: &str) -> &str {
        let value = self.headers.get(name);
        value
            .unwrap_or_else(|| panic!("no {name} in {self:?}"))
            .to_str()
            .unwrap()
    }

    /// The `name=value` of the cookie that it sets.
    #[track_caller]
    pub(crate) fn cookie(&self) -> &str {
        self.header("set-cookie").split(';').next().unwrap()
    }
}
