//! Narthex as an OAuth and OpenID Connect provider.

mod assertions;
mod audiences;
mod backchannel;
mod clients;
mod code_flow;
mod connecting;
mod consent;
mod custom_claims;
mod device;
mod documents;
mod exchange;
mod hints;
mod identity;
mod implied_audience;
mod machines;
mod mcp;
mod real_clients;
mod refresh;
mod registration;
mod requests;

use crate::harness::*;

const WIKI: &str = "http://wiki.test";
const TOOLS: &str = "http://tools.test/mcp";

/// A node with the usual clients and this further config, its admin, and the admin's browser.
async fn start(db: Database, toml: &str) -> (Node, Person, FakeBrowser) {
    let (node, root) = Setup::new(db).with_clients(toml).start().await;
    let browser = FakeBrowser::signed_in(&node, "root").await;
    (node, root, browser)
}

fn claims(token: &Value) -> Value {
    jwt_part(&token.text(), 1)
}
