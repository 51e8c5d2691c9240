//! Signing in: a password, a passkey, an API token or a realm's word, and then the second factor.

use std::time::Duration;

use narthex_client::{
    AuthMethod, Code, Login, Mode, PasskeyProof, RealmId, Secret, SessionId, Timestamp, UserId,
};
use narthex_store::{
    Error, Result, Tx,
    secrets::{Digest, SecretKind},
};
use serde::{Deserialize, Serialize};

use super::{
    Issued, Session,
    page_sign_in::PageContext,
    realm_proof::RealmProof,
    store::{self, NewSession, SessionKind, StartedSession},
};
use crate::{
    Sender,
    actor::{CredentialKind, OTP, PASSKEY, PrincipalId, Terms},
    areas::SignIn,
    protocols::Removal,
    throttle::Attempt,
    tokens,
    users::{self, passkeys, password::PasswordMatch, store::Account},
};

const OPAQUE_LIFETIME: Duration = Duration::from_secs(12 * 60 * 60);

/// What is shown after a password or a realm's word.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum SecondFactor<'a> {
    /// A TOTP code or a recovery code.
    Code(&'a Secret),
    /// A passkey's answer.
    Passkey(&'a PasskeyProof),
}

/// Where the first factor has led.
pub enum FirstFactorOutcome {
    Verified(FirstFactor),
    /// A realm's person has an existing user's email address. The token is for linking the two.
    NeedsLink(Secret),
}

impl From<RealmProof> for FirstFactor {
    fn from(proof: RealmProof) -> Self {
        Self {
            account: proof.account.clone(),
            proof: Proof::Realm(proof),
        }
    }
}

/// What the first factor showed. The transaction that starts the session checks it again, since a
/// password may change while it is being hashed.
#[derive(Clone, Serialize, Deserialize)]
pub struct FirstFactor {
    /// The folded username.
    pub(super) account: String,
    proof: Proof,
}

#[derive(Clone, Serialize, Deserialize)]
enum Proof {
    Password(PasswordMatch),
    Passkey(PasskeyProof),
    ApiToken { digest: Digest },
    Realm(RealmProof),
    Wrong,
}

/// What a sign-in is to give.
pub(super) struct SessionRequest {
    pub(super) kind: SessionKind,
    pub(super) lifetime: Duration,
    /// The session that the same browser had until now.
    pub(super) replaces: Option<SessionId>,
}

impl FirstFactor {
    /// When a realm wants the session to end.
    pub(super) fn until(&self) -> Option<Timestamp> {
        match &self.proof {
            Proof::Realm(proof) => proof.until,
            _ => None,
        }
    }

    /// Only what this sign-in rests on can lock it. So a stranger's guesses at a password stop neither a
    /// passkey nor a realm's answer, nor the code that follows that.
    fn attempt(&self, sender: &Sender, second: Option<SecondFactor<'_>>) -> Attempt {
        let (account, address) = (&self.account, sender.address);
        let has_code = matches!(second, Some(SecondFactor::Code(_)));
        match self.proof {
            Proof::Password(_) if has_code => Attempt::at(account, address).and_at_code(account),
            Proof::Password(_) | Proof::Wrong => Attempt::at(account, address),
            Proof::Realm(_) if has_code => Attempt::at_code(account, address),
            Proof::Realm(_) | Proof::Passkey(_) | Proof::ApiToken { .. } => {
                Attempt::at_unguessable(address)
            }
        }
    }

    /// A stranger gets one reply for all of these, and the audit log tells them apart.
    fn refusal_of(&self, account: Option<&Account>) -> Error {
        let cause = match (account, &self.proof) {
            (None, Proof::Passkey(_)) => "no user has that passkey",
            (None, _) => "no user has that username or verified email address",
            (Some(account), Proof::Wrong) if !account.active => {
                "the account is deactivated, and the password is wrong"
            }
            (Some(account), _) if !account.active => "the account is deactivated",
            (Some(account), Proof::Wrong) if account.password_hash.is_none() => {
                "the account has no local password"
            }
            (_, Proof::Wrong) => "the password is wrong",
            (_, Proof::Password(_)) => "the password was changed meanwhile",
            (_, Proof::Passkey(_)) => "the passkey's answer is wrong or too old",
            (_, Proof::ApiToken { .. }) => {
                "the API token has ended, or its user is gone from its realm"
            }
            (_, Proof::Realm(_)) => "the account changed meanwhile",
        };
        match self.proof {
            Proof::Passkey(_) => wrong_passkey().because(cause),
            _ => wrong_password().because(cause),
        }
    }
}

impl SignIn<'_> {
    /// Signs a user in for the API.
    pub async fn login(self, sender: &Sender, login: &Login) -> Result<Issued> {
        let (kind, lifetime) = match login.mode {
            Mode::Jwt | Mode::Cookie => (SessionKind::Refreshing, self.config().tokens.refresh_ttl),
            Mode::Opaque => (SessionKind::Opaque, OPAQUE_LIFETIME),
        };
        let wanted = SessionRequest {
            kind,
            lifetime,
            replaces: None,
        };
        let first = match self.first_factor(sender, login, None).await? {
            FirstFactorOutcome::Verified(first) => first,
            FirstFactorOutcome::NeedsLink(_) => {
                return Err(Error::internal("only a page can link an identity"));
            }
        };
        let second = login
            .passkey
            .as_ref()
            .map(SecondFactor::Passkey)
            .or(login.totp.as_ref().map(SecondFactor::Code));
        self.identity
            .sessions()
            .issue(self.start_session(sender, &first, second, wanted).await?)
            .await
    }

    pub(super) async fn first_factor(
        self,
        sender: &Sender,
        login: &Login,
        page: Option<&PageContext>,
    ) -> Result<FirstFactorOutcome> {
        self.store().ensure_current()?;
        if let Some(realm) = login
            .realm
            .as_ref()
            .filter(|r| r.as_str() != RealmId::LOCAL)
        {
            let realms = &self.identity.protocols.realms;
            return realms
                .first_factor(self.identity, sender, realm, login, page)
                .await;
        }
        let (username, password) = match (
            &login.username,
            &login.password,
            &login.id_token,
            &login.passkey,
        ) {
            (Some(username), Some(password), None, _) => (username, password),
            (None, None, None, Some(proof)) => {
                let _slot = self
                    .identity
                    .throttle()
                    .reserve(&Attempt::at_unguessable(sender.address))
                    .await?;
                let account = passkeys::owner(&mut self.store().db.read(), proof)
                    .await?
                    .unwrap_or_default();
                return Ok(FirstFactorOutcome::Verified(FirstFactor {
                    account,
                    proof: Proof::Passkey(proof.clone()),
                }));
            }
            _ => {
                return Err(Error::invalid(
                    "send `username` and `password`, or `passkey`, or `realm` and `id_token`",
                ));
            }
        };
        let account = users::store::account_name(&mut self.store().db.read(), username).await?;
        let token = SecretKind::ApiToken.digest(password.expose());
        if let Some(digest) = token
            && tokens::is_api_token_of(&mut self.store().db.read(), digest, &account).await?
        {
            let proof = Proof::ApiToken { digest };
            return Ok(FirstFactorOutcome::Verified(FirstFactor { account, proof }));
        }
        let _slot = self
            .identity
            .throttle()
            .reserve(&Attempt::at(&account, sender.address))
            .await?;
        let proof = match token {
            Some(_) => Proof::Wrong,
            None => {
                self.identity.passwords().ensure_enabled()?;
                self.identity
                    .passwords()
                    .verify(&account, password)
                    .await?
                    .map_or(Proof::Wrong, Proof::Password)
            }
        };
        Ok(FirstFactorOutcome::Verified(FirstFactor { account, proof }))
    }

    pub(super) async fn start_session(
        self,
        sender: &Sender,
        first: &FirstFactor,
        second: Option<SecondFactor<'_>>,
        wanted: SessionRequest,
    ) -> Result<StartedSession> {
        let attempt = first.attempt(sender, second);
        let started =
            self.identity
                .throttle()
                .guess(&attempt, sender.event("auth.login"), async |tx| {
                    let account = users::store::account(tx, &first.account).await?;
                    let account = account.ok_or_else(|| first.refusal_of(None))?;
                    tx.amend(|event| event.on(account.id));
                    let terms = self
                        .terms_of_first_factor(tx, &account, &first.proof)
                        .await?;
                    let mut terms = terms.ok_or_else(|| first.refusal_of(Some(&account)))?;
                    // An API token already works as a bearer, so a second factor would protect nothing.
                    if terms.token_id.is_none() {
                        if account.mfa_enrolled && !terms.has_second_factor() {
                            terms = terms.with_second_factor(
                                self.spend_second_factor(tx, account.id, second).await?,
                            );
                        }
                        attempt.remember_address(tx).await?;
                    }
                    let new = NewSession::new(
                        wanted.kind,
                        PrincipalId::User(account.id),
                        terms,
                        wanted.lifetime,
                    );
                    let started = store::start(tx, sender, new).await?;
                    if let Some(previous) = wanted.replaces {
                        self.replace(tx, previous, &started.session).await?;
                    }
                    tx.amend(|event| event.by_user(account.id, &account.username));
                    tx.amend(|event| event.in_session(started.session.id));
                    self.identity
                        .sessions()
                        .enforce_cap(tx, account.id, &started.session)
                        .await?;
                    Ok(started)
                });
        let started = started.await?;
        if let Some(principal) = self.identity.principal(started.session.who).await? {
            self.identity
                .project_keys()
                .note_if_admin(&principal)
                .await?;
        }
        Ok(started)
    }

    /// Ends the session that a browser had before `new`. If the same person has signed in again, the apps and the
    /// clients that it is signed in to stay so.
    async fn replace(self, tx: &mut Tx, old: SessionId, new: &Session) -> Result<()> {
        let is_sign_in = |session: &Session| session.credential() == CredentialKind::SignIn;
        let live = store::by_id(tx, old).await?;
        if live.is_some_and(|old| old.who == new.who && is_sign_in(&old) && is_sign_in(new)) {
            store::adopt_children(tx, old, new.id).await?;
            let successor = new.id;
            self.identity
                .cascade(tx, Removal::Session { old, successor })
                .await?;
        }
        store::end(tx, old).await.map(drop)
    }

    /// The terms of the session, if the proof still holds.
    async fn terms_of_first_factor(
        self,
        tx: &mut Tx,
        account: &Account,
        proof: &Proof,
    ) -> Result<Option<Terms>> {
        let now = tx.now;
        let shown_now = |method| Terms {
            auth_time: Some(now),
            ..Terms::new(method)
        };
        Ok(match proof {
            _ if !account.active => None,
            Proof::Password(matched) if matched.holds_for(account) => {
                matched.replace_imported_hash(tx, account.id).await?;
                Some(Terms {
                    amr: vec!["pwd".to_owned()],
                    ..shown_now(AuthMethod::Password)
                })
            }
            Proof::Passkey(proof)
                if self
                    .identity
                    .passkeys()
                    .spend(tx, account.id, proof)
                    .await? =>
            {
                // It stands in for a password. Else it would keep someone in whom their realm has dropped.
                if account.password_hash.is_none() || !self.config().password_sign_in {
                    let detail = "this account signs in through its realm, and a passkey is only its second factor";
                    return Err(Error::new(Code::CredentialNotAllowed, detail));
                }
                Some(shown_now(AuthMethod::Passkey).with_second_factor(PASSKEY))
            }
            Proof::Realm(proof) => Some(proof.redeem(tx, account.id).await?),
            Proof::ApiToken { digest }
                if !self.identity.users().is_orphaned(tx, account.id).await? =>
            {
                let token = tokens::api_token_by_secret(tx, *digest).await?;
                let token = token.filter(|(user, terms)| {
                    *user == account.id && terms.ends_at.is_none_or(|end| end > now)
                });
                token.map(|(_, terms)| terms)
            }
            _ => None,
        })
    }

    /// Gives the factor's name in `amr`.
    pub(super) async fn spend_second_factor(
        self,
        tx: &mut Tx,
        user: UserId,
        shown: Option<SecondFactor<'_>>,
    ) -> Result<&'static str> {
        match shown {
            Some(SecondFactor::Passkey(proof)) => self
                .identity
                .passkeys()
                .spend(tx, user, proof)
                .await?
                .then_some(PASSKEY)
                .ok_or_else(wrong_passkey),
            Some(SecondFactor::Code(code)) if !code.expose().is_empty() => {
                let wrong = || {
                    Error::new(
                        Code::InvalidCredentials,
                        "the code is wrong, or was used before",
                    )
                };
                self.identity
                    .totp()
                    .spend_code(tx, user, code)
                    .await?
                    .then_some(OTP)
                    .ok_or_else(wrong)
            }
            _ => {
                let detail =
                    "this account has a second factor; send its code as `totp`, or a `passkey`";
                Err(Error::new(Code::TotpRequired, detail))
            }
        }
    }
}

/// The one reply for an unknown user, a deactivated one and a wrong password.
pub fn wrong_password() -> Error {
    Error::new(
        Code::InvalidCredentials,
        "the username or the password is wrong",
    )
}

fn wrong_passkey() -> Error {
    Error::new(
        Code::InvalidCredentials,
        "that passkey does not sign in here",
    )
}
