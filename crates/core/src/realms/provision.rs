//! From whom a realm vouches for, to a user.

use narthex_client::{
    AuthMethod, Code, RealmId, Secret, Timestamp, User, UserId, UserKind, Username,
};
use serde::{Deserialize, Serialize};

use super::{
    Realm, Unlinked,
    connector::{Asserted, Proved},
    identities::{self, Identity},
};
use crate::{
    Error, Narthex, Result, Sender,
    access::grants::{self, Grantee},
    actor::Terms,
    db::{Lock, query},
    once::Once,
    secrets::Digest,
    transaction::Tx,
    users::{address, store},
};

pub(crate) enum Arrival {
    User(Vouched),
    /// The email address is an existing user's, who must agree first.
    Unlinked(Box<Unlinked>),
}

/// A realm's word for a user. It is the first factor of a sign-in.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Vouched {
    /// The folded username.
    pub(crate) account: String,
    pub(crate) until: Option<Timestamp>,
    auth_time: Option<Timestamp>,
    user: UserId,
    realm: RealmId,
    method: AuthMethod,
    once: Option<Once>,
}

impl Vouched {
    /// The terms of the session, if the word still holds for `user`. The evidence is spent with
    /// the session, so that being asked for a second factor does not use it up.
    pub(crate) async fn redeem(&self, tx: &mut Tx, user: UserId) -> Result<Terms> {
        let identity = identities::of_user(tx, &self.realm, user).await?;
        if user != self.user || identity.is_none_or(|identity| identity.gone_at.is_some()) {
            return Err(Error::new(
                Code::SignInAgain,
                "the account changed meanwhile; sign in again",
            ));
        }
        if let Some(once) = self.once {
            once.spend(tx).await?;
        }
        let mut terms = Terms::new(self.method);
        terms.realm = self.realm.to_string();
        terms.auth_time = self.auth_time.map(|time| time.min(tx.now));
        terms
            .amr
            .extend((self.method == AuthMethod::Ldap).then(|| "pwd".to_owned()));
        Ok(terms)
    }
}

impl Narthex {
    /// Finds or makes the user, and brings it up to date.
    pub(super) async fn receive(
        &self,
        sender: &Sender,
        realm: &Realm,
        proved: Proved,
        setup_token: Option<&Secret>,
    ) -> Result<Arrival> {
        let event = sender.event("auth.login");
        let mut tx = self.begin(Lock::Everything, Some(event)).await?;
        match self.receive_in(&mut tx, realm, proved, setup_token).await {
            Ok(arrival) => {
                // Only a refusal is the sign-in's last word.
                tx.event = None;
                tx.commit().await.map(|()| arrival)
            }
            Err(error) => Err(self.abandon(tx, error).await),
        }
    }

    async fn receive_in(
        &self,
        tx: &mut Tx,
        realm: &Realm,
        proved: Proved,
        setup_token: Option<&Secret>,
    ) -> Result<Arrival> {
        if !self.is_unchanged(tx, realm).await? {
            return Err(Error::new(
                Code::SignInAgain,
                "the realm changed meanwhile; sign in again",
            ));
        }
        if let Some(once) = proved.once {
            once.ensure_unspent(tx).await?;
        }
        let asserted = &proved.asserted;
        let identity = match identities::by_subject(tx, &realm.id, &asserted.subject).await? {
            Some(identity) => identity,
            None => match owner_of_email(tx, realm, asserted).await? {
                Some(user) if !self.can_sign_in(tx, user).await? => {
                    return Err(Error::conflict(
                        "your email address belongs to an account that cannot sign in to be linked; \
                         ask an admin to give it a password, or to take the address from it",
                    ));
                }
                Some(user) => {
                    let unlinked = Unlinked::new(realm.id.clone(), user, proved);
                    return Ok(Arrival::Unlinked(Box::new(unlinked)));
                }
                None => self.provision(tx, realm, asserted, setup_token).await?,
            },
        };
        tx.amend(|event| event.on(identity.user_id));
        let user = realm.update(tx, &identity, asserted).await?;
        if !user.active || user.kind != UserKind::Person {
            return Err(Error::new(
                Code::Forbidden,
                "this account is deactivated; ask an admin",
            ));
        }
        Ok(Arrival::User(Vouched {
            account: user.username.folded(),
            until: proved.until,
            auth_time: proved.auth_time,
            user: user.id,
            realm: realm.id.clone(),
            method: realm.auth_method(),
            once: proved.once,
        }))
    }

