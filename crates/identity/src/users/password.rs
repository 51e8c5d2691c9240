//! Passwords: which are good enough, and changing one's own.

use narthex_client::{Code, PasswordChange, Secret, UserId};
use narthex_store::{
    Error, Result, Tx,
    db::query,
    secrets::{Argon2Hash, Digest, PasswordHash, SecretKind},
};
use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use super::store::{self, Account};
use crate::{
    Caller, Permit, access::need::OwnAccount, areas::Passwords, sessions, throttle::Attempt,
};

const MIN_CHARS: usize = 8;
pub const MAX_BYTES: usize = 1024;

/// Says that a password matched a stored hash. It holds only while that hash is still the user's.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct PasswordMatch {
    fingerprint: Digest,
    /// What is to replace the hash, if that was imported.
    successor: Option<String>,
}

impl PasswordMatch {
    pub(crate) fn holds_for(&self, account: &Account) -> bool {
        let stored = account.password_hash.as_ref().map(PasswordHash::to_string);
        stored.is_some_and(|hash| {
            Digest::of(&hash) == self.fingerprint || self.successor == Some(hash)
        })
    }

    pub(crate) async fn replace_imported_hash(&self, tx: &mut Tx, user: UserId) -> Result<()> {
        if let Some(hash) = &self.successor {
            query!(
                "UPDATE users SET password_hash = $2 WHERE id = $1",
                user,
                hash
            )
            .execute(tx)
            .await?;
        }
        Ok(())
    }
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
    } else if SecretKind::ApiToken.decode(password).is_some() {
        "an API token cannot be a password"
    } else {
        return Ok(());
    };
    Err(Error::new(Code::WeakPassword, problem))
}

impl Caller {
    /// The folded username, by which guesses at its own secrets share their limits with signing in.
    pub(super) fn own_account(&self) -> String {
        let user = self.actor.auth.principal.user();
        user.map(|user| user.username.folded()).unwrap_or_default()
    }
}

impl Passwords<'_> {
    pub(crate) fn ensure_enabled(self) -> Result<()> {
        if self.config().password_sign_in {
            return Ok(());
        }
        let detail =
            "Narthex's own passwords are switched off, by `password_sign_in` in its config";
        Err(Error::new(Code::CredentialNotAllowed, detail))
    }

    /// Changes the caller's password and ends its other sessions.
    pub async fn change(self, permit: &Permit<OwnAccount>, change: PasswordChange) -> Result<()> {
        let (caller, id) = (&permit.caller, permit.actor().user_id()?);
        let name = caller.own_account();
        let attempt = Attempt::at(&name, caller.sender.address).exclusive();
        let _slot = self.identity.throttle().reserve(&attempt).await?;
        let new = self.hash_new(&change.new_password).await?;
        let verified = self.verify(&name, &change.current_password).await?;
        let event = caller.event("user.change_password").on(id);
        self.identity
            .throttle()
            .guess(&attempt, event, async |tx| {
                let account = store::account(tx, &name)
                    .await?
                    .filter(|found| found.id == id);
                if !verified
                    .zip(account)
                    .is_some_and(|(verified, account)| verified.holds_for(&account))
                {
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

    /// Whether `typed` is the account's password. It costs the same whether or not there is such an
    /// account, and whether or not it is right.
    pub(crate) async fn verify(
        self,
        folded_username: &str,
        typed: &Secret,
    ) -> Result<Option<PasswordMatch>> {
        let password = normalise(typed)?;
        let account = store::account(&mut self.store().db.read(), folded_username).await?;
        let decoy = Argon2Hash::decoy(&self.store().platform)?.into();
        let stored = account
            .and_then(|account| account.password_hash)
            .unwrap_or(decoy);
        let mut matches = self
            .store()
            .hasher
            .verify_password(&password, &stored)
            .await?;
        // Another system hashed it as it was typed.
        if typed.expose() != password.expose() {
            matches |= self.store().hasher.verify_password(typed, &stored).await?;
        }
        let mut successor = None;
        if !stored.is_current() {
            successor = Some(
                self.store()
                    .hasher
                    .successor(&password, &stored)
                    .await?
                    .to_string(),
            );
        }
        Ok(matches.then(|| PasswordMatch {
            fingerprint: Digest::of(stored.to_string()),
            successor,
        }))
    }

    pub(crate) async fn hash_new(self, password: &Secret) -> Result<Argon2Hash> {
        let password = normalise(password)?;
        ensure_strong(password.expose())?;
        self.store()
            .hasher
            .hash(&password, &self.store().platform)
            .await
    }

    pub(super) async fn hash_optional(
        self,
        password: Option<&Secret>,
    ) -> Result<Option<Argon2Hash>> {
        match password {
            Some(password) => self.hash_new(password).await.map(Some),
            None => Ok(None),
        }
    }
}
