//! Passkeys in forms. `passkey.js` takes the options from a field, and puts the answer there.

use narthex_client::{PasskeyProof, Secret};
use narthex_core::{Error, Result};
use serde::Deserialize;
use serde_json::Value;

/// The fields of such a form.
#[derive(Deserialize)]
pub(super) struct PasskeyFields {
    challenge: Option<Secret>,
    #[serde(default)]
    credential: String,
}

impl PasskeyFields {
    pub(super) fn proof(&self) -> Result<PasskeyProof> {
        let ticket = self.challenge.clone().unwrap_or_else(|| "".into());
        Ok(PasskeyProof {
            ticket,
            credential: credential(&self.credential)?,
        })
    }
}

pub(super) fn credential(posted: &str) -> Result<Value> {
    serde_json::from_str(posted)
        .map_err(|_| Error::invalid("passkeys need JavaScript, and a browser that has them"))
}
