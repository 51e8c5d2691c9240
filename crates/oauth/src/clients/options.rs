//! The settings that few clients have. They are stored together, as JSON.

use std::{collections::BTreeMap, time::Duration};

use narthex_client::{Algorithm, ClientClaim, ClientSettings, Lifetime};
use narthex_identity::{
    apps::is_web_url,
    config::{AccessConfig, TokenConfig},
    protocols::ClientTokens,
};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{ClientRow, assertion};
use crate::claims;

/// A service that verifies tokens by itself takes one for this long after it is revoked.
const MAX_ACCESS_TTL: Duration = Duration::from_secs(30 * 24 * 60 * 60);

#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Options {
    pub(crate) jwks: Option<Value>,
    pub(crate) jwks_uri: Option<String>,
    pub(crate) audience: Option<String>,
    pub(crate) access_ttl: Option<Lifetime>,
    pub(crate) refresh_ttl: Option<Lifetime>,
    pub(crate) access_token_algorithm: Option<Algorithm>,
    pub(crate) backchannel_logout_uri: Option<String>,
    pub(crate) claims: BTreeMap<String, ClientClaim>,
    pub(crate) preset: Option<String>,
}

impl Options {
    /// Takes over the settings that are given, and checks the outcome.
    pub(super) fn apply(
        &mut self,
        given: &ClientSettings,
        access: &AccessConfig,
    ) -> Result<(), String> {
        fn set<T: Clone>(own: &mut T, given: Option<&T>) {
            given.into_iter().for_each(|value| own.clone_from(value));
        }
        set(&mut self.jwks, given.jwks.as_ref());
        set(&mut self.jwks_uri, given.jwks_uri.as_ref());
        set(&mut self.audience, given.audience.as_ref());
        set(&mut self.access_ttl, given.access_ttl.as_ref());
        set(&mut self.refresh_ttl, given.refresh_ttl.as_ref());
        set(
            &mut self.access_token_algorithm,
            given.access_token_algorithm.as_ref(),
        );
        set(
            &mut self.backchannel_logout_uri,
            given.backchannel_logout_uri.as_ref(),
        );
        set(&mut self.claims, given.claims.as_ref());
        given
            .claims
            .iter()
            .try_for_each(|claims| claims::check(claims, access))?;
        self.check()
    }

    pub(super) fn check(&self) -> Result<(), String> {
        if let Some(set) = &self.jwks {
            assertion::read_keys(set).map_err(|why| format!("jwks: {why}"))?;
        }
        for (key, uri) in [
            ("jwks_uri", &self.jwks_uri),
            ("backchannel_logout_uri", &self.backchannel_logout_uri),
        ] {
            if uri
                .as_ref()
                .is_some_and(|uri| !is_web_url(uri) || uri.contains('#'))
            {
                return Err(format!(
                    "{key}: expected an http or https URL with no fragment"
                ));
            }
        }
        let problem = if self.jwks.is_some() && self.jwks_uri.is_some() {
            "give `jwks` or `jwks_uri`, and not both"
        } else if self
            .access_ttl
            .is_some_and(|ttl| Duration::from(ttl) > MAX_ACCESS_TTL)
        {
            "access_ttl: expected 30 days at most"
        } else {
            return Ok(());
        };
        Err(problem.to_owned())
    }

    pub(super) fn has_keys(&self) -> bool {
        self.jwks.is_some() || self.jwks_uri.is_some()
    }

    /// About what it takes in memory.
    pub(super) fn bytes(&self) -> usize {
        4 * serde_json::to_string(self).map_or(0, |json| json.len())
    }
}

impl ClientRow {
    pub(crate) fn token_settings(&self, usual: &TokenConfig) -> ClientTokens {
        ClientTokens {
            public_id: self.public_id.clone(),
            access_ttl: self
                .options
                .access_ttl
                .map_or(usual.access_ttl, Duration::from),
            refresh_ttl: self
                .options
                .refresh_ttl
                .map_or(usual.refresh_ttl, Duration::from),
            algorithm: self.options.access_token_algorithm,
        }
    }
}
