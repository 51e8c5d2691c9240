//! The key of the client `bot`, which authenticates by `private_key_jwt`.

use aws_lc_rs::signature::{Ed25519KeyPair, KeyPair};
use base64::prelude::*;

use super::*;

pub(crate) struct ClientKey(Ed25519KeyPair);

impl ClientKey {
    pub(crate) fn new(seed: u8) -> Self {
        Self(Ed25519KeyPair::from_seed_unchecked(&[seed; 32]).unwrap())
    }

    pub(crate) fn set(&self) -> Value {
        let x = BASE64_URL_SAFE_NO_PAD.encode(self.0.public_key());
        json!({ "keys": [{ "kty": "OKP", "crv": "Ed25519", "x": x }] })
    }

    /// Asks for a token, with a good JWT but for `changes`.
    pub(crate) fn ask(&self, node: &Node, changes: Value) -> Pending {
        let usual = json!({ "aud": node.url, "exp": node.now().seconds() + 60 });
        self.ask_at(node, merged(usual, changes))
    }

    /// `claims` has at least the audience and the end.
    pub(crate) fn ask_at(&self, narthex: &Api, claims: Value) -> Pending {
        let usual = json!({ "iss": "bot", "sub": "bot", "jti": fastrand::u64(..).to_string() });
        let parts = [json!({ "alg": "EdDSA" }), merged(usual, claims)];
        let signed = parts
            .map(|part| BASE64_URL_SAFE_NO_PAD.encode(part.to_string()))
            .join(".");
        let signature = BASE64_URL_SAFE_NO_PAD.encode(self.0.sign(signed.as_bytes()));
        narthex.oauth_with("bot", None).for_itself(json!({
            "client_id": null,
            "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion": format!("{signed}.{signature}"),
        }))
    }
}
