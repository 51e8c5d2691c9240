//! No change takes away the last person who can administer Narthex.

use narthex_client::Code;
use narthex_policy::{Pattern, Permission, RoleName};
use narthex_store::{
    Error, Result, Tx,
    db::{Conn, query},
};
use serde::Deserialize;

use super::need::{AccessEscalate, Right, UsersWrite};
use crate::Identity;

impl Identity {
    /// Refuses a transaction that takes either key permission from its last active holder.
    ///
    /// It looks at the outcome and not at the kind of change, so no route can slip past it. The
    /// transaction must have [`narthex_store::db::Lock::Everything`]: then two cannot each leave the other's
    /// admin as the last, and outside it the database still shows the state before the change.
    pub async fn ensure_admins_remain(&self, tx: &mut Tx) -> Result<()> {
        for permission in [UsersWrite::permission(), AccessEscalate::permission()] {
            if !is_held(self, tx, permission).await?
                && is_held(self, &mut self.store.db.read(), permission).await?
            {
                let detail = format!(
                    "no active person would be left with {permission} globally; \
                     give it to someone else first"
                );
                return Err(Error::new(Code::LastAdmin, detail));
            }
        }
        Ok(())
    }
}

async fn is_held(identity: &Identity, conn: &mut Conn, permission: &Permission) -> Result<bool> {
    #[derive(Deserialize)]
    struct Role {
        name: RoleName,
        permissions: Vec<Pattern>,
    }

    let roles: Vec<Role> =
        query!("SELECT name, permissions FROM roles WHERE permissions LIKE '%narthex%'")
            .all(conn)
            .await?;
    for role in roles {
        let holders = query!(
            "SELECT u.id FROM grants g JOIN users u ON u.id = g.user_id
             WHERE g.role = $1 AND g.kind = 'global' AND u.active = 1 AND u.kind = 'person'
             UNION ALL
             SELECT u.id FROM grants g
             JOIN members m ON m.group_id = g.group_id
             JOIN users u ON u.id = m.user_id
             WHERE g.role = $1 AND g.kind = 'global' AND u.active = 1 AND u.kind = 'person'
             LIMIT 20",
            role.name,
        );
        if !role.permissions.iter().any(|p| p.covers(permission)) {
            continue;
        }
        for holder in holders.column(conn).await? {
            if !identity.users().is_orphaned(conn, holder).await? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}
