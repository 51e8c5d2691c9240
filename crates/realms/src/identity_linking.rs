//! Joining a new identity to the user who has its email address.
//!
//! The realm's word is not enough, or one realm could take over any account. The same browser must
//! then sign in as that user, and agree.

use std::time::Duration;

use narthex_client::{self as wire, Code, Page, PageQuery, RealmId, Secret, Timestamp, UserId};
use narthex_identity::{
    Permit,
    access::need::{ChangeUser, OnUser, OwnAccount, UsersRead},
    sessions::PageContext,
    users::{
        self,
        identities::{self, RealmIdentity},
    },
};
use narthex_store::{
    Error, Result,
    db::{Lock, query},
    paging::Paging,
    secrets::SecretKind,
};
use serde::{Deserialize, Serialize};

use crate::{Realms, connector::UpstreamSignIn, continuation};

const LIFETIME: Duration = Duration::from_secs(10 * 60);

#[derive(Serialize, Deserialize)]
pub(crate) struct PendingIdentityLink {
    realm: RealmId,
    user: UserId,
    #[serde(rename = "proved")]
    verified: UpstreamSignIn,
}

impl PendingIdentityLink {
    pub(super) fn new(realm: RealmId, user: UserId, verified: UpstreamSignIn) -> Self {
        Self {
            realm,
            user,
            verified,
        }
    }

    /// For a sign-in by the API, which has no pages to lead through.
    pub(crate) fn refusal(&self) -> Error {
        let detail = format!(
            "this email address belongs to an existing user; to link the two, sign in once in a \
             browser, at /api/v1/auth/realms/{}/start",
            self.realm
        );
        Error::new(Code::LinkRequired, detail)
    }
}

#[derive(Serialize, Deserialize)]
struct LinkOffer {
    unlinked: PendingIdentityLink,
    browser: String,
    return_to: Option<String>,
    made_at: Timestamp,
}

impl Realms<'_> {
    /// Lists who a user is in realms.
    pub async fn list_identities(
        self,
        permit: &Permit<OnUser<UsersRead>>,
        page: &PageQuery,
    ) -> Result<Page<wire::Identity>> {
        let (paging, mut conn) = (Paging::by::<RealmId>(page)?, self.store().db.read());
        let user = users::store::get(&mut conn, *permit.target()).await?;
        let all = query!("SELECT * FROM identities WHERE user_id = $1", user.id)
            .all(&mut conn)
            .await?;
        Ok(paging.page_of_all(all, |identity: &wire::Identity| identity.realm.to_string()))
    }

    /// Parts a user from a realm, with the sessions and the access that came from there.
    pub async fn unlink_identity(self, permit: &Permit<ChangeUser>, realm: &RealmId) -> Result<()> {
        let (actor, id) = (permit.actor(), *permit.target());
        self.identity
            .change(permit.caller.event("user.unlink").on(id), async |tx| {
                let user = self.identity.users().to_change(tx, actor, id).await?;
                let identity = identities::of_user(tx, realm, id)
                    .await?
                    .ok_or_else(|| Error::not_found("identity"))?;
                self.identity
                    .users()
                    .ensure_may_change_sign_in(actor, &user)?;
                // Or people could keep an account that the realm made, after it has dropped them.
                if identity.provisioned {
                    return Err(Error::conflict(
                        "the account was made for this identity; it can only be deleted with it",
                    ));
                }
                tx.describe(format!("{} of {realm}", identity.subject));
                identities::delete(tx, realm, id).await?;
                match self.identity.users().can_sign_in(tx, id).await? {
                    true => Ok(()),
                    false => Err(Error::conflict("that is the account's only way to sign in")),
                }
            })
            .await
    }

    /// The token for [`Realms::link_identity`].
    pub(crate) async fn offer_link(
        self,
        unlinked: PendingIdentityLink,
        page: &PageContext,
    ) -> Result<Secret> {
        let mut tx = self.store().begin(Lock::on(unlinked.user), None).await?;
        if let Some(once) = unlinked.verified.once {
            once.spend(&mut tx).await?;
        }
        let offer = LinkOffer {
            unlinked,
            browser: page.browser.clone(),
            return_to: page.return_to.clone(),
            made_at: tx.now,
        };
        let token = continuation::put(&mut tx, SecretKind::LinkOffer, &offer, LIFETIME).await?;
        tx.commit().await.map(|()| token)
    }

    /// Links the identity that `token` stands for to the caller, whose browser has these marks.
    /// Returns where that browser was going.
    pub async fn link_identity(
        self,
        permit: &Permit<OwnAccount>,
        token: &Secret,
        marks: &[String],
    ) -> Result<Option<String>> {
        let user = permit.actor().user_id()?;
        // A realm may count as two factors, so a password alone must not add one.
        if self.identity.users().owes_passkey(permit.actor()) {
            return Err(Error::new(
                Code::SignInAgain,
                "this takes a sign-in with your passkey; sign in again",
            ));
        }
        self.identity
            .change(permit.caller.event("user.link").on(user), async |tx| {
                let offer =
                    continuation::take::<LinkOffer>(tx, SecretKind::LinkOffer, token).await?;
                let Some(offer) = offer.filter(|offer| marks.contains(&offer.browser)) else {
                    let detail = "this link is expired, used or another browser's; start again";
                    return Err(Error::new(Code::InvalidInvite, detail));
                };
                let PendingIdentityLink {
                    realm, verified, ..
                } = &offer.unlinked;
                let signed_in_at = permit.actor().auth.terms.signed_in_at;
                if offer.unlinked.user != user
                    || signed_in_at.is_none_or(|time| time < offer.made_at)
                {
                    let detail = "sign in afresh, as the user who has that email address";
                    return Err(Error::new(Code::SignInAgain, detail));
                }
                let realm = self.find(tx, realm).await?;
                let realm = realm.ok_or_else(|| Error::not_found("realm"))?;
                let subject = verified.profile.subject.clone();
                if identities::by_subject(tx, &realm.id, &subject)
                    .await?
                    .is_some()
                    || identities::of_user(tx, &realm.id, user).await?.is_some()
                {
                    return Err(Error::conflict("one of the two accounts is linked already"));
                }
                tx.describe(format!("{subject} of {}", realm.id));
                let identity = RealmIdentity {
                    user_id: user,
                    subject,
                    provisioned: false,
                    gone_at: None,
                };
                identities::insert(tx, &realm.id, &identity).await?;
                realm.update(tx, &identity, &verified.profile).await?;
                Ok(offer.return_to)
            })
            .await
    }
}
