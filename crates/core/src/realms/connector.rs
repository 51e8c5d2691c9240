//! What each kind of realm provides.

use std::pin::Pin;

use narthex_client::{AttributeNames, Code, Email, Name, Secret, Timestamp};
use serde::{Deserialize, Serialize};

use super::{Realm, identities::is_usable_subject};
use crate::{Error, Narthex, Result, once::Once};

pub(super) type Pending<'a, T> = Pin<Box<dyn Future<Output = Result<T, Fault>> + Send + 'a>>;

/// Speaks one protocol to one upstream.
pub(super) trait Connector: Send + Sync {
    /// Reaches the upstream as a sign-in would, and says what it found.
    fn probe<'a>(&'a self, at: At<'a>) -> Pending<'a, String>;

    /// Who the evidence shows someone to be.
    fn verify<'a>(&'a self, at: At<'a>, evidence: Evidence<'a>) -> Pending<'a, Proved>;

    /// Where a browser signs in, unless that is Narthex's own password form.
    fn redirect<'a>(&'a self, _: At<'a>, _: &'a Challenge) -> Pending<'a, Option<String>> {
        Box::pin(async { Ok(None) })
    }

    /// What the upstream now says of a subject, or `None` if it is gone. Only a directory can be
    /// asked without the person.
    fn look_up<'a>(&'a self, _: At<'a>, _subject: &'a str) -> Pending<'a, Option<Asserted>> {
        Box::pin(async { Err(Fault::unsupported()) })
    }

    /// What a SAML identity provider needs to know of Narthex.
    fn own_metadata<'a>(&'a self, _: At<'a>) -> Pending<'a, String> {
        Box::pin(async { Err(Error::not_found("SAML realm").into()) })
    }

    /// A key of `group_map` or `role_map`, spelt as [`Asserted::groups`] would have it.
    fn spell_group(&self, written: &str) -> String {
        written.to_owned()
    }
}

/// Stands in for a connector that could not be made, and says why at each use.
pub(super) struct Unusable(pub(super) String);

impl Unusable {
    fn fail<T>(&self) -> Pending<'_, T> {
        Box::pin(async { Err(self.0.clone().into()) })
    }
}

impl Connector for Unusable {
    fn probe<'a>(&'a self, _: At<'a>) -> Pending<'a, String> {
        self.fail()
    }

    fn verify<'a>(&'a self, _: At<'a>, _: Evidence<'a>) -> Pending<'a, Proved> {
        self.fail()
    }

    fn redirect<'a>(&'a self, _: At<'a>, _: &'a Challenge) -> Pending<'a, Option<String>> {
        self.fail()
    }

    fn look_up<'a>(&'a self, _: At<'a>, _: &'a str) -> Pending<'a, Option<Asserted>> {
        self.fail()
    }

    fn own_metadata<'a>(&'a self, _: At<'a>) -> Pending<'a, String> {
        self.fail()
    }
}

/// On whose behalf a connector works.
#[derive(Clone, Copy)]
pub(super) struct At<'a> {
    pub(super) narthex: &'a Narthex,
    pub(super) realm: &'a Realm,
}

