//! Users, and how they come to be.

mod account_links;
pub mod address;
mod email;
pub(crate) mod email_keys;
pub mod identities;
mod invites;
mod issued;
mod lookup;
pub(crate) mod passkeys;
pub mod password;
mod recent_sign_in;
mod recovery;
mod registration;
mod reset;
mod second_factor;
pub mod store;
mod totp;

use narthex_client::{
    Code, NewUser, Page, PageQuery, TokenId, User, UserId, UserKind, UserPatch, UserQuery,
};
use narthex_policy::Scope;
use narthex_store::{Error, Result, Tx, db::query, paging::Paging, secrets::Argon2Hash};

use crate::{
    Actor, Permit,
    access::{
        grants::{self, Grantee},
        maker,
        need::{ChangeUser, Global, OnUser, Right, UsersRead, UsersWrite},
    },
    actor::UsedAt,
    areas::Users,
    sessions,
};

impl Users<'_> {
    /// Lists the users, oldest first.
    pub async fn list(
        self,
        _: &Permit<Global<UsersRead>>,
        filter: UserQuery,
    ) -> Result<Page<User>> {
        let UserQuery {
            second_factor,
            q,
            limit,
            after,
        } = filter;
        let paging = Paging::by::<UserId>(&PageQuery { limit, after, q })?;
        let users = store::list(&mut self.store().db.read(), &paging, second_factor).await?;
        Ok(paging.page(users, |user| user.id))
    }

    /// Gets one user.
    pub async fn get(self, permit: &Permit<OnUser<UsersRead>>) -> Result<User> {
        store::get_with_grants(&mut self.store().db.read(), *permit.target()).await
    }

    /// Makes a user.
    pub async fn create(self, permit: &Permit<Global<UsersWrite>>, new: NewUser) -> Result<User> {
        let hash = self
            .identity
            .passwords()
            .hash_optional(new.password.as_ref())
            .await?;
        ensure_may_have_password(new.kind, hash.as_ref())?;
        let user = User {
            email_verified: new.email.is_some(),
            email: new.email,
            given_name: new.given_name,
            family_name: new.family_name,
            org_id: new.org_id,
            kind: new.kind,
            active: new.active.unwrap_or(true),
            terms_accepted: new.terms_accepted,
            ..store::blank(new.username, &self.store().platform)
        };
        let event = permit.caller.event("user.create").on(user.id);
        let detail = format!(
            "{} with {}",
            user.username,
            grants::audit_detail(&new.grants)
        );
        self.identity
            .change(event.detail(detail), async |tx| {
                let grantor = self.identity.grantor(permit.actor());
                grantor.may_have_account(&user)?;
                store::insert(tx, &user, hash.as_ref()).await?;
                grantor
                    .grant_all(tx, Grantee::User(user.id), &new.grants)
                    .await?;
                store::get_with_grants(tx, user.id).await
            })
            .await
    }

    /// Changes a user. Without `narthex.users:write`, people change only their own names, email
    /// and `terms_accepted`.
    pub async fn update(self, permit: &Permit<ChangeUser>, patch: UserPatch) -> Result<User> {
        let (id, actor) = (*permit.target(), permit.actor());
        let as_admin = || {
            self.identity
                .require(actor, UsersWrite::permission(), &Scope::Global)
        };
        let proof = !actor.is_user(id);
        let event = permit.caller.event("user.update").on(id);
        if let Err(refusal) = ensure_patch_is_allowed(&patch, actor.is_user(id), as_admin) {
            return Err(self.store().refuse(event, refusal).await);
        }
        let hash = self
            .identity
            .passwords()
            .hash_optional(patch.password.as_ref())
            .await?;
        self.identity
            .change(event.detail(audit_detail(&patch)), async |tx| {
                let before = self.to_change(tx, actor, id).await?;
                let user = patched(before.clone(), &patch, proof);
                if !actor.is_user(id)
                    || (&user.username, user.kind) != (&before.username, before.kind)
                {
                    self.identity.grantor(actor).may_have_account(&user)?;
                }
                ensure_may_have_password(user.kind, hash.as_ref())?;
                let no_longer_a_person =
                    before.kind == UserKind::Person && user.kind != before.kind;
                if no_longer_a_person {
                    second_factor::remove_all(tx, id).await?;
                }
                if no_longer_a_person || hash.is_some() {
                    store::set_password(tx, id, hash.as_ref()).await?;
                }
                if no_longer_a_person || hash.is_some() || !user.active {
                    sessions::end_all_of(tx, id, None).await?;
                }

                store::update(tx, &user).await?;
                if let Some(wanted) = &patch.grants {
                    self.identity
                        .grantor(actor)
                        .replace_grants(tx, Grantee::User(id), |_| true, wanted)
                        .await?;
                }
                store::get_with_grants(tx, id).await
            })
            .await
    }

    /// Deletes a user, with its grants, sessions and tokens. The audit entry names what it had handed out.
    pub async fn delete(self, permit: &Permit<Global<UsersWrite>>, id: UserId) -> Result<()> {
        let event = permit.caller.event("user.delete").on(id);
        self.identity
            .change(event, async |tx| {
                if permit.actor().is_user(id) {
                    permit.actor().ensure_counts_at(UsedAt::OwnAccount)?;
                }
                let user = self.to_change(tx, permit.actor(), id).await?;
                let issued = self.issued_by(tx, id, &PageQuery::default()).await?.items;
                let issued = issued.iter().map(|item| format!("; had handed out {item}"));
                tx.describe(format!("{}{}", user.username, issued.collect::<String>()));
                tx.touch(id);
                sessions::end_all_of(tx, id, None).await?;
                let delete = query!("DELETE FROM users WHERE id = $1", id);
                delete.execute(tx).await.map(drop)
            })
            .await
    }

    /// The user, if `actor` holds at least what the user does.
    pub async fn to_change(self, tx: &mut Tx, actor: &Actor, id: UserId) -> Result<User> {
        let user = store::get(tx, id).await?;
        if !actor.is_user(id) {
            let grantor = self.identity.grantor(actor);
            grantor
                .may_act_on(tx, Grantee::User(id), &Scope::Global)
                .await?;
            grantor.may_have_account(&user)?;
        }
        Ok(user)
    }
}

