//! A client's certificate, as proxies write it into a header.

use base64::{Engine, prelude::BASE64_STANDARD};
use percent_encoding::percent_decode_str;

const BEGIN: &str = "-----BEGIN CERTIFICATE-----";
const END: &str = "-----END CERTIFICATE-----";

#[derive(Debug, PartialEq)]
pub enum Forwarded {
    /// Its DER.
    Whole(Vec<u8>),
    /// The common names of its subject and issuer, and its serial in lower-case hex.
    Named {
        subject: String,
        issuer: String,
        serial: String,
    },
}

impl Forwarded {
    /// Reads PEM; base64 DER, bare or between colons (RFC 9440); or `Subject="…";Issuer="…";Serial="…"`.
    /// Each may be percent-encoded.
    pub fn parse(header: &str) -> Option<Self> {
        let text = percent_decode_str(header).decode_utf8().ok()?;
        let text = text.trim();
        // From the start alone. Further in, it could be part of a name that a stranger chose.
        let base64 = match text.strip_prefix(BEGIN) {
            Some(rest) => rest.split_once(END)?.0,
            None if text.contains('"') => return Self::named(text),
            // Whatever follows a comma is the rest of the chain.
            None => text.split(',').next()?.trim_matches(':'),
        };
        BASE64_STANDARD
            .decode(base64.split_whitespace().collect::<String>())
            .ok()
            .map(Self::Whole)
    }

    fn named(text: &str) -> Option<Self> {
        let field = |name: &str| {
            let mut values = text.split(';').filter_map(|pair| {
                pair.trim()
                    .strip_prefix(name)?
                    .strip_prefix("=\"")?
                    .strip_suffix('"')
            });
            values.next().filter(|_| values.next().is_none())
        };
        // Traefik's is decimal, and it writes a space as `+`.
        let hex = field("Serial")
            .and_then(|serial| u128::from_str_radix(&serial.replace(':', ""), 16).ok());
        let serial = hex.or_else(|| field("SerialNumber")?.parse().ok())?;
        let common_name = |name| Some(field(name)?.strip_prefix("CN=")?.replace('+', " "));
        Some(Self::Named {
            subject: common_name("Subject")?,
            issuer: common_name("Issuer")?,
            serial: format!("{serial:032x}"),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_spelling_of_a_whole_certificate_is_read() {
        let pem = "-----BEGIN%20CERTIFICATE-----%0A%2B%2F%2B%2F%0AAQ%3D%3D%0A-----END%20CERTIFICATE-----%0A";
        for header in [pem, "+/+/AQ==", ":+/+/AQ==:", "+/+/AQ==,AAAA"] {
            assert_eq!(
                Forwarded::parse(header),
                Some(Forwarded::Whole(vec![0xFB, 0xFF, 0xBF, 1])),
                "{header}"
            );
        }
    }

    #[test]
    fn a_serial_is_hex_or_in_traefiks_field_decimal() {
        let (subject, issuer, serial) =
            ("a".to_owned(), "b c".to_owned(), format!("{:032x}", 0x1AB));
        let expected = Some(Forwarded::Named {
            subject,
            issuer,
            serial,
        });
        assert_eq!(
            Forwarded::parse(r#"Subject="CN=a"; Issuer="CN=b c"; Serial="01:AB""#),
            expected
        );
        assert_eq!(
            Forwarded::parse(
                "Subject%3D%22CN%3Da%22%3BIssuer%3D%22CN%3Db+c%22%3BSerialNumber%3D%22427%22"
            ),
            expected
        );
    }

    #[test]
    fn a_name_cannot_smuggle_in_a_field_or_a_certificate() {
        let smuggled = [
            r#"a";Issuer="CN=b";Serial="1";Subject="CN=a"#,
            &format!("{BEGIN}AQ=={END}"),
        ];
        let [fields, certificate] = smuggled.map(|name| {
            Forwarded::parse(&format!(r#"Subject="CN={name}";Issuer="CN=x";Serial="2""#))
        });
        assert_eq!(fields, None);
        assert!(matches!(certificate, Some(Forwarded::Named { .. })));
    }
}
