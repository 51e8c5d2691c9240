//! A user, a key, a client or a service, with all that it holds.

use std::sync::Arc;

use futures_util::future::BoxFuture;
use narthex_client::{
    CallerId, CallerKind, ClientUuid, Email, GroupId, KeyId, Name, Service, ServiceId,
    ServiceStatus, User, UserId,
};
use narthex_policy::{Grant, Grants};
use narthex_store::{
    Error, Result,
    changes::{Cached, Entity, Weigh},
    db::{Conn, query},
};
use serde::Deserialize;
use uuid::Uuid;

use super::names::Names;
use crate::{
    Identity,
    access::grants::{self, Grantee},
    projects::{self, KeyRow},
    protocols::{ClientRecord, ServiceRecord},
    users,
};

/// Names a principal.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum PrincipalId {
    User(UserId),
    Key(KeyId),
    Client(ClientUuid),
    Service(ServiceId),
}

/// The columns by which a row names a principal.
#[derive(Debug, Clone, Default, Deserialize)]
pub(crate) struct PrincipalColumns {
    pub(crate) user_id: Option<UserId>,
    pub(crate) key_id: Option<KeyId>,
    pub(crate) service_id: Option<ServiceId>,
    /// Beside a user, it is only who has the user's tokens.
    pub(crate) client_id: Option<ClientUuid>,
}

impl PrincipalColumns {
    pub(crate) fn who(&self) -> Result<PrincipalId> {
        let who = self
            .user_id
            .map(PrincipalId::User)
            .or(self.key_id.map(PrincipalId::Key))
            .or(self.service_id.map(PrincipalId::Service))
            .or(self.client_id.map(PrincipalId::Client));
        who.ok_or_else(|| Error::internal("a stored row belongs to nobody"))
    }
}

impl PrincipalId {
    pub(crate) fn columns(self) -> PrincipalColumns {
        let mut columns = PrincipalColumns::default();
        match self {
            Self::User(id) => columns.user_id = Some(id),
            Self::Key(id) => columns.key_id = Some(id),
            Self::Client(id) => columns.client_id = Some(id),
            Self::Service(id) => columns.service_id = Some(id),
        }
        columns
    }

    pub fn id(self) -> CallerId {
        match self {
            Self::User(id) => Uuid::from(id).into(),
            Self::Key(id) => Uuid::from(id).into(),
            Self::Client(id) => Uuid::from(id).into(),
            Self::Service(id) => Uuid::from(id).into(),
        }
    }
}

impl From<PrincipalId> for Entity {
    fn from(who: PrincipalId) -> Self {
        match who {
            PrincipalId::User(id) => id.into(),
            PrincipalId::Key(id) => id.into(),
            PrincipalId::Client(id) => id.into(),
            PrincipalId::Service(id) => id.into(),
        }
    }
}

/// What a credential stands for. All of one user's credentials share it.
#[derive(Debug)]
pub struct Principal {
    pub names: Names,
    pub(crate) groups: Vec<Name>,
    /// These two are what admission compares. The groups are sorted.
    folded_groups: Vec<String>,
    folded_username: Option<String>,
    pub grants: Grants,
    /// Whether realms were its only way in, and none vouches for it any more.
    orphaned: bool,
    record: Record,
}

#[derive(Debug)]
enum Record {
    User(User),
    Key(KeyRow),
    Client(ClientRecord),
    Service(Service),
}

impl Principal {
    pub fn who(&self) -> PrincipalId {
        match &self.record {
            Record::User(user) => PrincipalId::User(user.id),
            Record::Key(key) => PrincipalId::Key(key.id),
            Record::Client(client) => PrincipalId::Client(client.id),
            Record::Service(service) => PrincipalId::Service(service.id),
        }
    }

    pub fn id(&self) -> CallerId {
        self.who().id()
    }

    pub fn kind(&self) -> CallerKind {
        match &self.record {
            Record::User(user) => user.kind.into(),
            Record::Key(_) => CallerKind::Key,
            Record::Client(_) => CallerKind::Client,
            Record::Service(_) => CallerKind::Service,
        }
    }

    pub fn is_active(&self) -> bool {
        match &self.record {
            Record::User(user) => user.active && !self.orphaned,
            Record::Service(service) => service.status == ServiceStatus::Approved,
            Record::Key(_) | Record::Client(_) => true,
        }
    }

    pub fn user(&self) -> Option<&User> {
        match &self.record {
            Record::User(user) => Some(user),
            _ => None,
        }
    }

    /// Whether it is in the group whose name has this folded form.
    #[inline]
    pub fn is_in(&self, folded: &str) -> bool {
        self.folded_groups
            .binary_search_by(|own| own.as_str().cmp(folded))
            .is_ok()
    }

    pub(crate) fn folded_username(&self) -> Option<&str> {
        self.folded_username.as_deref()
    }

    /// Adds to `refusal` why its credentials do not work, for the audit log.
    pub(crate) fn explain_inactive(&self, refusal: Error) -> Error {
        match self.user() {
            Some(user) if user.active => {
                refusal.because_user(user, "is gone from the realm that it signs in through")
            }
            Some(user) => refusal.because_user(user, "is deactivated"),
            None => refusal.because(format_args!("{} is not approved", self.names.name())),
        }
    }

    pub(crate) fn key(&self) -> Option<&KeyRow> {
        match &self.record {
            Record::Key(key) => Some(key),
            _ => None,
        }
    }

    pub(crate) fn client(&self) -> Option<&ClientRecord> {
        match &self.record {
            Record::Client(client) => Some(client),
            _ => None,
        }
    }

