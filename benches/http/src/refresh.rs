//! Durable refreshes on SQLite, beside a commit for each write.

use std::path::Path;

use anyhow::Result;
use serde_json::json;

use crate::{
    api::{Api, each},
    server::Server,
    table,
    wrk::{Requests, post},
};

const SESSIONS: usize = 1000;

pub(crate) async fn measure(folder: &Path) -> Result<()> {
    let (narthex, bare) = (Server::narthex(folder)?, Server::bare(folder)?);
    let (api, mut rounds) = (Api::set_up(&narthex.url).await?, Vec::new());
    for _ in 0..7 {
        // A round spends its tokens.
        let request = async |_| {
            let token = api.sign_in("root", &api.token, "refresh_token").await?;
            Ok(post(
                "/api/v1/auth/refresh",
                "",
                "json",
                &json!({ "refresh_token": token }).to_string(),
            ))
        };
        let requests = Requests::new(each(SESSIONS, request).await?)?;
        rounds.push([requests.run(&narthex, 2)?, requests.run(&bare, 2)?]);
    }
    table::ratio("Refresh", "a commit for each", 3.0, &rounds);
    Ok(())
}
