//! What a provider says of a person.

use jsonwebtoken::{dangerous::insecure_decode_claims, decode_header};
use narthex_client::{Code, Timestamp};
use narthex_guard::internal::find_claim;
use narthex_store::Error;
use serde::Deserialize;
use serde_json::{Map, Value};

use crate::{
    Realm,
    connector::{Attributes, ConnectorError, UpstreamProfile},
};

#[derive(Deserialize)]
pub(super) struct Claims(Map<String, Value>);

impl Claims {
    /// The claims of a JWT that has been verified, unless it says that it is an access token
    /// (RFC 9068) or a logout token, which can have the same issuer and audience.
    pub(super) fn of_id_token(token: &str) -> Option<Self> {
        let (header, claims): (_, Self) = (
            decode_header(token).ok()?,
            insecure_decode_claims(token).ok()?,
        );
        let is_id_token = header
            .typ
            .is_none_or(|kind| kind.eq_ignore_ascii_case("JWT"))
            && claims.text("typ").is_none_or(|kind| kind == "ID")
            && !claims.0.contains_key("events");
        is_id_token.then_some(claims)
    }

    pub(super) fn text(&self, name: &str) -> Option<&str> {
        self.0.get(name)?.as_str()
    }

    pub(super) fn time(&self, name: &str) -> Option<Timestamp> {
        Some(Timestamp::from_seconds(self.0.get(name)?.as_f64()? as i64))
    }

    pub(super) fn are_authorized_for(&self, client_id: &str) -> bool {
        match self.text("azp") {
            Some(party) => party == client_id,
            None => self.values("aud") == [client_id],
        }
    }

    /// Whether userinfo could add a claim that the realm reads.
    pub(super) fn need_userinfo(&self, realm: &Realm) -> bool {
        let read = attributes(realm).all(realm.maps_groups());
        let required = realm
            .settings
            .required_claims
            .iter()
            .flat_map(|claims| claims.keys());
        let mut wanted = read
            .into_iter()
            .chain(["email_verified"])
            .chain(required.map(String::as_str));
        wanted.any(|name| find_claim(&self.0, name).is_none())
    }

    /// Adds those of userinfo's claims that are missing (OpenID Connect Core 1.0, section 5.3.2).
    pub(super) fn complete(&mut self, mut more: Self) -> Result<(), ConnectorError> {
        if more.text("sub") != self.text("sub") {
            return Err(ConnectorError::refused(
                "the provider's userinfo is about someone else",
            ));
        }
        // `email_verified` speaks only of the address that it came with.
        match self.text("email") {
            None => drop(self.0.remove("email_verified")),
            email if email != more.text("email") => drop(more.0.remove("email_verified")),
            Some(_) => {}
        }
        // Only the ID token speaks of this sign-in.
        more.0.retain(|name, _| name != "amr" && name != "acr");
        for (name, value) in more.0 {
            self.0.entry(name).or_insert(value);
        }
        Ok(())
    }

    pub(super) fn person(&self, realm: &Realm) -> Result<UpstreamProfile, ConnectorError> {
        let (settings, names) = (&realm.settings, attributes(realm));
        let verified = self.values("email_verified") == ["true"];
        if !verified && settings.require_verified_email.unwrap_or(true) {
            let detail = format!("{} has not verified your email address", realm.name());
            return Err(Error::new(Code::EmailNotVerified, detail).into());
        }
        for (name, allowed) in settings.required_claims.iter().flatten() {
            let values = self.values(name);
            if !allowed
                .0
                .iter()
                .any(|one| values.iter().any(|value| value == one.as_str()))
            {
                let detail = format!(
                    "this account of {} is not let in, by its `{name}`",
                    realm.name()
                );
                return Err(Error::new(Code::Forbidden, detail).into());
            }
        }
        names.read(verified && names.email == ["email"], |name| {
            self.values(name)
        })
    }

    pub(super) fn values(&self, name: &str) -> Vec<String> {
        let text = |value: &Value| match value {
            Value::String(text) => Some(text.clone()),
            Value::Bool(_) | Value::Number(_) => Some(value.to_string()),
            _ => None,
        };
        match find_claim(&self.0, name) {
            Some(Value::Array(items)) => items.iter().filter_map(text).collect(),
            value => value.and_then(text).into_iter().collect(),
        }
    }
}

fn attributes(realm: &Realm) -> Attributes<'_> {
    let usual = Attributes {
        subject: vec!["sub"],
        username: Vec::new(),
        email: vec!["email"],
        given_name: vec!["given_name"],
        family_name: vec!["family_name"],
        org_id: Vec::new(),
        groups: vec!["groups"],
    };
    usual.or_chosen(realm.settings.attributes.as_ref())
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn completed(token: Value, userinfo: Value) -> Option<Claims> {
        let mut claims: Claims = serde_json::from_value(token).unwrap();
        let outcome = claims.complete(serde_json::from_value(userinfo).unwrap());
        outcome.ok().map(|()| claims)
    }

    #[test]
    fn userinfo_about_another_subject_is_refused() {
        assert!(completed(json!({ "sub": "a" }), json!({ "sub": "b" })).is_none());
        assert!(completed(json!({ "sub": "a" }), json!({})).is_none());
    }

    #[test]
    fn one_address_is_not_verified_by_anothers_flag() {
        let verified =
            |token, userinfo| completed(token, userinfo).unwrap().values("email_verified");
        let flagged = json!({ "sub": "a", "email": "a@b.c", "email_verified": true });
        assert_eq!(
            verified(json!({ "sub": "a", "email": "a@b.c" }), flagged.clone()),
            ["true"]
        );
        assert!(verified(json!({ "sub": "a", "email": "x@b.c" }), flagged).is_empty());
        let bare_flag = json!({ "sub": "a", "email_verified": true });
        assert!(verified(bare_flag, json!({ "sub": "a", "email": "x@b.c" })).is_empty());
    }
}
