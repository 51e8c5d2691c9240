//! A user, a key, a client or a service, with all that it holds.

use std::sync::Arc;

use futures_util::future::BoxFuture;
use narthex_client::{
    CallerId, CallerKind, ClientUuid, Email, GroupId, KeyId, Name, Service, ServiceId,
    ServiceStatus, User, UserId,
};
use narthex_policy::{Grant, Grants};
use serde::Deserialize;
use uuid::Uuid;

use super::names::Names;
use crate::{
    Error, Narthex, Result,
    access::grants::{self, Grantee},
    changes::{Cached, Subject, Weigh},
    db::{Conn, query},
    oauth::ClientRow,
    projects::{self, KeyRow},
    services, users,
};

/// Names a principal.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Who {
    User(UserId),
    Key(KeyId),
    Client(ClientUuid),
    Service(ServiceId),
}

/// The columns by which a row names a principal.
#[derive(Debug, Clone, Default, Deserialize)]
pub(crate) struct WhoColumns {
    pub(crate) user_id: Option<UserId>,
    pub(crate) key_id: Option<KeyId>,
    pub(crate) service_id: Option<ServiceId>,
    /// Beside a user, it is only who has the user's tokens.
    pub(crate) client_id: Option<ClientUuid>,
}

impl WhoColumns {
    pub(crate) fn who(&self) -> Result<Who> {
        let who = self
            .user_id
            .map(Who::User)
            .or(self.key_id.map(Who::Key))
            .or(self.service_id.map(Who::Service))
            .or(self.client_id.map(Who::Client));
        who.ok_or_else(|| Error::internal("a stored row belongs to nobody"))
    }
}

impl Who {
    pub(crate) fn columns(self) -> WhoColumns {
        let mut columns = WhoColumns::default();
        match self {
            Self::User(id) => columns.user_id = Some(id),
            Self::Key(id) => columns.key_id = Some(id),
            Self::Client(id) => columns.client_id = Some(id),
            Self::Service(id) => columns.service_id = Some(id),
        }
        columns
    }

    pub(crate) fn id(self) -> CallerId {
        match self {
            Self::User(id) => Uuid::from(id).into(),
            Self::Key(id) => Uuid::from(id).into(),
            Self::Client(id) => Uuid::from(id).into(),
            Self::Service(id) => Uuid::from(id).into(),
        }
    }
}

impl From<Who> for Subject {
    fn from(who: Who) -> Self {
        match who {
            Who::User(id) => id.into(),
            Who::Key(id) => id.into(),
            Who::Client(id) => id.into(),
            Who::Service(id) => id.into(),
        }
    }
}

/// What a credential stands for. All of one user's credentials share it.
#[derive(Debug)]
pub(crate) struct Principal {
    pub(crate) names: Names,
    pub(crate) groups: Vec<Name>,
    pub(crate) grants: Grants,
    /// Whether realms were its only way in, and none vouches for it any more.
    stranded: bool,
    record: Record,
}

#[derive(Debug)]
enum Record {
    User(User),
    Key(KeyRow),
    Client(Arc<ClientRow>),
    Service(Service),
}

impl Principal {
    pub(crate) fn who(&self) -> Who {
        match &self.record {
            Record::User(user) => Who::User(user.id),
            Record::Key(key) => Who::Key(key.id),
            Record::Client(client) => Who::Client(client.id),
            Record::Service(service) => Who::Service(service.id),
        }
    }

    pub(crate) fn id(&self) -> CallerId {
        self.who().id()
    }

    pub(crate) fn kind(&self) -> CallerKind {
        match &self.record {
            Record::User(user) => user.kind.into(),
            Record::Key(_) => CallerKind::Key,
            Record::Client(_) => CallerKind::Client,
            Record::Service(_) => CallerKind::Service,
        }
    }

    pub(crate) fn is_active(&self) -> bool {
        match &self.record {
            Record::User(user) => user.active && !self.stranded,
            Record::Service(service) => service.status == ServiceStatus::Approved,
            Record::Key(_) | Record::Client(_) => true,
        }
    }

    pub(crate) fn user(&self) -> Option<&User> {
        match &self.record {
            Record::User(user) => Some(user),
            _ => None,
        }
    }

