//! One realm: its settings, and the connector that speaks to it.

use std::time::Duration;

use narthex_client::{AuthMethod, Code, Name, RealmChoice, RealmId, RealmKind, RealmSettings};
use narthex_identity::BaseUrl;
use narthex_store::{Error, Result};
use tokio::sync::Semaphore;

use crate::{
    connector::{Connector, ConnectorError, Unusable},
    settings,
};

/// A realm that hangs holds this many requests, and no more.
const MAX_WAITING: usize = 64;

type Built = Result<Box<dyn Connector>, String>;

/// A realm whose settings have been checked.
pub struct Realm {
    pub(crate) id: RealmId,
    pub(crate) kind: RealmKind,
    pub(crate) settings: RealmSettings,
    timeout: Duration,
    pub(crate) connector: Box<dyn Connector>,
    waiting: Semaphore,
}

impl Realm {
    /// Checks settings whose secrets and files have been read in. It connects to nothing.
    pub fn new(settings: RealmSettings) -> Result<Self, String> {
        Self::build(settings, Err)
    }

    /// For stored settings. If this build cannot use them, the realm is down and no other is.
    pub(crate) fn from_stored(settings: RealmSettings) -> Result<Self, String> {
        Self::build(settings, |why| Ok(Box::new(Unusable(why))))
    }

    fn build(settings: RealmSettings, otherwise: fn(String) -> Built) -> Result<Self, String> {
        let (id, kind, timeout) = settings::check(&settings)?;
        let connector: Built = match kind {
            #[cfg(feature = "ldap")]
            RealmKind::Ldap => crate::ldap::Directory::new(&settings).map(|it| Box::new(it) as _),
            #[cfg(feature = "oidc")]
            RealmKind::Oidc => {
                crate::oidc::Provider::new(&settings, timeout).map(|it| Box::new(it) as _)
            }
            #[cfg(feature = "saml")]
            RealmKind::Saml => crate::saml::Idp::new(&settings).map(|it| Box::new(it) as _),
            _ => Err("kind: this build of Narthex was made without that feature".to_owned()),
        };
        Ok(Self {
            id,
            kind,
            settings,
            timeout,
            connector: connector.or_else(otherwise)?,
            waiting: Semaphore::new(MAX_WAITING),
        })
    }

    pub fn id(&self) -> &RealmId {
        &self.id
    }

    /// Secrets count too.
    pub(crate) fn has_settings_of(&self, other: &Self) -> bool {
        let [ours, theirs] = [self, other].map(|it| serde_json::to_value(&it.settings).ok());
        ours.is_some() && ours == theirs
    }

    pub(crate) fn name(&self) -> &str {
        let given = self.settings.display_name.as_ref();
        given.map_or(self.id.as_str(), Name::as_str)
    }

    pub(crate) fn choice(&self) -> RealmChoice {
        RealmChoice {
            id: self.id.clone(),
            kind: self.kind,
            display_name: self.name().to_owned(),
            login_hint: self.settings.login_hint.clone(),
            logo_url: self.settings.logo_url.clone(),
        }
    }

    pub(crate) fn auth_method(&self) -> AuthMethod {
        match self.kind {
            RealmKind::Local => AuthMethod::Password,
            RealmKind::Ldap => AuthMethod::Ldap,
            RealmKind::Oidc => AuthMethod::Oidc,
            RealmKind::Saml => AuthMethod::Saml,
            RealmKind::Unknown => AuthMethod::Unknown,
        }
    }

    /// One of its routes that browsers and providers use.
    pub(crate) fn url(&self, site: &BaseUrl, route: &str) -> String {
        format!("{site}/api/v1/auth/realms/{}/{route}", self.id)
    }

    pub(crate) fn callback_url(&self, site: &BaseUrl) -> String {
        let given = self.settings.redirect_uri.clone();
        given.unwrap_or_else(|| self.url(site, "callback"))
    }

    /// Runs a step that waits for the upstream, within the realm's limits.
    pub(crate) async fn ask<T>(
        &self,
        step: impl Future<Output = Result<T, ConnectorError>>,
    ) -> Result<T> {
        let outcome = match self.waiting.try_acquire() {
            Ok(_slot) => tokio::time::timeout(self.timeout, step)
                .await
                .unwrap_or_else(|_| Err(format!("no answer within {:?}", self.timeout).into())),
            Err(_) => Err(format!("{MAX_WAITING} requests are waiting for it already").into()),
        };
        outcome.map_err(|fault| match fault {
            ConnectorError::Down(cause) => {
                let detail = format!("{} cannot be reached; try again later", self.name());
                let cause = format!("realm {}: {cause}", self.id);
                Error::new(Code::UpstreamUnavailable, detail).caused_by(cause)
            }
            ConnectorError::Other(error) => error,
        })
    }
}