    async fn provision(
        &self,
        tx: &mut Tx,
        realm: &Realm,
        asserted: &Asserted,
        setup_token: Option<&Secret>,
    ) -> Result<Identity> {
        let roles = if self.is_first_user(tx, setup_token).await? {
            self.config.access.owner_roles()
        } else if realm.settings.auto_create.unwrap_or(true) {
            realm.settings.default_roles.as_deref().unwrap_or_default()
        } else {
            let detail = format!("you have no account here, and {} makes none", realm.name());
            return Err(Error::new(Code::RegistrationClosed, detail));
        };
        let user = store::blank(free_name(tx, realm, asserted).await?, &self.world);
        store::insert_from_realm(tx, &user).await?;
        let given = grants::globally(roles);
        for grant in &given {
            if realm.role_exists(tx, &grant.role).await? {
                grants::insert(tx, Grantee::User(user.id), grant).await?;
            }
        }
        let identity = Identity {
            user_id: user.id,
            subject: asserted.subject.clone(),
            provisioned: true,
            gone_at: None,
        };
        identities::insert(tx, &realm.id, &identity).await?;
        let with = grants::in_words(&given);
        let detail = format!("{} of {}, with {with}", identity.subject, realm.id);
        tx.audit_too("user.provision", None, |event| {
            event
                .by_user(user.id, &user.username)
                .on(user.id)
                .detail(detail)
        })
        .await?;
        Ok(identity)
    }
}

impl Realm {
    /// Applies what the realm now says of an identity. The username stays, since apps go by it.
    pub(super) async fn update(
        &self,
        tx: &mut Tx,
        identity: &Identity,
        asserted: &Asserted,
    ) -> Result<User> {
        identities::confirm(tx, &self.id, identity).await?;
        self.apply_maps(tx, identity.user_id, &asserted.groups)
            .await?;
        let mut user = store::get(tx, identity.user_id).await?;
        if !identity.provisioned {
            return Ok(user);
        }
        let mut changed = false;
        for (ours, theirs) in [
            (&mut user.given_name, &asserted.given_name),
            (&mut user.family_name, &asserted.family_name),
            (&mut user.org_id, &asserted.org_id),
        ] {
            if theirs.is_some() && ours != theirs {
                ours.clone_from(theirs);
                changed = true;
            }
        }
        let before = (user.email.clone(), user.email_verified);
        if let Some(email) = &asserted.email
            && address::is_available(tx, email, asserted.email_verified, user.id).await?
        {
            (user.email, user.email_verified) = (asserted.email.clone(), asserted.email_verified);
        } else {
            // The old address may have been handed on.
            user.email_verified = false;
        }
        changed |= before != (user.email.clone(), user.email_verified);
        if changed {
            store::update(tx, &user).await?;
        }
        Ok(user)
    }
}

/// The person whom a new identity may be linked to. The address must be verified on both sides, or
/// anyone could stand in a colleague's way by claiming theirs. One who is in the realm already is
/// someone else, whose address has been handed on.
async fn owner_of_email(tx: &mut Tx, realm: &Realm, asserted: &Asserted) -> Result<Option<UserId>> {
    let Some(email) = asserted.email.as_ref().filter(|_| asserted.email_verified) else {
        return Ok(None);
    };
    let select = query!(
        "SELECT id FROM users u WHERE email_folded = $1 AND email_verified = 1 AND kind = 'person'
         AND NOT EXISTS (SELECT 1 FROM identities WHERE realm = $2 AND user_id = u.id)",
        email.folded(),
        realm.id,
    );
    Ok(select.column(tx).await?.pop())
}

/// `name@realm`. A name that someone else had before gets a suffix, so that no app mistakes the two.
async fn free_name(tx: &mut Tx, realm: &Realm, asserted: &Asserted) -> Result<Username> {
    let name = asserted.username.as_ref().unwrap_or(&asserted.subject);
    let digest = Digest::of(&asserted.subject).to_string();
    for stem in [
        name.clone(),
        format!("{name}-{digest:.6}"),
        format!("{digest:.32}"),
    ] {
        if let Ok(name) = format!("{stem}@{}", realm.id).parse::<Username>()
            && store::account(tx, &name.folded()).await?.is_none()
        {
            return Ok(name);
        }
    }
    Err(Error::conflict("your username is taken; ask an admin"))
}
