//! What of admission needs HTTP: second factors, clients, hosts, programs and refusals.

mod clients;
mod commands;
mod detours;
mod hosts;
mod programs;
mod refusals;
mod two_factor;

use crate::harness::*;

const BOOKS: &str = "http://books.test/";

/// A node with the apps `wiki` and `books`. `keys` are the further ones of `books`.
async fn start(db: Database, keys: &str) -> (Node, Person) {
    let config =
        format!("apps.wiki.url = 'http://wiki.test'\n[apps.books]\nurl = '{BOOKS}'\n{keys}");
    Setup::new(db).config(&config).start().await
}

/// Follows each redirect from `reply`, and gives the last URL and its page.
async fn follow(browser: &mut FakeBrowser, mut reply: Reply) -> (String, Reply) {
    let mut url = String::new();
    for _ in 0..24 {
        if !(300..400).contains(&reply.status) {
            return (url, reply);
        }
        url = reply.header("location").to_owned();
        reply = browser.open(&url).await;
    }
    panic!("the redirects do not end: {url}");
}

/// Opens `url`, and follows each redirect.
async fn visit(browser: &mut FakeBrowser, url: &str) -> (String, Reply) {
    let reply = browser.open(url).await;
    follow(browser, reply).await
}
