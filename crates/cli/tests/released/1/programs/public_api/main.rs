//! A program that uses the public items of each of Narthex's libraries.
//!
//! Usage: public-api URL ADMINS_TOKEN, in an empty folder. The server has an app `wiki`.

mod client;
#[cfg(feature = "embedded")]
mod embedded;
mod guard;
mod policy;
mod wire;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

#[tokio::main]
async fn main() -> Result {
    let [_, url, token] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("expected a server's URL and an admin's token".into());
    };
    policy::run()?;
    let reader = client::run(url, token).await?;
    guard::run(url, reader.expose()).await?;
    #[cfg(feature = "embedded")]
    embedded::run().await?;
    println!("Every step held.");
    Ok(())
}
