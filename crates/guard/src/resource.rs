//! How a service tells OAuth clients where to get a token for it (RFC 9728), as MCP requires.

use narthex_client::Code;
use narthex_policy::{TokenScope, TokenScopes};
use serde_json::{Value, json};

use crate::{StartError, trust::web_url};

/// A service that takes OAuth tokens, such as an MCP server.
///
/// ```no_run
/// use axum::{Router, routing::post};
/// use narthex_guard::{Guard, ProtectedResource};
///
/// let (url, narthex) = ("https://tools.example.com/mcp", "https://auth.example.com");
/// let resource = ProtectedResource::new(url, narthex, "tools:write")?;
/// let guard = Guard::online(narthex, "tools")?.protecting(&resource);
/// let app: Router = Router::new().route("/mcp", post(async || "")).layer(guard).merge(resource.router());
/// # Ok::<(), narthex_guard::StartError>(())
/// ```
#[derive(Debug, Clone)]
pub struct ProtectedResource {
    origin: String,
    /// With no final slash.
    path: String,
    issuer: String,
    scopes: TokenScopes,
}

impl ProtectedResource {
    /// What the path of each such service's metadata starts with.
    pub const WELL_KNOWN: &str = "/.well-known/oauth-protected-resource";

    /// The service at `url`, whose tokens come from `issuer`. Clients first ask for `scopes`,
    /// which are separated by spaces.
    pub fn new(url: &str, issuer: &str, scopes: &str) -> Result<Self, StartError> {
        let parse =
            |url| web_url(url).ok_or_else(|| StartError::at(url, "expected an http or https URL"));
        let (url, _) = (parse(url)?, parse(issuer)?);
        Ok(Self {
            origin: url.origin().ascii_serialization(),
            path: url.path().trim_end_matches('/').to_owned(),
            issuer: issuer.trim_end_matches('/').to_owned(),
            scopes: scopes.parse().map_err(StartError::new)?,
        })
    }

    /// Its metadata document.
    pub fn metadata(&self) -> Value {
        json!({
            "resource": format!("{}{}", self.origin, self.path),
            "authorization_servers": [self.issuer],
            "scopes_supported": self.scopes,
            "bearer_methods_supported": ["header"],
        })
    }

    /// Serves the metadata. Merge it into the service's router, outside the guard.
    #[cfg(feature = "axum")]
    pub fn router<S: Clone + Send + Sync + 'static>(&self) -> axum::Router<S> {
        // MCP's clients send a header of their own, so a browser asks first.
        let open = [
            ("access-control-allow-origin", "*"),
            ("access-control-allow-headers", "*"),
        ];
        let metadata = axum::Json(self.metadata());
        let serve = axum::routing::get(async move || (open, metadata)).options(async move || open);
        axum::Router::new().route(&[Self::WELL_KNOWN, &self.path].concat(), serve)
    }

    /// The `WWW-Authenticate` value for a refusal that another token could mend (RFC 6750, section 3).
    #[doc(hidden)]
    pub fn challenge(
        &self,
        code: Code,
        had_bearer: bool,
        missing: Option<&TokenScope>,
    ) -> Option<String> {
        let error = match code {
            Code::InsufficientScope => r#"error="insufficient_scope", "#,
            _ if code.status() != 401 => return None,
            _ if had_bearer => r#"error="invalid_token", "#,
            _ => "",
        };
        // Some clients ask for just what the challenge names, so it names the usual scopes too.
        let mut scope = self.scopes.to_string();
        if let Some(missing) =
            missing.filter(|missing| self.scopes.iter().all(|usual| usual != *missing))
        {
            scope = format!("{scope} {missing}");
        }
        let metadata = [&self.origin, Self::WELL_KNOWN, &self.path].concat();
        Some(format!(
            r#"Bearer {error}resource_metadata="{metadata}", scope="{scope}""#
        ))
    }
}
