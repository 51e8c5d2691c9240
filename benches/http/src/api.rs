//! Narthex's public routes, by which alone the benchmarks fill it.

use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use futures_util::{StreamExt, TryStreamExt, stream};
use reqwest::{Client, Method, RequestBuilder, Response, redirect::Policy};
use serde_json::{Value, json};

use crate::server::{SETUP_TOKEN, Server};

pub(crate) const PASSWORD: &str = "a benchmark's password";

/// An admin's client.
#[derive(Clone)]
pub(crate) struct Api {
    client: Client,
    pub(crate) url: String,
    pub(crate) token: String,
}

impl Api {
    /// Makes the first user, `root`.
    pub(crate) async fn set_up(url: &str) -> Result<Self> {
        // The only certificate that it meets is one that a benchmark has made.
        let client = Client::builder()
            .no_proxy()
            .redirect(Policy::none())
            .tls_danger_accept_invalid_certs(true);
        // The server closes an idle connection while wrk has the floor.
        let client = client.pool_idle_timeout(Duration::from_secs(2));
        let mut api = Self {
            client: client.build()?,
            url: url.to_owned(),
            token: String::new(),
        };
        api.post(
            "/auth/register",
            json!({ "username": "root", "password": PASSWORD, "invite": SETUP_TOKEN }),
        )
        .await?;
        api.token = api.sign_in("root", PASSWORD, "access_token").await?;
        api.token = api.api_token("me").await?;
        Ok(api)
    }

    pub(crate) fn at(&self, server: &Server) -> Self {
        Self {
            url: server.url.clone(),
            ..self.clone()
        }
    }

    /// A request with no credential.
    pub(crate) fn request(&self, method: Method, path: &str) -> RequestBuilder {
        self.client.request(method, format!("{}{path}", self.url))
    }

    /// Calls a route below `/api/v1`, which must succeed.
    pub(crate) async fn call(
        &self,
        method: Method,
        path: &str,
        body: Option<Value>,
    ) -> Result<Value> {
        let request = self
            .request(method, &format!("/api/v1{path}"))
            .bearer_auth(&self.token);
        let reply = body
            .iter()
            .fold(request, RequestBuilder::json)
            .send()
            .await?;
        let (status, text) = (reply.status(), reply.text().await?);
        ensure!(status.is_success(), "{path}: {text}");
        Ok(serde_json::from_str(&text).unwrap_or_default())
    }

    pub(crate) async fn post(&self, path: &str, body: Value) -> Result<Value> {
        self.call(Method::POST, path, Some(body)).await
    }

    /// One field of a sign-in's reply.
    pub(crate) async fn sign_in(
        &self,
        username: &str,
        password: &str,
        field: &str,
    ) -> Result<String> {
        text(
            &self
                .post(
                    "/auth/login",
                    json!({ "username": username, "password": password }),
                )
                .await?[field],
        )
    }

    pub(crate) async fn api_token(&self, user: &str) -> Result<String> {
        text(
            &self
                .post(&format!("/users/{user}/tokens"), json!({ "name": "bench" }))
                .await?["secret"],
        )
    }

    /// Posts the sign-in page's form. Gives the reply, and the cookies so far.
    pub(crate) async fn sign_in_by_page(
        &self,
        username: &str,
        password: &str,
        return_to: &str,
    ) -> Result<(Response, Vec<String>)> {
        let page = self.request(Method::GET, "/sign-in").send().await?;
        let (mark, html) = (cookie_of(&page)?, page.text().await?);
        let csrf = html
            .split("name=\"csrf\" value=\"")
            .nth(1)
            .and_then(|rest| rest.split('"').next());
        let form = json!({ "csrf": csrf, "username": username, "password": password, "return_to": return_to });
        let reply = self
            .request(Method::POST, "/sign-in")
            .header("cookie", &mark)
            .form(&form)
            .send()
            .await?;
        let cookies = vec![mark, cookie_of(&reply)?];
        Ok((reply, cookies))
    }

    /// Sends a request that was written for wrk.
    pub(crate) async fn send(&self, request: &str) -> Result<Response> {
        let (head, body) = request.split_once("\r\n\r\n").context("no request")?;
        let (method, rest) = head.split_once(' ').context("no method")?;
        let request = self
            .request(method.parse()?, rest.split(' ').next().unwrap_or_default())
            .body(body.to_owned());
        let headers = head.lines().filter_map(|line| line.split_once(": "));
        Ok(headers
            .fold(request, |request, (name, value)| {
                request.header(name, value)
            })
            .send()
            .await?)
    }

    /// The status of such a request, and its milliseconds.
    pub(crate) async fn time(&self, request: &str) -> Result<(u16, f64)> {
        let began = Instant::now();
        let reply = self.send(request).await?;
        let status = reply.status().as_u16();
        reply.bytes().await?;
        Ok((status, millis_since(began)))
    }
}

/// `make` of each number below `count`, a few at a time.
pub(crate) async fn each<T>(
    count: usize,
    make: impl AsyncFn(usize) -> Result<T>,
) -> Result<Vec<T>> {
    stream::iter(0..count)
        .map(|i| make(i))
        .buffered(16)
        .try_collect()
        .await
}

pub(crate) fn millis_since(began: Instant) -> f64 {
    began.elapsed().as_secs_f64() * 1e3
}

pub(crate) fn text(value: &Value) -> Result<String> {
    Ok(value.as_str().context("a reply lacks a field")?.to_owned())
}

pub(crate) fn header(reply: &Response, name: &str) -> Result<String> {
    Ok(reply
        .headers()
        .get(name)
        .with_context(|| format!("no {name} in {reply:?}"))?
        .to_str()?
        .to_owned())
}

pub(crate) fn cookie_of(reply: &Response) -> Result<String> {
    Ok(header(reply, "set-cookie")?.split(';').take(1).collect())
}
