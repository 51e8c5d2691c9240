//! Signing in with a password, beside Argon2id alone.

use std::{path::Path, time::Duration};

use anyhow::Result;
use serde_json::json;

use crate::{
    api::{Api, PASSWORD, each},
    server::Server,
    table,
    wrk::{Requests, compare, post},
};

const USERS: usize = 100;
/// Less than one hash takes.
const HASH_MEGABYTES: f64 = 19.0;

/// From an address of its own, as a proxy would report it.
pub(crate) fn request(i: usize, password: &str) -> String {
    let from = format!("X-Forwarded-For: 10.{}.{}.1\r\n", i / 256 % 256, i % 256);
    post(
        "/api/v1/auth/login",
        &from,
        "json",
        &json!({ "username": format!("user{i}"), "password": password }).to_string(),
    )
}

pub(crate) async fn measure(folder: &Path) -> Result<()> {
    let (narthex, bare) = (Server::narthex(folder)?, Server::bare(folder)?);
    let api = Api::set_up(&narthex.url).await?;
    each(USERS, async |i| {
        api.post(
            "/users",
            json!({ "username": format!("user{i}"), "password": PASSWORD }),
        )
        .await
    })
    .await?;
    narthex.stop()?;

    let narthex = Server::narthex(folder)?;
    api.at(&narthex)
        .time("GET /readyz HTTP/1.1\r\n\r\n")
        .await?;
    let before = narthex.megabytes()?;
    let requests = &Requests::new((0..USERS).map(|i| request(i, PASSWORD)))?;
    table::ratio(
        "Password sign-in",
        "Argon2id alone",
        0.9,
        &compare((&narthex, requests), (&bare, requests), 4)?,
    );

    tokio::time::sleep(Duration::from_secs(3)).await;
    table::under(
        "Memory that those leave behind",
        narthex.megabytes()? - before,
        HASH_MEGABYTES,
        "MB",
    );
    Ok(())
}
