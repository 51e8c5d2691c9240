//! What an authorization request asks for (OpenID Connect Core 1.0, sections 3.1.2.1 and 5.5).

use std::time::Duration;

use narthex_client::{GrantType, OAuthCode};
use narthex_identity::tokens::{Audience, scope::OAuthScope};
use narthex_store::{Error, Result};
use serde_json::Value;

use crate::{OAuth, Parameters, claims, clients::Client, grants::authorization_code};

/// It is stored, so it is bounded.
const MAX_NONCE_BYTES: usize = 512;
/// The `acr` of a sign-in with one factor, and with two.
pub(crate) const ACR_VALUES: [&str; 2] = ["1", "2"];

/// A request that has been checked.
pub(super) struct Request<'a> {
    pub(super) audience: Audience,
    pub(super) scope: OAuthScope,
    pub(super) challenge: Option<&'a str>,
    pub(super) nonce: Option<&'a str>,
    pub(super) prompt: Vec<&'a str>,
    pub(super) max_age: Option<Duration>,
    /// The one user whom it will take, if `claims` names one.
    pub(super) sub: Option<String>,
    /// Those of [`ACR_VALUES`] that it will take.
    acr_values: Vec<&'static str>,
}

pub(crate) fn acr_of(two_factor: bool) -> &'static str {
    ACR_VALUES[usize::from(two_factor)]
}

impl Request<'_> {
    /// The strongest listed value that a sign-in meets. Two factors meet both.
    pub(super) fn acr_for(&self, two_factor: bool) -> Option<&'static str> {
        let mut met = [acr_of(two_factor), acr_of(false)].into_iter();
        met.find(|acr| self.acr_values.is_empty() || self.acr_values.contains(acr))
    }
}

impl OAuth<'_> {
    pub(super) fn read_request<'a>(
        self,
        client: &Client,
        parameters: &'a Parameters<'_>,
    ) -> Result<Request<'a>> {
        for (name, code) in [
            ("request", OAuthCode::RequestNotSupported),
            ("request_uri", OAuthCode::RequestUriNotSupported),
        ] {
            if parameters.get(name)?.is_some() {
                return Err(Error::oauth(code, "send the parameters themselves"));
            }
        }
        if parameters.require("response_type")? != "code" {
            return Err(Error::oauth(
                OAuthCode::UnsupportedResponseType,
                "the only `response_type` is `code`",
            ));
        }
        if parameters
            .get("response_mode")?
            .is_some_and(|mode| mode != "query" && mode != "form_post")
        {
            return Err(Error::invalid("`response_mode` is `query` or `form_post`"));
        }
        client.ensure_may_use(GrantType::AuthorizationCode)?;
        let prompt: Vec<_> = parameters
            .get("prompt")?
            .unwrap_or_default()
            .split_ascii_whitespace()
            .collect();
        if prompt.contains(&"none") && prompt.len() > 1 {
            return Err(Error::invalid("`prompt=none` goes with no other value"));
        }
        let nonce = parameters.get("nonce")?;
        if nonce.is_some_and(|nonce| nonce.len() > MAX_NONCE_BYTES) {
            return Err(Error::invalid(format!(
                "`nonce` is longer than {MAX_NONCE_BYTES} bytes"
            )));
        }
        let max_age = parameters
            .get("max_age")?
            .map(|seconds| seconds.parse().map(Duration::from_secs));
        let asked = parameters
            .get("claims")?
            .map(serde_json::from_str)
            .transpose();
        let asked = asked
            .map_err(|_| Error::invalid("`claims` is a JSON object"))?
            .map_or(Value::Null, Value::Object);
        let challenge = authorization_code::challenge(client, parameters)?;
        let (audience, scope) = self.requested_by_person(client, parameters)?;
        Ok(Request {
            challenge,
            audience,
            scope: with_claims(client, scope, &asked),
            sub: asked["id_token"]["sub"]["value"]
                .as_str()
                .map(str::to_owned),
            acr_values: acr_values(parameters, &asked["id_token"]["acr"])?,
            max_age: max_age
                .transpose()
                .map_err(|_| Error::invalid("`max_age` is a number of seconds"))?,
            nonce,
            prompt,
        })
    }
}

/// A claim is released with the others of its scope, so the ceiling and consent hold for it as for that scope.
fn with_claims(client: &Client, mut scope: OAuthScope, asked: &Value) -> OAuthScope {
    for (claim, name) in claims::STANDARD {
        let is_asked = ["id_token", "userinfo"]
            .iter()
            .any(|place| asked[place].get(claim).is_some());
        if is_asked
            && scope.has("openid")
            && client.ceiling.as_ref().is_none_or(|most| most.has(name))
        {
            scope = scope.with(name);
        }
    }
    scope
}

/// Unknown values are passed over, unless the claim is essential and has no other.
fn acr_values(parameters: &Parameters<'_>, claim: &Value) -> Result<Vec<&'static str>> {
    let in_claim = claim["values"]
        .as_array()
        .into_iter()
        .flatten()
        .chain([&claim["value"]]);
    let mut listed: Vec<_> = in_claim.filter_map(Value::as_str).collect();
    let is_essential = claim["essential"] == true && !listed.is_empty();
    if !is_essential {
        listed.extend(
            parameters
                .get("acr_values")?
                .unwrap_or_default()
                .split_ascii_whitespace(),
        );
    }
    let known: Vec<_> = ACR_VALUES
        .into_iter()
        .filter(|acr| listed.contains(acr))
        .collect();
    if known.is_empty() && is_essential {
        return Err(Error::oauth(
            OAuthCode::AccessDenied,
            "no sign-in has that `acr`; its values are 1 and 2",
        ));
    }
    Ok(known)
}
