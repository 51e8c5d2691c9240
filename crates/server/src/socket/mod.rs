//! The services' WebSocket. It carries messages to and from a [`ServiceSocket`], which has the rules.

mod metered;

use std::{sync::Arc, time::Duration};

use axum::{
    Router,
    body::Body,
    extract::{Request, State},
    response::Response,
    routing::get,
};
use futures_util::{SinkExt, StreamExt};
use hyper::upgrade::Upgraded;
use hyper_util::rt::TokioIo;
use narthex_client::{Code, MAX_MESSAGE_BYTES, Problem, ServiceId, ToService};
use narthex_core::{Error, Narthex, Result, ServiceSocket};
use narthex_http::{Shared, body, headers, peer, problem, problem::ApiResult};
use serde::Deserialize;
use tokio::time::{Instant, interval_at, timeout};
use tokio_tungstenite::{
    WebSocketStream,
    tungstenite::{
        self, Message,
        handshake::server::create_response_with_body,
        protocol::{Role, WebSocketConfig},
    },
};

use self::metered::Metered;

/// The time to enroll in, and between the pings that keep proxies from closing a quiet socket.
const BEAT: Duration = Duration::from_secs(30);
const MAX_SILENT_BEATS: u32 = 3;
const SEND_TIMEOUT: Duration = Duration::from_secs(10);

struct Socket(WebSocketStream<Metered<TokioIo<Upgraded>>>);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct SocketQuery {
    service_id: Option<ServiceId>,
}

pub(crate) fn routes() -> Router<Shared> {
    Router::new().route("/api/v1/ws/service", get(upgrade))
}

async fn upgrade(State(narthex): State<Shared>, mut request: Request) -> ApiResult<Response> {
    let response = create_response_with_body(&request, Body::empty);
    let response =
        response.map_err(|why| Error::invalid(format!("expected a WebSocket handshake: {why}")))?;
    let (upgraded, (parts, _)) = (hyper::upgrade::on(&mut request), request.into_parts());
    let SocketQuery { service_id } =
        body::parse_pairs(parts.uri.query().unwrap_or_default().as_bytes())?;
    let config = Arc::clone(&narthex.config());
    let (sender, certificate) = (
        peer::sender(&config, &parts)?,
        peer::certificate(&config, &parts)?,
    );
    let service = narthex
        .services()
        .open_socket(
            sender,
            certificate,
            headers::bearer(&parts.headers)?,
            service_id,
        )
        .await?;
    // A reload that stops trusting a proxy closes only the sockets that were open by then.
    if !Arc::ptr_eq(&config, &narthex.config()) {
        return Err(Error::new(Code::Overloaded, "the config is being reloaded; try again").into());
    }
    tokio::spawn(async move {
        let Ok(upgraded) = upgraded.await else { return };
        // The default buffers take a quarter of a megabyte for each socket.
        let limits = WebSocketConfig::default()
            .read_buffer_size(2048)
            .write_buffer_size(0);
        let limits = limits
            .max_message_size(Some(MAX_MESSAGE_BYTES))
            .max_frame_size(Some(MAX_MESSAGE_BYTES));
        let stream = Metered::new(TokioIo::new(upgraded));
        let mut socket =
            Socket(WebSocketStream::from_raw_socket(stream, Role::Server, Some(limits)).await);
        if let Err(error) = socket.serve(&narthex, service).await {
            let _ = socket.refuse(&error).await;
        }
        let _ = timeout(SEND_TIMEOUT, socket.0.close(None)).await;
    });
    Ok(response)
}

impl Socket {
    /// An error is the last thing that the socket hears.
    async fn serve(&mut self, narthex: &Narthex, mut service: ServiceSocket) -> Result<()> {
        let (mut beats, mut silent_beats) = (interval_at(Instant::now() + BEAT, BEAT), 0);
        loop {
            // Boxed, so that a socket that only waits does not carry their size.
            for message in Box::pin(narthex.services().pending_messages(&mut service)).await? {
                self.send_message(&message).await?;
                if matches!(message, ToService::Rejected { .. }) {
                    return Ok(());
                }
            }
            let frame = tokio::select! {
                frame = self.0.next() => frame,
                () = service.changed() => continue,
                _ = beats.tick() => {
                    silent_beats += 1;
                    if service.is_anonymous() || silent_beats > MAX_SILENT_BEATS {
                        return Err(Error::new(Code::RequestTimeout, "the socket did not enroll, or answer a ping, in time"));
                    }
                    self.send(Message::Ping(Default::default())).await?;
                    continue;
                }
            };
            silent_beats = 0;
            narthex.services().count_frame(&mut service)?;
            match frame {
                Some(Ok(message @ (Message::Text(_) | Message::Binary(_)))) => {
                    self.0.get_mut().end_message();
                    Box::pin(self.answer(narthex, &mut service, &message.into_data())).await?;
                }
                // Such a frame may come in the middle of a message, so it does not end one.
                Some(Ok(Message::Ping(data) | Message::Pong(data))) => {
                    self.0.get_mut().discount_control_frame(data.len())
                }
                Some(Err(tungstenite::Error::Capacity(_))) => {
                    return Err(Error::new(
                        Code::TooLarge,
                        "the message is larger than 1 MiB",
                    ));
                }
                _ => return Ok(()),
            }
        }
    }

    async fn answer(
        &mut self,
        narthex: &Narthex,
        service: &mut ServiceSocket,
        json: &[u8],
    ) -> Result<()> {
        match async {
            narthex
                .services()
                .handle(service, body::parse_json(json)?)
                .await
        }
        .await
        {
            Ok(Some(reply)) => self.send_message(&reply).await,
            Ok(None) => Ok(()),
            Err(error)
                if matches!(error.code(), Code::Unauthenticated | Code::EnrollmentFailed) =>
            {
                Err(error)
            }
            Err(error) => self.refuse(&error).await,
        }
    }

    async fn refuse(&mut self, error: &Error) -> Result<()> {
        problem::log_if_ours(error);
        let Problem { code, detail, .. } = Problem::new(error.code(), error);
        self.send_message(&ToService::Error {
            code,
            message: detail,
        })
        .await
    }

    async fn send_message(&mut self, message: &ToService) -> Result<()> {
        self.send(Message::text(
            serde_json::to_string(message).map_err(Error::internal)?,
        ))
        .await
    }

    async fn send(&mut self, message: Message) -> Result<()> {
        let sent = timeout(SEND_TIMEOUT, self.0.send(message)).await;
        sent.ok()
            .and_then(Result::ok)
            .ok_or_else(|| Error::new(Code::RequestTimeout, "the socket takes no more"))
    }
}