fn ensure_may_have_password(kind: UserKind, hash: Option<&Argon2Hash>) -> Result<()> {
    if kind != UserKind::Person && hash.is_some() {
        let detail = "password: only a person has one; other kinds of user use API tokens";
        return Err(Error::invalid(detail));
    }
    Ok(())
}

fn ensure_patch_is_allowed(
    patch: &UserPatch,
    own: bool,
    as_admin: impl FnOnce() -> Result<()>,
) -> Result<()> {
    if own && patch.password.is_some() {
        let detail = "change your own password at /auth/password, which asks for the current one";
        return Err(Error::new(Code::Forbidden, detail));
    }
    // Spelt out, so that a new field cannot be left to its user by oversight.
    let UserPatch {
        username,
        password,
        org_id,
        kind,
        active,
        grants,
        email: _,
        given_name: _,
        family_name: _,
        terms_accepted: _,
    } = patch;
    let confers_access = username.is_some()
        || password.is_some()
        || org_id.is_some()
        || kind.is_some()
        || active.is_some()
        || grants.is_some();
    if confers_access { as_admin() } else { Ok(()) }
}

fn patched(user: User, patch: &UserPatch, proof: bool) -> User {
    let folded = |email: &Option<narthex_client::Email>| email.as_ref().map(|e| e.folded());
    let email_verified = match &patch.email {
        None => user.email_verified,
        Some(None) => false,
        Some(new) => proof || (user.email_verified && folded(new) == folded(&user.email)),
    };
    let patch = patch.clone();
    User {
        username: patch.username.unwrap_or(user.username),
        email: patch.email.unwrap_or(user.email),
        email_verified,
        given_name: patch.given_name.unwrap_or(user.given_name),
        family_name: patch.family_name.unwrap_or(user.family_name),
        org_id: patch.org_id.unwrap_or(user.org_id),
        kind: patch.kind.unwrap_or(user.kind),
        active: patch.active.unwrap_or(user.active),
        terms_accepted: patch.terms_accepted.unwrap_or(user.terms_accepted),
        ..user
    }
}

/// What a patch sets, for the audit log. It gives the values that bear on access, and no others.
fn audit_detail(patch: &UserPatch) -> String {
    let name = |field: &str, set: bool| set.then(|| field.to_owned());
    let changes = [
        patch
            .username
            .as_ref()
            .map(|new| format!("username: {new}")),
        name("password", patch.password.is_some()),
        name("email", patch.email.is_some()),
        name("given_name", patch.given_name.is_some()),
        name("family_name", patch.family_name.is_some()),
        name("org_id", patch.org_id.is_some()),
        name("kind", patch.kind.is_some()),
        name("terms_accepted", patch.terms_accepted.is_some()),
        patch.active.map(|new| format!("active: {new}")),
        patch
            .grants
            .as_deref()
            .map(|new| format!("grants: {}", grants::audit_detail(new))),
    ];
    changes.into_iter().flatten().collect::<Vec<_>>().join("; ")
}

/// Deletes the invites and the links that were made with an API token.
pub(crate) async fn delete_made_with(tx: &mut Tx, token: TokenId) -> Result<()> {
    for delete in [
        query!("DELETE FROM account_links"),
        query!("DELETE FROM invites"),
    ] {
        maker::made_with(delete, token).execute(tx).await?;
    }
    Ok(())
}
