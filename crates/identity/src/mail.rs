//! Sends mail through the config's SMTP server.

use std::time::Duration;

use lettre::{
    AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor,
    message::{Mailbox, header::ContentType},
    transport::smtp::{
        authentication::Credentials,
        client::{Certificate, Tls, TlsParameters},
        extension::ClientId,
    },
};
use narthex_client::{Code, Email, Name};
use narthex_store::{Error, Result};
use serde::Deserialize;
use tokio::sync::{Mutex, mpsc};

use crate::{Sender, areas::Mailer, config::IdentityConfig};

const TIMEOUT: Duration = Duration::from_secs(20);
const MAX_WAITING: usize = 256;

type SendError = Box<dyn std::error::Error + Send + Sync>;

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Security {
    Starttls,
    Tls,
    None,
}

#[derive(Clone)]
pub struct Smtp {
    pub host: String,
    pub port: u16,
    pub security: Security,
    pub from: Mailbox,
    pub login: Option<Credentials>,
    /// The authorities to trust beside the system's.
    pub roots: Vec<Certificate>,
}

/// The requests for a reset link that have yet to be looked at.
pub(crate) struct Outbox {
    sender: mpsc::Sender<(Sender, Name)>,
    waiting: Mutex<mpsc::Receiver<(Sender, Name)>>,
}

impl Default for Outbox {
    fn default() -> Self {
        let (sender, waiting) = mpsc::channel(MAX_WAITING);
        Self {
            sender,
            waiting: Mutex::new(waiting),
        }
    }
}

impl Outbox {
    pub(crate) fn post(&self, sender: Sender, name: Name) -> Result<()> {
        self.sender.try_send((sender, name)).map_err(|_| {
            Error::new(
                Code::Overloaded,
                "too much mail is waiting; try again later",
            )
            .retry_in(TIMEOUT)
        })
    }
}

impl Mailer<'_> {
    /// Whether the config names a mail server.
    pub fn is_configured(self) -> bool {
        self.config().smtp.is_some()
    }

    pub(crate) async fn run(self) {
        let mut waiting = self.identity.outbox.waiting.lock().await;
        while let Some((sender, name)) = waiting.recv().await {
            if let Err(error) = self
                .identity
                .passwords()
                .mail_reset_links(&sender, &name)
                .await
            {
                tracing::warn!("no reset link was mailed: {}", error.with_cause());
            }
        }
    }

    pub(crate) async fn send(self, to: &Email, subject: &str, text: String) -> Result<()> {
        let config = self.config();
        let (smtp, host) = (smtp_of(&config)?, config.public_url.host());
        let address = to
            .as_str()
            .parse()
            .map_err(|_| Error::invalid(format!("no mail can be sent to `{to}`")))?;
        let message = Message::builder()
            .from(smtp.from.clone())
            .to(Mailbox::new(None, address))
            .subject(format!("{}: {subject}", self.config().name))
            .message_id(Some(format!(
                "<{}@{host}>",
                self.store().platform.new_id::<uuid::Uuid>()
            )))
            .header(ContentType::TEXT_PLAIN)
            .body(text)
            .map_err(Error::internal)?;
        with_timeout(async { Ok(transport(smtp, host)?.send(message).await.map(drop)?) }).await
    }

    /// Greets the mail server and signs in to it, and sends nothing.
    pub async fn probe(self) -> Result<()> {
        let config = self.config();
        let (smtp, host) = (smtp_of(&config)?, config.public_url.host());
        with_timeout(async { Ok(transport(smtp, host)?.test_connection().await.map(drop)?) }).await
    }
}

fn smtp_of(config: &IdentityConfig) -> Result<&Smtp> {
    let smtp = config.smtp.as_ref();
    smtp.ok_or_else(|| Error::internal("there is no [smtp]"))
}

/// Made for each mail, since there are few and the system's certificates take memory.
fn transport(smtp: &Smtp, own_host: &str) -> Result<AsyncSmtpTransport<Tokio1Executor>, SendError> {
    let tls = || {
        let roots = smtp.roots.iter().cloned();
        roots
            .fold(TlsParameters::builder(smtp.host.clone()), |tls, root| {
                tls.add_root_certificate(root)
            })
            .build_rustls()
    };
    let builder = AsyncSmtpTransport::<Tokio1Executor>::builder_dangerous(&smtp.host)
        .port(smtp.port)
        .hello_name(ClientId::Domain(own_host.to_owned()))
        .tls(match smtp.security {
            Security::Starttls => Tls::Required(tls()?),
            Security::Tls => Tls::Wrapper(tls()?),
            Security::None => Tls::None,
        });
    Ok(smtp
        .login
        .iter()
        .cloned()
        .fold(builder, |builder, login| builder.credentials(login))
        .build())
}

async fn with_timeout(work: impl Future<Output = Result<(), SendError>>) -> Result<()> {
    let outcome = tokio::time::timeout(TIMEOUT, work).await;
    outcome
        .unwrap_or_else(|_| Err(format!("no answer within {TIMEOUT:?}").into()))
        .map_err(|cause| {
            Error::new(
                Code::UpstreamUnavailable,
                "the mail server did not take the message",
            )
            .caused_by(cause)
        })
}
