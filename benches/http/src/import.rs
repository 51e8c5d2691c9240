//! A spreadsheet of 100,000 users, by the command line; and the console's lists afterwards.

use std::{fmt::Write, fs, path::Path, process::Command, time::Instant};

use anyhow::{Result, ensure};
use reqwest::Method;

use crate::{
    api::{Api, PASSWORD},
    server::{Server, beside_this_program},
    table,
};

const USERS: usize = 100_000;
const HASH: &str =
    "$pbkdf2-sha256$i=600000$c2FsdHNhbHRzYWx0$AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA";
const LISTS: [&str; 11] = [
    "",
    "/users",
    "/users?q=user99999",
    "/groups",
    "/sessions",
    "/roles",
    "/projects",
    "/services",
    "/audit",
    "/audit?action=auth.login",
    "/audit?actor=root",
];

pub(crate) async fn measure(folder: &Path) -> Result<()> {
    let mut sheet = "username,email,given_name,family_name,groups,roles,password_hash\n".to_owned();
    for i in 0..USERS {
        writeln!(
            sheet,
            "user{i},user{i}@example.com,Given,Family,team{},viewer,{HASH}",
            i % 100
        )?;
    }
    fs::write(folder.join("users.csv"), sheet)?;
    let server = Server::narthex_on("0,1", folder)?;
    let api = Api::set_up(&server.url).await?;

    let mut import = Command::new(beside_this_program("narthex")?);
    import
        .current_dir(folder)
        .args(["users", "import", "users.csv"])
        .envs([("NARTHEX_URL", &api.url), ("NARTHEX_TOKEN", &api.token)]);
    let began = Instant::now();
    let output = import.output()?;
    ensure!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    table::under(
        "Import of 100,000 users",
        began.elapsed().as_secs_f64(),
        30.0,
        "s",
    );

    let group = api.call(Method::GET, "/lookup?group=team7", None).await?;
    let pages = LISTS
        .map(str::to_owned)
        .into_iter()
        .chain([format!("/groups/{}", crate::api::text(&group["id"])?)]);
    let (cookies, mut slowest) = (
        api.sign_in_by_page("root", PASSWORD, "/console")
            .await?
            .1
            .join("; "),
        (0.0, String::new()),
    );
    for page in pages {
        let mut times = Vec::new();
        for _ in 0..5 {
            let (status, millis) = api
                .time(&format!(
                    "GET /console{page} HTTP/1.1\r\nCookie: {cookies}\r\n\r\n"
                ))
                .await?;
            ensure!(status == 200, "{page} answered {status}");
            times.push(millis);
        }
        let millis = table::median(times);
        if millis > slowest.0 {
            slowest = (millis, page);
        }
    }
    table::under(
        &format!("The slowest list then, `/console{}`", slowest.1),
        slowest.0,
        100.0,
        "ms",
    );
    Ok(())
}