    pub fn service(&self) -> Option<&Service> {
        match &self.record {
            Record::Service(service) => Some(service),
            _ => None,
        }
    }

    /// One that is no user, and so has no groups.
    fn of_machine(names: Names, grants: Grants, record: Record) -> Self {
        Self {
            names,
            groups: Vec::new(),
            folded_groups: Vec::new(),
            folded_username: None,
            grants,
            orphaned: false,
            record,
        }
    }
}

impl Weigh for Principal {
    fn bytes(&self) -> usize {
        size_of::<Self>() + 256 + 96 * self.groups.len() + 224 * self.grants.iter().len()
    }
}

impl Identity {
    /// The principal, if it exists, from the cache or else from the database.
    pub async fn principal(&self, who: PrincipalId) -> Result<Option<Arc<Cached<Principal>>>> {
        match self.principals.get(&who) {
            Some(principal) => Ok(Some(principal)),
            None => self.read_principal(who).await,
        }
    }

    /// Those who hold the same role share one copy of it, which thus stays in the CPU's cache.
    fn compile(&self, mut grants: Vec<Grant>) -> Grants {
        for grant in &mut grants {
            match self.shared_roles.get(grant.role.name()) {
                Some(shared) if shared == grant.role => grant.role = shared,
                _ => self
                    .shared_roles
                    .insert(grant.role.name().clone(), Arc::clone(&grant.role)),
            }
        }
        Grants::compile(grants)
    }

    fn read_principal(
        &self,
        who: PrincipalId,
    ) -> BoxFuture<'_, Result<Option<Arc<Cached<Principal>>>>> {
        Box::pin(async move {
            let (epoch, mut conn) = (self.store.versions.now(), self.store.db.read());
            let mut entities = vec![Entity::from(who)];
            let principal = match who {
                PrincipalId::User(id) => load_user(self, &mut conn, id, &mut entities).await?,
                PrincipalId::Key(id) => load_key(&mut conn, id).await?,
                PrincipalId::Client(id) => load_client(self, &mut conn, id).await?,
                PrincipalId::Service(id) => load_service(self, &mut conn, id).await?,
            };
            let Some(value) = principal else {
                return Ok(None);
            };
            entities.extend(
                value
                    .key()
                    .and_then(|key| key.project.as_ref())
                    .map(Entity::from),
            );
            for grant in value.grants.iter() {
                entities.push(grant.role.name().into());
                entities.extend(grant.scope.project().map(Entity::from));
            }
            let stamp = self.store.versions.stamp(epoch, entities);
            Ok(Some(self.principals.insert(who, Cached { value, stamp })))
        })
    }
}

async fn load_user(
    identity: &Identity,
    conn: &mut Conn,
    id: UserId,
    entities: &mut Vec<Entity>,
) -> Result<Option<Principal>> {
    #[derive(Deserialize)]
    struct Membership {
        id: GroupId,
        name: Name,
    }

    let Some(user) = users::store::find(conn, id).await? else {
        return Ok(None);
    };
    let groups: Vec<Membership> = query!(
        "SELECT g.id, g.name FROM members m JOIN user_groups g ON g.id = m.group_id
         WHERE m.user_id = $1",
        id,
    )
    .all(conn)
    .await?;
    entities.extend(groups.iter().map(|group| Entity::from(group.id)));
    let mut groups: Vec<_> = groups.into_iter().map(|group| group.name).collect();
    groups.sort_unstable();
    let mut folded_groups: Vec<_> = groups.iter().map(Name::folded).collect();
    folded_groups.sort_unstable();
    let email = user.email.as_ref().filter(|_| user.email_verified);
    let names = [&user.given_name, &user.family_name].into_iter().flatten();
    Ok(Some(Principal {
        names: Names::new(
            user.username.as_str(),
            id,
            email.map_or("", Email::as_str),
            &names.map(Name::as_str).collect::<Vec<_>>().join(" "),
        ),
        groups,
        folded_groups,
        folded_username: Some(user.username.folded()),
        grants: identity.compile(grants::held_by(conn, Grantee::User(id)).await?),
        orphaned: identity.users().is_orphaned(conn, id).await?,
        record: Record::User(user),
    }))
}

async fn load_key(conn: &mut Conn, id: KeyId) -> Result<Option<Principal>> {
    let Some((key, grant)) = projects::key_with_grant(conn, id).await? else {
        return Ok(None);
    };
    Ok(Some(Principal::of_machine(
        Names::new(&key.caller_name(), id, "", ""),
        Grants::compile(Vec::from_iter(grant)),
        Record::Key(key),
    )))
}

async fn load_client(
    identity: &Identity,
    conn: &mut Conn,
    id: ClientUuid,
) -> Result<Option<Principal>> {
    let Some(client) = identity.protocols.clients.find(conn, id).await? else {
        return Ok(None);
    };
    let (name, grants) = (
        format!("client:{}", client.public_id),
        grants::held_by(conn, Grantee::Client(id)).await?,
    );
    Ok(Some(Principal::of_machine(
        Names::new(&name, id, "", ""),
        Grants::compile(grants),
        Record::Client(client),
    )))
}

async fn load_service(
    identity: &Identity,
    conn: &mut Conn,
    id: ServiceId,
) -> Result<Option<Principal>> {
    let Some(ServiceRecord { service, grant }) = identity.protocols.services.find(conn, id).await?
    else {
        return Ok(None);
    };
    let mut grants = grants::held_by(conn, Grantee::Service(id)).await?;
    grants.extend(grant);
    let names = Names::new(&format!("service:{id}"), id, "", service.name.as_str());
    Ok(Some(Principal::of_machine(
        names,
        identity.compile(grants),
        Record::Service(service),
    )))
}
