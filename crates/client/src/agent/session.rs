//! One connection to the server. What the agent says follows from its folder and from what it hears.

use std::time::Duration;

use futures_util::{SinkExt, StreamExt};
use tokio::time::{Instant, timeout};
use tokio_tungstenite::tungstenite::Message;

use super::{
    Agent, AgentError, Event, Stop,
    connect::{ConnectError, Server, Socket},
    folder::{Enrollment, Folder},
};
use crate::{Code, Enroll, FromService, ServiceStatus, ToService};

/// How often the time of day is looked at. A timer would stand still while the machine sleeps.
const TICK: Duration = Duration::from_secs(1);
/// Until the server says otherwise.
const PING_INTERVAL: Duration = Duration::from_secs(30);

pub(super) struct Session<'a> {
    agent: &'a Agent,
    folder: Folder,
    has_met_server: bool,
    /// With a clock that is far ahead, each new certificate is due at once.
    no_renewal_before: Option<Instant>,
}

/// What the server takes the agent for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Unknown,
    Approved,
    Certified,
}

struct Connection {
    socket: Socket,
    standing: Status,
    awaits_certificate: bool,
    ping_interval: Duration,
    pinged: Instant,
    heard: Instant,
}

impl<'a> Session<'a> {
    pub(super) fn new(agent: &'a Agent, folder: Folder) -> Self {
        Self {
            agent,
            folder,
            has_met_server: false,
            no_renewal_before: None,
        }
    }

    pub(super) fn holds_valid_certificate(&self) -> Result<bool, AgentError> {
        Ok(self
            .folder
            .certificate()?
            .is_some_and(|held| held.not_after > self.agent.clock.now()))
    }

    /// Connects, and does what there is to do. Says whether the agent is done, or is to connect anew.
    pub(super) async fn hold(
        &mut self,
        server: &Server,
        tell: &mut impl AsyncFnMut(Event),
    ) -> Result<bool, Stop> {
        if let Some(held) = self
            .folder
            .certificate()?
            .filter(|_| self.folder.is_unannounced())
        {
            tell(Event::Certified {
                service_id: held.service_id,
                not_after: held.not_after,
            })
            .await;
            self.folder.note_announced()?;
        }
        let Some(mut line) = self.connect(server, tell).await? else {
            return Ok(false);
        };
        let due_at = self.folder.certificate()?.map(|held| held.due_at);
        loop {
            if let Some(message) = line.next().await?
                && self.hear(&mut line, message, tell).await?
            {
                return Ok(false);
            }
            let rested = self
                .no_renewal_before
                .is_none_or(|end| Instant::now() >= end);
            let due = due_at.is_none_or(|at| at <= self.agent.clock.now() && rested);
            match line.standing {
                Status::Unknown => {}
                _ if line.awaits_certificate => {}
                standing if due => {
                    let csr_pem = self.folder.signing_request()?;
                    line.awaits_certificate = true;
                    line.send(&match standing {
                        Status::Certified => FromService::RenewCertificate { csr_pem },
                        _ => FromService::RequestCertificate { csr_pem },
                    })
                    .await?;
                }
                // The secrets follow the greeting, and the reply to a ping follows those.
                Status::Certified if self.agent.once => {
                    return self.finish(&mut line, tell).await;
                }
                _ if self.agent.once => return Ok(true),
                _ => {}
            }
        }
    }

    /// `None` if the service's certificate has lapsed, and it is to enroll anew.
    async fn connect(
        &mut self,
        server: &Server,
        tell: &mut impl AsyncFnMut(Event),
    ) -> Result<Option<Connection>, Stop> {
        let (folder, held) = (&self.folder, self.folder.certificate()?);
        let is_to_begin = match folder.enrollment()? {
            Some(Enrollment::Answered { with_token, .. }) => {
                !with_token && self.agent.token.is_some()
            }
            begun => begun.is_none(),
        };
        if held.is_none() && is_to_begin {
            folder.begin_enrollment()?;
        }
        let enrollment = folder.enrollment()?;
        let lapsed = held
            .as_ref()
            .is_some_and(|held| held.not_after <= self.agent.clock.now());
        let secret = match &enrollment {
            Some(Enrollment::Answered {
                enrollment_secret, ..
            }) => Some(enrollment_secret),
            _ => None,
        };
        // A proxy would turn away one that lapsed unused, though the secret is still good.
        let identity = held
            .as_ref()
            .filter(|_| !lapsed || secret.is_none())
            .map(|held| (held.der.clone(), folder.private_key()));
        let socket = match server.connect(identity, secret).await {
            Ok(socket) => socket,
            // A service that an admin removed must not come back by waiting for its certificate to end.
            Err(ConnectError::Refused(_) | ConnectError::TurnedAway(_))
                if lapsed && !folder.was_refused() =>
            {
                tell(Event::Interrupted(
                    "the certificate has expired, so the machine enrolls anew".to_owned(),
                ))
                .await;
                return Ok(folder.begin_enrollment().map(|()| None)?);
            }
            Err(ConnectError::Refused(cause)) => {
                return Err(folder
                    .note_refused(true)
                    .map_or_else(Stop::from, |()| refused(&cause)));
            }
            // At first it is most likely a wrong setting; later, a server that someone is mending.
            Err(ConnectError::Misdirected(cause) | ConnectError::TurnedAway(cause))
                if self.agent.once || (!self.has_met_server && held.is_none()) =>
            {
                return Err(AgentError(cause).into());
            }
            Err(ConnectError::TurnedAway(cause)) => {
                folder.note_refused(true)?;
                return Err(Stop::ForNow(cause));
            }
            Err(ConnectError::Unreachable(cause) | ConnectError::Misdirected(cause)) => {
                return Err(Stop::ForNow(cause));
            }
        };
        folder.note_refused(false)?;
        self.has_met_server = true;
        let now = Instant::now();
        let mut line = Connection {
            socket,
            standing: Status::Unknown,
            awaits_certificate: false,
            ping_interval: PING_INTERVAL,
            pinged: now,
            heard: now,
        };
        match enrollment {
            Some(Enrollment::Begun { idempotency_key }) => {
                line.send(&FromService::Enroll(Enroll {
                    hostname: gethostname::gethostname()
                        .to_string_lossy()
                        .parse()
                        .map_err(|why| AgentError(format!("the host name: {why}")))?,
                    friendly_name: self.agent.name.clone(),
                    capabilities: self.agent.capabilities.clone(),
                    enrollment_token: self.agent.token.clone(),
                    idempotency_key: Some(idempotency_key),
                }))
                .await?
            }
            Some(Enrollment::Answered { service_id, .. }) if held.is_none() => {
                tell(Event::Waiting(service_id)).await
            }
            Some(Enrollment::Answered { .. }) => {}
            // If the certificate did not reach the server, this is refused, and says so.
            None => line.send(&FromService::Ping).await?,
        }
        Ok(Some(line))
    }

