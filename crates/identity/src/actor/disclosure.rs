//! What each reader may know of a caller. Every header, token and reply to an app takes it from here.

use narthex_client::{Email, Name, User};

use super::{Terms, principal::Principal};
use crate::tokens::scope::OAuthScope;

/// Who is being told.
#[derive(Clone, Copy)]
pub enum Reader<'a> {
    /// An app, by the gate, a guard or introspection, about a credential with these terms.
    App(&'a Terms),
    /// Whoever holds or is shown an access token with these terms.
    Token(&'a Terms),
    /// An OAuth client, by an ID token or userinfo.
    Client {
        scope: &'a OAuthScope,
        unverified_email: bool,
    },
}

/// A caller, as far as one reader may know it. Its id is never withheld.
#[derive(Clone, Copy)]
pub struct Disclosure<'a> {
    principal: &'a Principal,
    profile: bool,
    email: bool,
    unverified_email: bool,
    groups: bool,
    roles: bool,
}

impl Principal {
    #[inline]
    pub fn disclose_to(&self, reader: Reader<'_>) -> Disclosure<'_> {
        let nothing = Disclosure {
            principal: self,
            profile: false,
            email: false,
            unverified_email: false,
            groups: false,
            roles: false,
        };
        // A reader could not narrow what a group's or a role's name gives, so a narrowed token has neither.
        let is_whole = |terms: &Terms| !terms.scopes.is_narrowed();
        match reader {
            Reader::App(terms) => {
                let whole = is_whole(terms);
                Disclosure {
                    profile: true,
                    email: true,
                    groups: whole,
                    roles: whole,
                    ..nothing
                }
            }
            // A client can read its tokens, so they tell it no more of a person than it was granted.
            Reader::Token(terms) => Disclosure {
                profile: (terms.delegation.as_ref())
                    .is_none_or(|given| given.scope.has("profile") || !terms.acting.is_empty()),
                roles: is_whole(terms),
                ..nothing
            },
            Reader::Client {
                scope,
                unverified_email,
            } => Disclosure {
                profile: scope.has("profile"),
                email: scope.has("email"),
                unverified_email,
                groups: scope.has("groups"),
                ..nothing
            },
        }
    }
}

impl<'a> Disclosure<'a> {
    pub fn username(self) -> Option<&'a str> {
        self.profile.then(|| self.principal.names.name())
    }

    pub fn full_name(self) -> Option<&'a str> {
        Some(self.principal.names.full()).filter(|name| self.profile && !name.is_empty())
    }

    /// For its names, its organisation and its flags. Its address is told by [`Self::email`] alone.
    pub fn profile(self) -> Option<&'a User> {
        self.principal.user().filter(|_| self.profile)
    }

    /// The address, and whether it is verified. Apps tell accounts apart by it, and few look at the
    /// flag, so one that anyone could have typed is withheld.
    pub fn email(self) -> Option<(&'a str, bool)> {
        match self.principal.names.verified_email() {
            _ if !self.email => None,
            "" if self.unverified_email => {
                let typed = self.principal.user()?.email.as_ref();
                typed.map(|email| (Email::as_str(email), false))
            }
            "" => None,
            verified => Some((verified, true)),
        }
    }

    pub fn groups(self) -> Option<&'a [Name]> {
        self.groups.then_some(&self.principal.groups)
    }

    pub fn shows_roles(self) -> bool {
        self.roles
    }
}
