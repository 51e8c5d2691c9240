//! Whose an email address is. Each belongs to one user, and a verified one displaces one that was
//! only typed.

use narthex_client::{Email, User, UserId};
use narthex_store::{
    Error, Result, Tx,
    audit::Event,
    db::{Conn, Query, query},
};

/// Whether `user` can have `email`, given whether it would be verified.
pub async fn is_available(
    conn: &mut Conn,
    email: &Email,
    verified: bool,
    user: UserId,
) -> Result<bool> {
    let holder = query!(
        "SELECT 1 FROM users WHERE email_folded = $1 AND id <> $2 AND (email_verified = 1 OR $3 = 0)",
        email.folded(),
        user,
        verified,
    );
    Ok(!holder.exists(conn).await?)
}

/// Makes room for the address of a user who is about to be stored with it.
pub(super) async fn claim(tx: &mut Tx, user: &User) -> Result<()> {
    let Some(email) = &user.email else {
        return Ok(());
    };
    if !is_available(tx, email, user.email_verified, user.id).await? {
        return Err(Error::conflict(format!(
            "the email address `{email}` is taken"
        )));
    }
    let others = |update: Query| {
        (update.with("AND email_folded =", email.folded())).with("AND id <>", user.id)
    };
    displace(tx, others).await
}

/// Takes their unverified addresses from the users whom `pick` keeps.
pub async fn displace(tx: &mut Tx, pick: impl FnOnce(Query) -> Query) -> Result<()> {
    let update =
        query!("UPDATE users SET email = NULL, email_folded = NULL WHERE email_verified = 0");
    let displaced: Vec<UserId> = pick(update).then("RETURNING id").column(tx).await?;
    for user in displaced {
        tx.touch(user);
        Event::system("user.lose_email")
            .on(user)
            .detail("its address was not verified, and is now verified for another user")
            .write(tx)
            .await?;
    }
    Ok(())
}
