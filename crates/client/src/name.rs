//! Text that people choose, in one normal form.

use std::{fmt, str::FromStr};

use narthex_policy::Invalid;
use serde_with::{DeserializeFromStr, SerializeDisplay};
use unicode_normalization::UnicodeNormalization;
use utoipa::ToSchema;

/// The most characters in a name.
const MAX_NAME_CHARS: usize = 256;

macro_rules! names {
    ($($(#[$doc:meta])* $name:ident: $kind:literal, $check:expr, $fold:expr;)*) => {$(
        $(#[$doc])*
        #[derive(
            Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash,
            SerializeDisplay, DeserializeFromStr, ToSchema,
        )]
        #[schema(value_type = String)]
        pub struct $name(Box<str>);

        impl $name {
            /// The text, trimmed and in NFC.
            pub fn as_str(&self) -> &str {
                &self.0
            }

            /// The form in which two are compared.
            pub fn folded(&self) -> String {
                $fold(&self.0)
            }
        }

        impl FromStr for $name {
            type Err = Invalid;

            fn from_str(text: &str) -> Result<Self, Invalid> {
                let name = normalise(text).and_then(|name| $check(&*name).map(|()| Self(name)));
                name.map_err(|why| Invalid::new($kind, text, why))
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(&self.0)
            }
        }
    )*};
}

names! {
    /// One line of 1 to 256 characters.
    Name: "name", |_| Ok(()), fold_name;
    /// What a user signs in as. Letter case does not tell two apart.
    Username: "username", check_username, fold_name;
    /// An email address. Neither letter case nor the spelling of an international domain tells two apart.
    Email: "email address", check_email, fold_email;
}

fn fold_name(name: &str) -> String {
    use caseless::Caseless;
    name.nfd().default_case_fold().nfc().collect()
}

/// Case folding would take `ß` for `ss`, and so one owner's domain or mailbox for another's. A domain is
/// compared as the DNS has it, by IDNA 2008.
fn fold_email(address: &str) -> String {
    let lower = |text: &str| {
        text.chars()
            .flat_map(char::to_lowercase)
            .collect::<String>()
    };
    let (mailbox, domain) = address.split_once('@').unwrap_or((address, ""));
    let domain = idna::domain_to_ascii(domain).unwrap_or_else(|_| lower(domain));
    format!("{}@{domain}", lower(mailbox))
}

fn normalise(text: &str) -> Result<Box<str>, &'static str> {
    const TOO_LONG: &str = "it is longer than 256 characters";
    // No character is composed of more than four, so this much cannot shrink to fit.
    if text.len() > 16 * MAX_NAME_CHARS {
        return Err(TOO_LONG);
    }
    if text.contains(char::is_control) {
        return Err("it holds a control character");
    }
    let name: String = text.trim().nfc().collect();
    match name.chars().count() {
        0 => Err("it is empty"),
        1..=MAX_NAME_CHARS => Ok(name.into()),
        _ => Err(TOO_LONG),
    }
}

/// Apps tell callers apart by name, and the names of callers that are no users hold a colon.
fn check_username(name: &str) -> Result<(), &'static str> {
    if name.contains(':') {
        return Err("it holds a `:`");
    }
    check_visible(name)
}

fn check_email(address: &str) -> Result<(), &'static str> {
    let parts = address.split_once('@');
    let whole = parts.is_some_and(|(local, host)| {
        !local.is_empty() && !host.contains('@') && !host.split('.').any(str::is_empty)
    });
    if !whole || address.contains(|c: char| c.is_whitespace() || "<>,;\"".contains(c)) {
        return Err("expected `name@host`");
    }
    check_visible(address)
}

/// Refuses the characters that draw nothing or reorder text, by which one name passes for another.
fn check_visible(name: &str) -> Result<(), &'static str> {
    let invisible = |c| {
        matches!(c,
            '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{115F}' | '\u{1160}' | '\u{180E}'
            | '\u{200B}'..='\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{206F}'
            | '\u{3164}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' | '\u{FFA0}'
            | '\u{E0000}'..='\u{E0FFF}')
    };
    if name.contains(invisible) {
        return Err("it holds an invisible character");
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn folded(text: &str) -> String {
        text.parse::<Username>().unwrap().folded()
    }

    #[test]
    fn spellings_of_one_name_fold_alike() {
        assert_eq!(folded(" Zoe\u{308} "), folded("zoë"));
        assert_eq!(folded("STRASSE"), folded("straße"));
        assert_ne!(folded("zoe"), folded("zoë"));
    }

    #[test]
    fn addresses_are_the_same_only_if_mail_to_them_goes_to_one_place() {
        let folded = |text: &str| text.parse::<Email>().unwrap().folded();
        assert_eq!(
            folded("Boss@GROẞBAU.example"),
            "boss@xn--grobau-dta.example"
        );
        assert_eq!(folded("kim@Bücher.test"), folded("KIM@xn--bcher-kva.test"));
        assert_eq!(folded("ZOË@a.test"), folded("zoë@a.test"));
        for (one, other) in [
            ("boss@großbau.example", "boss@grossbau.example"),
            ("a@βόλος.test", "a@βόλοσ.test"),
            ("strauß@a.test", "strauss@a.test"),
            ("ﬁn@a.test", "fin@a.test"),
        ] {
            assert_ne!(folded(one), folded(other));
        }
    }

    #[test]
    fn the_limit_counts_characters_not_bytes() {
        assert!("é".repeat(256).parse::<Name>().is_ok());
        assert!("e".repeat(257).parse::<Name>().is_err());
    }

    #[test]
    fn deceptive_usernames_are_refused() {
        for bad in [" ", "a\0", "a\nb", "key:x", "ad\u{200B}min", "\u{202E}a"] {
            assert!(bad.parse::<Username>().is_err(), "{bad:?}");
        }
    }

    #[test]
    fn an_email_is_one_address() {
        assert!("Zoë+x@example.com".parse::<Email>().is_ok());
        for bad in ["a", "@b", "a@", "a@b@c", "a b@c", "a@b,c", "a@b..c"] {
            assert!(bad.parse::<Email>().is_err(), "{bad}");
        }
    }
}
