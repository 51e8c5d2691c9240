//! A provider's endpoints, and the requests to them.

use narthex_client::Secret;
use narthex_guard::internal::fetch;
use reqwest::Client;
use serde::Deserialize;
use url::{Url, form_urlencoded::byte_serialize};

use super::claims::Claims;
use crate::{connector::ConnectorError, settings::secure_url};

/// Who Narthex is at the provider.
pub(super) struct Registration {
    pub(super) id: String,
    pub(super) secret: Option<Secret>,
}

pub(super) struct Endpoints {
    pub(super) authorization: Url,
    token: Url,
    userinfo: Option<Url>,
    takes_basic: bool,
}

#[derive(Deserialize)]
pub(super) struct Tokens {
    pub(super) id_token: Secret,
    pub(super) access_token: Secret,
}

impl Endpoints {
    pub(super) async fn discover(http: &Client, issuer: &str) -> Result<Self, String> {
        #[derive(Deserialize)]
        struct Document {
            authorization_endpoint: String,
            token_endpoint: String,
            userinfo_endpoint: Option<String>,
            token_endpoint_auth_methods_supported: Option<Vec<String>>,
        }

        let document: Document = fetch::discover(http, issuer).await?;
        let userinfo = document
            .userinfo_endpoint
            .map(|url| secure_url("its userinfo_endpoint", &url));
        let methods = document.token_endpoint_auth_methods_supported;
        Ok(Self {
            authorization: secure_url(
                "its authorization_endpoint",
                &document.authorization_endpoint,
            )?,
            token: secure_url("its token_endpoint", &document.token_endpoint)?,
            userinfo: userinfo.transpose()?,
            takes_basic: methods.is_none_or(|all| all.iter().any(|m| m == "client_secret_basic")),
        })
    }

    pub(super) async fn tokens(
        &self,
        http: &Client,
        registration: &Registration,
        grant: &[(&str, &str)],
    ) -> Result<Tokens, ConnectorError> {
        #[derive(Default, Deserialize)]
        #[serde(default)]
        struct Refusal {
            error: String,
            error_description: String,
        }

        let (mut request, mut form) = (http.post(self.token.clone()), grant.to_vec());
        match registration.secret.as_ref().map(Secret::expose) {
            Some(secret) if self.takes_basic => {
                // RFC 6749, section 2.3.1.
                let encode = |text: &str| byte_serialize(text.as_bytes()).collect::<String>();
                request = request.basic_auth(encode(&registration.id), Some(encode(secret)));
            }
            secret => {
                form.push(("client_id", &registration.id));
                form.extend(secret.map(|secret| ("client_secret", secret)));
            }
        }
        let (status, body) = fetch::send(request.form(&form)).await?;
        if status.is_success() {
            let incomplete = |_| "its token endpoint gave no ID token and access token".to_owned();
            return Ok(serde_json::from_slice(&body).map_err(incomplete)?);
        }
        let Refusal {
            error,
            error_description: why,
        } = serde_json::from_slice(&body).unwrap_or_default();
        Err(match error.as_str() {
            "invalid_grant" => {
                ConnectorError::refused("the provider does not know that sign-in; start again")
            }
            _ => format!("its token endpoint answered {status}: {error:?} {why:?}").into(),
        })
    }

    pub(super) async fn userinfo(
        &self,
        http: &Client,
        token: &Secret,
    ) -> Result<Option<Claims>, String> {
        let Some(url) = &self.userinfo else {
            return Ok(None);
        };
        match fetch::send(http.get(url.clone()).bearer_auth(token.expose())).await? {
            (status, _) if !status.is_success() => Err(format!("{url} answered {status}")),
            (_, body) => serde_json::from_slice(&body).map_err(|error| format!("{url}: {error}")),
        }
    }
}
