//! Narthex as a server of its own.

use std::{net::SocketAddr, sync::Arc};

use arc_swap::ArcSwap;
use axum::{Router, routing::get};
use narthex_client::Secret;
use narthex_core::{Config, Narthex, Platform, StartError};
use narthex_http::{
    Shared, connections, connections::ServerState, metrics, problem::ApiError, tls::Tls,
};
use tokio::{
    net::{TcpListener, TcpSocket},
    sync::{Mutex, watch},
    task::JoinHandle,
};

/// A Narthex that has opened its data and bound its port.
pub struct Server {
    listener: TcpListener,
    metrics_listener: Option<TcpListener>,
    setup_link: Option<Secret>,
    current: Reloader,
    background: JoinHandle<()>,
}

/// Gives a running [`Server`] another config.
#[derive(Clone)]
pub struct Reloader {
    state: Arc<ArcSwap<ServerState>>,
    /// Held for one reload, so that the state is always that of the last config.
    reloading: Arc<Mutex<()>>,
}

impl Server {
    /// Gets ready to serve. What needs no data is tried first, so that its failure leaves none.
    pub async fn bind(mut config: Config, platform: Platform) -> Result<Self, StartError> {
        let (tls, listener) = (Tls::load(&config)?, listen(config.listen())?);
        let metrics_listener = config.metrics_listen().map(listen).transpose()?;
        config.bound_to(listener.local_addr().map_err(StartError::new)?);
        let narthex = Arc::new(Narthex::open(config, platform).await?);
        let setup_link = narthex.start().await?;
        let background = run(&narthex);
        let current = Reloader {
            reloading: Arc::default(),
            state: Arc::new(ArcSwap::from_pointee(state(narthex, tls))),
        };
        Ok(Self {
            listener,
            metrics_listener,
            setup_link,
            current,
            background,
        })
    }

    /// The Narthex that it serves.
    pub fn narthex(&self) -> Arc<Narthex> {
        self.current.narthex()
    }

    /// The link that makes the first user, if there is none yet.
    pub fn setup_link(&self) -> Option<&Secret> {
        self.setup_link.as_ref()
    }

    /// What reloads it while it runs.
    pub fn reloader(&self) -> Reloader {
        self.current.clone()
    }

    /// Serves until `stop` completes, and then lets the requests that are under way finish.
    pub async fn run(self, stop: impl Future<Output = ()>) {
        let Self {
            listener,
            metrics_listener,
            current,
            background,
            ..
        } = self;
        let (stopped, mut stopping) = watch::channel(());
        let metrics = async {
            if let Some(listener) = metrics_listener {
                connections::serve(listener, current.metrics_state(), async move {
                    drop(stopping.changed().await)
                })
                .await;
            }
        };
        let stop = async move {
            stop.await;
            drop(stopped);
        };
        tokio::join!(
            connections::serve(listener, Arc::clone(&current.state), stop),
            metrics
        );
        let _turn = current.reloading.lock().await;
        background.abort();
        let _aborted = background.await;
        if let Err(error) = current.narthex().close().await {
            tracing::warn!("while closing: {}", error.with_cause());
        }
    }
}

impl Reloader {
    /// Serves each request from now on by `config`, with its files read anew. No connection is dropped.
    /// If it fails, all stays as it was.
    pub async fn reload(&self, config: Config) -> Result<(), StartError> {
        let _turn = self.reloading.lock().await;
        let (narthex, tls) = (self.narthex(), Tls::load(&config)?);
        narthex.reload(config).await?;
        // The routes depend on the public URL.
        self.state.store(Arc::new(state(narthex, tls)));
        Ok(())
    }

    fn narthex(&self) -> Shared {
        Arc::clone(&self.state.load().narthex)
    }

    fn metrics_state(&self) -> Arc<ArcSwap<ServerState>> {
        let current = self.clone();
        let router = Router::new().route(
            "/metrics",
            get(async move || metrics::page(&current.narthex()).map_err(ApiError)),
        );
        Arc::new(ArcSwap::from_pointee(ServerState {
            narthex: self.narthex(),
            router,
            tls: None,
            pages: None,
        }))
    }
}

fn listen(address: SocketAddr) -> Result<TcpListener, StartError> {
    let listen = || {
        let socket = if address.is_ipv4() {
            TcpSocket::new_v4()?
        } else {
            TcpSocket::new_v6()?
        };
        socket.set_reuseaddr(true)?;
        socket.bind(address)?;
        // A fleet comes back all at once after a restart.
        socket.listen(4096)
    };
    listen().map_err(|error| StartError::at(address, format!("cannot listen here: {error}")))
}

fn state(narthex: Shared, tls: Option<Tls>) -> ServerState {
    ServerState {
        router: crate::router(Arc::clone(&narthex)),
        narthex,
        tls,
        pages: Some(crate::pages::FOR_THE_GATE),
    }
}

fn run(narthex: &Shared) -> JoinHandle<()> {
    let narthex = Arc::clone(narthex);
    tokio::spawn(async move { narthex.run().await })
}
