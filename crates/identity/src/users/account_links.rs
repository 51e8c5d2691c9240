//! The links that act on one account. Opening one spends nothing, since mail scanners open links.

use std::time::Duration;

use narthex_client::{Code, Email, Secret, User, UserId};
use narthex_store::{
    Error, Result, Tx,
    db::{Conn, Lock, insert_all, params, query, values, variant_name},
    secrets::{Argon2Hash, Digest, SecretKind},
};
use serde::{Deserialize, Serialize};

use super::{reset, store};
use crate::{
    Actor,
    access::maker::{MakerColumns, refusal_reason},
    areas::AccountLinks,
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

params! { Text(LinkPurpose) = |word| variant_name(word); }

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

/// How a link comes to its user.
pub(super) enum Source<'a> {
    /// It works only while this is the user's address.
    Mailed(&'a Email),
    /// It works only while this admin could make it again.
    Given(&'a Actor),
    /// From whoever holds the data.
    Operator,
}

/// Makes a link's token.
pub(super) async fn make(
    tx: &mut Tx,
    user: UserId,
    purpose: LinkPurpose,
    source: Source<'_>,
    lifetime: Duration,
) -> Result<Secret> {
    let (mailed_to, maker) = match source {
        Source::Mailed(address) => (Some(address.folded()), None),
        Source::Given(maker) => (None, Some(maker)),
        Source::Operator => (None, None),
    };
    let mailed = query!(
        "SELECT COUNT(*) FROM account_links
         WHERE owner_id = $1 AND purpose = $2 AND mailed_to IS NOT NULL AND expires_at > $3",
        user,
        purpose,
        tx.now,
    );
    if mailed_to.is_some() && mailed.scalar::<i64>(tx).await? >= MAX_MAILED {
        let detail = format!("{MAX_MAILED} links were sent already; look for them among the spam");
        return Err(Error::new(Code::Throttled, detail).retry_in(lifetime));
    }
    let token = SecretKind::Link.generate(&tx.platform);
    let into = "account_links (secret_hash, owner_id, purpose, mailed_to, expires_at,
                user_id, key_id, client_id, service_id, maker_scopes, maker_token_id)";
    let digest = Digest::of(token.expose());
    let row = values![digest, user, purpose, mailed_to, tx.now + lifetime];
    insert_all(tx, into, vec![[row, MakerColumns::values(maker)].concat()]).await?;
    Ok(token)
}

pub(super) async fn withdraw(tx: &mut Tx, user: UserId, purpose: LinkPurpose) -> Result<()> {
    let delete = query!(
        "DELETE FROM account_links WHERE owner_id = $1 AND purpose = $2",
        user,
        purpose
    );
    delete.execute(tx).await.map(drop)
}

impl AccountLinks<'_> {
    /// The person whom a live link is for.
    pub(super) async fn user_of(
        self,
        conn: &mut Conn,
        purpose: LinkPurpose,
        token: &Secret,
    ) -> Result<User> {
        #[derive(Deserialize)]
        struct Link {
            owner_id: UserId,
            mailed_to: Option<String>,
            #[serde(flatten)]
            maker: MakerColumns,
        }
        let select = query!(
            "SELECT l.* FROM account_links l JOIN users u ON u.id = l.owner_id
             WHERE l.secret_hash = $1 AND l.purpose = $2 AND l.expires_at > $3 AND u.kind = 'person'
               AND (l.mailed_to IS NULL OR l.mailed_to = u.email_folded)
               AND (u.active = 1 OR l.purpose = 'recover')",
            SecretKind::Link
                .digest(token.expose())
                .ok_or_else(|| purpose.refusal())?,
            purpose,
            self.store().platform.now(),
        );
        let link: Link = select
            .optional(conn)
            .await?
            .ok_or_else(|| purpose.refusal())?;
        let owner_id = link.owner_id;
        let stands = match (
            self.identity.maker(link.maker).await?,
            purpose,
            link.mailed_to,
        ) {
            (Some(maker), ..) => {
                let recheck = async {
                    reset::ensure_may_give(maker.grantor(self.identity)?, conn, owner_id).await
                };
                refusal_reason(recheck.await)?.is_none()
            }
            (None, LinkPurpose::Reset, Some(_)) => {
                reset::mailable()
                    .with("AND id =", owner_id)
                    .exists(conn)
                    .await?
            }
            _ => true,
        };
        if !stands {
            return Err(purpose.refusal());
        }
        store::get(conn, owner_id).await
    }

    /// A wrong link costs no hash. Its refusal is the inner error, which is to be judged as a guess.
    pub(super) async fn hash_password(
        self,
        linked: Result<User>,
        password: &Secret,
    ) -> Result<Result<Argon2Hash>> {
        match linked {
            Ok(_) => self.identity.passwords().hash_new(password).await.map(Ok),
            Err(refusal) if refusal.code() == Code::InvalidInvite => Ok(Err(refusal)),
            Err(error) => Err(error),
        }
    }

    /// A link that could not be sent is withdrawn, and so leaves room for another.
    pub(super) async fn mail(
        self,
        token: &Secret,
        to: &Email,
        subject: &str,
        text: String,
    ) -> Result<()> {
        let sent = self.identity.mailer().send(to, subject, text).await;
        if sent.is_err() {
            let mut tx = self.store().begin(Lock::Only(Vec::new()), None).await?;
            query!(
                "DELETE FROM account_links WHERE secret_hash = $1",
                Digest::of(token.expose())
            )
            .execute(&mut tx)
            .await?;
            tx.commit().await?;
        }
        sent
    }
}
