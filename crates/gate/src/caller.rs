//! Who is calling an app: one of Narthex's own callers, or one that another issuer vouches for.

use std::{net::IpAddr, sync::Arc};

use narthex_client::{CallerKind, Name, Profile, Secret};
use narthex_guard::internal::{External, ShownCertificate};
use narthex_identity::{
    Actor, Caller, Sender,
    actor::{CredentialKind, Reader},
    admission::Subject,
    apps::{App, Site},
    config::IdentityConfig,
};
use narthex_policy::{Ask, Authority, Holder, RoleName};
use narthex_store::{
    Error, Result, if_authentic,
    secrets::{Digest, SecretKind},
};

use crate::Gate;

#[derive(Debug, Clone)]
pub(crate) enum GateCaller {
    Own(Actor),
    /// It counts at the app that trusts its issuer, and nowhere else.
    External(Arc<External>),
}

/// The credentials that came with a request.
#[non_exhaustive]
pub struct Credentials<'a> {
    /// From `Authorization: Bearer`.
    pub bearer: Option<&'a str>,
    /// From `Authorization: Basic`: the username and the password.
    pub basic: Option<(String, Secret)>,
    /// From `X-Narthex-Token`. It counts only at an app with `token_header`.
    pub in_header: Option<&'a str>,
    /// Whether the request has what a browser's CORS preflight has.
    pub is_preflight: bool,
    /// The app's own cookie from Narthex.
    pub cookie: Option<&'a str>,
    /// From `?access_token=`. Only a one-time token counts there.
    pub in_url: Option<&'a str>,
    /// A client certificate.
    pub certificate: Option<&'a ShownCertificate>,
    /// Where it comes from.
    pub sender: Sender,
}

/// What an app is told of a caller.
#[derive(Debug)]
#[non_exhaustive]
pub struct CallerInfo<'a> {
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

impl Credentials<'_> {
    /// No credentials yet.
    pub fn new(sender: Sender) -> Self {
        Self {
            bearer: None,
            basic: None,
            in_header: None,
            is_preflight: false,
            cookie: None,
            in_url: None,
            certificate: None,
            sender,
        }
    }

    /// Whether there is a token among them, which a program would send and a browser would not.
    pub fn has_token(&self) -> bool {
        self.bearer.is_some() || self.in_header.is_some() || self.basic_is_ours()
    }

    /// Any other password is the app's own affair. That of an account is never tried.
    fn basic_is_ours(&self) -> bool {
        let mut parts = self
            .basic
            .iter()
            .flat_map(|(name, password)| [name.as_str(), password.expose()]);
        parts.any(|part| SecretKind::claimed_by(part).is_some())
    }
}

impl GateCaller {
    pub(super) fn kind(&self) -> CallerKind {
        match self {
            Self::Own(actor) => actor.kind(),
            Self::External(_) => CallerKind::External,
        }
    }

    pub(super) fn name(&self) -> &str {
        match self {
            Self::Own(actor) => actor.name(),
            Self::External(external) => &external.profile.user,
        }
    }

    pub(super) fn subject(&self) -> Subject<'_> {
        match self {
            Self::Own(actor) => actor.subject(),
            Self::External(external) => Subject::External(external),
        }
    }

    pub(super) fn authority<'a>(&'a self, config: &'a IdentityConfig) -> Authority<'a> {
        match self {
            Self::Own(actor) => config.authority(actor),
            Self::External(external) => external.authority(&config.access.catalogue),
        }
    }

    /// Whether its token's scopes reach `app` for a request with this method.
    pub(super) fn reaches(&self, app: &App, method: &str) -> bool {
        let scopes = match self {
            Self::Own(actor) => &actor.auth.terms.scopes,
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
                decide(&Holder::new(&roles).within(&actor.auth.terms.scopes, &app.name))
            }
        }
    }

    pub(super) fn info(&self, app: &App) -> CallerInfo<'_> {
        let actor = match self {
            Self::Own(actor) => actor,
            Self::External(external) => return info_of(&external.profile),
        };
        let principal = &actor.auth.principal;
        let known = principal.disclose_to(Reader::App(&actor.auth.terms));
        CallerInfo {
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
        let identity = self.info(app);
        let known = |text: &str| (!text.is_empty()).then(|| text.to_owned());
        Profile {
            user: identity.user.to_owned(),
            id: identity.id.to_owned(),
            kind: actor.kind(),
            email: known(identity.email),
            name: known(identity.name),
            groups: identity.groups.iter().map(Name::to_string).collect(),
            roles: identity.roles.into_iter().map(str::to_owned).collect(),
            expires_at: actor.auth.expires_at,
        }
    }
}

fn roles_at<'a>(actor: &'a Actor, app: &App) -> Vec<&'a str> {
    let roles = actor.auth.principal.grants.roles_in(&app.project);
    roles.map(RoleName::as_str).collect()
}

fn info_of(profile: &Profile) -> CallerInfo<'_> {
    CallerInfo {
        user: &profile.user,
        id: &profile.id,
        email: profile.email.as_deref().unwrap_or_default(),
        name: profile.name.as_deref().unwrap_or_default(),
        groups: &[],
        roles: profile.roles.iter().map(String::as_str).collect(),
    }
}

