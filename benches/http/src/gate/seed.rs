//! The gate's workload: an app, users, and their live credentials.

use std::{fmt::Write, ops::Range};

use anyhow::{Context, Result, ensure};
use reqwest::Method;
use serde_json::{Value, json};

use super::issuer::Issuer;
use crate::api::{Api, cookie_of, each, header, text};

pub(super) const CREDENTIALS: usize = 10_000;
const ROUTES: usize = 100;
const ROLES: usize = 10;
const HOST: &str = "app.example.com";

/// For each kind of credential, a request by each of 10,000 users.
pub(super) struct Workload {
    pub(super) own: [(&'static str, Vec<String>); 3],
    pub(super) foreign: Vec<String>,
}

/// One app with a permission for each route, and roles that each hold a tenth of them.
pub(crate) fn config(app_keys: &str) -> String {
    let mut toml = format!("[apps.app]\nurl = 'https://{HOST}'\n{app_keys}\nroutes = [\n");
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
pub(crate) fn request(i: usize, credential: &str) -> String {
    let area = i % ROUTES;
    format!(
        "GET /gate HTTP/1.1\r\nHost: narthex\r\nX-Forwarded-For: 192.0.2.1\r\n\
         X-Forwarded-Method: GET\r\nX-Forwarded-Proto: https\r\nX-Forwarded-Host: {HOST}:443\r\n\
         X-Forwarded-Uri: /api/area{area}/{i}?page=2\r\n{credential}\r\n\r\n"
    )
}

pub(crate) fn with_bearer(i: usize, bearer: &str) -> String {
    request(i, &format!("Authorization: Bearer {bearer}"))
}

pub(crate) fn role_of(i: usize) -> String {
    format!("role{}", i % ROLES)
}

/// Makes these users, each with a grant.
pub(crate) async fn import(api: &Api, users: Range<usize>) -> Result<()> {
    let user = |i| {
        json!({
            "username": format!("user{i}"), "email": format!("user{i}@example.com"),
            "given_name": "Given", "family_name": "Family", "roles": [role_of(i)],
        })
    };
    api.post(
        "/import",
        json!({ "users": users.map(user).collect::<Value>() }),
    )
    .await
    .map(drop)
}

/// A user's id, and a new API token of its own.
pub(crate) async fn api_token(api: &Api, i: usize) -> Result<(String, String)> {
    let id = text(
        &api.call(Method::GET, &format!("/lookup?user=user{i}"), None)
            .await?["id"],
    )?;
    api.api_token(&id).await.map(|token| (id, token))
}

impl Workload {
    pub(super) async fn make(api: &Api, issuer: &Issuer) -> Result<Self> {
        let tokens = each(CREDENTIALS, async |i| Ok(api_token(api, i).await?.1)).await?;
        // An API token stands in for the password, to spare 20,000 hashes.
        let cookies = each(CREDENTIALS, async |i| {
            Ok(request(
                i,
                &format!("Cookie: {}", app_cookie(api, i, &tokens[i]).await?),
            ))
        })
        .await?;
        let jwts = each(CREDENTIALS, async |i| {
            Ok(with_bearer(
                i,
                &api.sign_in(&format!("user{i}"), &tokens[i], "access_token")
                    .await?,
            ))
        })
        .await?;
        let tokens = tokens
            .iter()
            .enumerate()
            .map(|(i, token)| with_bearer(i, token))
            .collect();
        let foreign = |i| {
            Ok(with_bearer(
                i,
                &issuer.token(&format!("user{i}"), &role_of(i))?,
            ))
        };
        Ok(Self {
            own: [("JWT", jwts), ("API token", tokens), ("cookie", cookies)],
            foreign: (0..CREDENTIALS).map(foreign).collect::<Result<_>>()?,
        })
    }
}

/// Sends each request once, and checks that it passes as its own user.
pub(crate) async fn warm(api: &Api, requests: &[String]) -> Result<()> {
    let check = async |i: usize| {
        let user = header(&api.send(&requests[i]).await?, "remote-user")?;
        ensure!(
            user.trim_start_matches("external:") == format!("user{i}"),
            "request {i} passed as {user}"
        );
        Ok(())
    };
    each(requests.len(), check).await.map(drop)
}

/// Signs in as a browser does, and follows the redirects to the app's cookie.
async fn app_cookie(api: &Api, i: usize, password: &str) -> Result<String> {
    let (mut reply, mut cookies) = api
        .sign_in_by_page(&format!("user{i}"), password, &format!("https://{HOST}/"))
        .await?;
    for _ in 0..3 {
        let location = header(&reply, "location")?;
        let request = api.request(
            Method::GET,
            &format!("/{}", location.splitn(4, '/').last().unwrap_or_default()),
        );
        reply = request
            .header("x-forwarded-host", HOST)
            .header("cookie", cookies.join("; "))
            .send()
            .await?;
        cookies.extend(cookie_of(&reply));
    }
    cookies.pop().context("no cookie")
}
