//! TOTP (RFC 6238), and the recovery codes that stand in for any second factor.

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use data_encoding::BASE32_NOPAD;
use narthex_client::{
    Code, RecoveryCodes, Secret, Timestamp, TotpEnrollment, TotpRemoval, TotpVerification, User,
    UserId, UserKind,
};
use narthex_store::{
    Error, Result, Tx,
    db::query,
    secrets::{Digest, SealContext},
};
use totp_rs::{Builder, Totp};

use super::{second_factor, store};
use crate::{Permit, access::need::ChangeUser, actor::OTP, areas::TotpCodes, throttle::Attempt};

const SECRET_BYTES: usize = 20;
const RECOVERY_CODES: usize = 10;
/// 120 bits, which is past where NIST SP 800-63B lets a look-up secret be stored by a fast hash.
const RECOVERY_CODE_BYTES: usize = 15;

impl TotpCodes<'_> {
    /// Makes a TOTP secret for an authenticator app. Nothing is stored.
    pub async fn enroll(self, permit: &Permit<ChangeUser>) -> Result<TotpEnrollment> {
        let user = store::get(&mut self.store().db.read(), *permit.target()).await?;
        ensure_person(&user)?;
        let secret = self.store().platform.random::<SECRET_BYTES>();
        // A colon parts the issuer from the account in the URL, so the host goes without its port.
        let issuer = self.config().public_url.host().replace(':', "-");
        let totp = builder(&secret).with_issuer(Some(issuer));
        let totp = totp.with_account_name(user.username.as_str()).build();
        let url = totp.and_then(|totp| totp.to_url());
        Ok(TotpEnrollment {
            provisioning_url: url.map_err(Error::internal)?.into(),
            enrollment_secret: BASE64_URL_SAFE_NO_PAD.encode(secret).into(),
        })
    }

    /// Stores a TOTP secret that a code has proved. From then on, signing in takes a code.
    pub async fn verify(
        self,
        permit: &Permit<ChangeUser>,
        request: TotpVerification,
    ) -> Result<()> {
        let encoded = request.enrollment_secret.expose().trim_end_matches('=');
        let secret = BASE64_URL_SAFE_NO_PAD.decode(encoded).ok();
        let secret = secret.filter(|secret| secret.len() == SECRET_BYTES);
        let secret = secret
            .ok_or_else(|| Error::invalid("enrollment_secret: expected 20 bytes in base64url"))?;
        let step = matching_step(&secret, &request.code, self.store().platform.now())?;
        let step = step.ok_or_else(|| {
            Error::invalid("code: it does not match the secret; check the device's clock")
        })?;
        let current = request.current_code.as_ref();
        self.change_second_factor(permit, "totp.enroll", async |tx, user| {
            if user.totp_enrolled {
                self.ensure_current_code(tx, permit, current).await?;
            } else {
                self.identity
                    .users()
                    .ensure_may_change_sign_in(permit.actor(), &user)?;
            }
            let sealed = self.store().seal(tx, &cell(user.id), &secret).await?;
            second_factor::record_in_session(tx, permit.actor(), user.id, OTP).await?;
            remove(tx, user.id).await?;
            query!(
                "UPDATE users SET totp_secret = $2, totp_step = $3 WHERE id = $1",
                user.id,
                sealed,
                step,
            )
            .execute(tx)
            .await
            .map(drop)
        })
        .await
    }

    /// Removes a user's TOTP secret.
    pub async fn remove(self, permit: &Permit<ChangeUser>, request: TotpRemoval) -> Result<()> {
        self.change_second_factor(permit, "totp.remove", async |tx, user| {
            if !user.totp_enrolled {
                return Err(Error::not_found("second factor"));
            }
            self.ensure_current_code(tx, permit, request.code.as_ref())
                .await?;
            remove(tx, user.id).await
        })
        .await
    }

    /// Makes ten recovery codes, in place of any earlier ones.
    pub async fn make_recovery_codes(self, permit: &Permit<ChangeUser>) -> Result<RecoveryCodes> {
        self.change_second_factor(permit, "totp.recovery_codes", async |tx, user| {
            if !user.mfa_enrolled {
                return Err(Error::conflict(
                    "recovery codes stand in for a second factor; enroll one first",
                ));
            }
            self.identity
                .users()
                .ensure_may_change_sign_in(permit.actor(), &user)?;
            delete_recovery_codes(tx, user.id).await?;
            let mut codes = Vec::new();
            for _ in 0..RECOVERY_CODES {
                let letters =
                    BASE32_NOPAD.encode(&self.store().platform.random::<RECOVERY_CODE_BYTES>());
                let groups = (0..letters.len()).step_by(4).map(|i| &letters[i..i + 4]);
                let code = Secret::from(groups.collect::<Vec<_>>().join("-").to_lowercase());
                query!(
                    "INSERT INTO recovery_codes (user_id, code_hash) VALUES ($1, $2)",
                    user.id,
                    Digest::of(bare(&code)),
                )
                .execute(tx)
                .await?;
                codes.push(code);
            }
            Ok(RecoveryCodes { codes })
        })
        .await
    }

    /// Spends a TOTP code or a recovery code, and says whether it was good. Each is spent by one
    /// conditional statement, so of two that race one wins.
    pub(crate) async fn spend_code(self, tx: &mut Tx, id: UserId, code: &Secret) -> Result<bool> {
        let sealed = query!("SELECT totp_secret FROM users WHERE id = $1", id);
        let sealed = sealed.scalar::<Option<String>>(tx).await?;
        let secret = sealed
            .map(|sealed| self.store().master_key().open(&cell(id), &sealed))
            .transpose()?;
        let step = secret
            .map(|secret| matching_step(&secret, code, tx.now))
            .transpose()?;
        let spend = match step.flatten() {
            Some(step) => query!(
                "UPDATE users SET totp_step = $2 WHERE id = $1 AND totp_step < $2",
                id,
                step,
            ),
            None => query!(
                "DELETE FROM recovery_codes WHERE user_id = $1 AND code_hash = $2",
                id,
                Digest::of(bare(code)),
            ),
        };
        Ok(spend.execute(tx).await? == 1)
    }

    /// One's own second factor is changed under the throttle, since it may take a code.
    async fn change_second_factor<T>(
        self,
        permit: &Permit<ChangeUser>,
        action: &str,
        change: impl AsyncFnOnce(&mut Tx, User) -> Result<T>,
    ) -> Result<T> {
        let (caller, id) = (&permit.caller, *permit.target());
        let change = async |tx: &mut Tx| {
            let user = self
                .identity
                .users()
                .to_change(tx, &caller.actor, id)
                .await?;
            ensure_person(&user)?;
            change(tx, user).await
        };
        let event = caller.event(action).on(id);
        if caller.actor.is_user(id) {
            let attempt = Attempt::at_code(&caller.own_account(), caller.sender.address);
            self.identity
                .throttle()
                .guess(&attempt.exclusive(), event, change)
                .await
        } else {
            self.identity.change(event, change).await
        }
    }

    async fn ensure_current_code(
        self,
        tx: &mut Tx,
        permit: &Permit<ChangeUser>,
        code: Option<&Secret>,
    ) -> Result<()> {
        let id = *permit.target();
        if !permit.actor().is_user(id) {
            return Ok(());
        }
        let detail = "changing your second factor takes a current code, or a recovery code";
        let code = code.ok_or_else(|| Error::new(Code::TotpRequired, detail))?;
        if self.spend_code(tx, id, code).await? {
            return Ok(());
        }
        Err(Error::new(
            Code::WrongProof,
            "the current code is wrong, or was used before",
        ))
    }
}

