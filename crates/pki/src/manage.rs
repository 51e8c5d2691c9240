//! Listing, approving, changing and removing services.

use narthex_client::{
    Capability, Page, PageQuery, Service, ServiceId, ServicePatch, ServiceQuery, ServiceStatus,
};
use narthex_identity::{
    Permit,
    access::{
        grants::{self, Grantee},
        need::{InTier, Right, Tier},
    },
};
use narthex_policy::{Scope, Slug};
use narthex_store::{
    Error, Result, Tx,
    db::{Conn, query},
    paging::Paging,
};

use crate::{Services, enroll::UNAPPROVED_LIFETIME, find, may_give_guarded, revocation};

const PING_SECONDS: std::ops::RangeInclusive<u32> = 5..=3600;

impl Services<'_> {
    /// Lists the services that the caller may see, oldest first.
    pub async fn list<T: Tier>(
        self,
        permit: &Permit<InTier<T, T::Read>>,
        filter: ServiceQuery,
    ) -> Result<Page<Service>> {
        let ServiceQuery {
            project,
            status,
            q,
            limit,
            after,
        } = filter;
        let (paging, mut conn) = (
            Paging::by::<ServiceId>(&PageQuery { limit, after, q })?,
            self.store().db.read(),
        );
        let select = query!(
            "SELECT * FROM services WHERE id > $1 AND (expires_at IS NULL OR expires_at > $2)",
            paging.after,
            self.store().platform.now()
        );
        let mut services: Vec<Service> = paging
            .matching(self.of_tier(select, permit), &["name", "hostname"])
            .with_some("AND project =", project)
            .with_some("AND status =", status)
            .with("ORDER BY id LIMIT", paging.rows())
            .all(&mut conn)
            .await?;
        grants::attach(&mut conn, &mut services, |service| {
            (Grantee::Service(service.id), &mut service.grants)
        })
        .await?;
        Ok(paging.page(services, |service| service.id))
    }

    /// Gets one service.
    pub async fn get<T: Tier>(
        self,
        permit: &Permit<InTier<T, T::Read>>,
        id: ServiceId,
    ) -> Result<Service> {
        let service = with_grants(&mut self.store().db.read(), id).await?;
        self.ensure_in_reach(permit, service.project.as_ref(), "service")
            .map(|()| service)
    }

    /// Lets a service have certificates.
    pub async fn approve<T: Tier>(
        self,
        permit: &Permit<InTier<T, T::Approve>>,
        id: ServiceId,
    ) -> Result<Service> {
        self.change(permit, id, "service.approve", async |tx, service| {
            if service
                .capabilities
                .iter()
                .any(Capability::needs_system_service)
            {
                may_give_guarded(self.identity.grantor(permit.actor()))?;
            }
            // It may have been given grants while it waited.
            self.identity
                .grantor(permit.actor())
                .may_act_on(tx, Grantee::Service(id), &Scope::Global)
                .await?;
            decide(tx, id, ServiceStatus::Approved).await
        })
        .await
    }

    /// Turns away a service that is waiting.
    pub async fn reject<T: Tier>(
        self,
        permit: &Permit<InTier<T, T::Reject>>,
        id: ServiceId,
    ) -> Result<Service> {
        self.change(permit, id, "service.reject", async |tx, _| {
            decide(tx, id, ServiceStatus::Rejected).await
        })
        .await
    }

    /// Changes a service's name, ping interval or grants.
    pub async fn update<T: Tier>(
        self,
        permit: &Permit<InTier<T, T::Update>>,
        id: ServiceId,
        patch: ServicePatch,
    ) -> Result<Service> {
        if patch
            .ping_interval
            .is_some_and(|seconds| !PING_SECONDS.contains(&seconds))
        {
            return Err(Error::invalid(
                "ping_interval: expected seconds, from 5 to 3,600",
            ));
        }
        self.change(permit, id, "service.update", async |tx, service| {
            let (name, interval) = (
                patch.name.as_ref().unwrap_or(&service.name),
                patch.ping_interval.unwrap_or(service.ping_interval),
            );
            query!(
                "UPDATE services SET name = $2, ping_interval = $3 WHERE id = $1",
                id,
                name,
                interval
            )
            .execute(tx)
            .await?;
            if let Some(wanted) = &patch.grants {
                tx.describe(format!("{name}: {}", grants::audit_detail(wanted)));
                self.identity
                    .grantor(permit.actor())
                    .replace_grants(tx, Grantee::Service(id), |_| true, wanted)
                    .await?;
            }
            with_grants(tx, id).await
        })
        .await
    }

    /// Removes a service. Its certificates are revoked, and its sockets close.
    pub async fn remove<T: Tier>(
        self,
        permit: &Permit<InTier<T, T::Remove>>,
        id: ServiceId,
    ) -> Result<()> {
        self.change(permit, id, "service.remove", async |tx, _| {
            remove(tx, id).await
        })
        .await
    }

    async fn change<T: Tier, R: Right, Out>(
        self,
        permit: &Permit<InTier<T, R>>,
        id: ServiceId,
        action: &str,
        change: impl AsyncFnOnce(&mut Tx, &Service) -> Result<Out>,
    ) -> Result<Out> {
        self.identity
            .change(permit.caller.event(action).on(id), async |tx| {
                let service = with_grants(tx, id).await?;
                self.ensure_in_reach(permit, service.project.as_ref(), "service")?;
                tx.concerns(service.project.as_ref());
                let capabilities: Vec<_> = service
                    .capabilities
                    .iter()
                    .map(|capability| capability.as_str())
                    .collect();
                tx.describe(format!("{} [{}]", service.name, capabilities.join(" ")));
                tx.touch(id);
                change(tx, &service).await
            })
            .await
    }
}

/// Removes a project's services before the project goes, so that their certificates are revoked.
pub(crate) async fn remove_all_of(tx: &mut Tx, project: &Slug) -> Result<()> {
    for id in query!("SELECT id FROM services WHERE project = $1", project)
        .column(tx)
        .await?
    {
        remove(tx, id).await?;
    }
    Ok(())
}

async fn remove(tx: &mut Tx, id: ServiceId) -> Result<()> {
    revocation::revoke(tx, id, None).await?;
    query!("DELETE FROM services WHERE id = $1", id)
        .execute(tx)
        .await
        .map(drop)
}

async fn decide(tx: &mut Tx, id: ServiceId, status: ServiceStatus) -> Result<Service> {
    let forgotten_at = (status == ServiceStatus::Rejected).then(|| tx.now + UNAPPROVED_LIFETIME);
    let update = query!(
        "UPDATE services SET status = $2, expires_at = $3 WHERE id = $1 AND status <> $2 AND status <> $4",
        id,
        status,
        forgotten_at,
        ServiceStatus::Approved,
    );
    if update.execute(tx).await? == 0 {
        return Err(Error::conflict(
            "that has been decided; to stop an approved service, remove it",
        ));
    }
    with_grants(tx, id).await
}

async fn with_grants(conn: &mut Conn, id: ServiceId) -> Result<Service> {
    let service = find(conn, id)
        .await?
        .ok_or_else(|| Error::not_found("service"))?;
    Ok(Service {
        grants: grants::given_to(conn, Grantee::Service(id)).await?,
        ..service
    })
}
