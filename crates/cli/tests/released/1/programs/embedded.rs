use std::net::SocketAddr;

use axum::{Router, routing::get};
use narthex_guard::permissions;
use narthex_server::Embedded;

permissions! {
    /// What callers may do here.
    pub enum Permission {
        /// See the hosts.
        ViewHosts = "view_hosts" (read),
    }
}

async fn hosts(ViewHosts(caller): ViewHosts) -> String {
    format!("Hosts for {}\n", caller.name())
}

#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let narthex = Embedded::builder("fleet", "http://localhost:3000/auth", "fleet-data");
    let narthex = narthex.permissions::<Permission>().open().await?;
    if let Some(link) = narthex.setup_link() {
        println!("Make the first account at {link}");
    }
    let app = Router::new().route("/hosts", get(hosts)).layer(narthex.guard());
    let app = app.merge(narthex.router()).into_make_service_with_connect_info::<SocketAddr>();
    let listener = tokio::net::TcpListener::bind("127.0.0.1:3000").await?;
    Ok(axum::serve(listener, app).await?)
}
