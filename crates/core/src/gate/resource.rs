//! An app as an OAuth resource: its metadata, and the challenges that lead a client there.

use narthex_guard::ProtectedResource;

use super::App;
use crate::{Error, Narthex, Result};

impl Narthex {
    /// The RFC 9728 document that is asked for on an app's host, at `path` below the well-known one.
    pub fn resource_metadata(
        &self,
        scheme: &str,
        host: &str,
        path: &str,
    ) -> Result<serde_json::Value> {
        let apps = self.apps.load();
        let app = apps.described_at(scheme, host, path);
        Ok(self
            .as_resource(app.ok_or_else(|| Error::not_found("app"))?)?
            .metadata())
    }

    /// The `WWW-Authenticate` value that tells an MCP client how to get past `refusal`.
    pub fn challenge(&self, app: &App, refusal: &Error, had_bearer: bool) -> Option<String> {
        let resource = self.as_resource(app.is_mcp.then_some(app)?).ok()?;
        resource.challenge(refusal.code(), had_bearer, refusal.missing_scope())
    }

    /// `app`, as a guard describes it.
    pub fn as_resource(&self, app: &App) -> Result<ProtectedResource> {
        let (issuer, scopes) = (self.config.public_url.as_str(), app.scopes.to_string());
        ProtectedResource::new(app.url.as_str(), issuer, &scopes).map_err(Error::internal)
    }
}
