//! Writes the roster out.

use std::collections::HashMap;

use narthex_client::{
    Group, Name, RealmId, Roster, RosterGrant, RosterGroup, RosterIdentity, RosterRole, RosterUser,
    Secret, Timestamp, User, UserId,
};
use narthex_identity::{
    Permit,
    access::{
        grants::{self, Grantee},
        need::{AccessEscalate, Global, Right, UsersRead},
        roles,
    },
    users::store,
};
use narthex_policy::Scope;
use narthex_store::{
    Result,
    db::{Conn, Lock, Query, query},
};
use serde::Deserialize;

use crate::{CHUNK, Importer};

impl Importer<'_> {
    /// The roster as it is at one moment. It holds everyone's password hash, so it takes the permission
    /// that could replace any of them. What a realm's maps gave is left out, since they give it again.
    pub async fn export(self, permit: &Permit<Global<UsersRead>>) -> Result<Roster> {
        let event = permit.caller.event("export");
        if let Err(refusal) =
            self.identity
                .require(permit.actor(), AccessEscalate::permission(), &Scope::Global)
        {
            return Err(self.store().refuse(event, refusal).await);
        }
        self.identity
            .commit(
                self.store()
                    .begin(Lock::Only(Vec::new()), Some(event))
                    .await?,
            )
            .await?;

        let mut conn = self.store().db.snapshot().await?;
        let own_roles = roles::all(&mut conn)
            .await?
            .into_iter()
            .filter(|role| !role.read_only && !role.withdrawn);
        let mut roster = Roster {
            roles: own_roles
                .map(|role| RosterRole::new(role.name, role.permissions))
                .collect(),
            projects: query!("SELECT slug, description FROM projects ORDER BY id")
                .all(&mut conn)
                .await?,
            ..Roster::default()
        };
        roster.roles.sort_by(|a, b| a.name.cmp(&b.name));
        let mut groups: Vec<Group> = query!("SELECT * FROM user_groups ORDER BY name_folded")
            .all(&mut conn)
            .await?;
        for chunk in groups.chunks_mut(CHUNK) {
            grants::attach(&mut conn, chunk, |group| {
                (Grantee::Group(group.id), &mut group.grants)
            })
            .await?;
        }
        for Group {
            name,
            description,
            grants,
            ..
        } in groups
        {
            let held = grants.into_iter().map(|grant| RosterGrant {
                group: Some(name.clone()),
                ..RosterGrant::new(grant.role, grant.scope)
            });
            roster.grants.extend(held);
            roster.groups.push(RosterGroup {
                description,
                ..RosterGroup::new(name)
            });
        }
        let mut after = String::new();
        while let Some(last) = add_users(&mut conn, &mut roster, &after).await? {
            after = last.to_string();
        }
        Ok(roster)
    }
}

/// Adds the next few users, and gives the last of them.
async fn add_users(conn: &mut Conn, roster: &mut Roster, after: &str) -> Result<Option<UserId>> {
    #[derive(Deserialize)]
    struct Text {
        user_id: UserId,
        text: String,
    }
    #[derive(Deserialize)]
    struct IdentityRow {
        user_id: UserId,
        realm: RealmId,
        subject: String,
        provisioned: bool,
        gone_at: Option<Timestamp>,
    }

    let mut users: Vec<User> = store::select()
        .with("WHERE id >", after)
        .with("ORDER BY id LIMIT", CHUNK as i64)
        .all(conn)
        .await?;
    grants::attach(conn, &mut users, |user| {
        (Grantee::User(user.id), &mut user.grants)
    })
    .await?;
    let of_these = |select: Query| select.among(users.iter().map(|user| user.id));
    let mut rows: HashMap<_, _> = users.iter().map(|user| (user.id, row(user))).collect();
    let hashes = query!(
        "SELECT id AS user_id, password_hash AS text FROM users WHERE password_hash IS NOT NULL AND id"
    );
    for Text { user_id, text } in of_these(hashes).all(conn).await? {
        rows.entry(user_id).or_default().password_hash = Some(Secret::from(text));
    }
    let groups = query!(
        "SELECT m.user_id, g.name AS text FROM members m JOIN user_groups g ON g.id = m.group_id
         WHERE m.realm IS NULL AND m.user_id"
    );
    for Text { user_id, text } in of_these(groups)
        .then("ORDER BY g.name_folded")
        .all(conn)
        .await?
    {
        rows.entry(user_id).or_default().groups.push(text);
    }
    let identities =
        of_these(query!("SELECT * FROM identities WHERE user_id")).then("ORDER BY realm");
    for IdentityRow {
        user_id,
        realm,
        subject,
        provisioned,
        gone_at,
    } in identities.all(conn).await?
    {
        rows.entry(user_id)
            .or_default()
            .identities
            .push(RosterIdentity {
                provisioned,
                gone: gone_at.is_some(),
                ..RosterIdentity::new(realm, subject)
            });
    }
    let last = users.last().map(|user| user.id);
    for user in users {
        let name: Name = user.username.as_str().parse()?;
        let own = user
            .grants
            .into_iter()
            .filter(|grant| grant.realm.is_none());
        roster.grants.extend(own.map(|grant| RosterGrant {
            user: Some(name.clone()),
            ..RosterGrant::new(grant.role, grant.scope)
        }));
        roster.users.extend(rows.remove(&user.id));
    }
    Ok(last)
}

fn row(user: &User) -> RosterUser {
    let text = |name: &Option<Name>| name.as_ref().map(Name::to_string);
    RosterUser {
        id: Some(user.id),
        username: user.username.to_string(),
        email: user.email.as_ref().map(ToString::to_string),
        email_verified: user.email.as_ref().map(|_| user.email_verified),
        given_name: text(&user.given_name),
        family_name: text(&user.family_name),
        org_id: text(&user.org_id),
        kind: Some(user.kind),
        active: Some(user.active),
        terms_accepted: Some(user.terms_accepted),
        ..RosterUser::default()
    }
}