/// The values that tie an upstream's answer to one attempt in one browser.
pub(super) struct Challenge {
    pub(super) state: String,
    pub(super) nonce: String,
    pub(super) code_verifier: String,
    /// Whether the upstream is to ask for credentials though it knows the browser.
    pub(super) again: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Evidence<'a> {
    Password {
        username: &'a Name,
        password: &'a Secret,
    },
    Code {
        code: &'a Secret,
        challenge: &'a Challenge,
    },
    IdToken(&'a Secret),
    SamlResponse {
        response: &'a str,
        state: &'a str,
    },
}

#[derive(Serialize, Deserialize)]
pub(super) struct Proved {
    pub(super) asserted: Asserted,
    /// Set if the evidence could be shown again.
    pub(super) once: Option<Once>,
    /// When the upstream wants the session to end.
    pub(super) until: Option<Timestamp>,
    /// When the person last showed credentials there, if it says.
    pub(super) auth_time: Option<Timestamp>,
}

/// What an upstream says of a person. A name or address that is not valid counts as absent.
#[derive(Serialize, Deserialize)]
pub(super) struct Asserted {
    pub(super) subject: String,
    pub(super) username: Option<String>,
    pub(super) email: Option<Email>,
    pub(super) email_verified: bool,
    pub(super) given_name: Option<Name>,
    pub(super) family_name: Option<Name>,
    pub(super) org_id: Option<Name>,
    pub(super) groups: Vec<String>,
}

/// The attributes that a kind of realm reads, each list in order of preference.
pub(super) struct Attributes<'a> {
    pub(super) subject: Vec<&'a str>,
    pub(super) username: Vec<&'a str>,
    pub(super) email: Vec<&'a str>,
    pub(super) given_name: Vec<&'a str>,
    pub(super) family_name: Vec<&'a str>,
    pub(super) org_id: Vec<&'a str>,
    pub(super) groups: Vec<&'a str>,
}

impl<'a> Attributes<'a> {
    /// These, but for those that the realm names itself.
    pub(super) fn or_chosen(self, chosen: Option<&'a AttributeNames>) -> Self {
        let Some(chosen) = chosen else { return self };
        let pick =
            |name: &'a Option<Name>, usual| name.as_ref().map_or(usual, |n| vec![n.as_str()]);
        Self {
            subject: pick(&chosen.subject, self.subject),
            username: pick(&chosen.username, self.username),
            email: pick(&chosen.email, self.email),
            given_name: pick(&chosen.given_name, self.given_name),
            family_name: pick(&chosen.family_name, self.family_name),
            org_id: pick(&chosen.org_id, self.org_id),
            groups: pick(&chosen.groups, self.groups),
        }
    }

    /// Every name, with or without those for groups.
    pub(super) fn all(self, with_groups: bool) -> Vec<&'a str> {
        let groups = if with_groups { self.groups } else { Vec::new() };
        let names = [self.username, self.given_name, self.family_name].concat();
        [self.subject, names, self.email, self.org_id, groups].concat()
    }

    /// Reads a person through `values`, which gives all the values of one attribute.
    pub(super) fn read(
        &self,
        email_verified: bool,
        values: impl Fn(&str) -> Vec<String>,
    ) -> Result<Asserted, Fault> {
        let all = |names: &[&str]| {
            let mut lists = names.iter().map(|name| values(name));
            lists.find(|list| !list.is_empty()).unwrap_or_default()
        };
        let first = |names: &[&str]| all(names).into_iter().next();
        let name = |names: &[&str]| first(names)?.parse::<Name>().ok();
        let subject = <[String; 1]>::try_from(all(&self.subject)).ok();
        let Some(subject) = subject
            .map(|[one]| one)
            .filter(|subject| is_usable_subject(subject))
        else {
            let names = self.subject.join(" or ");
            let detail = format!("the realm gave no lasting id for you; it must give one {names}");
            return Err(Error::new(Code::Forbidden, detail).into());
        };
        Ok(Asserted {
            subject,
            username: first(&self.username),
            email: first(&self.email).and_then(|email| email.parse().ok()),
            email_verified,
            given_name: name(&self.given_name),
            family_name: name(&self.family_name),
            org_id: name(&self.org_id),
            groups: all(&self.groups),
        })
    }
}

/// Why a connector has no answer.
pub(super) enum Fault {
    /// The upstream failed, or is set up wrong. The cause is for the log.
    Down(String),
    Other(Error),
}

impl Fault {
    /// The evidence is wrong. That counts against the throttle.
    pub(super) fn refused(detail: impl Into<String>) -> Self {
        Error::new(Code::InvalidCredentials, detail).into()
    }

    pub(super) fn unsupported() -> Self {
        let detail = "this realm does not sign people in that way; \
                      a directory takes a password, and a provider a browser or an ID token";
        Error::invalid(detail).into()
    }
}

impl From<String> for Fault {
    fn from(cause: String) -> Self {
        Self::Down(cause)
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::Other(error)
    }
}
