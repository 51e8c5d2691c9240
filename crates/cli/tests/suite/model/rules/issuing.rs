//! How one credential comes from another, and what it inherits: docs/tokens.md and docs/oauth.md.

use super::{
    access::{leave, leave_all},
    *,
};
use crate::model::questions::{Answer, Question, Request};

/// The deployment's `tokens.access_ttl`.
pub(super) const ACCESS_TTL: Seconds = HOUR;
const SESSION_TTL: Seconds = 7 * DAY;

impl World {
    fn issue(&mut self, name: Name, credential: Credential) -> Verdict {
        self.credentials.insert(name, credential);
        Ok(())
    }

    /// A session with an access token and a refresh token.
    fn session(&self, kind: Kind, owner: Name) -> Credential {
        Credential {
            refresh_by: Some(self.now + ACCESS_TTL),
            ..Credential::new(kind, owner, self.now + SESSION_TTL)
        }
    }

    pub(super) fn sign_in(&mut self, name: Name, kind: Kind, new: Name) -> Verdict {
        let user = self.principal(name, |it| {
            it == PrincipalKind::Person || (it == PrincipalKind::SsoPerson && kind == Kind::Cookie)
        })?;
        require(user.active, Why::OwnerInactive)?;
        let mut session = match kind {
            Kind::Opaque => Credential::new(kind, name, self.now + 12 * HOUR),
            Kind::Cookie => Credential::new(kind, name, self.now + SESSION_TTL),
            _ => self.session(kind, name),
        };
        (session.auth_time, session.signed_in_at) = (Some(self.now), Some(self.now));
        session.second_factor = user.has_totp;
        self.issue(new, session)
    }

    pub(super) fn sign_in_with_token(&mut self, by: Name, new: Name) -> Verdict {
        let token = self.credentials[by];
        require(token.kind.is_bearer(), Why::Skipped)?;
        self.principal(token.owner, PrincipalKind::is_user)?;
        require(token.kind == Kind::ApiToken, Why::WrongCredential)?;
        self.caller(by)?;
        let mut session = self.session(Kind::TokenSession, token.owner);
        (session.scopes, session.source) = (token.scopes, Some(by));
        session.second_factor = token.second_factor;
        self.issue(new, session)
    }

    pub(super) fn sign_in_with_cookie(&mut self, by: Name, new: Name) -> Verdict {
        let cookie = self.credentials[by];
        require(cookie.kind == Kind::Cookie, Why::WrongCredential)?;
        self.caller(by)?;
        let session = Credential {
            source: Some(by),
            auth_time: cookie.auth_time,
            signed_in_at: cookie.signed_in_at,
            second_factor: cookie.second_factor,
            ..self.session(Kind::CookieSession, cookie.owner)
        };
        self.issue(new, session)
    }

    pub(super) fn sign_out(&mut self, by: Name) -> Verdict {
        self.at_api(by).or(Err(Why::Skipped))?;
        let credential = self.credential_mut(by);
        credential.revoked = credential.kind.is_session() || credential.kind == Kind::KeySession;
        Ok(())
    }

    pub(super) fn refresh(&mut self, by: Name) -> Verdict {
        require(self.credentials[by].refresh_by.is_some(), Why::Skipped)?;
        let owner = self.lasts(by)?;
        let Credential { kind, acting, .. } = self.credentials[by];
        if kind == Kind::OAuthToken || acting.is_some_and(|it| it.service == "relay") {
            owner.may_have_token_for(self.credentials[by].app())?;
        }
        let is_prolonged = match kind {
            Kind::Extension => false,
            Kind::TokenSession => true,
            _ => owner.kind != PrincipalKind::SsoPerson,
        };
        let now = self.now;
        let session = self.credential_mut(by);
        session.refresh_by = Some(now + ACCESS_TTL);
        if is_prolonged {
            session.expires = now + SESSION_TTL;
        }
        Ok(())
    }

    pub(in crate::model) fn is_recent(&self, session: &Credential) -> bool {
        session
            .auth_time
            .is_some_and(|at| self.now < at + 15 * MINUTE)
    }

    pub(super) fn add_second_factor(&mut self, by: Name) -> Verdict {
        let (user, session) = (self.in_person(by)?.name, self.credentials[by]);
        require(user != "root", Why::Skipped)?;
        require(self.is_recent(&session), Why::NoRecentSignIn)?;
        require(
            session.second_factor || !self.principals[user].has_totp,
            Why::NoSecondFactor,
        )?;
        self.principal_mut(user).has_totp = true;
        self.credential_mut(by).second_factor = true;
        Ok(())
    }

    pub(super) fn add_api_token(
        &mut self,
        by: Name,
        name: Name,
        scopes: List,
        hours: Option<u32>,
        new: Name,
    ) -> Verdict {
        self.principal(name, PrincipalKind::is_user)?;
        let (caller, used) = (self.at_api(by)?, self.credentials[by]);
        require(used.kind != Kind::Extension, Why::WrongCredential)?;
        let expires = hours.map_or(NEVER, |hours| self.now + hours * HOUR);
        let mut token = Credential::new(Kind::ApiToken, name, expires);
        (token.scopes, token.second_factor) = (scopes, used.second_factor);
        if caller.name != name {
            caller.may_manage(name)?;
        } else if let Some(parent) = self.api_token_behind(by) {
            require(leave_all(used.scopes, scopes), Why::BeyondScopes)?;
            require(
                expires <= self.credentials[parent].expires,
                Why::BeyondLifetime,
            )?;
            token.source = Some(parent);
        }
        self.issue(new, token)
    }

    /// The API token that a credential is, or was signed in with.
    pub(super) fn api_token_behind(&self, name: Name) -> Option<Name> {
        match self.credentials[name].kind {
            Kind::ApiToken => Some(name),
            Kind::TokenSession => self.credentials[name].source,
            _ => None,
        }
    }

