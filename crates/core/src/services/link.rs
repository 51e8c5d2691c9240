//! The rules of a service's socket: who may send what, and who hears what.

use std::{collections::BTreeMap, sync::atomic::Ordering, time::Duration};

use narthex_client::{
    Code, FromService, Name, Service, ServiceId, ServiceStatus, Timestamp, ToService,
};
use tokio::sync::watch;

use crate::{
    Actor, Caller, Error, Narthex, Result, Sender, ShownCertificate,
    actor::Who,
    changes::Stamp,
    crowd::{self, Seat},
    db::{Conn, Lock},
    if_authentic,
    secrets::{Digest, Kind},
};

const MAX_MESSAGES: u32 = 30;
const MESSAGE_WINDOW: Duration = Duration::from_secs(10);

/// One open socket. Its credential is checked again with each message and each change.
pub struct Link {
    sender: Sender,
    level: Level,
    changes: watch::Receiver<()>,
    /// When the current window began, and the messages in it.
    window: (Duration, u32),
    place: Seat,
}

enum Level {
    Anonymous,
    Enrolled {
        service: ServiceId,
        secret: Digest,
        told: Option<Verdict>,
    },
    Certified {
        shown: ShownCertificate,
        told: Option<Told>,
    },
}

/// What a service with its secret has last been told.
struct Verdict {
    status: ServiceStatus,
    stamp: Stamp,
    /// A service that waits too long is forgotten, and no change says so.
    look_again_at: Timestamp,
}

/// What a service with a certificate has last been told.
struct Told {
    settings: (Name, u32),
    authorities: Digest,
}

impl Link {
    /// Whether it has neither enrolled nor shown a credential.
    pub fn is_anonymous(&self) -> bool {
        matches!(self.level, Level::Anonymous)
    }

    /// Waits for a change that may bring [`Narthex::news`].
    pub async fn changed(&mut self) {
        // The sender lives as long as the Narthex that every link is used with.
        let _ = self.changes.changed().await;
    }
}

impl Narthex {
    /// Admits a socket. With `service`, a credential of another looks just like an unknown one.
    pub async fn open_link(
        &self,
        sender: Sender,
        certificate: Option<ShownCertificate>,
        secret: Option<&str>,
        service: Option<ServiceId>,
    ) -> Result<Link> {
        let changes = self.versions.watch_services();
        let (level, own) = self.level_of(certificate, secret).await?;
        if service
            .zip(own)
            .is_some_and(|(named, (own, _))| named != own)
        {
            return Err(unknown_secret());
        }
        let place = self.place_for(&sender, own.map(|(_, status)| status))?;
        Ok(Link {
            sender,
            level,
            changes,
            window: (self.world.elapsed(), 0),
            place,
        })
    }

    /// Counts a frame of any kind, and fails if the socket is to close for sending too many.
    pub fn count_frame(&self, link: &mut Link) -> Result<()> {
        let now = self.world.elapsed();
        link.window = match link.window {
            (start, count) if now - start < MESSAGE_WINDOW => (start, count + 1),
            _ => (now, 1),
        };
        if link.window.1 > MAX_MESSAGES {
            return Err(Error::new(
                Code::Throttled,
                format!("more than {MAX_MESSAGES} messages came within {MESSAGE_WINDOW:?}"),
            ));
        }
        Ok(())
    }

