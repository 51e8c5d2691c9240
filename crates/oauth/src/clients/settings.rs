//! The rules for a client that an admin describes, in the config or by the API.

use narthex_client::{ClientId, ClientSettings, ClientSource, GrantType, Secret};
use narthex_identity::{
    admission::Admission,
    apps::{Appearance, is_web_url},
    config::AccessConfig,
    tokens::scope::OAuthScope,
};
use narthex_policy::{Invalid, RoleName};
use narthex_store::{Error, secrets::Digest};

use super::{redirect, row::ClientRow};

const SECRET_CHARS: std::ops::RangeInclusive<usize> = 32..=1024;

impl ClientRow {
    pub fn built_in() -> Result<Self, Invalid> {
        Ok(Self {
            name: "The narthex command".to_owned(),
            grant_types: vec![GrantType::DeviceCode],
            ..Self::new(ClientId::CLI.parse()?, ClientSource::BuiltIn)
        })
    }

    /// A client with the default settings. `audiences` are those of the JWTs of sign-ins.
    pub fn by_admin(
        id: ClientId,
        source: ClientSource,
        audiences: &[String],
    ) -> Result<Self, String> {
        // Its id is the `aud` of its ID tokens, which no service must take for its own.
        if id.is_url()
            || id.as_str() == ClientId::CLI
            || audiences.iter().any(|aud| aud == id.as_str())
        {
            return Err(format!(
                "a client's id is no URL, and neither `{}` nor one of `tokens.audience`",
                ClientId::CLI
            ));
        }
        Ok(Self {
            pkce: false,
            ..Self::new(id, source)
        })
    }

    /// It is too long to guess, so a fast hash will do.
    pub fn set_secret(&mut self, secret: &Secret) -> Result<(), String> {
        if !SECRET_CHARS.contains(&secret.expose().chars().count())
            || secret.expose().contains(char::is_control)
        {
            return Err("a client's secret has 32 to 1,024 characters, on one line".to_owned());
        }
        self.secret_hash = Some(Digest::of(secret.expose()));
        Ok(())
    }

    /// Takes over the settings that are given, but for the secret, and checks the outcome.
    pub fn apply(
        &mut self,
        mut settings: ClientSettings,
        roles: &[RoleName],
        access: &AccessConfig,
    ) -> Result<(), String> {
        self.fill_from_preset(&mut settings)?;
        self.options.apply(&settings, access)?;
        if settings
            .public
            .is_some_and(|public| public != self.is_public())
        {
            return Err(
                "public: a client is public just if it has no secret and no keys".to_owned(),
            );
        }
        self.pkce = settings.pkce.unwrap_or(self.pkce || self.is_public());
        self.apply_admission(&settings)
            .map_err(|why| why.to_string())?;
        if settings.client_id.is_some_and(|id| id != self.public_id) {
            return Err(format!(
                "client_id: expected `{}`, which cannot be changed",
                self.public_id
            ));
        }
        if let Some(name) = settings.name {
            self.name = name.to_string();
        }
        for (key, given, own) in [
            (
                "redirect_uris",
                settings.redirect_uris,
                &mut self.redirect_uris,
            ),
            (
                "post_logout_redirect_uris",
                settings.post_logout_redirect_uris,
                &mut self.post_logout_redirect_uris,
            ),
        ] {
            if let Some(uris) = given {
                redirect::check_all(&uris, own).map_err(|why| format!("{key}: {why}"))?;
                *own = uris;
            }
        }
        if let Some(wanted) = settings.grant_types {
            self.grant_types = GrantType::ALL
                .iter()
                .copied()
                .filter(|grant| wanted.contains(grant))
                .collect();
        }
        if let Some(words) = settings.scopes {
            let scope =
                OAuthScope::of_words(words.iter().flat_map(|word| word.split_ascii_whitespace()));
            let scope = scope.map_err(|why| format!("scopes: {why}"))?;
            self.ceiling = (!scope.is_empty()).then_some(scope);
        }
        if let Some(required) = settings.require {
            let checked = required
                .iter()
                .try_for_each(|permission| access.catalogue.check_permission(permission));
            checked.map_err(|why| format!("require: {why}"))?;
            self.requirement = required;
        }
        self.asks_consent = settings.asks_consent.unwrap_or(self.asks_consent);
        self.unverified_email = settings.unverified_email.unwrap_or(self.unverified_email);
        self.id_token_algorithm = settings
            .id_token_algorithm
            .unwrap_or(self.id_token_algorithm);
        self.contradiction(roles, access)
            .map_or(Ok(()), |why| Err(why.to_owned()))
    }

    /// Who may sign in to it, and how the front page shows it.
    fn apply_admission(&mut self, settings: &ClientSettings) -> Result<(), Error> {
        fn patched<T: Clone>(given: &Option<Option<T>>, old: Option<T>) -> Option<T> {
            given.clone().unwrap_or(old)
        }
        let old = self.admission.clone();
        self.admission = Admission::new(
            patched(&settings.allow, old.allow.map(Into::into)).as_ref(),
            settings.two_factor.unwrap_or(old.two_factor),
            patched(&settings.networks, old.networks).as_deref(),
            &[],
        )?;
        let (title, icon) = (
            patched(&settings.title, self.title.take()),
            patched(&settings.icon, self.icon.take()),
        );
        Appearance {
            title: self.title,
            icon: self.icon,
        } = Appearance::new(title, icon)?;
        self.url = patched(&settings.url, self.url.take());
        match self.url.as_deref().is_none_or(is_web_url) {
            true => Ok(()),
            false => Err(Error::invalid(
                "url: expected the http or https URL at which people open it",
            )),
        }
    }

    /// What it was stored with, and would now be refused.
    pub(crate) fn warnings(&self) -> Vec<String> {
        let uris = self
            .redirect_uris
            .iter()
            .chain(&self.post_logout_redirect_uris);
        uris.filter_map(|uri| redirect::check(uri).err()).collect()
    }

    /// The most that it may get by token exchange. `[extension]` names service accounts too, so it
    /// speaks only of the config's own clients.
    pub(crate) fn extension_limit(&self, access: &AccessConfig) -> Option<OAuthScope> {
        let name = self.public_id.as_str().to_ascii_lowercase();
        let listed = access
            .extension
            .get(&name)
            .filter(|_| self.source == ClientSource::Config);
        let limit = listed.or(self.ceiling.as_ref().map(|most| &most.tokens));
        limit
            .cloned()
            .map(OAuthScope::from)
            .filter(|limit| !limit.is_empty() && !limit.has_all())
    }

    fn contradiction(&self, roles: &[RoleName], access: &AccessConfig) -> Option<&'static str> {
        let exchanges = self.may_use(GrantType::TokenExchange);
        let needs_secret = exchanges
            || self.may_use(GrantType::ClientCredentials)
            || !self.pkce
            || !roles.is_empty();
        if needs_secret && self.is_public() {
            Some(
                "`client_credentials`, token exchange, `roles` and `pkce = false` take a client with a secret",
            )
        } else if self.may_use(GrantType::AuthorizationCode) && self.redirect_uris.is_empty() {
            Some("`authorization_code` takes `redirect_uris`; give some, or other `grant_types`")
        } else if exchanges && self.extension_limit(access).is_none() {
            Some("token exchange takes `scopes` that name paths, and never `all`")
        } else {
            None
        }
    }
}
