//! Giving and taking grants, one at a time or by preset.

use narthex_client::{
    ApplyPreset, Grant, GrantId, GroupId, NewGrant, Page, PageQuery, Preset, ProjectGrant, User,
    UserId,
};
use narthex_policy::{RoleName, Scope};

use super::{
    Steward,
    grants::{self, Grantee},
    groups,
    need::{AccessGrant, AccessRead, Global, InProject, Right, RolesRead, Somewhere},
};
use crate::{Error, Narthex, Permit, Result, paging::Paging, projects, transaction::Tx, users};

type MayGrant = Permit<Somewhere<AccessGrant>>;

impl Narthex {
    /// Gives a user a role at a scope.
    pub async fn grant_to_user(&self, by: &MayGrant, to: UserId, new: NewGrant) -> Result<Grant> {
        self.add_grant(by, Grantee::User(to), new).await
    }

    /// Gives a group a role at a scope.
    pub async fn grant_to_group(&self, by: &MayGrant, to: GroupId, new: NewGrant) -> Result<Grant> {
        self.add_grant(by, Grantee::Group(to), new).await
    }

    /// Takes a grant from a user.
    pub async fn revoke_from_user(&self, by: &MayGrant, from: UserId, id: GrantId) -> Result<()> {
        self.remove_grant(by, Grantee::User(from), id).await
    }

    /// Takes a grant from a group.
    pub async fn revoke_from_group(&self, by: &MayGrant, from: GroupId, id: GrantId) -> Result<()> {
        self.remove_grant(by, Grantee::Group(from), id).await
    }

    /// Lists the grants on a project and on its tags and resources.
    pub async fn list_project_grants(
        &self,
        permit: &Permit<InProject<AccessRead>>,
        page: &PageQuery,
    ) -> Result<Page<ProjectGrant>> {
        let (paging, mut conn) = (Paging::by::<GrantId>(page)?, self.db.read());
        projects::get(&mut conn, permit.target()).await?;
        let found = grants::in_project(&mut conn, permit.target(), &paging).await?;
        Ok(paging.page(found, |held| held.grant.id))
    }

    /// Lists the presets.
    pub fn list_presets(
        &self,
        _: &Permit<Global<RolesRead>>,
        page: &PageQuery,
    ) -> Result<Page<Preset>> {
        let presets = self.config.access.presets.iter();
        let presets = presets.map(|(name, roles)| Preset {
            name: name.clone(),
            roles: roles.clone(),
        });
        let paging = Paging::by::<RoleName>(page)?;
        Ok(paging.page_of_all(presets.collect(), |preset| preset.name.clone()))
    }

    /// Replaces a user's own global grants with a preset's roles.
    pub async fn apply_preset(
        &self,
        permit: &Permit<Global<AccessGrant>>,
        id: UserId,
        ApplyPreset { preset }: ApplyPreset,
    ) -> Result<User> {
        let roles = self.config.access.presets.get(preset.as_str());
        let roles =
            roles.ok_or_else(|| Error::invalid(format!("there is no preset `{preset}`")))?;
        let steward = self.steward(permit.actor());
        let event = permit.caller.event("user.apply_preset").on(id);
        self.administer(event.detail(&preset), async |tx| {
            users::store::get(tx, id).await?;
            steward
                .may_act_on(tx, Grantee::User(id), &Scope::Global)
                .await?;
            let is_global = |scope: &Scope| *scope == Scope::Global;
            steward
                .replace_grants(tx, id, is_global, &grants::globally(roles))
                .await?;
            users::store::get_with_grants(tx, id).await
        })
        .await
    }

    async fn add_grant(&self, permit: &MayGrant, to: Grantee, new: NewGrant) -> Result<Grant> {
        let event = permit.caller.event("grant.create").on(to);
        self.administer(event, async |tx| {
            self.steward(permit.actor())
                .may_change(tx, to, &new)
                .await?;
            let held = || Error::conflict(format!("{} is granted {} already", new.role, new.scope));
            grants::insert(tx, to, &new).await?.ok_or_else(held)
        })
        .await
    }

    async fn remove_grant(&self, permit: &MayGrant, from: Grantee, id: GrantId) -> Result<()> {
        let event = permit.caller.event("grant.delete").on(from);
        self.administer(event, async |tx| {
            let found = grants::find(tx, from, id).await?;
            let Grant { role, scope, .. } = found.ok_or_else(|| Error::not_found("grant"))?;
            let reach = self.require(
                permit.actor(),
                AccessGrant::permission(),
                &scope.as_target(),
            );
            reach.map_err(|_| Error::concealed("grant"))?;
            let steward = self.steward(permit.actor());
            steward
                .may_change(tx, from, &NewGrant { role, scope })
                .await?;
            grants::delete(tx, id).await
        })
        .await
    }
}

impl Steward<'_> {
    /// Makes `wanted` the user's own grants at the scopes that `replaced` picks. The caller has
    /// checked that the actor may act on the user.
    pub(crate) async fn replace_grants(
        self,
        tx: &mut Tx,
        user: UserId,
        replaced: fn(&Scope) -> bool,
        wanted: &[NewGrant],
    ) -> Result<()> {
        for old in grants::given_to(tx, Grantee::User(user)).await? {
            let kept = wanted
                .iter()
                .any(|new| new.role == old.role && new.scope == old.scope);
            if replaced(&old.scope) && !kept {
                grants::delete(tx, old.id).await?;
                grants::tell_project(tx, "grant.delete", Grantee::User(user), &old).await?;
            }
        }
        tx.touch(user);
        self.grant_all(tx, Grantee::User(user), wanted).await
    }

    /// What adding and removing one grant have in common: the checks, and the bookkeeping.
    async fn may_change(self, tx: &mut Tx, grantee: Grantee, grant: &NewGrant) -> Result<()> {
        tx.concerns(grant.scope.project());
        tx.describe(grants::in_words(std::slice::from_ref(grant)));
        self.may_grant(tx, grant).await?;
        match grantee {
            Grantee::User(id) => drop(users::store::get(tx, id).await?),
            Grantee::Group(id) => drop(groups::get(tx, id).await?),
            _ => {}
        }
        tx.touch(grantee);
        self.may_act_on(tx, grantee, &grant.scope).await
    }
}
