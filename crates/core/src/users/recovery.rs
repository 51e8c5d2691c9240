//! The way back in when no admin can sign in. It starts from access to the data itself.

use std::time::Duration;

use narthex_client::{Name, Secret, User, UserKind};

use super::{
    links::{self, LinkPurpose, Source},
    second_factor, store,
};
use crate::{
    Error, Narthex, Result, Sender,
    access::grants::{self, Grantee},
    audit::Event,
    sessions,
    throttle::{self, Attempt},
};

const LINK_LIFETIME: Duration = Duration::from_secs(60 * 60);

impl Narthex {
    /// Makes a link that restores a person as an admin, once, within an hour.
    ///
    /// It takes no permit: it is for whoever holds the database and the master key, and must
    /// never be reachable over HTTP.
    pub async fn make_recovery_link(&self, id_or_name: &Name) -> Result<Secret> {
        self.ensure_passwords_sign_in()?;
        let secret = self
            .administer(Event::system("user.recovery_link"), async |tx| {
                let id = store::resolve(tx, id_or_name).await?;
                if store::get(tx, id).await?.kind != UserKind::Person {
                    return Err(Error::invalid("only a person can be restored as an admin"));
                }
                tx.amend(|event| event.on(id));
                links::withdraw(tx, id, LinkPurpose::Recover).await?;
                links::make(
                    tx,
                    id,
                    LinkPurpose::Recover,
                    Source::Operator,
                    LINK_LIFETIME,
                )
                .await
            })
            .await?;
        Ok(self.config.public_url.link("/recover", &secret))
    }

    /// The user whom a recovery link is for. Asking does not spend the link.
    pub async fn user_to_recover(&self, token: &Secret) -> Result<User> {
        self.linked_user(&mut self.db.read(), LinkPurpose::Recover, token)
            .await
    }

    /// Spends a recovery link. Its user gets `password` and the `owner` preset, becomes active,
    /// and loses its second factor, its passkeys, its sessions and any lock on signing in.
    pub async fn recover(
        &self,
        sender: &Sender,
        token: &Secret,
        password: &Secret,
    ) -> Result<User> {
        let attempt = Attempt::at_unguessable(sender.address).exclusive();
        let _place = self.admit_guess(&attempt).await?;
        let hash = self
            .hash_for_link(self.user_to_recover(token).await, password)
            .await?;
        self.judge(&attempt, sender.event("user.recover"), async |tx| {
            let mut user = self.linked_user(tx, LinkPurpose::Recover, token).await?;
            links::withdraw(tx, user.id, LinkPurpose::Recover).await?;
            user.active = true;
            store::update(tx, &user).await?;
            store::set_password(tx, user.id, Some(&hash?)).await?;
            second_factor::remove_all(tx, user.id).await?;
            sessions::end_all_of(tx, user.id, None).await?;
            throttle::unlock(tx, &user.username.folded()).await?;
            for grant in grants::globally(self.config.access.owner_roles()) {
                grants::insert(tx, Grantee::User(user.id), &grant).await?;
            }
            tx.amend(|event| event.by_user(user.id, &user.username).on(user.id));
            Ok(user)
        })
        .await
    }
}
