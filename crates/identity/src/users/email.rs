//! Verifying one's own email address.

use std::time::Duration;

use narthex_client::{EmailProof, User};
use narthex_store::{Error, Result};

use super::{
    account_links::{self, LinkPurpose, Source},
    store,
};
use crate::{Permit, access::need::OwnAccount, areas::AccountLinks};

const LINK_LIFETIME: Duration = Duration::from_secs(60 * 60);

impl AccountLinks<'_> {
    /// Mails the caller a link that verifies its address. A verified address can reset the password,
    /// so this takes what adding any other way to sign in takes.
    pub async fn send_verification(self, permit: &Permit<OwnAccount>) -> Result<()> {
        if !self.identity.mailer().is_configured() {
            return Err(Error::invalid(
                "no mail is sent here; ask an admin to set your address",
            ));
        }
        let id = permit.actor().user_id()?;
        let made = self.identity.change(
            permit.caller.event("user.send_verification").on(id),
            async |tx| {
                let user = store::get(tx, id).await?;
                let email = user.email.clone().filter(|_| !user.email_verified);
                let email = email
                    .ok_or_else(|| Error::invalid("you have no address that is not verified"))?;
                self.identity
                    .users()
                    .ensure_may_change_sign_in(permit.actor(), &user)?;
                let token = account_links::make(
                    tx,
                    id,
                    LinkPurpose::VerifyEmail,
                    Source::Mailed(&email),
                    LINK_LIFETIME,
                )
                .await?;
                Ok((email, token))
            },
        );
        let (email, token) = made.await?;
        // It quotes nothing that the sender chose, since the address may be a stranger's.
        let text = format!(
            "To confirm that this address is yours, open this link within an hour:\n\n{}\n\n\
             If you did not ask for it, there is nothing to do.\n",
            self.config()
                .public_url
                .link("/verify-email", &token)
                .expose(),
        );
        self.mail(&token, &email, "Verify your email address", text)
            .await
    }

    /// Spends such a link. It takes its user's own sign-in, so that nobody is tricked into vouching
    /// for a stranger's account.
    pub async fn verify_email(
        self,
        permit: &Permit<OwnAccount>,
        EmailProof { token }: &EmailProof,
    ) -> Result<User> {
        let id = permit.actor().user_id()?;
        self.identity
            .change(
                permit.caller.event("user.verify_email").on(id),
                async |tx| {
                    let mut user = self.user_of(tx, LinkPurpose::VerifyEmail, token).await?;
                    if user.id != id {
                        return Err(Error::invalid(
                            "this link is for another account; sign in to that one",
                        ));
                    }
                    user.email_verified = true;
                    store::update(tx, &user).await?;
                    account_links::withdraw(tx, id, LinkPurpose::VerifyEmail).await?;
                    store::get_with_grants(tx, id).await
                },
            )
            .await
    }
}
