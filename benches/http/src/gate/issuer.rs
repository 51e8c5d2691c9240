//! Another issuer, whose RS256 tokens the app trusts by a static key.

use anyhow::Result;
use aws_lc_rs::{
    encoding::AsDer,
    rand::SystemRandom,
    rsa::{KeyPair, KeySize},
    signature::{KeyPair as _, RSA_PKCS1_SHA256},
};
use base64::{
    Engine,
    prelude::{BASE64_STANDARD, BASE64_URL_SAFE_NO_PAD},
};
use serde_json::json;

const NAME: &str = "https://idp.example.com";

pub(crate) struct Issuer(KeyPair);

impl Issuer {
    pub(crate) fn new() -> Result<Self> {
        Ok(Self(KeyPair::generate(KeySize::Rsa2048)?))
    }

    /// An app's `trust` table.
    pub(crate) fn trust(&self) -> Result<String> {
        let key = BASE64_STANDARD.encode(self.0.public_key().as_der()?.as_ref());
        let pem = json!(format!(
            "-----BEGIN PUBLIC KEY-----\n{key}\n-----END PUBLIC KEY-----"
        ));
        let issuer = format!("issuer = '{NAME}', audience = 'app'");
        Ok(format!(
            "{{ mode = 'static', {issuer}, static_public_keys = [{pem}] }}"
        ))
    }

    /// A token with what a user of Narthex's has: a name, an email address and one role.
    pub(crate) fn token(&self, user: &str, role: &str) -> Result<String> {
        let claims = json!({
            "iss": NAME, "aud": "app", "exp": u32::MAX, "sub": user, "groups": [role],
            "name": "Given Family", "email": format!("{user}@example.com"), "email_verified": true,
        });
        let parts = [json!({ "alg": "RS256", "typ": "JWT" }), claims];
        let signed = parts
            .map(|part| BASE64_URL_SAFE_NO_PAD.encode(part.to_string()))
            .join(".");
        let mut signature = vec![0; self.0.public_modulus_len()];
        self.0.sign(
            &RSA_PKCS1_SHA256,
            &SystemRandom::new(),
            signed.as_bytes(),
            &mut signature,
        )?;
        Ok(format!(
            "{signed}.{}",
            BASE64_URL_SAFE_NO_PAD.encode(signature)
        ))
    }
}
