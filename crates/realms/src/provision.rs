//! From whom a realm vouches for, to a user.

use narthex_client::{Code, Secret, User, UserId, UserKind, Username};
use narthex_identity::{
    Sender,
    access::{
        grants::{self, Grantee},
        mapped,
    },
    sessions::RealmProof,
    users::{
        address,
        identities::{self, RealmIdentity},
        store,
    },
};
use narthex_store::{
    Error, Result, Tx,
    db::{Lock, query},
    secrets::Digest,
};

use crate::{
    Realm, Realms,
    connector::{UpstreamProfile, UpstreamSignIn},
    identity_linking::PendingIdentityLink,
};

pub(crate) enum ResolvedUser {
    User(RealmProof),
    /// The email address is an existing user's, who must agree first.
    Unlinked(Box<PendingIdentityLink>),
}

impl Realms<'_> {
    /// Finds or makes the user, and brings it up to date.
    pub(super) async fn resolve_user(
        self,
        sender: &Sender,
        realm: &Realm,
        verified: UpstreamSignIn,
        setup_token: Option<&Secret>,
    ) -> Result<ResolvedUser> {
        let event = sender.event("auth.login");
        let mut tx = self.store().begin(Lock::Everything, Some(event)).await?;
        match self
            .resolve_user_in(&mut tx, realm, verified, setup_token)
            .await
        {
            Ok(resolved) => {
                // Only a refusal is the sign-in's last word.
                tx.event = None;
                tx.commit().await.map(|()| resolved)
            }
            Err(error) => Err(self.store().roll_back(tx, error).await),
        }
    }

    async fn resolve_user_in(
        self,
        tx: &mut Tx,
        realm: &Realm,
        verified: UpstreamSignIn,
        setup_token: Option<&Secret>,
    ) -> Result<ResolvedUser> {
        if !self.is_unchanged(tx, realm).await? {
            return Err(Error::new(
                Code::SignInAgain,
                "the realm changed meanwhile; sign in again",
            ));
        }
        if let Some(once) = verified.once {
            once.ensure_unspent(tx).await?;
        }
        let profile = &verified.profile;
        let identity = match identities::by_subject(tx, &realm.id, &profile.subject).await? {
            Some(identity) => identity,
            None => match owner_of_email(tx, realm, profile).await? {
                Some(user) if !self.identity.users().can_sign_in(tx, user).await? => {
                    return Err(Error::conflict(
                        "your email address belongs to an account that cannot sign in to be linked; \
                         ask an admin to give it a password, or to take the address from it",
                    ));
                }
                Some(user) => {
                    let unlinked = PendingIdentityLink::new(realm.id.clone(), user, verified);
                    return Ok(ResolvedUser::Unlinked(Box::new(unlinked)));
                }
                None => self.provision(tx, realm, profile, setup_token).await?,
            },
        };
        tx.amend(|event| event.on(identity.user_id));
        let user = realm.update(tx, &identity, profile).await?;
        if !user.active || user.kind != UserKind::Person {
            return Err(Error::new(
                Code::Forbidden,
                "this account is deactivated; ask an admin",
            ));
        }
        Ok(ResolvedUser::User(RealmProof {
            account: user.username.folded(),
            until: verified.until,
            auth_time: verified.auth_time,
            user: user.id,
            realm: realm.id.clone(),
            method: realm.auth_method(),
            once: verified.once,
            two_factor: verified.two_factor || realm.settings.trust_two_factor == Some(true),
        }))
    }

    async fn provision(
        self,
        tx: &mut Tx,
        realm: &Realm,
        profile: &UpstreamProfile,
        setup_token: Option<&Secret>,
    ) -> Result<RealmIdentity> {
        let config = self.identity.config();
        let roles = if self
            .identity
            .sign_up()
            .is_first_user(tx, setup_token)
            .await?
        {
            config.access.owner_roles()
        } else if realm.settings.auto_create.unwrap_or(true) {
            realm.settings.default_roles.as_deref().unwrap_or_default()
        } else {
            let detail = format!("you have no account here, and {} makes none", realm.name());
            return Err(Error::new(Code::RegistrationClosed, detail));
        };
        let user = store::blank(free_name(tx, realm, profile).await?, &self.store().platform);
        store::insert_from_realm(tx, &user).await?;
        let given = grants::globally(roles);
        for grant in &given {
            if mapped::role_exists(tx, &realm.id, &grant.role).await? {
                grants::insert(tx, Grantee::User(user.id), grant).await?;
            }
        }
        let identity = RealmIdentity {
            user_id: user.id,
            subject: profile.subject.clone(),
            provisioned: true,
            gone_at: None,
        };
        identities::insert(tx, &realm.id, &identity).await?;
        let with = grants::audit_detail(&given);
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
        identity: &RealmIdentity,
        profile: &UpstreamProfile,
    ) -> Result<User> {
        identities::confirm(tx, &self.id, identity).await?;
        self.apply_maps(tx, identity.user_id, &profile.groups)
            .await?;
        let mut user = store::get(tx, identity.user_id).await?;
        if !identity.provisioned {
            return Ok(user);
        }
        let mut changed = false;
        for (ours, theirs) in [
            (&mut user.given_name, &profile.given_name),
            (&mut user.family_name, &profile.family_name),
            (&mut user.org_id, &profile.org_id),
        ] {
            if theirs.is_some() && ours != theirs {
                ours.clone_from(theirs);
                changed = true;
            }
        }
        let before = (user.email.clone(), user.email_verified);
        if let Some(email) = &profile.email
            && address::is_available(tx, email, profile.email_verified, user.id).await?
        {
            (user.email, user.email_verified) = (profile.email.clone(), profile.email_verified);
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
async fn owner_of_email(
    tx: &mut Tx,
    realm: &Realm,
    profile: &UpstreamProfile,
) -> Result<Option<UserId>> {
    let Some(email) = profile.email.as_ref().filter(|_| profile.email_verified) else {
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
async fn free_name(tx: &mut Tx, realm: &Realm, profile: &UpstreamProfile) -> Result<Username> {
    let name = profile.username.as_ref().unwrap_or(&profile.subject);
    let digest = Digest::of(&profile.subject).to_string();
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
