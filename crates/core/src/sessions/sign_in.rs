//! Signing in: a password, a passkey, an API token or a realm's word, and then the second factor.

use std::time::Duration;

use narthex_client::{
    AuthMethod, Code, Login, Mode, PasskeyProof, RealmId, Secret, SessionId, Timestamp,
};
use serde::{Deserialize, Serialize};

use super::{Issued, NewSession, SessionKind, Started, store};
use crate::{
    Error, Narthex, Result, Sender,
    actor::{OTP, PASSKEY, Terms, Who},
    realms::{Arrival, Unlinked, Vouched},
    secrets::{Digest, Kind},
    throttle::Attempt,
    tokens,
    transaction::Tx,
    users::{self, passkeys, password::Matched, store::Account},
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
pub(crate) enum Step {
    Shown(FirstFactor),
    Unlinked(Box<Unlinked>),
}

impl From<Arrival> for Step {
    fn from(arrival: Arrival) -> Self {
        match arrival {
            Arrival::Unlinked(unlinked) => Self::Unlinked(unlinked),
            Arrival::User(vouched) => Self::Shown(FirstFactor {
                account: vouched.account.clone(),
                proof: Proof::Realm(vouched),
            }),
        }
    }
}

/// What the first factor showed. The transaction that starts the session checks it again, since a
/// password may change while it is being hashed.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct FirstFactor {
    /// The folded username.
    pub(super) account: String,
    proof: Proof,
}

#[derive(Clone, Serialize, Deserialize)]
enum Proof {
    Password(Matched),
    Passkey(PasskeyProof),
    ApiToken { digest: Digest },
    Realm(Vouched),
    Wrong,
}

/// What a sign-in is to give.
pub(super) struct Wanted {
    pub(super) kind: SessionKind,
    pub(super) lifetime: Duration,
    /// The session that the same browser had until now.
    pub(super) replaces: Option<SessionId>,
}

impl FirstFactor {
    /// When a realm wants the session to end.
    pub(super) fn until(&self) -> Option<Timestamp> {
        match &self.proof {
            Proof::Realm(vouched) => vouched.until,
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

    fn refusal(&self) -> Error {
        match self.proof {
            Proof::Passkey(_) => wrong_passkey(),
            _ => wrong_password(),
        }
    }
}

impl Narthex {
    /// Signs a user in for the API.
    pub async fn login(&self, sender: &Sender, login: &Login) -> Result<Issued> {
        let (kind, lifetime) = match login.mode {
            Mode::Jwt | Mode::Cookie => (SessionKind::Refreshing, self.config.tokens.refresh_ttl),
            Mode::Opaque => (SessionKind::Opaque, OPAQUE_LIFETIME),
        };
        let wanted = Wanted {
            kind,
            lifetime,
            replaces: None,
        };
        let first = match self.first_factor(sender, login, None).await? {
            Step::Shown(first) => first,
            Step::Unlinked(unlinked) => return Err(unlinked.refusal()),
        };
        let second = login
            .passkey
            .as_ref()
            .map(SecondFactor::Passkey)
            .or(login.totp.as_ref().map(SecondFactor::Code));
        self.issue(self.sign_in(sender, &first, second, wanted).await?)
            .await
    }

    pub(super) async fn first_factor(
        &self,
        sender: &Sender,
        login: &Login,
        setup_token: Option<&Secret>,
    ) -> Result<Step> {
        self.ensure_current()?;
        if let Some(realm) = login
            .realm
            .as_ref()
            .filter(|r| r.as_str() != RealmId::LOCAL)
        {
            let arrival = self.arrive_by_login(sender, realm, login, setup_token);
            return arrival.await.map(Step::from);
        }
        let (username, password) = match (
            &login.username,
            &login.password,
            &login.id_token,
            &login.passkey,
        ) {
            (Some(username), Some(password), None, _) => (username, password),
            (None, None, None, Some(proof)) => {
                let _place = self
                    .admit_guess(&Attempt::at_unguessable(sender.address))
                    .await?;
                let account = passkeys::owner(&mut self.db.read(), proof)
                    .await?
                    .unwrap_or_default();
                return Ok(Step::Shown(FirstFactor {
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
        let account = username.folded();
        let token = Kind::ApiToken.digest(password.expose());
        if let Some(digest) = token
            && tokens::is_api_token_of(&mut self.db.read(), digest, &account).await?
        {
            let proof = Proof::ApiToken { digest };
            return Ok(Step::Shown(FirstFactor { account, proof }));
        }
        let _place = self
            .admit_guess(&Attempt::at(&account, sender.address))
            .await?;
        let proof = match token {
            Some(_) => Proof::Wrong,
            None => {
                self.ensure_passwords_sign_in()?;
                self.verify_password(&account, password)
                    .await?
                    .map_or(Proof::Wrong, Proof::Password)
            }
        };
        Ok(Step::Shown(FirstFactor { account, proof }))
    }

    pub(super) async fn sign_in(
        &self,
        sender: &Sender,
        first: &FirstFactor,
        second: Option<SecondFactor<'_>>,
        wanted: Wanted,
    ) -> Result<Started> {
        let attempt = first.attempt(sender, second);
        let started = self.judge(&attempt, sender.event("auth.login"), async |tx| {
            let account = users::store::account(tx, &first.account).await?;
            let account = account.ok_or_else(|| first.refusal())?;
            tx.amend(|event| event.on(account.id));
            let terms = self
                .terms_of_first_factor(tx, &account, &first.proof)
                .await?;
            let mut terms = terms.ok_or_else(|| first.refusal())?;
            // An API token already works as a bearer, so a second factor would protect nothing.
            if terms.token_id.is_none() {
                if account.mfa_enrolled && !terms.has_second_factor() {
                    terms = terms
                        .with_second_factor(self.spend_second_factor(tx, &account, second).await?);
                }
                attempt.remember_address(tx).await?;
            }
            let new = NewSession::new(wanted.kind, Who::User(account.id), terms, wanted.lifetime);
            let started = store::start(tx, sender, new).await?;
            if let Some(previous) = wanted.replaces {
                store::replace(tx, previous, &started.session).await?;
            }
            tx.amend(|event| event.by_user(account.id, &account.username));
            tx.amend(|event| event.in_session(started.session.id));
            Ok(started)
        });
        let started = started.await?;
        if let Some(principal) = self.principal(started.session.who).await? {
            self.note_if_admin(&principal).await?;
        }
        Ok(started)
    }

    /// The terms of the session, if the proof still holds.
    async fn terms_of_first_factor(
        &self,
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
            Proof::Passkey(proof) if self.spend_passkey(tx, account.id, proof).await? => {
                // It stands in for a password. Else it would keep someone in whom their realm has dropped.
                if account.password_hash.is_none() || !self.config.password_sign_in {
                    let detail = "this account signs in through its realm, and a passkey is only its second factor";
                    return Err(Error::new(Code::CredentialNotAllowed, detail));
                }
                Some(shown_now(AuthMethod::Passkey).with_second_factor(PASSKEY))
            }
            Proof::Realm(vouched) => Some(vouched.redeem(tx, account.id).await?),
            Proof::ApiToken { digest } if !self.is_stranded(tx, account.id).await? => {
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
    async fn spend_second_factor(
        &self,
        tx: &mut Tx,
        account: &Account,
        shown: Option<SecondFactor<'_>>,
    ) -> Result<&'static str> {
        match shown {
            Some(SecondFactor::Passkey(proof)) => self
                .spend_passkey(tx, account.id, proof)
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
                self.spend_code(tx, account.id, code)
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
pub(crate) fn wrong_password() -> Error {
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
