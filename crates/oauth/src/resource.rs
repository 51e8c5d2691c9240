//! The app that a request names as its `resource` (RFC 8707).

use std::sync::Arc;

use narthex_client::OAuthCode;
use narthex_identity::{apps::App, tokens::Audience};
use narthex_store::{Error, Result};

use crate::{OAuth, Parameters};

impl OAuth<'_> {
    /// The app that a request's `resource` names (RFC 8707).
    pub(super) fn resource(self, parameters: &Parameters<'_>) -> Result<Option<Arc<App>>> {
        let refused = |detail: &str| Error::oauth(OAuthCode::InvalidTarget, detail);
        let resource = parameters
            .get("resource")
            .map_err(|_| refused("a token is for one `resource`"))?;
        let find = |url| {
            self.identity
                .apps
                .at(url)
                .ok_or_else(|| refused("`resource` is not the URL of a configured app"))
        };
        resource.map(find).transpose()
    }

    /// Refuses a `resource` other than the one that was granted.
    pub(super) fn ensure_same_resource(
        self,
        parameters: &Parameters<'_>,
        granted: &Audience,
    ) -> Result<()> {
        match self.resource(parameters)? {
            Some(app) if granted.app() != Some(app.name()) => Err(Error::oauth(
                OAuthCode::InvalidTarget,
                "`resource` is not the one that was granted",
            )),
            _ => Ok(()),
        }
    }
}
