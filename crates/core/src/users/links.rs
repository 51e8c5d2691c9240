//! The links that act on one account. Opening one spends nothing, since mail scanners open links.

use std::time::Duration;

use narthex_client::{Code, Email, Secret, User, UserId};
use serde::{Deserialize, Serialize};

use super::store;
use crate::{
    Error, Narthex, Result,
    db::{Conn, query},
    secrets::{Digest, Kind},
    transaction::Tx,
};

/// How many mailed links of one purpose an account has at a time. It keeps a stranger from filling
/// someone's inbox.
const MAX_MAILED: i64 = 3;

#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum LinkPurpose {
    Recover,
    Reset,
    VerifyEmail,
}

impl LinkPurpose {
    fn refusal(self) -> Error {
        let way_out = match self {
            Self::Recover => "`narthex recover` makes another",
            Self::Reset => "ask for another",
            Self::VerifyEmail => "have another sent from your account page",
        };
        Error::new(
            Code::InvalidInvite,
            format!("the link is unknown, expired or used; {way_out}"),
        )
    }
}

/// Makes a link's token, which is to be mailed if `mailed_to` is given.
pub(super) async fn make(
    tx: &mut Tx,
    user: UserId,
    purpose: LinkPurpose,
    mailed_to: Option<&Email>,
    lifetime: Duration,
) -> Result<Secret> {
    let mailed = query!(
        "SELECT COUNT(*) FROM account_links
         WHERE user_id = $1 AND purpose = $2 AND mailed_to IS NOT NULL AND expires_at > $3",
        user,
        purpose,
        tx.now,
    );
    if mailed_to.is_some() && mailed.scalar::<i64>(tx).await? >= MAX_MAILED {
        let detail = format!("{MAX_MAILED} links were sent already; look for them among the spam");
        return Err(Error::new(Code::Throttled, detail).retry_in(lifetime));
    }
    let token = Kind::Link.generate(&tx.world);
    let insert = query!(
        "INSERT INTO account_links (secret_hash, user_id, purpose, mailed_to, expires_at)
         VALUES ($1, $2, $3, $4, $5)",
        Digest::of(token.expose()),
        user,
        purpose,
        mailed_to.map(Email::folded),
        tx.now + lifetime,
    );
    insert.execute(tx).await.map(|_| token)
}

pub(super) async fn withdraw(tx: &mut Tx, user: UserId, purpose: LinkPurpose) -> Result<()> {
    let delete = query!(
        "DELETE FROM account_links WHERE user_id = $1 AND purpose = $2",
        user,
        purpose
    );
    delete.execute(tx).await.map(drop)
}

impl Narthex {
    /// The person whom a live link is for.
    pub(super) async fn linked_user(
        &self,
        conn: &mut Conn,
        purpose: LinkPurpose,
        token: &Secret,
    ) -> Result<User> {
        let select = query!(
            "SELECT user_id FROM account_links l JOIN users u ON u.id = l.user_id
             WHERE l.secret_hash = $1 AND l.purpose = $2 AND l.expires_at > $3 AND u.kind = 'person'
               AND (l.mailed_to IS NULL OR l.mailed_to = u.email_folded)
               AND (u.active = 1 OR l.purpose = 'recover')",
            Kind::Link
                .digest(token.expose())
                .ok_or_else(|| purpose.refusal())?,
            purpose,
            self.world.now(),
        );
        let user = select.column(conn).await?.pop();
        store::get(conn, user.ok_or_else(|| purpose.refusal())?).await
    }
}
