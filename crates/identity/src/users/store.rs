//! Stored users.

use narthex_client::{Code, Email, Name, User, UserId, UserKind, Username};
use narthex_store::{
    Error, Platform, Result, Tx,
    db::{Conn, Query, Value, insert_all, query, values},
    paging::Paging,
    secrets::{Argon2Hash, PasswordHash},
};
use serde::Deserialize;

use super::{
    account_links::{self, LinkPurpose},
    address,
    identities::{self},
    registration::SETUP_TOKEN,
};
use crate::access::grants::{self, Grantee};

/// Selects every column that may be shown. No secret is among them.
const SELECT: &str = "
    SELECT id, username, email, email_verified, given_name, family_name, org_id, kind, active,
           terms_accepted, created_at, password_hash IS NOT NULL AS has_password,
           totp_secret IS NOT NULL AS totp_enrolled,
           EXISTS (SELECT 1 FROM passkeys WHERE user_id = users.id) AS has_passkey,";

const MFA_ENROLLED: &str = "
    (totp_secret IS NOT NULL
     OR EXISTS (SELECT 1 FROM passkeys WHERE user_id = users.id AND second_factor = 1))
    AS mfa_enrolled";

pub fn select() -> Query {
    query!(SELECT).then(MFA_ENROLLED).then("FROM users")
}

/// What a sign-in needs to know of a user.
#[derive(Deserialize)]
pub struct Account {
    pub(crate) id: UserId,
    pub(crate) username: Username,
    pub(crate) active: bool,
    pub(crate) password_hash: Option<PasswordHash>,
    pub(crate) mfa_enrolled: bool,
}

/// An active person with a new id and nothing else.
pub fn blank(username: Username, platform: &Platform) -> User {
    User {
        id: platform.new_id(),
        username,
        email: None,
        email_verified: false,
        given_name: None,
        family_name: None,
        org_id: None,
        kind: UserKind::Person,
        active: true,
        terms_accepted: false,
        has_password: false,
        mfa_enrolled: false,
        totp_enrolled: false,
        has_passkey: false,
        grants: Vec::new(),
        created_at: platform.now(),
    }
}

/// The user, without its grants.
pub(crate) async fn find(conn: &mut Conn, id: UserId) -> Result<Option<User>> {
    select().with("WHERE id =", id).optional(conn).await
}

/// The user, without its grants.
pub async fn get(conn: &mut Conn, id: UserId) -> Result<User> {
    let user = find(conn, id).await?;
    user.ok_or_else(|| Error::not_found("user"))
}

pub(crate) async fn get_with_grants(conn: &mut Conn, id: UserId) -> Result<User> {
    let mut user = get(conn, id).await?;
    user.grants = grants::given_to(conn, Grantee::User(id)).await?;
    Ok(user)
}

pub(crate) async fn list(
    conn: &mut Conn,
    paging: &Paging,
    second_factor: Option<bool>,
) -> Result<Vec<User>> {
    let mut select = select().with("WHERE id >", &paging.after);
    if let Some(wanted) = second_factor {
        select = select
            .then(if wanted { "AND" } else { "AND kind = 'person' AND NOT" })
            .then("(totp_secret IS NOT NULL OR EXISTS (SELECT 1 FROM passkeys WHERE user_id = users.id))");
    }
    let mut users: Vec<User> = paging
        .matching(
            select,
            &[
                "username_folded",
                "email",
                "email_folded",
                "given_name",
                "family_name",
            ],
        )
        .with("ORDER BY id LIMIT", paging.rows())
        .all(conn)
        .await?;
    grants::attach(conn, &mut users, |user| {
        (Grantee::User(user.id), &mut user.grants)
    })
    .await?;
    Ok(users)
}

pub(crate) async fn any(conn: &mut Conn) -> Result<bool> {
    query!("SELECT 1 FROM users").exists(conn).await
}

/// The account whose username has this folded form.
pub async fn account(conn: &mut Conn, folded: &str) -> Result<Option<Account>> {
    query!("SELECT id, username, active, password_hash,")
        .then(MFA_ENROLLED)
        .with("FROM users WHERE username_folded =", folded)
        .optional(conn)
        .await
}

/// The folded username that someone means who signs in as `typed`. A username goes before another user's
/// verified email address.
pub(crate) async fn account_name(conn: &mut Conn, typed: &Name) -> Result<String> {
    let Ok(address) = typed.as_str().parse::<Email>() else {
        return Ok(typed.folded());
    };
    let owner = query!(
        "SELECT username_folded FROM users
         WHERE email_folded = $1 AND email_verified = 1
           AND NOT EXISTS (SELECT 1 FROM users WHERE username_folded = $2)",
        address.folded(),
        typed.folded(),
    );
    Ok(owner
        .column(conn)
        .await?
        .pop()
        .unwrap_or_else(|| typed.folded()))
}

/// The id that is given, or the id of the user with this name.
pub async fn resolve(conn: &mut Conn, id_or_name: &Name) -> Result<UserId> {
    if let Ok(id) = id_or_name.as_str().parse() {
        return Ok(id);
    }
    let found = account(conn, &id_or_name.folded()).await?;
    Ok(found
        .ok_or_else(|| Error::new(Code::NotFound, format!("there is no user `{id_or_name}`")))?
        .id)
}

