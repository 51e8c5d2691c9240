//! Who is calling an app: one of Narthex's own callers, or one that another issuer vouches for.

use std::{net::IpAddr, sync::Arc};

use narthex_client::{CallerKind, Name, Profile, Secret};
use narthex_guard::internal::External;
use narthex_policy::{Ask, Authority, Holder, RoleName};

use super::App;
use crate::{
    Actor, Caller, Error, Narthex, Result, Sender, ShownCertificate,
    actor::{Credential, Reader},
    if_authentic,
    secrets::{Digest, Kind},
};

#[derive(Debug, Clone)]
pub(super) enum Party {
    Own(Actor),
    /// It counts at the app that trusts its issuer, and nowhere else.
    External(Arc<External>),
}

/// The credentials that came with a request.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Shown<'a> {
    /// From `Authorization: Bearer`.
    pub bearer: Option<&'a str>,
    /// The app's own cookie from Narthex.
    pub cookie: Option<&'a str>,
    /// From `?access_token=`. Only a one-time token counts there.
    pub in_url: Option<&'a str>,
    /// A client certificate.
    pub certificate: Option<&'a ShownCertificate>,
    pub(super) address: IpAddr,
}

/// What an app is told of a caller.
#[derive(Debug)]
#[non_exhaustive]
pub struct Identity<'a> {
    /// The username; or `key:`, `client:`, `service:` or `external:`, and a name.
    pub user: &'a str,
    /// Its id, or `external:<sub>`.
    pub id: &'a str,
    /// The email address, if it is verified: apps tend to tell accounts apart by it.
    pub email: &'a str,
    /// The given and the family name.
    pub name: &'a str,
    /// Its groups. A narrowed token shows none, since an app could not narrow what they give.
    pub groups: &'a [Name],
    /// Its roles, globally and in the app's project. A narrowed token shows none.
    pub roles: Vec<&'a str>,
}

impl Shown<'_> {
    /// No credentials yet, from a client at `address`.
    pub fn from_address(address: IpAddr) -> Self {
        Self {
            bearer: None,
            cookie: None,
            in_url: None,
            certificate: None,
            address,
        }
    }
}

impl Party {
    pub(super) fn kind(&self) -> CallerKind {
        match self {
            Self::Own(actor) => actor.kind(),
            Self::External(_) => CallerKind::External,
        }
    }

    pub(super) fn authority<'a>(&'a self, narthex: &'a Narthex) -> Authority<'a> {
        match self {
            Self::Own(actor) => narthex.authority(actor),
            Self::External(external) => external.authority(&narthex.config.access.catalogue),
        }
    }

    /// Whether its token's scopes reach `app` for a request with this method.
    pub(super) fn reaches(&self, app: &App, method: &str) -> bool {
        let scopes = match self {
            Self::Own(actor) => &actor.facts.terms.scopes,
            Self::External(external) => &external.scopes,
        };
        Holder::new(&[])
            .within(scopes, &app.name)
            .reaches(&Ask::Request(method, &[]))
    }

    /// Runs `decide` on it as the permissions file of `app` sees it.
    pub(super) fn as_holder<T>(&self, app: &App, decide: impl FnOnce(&Holder<'_>) -> T) -> T {
        match self {
            Self::External(external) => external.as_holder(&app.name, decide),
            Self::Own(actor) => {
                let roles = roles_at(actor, app);
                decide(&Holder::new(&roles).within(&actor.facts.terms.scopes, &app.name))
            }
        }
    }

    pub(super) fn identity(&self, app: &App) -> Identity<'_> {
        let actor = match self {
            Self::Own(actor) => actor,
            Self::External(external) => return identity_of(&external.profile),
        };
        let principal = &actor.facts.principal;
        let known = principal.disclose_to(Reader::App(&actor.facts.terms));
        Identity {
            user: known.username().unwrap_or_default(),
            id: principal.names.id(),
            email: known.email().map_or("", |(address, _)| address),
            name: known.full_name().unwrap_or_default(),
            groups: known.groups().unwrap_or_default(),
            roles: match known.shows_roles() {
                true => roles_at(actor, app),
                false => Vec::new(),
            },
        }
    }

    pub(super) fn profile(&self, app: &App) -> Profile {
        let actor = match self {
            Self::Own(actor) => actor,
            Self::External(external) => return external.profile.clone(),
        };
        let identity = self.identity(app);
        let known = |text: &str| (!text.is_empty()).then(|| text.to_owned());
        Profile {
            user: identity.user.to_owned(),
            id: identity.id.to_owned(),
            kind: actor.kind(),
            email: known(identity.email),
            name: known(identity.name),
            groups: identity.groups.iter().map(Name::to_string).collect(),
            roles: identity.roles.into_iter().map(str::to_owned).collect(),
            expires_at: actor.facts.expires_at,
        }
    }
}