impl Gate<'_> {
    /// Finds out who is calling `site`, and sets `ours` if `Authorization` must be kept from it.
    pub(super) async fn identify(
        self,
        site: &Site,
        credentials: &Credentials<'_>,
        ours: &mut bool,
    ) -> Result<GateCaller> {
        let (app, address) = (&*site.app, credentials.sender.address);
        if let Some(token) = credentials.in_header.filter(|_| app.token_header) {
            return Box::pin(self.identify_by_header(app, token, credentials, ours)).await;
        }
        if let Some(bearer) = credentials.bearer
            && let Some(caller) = self.identify_bearer(app, bearer, address, ours).await?
        {
            return Ok(caller);
        }
        if let Some((_, password)) = credentials
            .basic
            .as_ref()
            .filter(|_| credentials.basic_is_ours())
        {
            *ours = true;
            return Box::pin(self.identify_by_basic(app, password.expose())).await;
        }
        if let Some(token) = credentials.in_url
            && let Some(actor) =
                if_authentic(Box::pin(self.identity.authenticator().token(token)).await)?
            && actor.auth.credential == CredentialKind::OneTime
        {
            return Ok(GateCaller::Own(actor));
        }
        let actor = match (credentials.cookie, credentials.certificate) {
            (Some(cookie), _) => self.authenticate_app_cookie(site, cookie).await?,
            (None, Some(certificate)) => {
                self.identity
                    .authenticator()
                    .certificate(certificate)
                    .await?
            }
            (None, None) => {
                return Err(Error::unauthenticated(
                    "there is no credential that this app takes",
                ));
            }
        };
        actor
            .ensure_counts_at_app(app)
            .map(|()| GateCaller::Own(actor))
    }

    /// `Authorization` is then the app's own, unless it too holds a credential of Narthex's.
    async fn identify_by_header(
        self,
        app: &App,
        token: &str,
        credentials: &Credentials<'_>,
        ours: &mut bool,
    ) -> Result<GateCaller> {
        let authenticator = self.identity.authenticator();
        let is_ours = |it| {
            it == token || authenticator.looks_like_our_token(it) || authenticator.is_static_key(it)
        };
        *ours = credentials.basic_is_ours() || credentials.bearer.is_some_and(is_ours);
        let address = credentials.sender.address;
        let caller = self
            .identify_bearer(app, token, address, &mut false)
            .await?;
        caller.ok_or_else(|| {
            Error::unauthenticated("X-Narthex-Token holds no token that this app takes")
        })
    }

    async fn identify_by_basic(self, app: &App, password: &str) -> Result<GateCaller> {
        if SecretKind::claimed_by(password) != Some(SecretKind::ApiToken) {
            return Err(Error::unauthenticated(
                "with HTTP Basic, send an API token as the password",
            ));
        }
        let actor = self.identity.authenticator().token(password).await?;
        actor
            .ensure_counts_at_app(app)
            .map(|()| GateCaller::Own(actor))
    }

    /// A bearer of Narthex's, or of the issuer that the app trusts, settles who is calling, valid
    /// or not. Any other is the app's own affair, and gives `None`.
    async fn identify_bearer(
        self,
        app: &App,
        bearer: &str,
        address: IpAddr,
        ours: &mut bool,
    ) -> Result<Option<GateCaller>> {
        let clock = self.store().platform.clock();
        let trust = app.trust.as_ref().filter(|trust| !trust.checks_nothing());
        let trust = trust.filter(|_| SecretKind::claimed_by(bearer).is_none());
        if let Some(external) = trust.and_then(|trust| trust.recall(bearer, clock)) {
            return Ok(Some(GateCaller::External(external)));
        }
        let refusal = match self.identity.authenticator().token(bearer).await {
            Ok(actor) => {
                *ours = true;
                return actor
                    .ensure_counts_at_app(app)
                    .map(|()| Some(GateCaller::Own(actor)));
            }
            Err(refusal) => refusal,
        };
        let (is_token, is_static) = (
            self.identity.authenticator().looks_like_our_token(bearer),
            self.identity.authenticator().is_static_key(bearer),
        );
        *ours = is_token || is_static;
        if let Some(key) = self
            .identity
            .authenticator()
            .try_static_key(address, bearer)
            .await?
        {
            return Ok(Some(GateCaller::Own(key)));
        }
        if let Some(trust) = trust.filter(|trust| !*ours && trust.is_claimed_by(bearer)) {
            return Ok(Some(GateCaller::External(
                Box::pin(trust.verify(bearer, clock)).await?,
            )));
        }
        if app.allow_raw_keys
            && (!is_token || SecretKind::claimed_by(bearer) == Some(SecretKind::Key))
        {
            *ours = true;
            let sender = Sender::new(address, None);
            let key = Box::pin(self.identity.project_keys().authenticate_raw(
                &sender,
                &app.project,
                bearer,
            ));
            return Ok(Some(GateCaller::Own(key.await?)));
        }
        if is_token { Err(refusal) } else { Ok(None) }
    }

    /// Letting a one-time token pass spends it. It fails if another request was first.
    pub(super) async fn spend_if_one_time(
        self,
        caller: &GateCaller,
        address: IpAddr,
        nonce: Option<&Secret>,
    ) -> Result<()> {
        let GateCaller::Own(actor) = caller else {
            return Ok(());
        };
        let one_time = actor.auth.credential == CredentialKind::OneTime;
        let Some(jti) = actor.session_id().filter(|_| one_time) else {
            return Ok(());
        };
        let caller = Caller::new(actor.clone(), Sender::new(address, None));
        let nonce = nonce.map(|nonce| Digest::of(nonce.expose()));
        if self
            .identity
            .derived_tokens()
            .claim(&caller, jti, nonce)
            .await?
        {
            return Ok(());
        }
        Err(Error::unauthenticated("the one-time token has been used"))
    }
}
