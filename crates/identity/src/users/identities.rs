//! Stored identities: which user a realm's subject is.

use narthex_client::{RealmId, RosterIdentity, Timestamp, User, UserId, Username};
use narthex_policy::RoleName;
use narthex_store::{
    Error, Result, Tx,
    db::{Conn, query},
};
use serde::Deserialize;

use crate::{access::mapped, areas::Users, sessions};

#[derive(Deserialize)]
pub struct RealmIdentity {
    pub user_id: UserId,
    pub subject: String,
    /// Whether the user was made for it, and so takes its names and email from it.
    pub provisioned: bool,
    pub gone_at: Option<Timestamp>,
}

pub async fn by_subject(
    conn: &mut Conn,
    realm: &RealmId,
    subject: &str,
) -> Result<Option<RealmIdentity>> {
    let select = query!(
        "SELECT * FROM identities WHERE realm = $1 AND subject = $2",
        realm,
        subject
    );
    select.optional(conn).await
}

pub async fn of_user(
    conn: &mut Conn,
    realm: &RealmId,
    user: UserId,
) -> Result<Option<RealmIdentity>> {
    let select = query!(
        "SELECT * FROM identities WHERE realm = $1 AND user_id = $2",
        realm,
        user
    );
    select.optional(conn).await
}

pub async fn insert(tx: &mut Tx, realm: &RealmId, identity: &RealmIdentity) -> Result<()> {
    query!(
        "INSERT INTO identities (realm, subject, user_id, provisioned, gone_at, vouched_at, asked_at)
         VALUES ($1, $2, $3, $4, $5, $6, $6)",
        realm,
        identity.subject,
        identity.user_id,
        identity.provisioned,
        identity.gone_at,
        tx.now,
    )
    .execute(tx)
    .await
    .map(drop)
}

/// Notes that the realm has just vouched for the identity.
pub async fn confirm(tx: &mut Tx, realm: &RealmId, identity: &RealmIdentity) -> Result<()> {
    let any_gone = query!(
        "SELECT 1 FROM identities WHERE user_id = $1 AND gone_at IS NOT NULL",
        identity.user_id
    );
    if any_gone.exists(tx).await? {
        tx.touch(identity.user_id);
    }
    let update = query!(
        "UPDATE identities SET gone_at = NULL, vouched_at = $3, asked_at = $3
         WHERE realm = $1 AND subject = $2",
        realm,
        identity.subject,
        tx.now,
    );
    update.execute(tx).await.map(drop)
}

/// Takes away what rests on a realm's word, from one user or from all. The identities stay, so a
/// mistake upstream or in the config is undone by the next sign-in.
pub async fn mark_gone(tx: &mut Tx, realm: &RealmId, user: Option<UserId>) -> Result<()> {
    let update = query!(
        "UPDATE identities SET gone_at = $2 WHERE realm = $1 AND gone_at IS NULL",
        realm,
        tx.now
    );
    let update = update
        .with_some("AND user_id =", user)
        .then("RETURNING user_id");
    for user in update.column::<UserId>(tx).await? {
        tx.touch(user);
    }
    sessions::end_from_realm(tx, realm, user).await?;
    mapped::remove(tx, realm, user).await
}

/// Parts a user from a realm, with all that rests on its word.
pub async fn delete(tx: &mut Tx, realm: &RealmId, user: UserId) -> Result<()> {
    tx.touch(user);
    mark_gone(tx, realm, Some(user)).await?;
    let delete = query!(
        "DELETE FROM identities WHERE realm = $1 AND user_id = $2",
        realm,
        user
    );
    delete.execute(tx).await.map(drop)
}

/// Notes that a directory is being asked about the user.
pub async fn record_recheck(tx: &mut Tx, realm: &RealmId, user: UserId) -> Result<()> {
    let update = query!(
        "UPDATE identities SET asked_at = $3 WHERE realm = $1 AND user_id = $2",
        realm,
        user,
        tx.now
    );
    update.execute(tx).await.map(drop)
}

/// Stops counting the identities of a realm that has left the config, and keeps what it gave.
pub async fn withdraw_realm(tx: &mut Tx, realm: &RealmId) -> Result<()> {
    let update = query!(
        "UPDATE identities SET gone_at = $2, withdrawn = 1 WHERE realm = $1 AND gone_at IS NULL",
        realm,
        tx.now
    );
    update.execute(tx).await?;
    mapped::withdraw(tx, realm).await
}

/// Undoes that, for a realm that now names these roles.
pub async fn restore_realm(tx: &mut Tx, realm: &RealmId, roles: &[RoleName]) -> Result<()> {
    let update = query!(
        "UPDATE identities SET gone_at = NULL, withdrawn = 0 WHERE realm = $1 AND withdrawn = 1",
        realm
    );
    update.execute(tx).await?;
    mapped::restore(tx, realm, roles).await
}

