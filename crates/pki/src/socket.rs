//! The rules of a service's socket: who may send what, and who hears what.

use std::{collections::BTreeMap, sync::atomic::Ordering, time::Duration};

use narthex_client::{
    Capability, Code, FromService, Name, Secret, Service, ServiceId, ServiceStatus, Timestamp,
    ToService,
};
use narthex_guard::internal::ShownCertificate;
use narthex_identity::{Actor, Caller, Sender, actor::PrincipalId};
use narthex_store::{
    Error, Result,
    changes::Stamp,
    db::{Conn, Lock},
    if_authentic,
    limit::{self, Slot},
    secrets::{Digest, SecretKind},
};
use tokio::sync::watch;

use crate::Services;

const MAX_MESSAGES: u32 = 30;
const MESSAGE_WINDOW: Duration = Duration::from_secs(10);

/// One open socket. Its credential is checked again with each message and each change.
pub struct ServiceSocket {
    sender: Sender,
    state: SocketState,
    changes: watch::Receiver<()>,
    /// When the current window began, and the messages in it.
    window: (Duration, u32),
    slot: Slot,
    generation: u64,
}

enum SocketState {
    Anonymous,
    Enrolled {
        service: ServiceId,
        secret: Digest,
        sent: Option<SentStatus>,
    },
    Certified {
        shown: ShownCertificate,
        sent: Option<SentSettings>,
    },
}

/// What a service with its secret has last been told.
struct SentStatus {
    status: ServiceStatus,
    stamp: Stamp,
    /// A service that waits too long is forgotten, and no change says so.
    look_again_at: Timestamp,
}

/// What a service with a certificate has last been told.
struct SentSettings {
    settings: (Name, u32),
    authorities: Digest,
    credentials: Vec<(Capability, Digest)>,
}

impl ServiceSocket {
    /// Whether it has neither enrolled nor shown a credential.
    pub fn is_anonymous(&self) -> bool {
        matches!(self.state, SocketState::Anonymous)
    }

    /// Waits for a change that may bring [`Services::pending_messages`].
    pub async fn changed(&mut self) {
        // The sender lives as long as the store.
        let _ = self.changes.changed().await;
    }
}

