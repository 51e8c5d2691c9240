//! Accepts connections, within limits, until told to stop.

mod meter;
mod slots;

use std::{convert::Infallible, io, net::SocketAddr, pin::pin, sync::Arc, time::Duration};

use arc_swap::ArcSwap;
use axum::{
    Router,
    body::Body,
    extract::ConnectInfo,
    http::{HeaderValue, StatusCode, header::CONNECTION},
    response::{IntoResponse, Response},
};
use futures_util::future::BoxFuture;
use hyper::{Request, body::Incoming, server::conn::http1, service::service_fn};
use hyper_util::rt::{TokioIo, TokioTimer};
use narthex_core::ShownCertificate;
use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::{TcpListener, TcpStream},
    sync::{oneshot, watch},
    time::{sleep, timeout},
};
use tower_service::Service;

pub use self::meter::Meter;
use self::{meter::Metered, slots::ConnectionSlots};
use crate::{Shared, body, gate, gate::GatePages, instrument, oauth, problem::ApiError, tls::Tls};

/// Room for the longest bearer, and as much again.
const MAX_HEADER_BYTES: usize = 64 * 1024;
/// For a TLS handshake, for a request's headers, and for an idle connection's next request.
const HEADER_TIMEOUT: Duration = Duration::from_secs(15);
const DRAIN_TIMEOUT: Duration = Duration::from_secs(10);

/// What connections are served with. Each request is served by the one that is current.
pub struct ServerState {
    pub narthex: Shared,
    pub router: Router,
    pub tls: Option<Tls>,
    /// Set if the router is Narthex's own, whose busiest routes are answered without it.
    pub pages: Option<GatePages>,
}

/// Serves until `stop` completes, and then lets the requests that are under way finish.
pub async fn serve(
    listener: TcpListener,
    state: Arc<ArcSwap<ServerState>>,
    stop: impl Future<Output = ()>,
) {
    let (stopped, stopping) = oneshot::channel();
    let signal = async move {
        stop.await;
        drop(stopped);
    };
    tokio::join!(start_accepting(listener, state, stopping), signal);
}

/// A future is compiled in the crate that polls it. Boxing this one keeps all that it awaits in this crate.
fn start_accepting(
    listener: TcpListener,
    state: Arc<ArcSwap<ServerState>>,
    stop: oneshot::Receiver<()>,
) -> BoxFuture<'static, ()> {
    Box::pin(accept(listener, state, stop))
}

async fn accept(
    listener: TcpListener,
    state: Arc<ArcSwap<ServerState>>,
    mut stop: oneshot::Receiver<()>,
) {
    let first = state.load_full();
    if let Some(tls) = &first.tls {
        // Now, so that the database being away later does not keep certificates from being asked for.
        tls.acceptor(&first.narthex).await;
    }
    drop(first);
    let (draining, mut slots) = (watch::Sender::new(()), ConnectionSlots::new());
    loop {
        let accepted = tokio::select! {
            _ = &mut stop => break,
            accepted = listener.accept() => accepted,
        };
        match accepted {
            Ok((stream, peer)) => {
                let is_proxy = state.load().narthex.config().trusts_proxy(peer.ip());
                let admitted = slots.admit(peer.ip(), is_proxy, |meter| {
                    Connection {
                        peer,
                        state: Arc::clone(&state),
                        meter,
                        certificate: None,
                    }
                    .open(stream, draining.subscribe())
                });
                admitted.await;
            }
            Err(error) if error.kind() == io::ErrorKind::ConnectionAborted => {}
            Err(error) => {
                // Most likely out of file descriptors, which trying again at once cannot mend.
                tracing::error!("cannot accept a connection: {error}");
                slots.evict_idle();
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

struct Connection {
    peer: SocketAddr,
    state: Arc<ArcSwap<ServerState>>,
    meter: Arc<Meter>,
    certificate: Option<ShownCertificate>,
}

impl Connection {
    async fn open(mut self, stream: TcpStream, draining: watch::Receiver<()>) {
        // Replies are written whole, so there is nothing to gain by holding one back.
        let _ = stream.set_nodelay(true);
        // What follows is boxed, so that a connection that has yet to speak takes next to no memory.
        let Ok(Ok(())) = timeout(
            HEADER_TIMEOUT,
            wait_for_first_byte(&stream, draining.clone()),
        )
        .await
        else {
            return;
        };
        let (stream, state) = (
            Metered::new(stream, Arc::clone(&self.meter)),
            self.state.load_full(),
        );
        let Some(tls) = &state.tls else {
            drop(state);
            return Box::pin(self.serve(stream, draining)).await;
        };
        let handshake = Box::pin(async {
            tls.acceptor(&state.narthex)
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
                self.certificate = own.map(|der| ShownCertificate::Direct(der.as_ref().into()));
                self.meter.end_request();
                drop(state);
                Box::pin(self.serve(stream, draining)).await;
            }
            Ok(Err(error)) => tracing::debug!(peer = %self.peer, "no TLS handshake: {error}"),
            Err(_) => tracing::debug!(peer = %self.peer, "no TLS handshake in time"),
        }
    }

    async fn serve(
        self,
        stream: impl AsyncRead + AsyncWrite + Unpin + Send + 'static,
        mut draining: watch::Receiver<()>,
    ) {
        let service = service_fn(|request| self.answer(request));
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
            tracing::debug!(peer = %self.peer, "a connection ended: {error}");
        }
    }

    async fn answer(&self, mut request: Request<Incoming>) -> Result<Response, Infallible> {
        let state = self.state.load_full();
        self.meter.begin();

        let mut response = match gate::ProxyKind::at(request.uri().path()).zip(state.pages) {
            Some((proxy_kind, pages)) => {
                gate::answer(
                    &state.narthex,
                    self.peer.ip().to_canonical(),
                    request.into_parts().0,
                    proxy_kind,
                    pages,
                )
                .await
            }
            None if self.meter.await_body().is_err() => {
                ApiError(body::overloaded()).into_response()
            }
            None => {
                let extensions = request.extensions_mut();
                extensions.insert(ConnectInfo(self.peer));
                extensions.insert(Arc::clone(&self.meter));
                self.certificate
                    .iter()
                    .for_each(|certificate| drop(extensions.insert(certificate.clone())));
                match oauth::Endpoint::busy_at(request.uri().path())
                    .filter(|_| state.pages.is_some())
                {
                    Some(endpoint) => {
                        let respond = |request| oauth::respond(&state.narthex, endpoint, request);
                        Box::pin(instrument::measure(
                            &state.narthex,
                            request.map(Body::new),
                            respond,
                        ))
                        .await
                    }
                    None => state.router.clone().call(request).await?,
                }
            }
        };
        if response.status() == StatusCode::SWITCHING_PROTOCOLS {
            self.meter.stop_counting();
        } else if self.meter.end_request() {
            // Its buffer has grown, and would stay so.
            response
                .headers_mut()
                .insert(CONNECTION, HeaderValue::from_static("close"));
        }
        Ok(response)
    }
}

async fn wait_for_first_byte(
    stream: &TcpStream,
    mut draining: watch::Receiver<()>,
) -> io::Result<()> {
    tokio::select! {
        biased;
        readable = stream.readable() => readable,
        _ = draining.changed() => Err(io::ErrorKind::ConnectionAborted.into()),
    }
}
