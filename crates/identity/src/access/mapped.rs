//! The roles and the memberships that a realm's maps give.
//!
//! Each of these rows names its realm, so that what admins gave by hand is never touched.

use std::collections::{BTreeMap, BTreeSet};

use narthex_client::{GrantId, GroupId, Name, RealmId, UserId};
use narthex_policy::RoleName;
use narthex_store::{
    Result, Tx,
    db::{Query, query},
};
use serde::Deserialize;

use super::roles;

/// Makes `wanted` the roles that `realm` gives a user, and says in words what changed.
pub async fn set_roles(
    tx: &mut Tx,
    realm: &RealmId,
    user: UserId,
    mut wanted: BTreeSet<RoleName>,
) -> Result<Vec<String>> {
    #[derive(Deserialize)]
    struct Held {
        id: GrantId,
        role: RoleName,
    }

    let mut changes = Vec::new();
    let held = query!(
        "SELECT id, role FROM grants WHERE user_id = $1 AND realm = $2",
        user,
        realm
    );
    for Held { id, role } in held.all(tx).await? {
        if !wanted.remove(&role) {
            query!("DELETE FROM grants WHERE id = $1", id)
                .execute(tx)
                .await?;
            changes.push(format!("lost the role {role}"));
        }
    }
    for role in wanted {
        if !role_exists(tx, realm, &role).await? {
            continue;
        }
        let insert = query!(
            "INSERT INTO grants (id, user_id, role, kind, realm) VALUES ($1, $2, $3, 'global', $4)",
            tx.new_id::<GrantId>(),
            user,
            role,
            realm,
        );
        insert.execute(tx).await?;
        changes.push(format!("got the role {role}"));
    }
    Ok(changes)
}

/// A role that a stored realm names may have been deleted since.
pub async fn role_exists(tx: &mut Tx, realm: &RealmId, role: &RoleName) -> Result<bool> {
    let exists = roles::find(tx, role)
        .await?
        .is_some_and(|role| !role.withdrawn);
    if !exists {
        tracing::warn!(
            "the realm {} names the role {role}, which does not exist",
            realm
        );
    }
    Ok(exists)
}

/// The same for its groups. One that does not exist is made.
pub async fn set_groups(
    tx: &mut Tx,
    realm: &RealmId,
    user: UserId,
    wanted: BTreeSet<Name>,
) -> Result<Vec<String>> {
    #[derive(Deserialize)]
    struct Held {
        id: GroupId,
        name: Name,
    }

    let mut wanted: BTreeMap<_, _> = wanted.into_iter().map(|n| (n.folded(), n)).collect();
    let mut changes = Vec::new();
    let held = query!(
        "SELECT g.id, g.name FROM members m JOIN user_groups g ON g.id = m.group_id
         WHERE m.user_id = $1 AND m.realm = $2",
        user,
        realm,
    );
    for Held { id, name } in held.all(tx).await? {
        if wanted.remove(&name.folded()).is_none() {
            let delete = query!(
                "DELETE FROM members WHERE group_id = $1 AND user_id = $2",
                id,
                user
            );
            delete.execute(tx).await?;
            changes.push(format!("left the group {name}"));
        }
    }
    for (folded, name) in wanted {
        let create = query!(
            "INSERT INTO user_groups (id, name, name_folded, created_at) VALUES ($1, $2, $3, $4)
             ON CONFLICT (name_folded) DO NOTHING",
            tx.new_id::<GroupId>(),
            name,
            folded,
            tx.now,
        );
        create.execute(tx).await?;
        let join = query!(
            "INSERT INTO members (group_id, user_id, realm)
             SELECT id, $2, $3 FROM user_groups WHERE name_folded = $1
             ON CONFLICT DO NOTHING",
            folded,
            user,
            realm,
        );
        if join.execute(tx).await? > 0 {
            changes.push(format!("joined the group {name}"));
        }
    }
    Ok(changes)
}

/// Takes away what a realm gave one user, or all.
pub(crate) async fn remove(tx: &mut Tx, realm: &RealmId, user: Option<UserId>) -> Result<()> {
    for delete in deletions(realm) {
        let delete = delete
            .with_some("AND user_id =", user)
            .then("RETURNING user_id");
        for user in delete.column::<UserId>(tx).await? {
            tx.touch(user);
        }
    }
    Ok(())
}

/// Moves all that a withdrawn realm gave to where no query can take it for held.
pub(crate) async fn withdraw(tx: &mut Tx, realm: &RealmId) -> Result<()> {
    let copies = [
        query!(
            "INSERT INTO withdrawn_grants (id, user_id, realm, role)
             SELECT g.id, user_id, realm, g.role FROM grants g JOIN identities USING (user_id, realm)
             WHERE realm = $1",
            realm,
        ),
        query!(
            "INSERT INTO withdrawn_members (user_id, realm, group_id)
             SELECT user_id, realm, m.group_id FROM members m JOIN identities USING (user_id, realm)
             WHERE realm = $1",
            realm,
        ),
    ];
    for statement in copies.into_iter().chain(deletions(realm)) {
        statement.execute(tx).await?;
    }
    Ok(())
}

/// Gives back what was set aside. Of the roles, only those in `named` return.
pub(crate) async fn restore(tx: &mut Tx, realm: &RealmId, named: &[RoleName]) -> Result<()> {
    let grants = query!(
        "INSERT INTO grants (id, user_id, role, kind, realm)
         SELECT id, user_id, role, 'global', realm FROM withdrawn_grants
         WHERE realm = $1 AND role",
        realm,
    );
    grants.among(named).execute(tx).await?;
    let members = query!(
        "INSERT INTO members (group_id, user_id, realm)
         SELECT group_id, user_id, realm FROM withdrawn_members WHERE realm = $1
         ON CONFLICT DO NOTHING",
        realm,
    );
    members.execute(tx).await.map(drop)
}

fn deletions(realm: &RealmId) -> [Query; 2] {
    [
        query!("DELETE FROM grants WHERE realm = $1", realm),
        query!("DELETE FROM members WHERE realm = $1", realm),
    ]
}