    /// Says whether there is a new certificate to connect with.
    async fn hear(
        &mut self,
        line: &mut Connection,
        message: ToService,
        tell: &mut impl AsyncFnMut(Event),
    ) -> Result<bool, Stop> {
        match message {
            ToService::Enrolled {
                service_id,
                enrollment_secret,
                status,
            } => {
                self.folder.keep_enrollment(&Enrollment::Answered {
                    service_id,
                    enrollment_secret,
                    with_token: self.agent.token.is_some(),
                })?;
                if matches!(status, ServiceStatus::Pending | ServiceStatus::Unknown) {
                    tell(Event::Waiting(service_id)).await;
                }
            }
            ToService::Approved { .. } => line.standing = Status::Approved,
            ToService::Rejected { service_id } => {
                return Err(
                    AgentError(format!("an admin rejected the service {service_id}")).into(),
                );
            }
            ToService::Certificate {
                cert_pem,
                ca_bundle_pem,
                ..
            } => {
                self.folder.keep_certificate(&cert_pem, &ca_bundle_pem)?;
                let due = self
                    .folder
                    .certificate()?
                    .filter(|held| held.due_at <= self.agent.clock.now());
                self.no_renewal_before =
                    due.map(|held| Instant::now() + held.not_after.since(held.due_at) / 2);
                return Ok(true);
            }
            ToService::ServiceSettings {
                service_id,
                ping_interval,
                ca_bundle_pem,
                ..
            } => {
                self.folder.keep_bundle(&ca_bundle_pem)?;
                self.folder.end_enrollment()?;
                line.ping_interval = Duration::from_secs(ping_interval.into());
                if std::mem::replace(&mut line.standing, Status::Certified) != Status::Certified {
                    tell(Event::Connected(service_id)).await;
                }
            }
            ToService::ServiceCredentials { credentials } => {
                tell(Event::Credentials(credentials)).await
            }
            ToService::CaBundleUpdated { ca_bundle_pem } => {
                self.folder.keep_bundle(&ca_bundle_pem)?
            }
            ToService::Pong | ToService::Unknown => {}
            ToService::Error {
                code: Code::EnrollmentFailed | Code::InvalidInput,
                message,
            } => return Err(AgentError(format!("the server refused: {message}")).into()),
            // If it was for the credential, the next connection is refused, and that settles it.
            ToService::Error { message, .. } => return Err(Stop::ForNow(message)),
        }
        Ok(false)
    }

    async fn finish(
        &mut self,
        line: &mut Connection,
        tell: &mut impl AsyncFnMut(Event),
    ) -> Result<bool, Stop> {
        line.send(&FromService::Ping).await?;
        loop {
            match line.next().await? {
                Some(ToService::Pong) => return Ok(true),
                Some(message) => drop(self.hear(line, message, tell).await?),
                None => {}
            }
        }
    }
}

impl Connection {
    /// The next message, if one comes within a tick. One that cannot be read is passed over.
    async fn next(&mut self) -> Result<Option<ToService>, Stop> {
        if self.standing == Status::Certified && self.pinged.elapsed() >= self.ping_interval {
            self.pinged = Instant::now();
            self.send(&FromService::Ping).await?;
        }
        let Ok(frame) = timeout(TICK, self.socket.next()).await else {
            let silent = self.heard.elapsed() > 3 * self.ping_interval;
            return if silent {
                Err(Stop::ForNow("the server has gone silent".to_owned()))
            } else {
                Ok(None)
            };
        };
        self.heard = Instant::now();
        match frame.transpose().map_err(lost)? {
            Some(Message::Text(json)) => Ok(serde_json::from_str(&json).ok()),
            Some(Message::Close(_)) | None => Err(Stop::ForNow("the server hung up".to_owned())),
            Some(_) => Ok(None),
        }
    }

    async fn send(&mut self, message: &FromService) -> Result<(), Stop> {
        let json = serde_json::to_string(message).map_err(lost)?;
        self.socket.send(Message::text(json)).await.map_err(lost)
    }
}

fn lost(cause: impl std::fmt::Display) -> Stop {
    Stop::ForNow(format!("the connection was lost: {cause}"))
}

fn refused(cause: &str) -> Stop {
    AgentError(format!(
        "the server refused: {cause}; to enroll anew, empty the agent's folder"
    ))
    .into()
}
