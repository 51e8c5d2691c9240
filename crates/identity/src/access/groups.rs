//! Groups and their members.

use std::collections::BTreeSet;

use narthex_client::{
    Code, Group, GroupId, GroupPatch, Member, Membership, Name, NewGroup, Page, PageQuery, UserId,
};
use narthex_policy::Scope;
use narthex_store::{
    Error, Result, Tx,
    db::{Conn, insert_all, query, values},
    paging::Paging,
};

use super::{
    grants::{self, Grantee},
    need::{Global, GroupsRead, GroupsWrite, OnUser, UsersRead},
    permit::Permit,
};
use crate::{
    areas::Groups,
    need::{Right, SettingsWrite},
    users,
};

type MayRead = Permit<Global<GroupsRead>>;
type MayWrite = Permit<Global<GroupsWrite>>;

impl Groups<'_> {
    /// Lists the groups, oldest first.
    pub async fn list(self, _: &MayRead, page: &PageQuery) -> Result<Page<Group>> {
        let (paging, mut conn) = (Paging::by::<GroupId>(page)?, self.store().db.read());
        let select = query!("SELECT * FROM user_groups WHERE id > $1", paging.after);
        let mut groups: Vec<Group> = paging
            .matching(select, &["name_folded"])
            .with("ORDER BY id LIMIT", paging.rows())
            .all(&mut conn)
            .await?;
        grants::attach(&mut conn, &mut groups, |group| {
            (Grantee::Group(group.id), &mut group.grants)
        })
        .await?;
        Ok(paging.page(groups, |group| group.id))
    }

    /// Gets one group.
    pub async fn get(self, _: &MayRead, id: GroupId) -> Result<Group> {
        get_with_grants(&mut self.store().db.read(), id).await
    }

    /// Makes a group.
    pub async fn create(self, permit: &MayWrite, new: NewGroup) -> Result<Group> {
        let id: GroupId = self.store().platform.new_id();
        let event = permit.caller.event("group.create").on(id);
        self.identity
            .change(event.detail(&new.name), async |tx| {
                ensure_name_is_free(tx, &new.name, id).await?;
                self.identity
                    .grantor(permit.actor())
                    .may_name_group(&new.name)?;
                save(tx, id, &new.name, new.description.as_ref()).await?;
                get(tx, id).await
            })
            .await
    }

    /// Renames or describes a group.
    pub async fn update(self, permit: &MayWrite, id: GroupId, patch: GroupPatch) -> Result<Group> {
        let event = permit.caller.event("group.update").on(id);
        self.identity.change(event, async |tx| {
            let group = self.to_change(tx, permit, id).await?;
            let name = patch.name.unwrap_or_else(|| group.name.clone());
            if name.folded() != group.name.folded() {
                self.ensure_may_lift_demand(permit, &group)?;
                self.identity.grantor(permit.actor()).may_name_group(&name)?;
            }
            ensure_name_is_free(tx, &name, id).await?;
            query!(
                "UPDATE user_groups SET name = $2, name_folded = $3, description = $4 WHERE id = $1",
                id,
                name,
                name.folded(),
                patch.description.unwrap_or(group.description),
            )
            .execute(tx)
            .await?;
            tx.touch(id);
            tx.describe(name);
            get_with_grants(tx, id).await
        })
        .await
    }

    /// Deletes a group. Its members lose what they held through it.
    pub async fn delete(self, permit: &MayWrite, id: GroupId) -> Result<()> {
        let event = permit.caller.event("group.delete").on(id);
        self.identity
            .change(event, async |tx| {
                let group = self.to_change(tx, permit, id).await?;
                self.ensure_may_lift_demand(permit, &group)?;
                tx.touch(id);
                tx.describe(group.name);
                let delete = query!("DELETE FROM user_groups WHERE id = $1", id);
                delete.execute(tx).await.map(drop)
            })
            .await
    }

    /// Lists a group's members.
    pub async fn list_members(
        self,
        _: &MayRead,
        id: GroupId,
        page: &PageQuery,
    ) -> Result<Page<Member>> {
        let (paging, mut conn) = (Paging::by::<UserId>(page)?, self.store().db.read());
        get(&mut conn, id).await?;
        let members = query!(
            "SELECT u.id, u.username FROM members m JOIN users u ON u.id = m.user_id
             WHERE m.group_id = $1 AND m.user_id > $2",
            id,
            paging.after
        );
        let members = paging
            .matching(members, &["u.username_folded"])
            .with("ORDER BY m.user_id LIMIT", paging.rows());
        Ok(paging.page(members.all(&mut conn).await?, |member: &Member| member.id))
    }

    /// Lists the groups that a user is in.
    pub async fn list_memberships(
        self,
        permit: &Permit<OnUser<UsersRead>>,
        page: &PageQuery,
    ) -> Result<Page<Membership>> {
        let (paging, mut conn) = (Paging::by::<GroupId>(page)?, self.store().db.read());
        let user = users::store::get(&mut conn, *permit.target()).await?;
        let select = query!(
            "SELECT g.id, g.name, m.realm FROM members m JOIN user_groups g ON g.id = m.group_id
             WHERE m.user_id = $1 AND g.id > $2",
            user.id,
            paging.after,
        );
        let select = paging
            .matching(select, &["g.name_folded"])
            .with("ORDER BY g.id LIMIT", paging.rows());
        Ok(paging.page(select.all(&mut conn).await?, |group: &Membership| group.id))
    }

    /// Puts a user in a group, to stay there whatever a realm's map says.
    pub async fn add_member(self, permit: &MayWrite, group: GroupId, user: UserId) -> Result<()> {
        let event = permit.caller.event("group.add_member").on(user);
        self.identity
            .change(event, async |tx| {
                self.ensure_membership_may_change(tx, permit, group, user)
                    .await?;
                query!(
                    "INSERT INTO members (group_id, user_id) VALUES ($1, $2)
                 ON CONFLICT (group_id, user_id) DO UPDATE SET realm = NULL",
                    group,
                    user,
                )
                .execute(tx)
                .await
                .map(drop)
            })
            .await
    }

    /// Takes a user out of a group.
    pub async fn remove_member(
        self,
        permit: &MayWrite,
        group: GroupId,
        user: UserId,
    ) -> Result<()> {
        let event = permit.caller.event("group.remove_member").on(user);
        self.identity
            .change(event, async |tx| {
                self.ensure_membership_may_change(tx, permit, group, user)
                    .await?;
                self.ensure_may_lift_demand(permit, &get(tx, group).await?)?;
                let delete = query!(
                    "DELETE FROM members WHERE group_id = $1 AND user_id = $2",
                    group,
                    user
                );
                match delete.execute(tx).await? {
                    0 => Err(Error::not_found("member")),
                    _ => Ok(()),
                }
            })
            .await
    }

    /// Whoever changes a group must hold all that it gives.
    async fn to_change(self, tx: &mut Tx, permit: &MayWrite, id: GroupId) -> Result<Group> {
        let (group, grantor) = (get(tx, id).await?, self.identity.grantor(permit.actor()));
        grantor
            .may_act_on(tx, Grantee::Group(id), &Scope::Global)
            .await?;
        Ok(group)
    }

    /// To leave a group that must use two factors is to change that setting.
    fn ensure_may_lift_demand(self, permit: &MayWrite, group: &Group) -> Result<()> {
        let name = &group.name;
        if !self
            .identity
            .live_settings
            .load()
            .two_factor_groups
            .contains(&name.folded())
        {
            return Ok(());
        }
        let may =
            self.identity
                .require(permit.actor(), SettingsWrite::permission(), &Scope::Global);
        may.map_err(|_| {
            let detail =
                format!("{name} must use two factors; to lift that takes narthex.settings:write");
            Error::new(Code::Escalation, detail)
        })
    }

    async fn ensure_membership_may_change(
        self,
        tx: &mut Tx,
        permit: &MayWrite,
        group: GroupId,
        user: UserId,
    ) -> Result<()> {
        let group = self.to_change(tx, permit, group).await?;
        tx.describe(format!("group {} ({})", group.name, group.id));
        tx.touch(user);
        self.identity
            .users()
            .to_change(tx, permit.actor(), user)
            .await
            .map(drop)
    }
}

