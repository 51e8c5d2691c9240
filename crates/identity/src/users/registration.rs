//! The first user, and people who register themselves.

use narthex_client::{Code, InviteId, Registration, RegistrationMode, Secret, User};
use narthex_store::{
    Error, Result,
    db::{Conn, Lock, facts::Fact},
    secrets::{SealContext, SecretKind, same},
};

use super::{invites, store};
use crate::{
    Sender,
    access::grants::{self, Grantee},
    areas::SignUp,
    config::IdentityConfig,
    throttle::Attempt,
};

/// Sealed. It is there for as long as there has been no user.
pub(super) const SETUP_TOKEN: Fact = Fact("setup_token");

/// On what grounds someone may register.
enum RegistrationBasis {
    FirstUser,
    Invited(InviteId),
    Open,
}

impl SignUp<'_> {
    /// Whether there is no user yet.
    pub async fn needs_setup(self) -> Result<bool> {
        Ok(!store::any(&mut self.store().db.read()).await?)
    }

    /// Refuses someone whom the settings would not let register, with an invite or without.
    pub async fn ensure_is_offered(self, invited: bool) -> Result<()> {
        self.ensure_offered(&mut self.store().db.read(), invited)
            .await
    }

    async fn ensure_offered(self, conn: &mut Conn, invited: bool) -> Result<()> {
        self.identity.passwords().ensure_enabled()?;
        let detail = match (
            self.identity
                .settings()
                .in_force(conn)
                .await?
                .registration_mode,
            invited,
        ) {
            (RegistrationMode::Open, _) | (RegistrationMode::Invite, true) => return Ok(()),
            (RegistrationMode::Invite, false) => "registration needs an invite; ask an admin",
            _ => "registration is closed; ask an admin for an account",
        };
        Err(Error::new(Code::RegistrationClosed, detail))
    }

    /// Makes an account: the first, with the setup token, or a later one as the config allows.
    pub async fn register(self, sender: &Sender, request: Registration) -> Result<User> {
        let attempt = Attempt::at_registering(sender.address);
        let _slot = self.identity.throttle().reserve(&attempt).await?;
        // Asked first so that a stranger costs no hash, and again in the transaction to settle races.
        let invite = request.invite.as_ref();
        let hash = match self
            .registration_basis(&mut self.store().db.read(), invite)
            .await
        {
            Ok(_) => Ok(self
                .identity
                .passwords()
                .hash_new(&request.password)
                .await?),
            Err(refusal) if refusal.code() == Code::InvalidInvite => Err(refusal),
            Err(error) => return Err(error),
        };
        let mut user = store::blank(request.username, &self.store().platform);
        user.email = request.email;

        self.identity
            .throttle()
            .guess(&attempt, sender.event("user.register"), async |tx| {
                let (hash, basis) = (hash?, self.registration_basis(tx, invite).await?);
                let first = matches!(basis, RegistrationBasis::FirstUser);
                user.email_verified = first && user.email.is_some();
                self.ensure_name_is_not_reserved(tx, &user, &basis).await?;
                store::insert(tx, &user, Some(&hash)).await?;
                let (access, usual) = (
                    &self.config().access,
                    self.identity.settings().in_force(tx).await?.default_roles,
                );
                let (roles, grounds) = match basis {
                    RegistrationBasis::FirstUser => {
                        (access.owner_roles(), "the first user".to_owned())
                    }
                    RegistrationBasis::Invited(invite) => {
                        invites::spend(tx, invite, user.id).await?;
                        (&*usual, format!("by invite {invite}"))
                    }
                    RegistrationBasis::Open => {
                        attempt.count_use(tx).await?;
                        (&*usual, "open registration".to_owned())
                    }
                };
                for grant in grants::globally(roles) {
                    grants::insert(tx, Grantee::User(user.id), &grant).await?;
                }
                tx.amend(|event| event.by_user(user.id, &user.username).on(user.id));
                tx.describe(grounds);
                store::get_with_grants(tx, user.id).await
            })
            .await
    }

    /// The link that makes the first user, while there is none. Its token is kept sealed, so that
    /// each node and each restart prints the same link.
    pub async fn setup_link(self, config: &IdentityConfig) -> Result<Option<Secret>> {
        let mut tx = self.store().begin(Lock::Everything, None).await?;
        if store::any(&mut tx).await? {
            return Ok(None);
        }
        let token = match config.setup_token.clone() {
            Some(preset) => preset,
            None => (self.setup_token(&mut tx).await?)
                .unwrap_or_else(|| SecretKind::Link.generate(&self.store().platform)),
        };
        let plain = token.expose().as_bytes();
        let sealed = self.store().seal(&mut tx, &setup_cell(), plain).await?;
        SETUP_TOKEN.set(&mut tx, &sealed).await?;
        tx.commit().await?;
        Ok(Some(config.public_url.link("/setup", &token)))
    }

    async fn setup_token(self, conn: &mut Conn) -> Result<Option<Secret>> {
        let Some(sealed) = SETUP_TOKEN.get(conn).await? else {
            return Ok(None);
        };
        let plain = String::from_utf8(self.store().master_key().open(&setup_cell(), &sealed)?);
        Ok(Some(plain.map_err(Error::internal)?.into()))
    }

    /// Whether there is no user yet. Then only the holder of the setup token gets an answer.
    pub async fn is_first_user(self, conn: &mut Conn, token: Option<&Secret>) -> Result<bool> {
        if store::any(conn).await? {
            return Ok(false);
        }
        let tokens = self.setup_token(conn).await?.zip(token);
        if tokens.is_some_and(|(ours, theirs)| same(ours.expose(), theirs.expose())) {
            return Ok(true);
        }
        let detail = "the first user needs the setup link that Narthex printed at its start";
        Err(Error::new(Code::InvalidInvite, detail))
    }

    /// A name that an `allow` has opens an app, so only someone who could hand that out can invite to it.
    async fn ensure_name_is_not_reserved(
        self,
        conn: &mut Conn,
        user: &User,
        basis: &RegistrationBasis,
    ) -> Result<()> {
        let is_reserved = match basis {
            RegistrationBasis::FirstUser => false,
            RegistrationBasis::Open => self.identity.is_in_any_allow(&user.username),
            RegistrationBasis::Invited(invite) => {
                let maker = self.identity.invites().maker_of(conn, *invite).await?;
                maker
                    .grantor(self.identity)?
                    .may_have_account(user)
                    .is_err()
            }
        };
        match is_reserved {
            true => Err(Error::conflict(format!("the username `{}` is taken", user.username))
                .because("an `allow` has that username, and no admin who is admitted there has invited to it")),
            false => Ok(()),
        }
    }

    async fn registration_basis(
        self,
        conn: &mut Conn,
        invite: Option<&Secret>,
    ) -> Result<RegistrationBasis> {
        self.identity.passwords().ensure_enabled()?;
        if self.is_first_user(conn, invite).await? {
            return Ok(RegistrationBasis::FirstUser);
        }
        self.ensure_offered(conn, invite.is_some()).await?;
        let Some(secret) = invite else {
            return Ok(RegistrationBasis::Open);
        };
        let invite = self.identity.invites().live(conn, secret).await?;
        let invalid = || {
            Error::new(
                Code::InvalidInvite,
                "the invite is unknown, used or no longer valid",
            )
        };
        invite.map(RegistrationBasis::Invited).ok_or_else(invalid)
    }
}

fn setup_cell() -> SealContext {
    SealContext::new("facts", "value", SETUP_TOKEN.0)
}
