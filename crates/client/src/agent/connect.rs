//! Opens the service socket.

use std::{io, net::IpAddr, sync::Arc, time::Duration};

use rustls::{
    ClientConfig, ConfigBuilder, RootCertStore,
    client::WantsClientCert,
    crypto::aws_lc_rs,
    pki_types::{CertificateDer, PrivateKeyDer, ServerName, pem::PemObject},
};
use rustls_platform_verifier::BuilderVerifierExt;
use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::TcpStream,
};
use tokio_rustls::TlsConnector;
use tokio_tungstenite::{
    WebSocketStream, client_async_with_config,
    tungstenite::{self, ClientRequestBuilder, protocol::WebSocketConfig},
};
use url::Url;

use super::AgentError;
use crate::{MAX_MESSAGE_BYTES, Problem, Secret};

const TIMEOUT: Duration = Duration::from_secs(15);

pub(super) trait Stream: AsyncRead + AsyncWrite + Unpin + Send {}

impl<T: AsyncRead + AsyncWrite + Unpin + Send> Stream for T {}

pub(super) type Socket = WebSocketStream<Box<dyn Stream>>;
pub(super) type Identity = (CertificateDer<'static>, PrivateKeyDer<'static>);

pub(super) struct Server {
    uri: http::Uri,
    host: String,
    port: u16,
    tls: Option<ConfigBuilder<ClientConfig, WantsClientCert>>,
}

/// Why there is no socket.
pub(super) enum ConnectError {
    /// The server, or its proxy, is not there or is failing.
    Unreachable(String),
    /// The server is not who it should be, or has no such route.
    Misdirected(String),
    /// Something before Narthex turned the request away, perhaps for its certificate.
    TurnedAway(String),
    /// Narthex does not know the credential.
    Refused(String),
}

impl Server {
    pub(super) fn new(server: &str, ca_pem: Option<&str>) -> Result<Self, AgentError> {
        let invalid = |why: &str| AgentError(format!("{server}: {why}"));
        let url = Url::parse(server)
            .ok()
            .filter(|url| matches!(url.scheme(), "http" | "https"));
        let url =
            url.ok_or_else(|| invalid("expected Narthex's URL, such as https://auth.example.com"))?;
        let host = url
            .host_str()
            .unwrap_or_default()
            .trim_matches(['[', ']'])
            .to_owned();
        let secure = url.scheme() == "https";
        if !secure
            && host != "localhost"
            && !host
                .parse()
                .is_ok_and(|address: IpAddr| address.is_loopback())
        {
            return Err(invalid("the token would travel in the clear; use https"));
        }
        let socket = format!("{}/api/v1/ws/service", url.as_str().trim_end_matches('/'))
            .replacen("http", "ws", 1);
        Ok(Self {
            uri: socket
                .parse()
                .map_err(|_| invalid("it is not a plain URL"))?,
            port: url.port_or_known_default().unwrap_or(443),
            tls: secure.then(|| trusting(ca_pem)).transpose()?,
            host,
        })
    }

    pub(super) async fn connect(
        &self,
        identity: Option<Identity>,
        bearer: Option<&Secret>,
    ) -> Result<Socket, ConnectError> {
        let opened = tokio::time::timeout(TIMEOUT, self.open(identity, bearer)).await;
        opened.unwrap_or_else(|_| {
            Err(ConnectError::Unreachable(format!(
                "{} gave no answer within {TIMEOUT:?}",
                self.host
            )))
        })
    }

    async fn open(
        &self,
        identity: Option<Identity>,
        bearer: Option<&Secret>,
    ) -> Result<Socket, ConnectError> {
        let tcp = TcpStream::connect((self.host.as_str(), self.port))
            .await
            .map_err(|error| self.broken(&error))?;
        let stream: Box<dyn Stream> = match self.tls.clone() {
            None => Box::new(tcp),
            Some(tls) => {
                let config = match identity {
                    Some((certificate, key)) => tls.with_client_auth_cert(vec![certificate], key),
                    None => Ok(tls.with_no_client_auth()),
                };
                let config = config.map_err(|error| {
                    ConnectError::Misdirected(format!(
                        "key.pem and cert.pem do not go together: {error}"
                    ))
                })?;
                let name = ServerName::try_from(self.host.clone()).map_err(|error| {
                    ConnectError::Misdirected(format!("{}: {error}", self.host))
                })?;
                let connecting = TlsConnector::from(Arc::new(config)).connect(name, tcp);
                Box::new(connecting.await.map_err(|error| self.broken(&error))?)
            }
        };
        let authorize = |request: ClientRequestBuilder, bearer: &Secret| {
            request.with_header("authorization", format!("Bearer {}", bearer.expose()))
        };
        let request = bearer
            .into_iter()
            .fold(ClientRequestBuilder::new(self.uri.clone()), authorize);
        let limits = WebSocketConfig::default()
            .read_buffer_size(4096)
            .max_message_size(Some(MAX_MESSAGE_BYTES));
        match client_async_with_config(request, stream, Some(limits)).await {
            Ok((socket, _)) => Ok(socket),
            Err(tungstenite::Error::Http(reply)) => Err(self.answered(&reply)),
            Err(tungstenite::Error::Io(error)) => Err(self.broken(&error)),
            Err(error) => Err(ConnectError::Unreachable(format!("{}: {error}", self.uri))),
        }
    }

    fn answered(&self, reply: &http::Response<Option<Vec<u8>>>) -> ConnectError {
        let problem = reply
            .body()
            .as_deref()
            .and_then(|body| serde_json::from_slice::<Problem>(body).ok());
        let detail = problem.map_or_else(
            || format!("{} answered {}", self.uri, reply.status()),
            |problem| problem.detail,
        );
        match reply.status().as_u16() {
            401 => ConnectError::Refused(detail),
            429 | 500.. => ConnectError::Unreachable(detail),
            400 | 403 | 495 | 496 => ConnectError::TurnedAway(detail),
            _ => ConnectError::Misdirected(detail),
        }
    }

    fn broken(&self, error: &io::Error) -> ConnectError {
        let cause = format!("{}:{}: {error}", self.host, self.port);
        match error.get_ref().and_then(|inner| inner.downcast_ref()) {
            Some(rustls::Error::InvalidCertificate(_)) => ConnectError::Misdirected(format!(
                "{cause}; name the CA that made the server's certificate"
            )),
            Some(rustls::Error::AlertReceived(_)) => ConnectError::TurnedAway(cause),
            _ => ConnectError::Unreachable(cause),
        }
    }
}

fn trusting(
    ca_pem: Option<&str>,
) -> Result<ConfigBuilder<ClientConfig, WantsClientCert>, AgentError> {
    let broken = |error: rustls::Error| AgentError(format!("TLS cannot be set up: {error}"));
    let builder = ClientConfig::builder_with_provider(Arc::new(aws_lc_rs::default_provider()));
    let builder = builder
        .with_safe_default_protocol_versions()
        .map_err(broken)?;
    let Some(pem) = ca_pem else {
        return builder.with_platform_verifier().map_err(broken);
    };
    let mut roots = RootCertStore::empty();
    match roots.add_parsable_certificates(CertificateDer::pem_slice_iter(pem.as_bytes()).flatten())
    {
        (0, _) => Err(AgentError(
            "the server's CA: expected certificates in PEM".to_owned(),
        )),
        _ => Ok(builder.with_root_certificates(roots)),
    }
}