    pub(crate) fn key(&self) -> Option<&KeyRow> {
        match &self.record {
            Record::Key(key) => Some(key),
            _ => None,
        }
    }

    pub(crate) fn client(&self) -> Option<&Arc<ClientRow>> {
        match &self.record {
            Record::Client(client) => Some(client),
            _ => None,
        }
    }

    pub(crate) fn service(&self) -> Option<&Service> {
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
            grants,
            stranded: false,
            record,
        }
    }
}

impl Weigh for Principal {
    fn bytes(&self) -> usize {
        let uris = self.client().map_or(0, |client| {
            client.redirect_uris.iter().map(String::len).sum()
        });
        size_of::<Self>() + 256 + uris + 48 * self.groups.len() + 224 * self.grants.iter().len()
    }
}

impl Narthex {
    /// The principal, if it exists, from the cache or else from the database.
    pub(crate) async fn principal(&self, who: Who) -> Result<Option<Arc<Cached<Principal>>>> {
        match self.principals.get(&who) {
            Some(principal) => Ok(Some(principal)),
            None => self.read_principal(who).await,
        }
    }

    /// Those who hold the same role share one copy of it, which thus stays in the CPU's cache.
    fn compile(&self, mut grants: Vec<Grant>) -> Grants {
        for grant in &mut grants {
            match self.roles.get(grant.role.name()) {
                Some(shared) if shared == grant.role => grant.role = shared,
                _ => self
                    .roles
                    .insert(grant.role.name().clone(), Arc::clone(&grant.role)),
            }
        }
        Grants::compile(grants)
    }

    fn read_principal(&self, who: Who) -> BoxFuture<'_, Result<Option<Arc<Cached<Principal>>>>> {
        Box::pin(async move {
            let (epoch, mut conn) = (self.versions.now(), self.db.read());
            let mut subjects = vec![Subject::from(who)];
            let principal = match who {
                Who::User(id) => load_user(self, &mut conn, id, &mut subjects).await?,
                Who::Key(id) => load_key(&mut conn, id).await?,
                Who::Client(id) => load_client(&mut conn, id).await?,
                Who::Service(id) => load_service(self, &mut conn, id).await?,
            };
            let Some(value) = principal else {
                return Ok(None);
            };
            subjects.extend(
                value
                    .key()
                    .and_then(|key| key.project.as_ref())
                    .map(Subject::from),
            );
            for grant in value.grants.iter() {
                subjects.push(grant.role.name().into());
                subjects.extend(grant.scope.project().map(Subject::from));
            }
            let stamp = self.versions.stamp(epoch, subjects);
            Ok(Some(self.principals.insert(who, Cached { value, stamp })))
        })
    }
}

async fn load_user(
    narthex: &Narthex,
    conn: &mut Conn,
    id: UserId,
    subjects: &mut Vec<Subject>,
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
    subjects.extend(groups.iter().map(|group| Subject::from(group.id)));
    let mut groups: Vec<_> = groups.into_iter().map(|group| group.name).collect();
    groups.sort_unstable();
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
        grants: narthex.compile(grants::held_by(conn, Grantee::User(id)).await?),
        stranded: narthex.is_stranded(conn, id).await?,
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

async fn load_client(conn: &mut Conn, id: ClientUuid) -> Result<Option<Principal>> {
    let Some(client) = ClientRow::find(conn, id).await? else {
        return Ok(None);
    };
    let (name, grants) = (
        format!("client:{}", client.public_id),
        grants::held_by(conn, Grantee::Client(id)).await?,
    );
    Ok(Some(Principal::of_machine(
        Names::new(&name, id, "", ""),
        Grants::compile(grants),
        Record::Client(Arc::new(client)),
    )))
}

async fn load_service(
    narthex: &Narthex,
    conn: &mut Conn,
    id: ServiceId,
) -> Result<Option<Principal>> {
    let Some(service) = services::find(conn, id).await? else {
        return Ok(None);
    };
    let mut grants = grants::held_by(conn, Grantee::Service(id)).await?;
    grants.extend(services::grant_by_capability(&service)?);
    let names = Names::new(&format!("service:{id}"), id, "", service.name.as_str());
    Ok(Some(Principal::of_machine(
        names,
        narthex.compile(grants),
        Record::Service(service),
    )))
}
