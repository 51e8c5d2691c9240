//! The step of format 2 that SQL cannot do: addresses get the keys that they are now compared by.

use narthex_client::{Email, UserId};
use narthex_store::{
    Result,
    db::{Conn, query},
};
use serde::Deserialize;

const PAGE: i64 = 5000;

#[derive(Deserialize)]
struct Address {
    id: UserId,
    email: Email,
    email_folded: String,
}

/// Format 1 folded a whole address as a name, by which `großbau.example` was `grossbau.example`.
pub(crate) async fn rewrite(transaction: &mut Conn) -> Result<()> {
    let mut after = String::new();
    loop {
        let page: Vec<Address> = query!(
            "SELECT id, email, email_folded FROM users WHERE email IS NOT NULL AND id > $1
             ORDER BY id LIMIT $2",
            after,
            PAGE,
        )
        .all(transaction)
        .await?;
        let Some(last) = page.last() else {
            return Ok(());
        };
        after = last.id.to_string();
        for address in page {
            if address.email.folded() != address.email_folded {
                rewrite_one(transaction, address).await?;
            }
        }
    }
}

/// Of two users who turn out to have one address, both keep it, and one keeps the old key.
async fn rewrite_one(transaction: &mut Conn, address: Address) -> Result<()> {
    let (id, old, new) = (address.id, &address.email_folded, address.email.folded());
    let update = query!(
        "UPDATE users SET email_folded = $2
         WHERE id = $1 AND NOT EXISTS (SELECT 1 FROM users WHERE email_folded = $2)",
        id,
        new,
    );
    if update.execute(transaction).await? == 0 {
        tracing::warn!(
            "the user {id} has the address {}, which another user has as {new}; change one of them",
            address.email
        );
        return Ok(());
    }
    query!(
        "UPDATE account_links SET mailed_to = $3 WHERE owner_id = $1 AND mailed_to = $2",
        id,
        old,
        new,
    )
    .execute(transaction)
    .await
    .map(drop)
}
