//! WebAuthn's two ceremonies. What is pending is sealed into a ticket, so any node can finish one,
//! and strangers who begin one store nothing.

use std::time::Duration;

use base64::prelude::*;
use narthex_client::{
    Code, Name, NewPasskey, PasskeyChallenge, PasskeyProof, Secret, Timestamp, User, UserId,
};
use narthex_store::{
    Error, Result,
    replay::SingleUse,
    secrets::{Digest, SealContext},
};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::{Value, json};
use url::Url;
use webauthn_rs::prelude::{Credential, Passkey, PublicKeyCredential, Webauthn, WebauthnBuilder};

use crate::areas::Passkeys;

/// In the byte of flags that follows the hash of the host (WebAuthn, section 6.1).
const BACKUP_ELIGIBLE: u8 = 0x08;
const TICKET_LIFETIME: Duration = Duration::from_secs(15 * 60);

#[derive(Serialize, Deserialize)]
struct Ticket {
    state: Value,
    once: SingleUse,
}

pub(super) fn id_hash(proof: &PasskeyProof) -> Result<Digest> {
    Ok(Digest::of(
        read::<PublicKeyCredential>(&proof.credential)?.get_credential_id(),
    ))
}

impl Passkeys<'_> {
    /// Browsers make passkeys only for a host name, and only over https or on `localhost`.
    pub fn are_offered(self) -> bool {
        let url = &self.config().public_url;
        let host = url.host();
        let is_address = host.starts_with('[') || host.parse::<std::net::Ipv4Addr>().is_ok();
        !is_address && (url.is_secure() || host == "localhost" || host.ends_with(".localhost"))
    }

    pub(super) fn registration_challenge(
        self,
        user: &User,
        existing: &[Credential],
    ) -> Result<PasskeyChallenge> {
        let names: Vec<_> = [&user.given_name, &user.family_name]
            .into_iter()
            .flatten()
            .map(Name::as_str)
            .collect();
        let display_name = if names.is_empty() {
            user.username.to_string()
        } else {
            names.join(" ")
        };
        let excluded = existing
            .iter()
            .map(|credential| credential.cred_id.clone())
            .collect();
        let (options, state) = self
            .relying_party()?
            .start_passkey_registration(
                user.id.into(),
                user.username.as_str(),
                &display_name,
                Some(excluded),
            )
            .map_err(Error::internal)?;
        let mut options = json!(options.public_key);
        // Only a discoverable one can be offered by autofill. A security key without room still serves
        // as a second factor.
        options["authenticatorSelection"]["residentKey"] = json!("preferred");
        Ok(PasskeyChallenge {
            ticket: self.seal_ticket(&registration_context(user.id), json!(state))?,
            options,
        })
    }

    pub(super) fn verify_created(
        self,
        user: UserId,
        new: &NewPasskey,
    ) -> Result<(Credential, SingleUse)> {
        let (state, once) = self.open_ticket(&registration_context(user), &new.ticket)?;
        let passkey = self
            .relying_party()?
            .finish_passkey_registration(&read(&new.credential)?, &state);
        let passkey = passkey.map_err(|why| Error::invalid(format!("credential: {why}")))?;
        Ok((passkey.into(), once))
    }

    /// With none `allowed`, the browser offers each passkey that it has for this host.
    pub(super) fn authentication_challenge(
        self,
        allowed: &[Credential],
    ) -> Result<PasskeyChallenge> {
        let (options, state) = self
            .relying_party()?
            .start_discoverable_authentication()
            .map_err(Error::internal)?;
        let mut options = json!(options.public_key);
        let describe = |credential: &Credential| json!({ "type": "public-key", "id": BASE64_URL_SAFE_NO_PAD.encode(&credential.cred_id) });
        options["allowCredentials"] = allowed.iter().map(describe).collect();
        Ok(PasskeyChallenge {
            ticket: self.seal_ticket(&authentication_context(), json!(state))?,
            options,
        })
    }

    /// The credential with its new counter, if `proof` is its answer.
    pub(super) fn verify_proof(
        self,
        proof: &PasskeyProof,
        mut credential: Credential,
    ) -> Result<Option<(Credential, SingleUse)>> {
        let (state, once) = self.open_ticket(&authentication_context(), &proof.ticket)?;
        let answer: PublicKeyCredential = read(&proof.credential)?;
        // A passkey that was bound to a device may have become synced, which the library takes for a
        // fault. The flag is signed with the rest.
        credential.backup_eligible |= answer
            .response
            .authenticator_data
            .get(32)
            .is_some_and(|flags| flags & BACKUP_ELIGIBLE != 0);
        let mut passkey = Passkey::from(credential);
        match self
            .relying_party()?
            .finish_discoverable_authentication_v2(&answer, state, &passkey)
        {
            Ok(outcome) => {
                passkey.update_credential(&outcome);
                Ok(Some((passkey.into(), once)))
            }
            Err(why) => {
                tracing::debug!("a passkey was refused: {why}");
                Ok(None)
            }
        }
    }

    fn relying_party(self) -> Result<Webauthn> {
        if !self.are_offered() {
            return Err(Error::invalid(
                "passkeys need a public URL with https and a host name, or localhost",
            ));
        }
        let site = &self.config().public_url;
        let origin = Url::parse(site.origin()).map_err(Error::internal)?;
        let builder = WebauthnBuilder::new(site.host(), &origin).map_err(Error::internal)?;
        builder
            .rp_name(&self.config().name)
            .build()
            .map_err(Error::internal)
    }

    fn seal_ticket(self, cell: &SealContext, state: Value) -> Result<Secret> {
        let expires_at: Timestamp = self.store().platform.now() + TICKET_LIFETIME;
        let once = SingleUse {
            digest: Digest::of(self.store().platform.random::<32>()),
            expires_at,
        };
        self.store()
            .master_key()
            .seal_json(cell, &Ticket { state, once }, &self.store().platform)
    }

    fn open_ticket<State: DeserializeOwned>(
        self,
        cell: &SealContext,
        sealed: &Secret,
    ) -> Result<(State, SingleUse)> {
        let ticket = self.store().master_key().open_json::<Ticket>(cell, sealed);
        let ticket = ticket.filter(|ticket| ticket.once.expires_at > self.store().platform.now());
        let Ticket { state, once } =
            ticket.ok_or_else(|| Error::new(Code::SignInAgain, "that took too long; try again"))?;
        Ok((
            serde_json::from_value(state).map_err(Error::internal)?,
            once,
        ))
    }
}

fn read<T: DeserializeOwned>(credential: &Value) -> Result<T> {
    T::deserialize(credential).map_err(|why| Error::invalid(format!("credential: {why}")))
}

fn registration_context(user: UserId) -> SealContext {
    SealContext::new("passkeys", "creating", user)
}

fn authentication_context() -> SealContext {
    SealContext::new("passkeys", "proving", "")
}
