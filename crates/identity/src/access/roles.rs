//! Roles.

use narthex_client::{Code, NewRole, Page, PageQuery, Role, RolePatch};
use narthex_policy::{Pattern, PermissionsFile, RoleName, Scope};
use narthex_store::{
    Error, Result, Tx,
    audit::Event,
    changes::Entity,
    db::{Conn, Query, query},
    paging::{Paging, check_length},
};
use serde::Deserialize;

use super::{
    need::{Global, RolesRead, RolesWrite},
    permit::Permit,
};
use crate::{
    Actor,
    areas::Roles,
    config::{BUILT_IN_ROLES, IdentityConfig},
};

type MayRead = Permit<Global<RolesRead>>;
type MayWrite = Permit<Global<RolesWrite>>;

/// What a role gives, or gave.
#[derive(Deserialize)]
pub struct StoredRole {
    pub(super) name: RoleName,
    pub(super) permissions: Vec<Pattern>,
    /// Set once it has left the config: the patterns that it had there.
    pub(super) withdrawn_permissions: Option<Vec<Pattern>>,
    /// Whether a permissions file named it when the config last declared it.
    pub(super) in_permissions_file: bool,
}

impl StoredRole {
    pub(super) fn is_withdrawn(&self) -> bool {
        self.withdrawn_permissions.is_some()
    }
}

#[derive(Deserialize)]
struct RoleRow {
    name: RoleName,
    permissions: Vec<Pattern>,
    read_only: bool,
    withdrawn: bool,
}

impl From<RoleRow> for Role {
    fn from(row: RoleRow) -> Self {
        let mut built_in = BUILT_IN_ROLES.iter();
        Self {
            built_in: built_in.any(|(name, _)| *name == row.name.as_str()),
            name: row.name,
            permissions: row.permissions,
            read_only: row.read_only,
            withdrawn: row.withdrawn,
        }
    }
}

impl Roles<'_> {
    /// Lists the roles by name.
    pub async fn list(self, _: &MayRead, page: &PageQuery) -> Result<Page<Role>> {
        let (paging, roles) = (
            Paging::by::<RoleName>(page)?,
            all(&mut self.store().db.read()).await?,
        );
        Ok(paging.page_of_all(roles, |role| role.name.to_string()))
    }

    /// Gets one role.
    pub async fn get(self, _: &MayRead, name: &RoleName) -> Result<Role> {
        get(&mut self.store().db.read(), name).await
    }

    /// Makes a role.
    pub async fn create(self, permit: &MayWrite, new: NewRole) -> Result<Role> {
        let NewRole { name, permissions } = new;
        let event = permit.caller.event("role.create").on(&name);
        self.identity
            .change(event, async |tx| {
                if find(tx, &name).await?.is_some() {
                    return Err(Error::conflict(format!("the role `{name}` exists")));
                }
                self.define(tx, permit.actor(), &name, permissions).await
            })
            .await
    }

    /// Replaces a role's patterns, for all who hold it.
    pub async fn update(
        self,
        permit: &MayWrite,
        name: &RoleName,
        patch: RolePatch,
    ) -> Result<Role> {
        let event = permit.caller.event("role.update").on(name);
        self.identity
            .change(event, async |tx| {
                self.ensure_may_change(tx, permit.actor(), name).await?;
                self.define(tx, permit.actor(), name, patch.permissions)
                    .await
            })
            .await
    }

    /// Deletes a role, and with it each grant and project key that gives it.
    pub async fn delete(self, permit: &MayWrite, name: &RoleName) -> Result<()> {
        let event = permit.caller.event("role.delete").on(name);
        self.identity
            .change(event, async |tx| {
                self.ensure_may_change(tx, permit.actor(), name).await?;
                delete(tx, name).await
            })
            .await
    }

    /// Copies the built-in and the declared roles into the database, where grants can refer to
    /// them and every node reads the same definition.
    pub(crate) async fn declare(self, tx: &mut Tx, config: &IdentityConfig) -> Result<()> {
        let declared = &config.access.roles;
        let stored = all(tx).await?;
        for (name, permissions) in declared {
            let old = stored.iter().find(|role| role.name == *name);
            if old.is_some_and(|old| old.read_only && old.permissions == *permissions) {
                continue;
            }
            if old.is_some_and(|old| !old.read_only && !old.withdrawn) {
                tracing::warn!(
                    "the config file now defines the role {name}, and replaces the API's"
                );
            }
            store(tx, name, permissions, true).await?;
            let event = Event::system("role.declare").on(name);
            event.detail(audit_detail(permissions)).write(tx).await?;
        }
        for Role { name, .. } in stored.iter().filter(|role| role.read_only) {
            if !declared.contains_key(name) {
                withdraw(tx, name).await?;
            }
        }
        let apps = config.apps.iter();
        let files = apps.filter_map(|app| app.permissions_file.as_ref());
        query!("UPDATE roles SET in_permissions_file = CASE WHEN name")
            .among(files.flat_map(PermissionsFile::roles))
            .then("THEN 1 ELSE 0 END WHERE read_only = 1")
            .execute(tx)
            .await
            .map(drop)
    }

    pub async fn ensure_may_change(
        self,
        tx: &mut Tx,
        actor: &Actor,
        name: &RoleName,
    ) -> Result<()> {
        let role = get(tx, name).await?;
        if role.read_only {
            let detail = format!("the role `{name}` is built in or declared in the config file");
            return Err(Error::new(Code::ReadOnly, detail));
        }
        self.identity
            .grantor(actor)
            .may_take(tx, name, &Scope::Global)
            .await
    }

    pub async fn define(
        self,
        tx: &mut Tx,
        actor: &Actor,
        name: &RoleName,
        permissions: Vec<Pattern>,
    ) -> Result<Role> {
        check_length("permissions", &permissions)?;
        for pattern in &permissions {
            self.config().access.catalogue.check_pattern(pattern)?;
        }
        // A role can be granted anywhere, so its author must hold it everywhere.
        let grantor = self.identity.grantor(actor);
        grantor.may_hand_out(&permissions, &Scope::Global)?;
        grantor.may_use_name(name.as_str(), &Scope::Global)?;
        // The config would take a name back with the grants that were made of it meanwhile.
        if let Some(former) = stored(tx, name).await?.filter(StoredRole::is_withdrawn) {
            grantor.holds(&former, &Scope::Global)?;
        }
        tx.describe(audit_detail(&permissions));
        store(tx, name, &permissions, false).await?;
        get(tx, name).await
    }
}

