//! Whom an `allow` admits today, and which of its names match nothing.

use std::collections::HashSet;

use narthex_client::{AdmittedUser, Name, Page, PageQuery, UserId};
use narthex_policy::{Permission, RoleName};
use narthex_store::{
    Result,
    db::{Conn, Query},
    paging::Paging,
    query,
};

use super::{AllowList, Rules, Subject, UsedFor};
use crate::{
    Identity, Permit,
    access::roles,
    actor::{Principal, PrincipalId},
    need::{Global, UsersRead},
};

/// Who could be let in where there is no `allow`.
pub enum Candidates<'a> {
    Everyone,
    WithPermission(&'a Permission),
    WithRole(Vec<RoleName>),
}

impl Identity {
    /// Lists the active users whom `rules` admit, oldest first.
    ///
    /// The database only finds candidates. `through` says what else lets one in, or `None` if something keeps
    /// that user out; it is told of the entry of `allow` that admits, if there is one.
    pub async fn list_admitted(
        &self,
        _: &Permit<Global<UsersRead>>,
        rules: Rules<'_>,
        otherwise: Candidates<'_>,
        through: &(dyn Fn(&Principal, Option<String>) -> Option<String> + Sync),
        page: &PageQuery,
    ) -> Result<Page<AdmittedUser>> {
        let (paging, mut conn) = (Paging::by::<UserId>(page)?, self.store.db.read());
        let select = query!(
            "SELECT id FROM users WHERE active = 1 AND id > $1",
            paging.after
        );
        let select = match (&rules.own.allow, otherwise) {
            (Some(list), _) => named_in(select, list, rules),
            (None, Candidates::Everyone) => select.then("AND kind = 'person'"),
            (None, Candidates::WithRole(roles)) => {
                holding(select.then("AND id IN ("), &roles, rules)
            }
            (None, Candidates::WithPermission(permission)) => {
                let roles = self.roles_with(&mut conn, permission).await?;
                holding(select.then("AND id IN ("), &roles, rules)
            }
        };
        let select = (paging.matching(select, &["username_folded"]))
            .with("ORDER BY id LIMIT", paging.rows());
        let Page { items: ids, next } =
            paging.page(select.column(&mut conn).await?, |id: &UserId| *id);
        let used_for = UsedFor::App {
            two_factor: rules.demand_two_factors(),
        };
        let mut items = Vec::new();
        for id in ids {
            if let Some(principal) = self.principal(PrincipalId::User(id)).await?
                && let Some(user) = principal.user().filter(|_| principal.is_active())
                && let Ok(entry) = rules.check_allow(Subject::in_general(&principal))
                && let Some(through) = through(&principal, entry.map(|it| it.to_string()))
            {
                let at_best = Subject::Own {
                    principal: &principal,
                    two_factor: user.has_second_factor(),
                };
                items.push(AdmittedUser {
                    id,
                    username: user.username.clone(),
                    through,
                    must_enroll: self.check_factors(at_best, used_for).is_err(),
                });
            }
        }
        Ok(Page { items, next })
    }

    /// A warning for each name in the innermost `allow` of `rules` that no group, user or role has.
    pub async fn unmatched_names(&self, rules: Rules<'_>) -> Result<Vec<String>> {
        let Some(list) = rules.innermost_list() else {
            return Ok(Vec::new());
        };
        let (mut conn, mut missing) = (self.store.db.read(), Vec::new());
        let groups = missing_groups(&mut conn, list.groups.values()).await?;
        missing.extend(groups.iter().map(|name| format!("the group {name}")));
        let users = query!("SELECT username_folded FROM users WHERE username_folded");
        let users = found(&mut conn, users.among(list.users.keys())).await?;
        let users = list
            .users
            .iter()
            .filter(|(folded, _)| !users.contains(*folded));
        missing.extend(users.map(|(_, name)| format!("the user {name}")));
        let roles = query!("SELECT name FROM roles WHERE withdrawn_permissions IS NULL AND name");
        let roles = found(&mut conn, roles.among(&list.roles)).await?;
        let roles = list
            .roles
            .iter()
            .filter(|role| !roles.contains(role.as_str()));
        missing.extend(roles.map(|name| format!("the role {name}")));
        let of_route = rules
            .route
            .map_or(String::new(), |(path, _)| format!(" of the route {path}"));
        let warn = |name| {
            format!("`allow`{of_route} names {name}, which does not exist, and so admits nobody")
        };
        Ok(missing.into_iter().map(warn).collect())
    }

    /// A warning for each name in `two_factor.groups` that no group has.
    pub(crate) async fn unmatched_two_factor_groups(
        &self,
        conn: &mut Conn,
        groups: &[Name],
    ) -> Result<Vec<String>> {
        let warn = |name| {
            format!("two_factor.groups names {name}, which does not exist, and so asks nobody")
        };
        Ok(missing_groups(conn, groups.iter())
            .await?
            .into_iter()
            .map(warn)
            .collect())
    }

    async fn roles_with(&self, conn: &mut Conn, permission: &Permission) -> Result<Vec<RoleName>> {
        let (all, config) = (roles::all(conn).await?, self.config());
        let gives = |role: &narthex_client::Role| config.would_give(&role.permissions, permission);
        Ok(all
            .into_iter()
            .filter(gives)
            .map(|role| role.name)
            .collect())
    }
}

async fn missing_groups<'a>(
    conn: &mut Conn,
    names: impl Iterator<Item = &'a Name> + Clone,
) -> Result<Vec<&'a Name>> {
    let select = query!("SELECT name_folded FROM user_groups WHERE name_folded");
    let groups = found(conn, select.among(names.clone().map(Name::folded))).await?;
    Ok(names
        .filter(|name| !groups.contains(&name.folded()))
        .collect())
}

async fn found(conn: &mut Conn, select: Query) -> Result<HashSet<String>> {
    Ok(select.column(conn).await?.into_iter().collect())
}

fn named_in(select: Query, list: &AllowList, rules: Rules<'_>) -> Query {
    let select = select
        .then("AND id IN (SELECT id FROM users WHERE username_folded")
        .among(list.users.keys())
        .then("UNION SELECT user_id FROM members JOIN user_groups g ON g.id = group_id WHERE name_folded")
        .among(list.groups.keys())
        .then("UNION");
    holding(select, &list.roles, rules)
}

/// Ends a subquery with the users who hold one of `roles`, by their own grant or by a group's.
fn holding(select: Query, roles: &[RoleName], rules: Rules<'_>) -> Query {
    select
        .then(
            "SELECT COALESCE(g.user_id, m.user_id)
             FROM grants g LEFT JOIN members m ON m.group_id = g.group_id
             WHERE g.role",
        )
        .among(roles)
        .with(
            "AND (g.kind = 'global' OR (g.kind = 'project' AND g.project =",
            rules.project,
        )
        .then(")))")
}
