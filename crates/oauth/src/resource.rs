//! The app that a token is for: by `resource` (RFC 8707) or `audience`, by its scopes, or by its client's default.

use std::sync::Arc;

use narthex_client::{GrantType, OAuthCode};
use narthex_identity::{
    apps::App,
    tokens::{Audience, scope::OAuthScope},
};
use narthex_store::{Error, Result};

use crate::{Clients, OAuth, Parameters, clients::Client};

impl Clients<'_> {
    /// The app with this URL or this name.
    pub(crate) fn app_called(self, text: &str) -> Option<Arc<App>> {
        self.identity
            .apps
            .at(text)
            .or_else(|| self.identity.apps.named(text))
    }
}

impl OAuth<'_> {
    /// The app that a request names. Some libraries always send an `audience`, so one that is no app is passed over.
    pub(super) fn resource(self, parameters: &Parameters<'_>) -> Result<Option<Arc<App>>> {
        let one = |name| {
            parameters
                .get(name)
                .map_err(|_| invalid_target("a token is for one `resource`"))
        };
        let find = |url| {
            self.identity
                .apps
                .at(url)
                .ok_or_else(|| invalid_target("`resource` is not the URL of a configured app"))
        };
        let audience = one("audience")?.and_then(|text| self.clients().app_called(text));
        match (one("resource")?.map(find).transpose()?, audience) {
            (Some(one), Some(other)) if one.name() != other.name() => {
                Err(invalid_target("`resource` and `audience` name two apps"))
            }
            (resource, audience) => Ok(resource.or(audience)),
        }
    }

    /// Where a person's token is to count, and for what.
    pub(super) fn requested_by_person(
        self,
        client: &Client,
        parameters: &Parameters<'_>,
    ) -> Result<(Audience, OAuthScope)> {
        let (audience, scope) = self.requested(
            client,
            parameters,
            Audience::Userinfo,
            Client::scope_of_user,
        )?;
        // Its own client can still exchange such a token for one that counts at an app.
        if audience == Audience::Userinfo
            && !scope.has("openid")
            && !client.may_use(GrantType::TokenExchange)
            && let [one, other, ..] = &self.apps_named_by(&scope)[..]
        {
            return Err(invalid_target(&format!(
                "the scopes name the apps {} and {}, and a token is for one; name it as `resource`",
                one.name(),
                other.name(),
            )));
        }
        Ok((audience, scope))
    }

    /// `usual` is where the token counts unless the request names an app.
    pub(super) fn requested(
        self,
        client: &Client,
        parameters: &Parameters<'_>,
        usual: Audience,
        scope_for: fn(&Client, &Parameters<'_>, Option<&App>) -> Result<OAuthScope>,
    ) -> Result<(Audience, OAuthScope)> {
        if let Some(app) = self.resource(parameters)? {
            return Ok((
                Audience::of(Some(&app), usual),
                scope_for(client, parameters, Some(&app))?,
            ));
        }
        let default = client
            .options
            .audience
            .as_ref()
            .and_then(|it| self.clients().app_called(it));
        let scope = scope_for(client, parameters, default.as_deref())?;
        let mut named = self.apps_named_by(&scope);
        let app = if named.len() == 1 {
            named.pop()
        } else {
            default
        };
        Ok((
            app.iter().fold(usual, |audience, app| audience.and(app)),
            scope,
        ))
    }

    /// Refuses a `resource` other than the one that was granted.
    pub(super) fn ensure_same_resource(
        self,
        parameters: &Parameters<'_>,
        granted: &Audience,
    ) -> Result<()> {
        match self.resource(parameters)? {
            Some(app) if granted.app() != Some(app.name()) => {
                Err(invalid_target("`resource` is not the one that was granted"))
            }
            _ => Ok(()),
        }
    }

    /// A scope names the app that its path starts with.
    fn apps_named_by(self, scope: &OAuthScope) -> Vec<Arc<App>> {
        let paths = scope
            .tokens
            .iter()
            .filter(|it| !it.is_all())
            .map(ToString::to_string);
        let mut apps: Vec<_> = paths
            .filter_map(|path| self.identity.apps.named(path.split(['.', ':']).next()?))
            .collect();
        apps.sort_by(|one, other| one.name().cmp(other.name()));
        apps.dedup_by(|one, other| one.name() == other.name());
        apps
    }
}

pub(crate) fn invalid_target(detail: &str) -> Error {
    Error::oauth(OAuthCode::InvalidTarget, detail)
}
