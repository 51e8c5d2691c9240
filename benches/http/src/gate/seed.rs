//! Fills Narthex with users and live credentials, through its public routes alone.

use std::fmt::Write;

use anyhow::{Context, Result, ensure};
use reqwest::{Client, RequestBuilder, Response, redirect::Policy};
use serde_json::{Value, json};
use tokio::task::JoinSet;

use crate::issuer::Issuer;

pub(crate) const SETUP_TOKEN: &str = "the-benchmark's-setup-token";
pub(crate) const API_TOKEN: &str = "API token";
pub(crate) const FOREIGN: &str = "Another issuer's JWT";
const USERS: usize = 100_000;
const CREDENTIALS: usize = 10_000;
const ROUTES: usize = 100;
const ROLES: usize = 10;
const HOST: &str = "app.example.com";
const PARALLEL: usize = 16;

/// One app with a permission for each route, and roles that each hold a tenth of them.
pub(crate) fn config(trust: &str) -> String {
    let mut toml = format!("[apps.app]\nurl = 'https://{HOST}'\ntrust = {trust}\nroutes = [\n");
    for i in 0..ROUTES {
        let (path, resource) = (format!("/api/area{i}/:id"), format!("area{i}/:id"));
        let rule = format!("permission = 'area{i}:read', resource = '{resource}'");
        let _ = writeln!(toml, "{{ path = '{path}', methods = ['GET'], {rule} }},");
    }
    toml.push_str("]\n");
    for role in 0..ROLES {
        let areas = (role..ROUTES).step_by(ROLES).map(|i| format!("area{i}:*"));
        let _ = writeln!(
            toml,
            "[roles.role{role}]\npermissions = {}",
            json!(areas.collect::<Vec<_>>())
        );
    }
    toml
}

/// A request that user `i` may make, as nginx would ask about it.
fn request(i: usize, credential: &str) -> String {
    let area = i % ROUTES;
    format!(
        "GET /gate HTTP/1.1\r\nHost: narthex\r\nX-Forwarded-For: 192.0.2.1\r\n\
         X-Forwarded-Method: GET\r\nX-Forwarded-Proto: https\r\nX-Forwarded-Host: {HOST}:443\r\n\
         X-Forwarded-Uri: /api/area{area}/{i}?page=2\r\n{credential}\r\n\r\n"
    )
}

#[derive(Clone)]
pub(crate) struct Seeder {
    client: Client,
    url: String,
    admin: String,
}

impl Seeder {
    pub(crate) async fn start(url: &str) -> Result<Self> {
        let client = Client::builder()
            .no_proxy()
            .redirect(Policy::none())
            .build()?;
        let (url, admin) = (url.to_owned(), String::new());
        let seeder = Self { client, url, admin };
        let mut root = json!({ "username": "root", "password": "a benchmark's password" });
        let mut login = root.clone();
        (root["invite"], login["mode"]) = (json!(SETUP_TOKEN), json!("opaque"));
        seeder.post("/auth/register", root, "/id").await?;
        let admin = seeder.post("/auth/login", login, "/access_token").await?;
        Ok(Self { admin, ..seeder })
    }

    /// For each kind of credential, one request with each of 10,000 users' own.
    pub(crate) async fn credentials(
        &self,
        issuer: &Issuer,
    ) -> Result<Vec<(&'static str, Vec<String>)>> {
        eprintln!("making {USERS} users, each with a grant");
        let users = self.each(vec![(); USERS], Self::user).await?;
        eprintln!("making {CREDENTIALS} credentials of each kind");
        let tokens = self
            .each(users[..CREDENTIALS].to_vec(), Self::api_token)
            .await?;
        let cookies = self.each(tokens.clone(), Self::cookie).await?;
        let jwts = self.each(tokens.clone(), Self::jwt).await?;
        let foreign = |i| issuer.token(&format!("user{i}"), &format!("role{}", i % ROLES));
        let foreign = (0..CREDENTIALS).map(foreign).collect::<Result<_>>()?;
        let requests = |header: &str, values: Vec<String>| {
            let values = values.iter().enumerate();
            values
                .map(|(i, value)| request(i, &format!("{header}{value}")))
                .collect()
        };
        Ok(vec![
            ("JWT", requests("Authorization: Bearer ", jwts)),
            (API_TOKEN, requests("Authorization: Bearer ", tokens)),
            ("Cookie", requests("Cookie: ", cookies)),
            (FOREIGN, requests("Authorization: Bearer ", foreign)),
        ])
    }

