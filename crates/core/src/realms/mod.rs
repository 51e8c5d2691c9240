//! Realms: signing in through a directory or an identity provider.
//!
//! A [`Connector`] speaks one protocol, and says whom its upstream vouches for. All that follows
//! from that is the same for every kind: the user, its mapped access, and linking.
#![cfg_attr(
    not(all(feature = "ldap", feature = "oidc", feature = "saml")),
    allow(dead_code, unused_imports, reason = "each kind uses its own part")
)]

mod browser;
mod connector;
mod handover;
mod identities;
#[cfg(feature = "ldap")]
pub(crate) mod ldap;
mod linking;
mod manage;
mod mapping;
#[cfg(feature = "oidc")]
mod oidc;
mod provision;
mod recheck;
mod registry;
#[cfg(feature = "saml")]
pub(crate) mod saml;
mod settings;
mod sign_in;
mod upstream;
mod withdrawn;

use std::time::Duration;

use narthex_client::{AuthMethod, Code, Name, RealmChoice, RealmId, RealmKind, RealmSettings};
use tokio::sync::Semaphore;

pub use browser::Flow;
pub(crate) use identities::{
    ensure_name_is_no_realms, has_identity, import_identity, name_of_a_realm,
};
pub(crate) use linking::Unlinked;
pub(crate) use provision::{Arrival, Vouched};
pub(crate) use registry::Registry;

use self::connector::{Connector, Fault, Unusable};
use crate::{BaseUrl, Error, Result};

/// A realm that hangs holds this many requests, and no more.
const MAX_WAITING: usize = 64;

type Built = Result<Box<dyn Connector>, String>;

/// A realm whose settings have been checked.
pub(crate) struct Realm {
    id: RealmId,
    kind: RealmKind,
    settings: RealmSettings,
    timeout: Duration,
    connector: Box<dyn Connector>,
    waiting: Semaphore,
}

impl Realm {
    /// Checks settings whose secrets and files have been read in. It connects to nothing.
    pub(crate) fn new(settings: RealmSettings) -> Result<Self, String> {
        Self::build(settings, Err)
    }

    /// For stored settings. If this build cannot use them, the realm is down and no other is.
    fn revive(settings: RealmSettings) -> Result<Self, String> {
        Self::build(settings, |why| Ok(Box::new(Unusable(why))))
    }

    fn build(settings: RealmSettings, otherwise: fn(String) -> Built) -> Result<Self, String> {
        let (id, kind, timeout) = settings::check(&settings)?;
        let connector: Built = match kind {
            #[cfg(feature = "ldap")]
            RealmKind::Ldap => ldap::Directory::new(&settings).map(|it| Box::new(it) as _),
            #[cfg(feature = "oidc")]
            RealmKind::Oidc => oidc::Provider::new(&settings, timeout).map(|it| Box::new(it) as _),
            #[cfg(feature = "saml")]
            RealmKind::Saml => saml::Idp::new(&settings).map(|it| Box::new(it) as _),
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

    pub(crate) fn id(&self) -> &RealmId {
        &self.id
    }

    fn name(&self) -> &str {
        let given = self.settings.display_name.as_ref();
        given.map_or(self.id.as_str(), Name::as_str)
    }

    fn choice(&self) -> RealmChoice {
        RealmChoice {
            id: self.id.clone(),
            kind: self.kind,
            display_name: self.name().to_owned(),
            login_hint: self.settings.login_hint.clone(),
            logo_url: self.settings.logo_url.clone(),
        }
    }

    fn auth_method(&self) -> AuthMethod {
        match self.kind {
            RealmKind::Local => AuthMethod::Password,
            RealmKind::Ldap => AuthMethod::Ldap,
            RealmKind::Oidc => AuthMethod::Oidc,
            RealmKind::Saml => AuthMethod::Saml,
            RealmKind::Unknown => AuthMethod::Unknown,
        }
    }

    /// One of its routes that browsers and providers use.
    fn url(&self, site: &BaseUrl, route: &str) -> String {
        format!("{site}/api/v1/auth/realms/{}/{route}", self.id)
    }

    fn callback_url(&self, site: &BaseUrl) -> String {
        let given = self.settings.redirect_uri.clone();
        given.unwrap_or_else(|| self.url(site, "callback"))
    }

    /// Runs a step that waits for the upstream, within the realm's limits.
    async fn ask<T>(&self, step: impl Future<Output = Result<T, Fault>>) -> Result<T> {
        let outcome = match self.waiting.try_acquire() {
            Ok(_place) => tokio::time::timeout(self.timeout, step)
                .await
                .unwrap_or_else(|_| Err(format!("no answer within {:?}", self.timeout).into())),
            Err(_) => Err(format!("{MAX_WAITING} requests are waiting for it already").into()),
        };
        outcome.map_err(|fault| match fault {
            Fault::Down(cause) => {
                let detail = format!("{} cannot be reached; try again later", self.name());
                let cause = format!("realm {}: {cause}", self.id);
                Error::new(Code::UpstreamUnavailable, detail).caused_by(cause)
            }
            Fault::Other(error) => error,
        })
    }
}