pub(super) async fn get(conn: &mut Conn, id: GroupId) -> Result<Group> {
    let group = query!("SELECT * FROM user_groups WHERE id = $1", id);
    let group = group.optional(conn).await?;
    group.ok_or_else(|| Error::not_found("group"))
}

/// Stores a new group, or describes the one that has this name. It checks nothing.
pub async fn save(tx: &mut Tx, id: GroupId, name: &Name, description: Option<&Name>) -> Result<()> {
    let upsert = query!(
        "INSERT INTO user_groups (id, name, name_folded, description, created_at)
         VALUES ($1, $2, $3, $4, $5)
         ON CONFLICT (name_folded) DO UPDATE SET description = $4",
        id,
        name,
        name.folded(),
        description,
        tx.now,
    );
    upsert.execute(tx).await.map(drop)
}

/// Stores memberships that are new. It neither checks nor touches anything.
pub async fn insert_members(tx: &mut Tx, members: &[(GroupId, UserId)]) -> Result<()> {
    let rows = members.iter().map(|(group, user)| values![group, user]);
    insert_all(tx, "members (group_id, user_id)", rows.collect()).await
}

/// Takes a user out of these groups. It neither checks nor touches anything.
pub async fn delete_memberships(
    tx: &mut Tx,
    user: UserId,
    groups: BTreeSet<GroupId>,
) -> Result<()> {
    let delete = query!("DELETE FROM members WHERE user_id = $1 AND group_id", user);
    delete.among(groups).execute(tx).await.map(drop)
}

async fn get_with_grants(conn: &mut Conn, id: GroupId) -> Result<Group> {
    let mut group = get(conn, id).await?;
    group.grants = grants::given_to(conn, Grantee::Group(id)).await?;
    Ok(group)
}

async fn ensure_name_is_free(conn: &mut Conn, name: &Name, for_group: GroupId) -> Result<()> {
    let other = query!(
        "SELECT 1 FROM user_groups WHERE name_folded = $1 AND id <> $2",
        name.folded(),
        for_group,
    );
    if other.exists(conn).await? {
        return Err(Error::conflict(format!("the group `{name}` exists")));
    }
    Ok(())
}
