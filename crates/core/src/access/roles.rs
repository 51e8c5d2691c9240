//! Roles.

use narthex_client::{Code, NewRole, Page, PageQuery, Role, RolePatch};
use narthex_policy::{Pattern, RoleName, Scope};
use serde::Deserialize;

use super::need::{Global, RolesRead, RolesWrite};
use crate::{
    Actor, Error, Narthex, Permit, Result,
    audit::Event,
    config::BUILT_IN_ROLES,
    db::{Conn, query},
    paging::{Paging, check_length},
    transaction::Tx,
};

type MayRead = Permit<Global<RolesRead>>;
type MayWrite = Permit<Global<RolesWrite>>;

#[derive(Deserialize)]
struct RoleRow {
    name: RoleName,
    permissions: Vec<Pattern>,
    read_only: bool,
}

impl From<RoleRow> for Role {
    fn from(row: RoleRow) -> Self {
        let mut built_in = BUILT_IN_ROLES.iter();
        Self {
            built_in: built_in.any(|(name, _)| *name == row.name.as_str()),
            name: row.name,
            permissions: row.permissions,
            read_only: row.read_only,
        }
    }
}

impl Narthex {
    /// Lists the roles by name.
    pub async fn list_roles(&self, _: &MayRead, page: &PageQuery) -> Result<Page<Role>> {
        let (paging, roles) = (
            Paging::by::<RoleName>(page)?,
            all(&mut self.db.read()).await?,
        );
        Ok(paging.page_of_all(roles, |role| role.name.to_string()))
    }

    /// Gets one role.
    pub async fn get_role(&self, _: &MayRead, name: &RoleName) -> Result<Role> {
        get(&mut self.db.read(), name).await
    }

    /// Makes a role.
    pub async fn create_role(&self, permit: &MayWrite, new: NewRole) -> Result<Role> {
        let NewRole { name, permissions } = new;
        let event = permit.caller.event("role.create").on(&name);
        self.administer(event, async |tx| {
            if find(tx, &name).await?.is_some() {
                return Err(Error::conflict(format!("the role `{name}` exists")));
            }
            self.define_role(tx, permit.actor(), &name, permissions)
                .await
        })
        .await
    }

    /// Replaces a role's patterns, for all who hold it.
    pub async fn update_role(
        &self,
        permit: &MayWrite,
        name: &RoleName,
        patch: RolePatch,
    ) -> Result<Role> {
        let event = permit.caller.event("role.update").on(name);
        self.administer(event, async |tx| {
            self.ensure_role_may_change(tx, permit.actor(), name)
                .await?;
            self.define_role(tx, permit.actor(), name, patch.permissions)
                .await
        })
        .await
    }

    /// Deletes a role, and with it each grant and project key that gives it.
    pub async fn delete_role(&self, permit: &MayWrite, name: &RoleName) -> Result<()> {
        let event = permit.caller.event("role.delete").on(name);
        self.administer(event, async |tx| {
            self.ensure_role_may_change(tx, permit.actor(), name)
                .await?;
            delete(tx, name).await
        })
        .await
    }

    /// Copies the built-in and the declared roles into the database, where grants can refer to
    /// them and every node reads the same definition.
    pub(crate) async fn store_declared_roles(&self, tx: &mut Tx) -> Result<()> {
        let declared = &self.config.access.roles;
        let stored = all(tx).await?;
        for (name, permissions) in declared {
            let old = stored.iter().find(|role| role.name == *name);
            if old.is_some_and(|old| old.read_only && old.permissions == *permissions) {
                continue;
            }
            if old.is_some_and(|old| !old.read_only) {
                tracing::warn!(
                    "the config file now defines the role {name}, and replaces the API's"
                );
            }
            store(tx, name, permissions, true).await?;
            let event = Event::system("role.declare").on(name);
            event.detail(in_words(permissions)).write(tx).await?;
        }
        for Role { name, .. } in stored.iter().filter(|role| role.read_only) {
            if !declared.contains_key(name) {
                withdraw(tx, name).await?;
            }
        }
        Ok(())
    }

    pub(crate) async fn ensure_role_may_change(
        &self,
        tx: &mut Tx,
        actor: &Actor,
        name: &RoleName,
    ) -> Result<()> {
        let role = get(tx, name).await?;
        if role.read_only {
            let detail = format!("the role `{name}` is built in or declared in the config file");
            return Err(Error::new(Code::ReadOnly, detail));
        }
        let steward = self.steward(actor);
        steward.may_hand_out(&role.permissions, &Scope::Global)
    }

    pub(crate) async fn define_role(
        &self,
        tx: &mut Tx,
        actor: &Actor,
        name: &RoleName,
        permissions: Vec<Pattern>,
    ) -> Result<Role> {
        check_length("permissions", &permissions)?;
        for pattern in &permissions {
            self.config.access.catalogue.check_pattern(pattern)?;
        }
        // A role can be granted anywhere, so its author must hold it everywhere.
        let steward = self.steward(actor);
        steward.may_hand_out(&permissions, &Scope::Global)?;
        tx.describe(in_words(&permissions));
        store(tx, name, &permissions, false).await?;
        get(tx, name).await
    }
}

pub(crate) async fn find(conn: &mut Conn, name: &RoleName) -> Result<Option<Role>> {
    let select = query!("SELECT * FROM roles WHERE name = $1", name);
    Ok(select.optional::<RoleRow>(conn).await?.map(Role::from))
}

async fn get(conn: &mut Conn, name: &RoleName) -> Result<Role> {
    let role = find(conn, name).await?;
    role.ok_or_else(|| Error::not_found("role"))
}

pub(crate) async fn all(conn: &mut Conn) -> Result<Vec<Role>> {
    let rows: Vec<RoleRow> = query!("SELECT * FROM roles").all(conn).await?;
    Ok(rows.into_iter().map(Role::from).collect())
}

async fn store(tx: &mut Tx, name: &RoleName, patterns: &[Pattern], read_only: bool) -> Result<()> {
    tx.touch(name);
    query!(
        "INSERT INTO roles (name, permissions, read_only) VALUES ($1, $2, $3)
         ON CONFLICT (name) DO UPDATE SET permissions = $2, read_only = $3",
        name,
        patterns.to_vec(),
        read_only,
    )
    .execute(tx)
    .await
    .map(drop)
}

async fn delete(tx: &mut Tx, name: &RoleName) -> Result<()> {
    tx.touch(name);
    let delete = query!("DELETE FROM roles WHERE name = $1", name);
    delete.execute(tx).await.map(drop)
}

/// Handles a role that the config no longer declares. It stops giving anything, but its grants
/// stay, so that a start with the wrong file loses nothing.
async fn withdraw(tx: &mut Tx, name: &RoleName) -> Result<()> {
    let uses = query!(
        "SELECT 1 FROM grants WHERE role = $1 UNION ALL SELECT 1 FROM access_keys WHERE role = $1",
        name,
    );
    if uses.exists(tx).await? {
        tracing::warn!(
            "the role {name} is granted but no longer in the config file, and now gives nothing; \
             declare it again, or edit or delete it through the API"
        );
        store(tx, name, &[], false).await?;
    } else {
        delete(tx, name).await?;
    }
    Event::system("role.withdraw").on(name).write(tx).await
}

fn in_words(patterns: &[Pattern]) -> String {
    let patterns: Vec<_> = patterns.iter().map(Pattern::as_str).collect();
    patterns.join(" ")
}
