//! Whether a signed assertion is for us, now, and what it says (SAML 2.0 Profiles, section 4.1.4).

use std::{collections::HashMap, time::Duration};

use narthex_client::Timestamp;
use narthex_store::{replay::SingleUse, secrets::Digest};

use super::xml::{ASSERTION, Element};
use crate::{
    Realm,
    connector::{Attributes, ConnectorError, UpstreamSignIn},
};

const SKEW: Duration = Duration::from_secs(60);
const BEARER: &str = "urn:oasis:names:tc:SAML:2.0:cm:bearer";
const FORMAT: &str = "urn:oasis:names:tc:SAML:2.0:nameid-format:";
/// The attribute in which Entra ID and AD FS say what OpenID Connect's `amr` would.
const METHODS: &str = "http://schemas.microsoft.com/claims/authnmethodsreferences";
/// The names under which the NameID stands among the attributes.
const NAME_ID: &str = "NameID";
const PERSISTENT_NAME_ID: &str = "persistent NameID";

pub(super) struct Expected<'a> {
    pub(super) issuer: &'a str,
    pub(super) audience: String,
    pub(super) recipient: String,
    pub(super) request_id: String,
    pub(super) now: Timestamp,
}

pub(super) struct Statement {
    attributes: HashMap<String, Vec<String>>,
    once: SingleUse,
    session_end: Option<Timestamp>,
    auth_time: Option<Timestamp>,
    /// Its `AuthnContextClassRef`.
    context_class: Option<String>,
}

pub(super) fn check(assertion: Element<'_>, expected: &Expected<'_>) -> Result<Statement, String> {
    if assertion.one(ASSERTION, "Issuer")?.text() != expected.issuer {
        return Err("its assertion has another issuer".to_owned());
    }
    check_conditions(assertion.one(ASSERTION, "Conditions")?, expected)?;
    let subject = assertion.one(ASSERTION, "Subject")?;
    let confirmations = subject.all(ASSERTION, "SubjectConfirmation");
    let mut bearers = confirmations.filter(|it| it.attribute("Method") == Some(BEARER));
    let bearer = bearers.next().ok_or("its assertion is not for a bearer")?;
    let end = check_bearer(bearer.one(ASSERTION, "SubjectConfirmationData")?, expected)?;

    let sign_in = assertion.all(ASSERTION, "AuthnStatement").next();
    let sign_in = sign_in.ok_or("its assertion tells of no sign-in")?;
    let session_end = sign_in.time("SessionNotOnOrAfter")?;
    if session_end.is_some_and(|end| end <= expected.now) {
        return Err("the session at the identity provider has ended".to_owned());
    }
    let id = assertion.attribute("ID").ok_or("its assertion has no ID")?;
    Ok(Statement {
        attributes: attributes(assertion, subject.optional(ASSERTION, NAME_ID)?),
        once: SingleUse {
            digest: Digest::of(format!("{} {id}", expected.issuer)),
            expires_at: end + SKEW,
        },
        session_end,
        auth_time: sign_in.time("AuthnInstant")?,
        context_class: sign_in
            .all(ASSERTION, "AuthnContext")
            .flat_map(|it| it.all(ASSERTION, "AuthnContextClassRef"))
            .map(Element::text)
            .next(),
    })
}

fn check_conditions(conditions: Element<'_>, expected: &Expected<'_>) -> Result<(), String> {
    check_times(conditions, expected.now)?;
    let understood = ["AudienceRestriction", "OneTimeUse", "ProxyRestriction"];
    if !conditions
        .children()
        .all(|it| understood.contains(&it.name()))
    {
        return Err("its assertion has a condition that Narthex does not know".to_owned());
    }
    let mut restrictions = conditions.all(ASSERTION, "AudienceRestriction").peekable();
    let names_us = |it: Element<'_>| {
        it.all(ASSERTION, "Audience")
            .any(|one| one.text() == expected.audience)
    };
    if restrictions.peek().is_none() || !restrictions.all(names_us) {
        return Err(format!(
            "its assertion is not for the audience {}",
            expected.audience
        ));
    }
    Ok(())
}

/// Until when it may be shown.
fn check_bearer(data: Element<'_>, expected: &Expected<'_>) -> Result<Timestamp, String> {
    if data.attribute("Recipient") != Some(&expected.recipient) {
        return Err(format!(
            "its assertion is not for the recipient {}",
            expected.recipient
        ));
    }
    if data.attribute("InResponseTo") != Some(&expected.request_id) {
        return Err("its assertion answers another request, or none".to_owned());
    }
    let end = check_times(data, expected.now)?;
    end.ok_or_else(|| "its assertion never expires".to_owned())
}

fn check_times(element: Element<'_>, now: Timestamp) -> Result<Option<Timestamp>, String> {
    match (element.time("NotBefore")?, element.time("NotOnOrAfter")?) {
        (Some(start), _) if now + SKEW < start => Err("its assertion is not valid yet".to_owned()),
        (_, Some(end)) if now - SKEW >= end => Err("its assertion has expired".to_owned()),
        (_, end) => Ok(end),
    }
}

fn attributes(
    assertion: Element<'_>,
    name_id: Option<Element<'_>>,
) -> HashMap<String, Vec<String>> {
    let mut all = HashMap::<_, Vec<_>>::new();
    let statements = assertion.all(ASSERTION, "AttributeStatement");
    for attribute in statements.flat_map(|statement| statement.all(ASSERTION, "Attribute")) {
        let values = attribute
            .all(ASSERTION, "AttributeValue")
            .map(Element::text);
        let name = attribute.attribute("Name").unwrap_or_default();
        all.entry(name.to_owned())
            .or_default()
            .extend(values.filter(|value| !value.is_empty()));
    }
    let format = name_id.and_then(|it| it.attribute("Format")?.strip_prefix(FORMAT));
    let text = |counts: bool| {
        name_id
            .filter(|_| counts)
            .map(Element::text)
            .into_iter()
            .collect()
    };
    all.insert(NAME_ID.to_owned(), text(format != Some("transient")));
    all.insert(
        PERSISTENT_NAME_ID.to_owned(),
        text(format == Some("persistent")),
    );
    all
}

impl Statement {
    pub(super) fn person(self, realm: &Realm) -> Result<UpstreamSignIn, ConnectorError> {
        let usual = Attributes {
            subject: vec![
                "eduPersonTargetedID",
                "urn:oid:1.3.6.1.4.1.5923.1.1.1.10",
                PERSISTENT_NAME_ID,
            ],
            username: vec!["uid", "urn:oid:0.9.2342.19200300.100.1.1"],
            email: vec!["mail", "urn:oid:0.9.2342.19200300.100.1.3"],
            given_name: vec!["gn", "givenName", "urn:oid:2.5.4.42"],
            family_name: vec!["sn", "urn:oid:2.5.4.4"],
            org_id: vec!["schacHomeOrganization", "urn:oid:1.3.6.1.4.1.25178.1.2.9"],
            groups: vec!["isMemberOf", "urn:oid:1.3.6.1.4.1.5923.1.5.1.1", "groups"],
        };
        let names = usual.or_chosen(realm.settings.attributes.as_ref());
        let values = |name: &str| self.attributes.get(name).cloned().unwrap_or_default();
        Ok(UpstreamSignIn {
            profile: names.read(realm.settings.trust_email == Some(true), values)?,
            once: Some(self.once),
            until: self.session_end,
            auth_time: self.auth_time,
            two_factor: realm
                .trusts_as_two_factors(&values(METHODS), self.context_class.as_deref()),
        })
    }
}
