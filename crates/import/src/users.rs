//! Imports users, a few hundred to a query.

use std::collections::{BTreeSet, HashMap, HashSet};

use narthex_client::{Email, GroupId, NewGrant, RealmId, User, UserId, UserKind};
use narthex_identity::{
    access::{
        grants::{self, Grantee},
        groups,
        need::{AccessEscalate, Right},
    },
    sessions,
    users::{address, identities, store, store::ImportedUser},
};
use narthex_policy::{RoleName, Scope};
use narthex_store::{Error, Result, Tx, audit::Event, db::query};
use serde::Deserialize;

use crate::{Import, RowOutcome, access::WantedGrant, rows::Row};

/// What the database has that bears on some rows.
struct Existing {
    /// By folded username, with their grants.
    users: HashMap<String, User>,
    emails: HashSet<String>,
    ids: HashSet<UserId>,
    memberships: HashSet<Membership>,
    realms: Vec<String>,
}

#[derive(PartialEq, Eq, Hash, Deserialize)]
struct Membership {
    group_id: GroupId,
    user_id: UserId,
}

impl Import<'_> {
    pub(super) async fn add_users(&mut self, tx: &mut Tx, rows: &[Row]) -> Result<()> {
        displace_unverified(tx, rows).await?;
        let known = Existing::read(tx, rows).await?;
        let (mut new, mut members, mut events, mut imported) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for row in rows {
            let outcome = match known.users.get(&row.folded) {
                Some(old) => self
                    .change_user(tx, row, old, &known)
                    .await
                    .map(|outcome| (old.id, outcome)),
                None => self
                    .ensure_may_choose_id(row)
                    .and_then(|()| known.new_user(tx, row))
                    .and_then(|user| {
                        self.identity.grantor(self.actor).may_have_account(&user)?;
                        let id = user.id;
                        new.push(ImportedUser {
                            user,
                            password_hash: row.password_hash.as_ref(),
                            shares_address: row.shares_address,
                        });
                        Ok((id, RowOutcome::Created))
                    }),
            };
            let Some((id, outcome)) = self.problems.note(&row.place, outcome)? else {
                continue;
            };
            outcome.count(&mut self.tally.users);
            members.extend(
                self.new_groups(row, id, &known)
                    .into_iter()
                    .map(|group| (group, id)),
            );
            self.grants.extend(row.roles.iter().map(|role| WantedGrant {
                place: row.place.clone(),
                to: Grantee::User(id),
                grant: NewGrant {
                    role: role.clone(),
                    scope: Scope::Global,
                },
                is_audited: true,
            }));
            if outcome != RowOutcome::Unchanged {
                events.extend(tx.event.as_ref().map(|event: &Event| {
                    event.also("user.import").on(id).detail(audit_detail(row))
                }));
            }
            self.users.insert(row.folded.clone(), id);
            imported.push((row, id));
        }
        store::insert_many(tx, &new).await?;
        groups::insert_members(tx, &members).await?;
        for (row, id) in imported {
            let outcome = self.add_identities(tx, row, id).await;
            self.problems.note(&row.place, outcome)?;
        }
        Event::write_all(events, tx).await
    }

    async fn change_user(
        &self,
        tx: &mut Tx,
        row: &Row,
        old: &User,
        known: &Existing,
    ) -> Result<RowOutcome> {
        let new = row.applied_to(old.clone());
        let password = row.password_hash.as_ref().filter(|_| !old.has_password);
        let holds = |role: &RoleName| {
            old.grants.iter().any(|grant| {
                grant.role == *role && grant.scope == Scope::Global && grant.realm.is_none()
            })
        };
        let own_fields = [
            (
                "email",
                new.email != old.email || new.email_verified != old.email_verified,
            ),
            (
                "name",
                (&new.given_name, &new.family_name) != (&old.given_name, &old.family_name),
            ),
            ("org_id", new.org_id != old.org_id),
            ("active", new.active != old.active),
            ("terms_accepted", new.terms_accepted != old.terms_accepted),
            ("password_hash", password.is_some()),
        ];
        let mut has_identities = true;
        for identity in &row.identities {
            has_identities &= identities::has_identity(tx, old.id, identity).await?;
        }
        let access = [
            ("identities", !has_identities),
            ("groups", !self.new_groups(row, old.id, known).is_empty()),
            ("roles", !row.roles.iter().all(holds)),
        ];
        let differing: Vec<_> = own_fields
            .iter()
            .chain(&access)
            .filter(|(_, differs)| *differs)
            .map(|(field, _)| *field)
            .collect();
        if row.id.is_some_and(|id| id != old.id) && !self.actor.is_user(old.id) {
            return Err(Error::conflict(format!(
                "`{}` exists with another id, and may be someone else; rename one, or leave the id out",
                old.username
            )));
        } else if new.kind != old.kind || (password.is_some() && old.kind != UserKind::Person) {
            return Err(Error::conflict(format!(
                "`{}` exists, as another kind of user",
                old.username
            )));
        } else if differing.is_empty() {
            return Ok(RowOutcome::Unchanged);
        }
        self.ensure_updates(|| {
            format!(
                "the user `{}` exists, and differs in {}",
                old.username,
                differing.join(", ")
            )
        })?;
        // A token must not change its own account.
        if self.actor.is_user(old.id) && own_fields.iter().any(|(_, differs)| *differs) {
            return Err(Error::conflict(format!(
                "`{}` is your own account, which an import does not change",
                old.username
            )));
        }
        self.identity
            .users()
            .to_change(tx, self.actor, old.id)
            .await?;
        store::update(tx, &new).await?;
        if let Some(hash) = password {
            store::set_imported_hash(tx, old.id, hash).await?;
        }
        // What a realm gives for now becomes the user's own.
        groups::delete_memberships(tx, old.id, self.new_groups(row, old.id, known)).await?;
        if !new.active {
            sessions::end_all_of(tx, old.id, None).await?;
        }
        Ok(RowOutcome::Updated)
    }

    async fn add_identities(&self, tx: &mut Tx, row: &Row, user: UserId) -> Result<()> {
        for identity in &row.identities {
            if identities::has_identity(tx, user, identity).await? {
                continue;
            }
            // Whoever has that subject in the realm becomes this user.
            self.require(AccessEscalate::permission())?;
            identities::import_identity(tx, user, identity).await?;
        }
        Ok(())
    }

    /// Apps would take the new user for whoever had that id before.
    fn ensure_may_choose_id(&self, row: &Row) -> Result<()> {
        row.id
            .map_or(Ok(()), |_| self.require(AccessEscalate::permission()))
    }

    /// The row's groups that `user_id` is not in yet.
    fn new_groups(&self, row: &Row, user_id: UserId, known: &Existing) -> BTreeSet<GroupId> {
        let groups = row
            .groups
            .iter()
            .filter_map(|name| self.groups.get(&name.folded()).copied());
        groups
            .filter(|&group_id| {
                !known
                    .memberships
                    .contains(&Membership { group_id, user_id })
            })
            .collect()
    }
}

