//! Stored grants.

use std::{collections::HashMap, sync::Arc};

use narthex_client::{
    ClientUuid, EnrollmentTokenId, Grant, GrantId, GroupId, InviteId, NewGrant, ProjectGrant,
    RealmId, ServiceId, UserId,
};
use narthex_policy::{self as policy, Invalid, Role, RoleName, Scope, Slug};
use narthex_store::{
    Error, Result, Tx,
    changes::Entity,
    db::{Conn, Query, insert_all, query, values},
    paging::Paging,
};
use serde::Deserialize;
use uuid::Uuid;

use super::roles::StoredRole;

/// Whom a grant is given to. An invite or an enrollment token keeps its for whoever comes in by it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Grantee {
    User(UserId),
    Group(GroupId),
    Invite(InviteId),
    Client(ClientUuid),
    Service(ServiceId),
    Enrollment(EnrollmentTokenId),
}

impl Grantee {
    fn column(self) -> &'static str {
        match self {
            Self::User(_) => "user_id",
            Self::Group(_) => "group_id",
            Self::Invite(_) => "invite_id",
            Self::Client(_) => "client_id",
            Self::Service(_) => "service_id",
            Self::Enrollment(_) => "enrollment_id",
        }
    }

    fn id(self) -> Uuid {
        match self {
            Self::User(id) => id.into(),
            Self::Group(id) => id.into(),
            Self::Invite(id) => id.into(),
            Self::Client(id) => id.into(),
            Self::Service(id) => id.into(),
            Self::Enrollment(id) => id.into(),
        }
    }
}

impl From<Grantee> for Entity {
    fn from(grantee: Grantee) -> Self {
        match grantee {
            Grantee::User(id) => id.into(),
            Grantee::Group(id) => id.into(),
            Grantee::Invite(id) => id.into(),
            Grantee::Client(id) => id.into(),
            Grantee::Service(id) => id.into(),
            Grantee::Enrollment(id) => id.into(),
        }
    }
}

#[derive(Deserialize)]
struct GrantRow {
    id: GrantId,
    role: RoleName,
    kind: String,
    project: Option<Slug>,
    value: Option<String>,
    user_id: Option<UserId>,
    group_id: Option<GroupId>,
    invite_id: Option<InviteId>,
    client_id: Option<ClientUuid>,
    service_id: Option<ServiceId>,
    enrollment_id: Option<EnrollmentTokenId>,
    realm: Option<RealmId>,
    /// These four come with [`with_roles`] alone.
    permissions: Option<String>,
    withdrawn_permissions: Option<String>,
    #[serde(default)]
    in_permissions_file: bool,
    group_name: Option<String>,
    /// This comes with [`in_project`] alone.
    holder: Option<String>,
}

impl GrantRow {
    fn scope(&self) -> Result<Scope> {
        Scope::new(&self.kind, self.value.as_deref(), self.project.clone()).map_err(Error::internal)
    }

    fn role(&self) -> Result<StoredRole> {
        let parse = |list: &Option<String>| {
            let patterns = list
                .as_ref()
                .map(|list| list.lines().map(str::parse).collect());
            patterns
                .transpose()
                .map_err(|bad: Invalid| Error::internal(bad))
        };
        Ok(StoredRole {
            name: self.role.clone(),
            permissions: parse(&self.permissions)?.unwrap_or_default(),
            withdrawn_permissions: parse(&self.withdrawn_permissions)?,
            in_permissions_file: self.in_permissions_file,
        })
    }

    fn grantee(&self) -> Option<Grantee> {
        let holders = [
            self.user_id.map(Grantee::User),
            self.group_id.map(Grantee::Group),
            self.client_id.map(Grantee::Client),
            self.service_id.map(Grantee::Service),
            self.invite_id.map(Grantee::Invite),
            self.enrollment_id.map(Grantee::Enrollment),
        ];
        holders.into_iter().flatten().next()
    }

    fn to_wire(&self) -> Result<Grant> {
        Ok(Grant {
            id: self.id,
            role: self.role.clone(),
            scope: self.scope()?,
            group: None,
            realm: self.realm.clone(),
        })
    }
}

fn select_of(grantee: Grantee) -> Query {
    let select = query!("SELECT * FROM grants WHERE").then(grantee.column());
    select.with("=", grantee.id())
}

/// The grants that are given to `grantee` itself, oldest first.
pub async fn given_to(conn: &mut Conn, grantee: Grantee) -> Result<Vec<Grant>> {
    let rows: Vec<GrantRow> = select_of(grantee).then("ORDER BY id").all(conn).await?;
    rows.iter().map(GrantRow::to_wire).collect()
}

