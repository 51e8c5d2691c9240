//! Narthex inside another axum app.

use std::{net::Ipv4Addr, path::PathBuf, sync::Arc};

use arc_swap::ArcSwap;
use axum::{
    Router,
    http::{Uri, request::Parts},
    routing::get,
};
use narthex_client::{AppCheck, Secret};
use narthex_core::{
    App, Config, Credentials, Error, Narthex, Platform, RequestHost, Sender, Site, Sources,
    StartError,
};
use narthex_guard::{
    Guard, Permissions, Refusal,
    internal::{Catalogue, Decider, Deciding, Presented},
};
use narthex_http::{
    Shared, connections, connections::ServerState, cookies::Cookie, gate, headers, oauth, peer,
    problem, tls::Tls,
};
use tokio::{net::TcpListener, task::JoinHandle};

use crate::pages;

/// A Narthex in this process, with its own data folder.
///
/// ```no_run
/// use std::net::SocketAddr;
///
/// use axum::{Router, routing::get};
/// use narthex_guard::permissions;
/// use narthex_server::Embedded;
///
/// permissions! {
///     /// What callers may do here.
///     pub enum Permission {
///         /// See the hosts.
///         ViewHosts = "view_hosts" (read),
///     }
/// }
///
/// # async fn run() -> Result<(), Box<dyn std::error::Error>> {
/// let narthex = Embedded::builder("fleet", "http://localhost:3000/auth", "fleet-data");
/// let narthex = narthex.permissions::<Permission>().open().await?;
/// if let Some(link) = narthex.setup_link() {
///     println!("Make the first account at {link}");
/// }
/// let hosts = async |ViewHosts(caller)| format!("Hosts for {}", caller.name());
/// let app = Router::new().route("/hosts", get(hosts)).layer(narthex.guard());
/// let app = app.merge(narthex.router());
///
/// let listener = tokio::net::TcpListener::bind("127.0.0.1:3000").await?;
/// axum::serve(listener, app.into_make_service_with_connect_info::<SocketAddr>()).await?;
/// # Ok(())
/// # }
/// ```
pub struct Embedded {
    decider: EmbeddedDecider,
    setup_link: Option<Secret>,
    background: JoinHandle<()>,
}

/// Sets up an [`Embedded`] Narthex.
#[must_use]
pub struct EmbeddedBuilder {
    app: String,
    public_url: String,
    data_dir: PathBuf,
    config: Option<PathBuf>,
    catalogue: Option<Catalogue>,
}

impl Embedded {
    /// Starts on a Narthex that is reached at `public_url`, whose path is the prefix of its routes.
    /// The program around it is the app named `app`, at the root of the same origin.
    pub fn builder(
        app: impl Into<String>,
        public_url: impl Into<String>,
        data_dir: impl Into<PathBuf>,
    ) -> EmbeddedBuilder {
        EmbeddedBuilder {
            app: app.into(),
            public_url: public_url.into(),
            data_dir: data_dir.into(),
            config: None,
            catalogue: None,
        }
    }

    /// The link that makes the first user, if there is none yet. Show it to the operator alone.
    pub fn setup_link(&self) -> Option<&str> {
        self.setup_link.as_ref().map(Secret::expose)
    }

    /// Narthex's API and pages below the prefix, to merge into the app's router outside its guard.
    /// Serve that with `into_make_service_with_connect_info::<SocketAddr>()`.
    pub fn router(&self) -> Router {
        let EmbeddedDecider { narthex, app } = &self.decider;
        let app_sign_in = format!("{}/.narthex/{{step}}", app.url().path());
        let router = Router::new().route(&app_sign_in, get(pages::on_app_host));
        let router = router
            .merge(oauth::routes_at_root(narthex))
            .with_state(Arc::clone(narthex));
        router.nest(
            narthex.config().public_url().path(),
            crate::router(Arc::clone(narthex)),
        )
    }

    /// A layer that decides on live state: a revocation holds at the next request. It sends a
    /// browser that has no session to sign in.
    pub fn guard(&self) -> Guard {
        self.decider.clone().into_guard()
    }

    /// The same for another app of the config that this program serves, such as its MCP endpoint.
    pub fn guard_of(&self, app: &str) -> Result<Guard, StartError> {
        let narthex = Arc::clone(&self.decider.narthex);
        let app = narthex
            .apps()
            .named(app)
            .ok_or_else(|| StartError::at(app, "there is no such app"))?;
        Ok(EmbeddedDecider { narthex, app }.into_guard())
    }

    /// Serves `app` until `stop` completes, as Narthex's own server would: within its limits, and with
    /// the config's `[tls]`. Only so do services' certificates reach the guard without a proxy.
    /// It raises the process's limit on open files as far as it may.
    pub async fn serve(
        &self,
        listener: TcpListener,
        app: Router,
        stop: impl Future<Output = ()>,
    ) -> Result<(), StartError> {
        let narthex = Arc::clone(&self.decider.narthex);
        let state = ServerState {
            tls: Tls::load(&narthex.config())?,
            router: app,
            narthex,
            pages: None,
        };
        connections::serve(listener, Arc::new(ArcSwap::from_pointee(state)), stop).await;
        Ok(())
    }

    /// Writes what is pending and closes the database. Without this, Narthex runs until the process
    /// ends, and nothing that it acknowledged is lost.
    pub async fn close(self) -> Result<(), StartError> {
        self.background.abort();
        let _aborted = self.background.await;
        Ok(self.decider.narthex.close().await?)
    }
}

