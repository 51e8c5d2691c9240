//! Passkeys. The options and credentials are WebAuthn's own JSON, as browsers read and write it.

use macro_rules_attribute::apply;
use serde_json::Value;

use crate::{Name, PasskeyId, Secret, Timestamp};

/// One of a person's passkeys.
#[apply(reply)]
pub struct Passkey {
    /// Its id.
    pub id: PasskeyId,
    /// What its owner knows it as.
    pub name: Name,
    /// Whether it makes signing in by a password or a realm take a second factor.
    pub second_factor: bool,
    /// Whether a password manager may copy it to other devices.
    pub synced: bool,
    /// When it was added.
    pub created_at: Timestamp,
    /// When it last signed in.
    pub last_used_at: Option<Timestamp>,
}

/// What a browser is to ask of an authenticator. It is good once, for 15 minutes.
#[apply(reply)]
pub struct PasskeyChallenge {
    /// What to send back with the answer.
    pub ticket: Secret,
    /// The `publicKey` options for `navigator.credentials`.
    #[schema(value_type = Object)]
    pub options: Value,
}

/// An authenticator's answer to a challenge.
#[apply(request)]
pub struct PasskeyProof {
    /// As the challenge gave it.
    pub ticket: Secret,
    /// What `navigator.credentials.get` gave.
    #[schema(value_type = Object)]
    pub credential: Value,
}

constructor! { PasskeyProof(ticket: Secret, credential: Value) }

/// A passkey to add.
#[apply(request)]
pub struct NewPasskey {
    /// What its owner is to know it as.
    pub name: Name,
    /// Whether signing in by a password or a realm is to take a second factor from now on.
    #[serde(default)]
    pub second_factor: bool,
    /// As the challenge gave it.
    pub ticket: Secret,
    /// What `navigator.credentials.create` gave.
    #[schema(value_type = Object)]
    pub credential: Value,
}

constructor! { NewPasskey(name: Name, ticket: Secret, credential: Value; second_factor) }

/// Changes to a passkey. A field that is left out stays.
#[apply(settings)]
pub struct PasskeyPatch {
    /// What its owner knows it as.
    pub name: Option<Name>,
    /// Whether it makes signing in by a password or a realm take a second factor.
    pub second_factor: Option<bool>,
}
