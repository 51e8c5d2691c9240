//! An issuer of JWTs, which is both a realm's provider and the issuer that the vault trusts.
//!
//! It stands in for `oidc-provider`, whose clock a history cannot move.

use aws_lc_rs::signature::{Ed25519KeyPair, KeyPair};
use axum::{
    Json, Router,
    routing::{get, post},
};
use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};

use crate::harness::{Value, json, merged};

pub(super) struct Provider {
    pub(super) url: String,
    key: Ed25519KeyPair,
}

impl Provider {
    pub(super) fn new() -> Self {
        let key = Ed25519KeyPair::from_seed_unchecked(&[7; 32]).unwrap();
        Self {
            url: String::new(),
            key,
        }
    }

    /// Its token endpoint takes an ID token as the code, and hands that back.
    pub(super) fn router(&self, url: &str) -> Router {
        let discovery = Json(json!({
            "issuer": url,
            "authorization_endpoint": format!("{url}/authorize"),
            "token_endpoint": format!("{url}/token"),
            "jwks_uri": format!("{url}/keys"),
            "id_token_signing_alg_values_supported": ["EdDSA"],
        }));
        let x = BASE64_URL_SAFE_NO_PAD.encode(self.key.public_key());
        let keys =
            Json(json!({ "keys": [{ "kty": "OKP", "crv": "Ed25519", "kid": "1", "x": x }] }));
        let token = async |form: String| {
            let code = form.split('&').find_map(|pair| pair.strip_prefix("code="));
            Json(json!({ "id_token": code, "access_token": "unused", "token_type": "Bearer" }))
        };
        Router::new()
            .route("/.well-known/openid-configuration", get(discovery))
            .route("/keys", get(keys))
            .route("/token", post(token))
    }

    pub(super) fn config(&self) -> String {
        let url = &self.url;
        format!(
            "[apps.vault.trust]
            mode = 'oidc'
            issuer = '{url}'
            audience = 'vault'
            allowed_algs = ['EdDSA']
            clock_skew = '0s'

            [realms.sso]
            kind = 'oidc'
            issuer_url = '{url}'
            client_id = 'narthex'"
        )
    }

    /// A JWT with these claims, which lasts a day.
    pub(super) fn sign(&self, now: i64, claims: Value) -> String {
        let usual = json!({ "iss": self.url, "iat": now, "exp": now + 86_400 });
        let parts = [json!({ "alg": "EdDSA", "kid": "1" }), merged(usual, claims)];
        let signed = parts
            .map(|part| BASE64_URL_SAFE_NO_PAD.encode(part.to_string()))
            .join(".");
        let signature = BASE64_URL_SAFE_NO_PAD.encode(self.key.sign(signed.as_bytes()));
        format!("{signed}.{signature}")
    }
}
