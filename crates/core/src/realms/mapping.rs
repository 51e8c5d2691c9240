//! The groups and roles that follow from a person's groups upstream.
//!
//! Each row that is made here names its realm, so that what admins gave by hand is never touched.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use narthex_client::{GrantId, GroupId, Name, OneOrMore, UserId};
use narthex_policy::RoleName;
use serde::Deserialize;

use super::Realm;
use crate::{Result, access::roles, audit::Event, db::query, transaction::Tx};

impl Realm {
    pub(super) fn maps_groups(&self) -> bool {
        self.settings.group_map.is_some() || self.settings.role_map.is_some()
    }

    /// Makes the user's mapped groups and roles those of `upstream`, and audits any change.
    ///
    /// The last admin is not spared: the realm's word that access has ended must hold.
    pub(super) async fn apply_maps(
        &self,
        tx: &mut Tx,
        user: UserId,
        upstream: &[String],
    ) -> Result<()> {
        let upstream: HashSet<_> = upstream.iter().map(String::as_str).collect();
        let roles = self.mapped(self.settings.role_map.as_ref(), &upstream);
        let groups = self.mapped(self.settings.group_map.as_ref(), &upstream);
        let mut changes = self.set_roles(tx, user, roles).await?;
        changes.extend(self.set_groups(tx, user, groups).await?);
        if changes.is_empty() {
            return Ok(());
        }
        tx.touch(user);
        let detail = format!("{}: {}", self.id, changes.join(", "));
        Event::system("realm.map")
            .on(user)
            .detail(detail)
            .write(tx)
            .await
    }

    fn mapped<T: Ord + Clone>(
        &self,
        map: Option<&BTreeMap<String, OneOrMore<T>>>,
        upstream: &HashSet<&str>,
    ) -> BTreeSet<T> {
        let holds = |written: &str| upstream.contains(&*self.connector.spell_group(written));
        let entries = map.into_iter().flatten().filter(|(group, _)| holds(group));
        entries.flat_map(|(_, targets)| targets.0.clone()).collect()
    }

    async fn set_roles(
        &self,
        tx: &mut Tx,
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
            self.id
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
            if !self.role_exists(tx, &role).await? {
                continue;
            }
            let insert = query!(
                "INSERT INTO grants (id, user_id, role, kind, realm) VALUES ($1, $2, $3, 'global', $4)",
                tx.new_id::<GrantId>(),
                user,
                role,
                self.id,
            );
            insert.execute(tx).await?;
            changes.push(format!("got the role {role}"));
        }
        Ok(changes)
    }

    /// A role that a stored realm names may have been deleted since.
    pub(super) async fn role_exists(&self, tx: &mut Tx, role: &RoleName) -> Result<bool> {
        let exists = roles::find(tx, role)
            .await?
            .is_some_and(|role| !role.withdrawn);
        if !exists {
            tracing::warn!(
                "the realm {} names the role {role}, which does not exist",
                self.id
            );
        }
        Ok(exists)
    }

    async fn set_groups(
        &self,
        tx: &mut Tx,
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
            self.id,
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
                self.id,
            );
            if join.execute(tx).await? > 0 {
                changes.push(format!("joined the group {name}"));
            }
        }
        Ok(changes)
    }
}
