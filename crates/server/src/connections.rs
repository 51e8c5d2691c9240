//! Accepts connections, within limits, until told to stop.

use std::{io, net::SocketAddr, pin::pin, sync::Arc, time::Duration};

use axum::{Router, extract::ConnectInfo};
use hyper::{Request, body::Incoming, server::conn::http1, service::service_fn};
use hyper_util::rt::{TokioIo, TokioTimer};
use narthex_core::ShownCertificate;
use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::{TcpListener, TcpStream},
    sync::{OwnedSemaphorePermit, Semaphore, watch},
    time::{sleep, timeout},
};
use tower_service::Service;

use crate::{Shared, tls::Tls};

const MAX_CONNECTIONS: usize = 10_000;
/// Room for the longest bearer, and as much again.
const MAX_HEADER_BYTES: usize = 64 * 1024;
/// For a TLS handshake, for a request's headers, and for an idle connection's next request.
const HEADER_TIMEOUT: Duration = Duration::from_secs(15);
const DRAIN_TIMEOUT: Duration = Duration::from_secs(10);

/// What connections are served with.
pub(crate) struct Site {
    pub(crate) narthex: Shared,
    pub(crate) router: Router,
    pub(crate) tls: Option<Tls>,
}

/// Serves until `stop` completes, and then lets the requests that are under way finish.
pub(crate) async fn serve(listener: TcpListener, site: Site, stop: impl Future<Output = ()>) {
    if let Some(tls) = &site.tls {
        // Now, so that the database being away later does not keep certificates from being asked for.
        tls.acceptor(&site.narthex).await;
    }
    let (site, places) = (Arc::new(site), Arc::new(Semaphore::new(MAX_CONNECTIONS)));
    let (draining, mut stop) = (watch::Sender::new(()), pin!(stop));
    loop {
        let accepted = tokio::select! {
            () = &mut stop => break,
            accepted = accept(&listener, &places) => accepted,
        };
        match accepted {
            Ok((stream, peer, place)) => {
                let connection = Connection {
                    peer,
                    site: Arc::clone(&site),
                    draining: draining.subscribe(),
                    _place: place,
                };
                tokio::spawn(connection.open(stream));
            }
            Err(error) if error.kind() == io::ErrorKind::ConnectionAborted => {}
            Err(error) => {
                // Most likely out of file descriptors, which trying again at once cannot mend.
                tracing::error!("cannot accept a connection: {error}");
                sleep(Duration::from_millis(250)).await;
            }
        }
    }
    drop(listener);
    draining.send_replace(());
    if timeout(DRAIN_TIMEOUT, draining.closed()).await.is_err() {
        tracing::warn!("some requests did not finish within {DRAIN_TIMEOUT:?}");
    }
}

async fn accept(
    listener: &TcpListener,
    places: &Arc<Semaphore>,
) -> io::Result<(TcpStream, SocketAddr, OwnedSemaphorePermit)> {
    let place = Arc::clone(places).acquire_owned().await;
    let (stream, peer) = listener.accept().await?;
    Ok((stream, peer, place.map_err(io::Error::other)?))
}

struct Connection {
    peer: SocketAddr,
    site: Arc<Site>,
    draining: watch::Receiver<()>,
    _place: OwnedSemaphorePermit,
}

impl Connection {
    async fn open(self, stream: TcpStream) {
        // Replies are written whole, so there is nothing to gain by holding one back.
        let _ = stream.set_nodelay(true);
        let Some(tls) = &self.site.tls else {
            return self.serve(stream, None).await;
        };
        // Boxed, so that a plain connection does not carry the size of one with TLS.
        let handshake = Box::pin(async {
            tls.acceptor(&self.site.narthex)
                .await
                .accept(stream)
                .await
                .map(Box::new)
        });
        match timeout(HEADER_TIMEOUT, handshake).await {
            Ok(Ok(stream)) => {
                let own = stream
                    .get_ref()
                    .1
                    .peer_certificates()
                    .and_then(<[_]>::first);
                let certificate = own.map(|der| ShownCertificate::Direct(der.as_ref().into()));
                self.serve(stream, certificate).await;
            }
            Ok(Err(error)) => tracing::debug!(peer = %self.peer, "no TLS handshake: {error}"),
            Err(_) => tracing::debug!(peer = %self.peer, "no TLS handshake in time"),
        }
    }

    async fn serve(
        self,
        stream: impl AsyncRead + AsyncWrite + Unpin + Send + 'static,
        certificate: Option<ShownCertificate>,
    ) {
        let Self {
            peer,
            site,
            mut draining,
            _place,
        } = self;
        let service = service_fn(move |mut request: Request<Incoming>| {
            request.extensions_mut().insert(ConnectInfo(peer));
            if let Some(certificate) = &certificate {
                request.extensions_mut().insert(certificate.clone());
            }
            site.router.clone().call(request)
        });
        let mut connection = pin!(
            http1::Builder::new()
                .timer(TokioTimer::new())
                .header_read_timeout(HEADER_TIMEOUT)
                .max_header_size(MAX_HEADER_BYTES)
                .serve_connection(TokioIo::new(stream), service)
                .with_upgrades()
        );
        let ended = tokio::select! {
            biased;
            ended = &mut connection => ended,
            _ = draining.changed() => {
                connection.as_mut().graceful_shutdown();
                connection.await
            }
        };
        if let Err(error) = ended {
            tracing::debug!(%peer, "a connection ended: {error}");
        }
    }
}
