//! Narthex as a server of its own.

use std::sync::Arc;

use narthex_client::Secret;
use narthex_core::{Config, Narthex, StartError, World};
use tokio::net::TcpListener;

use crate::{
    connections::{self, Site},
    tls::Tls,
};

/// A Narthex that has opened its data and bound its port.
pub struct Server {
    narthex: Arc<Narthex>,
    listener: TcpListener,
    tls: Option<Tls>,
    setup_link: Option<Secret>,
}

impl Server {
    /// Gets ready to serve. What needs no data is tried first, so that its failure leaves none.
    pub async fn bind(mut config: Config, world: World) -> Result<Self, StartError> {
        let tls = Tls::load(&config)?;
        let wanted = config.listen();
        let unbound = |error| StartError::at(wanted, format!("cannot listen here: {error}"));
        let listener = TcpListener::bind(wanted).await.map_err(unbound)?;
        config.bound_to(listener.local_addr().map_err(unbound)?);
        let narthex = Narthex::open(config, world).await?;
        Ok(Self {
            setup_link: narthex.start().await?,
            narthex: Arc::new(narthex),
            listener,
            tls,
        })
    }

    /// The Narthex that it serves.
    pub fn narthex(&self) -> &Arc<Narthex> {
        &self.narthex
    }

    /// The link that makes the first user, if there is none yet.
    pub fn setup_link(&self) -> Option<&Secret> {
        self.setup_link.as_ref()
    }

    /// Serves until `stop` completes, and then lets the requests that are under way finish.
    pub async fn run(self, stop: impl Future<Output = ()>) {
        let Self {
            narthex,
            listener,
            tls,
            ..
        } = self;
        let background = tokio::spawn({
            let narthex = Arc::clone(&narthex);
            async move { narthex.run().await }
        });
        let site = Site {
            router: crate::router(Arc::clone(&narthex)),
            narthex: Arc::clone(&narthex),
            tls,
        };
        connections::serve(listener, site, stop).await;
        background.abort();
        let _aborted = background.await;
        if let Err(error) = narthex.close().await {
            tracing::warn!("while closing: {}", error.with_cause());
        }
    }
}
