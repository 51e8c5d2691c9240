//! `narthex_server::Embedded`.

use axum::{Router, routing::get};
use narthex_client::{Login, Registration, Tokens, User, api::Api};
use narthex_guard::Guard;
use narthex_server::{Embedded, EmbeddedBuilder};
use tokio::{net::TcpListener, sync::oneshot};

use crate::{
    Result,
    guard::{Permission, ViewHosts, fetch},
};

const PASSWORD: &str = "four unrelated words here";

pub async fn run() -> Result {
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let site = listener.local_addr()?;
    let url = format!("http://{site}/auth");
    std::fs::write("embedded.toml", "[apps.tools]\nurl = 'http://tools.test'\n")?;
    let builder: EmbeddedBuilder = Embedded::builder("fleet", &url, "data").config("embedded.toml");
    let narthex = builder.permissions::<Permission>().open().await?;
    let _: Guard = narthex.guard_of("tools")?;
    assert!(narthex.guard_of("nonesuch").is_err());

    let hosts = async |ViewHosts(caller)| caller.name().to_owned();
    let app = Router::new()
        .route("/hosts", get(hosts))
        .layer(narthex.guard())
        .merge(narthex.router());
    let (stop, stopped) = oneshot::channel::<()>();
    let visit = async {
        let _stops_when_dropped = stop;
        let api = Api::new(&url, None)?;
        let mut first = Registration::new("ada".parse()?, PASSWORD.into());
        first.invite = narthex
            .setup_link()
            .and_then(|link| link.split("token=").nth(1))
            .map(Into::into);
        api.post(&["auth", "register"])
            .body(&first)
            .json::<User>()
            .await?;
        let mut login = Login::default();
        (login.username, login.password) = (Some("ada".parse()?), Some(PASSWORD.into()));
        let tokens: Tokens = api.post(&["auth", "login"]).body(&login).json().await?;
        assert_eq!(
            fetch(&site, "/hosts", tokens.access_token.expose()).await?,
            (200, "ada".to_owned())
        );
        assert_eq!(fetch(&site, "/hosts", "noise").await?.0, 401);
        Result::Ok(())
    };
    let (served, visited) = tokio::join!(
        narthex.serve(listener, app, async { drop(stopped.await) }),
        visit
    );
    served?;
    visited?;
    Ok(narthex.close().await?)
}
