use axum::{Router, routing::get};
use narthex_guard::{Guard, permissions};

permissions! {
    /// What callers may do here.
    pub enum Permission {
        /// See the zones.
        ReadZones = "zones:read",
    }
}

async fn zones(ReadZones(caller): ReadZones) -> String {
    format!("Zones for {}\n", caller.name())
}

#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let app = Router::new().route("/zones", get(zones)).layer(Guard::from_env()?);
    let listener = tokio::net::TcpListener::bind("127.0.0.1:3000").await?;
    Ok(axum::serve(listener, app).await?)
}
