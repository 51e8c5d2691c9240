//! How a machine becomes a service.

use std::time::Duration;

use narthex_client::{
    Capability, Code, Enroll, EnrollmentToken, Secret, Service, ServiceId, ServiceStatus, Timestamp,
};
use narthex_identity::{
    Sender,
    access::grants::{self, Grantee},
    throttle::Attempt,
};
use narthex_policy::Slug;
use narthex_store::{
    Error, Result, Tx,
    db::{Conn, query},
    limit,
    secrets::{Digest, SecretKind, mac},
};

use crate::{Services, enrollment_tokens, has};

/// How long a service that is waiting, or was rejected, is remembered.
pub(crate) const UNAPPROVED_LIFETIME: Duration = Duration::from_secs(30 * 24 * 60 * 60);
const MAX_PENDING: i64 = 10_000;
const MAX_PENDING_OF_A_NETWORK: i64 = 250;
/// How many one address may leave waiting in five minutes.
const RATE_LIMIT: i64 = 100;
const MAX_CAPABILITIES: usize = 32;
const MIN_KEY_BYTES: usize = 32;
const DEFAULT_PING_SECONDS: u32 = 30;

impl Services<'_> {
    /// The service, and its enrollment secret.
    pub(super) async fn enroll(
        self,
        sender: &Sender,
        mut request: Enroll,
    ) -> Result<(Service, Secret)> {
        check_capabilities(&request.capabilities)?;
        request.capabilities.sort_unstable();
        request.capabilities.dedup();
        if let Some(guarded) = request
            .capabilities
            .iter()
            .find(|capability| capability.needs_system_service())
            && !is_system(&request)
        {
            return Err(failed(format!(
                "the capability `{guarded}` requires `system_service`"
            )));
        }
        let secret = match request.idempotency_key.as_ref().map(Secret::expose) {
            None => SecretKind::EnrollmentSecret.generate(&self.store().platform),
            Some(key) if key.len() >= MIN_KEY_BYTES => {
                // With the token, so that a badly chosen key alone gets no approved service.
                let token = request.enrollment_token.as_ref().map_or("", Secret::expose);
                SecretKind::EnrollmentSecret
                    .encode(mac(key.as_bytes(), token.as_bytes()).as_bytes())
            }
            Some(_) => {
                return Err(Error::invalid(
                    "idempotency_key: expected 32 random characters or more",
                ));
            }
        };
        let digest = Digest::of(secret.expose());
        let service = match (
            self.enrolled_with(&mut self.store().db.read(), digest)
                .await?,
            &request.enrollment_token,
        ) {
            (Some(earlier), _) => earlier,
            (None, Some(token)) => {
                self.enroll_with_token(sender, &request, token, digest)
                    .await?
            }
            (None, None) => self.enroll_to_wait(sender, &request, digest).await?,
        };
        Ok((service, secret))
    }

    /// The service whose enrollment secret has this digest.
    pub(super) async fn enrolled_with(
        self,
        conn: &mut Conn,
        secret: Digest,
    ) -> Result<Option<Service>> {
        let select = query!(
            "SELECT * FROM services WHERE secret_hash = $1 AND (expires_at IS NULL OR expires_at > $2)",
            secret,
            self.store().platform.now()
        );
        select.optional(conn).await
    }

    async fn enroll_to_wait(
        self,
        sender: &Sender,
        request: &Enroll,
        secret: Digest,
    ) -> Result<Service> {
        let mut tx = self
            .identity
            .throttle()
            .begin_rate_limited("waiting services", RATE_LIMIT, sender.address)
            .await?;
        let pending = || {
            query!(
                "SELECT COUNT(*) FROM services WHERE status = $1",
                ServiceStatus::Pending
            )
        };
        let own = pending().with("AND network =", limit::network(sender.address));
        if own.scalar::<i64>(&mut tx).await? >= MAX_PENDING_OF_A_NETWORK
            || pending().scalar::<i64>(&mut tx).await? >= MAX_PENDING
        {
            return Err(Error::new(
                Code::Overloaded,
                "too many services are waiting for approval; enroll with a token",
            ));
        }
        tx.event = Some(sender.event("service.enroll"));
        let service = insert(&mut tx, sender, request, None, secret).await?;
        tx.commit().await.map(|()| service)
    }

    async fn enroll_with_token(
        self,
        sender: &Sender,
        request: &Enroll,
        shown: &Secret,
        secret: Digest,
    ) -> Result<Service> {
        let attempt = Attempt::at_enrolling(sender.address);
        let _slot = self.identity.throttle().reserve(&attempt).await?;
        let id = self.verify_enrollment_token(shown).await?;
        let enrolled =
            self.identity
                .throttle()
                .guess(&attempt, sender.event("service.enroll"), async |tx| {
                    let token = match id {
                        Some(id) => enrollment_tokens::find(tx, id).await?,
                        None => None,
                    };
                    let token = token
                        .ok_or_else(|| failed("the enrollment token is wrong, or was revoked"))?;
                    // The same request may have come by another socket meanwhile.
                    if let Some(earlier) = self.enrolled_with(tx, secret).await? {
                        tx.event = None;
                        return Ok(earlier);
                    }
                    tx.amend(|event| event.on(token.id).in_project(token.project.as_ref()));
                    ensure_approves(&token, request, tx.now)?;
                    let maker = self.maker_of_token(tx, token.id).await?;
                    let refusal_reason =
                        self.refusal_reason_for(tx, &token, maker.as_ref(), &request.capabilities);
                    if refusal_reason.await?.is_some() {
                        return Err(failed(
                            "the enrollment token could not be made again by whoever made it; \
                     the list of tokens says why",
                        ));
                    }
                    query!(
                        "UPDATE enrollment_tokens SET uses = uses + 1 WHERE id = $1",
                        token.id
                    )
                    .execute(tx)
                    .await?;
                    insert(tx, sender, request, Some(&token), secret).await
                });
        enrolled.await
    }
}