/// Makes a realm's withdrawal final.
pub async fn forget_realm(tx: &mut Tx, realm: &RealmId) -> Result<()> {
    sessions::end_from_realm(tx, realm, None).await?;
    let update = query!(
        "UPDATE identities SET withdrawn = 0 WHERE realm = $1",
        realm
    );
    update.execute(tx).await.map(drop)
}

impl Users<'_> {
    /// Whether realms were a user's only way in, and none vouches for it any more. Its API tokens
    /// are then suspended. A provider cannot be asked, and a directory may be down, so a realm's
    /// word counts only if it is later than that of a directory which has dropped the user.
    pub(crate) async fn is_orphaned(self, conn: &mut Conn, user: UserId) -> Result<bool> {
        let select = query!(
            "SELECT 1 FROM identities i JOIN users u ON u.id = i.user_id
             WHERE u.id = $1 AND i.gone_at IS NOT NULL AND u.kind = 'person'
               AND (u.password_hash IS NULL OR $2 = 0)
               AND NOT EXISTS (
                   SELECT 1 FROM identities live WHERE live.user_id = $1 AND live.gone_at IS NULL
                   AND (live.vouched_at >= i.gone_at OR i.realm NOT IN (SELECT id FROM realms))
               )",
            user,
            self.config().password_sign_in,
        );
        select.exists(conn).await
    }

    /// Whether a person has a password that works, or an identity that is vouched for.
    pub async fn can_sign_in(self, conn: &mut Conn, user: UserId) -> Result<bool> {
        let select = query!(
            "SELECT 1 FROM users WHERE id = $1 AND password_hash IS NOT NULL AND $2 = 1
             UNION ALL SELECT 1 FROM identities WHERE user_id = $1 AND gone_at IS NULL",
            user,
            self.config().password_sign_in,
        );
        select.exists(conn).await
    }
}

/// Keeps a name that ends in a realm's id for that realm's people, since apps go by names.
pub(crate) async fn ensure_name_is_no_realms(conn: &mut Conn, user: &User) -> Result<()> {
    let folded = user.username.folded();
    let Some((_, realm)) = folded.rsplit_once('@') else {
        return Ok(());
    };
    let foreign = query!(
        "SELECT 1 FROM realms WHERE id = $1
         AND NOT EXISTS (SELECT 1 FROM identities WHERE realm = $1 AND user_id = $2)",
        realm,
        user.id,
    );
    if realm == RealmId::LOCAL || foreign.exists(conn).await? {
        return Err(name_of_a_realm(&user.username));
    }
    Ok(())
}

pub async fn ensure_no_local_name_ends_in(conn: &mut Conn, realm: &RealmId) -> Result<()> {
    let select = query!(
        "SELECT username FROM users u WHERE username_folded LIKE $2 ESCAPE '!'
         AND NOT EXISTS (SELECT 1 FROM identities WHERE realm = $1 AND user_id = u.id)
         LIMIT 1",
        realm,
        format!("%@{}", realm.as_str().replace('_', "!_")),
    );
    match select.column::<String>(conn).await?.pop() {
        Some(name) => Err(Error::conflict(format!(
            "the user `{name}` would pass for one of the realm `{realm}`; \
             rename the user, or give the realm another id"
        ))),
        None => Ok(()),
    }
}

pub fn name_of_a_realm(name: &Username) -> Error {
    Error::invalid(format!(
        "`{name}` is not a valid username: it ends in `@` and a realm's id"
    ))
}

pub async fn has_identity(conn: &mut Conn, user: UserId, wanted: &RosterIdentity) -> Result<bool> {
    Ok(of_user(conn, &wanted.realm, user)
        .await?
        .is_some_and(|own| own.subject == wanted.subject))
}

pub async fn import_identity(tx: &mut Tx, user_id: UserId, wanted: &RosterIdentity) -> Result<()> {
    let RosterIdentity {
        realm,
        subject,
        provisioned,
        gone,
        ..
    } = wanted.clone();
    if realm.as_str() == RealmId::LOCAL || !is_usable_subject(&subject) {
        return Err(Error::invalid(
            "identities: expected a realm other than `local`, and a subject of one line",
        ));
    }
    if by_subject(tx, &realm, &subject).await?.is_some()
        || of_user(tx, &realm, user_id).await?.is_some()
    {
        return Err(Error::conflict(format!(
            "in the realm `{realm}`, the user or `{subject}` is linked to another"
        )));
    }
    let gone_at = gone.then_some(tx.now);
    insert(
        tx,
        &realm,
        &RealmIdentity {
            user_id,
            subject,
            provisioned,
            gone_at,
        },
    )
    .await
}

pub fn is_usable_subject(subject: &str) -> bool {
    (1..=1024).contains(&subject.len()) && !subject.contains(char::is_control)
}
