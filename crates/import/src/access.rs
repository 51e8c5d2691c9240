//! Imports roles, projects, groups and grants.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use narthex_client::{
    Group, GroupId, Name, NewGrant, RosterGrant, RosterGroup, RosterProject, RosterRole,
};
use narthex_identity::{
    access::{
        grants::{self, Grantee},
        groups,
        need::{GroupsWrite, ProjectsWrite, Right, RolesWrite},
        roles,
    },
    projects, users,
};
use narthex_policy::{RoleName, Scope};
use narthex_store::{Error, Result, Tx, audit::Event, db::query};

use crate::{CHUNK, Import, RowOutcome, rows::Row};

pub(crate) struct WantedGrant {
    pub(super) place: String,
    pub(super) to: Grantee,
    pub(super) grant: NewGrant,
    /// Whether its user's own audit entry names it.
    pub(super) is_audited: bool,
}

impl Import<'_> {
    pub(super) async fn add_roles(&mut self, tx: &mut Tx, written: Vec<RosterRole>) -> Result<()> {
        for (i, role) in written.into_iter().enumerate() {
            let outcome = self.add_role(tx, role).await;
            if let Some(outcome) = self.problems.note(&format!("roles[{i}]"), outcome)? {
                outcome.count(&mut self.tally.roles);
            }
        }
        Ok(())
    }

    pub(super) async fn add_projects(
        &mut self,
        tx: &mut Tx,
        written: Vec<RosterProject>,
    ) -> Result<()> {
        for RosterProject {
            slug, description, ..
        } in written
        {
            if projects::find(tx, &slug).await?.is_some() {
                RowOutcome::Unchanged.count(&mut self.tally.projects);
                continue;
            }
            self.require(ProjectsWrite::permission())?;
            projects::insert(tx, &slug, description.as_ref(), false).await?;
            tx.audit_too("project.create", Some(&slug), |event| event.on(&slug))
                .await?;
            RowOutcome::Created.count(&mut self.tally.projects);
        }
        Ok(())
    }

    /// The groups that are written out, and those that only a user names.
    pub(super) async fn add_groups(
        &mut self,
        tx: &mut Tx,
        written: Vec<RosterGroup>,
        rows: &[Row],
    ) -> Result<()> {
        let mut wanted = BTreeMap::new();
        for (
            i,
            RosterGroup {
                name, description, ..
            },
        ) in written.iter().enumerate()
        {
            wanted.entry(name.folded()).or_insert((
                format!("groups[{i}]"),
                name,
                description.as_ref(),
            ));
        }
        for (row, name) in rows
            .iter()
            .flat_map(|row| row.groups.iter().map(move |name| (row, name)))
        {
            wanted
                .entry(name.folded())
                .or_insert_with(|| (row.place.clone(), name, None));
        }
        for (folded, (place, name, description)) in wanted {
            let outcome = self.add_group(tx, name, description).await;
            if let Some((id, outcome)) = self.problems.note(&place, outcome)? {
                outcome.count(&mut self.tally.groups);
                self.groups.insert(folded, id);
            }
        }
        Ok(())
    }

    /// Those that are written out, and the users' `roles`.
    pub(super) async fn add_grants(
        &mut self,
        tx: &mut Tx,
        written: Vec<RosterGrant>,
    ) -> Result<()> {
        for (i, row) in written.into_iter().enumerate() {
            let (place, holder) = (format!("grants[{i}]"), self.holder(tx, &row).await);
            if let Some(to) = self.problems.note(&place, holder)? {
                self.grants.push(WantedGrant {
                    place,
                    to,
                    grant: NewGrant {
                        role: row.role,
                        scope: row.scope,
                    },
                    is_audited: false,
                });
            }
        }
        let mut allowed = BTreeSet::new();
        for chunk in std::mem::take(&mut self.grants).chunks(CHUNK) {
            let (mut held, mut new, mut events) =
                (held_already(tx, chunk).await?, Vec::new(), Vec::new());
            for WantedGrant {
                place,
                to,
                grant,
                is_audited,
            } in chunk
            {
                if !held.insert((*to, grant.role.clone(), grant.scope.clone())) {
                    RowOutcome::Unchanged.count(&mut self.tally.grants);
                    continue;
                }
                let outcome = self.ensure_may_grant(tx, *to, grant, &mut allowed).await;
                if self.problems.note(place, outcome)?.is_none() {
                    continue;
                }
                RowOutcome::Created.count(&mut self.tally.grants);
                tx.touch(*to);
                new.push((*to, grant));
                let event = tx
                    .event
                    .as_ref()
                    .filter(|_| !is_audited)
                    .map(|event| event.also("grant.create").on(*to));
                events.extend(event.map(|event| {
                    event
                        .in_project(grant.scope.project())
                        .detail(format!("{} {}", grant.role, grant.scope))
                }));
            }
            grants::insert_many(tx, &new).await?;
            Event::write_all(events, tx).await?;
        }
        Ok(())
    }

    async fn add_role(
        &self,
        tx: &mut Tx,
        RosterRole {
            name, permissions, ..
        }: RosterRole,
    ) -> Result<RowOutcome> {
        let outcome = match roles::find(tx, &name).await? {
            Some(old) if old.permissions == permissions => return Ok(RowOutcome::Unchanged),
            Some(_) => RowOutcome::Updated,
            None => RowOutcome::Created,
        };
        self.require(RolesWrite::permission())?;
        if outcome == RowOutcome::Updated {
            self.identity
                .roles()
                .ensure_may_change(tx, self.actor, &name)
                .await?;
            self.ensure_updates(|| format!("the role `{name}` exists, with other permissions"))?;
        }
        self.identity
            .roles()
            .define(tx, self.actor, &name, permissions)
            .await?;
        tx.audit_too("role.import", None, |event| event.on(&name))
            .await?;
        tx.describe("");
        Ok(outcome)
    }

    async fn add_group(
        &self,
        tx: &mut Tx,
        name: &Name,
        description: Option<&Name>,
    ) -> Result<(GroupId, RowOutcome)> {
        self.require(GroupsWrite::permission())?;
        let old: Option<Group> = query!(
            "SELECT * FROM user_groups WHERE name_folded = $1",
            name.folded()
        )
        .optional(tx)
        .await?;
        if let Some(old) = &old {
            self.identity
                .grantor(self.actor)
                .may_act_on(tx, Grantee::Group(old.id), &Scope::Global)
                .await?;
        }
        let (id, outcome) = match old {
            Some(old) if description.is_none() || description == old.description.as_ref() => {
                return Ok((old.id, RowOutcome::Unchanged));
            }
            Some(old) => {
                self.ensure_updates(|| {
                    format!("the group `{name}` exists, with another description")
                })?;
                (old.id, RowOutcome::Updated)
            }
            None => {
                self.identity.grantor(self.actor).may_name_group(name)?;
                (tx.new_id(), RowOutcome::Created)
            }
        };
        groups::save(tx, id, name, description).await?;
        tx.audit_too("group.import", None, |event| event.on(id).detail(name))
            .await?;
        Ok((id, outcome))
    }

    async fn holder(&self, tx: &mut Tx, grant: &RosterGrant) -> Result<Grantee> {
        match (&grant.user, &grant.group) {
            (Some(name), None) => Ok(Grantee::User(match self.users.get(&name.folded()) {
                Some(id) => *id,
                None => {
                    let id = users::store::resolve(tx, name).await?;
                    users::store::get(tx, id).await?.id
                }
            })),
            (None, Some(name)) => {
                let id = query!(
                    "SELECT id FROM user_groups WHERE name_folded = $1",
                    name.folded()
                )
                .column(tx)
                .await?
                .pop();
                id.map(Grantee::Group)
                    .ok_or_else(|| Error::invalid(format!("there is no group `{name}`")))
            }
            _ => Err(Error::invalid("give one of `user` and `group`")),
        }
    }

    /// `allowed` remembers what the caller has been found able to hand out.
    async fn ensure_may_grant(
        &self,
        tx: &mut Tx,
        to: Grantee,
        grant: &NewGrant,
        allowed: &mut BTreeSet<NewGrant>,
    ) -> Result<()> {
        let grantor = self.identity.grantor(self.actor);
        if !allowed.contains(grant) {
            grantor.may_grant(tx, grant).await?;
            allowed.insert(grant.clone());
        }
        grantor.may_act_on(tx, to, &grant.scope).await
    }
}

async fn held_already(
    tx: &mut Tx,
    wanted: &[WantedGrant],
) -> Result<HashSet<(Grantee, RoleName, Scope)>> {
    let holders: HashSet<_> = wanted.iter().map(|wanted| wanted.to).collect();
    let (mut users, mut groups): (Vec<_>, Vec<_>) = holders
        .into_iter()
        .map(|to| (to, Vec::new()))
        .partition(|(to, _)| matches!(to, Grantee::User(_)));
    for holders in [&mut users, &mut groups] {
        grants::attach(tx, holders, |(to, held)| (*to, held)).await?;
    }
    let held = users.into_iter().chain(groups).flat_map(|(to, held)| {
        held.into_iter()
            .filter(|grant| grant.realm.is_none())
            .map(move |grant| (to, grant.role, grant.scope))
    });
    Ok(held.collect())
}
