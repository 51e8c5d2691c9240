//! The way back in when no admin can sign in. It starts from access to the data itself.

use std::time::Duration;

use narthex_client::{Name, Secret, User, UserKind};
use narthex_store::{Error, Result, audit::Event};

use super::{
    account_links::{self, LinkPurpose, Source},
    second_factor, store,
};
use crate::{
    Sender,
    access::grants::{self, Grantee},
    areas::Passwords,
    sessions,
    throttle::{self, Attempt},
};

const LINK_LIFETIME: Duration = Duration::from_secs(60 * 60);

impl Passwords<'_> {
    /// Makes a link that restores a person as an admin, once, within an hour.
    ///
    /// It takes no permit: it is for whoever holds the database and the master key, and must
    /// never be reachable over HTTP.
    pub async fn make_recovery_link(self, id_or_name: &Name) -> Result<Secret> {
        self.ensure_enabled()?;
        let secret = self
            .identity
            .change(Event::system("user.recovery_link"), async |tx| {
                let id = store::resolve(tx, id_or_name).await?;
                if store::get(tx, id).await?.kind != UserKind::Person {
                    return Err(Error::invalid("only a person can be restored as an admin"));
                }
                tx.amend(|event| event.on(id));
                account_links::withdraw(tx, id, LinkPurpose::Recover).await?;
                account_links::make(
                    tx,
                    id,
                    LinkPurpose::Recover,
                    Source::Operator,
                    LINK_LIFETIME,
                )
                .await
            })
            .await?;
        Ok(self.config().public_url.link("/recover", &secret))
    }

    /// The user whom a recovery link is for. Asking does not spend the link.
    pub async fn user_to_recover(self, token: &Secret) -> Result<User> {
        self.identity
            .account_links()
            .user_of(&mut self.store().db.read(), LinkPurpose::Recover, token)
            .await
    }

    /// Spends a recovery link. Its user gets `password` and the `owner` preset, becomes active,
    /// and loses its second factor, its passkeys, its sessions and any lock on signing in.
    pub async fn recover(self, sender: &Sender, token: &Secret, password: &Secret) -> Result<User> {
        let attempt = Attempt::at_unguessable(sender.address).exclusive();
        let _slot = self.identity.throttle().reserve(&attempt).await?;
        let hash = self
            .identity
            .account_links()
            .hash_password(self.user_to_recover(token).await, password)
            .await?;
        self.identity
            .throttle()
            .guess(&attempt, sender.event("user.recover"), async |tx| {
                let mut user = self
                    .identity
                    .account_links()
                    .user_of(tx, LinkPurpose::Recover, token)
                    .await?;
                account_links::withdraw(tx, user.id, LinkPurpose::Recover).await?;
                user.active = true;
                store::update(tx, &user).await?;
                store::set_password(tx, user.id, Some(&hash?)).await?;
                second_factor::remove_all(tx, user.id).await?;
                sessions::end_all_of(tx, user.id, None).await?;
                throttle::unlock(tx, &user.username.folded()).await?;
                for grant in grants::globally(self.config().access.owner_roles()) {
                    grants::insert(tx, Grantee::User(user.id), &grant).await?;
                }
                tx.amend(|event| event.by_user(user.id, &user.username).on(user.id));
                Ok(user)
            })
            .await
    }
}