    /// Acts on a message, and gives the reply if it has one of its own.
    pub async fn act_on(&self, link: &mut Link, message: FromService) -> Result<Option<ToService>> {
        let sender = &link.sender;
        let reply = match (&link.level, message) {
            (Level::Anonymous, FromService::Enroll(request)) => {
                let (service, enrollment_secret) = self.enroll(sender, request).await?;
                link.place = self.place_for(sender, Some(service.status))?;
                link.level = Level::Enrolled {
                    service: service.id,
                    secret: Digest::of(enrollment_secret.expose()),
                    told: None,
                };
                ToService::Enrolled {
                    service_id: service.id,
                    enrollment_secret,
                    status: service.status,
                }
            }
            (
                &Level::Enrolled {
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
                entitled(&mut self.db.read()).await?;
                let principal = self
                    .principal(Who::Service(service))
                    .await?
                    .ok_or_else(unknown_secret)?;
                self.certify(
                    service,
                    &csr_pem,
                    sender.event("service.certify").by(&principal).on(service),
                    entitled,
                )
                .await?
            }
            (
                Level::Certified { shown, .. },
                message @ (FromService::Ping
                | FromService::RenewCertificate { .. }
                | FromService::RequestCaRotation),
            ) => {
                let caller =
                    Caller::new(self.authenticate_certificate(shown).await?, sender.clone());
                return self.serve(caller, message).await;
            }
            (Level::Anonymous, _) => {
                return Err(out_of_place(
                    "no certificate or enrollment secret reached Narthex, so only `enroll` may be sent",
                ));
            }
            (Level::Enrolled { .. }, _) => {
                return Err(out_of_place(
                    "with the enrollment secret, only `request_certificate` may be sent",
                ));
            }
            (Level::Certified { .. }, _) => {
                return Err(out_of_place(
                    "this service has a certificate; send `renew_certificate` or `ping`",
                ));
            }
        };
        Ok(Some(reply))
    }

    /// What the socket has yet to hear. If this fails, the socket must close.
    pub async fn news(&self, link: &mut Link) -> Result<Vec<ToService>> {
        if self.services.closing.load(Ordering::SeqCst) {
            return Err(Error::new(Code::Overloaded, "this node is stopping"));
        }
        self.ensure_current()?;
        match &mut link.level {
            Level::Anonymous => Ok(Vec::new()),
            Level::Enrolled {
                told: Some(told), ..
            } if self.versions.is_current(&told.stamp) && self.world.now() < told.look_again_at => {
                Ok(Vec::new())
            }
            Level::Enrolled {
                service,
                secret,
                told,
            } => {
                let (service_id, stamp) = (
                    *service,
                    self.versions
                        .stamp(self.versions.now(), [(*service).into()]),
                );
                let status = self.holder_of(&mut self.db.read(), *secret).await?.status;
                let look_again_at = self.world.now() + Duration::from_secs(60 * 60);
                Ok(
                    match (
                        told.replace(Verdict {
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
            Level::Certified { shown, told } => {
                self.news_of_certified(&link.sender, shown, told).await
            }
        }
    }

    fn place_for(&self, sender: &Sender, status: Option<ServiceStatus>) -> Result<Seat> {
        let place = match status {
            Some(ServiceStatus::Approved) => self.services.approved.enter(sender.address),
            Some(_) => self.services.waiting.enter(crowd::network(sender.address)),
            None => self
                .services
                .anonymous
                .enter(crowd::network(sender.address)),
        };
        place.ok_or_else(|| {
            Error::new(Code::Overloaded, "too many sockets are open").retry_in(MESSAGE_WINDOW)
        })
    }

    async fn level_of(
        &self,
        certificate: Option<ShownCertificate>,
        secret: Option<&str>,
    ) -> Result<(Level, Option<(ServiceId, ServiceStatus)>)> {
        if let Some(shown) = certificate {
            // One that has lapsed unused does not stand in the way of the secret.
            let actor = self.authenticate_certificate(&shown).await;
            if let Some(actor) = if secret.is_some() {
                if_authentic(actor)?
            } else {
                Some(actor?)
            } {
                return Ok((
                    Level::Certified { shown, told: None },
                    Some((service_of(&actor)?.id, ServiceStatus::Approved)),
                ));
            }
        }
        let Some(secret) = secret else {
            return Ok((Level::Anonymous, None));
        };
        let secret = Kind::EnrollmentSecret
            .digest(secret)
            .ok_or_else(unknown_secret)?;
        let Service {
            id: service,
            status,
            ..
        } = self.holder_of(&mut self.db.read(), secret).await?;
        Ok((
            Level::Enrolled {
                service,
                secret,
                told: None,
            },
            Some((service, status)),
        ))
    }

    async fn holder_of(&self, conn: &mut Conn, secret: Digest) -> Result<Service> {
        self.enrolled_with(conn, secret)
            .await?
            .ok_or_else(unknown_secret)
    }

    async fn serve(&self, caller: Caller, message: FromService) -> Result<Option<ToService>> {
        match message {
            FromService::RenewCertificate { csr_pem } => {
                let service = service_of(&caller.actor)?.id;
                let entitled = async |_: &mut Conn| self.ensure_standing(&caller.actor).await;
                self.certify(
                    service,
                    &csr_pem,
                    caller.event("service.renew").on(service),
                    entitled,
                )
                .await
                .map(Some)
            }
            FromService::RequestCaRotation => self
                .rotate_authority(&self.permit(caller, ()).await?)
                .await
                .map(|_| None),
            _ => Ok(Some(ToService::Pong)),
        }
    }

    async fn news_of_certified(
        &self,
        sender: &Sender,
        shown: &ShownCertificate,
        told: &mut Option<Told>,
    ) -> Result<Vec<ToService>> {
        let (actor, bundle) = (
            self.authenticate_certificate(shown).await?,
            self.bundle().await?,
        );
        let service = service_of(&actor)?;
        let now = Told {
            settings: (service.name.clone(), service.ping_interval),
            authorities: bundle.digest,
        };
        let mut news = Vec::new();
        if told
            .as_ref()
            .is_none_or(|told| told.settings != now.settings)
        {
            let (name, ping_interval) = now.settings.clone();
            news.push(ToService::ServiceSettings {
                service_id: service.id,
                name,
                ping_interval,
                ca_bundle_pem: bundle.pem.clone(),
            });
        }
        match told.replace(now) {
            Some(before) if before.authorities != bundle.digest => {
                news.push(ToService::CaBundleUpdated {
                    ca_bundle_pem: bundle.pem.clone(),
                })
            }
            // A proxy would see them, and could ask for them in any service's name.
            None if matches!(shown, ShownCertificate::Direct(_)) => news.extend(
                self.deliver_credentials(&Caller::new(actor.clone(), sender.clone()))
                    .await?,
            ),
            _ => {}
        }
        Ok(news)
    }

    /// The delivery is in the audit log before it is on the wire.
    async fn deliver_credentials(&self, caller: &Caller) -> Result<Option<ToService>> {
        let service = service_of(&caller.actor)?;
        let mut credentials: BTreeMap<_, _> = self.config.services.credentials.clone();
        credentials.retain(|capability, _| {
            service.project.is_none() && service.capabilities.contains(capability)
        });
        if credentials.is_empty() {
            return Ok(None);
        }
        let names: Vec<_> = credentials
            .keys()
            .map(|capability| capability.as_str())
            .collect();
        let event = caller
            .event("service.credentials")
            .on(service.id)
            .detail(names.join(" "));
        self.conclude(self.begin(Lock::on(service.id), Some(event)).await?)
            .await?;
        Ok(Some(ToService::ServiceCredentials { credentials }))
    }
}

fn service_of(actor: &Actor) -> Result<&Service> {
    actor
        .facts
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