    /// Of an API token or a session.
    pub(super) fn revoke(&mut self, by: Name, name: Name) -> Verdict {
        let credential = self.credential(name)?;
        let is_token = credential.kind == Kind::ApiToken;
        require(is_token || credential.kind.is_session(), Why::Skipped)?;
        self.lasts(name).or(Err(Why::Skipped))?;
        let caller = self.at_api(by)?;
        let permission = if is_token {
            "narthex.users:write"
        } else {
            "narthex.sessions:write"
        };
        if caller.name == credential.owner {
            require(leave(caller.scopes, permission), Why::BeyondScopes)?;
        } else if is_token {
            caller.may_manage(credential.owner)?;
        } else {
            caller.needs(permission, Scope::Global)?;
        }
        self.credential_mut(name).revoked = true;
        Ok(())
    }

    pub(super) fn add_one_time_token(&mut self, by: Name, scopes: List, new: Name) -> Verdict {
        let caller = self.at_api(by)?;
        require(leave_all(caller.scopes, scopes), Why::BeyondScopes)?;
        let mut token = Credential::new(Kind::OneTime, caller.name, self.now + 30);
        (token.scopes, token.source) = (scopes, Some(by));
        token.second_factor = caller.second_factor;
        self.issue(new, token)
    }

    pub(super) fn spend(&mut self, by: Name, app: App) -> Verdict {
        require(self.credentials[by].kind == Kind::OneTime, Why::Skipped)?;
        let is_public = app == App::Wiki && self.is_public_here(Door::Wiki, false);
        require(!self.is_open(app) && !is_public, Why::Skipped)?;
        self.at_app(by, app)?;
        let answer = self.answer(by, Question::Gate(Request::to_read(app)));
        require(answer != Answer::No, Why::Forbidden)?;
        self.credential_mut(by).revoked = true;
        Ok(())
    }

    pub(super) fn extend(&mut self, by: Name, subject: Name, scopes: List, new: Name) -> Verdict {
        require(self.credential(subject)?.kind.is_bearer(), Why::Skipped)?;
        let service = self.at_api(by)?;
        let token = Some(self.api_token_behind(by).ok_or(Why::WrongCredential)?);
        require(
            service.kind == PrincipalKind::ServiceAccount,
            Why::Forbidden,
        )?;
        require(leave_all(service.scopes, scopes), Why::BeyondScopes)?;
        let service = service.name;
        let extension = self.extension(subject, Acting { service, token }, scopes)?;
        self.issue(new, extension)
    }

    pub(super) fn exchange(
        &mut self,
        by: Name,
        app: Option<App>,
        scopes: List,
        new: Name,
    ) -> Verdict {
        require(self.credentials[by].kind.is_bearer(), Why::Skipped)?;
        let (service, token) = ("relay", None);
        let mut extension = self.extension(by, Acting { service, token }, scopes)?;
        extension.audience = app;
        self.owner_of(&extension)?.may_have_token_for(app)?;
        self.issue(new, extension)
    }

    fn extension(&self, subject: Name, acting: Acting, scopes: List) -> Verdict<Credential> {
        self.is_listed(acting.service, scopes)?;
        let user = self.at_api(subject)?;
        require(user.kind.is_user(), Why::WrongCredential)?;
        require(leave_all(user.scopes, scopes), Why::BeyondScopes)?;
        let is_extension = |name: &Name| self.credentials[name].kind == Kind::Extension;
        let earlier = Some(subject).filter(is_extension);
        let next = |name: &Name| self.credentials[name].source.filter(is_extension);
        require(
            std::iter::successors(earlier, next).count() < 4,
            Why::Forbidden,
        )?;
        Ok(Credential {
            scopes,
            source: earlier.or(self.api_token_behind(subject)),
            acting: Some(acting),
            second_factor: user.second_factor,
            expires: self.now + EXTENSION_TTL,
            ..self.session(Kind::Extension, user.name)
        })
    }

    pub(super) fn authorize(
        &mut self,
        by: Name,
        flow: Flow,
        app: Option<App>,
        scopes: List,
        new: Name,
    ) -> Verdict {
        require(
            flow == Flow::Device || self.credentials[by].kind == Kind::Cookie,
            Why::Skipped,
        )?;
        let person = self.in_person(by)?;
        let asked = self
            .session(Kind::OAuthToken, person.name)
            .asked_for(app, scopes);
        self.is_within_networks(Door::Web)?;
        person.may_use_web()?;
        person.may_have_token_for(asked.app())?;
        let mut token = Credential {
            source: (flow == Flow::Code).then_some(by),
            signed_in_at: self.credentials[by].signed_in_at,
            second_factor: person.second_factor,
            ..asked
        };
        if person.kind == PrincipalKind::SsoPerson {
            token.expires = self.credentials[by].auth_time.unwrap() + SESSION_TTL;
        }
        self.issue(new, token)
    }

    pub(super) fn take(&mut self, by: Name, kind: Kind, new: Name) -> Verdict {
        let from = self.credentials[by];
        let came_with_it = match kind {
            Kind::IdToken => from.kind == Kind::OAuthToken,
            _ => from.refresh_by.is_some(),
        };
        require(came_with_it, Why::Skipped)?;
        self.issue(new, Credential::new(kind, from.owner, NEVER))
    }

    pub(super) fn issue_external_jwt(&mut self, role: Name, new: Name) {
        self.add_principal(
            new,
            PrincipalKind::External,
            Some((role, App::Vault.project())),
        );
        let mut jwt = Credential::new(Kind::ExternalJwt, new, self.now + DAY);
        jwt.audience = Some(App::Vault);
        self.credentials.insert(new, jwt);
    }
}