/// An address that the list vouches for is taken from another user who has only typed it.
async fn displace_unverified(tx: &mut Tx, rows: &[Row]) -> Result<()> {
    let verified = rows
        .iter()
        .filter(|row| row.email_verified != Some(false) && !row.shares_address);
    let owners: HashMap<_, _> = verified
        .filter_map(|row| Some((row.email.as_ref()?.folded(), &row.folded)))
        .collect();
    let holders = store::select().then("WHERE email_verified = 0 AND email_folded");
    let holders: Vec<User> = holders.among(owners.keys()).all(tx).await?;
    let is_other = |user: &&User| {
        let owner = user.email.as_ref().and_then(|it| owners.get(&it.folded()));
        owner.is_some_and(|owner| **owner != user.username.folded())
    };
    let others: Vec<_> = holders
        .iter()
        .filter(is_other)
        .map(|user| user.id)
        .collect();
    address::displace(tx, |update| update.then("AND id").among(others)).await
}

impl Existing {
    async fn read(tx: &mut Tx, rows: &[Row]) -> Result<Self> {
        let mut users: Vec<User> = store::select()
            .then("WHERE username_folded")
            .among(rows.iter().map(|row| &row.folded))
            .all(tx)
            .await?;
        grants::attach(tx, &mut users, |user| {
            (Grantee::User(user.id), &mut user.grants)
        })
        .await?;
        let emails = query!("SELECT email_folded FROM users WHERE email_folded").among(
            rows.iter()
                .filter_map(|row| row.email.as_ref().map(Email::folded)),
        );
        let ids =
            query!("SELECT id FROM users WHERE id").among(rows.iter().filter_map(|row| row.id));
        let memberships =
            query!("SELECT group_id, user_id FROM members WHERE realm IS NULL AND user_id")
                .among(users.iter().map(|user| user.id));
        Ok(Self {
            emails: emails.column(tx).await?.into_iter().collect(),
            ids: ids.column(tx).await?.into_iter().collect(),
            memberships: memberships.all(tx).await?.into_iter().collect(),
            realms: query!("SELECT id FROM realms").column(tx).await?,
            users: users
                .into_iter()
                .map(|user| (user.username.folded(), user))
                .collect(),
        })
    }

