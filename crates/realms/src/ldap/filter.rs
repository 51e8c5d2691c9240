//! Search filters (RFC 4515). Each value goes in escaped, exactly once.

use ldap3::{ldap_escape, parse_filter};
use uuid::Uuid;

use super::connection::OBJECT_GUID;

/// A filter with places for `{username}` or `{user_dn}`.
pub struct Template(String);

impl Template {
    pub fn new(key: &str, text: &str, places: &[&str]) -> Result<Self, String> {
        let text = text.trim();
        let text = if text.starts_with('(') {
            text.to_owned()
        } else {
            format!("({text})")
        };
        let filled = places
            .iter()
            .fold(text.clone(), |text, place| text.replace(place, "x"));
        if filled == text || filled.contains('{') {
            return Err(format!(
                "{key}: expected a filter with {}",
                places.join(" or ")
            ));
        }
        match parse_filter(&filled) {
            Ok(_) => Ok(Self(text)),
            Err(()) => Err(format!("{key}: it is not a valid LDAP filter")),
        }
    }

    pub fn fill(&self, username: &str, user_dn: &str) -> String {
        let with_name = self.0.replace("{username}", &escape(username));
        with_name.replace("{user_dn}", &escape(user_dn))
    }

    pub(crate) fn any_username(&self) -> String {
        self.0.replace("{username}", "*")
    }

    pub(crate) fn takes_dn(&self) -> bool {
        self.0.contains("{user_dn}")
    }
}

/// Matches an entry in which one of `attributes` has `value`.
pub(crate) fn any_of(attributes: &[&str], value: &str) -> String {
    let test = |name: &&str| match value.parse::<Uuid>() {
        Ok(guid) if name.eq_ignore_ascii_case(OBJECT_GUID) => {
            let bytes = guid.to_bytes_le().map(|byte| format!("\\{byte:02x}"));
            format!("({name}={})", bytes.concat())
        }
        _ => format!("({name}={})", escape(value)),
    };
    format!("(|{})", attributes.iter().map(test).collect::<String>())
}

/// Braces too, so that one value cannot open a place for the next.
fn escape(value: &str) -> String {
    ldap_escape(value).replace('{', "\\7b")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_value_is_escaped_once_and_opens_no_place() {
        let places = ["{username}", "{user_dn}"];
        let template = Template::new("", "|(a={username})(b={user_dn})", &places).unwrap();
        let filled = template.fill("*{user_dn}", r"cn=Doe\, (Zoë)");
        assert_eq!(filled, r"(|(a=\2a\7buser_dn})(b=cn=Doe\5c, \28Zoë\29))");
    }
}
