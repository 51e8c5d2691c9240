//! The document in which Narthex describes itself (RFC 8414; OpenID Connect Discovery 1.0).

use narthex_client::GrantType;
use narthex_identity::tokens::scope::NAMED;
use serde_json::{Value, json};

use crate::{OAuth, authorization_request::ACR_VALUES, clients::ALGORITHMS};

impl OAuth<'_> {
    /// What works on this server, and nothing else. Apps' scopes are in their own metadata.
    pub fn discovery(self) -> Value {
        let (issuer, oauth) = (&self.identity.config().public_url, self.config());
        let at = |path| format!("{issuer}/oauth/{path}");
        let any_client = [
            "client_secret_basic",
            "client_secret_post",
            "private_key_jwt",
            "none",
        ];
        let mut document = json!({
            "issuer": issuer.as_str(),
            "authorization_endpoint": at("authorize"),
            "token_endpoint": at("token"),
            "userinfo_endpoint": at("userinfo"),
            "introspection_endpoint": at("introspect"),
            "revocation_endpoint": at("revoke"),
            "device_authorization_endpoint": at("device_authorization"),
            "end_session_endpoint": at("logout"),
            "jwks_uri": format!("{issuer}/.well-known/jwks.json"),
            "grant_types_supported": GrantType::ALL,
            "response_types_supported": ["code"],
            "response_modes_supported": ["query", "form_post"],
            "code_challenge_methods_supported": ["S256"],
            "prompt_values_supported": ["none", "login", "consent", "select_account"],
            "scopes_supported": NAMED,
            "subject_types_supported": ["public"],
            "id_token_signing_alg_values_supported": ["RS256", "ES256", "EdDSA"],
            "token_endpoint_auth_methods_supported": any_client,
            "revocation_endpoint_auth_methods_supported": any_client,
            "introspection_endpoint_auth_methods_supported": any_client[..3],
            "token_endpoint_auth_signing_alg_values_supported": ALGORITHMS,
            "revocation_endpoint_auth_signing_alg_values_supported": ALGORITHMS,
            "introspection_endpoint_auth_signing_alg_values_supported": ALGORITHMS,
            "acr_values_supported": ACR_VALUES,
            "claims_parameter_supported": true,
            "backchannel_logout_supported": true,
            "backchannel_logout_session_supported": true,
            "claims_supported": [
                "iss", "sub", "aud", "iat", "exp", "auth_time", "nonce", "sid", "acr", "amr", "preferred_username",
                "name", "given_name", "family_name", "email", "email_verified", "groups",
            ],
            "authorization_response_iss_parameter_supported": true,
            "request_uri_parameter_supported": false,
        });
        if oauth.dynamic_registration {
            document["registration_endpoint"] = json!(at("register"));
        }
        if oauth.metadata_documents {
            document["client_id_metadata_document_supported"] = json!(true);
        }
        document
    }
}