    /// Sends each request once, and checks that it passes as its own user.
    pub(crate) async fn warm(&self, requests: &[String]) -> Result<()> {
        let warmed = self.each(
            requests.to_vec(),
            async |seeder: Self, i, request: String| {
                let headers = request.lines().filter_map(|line| line.split_once(": "));
                let request = headers.fold(seeder.get("/gate"), |r, (k, v)| r.header(k, v));
                let user = header(&request.send().await?, "remote-user")?;
                ensure!(
                    user.trim_start_matches("external:") == format!("user{i}"),
                    "request {i} passed as {user}"
                );
                Ok(user)
            },
        );
        warmed.await.map(drop)
    }

    async fn user(self, i: usize, (): ()) -> Result<String> {
        let grant = json!({ "role": format!("role{}", i % ROLES), "scope": { "kind": "global" } });
        let user = json!({
            "username": format!("user{i}"), "email": format!("user{i}@example.com"),
            "given_name": "Given", "family_name": "Family", "grants": [grant],
        });
        self.post("/users", user, "/id").await
    }

    async fn api_token(self, _: usize, user: String) -> Result<String> {
        self.post(
            &format!("/users/{user}/tokens"),
            json!({ "name": "bench" }),
            "/secret",
        )
        .await
    }

    /// An API token stands in for the password, to spare 20,000 hashes.
    async fn jwt(self, i: usize, token: String) -> Result<String> {
        let login = json!({ "username": format!("user{i}"), "password": token });
        self.post("/auth/login", login, "/access_token").await
    }

    /// Signs in as a browser does, and follows the redirects to the app's cookie.
    async fn cookie(self, i: usize, token: String) -> Result<String> {
        let page = self.get("/sign-in").send().await?;
        let mut cookies = vec![cookie_of(&page)?];
        let html = page.text().await?;
        let csrf = html
            .split("name=\"csrf\" value=\"")
            .nth(1)
            .and_then(|rest| rest.split('"').next());
        let form = json!({
            "csrf": csrf, "username": format!("user{i}"), "password": token,
            "return_to": format!("https://{HOST}/"),
        });
        let mut request = self
            .client
            .post(format!("{}/sign-in", self.url))
            .form(&form);
        for _ in 0..4 {
            let reply = request.header("cookie", cookies.join("; ")).send().await?;
            cookies.extend(cookie_of(&reply));
            let location = header(&reply, "location")?;
            let path = location.splitn(4, '/').last().unwrap_or_default();
            request = self
                .get(&format!("/{path}"))
                .header("x-forwarded-host", HOST);
        }
        cookies.pop().context("no cookie")
    }

    /// Maps `items` in order, a few at a time.
    async fn each<T, F>(
        &self,
        items: Vec<T>,
        make: impl Fn(Self, usize, T) -> F,
    ) -> Result<Vec<String>>
    where
        F: Future<Output = Result<String>> + Send + 'static,
    {
        let mut made = vec![String::new(); items.len()];
        let (mut items, mut running) = (items.into_iter().enumerate(), JoinSet::new());
        loop {
            for (i, item) in items.by_ref().take(PARALLEL - running.len()) {
                let making = make(self.clone(), i, item);
                running.spawn(async move { making.await.map(|value| (i, value)) });
            }
            let Some(finished) = running.join_next().await else {
                return Ok(made);
            };
            let (i, value) = finished??;
            made[i] = value;
        }
    }

    fn get(&self, path: &str) -> RequestBuilder {
        self.client.get(format!("{}{path}", self.url))
    }

    /// Calls the API, and gives the reply's text at the JSON pointer `field`.
    async fn post(&self, path: &str, body: Value, field: &str) -> Result<String> {
        let request = self.client.post(format!("{}/api/v1{path}", self.url));
        let reply: Value = request
            .bearer_auth(&self.admin)
            .json(&body)
            .send()
            .await?
            .json()
            .await?;
        let text = reply.pointer(field).and_then(Value::as_str);
        Ok(text.with_context(|| format!("{path}: {reply}"))?.to_owned())
    }
}

fn header(reply: &Response, name: &str) -> Result<String> {
    let value = reply.headers().get(name);
    Ok(value
        .with_context(|| format!("no {name} in {reply:?}"))?
        .to_str()?
        .to_owned())
}

fn cookie_of(reply: &Response) -> Result<String> {
    Ok(header(reply, "set-cookie")?.split(';').take(1).collect())
}
