//! `narthex-guard`.

use std::{net::SocketAddr, sync::Arc, time::Duration};

use axum::{Router, response::IntoResponse, routing::get};
use narthex_guard::*;
use tokio::net::TcpListener;

use crate::Result;

permissions! {
    /// What callers may do here.
    pub enum Permission {
        /// Read the wiki.
        Read = "wiki:read",
        /// Change the wiki.
        Write = "wiki:write",
        /// See the hosts.
        ViewHosts = "view_hosts" (read),
    }
}

/// A program may bring its own clock.
struct Stopped;

impl Clock for Stopped {
    fn now(&self) -> Timestamp {
        Timestamp::from_seconds(0)
    }

    fn elapsed(&self) -> Duration {
        Duration::ZERO
    }
}

/// `reader` is a token that may read the wiki.
pub async fn run(url: &str, reader: &str) -> Result {
    values().await?;
    offline(url).await?;

    let resource = ProtectedResource::new("http://wiki.test", url, "wiki:read")?;
    assert_eq!(resource.metadata()["authorization_servers"][0], url);
    let guard = Guard::online(url, "wiki")?.protecting(&resource);
    let page = async |caller: Caller| -> std::result::Result<String, Refusal> {
        let page = Resource::named("home")
            .tags(["public"])
            .metadata("lang", "en");
        caller.require_on(Permission::Read, page).await?;
        let profile: &Profile = caller.profile().unwrap();
        assert!(profile.kind == CallerKind::Service && caller.service_id().is_none());
        assert_eq!(
            caller.require(Permission::Write).await.unwrap_err().code(),
            Code::Forbidden
        );
        assert!(caller.require_rpc_discover().await.is_err());
        assert!(caller.require_rpc_invoke("hub.ping").await.is_err());
        Ok(caller.name().to_owned())
    };
    let app = Router::new()
        .route("/page", get(page))
        .route("/edit", get(async |_: Write| ()));
    let site = serve(app.layer(guard.clone()).merge(resource.router())).await?;
    assert_eq!(
        fetch(&site, "/page", reader).await?,
        (200, "backup".to_owned())
    );
    assert_eq!(fetch(&site, "/edit", reader).await?.0, 403);
    assert_eq!(fetch(&site, "/page", "noise").await?.0, 401);
    assert_eq!(
        fetch(&site, ProtectedResource::WELL_KNOWN, "").await?.0,
        200
    );
    socket(&guard).await
}

async fn values() -> Result {
    assert_eq!(Permission::ALL.len(), 3);
    assert_eq!(
        (Permission::Read.name(), Permission::Read.description()),
        (Read::NAME, "Read the wiki.")
    );
    let parsed: std::result::Result<Permission, Invalid> = "view_hosts".parse();
    assert_eq!(parsed?.to_string(), ViewHosts::NAME);
    let Read(caller) = Read::for_test("ada");
    assert_eq!(caller.name(), Caller::for_test("ada").name());

    async fn may(caller: &Caller, permission: impl Permissions) -> bool {
        caller.require(permission).await.is_ok()
    }
    assert!(!may(&caller, Permission::Read).await);
    assert_eq!(
        Refusal::new(Code::Conflict, "taken")
            .into_response()
            .status(),
        409
    );
    assert_eq!(
        StartError::at("file", StartError::new("missing")).to_string(),
        "file: missing"
    );
    let _: Option<Guarded<()>> = None;
    Ok(())
}

async fn offline(url: &str) -> Result {
    let mut settings = TrustSettings::new(Mode::Static, url, "narthex");
    settings.static_public_keys = vec![format!("{url}/.well-known/jwks.json")];
    settings.allowed_algs = vec!["ES256".parse::<Algorithm>()?];
    (settings.roles_claim, settings.owned_resources_claim) =
        ("roles".to_owned(), "owned".to_owned());
    let minute = Duration::from_secs(60);
    (
        settings.clock_skew,
        settings.http_timeout,
        settings.oidc_refresh_ttl,
    ) = (minute, minute, minute);
    let _: (Mode, &String, &String) = (settings.mode, &settings.issuer, &settings.audience);
    let _ = [Mode::Oidc, Mode::Hybrid, Mode::None];

    std::fs::write("permissions.yaml", "reader:\n  /page: [READ_ANY]\n")?;
    let builder: Builder = Guard::builder(settings)
        .permissions_file("permissions.yaml")
        .app("wiki");
    let guard = builder
        .role("reader", &["wiki:read"])
        .clock(Arc::new(Stopped))
        .build()?;
    let site = serve(Router::new().route("/page", get(async || ())).layer(guard)).await?;
    assert_eq!(fetch(&site, "/page", "noise").await?.0, 401);

    assert!(Guard::from_env().is_err() && TrustSettings::from_vars(|_| None).is_err());
    Guard::from_vars(|name| match name {
        "AUTH_MODE" => Some("online".to_owned()),
        "AUTH_SERVER_URL" => Some(url.to_owned()),
        "AUTH_APP" => Some("wiki".to_owned()),
        _ => None,
    })?;
    Ok(())
}

async fn socket(guard: &Guard) -> Result {
    let topics = Topics::new([
        ("news", Topic::On),
        ("feed", Topic::SubscribeOnly),
        ("old", Topic::Off),
    ]);
    let mut socket: Socket = guard.socket(&topics);
    match socket
        .receive(r#"{"event": "subscribe", "topic": "nonesuch"}"#)
        .await
    {
        Err(SocketError {
            code, description, ..
        }) => assert_eq!(code, 10001, "{description}"),
        Ok(Event::Subscribe {
            topic,
            caller: _,
            params: _,
            ..
        })
        | Ok(Event::Unsubscribe { topic, .. })
        | Ok(Event::Message {
            topic,
            caller: _,
            payload: _,
            ..
        }) => return Err(topic.into()),
        Ok(_) => return Err("another event".into()),
    }
    assert!(!socket.is_subscribed("news"));
    drop(async {
        let _: SocketError = socket.expired().await;
    });
    Ok(())
}

async fn serve(app: Router) -> Result<SocketAddr> {
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let address = listener.local_addr()?;
    tokio::spawn(axum::serve(listener, app).into_future());
    Ok(address)
}

pub async fn fetch(site: &SocketAddr, path: &str, token: &str) -> Result<(u16, String)> {
    let request = reqwest::Client::new().get(format!("http://{site}{path}"));
    let reply = request.bearer_auth(token).send().await?;
    Ok((reply.status().as_u16(), reply.text().await?))
}
