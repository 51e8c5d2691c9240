//! Giving and taking grants, one at a time or by preset.

use narthex_client::{
    ApplyPreset, Grant, GrantId, GroupId, NewGrant, Page, PageQuery, Preset, ProjectGrant, User,
    UserId,
};
use narthex_policy::{RoleName, Scope};
use narthex_store::{
    Error, Result, Tx,
    paging::{Paging, check_length},
};

use super::{
    escalation::Grantor,
    grants::{self, Grantee},
    groups,
    need::{AccessGrant, AccessRead, Global, InProject, Right, RolesRead, Somewhere},
    permit::Permit,
};
use crate::{areas::RoleGrants, projects, users};

type MayGrant = Permit<Somewhere<AccessGrant>>;

impl RoleGrants<'_> {
    /// Gives a user a role at a scope.
    pub async fn grant_to_user(self, by: &MayGrant, to: UserId, new: NewGrant) -> Result<Grant> {
        self.add(by, Grantee::User(to), new).await
    }

    /// Gives a group a role at a scope.
    pub async fn grant_to_group(self, by: &MayGrant, to: GroupId, new: NewGrant) -> Result<Grant> {
        self.add(by, Grantee::Group(to), new).await
    }

    /// Takes a grant from a user.
    pub async fn revoke_from_user(self, by: &MayGrant, from: UserId, id: GrantId) -> Result<()> {
        self.remove(by, Grantee::User(from), id).await
    }

    /// Takes a grant from a group.
    pub async fn revoke_from_group(self, by: &MayGrant, from: GroupId, id: GrantId) -> Result<()> {
        self.remove(by, Grantee::Group(from), id).await
    }

    /// Lists the grants on a project and on its tags and resources.
    pub async fn list_in_project(
        self,
        permit: &Permit<InProject<AccessRead>>,
        page: &PageQuery,
    ) -> Result<Page<ProjectGrant>> {
        let (paging, mut conn) = (Paging::by::<GrantId>(page)?, self.store().db.read());
        projects::get(&mut conn, permit.target()).await?;
        let found = grants::in_project(&mut conn, permit.target(), &paging).await?;
        Ok(paging.page(found, |held| held.grant.id))
    }

    /// Lists the presets.
    pub fn list_presets(
        self,
        _: &Permit<Global<RolesRead>>,
        page: &PageQuery,
    ) -> Result<Page<Preset>> {
        let config = self.config();
        let presets = config.access.presets.iter().map(|(name, roles)| Preset {
            name: name.clone(),
            roles: roles.clone(),
        });
        let paging = Paging::by::<RoleName>(page)?;
        Ok(paging.page_of_all(presets.collect(), |preset| preset.name.clone()))
    }

    /// Replaces a user's own global grants with a preset's roles.
    pub async fn apply_preset(
        self,
        permit: &Permit<Global<AccessGrant>>,
        id: UserId,
        ApplyPreset { preset }: ApplyPreset,
    ) -> Result<User> {
        let config = self.config();
        let roles = config.access.presets.get(preset.as_str());
        let roles =
            roles.ok_or_else(|| Error::invalid(format!("there is no preset `{preset}`")))?;
        let grantor = self.identity.grantor(permit.actor());
        let event = permit.caller.event("user.apply_preset").on(id);
        self.identity
            .change(event.detail(&preset), async |tx| {
                users::store::get(tx, id).await?;
                grantor
                    .may_act_on(tx, Grantee::User(id), &Scope::Global)
                    .await?;
                let is_global = |scope: &Scope| *scope == Scope::Global;
                grantor
                    .replace_grants(tx, Grantee::User(id), is_global, &grants::globally(roles))
                    .await?;
                users::store::get_with_grants(tx, id).await
            })
            .await
    }

    async fn add(self, permit: &MayGrant, to: Grantee, new: NewGrant) -> Result<Grant> {
        let event = permit.caller.event("grant.create").on(to);
        self.identity
            .change(event, async |tx| {
                let grantor = self.identity.grantor(permit.actor());
                describe(tx, &new);
                grantor.may_grant(tx, &new).await?;
                grantor.may_change(tx, to, &new.scope).await?;
                let held =
                    || Error::conflict(format!("{} is granted {} already", new.role, new.scope));
                grants::insert(tx, to, &new).await?.ok_or_else(held)
            })
            .await
    }

    async fn remove(self, permit: &MayGrant, from: Grantee, id: GrantId) -> Result<()> {
        let event = permit.caller.event("grant.delete").on(from);
        self.identity
            .change(event, async |tx| {
                let found = grants::find(tx, from, id).await?;
                let Grant { role, scope, .. } = found.ok_or_else(|| Error::not_found("grant"))?;
                let (grantor, grant) = (
                    self.identity.grantor(permit.actor()),
                    NewGrant { role, scope },
                );
                let reach = grantor.require(AccessGrant::permission(), &grant.scope);
                reach.map_err(|_| Error::concealed("grant"))?;
                describe(tx, &grant);
                grantor.may_revoke(tx, &grant).await?;
                grantor.may_change(tx, from, &grant.scope).await?;
                grants::delete(tx, id).await
            })
            .await
    }
}

impl Grantor<'_> {
    /// Makes `wanted` the own grants of `grantee`, at the scopes that `replaced` picks. Taking a grant
    /// away asks for as much as giving it does, and one that stays asks for nothing.
    pub async fn replace_grants(
        self,
        tx: &mut Tx,
        grantee: Grantee,
        replaced: fn(&Scope) -> bool,
        wanted: &[NewGrant],
    ) -> Result<()> {
        check_length("grants", wanted)?;
        let mut added = wanted.to_vec();
        for old in grants::given_to(tx, grantee).await? {
            let grant = NewGrant::new(old.role.clone(), old.scope.clone());
            if replaced(&old.scope) && !wanted.contains(&grant) {
                self.may_revoke(tx, &grant).await?;
                grants::delete(tx, old.id).await?;
                grants::audit_in_project(tx, "grant.delete", grantee, &old).await?;
            } else if old.realm.is_none() {
                added.retain(|new| *new != grant);
            }
        }
        tx.touch(grantee);
        self.grant_all(tx, grantee, &added).await
    }

    /// Refuses to change the grants at `scope` of someone who is missing, or holds more there.
    async fn may_change(self, tx: &mut Tx, grantee: Grantee, scope: &Scope) -> Result<()> {
        match grantee {
            Grantee::User(id) => drop(users::store::get(tx, id).await?),
            Grantee::Group(id) => drop(groups::get(tx, id).await?),
            _ => {}
        }
        tx.touch(grantee);
        self.may_act_on(tx, grantee, scope).await
    }
}

fn describe(tx: &mut Tx, grant: &NewGrant) {
    tx.concerns(grant.scope.project());
    tx.describe(grants::audit_detail(std::slice::from_ref(grant)));
}