    fn new_user(&self, tx: &Tx, row: &Row) -> Result<User> {
        if let Some(email) = row
            .email
            .as_ref()
            .filter(|email| self.emails.contains(&email.folded()))
        {
            return Err(Error::conflict(format!(
                "the email address `{email}` is another user's"
            )));
        }
        if let Some(id) = row.id.filter(|id| self.ids.contains(id)) {
            return Err(Error::conflict(format!("the id {id} is another user's")));
        }
        let is_anothers = |realm: &str| {
            (realm == RealmId::LOCAL || self.realms.iter().any(|known| known == realm))
                && !row
                    .identities
                    .iter()
                    .any(|identity| identity.realm.as_str() == realm)
        };
        if row
            .folded
            .rsplit_once('@')
            .is_some_and(|(_, realm)| is_anothers(realm))
        {
            return Err(identities::name_of_a_realm(&row.username));
        }
        let mut user = row.applied_to(store::blank(row.username.clone(), &tx.platform));
        user.id = row.id.unwrap_or(user.id);
        Ok(user)
    }
}

impl Row {
    fn applied_to(&self, user: User) -> User {
        let new_email = self
            .email
            .clone()
            .filter(|new| Some(new.folded()) != user.email.as_ref().map(Email::folded));
        let verified = self
            .email_verified
            .unwrap_or(new_email.is_some() || user.email_verified);
        let email = new_email.or(user.email);
        User {
            email_verified: verified && email.is_some(),
            email,
            given_name: self.given_name.clone().or(user.given_name),
            family_name: self.family_name.clone().or(user.family_name),
            org_id: self.org_id.clone().or(user.org_id),
            kind: self.kind.unwrap_or(user.kind),
            active: self.active.unwrap_or(user.active),
            terms_accepted: self.terms_accepted.unwrap_or(user.terms_accepted),
            ..user
        }
    }
}

/// What bears on access, for the audit log.
fn audit_detail(row: &Row) -> String {
    let roles = row.roles.iter().map(|role| format!(", role {role}"));
    let groups = row.groups.iter().map(|group| format!(", group {group}"));
    let realms = row
        .identities
        .iter()
        .map(|identity| format!(", {} of {}", identity.subject, identity.realm));
    [row.username.to_string()]
        .into_iter()
        .chain(roles)
        .chain(groups)
        .chain(realms)
        .collect()
}