impl EmbeddedBuilder {
    /// Reads this config file, in place of `narthex.toml` if that is present. The `NARTHEX_*`
    /// variables hold too.
    pub fn config(mut self, file: impl Into<PathBuf>) -> Self {
        self.config = Some(file.into());
        self
    }

    /// Makes the app's permissions the catalogue, so that a role cannot misspell one.
    pub fn permissions<P: Permissions>(mut self) -> Self {
        self.catalogue = Some(P::catalogue().clone());
        self
    }

    /// Opens the data, and makes it if this is the first start.
    pub async fn open(self) -> Result<Embedded, StartError> {
        let mut sources = Sources::from_env()?;
        sources.config = self.config;
        sources.data_dir = Some(self.data_dir);
        sources.public_url = Some(self.public_url);
        sources.host_app = Some((self.app.clone(), self.catalogue));
        let config = Config::load(&sources)?;
        if config.public_url().path().is_empty() {
            let problem = "it needs a path, such as /auth, to keep Narthex's routes from the app's";
            return Err(StartError::at(config.public_url(), problem));
        }
        let narthex = Arc::new(Narthex::open(config, Platform::default()).await?);
        let app = narthex.apps().named(&self.app);
        let app = app.ok_or_else(|| StartError::at(&self.app, "there is no such app"))?;
        let setup_link = narthex.start().await?;
        let running = Arc::clone(&narthex);
        Ok(Embedded {
            background: tokio::spawn(async move { running.run().await }),
            decider: EmbeddedDecider { narthex, app },
            setup_link,
        })
    }
}

/// Answers a guard's questions in process, as `/apps/{app}/check` does over HTTP.
#[derive(Clone)]
struct EmbeddedDecider {
    narthex: Shared,
    app: Arc<App>,
}

impl EmbeddedDecider {
    fn into_guard(self) -> Guard {
        let resource = self
            .narthex
            .gate()
            .as_resource(&Site::main(&self.app))
            .ok()
            .filter(|_| self.app.is_mcp());
        let clock = Arc::clone(self.narthex.platform().clock());
        resource
            .iter()
            .fold(Guard::deciding_by(self, clock), Guard::protecting)
    }
}

impl Decider for EmbeddedDecider {
    fn knows_routes(&self) -> bool {
        true
    }

    fn warning(&self) -> Option<String> {
        let left_out = self.app.rules_beyond_file()?;
        Some(format!("at {}, {left_out}", self.app.name()))
    }

    fn present(&self, parts: &Parts, uri: &Uri) -> Result<Presented, Refusal> {
        let (config, headers) = (&self.narthex.config(), &parts.headers);
        let mut presented = Presented::of(headers, uri)?;
        let peer = peer::peer(parts).map_err(refusal)?;
        let sender = peer::sender_behind(config, peer, headers, None);
        (presented.address, presented.is_proxys_address) =
            (Some(sender.address), !sender.is_client);
        let host = peer::site(config, parts).map_err(refusal)?;
        let scheme = RequestHost::of(self.app.url()).scheme;
        let site = self
            .narthex
            .gate()
            .site_of(&self.app, RequestHost { scheme, ..host });
        presented.origin = Some(site.url.origin().to_owned());
        presented.certificate = peer::certificate(config, parts).map_err(refusal)?;
        // SameSite does not keep out a sibling host's forms, nor its WebSockets.
        let only_reads = parts.method.is_safe() && !headers.contains_key("upgrade");
        if only_reads || !headers::is_from_elsewhere(headers, &site.url).map_err(refusal)? {
            presented.cookie = Cookie::app(&site).get(headers).map(Secret::from);
        }
        if presented.bearer.is_none()
            && !self.app.is_mcp()
            && gate::is_navigation(parts.method.as_str(), headers)
        {
            let target = uri.path_and_query().map_or("/", |target| target.as_str());
            presented.sign_in_url = Some(gate::app_sign_in::sign_in_url(config, &site, target));
            presented.two_factor_url =
                Some(gate::app_sign_in::two_factor_url(config, &site, target));
        }
        Ok(presented)
    }

    fn decide<'a>(
        &'a self,
        by: &'a Presented,
        mut check: AppCheck,
        _: &'a Catalogue,
    ) -> Deciding<'a> {
        // A WebSocket message's token comes with no address of its own.
        let mut sender = Sender::new(by.address.unwrap_or(Ipv4Addr::UNSPECIFIED.into()), None);
        sender.is_client = by.address.is_some() && !by.is_proxys_address;
        let origin = by
            .origin
            .as_deref()
            .and_then(|origin| origin.split_once("://"));
        let host = origin.map_or(RequestHost::of(self.app.url()), |(scheme, host)| {
            RequestHost::new(scheme, host)
        });
        let site = self.narthex.gate().site_of(&self.app, host);
        let mut credentials = Credentials::new(sender);
        credentials.bearer = by.bearer.as_ref().map(Secret::expose);
        credentials.cookie = by.cookie.as_ref().map(Secret::expose);
        credentials.certificate = by.certificate.as_ref();
        check.nonce.clone_from(&by.nonce);
        Box::pin(async move {
            let caller = self.narthex.gate().caller_at(&site, &credentials).await;
            let verdict = self.narthex.gate().check(caller, Ok(check)).await;
            verdict.map_err(refusal)
        })
    }
}

fn refusal(error: Error) -> Refusal {
    problem::log_if_ours(&error);
    Refusal::new(error.code(), error.to_string())
}
