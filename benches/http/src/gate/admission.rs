//! The gate with `allow`, `two_factor` and `networks`, beside the same gate without them.

use std::{fs, path::Path, process::Command};

use anyhow::{Context, Result};
use reqwest::Url;
use serde_json::json;

use super::{
    SECONDS, copy_data,
    issuer::Issuer,
    seed::{self, Workload},
};
use crate::{
    api::{Api, text},
    server::Server,
    table,
    wrk::{Requests, compare},
};

/// The entry that admits, and the network that holds the address, each come last.
const RULES: &str = "two_factor = true
    allow = { groups = ['Audit', 'Board', 'Finance'], users = ['kim'], roles = ['admin'] }
    networks = ['198.51.100.0/24', '2001:db8::/32', '192.0.2.0/24']";

pub(crate) async fn measure(folder: &Path) -> Result<()> {
    fs::write(folder.join("narthex.toml"), seed::config(""))?;
    let server = Server::narthex_on("0,1", folder)?;
    let api = with_two_factors(Api::set_up(&server.url).await?).await?;
    seed::import(&api, 0..seed::CREDENTIALS).await?;
    api.post("/groups", json!({ "name": "Finance" })).await?;
    let members = (0..seed::CREDENTIALS)
        .map(|i| json!({ "username": format!("user{i}"), "groups": ["Finance"] }));
    api.post(
        "/import?update=true",
        json!({ "users": Vec::from_iter(members) }),
    )
    .await?;
    let workload = Workload::make(&api, &Issuer::new()?).await?;
    server.stop()?;

    let copy = &folder.join("with-rules");
    copy_data(folder, copy)?;
    fs::write(copy.join("narthex.toml"), seed::config(RULES))?;
    let (with, without) = (Server::narthex(copy)?, Server::narthex(folder)?);
    for (_, requests) in &workload.own {
        for server in [&with, &without] {
            seed::warm(&api.at(server), requests).await?;
        }
    }
    let all = &Requests::new(workload.own.iter().flat_map(|(_, requests)| requests))?;
    let rounds = compare((&with, all), (&without, all), SECONDS)?;
    table::ratio("Gate, with admission rules", "without them", 0.95, &rounds);
    Ok(())
}

/// The same admin, with a token that counts as two factors. So does each credential that comes from it.
async fn with_two_factors(mut api: Api) -> Result<Api> {
    api.token = api
        .sign_in("root", crate::api::PASSWORD, "access_token")
        .await?;
    let enrollment = api.post("/users/me/totp/enroll", json!({})).await?;
    let url = Url::parse(&text(&enrollment["provisioning_url"])?)?;
    let (_, secret) = url
        .query_pairs()
        .find(|(key, _)| key == "secret")
        .context("no secret")?;
    let code = Command::new("oathtool")
        .args(["--totp", "--base32", &secret])
        .output()?
        .stdout;
    let proof = json!({ "enrollment_secret": enrollment["enrollment_secret"], "code": str::from_utf8(&code)?.trim() });
    api.post("/users/me/totp/verify", proof).await?;
    api.token = api.api_token("me").await?;
    Ok(api)
}