/// A role that has left the config is shown only while something still gives it.
fn select_shown() -> Query {
    query!(
        "SELECT name, permissions, read_only, withdrawn_permissions IS NOT NULL AS withdrawn
         FROM roles
         WHERE (withdrawn_permissions IS NULL
                OR EXISTS (SELECT 1 FROM grants WHERE role = name)
                OR EXISTS (SELECT 1 FROM access_keys WHERE role = name)
                OR EXISTS (SELECT 1 FROM default_roles WHERE role = name))"
    )
}

pub async fn find(conn: &mut Conn, name: &RoleName) -> Result<Option<Role>> {
    let select = select_shown().with("AND name =", name);
    Ok(select.optional::<RoleRow>(conn).await?.map(Role::from))
}

async fn stored(conn: &mut Conn, name: &RoleName) -> Result<Option<StoredRole>> {
    query!("SELECT * FROM roles WHERE name = $1", name)
        .optional(conn)
        .await
}

pub(super) async fn named_in_request(conn: &mut Conn, name: &RoleName) -> Result<StoredRole> {
    let role = stored(conn, name).await?;
    role.ok_or_else(|| Error::invalid(format!("there is no role `{name}`")))
}

/// Refuses a role that does not exist, or has left the config.
pub async fn grantable(conn: &mut Conn, name: &RoleName) -> Result<StoredRole> {
    let role = named_in_request(conn, name).await?;
    if role.is_withdrawn() {
        return Err(Error::invalid(format!(
            "the role `{name}` is no longer in the config file, and cannot be granted"
        )));
    }
    Ok(role)
}

async fn get(conn: &mut Conn, name: &RoleName) -> Result<Role> {
    let role = find(conn, name).await?;
    role.ok_or_else(|| Error::not_found("role"))
}

pub async fn all(conn: &mut Conn) -> Result<Vec<Role>> {
    let rows: Vec<RoleRow> = select_shown().all(conn).await?;
    Ok(rows.into_iter().map(Role::from).collect())
}

async fn store(tx: &mut Tx, name: &RoleName, patterns: &[Pattern], read_only: bool) -> Result<()> {
    touch(tx, name).await?;
    query!(
        "INSERT INTO roles (name, permissions, read_only) VALUES ($1, $2, $3)
         ON CONFLICT (name) DO UPDATE
         SET permissions = $2, read_only = $3, withdrawn_permissions = NULL",
        name,
        patterns.to_vec(),
        read_only,
    )
    .execute(tx)
    .await
    .map(drop)
}

/// Those who hold a role that has left the config are cached without any trace of it.
async fn touch(tx: &mut Tx, name: &RoleName) -> Result<()> {
    match stored(tx, name).await? {
        Some(role) if role.is_withdrawn() => tx.touch(Entity::everything()),
        _ => tx.touch(name),
    }
    Ok(())
}

async fn delete(tx: &mut Tx, name: &RoleName) -> Result<()> {
    touch(tx, name).await?;
    let delete = query!("DELETE FROM roles WHERE name = $1", name);
    delete.execute(tx).await.map(drop)
}

/// Handles a role that the config no longer declares. It stops giving anything, but its grants
/// stay, so that a start with the wrong file loses nothing.
async fn withdraw(tx: &mut Tx, name: &RoleName) -> Result<()> {
    tx.touch(name);
    query!(
        "UPDATE roles SET withdrawn_permissions = permissions, permissions = '', read_only = 0
         WHERE name = $1",
        name,
    )
    .execute(tx)
    .await?;
    if find(tx, name).await?.is_some() {
        tracing::warn!(
            "the role {name} is granted but no longer in the config file, and now gives nothing; \
             declare it again, or edit or delete it through the API"
        );
    }
    Event::system("role.withdraw").on(name).write(tx).await
}

fn audit_detail(patterns: &[Pattern]) -> String {
    let patterns: Vec<_> = patterns.iter().map(Pattern::as_str).collect();
    patterns.join(" ")
}
