//! An app as an OAuth resource: its metadata, and the challenges that lead a client there.

use narthex_guard::ProtectedResource;
use narthex_identity::apps::{RequestHost, Site};
use narthex_store::{Error, Result};

use crate::Gate;

impl Gate<'_> {
    /// The RFC 9728 document that is asked for on an app's host, at `path` below the well-known one.
    pub fn resource_metadata(self, host: RequestHost<'_>, path: &str) -> Result<serde_json::Value> {
        let site = self.identity.apps.load().described_at(host, path);
        Ok(self
            .as_resource(&*site.ok_or_else(|| Error::not_found("app"))?)?
            .metadata())
    }

    /// The `WWW-Authenticate` value that tells an MCP client how to get past `refusal`.
    pub fn challenge(self, site: &Site, refusal: &Error, had_bearer: bool) -> Option<String> {
        let resource = self.as_resource(site.app.is_mcp.then_some(site)?).ok()?;
        resource.challenge(refusal.code(), had_bearer, refusal.missing_scope())
    }

    /// `site`, as a guard describes it.
    pub fn as_resource(self, site: &Site) -> Result<ProtectedResource> {
        let (issuer, scopes) = (
            &self.identity.config().public_url,
            site.app.scopes.to_string(),
        );
        ProtectedResource::new(site.url.as_str(), issuer.as_str(), &scopes).map_err(Error::internal)
    }
}