fn roles_at<'a>(actor: &'a Actor, app: &App) -> Vec<&'a str> {
    let roles = actor.facts.principal.grants.roles_in(&app.project);
    roles.map(RoleName::as_str).collect()
}

fn identity_of(profile: &Profile) -> Identity<'_> {
    Identity {
        user: &profile.user,
        id: &profile.id,
        email: profile.email.as_deref().unwrap_or_default(),
        name: profile.name.as_deref().unwrap_or_default(),
        groups: &[],
        roles: profile.roles.iter().map(String::as_str).collect(),
    }
}

impl Narthex {
    /// Finds out who is calling `app`, and sets `ours` if the bearer must be kept from it.
    pub(super) async fn identify(
        &self,
        app: &App,
        shown: &Shown<'_>,
        ours: &mut bool,
    ) -> Result<Party> {
        if let Some(bearer) = shown.bearer
            && let Some(party) = self
                .identify_bearer(app, bearer, shown.address, ours)
                .await?
        {
            return Ok(party);
        }
        if let Some(token) = shown.in_url
            && let Some(actor) = if_authentic(Box::pin(self.authenticate(token)).await)?
            && actor.facts.credential == Credential::OneTime
        {
            return Ok(Party::Own(actor));
        }
        let actor = match (shown.cookie, shown.certificate) {
            (Some(cookie), _) => self.authenticate_app_cookie(app, cookie).await?,
            (None, Some(certificate)) => self.authenticate_certificate(certificate).await?,
            (None, None) => {
                return Err(Error::unauthenticated(
                    "there is no credential that this app takes",
                ));
            }
        };
        actor.ensure_counts_at_app(app).map(|()| Party::Own(actor))
    }

    /// A bearer of Narthex's, or of the issuer that the app trusts, settles who is calling, valid
    /// or not. Any other is the app's own affair, and gives `None`.
    async fn identify_bearer(
        &self,
        app: &App,
        bearer: &str,
        address: IpAddr,
        ours: &mut bool,
    ) -> Result<Option<Party>> {
        let clock = self.world.clock();
        let trust = app.trust.as_ref().filter(|trust| !trust.checks_nothing());
        let trust = trust.filter(|_| Kind::claimed_by(bearer).is_none());
        if let Some(external) = trust.and_then(|trust| trust.recall(bearer, clock)) {
            return Ok(Some(Party::External(external)));
        }
        let refusal = match self.authenticate(bearer).await {
            Ok(actor) => {
                *ours = true;
                return actor
                    .ensure_counts_at_app(app)
                    .map(|()| Some(Party::Own(actor)));
            }
            Err(refusal) => refusal,
        };
        let (is_token, is_static) = (
            self.looks_like_our_token(bearer),
            self.is_static_key(bearer),
        );
        *ours = is_token || is_static;
        if let Some(key) = self.try_static_key(address, bearer).await? {
            return Ok(Some(Party::Own(key)));
        }
        if let Some(trust) = trust.filter(|trust| !*ours && trust.is_claimed_by(bearer)) {
            return Ok(Some(Party::External(
                Box::pin(trust.verify(bearer, clock)).await?,
            )));
        }
        if app.allow_raw_keys && (!is_token || Kind::claimed_by(bearer) == Some(Kind::Key)) {
            *ours = true;
            let sender = Sender::new(address, None);
            let key = Box::pin(self.authenticate_raw_key(&sender, &app.project, bearer));
            return Ok(Some(Party::Own(key.await?)));
        }
        if is_token { Err(refusal) } else { Ok(None) }
    }

    /// Letting a one-time token pass spends it. It fails if another request was first.
    pub(super) async fn spend_if_one_time(
        &self,
        party: &Party,
        address: IpAddr,
        nonce: Option<&Secret>,
    ) -> Result<()> {
        let Party::Own(actor) = party else {
            return Ok(());
        };
        let one_time = actor.facts.credential == Credential::OneTime;
        let Some(jti) = actor.session_id().filter(|_| one_time) else {
            return Ok(());
        };
        let caller = Caller::new(actor.clone(), Sender::new(address, None));
        let nonce = nonce.map(|nonce| Digest::of(nonce.expose()));
        if Box::pin(self.claim(&caller, jti, nonce)).await? {
            return Ok(());
        }
        Err(Error::unauthenticated("the one-time token has been used"))
    }
}