impl Services<'_> {
    /// Admits a socket. With `service`, a credential of another looks just like an unknown one.
    pub async fn open_socket(
        self,
        sender: Sender,
        certificate: Option<ShownCertificate>,
        secret: Option<&str>,
        service: Option<ServiceId>,
    ) -> Result<ServiceSocket> {
        let changes = self.store().versions.watch_services();
        let generation = self.state.generation.load(Ordering::SeqCst);
        let (state, own) = self.state_of(certificate, secret).await?;
        if service
            .zip(own)
            .is_some_and(|(named, (own, _))| named != own)
        {
            return Err(unknown_secret());
        }
        let slot = self.slot_for(&sender, own.map(|(_, status)| status))?;
        Ok(ServiceSocket {
            sender,
            state,
            changes,
            window: (self.store().platform.elapsed(), 0),
            slot,
            generation,
        })
    }

    /// Counts a frame of any kind, and fails if the socket is to close for sending too many.
    pub fn count_frame(self, socket: &mut ServiceSocket) -> Result<()> {
        let now = self.store().platform.elapsed();
        socket.window = match socket.window {
            (start, count) if now - start < MESSAGE_WINDOW => (start, count + 1),
            _ => (now, 1),
        };
        if socket.window.1 > MAX_MESSAGES {
            return Err(Error::new(
                Code::Throttled,
                format!("more than {MAX_MESSAGES} messages came within {MESSAGE_WINDOW:?}"),
            ));
        }
        Ok(())
    }

    /// Acts on a message, and gives the reply if it has one of its own.
    pub async fn handle(
        self,
        socket: &mut ServiceSocket,
        message: FromService,
    ) -> Result<Option<ToService>> {
        let sender = &socket.sender;
        let reply = match (&socket.state, message) {
            (SocketState::Anonymous, FromService::Enroll(request)) => {
                let (service, enrollment_secret) = self.enroll(sender, request).await?;
                socket.slot = self.slot_for(sender, Some(service.status))?;
                socket.state = SocketState::Enrolled {
                    service: service.id,
                    secret: Digest::of(enrollment_secret.expose()),
                    sent: None,
                };
                ToService::Enrolled {
                    service_id: service.id,
                    enrollment_secret,
                    status: service.status,
                }
            }
            (
                &SocketState::Enrolled {
                    service, secret, ..
                },
                FromService::RequestCertificate { csr_pem },
            ) => {
                let entitled =
                    async |conn: &mut Conn| match self.holder_of(conn, secret).await?.status {
                        ServiceStatus::Approved => Ok(()),
                        _ => Err(Error::new(
                            Code::Forbidden,
                            "this service has not been approved",
                        )),
                    };
                entitled(&mut self.store().db.read()).await?;
                let principal = self
                    .identity
                    .principal(PrincipalId::Service(service))
                    .await?
                    .ok_or_else(unknown_secret)?;
                self.authorities()
                    .certify(
                        service,
                        &csr_pem,
                        sender
                            .event("service.certify")
                            .by(principal.author())
                            .on(service),
                        entitled,
                    )
                    .await?
            }
            (
                SocketState::Certified { shown, .. },
                message @ (FromService::Ping
                | FromService::RenewCertificate { .. }
                | FromService::RequestCaRotation),
            ) => {
                let caller = Caller::new(
                    self.identity.authenticator().certificate(shown).await?,
                    sender.clone(),
                );
                return self.serve(caller, message).await;
            }
            (SocketState::Anonymous, _) => {
                return Err(out_of_place(
                    "no certificate or enrollment secret reached Narthex, so only `enroll` may be sent",
                ));
            }
            (SocketState::Enrolled { .. }, _) => {
                return Err(out_of_place(
                    "with the enrollment secret, only `request_certificate` may be sent",
                ));
            }
            (SocketState::Certified { .. }, _) => {
                return Err(out_of_place(
                    "this service has a certificate; send `renew_certificate` or `ping`",
                ));
            }
        };
        Ok(Some(reply))
    }

    /// What the socket has yet to hear. If this fails, the socket must close.
    pub async fn pending_messages(self, socket: &mut ServiceSocket) -> Result<Vec<ToService>> {
        if self.state.generation.load(Ordering::SeqCst) != socket.generation {
            return Err(Error::new(
                Code::Overloaded,
                "this node is stopping, or trusts other proxies now",
            ));
        }
        self.store().ensure_current()?;
        match &mut socket.state {
            SocketState::Anonymous => Ok(Vec::new()),
            SocketState::Enrolled {
                sent: Some(sent), ..
            } if self.store().versions.is_current(&sent.stamp)
                && self.store().platform.now() < sent.look_again_at =>
            {
                Ok(Vec::new())
            }
            SocketState::Enrolled {
                service,
                secret,
                sent,
            } => {
                let (service_id, stamp) = (
                    *service,
                    self.store()
                        .versions
                        .stamp(self.store().versions.now(), [(*service).into()]),
                );
                let status = self
                    .holder_of(&mut self.store().db.read(), *secret)
                    .await?
                    .status;
                let look_again_at = self.store().platform.now() + Duration::from_secs(60 * 60);
                Ok(
                    match (
                        sent.replace(SentStatus {
                            status,
                            stamp,
                            look_again_at,
                        }),
                        status,
                    ) {
                        (Some(before), _) if before.status == status => Vec::new(),
                        (_, ServiceStatus::Pending | ServiceStatus::Unknown) => Vec::new(),
                        (_, ServiceStatus::Approved) => vec![ToService::Approved { service_id }],
                        (_, ServiceStatus::Rejected) => vec![ToService::Rejected { service_id }],
                    },
                )
            }
            SocketState::Certified { shown, sent } => {
                self.pending_for_certified(&socket.sender, shown, sent)
                    .await
            }
        }
    }

    fn slot_for(self, sender: &Sender, status: Option<ServiceStatus>) -> Result<Slot> {
        let slot = match status {
            Some(ServiceStatus::Approved) => self.state.approved.enter(sender.address),
            Some(_) => self.state.waiting.enter(limit::network(sender.address)),
            None => self.state.anonymous.enter(limit::network(sender.address)),
        };
        slot.ok_or_else(|| {
            Error::new(Code::Overloaded, "too many sockets are open").retry_in(MESSAGE_WINDOW)
        })
    }

    async fn state_of(
        self,
        certificate: Option<ShownCertificate>,
        secret: Option<&str>,
    ) -> Result<(SocketState, Option<(ServiceId, ServiceStatus)>)> {
        if let Some(shown) = certificate {
            // One that has lapsed unused does not stand in the way of the secret.
            let actor = self.identity.authenticator().certificate(&shown).await;
            if let Some(actor) = if secret.is_some() {
                if_authentic(actor)?
            } else {
                Some(actor?)
            } {
                return Ok((
                    SocketState::Certified { shown, sent: None },
                    Some((service_of(&actor)?.id, ServiceStatus::Approved)),
                ));
            }
        }
        let Some(secret) = secret else {
            return Ok((SocketState::Anonymous, None));
        };
        let secret = SecretKind::EnrollmentSecret
            .digest(secret)
            .ok_or_else(unknown_secret)?;
        let Service {
            id: service,
            status,
            ..
        } = self.holder_of(&mut self.store().db.read(), secret).await?;
        Ok((
            SocketState::Enrolled {
                service,
                secret,
                sent: None,
            },
            Some((service, status)),
        ))
    }

    async fn holder_of(self, conn: &mut Conn, secret: Digest) -> Result<Service> {
        self.enrolled_with(conn, secret)
            .await?
            .ok_or_else(unknown_secret)
    }

    async fn serve(self, caller: Caller, message: FromService) -> Result<Option<ToService>> {
        match message {
            FromService::RenewCertificate { csr_pem } => {
                let service = service_of(&caller.actor)?.id;
                let entitled =
                    async |_: &mut Conn| self.identity.ensure_still_allowed(&caller.actor).await;
                self.authorities()
                    .certify(
                        service,
                        &csr_pem,
                        caller.event("service.renew").on(service),
                        entitled,
                    )
                    .await
                    .map(Some)
            }
            FromService::RequestCaRotation => self
                .authorities()
                .rotate(&self.identity.permit(caller, ()).await?)
                .await
                .map(|_| None),
            _ => Ok(Some(ToService::Pong)),
        }
    }

    async fn pending_for_certified(
        self,
        sender: &Sender,
        shown: &ShownCertificate,
        sent: &mut Option<SentSettings>,
    ) -> Result<Vec<ToService>> {
        let (actor, bundle) = (
            self.identity.authenticator().certificate(shown).await?,
            self.authorities().bundle().await?,
        );
        let service = service_of(&actor)?;
        // A proxy would see them, and could ask for them in any service's name.
        let is_direct = matches!(shown, ShownCertificate::Direct(_));
        let mut credentials = self.config().credentials.clone();
        credentials.retain(|capability, _| {
            is_direct && service.project.is_none() && service.capabilities.contains(capability)
        });
        let now = SentSettings {
            settings: (service.name.clone(), service.ping_interval),
            authorities: bundle.digest,
            credentials: (credentials.iter())
                .map(|(name, secret)| (name.clone(), Digest::of(secret.expose())))
                .collect(),
        };
        let mut messages = Vec::new();
        if sent
            .as_ref()
            .is_none_or(|sent| sent.settings != now.settings)
        {
            let (name, ping_interval) = now.settings.clone();
            messages.push(ToService::ServiceSettings {
                service_id: service.id,
                name,
                ping_interval,
                ca_bundle_pem: bundle.pem.clone(),
            });
        }
        if sent
            .as_ref()
            .is_some_and(|sent| sent.authorities != now.authorities)
        {
            messages.push(ToService::CaBundleUpdated {
                ca_bundle_pem: bundle.pem.clone(),
            });
        }
        if !credentials.is_empty()
            && sent
                .as_ref()
                .is_none_or(|sent| sent.credentials != now.credentials)
        {
            let caller = Caller::new(actor.clone(), sender.clone());
            messages.push(self.deliver_credentials(&caller, credentials).await?);
        }
        *sent = Some(now);
        Ok(messages)
    }

    /// The delivery is in the audit log before it is on the wire.
    async fn deliver_credentials(
        self,
        caller: &Caller,
        credentials: BTreeMap<Capability, Secret>,
    ) -> Result<ToService> {
        let service = service_of(&caller.actor)?;
        let names: Vec<_> = credentials
            .keys()
            .map(|capability| capability.as_str())
            .collect();
        let event = caller
            .event("service.credentials")
            .on(service.id)
            .detail(names.join(" "));
        self.identity
            .commit(
                self.store()
                    .begin(Lock::on(service.id), Some(event))
                    .await?,
            )
            .await?;
        Ok(ToService::ServiceCredentials { credentials })
    }
}

fn service_of(actor: &Actor) -> Result<&Service> {
    actor
        .auth
        .principal
        .service()
        .ok_or_else(|| Error::internal("a certificate is no service's"))
}

fn unknown_secret() -> Error {
    Error::unauthenticated(
        "the service is unknown or was removed, or its enrollment secret is spent",
    )
}

fn out_of_place(detail: &str) -> Error {
    Error::new(Code::Forbidden, detail)
}