/// Gives each of a page's items its grants, in one query. The grantees are all of one kind.
pub async fn attach<T>(
    conn: &mut Conn,
    items: &mut [T],
    parts: fn(&mut T) -> (Grantee, &mut Vec<Grant>),
) -> Result<()> {
    let mut lists: HashMap<_, _> = items.iter_mut().map(parts).collect();
    let Some(column) = lists.keys().next().map(|grantee| grantee.column()) else {
        return Ok(());
    };
    let select = query!("SELECT * FROM grants WHERE").then(column);
    let select = select.among(lists.keys().map(|grantee| grantee.id()));
    for row in select.then("ORDER BY id").all::<GrantRow>(conn).await? {
        if let Some(list) = row.grantee().and_then(|grantee| lists.get_mut(&grantee)) {
            list.push(row.to_wire()?);
        }
    }
    Ok(())
}

pub(crate) async fn find(conn: &mut Conn, grantee: Grantee, id: GrantId) -> Result<Option<Grant>> {
    let row: Option<GrantRow> = select_of(grantee)
        .with("AND id =", id)
        .optional(conn)
        .await?;
    row.as_ref().map(GrantRow::to_wire).transpose()
}

pub(crate) async fn in_project(
    conn: &mut Conn,
    project: &Slug,
    paging: &Paging,
) -> Result<Vec<ProjectGrant>> {
    let select = query!(
        "SELECT g.*, COALESCE(u.username, ug.name, s.name) AS holder FROM grants g
         LEFT JOIN users u ON u.id = g.user_id
         LEFT JOIN user_groups ug ON ug.id = g.group_id
         LEFT JOIN services s ON s.id = g.service_id
         WHERE g.project = $1 AND g.id > $2 AND g.invite_id IS NULL AND g.enrollment_id IS NULL",
        project,
        paging.after
    );
    let rows: Vec<GrantRow> = paging
        .matching(
            select,
            &[
                "g.role",
                "g.value",
                "u.username_folded",
                "ug.name_folded",
                "s.name",
            ],
        )
        .with("ORDER BY g.id LIMIT", paging.rows())
        .all(conn)
        .await?;
    let with_holder = |row: &GrantRow| {
        Ok(ProjectGrant {
            grant: row.to_wire()?,
            holder: row.holder.clone().unwrap_or_default(),
            user_id: row.user_id,
            group_id: row.group_id,
            service_id: row.service_id,
        })
    };
    rows.iter().map(with_holder).collect()
}

/// The grants of `grantee`, each with its role; for a user, through its groups too. It is one
/// statement, and so a state that did exist.
async fn with_roles(conn: &mut Conn, grantee: Grantee) -> Result<Vec<GrantRow>> {
    query!(
        "SELECT g.*, r.permissions, r.withdrawn_permissions, r.in_permissions_file,
                ug.name AS group_name
         FROM members m
         JOIN user_groups ug ON ug.id = m.group_id
         JOIN grants g ON g.group_id = m.group_id
         JOIN roles r ON r.name = g.role
         WHERE m.user_id = $1
         UNION ALL
         SELECT g.*, r.permissions, r.withdrawn_permissions, r.in_permissions_file, NULL
         FROM grants g JOIN roles r ON r.name = g.role
         WHERE",
        grantee.id(),
    )
    .then(grantee.column())
    .then("= $1")
    .all(conn)
    .await
}

/// Each role that `grantee` is given and where, also those that have left the config.
pub(super) async fn roles_of(
    conn: &mut Conn,
    grantee: Grantee,
) -> Result<Vec<(StoredRole, Scope)>> {
    let rows = with_roles(conn, grantee).await?;
    rows.iter()
        .map(|row| Ok((row.role()?, row.scope()?)))
        .collect()
}

/// All that `grantee` holds. A role that has left the config gives nothing, not even its name.
pub(crate) async fn held_by(conn: &mut Conn, grantee: Grantee) -> Result<Vec<policy::Grant>> {
    let rows = with_roles(conn, grantee).await?;
    let mut roles: HashMap<RoleName, Arc<Role>> = HashMap::new();
    let mut held = Vec::with_capacity(rows.len());
    for row in rows
        .iter()
        .filter(|row| row.withdrawn_permissions.is_none())
    {
        if !roles.contains_key(&row.role) {
            let role = Role::new(row.role.clone(), row.role()?.permissions);
            roles.insert(row.role.clone(), Arc::new(role));
        }
        let role = Arc::clone(&roles[&row.role]);
        let grant = policy::Grant::new(row.id.to_string(), role, row.scope()?);
        held.push(grant.through(row.group_name.as_deref().map(Arc::from)));
    }
    Ok(held)
}

