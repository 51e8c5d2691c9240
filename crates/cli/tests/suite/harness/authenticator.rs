//! A passkey in software, for the answers that a browser's would never give.

use aws_lc_rs::{
    digest::{SHA256, digest},
    rand::SystemRandom,
    signature::{ECDSA_P256_SHA256_ASN1_SIGNING, EcdsaKeyPair, KeyPair},
};
use base64::prelude::*;

use super::{Api, Reply, Value, json};

/// WebAuthn, section 6.1.
const PRESENT: u8 = 0x01;
const VERIFIED: u8 = 0x04;
const SYNCED: u8 = 0x18;
const ATTESTED: u8 = 0x40;

pub(crate) struct Authenticator {
    key: EcdsaKeyPair,
    pub(crate) origin: String,
    pub(crate) counter: u32,
    pub(crate) verifies_user: bool,
    pub(crate) synced: bool,
}

impl Authenticator {
    pub(crate) fn new(origin: &str) -> Self {
        let key = EcdsaKeyPair::generate(&ECDSA_P256_SHA256_ASN1_SIGNING).unwrap();
        Self {
            key,
            origin: origin.to_owned(),
            counter: 0,
            verifies_user: true,
            synced: false,
        }
    }

    /// A new one that `user` has added.
    pub(crate) async fn of(user: &Api, second_factor: bool) -> Self {
        let passkey = Self::new(&user.url);
        user.post(
            "/auth/passkeys",
            passkey.creation(user, second_factor).await,
        )
        .await
        .is(201);
        passkey
    }

    /// A body for `/auth/passkeys`.
    pub(crate) async fn creation(&self, user: &Api, second_factor: bool) -> Value {
        let challenge = user.post("/auth/passkeys/enroll", Value::Null).await.ok();
        let (x, y) = self.key.public_key().as_ref()[1..].split_at(32);
        // These two are CBOR: an ES256 key, and an attestation of the format `none`.
        let key = [
            b"\xa5\x01\x02\x03\x26\x20\x01\x21\x58\x20",
            x,
            b"\x22\x58\x20",
            y,
        ]
        .concat();
        let data = [
            &self.data(ATTESTED)[..],
            &[0; 16],
            &[0, 16],
            self.id(),
            &key,
        ]
        .concat();
        let object = [
            &b"\xa3\x63fmt\x64none\x67attStmt\xa0\x68authData\x58"[..],
            &[data.len() as u8],
            &data,
        ]
        .concat();
        let response = json!({
            "attestationObject": encode(object),
            "clientDataJSON": encode(self.client_data("create", &challenge)),
        });
        json!({
            "name": "Laptop", "second_factor": second_factor,
            "ticket": challenge["ticket"], "credential": self.credential(response),
        })
    }

    /// The `passkey` of a sign-in.
    pub(crate) async fn proof(&self, narthex: &Api) -> Value {
        let challenge = narthex
            .post("/auth/passkeys/challenge", Value::Null)
            .await
            .ok();
        let (data, client) = (self.data(0), self.client_data("get", &challenge));
        let signature = self.key.sign(
            &SystemRandom::new(),
            &[&data, digest(&SHA256, client.as_bytes()).as_ref()].concat(),
        );
        let response = json!({
            "authenticatorData": encode(data),
            "clientDataJSON": encode(client),
            "signature": encode(signature.unwrap()),
        });
        json!({ "ticket": challenge["ticket"], "credential": self.credential(response) })
    }

    pub(crate) async fn sign_in(&self, narthex: &Api) -> Reply {
        narthex
            .post(
                "/auth/login",
                json!({ "passkey": self.proof(narthex).await }),
            )
            .await
    }

    fn id(&self) -> &[u8] {
        &self.key.public_key().as_ref()[1..17]
    }

    fn data(&self, flags: u8) -> Vec<u8> {
        let flags = flags
            | PRESENT
            | (VERIFIED * u8::from(self.verifies_user))
            | (SYNCED * u8::from(self.synced));
        [
            digest(&SHA256, b"localhost").as_ref(),
            &[flags],
            &self.counter.to_be_bytes(),
        ]
        .concat()
    }

    fn client_data(&self, ceremony: &str, challenge: &Value) -> String {
        json!({
            "type": format!("webauthn.{ceremony}"),
            "challenge": challenge["options"]["challenge"],
            "origin": self.origin,
        })
        .to_string()
    }

    fn credential(&self, response: Value) -> Value {
        json!({ "id": encode(self.id()), "rawId": encode(self.id()), "type": "public-key", "response": response })
    }
}

fn encode(bytes: impl AsRef<[u8]>) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(bytes)
}
