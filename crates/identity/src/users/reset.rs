//! Resetting a forgotten password, by a link from an admin or in a mail.

use std::time::Duration;

use narthex_client::{
    Code, Email, Name, Reset, ResetLink, ResetRequest, Secret, User, UserId, UserKind,
};
use narthex_policy::Scope;
use narthex_store::{
    Error, Result,
    db::{Conn, Lock, Query, query},
};

use super::{
    account_links::{self, LinkPurpose, Source},
    store,
};
use crate::{
    Permit, Sender,
    access::{
        Grantor,
        grants::Grantee,
        need::{Global, Right, UsersWrite},
    },
    areas::Passwords,
    sessions,
    throttle::{self, Attempt},
};

/// An admin's link has to be passed on by hand.
const GIVEN_LIFETIME: Duration = Duration::from_secs(24 * 60 * 60);
const MAILED_LIFETIME: Duration = Duration::from_secs(60 * 60);
/// Requests from one address in five minutes.
const RATE_LIMIT: i64 = 10;
const PAGE: &str = "/reset";

impl Passwords<'_> {
    /// Makes a link with which another user sets a password, once, within a day.
    pub async fn make_reset_link(
        self,
        permit: &Permit<Global<UsersWrite>>,
        id: UserId,
    ) -> Result<ResetLink> {
        self.identity.change(permit.caller.event("user.reset_link").on(id), async |tx| {
            let user = store::get(tx, id).await?;
            ensure_may_give(self.identity.grantor(permit.actor()), tx, id).await?;
            self.ensure_enabled()?;
            // Or a token could set its own user's password, and so become that user's sign-in.
            if permit.actor().is_user(id) {
                let detail =
                    "change your own password on your account page, which asks for the current one";
                return Err(Error::new(Code::Forbidden, detail));
            }
            if user.kind != UserKind::Person || !user.active {
                return Err(Error::invalid(
                    "only an active person has a password to reset",
                ));
            }
            account_links::withdraw(tx, id, LinkPurpose::Reset).await?;
            let token = account_links::make(
                tx,
                id,
                LinkPurpose::Reset,
                Source::Given(permit.actor()),
                GIVEN_LIFETIME,
            )
            .await?;
            Ok(ResetLink {
                url: self.config().public_url.link(PAGE, &token),
                token,
                expires_at: tx.now + GIVEN_LIFETIME,
            })
        })
        .await
    }

    /// Whether people can ask for a reset link themselves.
    pub fn offers_reset(self) -> bool {
        self.identity.mailer().is_configured() && self.config().password_sign_in
    }

    /// Has a reset link mailed, if there is such an account. It is looked for after the reply, so
    /// that neither the reply nor its time tells whether there is.
    pub async fn request_reset(self, sender: &Sender, request: ResetRequest) -> Result<()> {
        if !self.offers_reset() {
            return Err(Error::invalid(
                "no reset link is sent by email here; ask an admin for one",
            ));
        }
        self.identity
            .throttle()
            .begin_rate_limited("resets", RATE_LIMIT, sender.address)
            .await?
            .commit()
            .await?;
        self.identity.outbox.post(sender.clone(), request.username)
    }

    /// The user whom a reset link is for. Asking does not spend the link.
    pub async fn user_to_reset(self, token: &Secret) -> Result<User> {
        self.ensure_enabled()?;
        self.identity
            .account_links()
            .user_of(&mut self.store().db.read(), LinkPurpose::Reset, token)
            .await
    }

    /// Spends a reset link. Its user gets the password, and loses its sessions. Its second factor,
    /// its passkeys and its API tokens stay.
    pub async fn reset(self, sender: &Sender, Reset { token, password }: &Reset) -> Result<User> {
        let attempt = Attempt::at_unguessable(sender.address).exclusive();
        let _slot = self.identity.throttle().reserve(&attempt).await?;
        let hash = self
            .identity
            .account_links()
            .hash_password(self.user_to_reset(token).await, password)
            .await?;
        self.identity
            .throttle()
            .guess(&attempt, sender.event("user.reset_password"), async |tx| {
                let user = self
                    .identity
                    .account_links()
                    .user_of(tx, LinkPurpose::Reset, token)
                    .await?;
                store::set_password(tx, user.id, Some(&hash?)).await?;
                sessions::end_all_of(tx, user.id, None).await?;
                // The same locks limit guesses at a second factor, which a mailbox must not lift.
                if !user.mfa_enrolled {
                    throttle::unlock(tx, &user.username.folded()).await?;
                }
                tx.amend(|event| event.by_user(user.id, &user.username).on(user.id));
                Ok(user)
            })
            .await
    }

    /// Mails a link to each account with this username or address.
    pub(crate) async fn mail_reset_links(self, sender: &Sender, name: &Name) -> Result<()> {
        let address = name.as_str().parse::<Email>().ok();
        let select = mailable()
            .with("AND (username_folded =", name.folded())
            .with("OR email_folded =", address.as_ref().map(Email::folded))
            .then(")");
        for id in select.column::<UserId>(&mut self.store().db.read()).await? {
            let mut tx = self
                .store()
                .begin(
                    Lock::on(id),
                    Some(sender.event("user.request_reset").on(id)),
                )
                .await?;
            let user = store::get(&mut tx, id).await?;
            let Some(email) = user.email.filter(|_| user.email_verified) else {
                continue;
            };
            let token = account_links::make(
                &mut tx,
                id,
                LinkPurpose::Reset,
                Source::Mailed(&email),
                MAILED_LIFETIME,
            )
            .await?;
            tx.commit().await?;
            let text = format!(
                "Someone at {} asked to reset the password of {}.\n\n\
                 To choose a new one, open this link within an hour:\n\n{}\n\n\
                 If that was not you, there is nothing to do. Your password stays as it is.\n",
                sender.address,
                user.username,
                self.config().public_url.link(PAGE, &token).expose(),
            );
            self.identity
                .account_links()
                .mail(&token, &email, "Reset your password", text)
                .await?;
        }
        Ok(())
    }
}

/// What it takes to give someone a reset link, when it is made and when it is used.
pub(super) async fn ensure_may_give(maker: Grantor<'_>, conn: &mut Conn, to: UserId) -> Result<()> {
    maker.require(UsersWrite::permission(), &Scope::Global)?;
    maker
        .may_act_on(conn, Grantee::User(to), &Scope::Global)
        .await
}

/// Selects the users who may reset their password by mail, when a link is sent and when it is used. One
/// whom a realm alone signs in may not, since a password would let it stay after the realm has dropped it.
pub(super) fn mailable() -> Query {
    query!(
        "SELECT id FROM users u
         WHERE email_verified = 1 AND active = 1 AND kind = 'person'
           AND (password_hash IS NOT NULL
                OR NOT EXISTS (SELECT 1 FROM identities WHERE user_id = u.id))"
    )
}
