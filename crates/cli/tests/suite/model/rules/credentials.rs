//! How long a credential works, and where: docs/tokens.md.

use super::{access::leave_all, *};

impl World {
    /// Whether a credential has not ended. Its access token may have.
    pub(super) fn lasts(&self, name: Name) -> Verdict<Caller<'_>> {
        let credential = self.credential(name)?;
        let owner = self.owner_of(&credential)?;
        require(!credential.revoked, Why::Revoked)?;
        require(self.now < credential.expires, Why::Expired)?;
        let limit = credential.signed_in_at.zip(self.config.max_lifetime);
        require(
            limit.is_none_or(|(start, most)| self.now < start + most),
            Why::PastLifetime,
        )?;
        if let Some(source) = credential.source {
            self.lasts(source).or(Err(Why::SourceEnded))?;
        }
        if let Some(Acting { service, token }) = credential.acting {
            if let Some(token) = token {
                // Only a revocation has a reason of its own, so that no history gets by with an expiry.
                self.lasts(token).map_err(|why| match why {
                    Why::Revoked => Why::ServiceTokenRevoked,
                    _ => Why::SourceEnded,
                })?;
            }
            self.is_listed(service, credential.scopes)?;
        }
        if credential.kind == Kind::OAuthToken {
            owner.may_use_web()?;
        }
        Ok(owner)
    }

    pub(super) fn is_listed(&self, service: Name, scopes: List) -> Verdict {
        let list = self.config.extension.get(service);
        let list = list.ok_or(Why::ServiceNotListed)?;
        require(leave_all(list, scopes), Why::ServiceListTooNarrow)
    }

    /// Who shows a credential, if it works now.
    pub(in crate::model) fn caller(&self, name: Name) -> Verdict<Caller<'_>> {
        let caller = self.lasts(name)?;
        let Credential {
            refresh_by, acting, ..
        } = self.credentials[name];
        if acting.is_some_and(|it| it.service == "relay") {
            caller.has_factors_for(None)?;
        }
        require(self.now < refresh_by.unwrap_or(NEVER), Why::NeedsRefresh)?;
        Ok(caller)
    }

    pub(in crate::model) fn at_api(&self, name: Name) -> Verdict<Caller<'_>> {
        let credential = self.credential(name)?;
        let counts = match credential.kind {
            Kind::Nothing | Kind::RefreshToken | Kind::IdToken => false,
            Kind::OneTime | Kind::OAuthToken => false,
            _ => credential.audience.is_none(),
        };
        require(counts, Why::WrongCredential)?;
        self.caller(name)
    }

    pub(in crate::model) fn at_app(&self, name: Name, app: App) -> Verdict<Caller<'_>> {
        let credential = self.credential(name)?;
        let counts = match credential.kind {
            Kind::Nothing | Kind::RefreshToken | Kind::IdToken => false,
            Kind::OAuthToken | Kind::ClientToken => credential.app() == Some(app),
            _ => credential.audience.is_none_or(|only| only == app),
        };
        require(counts, Why::WrongCredential)?;
        self.caller(name)
    }

    /// For one's own account and for consent, only a person's sign-in counts.
    pub(super) fn in_person(&self, name: Name) -> Verdict<Caller<'_>> {
        require(
            self.credential(name)?.kind.is_sign_in(),
            Why::WrongCredential,
        )?;
        self.caller(name)
    }

    pub(super) fn end_sessions(&mut self, user: Name) {
        for credential in self.credentials.values_mut() {
            credential.revoked |= credential.owner == user && credential.kind != Kind::ApiToken;
        }
    }

    pub(super) fn end_extensions_by(&mut self, service: Name) {
        for credential in self.credentials.values_mut() {
            credential.revoked |= credential.acting.is_some_and(|it| it.service == service);
        }
    }
}

impl Caller<'_> {
    /// The client `web` has `require = "wiki:read"`.
    pub(super) fn may_use_web(&self) -> Verdict {
        let by_allow = self
            .is_admitted(Door::Wiki)
            .or(Err(Why::ClientRequiresMore))?;
        let is_granted = by_allow || self.is_granted("wiki:read", App::Wiki.project());
        require(is_granted, Why::ClientRequiresMore).and(self.may_enter(Door::Web))
    }
}

impl Kind {
    pub(in crate::model) fn is_sign_in(self) -> bool {
        matches!(
            self,
            Self::Jwt | Self::Opaque | Self::Cookie | Self::CookieSession
        )
    }

    pub(in crate::model) fn is_bearer(self) -> bool {
        !matches!(self, Self::Nothing | Self::Cookie | Self::Certificate)
    }

    /// Whether it is one of a user's sessions, which are listed and can be ended.
    pub(super) fn is_session(self) -> bool {
        self.is_sign_in()
            || matches!(
                self,
                Self::TokenSession | Self::Extension | Self::OAuthToken
            )
    }
}