/// Recovery codes go too, unless they also stand in for a passkey.
pub(super) async fn remove(tx: &mut Tx, id: UserId) -> Result<()> {
    tx.touch(id);
    query!(
        "UPDATE users SET totp_secret = NULL, totp_step = NULL WHERE id = $1",
        id
    )
    .execute(tx)
    .await?;
    if !store::get(tx, id).await?.mfa_enrolled {
        delete_recovery_codes(tx, id).await?;
    }
    Ok(())
}

pub(super) async fn delete_recovery_codes(tx: &mut Tx, id: UserId) -> Result<()> {
    let delete = query!("DELETE FROM recovery_codes WHERE user_id = $1", id);
    delete.execute(tx).await.map(drop)
}

fn ensure_person(user: &User) -> Result<()> {
    if user.kind != UserKind::Person {
        return Err(Error::invalid("only a person has a second factor"));
    }
    Ok(())
}

/// SHA-1, six digits, 30 seconds, and one step either way: what every authenticator app does.
fn builder(secret: &[u8]) -> Builder {
    let builder = Builder::new().with_algorithm(totp_rs::Algorithm::SHA1);
    let builder = builder.with_digits(6).with_step_duration(30).with_skew(1);
    builder.with_secret(secret)
}

fn matching_step(secret: &[u8], code: &Secret, now: Timestamp) -> Result<Option<i64>> {
    let totp: Totp = builder(secret).build().map_err(Error::internal)?;
    let step = totp.check(&bare(code), now.seconds().unsigned_abs());
    Ok(step.and_then(|step| step.try_into().ok()))
}

/// A code without the spaces, dashes and letter case that people type it with.
fn bare(code: &Secret) -> String {
    code.expose().replace([' ', '-'], "").to_ascii_lowercase()
}

fn cell(user: UserId) -> SealContext {
    SealContext::new("users", "totp_secret", user)
}