pub(crate) async fn insert(tx: &mut Tx, user: &User, password: Option<&Argon2Hash>) -> Result<()> {
    identities::ensure_name_is_no_realms(tx, user).await?;
    insert_row(tx, user, password).await
}

pub async fn insert_from_realm(tx: &mut Tx, user: &User) -> Result<()> {
    insert_row(tx, user, None).await
}

async fn insert_row(tx: &mut Tx, user: &User, password: Option<&Argon2Hash>) -> Result<()> {
    ensure_name_is_free(tx, user).await?;
    address::claim(tx, user).await?;
    with_columns(
        "INSERT INTO users (id, username, username_folded, email, email_folded, email_verified,
                            given_name, family_name, org_id, kind, active, terms_accepted,
                            password_hash, created_at)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12",
        user,
    )
    .with(",", password)
    .with(",", user.created_at)
    .then(")")
    .execute(tx)
    .await?;
    // However the first user comes to be, the setup link is spent.
    SETUP_TOKEN.clear(tx).await
}

/// A user that an import makes.
pub struct ImportedUser<'a> {
    pub user: User,
    pub password_hash: Option<&'a PasswordHash>,
    /// Whether its address is another's too. It then keeps the address, and is not found by it.
    pub shares_address: bool,
}

/// Stores many new users, each with the hash that another system made. The caller has checked their names and
/// addresses.
pub async fn insert_many(tx: &mut Tx, users: &[ImportedUser<'_>]) -> Result<()> {
    if users.is_empty() {
        return Ok(());
    }
    let row = |new: &ImportedUser<'_>| {
        let email_key = match new.shares_address {
            true => Some(new.user.id.to_string()),
            false => email_key(&new.user),
        };
        [
            columns(&new.user, email_key),
            values![new.password_hash, tx.now],
        ]
        .concat()
    };
    let rows = users.iter().map(row).collect();
    let into = "users (id, username, username_folded, email, email_folded, email_verified, given_name,
                       family_name, org_id, kind, active, terms_accepted, password_hash, created_at)";
    insert_all(tx, into, rows).await?;
    SETUP_TOKEN.clear(tx).await
}

/// Gives a user the hash that another system made.
pub async fn set_imported_hash(tx: &mut Tx, id: UserId, hash: &PasswordHash) -> Result<()> {
    let update = query!(
        "UPDATE users SET password_hash = $2 WHERE id = $1",
        id,
        hash
    );
    update.execute(tx).await.map(drop)
}

pub async fn update(tx: &mut Tx, user: &User) -> Result<()> {
    identities::ensure_name_is_no_realms(tx, user).await?;
    ensure_name_is_free(tx, user).await?;
    let before = get(tx, user.id).await?;
    // An upgrade can leave two users with one address, which must not stand in the way of other changes.
    let readdressed = (&before.email, before.email_verified) != (&user.email, user.email_verified);
    if readdressed {
        address::claim(tx, user).await?;
    }
    tx.touch(user.id);
    with_columns(
        "UPDATE users
         SET username = $2, username_folded = $3, email = $4, email_verified = $6,
             given_name = $7, family_name = $8, org_id = $9, kind = $10, active = $11,
             terms_accepted = $12,",
        user,
    )
    .with("email_folded = CASE WHEN 1 =", readdressed)
    .then("THEN $5 ELSE email_folded END WHERE id = $1")
    .execute(tx)
    .await
    .map(drop)
}

/// A link that was made for the old password does not outlive it.
pub(crate) async fn set_password(tx: &mut Tx, id: UserId, hash: Option<&Argon2Hash>) -> Result<()> {
    tx.touch(id);
    account_links::withdraw(tx, id, LinkPurpose::Reset).await?;
    let update = query!(
        "UPDATE users SET password_hash = $2 WHERE id = $1",
        id,
        hash
    );
    update.execute(tx).await.map(drop)
}

fn with_columns(sql: &'static str, user: &User) -> Query {
    Query::new(sql, columns(user, email_key(user)))
}

fn email_key(user: &User) -> Option<String> {
    user.email.as_ref().map(Email::folded)
}

/// The values of the first columns of `users`, as far as `terms_accepted`.
fn columns(user: &User, email_key: Option<String>) -> Vec<Value> {
    values![
        user.id,
        user.username,
        user.username.folded(),
        user.email,
        email_key,
        user.email_verified,
        user.given_name,
        user.family_name,
        user.org_id,
        user.kind,
        user.active,
        user.terms_accepted,
    ]
}

async fn ensure_name_is_free(conn: &mut Conn, user: &User) -> Result<()> {
    let (name, folded) = (&user.username, user.username.folded());
    ensure_name_is_unambiguous(name)?;
    let other = query!(
        "SELECT 1 FROM users WHERE id <> $1 AND username_folded = $2",
        user.id,
        folded
    );
    if other.exists(conn).await? {
        return Err(Error::conflict(format!("the username `{name}` is taken")));
    }
    Ok(())
}

/// Where a user is named, these would read as the caller, or as an id.
pub fn ensure_name_is_unambiguous(name: &Username) -> Result<()> {
    let folded = name.folded();
    if folded == "me" || folded.parse::<UserId>().is_ok() {
        let detail = format!("`{name}` is not a valid username: it may not be `me` or a UUID");
        return Err(Error::invalid(detail));
    }
    Ok(())
}
