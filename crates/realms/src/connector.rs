//! What each kind of realm provides.

use std::pin::Pin;

use narthex_client::{AttributeNames, Code, Email, Name, Secret, Timestamp};
use narthex_identity::{Identity, users::identities::is_usable_subject};
use narthex_store::{Error, Result, replay::SingleUse};
use serde::{Deserialize, Serialize};

use crate::Realm;

pub(crate) type ConnectorFuture<'a, T> =
    Pin<Box<dyn Future<Output = Result<T, ConnectorError>> + Send + 'a>>;

/// Speaks one protocol to one upstream.
pub(crate) trait Connector: Send + Sync {
    /// Reaches the upstream as a sign-in would, and says what it found.
    fn probe<'a>(&'a self, cx: Context<'a>) -> ConnectorFuture<'a, String>;

    /// Who the evidence shows someone to be.
    fn verify<'a>(
        &'a self,
        cx: Context<'a>,
        evidence: Evidence<'a>,
    ) -> ConnectorFuture<'a, UpstreamSignIn>;

    /// Where a browser signs in, unless that is Narthex's own password form.
    fn redirect<'a>(
        &'a self,
        _: Context<'a>,
        _: &'a Challenge,
    ) -> ConnectorFuture<'a, Option<String>> {
        Box::pin(async { Ok(None) })
    }

    /// What the upstream now says of a subject, or `None` if it is gone. Only a directory can be
    /// asked without the person.
    fn look_up<'a>(
        &'a self,
        _: Context<'a>,
        _subject: &'a str,
    ) -> ConnectorFuture<'a, Option<UpstreamProfile>> {
        Box::pin(async { Err(ConnectorError::unsupported()) })
    }

    /// What a SAML identity provider needs to know of Narthex.
    fn own_metadata<'a>(&'a self, _: Context<'a>) -> ConnectorFuture<'a, String> {
        Box::pin(async { Err(Error::not_found("SAML realm").into()) })
    }

    /// A key of `group_map` or `role_map`, spelt as [`UpstreamProfile::groups`] would have it.
    fn normalise_group(&self, written: &str) -> String {
        written.to_owned()
    }
}

/// Stands in for a connector that could not be made, and says why at each use.
pub(crate) struct Unusable(pub(super) String);

impl Unusable {
    fn fail<T>(&self) -> ConnectorFuture<'_, T> {
        Box::pin(async { Err(self.0.clone().into()) })
    }
}

impl Connector for Unusable {
    fn probe<'a>(&'a self, _: Context<'a>) -> ConnectorFuture<'a, String> {
        self.fail()
    }

    fn verify<'a>(
        &'a self,
        _: Context<'a>,
        _: Evidence<'a>,
    ) -> ConnectorFuture<'a, UpstreamSignIn> {
        self.fail()
    }

    fn redirect<'a>(
        &'a self,
        _: Context<'a>,
        _: &'a Challenge,
    ) -> ConnectorFuture<'a, Option<String>> {
        self.fail()
    }

    fn look_up<'a>(
        &'a self,
        _: Context<'a>,
        _: &'a str,
    ) -> ConnectorFuture<'a, Option<UpstreamProfile>> {
        self.fail()
    }

    fn own_metadata<'a>(&'a self, _: Context<'a>) -> ConnectorFuture<'a, String> {
        self.fail()
    }
}

/// On whose behalf a connector works.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub(super) identity: &'a Identity,
    pub(super) realm: &'a Realm,
}

/// The values that tie an upstream's answer to one attempt in one browser.
pub(crate) struct Challenge {
    pub(super) state: String,
    pub(super) nonce: String,
    pub(super) code_verifier: String,
    /// Whether the upstream is to ask for credentials though it knows the browser.
    pub(super) again: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum Evidence<'a> {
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
pub(crate) struct UpstreamSignIn {
    #[serde(rename = "asserted")]
    pub(super) profile: UpstreamProfile,
    /// Set if the evidence could be shown again.
    pub(super) once: Option<SingleUse>,
    /// When the upstream wants the session to end.
    pub(super) until: Option<Timestamp>,
    /// When the person last showed credentials there, if it says.
    pub(super) auth_time: Option<Timestamp>,
    /// Whether it names a way of signing in that the realm trusts for two factors.
    #[serde(default)]
    pub(super) two_factor: bool,
}

/// What an upstream says of a person. A name or address that is not valid counts as absent.
#[derive(Serialize, Deserialize)]
pub(crate) struct UpstreamProfile {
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
pub(crate) struct Attributes<'a> {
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
    ) -> Result<UpstreamProfile, ConnectorError> {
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
        Ok(UpstreamProfile {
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
pub(crate) enum ConnectorError {
    /// The upstream failed, or is set up wrong. The cause is for the log.
    Down(String),
    Other(Error),
}

impl ConnectorError {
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

impl From<String> for ConnectorError {
    fn from(cause: String) -> Self {
        Self::Down(cause)
    }
}

impl From<Error> for ConnectorError {
    fn from(error: Error) -> Self {
        Self::Other(error)
    }
}