pub(crate) fn check_capabilities(capabilities: &[Capability]) -> Result<()> {
    if capabilities.len() > MAX_CAPABILITIES {
        return Err(Error::invalid(format!(
            "expected at most {MAX_CAPABILITIES} capabilities"
        )));
    }
    Ok(())
}

fn is_system(request: &Enroll) -> bool {
    has(&request.capabilities, Capability::SYSTEM_SERVICE)
}

fn ensure_approves(token: &EnrollmentToken, request: &Enroll, now: Timestamp) -> Result<()> {
    // A system token's tier speaks for `system_service`.
    let is_beyond = |asked: &&Capability| {
        let unlisted = token
            .allowed_capabilities
            .as_ref()
            .is_some_and(|allowed| !allowed.contains(asked));
        (unlisted && asked.as_str() != Capability::SYSTEM_SERVICE)
            || (asked.needs_system_service() && !token.allows_guarded)
    };
    match (
        &token.project,
        is_system(request),
        request.capabilities.iter().find(is_beyond),
    ) {
        _ if token.expires_at.is_some_and(|end| end <= now) => {
            Err(failed("the enrollment token has expired"))
        }
        _ if token.max_uses.is_some_and(|most| token.uses >= most) => {
            Err(failed("the enrollment token is used up"))
        }
        (Some(_), true, _) => Err(failed(
            "a project's enrollment token approves no system service",
        )),
        (None, false, _) => Err(failed(
            "this enrollment token is for services with the capability `system_service`",
        )),
        (.., Some(beyond)) => Err(failed(format!(
            "the enrollment token does not allow the capability `{beyond}`"
        ))),
        _ => Ok(()),
    }
}

async fn insert(
    tx: &mut Tx,
    sender: &Sender,
    request: &Enroll,
    token: Option<&EnrollmentToken>,
    secret: Digest,
) -> Result<Service> {
    let (project, status) = match token {
        Some(token) => (token.project.clone(), ServiceStatus::Approved),
        None => (
            (!is_system(request)).then(Slug::default),
            ServiceStatus::Pending,
        ),
    };
    let insert = query!(
        "INSERT INTO services (id, project, hostname, name, capabilities, status, ping_interval, secret_hash,
                               address, created_at, expires_at, network)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12)
         ON CONFLICT (secret_hash) DO NOTHING RETURNING *",
        tx.new_id::<ServiceId>(), project, request.hostname, request.friendly_name.as_ref().unwrap_or(&request.hostname),
        request.capabilities, status, DEFAULT_PING_SECONDS, secret, sender.address, tx.now,
        token.is_none().then(|| tx.now + UNAPPROVED_LIFETIME), limit::network(sender.address));
    let service: Service = insert
        .optional(tx)
        .await?
        .ok_or_else(|| Error::conflict("this enrollment is under way; try again"))?;
    for grant in token.iter().flat_map(|token| grants::as_new(&token.grants)) {
        grants::insert(tx, Grantee::Service(service.id), &grant).await?;
    }
    let basis = token.map_or_else(
        || "waiting for approval".to_owned(),
        |token| format!("by the token {}", token.name),
    );
    tx.amend(|event| {
        event
            .on(service.id)
            .in_project(project.as_ref())
            .detail(format!("{}, {basis}", service.hostname))
    });
    Ok(service)
}

fn failed(detail: impl Into<String>) -> Error {
    Error::new(Code::EnrollmentFailed, detail)
}
