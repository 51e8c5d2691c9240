//! Passwords: which are good enough, and changing one's own.

use narthex_client::{Code, PasswordChange, Secret};
use unicode_normalization::UnicodeNormalization;

use super::store::{self, Account};
use crate::{
    Caller, Error, Narthex, Permit, Result,
    need::OwnAccount,
    secrets::{Digest, Kind, SlowHash},
    sessions,
    throttle::Attempt,
};

const MIN_CHARS: usize = 8;
pub(crate) const MAX_BYTES: usize = 1024;

/// Says that a password matched a stored hash. It holds only while that hash is still the user's.
pub(crate) fn fingerprint(account: &Account) -> Option<Digest> {
    let hash = account.password_hash.as_ref()?;
    Some(Digest::of(hash.to_string()))
}

/// In NFC, so that it does not matter how a keyboard composes an accent (RFC 8265).
fn normalise(password: &Secret) -> Result<Secret> {
    if password.expose().len() > MAX_BYTES {
        let detail = format!("the password is longer than {MAX_BYTES} bytes");
        return Err(Error::invalid(detail));
    }
    Ok(password.expose().nfc().collect::<String>().into())
}

fn ensure_strong(password: &str) -> Result<()> {
    use passwords::analyzer::is_common_password;
    let problem = if password.chars().count() < MIN_CHARS {
        "the password must have at least 8 characters"
    } else if is_common_password(password) || is_common_password(password.to_lowercase()) {
        "the password is among the most common, which are guessed first; choose another"
    } else if Kind::ApiToken.decode(password).is_some() {
        "an API token cannot be a password"
    } else {
        return Ok(());
    };
    Err(Error::new(Code::WeakPassword, problem))
}

impl Caller {
    /// A guess at one of this user's own secrets. It shares its limits with signing in.
    pub(crate) fn attempt_at_own_account(&self) -> Attempt {
        Attempt::at(&self.own_account(), self.sender.address).exclusive()
    }

    fn own_account(&self) -> String {
        let user = self.actor.facts.principal.user();
        user.map(|user| user.username.folded()).unwrap_or_default()
    }
}

impl Narthex {
    pub(crate) fn ensure_passwords_sign_in(&self) -> Result<()> {
        if self.config.password_sign_in {
            return Ok(());
        }
        let detail =
            "Narthex's own passwords are switched off, by `password_sign_in` in its config";
        Err(Error::new(Code::CredentialNotAllowed, detail))
    }

    /// Changes the caller's password and ends its other sessions.
    pub async fn change_password(
        &self,
        permit: &Permit<OwnAccount>,
        change: PasswordChange,
    ) -> Result<()> {
        let (caller, id) = (&permit.caller, permit.actor().user_id()?);
        let (attempt, name) = (caller.attempt_at_own_account(), caller.own_account());
        self.ensure_unlocked(&attempt).await?;
        let new = self.hash_new_password(&change.new_password).await?;
        let proved = self
            .verify_password(&name, &change.current_password)
            .await?;
        let event = caller.event("user.change_password").on(id);
        self.judge(&attempt, event, async |tx| {
            let account = store::account(tx, &name)
                .await?
                .filter(|found| found.id == id);
            if proved.is_none() || proved != account.as_ref().and_then(fingerprint) {
                return Err(Error::new(
                    Code::WrongProof,
                    "the current password is wrong",
                ));
            }
            store::set_password(tx, id, Some(&new)).await?;
            sessions::end_all_of(tx, id, caller.actor.session_id()).await
        })
        .await
    }

    /// The [`fingerprint`] of the account, if `password` is its password. It costs one hash
    /// whether or not there is such an account.
    pub(crate) async fn verify_password(
        &self,
        folded_username: &str,
        password: &Secret,
    ) -> Result<Option<Digest>> {
        let password = normalise(password)?;
        let account = store::account(&mut self.db.read(), folded_username).await?;
        let decoy = SlowHash::decoy(&self.world)?;
        let stored = account.as_ref().and_then(|a| a.password_hash.as_ref());
        let matches = self
            .hasher
            .verify(&password, stored.unwrap_or(&decoy))
            .await?;
        Ok(account.as_ref().filter(|_| matches).and_then(fingerprint))
    }

    pub(crate) async fn hash_new_password(&self, password: &Secret) -> Result<SlowHash> {
        let password = normalise(password)?;
        ensure_strong(password.expose())?;
        self.hasher.hash(&password, &self.world).await
    }

    pub(super) async fn hash_optional_password(
        &self,
        password: Option<&Secret>,
    ) -> Result<Option<SlowHash>> {
        match password {
            Some(password) => self.hash_new_password(password).await.map(Some),
            None => Ok(None),
        }
    }
}