/// Stores a grant, unless `grantee` has it already other than by a realm's map. It neither checks
/// nor touches anything.
pub async fn insert(tx: &mut Tx, grantee: Grantee, new: &NewGrant) -> Result<Option<Grant>> {
    let NewGrant { role, scope } = new;
    let same = select_of(grantee)
        .with("AND realm IS NULL AND role =", role)
        .with("AND kind =", scope.kind())
        .with_some("AND project =", scope.project())
        .with_some("AND value =", scope.value());
    if same.exists(tx).await? {
        return Ok(None);
    }
    let id = tx.new_id();
    query!(
        "INSERT INTO grants (id, role, kind, project, value,",
        id,
        role,
        scope.kind(),
        scope.project(),
        scope.value(),
        grantee.id(),
    )
    .then(grantee.column())
    .then(") VALUES ($1, $2, $3, $4, $5, $6)")
    .execute(tx)
    .await?;
    Ok(Some(Grant {
        id,
        role: role.clone(),
        scope: scope.clone(),
        group: None,
        realm: None,
    }))
}

/// Stores those of `grants` that `grantee` lacks, and tells their projects. It checks nothing.
pub async fn insert_each(tx: &mut Tx, grantee: Grantee, grants: &[NewGrant]) -> Result<()> {
    for grant in grants {
        if let Some(made) = insert(tx, grantee, grant).await? {
            audit_in_project(tx, "grant.create", grantee, &made).await?;
        }
    }
    Ok(())
}

/// Stores grants of users and groups. It neither checks nor touches anything.
pub async fn insert_many(tx: &mut Tx, grants: &[(Grantee, &NewGrant)]) -> Result<()> {
    let row = |&(grantee, NewGrant { role, scope }): &(Grantee, &NewGrant)| {
        let id_if = |column| (grantee.column() == column).then(|| grantee.id());
        values![
            tx.new_id::<GrantId>(),
            id_if("user_id"),
            id_if("group_id"),
            role,
            scope.kind(),
            scope.project(),
            scope.value()
        ]
    };
    let rows = grants.iter().map(row).collect();
    insert_all(
        tx,
        "grants (id, user_id, group_id, role, kind, project, value)",
        rows,
    )
    .await
}

pub(crate) async fn delete(tx: &mut Tx, id: GrantId) -> Result<()> {
    let delete = query!("DELETE FROM grants WHERE id = $1", id);
    delete.execute(tx).await.map(drop)
}

/// Deletes each grant of `grantee`. It neither checks nor touches anything.
pub async fn delete_all(tx: &mut Tx, grantee: Grantee) -> Result<()> {
    let delete = query!("DELETE FROM grants WHERE").then(grantee.column());
    delete.with("=", grantee.id()).execute(tx).await.map(drop)
}

/// Gives an invite's grants to the user who registered with it.
pub(crate) async fn move_to_user(tx: &mut Tx, invite: InviteId, user: UserId) -> Result<()> {
    let update = query!(
        "UPDATE grants SET user_id = $2, invite_id = NULL WHERE invite_id = $1",
        invite,
        user
    );
    update.execute(tx).await.map(drop)
}

/// Puts a grant that came or went as part of a wider change into its project's audit log too.
pub(crate) async fn audit_in_project(
    tx: &mut Tx,
    action: &str,
    grantee: Grantee,
    grant: &Grant,
) -> Result<()> {
    let Some(project) = grant.scope.project() else {
        return Ok(());
    };
    let detail = format!("{} {}", grant.role, grant.scope);
    tx.audit_too(action, Some(project), |event| {
        event.on(grantee).detail(detail)
    })
    .await
}

/// The same grants, to be made again.
pub fn as_new(grants: &[Grant]) -> Vec<NewGrant> {
    let again = |grant: &Grant| NewGrant::new(grant.role.clone(), grant.scope.clone());
    grants.iter().map(again).collect()
}

/// A global grant of each of `roles`.
pub fn globally(roles: &[RoleName]) -> Vec<NewGrant> {
    let global = |role: &RoleName| NewGrant {
        role: role.clone(),
        scope: Scope::Global,
    };
    roles.iter().map(global).collect()
}

/// The grants in words, for the audit log.
pub fn audit_detail(grants: &[NewGrant]) -> String {
    let words = grants.iter().map(|g| format!("{} {}", g.role, g.scope));
    match words.collect::<Vec<_>>() {
        words if words.is_empty() => "no grants".to_owned(),
        words => words.join(", "),
    }
}
